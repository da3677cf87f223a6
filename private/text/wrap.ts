// Wrapping text into rows, with what goes before each.

import { cells, within } from "../common/arguments.ts";
import { MAX_SIDE } from "../common/geometry.ts";
import { expandTabs, textWidth, walkColumns } from "./columns.ts";
import { cutter, plainText, type Span, splitLines, type StyledText } from "./styled.ts";
import { wrapRanges } from "./wrap_ranges.ts";

/** Options of {@linkcode wrap}. Each is a number of spaces, or text, and counts toward the width. */
export interface WrapOptions<Text extends StyledText = StyledText> {
  /** Goes before the first row of each line, such as `2` or `"• "`. Default none. */
  indent?: number | Text;
  /** Goes before a line's further rows. Default as many spaces as `indent` is wide. */
  hang?: number | Text;
}

/**
 * Breaks a string into rows of at most `width` columns: at line ends, where Unicode's line breaking
 * allows, and inside words that are too long. Each row holds at least one cluster, so only the
 * spaces and tabs at a break are lost, at any width.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { wrap } from "./mod.ts";
 *
 * assertEquals(wrap("the quick brown fox", 10), ["the quick", "brown fox"]);
 * assertEquals(wrap("the quick brown fox", 12, { indent: "- " }), ["- the quick", "  brown fox"]);
 * assertEquals(wrap("the quick brown fox", 12, { hang: 3 }), ["the quick", "   brown fox"]);
 * ```
 */
export function wrap(text: string, width: number, options?: WrapOptions<string>): string[];
/** Breaks styled text into rows of at most `width` columns. */
export function wrap(text: StyledText, width: number, options?: WrapOptions): Span[][];
export function wrap(text: StyledText, width: number, options?: WrapOptions): StyledText[] {
  width = cells("width", width);
  if (options?.indent !== undefined || options?.hang !== undefined) {
    const rows = wrapIndented(text, width, options);
    const plain = [text, options.indent, options.hang].every((part) => typeof part !== "object");
    return plain ? rows.map(plainText) : rows;
  }
  const rows: StyledText[] = [];
  if (typeof text === "string") {
    for (const line of splitLines(text)) {
      for (const [start, end] of wrapRanges(line, width)) rows.push(line.slice(start, end));
    }
    return rows;
  }
  for (const line of splitLines(text)) {
    const cut = cutter(line);
    for (const [start, end] of wrapRanges(plainText(line), width)) rows.push(cut(start, end));
  }
  return rows;
}

function wrapIndented(text: StyledText, width: number, options: WrapOptions): Span[][] {
  const indent = prefixOf("indent", options.indent ?? 0);
  const hang = prefixOf("hang", options.hang ?? textWidth(indent));
  const firstWidth = width - textWidth(indent);
  const hangingWidth = width - textWidth(hang);
  const rows: Span[][] = [];
  for (const line of splitLines(text)) {
    const cut = cutter(line);
    let prefix = indent;
    for (const [start, end] of wrapRanges(plainText(line), hangingWidth, { firstWidth })) {
      rows.push(prefixed(prefix, expandTabs(cut(start, end)), width));
      prefix = hang;
    }
  }
  return rows;
}

function prefixOf(name: string, prefix: number | StyledText): Span[] {
  if (typeof prefix !== "number") return expandTabs(prefix);
  return [{ text: " ".repeat(within(name, prefix, 0, MAX_SIDE)) }];
}

/** A row after its prefix. Where both cannot fit, the prefix gives way. */
function prefixed(prefix: Span[], row: Span[], width: number): Span[] {
  const plain = row.length > 0 ? plainText(prefix) : plainText(prefix).trimEnd();
  const end = walkColumns(plain, width - textWidth(row)).index;
  return cutter(prefix)(0, end).concat(row);
}
