// Text with styles.

import type { Style } from "../ansi/style.ts";
import { show } from "../common/arguments.ts";

/** A piece of text in one style. */
export interface Span {
  /** The text. */
  readonly text: string;
  /** Laid over the style of the call that draws it. */
  readonly style?: Style;
}

/** Accepted wherever text is drawn. */
export type StyledText = string | Span | readonly (string | Span)[];

/** Gives text a style. */
export function span(text: string, style?: Style): Span {
  return style ? { text, style } : { text };
}

/** Styled text as a list of spans. */
export function spansOf(text: StyledText): Span[] {
  const parts: readonly (string | Span)[] = Array.isArray(text) ? text : [text];
  return parts.map((part) => {
    if (typeof part === "string") return { text: part };
    if (typeof part?.text === "string") return part;
    throw new TypeError(`Invalid text ${show(part)}: expected a string or spans`);
  });
}

/** The text without its styles. */
export function plainText(text: StyledText): string {
  return typeof text === "string" ? text : spansOf(text).map((part) => part.text).join("");
}

/** Lays the text's own styles over `style`. */
export function styled(text: StyledText, style: Style | undefined): Span[] {
  return spansOf(text).map((part) =>
    span(part.text, part.style ? { ...style, ...part.style } : style)
  );
}

/** Cuts pieces out of styled text by code units. Each cut starts at or after the last one's end. */
export function cutter(text: StyledText): (start: number, end: number) => Span[] {
  const spans = spansOf(text);
  let index = 0, offset = 0;
  return (start, end) => {
    const pieces: Span[] = [];
    for (; index < spans.length; offset += spans[index++].text.length) {
      const { text, style } = spans[index];
      const piece = text.slice(Math.max(0, start - offset), end - offset);
      if (piece) pieces.push(span(piece, style));
      if (offset + text.length >= end) break;
    }
    return pieces;
  };
}

/** Splits at LF and CRLF. */
export function splitLines(text: StyledText): StyledText[] {
  const lines = plainText(text).split("\n");
  const cut = typeof text === "string" ? undefined : cutter(text);
  let start = 0;
  return lines.map((line, index) => {
    const length = line.length - (index < lines.length - 1 && line.endsWith("\r") ? 1 : 0);
    const result = cut ? cut(start, start + length) : line.slice(0, length);
    start += line.length + 1;
    return result;
  });
}
