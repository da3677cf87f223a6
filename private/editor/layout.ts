// An edited text as rows. Only those asked for are laid out, and they are kept until it changes.

import type { LinePosition } from "../text/columns.ts";
import type { Span } from "../text/styled.ts";
import { wrapRow } from "../text/wrap_ranges.ts";
import { type Flow, flow } from "./flow.ts";
import type { EditorModel } from "./model.ts";
import { RowIndex } from "./row_index.ts";
import { Ruler } from "./ruler.ts";

/** Where long lines break: between words, at the right edge, or nowhere. */
export type Wrap = "word" | "character" | "none";

/** All that decides the rows, apart from the text. */
export interface Shape {
  readonly width: number;
  readonly wrap: Wrap;
  /** Line feeds show as symbols, and start no row. */
  readonly singleLine: boolean;
  /** Shown for each cluster. */
  readonly mask: string | undefined;
  /** Stands before the first line. */
  readonly message: readonly Span[] | undefined;
  /** Stands before each other line. */
  readonly continuation: readonly Span[] | undefined;
}

/** A line of the text, with those that folds join to it. */
export interface Paragraph {
  start: number;
  end: number;
  /** Those laid out so far. */
  readonly segments: Segment[];
  /** Rows from after the last edit, the next one last. They hold again once a row starts as they do. */
  outdated: Segment[];
  /** How far that edit moved their text. */
  shift: number;
}

/**
 * A part of a paragraph. Where lines wrap, each is a row. Where they do not, they lie side by side,
 * so that a column far along a line is found quickly, and the first stands for the row.
 */
export interface Segment {
  readonly paragraph: Paragraph;
  /** Its place among the paragraph's. */
  readonly rank: number;
  /** Its ends, from the paragraph's start. */
  readonly from: number;
  readonly to: number;
  /** The columns in which its text starts and ends. */
  readonly column: number;
  readonly endColumn: number;
  readonly isLast: boolean;
  /** The part of a message or a continuation that stands before it. */
  readonly prefix: readonly Span[] | undefined;
  /** Its text, where that shows as it is: with no tab, fold or mask. */
  readonly plain: string | undefined;
}

/** The columns of a segment where lines do not wrap. */
const SEGMENT_WIDTH = 256;
/** Code units after a break that may decide whether it is allowed. */
const LOOK_AHEAD = 8;
/** Where a row ends may depend on this many rows after it. */
const ROWS_LOOKED_AT = 3;
const NOT_ALPHANUMERIC = /[^A-Za-z0-9]/;
/** The most paragraphs that are kept although they do not show. */
const MAX_HIDDEN = 256;
/** A paragraph of this many code units is kept once it is counted, so that its rows can be reused. */
const LONG_PARAGRAPH = 4096;

/** The index in the text where a segment starts. */
export function startOf(segment: Segment): number {
  return segment.paragraph.start + segment.from;
}

/** The index in the text where a segment ends. */
export function endOf(segment: Segment): number {
  return segment.paragraph.start + segment.to;
}

export function sameShape(a: Shape, b: Shape): boolean {
  return a.width === b.width && a.wrap === b.wrap && a.singleLine === b.singleLine &&
    a.mask === b.mask && a.message === b.message && a.continuation === b.continuation;
}

/** The rows of a model in one shape. Its owner tells it of each change. */
export class Layout {
  readonly shape: Shape;
  readonly ruler: Ruler;
  readonly #model: EditorModel;
  readonly #wraps: boolean;
  readonly #message: Flow | undefined;
  readonly #continuation: Flow | undefined;
  /** In order, with gaps. */
  #paragraphs: Paragraph[] = [];
  #rowIndex: RowIndex | undefined;

