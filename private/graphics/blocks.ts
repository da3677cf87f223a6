// An image as text: two pixels to a cell in half blocks, or less where the terminal has less.

import { COLOR, RGB } from "../ansi/color.ts";
import type { Pen } from "../ansi/style.ts";
import type { Capabilities } from "../terminal/capabilities.ts";
import type { Picture } from "./picture.ts";
import { CHANNELS, type Pixels, VISIBLE_ALPHA } from "./pixels.ts";

/** From no ink to the most. */
const SHADES = " .:-=+*#%@";
const ABSENT = 0;

/** How light a colour is, from 0 to 1. */
function lightness(color: number): number {
  const red = (color >> 16) & 255;
  const green = (color >> 8) & 255;
  return (0.299 * red + 0.587 * green + 0.114 * (color & 255)) / 255;
}

/** The cells that show a picture on a terminal. */
export class Blocks {
  readonly #raster: Pixels;
  readonly #hasColor: boolean;
  readonly #hasHalves: boolean;
  readonly #isOnLight: boolean;

  constructor(picture: Picture, { colorDepth, unicode, background }: Capabilities) {
    this.#hasColor = colorDepth > 1;
    this.#hasHalves = this.#hasColor && unicode;
    this.#isOnLight = background !== undefined &&
      lightness(parseInt(background.slice(1), 16)) > 0.5;
    this.#raster = picture.raster({ width: 1, height: this.#hasHalves ? 2 : 1 });
  }

  #colorAt(x: number, y: number): number {
    const { data, width } = this.#raster;
    const at = (y * width + x) * CHANNELS;
    if (data[at + 3] < VISIBLE_ALPHA) return ABSENT;
    return RGB | (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
  }

  /** Returns a cell's character, and gives `pen` its colours. `under` shows through the image. */
  cell(x: number, y: number, pen: Pen, under: Pen): string {
    const upper = this.#colorAt(x, this.#hasHalves ? y * 2 : y);
    const lower = this.#hasHalves ? this.#colorAt(x, y * 2 + 1) : upper;
    pen.fg = under.fg & COLOR;
    pen.bg = under.bg & COLOR;
    if (upper === ABSENT && lower === ABSENT) return " ";
    if (!this.#hasColor) return this.#shade(upper);
    // Even a cell of one colour has a character, so that it shows where only text is kept.
    pen.fg = upper || lower;
    if (upper !== ABSENT && lower !== ABSENT) pen.bg = lower;
    if (!this.#hasHalves) return "#";
    return upper === ABSENT ? "▄" : "▀";
  }

  #shade(color: number): string {
    const ink = this.#isOnLight ? 1 - lightness(color) : lightness(color);
    return SHADES[Math.round(ink * (SHADES.length - 1))];
  }
}
