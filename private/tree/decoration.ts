// The one frame and the one placement that every widget shares.

import type { Style } from "../ansi/style.ts";
import { cells, clamp } from "../common/arguments.ts";
import { MAX_SIDE, type Rect, type Size } from "../common/geometry.ts";
import type { Border } from "../grid/border.ts";
import type { Window } from "../grid/window.ts";
import { type Length, lengthIn, type Position, positionIn } from "../layout/split.ts";
import { type Alignment, indent, textWidth, truncate, widest } from "../text/measure.ts";
import { splitLines, styled, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";

/** Where a widget stands, and what surrounds its content. */
export interface FrameOptions {
  /** Default `"center"`. */
  x?: Position;
  /** Default `"center"`. */
  y?: Position;
  /** With the frame. By default it fits the content, up to the screen's width. */
  width?: Length;
  /** With the frame. By default it fits the content, up to the screen's height. */
  height?: Length;
  /** One or more lines. The first lies in the border; with no border, they form a title bar. */
  title?: StyledText;
  /** Default `"left"`. */
  titleAlign?: Alignment;
  /** A box around it. */
  border?: boolean | Border;
  /** Blank columns on each side of the content. */
  padding?: number;
  /** Lies under everything in it. */
  background?: Style;
  /** Whether it casts a shadow. */
  shadow?: boolean;
}

/** A widget's area on the screen, and its content's area within that. */
export interface Placement {
  readonly outer: Rect;
  readonly inner: Rect;
}

function titleLines({ title }: FrameOptions): StyledText[] {
  return title === undefined || title === "" ? [] : splitLines(title);
}

/** Places a widget on a screen. `fit` gives the size that its content would like, within a limit. */
export function place(options: FrameOptions, screen: Size, fit: (limit: Size) => Size): Placement {
  const titles = titleLines(options), edge = options.border ? 1 : 0;
  const side = edge + Math.max(0, cells("padding", options.padding ?? 0)),
    top = Math.max(edge, titles.length);
  const length = (name: "width" | "height"): number =>
    clamp(lengthIn(screen[name], options[name] ?? "100%", name), 0, MAX_SIDE);
  let width = length("width"), height = length("height");
  const content = (): Size => ({
    width: Math.max(0, width - 2 * side),
    height: Math.max(0, height - top - edge),
  });
  if (options.width === undefined || options.height === undefined) {
    const wanted = fit(content()), title = titles.length > 0 ? widest(titles) + 2 + 4 * edge : 0;
    if (options.width === undefined) {
      width = Math.min(width, Math.max(title, wanted.width + 2 * side));
    }
    if (options.height === undefined) height = Math.min(height, wanted.height + top + edge);
  }
  const x = positionIn(screen.width, width, options.x ?? "center", "x");
  const y = positionIn(screen.height, height, options.y ?? "center", "y");
  return { outer: { x, y, width, height }, inner: { x: side, y: top, ...content() } };
}

/** Draws the background, the border and the title on a view of the widget's area. */
export function drawDecoration(
  area: Window,
  options: FrameOptions,
  theme: Theme,
  focused: boolean,
): void {
  if (options.background) area.background = { style: options.background };
  area.clear();
  const { border, titleAlign = "left" } = options, margin = border ? 2 : 0;
  if (border) {
    const style = focused ? { ...theme.accent, bold: true } : theme.muted;
    area.border({ line: theme.border, style, ...border === true ? {} : border });
  }
  const style = focused ? theme.selected : { bold: true, reverse: !border };
  titleLines(options).forEach((line, y) => {
    if (!border) area.view({ y, height: 1 }).fill(" ", style);
    const room = area.width - 2 * margin;
    if (room < 3 || border && y >= area.height - 1) return;
    const text = [" ", ...styled(truncate(line, room - 2, theme), undefined), " "];
    area.print(
      margin + indent(room - textWidth(text), titleAlign),
      y,
      text,
      y > 0 && border ? { bold: true } : style,
    );
  });
}

/** Draws the shadow of an area, to its right and below. */
export function drawShadow(target: Window, { x, y, width, height }: Rect, theme: Theme): void {
  if (width === 0 || height === 0) return;
  target.view({ x: x + width, y: y + 1, width: 1, height }).fill(theme.shade, theme.muted);
  target.view({ x: x + 1, y: y + height, width, height: 1 }).fill(theme.shade, theme.muted);
}
