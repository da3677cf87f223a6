// The table, generic over its rows.

import { cells, invalid, within } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { plainText } from "../../text/styled.ts";
import { cacheRows } from "../../tree/caching.ts";
import { placeCursor } from "../../tree/services.ts";
import { nodeOf, Widget } from "../../tree/widget.ts";
import { SAMPLE } from "../viewport.ts";
import { CellPainter, widestCells } from "./cell_painter.ts";
import { ChangeNotifier, setAndLoad } from "./changes.ts";
import { checkColumns, type Column, type Sort } from "./columns.ts";
import { defaultOrder } from "./default_order.ts";
import { KeyFinder } from "./key_finder.ts";
import type { ListValue } from "./list.ts";
import type { ListModel, Moved, RowSource } from "./list_model.ts";
import { checkRowsOptions, type RowListOptions, type RowPane } from "./row_pane.ts";

/** Options of a {@linkcode Table}. */
export interface TableOptions<Row, Multiple extends boolean = false>
  extends RowListOptions<ListValue<Multiple>> {
  /** The columns. */
  columns: readonly Column<Row>[];
  /** The data, which is neither copied nor changed. Set it again after changing it. */
  rows: readonly Row[];
  /** What tells a row from the others. The current row, the ticks and the view then follow it. */
  rowKey?(row: Row): unknown;
  /** The order. The user changes it by clicking a header, or with `s` and `r`. */
  sort?: Sort;
  /** Rows have boxes, which Space and clicks tick, and the value is the ticked rows' indices. */
  multiple?: Multiple;
  /** With `multiple`, the indices of the rows to tick, at the time that it is given. */
  checked?: readonly number[];
}

function checkOptions<Row>(options: TableOptions<Row, boolean>): void {
  const { columns, rows, rowKey, sort } = options;
  checkRowsOptions(options);
  checkColumns(columns);
  if (typeof rows?.slice !== "function") invalid("rows", rows, "an array");
  if (rowKey !== undefined && typeof rowKey !== "function") invalid("rowKey", rowKey, "a function");
  if (sort) checkIndex("sort column", sort.column, columns.length);
}

function checkIndex(name: string, index: number, count: number): void {
  if (!Number.isInteger(within(name, index, 0, count - 1))) invalid(name, index, "a whole number");
}

/** The rows' indices in a column's order. Equal rows keep theirs. */
function sorted<Row>(rows: readonly Row[], column: Column<Row>, direction: number): number[] {
  if (column.compare) {
    return [...rows.keys()].sort((a, b) => direction * column.compare!(rows[a], rows[b]));
  }
  return defaultOrder(Array.from(rows, (row) => plainText(column.cell(row))), direction);
}

function sourceOf<Row>({ rows, columns, sort }: TableOptions<Row, boolean>): RowSource {
  return {
    count: rows.length,
    order: sort && sorted(rows, columns[sort.column], sort.descending ? -1 : 1),
    // No typed filter holds a line feed, so none matches across two cells.
    text: (index) => columns.map((column) => plainText(column.cell(rows[index]))).join("\n"),
  };
}

/** Finds the old rows among the new ones. Rows mostly move together, so that is tried first. */
function movedByKey(oldKeys: readonly unknown[], keys: readonly unknown[]): Moved {
  let shift = 0;
  const finder = new KeyFinder(keys, (key) => key);
  return (index) => {
    const key = oldKeys[index];
    const guess = index + shift;
    const found = guess in keys && keys[guess] === key ? guess : finder.find(key);
    if (found >= 0) shift = found - index;
    return found;
  };
}

/**
 * A table with a fixed header and a current row, whose index it submits. It has a border by default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Table } from "./mod.ts";
 *
 * const table = new Table({
 *   columns: [{ title: "Name", cell: (row) => row.name }],
 *   rows: [{ id: 7, name: "deno" }],
 *   rowKey: (row) => row.id,
 * });
 * table.set({ rows: [{ id: 1, name: "init" }, { id: 7, name: "deno" }] });
 * assertEquals(table.rows[table.current].name, "deno");
 * ```
 */
