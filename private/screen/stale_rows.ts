// Finds the rows of a frame in which the screen's own cells, or a window's, are not as they were.

import type { Rect } from "../common/geometry.ts";
import type { Row } from "../grid/row.ts";
import { surfaceOf, Window } from "../grid/window.ts";
import { Fingerprint } from "../tree/fingerprint.ts";
import type { Stacked } from "./stack.ts";

/** A window's area on the screen, with its shadow. */
export function windowArea({ x, y, width, height, shadow }: Window): Rect {
  return shadow ? { x, y, width: width + 1, height: height + 1 } : { x, y, width, height };
}

/** What a window last gave to the rows of the screen from `#top` up to `#bottom`. */
class Source {
  readonly placing = new Fingerprint();
  #top = 0;
  #bottom = 0;
  readonly #rows: Row[] = [];
  readonly #versions: number[] = [];

  /** Marks the rows that it left or changed, now that it is `height` rows from row `y`. */
  mark(stale: Uint8Array, window: Window, y: number, height: number): void {
    const surface = surfaceOf(window);
    const hasMoved = this.placing.add(y).add(height).changed();
    if (hasMoved) {
      for (let at = this.#top; at < this.#bottom; at++) stale[at] = 1;
    }
    this.#top = Math.max(0, y);
    this.#bottom = Math.min(stale.length, y + height);
    for (let at = this.#top; at < this.#bottom; at++) {
      const index = at - this.#top;
      const row = surface.row(at - y);
      if (!hasMoved && row === this.#rows[index] && row.version === this.#versions[index]) continue;
      this.#rows[index] = row;
      this.#versions[index] = row.version;
      stale[at] = 1;
    }
  }
}

/** Remembers what each row of a frame was composed from. */
export class StaleRows {
  readonly #base = new Source();
  readonly #sources = new WeakMap<Window, Source>();
  #stale = new Uint8Array(0);

  /**
   * The bands of rows that differ from the last call's. With `isAll`, which must be given when the
   * layers are not the same ones in the same order, one band of every row.
   */
  find(base: Window, layers: readonly Stacked[], isAll: boolean): Rect[] {
    const { width, height } = surfaceOf(base);
    if (this.#stale.length !== height) this.#stale = new Uint8Array(height);
    const stale = this.#stale.fill(isAll ? 1 : 0);
    this.#base.mark(stale, base, 0, height);
    for (const layer of layers) {
      if (layer instanceof Window) this.#markWindow(layer);
    }
    const bands: Rect[] = [];
    let top = 0;
    for (let y = 0; y < height; y++) {
      if (stale[y] === 1) continue;
      if (y > top) bands.push({ x: 0, y: top, width, height: y - top });
      top = y + 1;
    }
    if (height > top) bands.push({ x: 0, y: top, width, height: height - top });
    return bands;
  }

  #markWindow(window: Window): void {
    let source = this.#sources.get(window);
    if (!source) {
      source = new Source();
      this.#sources.set(window, source);
    }
    const { x, y, width, height } = windowArea(window);
    source.placing.add(x).add(width).add(window.shadow);
    if (window.transparent) source.placing.add(window.background);
    source.mark(this.#stale, window, y, height);
  }
}
