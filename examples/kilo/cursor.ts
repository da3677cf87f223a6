// Where keys and searches take the cursor.

import { textWidth, truncate } from "../../base.ts";
import type { Document, Place } from "./document.ts";
import { NEARBY } from "./line.ts";

/** One cluster left, or to the end of the line above. */
export function left(document: Document, { line, index }: Place): Place {
  if (index > 0 || line === 0) return { line, index: document.at(line).before(index) };
  return { line: line - 1, index: document.at(line - 1).length };
}

/** One cluster right, or to the start of the line below. */
export function right(document: Document, { line, index }: Place): Place {
  const atEnd = index === document.at(line).length && line < document.length - 1;
  return atEnd ? { line: line + 1, index: 0 } : { line, index: document.at(line).after(index) };
}

/** A place's column. Far along a line its index stands in, so that nothing long is measured. */
export function columnOf(document: Document, { line, index }: Place): number {
  return index > NEARBY ? index : textWidth(document.at(line).slice(0, index));
}

/** The place nearest to a column of a line. Past either end of the text, that end. */
export function placeAt(document: Document, line: number, column: number): Place {
  if (line < 0) return { line: 0, index: 0 };
  if (line >= document.length) return placeAt(document, document.length - 1, Infinity);
  const text = document.at(line);
  if (column > NEARBY) {
    return { line, index: text.after(text.before(Math.min(column, text.length))) };
  }
  return { line, index: truncate(text.slice(0, 2 * NEARBY), column, { ellipsis: "" }).length };
}

function lastIndexBefore(text: string, query: string, end: number = Infinity): number {
  return end > 0 ? text.lastIndexOf(query, end - 1) : -1;
}

/** The first match at or after a place, or with -1 the last before it, going round at the ends. */
export function find(
  document: Document,
  query: string,
  from: Place,
  step: 1 | -1,
): Place | undefined {
  for (let count = 0; count <= document.length; count++) {
    const line = (from.line + step * count + document.length) % document.length;
    const text = document.at(line).slice();
    const start = count === 0 ? from.index : undefined;
    const index = step > 0 ? text.indexOf(query, start) : lastIndexBefore(text, query, start);
    if (index >= 0) return { line, index };
  }
}
