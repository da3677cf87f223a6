// One line of a document, kept in pieces so that editing a long one copies only a piece.

import { graphemes } from "../../base.ts";

const PIECE = 4096;
/** More than any grapheme cluster, and than any screen shows on a row. */
export const NEARBY = 2048;

function piecesOf(text: string): string[] {
  if (text.length <= 2 * PIECE) return [text];
  return Array.from(
    { length: Math.ceil(text.length / PIECE) },
    (_, index) => text.slice(index * PIECE, (index + 1) * PIECE),
  );
}

/** A line's text and its own line end. Indices count UTF-16 code units. */
export class Line {
  /** `"\n"`, `"\r\n"`, or `""` at the end of a file with no final line end. */
  end: string;
  /** The text's length. */
  length: number;
  #pieces: string[];

  constructor(text: string, end: string) {
    this.#pieces = piecesOf(text);
    this.length = text.length;
    this.end = end;
  }

  /** The piece that holds an index, and where that piece starts. */
  #find(index: number): [number, number] {
    let piece = 0;
    let start = 0;
    while (piece < this.#pieces.length - 1 && start + this.#pieces[piece].length < index) {
      start += this.#pieces[piece].length;
      piece++;
    }
    return [piece, start];
  }

  slice(from: number = 0, to: number = this.length): string {
    let text = "";
    let [piece, start] = this.#find(from);
    while (piece < this.#pieces.length && start < to) {
      text += this.#pieces[piece].slice(Math.max(0, from - start), to - start);
      start += this.#pieces[piece].length;
      piece++;
    }
    return text;
  }

  /** Replaces a range, and returns what was there. */
  replace(from: number, to: number, text: string): string {
    const removed = this.slice(from, to);
    const [first, start] = this.#find(from);
    const [last, lastStart] = this.#find(to);
    const joined = this.#pieces[first].slice(0, from - start) + text +
      this.#pieces[last].slice(to - lastStart);
    this.#pieces.splice(first, last - first + 1, ...piecesOf(joined));
    this.length += text.length - removed.length;
    return removed;
  }

  /** The start of the grapheme cluster before an index. */
  before(index: number): number {
    return index - (graphemes(this.slice(Math.max(0, index - 64), index)).at(-1)?.length ?? 0);
  }

  /** The end of the grapheme cluster at an index. */
  after(index: number): number {
    return index + (graphemes(this.slice(index, index + 64))[0]?.length ?? 0);
  }
}
