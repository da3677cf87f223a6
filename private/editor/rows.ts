// Edited text as rows of a given width, with the cursor's place among them.

import type { Point } from "../common/geometry.ts";
import { clusterEnd, clusterStart, graphemes } from "../text/graphemes.ts";
import { textWidth, walkColumns } from "../text/measure.ts";
import { cutter, plainText, type Span, type StyledText } from "../text/styled.ts";
import type { Line } from "./editor.ts";

/** How much text on each side of the cursor is laid out: more than any screen shows. */
const EXCERPT_RADIUS = 1 << 15;

/** Rows, where in the text each starts, and the cursor's cell. */
export interface Rows {
  readonly rows: Span[][];
  readonly starts: number[];
  readonly caret: Point;
}

/**
 * The text around the cursor, so that a frame costs the same however long the text is. Its edges
 * move in large steps, so the rows stay put while the user types.
 */
export function excerpt({ text, cursor }: Line): Line & { readonly start: number } {
  const block = Math.floor(cursor / EXCERPT_RADIUS) * EXCERPT_RADIUS;
  const start = block > EXCERPT_RADIUS ? clusterStart(text, block - EXCERPT_RADIUS) : 0;
  return { text: text.slice(start, block + 2 * EXCERPT_RADIUS), cursor: cursor - start, start };
}

/** The line with each grapheme cluster replaced by `mask`. */
export function masked({ text, cursor }: Line, mask: string): Line {
  const hide = (part: string): string => mask.repeat(graphemes(part).length);
  return { text: hide(text), cursor: hide(text.slice(0, cursor)).length };
}

/** Breaks text at line ends and at the right edge. A cursor after a full row starts the next. */
export function layOut(styled: StyledText, cursor: number, width: number): Rows {
  const cut = cutter(styled), rows: Span[][] = [], starts: number[] = [];
  let caret: Point = { x: 0, y: 0 }, offset = 0;
  for (const line of plainText(styled).split("\n")) {
    const at = cursor - offset;
    for (let start = 0, more = true; more;) {
      const fitting = walkColumns(line, width, start);
      const end = fitting.index > start ? fitting.index : clusterEnd(line, start);
      more = end < line.length || at === end && end > start && fitting.column >= width;
      if (at >= start && (at < end || at === end && !more)) {
        caret = { x: textWidth(line.slice(start, at)), y: rows.length };
      }
      rows.push(cut(offset + start, offset + end));
      starts.push(offset + start);
      start = end;
    }
    offset += line.length + 1;
  }
  return { rows, starts, caret };
}
