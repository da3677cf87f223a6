// Styles, as users write them and as pens: the two words that cells store.

import { invalid } from "../common/arguments.ts";
import { COLOR, type Color, colorCode, colorOf } from "./color.ts";

/** How text looks. A field left out is inherited; `false` and `"default"` turn it off. */
export interface Style {
  /** The text's colour. */
  readonly fg?: Color;
  /** The colour behind the text. */
  readonly bg?: Color;
  /** Heavier or brighter. */
  readonly bold?: boolean;
  /** Fainter. */
  readonly dim?: boolean;
  /** Slanted. */
  readonly italic?: boolean;
  /** A terminal that is not known to have the shape is sent a plain line. */
  readonly underline?: boolean | "double" | "curly" | "dotted" | "dashed";
  /** The underline's colour, where the terminal has that. */
  readonly underlineColor?: Color;
  /** Blinking. */
  readonly blink?: boolean;
  /** The two colours swapped: curses' standout. */
  readonly reverse?: boolean;
  /** Hidden, though still sent to the terminal. */
  readonly conceal?: boolean;
  /** Struck through. */
  readonly strike?: boolean;
  /** A line above. */
  readonly overline?: boolean;
  /** A URL that the text links to, of at most 2,048 characters; `""` for none. */
  readonly link?: string;
}

// Attributes in the `fg` word, above its colour. None of them shows on a blank.
export const BOLD = 1 << 25;
export const DIM = 1 << 26;
export const ITALIC = 1 << 27;
export const BLINK = 1 << 28;
export const CONCEAL = 1 << 29;

// Attributes in the `bg` word. All of them show on a blank.
export const UNDERLINE = 7 << 25;
export const REVERSE = 1 << 28;
export const STRIKE = 1 << 29;
export const OVERLINE = 1 << 30;

/** The UNDERLINE bits, shifted right by this, are the `n` of SGR `4:n`. */
export const UNDERLINE_SHIFT = 25;
/** The values of `underline`, by that `n`. */
export const UNDERLINES: readonly Style["underline"][] = [
  false,
  true,
  "double",
  "curly",
  "dotted",
  "dashed",
];

/** The longest link target. */
export const MAX_LINK = 2048;

/** The rare parts of a style, which do not fit in the two words. */
export interface Extra {
  readonly underlineColor?: number;
  readonly link?: string;
  /** The part of an image that the cell shows. Compared by identity. */
  readonly tile?: object;
}

/** Whether two extras look the same. */
export function sameExtra(a: Extra | undefined, b: Extra | undefined): boolean {
  if (a === b) return true;
  return a?.link === b?.link && a?.underlineColor === b?.underlineColor && a?.tile === b?.tile;
}

/** A resolved style. The masks tell which bits it sets, so that pens can be laid over others. */
export class Pen {
  fg = 0;
  bg = 0;
  fgMask = 0;
  bgMask = 0;
  extra: Extra | undefined = undefined;

  /** Becomes `over` laid on `base`. Either may be this pen. */
  merge(base: Pen, over: Pen): this {
    this.fg = (base.fg & ~over.fgMask) | over.fg;
    this.bg = (base.bg & ~over.bgMask) | over.bg;
    this.fgMask = base.fgMask | over.fgMask;
    this.bgMask = base.bgMask | over.bgMask;
    this.extra = base.extra && over.extra
      ? { ...base.extra, ...over.extra }
      : over.extra ?? base.extra;
    return this;
  }

