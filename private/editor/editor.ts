// The one editing model, of prompts and fields alike. It is fed one event at a time, and is pure.

import type { TerminalEvent } from "../input/events.ts";
import { clusterEnd, clusterStart, graphemes } from "../text/graphemes.ts";
import { textWidth, walkColumns } from "../text/measure.ts";

/** Text, and the insertion point as an index into it. */
export interface Line {
  /** The whole text. */
  readonly text: string;
  /** The insertion point, in UTF-16 code units. */
  readonly cursor: number;
}

/** How an editor is set up. */
export interface EditorOptions {
  /** Whether it keeps line ends. If not, pasted ones become spaces. */
  multiline?: boolean;
  /** The most grapheme clusters that can be typed or pasted in. */
  maxLength?: number;
}

const MAX_UNDO = 200, MAX_KILLS = 16;

/** What the last event did, where the next one may continue it. */
type Run = "typing" | "killing" | "yanking" | "vertical" | undefined;

let word: RegExp | undefined;

/** Whether a cluster belongs to a word. As a literal, the pattern would be compiled on import. */
export function isWord(cluster: string): boolean {
  return (word ??= new RegExp("^[\\p{L}\\p{N}_]", "u")).test(cluster);
}

const isNotSpace = (cluster: string): boolean => /^\S/.test(cluster);

/** Moves and deletes by grapheme cluster and by word, with readline's keys. */
export class Editor implements Line {
  /** Whether the last event was cut short by `maxLength`. */
  overflowed = false;
  readonly #options: EditorOptions;
  // The text on each side of the cursor: typing then only appends, however long the text is.
  #before: string;
  #after = "";
  #run: Run;
  #lastRun: Run;
  #goalColumn = 0;
  readonly #undo: [string, string][] = [];
  readonly #kills: string[] = [];

  constructor(text: string = "", options: EditorOptions = {}) {
    this.#before = text;
    this.#options = options;
  }

  get text(): string {
    return this.#before + this.#after;
  }

  get cursor(): number {
    return this.#before.length;
  }

  /** Moves the cursor, to the nearest cluster boundary at or after `index`. */
  moveTo(index: number): void {
    const text = this.text;
    index = index <= 0 ? 0 : clusterEnd(text, clusterStart(text, Math.min(index, text.length)));
    this.#before = text.slice(0, index);
    this.#after = text.slice(index);
  }

  /** Replaces a range as one step that can be undone, and leaves the cursor after it. */
  replace(start: number, end: number, inserted: string): void {
    const text = this.text;
    if (start === end && inserted === "") return;
    this.#remember();
    this.#after = text.slice(end);
    this.#before = text.slice(0, start);
    this.#before += this.#fitting(inserted);
  }

  /** Replaces everything. */
  load(text: string): void {
    this.replace(0, this.text.length, text);
  }

  #remember(): void {
    if (this.#undo.push([this.#before, this.#after]) > MAX_UNDO) this.#undo.shift();
  }

