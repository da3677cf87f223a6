// The standard streams and the controlling terminal.

import {
  block,
  builtin,
  deno,
  granted,
  isWindows,
  listen,
  nodeProcess,
  type NodeStream,
  unref,
} from "./runtime.ts";

/** One of the process's three streams. */
export type StandardStream = "stdin" | "stdout" | "stderr";

/** `cbreak` is raw, but for the keys that send signals. */
export type InputMode = "cooked" | "cbreak" | "raw";

/** Bytes that arrive by themselves. */
export interface Source {
  /** Starts or resumes delivery. `null` is the end, after which nothing more comes. */
  start(deliver: (chunk: Uint8Array | string | null) => void): void;
  /** Stops delivery, and leaves what is unread to whoever reads next. Idempotent. */
  stop(): void;
  /** Whether waiting for this source keeps the process alive. */
  hold?(alive: boolean): void;
}

/** A source that may have a line discipline. */
export interface Keyboard extends Source {
  /** Idempotent. `cooked` is the state that the terminal was found in. */
  setMode?(mode: InputMode): void;
}

interface NodeTty {
  isatty(fd: number): boolean;
  ReadStream: new (fd: number) => NodeStream;
}

interface NodeFs {
  readonly constants: { O_NONBLOCK: number };
  openSync(path: string, flags: number): number;
  writeSync(fd: number, bytes: Uint8Array): number;
}

interface Bun {
  file(fd: number): { stream(): ReadableStream<Uint8Array> };
}

const NAMES: readonly StandardStream[] = ["stdin", "stdout", "stderr"];
const SIZE_POLL_MS = 250;

/** Which standard stream this is, if it is one: `Deno.stdout`, `process.stdout` and so on. */
export function standardStream(stream: object): StandardStream | undefined {
  const fd = (stream as { fd?: number }).fd;
  if (fd !== undefined && fd <= 2 && nodeProcess()[NAMES[fd]] === stream) return NAMES[fd];
  return NAMES.find((name) => deno()?.[name] === stream);
}

/** Whether a standard stream is a terminal, and not a pipe or a file. */
export function isTerminal(stream: StandardStream): boolean {
  return deno()?.[stream].isTerminal() ?? builtin<NodeTty>("tty").isatty(NAMES.indexOf(stream));
}

/** Writes some of the bytes at once, and returns how many. */
export function writeStandard(stream: "stdout" | "stderr", bytes: Uint8Array): number {
  for (;;) {
    try {
      return deno()?.[stream].writeSync(bytes) ??
        builtin<NodeFs>("fs").writeSync(NAMES.indexOf(stream), bytes);
    } catch (error) {
      // Node, or another process, may have made the descriptor non-blocking.
      const { code, name } = error as { code?: string; name: string };
      if (code !== "EAGAIN" && name !== "WouldBlock") throw error;
      block(1);
    }
  }
}

/** The terminal's size. A part is 0 where there is no terminal, or it does not know. */
export function consoleSize(): { columns: number; rows: number } {
  try {
    if (deno()) return Deno.consoleSize();
    const stream = nodeProcess()[isTerminal("stdout") ? "stdout" : "stderr"];
    // Node caches the size until its own SIGWINCH listener runs, which may be after ours.
    (stream as { _refreshSize?(): void })._refreshSize?.();
    return { columns: stream.columns ?? 0, rows: stream.rows ?? 0 };
  } catch {
    return { columns: 0, rows: 0 };
  }
}

/** Calls `check` whenever the size may have changed, and returns the way to stop. */
export function watchSize(check: () => void): () => void {
  const stop = listen("SIGWINCH", check);
  if (stop) return stop;
  const timer = unref(setInterval(check, SIZE_POLL_MS));
  return () => clearInterval(timer);
}

