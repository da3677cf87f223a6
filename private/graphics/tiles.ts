// The cells that belong to pictures, and the rectangles that they form on a screen.

import type { Rect, Size } from "../common/geometry.ts";
import type { Row } from "../grid/row.ts";
import type { Tile } from "../render/images.ts";
import type { Picture } from "./picture.ts";

/** One cell of a picture. */
export interface PictureTile extends Tile {
  readonly picture: Picture;
  readonly column: number;
  readonly row: number;
}

/** Cells of a screen that show one rectangle of a picture, from its cell at `column`, `row`. */
export interface Patch {
  readonly picture: Picture;
  readonly column: number;
  readonly row: number;
  readonly x: number;
  readonly y: number;
  readonly width: number;
  height: number;
}

/** The pixels that a patch shows, of a raster with this many to a cell. */
export function pixelsOf(patch: Patch, perCell: Size): Rect {
  return {
    x: patch.column * perCell.width,
    y: patch.row * perCell.height,
    width: patch.width * perCell.width,
    height: patch.height * perCell.height,
  };
}

/** The runs of neighbouring tiles in a row, as patches one cell high. */
function runsIn(row: Row, y: number, includes: (x: number, y: number) => boolean): Patch[] {
  const tileAt = (x: number): PictureTile | undefined => {
    const tile = row.extraAt(x)?.tile as PictureTile | undefined;
    return tile && includes(x, y) ? tile : undefined;
  };
  const runs: Patch[] = [];
  for (let x = 0; x < row.width; x++) {
    const first = tileAt(x);
    if (!first) continue;
    let width = 1;
    for (; x + width < row.width; width++) {
      const tile = tileAt(x + width);
      if (tile?.picture !== first.picture) break;
      if (tile.row !== first.row || tile.column !== first.column + width) break;
    }
    const { picture, column } = first;
    runs.push({ picture, column, row: first.row, x, y, width, height: 1 });
    x += width - 1;
  }
  return runs;
}

function continues(above: Patch, run: Patch): boolean {
  const isAligned = above.x === run.x && above.width === run.width && above.column === run.column;
  return isAligned && above.picture === run.picture && above.row + above.height === run.row;
}

/** Covers the tiles of a screen with few rectangles. `includes` picks among the cells. */
export function patchesOf(
  rows: readonly Row[],
  includes: (x: number, y: number) => boolean = () => true,
): Patch[] {
  const patches: Patch[] = [];
  let growing: Patch[] = [];
  rows.forEach((row, y) => {
    const runs = row.hasRare ? runsIn(row, y, includes) : [];
    growing = runs.map((run) => {
      const above = growing.find((patch) => continues(patch, run));
      if (above) above.height++;
      else patches.push(run);
      return above ?? run;
    });
  });
  return patches;
}
