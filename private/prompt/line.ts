// The line editor of a REPL.

import { invalid, within } from "../common/arguments.ts";
import type { PromptHistory } from "../history/history.ts";
import { fromAnsi } from "../text/ansi_text.ts";
import { textWidth } from "../text/measure.ts";
import { plainText, type Span, spansOf, splitLines, type StyledText } from "../text/styled.ts";
import { ask } from "./ask.ts";
import type { Draft, Prompt, PromptOptions, Typing, TypingOptions } from "./definition.ts";
import { messageOf } from "./display.ts";

/**
 * Candidates for the text before the cursor. A bare list replaces the part of it that they all
 * start with, or else its last word. With `start`, they replace from that index to the cursor.
 */
export type Completions = readonly string[] | {
  readonly start: number;
  readonly items: readonly string[];
};

/** Gives the candidates for a text and a cursor. An answer that comes after another key is dropped. */
export type Completer = (text: string, cursor: number) => Completions | Promise<Completions>;

/** Options of {@linkcode readLine}. */
export interface LineOptions extends PromptOptions<string>, TypingOptions {
  /** The text to start with, which can be edited. */
  value?: string;
  /** With `"cancel"`, Escape gives `null`. Default `"ignore"`: as in shells, it loses no line. */
  escape?: "ignore" | "cancel";
  /** Up, Down and Ctrl+R recall it, and what is submitted is added to it. */
  history?: PromptHistory;
  /** Suggest the rest of an earlier entry; Right takes it. Default false. */
  hints?: boolean;
  /** What Tab completes with. */
  complete?: Completer;
  /** Whether Enter submits this text. If not, it starts a new line. */
  isComplete?(text: string): boolean;
  /** Stands before each line after the first. Default spaces as wide as the message. */
  continuation?: StyledText;
  /** The text with styles. A result whose text differs is ignored. */
  highlight?(text: string): StyledText;
}

/** A longer answer stays on the screen without its highlighting. */
const MAX_HIGHLIGHTED = 1 << 15;
/** After a wider message, later lines start at the left edge. */
const MAX_INDENT = 16;

/** Histories whose failure to save has been reported. Once is enough. */
const reported = new WeakSet<PromptHistory>();

/** Checks the options of a typed prompt, and gives how it is typed. */
export function typingOf(options: TypingOptions, value: string | undefined): Typing {
  const { placeholder, maxLength, keys, keymap } = options;
  within("maxLength", maxLength ?? 0, 0);
  if (typeof (value ?? "") !== "string") invalid("value", value, "a string");
  return { placeholder, maxLength, keys, keymap, value };
}

/** The message as it is put where no placeholder can show the default. */
export function withDefault(message: Span[], answer: unknown): { message: StyledText } {
  if (answer === undefined || answer === "") return { message };
  return { message: [...message, `[default: ${answer}] `] };
}

function highlighted(text: string, { highlight }: LineOptions): StyledText {
  const colored = text.length <= MAX_HIGHLIGHTED ? highlight?.(text) : undefined;
  const spans = typeof colored === "string" ? fromAnsi(colored) : colored;
  return spans && plainText(spans) === text ? spans : text;
}

/** The text with `continuation` before each line after the first. */
function continued(text: StyledText, continuation: readonly Span[]): StyledText {
  const lineStart = [{ text: "\n" }, ...continuation];
  return spansOf(text).flatMap(({ text, style }) => {
    return text.split("\n").flatMap((piece, index) => {
      const part = { text: piece, style };
      return index === 0 ? [part] : [...lineStart, part];
    });
  });
}

async function remember(history: PromptHistory | undefined, text: string): Promise<void> {
  await history?.add(text).catch((error) => {
    if (reported.has(history)) return;
    reported.add(history);
    throw error;
  });
}

/** The question of {@linkcode readLine}. */
export function linePrompt(
  text: StyledText,
  options: LineOptions,
  draft: Draft = {},
): Prompt<string> {
  const { escape = "ignore", history, hints, complete, isComplete, highlight } = options;
  if (escape !== "ignore" && escape !== "cancel") invalid("escape", escape, "ignore or cancel");
  const message = messageOf(text);
  const indent = textWidth(splitLines(message).at(-1)!);
  const blanks = " ".repeat(indent > MAX_INDENT ? 0 : indent);
  const continuation = messageOf(options.continuation ?? blanks);
  return {
    message,
    options,
    draft,
    typing: {
      ...typingOf(options, draft.text ?? options.value),
      placeholder: options.placeholder ?? options.default?.toString(),
      multiline: true,
      ignoresEscape: escape === "ignore",
      continuation,
      history,
      hints,
      complete,
      isComplete,
      highlight,
    },
    read: (line) => line === "" ? options.default ?? "" : line,
    summary: (value) => continued(highlighted(value ?? draft.text ?? "", options), continuation),
    spoken: () => withDefault(message, options.default),
    accepted: (line) => remember(history, line),
  };
}

/**
 * Reads text with readline's keys, and optionally history, completion and several lines. The
 * message is shown as given, so end it with a space. `null` at the end of input, as with Ctrl+D.
 *
 * ```ts no-run
 * import { readLine } from "./prompt.ts";
 *
 * const name = await readLine("Rename to: ", { value: "notes.txt", escape: "cancel" });
 * console.log(name ?? "Left as it was");
 * ```
 */
export async function readLine(
  message: StyledText,
  options: LineOptions = {},
): Promise<string | null> {
  const endsAtOnce = options.validate === undefined;
  return await ask({ ...linePrompt(message, options), endsAtOnce });
}
