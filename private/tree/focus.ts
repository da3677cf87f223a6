// The focus within a tree. Each container remembers the child that it passes through, so a part
// that is hidden and shown again finds its focus where it was.

import type { Rect } from "../common/geometry.ts";
import { contentOrigin, screenArea, settle } from "./layout.ts";
import { type Host, type Node, revise, revision } from "./node.ts";

/** Whether Tab takes it as one widget: a leaf or a composite, and not a plain container. */
export function isOneStop(node: Node): boolean {
  return node.arrangement === undefined || node.isComposite;
}

/** The widget that has the keys while the focus is in `node`, if any there can. */
export function focusTarget(node: Node): Node | undefined {
  if (node.isHidden) return undefined;
  if (isOneStop(node)) return node.options.focusable === false ? undefined : node;
  return innerTarget(node) ?? (node.options.focusable ? node : undefined);
}

/** The same, among a container's children. */
export function innerTarget({ current, children }: Node): Node | undefined {
  const remembered = current && focusTarget(current);
  if (remembered) return remembered;
  for (const child of children) {
    const target = child === current ? undefined : focusTarget(child);
    if (target) return target;
  }
  return undefined;
}

/** Adds the widgets in `node` that can have the focus, in Tab's order, until there are `most`. */
export function collectStops(node: Node, stops: Node[], most: number = Infinity): Node[] {
  if (node.isHidden || stops.length >= most) return stops;
  const before = stops.length;
  if (!isOneStop(node)) {
    for (const child of node.children) collectStops(child, stops, most);
  }
  const takesFocus = node.options.focusable ?? isOneStop(node);
  if (takesFocus && stops.length === before) stops.push(node);
  return stops;
}

/** The widget that has the keys in the end, which may be a part of a composite. */
export function innermostFocus(host: Host): Node | undefined {
  let node = host.focus();
  while (node?.isComposite && innerTarget(node)) node = innerTarget(node);
  return node;
}

/** The widgets from that one up to its root. */
export function focusPath(host: Host): Node[] {
  const path: Node[] = [];
  for (let node = innermostFocus(host); node; node = node.parent) path.push(node);
  return path;
}

/** The path is the same for every tree on a host, and for every question until something changes. */
const stamped = { revision: -1, host: undefined as Host | undefined, stamp: 0, path: [] as Node[] };

/** The path as a frame sees it. With nothing to focus, finding it anew would visit every widget. */
export function shownFocusPath(host: Host): readonly Node[] {
  if (stamped.revision !== revision || stamped.host !== host) {
    stamped.path = focusPath(host);
    stamped.revision = revision;
    stamped.host = host;
    stamped.stamp++;
    for (const part of stamped.path) part.focusStamp = stamped.stamp;
  }
  return stamped.path;
}

/** Whether the focus is on a widget, or somewhere inside it. */
export function holdsFocus(node: Node): boolean {
  shownFocusPath(node.host);
  return node.focusStamp === stamped.stamp;
}

/** The child of a container that holds the focus. */
export function focusedChild(node: Node): Node | undefined {
  return holdsFocus(node) ? node.children.find(holdsFocus) : undefined;
}

/** Whether a widget has the keys. A plain container has them only when nothing in it can. */
export function isFocused(node: Node): boolean {
  if (!holdsFocus(node)) return false;
  return isOneStop(node) || focusedChild(node) === undefined;
}

/** Whether Tab has another widget to go to from this one. */
export function canLeave(node: Node): boolean {
  return node.host.canLeave() ?? collectStops(node.root, [], 2).length > 1;
}

/** Leads the focus to a widget from the ancestor `top`, by default from the screen itself. */
export function leadFocus(node: Node, top?: Node): void {
  for (let child = node; child !== top && child.parent; child = child.parent) {
    child.parent.current = child;
  }
  revise();
  const { root, host } = node;
  if (!top) host.focusLayer(node);
  root.treeNeedsLayout = true;
  host.redraw();
  for (let child = node; child !== top && child.parent; child = child.parent) {
    child.parent.onFocusLed?.(child);
  }
}

/** The same, and scrolls it into sight. */
export function moveFocus(node: Node, top?: Node): void {
  leadFocus(node, top);
  node.root.revealsFocus = true;
  reveal(focusTarget(node) ?? node, undefined, top);
}

/** Moves the focus among `stops`, going round. False if there is nowhere to go. */
export function stepFocus(stops: readonly Node[], from: Node | undefined, step: number): boolean {
  const reachable = stops.filter((stop) => stop === from || !isSqueezedOut(stop));
  if (reachable.length < 2) return false;
  moveFocus(reachable.at((reachable.indexOf(from!) + step) % reachable.length)!);
  return true;
}

/** Whether its container has no cell for a widget, so that keys would change it unseen. */
function isSqueezedOut(node: Node): boolean {
  if (!node.parent) return false;
  settle(node);
  return node.area.width === 0 || node.area.height === 0;
}

/** Scrolls a widget, or an area of its content, into sight in each ancestor up to `top`. */
export function reveal(node: Node, part?: Rect, top?: Node): void {
  for (let child = node; child !== top && child.parent; child = child.parent) {
    const { parent } = child;
    const scroll = parent.arrangement?.revealer?.();
    if (!scroll) continue;
    settle(node);
    const area = part ? offset(part, node, 1) : screenArea(node);
    scroll(offset(area, parent, -1));
  }
}

/** An area of a widget's content as one of the screen; with a `sign` of -1, the other way. */
function offset(area: Rect, node: Node, sign: number): Rect {
  const { x, y } = contentOrigin(node);
  return { x: area.x + sign * x, y: area.y + sign * y, width: area.width, height: area.height };
}
