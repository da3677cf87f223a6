// Every way out of the process, so that the terminal can be given back first.

import { waitFor } from "../common/wait.ts";
import {
  block,
  deno,
  granted,
  isDenoAtLeast,
  isWindows,
  listen,
  nodeProcess,
  openResources,
} from "./runtime.ts";

/** What a session does when the process goes away, and when it turns out to be still there. */
export interface Guard {
  /** Gives the terminal back, synchronously. Idempotent. `isFinal` if the process is sure to end. */
  leave(isFinal?: boolean): void;
  /** Takes the terminal again, and repaints. */
  enter(): void;
  /** The process was stopped, and the shell has had the terminal since. Called before `leave`. */
  continued(): void;
  /** Whether a child has the terminal, and with it the keys that send signals. */
  isLent(): boolean;
  /** Resolves when the terminal has answered what it was asked; undefined if it owes nothing. */
  answered(): Promise<void> | undefined;
}

/** The signals that end a process, with their numbers. SIGBREAK is Windows' Ctrl+Break. */
const FATAL: Record<string, number> = {
  SIGHUP: 1,
  SIGINT: 2,
  SIGQUIT: 3,
  SIGTERM: 15,
  SIGBREAK: 21,
};
/** How long a program's own listener has to finish, if it may have removed itself on this signal. */
const GRACE_MS = 1000;
/** How long a signal that we send ourselves may take to arrive. */
const DELIVERY_MS = 200;
/** How long a signal that has been sent already takes to reach its listener. */
const SETTLE_MS = 10;
/** The longest that a signal waits for the terminal's answers. */
const ANSWER_MS = 500;

const guards = new Map<Guard, boolean>();
const watches = new Map<string, Watch>();
let stopExits: (() => void) | undefined;
let stopContinues: (() => void) | undefined;
/** The next step of stopping or of continuing. */
let jobControl: ReturnType<typeof setTimeout> | undefined;
let releasing: Promise<void> | undefined;
/** A signal that is waiting for the terminal's answers. */
let deferred: Promise<void> | undefined;
let isStopWanted = false;

function leave(): void {
  for (const guard of [...guards.keys()].reverse()) guard.leave();
}

function leaveForGood(): void {
  for (const guard of [...guards.keys()].reverse()) guard.leave(true);
}

function enter(): void {
  for (const guard of [...guards.keys()]) guard.enter();
}

/** Guards a session until the result is called. With `signals` false, those are left alone. */
export function guardExits(guard: Guard, signals: boolean): () => void {
  guards.set(guard, signals);
  update();
  return () => {
    guards.delete(guard);
    update();
  };
}

function update(): void {
  if (guards.size > 0) {
    stopExits ??= deno() ? watchDenoExits() : watchNodeExits();
    stopContinues ??= listen("SIGCONT", onContinue);
  } else {
    stopExits?.();
    stopContinues?.();
    stopExits = undefined;
    stopContinues = undefined;
  }
  if (wantsSignals() && watches.size === 0) {
    for (const name in FATAL) watches.set(name, new Watch(name, () => onFatal(name)));
    watches.set("SIGTSTP", new Watch("SIGTSTP", onStop));
  } else if (!wantsSignals() && watches.size > 0) {
    releasing ??= release();
  }
}

function wantsSignals(): boolean {
  return [...guards.values()].includes(true);
}

/** A signal that came while the program was busy would be lost with its listener, so that waits. */
async function release(): Promise<void> {
  await signalsDelivered();
  releasing = undefined;
  releaseSignals();
}

/** Stops listening for signals that no guard wants, for a caller that has waited for them already. */
export function releaseSignals(): void {
  if (wantsSignals()) return;
  for (const watch of watches.values()) watch.stop();
  watches.clear();
}

/** Resolves when the signals that have come so far have been acted on. */
export async function signalsDelivered(): Promise<void> {
  await (releasing ?? new Promise((resolve) => setTimeout(resolve, SETTLE_MS)));
  await deferred;
}

function watchDenoExits(): () => void {
  const onError = (event: Event): void => {
    if (event.defaultPrevented) return;
    // A later listener may still handle it, but by then it would be too late to restore.
    leave();
    setTimeout(() => {
      // Listening anew puts us after the program's listener, whose verdict is then seen in time.
      stopExits?.();
      stopExits = undefined;
      update();
      enter();
    });
  };
  const listeners = Object.entries({
    unload: leaveForGood,
    error: onError,
    unhandledrejection: onError,
  });
  for (const [type, listener] of listeners) addEventListener(type, listener);
  return () => listeners.forEach(([type, listener]) => removeEventListener(type, listener));
}

function watchNodeExits(): () => void {
  const onError = (): void => {
    if (nodeProcess().listenerCount("uncaughtException") === 0) leave();
  };
  const stops = [listen("exit", leaveForGood), listen("uncaughtExceptionMonitor", onError)];
  return () => stops.forEach((stop) => stop?.());
}

/** Our listener for one signal. */
class Watch {
  /** Whether the program was listening before we were. */
  readonly wasShared: boolean;
  readonly #signal: string;
  readonly #listener: () => void;
  #stop: (() => void) | undefined;

