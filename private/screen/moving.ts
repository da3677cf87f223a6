// Moving a layer about the screen.

import { clamp } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import { isEnter } from "../input/keys.ts";
import type { FrameOptions } from "../tree/decoration.ts";
import { nodeOf, type Widget } from "../tree/widget.ts";
import type { Loop, Scope } from "./loop.ts";

/** Keeps a widget's top left cell such that all of it, or as much as can be, is on the screen. */
export function moveWithin(widget: Widget<unknown>, { x, y }: Point, screen: Size): void {
  widget.set({ x: 0, y: 0 }); // near an edge, a fitted widget has less than its full size
  const { width, height } = widget.bounds;
  widget.set({ x: clamp(x, 0, screen.width - width), y: clamp(y, 0, screen.height - height) });
}

/** The keypad's digits, and the keys that it sends without Num Lock, as steps. */
const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  7: [-1, -1],
  home: [-1, -1],
  8: [0, -1],
  up: [0, -1],
  9: [1, -1],
  pageup: [1, -1],
  4: [-1, 0],
  left: [-1, 0],
  6: [1, 0],
  right: [1, 0],
  1: [-1, 1],
  end: [-1, 1],
  2: [0, 1],
  down: [0, 1],
  3: [1, 1],
  pagedown: [1, 1],
};
const ANCHORS: Readonly<Record<string, FrameOptions>> = {
  t: { y: "top" },
  b: { y: "bottom" },
  l: { x: "left" },
  r: { x: "right" },
  c: { x: "center" },
  C: { y: "center" },
  5: { x: "center", y: "center" },
  center: { x: "center", y: "center" },
};

/** Keys move a widget, until Enter keeps it there or Escape puts it back. */
export function moveScope(widget: Widget<unknown>, loop: Loop, repaint: () => void): Scope {
  const node = nodeOf(widget);
  const { x, y } = widget.options;
  return {
    node,
    handle(event): void {
      if (event.type !== "key" || event.action === "release") return;
      const step = STEPS[event.name];
      const at = widget.bounds;
      if (step) moveWithin(widget, { x: at.x + step[0], y: at.y + step[1] }, node.host.size);
      else if (event.name in ANCHORS) widget.set(ANCHORS[event.name]);
      else if (event.name === "ctrl+l") repaint();
      else if (isEnter(event)) loop.end(node, true);
      else if (event.name === "escape" || event.name === "ctrl+c") {
        widget.set({ x, y });
        loop.end(node, false);
      }
    },
  };
}
