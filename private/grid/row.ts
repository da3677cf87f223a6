// One row of cells: three 32-bit words for each, and no objects.

import { type Extra, Pen, PLAIN, sameExtra } from "../ansi/style.ts";
import { advance, plainWidth, propertyTable, scanCluster, standIn } from "../text/graphemes.ts";
import * as Scan from "../text/properties.ts";
import * as Cell from "./cell.ts";
import { NOT_SHOWN, RecentPrints } from "./recent_prints.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const { CLUSTER, CODE, EXTRA, SPACE, LONG, TAIL, TILDE, UNSURE, WIDE, WORDS } = Cell;
const { BLOCK, BLOCK_PAIRS } = Cell;
const { FIRST_COMBINING, MAX_CLUSTER, SCAN_LENGTH, SCAN_STAND_IN, SCAN_UNSURE, SCAN_WIDTH } = Scan;

const TAB = 0x09;
/** A column shifted right by this is its word in `dirty`. */
const DIRTY_WORD = BLOCK + 5;

/** Longer text is not worth the memory. */
const LONGEST_REMEMBERED = 2048;

/** A buffer is costly to make and to keep, but one row that lives on keeps all of it. */
const ROWS_TO_A_BUFFER = 32;

function pairCount(width: number): number {
  return Math.ceil(width / (1 << BLOCK)) * BLOCK_PAIRS;
}

function dirtyWords(width: number): number {
  return (width >> DIRTY_WORD) + 1;
}

/** The bytes of a row's cells and its dirty bits, in whole pairs of words. */
function rowBytes(width: number): number {
  return (pairCount(width) + Math.ceil(dirtyWords(width) / 2)) * Float64Array.BYTES_PER_ELEMENT;
}

/** The cells that a whole row was last filled with. Copying them is quicker than writing them. */
let lastFilled = new Int32Array(0);

/** Where to go on after a run of ASCII. If a mark may follow, its base is drawn again with it. */
function resumeAt(text: string, index: number): number {
  const mayCombine = index > 0 && index < text.length && text.charCodeAt(index) >= FIRST_COMBINING;
  return mayCombine ? index - 1 : index;
}

function fillCells(cells: Int32Array, start: number, end: number, code: number, pen: Pen): void {
  const { fg, bg } = pen;
  for (let at = start * WORDS; at < end * WORDS; at += WORDS) {
    cells[at] = code;
    cells[at + 1] = fg;
    cells[at + 2] = bg;
  }
}

function filledCells(width: number, code: number, pen: Pen): Int32Array {
  if (lastFilled.length !== width * WORDS) lastFilled = new Int32Array(width * WORDS);
  const isSame = lastFilled[0] === code && lastFilled[1] === pen.fg && lastFilled[2] === pen.bg;
  if (!isSame) fillCells(lastFilled, 0, width, code, pen);
  return lastFilled;
}

/**
 * Rare things live in side arrays with a slot for each cell, so memory is bounded by the row's
 * width, with no table to collect.
 */
export class Row {
  readonly width: number;
  readonly cells: Int32Array;
  /**
   * The same words two at a time, for quick comparing, with zeros up to a whole block. No two of
   * them spell a NaN or -0.
   */
  readonly pairs: Float64Array;
  /** A bit for each block that has been written to since the renderer last looked. */
  readonly dirty: Int32Array;
  /** The renderer's hash of the row; 0 for a blank one. */
  hash = 0;
  /** Changes whenever a cell may have. */
  version = 0;
  clusters: string[] | undefined = undefined;
  extras: (Extra | undefined)[] | undefined = undefined;
  #recent: RecentPrints | undefined = undefined;
  /** What {@linkcode eraseLater} was given, and the first column that it has yet to reach. */
  #erasePen: Pen | undefined = undefined;
  #erasedTo: number;

  /** Its cells lie in `buffer`, from the byte `offset`. */
  constructor(
    width: number,
    buffer: ArrayBuffer = new ArrayBuffer(rowBytes(width)),
    offset: number = 0,
  ) {
    this.width = width;
    this.#erasedTo = width;
    this.pairs = new Float64Array(buffer, offset, pairCount(width));
    this.cells = new Int32Array(buffer, offset, width * WORDS);
    this.dirty = new Int32Array(buffer, offset + this.pairs.byteLength, dirtyWords(width));
    this.blank();
  }

