// Escape sequences by name. Each function returns a string and writes nothing.

import { cells, invalid } from "../common/arguments.ts";
import { type Color, colorCode, palette, rgbOf } from "./color.ts";
import { Encoder } from "./encoder.ts";
import { penOf, type Style } from "./style.ts";

/** A cursor's shape. `"default"` is the user's own. */
export type CursorShape = "default" | "block" | "underline" | "bar";

const SHAPES: readonly CursorShape[] = ["default", "block", "underline", "bar"];

/** What turns each field of a style off. */
const OFF: Record<keyof Style, string> = {
  fg: "\x1b[39m",
  bg: "\x1b[49m",
  bold: "\x1b[22m",
  dim: "\x1b[22m",
  italic: "\x1b[23m",
  underline: "\x1b[24m",
  underlineColor: "\x1b[59m",
  blink: "\x1b[25m",
  reverse: "\x1b[27m",
  conceal: "\x1b[28m",
  strike: "\x1b[29m",
  overline: "\x1b[55m",
  link: "\x1b]8;;\x1b\\",
};

/**
 * Sets the fields that `style` names and leaves the others. `false` turns an attribute off; bold
 * and dim go off together. Colours and underlines are sent as given, with no downgrade.
 *
 * ```ts
 * import { resetStyle, setStyle } from "./mod.ts";
 *
 * console.log(setStyle({ fg: "green", bold: true }) + "passed" + resetStyle());
 * ```
 */
export function setStyle(style: Style): string {
  const pen = penOf(style);
  const out = new Encoder();
  for (const [field, value] of Object.entries(style)) {
    if (value === false || value === "" || value === "default") out.text(OFF[field as keyof Style]);
  }
  out.style(pen.fg, pen.bg);
  out.extra(pen.extra);
  return out.toString();
}

/** Sets the text's colour. */
export function fg(color: Color): string {
  return setStyle({ fg: color });
}

/** Sets the colour behind the text. */
export function bg(color: Color): string {
  return setStyle({ bg: color });
}

/** Turns every colour and attribute off. */
export function resetStyle(): string {
  return "\x1b[0m";
}

/** Shows the cursor. */
export function cursorOn(): string {
  return "\x1b[?25h";
}

/** Hides the cursor. */
export function cursorOff(): string {
  return "\x1b[?25l";
}

/** Changes the cursor's shape. */
export function cursorShape(shape: CursorShape, options?: { blink?: boolean }): string {
  const index = SHAPES.indexOf(shape);
  if (index < 0) invalid("cursor shape", shape, SHAPES.join(", "));
  const steady = index * 2;
  const code = options?.blink && shape !== "default" ? steady - 1 : steady;
  return `\x1b[${code} q`;
}

/** Moves the cursor to a cell. */
export function moveCursor(x: number, y: number): string {
  return `\x1b[${Math.max(0, cells("y", y)) + 1};${Math.max(0, cells("x", x)) + 1}H`;
}

/** Moves the cursor right and down; negative numbers move it left and up. */
export function moveCursorBy(dx: number, dy: number): string {
  const move = (count: number, forward: string, back: string): string =>
    count === 0 ? "" : `\x1b[${Math.abs(count)}${count > 0 ? forward : back}`;
  return move(cells("dy", dy), "B", "A") + move(cells("dx", dx), "C", "D");
}

/** Erases the screen, and leaves the cursor where it is. */
export function clearScreen(): string {
  return "\x1b[2J";
}

/** Erases the lines that have scrolled off the top. */
export function clearScrollback(): string {
  return "\x1b[3J";
}

/** Erases from the cursor to the end of its line. */
export function eraseToEol(): string {
  return "\x1b[K";
}

/** Erases from the cursor to the end of the screen. */
export function eraseToBottom(): string {
  return "\x1b[J";
}

/** Puts the screen and the cursor aside, and switches to the blank alternate screen. */
export function saveScreen(): string {
  return "\x1b[?1049h";
}

/** Brings back what {@linkcode saveScreen} put aside. */
export function restoreScreen(): string {
  return "\x1b[?1049l";
}

/** Makes only the rows from `top` to `bottom`, both included, scroll. */
export function scrollRegion(top: number, bottom: number): string {
  return `\x1b[${Math.max(0, cells("top", top)) + 1};${Math.max(0, cells("bottom", bottom)) + 1}r`;
}

/** Redefines an entry of the 256-colour palette. */
export function setPalette(index: number, color: Color): string {
  palette(index); // refuses an index that is not in it
  if (color === "default") return `\x1b]104;${index}\x1b\\`;
  const hex = rgbOf(colorCode(color)).toString(16).padStart(6, "0");
  return `\x1b]4;${index};rgb:${hex.match(/../g)!.join("/")}\x1b\\`;
}

/** Rings the bell. */
export function beep(): string {
  return "\x07";
}

/** Puts text on the clipboard, where the terminal allows it (OSC 52). */
export function copyToClipboard(text: string): string {
  const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return `\x1b]52;c;${btoa(binary.join(""))}\x1b\\`;
}
