// A table's columns, and how they share its width.

import { clamp, invalid } from "../../common/arguments.ts";
import { MAX_SIDE } from "../../common/geometry.ts";
import { type Length, lengthIn } from "../../layout/length.ts";
import { type Alignment, indent } from "../../text/measure.ts";
import { plainText, type StyledText } from "../../text/styled.ts";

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
  /** The order of sorting. By default the cells': numbers, sizes, durations, versions or text. */
  compare?(a: Row, b: Row): number;
}

/** The order of a table's rows. */
export interface Sort {
  /** The column's index. */
  readonly column: number;
  /** Greatest first. */
  readonly descending?: boolean;
}

/** The cells between two columns. */
export const GAP = 2;
/** A fitted column is narrowed no further than this; the table then shifts sideways. */
const NARROWEST = 6;

/** Throws if a column is invalid. */
export function checkColumns<Row>(columns: readonly Column<Row>[]): void {
  if (!Array.isArray(columns)) invalid("columns", columns, "an array");
  for (const column of columns as readonly Column<Row>[]) {
    if (typeof column?.cell !== "function") invalid("column's cell", column?.cell, "a function");
    plainText(column.title);
    indent(0, column.align ?? "left");
    if (!isElastic(column)) lengthIn(0, column.width as Length, "width");
  }
}

function isElastic<Row>({ width }: Column<Row>): boolean {
  return width === undefined || width === "*";
}

/** The width of columns and the gaps between them. */
export function totalWidth(widths: readonly number[]): number {
  return widths.reduce((sum, width) => sum + width + GAP, -GAP);
}

/** Each column's width in `room`, given its widest cell. The widest are narrowed first. */
export function columnWidths<Row>(
  columns: readonly Column<Row>[],
  fitted: readonly number[],
  room: number,
): number[] {
  const widths = columns.map((column, index) => {
    if (isElastic(column)) return Math.min(fitted[index], Math.max(room, NARROWEST));
    return clamp(lengthIn(room, column.width as Length, "width"), 0, MAX_SIDE);
  });
  let spare = room - totalWidth(widths);
  while (spare < 0) {
    const index = widestElastic(columns, widths);
    if (index < 0) return widths;
    widths[index]--;
    spare++;
  }
  let sharing = columns.filter(({ width }) => width === "*").length;
  columns.forEach(({ width }, index) => {
    if (width !== "*") return;
    const share = Math.floor(spare / sharing);
    widths[index] += share;
    spare -= share;
    sharing--;
  });
  return widths;
}

/** The last of the widest columns that can be narrowed; -1 if none can. */
function widestElastic<Row>(columns: readonly Column<Row>[], widths: readonly number[]): number {
  let found = -1;
  let most = NARROWEST + 1;
  for (let index = 0; index < columns.length; index++) {
    if (widths[index] < most || !isElastic(columns[index])) continue;
    found = index;
    most = widths[index];
  }
  return found;
}