  constructor(signal: string, listener: () => void) {
    this.#signal = signal;
    let delivering = false;
    this.#listener = () => {
      // Deno calls a listener that is added during a delivery, as `isShared` does, once more.
      if (delivering) return;
      delivering = true;
      queueMicrotask(() => {
        delivering = false;
      });
      listener();
    };
    this.wasShared = this.isShared() === true;
  }

  /** Listens, and tells whether the program does too. Undefined if the runtime will not say. */
  isShared(): boolean | undefined {
    // Deno has no listener count, but opens a new resource for the first listener of a signal.
    const before = resourceIds();
    if (before !== undefined) this.stop();
    this.#stop ??= listen(this.#signal, this.#listener);
    if (!this.#stop) return false;
    if (!deno()) return nodeProcess().listenerCount(this.#signal) > 1;
    return before === undefined ? undefined : resourceIds() === before;
  }

  stop(): void {
    this.#stop?.();
    this.#stop = undefined;
  }
}

function resourceIds(): string | undefined {
  const resources = openResources();
  return resources && Object.keys(resources).join();
}

function onFatal(signal: string): void {
  // As with system(3), these two are meant for the child.
  const isFromKey = signal === "SIGINT" || signal === "SIGQUIT";
  if (isFromKey && [...guards.keys()].some((guard) => guard.isLent())) return;
  const watch = watches.get(signal);
  const shared = watch?.isShared();
  if (shared) return; // the program decides, and its exit restores
  if (shared === undefined && watch) {
    // Only sending it again can tell: a listener of the program's then runs twice, and we live.
    leave();
    watch.stop();
    if (!raise(signal)) quit(128 + FATAL[signal]);
    setTimeout(() => {
      watch.isShared(); // listens again
      enter();
    }, DELIVERY_MS);
    return;
  }
  const end = (): void => {
    leaveForGood();
    if (watch?.wasShared) setTimeout(() => die(signal), GRACE_MS);
    else die(signal);
  };
  if (signal === "SIGHUP") end(); // nobody is there to answer
  else afterAnswers(end);
}

/** Acts once no answer is on its way, which the shell would otherwise read as typed. */
function afterAnswers(act: () => void): void {
  const owed = [...guards.keys()].flatMap((guard) => guard.answered() ?? []);
  if (owed.length === 0) return act();
  deferred = waitFor((done) => Promise.all(owed).then(done), { timeout: ANSWER_MS }).then(() => {
    deferred = undefined;
    act();
  });
}

/** Ends by the signal itself where possible, since shells tell that from an exit status. */
function die(signal: string): never {
  watches.get(signal)?.stop();
  if (raise(signal)) block(DELIVERY_MS);
  return quit(128 + FATAL[signal]);
}

function canRaise(): boolean {
  if (isWindows()) return false; // there, sending a signal terminates the process on the spot
  return isDenoAtLeast("2.9.0") || granted({ name: "run" });
}

/** Signals this process, or its whole group as a terminal would. False if that is not permitted. */
function raise(signal: string, group: boolean = false): boolean {
  if (!canRaise()) return false;
  const toGroup = group && granted({ name: "run" });
  if (deno()) Deno.kill(toGroup ? 0 : Deno.pid, signal as Deno.Signal);
  else nodeProcess().kill(toGroup ? 0 : nodeProcess().pid, signal);
  return true;
}

function onStop(): void {
  if (!canRaise() || watches.get("SIGTSTP")?.isShared()) return;
  isStopWanted = true;
  // Under a wrapper that stops first, reading or leaving stops us too. SIGCONT then calls this off.
  afterAnswers(() => {
    if (!isStopWanted) return;
    leave();
    later(() => {
      raise("SIGSTOP");
      later(enter);
    });
  });
}

/** The shell may have changed the terminal. `kill %1` continues us too, and its signal goes first. */
function onContinue(): void {
  isStopWanted = false;
  for (const guard of guards.keys()) guard.continued();
  leave();
  later(enter);
}

function later(step: () => void): void {
  clearTimeout(jobControl);
  jobControl = setTimeout(step, SETTLE_MS);
}

/**
 * Does what Ctrl+C does, for when it arrived as a key. False if the program listens for SIGINT and
 * cannot be sent one: it should then get the key.
 */
export function interrupt(): boolean {
  if (raise("SIGINT", true)) {
    setTimeout(() => {}, DELIVERY_MS); // signal listeners alone do not keep the process alive
    return true;
  }
  if (nodeProcess().emit("SIGINT", "SIGINT")) return true;
  const watch = watches.get("SIGINT");
  return watch !== undefined && !watch.isShared() && quit(128 + FATAL.SIGINT);
}

/** Does what Ctrl+Z does, for when it arrived as a key. False if that is not possible. */
export function stop(): boolean {
  return raise("SIGTSTP", true);
}

/** Gives every terminal back and ends the process. */
export function quit(status: number): never {
  leaveForGood();
  return deno() ? Deno.exit(status) : nodeProcess().exit(status);
}
