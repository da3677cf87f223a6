// Text that costs the same to edit, and to find a line in, at any length.

import { Offsets } from "./offsets.ts";

/** A part of a text, in UTF-16 code units. */
export interface TextRange {
  /** The index of its first code unit. */
  readonly start: number;
  /** The index after its last. */
  readonly end: number;
}

/** A piece is cut when it has grown to twice this. */
const PIECE_LENGTH = 1024;

/** A text in pieces, so that an edit copies one piece. */
export class TextBuffer {
  /** Never none, and none empty unless it is the only one. */
  #pieces: string[] = [""];
  readonly #pieceStarts = new Offsets();
  /** The start of each line but the first. */
  readonly #lineStarts = new Offsets();
  #length = 0;
  /** The text on each side of the piece that was last edited, once `text` has needed it. */
  #sides: { before: string; after: string } | undefined;
  #edited = 0;
  #text: string | undefined;

  constructor(text: string) {
    this.#pieceStarts.splice(0, 0, [0], 0);
    this.replace(0, 0, text);
  }

  get length(): number {
    return this.#length;
  }

  get lineCount(): number {
    return this.#lineStarts.count + 1;
  }

  /** All of it. The engine joins strings lazily, so this copies nothing until it is read. */
  get text(): string {
    if (this.#text !== undefined) return this.#text;
    this.#sides ??= {
      before: this.#join(0, this.#edited),
      after: this.#join(this.#edited + 1, this.#pieces.length),
    };
    this.#text = this.#sides.before + this.#pieces[this.#edited] + this.#sides.after;
    return this.#text;
  }

  #join(first: number, end: number): string {
    let text = "";
    for (let rank = first; rank < end; rank++) text += this.#pieces[rank];
    return text;
  }

  #pieceAt(index: number): number {
    return this.#pieceStarts.countUpTo(index) - 1;
  }

  /** The part of a range that lies in the text. */
  slice(start: number, end: number): string {
    let index = Math.max(0, start);
    const stop = Math.min(end, this.#length);
    let text = "";
    for (let rank = this.#pieceAt(index); index < stop; rank++) {
      const offset = this.#pieceStarts.at(rank);
      const piece = this.#pieces[rank];
      text += piece.slice(index - offset, stop - offset);
      index = offset + piece.length;
    }
    return text;
  }

  /** The number of the line that holds `index`, from 0. */
  lineAt(index: number): number {
    return this.#lineStarts.countUpTo(index);
  }

  /** The start of the line that holds `index`. */
  lineStart(index: number): number {
    const line = this.lineAt(index);
    return line === 0 ? 0 : this.#lineStarts.at(line - 1);
  }

  /** The end of the line that holds `index`, before its line feed. */
  lineEnd(index: number): number {
    const line = this.lineAt(index);
    return line === this.#lineStarts.count ? this.#length : this.#lineStarts.at(line) - 1;
  }

  replace(start: number, end: number, inserted: string): void {
    const length = this.#length + inserted.length - (end - start);
    this.#replaceLines(start, end, inserted, length);
    this.#replacePieces(start, end, inserted, length);
    this.#length = length;
    this.#text = length === inserted.length ? inserted : undefined;
  }

  #replaceLines(start: number, end: number, inserted: string, length: number): void {
    const added: number[] = [];
    for (let at = inserted.indexOf("\n"); at >= 0; at = inserted.indexOf("\n", at + 1)) {
      added.push(start + at + 1);
    }
    const first = this.lineAt(start);
    this.#lineStarts.splice(first, this.lineAt(end) - first, added, length);
  }

  #replacePieces(start: number, end: number, inserted: string, length: number): void {
    const pieces = this.#pieces;
    // Starting in the piece before a boundary means that no piece but the first can be emptied.
    const first = this.#pieceAt(Math.max(0, start - 1));
    const last = this.#pieceAt(end);
    const offset = this.#pieceStarts.at(first);
    const head = pieces[first].slice(0, start - offset);
    const tail = pieces[last].slice(end - this.#pieceStarts.at(last));
    const text = head + inserted + tail;
    const added = text.length < 2 * PIECE_LENGTH ? [text] : cutIntoPieces(text);
    const starts = added.map((_, rank) => offset + rank * PIECE_LENGTH);
    this.#pieceStarts.splice(first, last - first + 1, starts, length);
    const inPlace = first === last && added.length === 1;
    if (inPlace) pieces[first] = text;
    else this.#pieces = pieces.slice(0, first).concat(added, pieces.slice(last + 1));
    if (!inPlace || first !== this.#edited) this.#sides = undefined;
    this.#edited = first;
  }
}

function cutIntoPieces(text: string): string[] {
  const pieces: string[] = [];
  for (let start = 0; start < text.length; start += PIECE_LENGTH) {
    pieces.push(text.slice(start, start + PIECE_LENGTH));
  }
  return pieces;
}
