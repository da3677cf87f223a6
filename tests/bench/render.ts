/**
 * Draws the same scenes with ts-terminal, ncurses and OpenTUI, and compares time and bytes.
 *
 * ```sh
 * deno run -A tests/bench/render.ts [--ours] [--rounds=N] [scene...]
 * ```
 *
 * `--ours` leaves the peers out. The exit code is 1 if ts-terminal draws a wrong screen.
 */

import { findNcurses, findOpenTui, type Library, ours } from "./libraries.ts";
import { median, roundsOr } from "./measure.ts";
import { replay } from "./replay.ts";
import { chosenScenes, printResults, type Result, type SceneResults } from "./results.ts";
import { buildScene, HEIGHT, SCENE_NAMES, WIDTH } from "./scenes.ts";

const ROUNDS = roundsOr(7);

/** How many times as fast as the faster peer ts-terminal is meant to be. */
const TARGETS: Record<string, number> = {
  flood: 4,
  gradient: 4,
  sparse: 4,
  redraw: 4,
  scroll: 2.5,
  unicode: 3,
  clear: 2.5,
  literals: 2.5,
  stack: 2.5,
};

async function measureScene(scene: string, libraries: Library[], file: string): Promise<Result[]> {
  const results = libraries.map(({ name }): Result => ({ name, micros: [], bytes: [] }));
  const checkedLengths = new Map<Library, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, library] of libraries.entries()) {
      const result = results[index];
      if (result.mistake) continue;
      const report = await library.run(scene, file);
      // Every round draws the same frames, so one replay is enough.
      if (round === 0) {
        const { length, mistake } = await replay(buildScene(scene), await Deno.readFile(file));
        checkedLengths.set(library, length);
        result.mistake = mistake;
      }
      const { size } = await Deno.stat(file);
      result.bytes.push((size - checkedLengths.get(library)!) / report.frames);
      result.micros.push(median(report.micros));
      // Truncating it instead would make some file systems write the next run's output to disk.
      await Deno.remove(file);
    }
  }
  return results;
}

async function findPeers(folder: string): Promise<Library[]> {
  const peers: Library[] = [];
  for (const peer of [await findNcurses(folder), await findOpenTui()]) {
    if ("run" in peer) peers.push(peer);
    else console.log(`${peer.name} is not installed and is left out: ${peer.advice}.\n`);
  }
  return peers;
}

/** Runs the benchmark and prints its table. Resolves to whether all our screens were right. */
export async function benchRender(args: readonly string[] = []): Promise<boolean> {
  const scenes = chosenScenes(args, SCENE_NAMES);
  const folder = await Deno.makeTempDir({ prefix: "ts_terminal_bench_" });
  try {
    const peers = args.includes("--ours") ? [] : await findPeers(folder);
    const libraries = [ours, ...peers];
    const table: SceneResults[] = [];
    for (const scene of scenes) {
      const results = await measureScene(scene, libraries, `${folder}/output`);
      table.push({ scene, target: TARGETS[scene], results });
    }
    const caption = `Microseconds / bytes per frame at ${WIDTH}x${HEIGHT}`;
    return printResults(`${caption}, median of ${ROUNDS} rounds.`, table);
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

if (import.meta.main && !await benchRender(Deno.args)) Deno.exitCode = 1;
