/** What a chunk of streaming Markdown costs with its frame, and what a long transcript costs. */

import { Markdown } from "../../markdown.ts";
import { Screen, Terminal, Transcript } from "../../mod.ts";
import { type Comparison, median, microseconds, printComparisons } from "./measure.ts";

const SIZE = { width: 120, height: 40 };
const CHUNK = 20;
/** The chunks that are timed, after a document has reached its size. */
const TIMED = 200;
const ROUNDS = 7;

const SENTENCE = "The **quick** brown fox jumps over the `lazy` dog, and *then* it rests a while. ";

/** For each kind of document: its opening, and its nth part. */
const DOCUMENTS: Record<string, [string, (n: number) => string]> = {
  "prose": ["", (n) => `Paragraph ${n}. ${SENTENCE.repeat(4)}\n\n`],
  "one code block": ["```ts\n", (n) => `const value${n} = compute(${n}, "text"); // a note\n`],
  "one list": ["", (n) => `- Item ${n} has **bold** text and \`code\` in it\n`],
  "one table": ["| Id | Name | Note |\n|--:|---|---|\n", (n) => `| ${n} | row *${n}* | a note |\n`],
};

function documentOf(kind: string, length: number): string {
  const [opening, part] = DOCUMENTS[kind];
  let text = opening;
  for (let n = 0; text.length < length; n++) text += part(n);
  return text;
}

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
  return rows;
}

if (import.meta.main) printComparisons(await benchMarkdown());
