// Choosing where the rows of a wrapped line end. All wrapping goes through here.

import { walkColumns } from "./columns.ts";
import { clusterEnd, clusterStart, isClusterBoundary } from "./graphemes.ts";
import { canBreak, isEastAsianNonStarter } from "./line_break.ts";
import { EAST_ASIAN } from "./properties.ts";
import { lineProperties } from "./tables.ts";

const TAB = 0x09;
const SPACE = 0x20;
const TILDE = 0x7e;
const SOFT_HYPHEN = 0xad;

/** Punctuation that begins a word, as in `/usr`, `../lib`, `.gitignore`, `--help` and `:wq`. */
const LEADING_PUNCTUATION = /[-./~:!?]{1,16}(?=[\w\u00c0-\u1fff\u3040-\ud7a3])/y;

/** Options of {@linkcode wrapRanges}. */
export interface RangeOptions {
  /** Where to begin: 0, or the start of a row that an earlier call gave. Default 0. */
  start?: number;
  /** Stops after this many rows. To learn where to go on, ask for one more. Default all. */
  maxRows?: number;
  /** The width of the line's first row, if it differs. It applies only when `start` is 0. */
  firstWidth?: number;
}

/** The end of a row, and the start of the next. Only blanks lie between them. */
export interface RowEnd {
  end: number;
  /** The length of the line, after its last row. */
  next: number;
}

/**
 * Where each row of a wrapped line starts and ends. Blanks at a break belong to no row. There is
 * always a row, and the work is in proportion to the rows returned, however long the line is.
 */
export function wrapRanges(
  line: string,
  width: number,
  options?: RangeOptions,
): [number, number][] {
  const maxRows = options?.maxRows ?? Infinity;
  const ranges: [number, number][] = [];
  let start = options?.start ?? 0;
  let room = start === 0 ? options?.firstWidth ?? width : width;
  do {
    const { end, next } = wrapRow(line, room, start, width);
    if (end > start || next === line.length) {
      ranges.push([start, end]);
      room = width;
    }
    start = next;
  } while (start < line.length && ranges.length < maxRows);
  return ranges;
}

/**
 * Ends the row that begins at `start`. It looks ahead by the blanks at the break and one more row,
 * of `nextWidth`. The row is empty only if the line is, or if blanks fill all of its width.
 */
export function wrapRow(
  line: string,
  width: number,
  start: number,
  nextWidth: number = width,
): RowEnd {
  const limit = walkColumns(line, width, start).index;
  if (limit === line.length) return { end: limit, next: limit };
  let end = limit === start ? clusterEnd(line, start) : chooseBreak(line, start, limit, nextWidth);
  const next = skipBlanks(line, end);
  while (end > start && isBlank(line, end - 1)) end--;
  return { end, next };
}

/** A space or a tab that is a cluster by itself. */
function isBlank(line: string, index: number): boolean {
  if (index >= line.length) return false;
  const code = line.charCodeAt(index);
  if (code !== SPACE) return code === TAB;
  return isClusterBoundary(line, index) && isClusterBoundary(line, index + 1);
}

function skipBlanks(line: string, index: number): number {
  while (isBlank(line, index)) index++;
  return index;
}

/** Where to break a row from `start`, of which what lies before `limit` fits. */
function chooseBreak(line: string, start: number, limit: number, nextWidth: number): number {
  const first = skipBlanks(line, start);
  const last = skipBlanks(line, limit);
  if (last === line.length) return last;
  let inWord = 0;
  for (let index = last; index > first; index--) {
    if (!mayStartRow(line, index)) continue;
    if (!isInWord(line, index)) {
      return inWord > 0 && !wordFits(line, index, nextWidth) ? inWord : index;
    }
    if (inWord === 0 && !followsLeadingPunctuation(line, first, index)) inWord = index;
  }
  return inWord > 0 ? inWord : forceBreak(line, first, limit);
}

/** Where Unicode allows no break: at a blank, or else through a word, but not just before `。`. */
function forceBreak(line: string, first: number, limit: number): number {
  for (let index = limit; index > first; index--) {
    if (isBlank(line, index)) return index;
  }
  for (let index = limit; index > first; index = clusterStart(line, index)) {
    if (!isEastAsianNonStarter(line, index)) return index;
  }
  return limit;
}

function mayStartRow(line: string, index: number): boolean {
  if (canBreak(line, index)) return true;
  // A Windows path breaks like any other.
  if (line[index - 1] === "\\") return /\w/.test(line[index]);
  // Unicode takes a slash or a dot after a space for the end of what came before.
  return isBlank(line, index - 1) && leadingPunctuationEnd(line, index) > index;
}

function leadingPunctuationEnd(line: string, wordStart: number): number {
  LEADING_PUNCTUATION.lastIndex = wordStart;
  return LEADING_PUNCTUATION.test(line) ? LEADING_PUNCTUATION.lastIndex : wordStart;
}

/** Whether a break would leave only the `/` of `/usr`, or the `--` of `--help`, behind. */
function followsLeadingPunctuation(line: string, first: number, index: number): boolean {
  let wordStart = index;
  while (wordStart > first && !isBlank(line, wordStart - 1)) wordStart--;
  return index <= leadingPunctuationEnd(line, wordStart);
}

/** Whether a break that Unicode allows is inside a word, such as `well-known` or `src/main.ts`. */
function isInWord(line: string, index: number): boolean {
  const before = line.charCodeAt(index - 1);
  const joins = (before > SPACE && before <= TILDE) || before === SOFT_HYPHEN;
  return joins && !(lineProperties(line.codePointAt(index)!) & EAST_ASIAN);
}

function wordFits(line: string, start: number, width: number): boolean {
  const limit = walkColumns(line, width, start).index;
  if (limit === line.length) return true;
  for (let index = limit; index > start; index--) {
    if (isBlank(line, index) || (canBreak(line, index) && !isInWord(line, index))) return true;
  }
  return false;
}
