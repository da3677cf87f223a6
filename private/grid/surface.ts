// A clipped rectangle of a grid of rows: what a window, or a view of one, draws on.

import type { Pen } from "../ansi/style.ts";
import { checkSize, type Rect, type Size } from "../common/geometry.ts";
import { SPACE, WORDS } from "./cell.ts";
import { blankRows, Row } from "./row.ts";

/** The rows that a window and its views share. */
export class Grid {
  /** Told of each drawing call, by a screen that redraws by itself. */
  onDraw: (() => void) | undefined = undefined;
  /** The rows as they lie. Some may have put off being erased. */
  unsettled: Row[] = [];
  #isErasing = false;

  /** The rows, with all erasing done. */
  get rows(): Row[] {
    if (this.#isErasing) this.#settle();
    return this.unsettled;
  }

  #settle(): void {
    for (const row of this.unsettled) row.settle();
    this.#isErasing = false;
  }

  /** Erases every row, at the latest when it is next looked at. */
  erase(pen: Pen): void {
    for (const row of this.rows) {
      if (row.eraseLater(pen)) this.#isErasing = true;
      else row.fill(0, row.width, SPACE, pen);
    }
    this.onDraw?.();
  }
}

const UNBOUNDED = 1 << 30;
/** Shorter text is quicker to print again than to look for. */
const LONG_TEXT = 24;

/** Takes what is drawn outside the clip, so that text is measured there all the same. */
const NOWHERE = new Row(0);

/** Takes coordinates of its own, and touches no cell outside its clip. */
export class Surface {
  readonly grid: Grid;
  width = 0;
  height = 0;
  readonly #parent: Surface | undefined;
  // The origin and the clip, in the grid's coordinates.
  readonly #x: number;
  readonly #y: number;
  readonly #left: number;
  readonly #top: number;
  #right = 0;
  #bottom = 0;

  /** A new grid or, with `parent`, the part of that one's that starts at `x`, `y`. */
  constructor(size: Size, parent?: Surface, x: number = 0, y: number = 0) {
    this.#parent = parent;
    this.grid = parent?.grid ?? new Grid();
    this.#x = parent ? parent.#x + x : 0;
    this.#y = parent ? parent.#y + y : 0;
    this.#left = parent ? Math.max(this.#x, parent.#left) : 0;
    this.#top = parent ? Math.max(this.#y, parent.#top) : 0;
    this.resize(size);
  }

  get isView(): boolean {
    return this.#parent !== undefined;
  }

