// The status line.

import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { standsAlone } from "../tree/services.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";

/** Options of a {@linkcode StatusLine}. */
export interface StatusLineOptions extends WidgetOptions<undefined> {
  /** At the left. It is cut first when there is too little room. */
  text?: StyledText;
  /** At the right. */
  right?: StyledText;
}

const DEFAULTS: StatusLineOptions = {
  focusable: false,
  x: 0,
  y: "bottom",
  width: "100%",
  padding: 1,
  background: { reverse: true },
};

function checkOptions({ text, right }: StatusLineOptions): void {
  if (text !== undefined) spansOf(text);
  if (right !== undefined) spansOf(right);
}

/** A line of text, by default reversed and across the last row. It takes no focus. */
export class StatusLine extends Widget<undefined, StatusLineOptions> {
  /** Makes a status line. In `rows`, give it the part `1` or `"fit"`. */
  constructor(options: StatusLineOptions = {}) {
    super({ ...DEFAULTS, ...options });
    checkOptions(options);
  }

  /** Changes options, such as `text`. */
  override set(changes: Partial<StatusLineOptions>): void {
    checkOptions(changes);
    super.set(changes);
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** One row. */
  protected override fit({ width }: Size): Size {
    if (standsAlone(this)) return { width, height: 1 };
    const { text = "", right = "" } = this.options;
    const gap = text !== "" && right !== "" ? 1 : 0;
    return { width: textWidth(text) + gap + textWidth(right), height: 1 };
  }

  /** Draws both ends. */
  protected draw(content: Window): void {
    const { text = "", right = "" } = this.options;
    const start = Math.max(0, content.width - textWidth(right));
    content.print(0, 0, truncate(text, start < content.width ? start - 1 : start, this.theme));
    content.print(start, 0, right);
  }
}

cacheDrawing(StatusLine, ({ options }, print) => print.text(options.text).text(options.right));
