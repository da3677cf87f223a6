// The terminal as a prompt or a progress display borrows it: the caller's, or the process's own.

import {
  canHideEcho,
  environment,
  hasProcess,
  isTerminal,
  jobPlace,
  signalsDelivered,
  unref,
} from "../platform.ts";
import { fromEnvironment } from "./capabilities.ts";
import { NO_PROCESS, NotATerminalError } from "./errors.ts";
import type { Member } from "./member.ts";
import { attachMember, nestedSettings, nestMember } from "./open.ts";
import { settingsOf, type TerminalOptions } from "./options.ts";
import { memberOf, type Terminal, wrapMember } from "./terminal.ts";

/** What to borrow. */
export interface BorrowOptions extends Pick<TerminalOptions, "captureConsole"> {
  /** Nest in this one. By default the process's own is opened. */
  terminal?: Terminal;
}

/** What a prompt borrows. */
export interface PromptTerminalOptions
  extends BorrowOptions, Pick<TerminalOptions, "signalKeys" | "keyboard"> {
  /** Send it no escape sequence: no question, and no change of mode. */
  isPlain?: boolean;
}

/** A display that ends sooner than this is not worth hiding the echo for. */
const HIDE_ECHO_AFTER_MS = 50;
/** A timer that is this late may have been held up by Ctrl+Z. */
const LATE_MS = 50;

/** Where the process's own drawing goes: never into what `x=$(script)` captures. */
export function drawingStream(): "stdout" | "stderr" {
  if (!hasProcess()) throw new NotATerminalError(NO_PROCESS);
  return isTerminal("stdout") ? "stdout" : "stderr";
}

/** Whether that stream can be drawn on. Throws in a browser, which has none even for plain lines. */
export function canDraw(): boolean {
  return isTerminal(drawingStream()) && fromEnvironment().sequences;
}

/** Whether the terminal is a build's log. Under Deno that is known only with `--allow-env=CI`. */
export function isBuildLog(): boolean {
  return !["", "0", "false"].includes(environment("CI")?.toLowerCase() ?? "");
}

/**
 * Runs `work` on a raw terminal, which also gets what is posted to the one that it nests in. The
 * echo comes back only when the typing has paused, so nothing typed ahead for the next prompt shows.
 */
export async function withPromptTerminal<T>(
  options: PromptTerminalOptions,
  work: (terminal: Terminal) => Promise<T>,
): Promise<T> {
  const { terminal, signalKeys, keyboard, captureConsole } = options;
  const plain = options.isPlain && { capabilities: { sequences: false } };
  const wanted = { signalKeys, keyboard, captureConsole, ...plain };
  const outer = terminal && memberOf(terminal);
  const member = outer
    ? nestMember(outer, nestedSettings(outer, wanted), true)
    : attachOwn({ capabilities: { sequences: canDraw() }, ...wanted });
  try {
    return await work(wrapMember(await member.start()));
  } finally {
    await member.session.linger(() => member.close());
  }
}

/** Runs `work` on the process's terminal in cooked mode. It gets the keys typed ahead too. */
export async function withCookedTerminal<T>(work: (terminal: Terminal) => Promise<T>): Promise<T> {
  const member = attachOwn({ raw: false, capabilities: { sequences: canDraw() } });
  try {
    return await work(wrapMember(await member.start()));
  } finally {
    await member.close();
  }
}

function attachOwn(options: TerminalOptions, passive: boolean = false): Member {
  return attachMember({ ...settingsOf(options), passive }, undefined, drawingStream());
}

/**
 * A terminal for a display that only draws. It reads nothing, so typed keys stay for whoever reads
 * next, and catches no signal, so Ctrl+C ends even a loop that never yields. To step aside for a
 * child, use `terminal.suspend`.
 */
export class PassiveTerminal {
  /** To make the screen on, and to close. It is open as soon as this is made. */
  readonly terminal: Terminal;
  readonly #member: Member;
  readonly #openedAt = performance.now();

  constructor({ terminal, captureConsole }: BorrowOptions = {}) {
    const wanted = { raw: false, handleSignals: false, captureConsole };
    const outer = terminal && memberOf(terminal);
    this.#member = outer
      ? nestMember(outer, { ...nestedSettings(outer, wanted), passive: true })
      : attachOwn(wanted, true);
    this.#member.start();
    this.terminal = wrapMember(this.#member);
    this.mayDraw();
  }

  /** Whether typed keys show and move the cursor, because the echo cannot be hidden, or not yet. */
  get echoes(): boolean {
    return this.#member.output.isTty && this.#member.session.echoes;
  }

  /**
   * Call before each frame. False while the process is in the background or, where that cannot be
   * known, once it has been stopped: frames are then dropped, and logged lines are printed plainly.
   */
  mayDraw(): boolean {
    const member = this.#member;
    const { session } = member;
    if (!member.output.isTty || member.closed) return !member.closed;
    // Raw mode can be set only in the foreground.
    const isRaw = session.active.some(({ settings }) => settings.raw);
    const place = isRaw ? "foreground" : jobPlace();
    if (place === "background" && !member.inBackground) member.goToBackground();
    if (place === "foreground" && member.inBackground) {
      session.change(() => {
        member.inBackground = false;
      });
    }
    const hasLasted = performance.now() - this.#openedAt > HIDE_ECHO_AFTER_MS;
    if (hasLasted && !member.hidesEcho && session.isOwn && canHideEcho()) {
      member.hidesEcho = true;
      session.update();
    }
    return !member.inBackground;
  }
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
    if (isLate) await signalsDelivered();
    if (!isOver) tick();
  }, milliseconds));
  return () => {
    isOver = true;
    clearInterval(timer);
  };
}
