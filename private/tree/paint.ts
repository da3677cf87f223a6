// Painting a laid-out tree over the last frame's cells, leaving alone what has not changed.

import type { Point, Rect } from "../common/geometry.ts";
import { overlaps, union } from "../grid/areas.ts";
import { innerView, visibleArea, type Window } from "../grid/window.ts";
import { drawDecoration, drawShadow } from "./decoration.ts";
import { focusedChild, isFocused } from "./focus.ts";
import type { Node } from "./node.ts";

/** How much of a widget was painted. Each includes the one before. */
export const NOTHING = 0;
export const CONTENT = 1;
export const EDGES = 2;

/** A widget's area with its shadow. */
export function coveredArea({ area, options }: Node): Rect {
  if (!options.shadow) return area;
  return { x: area.x, y: area.y, width: area.width + 1, height: area.height + 1 };
}

/**
 * Paints a widget on its parent's content. With `force`, that holds none of its cells. Afterwards
 * `node.painted` says how much was done. `dx` and `dy` are added to its position.
 */
export function paint(
  node: Node,
  target: Window,
  force: boolean,
  dx: number = 0,
  dy: number = 0,
): void {
  const { theme } = node;
  const focused = isFocused(node);
  const isAnew = force || node.decorationChanged || theme !== node.paintedTheme ||
    focused !== node.paintedFocus;
  node.painted = NOTHING;
  if (isAnew) {
    paintDecoration(node, target, focused, node.area.x + dx, node.area.y + dy);
    node.paintedTheme = theme;
    node.paintedFocus = focused;
    node.decorationChanged = false;
  }
  if (node.contentSize.width > 0 && node.contentSize.height > 0) paintContent(node, isAnew);
  else node.caret = undefined;
}

function paintDecoration(node: Node, target: Window, focused: boolean, x: number, y: number): void {
  const { area, insets, theme, options } = node;
  const decoration = insets === node.fullInsets ? options : node.decoration;
  if (decoration.shadow) drawShadow(target, { ...area, x, y }, theme);
  const outer = innerView(target, x, y, area);
  if (options.background) outer.background = { style: options.background };
  const isBare = insets.side === 0 && insets.top === 0;
  node.content = isBare ? outer : innerView(outer, insets.side, insets.top, node.contentSize);
  // A border with no padding covers all that is not content.
  const hasOnlyBorder = insets.side === 1 && insets.top === 1 && decoration.border === true;
  if (!isBare && !hasOnlyBorder) outer.clear();
  else if (!node.isCovered) node.content.clear();
  if (!isBare) drawDecoration(outer, decoration, theme, focused);
  node.painted = EDGES;
}

function paintContent(node: Node, isAnew: boolean): void {
  const { caching } = node;
  const isLeaf = node.arrangement === undefined;
  const isTrusted = caching !== undefined || node.drawsOnlyChildren();
  const mayDiffer = node.contentChanged || caching?.everyFrame === true;
  const isKept = isTrusted && !isAnew && (!mayDiffer || caching?.byRow === true);
  node.contentChanged = false;
  if (isKept && isLeaf && !mayDiffer) return;

  // A program's `draw` may leave a style or a cursor on its window, so it gets a new one.
  const content = isTrusted ? node.content! : innerView(node.content!, 0, 0, node.contentSize);
  const mustClear = !isKept && !isAnew && !(isTrusted && node.isCovered);
  if (mustClear) content.clear();
  node.isFresh = !isKept;
  node.forcesChildren = isAnew || mustClear;
  if (!isKept) {
    node.painted = Math.max(node.painted, isLeaf ? CONTENT : EDGES);
    node.rowPrints.length = 0;
  }
  node.restingPoint = undefined;
  node.caret = draw(node, content);
}

function draw(node: Node, content: Window): Point | undefined {
  const wasDrawing = node.isDrawing;
  node.isDrawing = true;
  try {
    return node.behaviour.draw(content) || undefined;
  } finally {
    node.isDrawing = wasDrawing;
  }
}

/** Paints the children that show in a container's content, and returns the focused one's cursor. */
export function paintChildren(node: Node, content: Window): Point | undefined {
  const visible = visibleArea(content);
  const mayOverlap = !node.keepsChildrenApart || node.children.some(castsShadow);
  let damage: Rect | undefined;
  for (const child of node.children) {
    const area = coveredArea(child);
    if (child.area.width === 0 || child.area.height === 0 || !overlaps(area, visible)) {
      child.decorationChanged = true; // its cells may be gone by the time that it shows again
      child.caret = undefined;
      continue;
    }
    child.mayBeOverlaid = node.mayBeOverlaid || mayOverlap;
    paint(child, content, node.forcesChildren || (damage !== undefined && overlaps(area, damage)));
    node.painted = Math.max(node.painted, child.painted);
    if (mayOverlap && child.painted !== NOTHING) damage = damage ? union(damage, area) : area;
  }
  const focused = focusedChild(node);
  if (!focused) return undefined;
  node.restingPoint = inParent(focused, focused.caret ?? focused.restingPoint ?? { x: 0, y: 0 });
  return focused.caret && isInContent(focused, focused.caret)
    ? inParent(focused, focused.caret)
    : undefined;
}

function castsShadow(node: Node): boolean {
  return node.options.shadow === true;
}

/** Whether a cell lies in a widget's content. */
export function isInContent({ contentSize }: Node, { x, y }: Point): boolean {
  return x >= 0 && y >= 0 && x < contentSize.width && y < contentSize.height;
}

/** A cell of a widget's content, as a cell of what the widget stands in. */
export function inParent({ area, insets }: Node, { x, y }: Point): Point {
  return { x: area.x + insets.side + x, y: area.y + insets.top + y };
}
