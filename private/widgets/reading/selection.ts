// Text that is selected with the mouse.

import { isBefore, type Lines, type Place } from "./layout.ts";

/** From one place up to another. */
export interface Extent {
  readonly from: Place;
  readonly to: Place;
}

/** What a press selects: nothing for one click, a word for two, and the line for three. */
export function extentAt(place: Place, text: string, clicks: number): Extent {
  const { line, index } = place;
  if (clicks < 2) return { from: place, to: place };
  if (clicks > 2) return { from: { line, index: 0 }, to: { line, index: text.length } };
  let start = index;
  let end = index;
  while (start > 0 && isInWord(text[start - 1])) start--;
  while (end < text.length && isInWord(text[end])) end++;
  return { from: { line, index: start }, to: { line, index: end } };
}

/** Paths and links count as words, as they do in terminals. */
function isInWord(unit: string): boolean {
  return !/[\s"'`()<>[\]{},;|│]/.test(unit);
}

/** All from where the button was pressed to where the pointer is. */
export class Selection {
  #pressed: Extent;
  #reached: Extent;

  constructor(pressed: Extent) {
    this.#pressed = pressed;
    this.#reached = pressed;
  }

  get from(): Place {
    const { from } = this.#pressed;
    return isBefore(this.#reached.from, from) ? this.#reached.from : from;
  }

  get to(): Place {
    const { to } = this.#pressed;
    return isBefore(to, this.#reached.to) ? this.#reached.to : to;
  }

  extendTo(reached: Extent): void {
    this.#reached = reached;
  }

  /** Keeps it on the same text when `count` lines are inserted before a line. */
  shift(line: number, count: number): void {
    const move = ({ from, to }: Extent): Extent => ({
      from: shifted(from, line, count),
      to: shifted(to, line, count),
    });
    this.#pressed = move(this.#pressed);
    this.#reached = move(this.#reached);
  }

  /** Whether it has a part in the lines from `start` up to `end`. */
  touches(start: number, end: number): boolean {
    return this.from.line < end && this.to.line >= start;
  }

  /** The code units that it covers of a line, if any. */
  within(line: number): [number, number] | undefined {
    const { from, to } = this;
    if (line < from.line || line > to.line) return undefined;
    return [line === from.line ? from.index : 0, line === to.line ? to.index : Infinity];
  }

  /** The text, with no breaks where it was wrapped. */
  text(lines: Lines, width: number): string {
    if (!isBefore(this.from, this.to)) return "";
    const parts: string[] = [];
    const last = Math.min(this.to.line, lines.end - 1);
    for (let line = Math.max(this.from.line, lines.start); line <= last; line++) {
      const { text, lead, rows } = lines.layout(line, width);
      const [start, end] = this.within(line)!;
      const isWhole = start === 0 && end >= text.length;
      if (rows.length > 0) parts.push((isWhole ? lead : "") + text.slice(start, end));
    }
    return parts.join("\n");
  }
}

/** Where a place is after `count` lines are inserted before a line. */
export function shifted(place: Place, line: number, count: number): Place {
  return place.line >= line ? { ...place, line: place.line + count } : place;
}
