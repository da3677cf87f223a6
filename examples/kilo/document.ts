// A file's lines, the three edits that change them, and undo.

import { type Format, unencodable, UTF8 } from "../../private/files/encoding.ts";
import { unlessMissing } from "../../private/files/failures.ts";
import {
  readTextFile,
  stampOf,
  type TextFile,
  writeTextFile,
} from "../../private/files/text_file.ts";
import { Line } from "./line.ts";

/** A place in a document: a line, and an index into it. */
export interface Place {
  readonly line: number;
  readonly index: number;
}

/** What one undo takes back. */
interface Step {
  readonly cursor: Place;
  readonly inverses: (() => void)[];
}

/** Lines keep their own ends and the file its encoding, so unedited bytes are saved as they were. */
export class Document {
  /** Undefined until a new document is first saved. */
  path: string | undefined;
  readonly format: Format;
  /** What new lines end with. */
  readonly lineEnd: string;
  /** The first line changed since the highlighter last reset this. */
  changedFrom = 0;
  // The lines on each side of the last edit, the later ones reversed: nearby edits move few.
  readonly #above: Line[];
  readonly #below: Line[] = [];
  readonly #steps: Step[] = [];
  #saved: Step | undefined;
  #stamp = "";

  /** Opens a file. One that is missing is new. */
  static async open(path: string | undefined): Promise<Document> {
    if (path === undefined) return new Document(path);
    const stamp = await stampOf(path);
    const document = new Document(path, await unlessMissing(readTextFile(path)));
    document.#stamp = stamp;
    return document;
  }

  constructor(
    path: string | undefined,
    file: TextFile = { lines: [""], ends: ["\n"], format: UTF8 },
  ) {
    this.path = path;
    this.format = file.format;
    this.lineEnd = file.ends[0] || "\n";
    this.#above = file.lines.map((text, index) => new Line(text, file.ends[index]));
    if (this.length === 0) this.#above.push(new Line("", ""));
  }

  /** The number of lines, which is at least 1. */
  get length(): number {
    return this.#above.length + this.#below.length;
  }

  get modified(): boolean {
    return this.#steps.at(-1) !== this.#saved;
  }

  at(line: number): Line {
    return line < this.#above.length ? this.#above[line] : this.#below[this.length - 1 - line];
  }

  /** Starts a step of undo, which will return the cursor here. */
  beginStep(cursor: Place): void {
    this.#steps.push({ cursor, inverses: [] });
  }

  /** Takes back the last step, and returns where it began. */
  undo(): Place | undefined {
    const step = this.#steps.pop();
    step?.inverses.reverse().forEach((inverse) => inverse());
    return step?.cursor;
  }

  /** Throws if the file's encoding cannot hold the text. */
  check(text: string): void {
    const misfit = unencodable(text, this.format);
    if (misfit) {
      throw new Error(`This file is in ${this.format.encoding}, which cannot hold "${misfit}"`);
    }
  }

  /** Inserts text, which may hold line ends, and returns the place after it. */
  insert({ line, index }: Place, text: string): Place {
    text.split("\n").forEach((part, order) => {
      if (order > 0) {
        const at = { line, index };
        this.#split(at, this.at(line).end || this.lineEnd);
        this.#steps.at(-1)!.inverses.push(() => this.#join(at.line));
        line++;
        index = 0;
      }
      this.#edit(line, index, index, part);
      index += part.length;
    });
    return { line, index };
  }

  /** Deletes from one place to another on the same line, or to the start of the next. */
  delete(from: Place, to: Place): void {
    if (from.line === to.line) return this.#edit(from.line, from.index, to.index, "");
    const { end } = this.at(from.line);
    this.#join(from.line);
    this.#steps.at(-1)!.inverses.push(() => this.#split(from, end));
  }

  #edit(line: number, from: number, to: number, text: string): void {
    const removed = this.#touch(line).replace(from, to, text);
    this.#steps.at(-1)!.inverses.push(() =>
      this.#touch(line).replace(from, from + text.length, removed)
    );
  }

  #split({ line, index }: Place, end: string): void {
    const first = this.#touch(line);
    this.#below.push(new Line(first.replace(index, first.length, ""), first.end));
    first.end = end;
  }

  #join(line: number): void {
    const first = this.#touch(line);
    const second = this.#below.pop()!;
    first.replace(first.length, first.length, second.slice());
    first.end = second.end;
  }

  /** The line, made the last of those above. */
  #touch(line: number): Line {
    while (this.#above.length > line + 1) this.#below.push(this.#above.pop()!);
    while (this.#above.length <= line) this.#above.push(this.#below.pop()!);
    this.changedFrom = Math.min(this.changedFrom, line);
    return this.#above[line];
  }

  /** Whether saving there would destroy something that this document has not seen. */
  async wouldReplace(path: string): Promise<boolean> {
    const stamp = await stampOf(path);
    return stamp !== "" && stamp !== this.#stamp;
  }

  /** Saves atomically. If it throws, the file and the document are as they were. */
  async save(path: string): Promise<void> {
    const lines = Array.from({ length: this.length }, (_, index) => this.at(index));
    await writeTextFile(path, lines.map((line) => line.slice() + line.end).join(""), this.format);
    this.path = path;
    this.#saved = this.#steps.at(-1);
    this.#stamp = await stampOf(path);
  }
}
