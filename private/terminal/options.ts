// How a terminal can be opened, and the sequences that each option stands for.

import { invalid, within } from "../common/arguments.ts";
import { checkSize, type Size } from "../common/geometry.ts";
import { type Capabilities, checkOverrides } from "./capabilities.ts";
import type { TerminalInput, TerminalOutput } from "./streams.ts";

/** Options of {@linkcode Terminal.open}. */
export interface TerminalOptions {
  /** Use the alternate screen, so that what was there comes back on closing. Default false. */
  fullscreen?: boolean;
  /** Get keys as they are pressed, with no echo. Default true; false leaves input line by line. */
  raw?: boolean;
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
  /**
   * `"enhanced"` tells apart keys such as Shift+Enter and Ctrl+I, where the terminal can;
   * `"releases"` adds repeats and releases. Default `"basic"`, or `"enhanced"` with
   * `signalKeys: false`.
   */
  keyboard?: "basic" | "enhanced" | "releases";
  /** Milliseconds after which a lone ESC is the Escape key. Default 50. */
  escapeDelay?: number;
  /** Where keys come from. Default stdin. A custom stream counts as a terminal. */
  input?: TerminalInput;
  /** Where drawing goes. Default stdout. */
  output?: TerminalOutput;
  /** The size, for custom streams. Default 80x24. Change it with `resize()`. */
  size?: Size;
  /** Ask the terminal what it can do, waiting 100 ms at most. Default true. */
  probe?: boolean;
  /** Overrides what was found out. */
  capabilities?: Partial<Capabilities>;
}

/** The options, checked and with their defaults. */
export type Settings = Required<Omit<TerminalOptions, "input" | "output" | "size">> & {
  size?: Size;
};

const KEYBOARDS = ["basic", "enhanced", "releases"];

/** Checks the options and fills in their defaults. */
export function settingsOf(options: TerminalOptions): Settings {
  const { signalKeys = true, keyboard = signalKeys ? "basic" : "enhanced" } = options;
  if (!KEYBOARDS.includes(keyboard)) invalid("keyboard", keyboard, KEYBOARDS.join(", "));
  return {
    fullscreen: options.fullscreen ?? false,
    raw: options.raw ?? true,
    signalKeys,
    handleSignals: options.handleSignals ?? true,
    mouse: options.mouse ?? false,
    focus: options.focus ?? false,
    keyboard,
    escapeDelay: within("escapeDelay", options.escapeDelay ?? 50, 0, 60_000),
    size: options.size && checkSize(options.size),
    probe: options.probe ?? true,
    capabilities: checkOverrides(options.capabilities),
  };
}

/** kitty's flags: tell keys apart and report shifted ones; or that, and every event with its text. */
const KITTY_ENHANCED = 5, KITTY_RELEASES = 31;

/** The sequences that these settings want on this terminal. `setByUser` lists modes to leave alone. */
export function modesFor(
  settings: Settings,
  can: Capabilities,
  setByUser: ReadonlySet<number>,
): string[] {
  if (!can.sequences) return [];
  const { raw, mouse, keyboard } = settings;
  const modes = [
    settings.fullscreen && 1049, // first, since each screen has its own keyboard flags
    can.graphemeClusters && 2027,
    raw && 2004,
    raw && mouse && (mouse === "motion" ? 1003 : 1002),
    raw && mouse && 1006,
    raw && settings.focus && 1004,
    raw && can.inBandResize && 2048,
  ].filter((mode) => mode && !setByUser.has(mode)).map((mode) => `\x1b[?${mode}h`);
  if (!raw || keyboard === "basic") return modes;
  const flags = keyboard === "releases" ? KITTY_RELEASES : KITTY_ENHANCED;
  return [...modes, can.kittyKeyboard ? `\x1b[>${flags}u` : "\x1b[>4;2m"];
}
