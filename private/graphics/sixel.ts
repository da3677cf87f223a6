// The sixel format: bands of six rows of pixels, drawn one colour at a time.

import type { Encoder } from "../ansi/encoder.ts";
import type { Rect } from "../common/geometry.ts";
import { type IndexedPixels, TRANSPARENT } from "./palette.ts";

const BAND = 6;
/** The character of a column with no pixel set. Each pixel adds its bit, the top one first. */
const EMPTY = 0x3f;
const REPEAT = 0x21;
const SELECT_COLOR = 0x23;
const BAND_START = 0x24;
const NEXT_BAND = 0x2d;
const ZERO = 0x30;
/** The fewest columns for which a repeat is shorter. */
const SHORTEST_REPEAT = 4;
/** The most bytes that choosing a colour takes, with the return to the start of the band. */
const COLOR_BYTES = 5;

/** The second parameter leaves alone the pixels that are not set. */
const START = "\x1bP0;1q";
const END = "\x1b\\";

/** Like each `put`, returns the next position. */
function putNumber(bytes: Uint8Array, at: number, value: number): number {
  const next = value < 10 ? at : putNumber(bytes, at, (value / 10) | 0);
  bytes[next] = ZERO + value % 10;
  return next + 1;
}

function putColumns(bytes: Uint8Array, start: number, bits: number, count: number): number {
  let at = start;
  let rest = count;
  if (count >= SHORTEST_REPEAT) {
    bytes[at] = REPEAT;
    at = putNumber(bytes, at + 1, count);
    rest = 1;
  }
  for (; rest > 0; rest--) bytes[at++] = EMPTY + bits;
  return at;
}

/** One band, as the columns in which each colour occurs. Its cost follows the pixels, not the colours. */
class Band {
  readonly #width: number;
  /** For each colour, a row of places: the columns that it occurs in, and its bits there. */
  readonly #columns: Uint16Array;
  readonly #bits: Uint8Array;
  readonly #counts: Int32Array;
  readonly #bytes: Uint8Array;

  constructor(width: number, colors: number) {
    this.#width = width;
    this.#columns = new Uint16Array(width * colors);
    this.#bits = new Uint8Array(width * colors);
    this.#counts = new Int32Array(colors);
    this.#bytes = new Uint8Array((width + COLOR_BYTES) * colors + 1);
  }

  /** Takes in the rows that start at the pixel `first`. */
  read({ indices, width: stride }: IndexedPixels, first: number, rows: number): void {
    const width = this.#width;
    const columns = this.#columns;
    const bits = this.#bits;
    const counts = this.#counts.fill(0);
    for (let x = 0; x < width; x++) {
      for (let row = 0; row < rows; row++) {
        const color = indices[first + row * stride + x];
        if (color === TRANSPARENT) continue;
        const place = color * width + counts[color];
        if (counts[color] > 0 && columns[place - 1] === x) {
          bits[place - 1] |= 1 << row;
          continue;
        }
        columns[place] = x;
        bits[place] = 1 << row;
        counts[color]++;
      }
    }
  }

  /** The band's bytes, which are valid until the next call. */
  encode(isFirst: boolean): Uint8Array {
    const bytes = this.#bytes;
    let at = 0;
    if (!isFirst) bytes[at++] = NEXT_BAND;
    for (let color = 0; color < this.#counts.length; color++) {
      if (this.#counts[color] === 0) continue;
      bytes[at] = SELECT_COLOR;
      at = this.#putColor(putNumber(bytes, at + 1, color), color);
      bytes[at++] = BAND_START;
    }
    return bytes.subarray(0, at);
  }

  #putColor(start: number, color: number): number {
    const columns = this.#columns;
    const bits = this.#bits;
    const end = color * this.#width + this.#counts[color];
    let at = start;
    let x = 0;
    for (let place = color * this.#width; place < end;) {
      const column = columns[place];
      let run = 1;
      while (place + run < end && bits[place + run] === bits[place]) {
        if (columns[place + run] !== column + run) break;
        run++;
      }
      at = putColumns(this.#bytes, at, 0, column - x);
      at = putColumns(this.#bytes, at, bits[place], run);
      x = column + run;
      place += run;
    }
    return at;
  }
}

/** Writes a part of an image, to be drawn at the cursor. */
export function writeSixel(encoder: Encoder, image: IndexedPixels, part: Rect): void {
  encoder.text(`${START}"1;1;${part.width};${part.height}`);
  image.palette.forEach((color, index) => {
    const percentages = color.map((level) => Math.round(level * 100 / 255));
    encoder.text(`#${index};2;${percentages.join(";")}`);
  });
  const band = new Band(part.width, image.palette.length);
  for (let y = 0; y < part.height; y += BAND) {
    band.read(image, (part.y + y) * image.width + part.x, Math.min(BAND, part.height - y));
    encoder.append(band.encode(y === 0));
  }
  encoder.text(END);
}
