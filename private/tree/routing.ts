// How an event goes down a tree: keys along the focus, and the mouse to what is under it.

import { contains } from "../common/geometry.ts";
import type { MouseEvent, TerminalEvent } from "../input/events.ts";
import { focusTarget, innerTarget, leadFocus } from "./focus.ts";
import { contentOrigin, settle } from "./layout.ts";
import type { Node, Outcome } from "./node.ts";
import { isInContent } from "./paint.ts";

/** Gives a widget an event, and says whether it made use of it. */
export function offer(node: Node, event: TerminalEvent): boolean {
  return wasUsed(node, node.behaviour.handle(event));
}

/** Enter and Escape mean nothing to a widget if nobody listens. */
function wasUsed({ options }: Node, outcome: Outcome<unknown>): boolean {
  if (outcome.status === "open") return outcome.handled;
  const listener = outcome.status === "submitted" ? options.onSubmit : options.onCancel;
  return listener !== undefined;
}

/** Whether a mouse event belongs to the widget on which the button went down. */
export function followsPress({ action }: MouseEvent): boolean {
  return action === "drag" || action === "release";
}

/** Gives the focus to a widget that was pressed on, if it takes it. It stays under the pointer. */
export function focusOnPress(node: Node, event: MouseEvent): void {
  if (event.action === "press" && focusTarget(node) === node) leadFocus(node);
}

/** Offers an event to the child that it concerns. Mouse positions are on the screen. */
export function offerToChildren(node: Node, event: TerminalEvent): boolean {
  if (event.type === "mouse") return offerMouse(node, event);
  if (event.type !== "key" && event.type !== "paste") return false;
  const target = innerTarget(node);
  if (!target) return false;
  const child = childToward(node, target);
  const isUsed = offer(child, event);
  if (isUsed && child === target) node.root.revealsFocus = true;
  return isUsed;
}

function childToward(node: Node, descendant: Node): Node {
  return descendant.parent === node ? descendant : childToward(node, descendant.parent!);
}

function offerMouse(node: Node, event: MouseEvent): boolean {
  const child = followsPress(event) ? node.held : childAt(node, event);
  if (event.action === "press") node.held = child;
  if (!child || child.isHidden) return false;
  focusOnPress(child, event);
  return offer(child, event);
}

function childAt(node: Node, event: MouseEvent): Node | undefined {
  settle(node);
  const origin = contentOrigin(node);
  const cell = { x: event.x - origin.x, y: event.y - origin.y };
  if (!isInContent(node, cell) || node.ownsCell?.(cell)) return undefined;
  return node.children.findLast((child) => contains(child.area, cell));
}
