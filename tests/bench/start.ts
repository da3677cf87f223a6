/** Starting, importing and decoding, against what Node programs use. */

import { Buffer } from "node:buffer";
import { basename, join } from "node:path";
import { emitKeypressEvents } from "node:readline";
import { PassThrough } from "node:stream";
import { pathToFileURL } from "node:url";
import { InputDecoder } from "../../mod.ts";
import { runDeno } from "../../scripts/tools.ts";
import { hasPeers, INK, OPENTUI, ownCommand, peerCommand } from "./apps/libraries.ts";
import { FOOTER } from "./apps/scenes.ts";
import { Session } from "./apps/session.ts";
import { pathOf } from "./libraries.ts";
import {
  type Comparison,
  median,
  microseconds,
  printComparisons,
  roundsOr,
  seededRandom,
} from "./measure.ts";

const ROUNDS = roundsOr(21);

/** 2 MB of text, keys and mouse reports, in reads of 4 KB. */
function mixedInput(): Buffer[] {
  const random = seededRandom(1);
  const pieces: string[] = [];
  const kinds = [
    () => "the quick brown fox ",
    () => "héllo 世界 ",
    () => "\x1b[A",
    () => "\x1b[1;5C",
    () => "\x1b[3~\r",
    () => `\x1b[<${random(2) * 32};${1 + random(200)};${1 + random(50)}M`,
  ];
  while (pieces.length < 300_000) pieces.push(kinds[random(kinds.length)]());
  const bytes = Buffer.from(pieces.join(""));
  return Array.from(
    { length: 512 },
    (_, index) => bytes.subarray(index * 4096, (index + 1) * 4096),
  );
}

/** The median of each measurement. They take turns, after one round that warms the caches. */
async function inTurn(measurements: (() => Promise<number>)[]): Promise<number[]> {
  const times = measurements.map((): number[] => []);
  for (let round = 0; round <= ROUNDS; round++) {
    for (const [index, measure] of measurements.entries()) times[index].push(await measure());
  }
  return times.map((all) => median(all.slice(1)));
}

/** The milliseconds that an import takes, timed inside a fresh process. */
async function importTime(specifier: string): Promise<number> {
  const args = ["run", "-A", "--no-config", import.meta.resolve("./import_time.ts"), specifier];
  const { stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
  return parseFloat(new TextDecoder().decode(stdout));
}

/** The milliseconds from spawning a program until it has sent what puts `text` on the screen. */
async function timeToShow(command: readonly string[], text: string): Promise<number> {
  await using session = new Session(command);
  for (let bytes = await session.read(); bytes; bytes = await session.read()) {
    const arrived = performance.now();
    await session.show(bytes);
    if (session.rows.some((row) => row.includes(text))) return arrived - session.started;
  }
  throw new Error(`Cannot run ${command.join(" ")}:\n${await session.errors()}`);
}

/** Bundles a module into one file in a folder, and returns that file's path. */
async function bundle(path: string, folder: string): Promise<string> {
  const output = join(folder, `${basename(path, ".ts")}.js`);
  await runDeno("bundle", "--quiet", "--no-config", "--output", output, pathOf(path));
  return output;
}

async function compareStarts(folder: string): Promise<Comparison[]> {
  const commands = [
    ownCommand("apps/dashboard.ts"),
    ownCommand(await bundle("apps/dashboard.ts", folder)),
    OPENTUI.command,
    INK.command,
  ];
  const [ours, bundled, openTui, ink] = await inTurn(commands.map((command) => {
    return () => timeToShow([...command, "dashboard"], FOOTER);
  }));
  const [question, clack] = await inTurn([
    () => timeToShow(ownCommand("apps/question.ts"), "Your name?"),
    () => timeToShow(peerCommand("peers/clack_question.js"), "Your name?"),
  ]);
  return [
    ["Spawn to the dashboard's first frame: OpenTUI, ours", "ms", openTui, ours, 1],
    ["The same: OpenTUI, ours bundled", "ms", openTui, bundled, 1],
    ["The same: Ink, ours", "ms", ink, ours, 1],
    ["Spawn to a question: @clack/prompts, ours", "ms", clack, question, 1],
  ];
}

async function compareImports(folder: string): Promise<Comparison[]> {
  const specifiers = [
    "npm:blessed@0.1.81",
    import.meta.resolve("../../mod.ts"),
    pathToFileURL(await bundle("../../mod.ts", folder)).href,
  ];
  const [blessed, ours, bundled] = await inTurn(specifiers.map((name) => () => importTime(name)));
  return [
    ["Importing: blessed, mod.ts", "ms", blessed, ours, 1 / 2],
    ["The same: blessed, mod.ts bundled", "ms", blessed, bundled, 1 / 2],
  ];
}

export async function benchStart(): Promise<Comparison[]> {
  const reads = mixedInput();
  const readline = await microseconds(() => {
    const stream = new PassThrough().on("keypress", () => {});
    emitKeypressEvents(stream);
    for (const read of reads) stream.emit("data", read);
  }, 1);
  const ours = await microseconds(() => {
    const decoder = new InputDecoder();
    for (const read of reads) decoder.decode(read);
  }, 1);
  const folder = await Deno.makeTempDir();
  try {
    const isCompared = !Deno.args.includes("--ours") && await hasPeers();
    return [
      ...isCompared ? await compareStarts(folder) : [],
      ["Decoding 2 MB: node:readline, ours", "ms", readline / 1000, ours / 1000, 1 / 5],
      ...await compareImports(folder),
    ];
  } finally {
    await Deno.remove(folder, { recursive: true });
  }
}

if (import.meta.main) printComparisons(await benchStart());