  #fitting(inserted: string): string {
    const { maxLength = Infinity } = this.#options;
    if (this.#before.length + this.#after.length + inserted.length <= maxLength) return inserted;
    const all = graphemes(this.#before + inserted),
      room = maxLength - graphemes(this.#after).length;
    this.overflowed = all.length > room;
    return all.slice(0, Math.max(0, room)).join("").slice(this.#before.length);
  }

  /** Whether the event meant anything here. Up on the first line and Down on the last do not. */
  handle(event: TerminalEvent): boolean {
    [this.#lastRun, this.#run] = [this.#run, undefined];
    this.overflowed = false;
    if (event.type === "paste") {
      const text = this.#options.multiline
        ? event.text
        : event.text.replace(/\n$/, "").replaceAll("\n", " ");
      this.replace(this.cursor, this.cursor, text);
    } else if (event.type !== "key") return false;
    else if (event.text) this.#type(event.text);
    else return this.#command(event.name);
    return true;
  }

  #type(text: string): void {
    if (this.#lastRun !== "typing") this.#remember();
    this.#before += this.#fitting(text);
    this.#run = text === " " ? undefined : "typing"; // undo takes back a word at a time
  }

  #command(key: string): boolean {
    const { text, cursor } = this;
    switch (key) {
      case "left":
      case "ctrl+b":
        this.moveTo(clusterStart(text, cursor));
        break;
      case "right":
      case "ctrl+f":
        this.moveTo(clusterEnd(text, cursor));
        break;
      case "ctrl+left":
      case "alt+left":
      case "alt+b":
        this.moveTo(this.#wordStart(isWord));
        break;
      case "ctrl+right":
      case "alt+right":
      case "alt+f":
        this.moveTo(this.#wordEnd());
        break;
      case "home":
      case "ctrl+a":
        this.moveTo(this.#lineStart(cursor));
        break;
      case "end":
      case "ctrl+e":
        this.moveTo(this.#lineEnd(cursor));
        break;
      case "ctrl+home":
        this.moveTo(0);
        break;
      case "ctrl+end":
        this.moveTo(text.length);
        break;
      case "up":
      case "ctrl+p":
        return this.#changeLine(this.#lineStart(cursor) - 1);
      case "down":
      case "ctrl+n":
        return this.#changeLine(this.#lineEnd(cursor) + 1);
      case "backspace":
      case "shift+backspace":
      case "ctrl+h":
        this.replace(clusterStart(text, cursor), cursor, "");
        break;
      case "delete":
      case "ctrl+d":
        this.replace(cursor, clusterEnd(text, cursor), "");
        break;
      case "alt+backspace":
      case "ctrl+backspace":
        this.#kill(this.#wordStart(isWord));
        break;
      case "alt+d":
      case "ctrl+delete":
        this.#kill(this.#wordEnd());
        break;
      case "ctrl+w":
        this.#kill(this.#wordStart(isNotSpace));
        break;
      case "ctrl+u":
        this.#kill(this.#lineStart(cursor));
        break;
      case "ctrl+k":
        this.#kill(Math.max(this.#lineEnd(cursor), clusterEnd(text, cursor)));
        break;
      case "ctrl+y":
        this.#yank(false);
        break;
      case "alt+y":
        if (this.#lastRun === "yanking") this.#yank(true);
        break;
      case "ctrl+t":
        this.#transpose();
        break;
      case "ctrl+_":
      case "ctrl+/":
      case "ctrl+-":
      case "ctrl+z":
        [this.#before, this.#after] = this.#undo.pop() ?? [this.#before, this.#after];
        break;
      case "alt+enter":
      case "shift+enter":
        if (!this.#options.multiline) return false;
        this.replace(cursor, cursor, "\n");
        break;
      default:
        return false;
    }
    return true;
  }

  #lineStart(index: number): number {
    return index === 0 ? 0 : this.text.lastIndexOf("\n", index - 1) + 1;
  }

  #lineEnd(index: number): number {
    const end = this.text.indexOf("\n", index);
    return end < 0 ? this.text.length : end;
  }

  #wordStart(inWord: (cluster: string) => boolean): number {
    const text = this.#before;
    let index = text.length;
    for (let seen = false; index > 0;) {
      const start = clusterStart(text, index), inside = inWord(text.slice(start, index));
      if (seen && !inside) break;
      [seen, index] = [inside, start];
    }
    return index;
  }

  #wordEnd(): number {
    const text = this.#after;
    let index = 0;
    for (let seen = false; index < text.length;) {
      const end = clusterEnd(text, index), inside = isWord(text.slice(index, end));
      if (seen && !inside) break;
      [seen, index] = [inside, end];
    }
    return this.cursor + index;
  }

  /** Goes to the line that holds `index`, as near as may be to the column that the run began in. */
  #changeLine(index: number): boolean {
    const { text, cursor } = this;
    if (index < 0 || index > text.length) return false;
    if (this.#lastRun !== "vertical") {
      this.#goalColumn = textWidth(text.slice(this.#lineStart(cursor), cursor));
    }
    const start = this.#lineStart(index);
    this.moveTo(
      start + walkColumns(text.slice(start, this.#lineEnd(index)), this.#goalColumn).index,
    );
    this.#run = "vertical";
    return true;
  }

  /** Cuts from the cursor to `index`. Kills in a row make one entry of the ring. */
  #kill(index: number): void {
    const start = Math.min(index, this.cursor), end = Math.max(index, this.cursor);
    const cut = this.text.slice(start, end), joins = this.#lastRun === "killing";
    if (cut === "" && !joins) return;
    const old = joins ? this.#kills.pop()! : "";
    if (this.#kills.push(index < this.cursor ? cut + old : old + cut) > MAX_KILLS) {
      this.#kills.shift();
    }
    this.replace(start, end, "");
    this.#run = "killing";
  }

  #yank(older: boolean): void {
    if (this.#kills.length === 0) return;
    if (older) {
      [this.#before, this.#after] = this.#undo.pop()!;
      this.#kills.unshift(this.#kills.pop()!);
    }
    this.replace(this.cursor, this.cursor, this.#kills.at(-1)!);
    this.#run = "yanking";
  }

  #transpose(): void {
    const { text, cursor } = this;
    const middle = cursor === this.#lineEnd(cursor) ? clusterStart(text, cursor) : cursor;
    if (middle <= this.#lineStart(cursor)) return;
    const start = clusterStart(text, middle), end = clusterEnd(text, middle);
    this.replace(start, end, text.slice(middle, end) + text.slice(start, middle));
  }
}
