// The windows and widgets above a screen's own cells, and which of them has the focus.

import { contains, type Point, type Rect } from "../common/geometry.ts";
import { surfaceOf, Window } from "../grid/window.ts";
import type { Theme } from "../theme/theme.ts";
import { drawShadow } from "../tree/decoration.ts";
import { type Host, Widget, widgetAccess } from "../tree/widget.ts";

/** Something that can be put on a screen. */
export type Layer = Window | Widget<unknown>;

function isHidden(layer: Layer): boolean {
  return (layer instanceof Window ? layer.hidden : layer.options.hidden) ?? false;
}

function areaOf(layer: Layer): Rect {
  return layer instanceof Window ? layer : layer.bounds;
}

/** Layers from the bottom up. Tab goes through widgets in the order in which they were added. */
export class Stack {
  readonly layers: Layer[] = [];
  /** The widget that the mouse was last pressed on. */
  pressed: Widget<unknown> | undefined;
  readonly #tabOrder = new Set<Widget<unknown>>();
  readonly #host: Host;
  #focus: Widget<unknown> | undefined;

  constructor(host: Host) {
    this.#host = host;
  }

  /** Puts a layer on top, or at the bottom, whether or not it is here already. */
  put(layer: Layer, onTop: boolean): void {
    if (layer instanceof Window) surfaceOf(layer).grid.onDraw = this.#host.redraw;
    else if (layer instanceof Widget) {
      widgetAccess.attach(layer, this.#host);
      this.#tabOrder.add(layer);
    } else throw new TypeError(`Cannot add ${layer} to a screen: expected a Window or a Widget`);
    this.#takeOut(layer);
    this.layers.splice(onTop ? this.layers.length : 0, 0, layer);
  }

  remove(layer: Layer): void {
    if (!this.#takeOut(layer) || layer instanceof Window) return;
    widgetAccess.attach(layer, undefined);
    this.#tabOrder.delete(layer);
  }

  #takeOut(layer: Layer): boolean {
    const index = this.layers.indexOf(layer);
    if (index >= 0) this.layers.splice(index, 1);
    this.#host.redraw();
    return index >= 0;
  }

  /** The widgets that can have the focus, in Tab's order. */
  get focusable(): Widget<unknown>[] {
    return [...this.#tabOrder].filter((widget) =>
      widget.options.focusable !== false && !isHidden(widget)
    );
  }

  /** The widget last given the focus or, if that cannot have it, the first that can. */
  get focus(): Widget<unknown> | undefined {
    const focusable = this.focusable;
    return focusable.find((widget) => widget === this.#focus) ?? focusable[0];
  }
  set focus(widget: Widget<unknown> | undefined) {
    this.#focus = widget;
    this.#host.redraw();
  }

  /** The topmost widget at a cell, unless an opaque window covers it. */
  widgetAt(point: Point): Widget<unknown> | undefined {
    const top = this.layers.findLast((layer) =>
      !isHidden(layer) && contains(areaOf(layer), point) &&
      !(layer instanceof Window && layer.transparent)
    );
    return top instanceof Widget ? top : undefined;
  }

  /** Draws the layers, and returns the focused widget's cursor if nothing covers it. */
  draw(target: Window, theme: Theme): Point | undefined {
    let caret: Point | undefined;
    for (const layer of this.layers) {
      if (isHidden(layer)) continue;
      if (layer instanceof Window) {
        if (layer.shadow) drawShadow(target, layer, theme);
        target.copy(layer.x, layer.y, layer);
        continue;
      }
      const own = widgetAccess.render(layer, target);
      if (own && layer.focused && this.widgetAt(own) === layer) caret = own;
    }
    return caret;
  }
}
