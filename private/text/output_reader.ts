// Reads a command's output as a terminal would show it, as it arrives.

import { within } from "../common/arguments.ts";
import { AnsiReader, SEQUENCE } from "./ansi_text.ts";
import { clusterEnd, clusterStart, TAB_SIZE } from "./graphemes.ts";
import { OutputLine, type Written } from "./output_line.ts";
import type { Span } from "./styled.ts";

/** A line goes on in a new one after this many code units or, once drawn over, columns. */
export const MAX_LINE = 1 << 20;
/** How many lines the cursor can go up, unless the reader is told otherwise. */
export const DEFAULT_REACH = 100;
/** A sequence cannot move the cursor further right than this column, or than it is. */
const MAX_MOVE = 1000;
/** Only this much of an unfinished sequence is kept. None that has an effect is so long. */
const MAX_SEQUENCE = 4096;

/** The cursor's column while text is only being appended, which takes no measuring. */
const AT_END = -1;

const CONTROL = new RegExp(`${SEQUENCE.source}|[\\x00-\\x1f\\x7f-\\x9f]`, "g");

/** Options of an {@linkcode OutputReader}. */
export interface OutputReaderOptions {
  /** How many lines the cursor can go up. With 0, a line is finished by its line feed. */
  reach?: number;
}

/**
 * Takes output in chunks that may be cut anywhere. What it shows is every line that `write` has
 * returned, and then `live`. The terminal that it stands for has no right edge, and starts each
 * line in column 0.
 */
export class OutputReader {
  readonly #reach: number;
  readonly #decoder = new TextDecoder();
  readonly #styles = new AnsiReader();
  /** The lines that the cursor can still reach. */
  readonly #lines = [new OutputLine()];
  #finished: Span[][] = [];
  #row = 0;
  #column = 0;
  /** The end of the last chunk, if it stopped inside a sequence or a surrogate pair. */
  #held = "";
  /** The cluster last written, until the cursor moves other than by a backspace. */
  #last: Written | undefined;
  /** The backspaces since then. */
  #backspaces = 0;

  constructor(options: OutputReaderOptions = {}) {
    this.#reach = within("reach", options.reach ?? DEFAULT_REACH, 0, 10_000);
  }

  /** The lines that may yet change. One that has not is the same array as before. */
  get live(): Span[][] {
    const lines = this.#lines.map((line) => line.toSpans());
    if (lines.at(-1)!.length === 0) lines.pop();
    return lines;
  }

  /** Reads text or UTF-8, and returns the lines that can no longer change. */
  write(chunk: string | Uint8Array): Span[][] {
    const added = typeof chunk === "string" ? chunk : this.#decoder.decode(chunk, { stream: true });
    const text = this.#held + added;
    let start = 0;
    let end = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.length - 1 : text.length;
    for (const match of text.matchAll(CONTROL)) {
      const matchEnd = match.index + match[0].length;
      if (matchEnd === text.length && isUnfinished(match)) {
        end = match.index;
        break;
      }
      this.#print(text.slice(start, match.index));
      this.#obey(match);
      start = matchEnd;
    }
    this.#print(text.slice(start, end));
    this.#held = text.slice(end);
    if (this.#held.length > MAX_SEQUENCE) {
      // The last character tells which part of the sequence has been reached.
      this.#held = this.#held.slice(0, MAX_SEQUENCE) + this.#held.at(-1);
    }
    const finished = this.#finished;
    this.#finished = [];
    return finished;
  }

  /** Ends the output, and returns all the lines that `write` has not. */
  end(): Span[][] {
    const lines = this.write(this.#decoder.decode()).concat(this.live);
    this.#lines.splice(0, Infinity, new OutputLine());
    this.#held = "";
    this.#moveTo(0, 0);
    return lines;
  }

  get #line(): OutputLine {
    return this.#lines[this.#row];
  }

