// Passwords, numbers, yes or no, and any key.

import { invalid, show } from "../common/arguments.ts";
import { type NumberLimits, parseNumber } from "../editor/answers.ts";
import type { KeyEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";
import { graphemes } from "../text/graphemes.ts";
import { span, type StyledText } from "../text/styled.ts";
import { ask } from "./ask.ts";
import {
  type Draft,
  InvalidAnswerError,
  type Prompt,
  type PromptOptions,
  spaced,
  type TypingOptions,
} from "./definition.ts";
import { messageOf } from "./display.ts";
import { typingOf, withDefault } from "./line.ts";

/** Options of {@linkcode readPassword}. */
export interface PasswordOptions extends PromptOptions<string>, TypingOptions {
  /** Shown for each character. Default the theme's; `""` shows nothing. */
  mask?: string;
  /** The secret to start with, which can be edited. */
  value?: string;
}

/** The question of {@linkcode readPassword}. */
export function passwordPrompt(
  message: StyledText,
  options: PasswordOptions,
  draft: Draft = {},
): Prompt<string> {
  const { mask } = options;
  return {
    message: messageOf(message),
    options,
    draft,
    typing: { ...typingOf(options, draft.text ?? options.value), secret: true, mask },
    read: (line) => line === "" ? options.default ?? "" : line,
    summary(_value, theme): StyledText {
      return span((mask ?? theme.mask).repeat(graphemes(draft.text ?? "").length), theme.accent);
    },
  };
}

/** Reads a secret, which is never echoed or stored. `null` if it is cancelled. */
export async function readPassword(
  message: StyledText,
  options: PasswordOptions = {},
): Promise<string | null> {
  return await ask(passwordPrompt(message, options));
}

/** Options of {@linkcode readNumber}. */
export interface NumberOptions extends PromptOptions<number>, TypingOptions, NumberLimits {
  /** The number to start with, which can be edited. */
  value?: number;
}

/** The question of {@linkcode readNumber}. */
export function numberPrompt(
  text: StyledText,
  options: NumberOptions,
  draft: Draft = {},
): Prompt<number> {
  const { value } = options;
  if (value !== undefined && !Number.isFinite(value)) invalid("value", value, "a finite number");
  const message = messageOf(text);
  return {
    message,
    options,
    draft,
    typing: {
      ...typingOf(options, draft.text ?? value?.toString()),
      placeholder: options.placeholder ?? options.default?.toString(),
    },
    read(line): number {
      if (line === "" && options.default !== undefined) return options.default;
      const parsed = parseNumber(line, options);
      if (typeof parsed === "string") throw new InvalidAnswerError(parsed);
      return parsed;
    },
    summary: (value, theme) => value === null ? draft.text ?? "" : span(`${value}`, theme.accent),
    spoken: () => withDefault(message, options.default),
  };
}

/**
 * Reads a number, such as `+7`, `1e3`, `1 000`, `1,234.5` or `3,5`. What could be read two ways,
 * such as `1,234`, is refused with the reason. `null` if it is cancelled.
 */
export async function readNumber(
  message: StyledText,
  options: NumberOptions = {},
): Promise<number | null> {
  return await ask(numberPrompt(message, options));
}

/** Options of {@linkcode readYesNo}. */
export interface YesNoOptions extends PromptOptions<boolean> {
  /** The word for yes. Any start of it counts, in any letter case. Default `"yes"`. */
  yes?: string;
  /** The word for no. Default `"no"`. */
  no?: string;
  /** Answer on the first key that decides it, with no Enter. Default false. */
  immediate?: boolean;
}

/** The answers that a text could be the start of. */
export function meanings(text: string, { yes = "yes", no = "no" }: YesNoOptions): boolean[] {
  const typed = text.trim().toLowerCase();
  const labels = [yes.toLowerCase(), no.toLowerCase()];
  if (labels.includes(typed)) return [typed === labels[0]];
  return [true, false].filter((_, index) => labels[index].startsWith(typed));
}

/** The question of {@linkcode readYesNo}. */
export function yesNoPrompt(
  message: StyledText,
  options: YesNoOptions,
  draft: Draft = {},
): Prompt<boolean> {
  const { yes = "yes", no = "no", immediate } = options;
  if (!yes || !no || yes.toLowerCase() === no.toLowerCase()) {
    invalid("labels", `${yes}/${no}`, "two different words");
  }
  const preset = draft.isYes ?? options.default;
  const cues = [options.yes ?? "y", options.no ?? "n"].map((label, index) => {
    return preset === (index === 0) ? label.toUpperCase() : label;
  });

  function read(line: string): boolean {
    if (line === "" && preset !== undefined) return preset;
    const meant = meanings(line, options);
    if (meant.length === 1) return meant[0];
    const given = line.trim() ? `, not ${show(line)}` : "";
    throw new InvalidAnswerError(`Answer ${yes} or ${no}${given}`);
  }

  return {
    message: [...spaced(message), span(`[${cues.join("/")}]`, { dim: true }), span(" ")],
    options,
    draft,
    typing: { isDecided: (line) => immediate === true && meanings(line, options).length < 2 },
    read(line): boolean {
      draft.isYes = read(line);
      return draft.isYes;
    },
    summary(value, theme): StyledText {
      if (value === null) return "";
      return span(value ? yes : no, theme.accent);
    },
  };
}

/** Asks yes or no. `null` if it is cancelled. */
export async function readYesNo(
  message: StyledText,
  options: YesNoOptions = {},
): Promise<boolean | null> {
  return await ask(yesNoPrompt(message, options));
}

/** Waits for any key, and gives it. `null` at the end of input. From a pipe it takes a line. */
export async function pressAnyKey(
  message: StyledText = "Press any key to continue ",
  options: Omit<PromptOptions<KeyEvent>, "default"> = {},
): Promise<KeyEvent | null> {
  let pressed = keyEvent("enter");

  function submitsOn(key: KeyEvent): boolean {
    pressed = key;
    return true;
  }

  return await ask({
    message: messageOf(message),
    options,
    draft: {},
    typing: { secret: true, mask: "", submitsOn },
    read: () => pressed,
    summary: () => "",
  });
}
