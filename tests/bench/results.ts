/** The table of a side-by-side benchmark. */

import { formatCount, median, printTable } from "./measure.ts";

/** One library on one scene. The figures are per frame, one for each round; none if it sat out. */
export interface Result {
  name: string;
  micros: number[];
  bytes: number[];
  mistake?: string;
}

export interface SceneResults {
  scene: string;
  /** How many times as fast as the fastest peer ts-terminal is meant to be. */
  target: number;
  /** Ours comes first. */
  results: Result[];
}

/** The scenes that the arguments name, or all of them. */
export function chosenScenes<Name extends string>(
  args: readonly string[],
  all: readonly Name[],
): readonly Name[] {
  const named = args.filter((arg) => !/^--(ours$|rounds=|warm-up=)/.test(arg)) as Name[];
  const unknown = named.find((name) => !all.includes(name));
  if (unknown !== undefined) {
    throw new RangeError(`Cannot run "${unknown}": use --ours, --rounds=N or ${all.join(", ")}`);
  }
  return named.length > 0 ? named : all;
}

function figures({ micros, bytes, mistake }: Result): string {
  if (mistake) return "wrong screen";
  if (micros.length === 0) return "-";
  return `${formatCount(median(micros))} / ${formatCount(median(bytes))}`;
}

/** The cells under "Speed", "Bytes" and "Target". A wrong screen does not count. */
function comparison({ target, results: [own, ...others] }: SceneResults): string[] {
  const peers = others.filter(({ mistake, micros }) => !mistake && micros.length > 0);
  if (own.mistake || peers.length === 0) return ["-", "-", own.mistake ? "missed" : "-"];
  const speed = Math.min(...peers.map(({ micros }) => median(micros))) / median(own.micros);
  const bytes = Math.round(median(own.bytes));
  const fewest = Math.round(Math.min(...peers.map(({ bytes }) => median(bytes))));
  const missed = [];
  if (speed < target) missed.push("time");
  if (bytes > fewest) missed.push("bytes");
  return [
    `${speed.toFixed(2)}x`,
    `${(bytes / fewest * 100).toFixed(1)}%`,
    missed.length > 0 ? `${target}x (missed: ${missed.join(", ")})` : `${target}x`,
  ];
}

/** Prints the mistakes and the table. Returns whether all our screens were right. */
export function printResults(caption: string, table: readonly SceneResults[]): boolean {
  for (const { scene, results } of table) {
    for (const { name, mistake } of results) {
      if (mistake) console.log(`${name} draws ${scene} wrongly: ${mistake}\n`);
    }
  }
  const names = table[0].results.map(({ name }) => name);
  const isCompared = names.length > 1;
  console.log(caption);
  if (isCompared) console.log("Speed is against the fastest peer, and bytes the most frugal.");
  console.log();
  printTable(
    ["Scene", ...names, ...isCompared ? ["Speed", "Bytes", "Target"] : []],
    table.map((row) => [
      row.scene,
      ...row.results.map(figures),
      ...isCompared ? comparison(row) : [],
    ]),
  );
  return table.every(({ results }) => !results[0].mistake);
}
