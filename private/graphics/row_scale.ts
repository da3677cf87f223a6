// Fitting a scale to a plot's rows, so that its ticks are a whole number of rows apart.

import { clamp } from "../common/arguments.ts";
import { fractionIn, type Scale, scaleFor, type ValueRange } from "./scale.ts";

/** A scale, and how tall it is drawn. */
export interface RowScale extends Scale {
  /** The rows from `min` to `max`. Only with a fixed end may they not be whole. */
  readonly rows: number;
}

/** More than a division can be off by, and less than can be seen. */
export const SLACK = 1e-6;

/** Up to this many rows, there is no choice to be made about how dense the ticks are. */
const FEW_ROWS = 3;
/** How much of a plot's height is worth giving up to have a tick between the ends. */
const SPARSE_WEIGHT = 0.7;
/** The same, to have a blank row between ticks. */
const DENSE_WEIGHT = 0.85;
/** The same, for each further tick. */
const TICK_BONUS = 0.02;

/** Where bars start, as a fraction of the range: at zero, or at the end that is nearest to it. */
export function baseOf(range: ValueRange): number {
  return clamp(fractionIn(range, 0), 0, 1);
}

/** The whole rows that a length takes. */
export function wholeRows(rows: number): number {
  return Math.max(0, Math.ceil(rows - SLACK));
}

/**
 * Of the round scales for a range, the one that makes the best use of `room` rows. With `fromZero`,
 * what is above zero shares no row with what is below.
 */
export function rowScaleFor(
  range: ValueRange,
  fixed: Partial<ValueRange>,
  room: number,
  fromZero: boolean,
): RowScale {
  let best: RowScale = { ...range, ticks: [range.min, range.max], rows: room };
  let bestScore = 0;
  for (let intervals = Math.min(room, Math.max(10, room >> 2)); intervals > 0; intervals--) {
    const scale = scaleFor(range, fixed, intervals);
    const count = scale.ticks.length - 1;
    const step = partOf(scale, scale.ticks[0], scale.ticks[count]) / count;
    const pitch = rowsPerStep(step, room, fromZero ? baseOf(scale) : 0);
    const rows = pitch / step;
    let score = rows * partOf(scale, range.min, range.max) * (1 + TICK_BONUS * count);
    score *= Math.sqrt(rows / room); // rows that are left over look worse than a wider range
    if (room > FEW_ROWS && count === 1) score *= SPARSE_WEIGHT;
    if (room > FEW_ROWS && pitch === 1) score *= DENSE_WEIGHT;
    if (score > bestScore) {
      best = { ...scale, rows };
      bestScore = score;
    }
    intervals = Math.min(intervals, count); // those in between give the same scale
  }
  return best;
}

function partOf(range: ValueRange, from: number, to: number): number {
  return fractionIn(range, to) - fractionIn(range, from);
}

/** The most rows that a step can have, where `step` and `base` are fractions of the range. */
function rowsPerStep(step: number, room: number, base: number): number {
  const pitch = Math.floor(room * step + SLACK);
  const rows = pitch / step;
  const fits = wholeRows(rows * base) + wholeRows(rows * (1 - base)) <= room;
  return fits ? pitch : pitch - 1;
}
