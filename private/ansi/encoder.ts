// Writes text and style changes straight into a reused byte buffer.

import { type ColorDepth, downgrade } from "./color.ts";
import * as Colors from "./color.ts";
import {
  BLINK,
  BOLD,
  CONCEAL,
  DIM,
  type Extra,
  ITALIC,
  OVERLINE,
  REVERSE,
  STRIKE,
  UNDERLINE,
  UNDERLINE_SHIFT,
} from "./style.ts";

// Local copies, since V8 folds those into compiled code, and not imports.
const { COLOR, RGB } = Colors;

const ESC = 0x1b;
const BRACKET = 0x5b;
const SEMICOLON = 0x3b;
const ZERO = 0x30;
const FINAL_M = 0x6d;
/** Room for any one sequence but a link. */
const SLACK = 128;
/** From this many code units on, the runtime encodes a text sooner than a loop does. */
const LONG_TEXT = 1024;
/** The `fg` word's attributes that one code, 22, turns off together. */
const WEIGHT = BOLD | DIM;

/** A byte buffer that knows the style in force at its end. */
export class Encoder {
  /** Colours are downgraded to this depth. */
  depth: ColorDepth = 24;
  /** Whether underlines are given their shape and colour. Some terminals misread the colons. */
  styledUnderlines = true;
  /** Whether links are written. */
  links = true;
  /** The words last given to {@linkcode style}. */
  fg = 0;
  bg = 0;
  #shownFg = 0;
  #shownBg = 0;
  #underlineColor = 0;
  #link = "";
  #bytes = new Uint8Array(1024);
  #view = new DataView(this.#bytes.buffer);
  #length = 0;

  /** The number of bytes written. */
  get length(): number {
    return this.#length;
  }

  /** Whether a link or an underline colour is in force. */
  get hasExtra(): boolean {
    return this.#underlineColor !== 0 || this.#link !== "";
  }

  /** Starts afresh, in the default style. */
  begin(depth: ColorDepth): void {
    this.depth = depth;
    this.#length = 0;
    this.fg = 0;
    this.bg = 0;
    this.#shownFg = 0;
    this.#shownBg = 0;
    this.#underlineColor = 0;
    this.#link = "";
  }

  /** The bytes written, valid until the next {@linkcode begin}. */
  bytes(): Uint8Array {
    return this.#bytes.subarray(0, this.#length);
  }

  /** The bytes written, as a string. */
  toString(): string {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(this.bytes());
  }

  #reserve(): Uint8Array {
    if (this.#length + SLACK > this.#bytes.length) this.#grow();
    return this.#bytes;
  }

