// Stands in front of the `console` methods that print. The runtime's own still do the printing, so
// the format, the colours and the stream are what they would have been.

import { builtin, bun, deno, nodeProcess } from "./runtime.ts";
import { isTerminal } from "./stdio.ts";
import { asOwnWrite } from "./writers.ts";

/** A call that is about to print on the terminal. */
export interface ConsoleCall {
  /** Prints now. */
  print(): void;
  /** Formats now, since the arguments may change, and prints when asked. */
  hold(): HeldCall;
}

/** A call that has been put off. */
export interface HeldCall {
  /** How many characters it keeps. */
  readonly size: number;
  print(): void;
}

type Method = (...args: unknown[]) => void;
type Methods = Record<string, Method>;
type Stream = "stdout" | "stderr";

/** These print their arguments, so formatted text can go back through them. */
const PLAIN = ["log", "info", "debug", "warn", "error"];
/** The outcome of these depends on what the real console has been told before. */
const STATEFUL = ["count", "countReset", "group", "groupCollapsed", "groupEnd"];
const TIMERS = ["time", "timeLog", "timeEnd"];
const METHODS = [
  ...PLAIN,
  ...STATEFUL,
  ...TIMERS,
  "assert",
  "clear",
  "dir",
  "dirxml",
  "table",
  "trace",
];

/** Set while a real method runs: some call others, which must not be taken for new calls. */
let isPrinting = false;

/**
 * Hands `handle` each call that would print on a terminal. The result puts `console` back, but for
 * a method that has been replaced again meanwhile.
 */
export function interceptConsole(handle: (call: ConsoleCall) => void): () => void {
  const target = console as unknown as Methods;
  const real = Object.fromEntries(METHODS.map((name) => [name, target[name]]));
  const holder = new Holder(real);
  const wrappers = new Map<string, Method>();
  let isOver = false;
  for (const name of METHODS) {
    if (typeof real[name] !== "function" || !isTerminal(streamOf(name))) continue;
    const wrapper = (...args: unknown[]): void => {
      const isSilent = name === "assert" && Boolean(args[0]);
      if (isOver || isPrinting || isSilent) return real[name].apply(console, args);
      handle({ print: () => holder.print(name, args), hold: () => holder.hold(name, args) });
    };
    if (Reflect.set(target, name, wrapper)) wrappers.set(name, wrapper);
  }
  return () => {
    isOver = true;
    holder.handOverTimers();
    for (const [name, wrapper] of wrappers) {
      if (target[name] === wrapper) target[name] = real[name];
    }
  };
}

function streamOf(name: string): Stream {
  if (name === "warn" || name === "error" || name === "assert") return "stderr";
  if (bun()) return TIMERS.includes(name) ? "stderr" : "stdout";
  return name === "trace" ? "stderr" : "stdout";
}

/** Prints calls now or later, with a second console to format those that wait. */
class Holder {
  readonly #real: Methods;
  /** The timers that were started while calls were held, which the second console keeps. */
  readonly #timers = new Set<string>();
  #formatter: Methods | undefined;
  #formatted = "";

  constructor(real: Methods) {
    this.#real = real;
  }

  print(name: string, args: unknown[]): void {
    if (this.#keepsTimer(name, args)) return this.hold(name, args).print();
    const wasPrinting = isPrinting;
    isPrinting = true;
    try {
      asOwnWrite(() => this.#real[name].apply(console, args));
    } finally {
      isPrinting = wasPrinting;
    }
  }

  hold(name: string, args: unknown[]): HeldCall {
    // Later it would erase the user's own screen, and not the one that it was meant for.
    if (name === "clear") return { size: 0, print(): void {} };
    if (name === "time") this.#timers.add(labelOf(args));
    if (name.startsWith("group")) {
      return this.#later(name, args.length > 0 ? [this.#format("log", args)] : []);
    }
    const isOurs = this.#keepsTimer(name, args);
    if (STATEFUL.includes(name) || (TIMERS.includes(name) && !isOurs)) {
      const data = args.length > 1 ? [this.#format("log", args.slice(1))] : [];
      return this.#later(name, [labelOf(args), ...data]);
    }
    const text = this.#format(name, args);
    if (name === "timeEnd") this.#timers.delete(labelOf(args));
    if (PLAIN.includes(name)) return this.#later(name, [text]);
    if (text === "") return { size: 0, print(): void {} };
    return this.#later(streamOf(name) === "stderr" ? "error" : "log", [text]);
  }

  /** The real console cannot be told when they began, but should know of them. */
  handOverTimers(): void {
    for (const label of this.#timers) this.#real.time.call(console, label);
  }

  #keepsTimer(name: string, args: unknown[]): boolean {
    return TIMERS.includes(name) && this.#timers.has(labelOf(args));
  }

  #later(name: string, texts: string[]): HeldCall {
    const size = texts.reduce((sum, text) => sum + text.length, 0);
    return { size, print: () => this.print(name, texts) };
  }

  /** What the call would print, less its last line feed. */
  #format(name: string, args: unknown[]): string {
    this.#formatter ??= makeConsole((text) => {
      this.#formatted += text;
    });
    this.#formatter[name](...args);
    const text = this.#formatted;
    this.#formatted = ""; // afterwards, since an argument may itself log as it is formatted
    return text.endsWith("\n") ? text.slice(0, -1) : text;
  }
}

function labelOf([label = "default"]: unknown[]): string {
  return String(label);
}

/** A console whose output goes to `write`. Deno's own class, unlike Node's, has `%c` colours. */
function makeConsole(write: (text: string) => void): Methods {
  type Internal = { Console?: new (print: typeof write) => Methods } | undefined;
  const runtime = deno() as unknown as { internal: symbol; [key: symbol]: Internal } | undefined;
  const DenoConsole = runtime?.[runtime.internal]?.Console;
  if (DenoConsole) return new DenoConsole(write);
  const { Console } = builtin<{ Console: new (options: object) => Methods }>("console");
  const stream = nodeProcess()[isTerminal("stdout") ? "stdout" : "stderr"];
  const colorMode = deno() ? !Deno.noColor : (stream.getColorDepth?.() ?? 1) > 2;
  return new Console({ stdout: { write }, ignoreErrors: false, colorMode });
}
