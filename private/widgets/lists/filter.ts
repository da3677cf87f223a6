// Finding typed text in rows, and marking where it was found.

import type { Style } from "../../ansi/style.ts";
import { cutter, plainText, type Span, styled, type StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";

/** Text in one letter case. Its indices stay, which `toLowerCase` alone breaks for a dotted I. */
export function foldCase(text: string): string {
  const lower = text.toLowerCase();
  if (lower.length === text.length && !lower.includes("ς")) return lower;
  return text.replaceAll("İ", "i").toLowerCase().replaceAll("ς", "σ");
}

/** Looks for a text in any letter case, whether its accents are composed or not. */
export class Filter {
  readonly text: string;
  readonly #spellings: readonly string[];

  constructor(text: string) {
    this.text = text;
    const spellings = [text, text.normalize("NFC"), text.normalize("NFD")].map(foldCase);
    this.#spellings = [...new Set(spellings)];
  }

  /** Whether it occurs in a text that has been through {@linkcode foldCase}. */
  matches(folded: string): boolean {
    for (const spelling of this.#spellings) {
      if (folded.includes(spelling)) return true;
    }
    return false;
  }

  /** Whether all that it matches is matched by `other` too. */
  narrows(other: Filter): boolean {
    return this.#spellings.every((spelling) => other.matches(spelling));
  }

  /** Where it occurs, as the start and end of each match in code units. */
  ranges(text: string): [number, number][] {
    if (this.text === "") return [];
    const folded = foldCase(text);
    const spelling = this.#spellings.find((candidate) => folded.includes(candidate));
    if (spelling === undefined) return [];
    const ranges: [number, number][] = [];
    let start = folded.indexOf(spelling);
    while (start >= 0) {
      ranges.push([start, start + spelling.length]);
      start = folded.indexOf(spelling, start + spelling.length);
    }
    return ranges;
  }

  /** The text with its matches marked; the text itself if it has none. */
  mark(text: StyledText, theme: Theme): StyledText {
    if (this.text === "") return text;
    return markRanges(text, this.ranges(plainText(text)), { ...theme.accent, underline: true });
  }
}

/** The filter that lets everything through. */
export const NO_FILTER: Filter = new Filter("");

/** Lays a style under parts of a text. */
export function markRanges(
  text: StyledText,
  ranges: readonly (readonly [number, number])[],
  style: Style,
): StyledText {
  if (ranges.length === 0) return text;
  const cut = cutter(text);
  const parts: Span[][] = [];
  let done = 0;
  for (const [start, end] of ranges) {
    parts.push(cut(done, start), styled(cut(start, end), style));
    done = end;
  }
  parts.push(cut(done, Infinity));
  return parts.flat();
}
