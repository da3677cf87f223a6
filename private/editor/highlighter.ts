// Styles for an edited text, from a function that takes text whole.

import type { Style } from "../ansi/style.ts";
import { fromAnsi } from "../text/ansi_text.ts";
import { type Span, span, spansOf, type StyledText } from "../text/styled.ts";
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
  /** None if the function changed the text. */
  readonly spans: readonly Span[];
  /** The index in the whole text where each span ends. */
  readonly ends: readonly number[];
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
    const { spans, ends } = this.#covering(highlight, start, end, viewEnd);
    if (spans.length === 0) return [span(text)];
    const parts: Span[] = [];
    let index = start;
    for (let rank = firstAfter(ends, start); index < end; rank++) {
      const style: Style | undefined = spans[rank].style;
      parts.push({ text: text.slice(index - start, ends[rank] - start), style });
      index = ends[rank];
    }
    return parts;
  }

  #covering(highlight: Highlight, start: number, end: number, viewEnd: number): Excerpt {
    const { buffer, version } = this.#model;
    const kept = this.#excerpt;
    const isCurrent = kept?.version === version && kept.highlight === highlight;
    if (isCurrent && kept.start <= start && end <= kept.end) return kept;
    const range = this.#rangeFor(start, end, viewEnd);
    const text = buffer.slice(range.start, range.end);
    const result = highlight(text) ?? text;
    const spans = typeof result === "string" ? fromAnsi(result) : spansOf(result);
    const ends: number[] = [];
    let index = 0;
    let same = true;
    for (const part of spans) {
      same &&= text.startsWith(part.text, index);
      index += part.text.length;
      ends.push(range.start + index);
    }
    same &&= index === text.length;
    this.#excerpt = { ...range, version, highlight, spans: same ? spans : [], ends };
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

/** The rank of the first of these rising numbers that is above `index`. */
function firstAfter(ends: readonly number[], index: number): number {
  let low = 0;
  let high = ends.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ends[middle] <= index) low = middle + 1;
    else high = middle;
  }
  return low;
}
