/**
 * Draws the same scenes with ts-terminal, ncurses and OpenTUI, and compares time and bytes.
 *
 * ```sh
 * deno run -A tests/bench/render.ts [--ours] [scene...]
 * ```
 *
 * `--ours` leaves the peers out. The exit code is 1 if ts-terminal draws a wrong screen.
 */

import { findNcurses, findOpenTui, type Library, ours } from "./libraries.ts";
import { formatCount, median, printTable } from "./measure.ts";
import { replay } from "./replay.ts";
import { buildScene, HEIGHT, SCENE_NAMES, WIDTH } from "./scenes.ts";

const ROUNDS = 15;

/** How many times as fast as the faster peer ts-terminal is meant to be. */
function targetSpeed(scene: string): number {
  return ["flood", "gradient", "sparse"].includes(scene) ? 3 : 2;
}

/** One library on one scene. The figures are per frame, one for each round. */
interface Result {
  library: Library;
  micros: number[];
  bytes: number[];
  mistake?: string;
}

async function measureScene(scene: string, libraries: Library[], file: string): Promise<Result[]> {
  const results: Result[] = libraries.map((library) => ({ library, micros: [], bytes: [] }));
  const checkedLengths = new Map<Library, number>();
  for (let round = 0; round < ROUNDS; round++) {
    for (const result of results.filter(({ mistake }) => !mistake)) {
      const { library } = result;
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

function figures({ micros, bytes, mistake }: Result): string {
  return mistake
    ? "wrong screen"
    : `${formatCount(median(micros))} / ${formatCount(median(bytes))}`;
}

/** The cells under "Speed", "Bytes" and "Target". A wrong screen does not count. */
function comparison(scene: string, [own, ...others]: Result[]): string[] {
  const peers = others.filter(({ mistake }) => !mistake);
  if (own.mistake || peers.length === 0) return ["-", "-", own.mistake ? "missed" : "-"];
  const speed = Math.min(...peers.map(({ micros }) => median(micros))) / median(own.micros);
  const bytes = Math.round(median(own.bytes));
  const fewest = Math.round(Math.min(...peers.map(({ bytes }) => median(bytes))));
  const missed = [];
  if (speed < targetSpeed(scene)) missed.push("time");
  if (bytes > fewest) missed.push("bytes");
  return [
    `${speed.toFixed(2)}x (needs ${targetSpeed(scene)}x)`,
    `${(bytes / fewest * 100).toFixed(1)}%`,
    missed.length > 0 ? `missed: ${missed.join(", ")}` : "met",
  ];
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
  const named = args.filter((arg) => arg !== "--ours");
  const unknown = named.find((name) => !SCENE_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new RangeError(`Cannot run "${unknown}": use --ours or ${SCENE_NAMES.join(", ")}`);
  }
  const folder = await Deno.makeTempDir({ prefix: "ts_terminal_bench_" });
  try {
    const peers = args.includes("--ours") ? [] : await findPeers(folder);
    const libraries = [ours, ...peers];
    const rows: string[][] = [];
    let right = true;
    for (const scene of named.length > 0 ? named : SCENE_NAMES) {
      const results = await measureScene(scene, libraries, `${folder}/output`);
      for (const { library, mistake } of results) {
        if (mistake) console.log(`${library.name} draws ${scene} wrongly: ${mistake}.\n`);
      }
      right &&= !results[0].mistake;
      rows.push([scene, ...results.map(figures), ...comparison(scene, results)]);
    }
    const compared = peers.length > 0 ? ["Speed", "Bytes", "Target"] : [];
    const header = ["Scene", ...libraries.map(({ name }) => name), ...compared];
    console.log(
      `Microseconds / bytes per frame at ${WIDTH}x${HEIGHT}, median of ${ROUNDS} rounds.`,
    );
    if (peers.length > 0) {
      console.log("Speed is against the faster peer, and bytes against the more frugal one.");
    }
    console.log();
    printTable(header, rows.map((row) => row.slice(0, header.length)));
    return right;
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

if (import.meta.main && !await benchRender(Deno.args)) Deno.exitCode = 1;
