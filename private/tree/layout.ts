// The one layout pass: it finds what may have changed, and has each parent give its children their
// areas. It draws nothing and tells no one, so asking where a widget is has no effect.

import { cells, clamp } from "../common/arguments.ts";
import { MAX_SIDE, type Point, type Rect, sameSize, type Size } from "../common/geometry.ts";
import { type Length, lengthIn, type Position, positionIn } from "../layout/length.ts";
import { cachingOf } from "./caching.ts";
import { fingerprintDecoration, insetsOf } from "./decoration.ts";
import { fitWithin, MAX_ROWS, neededHeight } from "./measure.ts";
import { type Area, type Host, NO_AREA, type Node } from "./node.ts";

/** Drops the measures that may be out of date. Returns whether the parent relied on any of them. */
export function sweep(node: Node): boolean {
  const caching = cachingOf(node.widget);
  node.caching = caching;
  let isStale = node.needsLayout || caching === undefined || caching.everyFrame;
  node.needsLayout = false;
  if (fingerprintDecoration(node.options, node.decorationPrint).changed()) {
    node.fullInsets = insetsOf(node.options);
    node.decorationChanged = true;
    isStale = true;
  }
  if (node.decorationChanged) decorate(node);
  if (caching?.watch) {
    caching.watch(node.widget as never, node.dataPrint);
    if (node.dataPrint.changed()) {
      node.contentChanged = true;
      isStale = true;
    }
  }
  for (const child of node.children) {
    if (!child.options.hidden && sweep(child)) isStale = true;
  }
  if (!isStale) return false;
  node.isArranged = false;
  if (!node.wasMeasured) return false;
  node.wasMeasured = false;
  node.widths.length = 0;
  node.heights.length = 0;
  return true;
}

/** Works out what of a widget's area is left for its content. */
function decorate(node: Node): void {
  const { area, options, leastRows } = node;
  node.decoration = options;
  node.insets = node.fullInsets;
  if (leastRows > 0) {
    for (const fewer of [{ border: false }, { border: false, title: undefined }]) {
      if (area.height - node.insets.top - node.insets.bottom >= leastRows) break;
      node.decoration = { ...options, ...fewer, shadow: false };
      node.insets = insetsOf(node.decoration);
    }
  }
  const { side, top, bottom } = node.insets;
  const size = {
    width: Math.max(0, area.width - 2 * side),
    height: Math.max(0, area.height - top - bottom),
  };
  if (sameSize(size, node.contentSize)) return;
  node.contentSize = size;
  node.isArranged = false;
}

/** Gives a widget its area. Returns whether that is a new one. */
function place(node: Node, area: Area, isFitted: boolean): boolean {
  const old = node.area;
  if (isFitted !== node.isFitted) node.isArranged = false;
  node.isFitted = isFitted;
  if (old.x === area.x && old.y === area.y && sameSize(old, area)) return false;
  node.area = area;
  node.decorationChanged = true;
  decorate(node);
  return true;
}

function wholeCells(area: Area | undefined): Area {
  if (!area) return NO_AREA;
  return {
    x: cells("x", area.x),
    y: cells("y", area.y),
    width: clamp(cells("width", area.width), 0, MAX_SIDE),
    height: clamp(cells("height", area.height), 0, MAX_ROWS),
  };
}

function arrange(node: Node): void {
  if (!node.arrangement) return;
  if (!node.isArranged) placeChildren(node);
  for (const child of node.children) {
    if (!child.options.hidden) arrange(child);
  }
}

function placeChildren(node: Node): void {
  const { width, height } = node.contentSize;
  const areas = node.arrangement!.arrange(node.contentSize);
  let covered = 0;
  node.children.forEach((child, index) => {
    const given = child.isHidden ? undefined : areas[index];
    const area = wholeCells(given);
    if (place(child, area, given?.fitted ?? node.isFitted)) node.contentChanged = true;
    const isInside = area.x >= 0 && area.y >= 0 &&
      area.x + area.width <= width && area.y + area.height <= height;
    covered += isInside ? area.width * area.height : NaN;
  });
  node.isCovered = node.keepsChildrenApart && covered === width * height;
  node.isArranged = true;
}

