// Tells terminals apart, and knows what each can do that it cannot be asked about.

import type { Capabilities } from "./capabilities.ts";

/** Which terminal it is. */
export interface Identity {
  /** Its name in lower case, with no version: "tmux", "vte", "xterm". */
  readonly family: string;
  /** Its version's numbers, where they are known. */
  readonly version?: readonly number[];
}

/** Terminals by their model, the first of their secondary attributes. */
const MODELS: Record<number, string> = {
  41: "xterm",
  77: "mintty",
  82: "rxvt",
  83: "screen",
  84: "tmux",
  85: "rxvt",
};

/** Terminals that give the same secondary attributes in every version. */
const SIGNATURES: Record<string, string> = {
  "0;136;0": "putty",
  "0;276;0": "xterm.js",
  "1;95;0": "apple",
};

/** Identifies a terminal by its device attributes, for those that give no name. */
export function identify(
  primary: readonly number[],
  secondary: readonly number[],
): Identity | undefined {
  const [model, number, cartridge] = secondary;
  const family = MODELS[model] ?? SIGNATURES[secondary.join(";")];
  if (family) return { family };
  const isVte = (model === 61 || model === 65) && number >= 5000 && cartridge === 1;
  if (isVte) return { family: "vte", version: [number] };
  const isAlacritty = model === 0 && number >= 500 && cartridge === 1;
  if (isAlacritty) return { family: "alacritty", version: [number] };
  // Ghostty has mosh's secondary attributes, and more primary ones.
  if (primary.join() === "62" && secondary.join() === "1,10,0") return { family: "mosh" };
  // The Linux console, st, and JetBrains' terminal.
  if (primary.join() === "6") return { family: "vt102" };
  return undefined;
}

/** Identifies a terminal by the name that it gives, such as "kitty(0.26.5)" or "tmux 3.3a". */
export function identityOfName(name: string = ""): Identity | undefined {
  const parts = /^([a-z][\w.]*)\W*([\d.]*)/i.exec(name);
  if (!parts) return undefined;
  return { family: parts[1].toLowerCase(), version: parts[2].split(".").map(Number) };
}

const RGB = /^(tmux|kitty|wezterm|foot|ghostty|iterm2|konsole|vte|alacritty|mintty|contour)$/;

/** The first version of each terminal with a feature. VTE and Alacritty have a single number. */
type Since = Record<string, readonly number[]>;

const STYLED_UNDERLINES: Since = {
  alacritty: [1700],
  contour: [],
  foot: [1, 18],
  ghostty: [],
  iterm2: [3, 4],
  kitty: [],
  mintty: [],
  tmux: [],
  vte: [5200],
  wezterm: [],
  "xterm.js": [],
};

const TAB_PROGRESS: Since = { ghostty: [1, 2], iterm2: [3, 6, 6], kitty: [0, 39], vte: [8000] };

const NOTIFICATIONS: Record<string, Capabilities["notifications"]> = {
  foot: "osc777",
  ghostty: "osc9",
  iterm2: "osc9",
  kitty: "osc99",
  wezterm: "osc9",
};

/** Whether it is one of these terminals, in that version or a later one. */
export function isAtLeast({ family, version = [] }: Identity, since: Since): boolean {
  if (!Object.hasOwn(since, family)) return false;
  for (const [index, needed] of since[family].entries()) {
    const number = version[index] ?? 0;
    if (number !== needed) return number > needed;
  }
  return true;
}

/** What is known of a terminal from which one it is. */
export function featuresOf(identity: Identity | undefined): Partial<Capabilities> {
  if (!identity) return {};
  const { family, version } = identity;
  // Its windows inherit COLORTERM and may have any TERM, whatever it can do itself.
  if (family === "screen") return { colorDepth: 8, colorErase: false, styledUnderlines: false };
  // Others may borrow xterm.js's attributes, so only its name vouches for RGB.
  const hasRgb = RGB.test(family) || (family === "xterm.js" && version !== undefined);
  return {
    ...(hasRgb && { colorDepth: 24, colorErase: true }),
    ...(isAtLeast(identity, STYLED_UNDERLINES) && { styledUnderlines: true }),
    ...(isAtLeast(identity, TAB_PROGRESS) && { tabProgress: true }),
    ...(Object.hasOwn(NOTIFICATIONS, family) && { notifications: NOTIFICATIONS[family] }),
  };
}
