// The bytes of one frame: cells, and the shortest cursor moves between them.

import type { ColorDepth } from "../ansi/color.ts";
import * as Colors from "../ansi/color.ts";
import { Encoder, MAX_COLORED_CHAR, putColoredChar } from "../ansi/encoder.ts";
import { neverWider } from "../text/graphemes.ts";
import * as Cell from "./cell.ts";
import type { Row } from "./row.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const { CLUSTER, CODE, EXTRA, SPACE, TILDE, UNSURE, WIDE, WORDS } = Cell;
const { COLOR } = Colors;

/** A coordinate of the cursor that cannot be relied on. */
export const UNKNOWN = -1;

const BACKSPACE = 0x08;
const RETURN = 0x0d;
/** The most cells that are written again, rather than moved over. */
const SHORT_GAP = 3;

function digits(value: number): number {
  if (value < 10) return 1;
  if (value < 100) return 2;
  return value < 1000 ? 3 : 4;
}

/** The length of a CSI with one parameter. */
function cost(parameter: number): number {
  return parameter === 1 ? 3 : 3 + digits(parameter);
}

/**
 * An encoder that also knows where the cursor is. It never sends CNL or CPL, which mosh lacks, nor
 * an LF without a CR, which a tty may translate.
 */
export class CellEncoder extends Encoder {
  x = UNKNOWN;
  y = UNKNOWN;
  /** Rows count from wherever an inline view starts, so only relative moves can reach them. */
  relative = false;
  /** The last row that an inline view has. Moving past it adds rows, and may scroll. */
  lastRow = 0;
  /** The last row that it is sure to have: a window that is lowered drops those below the cursor. */
  sureRow = Infinity;
  /** Whether the terminal lays text out by grapheme cluster. */
  joinsClusters = false;
  /** Added to each column. */
  left = 0;
  /** Whether {@linkcode stopWrapping} has been called in this frame. */
  #clips = false;
  #wraps = true;

  /** Starts a frame. A relative one needs the cursor's row. */
  start(depth: ColorDepth, row: number = UNKNOWN): void {
    this.begin(depth);
    this.x = UNKNOWN;
    this.y = row;
    this.relative = row !== UNKNOWN;
    this.sureRow = Infinity;
    this.left = 0;
  }

  /** Leaves the style and the modes as the frame found them. */
  finish(): void {
    this.plain();
    this.#clips = false;
    this.#setWrapping(true);
  }

  /** Until the frame is finished, what passes the right edge is lost, and takes no other row. */
  stopWrapping(): void {
    this.#clips = true;
    this.#setWrapping(false);
  }

  #setWrapping(wraps: boolean): void {
    if (wraps !== this.#wraps) this.text(wraps ? "\x1b[?7h" : "\x1b[?7l");
    this.#wraps = wraps;
  }

  moveTo(x: number, y: number): void {
    x += this.left;
    if (y !== this.y) {
      if (this.relative) this.#moveInView(y);
      else if (this.y !== UNKNOWN && this.#stepIsShorter(x, y)) this.#step(y);
      else {
        this.csi("H", y + 1, x + 1);
        this.x = x;
      }
    }
    if (x !== this.x) this.#moveAlong(x);
    this.x = x;
    this.y = y;
  }

  /** Goes up or down, in the same column. */
  #step(y: number): void {
    if (y !== this.y) this.csi(y > this.y ? "B" : "A", Math.abs(y - this.y));
    this.y = y;
  }

