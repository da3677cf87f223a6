// What a terminal holds by kitty's protocol. Text does not erase such images, so they follow a record.

import type { Size } from "../common/geometry.ts";
import type { CellEncoder } from "../grid/cell_encoder.ts";
import { deleteImage, deletePlacement, place, writeImage } from "./kitty.ts";
import type { Picture } from "./picture.ts";
import { type Patch, pixelsOf } from "./tiles.ts";

/** The most pixels that are sent for one picture, and along one side. The terminal enlarges them. */
const MAX_PIXELS = 1 << 21;
const MAX_SIDE = 8192;
/** A small image is enlarged to this many pixels before it is sent, or the terminal would blur it. */
const SHARP_PIXELS = 1 << 18;
/** How many pictures that do not show stay in the terminal, in case they come back. */
const MAX_HIDDEN = 8;

/** A picture that the terminal has. */
interface Stored {
  readonly id: number;
  readonly perCell: Size;
  /** The id of each placement, by the patch that it shows. */
  placements: Map<string, number>;
  lastPlacement: number;
}

/** Ids are shared with other programs on the terminal, so ours start anywhere. */
let lastId: number | undefined;

function newId(): number {
  lastId = (lastId ?? Math.floor(Math.random() * 2 ** 30)) + 1;
  return lastId;
}

/** How many pixels are sent for each cell: the terminal's own, or fewer if the image has no more. */
function resolutionOf({ pixels, cells, cellSize }: Picture): Size {
  const width = cells.width * cellSize.width;
  const height = cells.height * cellSize.height;
  const wanted = Math.min(MAX_PIXELS, Math.max(SHARP_PIXELS, 2 * pixels.width * pixels.height));
  const scale = Math.min(1, Math.sqrt(wanted / width / height), MAX_SIDE / Math.max(width, height));
  return {
    width: Math.max(1, Math.floor(cellSize.width * scale)),
    height: Math.max(1, Math.floor(cellSize.height * scale)),
  };
}

/** Sends each picture once, and then only changes where it is placed. */
export class KittyImages {
  /** Those that showed last come last. */
  readonly #stored = new Map<Picture, Stored>();

  get isEmpty(): boolean {
    return this.#stored.size === 0;
  }

  /** Makes these patches the only ones that show. The new are placed before the old go. */
  show(patches: readonly Patch[], encoder: CellEncoder): void {
    const showing = new Set(patches.map((patch) => patch.picture));
    for (const picture of showing) {
      const own = patches.filter((patch) => patch.picture === picture);
      const stored = this.#stored.get(picture) ?? this.#send(picture, encoder);
      this.#stored.delete(picture);
      this.#stored.set(picture, stored);
      this.#place(stored, own, encoder);
    }
    const hidden = [...this.#stored].filter(([picture]) => !showing.has(picture));
    hidden.forEach(([picture, stored], index) => {
      const isKept = !picture.isReplaced && index >= hidden.length - MAX_HIDDEN;
      if (isKept) return this.#place(stored, [], encoder);
      encoder.text(deleteImage(stored.id));
      this.#stored.delete(picture);
    });
  }

  #send(picture: Picture, encoder: CellEncoder): Stored {
    const id = newId();
    const perCell = resolutionOf(picture);
    writeImage(encoder, id, picture.raster(perCell));
    return { id, perCell, placements: new Map(), lastPlacement: 0 };
  }

  #place(stored: Stored, patches: readonly Patch[], encoder: CellEncoder): void {
    const old = stored.placements;
    stored.placements = new Map();
    for (const patch of patches) {
      const key = [patch.x, patch.y, patch.width, patch.height, patch.column, patch.row].join();
      const placement = old.get(key) ?? ++stored.lastPlacement;
      stored.placements.set(key, placement);
      if (old.delete(key)) continue;
      encoder.moveTo(patch.x, patch.y);
      encoder.text(place(stored.id, placement, pixelsOf(patch, stored.perCell), patch));
    }
    for (const placement of old.values()) encoder.text(deletePlacement(stored.id, placement));
  }

  /** Takes every placement away. The terminal keeps the pictures. */
  hide(encoder: CellEncoder): void {
    for (const stored of this.#stored.values()) this.#place(stored, [], encoder);
  }

  /** The commands that free every picture. */
  deletions(): string {
    return [...this.#stored.values()].map(({ id }) => deleteImage(id)).join("");
  }
}
