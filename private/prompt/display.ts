// What prompts and progress share. It loads no prompt.

import { Output } from "../terminal/output.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { ansiString, fromAnsi } from "../text/ansi_text.ts";
import { type Span, spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";

/** Where prompts and progress are drawn, and how they look. */
export interface DisplayOptions {
  /** Use this terminal. By default the process's own is opened and given back. */
  terminal?: Terminal;
  /** Changes to the theme. */
  theme?: Partial<Theme>;
  /** Print what `console` prints meanwhile above it. Default true, or as its terminal has it. */
  captureConsole?: boolean;
  /**
   * Only append lines, and never redraw one, as a screen reader needs. By default that is so with
   * `ACCESSIBLE=1`, and on a terminal with no escape sequences, such as `TERM=dumb`.
   */
  accessible?: boolean;
}

/** A prompt's message. Only here are the colours in a string honoured. */
export function messageOf(message: StyledText): Span[] {
  return typeof message === "string" ? fromAnsi(message) : spansOf(message);
}

/** What plain lines are written for. */
export const PLAIN = { unicode: false, colorDepth: 1 } as const;

/** Writes text to stderr, with no sequences. */
export function say(text: StyledText): void {
  Output.of("stderr").write(new TextEncoder().encode(ansiString(text)));
}
