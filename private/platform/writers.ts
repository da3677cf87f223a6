// Tells whether anyone else has written to the terminal: other code, a child, or the shell.
//
// A write moves the terminal's modification time, and the echo of typed keys does not. Linux moves
// it only if it is eight seconds old, so it is set back after each write of our own.

import { builtin, openResources } from "./runtime.ts";
import { isTerminal } from "./stdio.ts";

interface NodeFs {
  fstatSync(fd: number): { atimeMs: number; mtimeMs: number };
  futimesSync(fd: number, accessed: number, modified: number): void;
}

const SET_BACK_SECONDS = 16;
/** A write that takes longer has been held up, and a child may have run in that time. */
const HELD_UP_MS = 3;

/** The watch, while any display wants it and the system serves it. */
let watch: Watch | undefined;
let watchers = 0;
let otherWrites = 0;

class Watch {
  readonly #fs = builtin<NodeFs>("fs");
  readonly #fd = isTerminal("stdout") ? 1 : 2;
  /** Tells our time from that of another process which does the same. */
  readonly #milliseconds = 1 + Math.floor(Math.random() * 998);
  #readSeconds = 0;
  #setTo = 0;

  hasMoved(): boolean {
    const { atimeMs, mtimeMs } = this.#fs.fstatSync(this.#fd);
    this.#readSeconds = Math.floor(atimeMs / 1000);
    return Math.round(mtimeMs) !== this.#setTo;
  }

  /** Call soon after `hasMoved`, since this also sets the time of the last read, to what that saw. */
  setBack(): void {
    const seconds = Math.floor(Date.now() / 1000) - SET_BACK_SECONDS;
    this.#setTo = seconds * 1000 + this.#milliseconds;
    // Runtimes differ in how they round, so this is a little over.
    this.#fs.futimesSync(this.#fd, this.#readSeconds, (this.#setTo + 0.25) / 1000);
  }

  /** Whether the time stays as it is set. */
  keepsTime(): boolean {
    this.hasMoved();
    this.setBack();
    return !this.hasMoved();
  }
}

/**
 * Watches the process's terminal until the result is called, once. `probe` must write something
 * harmless to it, which shows whether this system tells of writes.
 */
export function watchWriters(probe: () => void): () => void {
  watchers++;
  if (watchers === 1) watch = startWatch(probe);
  return () => {
    watchers--;
    if (watchers === 0) watch = undefined;
  };
}

function startWatch(probe: () => void): Watch | undefined {
  try {
    const started = new Watch();
    // It gets a second try, since another may write just then.
    if (!started.keepsTime() && !started.keepsTime()) return undefined;
    probe();
    if (!started.hasMoved()) return undefined;
    started.setBack();
    return started;
  } catch {
    return undefined; // it is a console of Windows, or another user's terminal
  }
}

/** Whether other writers are being seen. */
export function seesWriters(): boolean {
  return watch !== undefined;
}

/** A count that has grown if others have written since the last call. */
export function countOtherWrites(): number {
  try {
    if (watch?.hasMoved()) {
      otherWrites++;
      watch.setBack();
    }
  } catch {
    watch = undefined; // the terminal has hung up
  }
  return otherWrites;
}

/** Runs `write`, whose output is not to be counted. */
export function asOwnWrite<T>(write: () => T): T {
  if (!watch) return write();
  const start = performance.now();
  countOtherWrites();
  const result = write();
  try {
    watch?.setBack();
  } catch {
    watch = undefined;
  }
  // The time cannot tell another's write from ours. In doubt, a stale row is the lesser harm.
  if (performance.now() - start > HELD_UP_MS && mayChildWrite()) otherWrites++;
  return result;
}

/** Whether a child is running whose outputs are not both pipes. Only Deno tells. */
function mayChildWrite(): boolean {
  const kinds = Object.values(openResources() ?? {});
  const count = (kind: string): number => kinds.filter((other) => other === kind).length;
  return count("child") > Math.min(count("childStdout"), count("childStderr"));
}