  /** Becomes `style`. */
  load(style: Style): this {
    if (typeof style !== "object") {
      throw new TypeError(`Invalid style ${style}: expected an object`);
    }
    const { fg, bg, underline, underlineColor, link } = style;
    this.fg = fg === undefined ? 0 : colorCode(fg);
    this.bg = bg === undefined ? 0 : colorCode(bg);
    this.fgMask = fg === undefined ? 0 : COLOR;
    this.bgMask = bg === undefined ? 0 : COLOR;
    if (style.bold !== undefined) this.#setFg(BOLD, style.bold);
    if (style.dim !== undefined) this.#setFg(DIM, style.dim);
    if (style.italic !== undefined) this.#setFg(ITALIC, style.italic);
    if (style.blink !== undefined) this.#setFg(BLINK, style.blink);
    if (style.conceal !== undefined) this.#setFg(CONCEAL, style.conceal);
    if (style.reverse !== undefined) this.#setBg(REVERSE, style.reverse ? REVERSE : 0);
    if (style.strike !== undefined) this.#setBg(STRIKE, style.strike ? STRIKE : 0);
    if (style.overline !== undefined) this.#setBg(OVERLINE, style.overline ? OVERLINE : 0);
    if (underline !== undefined) this.#setBg(UNDERLINE, underlineBits(underline));
    this.extra = underlineColor === undefined && link === undefined ? undefined : extraOf(style);
    return this;
  }

  #setFg(bit: number, on: boolean): void {
    this.fgMask |= bit;
    if (on) this.fg |= bit;
  }

  #setBg(mask: number, bits: number): void {
    this.bgMask |= mask;
    this.bg |= bits;
  }
}

function underlineBits(underline: Style["underline"]): number {
  const shape = UNDERLINES.indexOf(underline);
  if (shape < 0) invalid("underline", underline, UNDERLINES.join(", "));
  return shape << UNDERLINE_SHIFT;
}

function extraOf({ underlineColor, link }: Style): Extra {
  if (link !== undefined && (typeof link !== "string" || link.length > MAX_LINK)) {
    invalid("link", link, `a string of at most ${MAX_LINK} characters`);
  }
  return {
    ...underlineColor !== undefined && { underlineColor: colorCode(underlineColor) },
    ...link !== undefined && { link },
  };
}

/** The pen that sets nothing. */
export const PLAIN: Pen = new Pen();

const RESOLVED = Symbol("pen");

/**
 * Checks and resolves a style once, and freezes it. Drawing with the result is faster than with a
 * literal, which matters in hot loops.
 *
 * ```ts
 * import { defineStyle, Window } from "./mod.ts";
 *
 * const heading = defineStyle({ fg: "blue", bold: true });
 * new Window({ width: 20, height: 1 }).print(0, 0, "Files", heading);
 * ```
 */
export function defineStyle(style: Style): Style {
  const value = new Pen().load(style);
  return Object.freeze(Object.defineProperty({ ...style }, RESOLVED, { value }));
}

/** The pen of a style, for reading only. A literal is resolved into `scratch`. */
export function penOf(style: Style | undefined, scratch: Pen = new Pen()): Pen {
  if (style === undefined || style === null) return PLAIN;
  return (style as { [RESOLVED]?: Pen })[RESOLVED] ?? scratch.load(style);
}

/** The style of a cell, with only the fields that are on. */
export function styleOf(fg: number, bg: number, extra: Extra | undefined): Style {
  return {
    ...(fg & COLOR) > 0 && { fg: colorOf(fg & COLOR) },
    ...(bg & COLOR) > 0 && { bg: colorOf(bg & COLOR) },
    ...(fg & BOLD) > 0 && { bold: true },
    ...(fg & DIM) > 0 && { dim: true },
    ...(fg & ITALIC) > 0 && { italic: true },
    ...(fg & BLINK) > 0 && { blink: true },
    ...(fg & CONCEAL) > 0 && { conceal: true },
    ...(bg & UNDERLINE) > 0 && { underline: UNDERLINES[(bg & UNDERLINE) >> UNDERLINE_SHIFT] },
    ...(bg & REVERSE) > 0 && { reverse: true },
    ...(bg & STRIKE) > 0 && { strike: true },
    ...(bg & OVERLINE) > 0 && { overline: true },
    ...extra?.underlineColor ? { underlineColor: colorOf(extra.underlineColor) } : {},
    ...extra?.link ? { link: extra.link } : {},
  };
}
