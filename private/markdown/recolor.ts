// Coloured code that is changed a little at a time, as an editor's is.

import { type Span, span } from "../text/styled.ts";

/** Colours one line after another, and can be kept at a line to go on from there. */
interface LineColorer<Self> {
  copy(): Self;
  agreesWith(other: Self): boolean;
  next(line: string): Span[];
}

/** A line of code. */
interface Line<Colorer> {
  /** Its code units and its spans, with its line end. */
  readonly length: number;
  readonly spanCount: number;
  readonly after: Colorer;
}

/** The start of a line: its index, and how many code units and spans come before it. */
interface Mark {
  line: number;
  offset: number;
  span: number;
}

const LINE_FEED = span("\n");
const CR_LF = span("\r\n");
/** Strings are compared in blocks of this length, which is far quicker than unit by unit. */
const BLOCK = 256;

/** Adds the spans of the line at `start`, with its line end, and returns where the next starts. */
export function colorLine<Colorer extends LineColorer<Colorer>>(
  code: string,
  start: number,
  colorer: Colorer,
  spans: Span[],
): number {
  const feed = code.indexOf("\n", start);
  const hasReturn = feed > start && code[feed - 1] === "\r";
  const end = feed < 0 ? code.length : feed;
  spans.push(...colorer.next(code.slice(start, hasReturn ? end - 1 : end)));
  if (feed >= 0) spans.push(hasReturn ? CR_LF : LINE_FEED);
  return end + 1;
}

function sharedStart(first: string, second: string): number {
  const most = Math.min(first.length, second.length);
  let count = 0;
  for (const step of [BLOCK, 1]) {
    const part = (text: string): string => text.slice(count, count + step);
    while (count + step <= most && part(first) === part(second)) count += step;
  }
  return count;
}

function sharedEnd(first: string, second: string, most: number): number {
  let count = 0;
  for (const step of [BLOCK, 1]) {
    const part = (text: string): string =>
      text.slice(text.length - count - step, text.length - count);
    while (count + step <= most && part(first) === part(second)) count += step;
  }
  return count;
}

/** Remembers the last code, and colours anew from the first change until the states agree again. */
export class Recolorer<Colorer extends LineColorer<Colorer>> {
  readonly #first: Colorer;
  #code = "";
  /** The last line has no line end, but its length counts one. */
  #lines: Line<Colorer>[] = [];
  #spans: Span[] = [];

  constructor(first: Colorer) {
    this.#first = first;
  }

  /** The spans of the code, in an array that the caller may keep. */
  color(code: string): Span[] {
    const old = this.#code;
    const head = sharedStart(old, code);
    const tail = sharedEnd(old, code, Math.min(old.length, code.length) - head);
    const from: Mark = { line: 0, offset: 0, span: 0 };
    this.#advance(from, head);
    const to = { ...from };
    const lines: Line<Colorer>[] = [];
    const spans: Span[] = [];
    let after = this.#before(from);
    let offset = from.offset;
    while (offset <= code.length) {
      const count = spans.length;
      after = after.copy();
      const next = colorLine(code, offset, after, spans);
      lines.push({ length: next - offset, spanCount: spans.length - count, after });
      offset = next;
      if (offset < code.length - tail) continue;
      const oldOffset = offset + old.length - code.length;
      this.#advance(to, oldOffset);
      const isKnown = to.offset === oldOffset && to.line < this.#lines.length;
      if (isKnown && after.agreesWith(this.#before(to))) break;
    }
    this.#code = code;
    this.#lines = replace(this.#lines, from.line, to.line, lines);
    this.#spans = replace(this.#spans, from.span, to.span, spans);
    return this.#spans.slice();
  }

  #before({ line }: Mark): Colorer {
    return line === 0 ? this.#first : this.#lines[line - 1].after;
  }

  /** Moves a mark on to the last line that starts at or before a code unit. */
  #advance(mark: Mark, offset: number): void {
    const lines = this.#lines;
    while (mark.line < lines.length && mark.offset + lines[mark.line].length <= offset) {
      mark.offset += lines[mark.line].length;
      mark.span += lines[mark.line].spanCount;
      mark.line++;
    }
  }
}

/** More items than this could be too many arguments for one call. */
const MOST_SPLICED = 1000;

function replace<Item>(items: Item[], start: number, end: number, added: Item[]): Item[] {
  if (added.length > MOST_SPLICED) return items.slice(0, start).concat(added, items.slice(end));
  items.splice(start, end - start, ...added);
  return items;
}
