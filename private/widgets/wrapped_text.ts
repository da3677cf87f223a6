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

  #wrap(text: StyledText, width: number): readonly StyledText[] {
    if (this.#print.text(text).add(width).changed()) this.#lines = wrap(text, width);
    return this.#lines;
  }

  sizeOf(text: StyledText, width: number): Size {
    const lines = this.#wrap(text, width);
    return { width: widest(lines), height: lines.length };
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
