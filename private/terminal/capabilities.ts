// What a terminal can do: from the environment where that is readable, and from its own replies.

import type { ColorDepth } from "../ansi/color.ts";
import { invalid } from "../common/arguments.ts";
import { environment, isWindows } from "../platform.ts";

/** What a terminal can do. Later versions may add fields. */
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
  if (force) {
    return force === "0" || force === "false" ? 1 : force === "3" ? 24 : force === "2" ? 8 : 4;
  }
  return environment("NO_COLOR") ? 1 : undefined;
}

/** What the environment says of the process's own terminal. */
export function fromEnvironment(): Capabilities {
  const name = environment("TERM") ?? "", dumb = name === "dumb";
  const locale = environment("LC_ALL") || environment("LC_CTYPE") || environment("LANG");
  const direct = /^(truecolor|24bit)$/.test(environment("COLORTERM") ?? "") || /-direct/.test(name);
  const few = /^(linux|ansi|cons25|screen|rxvt|.*-(16)?color)$/.test(name);
  return {
    ...ASSUMED,
    name,
    colorDepth: dumb || /^vt\d+$/.test(name) ? 1 : direct || isWindows() ? 24 : few ? 4 : 8,
    sequences: !dumb,
    unicode: !dumb && (!locale || /utf-?8/i.test(locale)),
    colorErase: /^(xterm|linux|tmux|rxvt|foot|alacritty|putty)/.test(name),
  };
}

/** The user's overrides, checked, and without the fields that are undefined. */
export function checkOverrides(overrides: Partial<Capabilities> = {}): Partial<Capabilities> {
  const { colorDepth = 8 } = overrides;
  if (![1, 4, 8, 24].includes(colorDepth)) invalid("colorDepth", colorDepth, "1, 4, 8 or 24");
  return Object.fromEntries(Object.entries(overrides).filter(([, value]) => value !== undefined));
}

/** Every question at once. DA1 comes last: all terminals answer it, and they answer in order. */
export const PROBE: string = [
  "\x1b7",
  "\x1b[?2026$p\x1b[?2027$p\x1b[?2048$p",
  "\x1b[?u", // the kitty keyboard
  "\x1b[>0q", // name and version
  "\x1b]11;?\x1b\\", // background
  "\x1bP+q524742\x1b\\", // terminfo's RGB
  "\x1b[48;2;1;2;3m\x1bP$qm\x1b\\\x1b[0m", // whether an RGB colour is kept
  "\x1b8\x1b[K", // erases what a terminal printed in place of understanding it
  "\x1b[c",
].join("");

/** The reply that ends the probe. */
export const PROBE_END = /^\[\?[\d;]*c$/;

/** Terminals that take RGB colours, but do not all say so when asked. */
const DIRECT = /^(tmux|kitty|wezterm|foot|ghostty|iterm2|konsole|vte|xterm\.js|mintty|contour)/i;

const MODES: Record<string, keyof Capabilities> = {
  2026: "synchronizedOutput",
  2027: "graphemeClusters",
  2048: "inBandResize",
};

/** What one reply says. */
export function fromReply(reply: string): Partial<Capabilities> {
  const [, mode, state] = /^\[\?(\d+);(\d)\$y$/.exec(reply) ?? [];
  if (mode in MODES) return { [MODES[mode]]: "123".includes(state) };
  if (/^\[\?\d*u$/.test(reply)) return { kittyKeyboard: true };
  if (/^P1\+r524742|^P[01]\$r.*48[:;]2[:;]+(\d+:)?1[:;]2[:;]3/.test(reply)) {
    return { colorDepth: 24 };
  }
  const name = /^P>\|([ -~]+)$/.exec(reply)?.[1];
  if (name) return { name, colorErase: true, ...DIRECT.test(name) && { colorDepth: 24 } };
  const parts = /^\]11;rgba?:([\da-f]+)\/([\da-f]+)\/([\da-f]+)/i.exec(reply)?.slice(1);
  return parts
    ? { background: `#${parts.map((part) => (part + part).slice(0, 2)).join("").toLowerCase()}` }
    : {};
}
