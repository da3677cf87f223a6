// Measuring, cutting, padding and wrapping, all by grapheme cluster.

import { cells, invalid } from "../common/arguments.ts";
import { advance, clusterEnd, scanCluster } from "./graphemes.ts";
import { FIRST_COMBINING, SCAN_LENGTH } from "./properties.ts";
import {
  cutter,
  plainText,
  type Span,
  span,
  spansOf,
  splitLines,
  type StyledText,
} from "./styled.ts";

/** Where text stands in a wider space. */
export type Alignment = "left" | "center" | "right";

/** A place in a line: an index in code units, and the column there. */
export interface LinePosition {
  index: number;
  column: number;
}

/** Walks on from `index`, which is in `column`, as far as fits within `limit` columns. */
export function walkColumns(
  text: string,
  limit: number,
  index: number = 0,
  column: number = 0,
): LinePosition {
  while (index < text.length) {
    const code = text.charCodeAt(index);
    const ascii = code >= 0x20 && code < 0x7f &&
      (index + 1 === text.length || text.charCodeAt(index + 1) < FIRST_COMBINING);
    const scan = ascii ? 1 << SCAN_LENGTH | 1 : scanCluster(text, index);
    const width = advance(text, index, scan, column);
    if (column + width > limit) break;
    column += width;
    index += scan >> SCAN_LENGTH;
  }
  return { index, column };
}

function walkSpans(text: StyledText, limit: number): LinePosition & { whole: boolean } {
  let index = 0, column = 0;
  for (const part of spansOf(text)) {
    const end = walkColumns(part.text, limit, 0, column);
    index += end.index;
    column = end.column;
    if (end.index < part.text.length) return { index, column, whole: false };
  }
  return { index, column, whole: true };
}

/** The columns that text takes when a window prints it. Tab stops count from its start. */
export function textWidth(text: StyledText): number {
  return (typeof text === "string" ? walkColumns(text, Infinity) : walkSpans(text, Infinity))
    .column;
}

/** The width of the widest line. */
export function widest(lines: readonly StyledText[]): number {
  return lines.reduce((most: number, line) => Math.max(most, textWidth(line)), 0);
}

/** Options of {@linkcode truncate}. */
export interface TruncateOptions {
  /** Marks the cut. Default `"…"`. */
  ellipsis?: string;
}

/** Cuts a string to at most `width` columns, ending in an ellipsis if anything was cut. */
export function truncate(text: string, width: number, options?: TruncateOptions): string;
/** Cuts styled text to at most `width` columns. */
export function truncate(text: StyledText, width: number, options?: TruncateOptions): Span[];
export function truncate(text: StyledText, width: number, options?: TruncateOptions): StyledText {
  width = Math.max(0, cells("width", width));
  if (walkSpans(text, width).whole) return likeInput(text, spansOf(text));
  let ellipsis = options?.ellipsis ?? "…";
  if (textWidth(ellipsis) > width) ellipsis = "";
  const kept = cutter(text)(0, walkSpans(text, width - textWidth(ellipsis)).index);
  return likeInput(text, ellipsis ? [...kept, span(ellipsis, kept.at(-1)?.style)] : kept);
}

/** Pads a string with spaces to `width` columns. Wider text is left whole. */
export function align(text: string, width: number, alignment?: Alignment): string;
/** Pads styled text with spaces to `width` columns. */
export function align(text: StyledText, width: number, alignment?: Alignment): Span[];
export function align(text: StyledText, width: number, alignment: Alignment = "left"): StyledText {
  const room = Math.max(0, cells("width", width) - textWidth(text));
  const before = indent(room, alignment);
  const parts = [span(" ".repeat(before)), ...expandTabs(text), span(" ".repeat(room - before))];
  return likeInput(text, parts.filter((part) => part.text));
}

/** How much of the spare `room` goes before aligned text. */
export function indent(room: number, alignment: Alignment): number {
  if (alignment === "left") return 0;
  if (alignment === "center") return room >> 1;
  return alignment === "right" ? room : invalid("alignment", alignment, "left, center or right");
}

/** Turns tabs into spaces, so that the text keeps its shape when something is put before it. */
function expandTabs(text: StyledText): Span[] {
  let column = 0;
  return spansOf(text).map((part) => {
    const expanded = part.text.replace(/\t|[^\t]+/g, (piece) => {
      const start = column;
      column = walkColumns(piece, Infinity, 0, column).column;
      return piece === "\t" ? " ".repeat(column - start) : piece;
    });
    return span(expanded, part.style);
  });
}

/**
 * Breaks a string into lines of at most `width` columns: at line ends, at spaces, and inside words
 * that are too long. Each line holds at least one cluster, so nothing is lost at any width.
 */
export function wrap(text: string, width: number): string[];
/** Breaks styled text into lines of at most `width` columns. */
export function wrap(text: StyledText, width: number): Span[][];
export function wrap(text: StyledText, width: number): StyledText[] {
  width = cells("width", width);
  return splitLines(text).flatMap((line) => {
    const cut = cutter(line);
    return wrapRanges(plainText(line), width).map((range) => likeInput(text, cut(...range)));
  });
}

/** Where each row of a wrapped line starts and ends. Spaces at a break belong to no row. */
export function wrapRanges(line: string, width: number): [number, number][] {
  const ranges: [number, number][] = [];
  let start = 0;
  do {
    let end = walkColumns(line, width, start).index;
    if (end === start && end < line.length) end = clusterEnd(line, end);
    else if (end < line.length) end = lastBreak(line, start, end);
    let next = end;
    while (isSpace(line, next)) next++;
    if (end < line.length) { while (end > start && line[end - 1] === " ") end--; }
    if (end > start || next === line.length) ranges.push([start, end]);
    start = next;
  } while (start < line.length);
  return ranges;
}

/** A space that carries no mark. */
function isSpace(line: string, index: number): boolean {
  return line[index] === " " && clusterEnd(line, index) === index + 1;
}

function lastBreak(line: string, start: number, limit: number): number {
  // Text in wide characters has no spaces, and may break anywhere.
  if (line[limit] !== "\t" && advance(line, limit, scanCluster(line, limit), 0) === 2) return limit;
  let first = start;
  while (line[first] === " ") first++;
  for (let index = limit; index > first; index--) if (isSpace(line, index)) return index;
  return limit;
}

function likeInput(input: StyledText, spans: Span[]): StyledText {
  return typeof input === "string" ? plainText(spans) : spans;
}
