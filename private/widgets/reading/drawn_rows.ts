// What each row of a view shows, so that a frame draws only the rows that are new.

import { penOf } from "../../ansi/style.ts";
import { SPACE } from "../../grid/cell.ts";
import { surfaceOf, type Window } from "../../grid/window.ts";
import type { Row } from "./layout.ts";
import type { ShownRow } from "./scroller.ts";

/** The rows of text on a window, from its top. */
export class DrawnRows {
  #rows: (Row | undefined)[] = [];
  /** The column after each one's text. All is blank from there on, so no work is spent on it. */
  #ends: number[] = [];

  /** Starts again on a blank window of this height. */
  reset(height: number): void {
    this.#rows = new Array(height).fill(undefined);
    this.#ends = new Array(height).fill(0);
  }

  /** Whether the window has this row, or with none is blank, at `y`. */
  has(y: number, row: Row | undefined): boolean {
    return this.#rows[y] === row;
  }

  /** Notes that a row is drawn at `y`, up to the column `end`. */
  note(y: number, row: Row | undefined, end: number): void {
    this.#rows[y] = row;
    this.#ends[y] = end;
  }

  /** Blanks what is drawn at `y`. */
  erase(window: Window, y: number): void {
    surfaceOf(window).fill(0, y, this.#ends[y], 1, SPACE, penOf(window.background.style));
    this.note(y, undefined, 0);
  }

  /** Moves the rows that have only scrolled to where they are `wanted`. Says whether any moved. */
  scroll(window: Window, wanted: readonly ShownRow[]): boolean {
    const count = this.#distanceTo(wanted);
    const height = this.#rows.length;
    for (let step = 0; count !== 0 && step < height - Math.abs(count); step++) {
      const y = count > 0 ? step : height - 1 - step;
      const end = this.#ends[y + count];
      surfaceOf(window).copyRow(y, y + count, Math.max(end, this.#ends[y]));
      this.note(y, this.#rows[y + count], end);
    }
    return count !== 0;
  }

  /** How far up the rows have scrolled; down if negative. 0 if none can be kept by moving. */
  #distanceTo(wanted: readonly ShownRow[]): number {
    if (wanted.length === 0) return 0;
    const up = this.#rows.indexOf(wanted[0].row);
    if (up >= 0) return up;
    const down = wanted.findIndex(({ row }) => row === this.#rows[0]);
    return down > 0 ? -down : 0;
  }
}
