// Styled text as a string with escape sequences.

import type { ColorDepth } from "../ansi/color.ts";
import { Encoder } from "../ansi/encoder.ts";
import { Pen, penOf, type Style } from "../ansi/style.ts";
import { defuse } from "./graphemes.ts";
import { spansOf, type StyledText } from "./styled.ts";

/** Every control character but tab, LF, and the CR of CRLF. */
const UNSAFE = /[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f]|\r(?!\n)/g;

let encoder: Encoder | undefined;

/** Encodes text, ending in the default style. With no `depth` there are no sequences at all. */
export function encodeText(text: StyledText, style?: Style, depth?: ColorDepth): string {
  const out = encoder ??= new Encoder(), base = penOf(style), pen = new Pen();
  out.begin(depth ?? 1);
  for (const part of spansOf(text)) {
    pen.merge(base, penOf(part.style, pen));
    if (depth !== undefined && part.text !== "") {
      out.style(pen.fg, pen.bg);
      out.extra(pen.extra);
    }
    out.text(defuse(part.text, UNSAFE));
  }
  out.plain();
  return out.toString();
}

/** The sequence that sets the window's title. Control characters show as stand-ins. */
export function setTitle(title: string): string {
  return `\x1b]2;${defuse(title)}\x1b\\`;
}
