// The characters of borders.

import type { Style } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import type { StyledText } from "../text/styled.ts";

/** A ready set of border characters. */
export type BorderLine = "single" | "rounded" | "double" | "heavy" | "ascii";

/** A corner or a side of a border. */
export type BorderPart =
  | "topLeft"
  | "top"
  | "topRight"
  | "left"
  | "right"
  | "bottomLeft"
  | "bottom"
  | "bottomRight";

/** How a border looks. A corner or a side that is named gets that character, in its own style. */
export interface Border extends Partial<Record<BorderPart, StyledText>> {
  /** Default `"single"`. */
  line?: BorderLine;
  /** The style of the whole border. */
  style?: Style;
}

const PARTS: readonly BorderPart[] = [
  "topLeft",
  "top",
  "topRight",
  "left",
  "right",
  "bottomLeft",
  "bottom",
  "bottomRight",
];
const LINES: Record<BorderLine, string> = {
  single: "┌─┐││└─┘",
  rounded: "╭─╮││╰─╯",
  double: "╔═╗║║╚═╝",
  heavy: "┏━┓┃┃┗━┛",
  ascii: "+-+||+-+",
};

/** Where lines meet, in the order of `JUNCTION_ARMS`. */
const JUNCTIONS: Record<BorderLine, string> = {
  single: "┬┴├┤┼",
  rounded: "┬┴├┤┼",
  double: "╦╩╠╣╬",
  heavy: "┳┻┣┫╋",
  ascii: "+++++",
};

/** The eight characters of a border's line, row by row from the top left. */
export function lineOf(border: Border): string {
  const name = border.line ?? "single";
  if (!Object.hasOwn(LINES, name)) invalid("border line", name, Object.keys(LINES).join(", "));
  return LINES[name];
}

/** Whether a border names none of its corners and sides. */
export function isOnlyLine(border: Border): boolean {
  const { topLeft, top, topRight, left, right, bottomLeft, bottom, bottomRight } = border;
  const corner = topLeft ?? topRight ?? bottomLeft ?? bottomRight;
  return (corner ?? top ?? left ?? right ?? bottom) === undefined;
}

/** The eight corners and sides, in the same order. */
export function borderParts(border: Border): StyledText[] {
  const line = lineOf(border);
  return PARTS.map((part, index) => border[part] ?? line[index]);
}

/** The directions in which lines leave a cell, as bits. */
export const UP = 1;
export const DOWN = 2;
export const LEFT = 4;
export const RIGHT = 8;

const JUNCTION_ARMS = [
  LEFT | RIGHT | DOWN,
  LEFT | RIGHT | UP,
  UP | DOWN | RIGHT,
  UP | DOWN | LEFT,
  UP | DOWN | LEFT | RIGHT,
];

/** The character in which three or four lines meet; undefined for fewer. */
export function junction(line: BorderLine, arms: number): string | undefined {
  return JUNCTIONS[line][JUNCTION_ARMS.indexOf(arms)];
}
