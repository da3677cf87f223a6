// Borders that neighbours share: one line between them, and junctions where lines meet.

import type { Rect } from "../common/geometry.ts";
import { DOWN, junction, LEFT, RIGHT, UP } from "../grid/border.ts";
import { innerView, visibleArea, type Window } from "../grid/window.ts";
import { borderOf, drawTitle } from "../tree/decoration.ts";
import { isFocused } from "../tree/focus.ts";
import type { Node } from "../tree/node.ts";

/** A widget with a border, and its area in the box that shares it. */
interface Bordered {
  readonly node: Node;
  readonly area: Rect;
}

function isBare({ options }: Node): boolean {
  return !options.border && !options.title && !options.padding;
}

/** Whether a widget has a border, or is a bare box of widgets that all do. */
export function isBordered(node: Node): boolean {
  if (node.options.border) return true;
  if (!node.keepsChildrenApart || node.scrolls || !isBare(node)) return false;
  const shown = node.children.filter((child) => !child.isHidden);
  return shown.length > 0 && shown.every(isBordered);
}

function collect(parent: Node, x: number, y: number, found: Bordered[]): Bordered[] {
  for (const node of parent.children) {
    const area = { ...node.area, x: x + node.area.x, y: y + node.area.y };
    if (area.width < 2 || area.height < 2 || !isBordered(node)) continue;
    if (node.decoration.border) found.push({ node, area });
    else collect(node, area.x, area.y, found);
  }
  return found;
}

/** For each visible cell on a border, the directions in which lines leave it. */
function armsOf(borders: readonly Bordered[], visible: Rect): (x: number, y: number) => number {
  const arms = new Map<number, number>();
  const keyOf = (x: number, y: number): number => y * 0x20000 + x;
  const add = (x: number, y: number, arm: number): unknown =>
    arms.set(keyOf(x, y), (arms.get(keyOf(x, y)) ?? 0) | arm);
  for (const { area } of borders) {
    const right = area.x + area.width - 1;
    const bottom = area.y + area.height - 1;
    for (let x = area.x; x < right; x++) {
      for (const y of [area.y, bottom]) {
        add(x, y, RIGHT);
        add(x + 1, y, LEFT);
      }
    }
    const end = Math.min(bottom, visible.y + visible.height);
    for (let y = Math.max(area.y, visible.y - 1); y < end; y++) {
      for (const x of [area.x, right]) {
        add(x, y, DOWN);
        add(x, y + 1, UP);
      }
    }
  }
  return (x, y) => arms.get(keyOf(x, y)) ?? 0;
}

/** Draws the borders in a box again, now that they overlap: the focused one on top, and titles last. */
export function drawSharedBorders(box: Node, content: Window): void {
  const borders = collect(box, 0, 0, []);
  if (borders.length < 2) return;
  borders.sort((a, b) => Number(isFocused(a.node)) - Number(isFocused(b.node)));
  const armsAt = armsOf(borders, visibleArea(content));
  const views = borders.map(({ node, area }) => {
    const view = innerView(content, area.x, area.y, area);
    if (node.options.background) view.background = { style: node.options.background };
    return view;
  });
  const looks = borders.map(({ node }) => borderOf(node.options, node.theme, isFocused(node)));
  const corners = borders.flatMap(({ area: { x, y, width, height } }) => [
    { x, y },
    { x: x + width - 1, y },
    { x, y: y + height - 1 },
    { x: x + width - 1, y: y + height - 1 },
  ]);
  views.forEach((view, index) => view.border(looks[index]));
  for (const { x, y } of corners) {
    const text = junction(looks[0].line ?? "single", armsAt(x, y));
    if (text) content.print(x, y, text, content.cell(x, y)?.style);
  }
  borders.forEach(({ node }, index) => {
    drawTitle(views[index], node.decoration, node.theme, isFocused(node));
  });
}
