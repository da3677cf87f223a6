// A position among lines that wrap. Only the lines near it are ever measured.

import { clamp } from "../../common/arguments.ts";
import type { Layout, Lines, Place, Row } from "./layout.ts";

/** A row that shows. */
export interface ShownRow {
  readonly line: number;
  readonly layout: Layout;
  readonly row: Row;
}

/** A row, as a line and a count of rows from that line's first. */
interface Anchor {
  readonly line: number;
  readonly row: number;
}

/** Past this height, rows are looked up and not counted, where the lines can tell. */
const TALL = 64;

/** Whether a view is so tall, as in a scroll view, that all its lines get measured anyway. */
function isTall(lines: Lines, height: number): boolean {
  return height > TALL && height >= lines.end - lines.start;
}

/** The rows that lines take at a width, though the count may stop once past `limit`. */
export function countRows(lines: Lines, width: number, limit: number): number {
  if (lines.isFlat) return lines.end - lines.start;
  if (lines.rowsBefore && isTall(lines, limit)) return lines.rowsBefore(lines.end, width);
  let rows = 0;
  for (let line = lines.end - 1; line >= lines.start && rows <= limit; line--) {
    rows += lines.height(line, width);
  }
  return rows;
}

/** Which row is at the top of a view. */
export class Scroller {
  /** Whether it stays at the end as lines are added. */
  following = true;
  readonly #lines: Lines;
  #top: Anchor = { line: 0, row: 0 };
  /** The top from which the last row shows at the bottom. */
  #lastTop: Anchor = this.#top;
  #width = 1;
  #height = 1;

  constructor(lines: Lines) {
    this.#lines = lines;
  }

  /** The first line that shows. */
  get line(): number {
    return this.#top.line;
  }

  /** The last line that can be at the top. */
  get lastLine(): number {
    return this.#lastTop.line;
  }

  /** Whether, at the end, the top row is not its line's first. */
  get endsWithinLine(): boolean {
    return this.#lastTop.row > 0;
  }

  get atEnd(): boolean {
    return this.#top === this.#lastTop;
  }

  /** Takes on a size, and what has changed in the lines. Call it before any other method. */
  measure(width: number, height: number): void {
    const { start, end } = this.#lines;
    this.#width = width;
    this.#height = height;
    this.#lastTop = this.#moved({ line: end, row: 0 }, -Math.max(1, height));
    const { line, row } = this.#top;
    if (this.following || line >= end) this.#top = this.#lastTop;
    else if (line < start) this.#moveTo({ line: start, row: 0 });
    else this.#moveTo({ line, row: Math.max(0, Math.min(row, this.#heightOf(line) - 1)) });
  }

  /** Keeps the view on the same text when `count` lines are inserted before a line. */
  shift(line: number, count: number): void {
    if (this.#top.line >= line) this.#top = { ...this.#top, line: this.#top.line + count };
  }

  /** Puts a line at the top, or as near to it as leaves no blank rows at the bottom. */
  jump(line: number): void {
    this.#moveTo({ line: Math.max(line, this.#lines.start), row: 0 });
  }

  /** Goes to the first row, whatever the lines are by the next `measure`. */
  rewind(): void {
    this.#top = { line: this.#lines.start, row: 0 };
  }

  /** Returns whether it has moved. */
  scroll(rows: number): boolean {
    const { line, row } = this.#top;
    if (Number.isFinite(rows)) this.#moveTo(this.#moved(this.#top, rows));
    else this.jump(rows);
    return line !== this.#top.line || row !== this.#top.row;
  }

  /** Puts the row of a place at the top, or as near to it as it can be. */
  putOnTop(place: Place): void {
    this.#moveTo(this.#anchorOf(place));
  }

  /** Brings a place into sight, in the middle if it is not there already. */
  reveal(place: Place): void {
    if (this.rowOf(place) !== undefined) return;
    this.#moveTo(this.#moved(this.#anchorOf(place), -(this.#height >> 1)));
  }

  /** The row of the view that a place shows in, if it does. */
  rowOf(place: Place): number | undefined {
    if (place.line < this.#top.line || place.line >= this.#lines.end) return undefined;
    let y = -this.#top.row;
    for (let line = this.#top.line; line < place.line && y < this.#height; line++) {
      y += this.#heightOf(line);
    }
    if (y < this.#height) y += this.#anchorOf(place).row;
    return y >= 0 && y < this.#height ? y : undefined;
  }

  /** Calls `visit` for `count` rows of the view, from the one at `first`. */
  each(
    first: number,
    count: number,
    visit: (line: number, layout: Layout, row: Row, y: number) => void,
  ): void {
    const top = this.#moved(this.#top, first);
    let { row } = top;
    let y = first;
    for (let { line } = top; line < this.#lines.end && y < first + count; line++) {
      const layout = this.#lines.layout(line, this.#width);
      for (; row < layout.rows.length && y < first + count; row++) {
        visit(line, layout, layout.rows[row], y);
        y++;
      }
      row = 0;
    }
  }

  /** The rows that show; or `count` of them, from the one at `first`. */
  shown(first: number = 0, count: number = this.#height): ShownRow[] {
    const shown: ShownRow[] = [];
    this.each(first, count, (line, layout, row) => shown.push({ line, layout, row }));
    return shown;
  }

  #anchorOf({ line, index }: Place): Anchor {
    const { rows } = this.#lines.layout(line, this.#width);
    return { line, row: Math.max(0, rows.findLastIndex(({ start }) => start <= index)) };
  }

  #heightOf(line: number): number {
    return this.#lines.height(line, this.#width);
  }

  #moveTo(top: Anchor): void {
    const last = this.#lastTop;
    const isBeforeLast = top.line === last.line ? top.row < last.row : top.line < last.line;
    this.#top = isBeforeLast ? top : last;
  }

  #rowsBefore(line: number): number {
    return this.#lines.rowsBefore!(line, this.#width);
  }

  /** Finds a row by its distance from the first. */
  #anchorAt(row: number): Anchor {
    let low = this.#lines.start;
    let high = this.#lines.end;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#rowsBefore(middle) <= row) low = middle;
      else high = middle - 1;
    }
    return { line: low, row: Math.max(0, row - this.#rowsBefore(low)) };
  }

  #moved(anchor: Anchor, rows: number): Anchor {
    const { start, end } = this.#lines;
    if (this.#lines.isFlat) return { line: clamp(anchor.line + rows, start, end), row: 0 };
    if (this.#lines.rowsBefore && isTall(this.#lines, this.#height)) {
      return this.#anchorAt(this.#rowsBefore(anchor.line) + anchor.row + rows);
    }
    let line = anchor.line;
    let row = anchor.row + rows;
    while (row < 0 && line > start) {
      line--;
      row += this.#heightOf(line);
    }
    while (row > 0 && line < end && row >= this.#heightOf(line)) {
      row -= this.#heightOf(line);
      line++;
    }
    return { line, row: Math.max(0, row) };
  }
}
