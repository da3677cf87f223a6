// What the renderer knows of images. A cell of one holds text that stands in for it, and a tile.
// The diff paints such cells blank, and a layer, which the tile itself provides, sends the pixels.

import type { CellEncoder } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";
import type { Connection } from "../terminal/connection.ts";

/** The part of an image that one cell shows: the `tile` of its extra. */
export interface Tile {
  /** The background word that shows through the image. */
  readonly background: number;
  /** Makes the layer of a screen. `cursorRow` is where an inline one has left the cursor. */
  openLayer(connection: Connection, cursorRow: () => number): ImageLayer;
}

/** The images that one screen has on its terminal. It records their removal among the modes. */
export interface ImageLayer {
  /** Whether any shows. Lines cannot be inserted or deleted then, since images would stay behind. */
  readonly isShowing: boolean;
  /** Comes before the diff, with the rows that are about to be shown. */
  prepare(rows: readonly Row[], encoder: CellEncoder): void;
  /** Follows the diff. `painted` holds `y * width + x` for each tile that it has painted blank. */
  paint(shown: readonly Row[], painted: readonly number[], encoder: CellEncoder): void;
  /** Takes them away, ahead of erasing the cells. With `free`, the terminal keeps no pixels. */
  clear(encoder: CellEncoder, free: boolean): void;
}
