import { assertEquals, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { Document } from "../examples/kilo/document.ts";
import { Editor } from "../examples/kilo/editor.ts";
import { Line } from "../examples/kilo/line.ts";
import { connect, encode } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import { fc } from "./support/packages.ts";
import { denoRun, piped, Pty, ptyTest } from "./support/pty.ts";

const [UP, DOWN, RIGHT, HOME, END, PAGE_DOWN, DELETE] = ["A", "B", "C", "H", "F", "6~", "3~"].map((
  key,
) => `\x1b[${key}`);
const [SAVE, QUIT, FIND, UNDO] = "\x13\x11\x06\x1a";
const kilo = (...args) => denoRun("--allow-read", "--allow-write", "examples/kilo.ts", ...args);

/** Types into kilo until the input ends, and gives the file's bytes and the screen. */
async function edit(content, keys, name = "file.txt") {
  using files = folder();
  await using link = await connect({ width: 64, height: 8, fullscreen: true });
  const path = files.write(name, content);
  link.type(keys);
  link.keyboard.close();
  await new Editor(link.terminal, await Document.open(path)).run();
  const { rows, cursor } = link.emulator,
    colors = rows.map((row, y) => [...row].map((_, x) => link.emulator.cell(x, y).getFgColor()));
  return { bytes: [...Deno.readFileSync(path)], text: files.read(name), rows, cursor, colors };
}

Deno.test("joining blank lines, and paging past the end", async () => {
  assertEquals(
    (await edit("\n\n\n\n", `${DOWN}${DOWN}\x7f\x7f${DOWN}z${SAVE}`, "a.c")).text,
    "\nz\n",
  );
  assertEquals((await edit("a\nb\nc\n", `${PAGE_DOWN}z${SAVE}`)).text, "a\nb\ncz\n");
});

Deno.test("each encoding and line end shows, and every unedited byte is saved", async () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
  for (
    const store of [
      encode,
      (text) => encode(`\ufeff${text}`),
      utf16,
      (text) => utf16(text).swap16(),
      (text) => Buffer.from(text, "latin1"),
    ]
  ) {
    for (const text of ["é\nb\n", "é\r\nb\r\n", "é\r\nb\nc\r\n", "é\nb"]) {
      const { bytes, rows } = await edit(store(text), `${DOWN}ü${SAVE}`);
      assertEquals([bytes, rows.slice(0, 2)], [[...store(text.replace("b", "üb"))], ["é", "üb"]]);
    }
  }
  assertEquals((await edit("a\r\nb", `${END}\rx${DOWN}${END}\ry${SAVE}`)).text, "a\r\nx\r\nb\r\ny");
});

Deno.test("a character that the encoding cannot hold gets a message", async () => {
  const { rows } = await edit(Uint8Array.of(0xe9), "€世");
  assertEquals([rows[0], rows.at(-1)], [
    "€é",
    'This file is in Windows-1252, which cannot hold "世"',
  ]);
});

Deno.test("undoing everything gives the file back", async () => {
  const key = fc.constantFrom(
      "a",
      " ",
      "世",
      "\r",
      "\x7f",
      DELETE,
      UP,
      DOWN,
      RIGHT,
      END,
      "\x1b[200~x\ry\x1b[201~",
    ),
    text = "a👍🏽\r\n\nb\r\nend";
  await fc.assert(
    fc.asyncProperty(fc.array(key, { maxLength: 25 }), async (keys) => {
      assertEquals((await edit(text, keys.join("") + SAVE + UNDO.repeat(25) + SAVE)).text, text);
    }),
    { seed: 9, numRuns: 40 },
  );
});

Deno.test("a long line in pieces acts as one string", async () => {
  await fc.assert(
    fc.property(fc.array(fc.tuple(fc.nat(30_000), fc.nat(9000), fc.nat(9000))), (edits) => {
      let text = "0123456".repeat(3000);
      const line = new Line(text, "");
      for (const [at, removed, added] of edits) {
        const from = Math.min(at, text.length),
          to = Math.min(from + removed, text.length),
          inserted = "ab".repeat(added >> 1);
        assertEquals(line.replace(from, to, inserted), text.slice(from, to));
        text = text.slice(0, from) + inserted + text.slice(to);
      }
      assertEquals([line.slice(), line.length], [text, text.length]);
    }),
    { seed: 10 },
  );
});

Deno.test("tabs, wide characters, controls and long lines", async () => {
  const content = `\t世界\x1b[2J\n0123456789x\n${"ab ".repeat(400_000)}end`;
  const { rows, cursor } = await edit(content, RIGHT + RIGHT + DOWN);
  assertEquals([rows[0], cursor, rows[2].slice(-4)], ["        世界␛[2J", { x: 10, y: 1 }, "ab >"]);
  const far = await edit(content, `${DOWN}${DOWN}${END}!`);
  assertEquals([far.rows[2][0], far.rows[2].slice(-7), far.cursor.x], [
    "<",
    "ab end!",
    far.rows[2].length,
  ]);
});

Deno.test("search goes as you type, on to other matches, and back on Escape", async () => {
  const at = async (keys) =>
    (await edit("one\ntwo\nthree two\n", `${FIND}${keys}${HOME}|${SAVE}`)).text.split("\n")
      .findIndex((line) => line[0] === "|");
  assertEquals([
    await at("t\r"),
    await at("th\r"),
    await at(`two${DOWN}\r`),
    await at(`two${UP}\r`),
    await at("two\x1b[27u"),
    await at("zz\r"),
  ], [1, 2, 2, 2, 0, 0]);
});

Deno.test("C and TypeScript are highlighted, comments across lines too", async () => {
  const { colors } = await edit('int x = 1; /* a\nif */ if "s"\n', "", "a.c"),
    [type, plain, number, comment] = [0, 4, 8, 11].map((x) => colors[0][x]);
  assertEquals([
    new Set([type, plain, number, comment, colors[1][6], colors[1][9]]).size,
    colors[1][0],
  ], [6, comment]);
  assertEquals((await edit("let a\nlet b\n", "/*", "a.ts")).colors[1][0], comment);
});

ptyTest("a new file is named on saving, and unsaved changes are warned of", async () => {
  using files = folder();
  await using pty = new Pty(kilo());
  await pty.see("[No name]");
  pty.type(`hi${QUIT}`);
  await pty.see("unsaved changes");
  pty.resize(50, 10);
  pty.type(`${SAVE}${files.path("no/such")}\r`);
  await pty.see("no such file or directory");
  assertEquals([pty.rows.length, pty.rows[8].includes("(modified)")], [10, true]);
  pty.type(`${SAVE}${files.path("new")}\r${QUIT}`);
  await pty.restored();
  assertEquals(files.read("new"), "hi\n");
});

ptyTest("a change made on disk meanwhile is not overwritten unasked", async () => {
  using files = folder();
  await using pty = new Pty(kilo(files.write("a", "old\n")));
  await pty.see("old");
  files.write("a", "theirs\n");
  pty.type(`x${SAVE}\r`);
  await pty.see("Not saved");
  assertEquals(files.read("a"), "theirs\n");
  pty.type(`${SAVE}yz${SAVE}${QUIT}`);
  await pty.restored();
  assertEquals(files.read("a"), "xzold\n");
});

Deno.test("a directory and a binary file are refused with the reason", async () => {
  using files = folder();
  for (
    const [path, reason] of [[files.root, "is a directory"], [files.write("a", "\0"), "binary"]]
  ) {
    const { code, stderr } = await piped(kilo(path));
    assertEquals(code, 1);
    assertStringIncludes(stderr, reason);
  }
});