  /** The part that is not clipped. */
  get visible(): Rect {
    const { rows } = this.grid;
    const right = Math.min(this.#right, rows[0]?.width ?? 0);
    const bottom = Math.min(this.#bottom, rows.length);
    return {
      x: this.#left - this.#x,
      y: this.#top - this.#y,
      width: Math.max(0, right - this.#left),
      height: Math.max(0, bottom - this.#top),
    };
  }

  /** Keeps the cells that still fit. */
  resize({ width, height }: Size): void {
    const parent = this.#parent;
    if (!parent) {
      const old = this.grid.rows;
      const kept = Math.min(width, this.width);
      this.grid.unsettled = blankRows(width, height);
      old.slice(0, height).forEach((row, y) => this.grid.rows[y].copy(0, row, 0, kept));
    }
    this.width = width;
    this.height = height;
    this.#right = parent ? Math.min(this.#x + width, parent.#right) : UNBOUNDED;
    this.#bottom = parent ? Math.min(this.#y + height, parent.#bottom) : UNBOUNDED;
    this.grid.onDraw?.();
  }

  /** The row of the grid that holds row `y`; one with no cells outside the clip. */
  row(y: number): Row {
    const row = this.#unsettledRow(y);
    row.settle();
    return row;
  }

  #unsettledRow(y: number): Row {
    const rows = this.grid.unsettled;
    y += this.#y;
    return y >= this.#top && y < this.#bottom && y < rows.length ? rows[y] : NOWHERE;
  }

  /** Draws text and returns the column after it. Tab stops count from `origin`. */
  print(x: number, y: number, text: string, pen: Pen, origin: number): number {
    const row = this.#unsettledRow(y);
    const shift = this.#x;
    const right = Math.min(this.#right, row.width);
    this.grid.onDraw?.();
    const start = x + shift;
    const isLong = text.length >= LONG_TEXT && start >= this.#left && start < right;
    if (isLong) {
      const below = this.#unsettledRow(y + 1);
      return row.printLong(start, text, pen, right, origin + shift, below) - shift;
    }
    row.settle();
    return row.print(start, text, pen, this.#left, right, origin + shift) - shift;
  }

  /** Fills a rectangle with one narrow code point. */
  fill(x: number, y: number, width: number, height: number, code: number, pen: Pen): void {
    const rows = this.grid.rows;
    const end = Math.min(this.#bottom, rows.length, this.#y + y + height);
    const left = Math.max(this.#left, this.#x + x);
    const right = Math.min(this.#right, this.#x + x + width, rows[0]?.width ?? 0);
    for (let at = Math.max(this.#top, this.#y + y); at < end; at++) {
      rows[at].fill(left, right, code, pen);
    }
    this.grid.onDraw?.();
  }

  /** Draws a border's eight narrow characters, given row by row, on the outermost cells. */
  outline(line: string, pen: Pen): void {
    const rows = this.grid.rows;
    const left = this.#x;
    const right = left + this.width - 1;
    const last = this.#y + this.height - 1;
    const from = this.#left;
    const to = Math.min(this.#right, rows[0]?.width ?? 0);
    const end = Math.min(this.#bottom, rows.length);
    const leftSide = line.charCodeAt(3);
    const rightSide = line.charCodeAt(4);
    for (let y = this.#top; y < end; y++) {
      const row = rows[y];
      let before = leftSide;
      let after = rightSide;
      if (y === last || y === this.#y) {
        const first = y === last ? 5 : 0;
        before = line.charCodeAt(first);
        after = line.charCodeAt(first + 2);
        row.fill(Math.max(from, left + 1), Math.min(to, right), line.charCodeAt(first + 1), pen);
      }
      if (left >= from && left < to) row.draw(left, before, pen);
      if (right >= from && right < to) row.draw(right, after, pen);
    }
    this.grid.onDraw?.();
  }

  /** Calls `action` for the part of each row from `top` up to `bottom` that is in the clip. */
  each(
    top: number,
    bottom: number,
    action: (row: Row, left: number, right: number, y: number) => void,
  ): void {
    const rows = this.grid.rows;
    const end = Math.min(this.#bottom, rows.length, bottom + this.#y);
    for (let y = Math.max(this.#top, top + this.#y); y < end; y++) {
      action(rows[y], this.#left, Math.min(this.#right, rows[y].width), y - this.#y);
    }
    this.grid.onDraw?.();
  }

  /** The row and the column of the grid that hold a cell, if it is in the clip. */
  locate(x: number, y: number): [Row, number] | undefined {
    const row = this.row(y);
    const column = x + this.#x;
    const isInClip = column >= this.#left && column < Math.min(this.#right, row.width);
    return isInClip ? [row, column] : undefined;
  }

  /**
   * Copies a surface of another grid to `x`, `y`. With `clear`, spaces on that background word or
   * on none are left out.
   */
  copy(source: Surface, x: number, y: number, clear?: number): void {
    const offset = this.#x + x - source.#x;
    const rows = this.grid.rows;
    const top = this.#y + y;
    const bottom = Math.min(this.#bottom, rows.length, top + source.height);
    for (let at = Math.max(this.#top, top); at < bottom; at++) {
      const row = rows[at];
      const from = source.row(at - top);
      const start = Math.max(source.#left, this.#left - offset);
      const end = Math.min(source.#right, from.width, Math.min(this.#right, row.width) - offset);
      if (clear === undefined) row.copy(start + offset, from, start, end - start);
      else copyInk(row, offset, from, start, end, clear);
    }
    this.grid.onDraw?.();
  }

  /** Moves the rows from `top` on up by `count`, or down if negative. Vacated rows keep stale cells. */
  shiftRows(top: number, count: number): void {
    const rows = this.grid.rows;
    if (!this.#parent) {
      // Whole rows change places, which copies no cells.
      const part = rows.slice(top);
      const cut = (count % part.length + part.length) % part.length;
      [...part.slice(cut), ...part.slice(0, cut)].forEach((row, index) => {
        row.touch(0, row.width);
        rows[top + index] = row;
      });
      return;
    }
    // A view may be far taller than what shows of it.
    const first = Math.max(top, this.#top - this.#y);
    const end = Math.min(this.#bottom, rows.length) - this.#y;
    for (let step = 0; step < end - first - Math.abs(count); step++) {
      const y = count > 0 ? first + step : end - 1 - step;
      this.copyRow(y, y + count, this.width);
    }
  }

  /** Gives row `y` the first `width` cells of row `from`, if both are in the clip. */
  copyRow(y: number, from: number, width: number): void {
    const row = this.row(y);
    const source = this.row(from);
    const right = Math.min(this.#x + width, this.#right, row.width, source.width);
    row.copy(this.#left, source, this.#left, right - this.#left);
    this.grid.onDraw?.();
  }

  /** A grid of its own with the same cells. */
  clone(): Surface {
    const clone = new Surface(checkSize(this));
    clone.copy(this, 0, 0);
    return clone;
  }
}

/** Copies the runs of cells that are not clear, `offset` columns to the right. */
function copyInk(
  to: Row,
  offset: number,
  from: Row,
  start: number,
  end: number,
  clear: number,
): void {
  let run = start;
  for (let column = start; column <= end; column++) {
    if (column < end && !isClear(from, column, clear)) continue;
    to.copy(run + offset, from, run, column - run);
    run = column + 1;
  }
}

function isClear({ cells }: Row, x: number, clear: number): boolean {
  const bg = cells[x * WORDS + 2];
  return cells[x * WORDS] === SPACE && (bg === 0 || bg === clear);
}
