// Containers that are one widget to the outside, as a form is. These are functions and not a base
// class, so that the classes which use them gain no members.

import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { contentOrigin } from "./layout.ts";
import { paintChildren } from "./paint.ts";
import { offerToChildren } from "./routing.ts";
import { nodeOf, type Widget } from "./widget.ts";

type AnyWidget = Widget<unknown>;

/**
 * Gives a widget parts, which `arrange` places. It has the focus as a whole and keeps its own `fit`.
 * Its bindings come before its parts, which get only the events that it passes on.
 */
export function composeOf(
  widget: AnyWidget,
  parts: readonly AnyWidget[],
  arrange: (size: Size) => readonly (Rect | undefined)[],
): void {
  const node = nodeOf(widget);
  node.isComposite = true;
  node.arrangement = { arrange, shows: () => true, byAxis: () => undefined };
  node.setChildren(parts.map(nodeOf));
}

/** From `respond`: gives a key to the focused part, or the mouse to the part under it. */
export function passToParts(widget: AnyWidget, event: TerminalEvent): boolean {
  const node = nodeOf(widget);
  if (event.type !== "mouse") return offerToChildren(node, event);
  const origin = contentOrigin(node);
  return offerToChildren(node, { ...event, x: event.x + origin.x, y: event.y + origin.y });
}

/** From `draw`: draws the parts, and returns the focused one's cursor. */
export function drawParts(widget: AnyWidget, content: Window): Point | undefined {
  return paintChildren(nodeOf(widget), content);
}
