// A panel of wrapped text.

import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { type Alignment, indent, textWidth, widest, wrap } from "../text/measure.ts";
import type { StyledText } from "../text/styled.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";

/** Options of a {@linkcode Panel}. */
export interface PanelOptions extends WidgetOptions<undefined> {
  /** Wraps inside the frame. */
  text?: StyledText;
  /** Default `"left"`. */
  align?: Alignment;
}

/** The size of wrapped text. */
export function wrappedSize(text: StyledText, width: number): Size {
  const lines = wrap(text, width);
  return { width: widest(lines), height: lines.length };
}

/** Wrapped text: plain, boxed with `border`, or under a `title`. It takes no focus by default. */
export class Panel extends Widget<undefined, PanelOptions> {
  /** Makes a panel. */
  constructor(options: PanelOptions = {}) {
    super({ focusable: false, ...options });
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** Fits the text. */
  protected override fit(limit: Size): Size {
    return wrappedSize(this.options.text ?? "", limit.width);
  }

  /** Draws the text. */
  protected draw(content: Window): void {
    const { text = "", align = "left" } = this.options;
    wrap(text, content.width).slice(0, content.height).forEach((line, y) => {
      content.print(indent(content.width - textWidth(line), align), y, line);
    });
  }
}
