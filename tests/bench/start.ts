/** Decoding and importing, against what Node programs use. */

import { Buffer } from "node:buffer";
import { emitKeypressEvents } from "node:readline";
import { PassThrough } from "node:stream";
import { InputDecoder } from "../../mod.ts";
import { type Comparison, median, microseconds, seededRandom } from "./measure.ts";

/** 2 MB of text, keys and mouse reports, in reads of 4 KB. */
function mixedInput(): Buffer[] {
  const random = seededRandom(1), pieces: string[] = [];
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

/** The median milliseconds that a fresh process takes over each import, taken in turn. */
async function importTimes(specifiers: string[]): Promise<number[]> {
  const path = await Deno.makeTempFile({ suffix: ".js" }),
    times = specifiers.map((): number[] => []);
  await Deno.writeTextFile(
    path,
    `const start = performance.now();
    await import(Deno.args[0]);
    console.log(String(performance.now() - start));`,
  );
  for (let run = 0; run < 42; run++) {
    for (const [index, specifier] of specifiers.entries()) {
      const args = ["run", "-A", "--no-config", path, specifier];
      const { stdout } = await new Deno.Command(Deno.execPath(), { args }).output();
      times[index].push(parseFloat(new TextDecoder().decode(stdout)));
    }
  }
  await Deno.remove(path);
  return times.map((all) => median(all.slice(1))); // the first run warms the cache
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
  const imports = await importTimes(["npm:blessed@0.1.81", import.meta.resolve("../../mod.ts")]);
  return [
    ["Decoding 2 MB: node:readline, ours", "ms", readline / 1000, ours / 1000, 1 / 5],
    ["Importing: blessed, mod.ts", "ms", imports[0], imports[1], 1 / 3],
  ];
}
