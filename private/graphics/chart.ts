// The chart: its options, and the division of its area among the legend, the axes and the plot.

import { type Color, colorCode } from "../ansi/color.ts";
import { invalid } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { textWidth, truncate, widest } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import { cacheDrawing } from "../tree/caching.ts";
import type { Fingerprint } from "../tree/fingerprint.ts";
import { hostOf, track } from "../tree/services.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { axisLines, drawBottomAxis, drawValueAxis, legendLines, type Tick } from "./axes.ts";
import { BarPlot, barSymbol } from "./bars.ts";
import { PLOT_HEIGHT } from "./canvas.ts";
import { checkMarker, inkOf, type Marker } from "./dots.ts";
import { LinePlot, lineSymbol } from "./lines.ts";
import { type Plot, SERIES_COLORS, type Trace } from "./plot.ts";
import { rowScaleFor } from "./row_scale.ts";
import {
  checkEnds,
  checkRange,
  formatTick,
  fractionIn,
  rangeFor,
  scaleFor,
  type ValueRange,
} from "./scale.ts";
import {
  type ChartValues,
  checkCapacity,
  checkValue,
  checkValues,
  extent,
  isPresent,
  RollingValues,
  union,
} from "./values.ts";

/** One line of a {@linkcode Chart}, or one bar of each group. */
export interface Series {
  /** Its name in the legend. With none, it is left out of that. */
  readonly label?: StyledText;
  /** The data, evenly spaced from left to right. It is never changed. */
  readonly values: ChartValues;
  /** By default, the next of eight that can be read on black and on white. */
  readonly color?: Color;
}

/** Options of a {@linkcode Chart}. */
export interface ChartOptions extends WidgetOptions<number[][]> {
  /** The data. */
  series: readonly Series[];
  /** Default `"line"`. */
  kind?: "line" | "bar";
  /** The value at the bottom. By default a round one that the data reaches down to; bars include 0. */
  min?: number;
  /** The value at the top. By default a round one that the data reaches up to. */
  max?: number;
  /** Writes a value on the axis, as with its unit. */
  format?(value: number): string;
  /** Names for the bottom axis, one for each value. */
  labels?: readonly StyledText[];
  /** What the bottom axis reads at the first value and at the last. By default their indices. */
  xRange?: ValueRange;
  /** Makes it a rolling history of this many values, with the newest at the right, at index 0. */
  capacity?: number;
  /** What lines are made of. Default `"braille"`. Always `"ascii"` on a terminal with no Unicode. */
  marker?: Marker;
  /** Called at once after `push`, and after `set` with `series` or `capacity`. It gets a copy. */
  onChange?(value: number[][]): unknown;
}

/** The rows of the bottom axis and its labels. */
const AXIS_ROWS = 2;
/** The smallest plot for which room is given to an axis. */
const SMALLEST_PLOT: Size = { width: 4, height: 3 };
/** The columns that a number on the bottom axis is given, beyond its own. */
const TICK_GAP = 6;
/** A name on the bottom axis is cut no shorter than this; then some are left out. */
const SHORTEST_NAME = 5;
/** In a plot of fewer rows, bars need them all, and zero has none. */
const LEAST_ROWS_WITH_ZERO = 3;
/** Looking through more values than this for a change would save too little of drawing them. */
const MAX_WATCHED = 10_000;

function checkSeries(series: readonly Series[]): void {
  if (!Array.isArray(series)) invalid("series", series, "an array of { label, values }");
  for (const one of series) {
    if (one?.values === undefined || Array.isArray(one)) {
      invalid("series", one, "{ label, values }");
    }
    checkValues(one.values);
    spansOf(one.label ?? "");
    if (one.color !== undefined) colorCode(one.color);
  }
}

function checked(options: ChartOptions): ChartOptions {
  const { kind = "line", format = formatTick, labels = [] } = options;
  if (kind !== "line" && kind !== "bar") invalid("kind", kind, "line or bar");
  if (typeof format !== "function") invalid("format", format, "a function");
  if (!Array.isArray(labels)) invalid("labels", labels, "an array of texts");
  for (const label of labels) if (typeof label !== "string") spansOf(label);
  checkEnds(options);
  checkRange("xRange", options.xRange);
  checkCapacity(options.capacity);
  checkMarker(options.marker);
  return options;
}

