// Finds the rows of a frame in which the screen's own cells, or a window's, are not as they were.

import type { Rect } from "../common/geometry.ts";
import { surfaceOf, Window } from "../grid/window.ts";
import { Fingerprint } from "../tree/fingerprint.ts";
import type { Stacked } from "./stack.ts";

/** A window's area on the screen, with its shadow. */
export function windowArea({ x, y, width, height, shadow }: Window): Rect {
  return shadow ? { x, y, width: width + 1, height: height + 1 } : { x, y, width, height };
}

/** Remembers what each row of a frame was composed from. */
export class StaleRows {
  readonly #prints: Fingerprint[] = [];

  /** The bands of rows that differ from the last call's; with `isAll`, one band of every row. */
  find(base: Window, layers: readonly Stacked[], isAll: boolean): Rect[] {
    const surface = surfaceOf(base);
    const { width, height } = surface;
    const prints = this.#prints;
    while (prints.length < height) prints.push(new Fingerprint());
    for (const layer of layers) {
      if (layer instanceof Window) this.#addWindow(layer, height);
    }
    const bands: Rect[] = [];
    let top = 0;
    for (let y = 0; y < height; y++) {
      const row = surface.row(y);
      if (prints[y].add(row).add(row.version).changed() || isAll) continue;
      if (y > top) bands.push({ x: 0, y: top, width, height: y - top });
      top = y + 1;
    }
    if (height > top) bands.push({ x: 0, y: top, width, height: height - top });
    return bands;
  }

  #addWindow(window: Window, screenHeight: number): void {
    const { x, y: top, width, height, shadow, transparent } = window;
    const surface = surfaceOf(window);
    const bottom = Math.min(screenHeight, top + windowArea(window).height);
    for (let y = Math.max(0, top); y < bottom; y++) {
      const row = surface.row(y - top);
      const print = this.#prints[y].add(window).add(row).add(row.version).add(x).add(width);
      if (shadow) print.add(top).add(height);
      if (transparent) print.add(window.background);
    }
  }
}
