// Composes a screen's own cells and its layers into one grid, over the last frame where it can.

import { contains, type Point, type Rect, sameSize } from "../common/geometry.ts";
import { overlaps, union } from "../grid/areas.ts";
import type { Row } from "../grid/row.ts";
import { surfaceOf, Window } from "../grid/window.ts";
import { drawShadow } from "../tree/decoration.ts";
import { Fingerprint } from "../tree/fingerprint.ts";
import { focusPath, innermostFocus, reveal } from "../tree/focus.ts";
import { layOutTree, placeLayer, screenArea } from "../tree/layout.ts";
import { type Host, Node, type Popup, revise } from "../tree/node.ts";
import { coveredArea, inParent, isInContent, NOTHING, paint } from "../tree/paint.ts";
import { openPopup, paintPopup, placePopup, popupBottom } from "./popup.ts";
import { isHidden, type Stack } from "./stack.ts";

/** Whether any cell has been written to since the last call. */
function takeWrites(rows: readonly Row[]): boolean {
  let written = 0;
  for (const { dirty } of rows) {
    for (let word = 0; word < dirty.length; word++) {
      written |= dirty[word];
      dirty[word] = 0;
    }
  }
  return written !== 0;
}

/** Lays the layers out, and paints them. */
export class Compositor {
  readonly #base: Window;
  readonly #stack: Stack;
  readonly #host: Host;
  #composed: Window | undefined;
  /** Whether `#composed` holds the last frame, and the widgets' records are of that. */
  #isCurrent = false;
  readonly #arrangement = new Fingerprint();
  readonly #focus = new Fingerprint();

  constructor(base: Window, stack: Stack, host: Host) {
    this.#base = base;
    this.#stack = stack;
    this.#host = host;
  }

  #roots(): Node[] {
    return this.#stack.layers.filter((layer): layer is Node => {
      return layer instanceof Node && !isHidden(layer);
    });
  }

  /** Brings every tree's layout up to date, for a frame that `isSent` or only looked at. */
  layOut(isSent: boolean): void {
    revise(); // a program's container may show other children without having said so
    for (const root of this.#roots()) {
      root.attach(this.#host); // a widget may be on several screens
      if (isSent && this.#host.isInline) announceFrame(root);
      layOutTree(root);
    }
  }

  /** The rows that the layers need, once laid out. */
  neededRows(): number {
    let rows = 0;
    for (const layer of this.#stack.layers) {
      if (isHidden(layer)) continue;
      if (layer instanceof Node) {
        const { y } = layer.options;
        rows = Math.max(rows, (typeof y === "number" ? y : 0) + coveredArea(layer).height);
      } else {
        rows = Math.max(rows, layer.y + layer.height + (layer.shadow ? 1 : 0));
      }
    }
    const popup = openPopup(this.#host);
    return popup ? Math.max(rows, popupBottom(popup, this.#base.width)) : rows;
  }

  /** Places the layers again, after the screen's height has followed them. */
  placeLayers(): void {
    for (const root of this.#roots()) placeLayer(root, this.#host);
  }

  /** The next frame must be composed whole. */
  invalidate(): void {
    this.#isCurrent = false;
  }

  /** The frame. It is the same window each time, with only the changed cells written to. */
  compose(): Window {
    const base = this.#base;
    if (!this.#composed || !sameSize(this.#composed, base)) {
      this.#composed = new Window({ width: base.width, height: base.height });
      this.#isCurrent = false;
    }
    const isWritten = takeWrites(surfaceOf(base).grid.rows);
    const isWhole = isWritten || !this.#isCurrent;
    this.#isCurrent = false; // in case a widget throws
    this.#paintFocusInSight(this.#composed, isWhole);
    this.#isCurrent = true;
    return this.#composed;
  }

  /** The frame, on a window of its own. */
  snapshot(): Window {
    const snapshot = new Window({ width: this.#base.width, height: this.#base.height });
    this.#isCurrent = false;
    this.#paintFocusInSight(snapshot, true);
    return snapshot;
  }

  /** Where a widget's cursor is can be known only by drawing it, so that may take two goes. */
  #paintFocusInSight(target: Window, isWhole: boolean): void {
    const focus = innermostFocus(this.#host);
    const { width, height } = this.#host.terminalSize;
    const isNew = this.#focus.add(focus).add(width).add(height).changed();
    if (!focus?.parent || !(isNew || focus.root.revealsFocus)) return this.#paint(target, isWhole);
    const { root } = focus;
    root.revealsFocus = false;
    reveal(focus);
    if (root.treeNeedsLayout) layOutTree(root);
    this.#paint(target, isWhole);
    const cell = focus.caret ?? focus.restingPoint;
    if (cell) reveal(focus, { ...cell, width: 1, height: 1 });
    if (!root.treeNeedsLayout) return;
    layOutTree(root);
    this.#paint(target, false);
  }

  #paint(target: Window, isWhole: boolean): void {
    const popup = openPopup(this.#host);
    if (popup) placePopup(popup, target);
    const force = this.#arrangementChanged(popup) || isWhole;
    if (force) surfaceOf(target).copy(surfaceOf(this.#base), 0, 0);
    let damage: Rect | undefined;
    for (const layer of this.#stack.layers) {
      if (isHidden(layer)) continue;
      if (!(layer instanceof Node)) {
        if (layer.shadow) drawShadow(target, layer, this.#host.theme);
        target.copy(layer.x, layer.y, layer);
        continue;
      }
      const area = coveredArea(layer);
      paint(layer, target, force || (damage !== undefined && overlaps(area, damage)));
      if (layer.painted !== NOTHING) damage = damage ? union(damage, area) : area;
    }
    if (popup) paintPopup(popup, target);
  }

  /** Whether something may have been uncovered. A window may have changed in any way. */
  #arrangementChanged(popup: Popup | undefined): boolean {
    const print = this.#arrangement;
    const addArea = ({ x, y, width, height }: Rect): unknown =>
      print.add(x).add(y).add(width).add(height);
    let hasWindows = false;
    print.add(surfaceOf(this.#base).grid.rows);
    for (const layer of this.#stack.layers) {
      if (isHidden(layer)) continue;
      print.add(layer);
      if (layer instanceof Node) addArea(coveredArea(layer));
      else hasWindows = true;
    }
    if (popup) addArea(screenArea(popup.node));
    return print.changed() || hasWindows;
  }

  /** The focused widget's cursor, if it has one and nothing covers it. */
  caret(): Point | undefined {
    const root = focusPath(this.#host).at(-1);
    if (!root || isHidden(root)) return undefined;
    const resting = this.#host.accessible ? root.restingPoint ?? { x: 0, y: 0 } : undefined;
    const cell = root.caret ?? resting;
    if (!cell || !isInContent(root, cell)) return undefined;
    const caret = inParent(root, cell);
    const { width, height } = this.#base;
    const isOnScreen = contains({ x: 0, y: 0, width, height }, caret);
    return isOnScreen && this.#stack.rootAt(caret) === root ? caret : undefined;
  }
}

function announceFrame(node: Node): void {
  node.beforeFrame?.();
  for (const child of node.children) {
    if (!child.isHidden) announceFrame(child);
  }
}
