// The plot of a line chart.

import { clamp } from "../common/arguments.ts";
import type { Window } from "../grid/window.ts";
import { Dots, type Ink, type Marker } from "./dots.ts";
import type { Plot, PlotArea, Trace } from "./plot.ts";
import { SLACK, wholeRows } from "./row_scale.ts";
import { fractionIn } from "./scale.ts";
import { isPresent } from "./values.ts";

const SYMBOLS = "●×■+▲○◆#";
const ASCII_SYMBOLS = "*o+x#@%=";

/** About how many columns there are between the symbols on a line. */
const SYMBOL_SPACING = 14;
/** How many plots away a value may be placed. It keeps the ends of a line finite. */
const FAR = 1e6;

/** What marks the line of a series. */
export function lineSymbol(series: number, unicode: boolean): string {
  const symbols = unicode ? SYMBOLS : ASCII_SYMBOLS;
  return symbols[series % symbols.length];
}

/** Lines from value to value. Values that share a column of dots are drawn as their extent. */
export class LinePlot implements Plot {
  readonly #area: PlotArea;
  readonly #marker: Marker;
  readonly #dots: Dots;
  /** The dots from one slot to the next. */
  readonly #pitch: number;
  /** The rows that the range takes, at the bottom of the area, and how many are left above them. */
  readonly #window: Window;
  readonly #top: number;
  /** The dot of the range's least value, and the dots from there to its greatest. */
  readonly #bottom: number;
  readonly #span: number;

  constructor(area: PlotArea, marker: Marker) {
    this.#area = area;
    this.#marker = marker;
    const { window, range: { rows } } = area;
    this.#top = Math.max(0, window.height - 1 - wholeRows(rows));
    this.#window = window.view({ y: this.#top });
    this.#dots = new Dots(this.#window, marker);
    // The ends of the range are in the middle of their rows, as ticks are. A single row is all used.
    const dotsPerRow = this.#dots.height / this.#window.height;
    this.#bottom = this.#dots.height - 1 - (rows > 0 ? (dotsPerRow - 1) >> 1 : 0);
    this.#span = rows > 0 ? rows * dotsPerRow : this.#bottom;
    this.#pitch = (this.#dots.width - 1) / Math.max(1, area.slots - 1);
  }

  #x(slot: number): number {
    return Math.round(slot * this.#pitch);
  }

  #y(value: number): number {
    const fraction = clamp(fractionIn(this.#area.range, value), -FAR, FAR);
    return this.#bottom - Math.round(fraction * this.#span + SLACK);
  }

  rowOf(value: number): number {
    return this.#top + this.#dots.cellOf(0, this.#y(value)).y;
  }

  columnOf(slot: number): number {
    return this.#dots.cellOf(this.#x(slot), 0).x;
  }

  draw(traces: readonly Trace[]): void {
    for (const trace of traces) this.#drawLine(trace);
    this.#dots.show(this.#window);
    if (traces.length === 1 || this.#marker === "ascii") return;
    traces.forEach((trace, series) => this.#drawSymbols(trace, series));
  }

  /** One pass over the values, in runs that have no gap and lie in one column of dots. */
  #drawLine({ values, offset, ink }: Trace): void {
    const dots = this.#dots;
    let lastX = NaN;
    let lastY = NaN;
    dots.use(ink);
    for (let index = 0; index < values.length;) {
      const first = values[index];
      if (!isPresent(first)) {
        lastX = NaN; // no line is drawn from there
        index++;
        continue;
      }
      const x = this.#x(index + offset);
      const end = Math.min(values.length, Math.ceil((x + 0.5) / this.#pitch) - offset);
      let last = first;
      let min = first;
      let max = first;
      for (index++; index < end; index++) {
        const value = values[index];
        if (!isPresent(value)) break;
        if (value < min) min = value;
        if (value > max) max = value;
        last = value;
      }
      dots.line(lastX, lastY, x, this.#y(first));
      dots.line(x, this.#y(min), x, this.#y(max));
      lastX = x;
      lastY = this.#y(last);
    }
  }

  #drawSymbol(slot: number, value: number, { character, style }: Ink): void {
    this.#window.print(this.columnOf(slot), this.rowOf(value) - this.#top, character, style);
  }

  /** Marks a line here and there, so that it needs no colour. Each series starts a little further on. */
  #drawSymbols({ values, offset, ink }: Trace, series: number): void {
    const { seriesCount, slots } = this.#area;
    const window = this.#window;
    const count = Math.max(1, Math.round(window.width / SYMBOL_SPACING));
    const stretch = Math.max(1, slots - 1) / count;
    for (let mark = 0; mark < count; mark++) {
      const wanted = (mark + (series + 0.5) / seriesCount) * stretch - offset;
      const before = values[Math.floor(wanted)];
      const after = values[Math.ceil(wanted)];
      if (isPresent(before) && isPresent(after)) {
        const part = wanted % 1;
        const value = before * (1 - part) + after * part;
        this.#drawSymbol(wanted + offset, value, ink);
        continue;
      }
      // In a gap, the symbol goes on any value of its stretch, so that a short series has one too.
      const end = Math.min(values.length - 1, (mark + 1) * stretch - offset);
      for (let index = Math.max(0, Math.ceil(mark * stretch - offset)); index <= end; index++) {
        const value = values[index];
        if (!isPresent(value)) continue;
        this.#drawSymbol(index + offset, value, ink);
        break;
      }
    }
  }
}