  #grow(): void {
    const larger = new Uint8Array(this.#bytes.length * 2);
    larger.set(this.#bytes);
    this.#bytes = larger;
    this.#view = new DataView(larger.buffer);
  }

  /** Writes one code point as UTF-8. */
  char(code: number): void {
    const bytes = this.#reserve();
    if (code < 0x80) bytes[this.#length++] = code;
    else this.#length = putUtf8(bytes, this.#length, code);
  }

  /** Writes a string as it is. */
  text(text: string): void {
    if (text.length >= LONG_TEXT) return this.#longText(text);
    for (let index = 0; index < text.length; index++) {
      const code = text.codePointAt(index)!;
      if (code > 0xffff) index++;
      this.char(code >= 0xd800 && code < 0xe000 ? 0xfffd : code);
    }
  }

  #longText(text: string): void {
    const utf8 = new TextEncoder();
    while (text !== "") {
      const room = this.bufferFor(text.length + SLACK).subarray(this.#length);
      const { read, written } = utf8.encodeInto(text, room);
      this.advance(written);
      text = text.slice(read);
    }
  }

  /** Writes bytes as they are. */
  append(bytes: Uint8Array): void {
    this.bufferFor(bytes.length).set(bytes, this.#length);
    this.advance(bytes.length);
  }

  /** The buffer, with room for `count` bytes after {@linkcode length}. */
  protected bufferFor(count: number): Uint8Array {
    while (this.#length + count > this.#bytes.length) this.#grow();
    return this.#bytes;
  }

  /** The same, for {@linkcode putColoredChar}. */
  protected viewFor(count: number): DataView {
    this.bufferFor(count + SLACK);
    return this.#view;
  }

  /** Takes in that the buffer ends at `end`, in this pen. It needs a depth of 24. */
  protected advanceTo(end: number, fg: number, bg: number): void {
    this.#length = end;
    this.fg = fg;
    this.bg = bg;
    this.#shownFg = fg;
    this.#shownBg = bg;
  }

  /** Takes in bytes that have been put in the buffer. */
  protected advance(count: number): void {
    this.#length += count;
  }

  /** Writes `CSI first ; second final`, leaving out a parameter of 1, which is the default. */
  csi(final: string, first: number = 1, second: number = 1): void {
    const bytes = this.#reserve();
    let at = this.#length;
    bytes[at++] = ESC;
    bytes[at++] = BRACKET;
    // A number is written with a semicolon after it, which the final byte replaces.
    if (first !== 1 || second !== 1) at = putNumber(this.#view, at, first) - 1;
    if (second !== 1) at = putNumber(this.#view, at + 1, second) - 1;
    bytes[at++] = final.charCodeAt(0);
    this.#length = at;
  }

  /** Changes to a pen's two words, by the shorter of "change" and "reset, then set". */
  style(fg: number, bg: number): void {
    this.fg = fg;
    this.bg = bg;
    if (this.depth !== 24) {
      fg = (fg & ~COLOR) | downgrade(fg & COLOR, this.depth);
      bg = (bg & ~COLOR) | downgrade(bg & COLOR, this.depth);
    }
    const oldFg = this.#shownFg;
    const oldBg = this.#shownBg;
    if (fg === oldFg && bg === oldBg) return;
    this.#shownFg = fg;
    this.#shownBg = bg;
    const bytes = this.#reserve();
    const start = this.#length + 2;
    bytes[start - 2] = ESC;
    bytes[start - 1] = BRACKET;
    let end = putChange(this.#view, start, oldFg, oldBg, fg, bg);
    if (turnsOff(oldFg, fg) || turnsOff(oldBg, bg)) {
      end = this.#resetIfShorter(start, end, fg, bg);
    }
    bytes[end - 1] = FINAL_M;
    this.#length = end;
    const shape = (bg & UNDERLINE) >> UNDERLINE_SHIFT;
    // A sequence of its own, so that a terminal that lacks shapes keeps the plain underline.
    if (shape > 1 && this.styledUnderlines) this.text(`\x1b[4:${shape}m`);
  }

  /** Replaces the parameters from `start` to `end` with a reset and new ones. Returns their end. */
  #resetIfShorter(start: number, end: number, fg: number, bg: number): number {
    const bytes = this.#bytes;
    if (this.#underlineColor !== 0) return end;
    if (fg === 0 && bg === 0) return start + 1;
    const resetEnd = putChange(this.#view, putParameter(this.#view, end, 0), 0, 0, fg, bg);
    if (resetEnd - end >= end - start) return end;
    for (let from = end; from < resetEnd; from++) bytes[start++] = bytes[from];
    return start;
  }

  /** Changes to a pen's underline colour and link. */
  extra(extra: Extra | undefined): void {
    const isColored = this.styledUnderlines && this.depth >= 8;
    const color = isColored ? downgrade(extra?.underlineColor ?? 0, this.depth) : 0;
    if (color !== this.#underlineColor) this.text(underlineColorSequence(color));
    this.#underlineColor = color;
    const link = this.links ? extra?.link ?? "" : "";
    if (link !== this.#link) this.text(`\x1b]8;;${link.replace(/[^!-~]+/g, percent)}\x1b\\`);
    this.#link = link;
  }

  /** Returns to the default style. */
  plain(): void {
    if (this.hasExtra) this.extra(undefined);
    this.style(0, 0);
  }
}

/** An encoder's output, as it would have been without `styledUnderlines`. */
export function withoutStyledUnderlines(encoded: string): string {
  return encoded.replace(/\x1b\[(4:\d|58:[\d:]+|59)m/g, "");
}

/** An encoder's output, as it would have been without `links`. */
export function withoutLinks(encoded: string): string {
  return encoded.replace(/\x1b\]8;;[!-~]*\x1b\\/g, "");
}

function underlineColorSequence(code: number): string {
  if (code === 0) return "\x1b[59m";
  if (code & RGB) return `\x1b[58:2::${code >> 16 & 255}:${code >> 8 & 255}:${code & 255}m`;
  return `\x1b[58:5:${code & 255}m`;
}

function percent(text: string): string {
  return encodeURIComponent(text.toWellFormed());
}

function turnsOff(old: number, word: number): boolean {
  const losesAttribute = (old & ~word & ~COLOR) !== 0;
  return losesAttribute || ((word & COLOR) === 0 && (old & COLOR) !== 0);
}

function putUtf8(bytes: Uint8Array, at: number, code: number): number {
  if (code < 0x800) bytes[at++] = 0xc0 | code >> 6;
  else {
    if (code < 0x10000) bytes[at++] = 0xe0 | code >> 12;
    else {
      bytes[at++] = 0xf0 | code >> 18;
      bytes[at++] = 0x80 | code >> 12 & 63;
    }
    bytes[at++] = 0x80 | code >> 6 & 63;
  }
  bytes[at++] = 0x80 | code & 63;
  return at;
}

/** Each number below 256 and its semicolon, as the bytes of one little-endian word. */
const PARAMETERS = new Int32Array(256);
for (let value = 0; value < 256; value++) {
  let word = SEMICOLON;
  let rest = value;
  do {
    word = word << 8 | (ZERO + rest % 10);
    rest = Math.floor(rest / 10);
  } while (rest > 0);
  PARAMETERS[value] = word;
}

/** Writes a number below 256 and a semicolon. Like each `put`, returns the next position. */
function putParameter(view: DataView, at: number, value: number): number {
  const word = PARAMETERS[value];
  view.setInt32(at, word, true);
  return at + ((39 - Math.clz32(word)) >> 3); // the word's length in bytes, with no branch
}

/** The same, for any number. */
function putNumber(view: DataView, at: number, value: number): number {
  if (value < 256) return putParameter(view, at, value);
  return putParameter(view, putNumber(view, at, value / 10 | 0) - 1, value % 10);
}

function putChange(
  view: DataView,
  at: number,
  oldFg: number,
  oldBg: number,
  fg: number,
  bg: number,
): number {
  if (((oldFg ^ fg) | (oldBg ^ bg)) & ~COLOR) {
    at = putAttributes(view, at, oldFg, oldBg, fg, bg);
  }
  if ((oldFg ^ fg) & COLOR) at = putColor(view, at, 30, fg & COLOR);
  if ((oldBg ^ bg) & COLOR) at = putColor(view, at, 40, bg & COLOR);
  return at;
}

/** The most bytes that {@linkcode putColoredChar} writes. */
export const MAX_COLORED_CHAR = 40;

/** Writes a change of background, and of foreground unless that is 0, and then a code point. */
export function putColoredChar(
  view: DataView,
  bytes: Uint8Array,
  at: number,
  fg: number,
  bg: number,
  code: number,
): number {
  bytes[at] = ESC;
  bytes[at + 1] = BRACKET;
  at += 2;
  if (fg !== 0) at = putColor(view, at, 30, fg);
  at = putColor(view, at, 40, bg);
  bytes[at - 1] = FINAL_M;
  if (code >= 0x80) return putUtf8(bytes, at, code);
  bytes[at] = code;
  return at + 1;
}

function putAttributes(
  view: DataView,
  at: number,
  oldFg: number,
  oldBg: number,
  fg: number,
  bg: number,
): number {
  if (oldFg & ~fg & WEIGHT) {
    at = putParameter(view, at, 22);
    oldFg &= ~WEIGHT;
  }
  const inFg = oldFg ^ fg;
  const inBg = oldBg ^ bg;
  if (inFg & BOLD) at = putParameter(view, at, 1);
  if (inFg & DIM) at = putParameter(view, at, 2);
  if (inFg & ITALIC) at = putParameter(view, at, fg & ITALIC ? 3 : 23);
  if (inBg & UNDERLINE) at = putParameter(view, at, bg & UNDERLINE ? 4 : 24);
  if (inFg & BLINK) at = putParameter(view, at, fg & BLINK ? 5 : 25);
  if (inBg & REVERSE) at = putParameter(view, at, bg & REVERSE ? 7 : 27);
  if (inFg & CONCEAL) at = putParameter(view, at, fg & CONCEAL ? 8 : 28);
  if (inBg & STRIKE) at = putParameter(view, at, bg & STRIKE ? 9 : 29);
  if (inBg & OVERLINE) at = putParameter(view, at, bg & OVERLINE ? 53 : 55);
  return at;
}

/** `base` is 30 for the foreground and 40 for the background. */
function putColor(view: DataView, at: number, base: number, code: number): number {
  const index = code & 255;
  if (code === 0) return putParameter(view, at, base + 9);
  if (!(code & RGB) && index < 16) {
    return putParameter(view, at, base + (index < 8 ? index : index + 52));
  }
  view.setInt32(at, PARAMETERS[base + 8], true);
  view.setInt32(at + 3, PARAMETERS[code & RGB ? 2 : 5], true);
  at += 5;
  if (code & RGB) {
    at = putParameter(view, at, code >> 16 & 255);
    at = putParameter(view, at, code >> 8 & 255);
  }
  return putParameter(view, at, index);
}
