// Breaking the short texts that stand around an edited one: messages and hints.

import { clusterEnd } from "../text/graphemes.ts";
import { walkColumns } from "../text/measure.ts";
import { cutter, plainText, type Span, type StyledText } from "../text/styled.ts";

/** Rows of text, and the column in which the last one ends. */
export interface Flow {
  readonly rows: readonly Span[][];
  readonly column: number;
}

/** Breaks text that starts in `column` at line ends and at the right edge. It has at least one row. */
export function flow(text: StyledText, column: number, width: number): Flow {
  const cut = cutter(text);
  const rows: Span[][] = [];
  let offset = 0;
  let endColumn = column;
  for (const line of plainText(text).split("\n")) {
    let start = 0;
    do {
      const fitting = walkColumns(line, width, start, column);
      const tooWide = fitting.index === start && column === 0;
      const end = tooWide ? clusterEnd(line, start) : fitting.index;
      rows.push(cut(offset + start, offset + end));
      endColumn = tooWide && end > start ? width : fitting.column;
      start = end;
      column = 0;
    } while (start < line.length);
    offset += line.length + 1;
  }
  return { rows, column: endColumn };
}
