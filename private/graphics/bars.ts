// The plot of a bar chart.

import { clamp } from "../common/arguments.ts";
import type { Ink } from "./dots.ts";
import type { Plot, PlotArea, Trace } from "./plot.ts";
import { baseOf, SLACK, wholeRows } from "./row_scale.ts";
import { fractionIn } from "./scale.ts";
import { extentOfPart } from "./values.ts";

/** A cell that is filled from below, by the number of eighths. */
export const EIGHTHS = " ▁▂▃▄▅▆▇█";
/** The same in ASCII, of characters that no series is filled with. */
const ASCII_EIGHTHS = " ___----";

/** A cell that is filled from above. Unicode has only two such parts. */
const HANGING_EIGHTHS = " ▔▔▀▀▀▀██";
const ASCII_HANGING_EIGHTHS = ` '''""""`;

/** From this many columns to a group, gaps that differ by one are hardly seen. */
const UNEVEN_PITCH = 6;

const FILLS = "█▒▚░▓▞#=";
const ASCII_FILLS = "#=:%+@ox";

/** What the bars of a series are filled with. */
export function barSymbol(series: number, unicode: boolean): string {
  const fills = unicode ? FILLS : ASCII_FILLS;
  return fills[series % fills.length];
}

/**
 * Bars from zero, in groups of one for each series. Slots share a group if there are too many. Zero
 * has a row of its own between the bars that rise and those that hang, so that ticks are evenly
 * spaced and a bar ends in its value's row.
 */
export class BarPlot implements Plot {
  readonly #area: PlotArea;
  readonly #groups: number;
  /** The columns from one group to the next, which need not be whole. */
  readonly #pitch: number;
  readonly #barWidth: number;
  /** How many rows are below zero. Bars start at the edge of a cell. */
  readonly #rowsBelow: number;
  /** How many rows are above it. */
  readonly #rowsAbove: number;
  /** The eighths of a row that the whole range takes. */
  readonly #eighths: number;
  /** Where zero is in the range, or the end that is nearest to it. */
  readonly #base: number;

  /** `room` is the rows for bars: all of the window's, or one fewer to leave the row for zero. */
  constructor(area: PlotArea, room: number) {
    const { window: { width }, range, slots } = area;
    const seriesCount = Math.max(1, area.seriesCount);
    this.#area = area;
    this.#groups = clamp(Math.floor(width / seriesCount), 1, slots);
    const pitch = width / this.#groups;
    // Where bars are thin, a pitch that is not whole would show as stray gaps.
    const isSpaced = pitch >= seriesCount + 1;
    this.#pitch = isSpaced && pitch < UNEVEN_PITCH ? Math.floor(pitch) : pitch;
    const gap = Math.max(1, Math.floor(this.#pitch / 5));
    this.#barWidth = isSpaced ? Math.max(1, Math.floor((this.#pitch - gap) / seriesCount)) : 0;

    const base = baseOf(range);
    const mostBelow = base < 1 ? room - 1 : room;
    this.#base = base;
    this.#rowsBelow = base === 1 ? room : clamp(wholeRows(range.rows * base), 0, mostBelow);
    if (base > 0) this.#rowsBelow = Math.max(this.#rowsBelow, Math.min(1, mostBelow));
    this.#rowsAbove = room - this.#rowsBelow;
    const scales = [range.rows, this.#rowsBelow / base, this.#rowsAbove / (1 - base)];
    this.#eighths = 8 * Math.min(...scales.filter((scale) => scale > 0));
  }

  /** The row that bars start from, which is the one under the window if none is left for it. */
  get baseRow(): number {
    const { height } = this.#area.window;
    return this.#rowsAbove + this.#rowsBelow < height ? this.#rowsAbove : height;
  }

  /** The length of a value's bar, in eighths of a row; negative if it hangs down. */
  #lengthOf(value: number): number {
    const length = (clamp(fractionIn(this.#area.range, value), 0, 1) - this.#base) * this.#eighths;
    return Math.sign(length) * Math.max(1, Math.round(Math.abs(length) + SLACK));
  }

  rowOf(value: number): number {
    const length = this.#lengthOf(value);
    if (length === 0) return this.baseRow;
    const rows = Math.ceil(Math.abs(length) / 8);
    if (length > 0) return this.#rowsAbove - rows;
    return this.#area.window.height - this.#rowsBelow + rows - 1;
  }

  columnOf(slot: number): number {
    const { slots, seriesCount } = this.#area;
    const group = clamp(Math.ceil((slot + 1) * this.#groups / slots) - 1, 0, this.#groups - 1);
    if (this.#barWidth === 0) return Math.floor(group * this.#pitch);
    return this.#edgesOf(group, 0)[0] + ((this.#barWidth * seriesCount - 1) >> 1);
  }

  /** The first column of a bar, and the one after its last. */
  #edgesOf(group: number, series: number): [number, number] {
    const { seriesCount } = this.#area;
    if (this.#barWidth === 0) {
      const edge = (bar: number): number => Math.floor(bar * this.#pitch / seriesCount + 1e-9);
      const bar = group * seriesCount + series;
      return [edge(bar), edge(bar + 1)];
    }
    const margin = (Math.floor(this.#pitch) - this.#barWidth * seriesCount + 1) >> 1;
    const left = Math.floor(group * this.#pitch) + margin + series * this.#barWidth;
    return [left, left + this.#barWidth];
  }

  draw(traces: readonly Trace[]): void {
    traces.forEach((trace, series) => {
      for (let group = 0; group < this.#groups; group++) {
        const extent = extentOfPart(trace, group, this.#groups);
        if (!extent) continue;
        const [left, right] = this.#edgesOf(group, series);
        this.#drawBar(left, right - left, Math.max(0, this.#lengthOf(extent.max)), trace.ink);
        this.#drawBar(left, right - left, Math.min(0, this.#lengthOf(extent.min)), trace.ink);
      }
    });
  }

  #drawBar(x: number, width: number, length: number, { character, style }: Ink): void {
    const { window, unicode } = this.#area;
    const rises = length > 0;
    const rising = unicode ? EIGHTHS : ASCII_EIGHTHS;
    const hanging = unicode ? HANGING_EIGHTHS : ASCII_HANGING_EIGHTHS;
    const tips = rises ? rising : hanging;
    const body = character.repeat(width);
    let y = rises ? this.#rowsAbove - 1 : window.height - this.#rowsBelow;
    for (let rest = Math.abs(length); rest > 0; rest -= 8) {
      window.print(x, y, rest >= 8 ? body : tips[rest].repeat(width), style);
      y += rises ? -1 : 1;
    }
  }
}
