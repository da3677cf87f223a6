// How things look: the one theme of widgets and prompts.

import { palette } from "../ansi/color.ts";
import { defineStyle, penOf, type Style } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import { type BorderLine, borderParts } from "../grid/border.ts";
import type { Capabilities } from "../terminal/capabilities.ts";
import { textWidth } from "../text/measure.ts";
import { plainText, type Span, type StyledText } from "../text/styled.ts";

/** The styles and symbols of widgets and prompts. Later versions may add fields. */
export interface Theme {
  /** What has the focus, and answers. */
  readonly accent: Style;
  /** Hints, placeholders and what is disabled. */
  readonly muted: Style;
  /** The current row or button. */
  readonly selected: Style;
  /** Messages about what went wrong. */
  readonly error: Style;
  /** What is checked or done. */
  readonly success: Style;
  /** The lines of borders. */
  readonly border: BorderLine;
  /** Marks the current row. */
  readonly pointer: string;
  /** A ticked box. */
  readonly checked: string;
  /** An empty box. */
  readonly unchecked: string;
  /** Marks a finished task. */
  readonly done: string;
  /** Marks a failed task or answer. */
  readonly failed: string;
  /** Ends text that was cut. */
  readonly ellipsis: string;
  /** Stands for a character of a password. */
  readonly mask: string;
  /** The full part of a progress bar. */
  readonly filled: string;
  /** The empty part of a progress bar. */
  readonly empty: string;
  /** A scroll bar's thumb. */
  readonly thumb: string;
  /** A scroll bar's track. */
  readonly track: string;
  /** What shadows are made of. */
  readonly shade: string;
  /** Marks an ascending sort. */
  readonly ascending: string;
  /** Marks a descending sort. */
  readonly descending: string;
  /** A spinner's frames, one character each. */
  readonly spinner: string;
}

// Mid-tones, which can be read on black and on white. No meaning rests on colour alone.
const UNICODE: Theme = {
  accent: defineStyle({ fg: palette(32) }),
  muted: defineStyle({ fg: palette(244) }),
  // Not bold as well: PuTTY would brighten the text's colour, which is black here, to dark grey.
  selected: defineStyle({ fg: palette(32), reverse: true }),
  error: defineStyle({ fg: palette(167) }),
  success: defineStyle({ fg: palette(35) }),
  border: "single",
  pointer: "›",
  checked: "[x]",
  unchecked: "[ ]",
  done: "✓",
  failed: "✗",
  ellipsis: "…",
  mask: "•",
  filled: "█",
  empty: "░",
  thumb: "┃",
  track: "│",
  shade: "░",
  ascending: "▲",
  descending: "▼",
  spinner: "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏",
};

const ASCII: Theme = {
  ...UNICODE,
  border: "ascii",
  pointer: ">",
  done: "+",
  failed: "x",
  ellipsis: "...",
  mask: "*",
  filled: "#",
  empty: "-",
  thumb: "#",
  track: "|",
  shade: ":",
  ascending: "^",
  descending: "v",
  spinner: "-\\|/",
};

const DIM = defineStyle({ dim: true });

const NO_STYLE = defineStyle({});
/** The symbols that areas are filled with, which must take a cell. */
const FILLERS = ["thumb", "track", "shade"];

/**
 * Changes to a theme, as every widget can draw them: a field with no value is left out. Throws for
 * an unknown line, a bad style, and a symbol that is not text.
 */
export function checkTheme(changes: Partial<Theme> | undefined): Partial<Theme> {
  const given = Object.entries(changes ?? {})
    .filter(([, value]) => value !== undefined && value !== null);
  return Object.fromEntries(given.map(([name, value]) => [name, checkField(name, value)]));
}

function checkField(name: string, value: unknown): unknown {
  if (!Object.hasOwn(UNICODE, name)) return value;
  if (name === "border") {
    borderParts({ line: value as BorderLine });
    return value;
  }
  if (typeof UNICODE[name as keyof Theme] === "string") return checkSymbol(name, value);
  // Untyped programs pass such values, and have them drawn with no style.
  if (typeof value !== "object") return NO_STYLE;
  penOf(value as Style);
  return value;
}

function checkSymbol(name: string, value: unknown): string {
  const parts = [value].flat() as (string | Partial<Span> | null)[];
  const isText = parts.every((part) => typeof part === "string" || typeof part?.text === "string");
  if (!isText) invalid(`theme's ${name}`, value, "a string");
  const symbol = plainText(value as StyledText);
  return FILLERS.includes(name) && textWidth(symbol) === 0 ? " " : symbol;
}

/** The theme for a terminal, with the user's changes. */
export function themeFor(
  { unicode, colorDepth }: Pick<Capabilities, "unicode" | "colorDepth">,
  changes?: Partial<Theme>,
): Theme {
  const theme = unicode ? UNICODE : ASCII;
  // Grey is surer than dim, which some terminals do not show on a light background.
  const muted = colorDepth < 8 ? DIM : theme.muted;
  return { ...theme, muted, ...checkTheme(changes) };
}
