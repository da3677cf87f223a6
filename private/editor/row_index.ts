// The number of each row of an edited text, for a view that is as tall as all of them.

import type { TextRange } from "./buffer.ts";
import { Offsets } from "./offsets.ts";

/** Lays out the paragraph that starts at an index. */
export type MeasureParagraph = (start: number) => { end: number; rows: number };

/** Counts every paragraph's rows once, and after a change only those of the paragraphs it touched. */
export class RowIndex {
  readonly #measure: MeasureParagraph;
  /** Where each paragraph starts in the text, as of the last count. */
  readonly #starts = new Offsets();
  /** The number of each paragraph's first row. */
  readonly #firstRows = new Offsets();
  #length = 0;
  #rowCount = 0;
  /** Holds all changes since the last count, in the text as it is now. */
  #changed: TextRange | undefined;
  /** How much longer they have made the text. */
  #growth = 0;

  constructor(length: number, measure: MeasureParagraph) {
    this.#measure = measure;
    this.#starts.splice(0, 0, [0], 0);
    this.#firstRows.splice(0, 0, [0], 0);
    this.changed(0, 0, length);
  }

  changed(start: number, end: number, length: number): void {
    const shift = length - (end - start);
    const earlier = this.#changed ?? { start, end };
    this.#changed = {
      start: Math.min(earlier.start, start),
      end: Math.max(earlier.end, end) + shift,
    };
    this.#growth += shift;
  }

  get rowCount(): number {
    this.#recount();
    return this.#rowCount;
  }

  /** The number of the first row of the paragraph that holds an index. */
  firstRowAt(index: number): number {
    this.#recount();
    return this.#firstRows.at(this.#starts.countUpTo(index) - 1);
  }

  /** The start of the paragraph that holds a row, and the row's rank in that. */
  locate(row: number): { start: number; rank: number } {
    this.#recount();
    const paragraph = this.#firstRows.countUpTo(row) - 1;
    return { start: this.#starts.at(paragraph), rank: row - this.#firstRows.at(paragraph) };
  }

  #recount(): void {
    if (!this.#changed) return;
    const first = this.#starts.countUpTo(this.#changed.start) - 1;
    const next = this.#starts.countUpTo(this.#changed.end - this.#growth);
    const oldEndRow = next < this.#starts.count ? this.#firstRows.at(next) : this.#rowCount;
    const starts: number[] = [];
    const firstRows: number[] = [];
    let start = this.#starts.at(first);
    let row = this.#firstRows.at(first);
    while (start <= this.#changed.end) {
      const { end, rows } = this.#measure(start);
      starts.push(start);
      firstRows.push(row);
      start = end + 1;
      row += rows;
    }
    this.#length += this.#growth;
    this.#rowCount += row - oldEndRow;
    this.#starts.splice(first, next - first, starts, this.#length);
    this.#firstRows.splice(first, next - first, firstRows, this.#rowCount);
    this.#changed = undefined;
    this.#growth = 0;
  }
}
