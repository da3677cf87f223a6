// A widget that floats over a screen for a moment: the way of menus, the palette and notices.

import type { Point, Rect } from "../../common/geometry.ts";
import type { WaitOptions } from "../../common/wait.ts";
import { hangFrom, neededSize } from "../../screen/popup.ts";
import { hostOfScreen, type Screen } from "../../screen/screen.ts";
import { nodeOf, type Widget } from "../../tree/widget.ts";

/** A border, and two rows within it. */
const LEAST_ROWS = 4;

/**
 * Adds a widget to a screen, under a cell or, where there is more room, above it. It stays within
 * the screen; a fitting one grows to hold it. Returns its area.
 */
export function float(screen: Screen, widget: Widget<unknown>, anchor: Point): Rect {
  const host = hostOfScreen(screen);
  const room = host.kind === "fit" ? host.terminalSize : host.size;
  screen.add(widget);
  const wanted = neededSize(nodeOf(widget), room.width);
  const area = hangFrom(anchor, wanted, room);
  // On a screen of a few rows, covering the anchor is better than showing nothing.
  const isCramped = area.height < Math.min(wanted.height, LEAST_ROWS);
  const height = isCramped ? Math.min(wanted.height, room.height) : area.height;
  const y = Math.max(0, Math.min(area.y, room.height - height));
  widget.set({ x: area.x, y, height: height < wanted.height ? height : undefined });
  return { x: area.x, y, width: area.width, height };
}

/** Runs a widget that floats by a cell, until it is answered or the user clicks elsewhere. */
export async function runPopup<T>(
  screen: Screen,
  widget: Widget<T>,
  anchor: Point | undefined,
  { signal }: WaitOptions,
): Promise<T | null> {
  if (anchor) float(screen, widget as Widget<unknown>, anchor);
  nodeOf(widget as Widget<unknown>).cancelsOnOutsidePress = true;
  const wasRunning = hostOfScreen(screen).isRunning;
  try {
    return await screen.run(widget, { signal, tabSubmits: false });
  } finally {
    screen.remove(widget as Widget<unknown>);
    if (!wasRunning) screen.refresh();
  }
}
