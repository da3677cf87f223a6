// What every prompt is made of: its options, and a question that is fed one event at a time.

import type { Point, Size } from "../common/geometry.ts";
import { abortable, type WaitOptions } from "../common/wait.ts";
import { complaint, type Verdict } from "../editor/answers.ts";
import type { TerminalEvent } from "../input/events.ts";
import { plainText, type Span, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { type DisplayOptions, messageOf } from "./display.ts";

export { type DisplayOptions, messageOf };

/** The user pressed Ctrl+C at a prompt that was not to interrupt the program. */
export class InterruptError extends Error {
  /** The class's name. */
  override name = "InterruptError";
}

/** An answer that came from a pipe or a file was refused. The message says why. */
export class InvalidAnswerError extends Error {
  /** The class's name. */
  override name = "InvalidAnswerError";
}

/** Options of every prompt. */
export interface PromptOptions<T> extends DisplayOptions, WaitOptions {
  /** The answer if the user just presses Enter. */
  default?: T;
  /** Checks the answer. A refusal is shown, and what was typed is kept. */
  validate?(value: T): Verdict | Promise<Verdict>;
  /**
   * Default `"interrupt"`: Ctrl+C ends the program as usual. With `"throw"`, and always on custom
   * streams, the prompt rejects with {@linkcode InterruptError}.
   */
  ctrlC?: "interrupt" | "throw";
}

/** What a question shows. Rows beyond the terminal's height scroll with the cursor. */
export interface View {
  readonly rows: readonly StyledText[];
  readonly caret: Point;
}

/** What a question can ask of the prompt that runs it. */
export interface Context {
  readonly theme: Theme;
  /** False on a terminal with no escape sequences, where each change is a new line. */
  readonly canErase: boolean;
  redraw(): void;
  /** Shows a message under the question until the next key. */
  complain(message: string): void;
}

/** A prompt's state. Where an answer cannot be read, it throws {@linkcode InvalidAnswerError}. */
export interface Question<T> {
  /** Takes an event, and returns the answer if there now is one; `null` cancels. */
  handle(event: TerminalEvent): { value: T | null } | undefined;
  view(size: Size): View;
  /** The line that stays when it is over. */
  summary(value: T | null, width: number): StyledText;
  /** Reads a piped answer. `next` gives the line after. */
  parse(line: string, next: () => Promise<string | null>): T | Promise<T>;
  /** Called with an accepted answer. A rejection is reported, and the answer stands. */
  accepted?(value: T): Promise<void>;
}

/** A message that more will follow, so it ends in a space. */
export function spaced(message: StyledText): Span[] {
  const spans = messageOf(message);
  return /\S$/.test(plainText(spans)) ? [...spans, { text: " " }] : spans;
}

/** Throws {@linkcode InvalidAnswerError} if the validator refuses the value. */
export async function check<T>(value: T, { validate, signal }: PromptOptions<T>): Promise<void> {
  const message = complaint(await abortable(Promise.resolve(validate?.(value)), signal));
  if (message) throw new InvalidAnswerError(message);
}
