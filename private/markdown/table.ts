// The rows of a table, fitted to a width.

import type { Style } from "../ansi/style.ts";
import { align, truncate, widest } from "../text/measure.ts";
import { type Span, span, splitLines } from "../text/styled.ts";
import { wrap } from "../text/wrap.ts";
import { withoutEndSpaces } from "../widgets/reading/layout.ts";
import { type InlineContext, inlineSpans } from "./inline.ts";
import type { Line, Table } from "./lines.ts";

type RowLine = Extract<Line, { kind: "row" }>;

/** The columns between two cells. */
const SEPARATOR = 3;
/** If columns would have to be narrower, each cell gets a line of its own instead. */
const MIN_COLUMN = 5;
/** The most that shows of a header on such a line. */
const MAX_LABEL = 24;
const HEADER: Style = { bold: true };

/** Lays out the rows of one table. Its columns only ever widen, as more rows are measured. */
export class TableSetter {
  readonly #table: Table;
  readonly #context: InlineContext;
  #widths: readonly number[];
  #measured = 0;
  #arriving: Line | undefined;

  constructor(table: Table, context: InlineContext) {
    this.#table = table;
    this.#context = context;
    this.#widths = table.alignments.map(() => 1);
  }

  /** The widths that the columns would like. It is a new array whenever they have changed. */
  get widths(): readonly number[] {
    return this.#widths;
  }

  /** Takes the first `count` rows into account. */
  measure(count: number): void {
    const { rows } = this.#table;
    for (; this.#measured < Math.min(count, rows.length); this.#measured++) {
      this.#widen(this.#cells(rows[this.#measured], undefined, false));
    }
  }

  /** Takes a row that is still arriving into account. */
  measureArriving(line: RowLine): void {
    if (line === this.#arriving) return;
    this.#arriving = line;
    this.#widen(this.#cells(line.cells, undefined, true));
  }

  #widen(cells: readonly Span[][]): void {
    const old = this.#widths;
    const widths = old.map((width, index) => Math.max(width, widest(splitLines(cells[index]))));
    if (widths.some((width, index) => width > old[index])) this.#widths = widths;
  }

  #cells(texts: readonly string[], style: Style | undefined, arriving: boolean): Span[][] {
    const last = arriving ? texts.findLastIndex((text) => text !== "") : -1;
    return texts.map((text, index) =>
      text === "" ? [] : inlineSpans(text, this.#context, style, index === last)
    );
  }

  /** A row as text, with `\n` between its lines. */
  text(line: RowLine, room: number): Span[] {
    const isHeader = line.index === 0;
    const cells = this.#cells(line.cells, isHeader ? HEADER : undefined, line.arriving === true);
    const widths = fitColumns(this.#widths, room - SEPARATOR * (cells.length - 1));
    if (!widths) return isHeader ? joined(cells, span("\n")) : this.#record(cells);
    const lines = this.#sideBySide(cells, widths);
    if (isHeader) {
      const { marks, muted } = this.#context.look;
      const rules = widths.map((width) => marks.line.repeat(width));
      lines.push([span(rules.join(marks.line + marks.cross + marks.line), muted)]);
    }
    return joined(lines, span("\n"));
  }

  #sideBySide(cells: readonly Span[][], widths: readonly number[]): Span[][] {
    const { marks, muted } = this.#context.look;
    const columns = cells.map((cell, index) => wrap(cell, widths[index]));
    const height = Math.max(...columns.map((column) => column.length));
    return Array.from({ length: height }, (_, y) => {
      const parts = columns.map((column, index) =>
        align(column[y] ?? [], widths[index], this.#table.alignments[index])
      );
      return withoutEndSpaces(joined(parts, span(` ${marks.bar} `, muted)));
    });
  }

  /** A row with each cell on a line of its own, after its header. */
  #record(cells: readonly Span[][]): Span[] {
    const headers = this.#cells(this.#table.rows[0] ?? [], HEADER, false);
    return cells.flatMap((cell, index) => {
      const label = truncate(splitLines(headers[index] ?? [])[0], MAX_LABEL, { ellipsis: "..." });
      return [span("\n"), ...label, span(": "), ...cell];
    });
  }
}

function joined(parts: readonly Span[][], separator: Span): Span[] {
  return parts.flatMap((part, index) => index === 0 ? part : [separator, ...part]);
}

/** Shares out the room: narrow columns keep their width, and wide ones split what is left. */
function fitColumns(wanted: readonly number[], room: number): number[] | undefined {
  const widths = [...wanted];
  const narrowFirst = [...wanted.keys()].sort((a, b) => wanted[a] - wanted[b]);
  let left = room;
  for (const [done, index] of narrowFirst.entries()) {
    const share = Math.floor(left / (wanted.length - done));
    if (share < Math.min(wanted[index], MIN_COLUMN)) return undefined;
    widths[index] = Math.min(wanted[index], share);
    left -= widths[index];
  }
  return widths;
}