function watchValues(values: ChartValues, print: Fingerprint): void {
  if (values.length > MAX_WATCHED) {
    print.add({}); // a new object always counts as a change
    return;
  }
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    print.add(isPresent(value) ? value : null);
  }
}

/** The rows of a plot that are left for bars. Where none hangs, the bottom axis stands for zero. */
function roomForBars(range: ValueRange, height: number, hasBottomAxis: boolean): number {
  const standsOnAxis = hasBottomAxis && range.min >= 0;
  return standsOnAxis || height < LEAST_ROWS_WITH_ZERO ? height : height - 1;
}

/**
 * Lines or bars, with axes and a legend. Each series has a symbol as well as a colour. It takes no
 * focus.
 *
 * ```ts
 * import { Chart } from "./graphics.ts";
 * import { renderText } from "./mod.ts";
 *
 * const chart = new Chart({
 *   series: [{ label: "reads", values: [3, 8, 5] }, { label: "writes", values: [1, 2, 6] }],
 * });
 * chart.push(9, 4);
 * console.log(renderText(chart, { width: 60 }));
 * ```
 */
export class Chart extends Widget<number[][], ChartOptions> {
  #values: RollingValues[] = [];
  /** The values on the axis, as last drawn. */
  #ticks: readonly number[] = [];

  static {
    cacheDrawing<Chart>(this, (chart, print) => chart.#watch(print));
  }

  /** Makes a chart. */
  constructor(options: ChartOptions) {
    checkSeries(options?.series);
    super({ focusable: false, ...checked(options) });
  }

  /** A copy of the values of each series, pushed ones included, with `NaN` for each gap. */
  get value(): number[][] {
    return this.#series().map((values) => values.toArray(this.options.capacity));
  }

  /** Changes options. New `series` replace all values that were pushed. */
  override set(changes: Partial<ChartOptions>): void {
    const { series } = checked({ ...this.options, ...changes });
    if ("series" in changes) checkSeries(series);
    super.set(changes);
    if ("series" in changes) this.#values = [];
    if ("series" in changes || "capacity" in changes) this.#reportChange();
  }

  /** Adds one value, or a gap, to each series in turn. Past `capacity`, the oldest go. */
  push(...values: (number | null | undefined)[]): void {
    const all = this.#series();
    if (values.length !== all.length) {
      invalid("count of values", values.length, `${all.length}, one for each series`);
    }
    values.forEach(checkValue);
    all.forEach((series, index) => series.push(values[index], this.options.capacity));
    this.redraw();
    this.#reportChange();
  }

  /** With no `onChange`, the values are not copied. */
  #reportChange(): void {
    track(this, this.options.onChange?.(this.value));
  }

