// Finds rows that the terminal shows already, but higher or lower.

import type { Row } from "../grid/row.ts";

/** Scrolling the rows from `top` to `bottom`, both included, up by `count`; down if negative. */
export interface Scroll {
  readonly top: number;
  readonly bottom: number;
  readonly count: number;
}

/** About what a scroll costs, in bytes. */
const SCROLL_COST = 24;
/** About what reaching a changed row costs. */
const ROW_COST = 4;
/** How many different distances are weighed. */
const MAX_TRIES = 6;

const SEEN_SHIFT = 21;
/** Which top bits the shown rows' hashes have. It spares most rows the search. */
const seen = new Uint8Array(2 ** (32 - SEEN_SHIFT));

/**
 * The scroll that saves the most, if any saves something. `changes` holds how many cells of each
 * row differ. Rows are matched by hash alone: the diff that follows corrects a false match.
 */
export function bestScroll(
  rows: readonly Row[],
  shown: readonly Row[],
  changes: Int32Array,
): Scroll | undefined {
  if (!hasTwoChangedRows(changes)) return undefined;
  const tried: number[] = [];
  seen.fill(0);
  for (const row of shown) seen[row.hash >>> SEEN_SHIFT] = 1;
  let best: Scroll | undefined;
  let bestGain = SCROLL_COST;
  for (let y = 0; y < rows.length && tried.length < MAX_TRIES; y++) {
    const hash = rows[y].hash;
    if (changes[y] === 0 || hash === 0 || hash === shown[y].hash) continue;
    if (seen[hash >>> SEEN_SHIFT] === 0) continue;
    if (isAtAny(tried, hash, shown, y)) continue;
    const count = distanceTo(hash, shown, y);
    if (count === 0) continue;
    tried.push(count);
    const { gain, scroll } = bestRegion(rows, shown, changes, count);
    if (gain <= bestGain) continue;
    best = scroll;
    bestGain = gain;
  }
  return best;
}

/** Most frames change one row, which moving others cannot help. */
function hasTwoChangedRows(changes: Int32Array): boolean {
  let count = 0;
  for (let y = 0; y < changes.length && count < 2; y++) {
    if (changes[y] > 0) count++;
  }
  return count === 2;
}

/** Whether a shown row at one of these distances from `y` has this hash. */
function isAtAny(distances: number[], hash: number, shown: readonly Row[], y: number): boolean {
  for (const count of distances) {
    const at = y + count;
    if (at >= 0 && at < shown.length && shown[at].hash === hash) return true;
  }
  return false;
}

/** How far from `y` the nearest shown row with this hash is; 0 if there is none. */
function distanceTo(hash: number, shown: readonly Row[], y: number): number {
  for (let count = 1; count <= y || y + count < shown.length; count++) {
    if (y + count < shown.length && shown[y + count].hash === hash) return count;
    if (count <= y && shown[y - count].hash === hash) return -count;
  }
  return 0;
}

/** The stretch of rows that gains most from moving. It may span a few that do not match. */
function bestRegion(
  rows: readonly Row[],
  shown: readonly Row[],
  changes: Int32Array,
  count: number,
): { gain: number; scroll: Scroll } {
  // What a row that does not match costs beyond what it would have cost anyway.
  const loss = (y: number): number => Math.max(0, rows[y].inkEnd() - changes[y]);
  // The best stretch so far, and the one that ends at the row in hand.
  let gain = 0;
  let first = 0;
  let last = 0;
  let sum = 0;
  let start = 0;
  for (let y = Math.max(0, -count); y < rows.length - Math.max(0, count); y++) {
    if (rows[y].hash !== shown[y + count].hash) {
      if (sum > 0) sum -= loss(y);
      continue;
    }
    if (sum <= 0) {
      sum = 0;
      start = y;
    }
    if (changes[y] > 0) sum += changes[y] + ROW_COST;
    if (sum > gain) {
      gain = sum;
      first = start;
      last = y;
    }
  }
  const scroll = { top: first + Math.min(0, count), bottom: last + Math.max(0, count), count };
  const vacated = count > 0 ? last + 1 : scroll.top;
  for (let y = vacated; y < vacated + Math.abs(count) && gain > 0; y++) gain -= loss(y);
  return { gain, scroll };
}
