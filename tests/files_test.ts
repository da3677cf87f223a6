// Text files and history files.

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { Buffer } from "node:buffer";
import { PromptHistory, readLine } from "../mod.ts";
import { decodeText, encodeText, UTF8 } from "../private/files/encoding.ts";
import { readTextFile, writeTextFile } from "../private/files/text_file.ts";
import { connect, encode } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import { fc } from "./support/packages.ts";
import { isLinux, piped, program, quote, shell } from "./support/pty.ts";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const unixTest = (name, fn) => Deno.test({ name, fn, ignore: !isLinux });

Deno.test("each encoding is recognised", () => {
  for (
    const [bytes, text, encoding] of [
      [encode("é😀"), "é😀", "UTF-8"],
      [encode("\ufeffé"), "é", "UTF-8"],
      [utf16("é😀"), "é😀", "UTF-16LE"],
      [utf16("é😀").swap16(), "é😀", "UTF-16BE"],
      [Uint8Array.of(0x80, 0xe9, 0x93), "€é“", "Windows-1252"],
      [Uint8Array.of(...encode("éü"), 0xff), "éü\udcff", "UTF-8"],
    ]
  ) assertEquals([decodeText(bytes).text, decodeText(bytes).format.encoding], [text, encoding]);
});

Deno.test("any bytes that open are saved unchanged", async () => {
  const start = fc.constantFrom([], [0xef, 0xbb, 0xbf], [0xff, 0xfe], [0xfe, 0xff]);
  const piece = fc.oneof(
    fc.array(fc.integer({ min: 1, max: 255 }), { maxLength: 2 }),
    fc.constantFrom("é", "\u{10080}", "\ufeff").map((text) => [...encode(text)]),
  );
  await fc.assert(
    fc.property(start, fc.array(piece), (start, pieces) => {
      const bytes = Uint8Array.from([...start, ...pieces.flat()]);
      fc.pre(bytes[0] < 0xfe || bytes.length % 2 === 0);
      const { text, format } = decodeText(bytes);
      assertEquals(encodeText(text, format), bytes);
    }),
    { seed: 7, numRuns: 3000 },
  );
});

unixTest("what is no text file is refused with the reason", async () => {
  using files = folder();
  Deno.truncateSync(files.write("huge", ""), 300 << 20);
  await assertRejects(() => readTextFile(files.root), Error, "is a directory");
  await assertRejects(() => readTextFile(files.write("binary", "a\0b")), Error, "binary");
  await assertRejects(() => readTextFile(files.path("huge")), Error, "limit of 256 MiB");
  await assertRejects(() => readTextFile("/dev/zero"), Error, "not a regular file");
});

unixTest("saving keeps the mode and any symlink, even one that dangles", async () => {
  using files = folder();
  Deno.chmodSync(files.write("real", "old"), 0o751);
  Deno.symlinkSync("real", files.path("link"));
  Deno.symlinkSync("new", files.path("dangling"));
  for (const name of ["link", "dangling"]) await writeTextFile(files.path(name), name, UTF8);
  assertEquals([files.names(), files.read("real"), files.read("new")], [
    ["dangling", "link", "new", "real"],
    "link",
    "dangling",
  ]);
  assertEquals([
    Deno.statSync(files.path("real")).mode & 0o777,
    Deno.lstatSync(files.path("link")).isSymlink,
  ], [0o751, true]);
});

unixTest("a save that fails midway leaves the original, and nothing else", async () => {
  using files = folder();
  const save = `await new lib.TextView({ lines: ["x".repeat(1 << 23)] }).save("${
    files.write("a", "old")
  }").catch((error) => console.log(error.message))`;
  const { stdout } = await piped(
    shell(
      `trap '' XFSZ; ulimit -f 4096; ${
        quote(program(save, "-R", "-W").filter((word) => !word.startsWith("--allow-read=")))
      }`,
    ),
  );
  assertStringIncludes(stdout, "too large");
  assertEquals([files.names(), files.read("a")], [["a"], "old"]);
  assertStringIncludes((await piped(program(save))).stdout, "needs --allow-read");
});

const entriesOf = async (path) => (await PromptHistory.open(path)).entries;

Deno.test("history format 1 opens, as it must in every later version", async () => {
  using files = folder();
  const path = files.write(
    "history",
    'plain\n\x1e{"v":1,"text":"two\\nlines \\u001e é","time":1}\n\x1e{"v":1,"text":"no time"}\n',
  );
  assertEquals(await entriesOf(path), ["plain", "two\nlines \x1e é", "no time"]);
});

