// Which widgets need not be drawn on every frame. Only the library's own classes are trusted so: a
// program's widget or subclass may show anything at any time.

import type { Fingerprint } from "./fingerprint.ts";
import type { Caching } from "./node.ts";

interface Drawable {
  draw: unknown;
  fit: unknown;
}

const promises = new Map<unknown, Caching>();

/**
 * Promises that a class's `draw` and `fit` give the same result until it calls `redraw()`, or its
 * size, focus or theme changes. `watch` is called before each frame, to add what the program could
 * change in place. A container's `draw` is still called on each frame: see `isFresh`.
 */
export function cacheDrawing<Instance extends object>(
  type: { prototype: Instance },
  watch?: (widget: Instance, print: Fingerprint) => unknown,
): void {
  promises.set(type.prototype, { byRow: false, everyFrame: false, watch });
}

/**
 * Has a class's `draw` called over the cells of the last frame. It must draw nothing but what
 * `rowChanged` tells it to. It is called on each frame, unless a `watch` makes the promise of
 * {@linkcode cacheDrawing} too.
 */
export function cacheRows<Instance extends object>(
  type: { prototype: Instance },
  watch?: (widget: Instance, print: Fingerprint) => unknown,
): void {
  promises.set(type.prototype, { byRow: true, everyFrame: watch === undefined, watch });
}

/** What was promised of this very widget. */
export function cachingOf(widget: object): Caching | undefined {
  const prototype = Object.getPrototypeOf(widget) as Drawable;
  const { draw, fit } = widget as Drawable;
  const isPatched = draw !== prototype.draw || fit !== prototype.fit;
  return isPatched ? undefined : promises.get(prototype);
}
