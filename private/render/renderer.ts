// The diff: from what the terminal shows to what it should show.

import * as Colors from "../ansi/color.ts";
import * as Cell from "../grid/cell.ts";
import { type CellEncoder, UNKNOWN } from "../grid/cell_encoder.ts";
import { blankRows, type Row } from "../grid/row.ts";
import type { Tile } from "./images.ts";
import { bestScroll, type Scroll } from "./moved_rows.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const { CLUSTER, CODE, EXTRA, SPACE, BLOCK, BLOCK_PAIRS, TAIL, TILDE, UNSURE, WORDS } = Cell;
const { COLOR } = Colors;

const RARE = CLUSTER | EXTRA;
/** Matches no cell: what the terminal shows there is not known. */
const DAMAGED = 0;
/** The fewest blanks for which erasing to the row's end is shorter than spaces. */
const ERASE_TO_END = 4;
/** The same, for erasing within the row. */
const ERASE_WITHIN = 9;
/** The most scrolls in one frame. */
const MAX_SCROLLS = 4;

/** An odd multiplier for each block, so that a row's hash can be updated block by block. */
const WEIGHTS = new Int32Array(256);
for (let x = 0; x < WEIGHTS.length; x++) {
  const mixed = Math.imul(x + 1, 0x9e3779b1);
  WEIGHTS[x] = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) | 1;
}

/** Holds a copy of what the terminal shows, and writes the difference to a frame. */
export class Renderer {
  /** What the terminal shows. */
  shown: Row[] = [];
  /** Whether erasing fills with the current background. */
  colorErase = false;
  /** Whether rows may be moved into place. Images would stay behind. */
  mayScroll = true;
  /** The cells of images that have been painted blank, as `y * width + x`. The caller empties it. */
  readonly paintedTiles: number[] = [];
  #changes = new Int32Array(0);
  #source: readonly Row[] | undefined;

  /** The terminal's area has this size now. Rows that are new, or all after `cleared`, are blank. */
  resize(width: number, height: number, cleared: boolean): void {
    const kept = cleared ? [] : this.shown.slice(0, height);
    this.shown = [...kept, ...blankRows(width, height - kept.length)];
    this.#changes = new Int32Array(height);
    this.#source = undefined;
  }

  /** The first rows are no longer part of the area. */
  dropRows(count: number): void {
    if (count === 0) return;
    this.shown = this.shown.slice(count);
    this.#source = undefined;
  }

  /** Narrows each row's dirty blocks to those that differ, and returns about how many cells do. */
  compare(rows: readonly Row[]): number {
    let total = 0;
    for (let y = 0; y < rows.length; y++) {
      const row = rows[y];
      if (rows !== this.#source) row.touch(0, row.width);
      const changes = compareRow(row, this.shown[y]);
      this.#changes[y] = changes;
      total += changes;
    }
    this.#source = rows;
    return total;
  }

  /** How many cells of a row {@linkcode compare} found to differ. */
  changesIn(y: number): number {
    return this.#changes[y];
  }

  /**
   * After {@linkcode compare}, moves rows that the terminal shows higher or lower into place. With
   * `spareFirstRow`, no line is deleted there: on a terminal's first row, some would keep it in the
   * scrollback.
   */
  scroll(
    rows: readonly Row[],
    encoder: CellEncoder,
    spareFirstRow: boolean,
    onScroll?: (scroll: Scroll) => void,
  ): void {
    if (!this.mayScroll) return;
    for (let scrolls = 0; scrolls < MAX_SCROLLS; scrolls++) {
      let scroll = bestScroll(rows, this.shown, this.#changes);
      if (scroll && spareFirstRow) scroll = sparingFirstRow(scroll);
      if (!scroll) return;
      if (encoder.relative) scrollInView(scroll, rows.length, encoder);
      else scrollOnScreen(scroll, rows.length, encoder);
      this.#noteScroll(rows, scroll);
      onScroll?.(scroll);
    }
  }

  /** After {@linkcode compare}: the terminal's row `y` has been made blank. */
  noteBlank(rows: readonly Row[], y: number): void {
    this.shown[y].blank();
    this.#compareWhole(rows, y);
  }

  /** Writes the cells that differ. */
  paint(rows: readonly Row[], encoder: CellEncoder): void {
    for (let y = 0; y < rows.length; y++) {
      if (this.#changes[y] > 0) this.#paintRow(rows[y], this.shown[y], y, encoder);
    }
  }

  #compareWhole(rows: readonly Row[], y: number): void {
    const row = rows[y];
    const shown = this.shown[y];
    if (row.hash === shown.hash && !row.hasRare && sameWords(row.pairs, shown.pairs)) {
      for (let word = 0; word < row.dirty.length; word++) row.dirty[word] = 0;
      this.#changes[y] = 0;
      return;
    }
    row.touch(0, row.width);
    this.#changes[y] = compareRow(row, shown);
  }

  #noteScroll(rows: readonly Row[], { top, bottom, count }: Scroll): void {
    const distance = Math.abs(count);
    const vacated = this.shown.splice(count > 0 ? top : bottom + 1 - distance, distance);
    for (const row of vacated) row.blank();
    this.shown.splice(count > 0 ? bottom + 1 - distance : top, 0, ...vacated);
    for (let y = top; y <= bottom; y++) this.#compareWhole(rows, y);
  }

  #paintRow(row: Row, shown: Row, y: number, encoder: CellEncoder): void {
    const { cells, dirty } = row;
    const old = shown.cells;
    let x = 0;
    let word = 0;
    // Painting a cluster may mark later blocks, so each word is read again until it is empty.
    while (word < dirty.length) {
      if (dirty[word] === 0) {
        word++;
        continue;
      }
      const start = firstBlock(word, dirty[word]);
      const end = Math.min(row.width, start + (1 << BLOCK));
      dirty[word] &= dirty[word] - 1; // clears the lowest bit
      x = Math.max(x, start);
      while (x < end) {
        const at = x * WORDS;
        const glyph = cells[at];
        const fg = cells[at + 1];
        const bg = cells[at + 2];
        const same = glyph === old[at] && fg === old[at + 1] && bg === old[at + 2];
        if (same && (!(glyph & RARE) || row.sameRare(x, shown))) x++;
        else if (glyph === SPACE && bg <= COLOR && inBlanks(cells, old, at)) {
          x = this.#paintBlanks(row, shown, x, y, encoder);
        } else {
          old[at] = glyph;
          old[at + 1] = fg;
          old[at + 2] = bg;
          if (!(glyph & TAIL)) {
            if (x !== encoder.x || y !== encoder.y) encoder.moveToCell(row, x, y);
            if (glyph <= CODE && !encoder.hasExtra) {
              encoder.plainCell(glyph, fg, bg, row.width);
              if (x + 1 < row.width) {
                x = paintRun(row, old, x + 1, encoder);
                continue;
              }
            } else this.#paintRare(row, shown, x, y, encoder);
          }
          x++;
        }
      }
    }
    shown.hash = row.hash;
  }

