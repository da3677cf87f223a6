// What surrounds a plot: its two axes, their labels, and the legend.

import type { Window } from "../grid/window.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { type Span, span, spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import type { Ink } from "./dots.ts";

/** A label, and the row or column of the plot that it belongs to. */
export interface Tick {
  readonly at: number;
  readonly text: StyledText;
}

/** The characters of the axes. */
export interface AxisLines {
  readonly vertical: string;
  readonly rowTick: string;
  readonly corner: string;
  readonly horizontal: string;
  readonly columnTick: string;
}

const LINES: AxisLines = {
  vertical: "│",
  rowTick: "┤",
  corner: "└",
  horizontal: "─",
  columnTick: "┬",
};

const ASCII_LINES: AxisLines = {
  vertical: "|",
  rowTick: "+",
  corner: "+",
  horizontal: "-",
  columnTick: "+",
};

const LEGEND_GAP = 2;

/** The characters that a terminal can draw axes with. */
export function axisLines(unicode: boolean): AxisLines {
  return unicode ? LINES : ASCII_LINES;
}

/**
 * Draws the axis of values in the window's last column, with its labels before it. The window may
 * include the row of the bottom axis, which is drawn afterwards.
 */
export function drawValueAxis(
  window: Window,
  ticks: readonly Tick[],
  lines: AxisLines,
  theme: Theme,
): void {
  const x = window.width - 1;
  window.view({ x }).fill(lines.vertical, theme.muted);
  const taken = new Set<number>();
  for (const { at, text } of ticks) {
    if (taken.has(at)) continue;
    taken.add(at);
    window.print(x - 1 - textWidth(text), at, text);
    window.print(x, at, lines.rowTick, theme.muted);
  }
}

/** Draws the bottom axis of a plot that starts at column `left`, and below it the labels that fit. */
export function drawBottomAxis(
  window: Window,
  left: number,
  ticks: readonly Tick[],
  lines: AxisLines,
  theme: Theme,
): void {
  window.print(left - 1, 0, lines.corner, theme.muted);
  window.print(left, 0, lines.horizontal.repeat(window.width - left), theme.muted);
  let free = 0;
  for (const { at, text } of ticks) {
    const width = textWidth(text);
    const centred = left + at - ((width - 1) >> 1);
    const x = Math.min(Math.max(0, centred), window.width - width);
    if (x < free) continue;
    window.print(left + at, 0, lines.columnTick, theme.muted);
    free = window.print(x, 1, text) + 1;
  }
}

/** The legend, in lines of at most `width` columns. A series with no label is left out. */
export function legendLines(
  entries: readonly { label: StyledText | undefined; ink: Ink }[],
  width: number,
  theme: Theme,
): Span[][] {
  const lines: Span[][] = [];
  let used = Infinity;
  for (const { label, ink } of entries) {
    if (!label) continue;
    const entry = truncate([span(ink.character, ink.style), " ", ...spansOf(label)], width, theme);
    if (used + textWidth(entry) > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(...entry, span(" ".repeat(LEGEND_GAP)));
    used += textWidth(entry) + LEGEND_GAP;
  }
  return lines;
}
