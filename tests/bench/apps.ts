/**
 * Runs the same applications in ts-terminal, OpenTUI, pi-tui and Ink on a pseudo-terminal, and
 * compares CPU time and bytes.
 *
 * ```sh
 * deno run -A tests/bench/apps.ts [--ours] [--rounds=N] [--warm-up=SECONDS] [scene...]
 * ```
 *
 * `--ours` leaves the peers out. The exit code is 1 if ts-terminal draws a wrong screen.
 */

// Fetches the packages of the stream scenes. A session could not: it has no proxy or certificates.
import "../../markdown.ts";
import { checkOf } from "./apps/check.ts";
import { type AppLibrary, hasPeers, INK, OPENTUI, OURS, PI_TUI } from "./apps/libraries.ts";
import { MARK, type Report } from "./apps/protocol.ts";
import { HEIGHT, PASS, SCENE_NAMES, type SceneName, WIDTH } from "./apps/scenes.ts";
import { Session } from "./apps/session.ts";
import { optionOr, roundsOr } from "./measure.ts";
import { chosenScenes, printResults, type Result, type SceneResults } from "./results.ts";

/** How many times as fast as the fastest peer ts-terminal is meant to be. */
const TARGETS: Record<SceneName, number> = {
  "dashboard": 2,
  "relayout": 2,
  "typing": 2,
  "stream-4k": 3,
  "stream-40k": 10,
};

const WARM_UP_SECONDS = optionOr("warm-up", 1);

/** The program's output, cut at each `MARK`. `ends` is false for a piece whose part goes on. */
async function* piecesOf(session: Session): AsyncGenerator<{ bytes: Uint8Array; ends: boolean }> {
  for (let bytes = await session.read(); bytes; bytes = await session.read()) {
    for (let end = bytes.indexOf(MARK); end >= 0; end = bytes.indexOf(MARK)) {
      yield { bytes: bytes.subarray(0, end), ends: true };
      bytes = bytes.subarray(end + 1);
    }
    yield { bytes, ends: false };
  }
}

function checkSynchronized(frame: string): string | undefined {
  const isSynchronized = frame.includes("\x1b[?2026h") && frame.includes("\x1b[?2026l");
  return frame === "" || isSynchronized ? undefined : "the frame is not synchronized";
}

/** Runs one round, and adds it to the result. */
async function runRound(library: AppLibrary, scene: SceneName, result: Result): Promise<void> {
  await using session = new Session([...library.command, scene, String(WARM_UP_SECONDS)]);
  const check = checkOf(scene);
  const decoder = new TextDecoder();
  /** The length of each part of the output. */
  const lengths = [0];
  let frame = "";
  for await (const { bytes, ends } of piecesOf(session)) {
    const update = lengths.length - 1;
    lengths[update] += bytes.length;
    if (ends) lengths.push(0);
    if (update > PASS) continue;
    await session.show(bytes);
    frame += decoder.decode(bytes, { stream: true });
    if (!ends) continue;
    const mistake = update > 0 && (check(session.rows, update) ?? checkSynchronized(frame));
    if (mistake) {
      result.mistake = `after update ${update}, ${mistake}:\n${session.rows.join("\n")}`;
      return;
    }
    frame = "";
  }
  const errors = await session.errors();
  const line = errors.split("\n").find((line) => line.startsWith("{"));
  if (!line) throw new Error(`Cannot run ${scene} in ${library.name}:\n${errors}`);
  const { passes, micros }: Report = JSON.parse(line);
  // The last part is what the program wrote as it ended. Before it, passes and preparing alternate.
  const timed = lengths.slice(-1 - 2 * passes, -1).filter((_, index) => index % 2 === 1);
  result.bytes.push(timed.reduce((sum, length) => sum + length) / passes / PASS);
  result.micros.push(micros);
}

/** Runs the benchmark and prints its table. Resolves to whether all our screens were right. */
export async function benchApps(args: readonly string[] = []): Promise<boolean> {
  const scenes = chosenScenes(args, SCENE_NAMES);
  const isCompared = !args.includes("--ours") && await hasPeers();
  const libraries = isCompared ? [OURS, OPENTUI, PI_TUI, INK] : [OURS];
  const rounds = roundsOr(5);
  const table: SceneResults[] = [];
  for (const scene of scenes) {
    const results = libraries.map(({ name }): Result => ({ name, micros: [], bytes: [] }));
    for (let round = 0; round < rounds; round++) {
      for (const [index, library] of libraries.entries()) {
        if (results[index].mistake || !library.scenes.includes(scene)) continue;
        await runRound(library, scene, results[index]);
      }
    }
    table.push({ scene, target: TARGETS[scene], results });
  }
  const caption = `CPU microseconds / bytes per update at ${WIDTH}x${HEIGHT}`;
  return printResults(`${caption} after ${WARM_UP_SECONDS} s, median of ${rounds} rounds.`, table);
}

if (import.meta.main && !await benchApps(Deno.args)) Deno.exitCode = 1;
