// The table, generic over its rows.

import type { Style } from "../ansi/style.ts";
import { cells, clamp, within } from "../common/arguments.ts";
import { MAX_SIDE, type Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { type Length, lengthIn } from "../layout/length.ts";
import { align, type Alignment, textWidth, truncate } from "../text/measure.ts";
import { plainText, type Span, span, spansOf, type StyledText } from "../text/styled.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import type { ScrollBar } from "./scroll_bar.ts";
import { drawRow, gutter, RowCursor, SAMPLE } from "./viewport.ts";

/** A column of a {@linkcode Table}. */
export interface Column<Row> {
  /** Its header. */
  readonly title: StyledText;
  /** What it shows of a row. */
  cell(row: Row): StyledText;
  /** `"*"` takes the room that is left. By default it fits the rows that have been seen. */
  readonly width?: Length | "*";
  /** Default `"left"`. */
  readonly align?: Alignment;
  /** The order of sorting. By default the cells', as numbers if they all start with one. */
  compare?(a: Row, b: Row): number;
}

/** The order of a table's rows. */
export interface Sort {
  /** The column's index. */
  readonly column: number;
  /** Greatest first. */
  readonly descending?: boolean;
}

/** Options of a {@linkcode Table}. */
export interface TableOptions<Row> extends WidgetOptions<number> {
  /** The columns. */
  columns: readonly Column<Row>[];
  /** The data, which is neither copied nor changed. Set it again after changing it. */
  rows: readonly Row[];
  /** The order. The user changes it by clicking a header, or with `s` and `r`. */
  sort?: Sort;
  /** The style of the current row. Default the theme's. */
  highlight?: Style;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
}

const GAP = 2;
/** A fitted column is narrowed no further than this; the table then shifts sideways. */
const NARROWEST = 6;

/** A table with a fixed header and a current row, whose index it submits. It has a border by default. */
export class Table<Row> extends Widget<number, TableOptions<Row>> {
  readonly #cursor = new RowCursor();
  /** The rows' indices as sorted. */
  #order: number[] | undefined;
  /** For each column, the widest cell seen. */
  #fitted: number[] = [];

  /** Makes a table. */
  constructor(options: TableOptions<Row>) {
    super({ border: true, ...options });
    this.#cursor.maxLeft = () => total(this.#widths(this.#room())) - this.#room();
    this.#load();
  }

  /** Changes options. New `rows` keep the current position; a new `sort` keeps the current row. */
  override set(changes: Partial<TableOptions<Row>>): void {
    const row = this.current, sortColumn = this.options.sort?.column ?? -1;
    if (changes.columns && sortColumn >= changes.columns.length) {
      changes = { sort: undefined, ...changes };
    }
    super.set(changes);
    if (changes.rows || changes.columns || "sort" in changes) this.#load();
    if (!changes.rows && "sort" in changes && row >= 0) this.current = row;
  }

  #load(): void {
    const { columns, rows, sort } = this.options;
    if (sort) within("sort column", sort.column, 0, columns.length - 1);
    this.#order = sort && sorted(rows, columns[sort.column], sort.descending ? -1 : 1);
    this.#cursor.refill(rows.length);
    this.#fitted = columns.map((_, index) => textWidth(this.#title(index)));
    rows.slice(0, SAMPLE).forEach((row) => this.#cells(row));
  }

  /** The data, as last given. */
  get rows(): readonly Row[] {
    return this.options.rows;
  }

  /** The current row's index in `rows`; -1 if there is none. */
  get current(): number {
    return this.#order?.[this.#cursor.current] ?? this.#cursor.current;
  }
  set current(index: number) {
    index = clamp(cells("index", index), 0, this.options.rows.length - 1);
    this.#measured().select(this.#order?.indexOf(index) ?? index);
    this.redraw();
  }

  /** The current row's index in `rows`. */
  get value(): number {
    return this.current;
  }

  #measured(size: Size = this.contentSize): RowCursor {
    this.#cursor.measure(
      Math.min(this.options.rows.length, this.#order?.length ?? Infinity),
      size.height - 1,
    );
    return this.#cursor;
  }

  #title(index: number): StyledText {
    const { columns, sort } = this.options, { ascending, descending } = this.theme;
    const title = columns[index].title;
    return sort?.column === index
      ? [...spansOf(title), " ", sort.descending ? descending : ascending]
      : title;
  }

  /** A row's cells, which the fitted columns grow to hold. */
  #cells(row: Row): StyledText[] {
    return this.options.columns.map((column, index) => {
      const cell = column.cell(row);
      this.#fitted[index] = Math.max(this.#fitted[index], textWidth(cell));
      return cell;
    });
  }

  #visibleCells(): StyledText[][] {
    return this.#cursor.each((index) =>
      this.#cells(this.options.rows[this.#order?.[index] ?? index])
    );
  }

  /** The columns for the cells, which leaves one for the scroll bar. */
  #room(size: Size = this.contentSize): number {
    return size.width - gutter(this.theme) - 1;
  }

  #widths(room: number): number[] {
    const { columns } = this.options,
      elastic = columns.map(({ width }) => width === undefined || width === "*");
    const widths = columns.map(({ width }, index) =>
      elastic[index]
        ? Math.min(this.#fitted[index], Math.max(room, NARROWEST))
        : clamp(lengthIn(room, width as Length, "width"), 0, MAX_SIDE)
    );
    for (let excess = total(widths) - room; excess > 0; excess--) {
      const most = Math.max(...widths.filter((_, index) => elastic[index]));
      if (most <= NARROWEST) break;
      widths[widths.findLastIndex((width, index) => elastic[index] && width === most)]--;
    }
    const sharing = columns.flatMap(({ width }, index) => width === "*" ? [index] : []);
    sharing.forEach((index, done) =>
      widths[index] += Math.max(0, Math.floor((room - total(widths)) / (sharing.length - done)))
    );
    return widths;
  }

  /** Fits the columns and the rows. */
  protected override fit(limit: Size): Size {
    const width = total(this.#widths(this.#room(limit))) + gutter(this.theme) + 1;
    return { width, height: Math.max(1, this.options.rows.length) + 1 };
  }

  /** There must be a current row. */
  protected override accept(): boolean {
    return this.current >= 0;
  }

  /** Moves and sorts. */
  protected override respond(event: TerminalEvent): boolean {
    const cursor = this.#measured(), { columns, sort } = this.options;
    if (event.type === "key" && (event.name === "s" || event.name === "r") && columns.length > 0) {
      const column = event.name === "r"
        ? sort?.column ?? 0
        : ((sort?.column ?? -1) + 1) % columns.length;
      this.set({ sort: { column, descending: event.name === "r" && !sort?.descending } });
    } else if (event.type === "mouse" && event.action === "press" && event.y === 0) {
      const widths = this.#widths(this.#room()), x = event.x + cursor.left - gutter(this.theme);
      const column = widths.findIndex((_, index) => x < total(widths.slice(0, index + 1)) + GAP);
      if (column >= 0) {
        this.set({ sort: { column, descending: sort?.column === column && !sort.descending } });
      }
    } else {
      const result = cursor.respond(event.type === "mouse" ? { ...event, y: event.y - 1 } : event);
      this.#visibleCells(); // so that a fitted table has grown by the time that it is placed
      if (result === "clicked" && event.type === "mouse" && event.clicks > 1) this.submit();
      return result !== false;
    }
    return true;
  }

  /** Draws the header and the rows that show. */
  protected draw(content: Window): void {
    const cursor = this.#measured(content), { theme, focused } = this;
    const { columns, scrollBar = "right", highlight = theme.selected } = this.options;
    const shown = this.#visibleCells();
    const widths = this.#widths(this.#room(content));
    const line = (texts: StyledText[]): Span[] =>
      texts.flatMap((text, index) => [
        ...spansOf(
          align(truncate(text, widths[index], theme), widths[index], columns[index].align),
        ),
        span(" ".repeat(GAP)),
      ]);
    const body = cursor.drawBar(content.view({ y: 1 }), scrollBar, theme, focused);
    const header = content.view({
      x: scrollBar === "left" ? content.width - body.width : 0,
      height: 1,
    });
    header.style = { bold: true };
    drawRow(header, line(columns.map((_, index) => this.#title(index))), cursor.left, theme, false);
    cursor.each((index, y) =>
      drawRow(
        body.view({ y, height: 1 }),
        line(shown[y]),
        cursor.left,
        theme,
        index === cursor.current && (focused ? highlight : {}),
      )
    );
  }
}

function total(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + GAP, -GAP);
}

/** The rows' indices in a column's order. Equal rows keep theirs. */
function sorted<Row>(rows: readonly Row[], column: Column<Row>, direction: number): number[] {
  const indices = [...rows.keys()];
  if (column.compare) return indices.sort((a, b) => direction * column.compare!(rows[a], rows[b]));
  const texts = rows.map((row) => plainText(column.cell(row))), numbers = texts.map(parseFloat);
  const { compare } = new Intl.Collator(undefined, { numeric: true }),
    numeric = !numbers.some(Number.isNaN);
  return indices.sort((a, b) =>
    direction * (numeric && numbers[a] - numbers[b] || compare(texts[a], texts[b]))
  );
}
