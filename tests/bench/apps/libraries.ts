/** The command that runs a scene in each library. */

import { BUN, isInstalled, pathOf } from "../libraries.ts";
import { SCENE_NAMES, type SceneName } from "./scenes.ts";

export interface AppLibrary {
  name: string;
  /** Those that it has the widgets for. */
  scenes: readonly SceneName[];
  /** The scene's name is added to it. */
  command: readonly string[];
}

/** Runs a program of ours, with no permissions. */
export function ownCommand(path: string): string[] {
  return [Deno.execPath(), "run", "--quiet", "--no-config", "--no-prompt", pathOf(path)];
}

/** Runs a program under Deno, with the packages in `peers/`. */
export function peerCommand(path: string): string[] {
  return [Deno.execPath(), "run", "--quiet", "-A", "--node-modules-dir=manual", pathOf(path)];
}

export const OURS: AppLibrary = {
  name: "ts-terminal",
  scenes: SCENE_NAMES,
  command: ownCommand("apps/ours.ts"),
};

export const OPENTUI: AppLibrary = {
  name: "OpenTUI",
  scenes: SCENE_NAMES,
  command: [BUN, "--no-install", pathOf("peers/opentui_apps.js")],
};

export const PI_TUI: AppLibrary = {
  name: "pi-tui",
  scenes: SCENE_NAMES,
  command: peerCommand("peers/pi_tui_apps.js"),
};

export const INK: AppLibrary = {
  name: "Ink",
  scenes: ["dashboard", "relayout"],
  command: peerCommand("peers/ink_apps.js"),
};

/** Whether the peers can run. If not, it says what to do about that. */
export async function hasPeers(): Promise<boolean> {
  const packages = ["@opentui/core", "@earendil-works/pi-tui", "ink", "@clack/prompts", "bun"];
  const found = await Promise.all(packages.map(isInstalled));
  if (found.every(Boolean)) return true;
  console.log("The peers are left out: run `npm install` in tests/bench/peers.\n");
  return false;
}
