// The status line.

import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { textWidth, truncate } from "../text/measure.ts";
import type { StyledText } from "../text/styled.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";

/** Options of a {@linkcode StatusLine}. */
export interface StatusLineOptions extends WidgetOptions<undefined> {
  /** At the left. It is cut first when there is too little room. */
  text?: StyledText;
  /** At the right. */
  right?: StyledText;
}

/** A line of text, by default reversed and across the last row. It takes no focus. */
export class StatusLine extends Widget<undefined, StatusLineOptions> {
  /** Makes a status line. */
  constructor(options: StatusLineOptions = {}) {
    const background = { reverse: true };
    super({
      focusable: false,
      x: 0,
      y: "bottom",
      width: "100%",
      padding: 1,
      background,
      ...options,
    });
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** One row. */
  protected override fit({ width }: Size): Size {
    return { width, height: 1 };
  }

  /** Draws both ends. */
  protected draw(content: Window): void {
    const { text = "", right = "" } = this.options,
      start = Math.max(0, content.width - textWidth(right));
    content.print(0, 0, truncate(text, start < content.width ? start - 1 : start, this.theme));
    content.print(start, 0, right);
  }
}
