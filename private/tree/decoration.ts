// What surrounds a widget's content: its background, border, title and shadow.

import { penOf, type Style } from "../ansi/style.ts";
import { cells } from "../common/arguments.ts";
import type { Rect } from "../common/geometry.ts";
import { type Border, borderParts } from "../grid/border.ts";
import type { Window } from "../grid/window.ts";
import { type Length, lengthIn, type Position, positionIn } from "../layout/length.ts";
import { type Alignment, indent, textWidth, truncate, widest } from "../text/measure.ts";
import { spansOf, splitLines, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import type { Fingerprint } from "./fingerprint.ts";

/** Where a widget stands, and what surrounds its content. */
export interface FrameOptions {
  /** Default `"center"`. */
  x?: Position;
  /** Default `"center"`. */
  y?: Position;
  /** With the border. By default it fits the content, up to the screen's width. */
  width?: Length;
  /** With the border. By default it fits the content, up to the screen's height. */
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

/** The cells between a widget's edges and its content. */
export interface Insets {
  readonly side: number;
  readonly top: number;
  readonly bottom: number;
}

/** Columns of border on each side of a title. */
const TITLE_MARGIN = 2;

/** Throws now what placing or drawing would throw later. */
export function checkFrameOptions(options: FrameOptions): void {
  const { x, y, width, height, title, titleAlign, border, padding, background } = options;
  if (x !== undefined) positionIn(0, 0, x ?? 0, "x");
  if (y !== undefined) positionIn(0, 0, y ?? 0, "y");
  if (width !== undefined) lengthIn(0, width ?? 0, "width");
  if (height !== undefined) lengthIn(0, height ?? 0, "height");
  if (title !== undefined) spansOf(title);
  if (titleAlign !== undefined) indent(0, titleAlign);
  if (padding !== undefined) cells("padding", padding ?? 0);
  if (background) penOf(background);
  if (border && border !== true) {
    borderParts(border);
    penOf(border.style);
  }
}

/** Adds all that the decoration depends on, but for the focus and the theme. */
export function fingerprintDecoration(options: FrameOptions, print: Fingerprint): Fingerprint {
  const { border } = options;
  print.text(options.title).add(options.titleAlign).add(options.padding);
  print.style(options.background || undefined);
  if (!border || border === true) return print.add(border);
  return print.text(borderParts(border).flat()).style(border.style);
}

function titleLines({ title }: FrameOptions): StyledText[] {
  return title === undefined || title === "" ? [] : splitLines(title);
}

/** What the decoration takes from a widget's area. */
export function insetsOf(options: FrameOptions): Insets {
  const edge = options.border ? 1 : 0;
  const padding = Math.max(0, cells("padding", options.padding ?? 0));
  return { side: edge + padding, top: Math.max(edge, titleLines(options).length), bottom: edge };
}

/** The least width that shows the whole title. */
export function titleWidth(options: FrameOptions): number {
  const lines = titleLines(options);
  if (lines.length === 0) return 0;
  return widest(lines) + 2 + (options.border ? 2 * TITLE_MARGIN : 0);
}

/** A widget's border, with the theme's line and style where it names none. */
export function borderOf({ border }: FrameOptions, theme: Theme, focused: boolean): Border {
  const style = focused ? { ...theme.accent, bold: true } : theme.muted;
  if (typeof border !== "object") return { line: theme.border, style };
  return { line: theme.border, style, ...border };
}

/** Draws the title on a view of the widget's area. */
export function drawTitle(
  area: Window,
  options: FrameOptions,
  theme: Theme,
  focused: boolean,
): void {
  const { border, titleAlign = "left" } = options;
  const margin = border ? TITLE_MARGIN : 0;
  const room = area.width - 2 * margin;
  const barStyle = focused ? theme.selected : { bold: true, reverse: !border };
  titleLines(options).forEach((line, y) => {
    if (!border) area.view({ y, height: 1 }).fill(" ", barStyle);
    const isOnBottomBorder = border && y >= area.height - 1;
    if (room < 3 || isOnBottomBorder) return;
    const text = [" ", ...spansOf(truncate(line, room - 2, theme)), " "];
    const style = y > 0 && border ? { bold: true } : barStyle;
    area.print(margin + indent(room - textWidth(text), titleAlign), y, text, style);
  });
}

/** Draws the border and the title on a blank view of the widget's area. */
export function drawDecoration(
  area: Window,
  options: FrameOptions,
  theme: Theme,
  focused: boolean,
): void {
  if (options.border) area.border(borderOf(options, theme, focused));
  if (options.title !== undefined) drawTitle(area, options, theme, focused);
}

/** Draws the shadow of an area, to its right and below. */
export function drawShadow(target: Window, { x, y, width, height }: Rect, theme: Theme): void {
  if (width === 0 || height === 0) return;
  target.view({ x: x + width, y: y + 1, width: 1, height }).fill(theme.shade, theme.muted);
  target.view({ x: x + 1, y: y + height, width, height: 1 }).fill(theme.shade, theme.muted);
}
