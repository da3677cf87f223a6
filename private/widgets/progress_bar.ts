// The progress bar.

import { clamp, within } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { type Span, span, spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";

/** Options of a {@linkcode ProgressBar}. */
export interface ProgressBarOptions extends WidgetOptions<number> {
  /** How much is done. Default 0. */
  value?: number;
  /** How much there is. Default 1. */
  total?: number;
  /** Shown before the bar. */
  label?: StyledText;
}

/** How much of `total` is done, from 0 to 1. */
export function fractionOf(value: number, total: number): number {
  return within("total", total, 0) === 0
    ? 1
    : clamp(within("value", value, -Infinity) / total, 0, 1);
}

/** The columns that the percentage takes. */
export const PERCENT_WIDTH = 5;

/** A bar of `width` columns, then the percentage. */
export function barText(fraction: number, width: number, theme: Theme): Span[] {
  const filled = Math.floor(fraction * (width = Math.max(0, width)));
  return [
    span(theme.filled.repeat(filled), theme.accent),
    span(theme.empty.repeat(width - filled), theme.muted),
    span(`${Math.floor(fraction * 100 + 1e-9)}%`.padStart(PERCENT_WIDTH)),
  ];
}

/** A bar and a percentage. Change it with `set({ value })`. It takes no focus. */
export class ProgressBar extends Widget<number, ProgressBarOptions> {
  /** Makes a progress bar. */
  constructor(options: ProgressBarOptions = {}) {
    super({ focusable: false, ...options });
  }

  /** How much is done. */
  get value(): number {
    return this.options.value ?? 0;
  }

  /** One row, of forty columns and the label. */
  protected override fit(): Size {
    return { width: textWidth(this.options.label ?? "") + 40, height: 1 };
  }

  /** Draws the label and the bar. */
  protected draw(content: Window): void {
    const { label, total = 1 } = this.options;
    const x = label
      ? content.print(0, 0, [...spansOf(truncate(label, content.width >> 1, this.theme)), " "])
      : 0;
    content.print(
      x,
      0,
      barText(fractionOf(this.value, total), content.width - x - PERCENT_WIDTH, this.theme),
    );
  }
}