  /** The values of each series. It follows series that were changed in place. */
  #series(): RollingValues[] {
    this.#values = this.options.series.map(({ values }, index) => {
      const known = this.#values[index];
      return known?.given === values ? known : new RollingValues(values);
    });
    return this.#values;
  }

  /** Adds all that the program can change without telling the chart. */
  #watch(print: Fingerprint): void {
    const { series, labels = [], xRange, format, capacity } = this.options;
    print.add(xRange?.min).add(xRange?.max).text(labels as StyledText);
    for (const tick of this.#ticks) print.add(format?.(tick));
    this.#series().forEach((rolling, index) => {
      const { label, color } = series[index];
      print.add(rolling).text(label).add(color === undefined ? undefined : colorCode(color));
      if (rolling.isShared) watchValues(rolling.latest(capacity), print);
    });
  }

  /** All of the width, and fifteen rows. */
  protected override fit(limit: Size): Size {
    return { width: limit.width, height: PLOT_HEIGHT };
  }

  /** Draws the plot, and as many of the legend and the axes as leave room for it. */
  protected draw(content: Window): void {
    const { kind, format = formatTick } = this.options;
    const { theme } = this;
    const { unicode } = hostOf(this).capabilities;
    const marker = unicode ? this.options.marker ?? "braille" : "ascii";
    const traces = this.#traces(kind === "bar" ? unicode : marker !== "ascii");
    const slots = traces[0]?.slots ?? 1;

    const entries = traces.map(({ ink }, at) => ({ ink, label: this.options.series[at].label }));
    const legend = legendLines(entries, content.width, theme).slice(0, content.height / 3);
    legend.forEach((line, y) => content.print(0, y, line));
    const body = content.view({ y: legend.length });
    const hasBottomAxis = body.height - AXIS_ROWS >= SMALLEST_PLOT.height;
    const height = hasBottomAxis ? body.height - AXIS_ROWS : body.height;

    const data = this.#range(traces);
    const room = kind === "bar" ? roomForBars(data, height, hasBottomAxis) : height - 1;
    const range = rowScaleFor(data, this.options, room, kind === "bar");
    this.#ticks = range.ticks;
    const texts = range.ticks.map((tick) => String(format(tick)));
    const axisWidth = widest(texts) + 2;
    const left = height > 1 && body.width - axisWidth >= SMALLEST_PLOT.width ? axisWidth : 0;
    const window = body.view({ x: left, height });
    const area = { window, range, slots, unicode, seriesCount: traces.length };
    const plot = kind === "bar" ? new BarPlot(area, room) : new LinePlot(area, marker);
    plot.draw(traces);

    const lines = axisLines(unicode);
    if (plot instanceof BarPlot) {
      window.print(0, plot.baseRow, lines.horizontal.repeat(window.width), theme.muted);
    }
    if (left > 0) {
      const ticks = range.ticks.map((tick, index) => ({
        at: plot.rowOf(tick),
        text: texts[index],
      }));
      drawValueAxis(body.view({ width: left, height: height + 1 }), ticks, lines, theme);
    }
    if (hasBottomAxis) {
      const ticks = this.options.labels
        ? this.#namedTicks(plot, slots, window.width)
        : this.#numberedTicks(plot, slots, window.width);
      drawBottomAxis(body.view({ y: height }), left, ticks, lines, theme);
    }
  }

  #traces(unicode: boolean): Trace[] {
    const { series, capacity, kind, labels = [] } = this.options;
    const all = this.#series().map((values) => values.latest(capacity));
    const slots = capacity ??
      all.reduce((most: number, values) => Math.max(most, values.length), labels.length || 1);
    const symbol = kind === "bar" ? barSymbol : lineSymbol;
    return all.map((values, index) => {
      const color = series[index].color ?? SERIES_COLORS[index % SERIES_COLORS.length];
      const offset = capacity === undefined ? 0 : capacity - values.length;
      return { values, slots, offset, ink: inkOf(color, symbol(index, unicode)) };
    });
  }

  #range(traces: readonly Trace[]): ValueRange {
    const { min, max, kind } = this.options;
    const isFixed = min !== undefined && max !== undefined;
    const extents = isFixed ? [] : traces.map(({ values }) => extent(values));
    if (kind === "bar") extents.push({ min: 0, max: 0 });
    return rangeFor(union(extents), this.options);
  }

  /** Every name, or every second one, and so on: as many as have room. */
  #namedTicks(plot: Plot, slots: number, width: number): Tick[] {
    const labels = this.options.labels!.slice(0, slots);
    const pitch = width / slots;
    const isCut = pitch > SHORTEST_NAME;
    const room = isCut ? Math.floor(pitch) - 1 : widest(labels.slice(0, width));
    const stride = Math.ceil((room + 1) / pitch);
    const ticks: Tick[] = [];
    for (let slot = 0; slot < labels.length; slot += stride) {
      ticks.push({ at: plot.columnOf(slot), text: truncate(labels[slot], room, this.theme) });
    }
    return ticks;
  }

  #numberedTicks(plot: Plot, slots: number, width: number): Tick[] {
    const { xRange, capacity } = this.options;
    const last = slots - 1;
    const indices = capacity === undefined ? { min: 0, max: last } : { min: -last, max: 0 };
    const range = xRange ?? indices;
    if (last === 0) return [{ at: plot.columnOf(0), text: formatTick(range.min) }];
    const digits = textWidth(formatTick(Number((range.max - range.min).toPrecision(2))));
    const intervals = Math.floor(width / (digits + TICK_GAP));
    const { ticks } = scaleFor(range, range, xRange ? intervals : Math.min(last, intervals));
    return ticks.map((tick) => {
      const slot = xRange ? fractionIn(range, tick) * last : tick - range.min;
      return { at: plot.columnOf(slot), text: formatTick(tick) };
    });
  }
}
