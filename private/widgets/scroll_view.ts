// A window onto a widget that is taller than its place.

import { cells, clamp } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { KeyEvent, MouseEvent, TerminalEvent } from "../input/events.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { Container } from "../tree/container.ts";
import { holdsFocus } from "../tree/focus.ts";
import { settle } from "../tree/layout.ts";
import type { Area } from "../tree/node.ts";
import { isContained, isDetached, isStill } from "../tree/services.ts";
import { nodeOf, type Widget, type WidgetOptions } from "../tree/widget.ts";
import { checkScrollBar, drawScrollBar, type ScrollBar, ScrollBarDrag } from "./scroll_bar.ts";
import { MOTIONS, WHEEL_STEP } from "./viewport.ts";

/** Options of a {@linkcode ScrollView}. */
export interface ScrollViewOptions extends WidgetOptions<undefined> {
  /** Any widget. It gets the height that it needs, and the view's width unless it has its own. */
  content: Widget<unknown>;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
}

/** The nearest start of a view of `room` cells that shows a stretch, or is filled by it. */
function startShowing(start: number, room: number, from: number, length: number): number {
  const to = from + length - room;
  return clamp(start, Math.min(from, to), Math.max(from, to));
}

/**
 * Scrolls any widget, by the wheel, the scroll bar, and the arrow and page keys that the widget
 * leaves. It keeps the focused widget in sight, and takes the focus only when nothing in it can.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Panel, Screen, ScrollView, Terminal } from "./mod.ts";
 *
 * const screen = new Screen(Terminal.headless({ width: 4, height: 2 }));
 * const view = screen.add(new ScrollView({ content: new Panel({ text: "a\nb\nc" }) }));
 * view.handle("down");
 * assertEquals(screen.snapshot().toString(), "b  │\nc  ┃");
 * ```
 */
export class ScrollView extends Container<undefined, ScrollViewOptions> {
  // Where the user or the program has scrolled to, which may be further than the content now goes.
  #top = 0;
  #left = 0;
  readonly #drag = new ScrollBarDrag();

  /** Makes a scroll view. */
  constructor(options: ScrollViewOptions) {
    super({ focusable: true, ...options });
    checkScrollBar(options.scrollBar);
    const node = nodeOf(this);
    node.scrolls = true;
    node.keepsChildrenApart = true;
    node.ownsCell = ({ x }) => x === this.#barColumn();
    node.setChildren([nodeOf(options.content)]);
  }

  /** Changes options. New `content` starts at its top. */
  override set(changes: Partial<ScrollViewOptions>): void {
    checkScrollBar(changes.scrollBar);
    const old = this.options.content;
    const { content = old } = changes;
    if (content !== old) this.setChildren([content]);
    try {
      super.set({ ...changes, content });
    } catch (error) {
      this.setChildren([old]);
      throw error;
    }
    if (content === old) return;
    this.#top = 0;
    this.#left = 0;
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** The content's first row that shows. Set it to `Infinity` to stay at the end. */
  get top(): number {
    settle(nodeOf(this));
    return isDetached(this) && this.#top < this.#area.height ? this.#top : 0 - this.#area.y;
  }
  set top(row: number) {
    this.#top = Math.max(0, cells("row", row));
    this.redraw();
  }

  get #area(): Area {
    return nodeOf(this).children[0].area;
  }

