// Counting the columns of a line, by grapheme cluster.

import { advance, scanCluster } from "./graphemes.ts";
import * as Properties from "./properties.ts";
import { plainText, type Span, span, spansOf, type StyledText } from "./styled.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const { FIRST_COMBINING, SCAN_LENGTH } = Properties;

const SPACE = 0x20;
const TILDE = 0x7e;
/** More columns than any string has, and still a small integer to V8. */
const UNLIMITED = 0x3fffffff;

/** A place in a line: an index in code units, and the column there. */
export interface LinePosition {
  index: number;
  column: number;
}

/** The end of the run of printable ASCII, a column each, from `start` up to at most `limit`. */
function asciiEnd(text: string, start: number, limit: number): number {
  let index = start;
  while (index < limit) {
    const code = text.charCodeAt(index);
    if (code < SPACE || code > TILDE) break;
    index++;
  }
  const mayCombine = index > start && index < text.length &&
    text.charCodeAt(index) >= FIRST_COMBINING;
  return mayCombine ? index - 1 : index;
}

/** Walks on from `index`, which is in `column`, as far as fits within `limit` columns. */
export function walkColumns(
  text: string,
  limit: number,
  index: number = 0,
  column: number = 0,
): LinePosition {
  const lastColumn = limit < UNLIMITED ? Math.floor(limit) : UNLIMITED;
  while (index < text.length) {
    if (text.charCodeAt(index) <= TILDE) {
      const end = asciiEnd(text, index, Math.min(text.length, index + (lastColumn - column)));
      column += end - index;
      index = end;
      if (index === text.length) break;
      const code = text.charCodeAt(index);
      if (column >= lastColumn && code <= TILDE) break;
    }
    const scan = scanCluster(text, index);
    const width = advance(text, index, scan, column);
    if (column + width > lastColumn) break;
    column += width;
    index += scan >> SCAN_LENGTH;
  }
  return { index, column };
}

/**
 * The columns that text takes when a window prints it. Tab stops count from its start.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { textWidth } from "./mod.ts";
 *
 * assertEquals(["abc", "世界", "e\u0301", "👍🏽"].map(textWidth), [3, 4, 1, 2]);
 * ```
 */
export function textWidth(text: StyledText): number {
  const plain = typeof text === "string" ? text : plainText(text);
  const ascii = asciiEnd(plain, 0, plain.length);
  return ascii === plain.length ? ascii : walkColumns(plain, UNLIMITED, ascii, ascii).column;
}

/** Turns tabs into spaces, so that the text keeps the shape that it has when it starts in `column`. */
export function expandTabs(text: StyledText, column: number = 0): Span[] {
  const spans = spansOf(text);
  if (!spans.some((part) => part.text.includes("\t"))) return spans;
  return spans.map((part) => {
    const expanded = part.text.replace(/\t|[^\t]+/g, (piece) => {
      const start = column;
      column = walkColumns(piece, UNLIMITED, 0, column).column;
      return piece === "\t" ? " ".repeat(column - start) : piece;
    });
    return span(expanded, part.style);
  });
}
