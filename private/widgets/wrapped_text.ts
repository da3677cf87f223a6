// Text that is wrapped once, however often it is measured and drawn.

import type { Size } from "../common/geometry.ts";
import { visibleArea, type Window } from "../grid/window.ts";
import { type Alignment, indent, textWidth, widest, wrap } from "../text/measure.ts";
import type { StyledText } from "../text/styled.ts";
import { Fingerprint } from "../tree/fingerprint.ts";

/** Keeps the lines of the last text, which may have been changed in place since. */
export class WrappedText {
  readonly #print = new Fingerprint();
  #lines: readonly StyledText[] = [];
  #width = 0;
  #widest = 0;

  #wrap(text: StyledText, width: number): readonly StyledText[] {
    const isNew = this.#print.text(text).changed();
    // A label that took one row as it is does so at any width that holds it.
    const stillFits = this.#lines[0] === text && width >= this.#widest;
    if (isNew || (width !== this.#width && !stillFits)) {
      this.#lines = wrap(text, width);
      this.#widest = widest(this.#lines);
    }
    this.#width = width;
    return this.#lines;
  }

  sizeOf(text: StyledText, width: number): Size {
    const lines = this.#wrap(text, width);
    return { width: this.#widest, height: lines.length };
  }

  draw(window: Window, text: StyledText, align: Alignment): void {
    const lines = this.#wrap(text, window.width);
    const visible = visibleArea(window);
    const end = Math.min(lines.length, visible.y + visible.height);
    for (let y = visible.y; y < end; y++) {
      const x = align === "left" ? 0 : indent(window.width - textWidth(lines[y]), align);
      window.print(x, y, lines[y]);
    }
  }
}
