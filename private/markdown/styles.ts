// How Markdown and code look. The colours are mid-tones, which can be read on black and on white.

import { palette } from "../ansi/color.ts";
import { defineStyle, type Style } from "../ansi/style.ts";
import type { Capabilities } from "../terminal/capabilities.ts";
import type { Theme } from "../theme/theme.ts";

/** What a terminal and a theme allow. */
export interface Look {
  readonly accent: Style;
  readonly muted: Style;
  readonly success: Style;
  readonly checked: string;
  readonly unchecked: string;
  readonly marks: Marks;
  readonly hasColor: boolean;
  /** Whether there is bold, or any other style. */
  readonly hasStyles: boolean;
  readonly hasHyperlinks: boolean;
  /** Whether a hyperlink is sure to work, so that its target need not show. */
  readonly hidesTargets: boolean;
}

/** The characters that show structure. */
interface Marks {
  /** By the depth of the list. */
  readonly bullets: readonly string[];
  readonly bar: string;
  readonly line: string;
  readonly heavyLine: string;
  readonly cross: string;
}

const UNICODE: Marks = { bullets: ["•", "◦"], bar: "│", line: "─", heavyLine: "━", cross: "┼" };
const ASCII: Marks = { bullets: ["-"], bar: "|", line: "-", heavyLine: "=", cross: "+" };

/** Terminals that have no hyperlinks. */
const NO_HYPERLINKS = /^(XTerm\(|linux|screen|vt\d|ansi|cons25|rxvt|putty)/;

const looks = new WeakMap<Theme, { capabilities: Capabilities; look: Look }>();

/** The look for a terminal. It is the same object while the arguments are. */
export function lookFor(theme: Theme, capabilities: Capabilities): Look {
  const known = looks.get(theme);
  if (known?.capabilities === capabilities) return known.look;
  const look = makeLook(theme, capabilities);
  looks.set(theme, { capabilities, look });
  return look;
}

function makeLook(theme: Theme, capabilities: Capabilities): Look {
  const { accent, muted, success, checked, unchecked } = theme;
  const { sequences, colorDepth, name } = capabilities;
  const hasHyperlinks = sequences && !NO_HYPERLINKS.test(name);
  return {
    accent,
    muted,
    success,
    checked,
    unchecked,
    marks: theme.border === "ascii" ? ASCII : UNICODE,
    hasColor: sequences && colorDepth > 1,
    hasStyles: sequences,
    hasHyperlinks,
    // tmux drops them unless it has been told that the terminal outside has them.
    hidesTargets: hasHyperlinks && !name.startsWith("tmux"),
  };
}

const RED = defineStyle({ fg: palette(167) });
const ORANGE = defineStyle({ fg: palette(166) });
const GOLD = defineStyle({ fg: palette(136) });
const GREEN = defineStyle({ fg: palette(35) });
const TEAL = defineStyle({ fg: palette(31) });
const BLUE = defineStyle({ fg: palette(68) });
const PURPLE = defineStyle({ fg: palette(134) });
const COMMENT = defineStyle({ fg: palette(244), italic: true });

/** Code within a line of prose. */
export const CODE_SPAN: Style = RED;

/** The style of a heading of a level, from 1. */
export function headingStyle(level: number, look: Look): Style {
  if (level === 1) return { ...look.accent, bold: true, reverse: look.hasColor };
  if (level <= 3) return { ...look.accent, bold: true };
  return { bold: true, italic: level > 4 };
}

const TOKEN_STYLES = new Map<string, Style>(
  ([
    ["keyword modifier", PURPLE],
    ["string character quote regexp inserted", GREEN],
    ["comment", COMMENT],
    ["number atom bool null", ORANGE],
    ["type typeName className namespace qualifier attribute attributeName", GOLD],
    ["def variableName.definition variableName.function header heading", BLUE],
    ["builtin variableName.standard variableName.special meta", TEAL],
    ["property propertyName", TEAL],
    ["tag tagName deleted", RED],
  ] as const).flatMap(([kinds, style]) => kinds.split(" ").map((kind) => [kind, style])),
);

/** The style of a token. A kind may be several words, and a word may be refined after a dot. */
export function tokenStyle(kind: string | null): Style | undefined {
  if (!kind) return undefined;
  const exact = TOKEN_STYLES.get(kind);
  if (exact || !/[ .-]/.test(kind)) return exact;
  return kind.split(/[ .-]/).map((word) => TOKEN_STYLES.get(word)).find(Boolean);
}
