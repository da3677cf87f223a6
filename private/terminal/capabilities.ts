// What a terminal can do, and what the environment says of that where it is readable.

import type { ColorDepth } from "../ansi/color.ts";
import { invalid } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import { environment, isWindows } from "../platform.ts";
import { isUtf8Locale } from "./locale.ts";

/**
 * What a terminal can do. An optional field is absent unless the terminal is known to have the
 * feature. Later versions may add such fields.
 */
export interface Capabilities {
  /** The terminal's own name and version, else `TERM`, else `""`. */
  readonly name: string;
  /** Bits of colour. 8 where nothing says otherwise. */
  readonly colorDepth: ColorDepth;
  /** The default background as `#rrggbb`, if the terminal told it. */
  readonly background: `#${string}` | undefined;
  /** Whether it understands escape sequences. False for `TERM=dumb`, which is sent none. */
  readonly sequences: boolean;
  /** Whether borders and symbols may go beyond ASCII. False in a locale that is not UTF-8. */
  readonly unicode: boolean;
  /** Whether it can show a frame all at once (mode 2026). */
  readonly synchronizedOutput: boolean;
  /** Whether it lays text out by grapheme cluster (mode 2027). */
  readonly graphemeClusters: boolean;
  /** Whether it reports resizes among its input (mode 2048). */
  readonly inBandResize: boolean;
  /** Whether it has the kitty keyboard protocol. */
  readonly kittyKeyboard: boolean;
  /** Whether erasing fills cells with the current background colour. */
  readonly colorErase: boolean;
  /** Whether underlines can have a shape and a colour. Elsewhere they are drawn plain. */
  readonly styledUnderlines?: boolean;
  /** Whether it shows images by the kitty graphics protocol. */
  readonly kittyGraphics?: boolean;
  /** Whether it shows sixel images. */
  readonly sixel?: boolean;
  /** How many colours a sixel image can have. */
  readonly sixelColors?: number;
  /** The size of a cell in pixels, as it was when the terminal was asked. */
  readonly cellSize?: Size;
  /** Whether it can report changes between its dark and light colours (mode 2031). */
  readonly colorSchemeReports?: boolean;
  /** Whether entries of its palette can be redefined. */
  readonly canChangeColors?: boolean;
  /** The sequence by which it shows a desktop notification. */
  readonly notifications?: false | "osc9" | "osc99" | "osc777";
  /** Whether it shows progress in its tab or on the task bar (OSC 9;4). */
  readonly tabProgress?: boolean;
}

/** What is assumed of a terminal that nothing is known about. */
export const ASSUMED: Capabilities = {
  name: "",
  colorDepth: 8,
  background: undefined,
  sequences: true,
  unicode: true,
  synchronizedOutput: false,
  graphemeClusters: false,
  inBandResize: false,
  kittyKeyboard: false,
  colorErase: false,
};

/** The depth that `FORCE_COLOR` or `NO_COLOR` demands. The first wins, as in Node. */
export function demandedDepth(): ColorDepth | undefined {
  const force = environment("FORCE_COLOR");
  if (!force) return environment("NO_COLOR") ? 1 : undefined;
  if (force === "0" || force === "false") return 1;
  if (force === "3") return 24;
  return force === "2" ? 8 : 4;
}

function depthOfTerm(name: string): ColorDepth {
  if (/^(dumb|vt\d+)$/.test(name)) return 1;
  if (name.includes("-direct")) return 24;
  return /^(linux|ansi|cons25|screen|rxvt|.*-(16)?color)$/.test(name) ? 4 : 8;
}

/** What a value of `TERM` says. */
export function fromTermName(name: string): Capabilities {
  const isDumb = name === "dumb";
  const hasStyledUnderlines = /kitty|ghostty|wezterm|^(foot|alacritty|contour|tmux)/.test(name);
  return {
    ...ASSUMED,
    name,
    colorDepth: depthOfTerm(name),
    sequences: !isDumb,
    unicode: !isDumb,
    colorErase: /^(xterm|linux|tmux|rxvt|foot|alacritty|putty)/.test(name),
    ...(hasStyledUnderlines && { styledUnderlines: true }),
  };
}

/** What the environment says of the process's own terminal. */
export function fromEnvironment(): Capabilities {
  const named = fromTermName(environment("TERM") ?? "");
  const locale = environment("LC_ALL") || environment("LC_CTYPE") || environment("LANG");
  const hasRgb = isWindows() || /^(truecolor|24bit)$/.test(environment("COLORTERM") ?? "");
  // A multiplexer or an editor started from Windows Terminal inherits the variable.
  const isWindowsTerminal = Boolean(environment("WT_SESSION")) && !environment("TERM_PROGRAM") &&
    !/^(screen|tmux)/.test(named.name);
  return {
    ...named,
    colorDepth: hasRgb && named.colorDepth > 1 ? 24 : named.colorDepth,
    unicode: named.unicode && (!locale || isUtf8Locale(locale)),
    ...(isWindowsTerminal && { tabProgress: true }),
  };
}

/** The user's overrides, checked, and without the fields that are undefined. */
export function checkOverrides(overrides: Partial<Capabilities> = {}): Partial<Capabilities> {
  const { colorDepth = 8, cellSize } = overrides;
  if (![1, 4, 8, 24].includes(colorDepth)) invalid("colorDepth", colorDepth, "1, 4, 8 or 24");
  if (cellSize !== undefined) {
    for (const side of [cellSize?.width, cellSize?.height]) {
      if (!isCellSide(side)) invalid("cellSize", side, `whole pixels from 1 to ${MAX_CELL_SIDE}`);
    }
  }
  return Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
}

const MAX_CELL_SIDE = 512;

/** Whether a cell can be this many pixels wide or high. */
export function isCellSide(pixels: number): boolean {
  return Number.isInteger(pixels) && pixels >= 1 && pixels <= MAX_CELL_SIDE;
}
