// A Markdown text that arrives in chunks. Lines that no later text can change are settled, and
// never parsed again, so a chunk costs the same however much came before it.

import { contextAfter, continuation, type Leaf, readLeaves, START } from "./blocks.ts";
import { type Line, LineWriter } from "./lines.ts";

/** A longer line is broken, and a longer paragraph or block of HTML goes on as a new paragraph. */
const MAX_BLOCK_LENGTH = 8192;
const MAX_BLOCK_LINES = 256;
/** Past any of these, the rest of a text is shown as it was written. */
const MAX_LENGTH = 4 * 1024 * 1024;
const MAX_LINES = 100_000;
const MAX_TABLE_CELLS = 100_000;

/** The start of a line that has only marks so far, and so may yet become any kind of block. */
const ONLY_MARKS = /^(?:[\s>#*+=_`~|:-]|\d{1,9}[.)]\s)*(?:\d{1,9}[.)]?|\[[ xX]?\]?)?$/;
/** A number looks the same whether it starts a paragraph or a list. */
const NUMBER = /^\d+\.?$/;
/** The start of a line of code that may yet become the closing fence. */
const MAYBE_FENCE = /^[\s>]*(`*|~*)$/;
/** The start of a line that will be a table's header or a link definition, most likely. */
const MAYBE_HIDDEN = /^[\s>]*(\||\[[^\]]+\]:\s*\S*$)/;

/** A link definition. */
export interface Definition {
  readonly label: string;
  readonly target: string;
  /** How many lines come before it. */
  readonly line: number;
}

/** The lines of a text so far. They do not depend on how it was cut into chunks. */
export class Document {
  /** By normalized label, in the order of the text. */
  readonly definitions: Map<string, Definition> = new Map();
  readonly #writer = new LineWriter();
  #context = START;
  /** The whole lines of source that are not settled, and their length. */
  #pending: string[] = [];
  #pendingLength = 0;
  /** The last line of source, which has no end yet. */
  #partial = "";
  #afterReturn = false;
  #totalLength = 0;
  #totalLines = 0;
  #isPlain = false;
  #ended = false;
  #draft: readonly Line[] | undefined;

  /** The lines that will not change. */
  get settled(): readonly Line[] {
    return this.#writer.lines;
  }

  /** The lines after those, as they look so far. */
  get draft(): readonly Line[] {
    this.#draft ??= this.#ended ? [] : this.#makeDraft();
    return this.#draft;
  }

  get ended(): boolean {
    return this.#ended;
  }

  /** Whether a settled line is a table's row that more rows may follow. */
  mayGrow(line: Line): boolean {
    const last = this.settled.at(-1);
    const isOpen = !this.#ended && this.#context.opening.length > 0;
    return isOpen && line.kind === "row" && last?.kind === "row" && last.table === line.table;
  }

  append(chunk: string): void {
    if (chunk === "") return;
    let text = chunk;
    if (this.#afterReturn) text = text.replace(/^\n/, "");
    if (this.#totalLines === 0 && this.#partial === "") text = text.replace(/^\ufeff+/, "");
    this.#afterReturn = chunk.endsWith("\r");
    const [first, ...others] = text.replaceAll("\0", "\ufffd").split(/\r\n?|\n/);
    this.#extendLine(first);
    for (const piece of others) {
      this.#addLine(this.#partial);
      this.#partial = "";
      this.#extendLine(piece);
    }
    if (others.length > 0) this.#settle();
    this.#draft = undefined;
  }

  end(): void {
    if (this.#partial !== "") this.#addLine(this.#partial);
    this.#partial = "";
    this.#settleAll();
    this.#ended = true;
    this.#draft = undefined;
  }

  #extendLine(piece: string): void {
    let line = this.#partial + piece;
    let prefix = "";
    while (prefix.length + line.length > MAX_BLOCK_LENGTH) {
      const end = breakPoint(line, MAX_BLOCK_LENGTH - prefix.length);
      this.#addLine(prefix + line.slice(0, end));
      this.#settle();
      if (this.#context.opening.length === 0) this.#settleAll();
      prefix = this.#isPlain ? "" : continuation(this.#context.containers);
      line = line.slice(end);
    }
    this.#partial = prefix + line;
  }

  #addLine(line: string): void {
    this.#totalLength += line.length + 1;
    this.#totalLines++;
    const isTooLong = this.#totalLength > MAX_LENGTH || this.#totalLines > MAX_LINES;
    if (!this.#isPlain && (isTooLong || this.#hasTooManyCells())) {
      this.#settleAll();
      this.#isPlain = true;
    }
    if (!this.#hasRoomFor(line)) this.#settle();
    if (!this.#hasRoomFor(line)) this.#settleAll();
    this.#pending.push(line);
    this.#pendingLength += line.length;
  }

  /** It looks only at certain lines, so that the answer does not depend on where chunks end. */
  #hasTooManyCells(): boolean {
    if (this.#totalLines % MAX_BLOCK_LINES !== 0) return false;
    this.#settle();
    return this.#writer.cells > MAX_TABLE_CELLS;
  }

  #hasRoomFor(line: string): boolean {
    return this.#pending.length < MAX_BLOCK_LINES &&
      this.#pendingLength + line.length <= MAX_BLOCK_LENGTH;
  }

  /** Settles the leaves that later lines cannot change. */
  #settle(): void {
    if (this.#isPlain) return this.#settleAll();
    const leaves = readLeaves(this.#context, this.#pending);
    this.#commit(leaves.slice(0, countSettled(leaves, this.#pending)));
  }

  /** Settles all the whole lines, as they stand. */
  #settleAll(): void {
    if (this.#pending.length === 0) return;
    if (this.#isPlain) {
      this.#writer.writePlain(this.#pending.join("\n"));
    } else {
      this.#settle();
      if (this.#pending.length === 0) return;
      this.#commit(readLeaves(this.#context, this.#pending));
      if (this.#pending.length === 0) this.#writer.markCut();
    }
    this.#drop(this.#pending.length);
  }

  #commit(leaves: readonly Leaf[]): void {
    const last = leaves.at(-1);
    if (!last) return;
    leaves.forEach((leaf, index) => {
      if (leaf.kind === "definition" && !this.definitions.has(leaf.label)) {
        const { label, target } = leaf;
        this.definitions.set(label, { label, target, line: this.settled.length });
      }
      this.#writer.write(leaf, blanksBefore(leaves, index));
    });
    const isClosed = last.end < this.#pending.length || (last.kind === "fence" && last.closed);
    this.#context = contextAfter(last, !isClosed);
    this.#drop(last.end);
  }

  #drop(count: number): void {
    this.#pending = this.#pending.slice(count);
    this.#pendingLength = this.#pending.reduce((sum, line) => sum + line.length, 0);
  }

  #makeDraft(): readonly Line[] {
    const writer = this.#writer.draft();
    if (this.#isPlain) {
      if (this.#partial !== "") writer.writePlain(this.#partial);
      return writer.lines;
    }
    const source = this.#decidedSource();
    if (source.length === 0) return [];
    const leaves = readLeaves(this.#context, source);
    leaves.forEach((leaf, index) => writer.write(leaf, blanksBefore(leaves, index)));
    const lines = writer.lines;
    const last = lines.pop();
    return last ? [...lines, { ...last, arriving: true }] : [];
  }

  /** The source that is not settled, without the lines at its end that would show as raw marks. */
  #decidedSource(): string[] {
    const { opening } = this.#context;
    const partial = this.#partial.replace(/[\ud800-\udbff]$/, "");
    const isCode = opening.length === 1;
    const startsBlock = opening.length === 0 && (this.#pending.at(-1) ?? "") === "";
    const isDecided = !(isCode ? MAYBE_FENCE : ONLY_MARKS).test(partial) ||
      (startsBlock && NUMBER.test(partial));
    const source = isDecided ? [...this.#pending, partial] : [...this.#pending];
    const mayHide = opening.length === 0 && MAYBE_HIDDEN.test(source.at(-1) ?? "");
    return mayHide ? source.slice(0, -1) : source;
  }
}

function blanksBefore(leaves: readonly Leaf[], index: number): number {
  return leaves[index].start - (leaves[index - 1]?.end ?? 0);
}

/** Where to break a line that is too long: before a word if it can be, and not inside a character. */
function breakPoint(line: string, limit: number): number {
  for (let index = limit; index > limit / 2; index--) {
    if (line[index - 1] === " " && /[a-z\u00c0-\uffff]/i.test(line[index])) return index;
  }
  return /[\udc00-\udfff]/.test(line[limit]) ? limit - 1 : limit;
}

/** How many of the leaves of some source are settled, or can only get more lines at their end. */
function countSettled(leaves: readonly Leaf[], source: readonly string[]): number {
  const last = leaves.at(-1);
  if (!last) return 0;
  let count = leaves.length;
  if (mayChange(last, source)) {
    count--;
    // The paragraph after a definition may turn out to be its title.
    const before = leaves[count - 1];
    if (before?.kind === "definition" && before.end === last.start) count--;
  }
  // The parser does not tell where an empty item's content would stand, so no context follows one.
  while (leaves[count - 1]?.kind === "empty") count--;
  return count;
}

function mayChange(leaf: Leaf, source: readonly string[]): boolean {
  if (leaf.end < source.length) return false;
  switch (leaf.kind) {
    case "table":
      return false;
    case "fence":
      return leaf.end - leaf.start === 1 && leaf.start >= 0;
    case "heading":
    case "rule":
    case "indented":
      // Any line with a bar becomes a table's header if the right line follows it.
      return source.at(-1)!.includes("|");
    default:
      return true;
  }
}
