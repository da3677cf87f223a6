// Widgets that only show something: a text panel, a status line and a progress bar.

import { clamp, within } from "../ansi/arguments.ts";
import type { Size } from "../terminal/geometry.ts";
import { type Alignment, indent, textWidth, truncate, widest, wrap } from "../text/measure.ts";
import { type Span, span, spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../window/theme.ts";
import { Widget, type WidgetOptions } from "../window/widget.ts";
import type { Window } from "../window/window.ts";

/** Options of a {@linkcode Panel}. */
export interface PanelOptions extends WidgetOptions<undefined> {
  /** Wraps inside the frame. */
  text?: StyledText;
  /** Default `"left"`. */
  align?: Alignment;
}

/** The size of wrapped text. */
export function wrappedSize(text: StyledText, width: number): Size {
  const lines = wrap(text, width);
  return { width: widest(lines), height: lines.length };
}

/** Wrapped text: plain, boxed with `border`, or under a `title`. It takes no focus by default. */
export class Panel extends Widget<undefined, PanelOptions> {
  /** Makes a panel. */
  constructor(options: PanelOptions = {}) {
    super({ focusable: false, ...options });
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** Fits the text. */
  protected override fit(limit: Size): Size {
    return wrappedSize(this.options.text ?? "", limit.width);
  }

  /** Draws the text. */
  protected draw(content: Window): void {
    const { text = "", align = "left" } = this.options;
    wrap(text, content.width).slice(0, content.height).forEach((line, y) => {
      content.print(indent(content.width - textWidth(line), align), y, line);
    });
  }
}

/** Options of a {@linkcode StatusLine}. */
export interface StatusLineOptions extends WidgetOptions<undefined> {
  /** At the left. It is cut first when there is too little room. */
  text?: StyledText;
  /** At the right. */
  right?: StyledText;
}

/** A line of text, by default reversed and across the last row. It takes no focus. */
export class StatusLine extends Widget<undefined, StatusLineOptions> {
  /** Makes a status line. */
  constructor(options: StatusLineOptions = {}) {
    const background = { reverse: true };
    super({
      focusable: false,
      x: 0,
      y: "bottom",
      width: "100%",
      padding: 1,
      background,
      ...options,
    });
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** One row. */
  protected override fit({ width }: Size): Size {
    return { width, height: 1 };
  }

  /** Draws both ends. */
  protected draw(content: Window): void {
    const { text = "", right = "" } = this.options,
      start = Math.max(0, content.width - textWidth(right));
    content.print(0, 0, truncate(text, start < content.width ? start - 1 : start, this.theme));
    content.print(start, 0, right);
  }
}

/** Options of a {@linkcode ProgressBar}. */
export interface ProgressBarOptions extends WidgetOptions<number> {
  /** How much is done. Default 0. */
  value?: number;
  /** How much there is. Default 1. */
  total?: number;
  /** Shown before the bar. */
  label?: StyledText;
}

/** How much of `total` is done, from 0 to 1. */
export function fractionOf(value: number, total: number): number {
  return within("total", total, 0) === 0
    ? 1
    : clamp(within("value", value, -Infinity) / total, 0, 1);
}

/** The columns that the percentage takes. */
export const PERCENT_WIDTH = 5;

/** A bar of `width` columns, then the percentage. */
export function barText(fraction: number, width: number, theme: Theme): Span[] {
  const filled = Math.floor(fraction * (width = Math.max(0, width)));
  return [
    span(theme.filled.repeat(filled), theme.accent),
    span(theme.empty.repeat(width - filled), theme.muted),
    span(`${Math.floor(fraction * 100 + 1e-9)}%`.padStart(PERCENT_WIDTH)),
  ];
}

/** A bar and a percentage. Change it with `set({ value })`. It takes no focus. */
export class ProgressBar extends Widget<number, ProgressBarOptions> {
  /** Makes a progress bar. */
  constructor(options: ProgressBarOptions = {}) {
    super({ focusable: false, ...options });
  }

  /** How much is done. */
  get value(): number {
    return this.options.value ?? 0;
  }

  /** One row, of forty columns and the label. */
  protected override fit(): Size {
    return { width: textWidth(this.options.label ?? "") + 40, height: 1 };
  }

  /** Draws the label and the bar. */
  protected draw(content: Window): void {
    const { label, total = 1 } = this.options;
    const x = label
      ? content.print(0, 0, [...spansOf(truncate(label, content.width >> 1, this.theme)), " "])
      : 0;
    content.print(
      x,
      0,
      barText(fractionOf(this.value, total), content.width - x - PERCENT_WIDTH, this.theme),
    );
  }
}
