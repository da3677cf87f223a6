// Cutting and padding text to a width, by grapheme cluster; and the door to measuring and wrapping.

import { cells, invalid } from "../common/arguments.ts";
import { expandTabs, textWidth, walkColumns } from "./columns.ts";
import { cutter, plainText, type Span, span, spansOf, type StyledText } from "./styled.ts";

export { type LinePosition, textWidth, walkColumns } from "./columns.ts";
export { wrap, type WrapOptions } from "./wrap.ts";
export { type RangeOptions, wrapRanges } from "./wrap_ranges.ts";

/** Where text stands in a wider space. */
export type Alignment = "left" | "center" | "right";

/** The width of the widest line. */
export function widest(lines: readonly StyledText[]): number {
  let most = 0;
  for (const line of lines) most = Math.max(most, textWidth(line));
  return most;
}

/** Options of {@linkcode truncate}. */
export interface TruncateOptions {
  /** Marks the cut. Default `"…"`. */
  ellipsis?: string;
}

/**
 * Cuts a string to at most `width` columns, between clusters, ending in an ellipsis if anything
 * was cut.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { truncate } from "./mod.ts";
 *
 * assertEquals(truncate("世界世界", 6), "世界…");
 * assertEquals(truncate("a long title", 9, { ellipsis: "..." }), "a long...");
 * ```
 */
export function truncate(text: string, width: number, options?: TruncateOptions): string;
/** Cuts styled text to at most `width` columns. The ellipsis takes the style of what it follows. */
export function truncate(text: StyledText, width: number, options?: TruncateOptions): Span[];
export function truncate(text: StyledText, width: number, options?: TruncateOptions): StyledText {
  width = Math.max(0, cells("width", width));
  const plain = plainText(text);
  if (walkColumns(plain, width).index === plain.length) {
    return typeof text === "string" ? text : spansOf(text);
  }
  let ellipsis = options?.ellipsis ?? "…";
  let room = width - (ellipsis === "…" ? 1 : textWidth(ellipsis));
  if (room < 0) {
    ellipsis = "";
    room = width;
  }
  const end = walkColumns(plain, room).index;
  if (typeof text === "string") return text.slice(0, end) + ellipsis;
  const kept = cutter(text)(0, end);
  if (ellipsis) kept.push(span(ellipsis, kept.at(-1)?.style));
  return kept;
}

/**
 * Pads a string with spaces to `width` columns. Wider text is left whole. Tabs become spaces.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { align } from "./mod.ts";
 *
 * assertEquals(align("世界", 6, "right"), "  世界");
 * ```
 */
export function align(text: string, width: number, alignment?: Alignment): string;
/** Pads styled text with spaces to `width` columns. */
export function align(text: StyledText, width: number, alignment?: Alignment): Span[];
export function align(text: StyledText, width: number, alignment: Alignment = "left"): StyledText {
  const room = Math.max(0, cells("width", width) - textWidth(text));
  const before = " ".repeat(indent(room, alignment));
  const after = " ".repeat(room - before.length);
  if (typeof text === "string") {
    return before + (text.includes("\t") ? plainText(expandTabs(text)) : text) + after;
  }
  const spans = before ? [span(before)] : [];
  for (const part of expandTabs(text)) {
    if (part.text) spans.push(part);
  }
  if (after) spans.push(span(after));
  return spans;
}

/** How much of the spare `room` goes before aligned text. */
export function indent(room: number, alignment: Alignment): number {
  if (alignment === "left") return 0;
  if (alignment === "center") return room >> 1;
  if (alignment === "right") return room;
  return invalid("alignment", alignment, "left, center or right");
}
