// The lines of a text view.

import { plainText, spansOf, type StyledText } from "../../text/styled.ts";
import { type Layout, layOut, type Lines } from "../reading/layout.ts";

/** How many layouts are remembered: a power of two, and two for each row of a tall terminal. */
const CACHED = 1024;
/** Room at the front, or remembered heights, that is not worth giving back. */
const SLACK = 1024;

interface Remembered {
  readonly source: StyledText;
  readonly width: number;
  readonly layout: Layout;
}

/** How many rows each line takes at one width. */
interface Heights {
  readonly width: number;
  readonly rows: Map<StyledText, number>;
}

const NONE: readonly never[] = [];

function unwrapped(line: StyledText): Layout {
  const text = plainText(line);
  const spans = Array.isArray(line) ? line : spansOf(line);
  return { text, lead: "", rows: [{ margin: NONE, x: 0, spans, start: 0, end: text.length }] };
}

/**
 * A list of lines in which a change costs its distance from the nearer end. Lines are numbered
 * from `start`, which grows as the oldest are dropped.
 */
export class LineStore implements Lines {
  start = 0;
  /** Counts the changes. */
  version = 0;
  /** The first line that has been touched, since this was last set to `Infinity`. */
  firstChange = Infinity;
  readonly #wraps: () => boolean;
  #items: StyledText[] = [];
  /** The index in `#items` of the first line. */
  #head = 0;
  // A view asks at two widths, with and without its scroll bar, so both are kept apart by parity.
  readonly #layouts: (Remembered | undefined)[] = [];
  readonly #heights: (Heights | undefined)[] = [];

  constructor(wraps: () => boolean) {
    this.#wraps = wraps;
  }

  get length(): number {
    return this.#items.length - this.#head;
  }

  get end(): number {
    return this.start + this.length;
  }

  get isFlat(): boolean {
    return !this.#wraps();
  }

  at(line: number): StyledText {
    return this.#items[this.#head + line - this.start];
  }

  /** The lines, or the first `count` of them. */
  all(count: number = Infinity): StyledText[] {
    return this.#items.slice(this.#head, this.#head + count);
  }

  text(line: number): string {
    return plainText(this.at(line));
  }

  layout(line: number, available: number): Layout {
    const source = this.at(line);
    const width = this.#wraps() ? available : Infinity;
    const slot = (line * 2 + (width & 1)) & (CACHED - 1);
    const known = this.#layouts[slot];
    if (known?.source === source && known.width === width) return known.layout;
    const layout = width === Infinity ? unwrapped(source) : layOut({ text: source }, width);
    if (this.#layouts.length === 0) this.#layouts.length = CACHED;
    this.#layouts[slot] = { source, width, layout };
    return layout;
  }

  height(line: number, width: number): number {
    if (!this.#wraps()) return 1;
    let heights = this.#heights[width & 1];
    if (heights?.width !== width || heights.rows.size > 2 * this.length + SLACK) {
      heights = { width, rows: new Map() };
      this.#heights[width & 1] = heights;
    }
    const source = this.at(line);
    const rows = heights.rows.get(source) ?? this.layout(line, width).rows.length;
    heights.rows.set(source, rows);
    return rows;
  }

  /** Replaces all the lines. It keeps the array. */
  reset(lines: StyledText[]): void {
    this.version++;
    this.firstChange = this.start;
    this.#items = lines;
    this.#head = 0;
    this.#layouts.length = 0;
    this.#heights.length = 0;
  }

  /** Drops the oldest lines. The others keep their numbers. */
  drop(count: number): void {
    this.splice(this.start, count, []);
    this.start += count;
  }

  /** Replaces `count` lines from `line` on. Those after them get new numbers. */
  splice(line: number, count: number, lines: readonly StyledText[]): void {
    const before = line - this.start;
    const after = this.length - before - count;
    this.version++;
    this.firstChange = Math.min(this.firstChange, line);
    if (count === lines.length) this.#write(before, lines);
    else if (before < after) this.#replaceFront(before + count, this.all(before).concat(lines));
    else this.#replaceBack(before, lines, after);
  }

  #write(index: number, lines: readonly StyledText[]): void {
    for (let offset = 0; offset < lines.length; offset++) {
      this.#items[this.#head + index + offset] = lines[offset];
    }
  }

  #replaceBack(before: number, lines: readonly StyledText[], after: number): void {
    const rest = after > 0 ? this.#items.slice(-after) : NONE;
    this.#items.length = this.#head + before;
    for (const line of lines) this.#items.push(line);
    for (const line of rest) this.#items.push(line);
  }

  #replaceFront(count: number, lines: readonly StyledText[]): void {
    this.#items.fill("", this.#head, this.#head + count);
    this.#head += count;
    const isCramped = this.#head < lines.length;
    if (isCramped || this.#head > lines.length + 2 * this.length + SLACK) {
      const room = lines.length + (isCramped ? this.length : 0);
      this.#items = new Array<StyledText>(room).fill("").concat(this.all());
      this.#head = room;
    }
    this.#head -= lines.length;
    this.#write(0, lines);
  }
}
