// The bytes of one frame: cells, and the shortest cursor moves between them.

import { COLOR, type ColorDepth } from "../ansi/color.ts";
import { Encoder } from "../ansi/encoder.ts";
import * as Cell from "./cell.ts";
import type { Row } from "./row.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const { CLUSTER, CODE, EXTRA, SPACE, UNSURE, WIDE, WORDS } = Cell;

/** A coordinate of the cursor that cannot be relied on. */
export const UNKNOWN = -1;

const BACKSPACE = 0x08, RETURN = 0x0d;

function digits(value: number): number {
  return value < 10 ? 1 : value < 100 ? 2 : value < 1000 ? 3 : 4;
}

/** The length of a CSI with one parameter. */
function cost(parameter: number): number {
  return parameter === 1 ? 3 : 3 + digits(parameter);
}

/** An encoder that also knows where the cursor is. It sends no LF, which a tty may translate. */
export class CellEncoder extends Encoder {
  x = UNKNOWN;
  y = UNKNOWN;
  /** Rows count from wherever an inline view starts, so only relative moves can reach them. */
  relative = false;
  /** Added to each column. */
  left = 0;
  #wraps = true;

  /** Starts a frame. A relative one needs the cursor's row. */
  start(depth: ColorDepth, row: number = UNKNOWN): void {
    this.begin(depth);
    this.x = UNKNOWN;
    this.y = row;
    this.relative = row !== UNKNOWN;
    this.left = 0;
  }

  /** Leaves the style and the modes as the frame found them. */
  finish(): void {
    this.plain();
    if (!this.#wraps) this.text("\x1b[?7h");
    this.#wraps = true;
  }

  moveTo(x: number, y: number): void {
    x += this.left;
    const down = y - this.y;
    if (down === 0) {
      if (x !== this.x) this.#moveAlong(x);
    } else if (this.y !== UNKNOWN && x === 0 && (this.relative || down > 0 && down <= y)) {
      this.csi(down > 0 ? "E" : "F", Math.abs(down));
    } else if (this.relative || this.y !== UNKNOWN && this.#stepIsShorter(x, y, down)) {
      this.csi(down > 0 ? "B" : "A", Math.abs(down));
      if (x !== this.x) this.#moveAlong(x);
    } else this.csi("H", y + 1, x + 1);
    this.x = x;
    this.y = y;
  }

  #stepIsShorter(x: number, y: number, down: number): boolean {
    const back = this.x - x;
    return back >= 0 && back < 3 &&
      cost(Math.abs(down)) + back < 4 + digits(y + 1) + digits(x + 1) && x > 0;
  }

  #moveAlong(x: number): void {
    const step = x - this.x, distance = Math.abs(step);
    if (x === 0) this.char(RETURN);
    else if (this.x === UNKNOWN || cost(x + 1) < cost(distance)) this.csi("G", x + 1);
    else if (step > 0 || distance > 3) this.csi(step > 0 ? "C" : "D", distance);
    else for (let count = 0; count < distance; count++) this.char(BACKSPACE);
  }

  /** Moves to a cell of `row`. A short gap is crossed by writing its text again. */
  moveToCell(row: Row, x: number, y: number): void {
    const from = this.x, cells = row.cells;
    if (y !== this.y || from === UNKNOWN || x < from || x > from + 3 || this.hasExtra) {
      return this.moveTo(x, y);
    }
    for (let at = from * WORDS; at < x * WORDS; at += WORDS) {
      const invisible = cells[at] === SPACE && this.bg <= COLOR;
      if (
        cells[at] > 0x7e || cells[at + 2] !== this.bg || cells[at + 1] !== this.fg && !invisible
      ) {
        return this.moveTo(x, y);
      }
    }
    for (; this.x < x; this.x++) this.char(cells[this.x * WORDS]);
  }

  /** Takes on a background for blanks. The text's colour does not show there, so it may stay. */
  blankStyle(bg: number): void {
    if (this.hasExtra) this.extra(undefined);
    if (bg !== this.bg) this.style(bg === 0 ? 0 : this.fg, bg);
  }

  /** Writes a narrow code point at the cursor, with no link. The common case of {@linkcode cell}. */
  plainCell(code: number, fg: number, bg: number, rowWidth: number): void {
    if (fg !== this.fg || bg !== this.bg) this.style(fg, bg);
    this.char(code);
    if (++this.x === rowWidth) this.x = UNKNOWN;
  }

  /** Writes the cell that the cursor is at, and returns its width. */
  cell(row: Row, x: number): number {
    const cells = row.cells, at = x * WORDS, glyph = cells[at];
    const fg = cells[at + 1], bg = cells[at + 2], width = glyph & WIDE ? 2 : 1;
    if (fg !== this.fg || bg !== this.bg) this.style(fg, bg);
    if (glyph & EXTRA || this.hasExtra) this.extra(row.extraAt(x));
    if (glyph & UNSURE) this.#prepareUnsure(width);
    if (glyph & CLUSTER) this.text(row.clusters![x]);
    else this.char(glyph & CODE);
    // After the last column the cursor waits to wrap, and terminals differ on where it then is.
    this.x = glyph & UNSURE || x + width === row.width ? UNKNOWN : this.x + width;
    return width;
  }

  /** The terminal may draw it wider, so nothing may wrap; or narrower, so its place is blanked. */
  #prepareUnsure(width: number): void {
    if (this.#wraps) this.text("\x1b[?7l");
    this.#wraps = false;
    this.text(width === 2 ? "  " : " ");
    this.csi("G", this.x + 1);
  }
}
