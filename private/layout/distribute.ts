// Dividing a length among parts.

import { cells, invalid, within } from "../common/arguments.ts";
import { type Length, lengthIn } from "./length.ts";

/** One part of a split: a length, `"*"` for one share of what is left, or either with a minimum. */
export type Part = Length | "*" | {
  /** A fixed length. Without it the part takes a share. */
  size?: Length;
  /** Its weight among the parts that share what is left. Default 1. */
  share?: number;
  /** It gets no less while there is room. */
  min?: number;
};

/** A part that has been checked. */
export interface PartSpec {
  /** Undefined for a share. */
  readonly size: Length | undefined;
  /** 0 for a fixed length. */
  readonly weight: number;
  readonly min: number;
}

/** Checks a part, and fills in its defaults. */
export function specOf(part: Part): PartSpec {
  if (part === "*") return { size: undefined, weight: 1, min: 0 };
  if (part === null || part === undefined) return invalid("part", part, 'a length or "*"');
  const { size, share = 1, min = 0 } = typeof part === "object" ? part : { size: part };
  if (size !== undefined) lengthIn(0, size, "size");
  const weight = size === undefined ? within("share", share, 0, 1e9) : 0;
  return { size, weight, min: Math.max(0, cells("min", min)) };
}

/** The total of some lengths. */
export function sum(lengths: readonly number[]): number {
  let total = 0;
  for (const length of lengths) total += length;
  return total;
}

/**
 * Gives the parts that have a weight what the others leave of `whole`. `sizes` holds the others'
 * lengths, and for these a bound: with `"least"` they get no less, and with `"most"` no more.
 */
export function shareOut(
  whole: number,
  sizes: number[],
  weights: readonly number[],
  bound: "least" | "most",
): void {
  const open = weights.slice();
  const sign = bound === "least" ? 1 : -1;
  let room = whole;
  let total = 0;
  for (let index = 0; index < open.length; index++) {
    if (open[index] === 0) room -= sizes[index];
    total += open[index];
  }
  // A part that would pass its bound keeps that, and the others divide the rest.
  for (let isSettled = false; !isSettled;) {
    const unit = room / total;
    isSettled = true;
    for (let index = 0; index < open.length; index++) {
      if (open[index] === 0 || sign * (unit * open[index] - sizes[index]) >= 0) continue;
      room -= sizes[index];
      total -= open[index];
      open[index] = 0;
      isSettled = false;
    }
  }
  let before = 0;
  for (let index = 0; index < open.length; index++) {
    if (open[index] === 0) continue;
    const start = Math.round(room * before / total);
    before += open[index];
    sizes[index] = Math.max(0, Math.round(room * before / total) - start);
  }
}

/** Shrinks parts, from the last and each no further than its floor, until they fit in `whole`. */
export function shrink(whole: number, sizes: number[], floorOf: (index: number) => number): void {
  let excess = sum(sizes) - whole;
  for (let index = sizes.length - 1; index >= 0 && excess > 0; index--) {
    const taken = Math.max(0, Math.min(excess, sizes[index] - floorOf(index)));
    sizes[index] -= taken;
    excess -= taken;
  }
}

/**
 * Lengths that add up to `whole`. What is left over goes to the shares, or else to the last part.
 * When there is too little, parts shrink to their minimums and then to nothing, from the last.
 */
export function distribute(whole: number, parts: readonly Part[]): number[] {
  const specs = parts.map(specOf);
  const sizes = specs.map(({ size, min }) => Math.max(min, lengthIn(whole, size ?? 0, "size")));
  shareOut(whole, sizes, specs.map(({ weight }) => weight), "least");
  shrink(whole, sizes, (index) => specs[index].min);
  shrink(whole, sizes, () => 0);
  if (sizes.length > 0) sizes[sizes.length - 1] += whole - sum(sizes);
  return sizes;
}
