// What the two kinds of chart have in common.

import { type Color, palette } from "../ansi/color.ts";
import type { Window } from "../grid/window.ts";
import type { Ink } from "./dots.ts";
import type { RowScale } from "./row_scale.ts";
import type { Track } from "./values.ts";

/** A series, ready to draw. Its ink's character is its symbol in the legend too. */
export interface Trace extends Track {
  readonly ink: Ink;
}

/** The area of a chart that is inside its axes. */
export interface Plot {
  /** The row that shows a value. It is outside the plot if none of its rows does. */
  rowOf(value: number): number;
  /** The column that shows a slot, which need not be a whole one. */
  columnOf(slot: number): number;
  draw(traces: readonly Trace[]): void;
}

/** What a plot is made for. */
export interface PlotArea {
  readonly window: Window;
  readonly range: RowScale;
  readonly slots: number;
  readonly seriesCount: number;
  readonly unicode: boolean;
}

/** Mid-tones, which can be read on black and on white. */
export const SERIES_COLORS: readonly Color[] = [32, 166, 35, 170, 136, 37, 167, 244].map(palette);
