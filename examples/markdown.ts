// Pages a Markdown file, or shows what is piped to it as that arrives.
//
//   deno run --allow-read examples/markdown.ts README.md
//   some-model | deno run examples/markdown.ts

import { Markdown } from "../markdown.ts";
import { isTerminal, rows, Screen, StatusLine, Terminal, TextView, Transcript } from "../mod.ts";

/** A text view knows the encodings that files come in, and refuses what is not text. */
async function readText(path: string): Promise<string> {
  const file = new TextView();
  await file.load(path);
  return file.lines.join("\n");
}

async function* standardInput(): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const bytes of Deno.stdin.readable) {
    // The first byte of a UTF-16 byte-order mark is never found in UTF-8.
    const utf16 = bytes[0] === 0xff ? "utf-16le" : "utf-16be";
    decoder ??= new TextDecoder(bytes[0] >= 0xfe ? utf16 : "utf-8");
    yield decoder.decode(bytes, { stream: true });
  }
  if (decoder) yield decoder.decode();
}

async function page(name: string, text: string): Promise<void> {
  const markdown = new Markdown({ text, follow: false, padding: 1 });
  markdown.end();
  await using terminal = await Terminal.open({ fullscreen: true, mouse: true });
  const screen = new Screen(terminal);
  const status = new StatusLine({ text: name, right: "/ search  n next  q quit" });
  screen.add(rows([markdown, [status, 1]]));
  await screen.loop({ keys: { q: () => screen.quit() } });
}

/** Finished lines go to the scrollback, or down the pipe. No keys are read. */
async function stream(chunks: AsyncIterable<string> | Iterable<string>): Promise<void> {
  const capabilities = isTerminal("stdout") ? {} : { sequences: false };
  await using terminal = await Terminal.open({ raw: false, capabilities });
  const screen = new Screen(terminal, { inline: "fit" });
  const markdown = new Markdown();
  screen.add(new Transcript()).append(markdown);
  for await (const chunk of chunks) {
    markdown.append(chunk);
    screen.refresh();
  }
  markdown.end();
  screen.refresh();
}

const [path] = Deno.args;
if (Deno.args.length > 1 || (path === undefined && isTerminal("stdin"))) {
  console.error("Usage: markdown FILE, or COMMAND | markdown");
  Deno.exit(2);
}
try {
  if (path === undefined) await stream(standardInput());
  else if (isTerminal("stdout")) await page(path, await readText(path));
  else await stream([await readText(path)]);
} catch (error) {
  console.error((error as Error).message);
  Deno.exit(1);
}
