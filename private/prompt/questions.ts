// Passwords, numbers, yes or no, and any key.

import { invalid, show } from "../common/arguments.ts";
import { type NumberLimits, parseNumber } from "../editor/answers.ts";
import type { Line } from "../editor/editor.ts";
import { layOut, masked } from "../editor/rows.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";
import { plainText, span, type StyledText } from "../text/styled.ts";
import { ask } from "./ask.ts";
import {
  type Context,
  InvalidAnswerError,
  messageOf,
  type PromptOptions,
  spaced,
} from "./question.ts";
import { TextQuestion, type TypingOptions } from "./text_question.ts";

/** Options of {@linkcode readPassword}. */
export interface PasswordOptions extends PromptOptions<string>, TypingOptions {
  /** Shown for each character. Default the theme's; `""` shows nothing. */
  mask?: string;
}

/** Reads a secret, which is never echoed or stored. `null` if it is cancelled. */
export function readPassword(
  message: StyledText,
  options: PasswordOptions = {},
): Promise<string | null> {
  class PasswordQuestion extends TextQuestion<string> {
    protected read(text: string): string {
      return text;
    }
    protected override show(line: Line): Line {
      return masked(line, this.context.canErase ? options.mask ?? this.context.theme.mask : "");
    }
    protected override placeholder(): StyledText {
      return options.placeholder ?? "";
    }
    override summary(): StyledText {
      return [...this.message, span(this.show(this.editor).text, this.context.theme.accent)];
    }
  }
  return ask(
    { message: messageOf(message), secret: true },
    options,
    (context) => new PasswordQuestion(message, options, context),
  );
}

/** Options of {@linkcode readNumber}. */
export interface NumberOptions extends PromptOptions<number>, TypingOptions, NumberLimits {}

/**
 * Reads a number, such as `+7`, `1e3`, `1 000`, `1,234.5` or `3,5`. What could be read two ways,
 * such as `1,234`, is refused with the reason. `null` if it is cancelled.
 */
export function readNumber(
  message: StyledText,
  options: NumberOptions = {},
): Promise<number | null> {
  class NumberQuestion extends TextQuestion<number> {
    protected read(text: string): number {
      const parsed = parseNumber(text, options);
      if (typeof parsed === "string") throw new InvalidAnswerError(parsed);
      return parsed;
    }
  }
  return ask(
    { message: messageOf(message) },
    options,
    (context) => new NumberQuestion(message, options, context),
  );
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

class YesNoQuestion extends TextQuestion<boolean> {
  readonly #labels: readonly [string, string];
  readonly #immediate: boolean;

  constructor(
    message: StyledText,
    labels: readonly [string, string],
    options: YesNoOptions,
    context: Context,
  ) {
    super(message, { default: options.default, placeholder: "" }, context);
    this.#labels = labels;
    this.#immediate = options.immediate ?? false;
  }

  /** The answers that the text could be the start of. */
  #meanings(text: string): boolean[] {
    const typed = text.trim().toLowerCase(),
      labels = this.#labels.map((label) => label.toLowerCase());
    if (labels.includes(typed)) return [typed === labels[0]];
    return [true, false].filter((_, index) => labels[index].startsWith(typed));
  }

  protected read(text: string): boolean {
    const meanings = this.#meanings(text), [yes, no] = this.#labels;
    if (meanings.length === 1) return meanings[0];
    throw new InvalidAnswerError(
      `Answer ${yes} or ${no}${text.trim() ? `, not ${show(text)}` : ""}`,
    );
  }

  protected override respond(event: TerminalEvent): { value: boolean | null } | undefined {
    const answer = super.respond(event), { text } = this.editor;
    if (answer || !this.#immediate || event.type !== "key" || this.#meanings(text).length > 1) {
      return answer;
    }
    this.editor.load("");
    return { value: this.read(text) };
  }

  override summary(value: boolean | null): StyledText {
    return [
      ...this.message,
      span(value === null ? "" : this.#labels[value ? 0 : 1], this.context.theme.accent),
    ];
  }
}

/** Asks yes or no. `null` if it is cancelled. */
export async function readYesNo(
  message: StyledText,
  options: YesNoOptions = {},
): Promise<boolean | null> {
  const { yes = "yes", no = "no" } = options;
  if (!yes || !no || yes.toLowerCase() === no.toLowerCase()) {
    invalid("labels", `${yes}/${no}`, "two different words");
  }
  const hint = [options.yes ?? "y", options.no ?? "n"].map((label, index) =>
    options.default === (index === 0) ? label.toUpperCase() : label
  );
  const full = [...spaced(message), span(`[${hint.join("/")}]`, { dim: true }), span(" ")];
  return await ask(
    { message: full },
    options,
    (context) => new YesNoQuestion(full, [yes, no], options, context),
  );
}

/** Waits for any key, and gives it. `null` at the end of input. From a pipe it takes a line. */
export function pressAnyKey(
  message: StyledText = "Press any key to continue ",
  options: Omit<PromptOptions<KeyEvent>, "default"> = {},
): Promise<KeyEvent | null> {
  const spans = messageOf(message);
  return ask({ message: spans, secret: true }, options, () => ({
    handle: (event) => event.type === "key" ? { value: event } : undefined,
    view: ({ width }) => layOut(spans, plainText(spans).length, width),
    summary: () => spans,
    parse: () => keyEvent("enter"),
  }));
}
