// The line editor of a REPL.

import type { Size } from "../common/geometry.ts";
import type { Line } from "../editor/editor.ts";
import type { PromptHistory } from "../history/history.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyEvent, keyName } from "../input/keys.ts";
import { fromAnsi } from "../text/ansi_text.ts";
import { textWidth } from "../text/measure.ts";
import {
  plainText,
  type Span,
  span,
  spansOf,
  splitLines,
  type StyledText,
} from "../text/styled.ts";
import { ask } from "./ask.ts";
import { type Completer, Completion } from "./completion.ts";
import { type Context, messageOf, type PromptOptions, type View } from "./question.ts";
import { Recall } from "./recall.ts";
import { TextQuestion, type TypingOptions } from "./text_question.ts";

/** Options of {@linkcode readLine}. */
export interface LineOptions extends PromptOptions<string>, TypingOptions {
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

/** A longer text is not highlighted, so that a key stays instant. */
const MAX_HIGHLIGHTED = 1 << 15;
/** After a wider message, later lines start at the left edge. */
const MAX_INDENT = 16;

/** Histories whose failure to save has been reported. Once is enough. */
const reported = new WeakSet<PromptHistory>();

class LineQuestion extends TextQuestion<string> {
  readonly #options: LineOptions;
  readonly #recall: Recall;
  readonly #completion: Completion | undefined;
  readonly #continuation: Span[];

  constructor(message: StyledText, options: LineOptions, context: Context) {
    super(message, { ...options, multiline: true }, context);
    this.#options = options;
    this.#recall = new Recall(options.history?.entries ?? [], this.editor);
    this.#completion = options.complete && new Completion(this.editor, options.complete, context);
    const indent = textWidth(splitLines(this.message).at(-1)!);
    this.#continuation = messageOf(
      options.continuation ?? " ".repeat(indent > MAX_INDENT ? 0 : indent),
    );
  }

  protected read(text: string): string {
    return text;
  }

  override async parse(text: string, next: () => Promise<string | null>): Promise<string> {
    while (this.#options.isComplete?.(text) === false) {
      const line = await next();
      if (line === null) break;
      text += `\n${line}`;
    }
    return await super.parse(text);
  }

  async accepted(text: string): Promise<void> {
    const { history } = this.#options;
    await history?.add(text).catch((error) => {
      if (reported.has(history)) return;
      reported.add(history);
      throw error;
    });
  }

  protected override respond(event: TerminalEvent): { value: string | null } | undefined {
    const key = keyName(event), { editor } = this, recall = this.#recall;
    if (recall.search && recall.continueSearch(recall.search, event)) return undefined;
    if (key === "tab" || key === "shift+tab") {
      return void this.#completion?.step(key === "tab" ? 1 : -1);
    }
    this.#completion?.dismiss();
    // A copied line brings its line end along, which is no part of a one-line answer.
    if (event.type === "paste" && !this.#options.isComplete) {
      event = { ...event, text: event.text.replace(/\n$/, "") };
    }
    const hint = key === "right" || key === "ctrl+f" ? this.#historyHint() : "";
    if (hint) editor.replace(editor.cursor, editor.cursor, hint);
    else if (key === "ctrl+r") recall.startSearch();
    else if (key === "enter" && this.#options.isComplete?.(editor.text) === false) {
      editor.handle(keyEvent("alt+enter"));
    } else if (key === "up" || key === "ctrl+p") editor.handle(event) || recall.step(-1);
    else if (key === "down" || key === "ctrl+n") editor.handle(event) || recall.step(1);
    else if (key !== "escape") return super.respond(event); // as in shells, Escape loses no line
    return undefined;
  }

  #historyHint(): string {
    return this.#options.hints ? this.#recall.hint() : "";
  }

  protected override hint(): StyledText {
    return this.#historyHint().split("\n", 1)[0] || super.hint();
  }

  protected override show({ text, cursor }: Line): { text: StyledText; cursor: number } {
    const colored = text.length <= MAX_HIGHLIGHTED ? this.#options.highlight?.(text) : undefined;
    const spans = typeof colored === "string" ? fromAnsi(colored) : colored;
    const prefix = this.#continuation, breaks = text.slice(0, cursor).split("\n").length - 1;
    return {
      text: spansOf(spans && plainText(spans) === text ? spans : text).flatMap((part) =>
        part.text.split("\n").flatMap((
          piece,
          index,
        ) => [...index > 0 ? ["\n", ...prefix] : [], span(piece, part.style)])
      ),
      cursor: cursor + breaks * plainText(prefix).length,
    };
  }

  override view(size: Size): View {
    const { rows, caret } = super.view(size), { search } = this.#recall, { theme } = this.context;
    const label = search &&
      (search.failed ? span("no match: ", theme.error) : span("search: ", theme.accent));
    return {
      rows: [...rows, ...label ? [[label, search.query]] : this.#completion?.rows(size) ?? []],
      caret,
    };
  }

  override summary(value: string | null): StyledText {
    this.#completion?.dismiss();
    return [
      ...this.message,
      ...spansOf(this.show({ text: value ?? this.editor.text, cursor: 0 }).text),
    ];
  }
}

/**
 * Reads text with readline's keys, and optionally history, completion and several lines. The
 * message is shown as given, so end it with a space. `null` at the end of input, as with Ctrl+D.
 */
export function readLine(message: StyledText, options: LineOptions = {}): Promise<string | null> {
  const setup = { message: messageOf(message), enhanced: options.isComplete !== undefined };
  return ask(setup, options, (context) => new LineQuestion(message, options, context));
}
