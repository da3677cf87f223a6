// Sixel images on a screen. The terminal stores none, and text covers them, so cells that were
// painted are simply drawn again.

import type { Size } from "../common/geometry.ts";
import { type CellEncoder, UNKNOWN } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";
import type { Capabilities } from "../terminal/capabilities.ts";
import { type IndexedPixels, quantize } from "./palette.ts";
import type { Picture } from "./picture.ts";
import { writeSixel } from "./sixel.ts";
import { type Patch, patchesOf, pixelsOf } from "./tiles.ts";

/** The colours of a terminal that does not say how many it has. */
const USUAL_COLORS = 256;
/** xterm cuts off an image at this many pixels a side. */
const MAX_SIDE = 1000;
/** xterm holds this many images; for one more it forgets the oldest, even if that still shows. */
const XTERM_IMAGES = 16;

/** Whether a patch is shown by sixel. */
export function isSixel(patch: Patch): boolean {
  return patch.picture.protocol === "sixel";
}

/** Writes something after which the cursor is back in its place, and the style is plain. */
export function keepingCursor(encoder: CellEncoder, write: () => void): void {
  const { x, y } = encoder;
  encoder.plain();
  encoder.text("\x1b7");
  write();
  encoder.plain();
  encoder.text("\x1b8");
  encoder.x = x;
  encoder.y = y;
}

/**
 * Writes spaces over the sixel patches, as far as the terminal still reaches. Erasing would not do:
 * xterm keeps those pixels, and shows them again when its window is next uncovered.
 */
export function eraseSixels(patches: readonly Patch[], terminal: Size, encoder: CellEncoder): void {
  const inside = patches.filter((patch) => isSixel(patch) && patch.x < terminal.width);
  if (inside.length === 0) return;
  keepingCursor(encoder, () => {
    for (const patch of inside) {
      const spaces = " ".repeat(Math.min(patch.width, terminal.width - patch.x));
      for (let y = patch.y; y < Math.min(patch.y + patch.height, terminal.height); y++) {
        // The way to column 0 may be a line feed, which would scroll a terminal that has shrunk.
        encoder.moveTo(Math.max(1, patch.x), y);
        encoder.moveTo(patch.x, y);
        encoder.text(spaces);
        encoder.x = UNKNOWN;
      }
    }
  });
}

/** A patch, in pieces that no terminal finds too large. */
function piecesOf(patch: Patch): Patch[] {
  const { cellSize } = patch.picture;
  const columns = Math.floor(MAX_SIDE / cellSize.width);
  const rows = Math.floor(MAX_SIDE / cellSize.height);
  const pieces: Patch[] = [];
  for (let down = 0; down < patch.height; down += rows) {
    for (let across = 0; across < patch.width; across += columns) {
      pieces.push({
        picture: patch.picture,
        column: patch.column + across,
        row: patch.row + down,
        x: patch.x + across,
        y: patch.y + down,
        width: Math.min(columns, patch.width - across),
        height: Math.min(rows, patch.height - down),
      });
    }
  }
  return pieces;
}

/** Draws the sixel pictures of one screen. */
export class SixelImages {
  readonly #quantized = new WeakMap<Picture, IndexedPixels>();
  /** How many images were sent since all that show were. */
  #sent = 0;

  /** Draws the tiles among the cells that `isPainted` names. */
  show(
    rows: readonly Row[],
    isPainted: (x: number, y: number) => boolean,
    encoder: CellEncoder,
    capabilities: Capabilities,
  ): void {
    // An image in the last row makes many terminals scroll, so that row stays as text.
    const upper = rows.slice(0, -1);
    const lastRow = patchesOf(rows, (x, y) => y === upper.length && isPainted(x, y));
    for (const patch of lastRow.filter(isSixel)) writeAsText(patch, rows, encoder);

    let pieces = patchesOf(upper, isPainted).filter(isSixel).flatMap(piecesOf);
    if (capabilities.name.startsWith("XTerm(") && this.#sent + pieces.length > XTERM_IMAGES) {
      pieces = patchesOf(upper).filter(isSixel).flatMap(piecesOf);
      this.#sent = 0;
    }
    this.#sent += pieces.length;
    for (const piece of pieces) {
      const image = this.#imageOf(piece.picture, capabilities.sixelColors ?? USUAL_COLORS);
      encoder.moveTo(piece.x, piece.y);
      // Terminals disagree on where an image leaves the cursor.
      keepingCursor(encoder, () => {
        writeSixel(encoder, image, pixelsOf(piece, piece.picture.cellSize));
      });
    }
  }

  /** One palette serves all patches of a picture, so that they meet without a seam. */
  #imageOf(picture: Picture, colors: number): IndexedPixels {
    const image = this.#quantized.get(picture) ??
      quantize(picture.raster(picture.cellSize), colors);
    this.#quantized.set(picture, image);
    return image;
  }
}

/** Writes a patch as the half blocks that its cells hold. */
export function writeAsText(patch: Patch, rows: readonly Row[], encoder: CellEncoder): void {
  for (let y = patch.y; y < patch.y + patch.height; y++) {
    encoder.moveTo(patch.x, y);
    for (let x = patch.x; x < patch.x + patch.width; x++) encoder.cell(rows[y], x);
  }
}
