// How the header and the rows of a table look.

import type { Window } from "../../grid/window.ts";
import { indent, textWidth, truncate } from "../../text/measure.ts";
import { spansOf, type StyledText } from "../../text/styled.ts";
import { Fingerprint } from "../../tree/fingerprint.ts";
import type { Host, Node } from "../../tree/node.ts";
import { nodeOf, type Widget } from "../../tree/widget.ts";
import { type Column, columnWidths, GAP, type Sort, totalWidth } from "./columns.ts";
import { tickBox } from "./items.ts";
import { type RowPainter, RowPane } from "./row_pane.ts";

/** The options of a table that its rows depend on. */
interface Look<Row> {
  readonly columns: readonly Column<Row>[];
  readonly rows: readonly Row[];
  readonly sort?: Sort;
  readonly multiple?: boolean;
}

/** For each column, the width of its widest cell in these rows. */
export function widestCells<Row>(columns: readonly Column<Row>[], rows: readonly Row[]): number[] {
  return columns.map((column) =>
    rows.reduce((most, row) => Math.max(most, textWidth(column.cell(row))), 0)
  );
}

/** Measures and draws a table's header and rows. */
export class CellPainter<Row> implements RowPainter {
  readonly headerRows = 1;
  readonly pane: RowPane;
  readonly #node: Node;
  /** For each column, the widest cell seen; and for a still picture, the widest of all. */
  #seen: number[] = [];
  #still: { host: Host; widest: number[] } | undefined;
  /** The cells of the frame being drawn, row after row, and the widths of those that changed. */
  readonly #cells: StyledText[] = [];
  readonly #cellWidths: number[] = [];
  /** The columns' widths in that frame, and what they were worked out from. */
  #widths: number[] = [];
  readonly #widthsPrint = new Fingerprint();
  #boxWidth = 0;

  constructor(table: Widget<unknown>) {
    this.#node = nodeOf(table);
    this.pane = new RowPane(table, this);
  }

  get #look(): Look<Row> {
    return this.#node.options as unknown as Look<Row>;
  }

  /** Starts the fitted columns again from these widths. */
  reset(widest: number[]): void {
    this.#seen = widest;
    this.#still = undefined;
    this.#node.rowPrints.length = 0; // so that the rows that show are measured again
  }

  #widest(): number[] {
    const { host } = this.#node;
    if (host.kind !== "still") return this.#seen;
    if (this.#still?.host !== host) {
      this.#still = { host, widest: widestCells(this.#look.columns, this.#look.rows) };
    }
    return this.#still.widest;
  }

  /** Lets the fitted columns grow to hold a row. */
  see(row: Row): void {
    widestCells(this.#look.columns, [row]).forEach((width, column) => {
      this.#seen[column] = Math.max(this.#seen[column] ?? 0, width);
    });
  }

  #title(index: number): StyledText {
    const { columns, sort } = this.#look;
    const { ascending, descending } = this.#node.theme;
    const { title } = columns[index];
    if (sort?.column !== index) return title;
    return [...spansOf(title), " ", sort.descending ? descending : ascending];
  }

  #boxColumns(): number {
    return this.#look.multiple ? textWidth(tickBox(true, this.#node.theme)) : 0;
  }

  /** The columns of content of this width that are not the cells'. */
  #overhead(): number {
    return this.pane.gutter + this.#boxColumns() + this.pane.margin;
  }

  #widthsIn(width: number): number[] {
    const { columns } = this.#look;
    const widest = this.#widest();
    const fitted = columns.map((_, at) => Math.max(widest[at] ?? 0, textWidth(this.#title(at))));
    return columnWidths(columns, fitted, width - this.#overhead());
  }

  /** The width that it takes of `limit`, or more if it cannot be narrowed to that. */
  neededWidth(limit: number): number {
    return totalWidth(this.#widthsIn(limit)) + this.#overhead();
  }

  /** The column whose header is at a cell of the content; -1 if none is. */
  columnAt(x: number): number {
    const { width } = this.#node.contentSize;
    let rest = this.pane.columnAt(x, width) - this.#boxColumns();
    return this.#widthsIn(width).findIndex((columnWidth) => {
      rest -= columnWidth + GAP;
      return rest < 0;
    });
  }

  footerRows(): number {
    return 0;
  }

  describe(index: number, print: Fingerprint, slot: number): void {
    const { columns, rows, multiple } = this.#look;
    const row = rows[index];
    const first = slot * columns.length;
    if (multiple) print.add(this.pane.model.isTicked(index));
    for (let column = 0; column < columns.length; column++) {
      const cell = columns[column].cell(row);
      this.#cells[first + column] = cell;
      print.text(cell);
    }
  }

  measure(_index: number, slot: number): void {
    const count = this.#look.columns.length;
    const widest = this.#widest();
    for (let column = 0; column < count; column++) {
      const width = textWidth(this.#cells[slot * count + column]);
      this.#cellWidths[slot * count + column] = width;
      widest[column] = Math.max(widest[column] ?? 0, width);
    }
  }

  arrange(_room: number, print: Fingerprint): void {
    const { columns, sort, multiple } = this.#look;
    const { contentSize, theme, host } = this.#node;
    const widest = this.#widest();
    const basis = this.#widthsPrint.add(contentSize.width).add(theme).add(host).add(multiple);
    basis.add(this.pane.margin).add(sort?.column).add(sort?.descending);
    for (let at = 0; at < columns.length; at++) {
      basis.add(widest[at]).add(columns[at].width).add(columns[at].align).text(columns[at].title);
    }
    if (basis.changed()) {
      this.#widths = this.#widthsIn(contentSize.width);
      this.#boxWidth = this.#boxColumns();
    }
    print.add(this.#widths);
  }

  paintHeader(header: Window): void {
    header.style = { bold: true };
    let x = this.#boxWidth - this.pane.left;
    this.#widths.forEach((width, column) => {
      const title = this.#title(column);
      this.#paintCell(header, x, 0, column, title, textWidth(title));
      x += width + GAP;
    });
  }

  paint(rows: Window, y: number, index: number, slot: number): void {
    const { model, left } = this.pane;
    const { theme } = this.#node;
    const widths = this.#widths;
    if (this.#boxWidth > 0) rows.print(-left, y, tickBox(model.isTicked(index), theme));
    let x = this.#boxWidth - left;
    for (let column = 0; column < widths.length && x < rows.width; column++) {
      const at = slot * widths.length + column;
      const cell = model.filter.mark(this.#cells[at], theme);
      this.#paintCell(rows, x, y, column, cell, this.#cellWidths[at]);
      x += widths[column] + GAP;
    }
  }

  #paintCell(
    window: Window,
    x: number,
    y: number,
    column: number,
    text: StyledText,
    width: number,
  ): void {
    const room = this.#widths[column];
    const { align = "left" } = this.#look.columns[column];
    const shown = width <= room ? text : truncate(text, room, this.#node.theme);
    const shownWidth = width <= room ? width : textWidth(shown);
    window.print(x + indent(room - shownWidth, align), y, shown);
  }

  maxLeft(): number {
    const { width } = this.#node.contentSize;
    return this.neededWidth(width) - width;
  }
}
