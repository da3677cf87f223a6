// Placing the widget that floats by the focused one.

import { clamp } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { shownFocusPath } from "../tree/focus.ts";
import { contentOrigin, layOutAt, sweep } from "../tree/layout.ts";
import { neededHeight, neededWidth } from "../tree/measure.ts";
import type { Host, Node, Popup } from "../tree/node.ts";
import { paint } from "../tree/paint.ts";

/** The popup that shows, if any does. */
export function openPopup(host: Host): Popup | undefined {
  const popup = shownFocusPath(host).find((node) => node.popup !== undefined)?.popup;
  return popup?.node.options.hidden ? undefined : popup;
}

function anchorOnScreen({ node, anchor }: Popup): Point {
  const origin = contentOrigin(node.parent!);
  const { x, y } = anchor();
  return { x: origin.x + x, y: origin.y + y };
}

/** The size that a floating widget would like. */
export function neededSize(node: Node, screenWidth: number): Size {
  sweep(node);
  const width = Math.min(neededWidth(node), screenWidth);
  return { width, height: neededHeight(node, width) };
}

/** The rows that a screen needs for a popup to hang under its anchor. */
export function popupBottom(popup: Popup, screenWidth: number): number {
  return anchorOnScreen(popup).y + 1 + neededSize(popup.node, screenWidth).height;
}

/** The area under an anchor or, if `wanted` does not fit and there is more room, above it. */
export function hangFrom(anchor: Point, wanted: Size, screen: Size): Rect {
  const below = screen.height - anchor.y - 1;
  const isAbove = wanted.height > below && anchor.y > below;
  const height = Math.min(wanted.height, isAbove ? anchor.y : below);
  const x = clamp(anchor.x, 0, screen.width - wanted.width);
  const y = isAbove ? anchor.y - height : anchor.y + 1;
  return { x, y, width: wanted.width, height };
}

/** Lays a popup out by its anchor. */
export function placePopup(popup: Popup, screen: Size): void {
  const area = hangFrom(anchorOnScreen(popup), neededSize(popup.node, screen.width), screen);
  const origin = contentOrigin(popup.node.parent!);
  layOutAt(popup.node, { ...area, x: area.x - origin.x, y: area.y - origin.y });
}

/** Paints a popup. It is placed in its owner's content, but not clipped by it. */
export function paintPopup({ node }: Popup, target: Window): void {
  const { x, y } = contentOrigin(node.parent!);
  paint(node, target, true, x, y);
}
