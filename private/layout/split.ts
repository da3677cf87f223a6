// Splitting a rectangle into rows or columns.

import { cells } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import { distribute, type Part } from "./distribute.ts";

/** Options of {@linkcode splitRows} and {@linkcode splitColumns}. */
export interface SplitOptions {
  /** Cells between the parts. */
  gap?: number;
  /** Cells around them all. */
  padding?: number;
}

function padded(area: Size & Partial<Point>, options: SplitOptions): Rect {
  const width = Math.max(0, cells("width", area.width));
  const height = Math.max(0, cells("height", area.height));
  const padding = Math.max(0, cells("padding", options.padding ?? 0));
  const padX = Math.min(padding, Math.floor(width / 2));
  const padY = Math.min(padding, Math.floor(height / 2));
  return {
    x: cells("x", area.x ?? 0) + padX,
    y: cells("y", area.y ?? 0) + padY,
    width: width - 2 * padX,
    height: height - 2 * padY,
  };
}

/** Where each part starts, and how long it is. */
function split(whole: number, parts: readonly Part[], options: SplitOptions): [number, number][] {
  const gaps = Math.max(0, parts.length - 1);
  const wanted = Math.max(0, cells("gap", options.gap ?? 0));
  const gap = gaps === 0 ? 0 : Math.min(wanted, Math.floor(whole / gaps));
  let next = 0;
  return distribute(whole - gap * gaps, parts).map((length) => {
    const start = next;
    next += length + gap;
    return [start, length];
  });
}

/** Splits an area into rows, from the top. With the gaps and the padding they always add up to it. */
export function splitRows(
  area: Size & Partial<Point>,
  parts: readonly Part[],
  options: SplitOptions = {},
): Rect[] {
  const inner = padded(area, options);
  return split(inner.height, parts, options)
    .map(([start, height]) => ({ ...inner, y: inner.y + start, height }));
}

/** Splits an area into columns, from the left, as {@linkcode splitRows} does into rows. */
export function splitColumns(
  area: Size & Partial<Point>,
  parts: readonly Part[],
  options: SplitOptions = {},
): Rect[] {
  const inner = padded(area, options);
  return split(inner.width, parts, options)
    .map(([start, width]) => ({ ...inner, x: inner.x + start, width }));
}