  #hasBar(contentHeight: number, height: number): boolean {
    return contentHeight > height && this.options.scrollBar !== "none" && !isStill(this);
  }

  #barColumn(): number | undefined {
    const { width, height } = nodeOf(this).contentSize;
    if (!this.#hasBar(this.#area.height, height)) return undefined;
    return this.options.scrollBar === "left" ? 0 : width - 1;
  }

  /** Gives the content its height, and moves it up by what is scrolled. */
  protected arrange({ width, height }: Size): Rect[] {
    const { content, scrollBar } = this.options;
    const own = content.options.width;
    const widthIn = (room: number): number => typeof own === "number" ? own : room;
    const hasBar = this.#hasBar(this.heightOf(content, widthIn(width)), height);
    const room = Math.max(0, hasBar ? width - 1 : width);
    const size = { width: widthIn(room), height: this.heightOf(content, widthIn(room)) };
    const top = isStill(this) ? 0 : clamp(this.#top, 0, size.height - height);
    const left = isStill(this) ? 0 : clamp(this.#left, 0, size.width - room);
    const margin = hasBar && scrollBar === "left" ? 1 : 0;
    const fitted = typeof content.options.height !== "number";
    const area: Area = { x: margin - left, y: 0 - top, ...size, fitted };
    return [area];
  }

  /** The content's columns that show: how many, and the first. */
  #columns(): { room: number; left: number } {
    const bar = this.#barColumn();
    const { width } = nodeOf(this).contentSize;
    return {
      room: bar === undefined ? width : width - 1,
      left: (bar === 0 ? 1 : 0) - this.#area.x,
    };
  }

  /** Scrolls as little as shows the area. */
  protected override reveal(area: Rect): void {
    const { x, y } = this.#area;
    const { room, left } = this.#columns();
    const { height } = nodeOf(this).contentSize;
    this.#scrollBy(
      startShowing(left, room, area.x - x, area.width) - left,
      startShowing(-y, height, area.y - y, area.height) + y,
    );
  }

  /** Returns whether anything moved. */
  #scrollBy(dx: number, dy: number): boolean {
    const area = this.#area;
    const { room, left: oldLeft } = this.#columns();
    const top = clamp(dy - area.y, 0, area.height - nodeOf(this).contentSize.height);
    const left = clamp(oldLeft + dx, 0, area.width - room);
    if (top === -area.y && left === oldLeft) return false;
    this.#top = top;
    this.#left = left;
    this.redraw();
    return true;
  }

  /** Scrolls. What it cannot scroll any further is left to its ancestors. */
  protected override respond(event: TerminalEvent): boolean {
    const { height } = this.contentSize;
    if (event.type === "mouse") return this.#useMouse(event, height);
    return event.type === "key" && this.#useKey(event, Math.max(1, height));
  }

  #useKey({ name, text }: KeyEvent, page: number): boolean {
    // Letters belong to the application, unless the view itself has the focus.
    if (text !== "" && !this.focused) return false;
    const steps = {
      up: [0, -1],
      down: [0, 1],
      pageup: [0, -page],
      pagedown: [0, page],
      first: [0, -Infinity],
      last: [0, Infinity],
      left: [-1, 0],
      right: [1, 0],
      leftmost: [-Infinity, 0],
      rightmost: [Infinity, 0],
    }[MOTIONS[name]];
    return steps !== undefined && this.#scrollBy(steps[0], steps[1]);
  }

  #useMouse(event: MouseEvent, height: number): boolean {
    const { action, button, shift } = event;
    if (action === "wheel") {
      const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
      const isSideways = shift || button === "wheelleft" || button === "wheelright";
      const moved = isSideways ? this.#scrollBy(step, 0) : this.#scrollBy(0, step);
      return moved || !isContained(this);
    }
    const top = this.#drag.topFor(event, this.#barColumn(), height, this.#area.height);
    if (top !== undefined) this.#scrollBy(0, top + this.#area.y);
    return top !== undefined;
  }

  /** Draws the content and the scroll bar. */
  protected override draw(content: Window): Point | void {
    const caret = super.draw(content);
    const x = this.#barColumn();
    const node = nodeOf(this);
    const isOverdrawn = this.#area.width >= content.width;
    if (x !== undefined && (node.isFresh || (isOverdrawn && node.children[0].painted > 0))) {
      const view = { top: -this.#area.y, height: content.height, count: this.#area.height };
      drawScrollBar(content.view({ x, width: 1 }), view, this.theme, holdsFocus(node));
    }
    return caret;
  }
}

cacheDrawing(ScrollView, (view, print) => print.add(holdsFocus(nodeOf(view))));
