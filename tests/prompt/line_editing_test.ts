import { assertEquals } from "@std/assert";
import { readLine, span } from "../../mod.ts";
import { paste, start, typed } from "../support/prompt.ts";

Deno.test("readline's keys", async () => {
  for (
    const [keys, expected] of [
      ["bc\x01a\x05d", "abcd"],
      ["ac\x02b\x06d", "abcd"],
      ["abc\x08\x01\x04", "b"],
      ["abcd\x02\x02\x0b", "ab"],
      ["abcd\x02\x15", "d"],
      ["a b/c\x17", "a "],
      ["a b/c\x1b\x7f", "a b/"],
      ["one two\x1bb\x1bbX\x1bfY", "XoneY two"],
      ["one two\x01\x1bd", " two"],
      ["één twee\x1b[1;5D\x1b[1;5D\x1b[1;5C!", "één! twee"],
      ["ab\x14", "ba"],
      ["a😀c\x02\x14", "ac😀"],
      ["a b\x17\x17\x19\x19", "a ba b"],
      ["x\x15y\x15\x19\x1by", "x"],
      ["one two\x1f", "one "],
      [`a${paste("b\tc")}\x1f`, "a"],
      ["ab\x15\x1f", "ab"],
      ["a\x1b\rb\x1b[13;2uc", "a\nb\nc"],
    ]
  ) assertEquals([keys, await typed(keys + "\r")], [keys, expected]);
  assertEquals([await typed("\x04"), await typed("unfinished"), await typed("a\n")], [
    null,
    null,
    "a",
  ]);
});

Deno.test("Alt with a letter that has no binding types nothing", async () => {
  const letters = [..."abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  assertEquals(await typed(letters.map((letter) => `\x1b${letter}`).join("") + "ok\r"), "ok");
});

Deno.test("Backspace deletes a whole cluster", async () => {
  for (const cluster of ["é", "😀", "e\u0301", "👨‍👩‍👧", "🇳🇴"]) {
    await using prompt = await start((base) => readLine("> ", base));
    await prompt.keys(`a${cluster}`);
    await prompt.keys("\x7f");
    assertEquals([prompt.screen.rows, prompt.screen.cursor.x], [["> a"], 3]);
    prompt.type("\r");
    assertEquals(await prompt.answer, "a");
  }
});

Deno.test("a paste is one edit, never submits, and stays text", async () => {
  await using prompt = await start((base) => readLine("> ", { ...base, isComplete: () => true }));
  await prompt.keys("\x1b[200~one\rtwo\x1b[2J\x1b[20");
  await prompt.keys("1~");
  assertEquals(prompt.screen.rows, ["> one", "  two␛[2J"]);
  prompt.type("\r");
  assertEquals(await prompt.answer, "one\ntwo\x1b[2J");
  assertEquals((await typed(paste("x".repeat(1 << 20)) + "\x01y\r")).length, (1 << 20) + 1);
});

Deno.test("default, placeholder, highlight, maximum length, bindings and validation", async () => {
  assertEquals([
    await typed("\r", { default: "d" }),
    await typed(`a😀${paste("bcd")}e\r`, { maxLength: 3 }),
  ], ["d", "a😀b"]);
  const keys = { f1: "ctrl+a", f2: ({ text }) => ({ text: text.toUpperCase(), cursor: 1 }) };
  assertEquals(await typed("b\x1bOPa\x1bOQ-\r", { keys }), "A-B");
  const options = {
    placeholder: "name",
    highlight: (text) => span(text, { fg: "red" }),
    validate: (text) => Promise.resolve(text.length > 2 || "Too short"),
  };
  await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
  assertEquals(prompt.screen.rows, ["> name"]);
  await prompt.keys("ab\r");
  assertEquals([prompt.screen.rows, prompt.screen.cell(2, 0).getFgColor()], [[
    "> ab",
    "✗ Too short",
  ], 1]);
  prompt.type("c\r");
  assertEquals([await prompt.answer, prompt.screen.rows], ["abc", ["> abc"]]);
});
