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
import { type Span, span, spansOf, type StyledText } from "./styled.ts";

/** A CSI, a control string, or any other escape sequence; each may be cut short. */
const SEQUENCE =
  /(?:\x1b\[|\x9b)([0-?]*)([ -/]*[@-~]?)|\x1b([\]PX^_][^\x07\x1b\x9c\n]*)(?:[\x07\x9c]|\x1b\\)?|\x1b[ -/]*[0-~]?/g;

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

  /** Reads a piece that no sequence straddles, such as a line. */
  read(text: string): Span[] {
    const spans: Span[] = [];
    let start = 0;
    const take = (end: number): void => {
      if (end === start) return;
      const same = spans.length > 0 && spans.at(-1)!.style === this.#style;
      spans.push(span((same ? spans.pop()!.text : "") + text.slice(start, end), this.#style));
    };
    for (const match of text.matchAll(SEQUENCE)) {
      take(match.index);
      start = match.index + match[0].length;
      if (match[2] === "m" && !/[<-?]/.test(match[1])) this.#select(match[1].split(";"));
      else if (match[3]?.startsWith("]8;")) {
        const link = match[3].replace(/^\]8;[^;]*;?/, "");
        this.#link = link.length > MAX_LINK ? "" : link;
      } else continue;
      const extra = { underlineColor: this.#underlineColor, link: this.#link };
      const style = styleOf(this.#fg, this.#bg, extra);
      this.#style = Object.keys(style).length > 0 ? style : undefined;
    }
    take(text.length);
    return spans;
  }

  #select(parameters: string[]): void {
    for (let index = 0; index < parameters.length; index++) {
      const [code, ...parts] = parameters[index].split(":").map(Number);
      if (code === 38 || code === 48 || code === 58) {
        if (parts.length === 0) {
          const count = parameters[index + 1] === "2" ? 4 : 2;
          parts.push(...parameters.slice(index + 1, index + 1 + count).map(Number));
          index += count;
        }
        this.#setColor(code, extendedColor(parts));
      } else if (code === 0) this.#fg = this.#bg = this.#underlineColor = 0;
      else if (code === 4) {
        const shape = parts[0] < UNDERLINES.length ? parts[0] : 1;
        this.#bg = this.#bg & ~UNDERLINE | shape << UNDERLINE_SHIFT;
      } else if (code === 59) this.#underlineColor = 0;
      else if (code in FG_CODES) this.#fg = this.#fg & ~FG_CODES[code][0] | FG_CODES[code][1];
      else if (code in BG_CODES) this.#bg = this.#bg & ~BG_CODES[code][0] | BG_CODES[code][1];
      else if (code % 10 < 8 && [3, 4, 9, 10].includes(Math.floor(code / 10))) {
        this.#setColor(code % 60 < 40 ? 38 : 48, INDEXED | code % 10 + (code >= 90 ? 8 : 0));
      }
    }
  }

  #setColor(target: number, color: number | undefined): void {
    if (color === undefined) return;
    if (target === 38) this.#fg = this.#fg & ~COLOR | color;
    else if (target === 48) this.#bg = this.#bg & ~COLOR | color;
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
 */
export function fromAnsi(colored: string): Span[] {
  return new AnsiReader().read(colored);
}

/** Every control character but tab, LF, and the CR of CRLF. */
const UNSAFE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

let encoder: Encoder | undefined;

/** Encodes text, ending in the default style. With no `depth` there are no sequences at all. */
export function ansiString(text: StyledText, style?: Style, depth?: ColorDepth): string {
  const out = encoder ??= new Encoder(), base = penOf(style), pen = new Pen();
  out.begin(depth ?? 1);
  for (const part of spansOf(text)) {
    pen.merge(base, penOf(part.style, pen));
    if (depth !== undefined && part.text !== "") {
      out.style(pen.fg, pen.bg);
      out.extra(pen.extra);
    }
    out.text(replaceControls(part.text, UNSAFE));
  }
  out.plain();
  return out.toString();
}

/** The sequence that sets the window's title. Control characters show as stand-ins. */
export function setTitle(title: string): string {
  return `\x1b]2;${replaceControls(title)}\x1b\\`;
}
