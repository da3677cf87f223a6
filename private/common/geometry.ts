// Places and sizes, in cells. Coordinates count from 0.

import { cells } from "./arguments.ts";

/** A cell's position. */
export interface Point {
  /** The column. */
  readonly x: number;
  /** The row. */
  readonly y: number;
}

/** A size in cells. */
export interface Size {
  /** Columns. */
  readonly width: number;
  /** Rows. */
  readonly height: number;
}

/** An area, by its top left cell and its size. */
export interface Rect extends Point, Size {}

/** The size that is assumed where none can be had. */
export const DEFAULT_SIZE: Size = Object.freeze({ width: 80, height: 24 });

/** The most columns or rows of anything. */
export const MAX_SIDE = 65_535;
const MAX_CELLS = 1 << 22;

/** The size in whole cells, with less than 0 taken as 0. Throws if it is past the limit. */
export function checkSize(size: Size): Size {
  const width = Math.max(0, cells("width", size.width));
  const height = Math.max(0, cells("height", size.height));
  if (width > MAX_SIDE || height > MAX_SIDE || width * height > MAX_CELLS) {
    const limit = `${MAX_SIDE} a side and ${MAX_CELLS} cells`;
    throw new RangeError(`Invalid size ${size.width}x${size.height}: the limit is ${limit}`);
  }
  return { width, height };
}

/** Whether two sizes are equal. */
export function sameSize(a: Size, b: Size): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Whether a cell lies in an area. */
export function contains(area: Rect, { x, y }: Point): boolean {
  return x >= area.x && x < area.x + area.width && y >= area.y && y < area.y + area.height;
}
