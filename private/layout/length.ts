// Lengths and positions, in cells or relative to a whole.

import { cells, invalid } from "../common/arguments.ts";

/** Cells; a percentage of the whole; or that less some cells, as in `"100%-4"`. */
export type Length = number | `${number}%` | `${number}%-${number}`;

/** Cells from the left or the top, a percentage of the whole, or an anchor. */
export type Position = Length | "left" | "center" | "right" | "top" | "bottom";

/** A length in cells. */
export function lengthIn(whole: number, length: Length, name: string = "length"): number {
  if (typeof length === "number") return cells(name, length);
  if (length === "100%") return whole;
  const match = /^(\d+\.?\d*)%(?:-(\d+))?$/.exec(length);
  if (!match) return invalid(name, length, 'cells, "50%" or "100%-4"');
  return cells(name, whole * Number(match[1]) / 100 - Number(match[2] ?? 0));
}

/** Where something `size` long starts. */
export function positionIn(whole: number, size: number, position: Position, name: string): number {
  if (position === "center") return Math.floor((whole - size) / 2);
  if (position === "left" || position === "top") return 0;
  if (position === "right" || position === "bottom") return whole - size;
  return lengthIn(whole, position, name);
}
