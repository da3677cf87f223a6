// An image at one size on a grid of cells.

import type { Size } from "../common/geometry.ts";
import { type Pixels, resample } from "./pixels.ts";

/** How an image reaches the terminal: as pixels, by one of two protocols, or as text. */
export type ImageProtocol = "kitty" | "sixel" | "blocks";

/** The size in cells, not whole ones, at which an image fills as much of `room` as its aspect allows. */
export function extentIn(room: Size, pixels: Size, cellSize: Size): Size {
  const rowsPerColumn = (pixels.height / cellSize.height) / (pixels.width / cellSize.width);
  const width = Math.min(room.width, room.height / rowsPerColumn);
  return { width, height: width * rowsPerColumn };
}

/** The whole cells that an extent takes. What is left of rounding errors takes none. */
export function wholeCells({ width, height }: Size): Size {
  const whole = (length: number): number => Math.max(1, Math.ceil(length - 1e-6));
  return { width: whole(width), height: whole(height) };
}

/** Pixels, and the cells that they are to fill. It never changes, but for being replaced. */
export class Picture {
  readonly cells: Size;
  /** Whether its image has other pixels or another size now, so that it will not show again. */
  isReplaced = false;

  readonly pixels: Pixels;
  /** The part of the cells that the pixels fill, from the top left. */
  readonly extent: Size;
  /** The pixels of one of the terminal's cells. */
  readonly cellSize: Size;
  readonly protocol: ImageProtocol;

  constructor(pixels: Pixels, extent: Size, cellSize: Size, protocol: ImageProtocol) {
    this.pixels = pixels;
    this.extent = extent;
    this.cellSize = cellSize;
    this.protocol = protocol;
    this.cells = wholeCells(extent);
  }

  /** The picture with this many pixels to a cell. What it leaves of its last cells is transparent. */
  raster(perCell: Size): Pixels {
    const { extent, cells } = this;
    const size = {
      width: Math.max(1, Math.round(extent.width * perCell.width)),
      height: Math.max(1, Math.round(extent.height * perCell.height)),
    };
    const frame = { width: cells.width * perCell.width, height: cells.height * perCell.height };
    return resample(this.pixels, size, frame);
  }
}
