// Finds a view again after typed keys have been echoed below it, by the terminal's saved cursor.

import type { Size } from "../common/geometry.ts";

/**
 * The blank rows kept below the view. The saved cursor does not scroll with the text, so Enter must
 * have room. More lines than this between two frames leave a stale row, and erase nothing.
 */
export const SPARE_ROWS = 5;
/** After a resize the text may move again before we are told: tmux holds news for 250 ms. */
const RESIZING_MS = 400;

const SAVE = "\x1b7";
const RESTORE = "\x1b8";
const ERASE_DOWN = "\x1b[J";

/** The place where the last frame left the cursor, which is at the start of a blank row. */
export class Anchor {
  #isSet = false;
  #size: Size;
  #resizedAt = -Infinity;

  constructor(size: Size) {
    this.#size = size;
  }

  /** What saves the place, below a view of this many rows. */
  set(height: number, size: Size): string {
    this.#follow(size);
    const spare = Math.min(SPARE_ROWS, size.height - height);
    this.#isSet = height > 1 && performance.now() - this.#resizedAt > RESIZING_MS;
    if (!this.#isSet) return "";
    return spare > 0 ? `${"\n".repeat(spare)}\x1b[${spare}A${SAVE}` : SAVE;
  }

  /** What goes back to the place and erases the echo; nothing, if the place is not sure. */
  recall(size: Size): string {
    this.#follow(size);
    const wasSet = this.#isSet;
    this.drop();
    return wasSet ? RESTORE + ERASE_DOWN : "";
  }

  /** Forgets the place, because what has been written since may be more than an echo. */
  drop(): void {
    this.#isSet = false;
  }

  #follow(size: Size): void {
    if (size === this.#size) return;
    this.#size = size;
    this.#resizedAt = performance.now();
    this.drop();
  }
}
