/** What a chunk of streaming Markdown costs with its frame, and what a long transcript costs. */

import { fileURLToPath } from "node:url";
import { Markdown } from "../../markdown.ts";
import { Screen, Terminal, Transcript } from "../../mod.ts";
import { CHUNK, documentOf, DOCUMENTS, SENTENCE, SIZE, timeAnswer } from "./answers.ts";
import { type Comparison, median, microseconds, printComparisons, roundsOr } from "./measure.ts";

/** The chunks that are timed, after a document has reached its size. */
const TIMED = 200;
const ROUNDS = roundsOr(7);

async function open(inline: boolean): Promise<{ screen: Screen; sent(): number }> {
  let sent = 0;
  const output = {
    writeSync(bytes: Uint8Array): number {
      sent += bytes.length;
      return bytes.length;
    },
  };
  const input = new ReadableStream<Uint8Array>();
  const options = { input, output, size: SIZE, probe: false, fullscreen: !inline };
  const screen = new Screen(await Terminal.open(options), inline ? { inline: "fit" } : {});
  return { screen, sent: () => sent };
}

/** The microseconds and the bytes of a chunk with its frame, in a document of some size. */
async function chunkCost(kind: string, size: number, inline: boolean): Promise<[number, number]> {
  const text = documentOf(kind, size + TIMED * CHUNK);
  const head = size - TIMED * CHUNK / 2;
  const times: number[] = [];
  let bytes = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const { screen, sent } = await open(inline);
    const markdown = new Markdown({ text: text.slice(0, head) });
    screen.add(new Transcript()).append(markdown);
    screen.refresh();
    const before = sent();
    const start = performance.now();
    for (let at = head; at < head + TIMED * CHUNK; at += CHUNK) {
      markdown.append(text.slice(at, at + CHUNK));
      screen.refresh();
    }
    times.push((performance.now() - start) * 1000 / TIMED);
    bytes = (sent() - before) / TIMED;
  }
  return [median(times), bytes];
}

async function appendCost(entries: number): Promise<number> {
  const { screen } = await open(false);
  const transcript = screen.add(new Transcript());
  for (let n = 0; n < entries; n++) transcript.append(`Entry ${n}. ${SENTENCE}`);
  return await microseconds((n) => {
    transcript.append(`New entry ${n}. ${SENTENCE}`);
    screen.refresh();
  }, 100);
}

function ourAnswer(length: number, inline: boolean): Promise<number> {
  return timeAnswer(length, async () => {
    const { screen } = await open(inline);
    const markdown = new Markdown();
    screen.add(new Transcript()).append(markdown);
    return (chunk) => {
      markdown.append(chunk);
      screen.refresh();
    };
  });
}

/** Undefined if the peers have not been installed. */
async function peerAnswer(peer: string, length: number): Promise<number | undefined> {
  const pathOf = (name: string) => fileURLToPath(new URL(`peers/${name}`, import.meta.url));
  const bun = pathOf("node_modules/.bin/bun");
  if (!await Deno.stat(bun).catch(() => null)) return undefined;
  const args = ["--no-install", pathOf("markdown.ts"), peer, String(length)];
  const { stdout, stderr } = await new Deno.Command(bun, { args }).output();
  const time = Number(new TextDecoder().decode(stdout));
  if (time > 0) return time;
  throw new Error(`Cannot run ${peer}:\n${new TextDecoder().decode(stderr)}`);
}

/** Each peer, on its own kind of screen: the size of the answer, and how many times as fast we aim to be. */
const PEERS = [
  { peer: "pi-tui", inline: true, kilobytes: 4, times: 3 },
  { peer: "OpenTUI", inline: false, kilobytes: 40, times: 10 },
];

async function comparePeers(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const { peer, inline, kilobytes, times } of PEERS) {
    const theirs = await peerAnswer(peer, kilobytes * 1000);
    if (theirs === undefined) {
      console.log(`${peer} is left out: run \`npm install\` in tests/bench/peers`);
      continue;
    }
    const ours = await ourAnswer(kilobytes * 1000, inline);
    rows.push([
      `A chunk of a ${kilobytes} KB answer: ${peer}, ours`,
      "µs",
      theirs,
      ours,
      1 / times,
    ]);
  }
  return rows;
}

export async function benchMarkdown(): Promise<Comparison[]> {
  const rows: Comparison[] = [];
  for (const inline of [true, false]) {
    for (const kind of Object.keys(DOCUMENTS)) {
      const name = `${inline ? "Inline" : "Full screen"}, ${kind}`;
      await chunkCost(kind, 4000, inline); // warms up
      const [small] = await chunkCost(kind, 4000, inline);
      const [medium, bytes] = await chunkCost(kind, 40_000, inline);
      const [large] = await chunkCost(kind, 400_000, inline);
      rows.push(
        [`${name}: a chunk at 4 KB, 40 KB`, "µs", small, medium, 1.5],
        [`${name}: a chunk at 4 KB, 400 KB`, "µs", small, large, 1.5],
        [`${name}: a frame, allowed and sent`, "bytes", 300, bytes, 1],
      );
    }
  }
  const many = await appendCost(100_000);
  rows.push([
    "An entry with its frame: after 100, 100,000",
    "µs",
    await appendCost(100),
    many,
    1.5,
  ]);
  return rows.concat(await comparePeers());
}

if (import.meta.main) {
  printComparisons(await (Deno.args[0] === "peers" ? comparePeers() : benchMarkdown()));
}
