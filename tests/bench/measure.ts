/** Helpers shared by the benchmarks. */

/** The middle value, or the mean of the two middle ones. NaN when there are none. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
}

/** The number that `--name=N` asks for, or else the usual one. */
export function optionOr(name: string, usual: number): number {
  const option = Deno.args.find((arg) => arg.startsWith(`--${name}=`));
  if (option === undefined) return usual;
  const count = Number(option.slice(`--${name}=`.length));
  if (Number.isInteger(count) && count > 0) return count;
  throw new RangeError(`Invalid ${option}: expected a whole number above 0`);
}

/** The number of rounds that `--rounds=N` asks for, or else the usual one. */
export function roundsOr(usual: number): number {
  return optionOr("rounds", usual);
}

/** Returns a whole number from 0 up to, but not including, `limit`. */
export type Random = (limit: number) => number;

/** A generator that gives the same numbers for the same seed, in every runtime. */
export function seededRandom(seed: number): Random {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    // Scaling uses the high bits; the low bits of a linear congruential generator repeat quickly.
    return Math.floor(state / 2 ** 32 * limit);
  };
}

/** A number rounded to a whole one, with commas between the thousands. */
export function formatCount(value: number): string {
  return Math.round(value).toLocaleString("en-US");
}

/** Prints a Markdown table, padded so that it also reads well in a terminal. */
export function printTable(header: readonly string[], rows: readonly (readonly string[])[]): void {
  const widths = header.map((title, i) => Math.max(title.length, ...rows.map((r) => r[i].length)));
  for (const row of [header, widths.map((width) => "-".repeat(width)), ...rows]) {
    console.log(`| ${row.map((cell, i) => cell.padEnd(widths[i])).join(" | ")} |`);
  }
}

/** The median microseconds of one call of `work`, over rounds of `calls` after one to warm up. */
export async function microseconds(
  work: (call: number) => unknown,
  calls: number,
  rounds: number = roundsOr(7),
): Promise<number> {
  const times: number[] = [];
  for (let round = 0; round <= rounds; round++) {
    const start = performance.now();
    for (let call = 0; call < calls; call++) {
      const result = work(round * calls + call);
      if (result instanceof Promise) await result;
    }
    times.push((performance.now() - start) * 1000 / calls);
  }
  return median(times.slice(1));
}

/** The bytes in use after collecting garbage. Needs `--v8-flags=--expose-gc`. */
export async function memoryInUse(): Promise<number> {
  for (let count = 0; count < 3; count++) {
    (globalThis as unknown as { gc(): void }).gc();
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  const { heapUsed, external } = Deno.memoryUsage();
  return heapUsed + external;
}

/** Two measurements of one thing, and the most that the second may be of the first. */
export type Comparison = [what: string, unit: string, first: number, second: number, limit: number];

/** Prints comparisons as a table. */
export function printComparisons(rows: readonly Comparison[]): void {
  const figure = (value: number): string => value < 100 ? value.toPrecision(2) : formatCount(value);
  printTable(
    ["What", "First", "Second", "Ratio", "Limit"],
    rows.map(([what, unit, first, second, limit]) => [
      what,
      `${figure(first)} ${unit}`,
      `${figure(second)} ${unit}`,
      (second / first).toFixed(2),
      `${+limit.toFixed(2)}${second / first <= limit ? "" : " (missed)"}`,
    ]),
  );
}
