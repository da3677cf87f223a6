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

/** How one channel varies among some pixels. */
interface Spread {
  readonly channel: number;
  readonly mean: number;
  /** The sum of each pixel's squared distance from the mean. */
  readonly error: number;
}

/** The samples that one entry of the palette stands for. */
interface Box {
  readonly samples: Float64Array;
  readonly channels: readonly Spread[];
  readonly error: number;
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

/** Turns a histogram into the mean red, green and blue, and the count, of each bin that is used. */
function samplesOf(sums: Float64Array): Float64Array {
  let length = 0;
  for (let at = 0; at < sums.length; at += FIELDS) {
    const count = sums[at + COUNT];
    if (count === 0) continue;
    for (let channel = 0; channel < COUNT; channel++) {
      sums[length++] = Math.round(sums[at + channel] / count);
    }
    sums[length++] = count;
  }
  return sums.subarray(0, length);
}

function spreadOf(samples: Float64Array, channel: number): Spread {
  let pixels = 0;
  let sum = 0;
  let squares = 0;
  for (let at = 0; at < samples.length; at += FIELDS) {
    const level = samples[at + channel];
    const count = samples[at + COUNT];
    pixels += count;
    sum += level * count;
    squares += level * level * count;
  }
  const mean = sum / pixels;
  return { channel, mean, error: squares - sum * mean };
}

function boxOf(samples: Float64Array): Box {
  const channels = [0, 1, 2].map((channel) => spreadOf(samples, channel));
  const [red, green, blue] = channels;
  return { samples, channels, error: red.error + green.error + blue.error };
}

/** The two boxes on either side of the mean of the channel that spreads most. */
function split({ samples, channels }: Box): Box[] {
  const { channel, mean } = channels.reduce((a, b) => b.error > a.error ? b : a);
  let low = 0;
  for (let at = 0; at < samples.length; at += FIELDS) {
    if (samples[at + channel] >= mean) continue;
    for (let field = 0; field < FIELDS; field++) {
      const value = samples[at + field];
      samples[at + field] = samples[low];
      samples[low++] = value;
    }
  }
  return [boxOf(samples.subarray(0, low)), boxOf(samples.subarray(low))];
}

/** Splits the box with the greatest error, until there are enough or each is of one colour. */
function cut(samples: Float64Array, most: number): Box[] {
  const boxes = samples.length > 0 ? [boxOf(samples)] : [];
  while (boxes.length < Math.min(most, samples.length / FIELDS)) {
    const worst = boxes.reduce((a, b) => b.error > a.error ? b : a);
    boxes.splice(boxes.indexOf(worst), 1, ...split(worst));
  }
  return boxes;
}

function colorOf(box: Box): number[] {
  return box.channels.map(({ mean }) => mean);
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
    for (const [index, box] of boxes.entries()) {
      const { samples } = box;
      for (let at = 0; at < samples.length; at += FIELDS) {
        this.#indexOfBin[binOf(samples[at], samples[at + 1], samples[at + 2])] = index;
        count += samples[at + COUNT];
      }
      error += box.error;
    }
    const spread = DITHER_STRENGTH * Math.sqrt(error / count / 3);
    this.#shifts = Int32Array.from(BAYER, (rank) => Math.round((rank / 15 - 0.5) * spread));
    this.#levels = Int32Array.from(boxes.flatMap(colorOf));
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
  const boxes = cut(samplesOf(histogram(pixels)), Math.min(colors, TRANSPARENT));
  const ditherer = new Ditherer(boxes);
  const indices = new Uint8Array(width * height).fill(TRANSPARENT);
  for (let y = 0; y < height; y++) ditherer.indexRow(pixels, y, indices);
  return { width, height, palette: boxes.map(colorOf), indices };
}
