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

/** The eight characters, row by row from the top left. */
export function borderParts(border: Border): StyledText[] {
  const line = LINES[border.line ?? "single"] ??
    invalid("border line", border.line, Object.keys(LINES).join(", "));
  return PARTS.map((part, index) => border[part] ?? line[index]);
}
