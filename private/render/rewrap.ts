// How terminals wrap: what becomes of a view's rows when the window is narrowed, and how many rows
// printed lines take.

import type { Point } from "../common/geometry.ts";
import { TAIL, WORDS } from "../grid/cell.ts";
import type { Row } from "../grid/row.ts";
import { scanCluster } from "../text/graphemes.ts";
import { SCAN_LENGTH, SCAN_UNSURE, SCAN_WIDTH } from "../text/properties.ts";

/**
 * What a terminal does with rows that no longer fit:
 *
 * - `"none"`: it cuts them.
 * - `"others"`: it cuts the cursor's row and wraps the others. The cursor keeps its distance from
 *   the last row, so it leaves its cell if a row below it is wrapped.
 * - `"unknown"`: taken to wrap the rows above the cursor, on which all that wrap agree.
 *
 * The rest wrap every row, and the cursor stays with its cell. They differ on a cursor that is past
 * the text of its row:
 *
 * - `"toText"`: it goes to the end of the text.
 * - `"toStart"`: it stays on the first of the row's parts.
 * - `"withBlanks"`: the blanks before it are wrapped like text.
 * - `"withCell"`: so are they and its own cell.
 */
export type Rewrap =
  | "none"
  | "others"
  | "unknown"
  | "toText"
  | "toStart"
  | "withBlanks"
  | "withCell";

const REWRAPS: readonly [RegExp, Rewrap][] = [
  [/^(xterm|mosh|putty)$|^XTerm\(|^linux/, "none"],
  [/^xterm\.js/, "others"],
  [/^(tmux|kitty|wezterm|foot|iterm2|konsole|vte)/i, "toText"],
  [/^ghostty/, "toStart"],
  [/^alacritty/i, "withBlanks"],
  [/^screen/, "withCell"],
];

/** Goes by the terminal's family where it has been identified, and otherwise by its name. */
export function rewrapOf(family: string | undefined, name: string): Rewrap {
  // Many terminals set TERM to "xterm", and tmux may set it to "screen".
  const key = family ?? name.replace(/^xterm(-|$)/, "").replace(/^screen/, "tmux");
  return REWRAPS.find(([pattern]) => pattern.test(key))?.[1] ?? "unknown";
}

/** How many rows of a view are above its cursor, now that the terminal is `width` wide. */
export function rowsAbove(
  cursor: Point,
  shown: readonly Row[],
  width: number,
  rewrap: Rewrap,
): number {
  if (rewrap === "none" || width === 0) return cursor.y;
  const breaks = shown.map((row) => breaksBefore(row, row.inkEnd() - 1, width));
  const row = shown.at(cursor.y);
  const own = row ? breaksBefore(row, cellFollowed(row, cursor.x, rewrap), width) : 0;
  return cursor.y + sum(breaks.slice(0, cursor.y)) + own;
}

function sum(counts: readonly number[]): number {
  return counts.reduce((total, count) => total + count, 0);
}

/** How many rows a view has down to its last ink, now that the terminal is `width` wide. */
export function inkedHeight(shown: readonly Row[], width: number): number {
  const inked = shown.slice(0, shown.findLastIndex((row) => row.inkEnd() > 0) + 1);
  return sum(inked.map((row) => 1 + breaksBefore(row, row.inkEnd() - 1, Math.max(1, width))));
}

/** The column of the cell that a cursor at `x` ends up on one row with. */
function cellFollowed(row: Row, x: number, rewrap: Rewrap): number {
  if (rewrap === "unknown" || rewrap === "others") return 0;
  const end = row.inkEnd();
  if (x < end || rewrap === "withCell") return x;
  if (rewrap === "withBlanks") return x - 1;
  return rewrap === "toText" ? end - 1 : 0;
}

/** How often a row that is wrapped at `width` breaks before column `x`. A wide cell stays whole. */
function breaksBefore(row: Row, x: number, width: number): number {
  let breaks = 0;
  for (let start = width; start <= x; start += width) {
    const cutsCell = start < row.width && (row.cells[start * WORDS] & TAIL) !== 0;
    if (cutsCell && width > 1) start--;
    breaks++;
  }
  return breaks;
}

/** The styles and links of encoded text. */
const SEQUENCES = /\x1b\[[\d;:]*m|\x1b\]8;[!-~]*\x1b\\/g;
const PRINTABLE_ASCII = /^[ -~]*$/;
/** No terminal takes more columns than this for a tab. */
const MAX_TAB = 8;

/**
 * How many rows encoded lines take, each ended by CRLF. Undefined if that is over `limit`, or if
 * terminals would disagree.
 */
export function printedHeight(lines: string, width: number, limit: number): number | undefined {
  let height = 0;
  for (let start = 0; start < lines.length;) {
    const end = lines.indexOf("\r\n", start);
    if (end < 0) return undefined;
    const rows = lineHeight(lines.slice(start, end).replace(SEQUENCES, ""), width);
    if (rows === undefined || height + rows > limit) return undefined;
    height += rows;
    start = end + 2;
  }
  return height;
}

function lineHeight(line: string, width: number): number | undefined {
  if (PRINTABLE_ASCII.test(line)) return Math.max(1, Math.ceil(line.length / width));
  if (/[\x00-\x08\x0a-\x1f]/.test(line)) return undefined;
  const fewest = wrappedHeight(line, width, false);
  return fewest === wrappedHeight(line, width, true) ? fewest : undefined;
}

/** The rows of a line, with each cluster of disputed width at its narrowest or at its widest. */
function wrappedHeight(line: string, width: number, widest: boolean): number {
  let rows = 1;
  let column = 0;
  for (let index = 0; index < line.length;) {
    const scan = scanCluster(line, index);
    const length = scan >> SCAN_LENGTH;
    let columns = scan & SCAN_WIDTH;
    if (line[index] === "\t") columns = widest ? MAX_TAB : 0;
    else if (scan & SCAN_UNSURE) columns = widest ? 2 * length : 0;
    if (column + columns > width) {
      rows += Math.ceil(columns / width);
      column = 0;
    }
    column += columns;
    index += length;
  }
  return rows;
}