  constructor(model: EditorModel, shape: Shape) {
    this.#model = model;
    this.shape = shape;
    this.ruler = new Ruler(model, shape.mask);
    this.#wraps = shape.wrap !== "none";
    if (!this.#wraps) return;
    this.#message = shape.message && flow(shape.message, 0, shape.width);
    this.#continuation = shape.continuation && flow(shape.continuation, 0, shape.width);
  }

  /** Forgets what a change may have altered, and moves what follows it. */
  changed(start: number, end: number, length: number): void {
    this.#rowIndex?.changed(start, end, length);
    const paragraphs = this.#paragraphs;
    const first = this.#rankOf(start);
    let next = first;
    while (next < paragraphs.length && paragraphs[next].start <= end) next++;
    const shift = length - (end - start);
    for (let rank = next; rank < paragraphs.length; rank++) {
      paragraphs[rank].start += shift;
      paragraphs[rank].end += shift;
    }
    const holder = first < next ? paragraphs[first] : undefined;
    const keepsStart = holder !== undefined && holder.start <= start;
    if (keepsStart) this.#cutAt(holder, start, end, shift);
    const dropped = keepsStart ? first + 1 : first;
    paragraphs.splice(dropped, next - dropped);
  }

  #cutAt(paragraph: Paragraph, start: number, end: number, shift: number): void {
    const { segments } = paragraph;
    const kept = rankAt(segments, start - paragraph.start - LOOK_AHEAD);
    const cut = segments.splice(Math.max(0, kept - ROWS_LOOKED_AT));
    const paragraphEnd = this.#paragraphEnd(paragraph.start);
    const keepsEnd = this.#wraps && end <= paragraph.end && paragraphEnd === paragraph.end + shift;
    const isPast = (segment: Segment): boolean => startOf(segment) > end && !segment.prefix;
    paragraph.outdated = keepsEnd ? cut.filter(isPast).reverse() : [];
    paragraph.shift = shift;
    paragraph.end = paragraphEnd;
  }

  /** The rank of the first paragraph that ends at or after `index`. */
  #rankOf(index: number): number {
    let low = 0;
    let high = this.#paragraphs.length;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#paragraphs[middle].end < index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  paragraphAt(index: number): Paragraph {
    const rank = this.#rankOf(index);
    const kept = this.#paragraphs.at(rank);
    if (kept && kept.start <= index) return kept;
    const start = this.#paragraphStart(index);
    const paragraph = newParagraph(start, this.#paragraphEnd(start));
    this.#paragraphs.splice(rank, 0, paragraph);
    return paragraph;
  }

  /** Once many paragraphs have gone out of sight, keeps only those of the rows that show. */
  forgetAllBut(first: Segment, last: Segment): void {
    if (this.#paragraphs.length <= MAX_HIDDEN) return;
    const start = this.#rankOf(first.paragraph.start);
    const end = this.#rankOf(last.paragraph.start) + 1;
    const hidden = this.#paragraphs.length - (end - start);
    if (hidden > MAX_HIDDEN) this.#paragraphs = this.#paragraphs.slice(start, end);
  }

  #paragraphStart(index: number): number {
    if (this.shape.singleLine) return 0;
    const start = this.#model.buffer.lineStart(index);
    const fold = this.#model.marks.folds.find((fold) => fold.start < start && start <= fold.end);
    return fold ? this.#paragraphStart(fold.start) : start;
  }

