// How things look: the one theme of widgets and prompts.

import { palette } from "../ansi/color.ts";
import { defineStyle, penOf, type Style } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import { type BorderLine, borderParts } from "../grid/border.ts";
import type { Capabilities } from "../terminal/capabilities.ts";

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

/** Throws now what drawing with these changes would throw later. */
export function checkTheme(changes: Partial<Theme> | undefined): void {
  for (const [name, value] of Object.entries(changes ?? {})) {
    if (value === undefined || !Object.hasOwn(UNICODE, name)) continue;
    if (name === "border") borderParts({ line: value as BorderLine });
    else if (typeof UNICODE[name as keyof Theme] !== "string") penOf(value as Style);
    else if (typeof value !== "string") invalid(`theme's ${name}`, value, "a string");
  }
}

/** The theme for a terminal, with the user's changes. */
export function themeFor(
  { unicode, colorDepth }: Pick<Capabilities, "unicode" | "colorDepth">,
  changes?: Partial<Theme>,
): Theme {
  checkTheme(changes);
  const theme = unicode ? UNICODE : ASCII;
  // Grey is surer than dim, which some terminals do not show on a light background.
  const muted = colorDepth < 8 ? DIM : theme.muted;
  return { ...theme, muted, ...changes };
}
