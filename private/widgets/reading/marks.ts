// Drawing one row of text, and marking what was found or is selected in it.

import type { Style } from "../../ansi/style.ts";
import type { Window } from "../../grid/window.ts";
import { clusterEnd } from "../../text/graphemes.ts";
import { walkColumns } from "../../text/measure.ts";
import { cutter, plainText, type Span } from "../../text/styled.ts";
import type { Layout, Row } from "./layout.ts";

/** A part of a line, in code units. */
export type Range = readonly [number, number];

/** Printing walks all of a text, so a row of more code units than this is cut first. */
const LONG_ROW = 1024;

/** As much of some spans as fills `columns`, with the cluster that lies across their end. */
function startOf(spans: readonly Span[], columns: number): Span[] {
  const text = plainText(spans);
  const { index } = walkColumns(text, columns);
  return cutter(spans)(0, index < text.length ? clusterEnd(text, index) : index);
}

/** Prints a row, shifted by `left` columns, and returns the column after it. */
export function printRow(window: Window, y: number, row: Row, left: number): number {
  const isLong = row.end - row.start > LONG_ROW;
  const spans = isLong ? startOf(row.spans, left + window.width) : row.spans;
  if (row.x > 0) window.print(-left, y, row.margin);
  // A row of one span allocates nothing.
  if (spans.length === 1) return window.print(row.x - left, y, spans[0].text, spans[0].style);
  return window.print(row.x - left, y, spans);
}

/** Restyles the parts of a printed row that lie in `ranges`, which are in order. */
export function markRow(
  window: Window,
  { text }: Layout,
  row: Row,
  left: number,
  ranges: readonly Range[],
  styleOf: (start: number) => Style,
): void {
  let reached = { index: 0, column: 0 };

  function columnOf(index: number): number {
    const before = text.slice(row.start, Math.max(row.start, Math.min(index, row.end)));
    reached = walkColumns(before, Infinity, reached.index, reached.column);
    return row.x + reached.column - left;
  }

  for (const [start, end] of ranges) {
    if (end <= row.start) continue;
    if (start >= row.end) return;
    const x = columnOf(start);
    if (x >= window.width) return;
    window.view({ x, width: columnOf(end) - x }).restyle(styleOf(start));
  }
}
