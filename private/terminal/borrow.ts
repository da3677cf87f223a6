// The terminal as a prompt or a progress display borrows it: the caller's, or the process's own.

import { environment, hasProcess, isTerminal } from "../platform.ts";
import { fromEnvironment } from "./capabilities.ts";
import { NO_PROCESS, NotATerminalError } from "./errors.ts";
import type { Member } from "./member.ts";
import { attachMember, drawBeforeReading, nestedSettings, nestMember } from "./open.ts";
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
  if (!outer && !options.isPlain) drawBeforeReading();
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

/** A member on the process's own terminal, which has yet to be started. */
export function attachOwn(options: TerminalOptions, passive: boolean = false): Member {
  return attachMember({ ...settingsOf(options), passive }, undefined, drawingStream());
}
