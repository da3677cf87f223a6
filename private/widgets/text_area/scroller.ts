// Which rows of an edited text show.

import { clamp } from "../../common/arguments.ts";
import type { Layout, Segment } from "../../editor/layout.ts";

/** Holds the top row by its place in the text, so that no row above it is ever counted. */
export class Scroller {
  /** The columns shifted out to the left, where lines do not wrap. */
  left = 0;
  /** Whether the cursor is kept in sight. Scrolling with the wheel stops that for a while. */
  follows = true;
  /** An index in the top row's paragraph, and the row's rank in that. */
  #index = 0;
  #rank = 0;

  changed(start: number, end: number, length: number): void {
    if (this.#index > end) this.#index += length - (end - start);
    else if (this.#index > start) this.#index = start;
  }

  #top(layout: Layout): Segment {
    const rank = layout.shape.wrap === "none" ? 0 : this.#rank;
    return layout.segment(layout.paragraphAt(this.#index), rank);
  }

  #setTop(row: Segment): void {
    this.#index = row.paragraph.start;
    this.#rank = row.rank;
  }

  toTop(): void {
    this.#index = 0;
    this.#rank = 0;
  }

  scrollBy(layout: Layout, count: number): void {
    this.#setTop(rowAway(layout, this.#top(layout), count));
  }

  /** The rows that show. They fill the height if they can, less `spare` rows after the last. */
  rows(layout: Layout, height: number, cursor: number, spare: number): Segment[] {
    let rows = rowsFrom(layout, this.#top(layout), height);
    if (this.follows) {
      const cursorRow = layout.rowAt(cursor);
      if (isBefore(cursorRow, rows[0])) rows = rowsFrom(layout, cursorRow, height);
      else if (isBefore(rows.at(-1)!, cursorRow)) {
        rows = rowsFrom(layout, rowAway(layout, cursorRow, 1 - height), height);
      }
      // A message above the first row of text comes back into sight with it.
      if (cursorRow.from === 0 && cursorRow.rank > 0 && cursorRow.rank < height) {
        const first = layout.segment(cursorRow.paragraph, 0);
        if (isBefore(first, rows[0])) rows = rowsFrom(layout, first, height);
      }
    }
    const missing = height - spare - rows.length;
    if (missing > 0) rows = rowsFrom(layout, rowAway(layout, rows[0], -missing), height);
    this.#setTop(rows[0]);
    return rows;
  }

  /** Shifts sideways as little as shows the cursor, and no further than its line needs. */
  followSideways(layout: Layout, cursor: number, width: number): void {
    if (layout.shape.wrap !== "none") this.left = 0;
    else if (this.follows) {
      const column = layout.columnAt(cursor);
      const last = layout.segmentIn(layout.rowAt(cursor), this.left + width);
      const needed = last.isLast ? Math.max(0, last.endColumn + 1 - width) : this.left;
      const end = layout.columnIn(layout.segmentAt(cursor), layout.ruler.step(cursor));
      const least = Math.min(column, Math.max(end, column + 1) - width);
      this.left = clamp(Math.min(this.left, needed), least, column);
    }
  }
}

function isBefore(a: Segment, b: Segment): boolean {
  const distance = a.paragraph.start - b.paragraph.start;
  return distance < 0 || (distance === 0 && a.rank < b.rank);
}

/** At most `count` rows from `first` on, and at least that one. */
export function rowsFrom(layout: Layout, first: Segment, count: number): Segment[] {
  const rows: Segment[] = [];
  let row: Segment | undefined = first;
  while (row) {
    rows.push(row);
    row = rows.length < count ? layout.rowAfter(row) : undefined;
  }
  return rows;
}

/** The row that is `count` rows on, or back if that is negative; or else the last that there is. */
export function rowAway(layout: Layout, row: Segment, count: number): Segment {
  for (let left = Math.abs(count); left > 0; left--) {
    const next = count < 0 ? layout.rowBefore(row) : layout.rowAfter(row);
    if (!next) break;
    row = next;
  }
  return row;
}