  get #startsEmptyLine(): boolean {
    return this.#column === 0 && this.#last === undefined && this.#line.isEmpty;
  }

  #print(text: string): void {
    while (text !== "") {
      if (this.#startsEmptyLine) {
        this.#lines[this.#row] = new OutputLine();
        this.#column = AT_END;
      }
      text = this.#column === AT_END ? this.#append(text) : this.#overwrite(text);
      if (text !== "") this.#lineFeed();
    }
  }

  /** Returns what did not fit in the line. */
  #append(text: string): string {
    const room = MAX_LINE - this.#line.appended;
    let end = text.length;
    if (end > room) {
      // A cluster goes whole to the next line, unless it is longer than a line.
      end = clusterStart(text, room + 1);
      if (end === 0 && room === MAX_LINE) end = room;
    }
    this.#line.append(text.slice(0, end), this.#styles.style);
    return text.slice(end);
  }

  /** Returns what did not fit in the line. */
  #overwrite(text: string): string {
    let start = 0;
    if (this.#last && this.#backspaces > 0) start = this.#overstrike(this.#last, text);
    else if (this.#last) start = this.#extend(this.#last, text);
    this.#backspaces = 0;
    while (start < text.length && this.#column < MAX_LINE) {
      const end = clusterEnd(text, start);
      this.#put(this.#column, text.slice(start, end), this.#styles.style);
      start = end;
    }
    return text.slice(start);
  }

  #put(column: number, cluster: string, style: Span["style"]): void {
    this.#last = this.#line.put(column, cluster, style);
    this.#column = column + this.#last.width;
  }

  /** Adds to the last cluster what belongs to it, and returns how much of the text that was. */
  #extend(last: Written, text: string): number {
    const joined = last.text + text;
    const end = clusterEnd(joined, 0);
    if (end > last.text.length) this.#put(last.column, joined.slice(0, end), last.style);
    return end - last.text.length;
  }

  /**
   * As in manual pages, a letter struck again is bold, and one struck over `_` is underlined.
   * Returns how much of the text was so used.
   */
  #overstrike(last: Written, text: string): number {
    const again = last.text.codePointAt(0) === text.codePointAt(0);
    if (this.#backspaces > last.width || last.text === " ") return 0;
    if (!again && last.text !== "_") return 0;
    const emphasis = again ? { bold: true } : { underline: true };
    const end = clusterEnd(text, 0);
    this.#put(last.column, text.slice(0, end), { ...last.style, ...emphasis });
    return end;
  }

  #obey(match: RegExpMatchArray): void {
    switch (match[0]) {
      case "\n":
      case "\v":
      case "\f":
        return this.#lineFeed();
      case "\r":
        return this.#moveTo(this.#row, 0);
      case "\b":
        return this.#backspace();
      case "\t":
        return this.#tab();
    }
    const [sequence, parameters, command] = match;
    if (command && sequence.length > MAX_SEQUENCE) return;
    this.#styles.apply(match);
    if (command && /^\d*$/.test(parameters)) this.#command(command, Number(parameters));
  }

  /** Follows the CSI sequences that progress bars redraw with. */
  #command(command: string, parameter: number): void {
    const count = Math.max(1, parameter);
    switch (command) {
      case "A":
        return this.#moveTo(this.#row - count, this.#measuredColumn());
      case "B":
        return this.#moveTo(this.#row + count, this.#measuredColumn());
      case "C":
        return this.#moveAlong(this.#measuredColumn() + count);
      case "D":
        return this.#moveAlong(this.#measuredColumn() - count);
      case "E":
        return this.#moveTo(this.#row + count, 0);
      case "F":
        return this.#moveTo(this.#row - count, 0);
      case "G":
        return this.#moveAlong(count - 1);
      case "K":
        return this.#eraseInLine(parameter);
      case "J":
        // Only erasing below: what a command has printed is not cleared away.
        if (parameter !== 0) return;
        this.#eraseInLine(0);
        this.#lines.length = this.#row + 1;
    }
  }

  #measuredColumn(): number {
    if (this.#column === AT_END) {
      this.#column = this.#line.measure();
      this.#last = this.#line.at(this.#column - 1);
    }
    return this.#column;
  }

  #moveTo(row: number, column: number): void {
    this.#row = Math.max(0, Math.min(row, this.#lines.length - 1));
    this.#column = column;
    this.#last = undefined;
    this.#backspaces = 0;
  }

  #moveAlong(column: number): void {
    const furthest = column > MAX_MOVE ? Math.max(MAX_MOVE, this.#measuredColumn()) : MAX_MOVE;
    this.#moveTo(this.#row, Math.max(0, Math.min(column, furthest)));
  }

  #lineFeed(): void {
    if (this.#row === this.#lines.length - 1) this.#lines.push(new OutputLine());
    if (this.#lines.length - 1 > this.#reach) {
      this.#finished.push(this.#lines.shift()!.toSpans());
      this.#row--;
    }
    this.#moveTo(this.#row + 1, 0);
  }

  #backspace(): void {
    this.#column = Math.max(0, this.#measuredColumn() - 1);
    if (this.#last) this.#backspaces++;
  }

  /** A tab stays a tab in a line that is only added to. Elsewhere it moves, and erases nothing. */
  #tab(): void {
    if (this.#column === AT_END || this.#startsEmptyLine) this.#print("\t");
    else this.#moveTo(this.#row, this.#column + TAB_SIZE - this.#column % TAB_SIZE);
  }

  #eraseInLine(part: number): void {
    if (part > 2 || (part === 0 && this.#column === AT_END)) return;
    const column = this.#measuredColumn();
    if (part === 1) this.#line.eraseThrough(column);
    else if (part === 0 && column > 0) this.#line.eraseFrom(column);
    else this.#lines[this.#row] = new OutputLine();
    this.#moveTo(this.#row, column);
  }
}

/** Whether more characters could belong to a sequence. */
function isUnfinished([sequence, , command, controlString]: RegExpMatchArray): boolean {
  if (command !== undefined) return !/[@-~]/.test(command);
  if (controlString !== undefined) return sequence.length === controlString.length + 1;
  return /^\x1b[ -/]*$/.test(sequence);
}
