// Pages a Markdown file, or shows what is piped to it as that arrives.
//
//   deno run --allow-read examples/markdown.ts [--encoding=NAME] README.md
//   some-model | deno run examples/markdown.ts

import { Markdown } from "../markdown.ts";
import { isTerminal, rows, Screen, StatusLine, Terminal, toAnsi, Transcript } from "../mod.ts";

const FLAG = "--encoding=";
const encoding = Deno.args.find((word) => word.startsWith(FLAG))?.slice(FLAG.length);
const [path, ...others] = Deno.args.filter((word) => !word.startsWith(FLAG));
const name = path ?? "standard input";

/** The text, as it arrives. UTF-16 is known by its byte-order mark, and nothing else is guessed. */
async function* chunksOf(bytes: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of bytes) {
    const marked = { 0xff: "utf-16le", 0xfe: "utf-16be" }[chunk[0]];
    decoder ??= new TextDecoder(encoding ?? marked ?? "utf-8", { fatal: true });
    yield decode(decoder, chunk);
  }
  if (decoder) yield decode(decoder);
}

function decode(decoder: TextDecoder, chunk?: Uint8Array): string {
  let text: string;
  try {
    text = decoder.decode(chunk, { stream: chunk !== undefined });
  } catch {
    throw new Error(`it is not valid ${decoder.encoding}; name its encoding, as ${FLAG}latin1`);
  }
  if (text.includes("\0")) throw new Error(`it holds NUL, so it is binary, or needs ${FLAG}utf-16`);
  return text;
}

async function page(chunks: AsyncIterable<string>): Promise<void> {
  const markdown = new Markdown({ follow: false, padding: 1 });
  for await (const chunk of chunks) markdown.append(chunk);
  markdown.end();
  await using terminal = await Terminal.open({ fullscreen: true, mouse: true });
  const screen = new Screen(terminal);
  const status = new StatusLine({ text: name, right: "/ search  n next  q quit" });
  screen.add(rows([markdown, [status, 1]]));
  await screen.loop({ keys: { q: () => screen.quit() } });
}

/** Finished lines go to the scrollback, or down the pipe. No keys are read. */
async function stream(chunks: AsyncIterable<string>): Promise<void> {
  await using terminal = await Terminal.open({ raw: false });
  const screen = new Screen(terminal, { inline: "fit" });
  const markdown = new Markdown();
  screen.add(new Transcript()).append(markdown);
  try {
    for await (const chunk of chunks) {
      markdown.append(chunk);
      screen.refresh();
    }
  } finally {
    markdown.end();
    screen.refresh();
  }
}

if (others.length > 0 || path?.startsWith("-") || (!path && isTerminal("stdin"))) {
  console.error(`Usage: markdown [${FLAG}NAME] FILE, or COMMAND | markdown`);
  Deno.exit(2);
}
try {
  const chunks = chunksOf((path ? await Deno.open(path) : Deno.stdin).readable);
  if (path && isTerminal("stdout")) await page(chunks);
  else await stream(chunks);
} catch (error) {
  console.error(toAnsi(`Cannot show ${name}: ${(error as Error).message}`));
  Deno.exit(1);
}
