// A row of numbers with gaps, which can roll: new ones come in, and the oldest go.

import { invalid } from "../common/arguments.ts";
import type { ValueRange } from "./scale.ts";

/** An array or a typed array of numbers. `null`, `undefined`, `NaN` and infinities are gaps. */
export type ChartValues = ArrayLike<number | null | undefined>;

/** The largest `capacity`. */
const MAX_CAPACITY = 100_000_000;

/** Whether a value is drawn, and is not a gap. */
export const isPresent = Number.isFinite as (value: unknown) => value is number;

/** Throws unless this is a number or a gap. */
export function checkValue(value: unknown): void {
  if (typeof value === "number" || value === null || value === undefined) return;
  invalid("value", value, "a number, or null for a gap");
}

/** Throws unless this is a list of numbers and gaps. */
export function checkValues(values: ChartValues): void {
  if (typeof values !== "object" || !Number.isInteger(values?.length)) {
    invalid("values", values, "an array of numbers");
  }
  for (let index = 0; index < values.length; index++) checkValue(values[index]);
}

/** Throws unless the capacity is left out, or is a count. */
export function checkCapacity(capacity: number | undefined): void {
  if (capacity === undefined) return;
  if (Number.isInteger(capacity) && capacity >= 1 && capacity <= MAX_CAPACITY) return;
  invalid("capacity", capacity, `a whole number from 1 to ${MAX_CAPACITY}`);
}

/** The least and the greatest of the values from `start` up to `end`; undefined if all are gaps. */
export function extent(
  values: ChartValues,
  start: number = 0,
  end: number = values.length,
): ValueRange | undefined {
  let min = Infinity;
  let max = -Infinity;
  for (let index = Math.max(0, start); index < end; index++) {
    const value = values[index];
    if (!isPresent(value)) continue;
    if (value < min) min = value;
    if (value > max) max = value;
  }
  return min <= max ? { min, max } : undefined;
}

/** The smallest range that holds all of these. */
export function union(ranges: readonly (ValueRange | undefined)[]): ValueRange | undefined {
  return ranges.reduce((all, range) => {
    if (!all || !range) return all ?? range;
    return { min: Math.min(all.min, range.min), max: Math.max(all.max, range.max) };
  }, undefined);
}

/** Values laid along an axis of `slots` places, the first of them at `offset`. */
export interface Track {
  readonly values: ChartValues;
  readonly offset: number;
  readonly slots: number;
}

/** The extent of one of `parts` equal parts of a track. There are no more parts than slots. */
export function extentOfPart(track: Track, part: number, parts: number): ValueRange | undefined {
  const { values, offset, slots } = track;
  const start = Math.floor(part * slots / parts) - offset;
  const end = Math.floor((part + 1) * slots / parts) - offset;
  return extent(values, start, Math.min(end, values.length));
}

/** The values of one series. It reads the caller's array until one is pushed, and never changes it. */
export class RollingValues {
  readonly given: ChartValues;
  #buffer: Float64Array | undefined;
  #start = 0;
  #end = 0;

  constructor(given: ChartValues) {
    this.given = given;
  }

  /** Whether it still reads the caller's array, which may be changed in place. */
  get isShared(): boolean {
    return this.#buffer === undefined;
  }

  /** The newest values, up to `capacity` of them. */
  latest(capacity: number = Infinity): ChartValues {
    if (this.#buffer) {
      return this.#buffer.subarray(Math.max(this.#start, this.#end - capacity), this.#end);
    }
    const given = this.given;
    return given.length > capacity ? Array.prototype.slice.call(given, -capacity) : given;
  }

  /** A copy of {@linkcode latest}, with `NaN` for each gap. */
  toArray(capacity: number | undefined): number[] {
    return Array.from(this.latest(capacity), (value) => isPresent(value) ? value : NaN);
  }

  /** Adds a value, and drops those past `capacity`. On average it takes constant time. */
  push(value: number | null | undefined, capacity: number = Infinity): void {
    if (!this.#buffer || this.#end === this.#buffer.length) {
      this.#buffer = this.#withRoom(this.latest(capacity));
    }
    this.#buffer[this.#end++] = value ?? NaN;
    this.#start = Math.max(this.#start, this.#end - capacity);
  }

  #withRoom(kept: ChartValues): Float64Array {
    const buffer = new Float64Array(Math.max(64, kept.length * 2));
    for (let index = 0; index < kept.length; index++) buffer[index] = kept[index] ?? NaN;
    this.#start = 0;
    this.#end = kept.length;
    return buffer;
  }
}
