// The windows and widgets above a screen's own cells, and which of them has the focus.

import { show } from "../common/arguments.ts";
import { contains, type Point } from "../common/geometry.ts";
import { surfaceOf, Window } from "../grid/window.ts";
import { collectStops, focusTarget, leadFocus, moveFocus } from "../tree/focus.ts";
import { settle } from "../tree/layout.ts";
import { DETACHED, type Host, nameOf, Node, revise } from "../tree/node.ts";
import { nodeOf, Widget } from "../tree/widget.ts";

/** Something that can be put on a screen. */
export type Layer = Window | Widget<unknown>;

/** A layer as the stack holds it: a window, or the root of a tree. */
export type Stacked = Window | Node;

/** A layer as the stack holds it. */
export function stackedOf(layer: Layer): Stacked {
  if (layer instanceof Window) return layer;
  if (layer instanceof Widget) return nodeOf(layer);
  throw new TypeError(`Invalid layer ${show(layer)}: expected a Window or a Widget`);
}

/** Whether the screen leaves a layer out. */
export function isHidden(layer: Stacked): boolean {
  return layer instanceof Node ? layer.options.hidden === true : layer.hidden;
}

/** Layers from the bottom up. Tab goes through widgets in the order in which they were added. */
export class Stack {
  readonly layers: Stacked[] = [];
  /** The layer that the mouse was last pressed on. */
  pressed: Node | undefined;
  /** The widget last given the focus, and the root that it then had. */
  #focused: Node | undefined;
  #focusedRoot: Node | undefined;
  readonly #tabOrder = new Set<Node>();
  readonly #host: Host;

  constructor(host: Host) {
    this.#host = host;
  }

  has(layer: Stacked): boolean {
    return layer instanceof Node ? this.#tabOrder.has(layer) : this.layers.includes(layer);
  }

  /** The layer as it is held, if it is here. */
  find(layer: Layer): Stacked | undefined {
    const stacked = layer instanceof Widget ? nodeOf(layer) : layer;
    return this.has(stacked) ? stacked : undefined;
  }

  /** The first container that shows. With nothing to focus, its bindings still work. */
  firstContainer(): Node | undefined {
    return [...this.#tabOrder].find((root) =>
      root.arrangement && !root.isComposite && !isHidden(root)
    );
  }

  /** Puts a layer on top, or at the bottom, whether or not it is here already. */
  put(layer: Stacked, onTop: boolean): void {
    if (layer instanceof Node && layer.parent) {
      layer.checkIsFree(`Cannot add a ${nameOf(layer)} to a screen`);
    }
    this.#takeOut(layer);
    if (layer instanceof Node) {
      layer.attach(this.#host);
      this.#tabOrder.add(layer);
    } else {
      surfaceOf(layer).grid.onDraw = () => this.#host.redraw();
    }
    if (onTop) this.layers.push(layer);
    else this.layers.unshift(layer);
  }

  remove(layer: Stacked): void {
    this.#takeOut(layer);
    if (!(layer instanceof Node) || !this.#tabOrder.delete(layer)) return;
    if (layer.host === this.#host) layer.attach(DETACHED);
  }

  #takeOut(layer: Stacked): void {
    if (this.has(layer)) this.layers.splice(this.layers.lastIndexOf(layer), 1);
    revise();
    this.#host.redraw();
  }

  /** The widgets that can have the focus, in Tab's order, as far as `most`. */
  stops(most: number = Infinity): Node[] {
    const stops: Node[] = [];
    for (const root of this.#tabOrder) {
      if (collectStops(root, stops, most).length >= most) break;
    }
    return stops;
  }

  /** The widget last given the focus or, if that cannot have it, the first that can. */
  get focus(): Node | undefined {
    const ownRoot = this.#focused?.root;
    const root = ownRoot && this.has(ownRoot) ? ownRoot : this.#focusedRoot;
    const wanted = root && this.has(root) ? focusTarget(root) : undefined;
    if (wanted) return wanted;
    for (const other of this.#tabOrder) {
      const target = focusTarget(other);
      if (target) return target;
    }
    return undefined;
  }
  set focus(node: Node | undefined) {
    this.noteFocus(node);
    if (node) moveFocus(node);
    revise();
    this.#host.redraw();
  }

  /** Records where the focus has been led. */
  noteFocus(node: Node | undefined): void {
    this.#focused = node;
    this.#focusedRoot = node?.root;
  }

  /** Leads the focus back into a widget that had it before it changed containers. */
  keepFocusIn(moved: Node): void {
    if (this.#focused?.isWithin(moved)) leadFocus(this.#focused);
  }

  /** The topmost widget at a cell, unless an opaque window covers it. */
  rootAt(point: Point): Node | undefined {
    const top = this.layers.findLast((layer) => {
      if (isHidden(layer)) return false;
      if (!(layer instanceof Node)) return !layer.transparent && contains(layer, point);
      if (layer.treeNeedsLayout) settle(layer);
      return contains(layer.area, point);
    });
    return top instanceof Node ? top : undefined;
  }
}
