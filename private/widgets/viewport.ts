// What the widgets that scroll have in common: their keys, the wheel's step and the pointer's room.

import { textWidth } from "../text/measure.ts";
import type { Theme } from "../theme/theme.ts";
import type { BoundKey } from "../tree/key_map.ts";

/** A way to move through rows. */
export type Motion =
  | "up"
  | "down"
  | "pageup"
  | "pagedown"
  | "first"
  | "last"
  | "left"
  | "right"
  | "leftmost"
  | "rightmost";

/** The keys that every scrolling widget has. */
export const MOTIONS: Readonly<Record<string, Motion>> = {
  up: "up",
  down: "down",
  left: "left",
  right: "right",
  pageup: "pageup",
  "ctrl+b": "pageup",
  pagedown: "pagedown",
  "ctrl+f": "pagedown",
  home: "first",
  1: "first",
  "<": "first",
  g: "first",
  end: "last",
  ">": "last",
  G: "last",
  "|": "leftmost",
  $: "rightmost",
};

/** Whether a binding makes its key stand for one that moves and types nothing, as `j: "down"` does. */
export function standsForMotion({ action }: BoundKey): boolean {
  return typeof action !== "function" && action.text === "" && Object.hasOwn(MOTIONS, action.name);
}

/** Rows or columns for one notch of the wheel. */
export const WHEEL_STEP = 3;

/** How many rows are measured to fit a widget to its content. */
export const SAMPLE = 200;

/** The columns before each row, where the pointer goes. */
export function gutter(theme: Theme): number {
  return textWidth(theme.pointer) + 1;
}
