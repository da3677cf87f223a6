// Asking line by line, where nothing is drawn: from a pipe, or in accessible mode.

import { plainText, spansOf, type StyledText } from "../text/styled.ts";
import { themeFor } from "../theme/theme.ts";
import { check, InvalidAnswerError, type Origin, type Prompt } from "./definition.ts";
import { PLAIN } from "./display.ts";

/** Where lines are read, and messages go. */
export interface LineSource extends Origin {
  /** Appends text, and ends its line. */
  print(text: StyledText): void;
  /** Shows the message, and reads what is entered after it. `null` if it is cancelled. */
  read(message: StyledText, prompt: Prompt<unknown>, goBack?: () => never): Promise<string | null>;
  /** Waits for an answer to be checked. */
  during<T>(work: Promise<T>): Promise<T>;
}

/** What a person types to go to a wizard's step before. */
export const BACK = "<";
/** The most columns of an answer that are said back. */
const CONFIRMED_WIDTH = 1000;

/** Asks until an answer is accepted. Only a person is asked again, or can go back. */
export async function askByLines<T>(
  source: LineSource,
  prompt: Prompt<T>,
  goBack?: () => never,
): Promise<T | null> {
  const { isPerson } = source;
  const spoken = isPerson ? prompt.spoken?.() : undefined;
  if (spoken?.preface) source.print(spoken.preface);

  async function accept(line: string): Promise<T> {
    return await check(await prompt.read(line, source), prompt);
  }

  for (;;) {
    const first = prompt.typing.value;
    const advice = isPerson && prompt.advice?.(first ?? "", source);
    if (advice) source.print(advice);
    const line = await source.read(spoken?.message ?? prompt.message, prompt, goBack);
    if (line === null) return null;
    // The text that the line starts with need not be erased first.
    const meansBack = isPerson && (line === BACK || line === `${first ?? ""}${BACK}`);
    prompt.draft.text = meansBack ? first : line;
    if (meansBack) goBack?.();
    try {
      const value = await source.during(accept(line));
      if (spoken?.preface) confirm(source, prompt, value);
      await prompt.accepted?.(value).catch((error) => source.print(error.message));
      return value;
    } catch (error) {
      if (!isPerson || !(error instanceof InvalidAnswerError)) throw error;
      source.print(error.message);
    }
  }
}

/** Says what a number stood for. */
function confirm<T>(source: LineSource, prompt: Prompt<T>, value: T): void {
  const summary = prompt.summary(value, themeFor(PLAIN), CONFIRMED_WIDTH);
  source.print(["Chosen: ", ...spansOf(plainText(summary) || "nothing")]);
}
