// Pixels, and changing their number.

import { invalid, show } from "../common/arguments.ts";
import { sameSize, type Size } from "../common/geometry.ts";

/** A picture in memory. An `ImageData` is one. */
export interface Pixels {
  /** The pixels in a row. */
  readonly width: number;
  /** The rows. */
  readonly height: number;
  /** Red, green, blue and alpha for each pixel, row by row from the top left. */
  readonly data: Uint8Array | Uint8ClampedArray;
}

/** The bytes of a pixel. */
export const CHANNELS = 4;
/** Where there is no blending, a pixel with less alpha than this is left out. */
export const VISIBLE_ALPHA = 128;

const MAX_SIDE = 65_535;
const MAX_PIXELS = 1 << 26;

/** Throws unless the sizes are within the limits, and match the data. */
export function checkPixels(pixels: Pixels): void {
  if (typeof pixels !== "object" || pixels === null) {
    invalid("pixels", pixels, "{ width, height, data }");
  }
  const { width, height, data } = pixels;
  for (const [name, side] of [["width", width], ["height", height]] as const) {
    if (Number.isInteger(side) && side >= 0) continue;
    invalid(`image ${name}`, side, "a whole number, 0 or more");
  }
  const size = `${width}x${height}`;
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_PIXELS) {
    const limit = `${MAX_SIDE} pixels a side and ${MAX_PIXELS} in all`;
    throw new RangeError(`Invalid image size ${size}: the limit is ${limit}`);
  }
  if (!(data instanceof Uint8Array || data instanceof Uint8ClampedArray)) {
    const kind = (data as object | undefined)?.constructor?.name ?? show(data);
    throw new TypeError(`Invalid image data ${kind}: expected a Uint8Array or a Uint8ClampedArray`);
  }
  const needed = width * height * CHANNELS;
  if (data.length !== needed) {
    const expected = `${needed} for ${size} pixels of red, green, blue and alpha`;
    throw new RangeError(`Invalid image data of ${data.length} bytes: expected ${expected}`);
  }
}

/** For each pixel along one side of a target, the stretch of the source that it covers. */
function stretches(source: number, target: number): { from: Float64Array; to: Float64Array } {
  const from = new Float64Array(target);
  const to = new Float64Array(target);
  for (let at = 0; at < target; at++) {
    const nearest = Math.floor((at + 0.5) * source / target);
    from[at] = target >= source ? nearest : at * source / target;
    to[at] = target >= source ? nearest + 1 : (at + 1) * source / target;
  }
  return { from, to };
}

/** Adds a row to `sums`. Colours count by their alpha, so that what is transparent tints nothing. */
function addRow(sums: Float32Array, data: Pixels["data"], start: number, weight: number): void {
  for (let at = 0; at < sums.length; at += CHANNELS) {
    const alpha = data[start + at + 3] * weight;
    sums[at] += data[start + at] * alpha;
    sums[at + 1] += data[start + at + 1] * alpha;
    sums[at + 2] += data[start + at + 2] * alpha;
    sums[at + 3] += alpha;
  }
}

/** Writes a row of the target, from `start`, as the means of stretches of `sums`. */
function writeRow(
  target: Uint8Array,
  start: number,
  sums: Float32Array,
  { from, to }: { from: Float64Array; to: Float64Array },
): void {
  for (let x = 0; x < from.length; x++) {
    const left = from[x];
    const right = to[x];
    let red = 0;
    let green = 0;
    let blue = 0;
    let alpha = 0;
    for (let column = left | 0; column < right; column++) {
      const weight = (column + 1 < right ? column + 1 : right) - (column > left ? column : left);
      const at = column * CHANNELS;
      red += sums[at] * weight;
      green += sums[at + 1] * weight;
      blue += sums[at + 2] * weight;
      alpha += sums[at + 3] * weight;
    }
    if (alpha === 0) continue;
    const at = start + x * CHANNELS;
    const scale = 1 / alpha;
    target[at] = red * scale + 0.5;
    target[at + 1] = green * scale + 0.5;
    target[at + 2] = blue * scale + 0.5;
    target[at + 3] = alpha / (right - left) + 0.5;
  }
}

/**
 * The source at another `size`, in the top left of a transparent `frame`. Shrinking takes the mean
 * of the area that a pixel covers; enlarging repeats pixels, which keeps their edges sharp.
 */
export function resample(source: Pixels, size: Size, frame: Size): Pixels {
  const data = new Uint8Array(frame.width * frame.height * CHANNELS);
  const stride = frame.width * CHANNELS;
  const result = { width: frame.width, height: frame.height, data };
  if (sameSize(source, size)) {
    const length = size.width * CHANNELS;
    for (let y = 0; y < size.height; y++) {
      data.set(source.data.subarray(y * length, (y + 1) * length), y * stride);
    }
    return result;
  }
  const sums = new Float32Array(source.width * CHANNELS);
  const columns = stretches(source.width, size.width);
  const { from, to } = stretches(source.height, size.height);
  for (let y = 0; y < size.height; y++) {
    if (y > 0 && from[y] === from[y - 1]) {
      data.copyWithin(y * stride, (y - 1) * stride, y * stride);
      continue;
    }
    sums.fill(0);
    for (let row = Math.floor(from[y]); row < to[y]; row++) {
      const covered = Math.min(row + 1, to[y]) - Math.max(row, from[y]);
      addRow(sums, source.data, row * sums.length, covered / (to[y] - from[y]));
    }
    writeRow(data, y * stride, sums, columns);
  }
  return result;
}
