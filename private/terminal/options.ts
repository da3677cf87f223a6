// How a terminal can be opened, and the sequences that each option stands for.

import { invalid, within } from "../common/arguments.ts";
import { checkSize, type Size } from "../common/geometry.ts";
import { type Capabilities, checkOverrides } from "./capabilities.ts";
import type { NodeReadable, NodeWritable } from "./node_streams.ts";
import type { TerminalInput, TerminalOutput } from "./streams.ts";

/** Options of {@linkcode Terminal.open}. */
export interface TerminalOptions {
  /** Use the alternate screen, so that what was there comes back on closing. Default false. */
  fullscreen?: boolean;
  /** Get keys as they are pressed, with no echo. Default true; false leaves input line by line. */
  raw?: boolean;
  /** Whether cooked input shows as it is typed. Default true. Raw input never does. */
  echo?: boolean;
  /**
   * Ctrl+C interrupts and Ctrl+Z suspends. Default true; false makes them plain keys, as they
   * always are on custom streams.
   */
  signalKeys?: boolean;
  /** Restore the terminal on signals. Default true; false leaves signals to the program. */
  handleSignals?: boolean;
  /** Report clicks, drags and the wheel; with `"motion"`, every move too. Default false. */
  mouse?: boolean | "motion";
  /** Report the window gaining and losing the focus. Default false. */
  focus?: boolean;
  /** Report changes between dark and light, where the terminal can. Default false. */
  colorScheme?: boolean;
  /**
   * `"enhanced"` tells apart keys such as Shift+Enter and Ctrl+I, where the terminal can;
   * `"releases"` adds repeats and releases. Default `"basic"`, or `"enhanced"` with
   * `signalKeys: false`.
   */
  keyboard?: "basic" | "enhanced" | "releases";
  /** Milliseconds after which a lone ESC is the Escape key. Default 50. */
  escapeDelay?: number;
  /** Where keys come from. Default stdin. A custom stream counts as a terminal. */
  input?: TerminalInput | NodeReadable;
  /** Where drawing goes. Default stdout. */
  output?: TerminalOutput | NodeWritable;
  /** The size, for custom streams. Default 80x24. Change it with `resize()`. */
  size?: Size;
  /** The terminal's type, in place of `TERM`, such as an SSH client sends. */
  term?: string;
  /**
   * Keep what `console` prints from spoiling a screen: it goes above an inline one, and under a
   * full one waits until the terminal is given back. Default true.
   */
  captureConsole?: boolean;
  /** Ask the terminal what it can do, waiting 100 ms at most. Default true. */
  probe?: boolean;
  /** Overrides what was found out. */
  capabilities?: Partial<Capabilities>;
}

/** The options that {@linkcode Terminal.configure} can change. */
export type ConfigureOptions = Pick<
  TerminalOptions,
  "raw" | "echo" | "signalKeys" | "mouse" | "focus" | "colorScheme" | "keyboard" | "escapeDelay"
>;

/** The options, checked and with their defaults. */
export type Settings = Required<Omit<TerminalOptions, "input" | "output" | "size" | "term">> & {
  size?: Size;
  term?: string;
  /** It only draws, and leaves the input and the signals as they are. */
  passive: boolean;
};

const KEYBOARDS = ["basic", "enhanced", "releases"];

/** Checks the options and fills in their defaults. */
export function settingsOf(options: TerminalOptions): Settings {
  const { term } = options;
  const signalKeys = options.signalKeys ?? true;
  const keyboard = options.keyboard ?? (signalKeys ? "basic" : "enhanced");
  if (!KEYBOARDS.includes(keyboard)) invalid("keyboard", keyboard, KEYBOARDS.join(", "));
  if (term !== undefined && typeof term !== "string") invalid("term", term, 'a name, as "xterm"');
  return {
    fullscreen: options.fullscreen ?? false,
    raw: options.raw ?? true,
    echo: options.echo ?? true,
    signalKeys,
    handleSignals: options.handleSignals ?? true,
    mouse: options.mouse ?? false,
    focus: options.focus ?? false,
    colorScheme: options.colorScheme ?? false,
    keyboard,
    escapeDelay: within("escapeDelay", options.escapeDelay ?? 50, 0, 60_000),
    size: options.size && checkSize(options.size),
    term,
    captureConsole: options.captureConsole ?? true,
    probe: options.probe ?? true,
    capabilities: checkOverrides(options.capabilities),
    passive: false,
  };
}

/** The settings with these changes, checked. An option that is undefined stays as it is. */
export function changeSettings(settings: Settings, changes: ConfigureOptions): Settings {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  for (const [name] of given) {
    if (!CHANGEABLE.includes(name)) invalid("option", name, `one of ${CHANGEABLE.join(", ")}`);
  }
  return settingsOf({ ...settings, ...Object.fromEntries(given) });
}

const CHANGEABLE = [
  "raw",
  "echo",
  "signalKeys",
  "mouse",
  "focus",
  "colorScheme",
  "keyboard",
  "escapeDelay",
];

/** kitty's flags: tell keys apart, and report shifted ones. */
const KITTY_ENHANCED = 5;
/** Those, and every event with its text. */
const KITTY_RELEASES = 31;

/** DEC private modes. */
const MODE = {
  drags: 1002,
  moves: 1003,
  focus: 1004,
  sgrMouse: 1006,
  alternateScreen: 1049,
  paste: 2004,
  graphemeClusters: 2027,
  colorScheme: 2031,
  resize: 2048,
};

/** The sequences that these settings want on this terminal. `setByUser` lists modes to leave alone. */
export function modesFor(
  settings: Settings,
  can: Capabilities,
  setByUser: ReadonlySet<number>,
): string[] {
  if (!can.sequences) return [];
  const modes: number[] = [];
  // First, since each screen has its own keyboard flags.
  if (settings.fullscreen) modes.push(MODE.alternateScreen);
  if (can.graphemeClusters) modes.push(MODE.graphemeClusters);
  if (settings.raw) modes.push(...reportsFor(settings, can));
  const sequences = modes.filter((mode) => !setByUser.has(mode)).map((mode) => `\x1b[?${mode}h`);
  if (!settings.raw || settings.keyboard === "basic") return sequences;
  const flags = settings.keyboard === "releases" ? KITTY_RELEASES : KITTY_ENHANCED;
  return [...sequences, can.kittyKeyboard ? `\x1b[>${flags}u` : "\x1b[>4;2m"];
}

function reportsFor(settings: Settings, can: Capabilities): number[] {
  const modes = [MODE.paste];
  if (settings.mouse) {
    modes.push(settings.mouse === "motion" ? MODE.moves : MODE.drags, MODE.sgrMouse);
  }
  if (settings.focus) modes.push(MODE.focus);
  if (settings.colorScheme && can.colorSchemeReports) modes.push(MODE.colorScheme);
  if (can.inBandResize) modes.push(MODE.resize);
  return modes;
}