  #paintRare(row: Row, shown: Row, x: number, y: number, encoder: CellEncoder): void {
    const tile = row.extraAt(x)?.tile as Tile | undefined;
    if (tile === undefined) return paintSpecial(row, shown, x, encoder);
    encoder.blankStyle(tile.background);
    encoder.plainCell(SPACE, encoder.fg, tile.background, row.width);
    shown.copyRare(x, row, x);
    this.paintedTiles.push(y * row.width + x);
  }

  /** Paints blanks from `x` with spaces or by erasing, and returns the column after those painted. */
  #paintBlanks(row: Row, shown: Row, x: number, y: number, encoder: CellEncoder): number {
    const cells = row.cells;
    const old = shown.cells;
    const bg = cells[x * WORDS + 2];
    let end = x + 1;
    if (old[x * WORDS] !== SPACE || old[x * WORDS + 2] !== bg) {
      /** Where the blanks end. */
      let run = end;
      /** How many of them reach to the last that is not yet shown. */
      let needed = 1;
      while (run < row.width && cells[run * WORDS] === SPACE && cells[run * WORDS + 2] === bg) {
        if (old[run * WORDS] !== SPACE || old[run * WORDS + 2] !== bg) needed = run + 1 - x;
        run++;
      }
      if (x !== encoder.x || y !== encoder.y) encoder.moveToCell(row, x, y);
      encoder.blankStyle(bg);
      const erases = bg === 0 || this.colorErase;
      // Inline rows never end in spaces, which a narrowed terminal would wrap.
      if (erases && run === row.width && (needed >= ERASE_TO_END || encoder.relative)) {
        encoder.csi("K");
        end = run;
      } else if (erases && needed >= ERASE_WITHIN) {
        encoder.csi("X", needed);
        end = run;
      } else {
        if (!erases) end = x + needed;
        for (let count = x; count < end; count++) encoder.char(SPACE);
        encoder.x = end === row.width ? UNKNOWN : end;
      }
    }
    for (let at = x * WORDS; at < end * WORDS; at++) old[at] = cells[at];
    return end;
  }
}

/** Deleting and inserting lines works where SU and SD do not. */
function scrollOnScreen({ top, bottom, count }: Scroll, height: number, out: CellEncoder): void {
  const needsRegion = bottom < height - 1;
  if (needsRegion) out.csi("r", top + 1, bottom + 1);
  out.csi("H", top + 1);
  out.csi(count > 0 ? "M" : "L", Math.abs(count));
  if (needsRegion) out.csi("r");
  out.x = UNKNOWN;
  out.y = UNKNOWN;
}

/** An inline view cannot name a region. It deletes lines, then inserts as many at the other end. */
function scrollInView({ top, bottom, count }: Scroll, height: number, out: CellEncoder): void {
  const distance = Math.abs(count);
  const lastRows = bottom + 1 - distance;
  out.moveTo(0, count > 0 ? top : lastRows);
  out.csi("M", distance);
  if (count > 0 && bottom === height - 1) return; // blank rows have come up from below
  out.moveTo(0, count > 0 ? lastRows : top);
  out.csi("L", distance);
}

