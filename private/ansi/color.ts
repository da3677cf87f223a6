// Colours, as users write them and as the 25-bit codes that cells store.

import { invalid, within } from "../common/arguments.ts";

/** A colour made by {@linkcode rgb} or {@linkcode palette}. Its number is not part of the API. */
export type ColorValue = number & { readonly __brand: "ColorValue" };

/** The 16 colours of the user's terminal theme. */
export type ColorName =
  | "black"
  | "red"
  | "green"
  | "yellow"
  | "blue"
  | "magenta"
  | "cyan"
  | "white"
  | "brightBlack"
  | "brightRed"
  | "brightGreen"
  | "brightYellow"
  | "brightBlue"
  | "brightMagenta"
  | "brightCyan"
  | "brightWhite";

/** The terminal's own colour, a name, `#rgb`, `#rrggbb`, or a {@linkcode ColorValue}. */
export type Color = "default" | ColorName | `#${string}` | ColorValue;

/** Bits of colour: none, 16 colours, 256, or RGB. */
export type ColorDepth = 1 | 4 | 8 | 24;

/** The bits of a colour code. 0 is the default colour. */
export const COLOR = (1 << 25) - 1;
/** Marks a code whose low 24 bits are red, green and blue. */
export const RGB = 1 << 24;
/** Without RGB, marks a code whose low 8 bits index the palette. */
export const INDEXED = 1 << 8;
/** Keeps the values of `palette()` apart from small bare numbers, which are refused. */
const PALETTE_TAG = 1 << 25;

const NAMES: readonly ColorName[] = [
  "black",
  "red",
  "green",
  "yellow",
  "blue",
  "magenta",
  "cyan",
  "white",
  "brightBlack",
  "brightRed",
  "brightGreen",
  "brightYellow",
  "brightBlue",
  "brightMagenta",
  "brightCyan",
  "brightWhite",
];
const CODES = new Map<unknown, number>(NAMES.map((name, index) => [name, INDEXED | index]))
  .set("default", 0);

/**
 * A 24-bit colour. Each part runs from 0 to 255, and is rounded. A terminal with fewer colours is
 * sent the nearest that it has.
 *
 * ```ts
 * import { rgb, toAnsi } from "./mod.ts";
 *
 * console.log(toAnsi("warning", { fg: rgb(255, 135, 0) }));
 * ```
 */
export function rgb(red: number, green: number, blue: number): ColorValue {
  const parts = channel("red", red) << 16 | channel("green", green) << 8 | channel("blue", blue);
  return (RGB | parts) as ColorValue;
}

function channel(name: string, value: number): number {
  return (value & 255) === value ? value : Math.round(within(name, value, 0, 255));
}

/** An entry of the terminal's 256-colour palette. */
export function palette(index: number): ColorValue {
  if ((index & 255) !== index) invalid("palette index", index, "a whole number from 0 to 255");
  return (PALETTE_TAG | INDEXED | index) as ColorValue;
}

/** The code of a colour. */
export function colorCode(color: Color): number {
  if (typeof color === "number") {
    const isRgb = color >> 24 === 1;
    const isPalette = color >> 8 === (PALETTE_TAG | INDEXED) >> 8;
    if (isRgb || isPalette) return color & COLOR;
  } else {
    const code = typeof color === "string" && color[0] === "#" ? hexCode(color) : CODES.get(color);
    if (code !== undefined) return code;
  }
  return invalid("colour", color, 'a name such as "red", "#rrggbb", rgb() or palette()');
}

function hexCode(hex: string): number | undefined {
  if (hex.length !== 4 && hex.length !== 7) return undefined;
  let value = 0;
  for (let index = 1; index < hex.length; index++) {
    const char = hex.charCodeAt(index);
    const letter = char | 0x20; // in lower case
    const isDigit = char >= 0x30 && char <= 0x39;
    if (!isDigit && (letter < 0x61 || letter > 0x66)) return undefined;
    const digit = isDigit ? char - 0x30 : letter - 0x57;
    value = hex.length === 4 ? value << 8 | digit * 17 : value << 4 | digit;
  }
  return RGB | value;
}

/** The colour of a code. */
export function colorOf(code: number): Color {
  if (code & RGB) return code as ColorValue;
  if (code === 0) return "default";
  return NAMES[code & 255] ?? palette(code & 255);
}

/** xterm's default values for the 16 named colours. */
const NAMED_RGB = [
  0x000000,
  0xcd0000,
  0x00cd00,
  0xcdcd00,
  0x0000ee,
  0xcd00cd,
  0x00cdcd,
  0xe5e5e5,
  0x7f7f7f,
  0xff0000,
  0x00ff00,
  0xffff00,
  0x5c5cff,
  0xff00ff,
  0x00ffff,
  0xffffff,
];

/** The usual red, green and blue of a code other than the default. */
export function rgbOf(code: number): number {
  if (code & RGB) return code & 0xffffff;
  const index = code & 255;
  if (index < 16) return NAMED_RGB[index];
  if (index >= 232) return (8 + (index - 232) * 10) * 0x010101;
  const cube = index - 16;
  const red = cubeLevel(cube / 36 | 0);
  const green = cubeLevel((cube / 6 | 0) % 6);
  const blue = cubeLevel(cube % 6);
  return red << 16 | green << 8 | blue;
}

/** The value of a channel at one of the six steps of the palette's colour cube. */
function cubeLevel(step: number): number {
  return step === 0 ? 0 : 55 + step * 40;
}

/** The step of the cube that is nearest to a channel's value. */
function cubeStep(level: number): number {
  if (level < 48) return 0;
  if (level < 115) return 1;
  return (level - 35) / 40 | 0;
}

function squaredDistance(a: number, b: number): number {
  const red = (a >> 16) - (b >> 16);
  const green = (a >> 8 & 255) - (b >> 8 & 255);
  const blue = (a & 255) - (b & 255);
  return red * red + green * green + blue * blue;
}

/** The nearest code that a terminal of this depth can show. */
export function downgrade(code: number, depth: ColorDepth): number {
  if (depth === 24 || code === 0) return code;
  if (depth === 1) return 0;
  if (!(code & RGB) && (depth === 8 || (code & 255) < 16)) return code;
  const value = rgbOf(code);
  const red = value >> 16;
  const green = value >> 8 & 255;
  const blue = value & 255;
  if (depth === 4) return INDEXED | nearestName(red, green, blue);
  const cube = INDEXED | (16 + cubeStep(red) * 36 + cubeStep(green) * 6 + cubeStep(blue));
  const greyStep = ((red + green + blue) / 3 - 3) / 10 | 0;
  const grey = INDEXED | (232 + Math.min(23, Math.max(0, greyStep)));
  return squaredDistance(value, rgbOf(grey)) < squaredDistance(value, rgbOf(cube)) ? grey : cube;
}

/** Keeps the hue. By plain distance, most muted colours would turn grey. */
function nearestName(red: number, green: number, blue: number): number {
  const high = Math.max(red, green, blue);
  const low = Math.min(red, green, blue);
  if (high - low < 40) return nearestGrey(high);
  const middle = (high + low) / 2;
  const hue = (red > middle ? 1 : 0) | (green > middle ? 2 : 0) | (blue > middle ? 4 : 0);
  return high > 240 ? hue + 8 : hue;
}

function nearestGrey(level: number): number {
  if (level < 64) return 0; // black
  if (level < 178) return 8; // bright black
  if (level < 242) return 7; // white
  return 15; // bright white
}