/** Reads through a Node stream: unlike a pending `Deno.stdin.read`, its `pause` really stops. */
function sourceOf(open: () => NodeStream): Source {
  let stream: NodeStream | undefined, detach: (() => void) | undefined;
  return {
    start(deliver): void {
      const input = stream ??= open(), end = (): void => deliver(null);
      if (input.readableEnded) return queueMicrotask(end);
      const listeners = Object.entries({ data: deliver, end, error: end });
      for (const [event, listener] of listeners) input.on(event, listener);
      detach = () => listeners.forEach(([event, listener]) => input.off(event, listener));
      input.resume();
      unref(setTimeout(() => {}, 2)); // Deno 2.7 watches a resumed terminal only from its next turn
    },
    stop(): void {
      if (!detach) return;
      detach();
      detach = undefined;
      stream!.pause();
      if (stream!.isTTY) stream!.ref?.(); // as it was found
    },
    hold(alive): void {
      if (stream?.isTTY) alive ? stream.ref?.() : stream.unref?.();
    },
  };
}

/** Deno's own `setRaw` has cbreak. Elsewhere the session turns Ctrl+C into a signal itself. */
function keyboardOf(open: () => NodeStream, device?: Pick<Deno.FsFile, "setRaw">): Keyboard {
  let stream: NodeStream | undefined;
  const opened = (): NodeStream => stream ??= open();
  return {
    ...sourceOf(opened),
    setMode(mode): void {
      const raw = mode !== "cooked";
      if (!device) opened().setRawMode(raw);
      else if (!isWindows()) device.setRaw(raw, { cbreak: mode === "cbreak" });
      else setWindowsMode(opened(), device, raw);
    },
  };
}

function setWindowsMode(
  stream: NodeStream,
  device: Pick<Deno.FsFile, "setRaw">,
  raw: boolean,
): void {
  try {
    device.setRaw(raw); // fails exactly when the console has no VT input
  } catch (cause) {
    const advice = 'use Windows Terminal, or turn off "Use legacy console" in its properties';
    throw new Error(`this console has no virtual terminal support; ${advice}`, { cause });
  }
  // The stream reads whole lines unless its own handle is told of the mode, which Deno's
  // `process.stdin.setRawMode` does not do.
  stream._handle?.setRawMode?.(raw);
}

let stdin: Keyboard | undefined, controlling: Keyboard | undefined;

/** Standard input, whatever it is connected to. */
export function standardInput(): Keyboard {
  const open = (): NodeStream => nodeProcess().stdin;
  return stdin ??= isTerminal("stdin") ? keyboardOf(open, deno()?.stdin) : sourceOf(open);
}

/** The keyboard: stdin, or else the controlling terminal where that is permitted. */
export function terminalInput(): Keyboard | undefined {
  if (isTerminal("stdin")) return standardInput();
  if (isWindows() || !granted({ name: "read", path: "/dev/tty" })) return undefined;
  try {
    return controlling ??= openControlling();
  } catch {
    return undefined;
  }
}

function openControlling(): Keyboard | undefined {
  if (!deno()) {
    const { openSync, constants } = builtin<NodeFs>("fs"),
      { Bun: bun } = globalThis as { Bun?: Bun };
    const fd = openSync("/dev/tty", constants.O_NONBLOCK);
    return { ...keyboardOf(() => ttyStream(fd)), ...bun && bunSource(bun, fd) };
  }
  // Deno cannot stop a read of an opened file, and wraps only descriptors 0 to 2 in a stream. So
  // modes are set on /dev/tty, and keys are read from the output that is the same terminal.
  const output = NAMES.findLastIndex(isTerminal);
  return output < 0 ? undefined : keyboardOf(() => ttyStream(output), Deno.openSync("/dev/tty"));
}

/** A stream whose `pause` stops reading, which the runtimes arrange only for `process.stdin`. */
function ttyStream(fd: number): NodeStream {
  const stream = new (builtin<NodeTty>("tty").ReadStream)(fd);
  stream.on("pause", () =>
    nodeProcess().nextTick(() => {
      const { _handle: handle, _readableState: state } = stream;
      if (!handle?.reading || !state || state.flowing) return;
      handle.reading = state.reading = false;
      handle.readStop?.();
    }));
  return stream;
}

/** Bun's Node streams cannot stop reading a descriptor, but its own can be cancelled. */
function bunSource(bun: Bun, fd: number): Source {
  let reading: AbortController | undefined;
  return {
    start(deliver): void {
      const { signal } = reading = new AbortController(),
        end = (): unknown => signal.aborted || deliver(null);
      bun.file(fd).stream().pipeTo(new WritableStream({ write: deliver }), { signal }).then(
        end,
        end,
      );
    },
    stop: () => reading?.abort(),
  };
}
