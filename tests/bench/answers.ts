/** The Markdown that the benchmarks stream, here and in the peers. */

export const SIZE = { width: 120, height: 40 };
export const CHUNK = 20;

export const SENTENCE =
  "The **quick** brown fox jumps over the `lazy` dog, and *then* it rests a while. ";

/** For each kind of document: its opening, and its nth part. */
export const DOCUMENTS: Record<string, [string, (n: number) => string]> = {
  "prose": ["", (n) => `Paragraph ${n}. ${SENTENCE.repeat(4)}\n\n`],
  "one code block": ["```ts\n", (n) => `const value${n} = compute(${n}, "text"); // a note\n`],
  "one list": ["", (n) => `- Item ${n} has **bold** text and \`code\` in it\n`],
  "one table": ["| Id | Name | Note |\n|--:|---|---|\n", (n) => `| ${n} | row *${n}* | a note |\n`],
  "a mixed answer": ["", mixedSection],
};

function mixedSection(n: number): string {
  const part = (kind: string, count: number): string => {
    const [opening, make] = DOCUMENTS[kind];
    return opening + Array.from({ length: count }, (_, index) => make(n + index)).join("");
  };
  const code = `${part("one code block", 6)}\`\`\`\n`;
  const blocks = [part("one list", 4), code, part("one table", 3)];
  return `## Section ${n}\n\n${part("prose", 2)}${blocks.join("\n")}\n`;
}

export function documentOf(kind: string, length: number): string {
  const [opening, part] = DOCUMENTS[kind];
  let text = opening;
  for (let n = 0; text.length < length; n++) text += part(n);
  return text;
}

/** How much each library streams in all, so that its compiler has settled. */
const STREAMED = 400_000;

/** Takes the next chunk, and all the text so far, and draws a frame. */
export type Stream = (chunk: string, text: string) => void | Promise<void>;

/** The least microseconds for a chunk, over rounds of streaming a whole mixed answer. */
export async function timeAnswer(length: number, start: () => Promise<Stream>): Promise<number> {
  const text = documentOf("a mixed answer", length);
  let least = Infinity;
  for (let round = 0; round < STREAMED / length; round++) {
    const stream = await start();
    const began = performance.now();
    for (let at = 0; at < text.length; at += CHUNK) {
      await stream(text.slice(at, at + CHUNK), text.slice(0, at + CHUNK));
    }
    least = Math.min(least, (performance.now() - began) * 1000 * CHUNK / text.length);
  }
  return least;
}
