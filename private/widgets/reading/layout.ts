// Lines of text as rows of a width, and the way back from a cell to a place in the text.

import { textWidth, walkColumns, wrapRanges } from "../../text/measure.ts";
import { cutter, plainText, type Span, type StyledText } from "../../text/styled.ts";

/** A logical line. It may hold `\n`, which starts a new row. */
export interface Paragraph {
  readonly text: StyledText;
  /** What stands before its first row, such as a bullet. */
  readonly indent?: readonly Span[];
  /** What stands before its other rows. It is as wide as `indent`. */
  readonly hang?: readonly Span[];
  /** Code is copied without its indent, and never broken when it is printed. */
  readonly isCode?: boolean;
}

/** One row of a layout. */
export interface Row {
  /** Drawn before the text, and no part of it. */
  readonly margin: readonly Span[];
  /** The width of the margin. */
  readonly x: number;
  readonly spans: readonly Span[];
  /** Its part of the layout's text, in code units. */
  readonly start: number;
  readonly end: number;
}

/** A line at some width. */
export interface Layout {
  /** What is searched and copied. */
  readonly text: string;
  /** Copied before the text, with the start of it. */
  readonly lead: string;
  readonly rows: readonly Row[];
}

/** The lines from `start` up to `end`. A line keeps its number when older ones are dropped. */
export interface Lines {
  readonly start: number;
  readonly end: number;
  /** Whether every line is one row at any width, so that rows need not be counted. */
  readonly isFlat?: boolean;
  layout(line: number, width: number): Layout;
  /** The number of a layout's rows, which may be known without it. */
  height(line: number, width: number): number;
  /** The rows from `start` up to a line, where they are kept count of. It measures all of those. */
  rowsBefore?(line: number, width: number): number;
  /** A layout's text, where that is known without it. */
  text?(line: number): string;
}

/** A place in some lines: a line, and a code unit of its text. */
export interface Place {
  readonly line: number;
  readonly index: number;
}

/** Whether a place comes before another. */
export function isBefore(first: Place, second: Place): boolean {
  return first.line === second.line ? first.index < second.index : first.line < second.line;
}

/** Wraps a paragraph. At a width of `Infinity`, only `\n` starts a row. */
export function layOut(paragraph: Paragraph, width: number): Layout {
  const { indent = [], hang = [], isCode } = paragraph;
  const text = plainText(paragraph.text);
  const cut = cutter(paragraph.text);
  const x = textWidth(indent);
  const rows: Row[] = [];
  let offset = 0;
  for (const line of text.split("\n")) {
    for (const [from, to] of wrapRanges(line, Math.max(1, width - x))) {
      const start = offset + from;
      const end = offset + to;
      const margin = rows.length === 0 ? indent : hang;
      rows.push({ margin, x, spans: cut(start, end), start, end });
    }
    offset += line.length + 1;
  }
  return { text, lead: isCode ? "" : plainText(indent), rows };
}

/** The code unit that shows in a column of a row; the row's end, past its last cell. */
export function indexAt({ text }: Layout, row: Row, column: number): number {
  return row.start + walkColumns(text.slice(row.start, row.end), column - row.x).index;
}

/** The column of a row in which a code unit shows, or the nearer end of the row's text. */
export function columnAt({ text }: Layout, row: Row, index: number): number {
  return row.x + textWidth(text.slice(row.start, Math.min(index, row.end)));
}

/** Spans without the blanks at their end. */
export function withoutEndSpaces(spans: readonly Span[]): Span[] {
  const last = spans.findLastIndex(({ text }) => text.trim() !== "");
  if (last < 0) return [];
  return [...spans.slice(0, last), { ...spans[last], text: spans[last].text.trimEnd() }];
}
