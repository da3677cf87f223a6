// Draws the text and the two bars. As in nano, only the cursor's line shifts sideways, so nothing
// far from the screen is ever measured.

import { graphemes, type Screen, textWidth, truncate } from "../../mod.ts";
import type { Document, Place } from "./document.ts";
import { NEARBY } from "./line.ts";
import { Syntax } from "./syntax.ts";

const LINE_ENDS: Record<string, string> = { "\n": "LF", "\r\n": "CRLF", "\r": "CR" };

/** What of a document is on the screen. */
export class View {
  /** The first line that shows. */
  top = 0;
  readonly #screen: Screen;
  readonly #document: Document;
  readonly #syntax: Syntax;
  /** Where the cursor's line starts to show. */
  #shift: Place = { line: 0, index: 0 };

  constructor(screen: Screen, document: Document) {
    this.#screen = screen;
    this.#document = document;
    this.#syntax = new Syntax(document);
    screen.cursorVisible = true;
  }

  /** The rows for text. */
  get height(): number {
    return Math.max(1, this.#screen.height - 2);
  }

  /** Draws everything, with the `found` code units at the cursor marked. */
  draw(cursor: Place, message: string, found: number): void {
    const screen = this.#screen;
    const document = this.#document;
    const x = this.#scrollTo(cursor);
    screen.clear();
    for (let y = 0; y < this.height; y++) {
      const line = this.top + y;
      if (line < document.length) {
        this.#drawLine(y, line, line === cursor.line ? this.#shift.index : 0);
      } else screen.print(0, y, "~", { dim: true });
    }
    const match = document.at(cursor.line).slice(cursor.index, cursor.index + found);
    const marked = screen.view({
      x,
      y: cursor.line - this.top,
      width: textWidth(match),
      height: 1,
    });
    marked.restyle({ reverse: true });
    this.#drawStatus(cursor);
    screen.print(0, this.height + 1, shorten(message, screen.width));
    screen.moveTo(x, cursor.line - this.top);
  }

  /** Brings the cursor into sight, and returns its column. */
  #scrollTo({ line, index }: Place): number {
    this.top = Math.max(0, Math.min(this.top, line), line - this.height + 1);
    const text = this.#document.at(line);
    const { width } = this.#screen;
    const column = (start: number): number =>
      index - start > NEARBY ? Infinity : textWidth(text.slice(start, index));
    let start = line === this.#shift.line ? this.#shift.index : 0;
    if (column(0) < width - 1) start = 0;
    else if (start >= index || column(start) >= width - 1) {
      const clusters = graphemes(text.slice(Math.max(0, index - (width >> 1)), index)).slice(1);
      while (clusters.length > 0 && textWidth(clusters.join("")) > width >> 1) clusters.shift();
      start = index - clusters.join("").length;
    }
    this.#shift = { line, index: start };
    return column(start);
  }

  #drawLine(y: number, line: number, start: number): void {
    const screen = this.#screen;
    const text = this.#document.at(line).slice(start, start + 4 * screen.width);
    const end = screen.print(0, y, this.#syntax.spans(line, text, start === 0));
    if (start > 0) screen.print(0, y, "<", { reverse: true });
    if (end > screen.width) screen.print(screen.width - 1, y, ">", { reverse: true });
  }

  #drawStatus({ line }: Place): void {
    const { path = "[No name]", modified, format, lineEnd, length } = this.#document;
    const bar = this.#screen.view({ y: this.height, height: 1 });
    const state = modified ? " (modified)" : "";
    const facts = [
      this.#syntax.language?.name ?? "Text",
      format.encoding,
      LINE_ENDS[lineEnd],
      `${line + 1}/${length} `,
    ];
    const right = facts.slice(bar.width < 60 ? -1 : 0).join(" | ");
    bar.style = { reverse: true };
    bar.fill(" ");
    bar.print(1, 0, shorten(path, bar.width - right.length - state.length - 2) + state);
    bar.print(bar.width - right.length, 0, right);
  }
}

/** Cuts the middle, since a path's name and a failure's reason are at the end. */
function shorten(text: string, width: number): string {
  if (textWidth(text) <= width) return text;
  const head = truncate(text, width >> 2);
  const tail = graphemes(text).slice(-Math.max(1, width));
  while (tail.length > 0 && textWidth(head + tail.join("")) > width) tail.shift();
  return head + tail.join("");
}