function sparingFirstRow(scroll: Scroll): Scroll | undefined {
  if (scroll.top > 0 || scroll.count < 0) return scroll;
  return scroll.bottom > scroll.count ? { ...scroll, top: 1 } : undefined;
}

/** False for a lone blank on a new background, as in a gradient, which is just another cell. */
function inBlanks(cells: Int32Array, old: Int32Array, at: number): boolean {
  const next = at + WORDS;
  const bg = cells[at + 2];
  return bg === 0 || bg === old[at + 2] || (next < cells.length && cells[next + 2] === bg);
}

/** Goes on from column `x`, where the cursor is, in a tight loop. Returns the column after that. */
function paintRun(row: Row, old: Int32Array, x: number, encoder: CellEncoder): number {
  const { cells } = row;
  const at = x * WORDS;
  const bg = cells[at + 2];
  if (bg !== encoder.bg) return bg === old[at + 2] ? x : encoder.colors(row, old);
  const startsWords = cells[at] <= TILDE && cells[at + 1] === encoder.fg;
  return startsWords ? encoder.words(row, old) : x;
}

function paintSpecial(row: Row, shown: Row, x: number, encoder: CellEncoder): void {
  const width = encoder.cell(row, x);
  shown.copyRare(x, row, x);
  if (!(row.cells[x * WORDS] & UNSURE)) return;
  // A terminal that draws a cluster's parts one by one covers the cells after it: paint them again.
  const end = Math.min(row.width, x + Math.max(2, row.textAt(x).length) + 2);
  for (let column = x + width; column < end; column++) shown.cells[column * WORDS] = DAMAGED;
  row.touch(x + width, end);
}

/** The first column of the lowest block that is set in a word of `dirty`. */
function firstBlock(word: number, bits: number): number {
  const lowestBit = 31 - Math.clz32(bits & -bits);
  return (word * 32 + lowestBit) << BLOCK;
}

/**
 * Sets the row's hash and its true dirty blocks, and returns about how many cells differ. Both go
 * by every glyph, but by the style of only one cell in each block, which spares most of the reading.
 */
function compareRow(row: Row, shown: Row): number {
  const { cells, dirty, pairs, width, hasRare } = row;
  const old = shown.cells;
  const oldPairs = shown.pairs;
  let changes = 0;
  let hash = shown.hash;
  for (let word = 0; word < dirty.length; word++) {
    let differing = 0;
    for (let bits = dirty[word]; bits !== 0; bits &= bits - 1) {
      const start = firstBlock(word, bits);
      const end = Math.min(width, start + (1 << BLOCK));
      // A row that was cleared and drawn again, or composed, is mostly as it was.
      if (sameBlock(pairs, oldPairs, (start >> BLOCK) * BLOCK_PAIRS)) {
        if (!hasRare || sameRareParts(row, shown, start, end)) continue;
      }
      // Each `| 0` keeps a sum in 32 bits, which spares V8 a check for overflow.
      const first = (start * WORDS) | 0;
      const fg = (cells[first + 1] - old[first + 1]) | 0;
      const bg = (cells[first + 2] - old[first + 2]) | 0;
      const style = (Math.imul(fg, 0x2545f491) + Math.imul(bg, 0x61c88647)) | 0;
      const stop = Math.imul(end, WORDS);
      let sum = style;
      let glyphs = 0;
      for (let at = first; at < stop; at = (at + WORDS) | 0) {
        const glyph = (cells[at] - old[at]) | 0;
        sum = (Math.imul(sum, 0x01000193) + glyph) | 0;
        glyphs = (glyphs + ((glyph | (0 - glyph)) >>> 31)) | 0; // 1 unless it is 0, with no branch
      }
      hash = (hash + Math.imul(sum, WEIGHTS[(start >> BLOCK) & 255])) | 0;
      changes += style === 0 ? Math.max(1, glyphs) : end - start;
      differing |= bits & -bits;
    }
    dirty[word] = differing;
  }
  row.hash = hash;
  return changes;
}

function sameRareParts(row: Row, shown: Row, start: number, end: number): boolean {
  for (let x = start; x < end; x++) {
    if (row.cells[x * WORDS] & RARE && !row.sameRare(x, shown)) return false;
  }
  return true;
}

function sameWords(a: Float64Array, b: Float64Array): boolean {
  for (let at = 0; at < a.length; at += BLOCK_PAIRS) {
    if (!sameBlock(a, b, at)) return false;
  }
  return true;
}

/** Compares the twelve pairs of a block. Written out, it takes half the time of a loop. */
function sameBlock(a: Float64Array, b: Float64Array, at: number): boolean {
  return a[at] === b[at] && a[at + 1] === b[at + 1] && a[at + 2] === b[at + 2] &&
    a[at + 3] === b[at + 3] && a[at + 4] === b[at + 4] && a[at + 5] === b[at + 5] &&
    a[at + 6] === b[at + 6] && a[at + 7] === b[at + 7] && a[at + 8] === b[at + 8] &&
    a[at + 9] === b[at + 9] && a[at + 10] === b[at + 10] && a[at + 11] === b[at + 11];
}