  #paragraphEnd(index: number): number {
    if (this.shape.singleLine) return this.#model.buffer.length;
    const end = this.#model.buffer.lineEnd(index);
    const fold = this.#model.marks.folds.find((fold) => fold.start <= end && end < fold.end);
    return fold ? this.#paragraphEnd(fold.end) : end;
  }

  /** A paragraph's segment of this rank, or else its last. */
  segment(paragraph: Paragraph, rank: number): Segment {
    const { segments } = paragraph;
    while (segments.length <= rank && !segments.at(-1)?.isLast) this.#extend(paragraph);
    return segments[Math.min(rank, segments.length - 1)];
  }

  /** The segment in which a cursor at `index` shows. */
  segmentAt(index: number): Segment {
    const paragraph = this.paragraphAt(index);
    const offset = index - paragraph.start;
    let last = paragraph.segments.at(-1) ?? this.#extend(paragraph);
    while (!last.isLast && last.to <= offset) last = this.#extend(paragraph);
    return paragraph.segments[rankAt(paragraph.segments, offset)];
  }

  /** The segment of a row that holds a column, or else its last. */
  segmentIn(row: Segment, column: number): Segment {
    if (this.#wraps) return row;
    // No segment is wider than SEGMENT_WIDTH, but for a fold's label, so this is seldom far off.
    let segment = this.segment(row.paragraph, Math.floor(Math.max(0, column) / SEGMENT_WIDTH));
    while (segment.rank > 0 && segment.column > column) {
      segment = row.paragraph.segments[segment.rank - 1];
    }
    while (!segment.isLast && segment.endColumn <= column) {
      segment = this.segment(row.paragraph, segment.rank + 1);
    }
    return segment;
  }

  get firstRow(): Segment {
    return this.segment(this.paragraphAt(0), 0);
  }

  rowAt(index: number): Segment {
    return this.#wraps ? this.segmentAt(index) : this.segment(this.paragraphAt(index), 0);
  }

  rowAfter(row: Segment): Segment | undefined {
    const { paragraph } = row;
    if (this.#wraps && !row.isLast) {
      const next = this.segment(paragraph, row.rank + 1);
      if (this.#shows(next)) return next;
    }
    if (paragraph.end >= this.#model.buffer.length) return undefined;
    return this.segment(this.paragraphAt(paragraph.end + 1), 0);
  }

  rowBefore(row: Segment): Segment | undefined {
    if (row.rank > 0) return this.segment(row.paragraph, row.rank - 1);
    if (row.paragraph.start === 0) return undefined;
    const last = this.rowAt(row.paragraph.start - 1);
    return this.#shows(last) ? last : last.paragraph.segments[last.rank - 1];
  }

  /** The empty row after a full one is there only for the cursor. */
  #shows(row: Segment): boolean {
    return !isSpare(row) || this.#model.cursor === row.paragraph.end;
  }

  /** Whether all rows have been counted, so that their numbers now cost little. */
  get isCounted(): boolean {
    return this.#rowIndex !== undefined;
  }

  /** The numbers of all rows but the cursor's spare one. */
  get #numbers(): RowIndex {
    this.#rowIndex ??= new RowIndex(this.#model.buffer.length, (start) => this.#countRows(start));
    return this.#rowIndex;
  }

  #countRows(start: number): { end: number; rows: number } {
    const end = this.#paragraphEnd(start);
    if (!this.#wraps) return { end, rows: 1 };
    const paragraph = end - start < LONG_PARAGRAPH
      ? newParagraph(start, end)
      : this.paragraphAt(start);
    const last = this.segment(paragraph, Infinity);
    return { end, rows: isSpare(last) ? last.rank : last.rank + 1 };
  }

  /** The number of the spare row that the cursor is in; with none, one past every row. */
  #spareRowNumber(): number {
    const row = this.rowAt(this.#model.cursor);
    return isSpare(row) ? this.#numbers.firstRowAt(row.paragraph.start) + row.rank : Infinity;
  }

  /** How many rows there are. The first call lays them all out. */
  rowCount(): number {
    return this.#numbers.rowCount + (this.#spareRowNumber() === Infinity ? 0 : 1);
  }

  /** How many rows are above a row. */
  numberOf(row: Segment): number {
    const first = this.#numbers.firstRowAt(row.paragraph.start);
    return first + row.rank + (first >= this.#spareRowNumber() ? 1 : 0);
  }

  /** The row that has this many above it. */
  rowNumbered(number: number): Segment {
    const spare = this.#spareRowNumber();
    if (number === spare) return this.rowAt(this.#model.cursor);
    const { start, rank } = this.#numbers.locate(number > spare ? number - 1 : number);
    return this.segment(this.paragraphAt(start), rank);
  }

  /** The column of an index that lies in a segment. */
  columnIn(segment: Segment, index: number): number {
    if (index >= endOf(segment)) return segment.endColumn;
    return this.ruler.walk(startOf(segment), index, segment.column, Infinity).column;
  }

  columnAt(index: number): number {
    return this.columnIn(this.segmentAt(index), index);
  }

  /** The place in a row that is nearest to a column, and not after it. */
  indexAt(row: Segment, column: number): number {
    const segment = this.segmentIn(row, column);
    // The end of a wrapped row is the start of the next, so the cursor stops short of it.
    const staysInRow = this.#wraps && !segment.isLast;
    const limit = staysInRow ? Math.min(column, segment.endColumn - 1) : column;
    return this.ruler.walk(startOf(segment), endOf(segment), segment.column, limit).index;
  }

  /** Lays out the next segment of a paragraph. */
  #extend(paragraph: Paragraph): Segment {
    const lead = paragraph.start === 0 ? this.#message : this.#continuation;
    const isPastLead = paragraph.segments.length >= (lead?.rows.length ?? 0);
    const segment = (isPastLead && reuseRow(paragraph)) || this.#measure(paragraph, lead);
    paragraph.segments.push(segment);
    return segment;
  }

  #measure(paragraph: Paragraph, lead: Flow | undefined): Segment {
    const rank = paragraph.segments.length;
    const previous = paragraph.segments.at(-1);
    const leadRows = lead?.rows.length ?? 0;
    const from = previous?.to ?? 0;
    const start = paragraph.start + from;
    let column = this.#wraps ? 0 : previous?.endColumn ?? 0;
    if (rank === leadRows - 1) column = lead!.column;
    const limit = this.#wraps ? this.shape.width : column + SEGMENT_WIDTH;
    const holdsText = rank >= leadRows - 1;
    const reached = holdsText
      ? this.#breakRow(start, paragraph.end, column, limit)
      : { index: start, column };
    const leavesRoom = !this.#wraps || reached.column < limit;
    return {
      paragraph,
      rank,
      from,
      to: reached.index - paragraph.start,
      column,
      endColumn: reached.column,
      isLast: holdsText && reached.index === paragraph.end && leavesRoom,
      prefix: lead?.rows.at(rank),
      plain: this.#plainText(start, reached.index),
    };
  }

  #plainText(start: number, end: number): string | undefined {
    if (this.shape.mask !== undefined || this.ruler.firstFold(start, end)) return undefined;
    const text = this.#model.buffer.slice(start, end);
    return text.includes("\t") ? undefined : text;
  }

  /** Where a segment ends. One that starts a row holds something, however wide that is. */
  #breakRow(start: number, end: number, column: number, limit: number): LinePosition {
    const fitting = this.ruler.walk(start, end, column, limit);
    if (fitting.index === end) return fitting;
    if (fitting.index === start) {
      if (this.#wraps && column > 0) return fitting;
      return this.ruler.walk(start, Math.min(end, this.ruler.step(start)), column, Infinity);
    }
    if (this.shape.wrap !== "word" || this.shape.mask !== undefined) return fitting;
    const index = this.#wordBreak(start, column, fitting.index, end);
    return index === fitting.index ? fitting : this.ruler.walk(start, index, column, Infinity);
  }

  /** Where to end a row from `start`, of which what lies before `limit` fits. */
  #wordBreak(start: number, column: number, limit: number, end: number): number {
    const { width } = this.shape;
    const fold = this.#model.marks.folds.findLast((fold) => fold.start <= limit);
    if (fold?.start === limit || fold?.end === limit) return limit;
    const from = Math.max(start, fold?.end ?? 0);
    const room = width - this.ruler.walk(start, from, column, Infinity).column;
    const text = this.#model.buffer.slice(from, Math.min(end, limit + width + LOOK_AHEAD));
    return from + breakAfterBlanks(text, limit - from, room, width);
  }
}

