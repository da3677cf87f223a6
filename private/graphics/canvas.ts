// The canvas: points, lines and labels, in the caller's own coordinates.

import type { Color } from "../ansi/color.ts";
import type { Style } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { StyledText } from "../text/styled.ts";
import { hostOf } from "../tree/services.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { checkMarker, Dots, type Ink, inkOf, type Marker } from "./dots.ts";
import { checkRange, fractionIn, type ValueRange } from "./scale.ts";

/** What a {@linkcode Canvas} is painted with. `y` grows upwards, and what is outside is clipped. */
export interface Brush {
  /** How many dots there are across. */
  readonly width: number;
  /** How many dots there are from bottom to top. */
  readonly height: number;
  /** Sets the nearest dot. A coordinate that is not finite draws nothing, here and below. */
  point(x: number, y: number, color?: Color): void;
  /** Draws a straight line, with both of its ends. */
  line(x1: number, y1: number, x2: number, y2: number, color?: Color): void;
  /** Writes text that starts in the cell of this point. Labels lie over all dots. */
  label(x: number, y: number, text: StyledText, style?: Style): void;
}

/** Options of a {@linkcode Canvas}. */
export interface CanvasOptions extends WidgetOptions<undefined> {
  /** Draws the picture, on a blank canvas, for each frame. */
  paint(brush: Brush): void;
  /** The coordinates of the first dot and the last. By default dots are counted, from 0. */
  xRange?: ValueRange;
  /** The coordinates of the bottom dot and the top one. By default dots are counted, from 0. */
  yRange?: ValueRange;
  /** Default `"braille"`. Always `"ascii"` on a terminal that has no Unicode. */
  marker?: Marker;
}

/** The rows that a canvas or a chart asks for, where it could have any number. */
export const PLOT_HEIGHT = 15;

function checked(options: CanvasOptions): CanvasOptions {
  if (typeof options?.paint !== "function") invalid("paint", options?.paint, "a function");
  checkRange("xRange", options.xRange);
  checkRange("yRange", options.yRange);
  checkMarker(options.marker);
  return options;
}

/**
 * A surface for points, lines and labels, with several dots to a cell. It takes no focus.
 *
 * ```ts
 * import { Canvas } from "./graphics.ts";
 * import { renderText } from "./mod.ts";
 *
 * const range = { min: -1, max: 1 };
 * const canvas = new Canvas({
 *   xRange: range,
 *   yRange: range,
 *   paint(brush) {
 *     brush.line(-1, -1, 1, 1, "green");
 *     brush.label(0, 0, "origin");
 *   },
 * });
 * console.log(renderText(canvas, { width: 30 }));
 * ```
 */
export class Canvas extends Widget<undefined, CanvasOptions> {
  /** Makes a canvas. */
  constructor(options: CanvasOptions) {
    super({ focusable: false, ...checked(options) });
  }

  /** A canvas has nothing to submit. */
  get value(): undefined {
    return undefined;
  }

  /** Changes options. `set({})` asks for a new frame, after what `paint` reads has changed. */
  override set(changes: Partial<CanvasOptions>): void {
    checked({ ...this.options, ...changes });
    super.set(changes);
  }

  /** All of the width, and fifteen rows. */
  protected override fit(limit: Size): Size {
    return { width: limit.width, height: PLOT_HEIGHT };
  }

  /** Calls `paint`, and shows the result. */
  protected draw(content: Window): void {
    const { xRange, yRange, marker = "braille" } = this.options;
    const dots = new Dots(content, hostOf(this).capabilities.unicode ? marker : "ascii");
    const right = dots.width - 1;
    const bottom = dots.height - 1;
    const across = (x: number): number => xRange ? fractionIn(xRange, x) * right : x;
    const down = (y: number): number => bottom - (yRange ? fractionIn(yRange, y) * bottom : y);
    const inks = new Map<Color | undefined, Ink>();
    const labels: Parameters<Window["print"]>[] = [];

    function dip(color: Color | undefined): void {
      if (!inks.has(color)) inks.set(color, inkOf(color));
      dots.use(inks.get(color)!);
    }

    this.options.paint({
      width: dots.width,
      height: dots.height,
      point(x, y, color): void {
        dip(color);
        dots.point(across(x), down(y));
      },
      line(x1, y1, x2, y2, color): void {
        dip(color);
        dots.line(across(x1), down(y1), across(x2), down(y2));
      },
      label(x, y, text, style): void {
        const cell = dots.cellOf(Math.round(across(x)), Math.round(down(y)));
        if (Number.isFinite(cell.x + cell.y)) labels.push([cell.x, cell.y, text, style]);
      },
    });
    dots.show(content);
    for (const label of labels) content.print(...label);
  }
}
