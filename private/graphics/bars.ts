// The plot of a bar chart.

import { clamp } from "../common/arguments.ts";
import type { Ink } from "./dots.ts";
import type { Plot, PlotArea, Trace } from "./plot.ts";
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

/** Bars from zero, in groups of one for each series. Slots share a group if there are too many. */
export class BarPlot implements Plot {
  readonly #area: PlotArea;
  readonly #groups: number;
  /** The columns from one group to the next, which need not be whole. */
  readonly #pitch: number;
  readonly #barWidth: number;
  /** How many rows are below zero. Bars start at the edge of a cell. */
  readonly #rowsBelow: number;
  /** The eighths of a row that the whole range takes. */
  readonly #eighths: number;
  /** Where zero is in the range, or the end that is nearest to it. */
  readonly #base: number;

  constructor(area: PlotArea) {
    const { window: { width, height }, range, slots } = area;
    const seriesCount = Math.max(1, area.seriesCount);
    this.#area = area;
    this.#groups = clamp(Math.floor(width / seriesCount), 1, slots);
    const pitch = width / this.#groups;
    // Where bars are thin, a pitch that is not whole would show as stray gaps.
    const isSpaced = pitch >= seriesCount + 1;
    this.#pitch = isSpaced && pitch < UNEVEN_PITCH ? Math.floor(pitch) : pitch;
    const gap = Math.max(1, Math.floor(this.#pitch / 5));
    this.#barWidth = isSpaced ? Math.max(1, Math.floor((this.#pitch - gap) / seriesCount)) : 0;

    const base = clamp(fractionIn(range, 0), 0, 1);
    const hasBothSigns = base > 0 && base < 1 && height > 1;
    const below = Math.round(base * height);
    this.#base = base;
    this.#rowsBelow = hasBothSigns ? clamp(below, 1, height - 1) : below;
    const scales = [this.#rowsBelow / base, (height - this.#rowsBelow) / (1 - base)];
    this.#eighths = 8 * Math.min(...scales.filter((scale) => scale > 0));
  }

  /** The length of a value's bar, in eighths of a row; negative if it hangs down. */
  #lengthOf(value: number): number {
    const length = (clamp(fractionIn(this.#area.range, value), 0, 1) - this.#base) * this.#eighths;
    return Math.sign(length) * Math.max(1, Math.round(Math.abs(length)));
  }

  rowOf(value: number): number {
    const { height } = this.#area.window;
    const length = this.#lengthOf(value);
    const rowsUp = length > 0 ? Math.ceil(length / 8) - 1 : Math.floor(length / 8);
    return clamp(height - 1 - this.#rowsBelow - rowsUp, 0, height - 1);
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
    let y = window.height - this.#rowsBelow - (rises ? 1 : 0);
    for (let rest = Math.abs(length); rest > 0; rest -= 8) {
      window.print(x, y, rest >= 8 ? body : tips[rest].repeat(width), style);
      y += rises ? -1 : 1;
    }
  }
}
