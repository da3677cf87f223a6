// A bar as text, for the widget and for running tasks.

import { clamp, within } from "../common/arguments.ts";
import { type Span, span } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";

/** How much of `total` is done, from 0 to 1. */
export function fractionOf(value: number, total: number): number {
  within("value", value, -Infinity);
  return within("total", total, 0) === 0 ? 1 : clamp(value / total, 0, 1);
}

/** The columns that the percentage takes. */
export const PERCENT_WIDTH = 5;

/** A bar of `width` columns, then the percentage. */
export function barText(fraction: number, width: number, theme: Theme): Span[] {
  const length = Math.max(0, width);
  const filled = Math.floor(fraction * length);
  return [
    span(theme.filled.repeat(filled), theme.accent),
    span(theme.empty.repeat(length - filled), theme.muted),
    span(`${Math.floor(fraction * 100 + 1e-9)}%`.padStart(PERCENT_WIDTH)),
  ];
}
