// Styles for an edited text, from a function that takes text whole.

import { fromAnsi } from "../text/ansi_text.ts";
import { cutter, plainText, type Span, span, spansOf, type StyledText } from "../text/styled.ts";
import type { TextRange } from "./buffer.ts";
import type { EditorModel } from "./model.ts";

/** Gives a text its styles. */
export type Highlight = (text: string) => StyledText;

/** The longest text that the function is given, so that a key stays instant. */
const MAX_WHOLE = 1 << 15;
/** How much before the rows that show an excerpt may start. */
const CONTEXT = 2048;

/** The styles of a part of the text. */
interface Excerpt extends TextRange {
  readonly version: number;
  readonly highlight: Highlight;
  /** As the function gave them. None if it changed the text's length. */
  readonly parts: readonly (Span | string)[];
  /** The index in the whole text where each part ends. */
  readonly ends: Int32Array;
}

/** Calls the function once for each change: with all of a short text, or the part that shows. */
export class Highlighter {
  readonly #model: EditorModel;
  #excerpt: Excerpt | undefined;

  constructor(model: EditorModel) {
    this.#model = model;
  }

  /** `text`, which lies at `start`, with its styles. The rows that show end at `viewEnd`. */
  style(highlight: Highlight, text: string, start: number, viewEnd: number): Span[] {
    const end = start + text.length;
    const excerpt = this.#covering(highlight, start, end, viewEnd);
    const { parts, ends } = excerpt;
    if (parts.length === 0 || text === "") return [span(text)];
    // Only the parts that show are read, so that a key does not cost the whole text.
    const first = firstAfter(ends, start);
    const shown = spansOf(parts.slice(first, firstAfter(ends, end - 1) + 1));
    const offset = first === 0 ? excerpt.start : ends[first - 1];
    const spans = cutter(shown)(start - offset, end - offset);
    return plainText(spans) === text ? spans : [span(text)];
  }

  #covering(highlight: Highlight, start: number, end: number, viewEnd: number): Excerpt {
    const { buffer, version } = this.#model;
    const kept = this.#excerpt;
    const isCurrent = kept?.version === version && kept.highlight === highlight;
    if (isCurrent && kept.start <= start && end <= kept.end) return kept;
    const range = this.#rangeFor(start, end, viewEnd);
    const text = buffer.slice(range.start, range.end);
    const result = highlight(text) ?? text;
    const parts = partsOf(result);
    const ends = new Int32Array(parts.length);
    let index = range.start;
    for (let rank = 0; rank < parts.length; rank++) {
      const part = parts[rank];
      index += typeof part === "string" ? part.length : part?.text?.length;
      ends[rank] = index;
    }
    if (Number.isNaN(index)) spansOf(parts); // throws, and names the part that is not text
    this.#excerpt = { ...range, version, highlight, parts: index === range.end ? parts : [], ends };
    return this.#excerpt;
  }

  #rangeFor(start: number, end: number, viewEnd: number): TextRange {
    const { buffer } = this.#model;
    if (buffer.length <= MAX_WHOLE) return { start: 0, end: buffer.length };
    const last = viewEnd - start <= MAX_WHOLE - 2 * CONTEXT ? Math.max(end, viewEnd) : end;
    const lineEnd = buffer.lineEnd(last);
    return {
      start: this.#likelyStart(start),
      end: lineEnd - last < CONTEXT ? lineEnd : this.#model.snap(last),
    };
  }

  /** A place before `index` that is likely to be outside any comment or string. */
  #likelyStart(index: number): number {
    // It moves in steps, so that the function sees the same start from one key to the next.
    const floor = Math.max(0, Math.floor(index / (CONTEXT / 2) - 1) * (CONTEXT / 2));
    if (floor === 0) return 0;
    const text = this.#model.buffer.slice(floor, index + 1);
    const match = /\n\n(?=\S)/.exec(text) ?? /\n(?=\S)/.exec(text) ?? /\n/.exec(text);
    const start = match ? floor + match.index + match[0].length : this.#model.snap(floor);
    return Math.min(start, index);
  }
}

function partsOf(result: StyledText): readonly (Span | string)[] {
  if (typeof result === "string") return fromAnsi(result);
  return Array.isArray(result) ? result : spansOf(result);
}

/** The rank of the first of these rising numbers that is above `index`. */
function firstAfter(ends: Int32Array, index: number): number {
  let low = 0;
  let high = ends.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ends[middle] <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}
