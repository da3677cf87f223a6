// The way from a screen's tiles to its terminal, and back off it on every kind of exit.

import { CellEncoder } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";
import type { ImageLayer } from "../render/images.ts";
import type { Connection } from "../terminal/connection.ts";
import { KittyImages } from "./kitty_images.ts";
import { eraseSixels, isSixel, keepingCursor, SixelImages, writeAsText } from "./sixel_images.ts";
import { type Patch, patchesOf } from "./tiles.ts";

/** The name under which the removal of images is recorded among the modes. */
const MODE = "images";

class Layer implements ImageLayer {
  readonly #connection: Connection;
  readonly #cursorRow: () => number;
  readonly #sixel = new SixelImages();
  #kitty = new KittyImages();
  #shown: readonly Row[] = [];
  #patches: readonly Patch[] = [];

  constructor(connection: Connection, cursorRow: () => number) {
    this.#connection = connection;
    this.#cursorRow = cursorRow;
  }

  get isShowing(): boolean {
    return this.#patches.length > 0;
  }

  prepare(rows: readonly Row[], encoder: CellEncoder): void {
    if (!this.#patches.some(isSixel)) return;
    const isLeaving = (x: number, y: number): boolean => rows[y]?.extraAt(x)?.tile === undefined;
    eraseSixels(patchesOf(this.#shown, isLeaving), this.#connection.size, encoder);
  }

  paint(shown: readonly Row[], painted: readonly number[], encoder: CellEncoder): void {
    if (painted.length === 0 && !this.isShowing) return;
    this.#followExit();
    this.#shown = shown;
    this.#patches = patchesOf(shown);
    this.#kitty.show(this.#patches.filter((patch) => !isSixel(patch)), encoder);
    if (painted.length > 0 && this.#patches.some(isSixel)) {
      const cells = new Set(painted);
      const isPainted = (x: number, y: number): boolean => cells.has(y * shown[0].width + x);
      this.#sixel.show(shown, isPainted, encoder, this.#connection.capabilities);
    }
    this.#record();
  }

  clear(encoder: CellEncoder, free: boolean): void {
    this.#followExit();
    eraseSixels(this.#patches, this.#connection.size, encoder);
    this.#patches = [];
    if (free) {
      encoder.text(this.#kitty.deletions());
      this.#kitty = new KittyImages();
    } else this.#kitty.hide(encoder);
    this.#record();
  }

  /** The record is gone once it has been undone, as by a suspension, and the pictures with it. */
  #followExit(): void {
    if (this.#connection.modes.get(MODE)) return;
    this.#kitty = new KittyImages();
    this.#patches = [];
  }

  #record(): void {
    const { modes } = this.#connection;
    // As the last of the modes it is undone first, while the cursor is where the frame left it.
    modes.delete(MODE);
    if (!this.isShowing && this.#kitty.isEmpty) return;
    const removal = (): string => this.#removal();
    modes.set(MODE, {
      on: "",
      get off(): string {
        return removal();
      },
    });
  }

  /** What takes the images away. Where the screen's text stays to be read, so do their half blocks. */
  #removal(): string {
    const { capabilities, settings, size } = this.#connection;
    const encoder = new CellEncoder();
    encoder.start(capabilities.colorDepth, this.#cursorRow());
    encoder.lastRow = this.#shown.length - 1;
    encoder.text(`${this.#kitty.deletions()}\x1b[m`);
    if (settings.fullscreen) eraseSixels(this.#patches, size, encoder);
    else {
      keepingCursor(encoder, () => {
        for (const patch of this.#patches) writeAsText(patch, this.#shown, encoder);
      });
    }
    return encoder.toString();
  }
}

/** Makes the layer that shows a screen's images, by either protocol. */
export function openLayer(connection: Connection, cursorRow: () => number): ImageLayer {
  return new Layer(connection, cursorRow);
}
