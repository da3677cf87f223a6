// Reducing an image to a few colours, by median cut and ordered dithering.

import { CHANNELS, type Pixels, VISIBLE_ALPHA } from "./pixels.ts";

/** An image whose pixels are indices into a palette. */
export interface IndexedPixels {
  readonly width: number;
  readonly height: number;
  /** Red, green and blue, from 0 to 255. */
  readonly palette: readonly (readonly number[])[];
  readonly indices: Uint8Array;
}

/** The index of a pixel that is not drawn. A palette has no more colours than this. */
export const TRANSPARENT = 255;

/** Colours are counted in bins, by the top five bits of each channel. */
const BINS = 1 << 15;
/** For each bin: the sums of red, green and blue, and the count. */
const FIELDS = 4;
const COUNT = 3;

const BAYER = [0, 8, 2, 10, 12, 4, 14, 6, 3, 11, 1, 9, 15, 7, 13, 5];
/** How far dithering moves a channel, as a multiple of the palette's usual error. */
const DITHER_STRENGTH = 2.5;

/** Some bins, their mean colour, and the channel in which they stray furthest from that. */
interface Box {
  readonly bins: readonly number[];
  readonly mean: readonly number[];
  readonly channel: number;
  /** The sum of each pixel's squared distance from the mean. */
  readonly error: number;
  readonly count: number;
}

function binOf(red: number, green: number, blue: number): number {
  return ((red >> 3) << 10) | ((green >> 3) << 5) | (blue >> 3);
}

function histogram({ data }: Pixels): Float64Array {
  const sums = new Float64Array(BINS * FIELDS);
  for (let at = 0; at < data.length; at += CHANNELS) {
    if (data[at + 3] < VISIBLE_ALPHA) continue;
    const field = binOf(data[at], data[at + 1], data[at + 2]) * FIELDS;
    sums[field] += data[at];
    sums[field + 1] += data[at + 1];
    sums[field + 2] += data[at + 2];
    sums[field + COUNT]++;
  }
  return sums;
}

function boxOf(bins: readonly number[], sums: Float64Array): Box {
  let count = 0;
  const totals = [0, 0, 0];
  const squares = [0, 0, 0];
  for (const bin of bins) {
    const pixels = sums[bin * FIELDS + COUNT];
    count += pixels;
    for (let channel = 0; channel < 3; channel++) {
      const sum = sums[bin * FIELDS + channel];
      totals[channel] += sum;
      squares[channel] += sum * sum / pixels;
    }
  }
  const errors = squares.map((square, channel) => square - totals[channel] ** 2 / count);
  return {
    bins,
    count,
    mean: totals.map((total) => total / count),
    channel: errors.indexOf(Math.max(...errors)),
    error: bins.length > 1 ? errors[0] + errors[1] + errors[2] : 0,
  };
}

/** Splits the box with the greatest error at its mean, until there are enough or none has any. */
function cut(sums: Float64Array, most: number): Box[] {
  const used: number[] = [];
  for (let bin = 0; bin < BINS; bin++) if (sums[bin * FIELDS + COUNT] > 0) used.push(bin);
  const boxes = used.length > 0 ? [boxOf(used, sums)] : [];
  while (boxes.length > 0 && boxes.length < most) {
    const worst = boxes.reduce((a, b) => b.error > a.error ? b : a);
    const { bins, channel, mean } = worst;
    const low: number[] = [];
    const high: number[] = [];
    for (const bin of bins) {
      const level = sums[bin * FIELDS + channel] / sums[bin * FIELDS + COUNT];
      (level < mean[channel] ? low : high).push(bin);
    }
    if (low.length === 0 || high.length === 0) break;
    boxes.splice(boxes.indexOf(worst), 1, boxOf(low, sums), boxOf(high, sums));
  }
  return boxes;
}

/** The index of the colour that is nearest to the middle of a bin. `levels` has three for each. */
function nearest(levels: Int32Array, bin: number): number {
  const red = ((bin >> 10) << 3) + 4;
  const green = (((bin >> 5) & 31) << 3) + 4;
  const blue = ((bin & 31) << 3) + 4;
  let best = 0;
  let least = 1 << 30;
  for (let at = 0; at < levels.length; at += 3) {
    const redGap = levels[at] - red;
    const greenGap = levels[at + 1] - green;
    const blueGap = levels[at + 2] - blue;
    const distance = redGap * redGap + greenGap * greenGap + blueGap * blueGap;
    if (distance >= least) continue;
    least = distance;
    best = at;
  }
  return best / 3;
}

function toByte(level: number): number {
  if (level < 0) return 0;
  return level > 255 ? 255 : level;
}

/** Finds the index of each pixel, once dithering has shifted its colour. */
class Ditherer {
  readonly #levels: Int32Array;
  /** A bin that no pixel is in has no index, until dithering moves one there. */
  readonly #indexOfBin = new Uint8Array(BINS).fill(TRANSPARENT);
  /** What is added to each channel, by the pixel's place in a square of four by four. */
  readonly #shifts: Int32Array;

  constructor(boxes: readonly Box[]) {
    let error = 0;
    let count = 1;
    boxes.forEach((box, index) => {
      for (const bin of box.bins) this.#indexOfBin[bin] = index;
      error += box.error;
      count += box.count;
    });
    const spread = DITHER_STRENGTH * Math.sqrt(error / count / 3);
    this.#shifts = Int32Array.from(BAYER, (rank) => Math.round((rank / 15 - 0.5) * spread));
    this.#levels = Int32Array.from(boxes.flatMap((box) => box.mean));
  }

  indexRow({ width, data }: Pixels, y: number, indices: Uint8Array): void {
    const indexOfBin = this.#indexOfBin;
    const shifts = this.#shifts;
    for (let x = 0; x < width; x++) {
      const pixel = y * width + x;
      const at = pixel * CHANNELS;
      if (data[at + 3] < VISIBLE_ALPHA) continue;
      const shift = shifts[(y & 3) * 4 + (x & 3)];
      const red = toByte(data[at] + shift);
      const bin = binOf(red, toByte(data[at + 1] + shift), toByte(data[at + 2] + shift));
      if (indexOfBin[bin] === TRANSPARENT) indexOfBin[bin] = nearest(this.#levels, bin);
      indices[pixel] = indexOfBin[bin];
    }
  }
}

/** The image in at most `colors` colours. One that has so few already is not dithered. */
export function quantize(pixels: Pixels, colors: number): IndexedPixels {
  const { width, height } = pixels;
  const boxes = cut(histogram(pixels), Math.min(colors, TRANSPARENT));
  const ditherer = new Ditherer(boxes);
  const indices = new Uint8Array(width * height).fill(TRANSPARENT);
  for (let y = 0; y < height; y++) ditherer.indexRow(pixels, y, indices);
  return { width, height, palette: boxes.map((box) => box.mean), indices };
}
