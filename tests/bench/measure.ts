/** Helpers shared by the benchmarks. */

/** The middle value, or the mean of the two middle ones. NaN when there are none. */
export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return (sorted[Math.floor(middle)] + sorted[Math.ceil(middle)]) / 2;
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
