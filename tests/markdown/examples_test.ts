// The two examples, run as a user would.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { denoRun, piped, Pty, ptyTest, quote, shell } from "../support/pty.ts";

const VIEWER = denoRun("--allow-read", "examples/markdown.ts");

/** Types a line, and then Enter by itself, since the two in one read would be a paste. */
async function submit(pty, text) {
  pty.type(text);
  await pty.see(text);
  pty.type("\r");
}

for (const flags of [[], ["--fullscreen"]]) {
  const start = async () => {
    const pty = new Pty(denoRun("examples/chat.ts", ...flags), { height: 40 });
    await pty.see("canned");
    return pty;
  };

  ptyTest(`chat ${flags}: the user types on, through an answer and a question`, async () => {
    await using pty = await start();
    await submit(pty, "hello");
    await pty.see("Counting words");
    pty.type("still ");
    await pty.see("Pretend to run");
    pty.type("a draft\x1b[C y");
    await pty.see(/Pretend to run[^]*┌─+┐\n│still a draft y +│\n└─+┘\n.*ctrl\+o allow/);
    pty.type("\x0f");
    await pty.see(/tea +│ +87[^]*Canned, too[^]*│still a draft/);
    assertEquals(pty.history.filter((row) => row.includes("Counting words")).length, 1);
  });

  ptyTest(`chat ${flags}: Ctrl+D quits, as its help says, even during a question`, async () => {
    await using pty = await start();
    await submit(pty, "hello");
    await pty.see(/Pretend to run[^]*ctrl\+d quit/);
    pty.type("\x04");
    await pty.restored();
    assert(!pty.history.join("").includes("1,204"));
  });

  ptyTest(`chat ${flags}: Escape interrupts, and a slash command completes`, async () => {
    await using pty = await start();
    await submit(pty, "hello");
    await pty.see("Answering");
    pty.type("\x1b");
    await pty.see("Interrupted");
    pty.type("/q");
    await pty.see("Leave");
    pty.type("\t");
    await until(() => !pty.text.includes("Leave"), () => pty.text);
    await pty.see("│/quit");
    pty.type("\r");
    await pty.restored();
  });
}

ptyTest("the viewer pages and searches a file", async () => {
  using files = folder();
  const path = files.write("a.md", `### First\n\n${"filler\n\n".repeat(40)}the **last** one\n`);
  await using pty = new Pty([...VIEWER, path]);
  await pty.see("First");
  pty.type("/last\r");
  await pty.see("the last one");
  pty.type("q");
  await pty.restored();
});

ptyTest("the viewer shows its standard input as that arrives", async () => {
  const source = "printf 'one **tw'; read a </dev/tty; printf 'o**'";
  await using pty = new Pty(shell(`stty -echo; (${source}) | ${quote(VIEWER)}; stty echo`));
  await pty.see("one tw");
  pty.type("\r");
  await pty.restored();
  assertEquals(pty.rows, ["one two"]);
});

Deno.test("into a pipe, the viewer prints plain lines", async () => {
  const { stdout } = await piped(VIEWER, { input: "**a** [b](https://c.io)\n\n1. d" });
  assertEquals(stdout, "a b (https://c.io)\n\n1. d\n");
});

Deno.test("into a pipe, renderText shows a link's target", async () => {
  const source = `import { Markdown } from "./markdown.ts";
    import { renderText } from "./mod.ts";
    console.log(renderText(new Markdown({ text: "[a](https://b.io)" })));`;
  const { stdout } = await piped(denoRun("-"), { input: source });
  assertEquals(stdout, "a (https://b.io)\n");
});

Deno.test("the viewer reads UTF-16 by its mark, and other encodings by name", async () => {
  using files = folder();
  const wide = files.write("wide.md", Uint8Array.of(0xff, 0xfe, 0xe9, 0));
  const latin = files.write("latin.md", Uint8Array.of(0xe9));
  assertEquals((await piped([...VIEWER, wide])).stdout.trim(), "é");
  assertEquals((await piped([...VIEWER, "--encoding=latin1", latin])).stdout.trim(), "é");
});

Deno.test("the viewer refuses text in an unknown encoding, and names the way out", async () => {
  using files = folder();
  const { code, stderr } = await piped([...VIEWER, files.write("a.md", Uint8Array.of(0xe9, 32))]);
  assert(code === 1);
  assertMatch(stderr, /not valid utf-8.*--encoding=/);
});
