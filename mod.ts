/**
 * ts-terminal: colours, keys, windows, widgets and prompts. This module re-exports the others.
 *
 * ```ts no-run
 * import { Screen, Terminal } from "./mod.ts";
 *
 * await using terminal = await Terminal.open({ fullscreen: true });
 * const screen = new Screen(terminal);
 * screen.print(2, 1, "Hello, 世界", { fg: "green", bold: true });
 * screen.refresh();
 * await terminal.readKey();
 * ```
 *
 * @module
 */

import "./private/preload.ts";

export * from "./base.ts";
export * from "./input.ts";
export * from "./prompt.ts";
export * from "./version.ts";
export * from "./window.ts";
