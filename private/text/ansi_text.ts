// Between styled text and strings with escape sequences.

import { COLOR, type ColorDepth, INDEXED, RGB } from "../ansi/color.ts";
import { Encoder } from "../ansi/encoder.ts";
import {
  BLINK,
  BOLD,
  CONCEAL,
  DIM,
  ITALIC,
  MAX_LINK,
  OVERLINE,
  Pen,
  penOf,
  REVERSE,
  STRIKE,
  type Style,
  styleOf,
  UNDERLINE,
  UNDERLINE_SHIFT,
  UNDERLINES,
} from "../ansi/style.ts";
import { replaceControls } from "./graphemes.ts";
import { appendText, type Span, spansOf, type StyledText } from "./styled.ts";

const CSI = /(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~]?)/;
const CONTROL_STRING = /\x1b([\]PX^_][^\x07\x1b\x9c\n]*)(?:[\x07\x9c]|\x1b\\)?/;
const OTHER_ESCAPE = /\x1b[ -/]*[0-~]?/;

/**
 * Any escape sequence, which may be cut short. The groups are a CSI's parameters, the rest of the
 * CSI, and a control string without its terminator.
 */
export const SEQUENCE: RegExp = new RegExp(
  `${CSI.source}|${CONTROL_STRING.source}|${OTHER_ESCAPE.source}`,
  "g",
);

// The SGR codes that take a colour as their arguments.
const FOREGROUND = 38;
const BACKGROUND = 48;
const UNDERLINE_COLOR = 58;

/** SGR codes as the bits that each clears and sets: in the `fg` word, then in the `bg` word. */
const FG_CODES: Record<number, [number, number]> = {
  1: [0, BOLD],
  2: [0, DIM],
  3: [0, ITALIC],
  5: [0, BLINK],
  6: [0, BLINK],
  8: [0, CONCEAL],
  22: [BOLD | DIM, 0],
  23: [ITALIC, 0],
  25: [BLINK, 0],
  28: [CONCEAL, 0],
  39: [COLOR, 0],
};
const BG_CODES: Record<number, [number, number]> = {
  7: [0, REVERSE],
  9: [0, STRIKE],
  21: [UNDERLINE, 2 << UNDERLINE_SHIFT],
  24: [UNDERLINE, 0],
  27: [REVERSE, 0],
  29: [STRIKE, 0],
  49: [COLOR, 0],
  53: [0, OVERLINE],
  55: [OVERLINE, 0],
};

/** Reads coloured text piece by piece, carrying the style from each to the next. */
export class AnsiReader {
  #fg = 0;
  #bg = 0;
  #underlineColor = 0;
  #link = "";
  #style: Style | undefined;

  /** The style in force; undefined for the default one. */
  get style(): Style | undefined {
    return this.#style;
  }

