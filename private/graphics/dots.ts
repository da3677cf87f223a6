// A grid of dots, finer than the cells that show it. Canvases and line charts draw on one.

import type { Color } from "../ansi/color.ts";
import { defineStyle, type Style } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";

/** What dots are made of: braille (2 by 4 to a cell), half blocks (1 by 2), or one character each. */
export type Marker = "braille" | "blocks" | "ascii";

/** What a dot is drawn with. */
export interface Ink {
  readonly style: Style;
  /** The dot's character, where the marker is `"ascii"`. */
  readonly character: string;
}

/** How many dots a cell holds, as powers of two, and the bit of each, row by row. */
interface Pattern {
  readonly shiftX: number;
  readonly shiftY: number;
  readonly bits: readonly number[];
}

const PATTERNS: Record<Marker, Pattern> = {
  braille: { shiftX: 1, shiftY: 2, bits: [0x01, 0x08, 0x02, 0x10, 0x04, 0x20, 0x40, 0x80] },
  blocks: { shiftX: 0, shiftY: 1, bits: [1, 2] },
  ascii: { shiftX: 0, shiftY: 0, bits: [1] },
};

const BRAILLE_BLANK = 0x2800;
const HALF_BLOCKS = " ▀▄█";
const LOWER_HALF = 2;
const BOTH_HALVES = 3;

/** Throws unless the marker is left out, or is one. */
export function checkMarker(marker: Marker | undefined): void {
  if (marker === undefined || Object.hasOwn(PATTERNS, marker)) return;
  invalid("marker", marker, "braille, blocks or ascii");
}

/** An ink of a colour, or of the text's own. */
export function inkOf(color: Color | undefined, character: string = "*"): Ink {
  return { style: defineStyle({ fg: color }), character };
}

/** Dots count from the top left. A cell shows in the ink that was last used in it. */
export class Dots {
  readonly width: number;
  readonly height: number;
  readonly #marker: Marker;
  readonly #pattern: Pattern;
  readonly #columns: number;
  readonly #masks: Uint8Array;
  /** For each cell, an index into `#inks`; then the same for the lower halves of half blocks. */
  readonly #inkOfCell: Uint32Array;
  readonly #inks: Ink[] = [];

  constructor(cells: Size, marker: Marker) {
    const count = cells.width * cells.height;
    this.#marker = marker;
    this.#pattern = PATTERNS[marker];
    this.#columns = cells.width;
    this.width = cells.width << this.#pattern.shiftX;
    this.height = cells.height << this.#pattern.shiftY;
    this.#masks = new Uint8Array(count);
    this.#inkOfCell = new Uint32Array(marker === "blocks" ? count * 2 : count);
  }

  /** Draws with this ink from now on. */
  use(ink: Ink): void {
    if (this.#inks.at(-1) !== ink) this.#inks.push(ink);
  }

  /** The cell that holds a dot. */
  cellOf(x: number, y: number): Point {
    const { shiftX, shiftY } = this.#pattern;
    return { x: Math.floor(x / (1 << shiftX)), y: Math.floor(y / (1 << shiftY)) };
  }

  /** Sets the dot nearest to a place, if there is one. */
  point(x: number, y: number): void {
    const column = Math.round(x);
    const row = Math.round(y);
    const inside = column >= 0 && column < this.width && row >= 0 && row < this.height;
    if (!inside) return;
    const { shiftX, shiftY, bits } = this.#pattern;
    const cell = (row >> shiftY) * this.#columns + (column >> shiftX);
    const across = column & ((1 << shiftX) - 1);
    const down = row & ((1 << shiftY) - 1);
    const bit = bits[(down << shiftX) + across];
    const isLowerHalf = this.#marker === "blocks" && bit === LOWER_HALF;
    this.#masks[cell] |= bit;
    this.#inkOfCell[isLowerHalf ? cell + this.#masks.length : cell] = this.#inks.length - 1;
  }

  /** Draws the part of a line that is on the grid. It takes no longer for ends that are far away. */
  line(x1: number, y1: number, x2: number, y2: number): void {
    if (!Number.isFinite(x2 - x1) || !Number.isFinite(y2 - y1)) return;
    const isSteep = Math.abs(y2 - y1) > Math.abs(x2 - x1);
    if (isSteep) this.#walk(y1, x1, y2, x2, true);
    else this.#walk(x1, y1, x2, y2, false);
  }

  /** Sets one dot for each step along the line's longer direction, from `a1` to `a2`. */
  #walk(a1: number, b1: number, a2: number, b2: number, isSteep: boolean): void {
    // Measured from the nearer end, since a far one has too few digits left to place a dot.
    if (Math.abs(a2) < Math.abs(a1)) return this.#walk(a2, b2, a1, b1, isSteep);
    const slope = a1 === a2 ? 0 : (b2 - b1) / (a2 - a1);
    const low = Math.min(a1, a2);
    const high = Math.max(a1, a2);
    const last = Math.min(Math.round(high), (isSteep ? this.height : this.width) - 1);
    for (let a = Math.max(0, Math.round(low)); a <= last; a++) {
      const b = b1 + (Math.max(low, Math.min(high, a)) - a1) * slope;
      if (isSteep) this.point(b, a);
      else this.point(a, b);
    }
  }

  /** Draws the cells that hold dots, and leaves the others alone. */
  show(window: Window): void {
    const masks = this.#masks;
    for (let cell = 0; cell < masks.length; cell++) {
      if (masks[cell] === 0) continue;
      const x = cell % this.#columns;
      const y = (cell - x) / this.#columns;
      const { style, character } = this.#inks[this.#inkOfCell[cell]];
      if (this.#marker === "blocks") this.#showHalves(window, x, y, cell);
      else if (this.#marker === "ascii") window.print(x, y, character, style);
      else window.print(x, y, String.fromCharCode(BRAILLE_BLANK | masks[cell]), style);
    }
  }

  #showHalves(window: Window, x: number, y: number, cell: number): void {
    const mask = this.#masks[cell];
    const upper = this.#inks[this.#inkOfCell[cell]].style;
    const lower = this.#inks[this.#inkOfCell[cell + this.#masks.length]].style;
    if (mask !== BOTH_HALVES || upper.fg === lower.fg) {
      window.print(x, y, HALF_BLOCKS[mask], mask === LOWER_HALF ? lower : upper);
    } else if (lower.fg === undefined || lower.fg === "default") {
      // The text's own colour cannot be a background.
      window.print(x, y, "▄", { fg: lower.fg, bg: upper.fg });
    } else window.print(x, y, "▀", { fg: upper.fg, bg: lower.fg });
  }
}