export class Table<Row, Multiple extends boolean = false>
  extends Widget<ListValue<Multiple>, TableOptions<Row, Multiple>> {
  readonly #painter: CellPainter<Row>;
  readonly #pane: RowPane;
  readonly #changes: ChangeNotifier;
  /** How many rows there were, and their keys, when the model last took them. */
  #count = 0;
  #keys: unknown[] | undefined;

  /** Makes a table. */
  constructor(options: TableOptions<Row, Multiple>) {
    super({ border: true, ...options });
    checkOptions(options);
    this.#painter = new CellPainter(this);
    this.#pane = this.#painter.pane;
    this.#apply(options);
    const { model } = this.#pane;
    this.#changes = new ChangeNotifier(this, (print) => {
      if (this.#options.multiple) print.add(model.tickRevision);
      else print.add(model.current).add(this.#keys?.[model.current]);
    });
  }

  get #options(): TableOptions<Row, Multiple> {
    return nodeOf(this).options as TableOptions<Row, Multiple>;
  }

  /**
   * Changes options. A new `sort` keeps the current row. So do new `rows` if there is a `rowKey`;
   * otherwise they keep its position, and reset the ticks.
   */
  override set(changes: Partial<TableOptions<Row, Multiple>>): void {
    const old = this.#options;
    const losesSort = changes.columns && (old.sort?.column ?? -1) >= changes.columns.length;
    const all = losesSort ? { sort: undefined, ...changes } : changes;
    checkOptions({ ...old, ...all });
    setAndLoad(old, all, (options) => super.set(options), () => this.#apply(all));
    this.#changes.check();
  }

  /** Follows options that have just been set. All that can throw comes before any change. */
  #apply(changes: Partial<TableOptions<Row, Multiple>>): void {
    const { columns, rows, filter = "" } = this.#options;
    const { model } = this.#pane;
    for (const index of changes.checked ?? []) checkIndex("checked row", index, rows.length);
    if (changes.rows || changes.columns || "sort" in changes || "rowKey" in changes) {
      const widest = widestCells(columns, rows.slice(0, SAMPLE));
      this.#load(changes.rows !== undefined, "rowKey" in changes);
      this.#painter.reset(widest);
    } else if (rows.length === this.#count) {
      model.setFilter(filter);
    } else {
      this.#load(false, false);
    }
    if (changes.checked) model.setTicks(changes.checked);
    const isResorted = "sort" in changes && !changes.rows;
    if (isResorted && model.position >= 0) model.moveTo(model.position);
  }

  #load(areRowsNew: boolean, isKeyNew: boolean): void {
    const { rows, rowKey, filter = "" } = this.#options;
    const { model } = this.#pane;
    const keys = rowKey && Array.from(rows, (row) => rowKey(row));
    let moved: Moved | undefined;
    if (keys && this.#keys && (areRowsNew || !isKeyNew)) moved = movedByKey(this.#keys, keys);
    else if (!areRowsNew) moved = (index) => index < rows.length ? index : -1;
    model.load(sourceOf(this.#options), moved, filter);
    if (!moved) model.setTicks([]);
    this.#count = rows.length;
    this.#keys = keys;
  }

  /** The model, with any rows that the program has added or removed in place. */
  #model(): ListModel {
    if (this.#options.rows.length !== this.#count) this.#load(false, false);
    return this.#pane.model;
  }

  /** The data, as last given. */
  get rows(): readonly Row[] {
    return this.options.rows;
  }

  /** The current row's index in `rows`; -1 if there is none. With `focusable: false`, -1 can be set. */
  get current(): number {
    return this.#model().current;
  }
  set current(index: number) {
    this.#model();
    this.#pane.point(index, this.contentSize);
    this.redraw();
    this.#changes.check();
  }

  /** How many rows, as sorted and filtered, are scrolled out above. */
  get top(): number {
    this.#model();
    return this.#pane.measured(this.contentSize).top;
  }
  set top(position: number) {
    this.#model();
    this.#pane.measured(this.contentSize).scrollTo(cells("top", position));
    this.redraw();
  }

  /** The current row's index in `rows`, or with `multiple` the ticked ones. */
  get value(): ListValue<Multiple> {
    return (this.#options.multiple ? this.#model().ticked : this.current) as ListValue<Multiple>;
  }

  /** Fits the columns and the rows. */
  protected override fit(limit: Size): Size {
    this.#model();
    const width = this.#painter.neededWidth(limit.width);
    return { width, height: this.#pane.neededHeight(this.#count) };
  }

  /** A single choice needs a current row. */
  protected override accept(): boolean {
    return this.#options.multiple || this.current >= 0;
  }

  /** Filters, sorts, moves and ticks. */
  protected override respond(event: TerminalEvent): boolean {
    const pane = this.#pane;
    const size = this.contentSize;
    this.#model();
    const { top } = pane.measured(size);
    if (pane.typeFilter(event) || this.#sortBy(event)) return true;
    const result = pane.respond(event, size);
    if (pane.model.top !== top) this.#growToFit();
    this.#changes.check();
    const isDoubleClick = result === "clicked" && event.type === "mouse" && event.clicks > 1;
    if (isDoubleClick && !this.#options.multiple) this.submit();
    return result !== false;
  }

  /** A table that is as wide as its cells must have seen them by the time that it is placed. */
  #growToFit(): void {
    const { parent, wasMeasured } = nodeOf(this);
    if (this.#options.width !== undefined || (parent && !wasMeasured)) return;
    const { model } = this.#pane;
    const end = Math.min(model.length, model.top + model.height);
    for (let position = model.top; position < end; position++) {
      this.#painter.see(this.#options.rows[model.indexAt(position)]);
    }
  }

  /** Takes a key that sorts, or a press on the header. */
  #sortBy(event: TerminalEvent): boolean {
    const { columns, sort } = this.#options;
    if (event.type === "mouse") {
      if (event.action !== "press" || event.y !== this.#pane.firstRow - 1) return false;
      const column = this.#painter.columnAt(event.x);
      const descending = sort?.column === column && !sort.descending;
      if (column >= 0) this.set({ sort: { column, descending } });
      return true;
    }
    if (event.type !== "key" || columns.length === 0) return false;
    if (event.name === "s") {
      const column = ((sort?.column ?? -1) + 1) % columns.length;
      this.set({ sort: { column, descending: false } });
    } else if (event.name === "r") {
      this.set({ sort: { column: sort?.column ?? 0, descending: !sort?.descending } });
    }
    return event.name === "s" || event.name === "r";
  }

  /** Draws the header and the rows that show. */
  protected draw(content: Window): void {
    this.#model();
    placeCursor(this, this.#pane.draw(content));
  }
}

cacheRows(Table);
