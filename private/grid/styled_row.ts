// A row of cells as styled text.

import { sameExtra, styleOf } from "../ansi/style.ts";
import { type Span, span } from "../text/styled.ts";
import { TAIL, WORDS } from "./cell.ts";
import type { Row } from "./row.ts";
import { surfaceOf, type Window } from "./window.ts";

function sameStyle(row: Row, a: number, b: number): boolean {
  const { cells } = row;
  return cells[a * WORDS + 1] === cells[b * WORDS + 1] &&
    cells[a * WORDS + 2] === cells[b * WORDS + 2] &&
    sameExtra(row.extraAt(a), row.extraAt(b));
}

/** A row of a window that is no view, without the blanks at its end. */
export function styledRow(window: Window, y: number): Span[] {
  const row = surfaceOf(window).grid.rows[y];
  const { cells } = row;
  const end = row.inkEnd();
  const spans: Span[] = [];
  for (let x = 0; x < end;) {
    const start = x;
    let text = "";
    while (x < end && (cells[x * WORDS] & TAIL || sameStyle(row, start, x))) {
      text += row.textAt(x);
      x++;
    }
    const style = styleOf(cells[start * WORDS + 1], cells[start * WORDS + 2], row.extraAt(start));
    spans.push(span(text, Object.keys(style).length > 0 ? style : undefined));
  }
  return spans;
}
