// Programs print the same text in the same place frame after frame. A row remembers what it still
// shows, so that this costs one comparison of strings and not a pass over the cells.

import type { Pen } from "../ansi/style.ts";

/** The most prints that a row remembers. */
const MAX_PRINTS = 16;
/** A column past the end of every row. */
export const NOT_SHOWN: number = 1 << 29;

/** Text that lies whole in the columns from `start` up to `end`. */
class Print {
  start = 0;
  end = 0;
  /** The column that tab stops count from. */
  origin = 0;
  text = "";
  fg = 0;
  bg = 0;
}

/** The prints that a row shows. They never overlap. */
export class RecentPrints {
  /** The row's version that they are true of. Any change but a remembered print ends them all. */
  version = -1;
  /**
   * The first `#count` are in use, and the others wait to be reused. Most rows need one, and an
   * array that starts empty grows to 17 slots at once.
   */
  readonly #prints: Print[] = [new Print()];
  #count = 0;

  /** The column after this very print, if the row shows it; otherwise `NOT_SHOWN`. */
  endOf(version: number, start: number, text: string, pen: Pen, origin: number): number {
    if (version !== this.version) this.#count = 0;
    for (let index = 0; index < this.#count; index++) {
      const print = this.#prints[index];
      if (print.start !== start) continue;
      const isSame = print.fg === pen.fg && print.bg === pen.bg && print.origin === origin &&
        print.text === text;
      return isSame ? print.end : NOT_SHOWN;
    }
    return NOT_SHOWN;
  }

  /** Remembers a print that has been made since {@linkcode endOf}, in place of those under it. */
  add(version: number, start: number, end: number, text: string, pen: Pen, origin: number): void {
    this.version = version;
    const print = this.#makeRoom(start, end);
    if (!print) return;
    print.start = start;
    print.end = end;
    print.origin = origin;
    print.text = text;
    print.fg = pen.fg;
    print.bg = pen.bg;
  }

  /** Whether the row, at this version, shows any. */
  hasAny(version: number): boolean {
    return version === this.version && this.#count > 0;
  }

  /** Forgets the prints in the only columns that have changed on the way to this version. */
  forget(version: number, start: number, end: number): void {
    this.version = version;
    for (let index = this.#count - 1; index >= 0; index--) {
      const print = this.#prints[index];
      if (print.end > start && print.start < end) this.#remove(index);
    }
  }

  #remove(index: number): void {
    const prints = this.#prints;
    const print = prints[index];
    this.#count--;
    prints[index] = prints[this.#count];
    prints[this.#count] = print;
  }

  /** Forgets the prints in these columns, and returns the one to fill in, if there is room. */
  #makeRoom(start: number, end: number): Print | undefined {
    const prints = this.#prints;
    for (let index = this.#count - 1; index >= 0; index--) {
      const print = prints[index];
      if (print.end <= start || print.start >= end) continue;
      if (print.start === start && print.end === end) return print;
      this.#remove(index);
    }
    if (this.#count === MAX_PRINTS) return undefined;
    if (this.#count === prints.length) prints.push(new Print());
    this.#count++;
    return prints[this.#count - 1];
  }
}