  /** Reads a piece that no sequence straddles, such as a line. */
  read(text: string): Span[] {
    const spans: Span[] = [];
    let start = 0;
    for (const match of text.matchAll(SEQUENCE)) {
      appendText(spans, text.slice(start, match.index), this.#style);
      start = match.index + match[0].length;
      this.apply(match);
    }
    appendText(spans, text.slice(start), this.#style);
    return spans;
  }

  /** Takes on the style or link that a match of {@linkcode SEQUENCE} sets, if it sets one. */
  apply(match: RegExpMatchArray): void {
    const [, parameters, command, controlString] = match;
    if (command === "m" && !/[<-?]/.test(parameters)) {
      this.#select(parameters.split(";"));
    } else if (controlString?.startsWith("]8;")) {
      const link = controlString.replace(/^\]8;[^;]*;?/, "");
      this.#link = link.length > MAX_LINK ? "" : link;
    } else {
      return;
    }
    const extra = { underlineColor: this.#underlineColor, link: this.#link };
    const style = styleOf(this.#fg, this.#bg, extra);
    this.#style = Object.keys(style).length > 0 ? style : undefined;
  }

  #select(parameters: string[]): void {
    for (let index = 0; index < parameters.length; index++) {
      const [code, ...parts] = parameters[index].split(":").map(Number);
      if (code !== FOREGROUND && code !== BACKGROUND && code !== UNDERLINE_COLOR) {
        this.#selectOne(code, parts[0]);
        continue;
      }
      if (parts.length === 0) {
        // The older form, with semicolons: 2 and three channels, or 5 and an index.
        const count = parameters[index + 1] === "2" ? 4 : 2;
        parts.push(...parameters.slice(index + 1, index + 1 + count).map(Number));
        index += count;
      }
      this.#setColor(code, extendedColor(parts));
    }
  }

  #selectOne(code: number, variant: number = 1): void {
    if (code === 0) {
      this.#fg = 0;
      this.#bg = 0;
      this.#underlineColor = 0;
    } else if (code === 4) {
      const shape = variant < UNDERLINES.length ? variant : 1;
      this.#bg = (this.#bg & ~UNDERLINE) | (shape << UNDERLINE_SHIFT);
    } else if (code === 59) {
      this.#underlineColor = 0;
    } else if (code in FG_CODES) {
      const [cleared, set] = FG_CODES[code];
      this.#fg = (this.#fg & ~cleared) | set;
    } else if (code in BG_CODES) {
      const [cleared, set] = BG_CODES[code];
      this.#bg = (this.#bg & ~cleared) | set;
    } else {
      this.#selectNamedColor(code);
    }
  }

  #selectNamedColor(code: number): void {
    const index = code % 10;
    if (index > 7) return;
    switch (code - index) {
      case 30:
        return this.#setColor(FOREGROUND, INDEXED | index);
      case 40:
        return this.#setColor(BACKGROUND, INDEXED | index);
      case 90:
        return this.#setColor(FOREGROUND, INDEXED | (index + 8));
      case 100:
        return this.#setColor(BACKGROUND, INDEXED | (index + 8));
    }
  }

  #setColor(target: number, color: number | undefined): void {
    if (color === undefined) return;
    if (target === FOREGROUND) this.#fg = (this.#fg & ~COLOR) | color;
    else if (target === BACKGROUND) this.#bg = (this.#bg & ~COLOR) | color;
    else this.#underlineColor = color;
  }
}

function extendedColor([kind, ...values]: number[]): number | undefined {
  if (values.some((value) => value > 255)) return undefined;
  if (kind === 5 && values.length > 0) return INDEXED | values[0];
  if (kind !== 2 || values.length < 3) return undefined;
  const [red, green, blue] = values.length > 3 ? values.slice(1) : values; // after a colour space
  return RGB | red << 16 | green << 8 | blue;
}

/**
 * Turns coloured output, such as that of `@std/fmt/colors` or `ls --color`, into styled text.
 * Colours, attributes and links are kept; every other sequence is dropped.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { fromAnsi, span } from "./mod.ts";
 *
 * assertEquals(fromAnsi("\x1b[31mfailed\x1b[0m: 2"), [span("failed", { fg: "red" }), span(": 2")]);
 * ```
 */
export function fromAnsi(colored: string): Span[] {
  return new AnsiReader().read(colored);
}

/** Every control character but tab, LF, and the CR of CRLF. */
const UNSAFE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

let encoder: Encoder | undefined;

/** Encodes text, ending in the default style. With no `depth` there are no sequences at all. */
export function ansiString(text: StyledText, style?: Style, depth?: ColorDepth): string {
  encoder ??= new Encoder();
  const base = penOf(style);
  const pen = new Pen();
  encoder.begin(depth ?? 1);
  for (const part of spansOf(text)) {
    pen.merge(base, penOf(part.style, pen));
    if (depth !== undefined && part.text !== "") {
      encoder.style(pen.fg, pen.bg);
      encoder.extra(pen.extra);
    }
    encoder.text(replaceControls(part.text, UNSAFE));
  }
  encoder.plain();
  return encoder.toString();
}

/** The sequence that sets the window's title. Control characters show as stand-ins. */
export function setTitle(title: string): string {
  return `\x1b]2;${replaceControls(title)}\x1b\\`;
}