  /** Whether any cell has ever held a cluster, a link or an underline colour. */
  get hasRare(): boolean {
    return this.clusters !== undefined || this.extras !== undefined;
  }

  /** Returns to how it was made. */
  blank(): void {
    this.cells.set(filledCells(this.width, SPACE, PLAIN));
    this.hash = 0;
    this.version = (this.version + 1) | 0;
  }

  /** Notes that the columns from `start` up to `end` have been written to. */
  #changed(start: number, end: number): void {
    this.version = (this.version + 1) | 0;
    this.touch(start, end);
  }

  /** Has the renderer look at the columns from `start` up to `end`. */
  touch(start: number, end: number): void {
    if (start >= end) return;
    const last = (end - 1) >> BLOCK;
    for (let block = start >> BLOCK; block <= last; block = (block | 31) + 1) {
      const fromFirst = -1 << block; // shifts count modulo 32
      const upToLast = -1 >>> Math.max(0, (block | 31) - last);
      this.dirty[block >> 5] |= fromFirst & upToLast;
    }
  }

  /** Writes one cell, unless it holds that already. */
  put(x: number, glyph: number, fg: number, bg: number): void {
    const cells = this.cells;
    const at = x * WORDS;
    const old = cells[at];
    if (old === glyph && cells[at + 1] === fg && cells[at + 2] === bg) return;
    if (old & ~glyph & (WIDE | TAIL | LONG)) this.#blankCluster(x);
    cells[at] = glyph;
    cells[at + 1] = fg;
    cells[at + 2] = bg;
    this.version = (this.version + 1) | 0;
    this.dirty[x >> DIRTY_WORD] |= 1 << (x >> BLOCK); // shifts count modulo 32
  }

  /** Like `put`, for any pen. */
  draw(x: number, code: number, pen: Pen): void {
    this.put(x, pen.extra ? this.#keep(x, code, "", pen.extra) : code, pen.fg, pen.bg);
  }

  #isTail(x: number): boolean {
    return x < this.width && (this.cells[x * WORDS] & TAIL) !== 0;
  }

  /** The first column of the cluster that covers column `x`. */
  startOf(x: number): number {
    while (x > 0 && this.#isTail(x)) x--;
    return x;
  }

  /** The columns of the cluster that starts at `x`; 0 in a further cell of a wide one. */
  widthAt(x: number): number {
    const glyph = this.cells[x * WORDS];
    if (glyph & TAIL) return 0;
    if (!(glyph & LONG)) return glyph & WIDE ? 2 : 1;
    let end = x + 1;
    while (this.#isTail(end)) end++;
    return end - x;
  }

  /** Blanks every cell of the cluster that covers column `x`. Their colours stay. */
  #blankCluster(x: number): void {
    const start = this.startOf(x);
    let end = start;
    do {
      this.cells[end * WORDS] = SPACE;
      end++;
    } while (this.#isTail(end));
    this.#changed(start, end);
  }

  /** Like `draw`, for a glyph of any width. */
  #drawGlyph(x: number, width: number, glyph: number, pen: Pen, cluster: string): void {
    if (glyph & LONG) {
      // `put` cannot tell one long cluster from another, so any other that is in the way goes first.
      const sameColumns = this.widthAt(x) === width;
      for (let column = x; column < x + width && !sameColumns; column++) {
        this.put(column, SPACE, pen.fg, pen.bg);
      }
    }
    if (glyph & CLUSTER || pen.extra) glyph = this.#keep(x, glyph, cluster, pen.extra);
    this.put(x, glyph, pen.fg, pen.bg);
    const tail = TAIL | (glyph & LONG);
    for (let column = x + 1; column < x + width; column++) this.put(column, tail, pen.fg, pen.bg);
  }

  /** Stores a cell's rare parts, and returns its glyph word. */
  #keep(x: number, glyph: number, cluster: string, extra: Extra | undefined): number {
    if (glyph & CLUSTER && this.clusters?.[x] !== cluster) {
      this.clusters ??= new Array(this.width).fill("");
      this.clusters[x] = cluster;
      this.#changed(x, x + 1);
    }
    if (extra && this.extras?.[x] !== extra) {
      this.extras ??= new Array(this.width).fill(undefined);
      this.extras[x] = extra;
      this.#changed(x, x + 1);
    }
    return extra ? glyph | EXTRA : glyph & ~EXTRA;
  }

  /** Fills columns with one narrow glyph. */
  fill(start: number, end: number, code: number, pen: Pen): void {
    if (pen.extra) {
      for (let x = start; x < end; x++) this.draw(x, code, pen);
      return;
    }
    if (start >= end) return;
    this.#cutAt(start);
    this.#cutAt(end);
    if (end - start === this.width) this.cells.set(filledCells(this.width, code, pen));
    else fillCells(this.cells, start, end, code, pen);
    this.#changed(start, end);
  }

  /**
   * Puts off erasing the row, if it remembers prints: a program that clears mostly makes them again.
   * Returns whether it did. Nothing but `printLong` may then be used before {@linkcode settle}.
   */
  eraseLater(pen: Pen): boolean {
    if (pen.extra || !this.#recent?.hasAny(this.version)) return false;
    this.#erasePen ??= new Pen();
    this.#erasePen.merge(PLAIN, pen);
    this.#erasedTo = 0;
    return true;
  }

  /** Erases what {@linkcode eraseLater} has left. */
  settle(): void {
    if (this.#erasedTo < this.width) this.#eraseUpTo(this.width);
  }

  #eraseUpTo(end: number): void {
    const start = this.#erasedTo;
    const recent = this.#recent!;
    const remembers = recent.hasAny(this.version);
    this.#erasedTo = end;
    this.fill(start, end, SPACE, this.#erasePen!);
    if (remembers) recent.forget(this.version, start, end);
  }

  /** Blanks a cluster that lies on both sides of the left edge of column `x`. */
  #cutAt(x: number): void {
    if (this.#isTail(x)) this.#blankCluster(x);
  }

  /**
   * Draws text from column `x`, clipped to the columns from `left` up to `right`, and returns the
   * column after it. Tab stops count from `origin`.
   */
  print(x: number, text: string, pen: Pen, left: number, right: number, origin: number): number {
    if (text.length === 1 && x >= left && x < right && pen.extra === undefined) {
      const code = text.charCodeAt(0);
      if (code >= SPACE && code <= TILDE) {
        this.put(x, code, pen.fg, pen.bg);
        return x + 1;
      }
    }
    return this.#printRun(x, text, pen, left, right, origin);
  }

  /**
   * Like `print`, for long text that starts inside the clip. It does nothing if the row shows that
   * already, and copies the cells if the row `below` does, as it will when lines scroll.
   */
  printLong(x: number, text: string, pen: Pen, right: number, origin: number, below: Row): number {
    if (pen.extra || text.length > LONGEST_REMEMBERED) {
      this.settle();
      return this.print(x, text, pen, x, right, origin);
    }
    // Prints that go from left to right need only the gaps between them erased.
    if (x < this.#erasedTo) this.settle();
    else if (x > this.#erasedTo) this.#eraseUpTo(x);
    const end = this.#printOnce(x, text, pen, right, origin, below);
    this.#erasedTo = Math.max(this.#erasedTo, Math.min(end, right));
    return end;
  }

  #printOnce(x: number, text: string, pen: Pen, right: number, origin: number, below: Row): number {
    this.#recent ??= new RecentPrints();
    let end = this.#endOfShown(x, text, pen, origin);
    if (end <= right) return end;
    end = below.#endOfShown(x, text, pen, origin);
    if (end <= right) this.copy(x, below, x, end - x);
    else end = this.#overwrite(x, text, pen, right, origin);
    if (end > x && end <= right) this.#recent.add(this.version, x, end, text, pen, origin);
    return end;
  }

  #endOfShown(x: number, text: string, pen: Pen, origin: number): number {
    return this.#recent?.endOf(this.version, x, text, pen, origin) ?? NOT_SHOWN;
  }

  #overwrite(x: number, text: string, pen: Pen, right: number, origin: number): number {
    const index = resumeAt(text, this.#writeAscii(x, text, right, pen.fg, pen.bg));
    if (index === text.length) return x + index;
    return this.#printClusters(x + index, text, index, pen, x, right, origin);
  }

  #printRun(
    x: number,
    text: string,
    pen: Pen,
    left: number,
    right: number,
    origin: number,
  ): number {
    let index = 0;
    if (x >= left && pen.extra === undefined) {
      index = this.#putAscii(x, text, right, pen.fg, pen.bg);
      if (index === text.length) return x + index;
      index = resumeAt(text, index);
    }
    return this.#printClusters(x + index, text, index, pen, left, right, origin);
  }

  /** Draws the printable ASCII that a text starts with, with no segmenting, and returns its length. */
  #putAscii(x: number, text: string, right: number, fg: number, bg: number): number {
    const room = Math.min(text.length, right - x);
    const cells = this.cells;
    let index = 0;
    let changed = false;
    for (; index < room; index++) {
      const at = Math.imul(x + index, WORDS); // spares V8 a check for overflow
      const code = text.charCodeAt(index);
      const old = cells[at];
      if (code < SPACE || code > TILDE) break;
      if (old === code && cells[at + 1] === fg && cells[at + 2] === bg) continue;
      if (old & (WIDE | TAIL)) this.#blankCluster(x + index);
      cells[at] = code;
      cells[at + 1] = fg;
      cells[at + 2] = bg;
      changed = true;
    }
    if (changed) this.#changed(x, x + index);
    return index;
  }

  /** The same, without looking at the cells: long text that they held would have been remembered. */
  #writeAscii(x: number, text: string, right: number, fg: number, bg: number): number {
    const first = text.charCodeAt(0);
    if (first < SPACE || first > TILDE) return 0;
    const room = Math.min(text.length, right - x);
    const cells = this.cells;
    this.#cutAt(x);
    let index = 0;
    for (; index < room; index++) {
      const code = text.charCodeAt(index);
      if (code < SPACE || code > TILDE) break;
      const at = Math.imul(x + index, WORDS);
      cells[at] = code;
      cells[at + 1] = fg;
      cells[at + 2] = bg;
    }
    this.#changed(x, this.#blankTails(x + index));
    return index;
  }

  /** Blanks the rest of a cluster that has lost its first cell, and returns the column after it. */
  #blankTails(x: number): number {
    for (; this.#isTail(x); x++) this.cells[x * WORDS] = SPACE;
    return x;
  }

  #printClusters(
    x: number,
    text: string,
    index: number,
    pen: Pen,
    left: number,
    right: number,
    origin: number,
  ): number {
    if (index === text.length) return x;
    const { fg, bg, extra } = pen;
    const last = text.length - 1;
    const table = propertyTable();
    let code = text.charCodeAt(index);
    while (index <= last) {
      const next = index < last ? text.charCodeAt(index + 1) : SPACE;
      const ascii = code >= SPACE && code <= TILDE && next < FIRST_COMBINING;
      const width = ascii ? 1 : plainWidth(table, code, next);
      if (width > 0 && x >= left && x + width <= right && extra === undefined) {
        this.put(x, width === 2 ? WIDE | code : code, fg, bg);
        if (width === 2) this.put(x + 1, TAIL, fg, bg);
        x += width;
        index++;
        code = next;
        continue;
      }
      const scan = scanCluster(text, index);
      const end = x + advance(text, index, scan, x - origin);
      if (code === TAB || x < left || end > right) {
        this.fill(Math.max(x, left), Math.min(end, right), SPACE, pen);
      } else if (end > x) {
        this.#drawCluster(x, text, index, scan, pen);
      }
      x = end;
      index += scan >> SCAN_LENGTH;
      code = index <= last ? text.charCodeAt(index) : SPACE;
    }
    return x;
  }

  #drawCluster(x: number, text: string, index: number, scan: number, pen: Pen): void {
    const code = text.codePointAt(index)!;
    const length = scan >> SCAN_LENGTH;
    const width = scan & SCAN_WIDTH;
    let flags = scan & SCAN_UNSURE ? UNSURE : 0;
    if (width > 1) flags |= WIDE;
    if (width > 2) flags |= LONG;
    const oneCodePoint = length === (code > 0xffff ? 2 : 1);
    if (oneCodePoint && !(scan & SCAN_STAND_IN)) {
      this.#drawGlyph(x, width, flags | code, pen, "");
      return;
    }
    let cluster = text.slice(index, index + Math.min(length, MAX_CLUSTER));
    if (length > MAX_CLUSTER) cluster = cluster.replace(/[\ud800-\udbff]$/, "");
    if (scan & SCAN_STAND_IN) cluster = standIn(cluster);
    let hash = 0;
    for (let at = 0; at < cluster.length; at++) hash = (hash * 31 + cluster.charCodeAt(at)) & CODE;
    this.#drawGlyph(x, width, flags | CLUSTER | hash, pen, cluster);
  }

  /** Lays a pen over the style of each cell that starts in these columns. */
  restyle(start: number, end: number, over: Pen, scratch: Pen): void {
    for (let x = start; x < end; x++) {
      const at = x * WORDS;
      const glyph = this.cells[at];
      if (glyph & TAIL) continue;
      scratch.fg = this.cells[at + 1];
      scratch.bg = this.cells[at + 2];
      scratch.extra = this.extraAt(x);
      this.#drawGlyph(x, this.widthAt(x), glyph, scratch.merge(scratch, over), this.textAt(x));
    }
  }

  /** Copies `count` cells of another row to column `x`. A wide cell cut by an edge is blanked. */
  copy(x: number, source: Row, from: number, count: number): void {
    if (count <= 0) return;
    const cells = this.cells;
    const end = x + count;
    this.#cutAt(x);
    this.#cutAt(end);
    const whole = count === source.width;
    const words = whole
      ? source.cells
      : source.cells.subarray(from * WORDS, (from + count) * WORDS);
    cells.set(words, x * WORDS);
    this.#blankTails(x);
    if (source.#isTail(from + count)) this.#blankCluster(end - 1);
    this.#changed(x, end);
    if (!source.hasRare) return;
    for (let offset = 0; offset < count; offset++) this.copyRare(x + offset, source, from + offset);
  }

  /** Completes a cell whose words have been copied. */
  copyRare(x: number, source: Row, from: number): void {
    const glyph = this.cells[x * WORDS];
    if (glyph & (CLUSTER | EXTRA)) this.#keep(x, glyph, source.textAt(from), source.extraAt(from));
  }

  /** Whether two cells whose words are equal have the same rare parts too. */
  sameRare(x: number, other: Row): boolean {
    const glyph = this.cells[x * WORDS];
    if (glyph & CLUSTER && this.clusters![x] !== other.clusters![x]) return false;
    return !(glyph & EXTRA) || sameExtra(this.extras![x], other.extras![x]);
  }

  /** A cell's text: `""` in a further cell of a wide cluster. */
  textAt(x: number): string {
    const glyph = this.cells[x * WORDS];
    if (glyph & CLUSTER) return this.clusters![x];
    return glyph & TAIL ? "" : String.fromCodePoint(glyph & CODE);
  }

  /** A cell's link and underline colour. A wide cluster has them in its first cell. */
  extraAt(x: number): Extra | undefined {
    return this.cells[x * WORDS] & EXTRA ? this.extras![x] : undefined;
  }

  /** The column after the last cell that shows anything. */
  inkEnd(): number {
    let x = this.width;
    while (x > 0 && this.cells[(x - 1) * WORDS] === SPACE && this.cells[x * WORDS - 1] === 0) x--;
    return x;
  }

  toString(): string {
    let text = "";
    for (let x = 0; x < this.width; x++) text += this.textAt(x);
    let end = text.length;
    while (text[end - 1] === " ") end--;
    return text.slice(0, end);
  }
}

/** Blank rows. */
export function blankRows(width: number, height: number): Row[] {
  const bytes = rowBytes(width);
  const rows: Row[] = [];
  for (let y = 0; y < height; y += ROWS_TO_A_BUFFER) {
    const count = Math.min(ROWS_TO_A_BUFFER, height - y);
    const buffer = new ArrayBuffer(bytes * count);
    for (let rank = 0; rank < count; rank++) rows.push(new Row(width, buffer, rank * bytes));
  }
  return rows;
}