/** The most that a layer can take of one axis. One with no length of its own stops at the edge. */
function roomFor(
  whole: number,
  length: Length | undefined,
  position: Position | undefined,
  decoration: number,
): number {
  if (length !== undefined) return clamp(lengthIn(whole, length ?? "100%"), 0, MAX_SIDE);
  const isAnchored = typeof position !== "number" && !/^\d/.test(position ?? "");
  if (isAnchored) return whole;
  const rest = whole - Math.max(0, positionIn(whole, 0, position!, "position"));
  return rest > decoration ? rest : whole;
}

/** Whether a layer takes all the room that it can: so does a container, unless it has a `fit`. */
function fills(root: Node): boolean {
  return root.arrangement?.byAxis() !== undefined;
}

function layerSize(root: Node, host: Host): Size {
  const { options, fullInsets: insets } = root;
  const isStill = host.kind === "still";
  const whole = host.kind === "fixed" ? host.size : host.terminalSize;
  const width = roomFor(whole.width, options.width, isStill ? 0 : options.x, 2 * insets.side);
  const height = roomFor(whole.height, options.height, options.y, insets.top + insets.bottom);
  const isSized = options.width !== undefined && options.height !== undefined;
  const wanted = isSized || fills(root) ? { width, height } : fitWithin(root, width, height);
  const size = {
    width: options.width === undefined ? Math.min(width, wanted.width) : width,
    height: options.height === undefined ? Math.min(height, wanted.height) : height,
  };
  if (isStill) return { width: size.width, height: neededHeight(root, size.width) };
  if (host.kind === "fixed" || !fills(root) || options.height !== undefined) return size;
  return { width, height: Math.min(height, neededHeight(root, width)) };
}

/** Places a root against its host. */
export function placeLayer(root: Node, host: Host): void {
  const { x = "center", y = fills(root) ? "top" : "center" } = root.options;
  const { width, height } = layerSize(root, host);
  const area = { x: 0, y: 0, width, height };
  if (host.kind !== "still") {
    area.x = positionIn(host.size.width, width, x ?? "center", "x");
    area.y = positionIn(host.size.height, height, y ?? "center", "y");
    // A fitting screen is as tall as its layers only once it has drawn them.
    if (host.kind === "fit" && typeof y !== "number") area.y = Math.max(0, area.y);
  }
  const hasOwnHeight = host.kind === "still"
    ? typeof root.options.height === "number"
    : root.options.height !== undefined;
  place(root, area, host.kind !== "fixed" && !hasOwnHeight);
}

/** Lays out a tree, looking for what the program may have changed without saying so. */
export function layOutTree(root: Node): void {
  // A `fit` or an `arrange` that asks where something is gets the last answer.
  if (root.isLayingOut) return;
  root.isLayingOut = true;
  try {
    const { host } = root;
    if (hostChanged(root, host)) root.forget();
    sweep(root);
    placeLayer(root, host);
    arrange(root);
    root.treeNeedsLayout = false;
  } finally {
    root.isLayingOut = false;
  }
}

/** Lays out a widget that its parent places by hand. `sweep` it first. */
export function layOutAt(node: Node, area: Area): void {
  place(node, wholeCells(area), true);
  arrange(node);
}

function hostChanged(root: Node, host: Host): boolean {
  const { width, height } = host.terminalSize;
  return root.layoutPrint.add(host).add(host.capabilities).add(width).add(height).changed();
}

/** Lays out a widget's tree if anything has said that it changed. A lone widget is always asked. */
export function settle(node: Node): void {
  const { root } = node;
  if (root.isLayingOut || root.isDrawing) return;
  if (hostChanged(root, root.host)) {
    root.forget();
    root.treeNeedsLayout = true;
  }
  if (root.treeNeedsLayout || root === node) layOutTree(root);
}

/** Where a widget's content starts on the screen, as last laid out. */
export function contentOrigin(node: Node): Point {
  const { x, y } = screenArea(node);
  return { x: x + node.insets.side, y: y + node.insets.top };
}

/** A widget's area on the screen, as last laid out. */
export function screenArea(node: Node): Rect {
  const { x, y, width, height } = node.area;
  if (!node.parent) return { x, y, width, height };
  const origin = contentOrigin(node.parent);
  return { x: origin.x + x, y: origin.y + y, width, height };
}
