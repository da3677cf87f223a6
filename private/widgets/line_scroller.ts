// A position among lines that may wrap. Only the lines near it are ever measured.

import { clamp } from "../common/arguments.ts";
import { wrap, wrapRanges } from "../text/measure.ts";
import { plainText, type StyledText } from "../text/styled.ts";
import type { LineStore } from "./line_store.ts";

/** The most wrapped lines that are remembered. */
const CACHED = 512;

/** The first row that shows, as a line and a row within it. */
export class LineScroller {
  line = 0;
  row = 0;
  readonly #store: LineStore;
  readonly #wrapped = new Map<StyledText, StyledText[]>();
  /** Infinity when lines do not wrap. */
  #width = Infinity;
  #height = 1;

  constructor(store: LineStore) {
    this.#store = store;
  }

  measure(width: number, height: number): void {
    if (width !== this.#width) this.#wrapped.clear();
    this.#width = width;
    this.#height = Math.max(1, height);
    this.jump(this.line, this.row);
  }

  #rowsOf(index: number): StyledText[] {
    const line = this.#store.at(index);
    if (this.#width === Infinity) return [line];
    if (this.#wrapped.size > CACHED) this.#wrapped.clear();
    if (!this.#wrapped.has(line)) this.#wrapped.set(line, wrap(line, this.#width));
    return this.#wrapped.get(line)!;
  }

  /** The position from which the last row shows at the bottom. */
  #end(): [number, number] {
    let line = this.#store.length, rows = 0;
    while (line > 0 && rows < this.#height) rows += this.#rowsOf(--line).length;
    return [line, Math.max(0, rows - this.#height)];
  }

  /** The last line that can be at the top. */
  get lastLine(): number {
    return this.#end()[0];
  }

  /** Goes to the row that holds a line's code unit. */
  reveal(line: number, index: number): void {
    const rows = this.#width === Infinity
      ? []
      : wrapRanges(plainText(this.#store.at(line)), this.#width);
    this.jump(line, Math.max(0, rows.findLastIndex(([start]) => start <= index)));
  }

  get atEnd(): boolean {
    const [line, row] = this.#end();
    return this.line === line && this.row === row;
  }

  /** Goes to a line, or as near as leaves no blank rows at the bottom. */
  jump(line: number, row: number = 0): void {
    const [lastLine, lastRow] = this.#end();
    this.line = clamp(line, 0, lastLine);
    const rows = this.line === lastLine ? lastRow : this.#rowsOf(this.line).length - 1;
    this.row = line > lastLine ? lastRow : line < 0 ? 0 : Math.min(row, rows);
  }

  /** Moves by rows, or by lines if it is further than a page. */
  scroll(rows: number): void {
    if (Math.abs(rows) > Math.max(this.#height, 3)) return this.jump(this.line + rows);
    let { line } = this, row = this.row + rows;
    while (row < 0 && line > 0) row += this.#rowsOf(--line).length;
    while (line < this.#store.length && row >= this.#rowsOf(line).length) {
      row -= this.#rowsOf(line++).length;
    }
    this.jump(line, Math.max(0, row));
  }

  /** The rows that show. */
  visible(): StyledText[] {
    const rows: StyledText[] = [];
    for (
      let line = this.line, skip = this.row;
      line < this.#store.length && rows.length < this.#height;
      line++, skip = 0
    ) {
      rows.push(...this.#rowsOf(line).slice(skip, skip + this.#height - rows.length));
    }
    return rows;
  }
}
