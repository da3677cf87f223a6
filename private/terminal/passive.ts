// The terminal of a display that only draws, as one job among the shell's.

import {
  countOtherWrites,
  environment,
  isTerminal,
  type JobPlace,
  jobPlace,
  lastReadTime,
  seesWriters,
  timesContinued,
  unref,
  watchWriters,
} from "../platform.ts";
import { Anchor, SPARE_ROWS } from "./anchor.ts";
import { attachOwn, type BorrowOptions } from "./borrow.ts";
import type { Lookout } from "./connection.ts";
import { Gaps } from "./gaps.ts";
import type { Member } from "./member.ts";
import { nestedSettings, nestMember } from "./open.ts";
import { memberOf, type Terminal, wrapMember } from "./terminal.ts";

/** A timer that is this late may have been held up by Ctrl+Z: a script sends `bg` at once. */
const LATE_MS = 3;
/** How long a signal that has been sent takes to reach its listener. */
const SIGNAL_MS = 10;
/** How long other writers must rest before a view comes back. It doubles each time, up to a limit. */
const FIRST_QUIET_MS = 250;
const MAX_QUIET_MS = 32_000;
const RESET_STYLE = "\x1b[m";

/** Terminals that rewrap their rows and call themselves xterm, by a variable that each sets. */
function familyByEnvironment(): string | undefined {
  // An xterm or an editor that was started from one of them inherits the variable.
  const isInherited = environment("XTERM_VERSION") || environment("TERM_PROGRAM") === "vscode";
  if (isInherited || !environment("TERM")?.startsWith("xterm")) return undefined;
  if (environment("VTE_VERSION")) return "vte";
  if (environment("KONSOLE_VERSION")) return "konsole";
  const program = environment("TERM_PROGRAM");
  if (program === "iTerm.app") return "iterm2";
  return program === "WezTerm" ? "wezterm" : undefined;
}

/**
 * A terminal for a display that only draws. It reads nothing, so typed keys stay for whoever reads
 * next, and catches no signal, so Ctrl+C ends even a loop that never yields. While the terminal is
 * or may be another job's, frames are dropped and logged lines are printed plainly. A view that
 * another has written below is left where it stands, since only the cursor told where that is.
 */
export class PassiveTerminal implements Lookout {
  /** To make the screen on. It is open as soon as this is made. */
  readonly terminal: Terminal;
  readonly family: string | undefined = familyByEnvironment();
  readonly #member: Member;
  readonly #continuesAtFirst = timesContinued();
  readonly #anchor: Anchor;
  #gaps: Gaps | undefined;
  /** Whether the timer has had a turn since the program last asked for a frame itself. */
  #hasYielded = false;
  /** Set from a gap in the clock until a timer has shown whether it was a stop. */
  #suspectsStop = false;
  /** When the terminal was last read, unless the library may have read it since. */
  #readTime: number | undefined;
  #hasOtherReader = false;
  #stopWatching: (() => void) | undefined;
  #otherWrites = 0;
  #quietMs = FIRST_QUIET_MS / 2;
  /** When the view may come back. Undefined unless it is making way for another writer. */
  #quietAt: number | undefined;
  /** The last frame's height, and whether it left the cursor on its first row. */
  #last = { height: 0, restsOnTop: false };

