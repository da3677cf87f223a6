// The sparkline: a small chart with no axes.

import { type Color, colorCode } from "../ansi/color.ts";
import { clamp } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { hostOf, track } from "../tree/services.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { EIGHTHS } from "./bars.ts";
import { checkEnds, fractionIn, rangeFor, type ValueRange } from "./scale.ts";
import {
  type ChartValues,
  checkCapacity,
  checkValue,
  checkValues,
  extentOfPart,
  RollingValues,
  union,
} from "./values.ts";

/** Options of a {@linkcode Sparkline}. */
export interface SparklineOptions extends WidgetOptions<number[]> {
  /** The data, oldest first. It is never changed. */
  values: ChartValues;
  /** The value of the lowest bar. By default the least there is. */
  min?: number;
  /** The value of the highest bar. By default the greatest there is. */
  max?: number;
  /** Makes it a rolling history of this many values, with the newest at the right. */
  capacity?: number;
  /** Default the theme's accent. */
  color?: Color;
  /** Called at once after `push`, and after `set` with `values` or `capacity`. It gets a copy. */
  onChange?(value: number[]): unknown;
}

/** What stands for each number of eighths on a terminal with no Unicode. */
const ASCII_LEVELS = " _.,-=+*#";

function checked(options: SparklineOptions): SparklineOptions {
  checkEnds(options);
  checkCapacity(options.capacity);
  if (options.color !== undefined) colorCode(options.color);
  return options;
}

/** One value for each column. Of several, the one furthest from what is usual, so that spikes show. */
function outliers(columns: readonly (ValueRange | undefined)[]): (number | undefined)[] {
  const ends = columns.flatMap((column) => column ? [column.min, column.max] : []);
  const median = ends.sort((a, b) => a - b)[ends.length >> 1];
  return columns.map((column) => {
    if (!column) return undefined;
    return median - column.min > column.max - median ? column.min : column.max;
  });
}

/**
 * A row of small bars, one for each value; values share columns if there are too many. It takes no
 * focus.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Sparkline } from "./graphics.ts";
 * import { renderText } from "./mod.ts";
 *
 * const load = new Sparkline({ values: [0, 1, 2, 3, null, 5, 6] });
 * load.push(7);
 * assertEquals(load.value.length, 8);
 * console.log(renderText(load)); // ▁▂▃▄ ▆▇█
 * ```
 */
export class Sparkline extends Widget<number[], SparklineOptions> {
  #values: RollingValues;

  /** Makes a sparkline. */
  constructor(options: SparklineOptions) {
    checkValues(options?.values);
    super({ focusable: false, ...checked(options) });
    this.#values = new RollingValues(options.values);
  }

  /** A copy of the values that it shows, pushed ones included, with `NaN` for each gap. */
  get value(): number[] {
    return this.#values.toArray(this.options.capacity);
  }

  /** Changes options. New `values` replace all that were pushed. */
  override set(changes: Partial<SparklineOptions>): void {
    const { values } = checked({ ...this.options, ...changes });
    if ("values" in changes) checkValues(values);
    super.set(changes);
    if ("values" in changes) this.#values = new RollingValues(values);
    if ("values" in changes || "capacity" in changes) this.#reportChange();
  }

  /** Adds a value at the right, or a gap. Past `capacity`, the oldest goes. */
  push(value: number | null | undefined): void {
    checkValue(value);
    this.#values.push(value, this.options.capacity);
    this.redraw();
    this.#reportChange();
  }

  /** With no `onChange`, the values are not copied. */
  #reportChange(): void {
    track(this, this.options.onChange?.(this.value));
  }

  /** One row, and a column for each value. */
  protected override fit(limit: Size): Size {
    const slots = this.options.capacity ?? this.#values.latest().length;
    return { width: Math.min(slots, limit.width), height: 1 };
  }

  /** Draws the bars, as tall as the content is. */
  protected draw(content: Window): void {
    const { capacity, color } = this.options;
    const values = this.#values.latest(capacity);
    const slots = capacity ?? values.length;
    const track = { values, slots, offset: slots - values.length };
    const count = Math.min(slots, content.width);
    const columns = Array.from({ length: count }, (_, x) => extentOfPart(track, x, count));
    const range = rangeFor(union(columns), this.options);
    const left = capacity === undefined ? 0 : content.width - count;
    const glyphs = hostOf(this).capabilities.unicode ? EIGHTHS : ASCII_LEVELS;
    const style = color === undefined ? this.theme.accent : { fg: color };
    outliers(columns).forEach((value, x) => {
      if (value === undefined) return;
      // The least value still has a bar, which tells it from a gap.
      let eighths = 1 +
        Math.round(clamp(fractionIn(range, value), 0, 1) * (content.height * 8 - 1));
      for (let y = content.height - 1; eighths > 0; y--) {
        content.print(left + x, y, glyphs[Math.min(8, eighths)], style);
        eighths -= 8;
      }
    });
  }
}