Deno.test("a history that an editor saved in another encoding, or a crash padded, opens whole", async () => {
  using files = folder();
  const text = '\x1e{"v":1,"text":"é"}\r\n';
  for (
    const bytes of [
      utf16(text),
      Buffer.from(text, "latin1"),
      encode(`\ufeff${text}`),
      encode(`${text}\0\0`),
    ]
  ) {
    await (await PromptHistory.open(files.write("history", bytes))).add("ü");
    assertEquals(await entriesOf(files.path("history")), ["é", "ü"]);
  }
});

Deno.test("a new history file is private, and holds any entry", async () => {
  using files = folder();
  const history = await PromptHistory.open(files.path("history")),
    entries = ["a\nb\r\n", "\x1e\0\ud800\\", "😀"];
  assertEquals(files.names(), []);
  await Promise.all(entries.map((entry) => history.add(entry)));
  assertEquals(await entriesOf(files.path("history")), entries);
  if (isLinux) assertEquals(Deno.statSync(files.path("history")).mode & 0o777, 0o600);
});

Deno.test("a plain history opens whole, and still does after a kill at any byte of a write", async () => {
  using files = folder();
  const text = 'café\r\n"q" {\\n}\r\nlast', record = encode('\x1e{"v":1,"text":"é"}\n');
  for (
    const [plain, last = "last"] of [
      [encode(text)],
      [encode(`\ufeff${text}\r\n`)],
      [utf16(text + "Ḟ"), "lastḞ"],
      [utf16(text + "Ḟ").swap16(), "lastḞ"],
      [Buffer.from(text, "latin1")],
    ]
  ) {
    for (let cut = 0; cut < record.length - 1; cut++) {
      const path = files.write("history", Buffer.concat([plain, record.subarray(0, cut)])),
        expected = ["café", '"q" {\\n}', last];
      const history = await PromptHistory.open(path);
      assertEquals(history.entries, expected);
      await history.add("new");
      assertEquals(await entriesOf(path), [...expected, "new"]);
    }
  }
});

Deno.test("trimming keeps the newest entries, and a later version's records", async () => {
  using files = folder();
  const future = '\x1e{"v":2,"other":true}\n', path = files.write("history", `1\n2\n3\n${future}`);
  const history = await PromptHistory.open(path, { maxEntries: 3 });
  await history.add("4");
  assertEquals([history.entries, await entriesOf(path), files.names()], [["2", "3", "4"], [
    "3",
    "4",
  ], ["history"]]);
  assertStringIncludes(files.read("history"), future);
});

Deno.test("programs that share a history lose nothing, even while it is being trimmed", async () => {
  using files = folder();
  const path = files.write(
    "history",
    Array.from({ length: 300 }, (_, index) => `old ${index}\n`).join(""),
  );
  await Promise.all(["a", "b", "c"].map(async (name) => {
    const history = await PromptHistory.open(path, { maxEntries: 200 });
    for (let index = 0; index < 60; index++) await history.add(`${name} ${index}`);
  }));
  const entries = await entriesOf(path);
  assert(entries.length < 300);
  for (const name of "abc") {
    assertEquals(
      entries.filter((entry) => entry[0] === name),
      Array.from({ length: 60 }, (_, index) => `${name} ${index}`),
    );
  }
});

Deno.test("a lock left by a dead program is removed", async () => {
  using files = folder();
  Deno.utimeSync(files.write("history.lock", ""), 0, 0);
  await (await PromptHistory.open(files.path("history"))).add("a");
  assertEquals(files.names(), ["history"]);
});

Deno.test("a history that cannot be written is reported once, and the prompt goes on", async () => {
  using files = folder();
  await using link = await connect({ width: 200 });
  const options = {
    terminal: link.terminal,
    history: await PromptHistory.open(files.path("missing/history")),
  };
  link.type("a\r\x1b[Ab\r");
  assertEquals([
    await readLine("> ", options),
    await readLine("> ", options),
    link.emulator.rows.length,
  ], ["a", "ab", 3]);
  assertStringIncludes(link.emulator.rows[1], "Cannot save the history to");
});

Deno.test("what a copy of the kilo example imports from private/ stays where it is", async () => {
  const imported = {
    "encoding.ts": ["unencodable", "UTF8"],
    "text_file.ts": ["readTextFile", "stampOf", "unlessMissing", "writeTextFile"],
  };
  for (const [file, names] of Object.entries(imported)) {
    const module = await import(`../private/files/${file}`);
    assertEquals(names.filter((name) => !(name in module)), [], `missing from ${file}`);
  }
});
