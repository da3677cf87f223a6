// Compares an emulator's cells with a window's.

import { assertEquals } from "@std/assert";
import { palette, rgb } from "../../mod.ts";

/** Colours, and how the emulator reports each. */
export const COLORS = new Map([
  [undefined, -1],
  ["red", 1],
  ["brightBlue", 12],
  [palette(244), 244],
  [
    rgb(1, 200, 3),
    0x01c803,
  ],
]);
/** Attributes, and the method that reports each. */
export const FLAGS = {
  bold: "isBold",
  dim: "isDim",
  italic: "isItalic",
  blink: "isBlink",
  conceal: "isInvisible",
  reverse: "isInverse",
  strike: "isStrikethrough",
  overline: "isOverline",
  underline: "isUnderline",
};

const UNSEEN_ON_BLANKS = ["bold", "dim", "italic", "blink", "conceal"];

/** Every cell of the emulator is as the window holds it. On a plain blank, only the background shows. */
export function assertShows(emulator, window, top = 0) {
  for (let y = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++) {
      const { text, width, style } = window.cell(x, y);
      if (width === 0) continue;
      const cell = emulator.cell(x, top + y);
      const hasLine = style.underline || style.strike || style.overline || style.link;
      const bare = text === " " && !style.reverse && !hasLine;
      const flags = Object.keys(FLAGS)
        .filter((flag) => FLAGS[flag] in cell && !(bare && UNSEEN_ON_BLANKS.includes(flag)));
      const expected = [
        text,
        COLORS.get(style.bg),
        bare || COLORS.get(style.fg),
        ...flags.filter((flag) => style[flag] || (flag === "underline" && style.link)),
      ];
      const actual = [
        cell.getChars() || " ",
        cell.getBgColor(),
        bare || cell.getFgColor(),
        ...flags.filter((flag) => cell[FLAGS[flag]]()),
      ];
      if (actual.join() !== expected.join()) {
        assertEquals({ x, y, cell: actual }, { x, y, cell: expected });
      }
    }
  }
}
