// The rows of text in a pane, by their distance from its top.

import { clamp } from "../../common/arguments.ts";
import type { Layout, Segment } from "../../editor/layout.ts";

/** A pane's rows, of which there is at least one. */
export interface ShownRows {
  /** The row at `y`, or else the nearest. */
  at(y: number): Segment;
  /** Those that there are of `count` rows from `y` on. */
  slice(y: number, count: number): Segment[];
  /** Where a row is, if it is among them. */
  yOf(row: Segment): number | undefined;
}

/** The rows of a pane that scrolls by itself. */
export function listedRows(rows: readonly Segment[]): ShownRows {
  return {
    at: (y) => rows[clamp(y, 0, rows.length - 1)],
    slice: (y, count) => rows.slice(y, y + count),
    yOf({ rank, paragraph: { start } }): number | undefined {
      const y = rows.findIndex((row) => row.rank === rank && row.paragraph.start === start);
      return y < 0 ? undefined : y;
    },
  };
}

/** The rows of a pane that is as tall as its text. Only those asked for are laid out. */
export function allRows(layout: Layout): ShownRows {
  const total = layout.rowCount();
  return {
    at: (y) => layout.rowNumbered(clamp(y, 0, total - 1)),
    slice(y, count): Segment[] {
      const rows: Segment[] = [];
      let row = y < total ? layout.rowNumbered(y) : undefined;
      while (row && rows.length < count) {
        rows.push(row);
        row = layout.rowAfter(row);
      }
      return rows;
    },
    yOf: (row) => layout.numberOf(row),
  };
}
