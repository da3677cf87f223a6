// An editor shown in a window: the inside of text fields, forms and a text view's question line.

import { clamp } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import { Editor, type EditorOptions } from "../editor/editor.ts";
import { excerpt, layOut, masked } from "../editor/rows.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";
import { graphemes } from "../text/graphemes.ts";
import { textWidth, walkColumns } from "../text/measure.ts";
import { plainText, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { Viewport } from "./viewport.ts";

/** How a text field behaves. */
export interface InputOptions {
  /** Enter starts a new line, and long lines wrap. Alt+Enter then submits. */
  multiline?: boolean;
  /** The most grapheme clusters that can be entered. */
  maxLength?: number;
  /** Shown faintly while it is empty. */
  placeholder?: StyledText;
}

/** One line that shifts sideways, or several that wrap and scroll. */
export class EditorView {
  readonly editor: Editor;
  readonly #options: InputOptions & EditorOptions & { password?: boolean };
  readonly #viewport = new Viewport();

  constructor(text: string, options: InputOptions & { password?: boolean }) {
    this.#options = options;
    this.editor = new Editor(text, options);
  }

  #layOut(size: Size, mask: string): ReturnType<typeof layOut> & { offset: number } {
    const { multiline, password } = this.#options,
      part = excerpt(this.editor),
      view = this.#viewport;
    const { text, cursor } = password ? masked(part, mask) : part;
    const laid = layOut(
      multiline ? text : text.replaceAll("\n", "␊"),
      cursor,
      multiline ? size.width : Infinity,
    );
    view.measure(laid.rows.length, size.height);
    view.reveal(laid.caret.y);
    const spare = multiline ? 0 : Math.max(0, textWidth(laid.rows[0]) + 1 - size.width);
    view.left = multiline
      ? 0
      : clamp(Math.min(view.left, spare), laid.caret.x + 1 - size.width, laid.caret.x);
    return { ...laid, offset: part.start };
  }

  /** Edits. Mouse positions are within an area of `size`. */
  respond(event: TerminalEvent, size: Size): boolean {
    if (event.type === "key" && this.#options.multiline && event.name.endsWith("enter")) {
      return event.name !== "alt+enter" && this.editor.handle(keyEvent("shift+enter"));
    }
    if (event.type !== "mouse") return this.editor.handle(event);
    if (event.action === "wheel") {
      return this.editor.handle(keyEvent(event.button === "wheelup" ? "up" : "down"));
    }
    if (event.action !== "press") return false;
    const { rows, starts, offset } = this.#layOut(size, "*"), view = this.#viewport;
    const y = clamp(view.top + event.y, 0, rows.length - 1);
    const index = starts[y] + walkColumns(plainText(rows[y]), view.left + event.x).index;
    const unmasked = (): number =>
      graphemes(this.editor.text.slice(offset)).slice(0, index).join("").length;
    this.editor.handle(event); // ends a run of typing or of kills
    this.editor.moveTo(offset + (this.#options.password ? unmasked() : index));
    return true;
  }

  /** Draws the text, and returns the cursor's cell. */
  draw(window: Window, theme: Theme): Point {
    const { rows, caret } = this.#layOut(window, theme.mask), { top, left } = this.#viewport;
    if (this.editor.text === "") window.print(0, 0, this.#options.placeholder ?? "", theme.muted);
    rows.slice(top, top + window.height).forEach((row, y) => window.print(-left, y, row));
    return { x: caret.x - left, y: caret.y - top };
  }
}