function newParagraph(start: number, end: number): Paragraph {
  return { start, end, segments: [], outdated: [], shift: 0 };
}

/** Whether it is the empty row after a paragraph's last full one. */
function isSpare(row: Segment): boolean {
  return row.rank > 0 && row.isLast && row.from === row.to && !row.prefix;
}

/** The next row of a paragraph, if one from before the last edit starts at the same text. */
function reuseRow(paragraph: Paragraph): Segment | undefined {
  const { segments, outdated, shift } = paragraph;
  const from = segments.at(-1)?.to ?? 0;
  while (outdated.length > 0 && outdated.at(-1)!.from + shift < from) outdated.pop();
  const old = outdated.at(-1);
  if (!old || old.from + shift !== from) return undefined;
  outdated.pop();
  return { ...old, rank: segments.length, from, to: old.to + shift };
}

/**
 * Breaks as `wrap` does, but for the blanks at the break. They stay in their row, since the cursor
 * needs a cell to stand on each; so a word that ends at the very edge moves down with its blank.
 */
function breakAfterBlanks(text: string, limit: number, room: number, width: number): number {
  // Looking for a break at each letter of a very long word would be most of a key's cost.
  if (text.search(NOT_ALPHANUMERIC) > limit || !NOT_ALPHANUMERIC.test(text)) return limit;
  const { end, next } = wrapRow(text, room, 0, width);
  if (next <= limit) return next;
  if (end < limit) return limit;
  const earlier = wrapRow(text, room - 1, 0, width).next;
  return earlier < limit && text[earlier - 1] === " " ? earlier : limit;
}

/** The rank of the last segment that starts at or before an offset; 0 if there is none. */
function rankAt(segments: readonly Segment[], offset: number): number {
  let low = 0;
  let high = segments.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (segments[middle].from <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
