// Programs print the same text in the same place frame after frame. A row remembers what it still
// shows, so that this costs one comparison of strings and not a pass over the cells.

import type { Pen } from "../ansi/style.ts";

/** The most prints that a row remembers. */
const MAX_PRINTS = 16;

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
  /** The first `#count` are in use, and the others wait to be reused. */
  readonly #prints: Print[] = [];
  #count = 0;

  /** The column after this very print, if the row shows it; otherwise -1. */
  endOf(version: number, start: number, text: string, pen: Pen, origin: number): number {
    if (version !== this.version) this.#count = 0;
    for (let index = 0; index < this.#count; index++) {
      const print = this.#prints[index];
      if (print.start !== start) continue;
      const isSame = print.fg === pen.fg && print.bg === pen.bg && print.origin === origin &&
        print.text === text;
      return isSame ? print.end : -1;
    }
    return -1;
  }

  /** Remembers a print that has been made since {@linkcode endOf}, in place of those under it. */
  add(version: number, start: number, end: number, text: string, pen: Pen, origin: number): void {
    this.version = version;
    this.#dropBetween(start, end);
    if (this.#count === MAX_PRINTS) return;
    if (this.#count === this.#prints.length) this.#prints.push(new Print());
    const print = this.#prints[this.#count];
    this.#count++;
    print.start = start;
    print.end = end;
    print.origin = origin;
    print.text = text;
    print.fg = pen.fg;
    print.bg = pen.bg;
  }

  #dropBetween(start: number, end: number): void {
    const prints = this.#prints;
    for (let index = this.#count - 1; index >= 0; index--) {
      const print = prints[index];
      if (print.end <= start || print.start >= end) continue;
      this.#count--;
      prints[index] = prints[this.#count];
      prints[this.#count] = print;
    }
  }
}
