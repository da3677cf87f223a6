// The one scrolling viewport: which rows show, the scroll bar, and a current row where there is one.

import type { Style } from "../ansi/style.ts";
import { clamp } from "../common/arguments.ts";
import type { Window } from "../grid/window.ts";
import type { MouseEvent, TerminalEvent } from "../input/events.ts";
import { textWidth } from "../text/measure.ts";
import type { StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import type { ScrollBar } from "./scroll_bar.ts";

/** A way to move through rows. */
export type Motion =
  | "up"
  | "down"
  | "pageup"
  | "pagedown"
  | "first"
  | "last"
  | "left"
  | "right"
  | "leftmost"
  | "rightmost";

/** The keys that every scrolling widget has. */
export const MOTIONS: Readonly<Record<string, Motion>> = {
  up: "up",
  down: "down",
  left: "left",
  right: "right",
  pageup: "pageup",
  "ctrl+b": "pageup",
  pagedown: "pagedown",
  "ctrl+f": "pagedown",
  home: "first",
  1: "first",
  "<": "first",
  g: "first",
  end: "last",
  ">": "last",
  G: "last",
  "|": "leftmost",
  $: "rightmost",
};

/** Rows or columns for one notch of the wheel. */
export const WHEEL_STEP = 3;

/** How many rows are measured to fit a widget to its content. */
export const SAMPLE = 200;

/** The columns before each row, where the pointer goes. */
export function gutter(theme: Theme): number {
  return textWidth(theme.pointer) + 1;
}

/** Draws a row shifted by `left`. The current one, which has a `highlight`, gets the pointer. */
export function drawRow(
  row: Window,
  text: StyledText,
  left: number,
  theme: Theme,
  highlight: Style | false,
): void {
  row.view({ x: gutter(theme) }).print(-left, 0, text);
  if (!highlight) return;
  row.print(0, 0, theme.pointer);
  row.restyle({ dim: false, ...highlight });
}

/** A window of `height` rows onto `count`. */
export class Viewport {
  count = 0;
  height = 0;
  top = 0;
  /** The columns shifted out to the left, and the most that may be. */
  left = 0;
  maxLeft: () => number = () => 0;
  /** The scroll bar's column, if there is one. */
  #bar: number | undefined;
  #dragging = false;

  /** Takes on new measures, and keeps the view within them. */
  measure(count: number, height: number): void {
    this.count = count;
    this.height = Math.max(0, height);
    this.scrollTo(this.top);
  }

  scrollTo(top: number): void {
    this.top = clamp(top, 0, this.count - Math.max(1, this.height));
  }

  /** Scrolls as little as shows the row. */
  reveal(index: number): void {
    this.scrollTo(clamp(this.top, index - Math.max(1, this.height) + 1, index));
  }

  /** Handles the sideways motions, and returns the rows that any other moves by. */
  step(motion: Motion): number {
    const page = Math.max(1, this.height);
    const rows = {
      up: -1,
      down: 1,
      pageup: -page,
      pagedown: page,
      first: -Infinity,
      last: Infinity,
    }[motion as string];
    if (rows === undefined) {
      this.shift({ left: -1, right: 1, leftmost: -Infinity }[motion as string] ?? Infinity);
    }
    return rows ?? 0;
  }

  shift(columns: number): void {
    this.left = clamp(
      this.left + columns,
      0,
      Math.max(columns < 0 ? this.left : 0, this.maxLeft()),
    );
  }

  /** The rows that the wheel or the scroll bar moves by; undefined for any other use of the mouse. */
  mouse({ action, button, x, y, shift }: MouseEvent): number | undefined {
    if (action === "wheel") {
      const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
      if (!shift && (button === "wheelup" || button === "wheeldown")) return step;
      this.shift(step);
      return 0;
    }
    if (action !== "drag") {
      this.#dragging = action === "press" && x === this.#bar && y >= 0 && y < this.height;
    }
    if (!this.#dragging) return undefined;
    return Math.round(clamp(y / Math.max(1, this.height - 1), 0, 1) * (this.count - this.height)) -
      this.top;
  }

  /** Draws the scroll bar if it is `needed`, and returns the rest of the window. */
  drawBar(
    window: Window,
    side: ScrollBar,
    theme: Theme,
    focused: boolean,
    needed: boolean = this.count > this.height,
  ): Window {
    this.#bar = side === "none" || !needed ? undefined : side === "left" ? 0 : window.width - 1;
    if (this.#bar === undefined) return window;
    const { height } = window,
      size = clamp(Math.round(height * this.height / Math.max(1, this.count)), 1, height);
    const y = Math.round(
      (height - size) * Math.min(1, this.top / Math.max(1, this.count - this.height)),
    );
    const bar = window.view({ x: this.#bar, width: 1 });
    bar.fill(theme.track, theme.muted);
    bar.view({ y, height: size }).fill(
      theme.thumb,
      focused ? { ...theme.accent, bold: true } : theme.muted,
    );
    return window.view({ x: side === "left" ? 1 : 0, width: window.width - 1 });
  }
}

/** A viewport with a current row, which never rests on a disabled one. */
export class RowCursor extends Viewport {
  /** -1 when no row can be current. */
  current = -1;
  readonly #enabled: (index: number) => boolean;

  constructor(enabled: (index: number) => boolean = () => true) {
    super();
    this.#enabled = enabled;
  }

  override measure(count: number, height: number): void {
    const resized = Math.max(0, height) !== this.height;
    if (count !== this.count) this.refill(count);
    super.measure(count, height);
    if (resized) this.select(this.current);
  }

  /** The rows have changed. The view stays where the user has scrolled it. */
  refill(count: number, current: number = this.current, top: number = this.top): void {
    this.count = count;
    this.select(current);
    this.scrollTo(top);
  }

  /** Goes to the nearest enabled row, looking first in `direction`. */
  select(index: number, direction: number = 1): void {
    const start = clamp(index, 0, this.count - 1);
    const seek = (step: number): number => {
      let at = start;
      while (at >= 0 && at < this.count && !this.#enabled(at)) at += step;
      return at < this.count ? at : -1;
    };
    const found = seek(direction);
    this.current = found >= 0 ? found : seek(-direction);
    this.reveal(start); // so that disabled rows at either end can be seen
    if (this.current >= 0) this.reveal(this.current);
  }

  move(motion: Motion): void {
    const rows = this.step(motion);
    if (Math.abs(rows) > 1) this.scrollTo(this.top + rows);
    if (rows !== 0) this.select(this.current + rows, Math.sign(rows));
  }

  /** Takes a key or the mouse, whose `y` counts from the first row. Tells a click on a row apart. */
  respond(event: TerminalEvent): boolean | "clicked" {
    if (event.type === "key" && event.name in MOTIONS) return this.move(MOTIONS[event.name]), true;
    if (event.type !== "mouse") return false;
    const rows = this.mouse(event), index = this.top + event.y;
    if (rows !== undefined) return this.scrollTo(this.top + rows), true;
    const onRow = event.y >= 0 && event.y < this.height && index < this.count &&
      this.#enabled(index);
    if (event.action !== "press" || event.button !== "left" || !onRow) return false;
    this.select(index);
    return "clicked";
  }

  /** Calls `draw` for each row that shows. */
  each<Result>(draw: (index: number, y: number) => Result): Result[] {
    return Array.from(
      { length: Math.min(this.height, this.count - this.top) },
      (_, y) => draw(this.top + y, y),
    );
  }
}