  constructor({ terminal, captureConsole }: BorrowOptions = {}) {
    const wanted = { raw: false, handleSignals: false, captureConsole };
    const outer = terminal && memberOf(terminal);
    const member = outer
      ? nestMember(outer, { ...nestedSettings(outer, wanted), passive: true })
      : attachOwn(wanted, true);
    member.start();
    this.#member = member;
    this.terminal = wrapMember(member);
    this.#anchor = new Anchor(member.size);
    if (this.#isShared) member.lookout = this;
    this.check();
  }

  /** Call once, even if the terminal has been closed from outside. */
  close(): void {
    this.terminal.close();
    this.#stopWatching?.();
  }

  /** Whether another is writing, so that the view should have no rows. */
  get makesWay(): boolean {
    return this.#quietAt !== undefined;
  }

  /**
   * Whether the cursor must wait at the start of the view, because other writers cannot be seen.
   * Each frame then starts afresh at the cursor, which is after whatever they have written.
   */
  get restsOnTop(): boolean {
    return this.#isShared && !seesWriters();
  }

  /** Whether the terminal is, or may be, another job's. */
  get inBackground(): boolean {
    return this.#member.inBackground;
  }

  /** The rows that a view should leave free below its cursor. */
  get spareRows(): number {
    const { height } = this.#member.size;
    return this.#mayAnchor ? Math.min(SPARE_ROWS, Math.floor(height / 4)) : 0;
  }

  /** Call before a frame that {@linkcode everyFrame} asks for, when all signals have been heard. */
  checkOnTimer(): void {
    if (!this.#isShared) return;
    this.#gaps?.measure(true);
    this.#suspectsStop = false;
    this.#hasYielded = true;
    this.#watchReaders();
    this.checkWriters();
    this.#moveTo(this.#place());
  }

  /** Call before any other frame that can be left out. False if the timer, which knows more, may come. */
  mayDrawEarly(): boolean {
    const hasYielded = this.#hasYielded;
    this.#hasYielded = false;
    if (!hasYielded) this.check();
    return !hasYielded;
  }

  check(): void {
    if (!this.#isShared) return;
    this.checkWriters();
    // A shell reports a stop, so a gap in which nobody has written was a blocking call.
    const before = this.#gaps?.measure(false);
    const wasRunning = before === "yielding" || before === "computing";
    if (wasRunning && this.makesWay) this.#suspectsStop = true;
    this.#moveTo(this.#place());
  }

  /** Call after a frame. */
  afterFrame(): void {
    if (!this.#isShared) return;
    this.#gaps ??= new Gaps();
    if (this.#readTime === undefined) this.#watchReaders();
  }

  /** The saved cursor would erase other writers' lines like the echo, unless they can be seen. */
  get #mayAnchor(): boolean {
    return this.#isShared && seesWriters();
  }

  /** False on custom streams, which no shell shares. */
  get #isShared(): boolean {
    return this.#member.output.isTty && !this.#member.closed;
  }

  checkWriters(): boolean {
    const now = performance.now();
    const count = countOtherWrites();
    const hasWritten = count !== this.#otherWrites;
    this.#otherWrites = count;
    if (!hasWritten) {
      if (now >= (this.#quietAt ?? 0)) this.#quietAt = undefined;
      return false;
    }
    const hadRows = this.#member.painter?.isShown && this.#last.height > 0;
    if (hadRows) this.#quietMs = Math.min(2 * this.#quietMs, MAX_QUIET_MS);
    if (hadRows || this.makesWay) this.#quietAt = now + this.#quietMs;
    this.#giveUpView();
    return true;
  }

  #giveUpView(): void {
    this.#anchor.drop();
    this.#member.modes.forgetOneWay();
  }

  /** Notices a shell that is reading commands, in a job that was started with `&`. */
  #watchReaders(): void {
    const { session } = this.#member;
    // In a pipeline, another of its commands may read.
    const isWholeJob = session.isOwn && isTerminal("stdout");
    const isAlone = isWholeJob && session.members.length === 1 && !session.isRaw;
    const time = isAlone ? lastReadTime() : undefined;
    const hasMoved = time !== undefined && time > (this.#readTime ?? Infinity);
    if (hasMoved) this.#hasOtherReader = true;
    this.#readTime = time;
  }

  get #isRaw(): boolean {
    return this.#member.session.active.some(({ settings }) => settings.raw);
  }

  #place(): Exclude<JobPlace, "unknown"> {
    if (this.#isRaw) return "foreground"; // raw mode can be set nowhere else
    const place = jobPlace();
    if (place !== "unknown") return place;
    const wasStopped = this.#suspectsStop || timesContinued() > this.#continuesAtFirst;
    return wasStopped || this.#hasOtherReader ? "background" : "foreground";
  }

  #moveTo(place: Exclude<JobPlace, "unknown">): void {
    const member = this.#member;
    const inBackground = place === "background";
    if (!inBackground) this.#stopWatching ??= watchWriters(() => member.send(RESET_STYLE));
    if (inBackground === member.inBackground) return;
    if (inBackground) return member.goToBackground();
    member.session.change(() => {
      member.inBackground = false;
    });
  }

  /** Gives the terminal to `work`, which may start a child that reads it. */
  async lend<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      return await this.terminal.suspend(work);
    } finally {
      this.#readTime = undefined;
      this.#gaps?.measure(true);
    }
  }

  recall(): string {
    // The view is making way for a prompt, which may come and go between two timers.
    if (this.#member.session.members.length > 1) this.#readTime = undefined;
    if (this.#last.restsOnTop) this.#giveUpView();
    return this.#anchor.recall(this.#member.size);
  }

  mark(height: number): string {
    const { session, size } = this.#member;
    this.#last = { height, restsOnTop: this.restsOnTop };
    this.#anchor.drop();
    // While a line is being read, what is typed shows for a purpose.
    const isOnlyEcho = !session.isRaw && session.owner === undefined;
    return this.#mayAnchor && isOnlyEcho ? this.#anchor.set(height, size) : "";
  }
}

/**
 * Calls `tick` at intervals, without keeping the process alive, until the result is called. After
 * Ctrl+Z, the tick that is overdue waits for the news, so that it does not draw over the shell.
 */
export function everyFrame(milliseconds: number, tick: () => void): () => void {
  let last = performance.now();
  let overdue: ReturnType<typeof setTimeout> | undefined;
  const timer = unref(setInterval(() => {
    const isLate = performance.now() - last > milliseconds + LATE_MS;
    last = performance.now();
    if (!isLate) return tick();
    overdue ??= unref(setTimeout(() => {
      overdue = undefined;
      tick();
    }, SIGNAL_MS));
  }, milliseconds));
  return () => {
    clearInterval(timer);
    clearTimeout(overdue);
  };
}
