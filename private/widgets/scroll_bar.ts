// The scroll bar: how it looks, and dragging it.

import { clamp, invalid } from "../common/arguments.ts";
import { visibleArea, type Window } from "../grid/window.ts";
import type { MouseEvent } from "../input/events.ts";
import type { Theme } from "../theme/theme.ts";

/** The side that a scroll bar shows on when there is more than fits. */
export type ScrollBar = "left" | "right" | "none";

/** A window of `height` rows from `top` onto `count`. */
export interface Scrolled {
  readonly top: number;
  readonly height: number;
  readonly count: number;
}

/** Throws unless the option is a side, `"none"` or left out. */
export function checkScrollBar(side: ScrollBar | undefined): void {
  if (side !== undefined && !["left", "right", "none"].includes(side)) {
    invalid("scrollBar", side, "left, right or none");
  }
}

/** Draws a scroll bar on a window that is one column wide. */
export function drawScrollBar(bar: Window, view: Scrolled, theme: Theme, focused: boolean): void {
  if (visibleArea(bar).width === 0) return;
  const { top, height, count } = view;
  const size = clamp(Math.round(bar.height * height / Math.max(1, count)), 1, bar.height);
  const progress = Math.min(1, top / Math.max(1, count - height));
  const thumb = bar.view({ y: Math.round((bar.height - size) * progress), height: size });
  bar.fill(theme.track, theme.muted);
  thumb.fill(theme.thumb, focused ? { ...theme.accent, bold: true } : theme.muted);
}

/** Follows a press on a scroll bar, and the drag after it. */
export class ScrollBarDrag {
  #isDragging = false;

  /** The first row to show, if the event works a bar in `column`; otherwise undefined. */
  topFor(
    { action, x, y }: MouseEvent,
    column: number | undefined,
    height: number,
    count: number,
  ): number | undefined {
    if (action === "wheel") return undefined;
    if (action !== "drag") {
      this.#isDragging = action === "press" && x === column && y >= 0 && y < height;
    }
    if (!this.#isDragging) return undefined;
    return Math.round(clamp(y / Math.max(1, height - 1), 0, 1) * (count - height));
  }
}