  #stepIsShorter(x: number, y: number): boolean {
    const vertical = cost(Math.abs(y - this.y));
    if (x === 0) return vertical + (this.x === 0 ? 0 : 1) <= cost(y + 1);
    const back = this.x - x;
    return back >= 0 && back < 3 && vertical + back < 4 + digits(y + 1) + digits(x + 1);
  }

  /** Only a line feed scrolls. A step would stop at the bottom, and the way back would be too long. */
  #moveInView(y: number): void {
    const oldRow = Math.min(y, this.lastRow);
    this.#step(Math.min(oldRow, this.sureRow));
    if (y === this.y) return;
    if (this.bg !== 0) this.plain(); // a row that scrolls in takes the background
    // VT does what LF does, but Deno cuts a write to stdout in two at the last LF.
    if (oldRow > this.y) this.text("\r" + "\v".repeat(oldRow - this.y));
    if (y > oldRow) this.text("\r\n".repeat(y - oldRow));
    this.x = 0;
    this.lastRow = Math.max(this.lastRow, y);
    this.sureRow = Math.max(this.sureRow, y);
  }

  #moveAlong(x: number): void {
    const step = x - this.x;
    const distance = Math.abs(step);
    if (x === 0) this.char(RETURN);
    else if (this.x === UNKNOWN || cost(x + 1) < cost(distance)) this.csi("G", x + 1);
    else if (step > 0 || distance > 3) this.csi(step > 0 ? "C" : "D", distance);
    else for (let count = 0; count < distance; count++) this.char(BACKSPACE);
  }

  /** Moves to a cell of `row`. A short gap is crossed by writing its text again. */
  moveToCell(row: Row, x: number, y: number): void {
    const from = this.x;
    const cells = row.cells;
    if (y !== this.y || from === UNKNOWN || x < from || x > from + SHORT_GAP || this.hasExtra) {
      return this.moveTo(x, y);
    }
    for (let at = from * WORDS; at < x * WORDS; at += WORDS) {
      const invisible = cells[at] === SPACE && this.bg <= COLOR;
      const samePen = cells[at + 2] === this.bg && (cells[at + 1] === this.fg || invisible);
      if (cells[at] > TILDE || !samePen) return this.moveTo(x, y);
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
    const next = this.x + 1;
    this.x = next === rowWidth ? UNKNOWN : next;
  }

  /**
   * Goes on from the cursor for as long as the row has ASCII words in the style in force, and they
   * differ from the `old` cells, which it updates. Returns the first column that it has not done.
   */
  words(row: Row, old: Int32Array): number {
    const { fg, bg, x: start } = this;
    const cells = row.cells;
    const last = row.width - 1;
    const bytes = this.bufferFor(last - start);
    const offset = this.length - start;
    /** The column after the last cell that had to be written. */
    let end = start;
    let x = start;
    for (; x < last && x - end <= SHORT_GAP; x++) {
      const at = Math.imul(x, WORDS);
      const glyph = cells[at];
      if (glyph > TILDE || cells[at + 1] !== fg || cells[at + 2] !== bg) break;
      const isBlank = glyph === SPACE && bg <= COLOR;
      if (isBlank && cells[at + WORDS] === SPACE) break; // erasing may be shorter
      bytes[offset + x] = glyph;
      if (old[at] !== glyph || old[at + 2] !== bg || (old[at + 1] !== fg && !isBlank)) end = x + 1;
      old[at] = glyph;
      old[at + 1] = fg;
      old[at + 2] = bg;
    }
    this.advance(end - start);
    this.x = end;
    return x;
  }

  /**
   * Like {@linkcode words}, for as long as each cell has a new background and the same attributes,
   * as in a gradient or a picture.
   */
  colors(row: Row, old: Int32Array): number {
    let { fg, bg, x, length } = this;
    if (this.depth !== 24) return x;
    const cells = row.cells;
    const last = row.width - 1;
    const view = this.viewFor((last - x) * MAX_COLORED_CHAR);
    const bytes = this.bufferFor(0);
    for (; x < last; x++) {
      const at = Math.imul(x, WORDS);
      const glyph = cells[at];
      const nextFg = cells[at + 1];
      const nextBg = cells[at + 2];
      const color = nextFg === fg ? 0 : nextFg & COLOR;
      if (glyph > CODE || ((nextFg ^ fg) | (nextBg ^ bg)) > COLOR) break;
      // A reset may be a shorter way to a default colour, and erasing to a run of blanks.
      if ((nextBg & COLOR) === 0 || (color === 0 && nextFg !== fg)) break;
      if (nextBg === bg || nextBg === old[at + 2] || nextBg === cells[at + WORDS + 2]) break;
      length = putColoredChar(view, bytes, length, color, nextBg & COLOR, glyph);
      fg = nextFg;
      bg = nextBg;
      old[at] = glyph;
      old[at + 1] = fg;
      old[at + 2] = bg;
    }
    this.advanceTo(length, fg, bg);
    this.x = x;
    return x;
  }

  /** Writes the cell that the cursor is at, and returns its width. */
  cell(row: Row, x: number): number {
    const cells = row.cells;
    const at = x * WORDS;
    const glyph = cells[at];
    const fg = cells[at + 1];
    const bg = cells[at + 2];
    const width = glyph & WIDE ? row.widthAt(x) : 1;
    if (fg !== this.fg || bg !== this.bg) this.style(fg, bg);
    if (glyph & EXTRA || this.hasExtra) this.extra(row.extraAt(x));
    if (glyph & UNSURE) this.#prepareUnsure(width, row.width - x);
    if (!(glyph & CLUSTER)) this.char(glyph & CODE);
    else if (x + width < row.width - 1) this.text(row.clusters![x]);
    else this.#clusterAtEdge(row.clusters![x], (glyph & UNSURE) !== 0, x + width === row.width);
    // After the last column the cursor waits to wrap, and terminals differ on where it then is.
    this.x = glyph & UNSURE || x + width === row.width ? UNKNOWN : this.x + width;
    return width;
  }

  /**
   * Marks near the right edge land on the wrong cell unless wrapping is on. In the last column of
   * Ghostty, which joins clusters, it must be off.
   */
  #clusterAtEdge(cluster: string, isUnsure: boolean, isLast: boolean): void {
    const fits = !isUnsure || neverWider(cluster);
    this.#setWrapping(fits && !(isLast && this.joinsClusters));
    this.text(cluster);
    this.#setWrapping(!this.#clips);
  }

  /** The terminal may draw it wider, so nothing may wrap; or narrower, so its place is blanked. */
  #prepareUnsure(width: number, room: number): void {
    this.stopWrapping();
    // Ghostty would add the rest of the cluster to a space in the last column.
    if (room <= width + 1) return this.csi("X", room);
    this.text(" ".repeat(width));
    this.csi("G", this.x + 1);
  }
}
