// A question that is answered by typing: what lines, passwords and numbers share.

import { within } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import { Editor, type EditorOptions, type Line } from "../editor/editor.ts";
import { excerpt, layOut } from "../editor/rows.ts";
import type { TerminalEvent } from "../input/events.ts";
import { bindings, keyEvent, keyName } from "../input/keys.ts";
import { plainText, type Span, span, spansOf, styled, type StyledText } from "../text/styled.ts";
import {
  type Context,
  InvalidAnswerError,
  messageOf,
  type Question,
  type View,
} from "./question.ts";

/** What a key does: act as the key of another name, or call a function, which may return a new line. */
export type EditBinding = string | ((line: Line) => Line | void);

/** Options of the prompts that are typed into. */
export interface TypingOptions {
  /** Shown faintly while nothing is typed. Default the `default`. */
  placeholder?: StyledText;
  /** The most grapheme clusters that can be entered. */
  maxLength?: number;
  /** Bindings by key name. They come before the built-in ones. */
  keys?: Readonly<Record<string, EditBinding>>;
}

/** An editor after a message. Subclasses say what the text means, and how it shows. */
export abstract class TextQuestion<T> implements Question<T> {
  protected readonly message: Span[];
  protected readonly editor: Editor;
  protected readonly context: Context;
  readonly #options: TypingOptions & { default?: T };
  readonly #keys: Map<string, EditBinding>;

  constructor(
    message: StyledText,
    options: TypingOptions & EditorOptions & { default?: T },
    context: Context,
  ) {
    within("maxLength", options.maxLength ?? 0, 0);
    this.message = messageOf(message);
    this.editor = new Editor("", options);
    this.context = context;
    this.#options = options;
    this.#keys = bindings(options.keys);
  }

  /** The answer that a text stands for. */
  protected abstract read(text: string): T;

  /** The text as it is shown, and the cursor's index in that. */
  protected show({ text, cursor }: Line): { text: StyledText; cursor: number } {
    return { text, cursor };
  }

  /** What shows while nothing is typed. */
  protected placeholder(): StyledText {
    return this.#options.placeholder ?? String(this.#options.default ?? "");
  }

  protected answer(text: string): T {
    return text === "" && this.#options.default !== undefined
      ? this.#options.default
      : this.read(text);
  }

  parse(line: string, _next?: () => Promise<string | null>): T | Promise<T> {
    const editor = new Editor("", this.#options);
    editor.load(line);
    if (editor.overflowed) throw new InvalidAnswerError(this.#tooLong);
    return this.answer(line);
  }

  get #tooLong(): string {
    return `At most ${this.#options.maxLength} characters`;
  }

  handle(event: TerminalEvent): { value: T | null } | undefined {
    const binding = event.type === "key" ? this.#keys.get(event.name) : undefined,
      { editor } = this;
    if (typeof binding === "function") {
      const line = binding({ text: editor.text, cursor: editor.cursor });
      if (line) editor.load(line.text), editor.moveTo(line.cursor);
      return undefined;
    }
    const answer = this.respond(binding ? keyEvent(binding) : event);
    if (editor.overflowed) this.context.complain(this.#tooLong);
    return answer;
  }

  protected respond(event: TerminalEvent): { value: T | null } | undefined {
    const key = keyName(event);
    if (key === "enter") return { value: this.answer(this.editor.text) };
    if (key === "escape" || key === "ctrl+d" && this.editor.text === "") return { value: null };
    this.editor.handle(event);
    return undefined;
  }

  /** What follows the text, faintly. */
  protected hint(): StyledText {
    return this.editor.text === "" ? this.placeholder() : "";
  }

  view({ width }: Size): View {
    const part = excerpt(this.editor),
      { text, cursor } = this.show(part),
      message = part.start === 0 ? this.message : [];
    const all = [...message, ...spansOf(text), ...styled(this.hint(), this.context.theme.muted)];
    return layOut(all, plainText(message).length + cursor, width);
  }

  summary(value: T | null): StyledText {
    return [
      ...this.message,
      value === null ? span(this.editor.text) : span(String(value), this.context.theme.accent),
    ];
  }
}
