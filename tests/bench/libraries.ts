/** Finds, builds and starts the runner of each library. */

import { fileURLToPath } from "node:url";
import { ncursesInput } from "./peers/ncurses_input.ts";
import type { Report } from "./protocol.ts";
import { buildScene } from "./scenes.ts";

export interface Library {
  name: string;
  /** Draws a scene in a new process, whose stdout is the regular file `output`. */
  run(scene: string, output: string): Promise<Report>;
}

/** A peer that cannot run here, and what to do about it. */
export interface MissingPeer {
  name: string;
  advice: string;
}

/** The same terminal for everyone, whatever the benchmark itself runs in. */
const ENVIRONMENT = { TERM: "xterm-256color", COLORTERM: "truecolor", LANG: "C.UTF-8" };

/** The path of a file in the benchmarks' folder. */
export function pathOf(relative: string): string {
  return fileURLToPath(new URL(relative, import.meta.url));
}

export const BUN: string = pathOf("peers/node_modules/.bin/bun");

/** Whether `npm install` has put a package in `peers/`. */
export async function isInstalled(name: string): Promise<boolean> {
  return await Deno.stat(pathOf(`peers/node_modules/${name}`)).then(() => true, () => false);
}

async function succeeds(command: string, ...args: string[]): Promise<boolean> {
  try {
    return (await new Deno.Command(command, { args }).output()).success;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}

async function start(command: string[], output: string, input = "/dev/null"): Promise<Report> {
  // Deno.Command cannot point a child's stdout at a file; a shell can.
  const { success, stderr } = await new Deno.Command("/bin/sh", {
    args: ["-c", 'exec "$@" <"$INPUT" >"$OUTPUT"', "sh", ...command],
    clearEnv: true,
    env: { ...ENVIRONMENT, INPUT: input, OUTPUT: output },
  }).output();
  const text = new TextDecoder().decode(stderr);
  const report = text.split("\n").find((line) => line.startsWith("{"));
  if (!success || !report) throw new Error(`Cannot run ${command.join(" ")}:\n${text}`);
  return JSON.parse(report);
}

export const ours: Library = {
  name: "ts-terminal",
  run: (scene, output) =>
    start([Deno.execPath(), "run", "--no-config", "--no-prompt", pathOf("ours.ts"), scene], output),
};

/** Compiles the ncurses runner into `folder`. */
export async function findNcurses(folder: string): Promise<Library | MissingPeer> {
  const name = "ncurses";
  const program = `${folder}/ncurses`;
  const source = pathOf("peers/ncurses.c");
  if (
    !await succeeds("cc", "-O2", "-o", program, source, "-lpanelw", "-lncursesw") ||
    !await succeeds("infocmp", "xterm-direct")
  ) {
    return { name, advice: "on Debian, run `apt install gcc libncurses-dev ncurses-term`" };
  }
  return {
    name,
    async run(scene, output) {
      const input = `${folder}/scene`;
      await Deno.writeTextFile(input, ncursesInput(buildScene(scene)));
      return await start([program], output, input);
    },
  };
}

export async function findOpenTui(): Promise<Library | MissingPeer> {
  const name = "OpenTUI";
  if (!await succeeds(BUN, "--version") || !await isInstalled("@opentui/core")) {
    return { name, advice: "run `npm install` in tests/bench/peers" };
  }
  const runner = pathOf("peers/opentui.ts");
  return { name, run: (scene, output) => start([BUN, "--no-install", runner, scene], output) };
}
