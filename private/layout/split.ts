// Splitting a rectangle, and placing one in another.

import { cells, invalid, within } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";

/** Cells; a percentage of the whole; or that less some cells, as in `"100%-4"`. */
export type Length = number | `${number}%` | `${number}%-${number}`;

/** Cells from the left or the top, a percentage of the whole, or an anchor. */
export type Position = Length | "left" | "center" | "right" | "top" | "bottom";

/** One part of a split: a length, `"*"` for one share of what is left, or either with a minimum. */
export type Part = Length | "*" | {
  /** A fixed length. Without it the part takes a share. */
  size?: Length;
  /** Its weight among the parts that share what is left. Default 1. */
  share?: number;
  /** It gets no less while there is room. */
  min?: number;
};

/** Options of {@linkcode splitRows} and {@linkcode splitColumns}. */
export interface SplitOptions {
  /** Cells between the parts. */
  gap?: number;
  /** Cells around them all. */
  padding?: number;
}

/** A length in cells. */
export function lengthIn(whole: number, length: Length, name: string = "length"): number {
  if (typeof length === "number") return cells(name, length);
  const match = /^(\d+\.?\d*)%(?:-(\d+))?$/.exec(length) ??
    invalid(name, length, 'cells, "50%" or "100%-4"');
  return cells(name, whole * Number(match[1]) / 100 - Number(match[2] ?? 0));
}

/** Where something `size` long starts. */
export function positionIn(whole: number, size: number, position: Position, name: string): number {
  if (position === "center") return whole - size >> 1;
  if (position === "left" || position === "top") return 0;
  return position === "right" || position === "bottom"
    ? whole - size
    : lengthIn(whole, position, name);
}

/**
 * Lengths that add up to `whole`. What is left over goes to the shares, or else to the last part.
 * When there is too little, parts shrink to their minimums and then to nothing, from the last.
 */
function distribute(whole: number, parts: readonly Part[]): number[] {
  const specs = parts.map((part) =>
    typeof part === "object" ? part : part === "*" ? {} : { size: part }
  );
  const mins = specs.map(({ min = 0 }) => Math.max(0, cells("min", min)));
  const sizes = specs.map(({ size = 0 }, index) =>
    Math.max(mins[index], lengthIn(whole, size, "size"))
  );
  const weights = specs.map(({ size, share = 1 }) =>
    size === undefined ? within("share", share, 0, 1e9) : 0
  );
  const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);

  // A share that would fall below its minimum keeps that, and the others divide the rest.
  for (let settled = false; !settled;) {
    const room = whole - sum(sizes.filter((_, index) => weights[index] === 0)),
      total = sum(weights);
    const short = weights.findIndex((weight, index) =>
      weight > 0 && room * weight / total < mins[index]
    );
    settled = short < 0;
    if (!settled) weights[short] = 0;
    else {
      weights.reduce((before, weight, index) => {
        if (weight > 0) {
          sizes[index] = Math.round(room * (before + weight) / total) -
            Math.round(room * before / total);
        }
        return before + weight;
      }, 0);
    }
  }
  for (const floors of [mins, mins.map(() => 0)]) {
    for (let index = sizes.length - 1; index >= 0; index--) {
      sizes[index] = Math.max(floors[index], sizes[index] + whole - sum(sizes));
    }
  }
  return sizes;
}

function split(
  area: Size & Partial<Point>,
  parts: readonly Part[],
  options: SplitOptions,
  across: boolean,
): Rect[] {
  const [width, height] = [
    Math.max(0, cells("width", area.width)),
    Math.max(0, cells("height", area.height)),
  ];
  const padding = Math.max(0, cells("padding", options.padding ?? 0));
  const padX = Math.min(padding, width >> 1), padY = Math.min(padding, height >> 1);
  const inner = {
    x: cells("x", area.x ?? 0) + padX,
    y: cells("y", area.y ?? 0) + padY,
    width: width - 2 * padX,
    height: height - 2 * padY,
  };
  const whole = across ? inner.width : inner.height, gaps = Math.max(1, parts.length - 1);
  const gap = parts.length > 1
    ? Math.min(Math.max(0, cells("gap", options.gap ?? 0)), Math.floor(whole / gaps))
    : 0;
  let start = across ? inner.x : inner.y;
  return distribute(whole - gap * gaps, parts).map((size) => {
    const rect = across
      ? { ...inner, x: start, width: size }
      : { ...inner, y: start, height: size };
    start += size + gap;
    return rect;
  });
}

/** Splits an area into rows, from the top. With the gaps and the padding they always add up to it. */
export function splitRows(
  area: Size & Partial<Point>,
  parts: readonly Part[],
  options: SplitOptions = {},
): Rect[] {
  return split(area, parts, options, false);
}

/** Splits an area into columns, from the left, as {@linkcode splitRows} does into rows. */
export function splitColumns(
  area: Size & Partial<Point>,
  parts: readonly Part[],
  options: SplitOptions = {},
): Rect[] {
  return split(area, parts, options, true);
}
