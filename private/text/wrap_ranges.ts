// Choosing where the rows of a wrapped line end. All wrapping goes through here.

import { walkColumns } from "./columns.ts";
import { clusterEnd, scanCluster } from "./graphemes.ts";
import { SCAN_WIDTH } from "./properties.ts";

/** Options of {@linkcode wrapRanges}. */
export interface RangeOptions {
  /** Where to begin: 0, or the start of a row that an earlier call gave. Default 0. */
  start?: number;
  /** Stops after this many rows. To learn where to go on, ask for one more. Default all. */
  maxRows?: number;
  /** The width of the line's first row, if it differs. It applies only when `start` is 0. */
  firstWidth?: number;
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
    let end = walkColumns(line, room, start).index;
    if (end === start && end < line.length) end = clusterEnd(line, end);
    else if (end < line.length) end = lastBreak(line, start, end);
    let next = end;
    while (isSpace(line, next)) next++;
    if (end < line.length) {
      while (end > start && line[end - 1] === " ") end--;
    }
    if (end > start || next === line.length) {
      ranges.push([start, end]);
      room = width;
    }
    start = next;
  } while (start < line.length && ranges.length < maxRows);
  return ranges;
}

/** A space that carries no mark. */
function isSpace(line: string, index: number): boolean {
  return line[index] === " " && clusterEnd(line, index) === index + 1;
}

function lastBreak(line: string, start: number, limit: number): number {
  // Text in wide characters has no spaces, and may break anywhere.
  if ((scanCluster(line, limit) & SCAN_WIDTH) === 2) return limit;
  let first = start;
  while (line[first] === " ") first++;
  for (let index = limit; index > first; index--) if (isSpace(line, index)) return index;
  return limit;
}
