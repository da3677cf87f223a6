// What the library's own widgets may ask of their tree. These are functions, and not members of
// `Widget`, whose names belong to the programs that extend it.

import { copyToClipboard } from "../ansi/sequences.ts";
import type { Point } from "../common/geometry.ts";
import { Fingerprint } from "./fingerprint.ts";
import { DETACHED, type Host } from "./node.ts";
import { CONTENT } from "./paint.ts";
import { nodeOf, type Widget } from "./widget.ts";

type AnyWidget = Widget<unknown>;

/** What a widget is shown on. */
export function hostOf(widget: AnyWidget): Host {
  return nodeOf(widget).host;
}

/** Hands a callback's result to the screen, so that its rejection ends the loop. */
export function track(widget: AnyWidget, result: unknown): void {
  hostOf(widget).track(result);
}

/** Puts text on the system clipboard, where the terminal allows it. */
export function copyText(widget: AnyWidget, text: string): void {
  hostOf(widget).write(copyToClipboard(text));
}

/** Whether it is being drawn by `renderText`: all of it, with no pointer, and changing nothing. */
export function isStill(widget: AnyWidget): boolean {
  return hostOf(widget).kind === "still";
}

/** Whether it is placed against a screen of a fixed size, and not by what it needs. */
export function standsAlone(widget: AnyWidget): boolean {
  const node = nodeOf(widget);
  return node.parent === undefined && node.host.kind === "fixed";
}

/** Whether it is on no screen, so that its size is only a guess. */
export function isDetached(widget: AnyWidget): boolean {
  return hostOf(widget) === DETACHED;
}

/** Whether it is in a container, which should get a turn of the wheel that it has no use for. */
export function isContained(widget: AnyWidget): boolean {
  return nodeOf(widget).parent !== undefined;
}

/**
 * In `draw`, names the cell that the user is at although no cursor shows, such as a current row.
 * Scroll views keep it in sight, and in accessible mode the real cursor rests there.
 */
export function restCursor(widget: AnyWidget, cell: Point): void {
  nodeOf(widget).restingPoint = cell;
}

/** In a `draw` whose released signature returns nothing, says where the cursor is, if anywhere. */
export function placeCursor(widget: AnyWidget, cell: Point | void): void {
  nodeOf(widget).placedCaret = cell || undefined;
}

/** In `draw`: false if the content still holds the last frame, which only a cached class sees. */
export function isFresh(widget: AnyWidget): boolean {
  return nodeOf(widget).isFresh;
}

/**
 * In the `draw` of a class given to `cacheRows`: the record of one part of the picture, such as
 * the nth visible row. Add all that the part depends on, and pass it to {@linkcode rowChanged}.
 */
export function rowPrint(widget: AnyWidget, index: number): Fingerprint {
  const { rowPrints } = nodeOf(widget);
  while (rowPrints.length <= index) rowPrints.push(new Fingerprint());
  return rowPrints[index];
}

/** Whether a part differs from the last frame's. If so, draw over every cell of it. */
export function rowChanged(widget: AnyWidget, print: Fingerprint): boolean {
  if (!print.changed()) return false;
  notePainted(widget);
  return true;
}

/** The same, for a part that is drawn without a fingerprint. What lies over it is drawn again. */
export function notePainted(widget: AnyWidget): void {
  const node = nodeOf(widget);
  node.painted = Math.max(node.painted, CONTENT);
}

/** In such a `draw`: whether all its cells are its own from the last frame, and so can be scrolled. */
export function mayMoveCells(widget: AnyWidget): boolean {
  const node = nodeOf(widget);
  return !node.isFresh && !node.mayBeOverlaid;
}

/**
 * Shows `popup` over everything while `owner` has the focus: under the cell of the owner's content
 * that `anchor` gives, or above it if there is more room. It gets the mouse but no keys. Hide it
 * with its `hidden` option. A fitting inline screen grows to hold it.
 */
export function attachPopup(owner: AnyWidget, popup: AnyWidget, anchor: () => Point): void {
  nodeOf(popup).moveTo(nodeOf(owner));
  nodeOf(owner).popup = { node: nodeOf(popup), anchor };
}

/**
 * Has `work` called before each frame of an inline screen, when it may print above the screen, and
 * with `isLast` as the terminal closes. Where lines can only be appended, its own are then the only
 * ones: the screen's picture is not printed among them.
 */
export function beforeFrame(widget: AnyWidget, work: (isLast?: boolean) => void): void {
  nodeOf(widget).beforeFrame = work;
}
