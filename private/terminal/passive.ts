// The terminal of a display that only draws, as one job among the shell's.

import {
  canHideEcho,
  environment,
  isTerminal,
  type JobPlace,
  jobPlace,
  lastReadTime,
  signalsDelivered,
  timesContinued,
  unref,
} from "../platform.ts";
import { Anchor, SPARE_ROWS } from "./anchor.ts";
import { attachOwn, type BorrowOptions } from "./borrow.ts";
import type { Lookout } from "./connection.ts";
import { Gaps } from "./gaps.ts";
import type { Member } from "./member.ts";
import { nestedSettings, nestMember } from "./open.ts";
import { memberOf, type Terminal, wrapMember } from "./terminal.ts";

/** A display that ends sooner than this is not worth hiding the echo for. */
const HIDE_ECHO_AFTER_MS = 50;
/** A timer that is this late may have been held up by Ctrl+Z: a script sends `bg` at once. */
const LATE_MS = 3;
/** A wait for signals that takes this long may itself have been stopped. */
const SLOW_WAIT_MS = 15;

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
 * or may be another job's, frames are dropped and logged lines are printed plainly.
 */
export class PassiveTerminal implements Lookout {
  /** To make the screen on, and to close. It is open as soon as this is made. */
  readonly terminal: Terminal;
  readonly family: string | undefined = familyByEnvironment();
  readonly #member: Member;
  readonly #openedAt = performance.now();
  readonly #continuesAtFirst = timesContinued();
  readonly #anchor: Anchor;
  /** In a pipeline the other commands write too, and the anchor would erase their lines. */
  readonly #mayAnchor: boolean;
  #gaps: Gaps | undefined;
  /** Whether the timer has had a turn since the program last asked for a frame itself. */
  #hasYielded = false;
  /** Set from a gap in the clock until a timer has shown whether it was a stop. */
  #suspectsStop = false;
  /** When the terminal was last read, unless the library may have read it since. */
  #readTime: number | undefined;
  #hasOtherReader = false;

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
    this.#mayAnchor = member.output.isTty && member.session.isOwn && isTerminal("stdout");
    if (this.#isShared) member.lookout = this;
    this.check();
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
    if (this.#gaps?.measure(true)) this.#anchor.drop();
    this.#suspectsStop = false;
    this.#hasYielded = true;
    if (this.#readTime !== undefined) this.#watchReaders();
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
    const before = this.#gaps?.measure(false);
    if (before !== undefined) this.#anchor.drop();
    if (before === "yielding" || before === "computing") this.#suspectsStop = true;
    // Even if it is in the foreground again, the shell has written below the view.
    if (before === "computing" && !this.#isRaw) this.#moveTo("background");
    this.#moveTo(this.#place());
  }

  /** Call after a frame. It does what is slow, and would let Ctrl+Z in between check and frame. */
  afterFrame(): void {
    if (!this.#isShared) return;
    const member = this.#member;
    const hasLasted = performance.now() - this.#openedAt > HIDE_ECHO_AFTER_MS;
    this.#gaps ??= new Gaps();
    if (!hasLasted) return;
    if (this.#readTime === undefined) this.#watchReaders();
    if (member.hidesEcho || !member.session.isOwn || !canHideEcho()) return;
    member.hidesEcho = true;
    member.session.update();
  }

  /** False on custom streams, which no shell shares. */
  get #isShared(): boolean {
    return this.#member.output.isTty && !this.#member.closed;
  }

  /** Notices a shell that is reading commands, in a job that was started with `&`. */
  #watchReaders(): void {
    const { session } = this.#member;
    const isAlone = this.#mayAnchor && session.members.length === 1 && !session.isRaw;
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
    return this.#anchor.recall(this.#member.size);
  }

  mark(height: number): string {
    const { session, size } = this.#member;
    // While a line is being read, what is typed shows for a purpose.
    const isOnlyEcho = session.echoes && session.owner === undefined;
    return this.#mayAnchor && isOnlyEcho ? this.#anchor.set(height, size) : "";
  }
}

async function awaitSignals(): Promise<void> {
  const start = performance.now();
  await signalsDelivered();
  if (performance.now() - start > SLOW_WAIT_MS) await signalsDelivered();
}

/**
 * Calls `tick` at intervals, without keeping the process alive, until the result is called. After
 * Ctrl+Z, the tick that is overdue waits for the news, so that it does not draw over the shell.
 */
export function everyFrame(milliseconds: number, tick: () => void): () => void {
  let last = performance.now();
  let isOver = false;
  const timer = unref(setInterval(async () => {
    const isLate = performance.now() - last > milliseconds + LATE_MS;
    last = performance.now();
    if (isLate) await awaitSignals();
    if (!isOver) tick();
  }, milliseconds));
  return () => {
    isOver = true;
    clearInterval(timer);
  };
}
