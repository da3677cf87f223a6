// Composes a screen's own cells and its layers into one grid, over the last frame where it can.

import { contains, type Point, type Rect, sameSize } from "../common/geometry.ts";
import { overlaps, union } from "../grid/areas.ts";
import { innerView, surfaceOf, Window } from "../grid/window.ts";
import { drawShadow } from "../tree/decoration.ts";
import { Fingerprint } from "../tree/fingerprint.ts";
import { reveal, shownFocusPath } from "../tree/focus.ts";
import { layOutTree, placeLayer, screenArea } from "../tree/layout.ts";
import { type Host, Node, type Popup, revise } from "../tree/node.ts";
import { coveredArea, inParent, isInContent, NOTHING, paint } from "../tree/paint.ts";
import { openPopup, paintPopup, placePopup, popupBottom } from "./popup.ts";
import { isHidden, type Stack, type Stacked } from "./stack.ts";
import { StaleRows, windowArea } from "./stale_rows.ts";

/** Lays the layers out, and paints them. */
export class Compositor {
  readonly #base: Window;
  readonly #stack: Stack;
  readonly #host: Host;
  #composed: Window | undefined;
  /** Whether `#composed` holds the last frame, and the widgets' records are of that. */
  #isCurrent = false;
  readonly #arrangement = new Fingerprint();
  readonly #staleRows = new StaleRows();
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
    const isWhole = !this.#isCurrent;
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
    const focus = shownFocusPath(this.#host).at(0);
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
    const layers = this.#stack.layers.filter((layer) => !isHidden(layer));
    const isRearranged = this.#arrangementChanged(layers, popup);
    const stale = this.#staleRows.find(this.#base, layers, isWhole || isRearranged);
    // Stale rows start again from the screen's own cells, and every layer is drawn on them.
    const bands = stale.map((band) => innerView(target, 0, band.y, band));
    for (const band of bands) surfaceOf(band).copy(surfaceOf(this.#base), 0, -band.y);
    /** Holds all else that has been drawn, over what the layers above had there. */
    let damage: Rect | undefined;
    for (const layer of layers) {
      const area = areaOf(layer);
      const isDamaged = damage !== undefined && overlaps(area, damage);
      let isDrawn = isDamaged;
      if (layer instanceof Node) {
        const isStale = isWhole || isRearranged || stale.some((band) => overlaps(area, band));
        layer.mayBeOverlaid = popup !== undefined || liesUnderAny(layer, layers);
        paint(layer, target, isDamaged || isStale);
        isDrawn = layer.painted !== NOTHING;
      } else if (isDamaged) {
        this.#paintWindow(layer, target);
      } else {
        for (const band of bands) this.#paintWindow(layer, band);
      }
      if (isDrawn) damage = damage ? union(damage, area) : area;
    }
    if (popup) paintPopup(popup, target);
  }

  /** Paints a window on the frame, or on a band of its rows. */
  #paintWindow(window: Window, band: Window): void {
    const { x, width, height } = window;
    const y = window.y - band.y;
    if (window.shadow) drawShadow(band, { x, y, width, height }, this.#host.theme);
    band.copy(x, y, window);
  }

  /** Whether a layer has come or gone, or a widget has moved. */
  #arrangementChanged(layers: readonly Stacked[], popup: Popup | undefined): boolean {
    const print = this.#arrangement;
    const addArea = ({ x, y, width, height }: Rect): unknown =>
      print.add(x).add(y).add(width).add(height);
    for (const layer of layers) {
      print.add(layer);
      if (layer instanceof Node) addArea(coveredArea(layer));
    }
    if (popup) addArea(screenArea(popup.node));
    return print.changed();
  }

  /** The focused widget's cursor, if it has one and nothing covers it. */
  caret(): Point | undefined {
    const root = shownFocusPath(this.#host).at(-1);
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

/** A layer's area on the screen, with its shadow. */
function areaOf(layer: Stacked): Rect {
  return layer instanceof Node ? coveredArea(layer) : windowArea(layer);
}

function liesUnderAny(layer: Node, layers: readonly Stacked[]): boolean {
  const area = coveredArea(layer);
  for (let above = layers.length - 1; layers[above] !== layer; above--) {
    if (overlaps(area, areaOf(layers[above]))) return true;
  }
  return false;
}

function announceFrame(node: Node): void {
  node.beforeFrame?.();
  for (const child of node.children) {
    if (!child.isHidden) announceFrame(child);
  }
}
