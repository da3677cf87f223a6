// Text with styles.

import type { Style } from "../ansi/style.ts";
import { show } from "../common/arguments.ts";
import { clusterEnd, surelyApart } from "./graphemes.ts";

/** A piece of text in one style. */
export interface Span {
  /** The text. */
  readonly text: string;
  /** Laid over the style of the call that draws it. */
  readonly style?: Style;
}

/** Accepted wherever text is drawn. */
export type StyledText = string | Span | readonly (string | Span)[];

const INNER = Symbol("inner spans");

/** A span around styled text. To a program that reads its fields, it is a span like any other. */
interface OuterSpan extends Span {
  /** The text that it was made with, and the flat spans of that. */
  readonly [INNER]?: { readonly text: string; readonly spans: readonly Span[] };
}

/**
 * Gives text a style. The text may have styles of its own, which lie over this one; the result's
 * `text` is then all of it, as a plain string.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { span, Window } from "./mod.ts";
 *
 * const warning = span(["Cannot open ", span("a.txt", { bold: true })], { fg: "red" });
 * assertEquals(warning.text, "Cannot open a.txt");
 *
 * const window = new Window({ width: 20, height: 1 });
 * window.print(0, 0, warning);
 * assertEquals(window.cell(12, 0)?.style, { fg: "red", bold: true });
 * ```
 */
export function span(text: StyledText, style?: Style): Span;
/** Gives a string a style. */
export function span(text: string, style?: Style): Span;
export function span(text: StyledText, style?: Style): Span {
  if (typeof text === "string") return style ? { text, style } : { text };
  const spans = spansOf(text);
  const plain = plainText(spans);
  const outer: OuterSpan = { ...span(plain, style), [INNER]: { text: plain, spans } };
  return outer;
}

/** The spans that a span was made around, if it was. */
export function innerSpans(outer: OuterSpan): readonly Span[] | undefined {
  return outer[INNER]?.spans;
}

function isList(text: StyledText): text is readonly (string | Span)[] {
  return Array.isArray(text);
}

function textOf(part: string | Span): string {
  if (typeof part === "string") return part;
  if (typeof part?.text === "string") return part.text;
  throw new TypeError(`Invalid text ${show(part)}: expected a string or spans`);
}

/**
 * Styled text as a new, flat list of spans. A cluster that straddles spans is moved whole into the
 * first of them, so each span can be measured and drawn by itself.
 */
export function spansOf(text: StyledText): Span[] {
  if (typeof text === "string") return [{ text }];
  const spans: Span[] = [];
  if (isList(text)) {
    for (const part of text) addPart(spans, part);
  } else {
    addPart(spans, text);
  }
  return mayStraddle(spans) ? joinClusters(spans) : spans;
}

function addPart(spans: Span[], part: string | OuterSpan): void {
  if (typeof part === "string") {
    spans.push({ text: part });
    return;
  }
  const text = textOf(part);
  const inner = part[INNER];
  if (inner === undefined) {
    spans.push(part);
  } else if (inner.text === text) {
    for (const child of inner.spans) spans.push(span(child.text, overlay(part.style, child.style)));
  } else {
    // A copy with other text, as from `{ ...outer, text }`: the inner spans no longer apply.
    spans.push(span(text, part.style));
  }
}

/** `over` laid on `base`. A field that is undefined is inherited, like one left out. */
function overlay(base: Style | undefined, over: Style | undefined): Style | undefined {
  if (!base || !over) return over ?? base;
  const merged: Record<string, unknown> = { ...base };
  for (const name in over) {
    const value = over[name as keyof Style];
    if (value !== undefined) merged[name] = value;
  }
  return merged;
}

function mayStraddle(spans: readonly Span[]): boolean {
  let before = "";
  for (const { text } of spans) {
    if (text === "") continue;
    if (before !== "" && !surelyApart(before, before.length, text, 0)) return true;
    before = text;
  }
  return false;
}

/** Moves the end of each span on to the end of the cluster that it falls in. */
function joinClusters(spans: readonly Span[]): Span[] {
  const whole = plainText(spans);
  const joined: Span[] = [];
  let spanEnd = 0;
  let end = 0;
  for (const part of spans) {
    const start = end;
    spanEnd += part.text.length;
    while (end < spanEnd) end = clusterEnd(whole, end);
    if (end > start) joined.push(span(whole.slice(start, end), part.style));
  }
  return joined;
}

/** The text without its styles. */
export function plainText(text: StyledText): string {
  if (!isList(text)) return textOf(text);
  let plain = "";
  for (const part of text) plain += textOf(part);
  return plain;
}

/** Lays the text's own styles over `style`. */
export function styled(text: StyledText, style: Style | undefined): Span[] {
  if (typeof text === "string") return [span(text, style)];
  return spansOf(text).map((part) => span(part.text, overlay(style, part.style)));
}

/** Adds text to a list of spans, lengthening the last one if it has this very style. */
export function appendText(spans: Span[], text: string, style: Style | undefined): void {
  if (text === "") return;
  const last = spans.at(-1);
  if (last && last.style === style) spans[spans.length - 1] = span(last.text + text, style);
  else spans.push(span(text, style));
}

/** Cuts pieces out of styled text by code units. Each cut starts at or after the last one's end. */
export function cutter(text: StyledText): (start: number, end: number) => Span[] {
  const spans = spansOf(text);
  let index = 0;
  let offset = 0;
  return (start, end) => {
    const pieces: Span[] = [];
    while (index < spans.length) {
      const { text, style } = spans[index];
      const piece = text.slice(Math.max(0, start - offset), end - offset);
      if (piece) pieces.push(span(piece, style));
      if (offset + text.length >= end) break;
      offset += text.length;
      index++;
    }
    return pieces;
  };
}

/** Splits at LF and CRLF. A string gives strings, and any other text gives lists of spans. */
export function splitLines(text: string): string[];
export function splitLines(text: StyledText): StyledText[];
export function splitLines(text: StyledText): StyledText[] {
  if (typeof text === "string") return text.includes("\n") ? text.split(/\r?\n/) : [text];
  const plain = plainText(text);
  const cut = cutter(text);
  const lines: Span[][] = [];
  let start = 0;
  for (let end = plain.indexOf("\n"); end >= 0; end = plain.indexOf("\n", start)) {
    lines.push(cut(start, plain[end - 1] === "\r" ? end - 1 : end));
    start = end + 1;
  }
  lines.push(cut(start, plain.length));
  return lines;
}
