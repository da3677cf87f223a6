import { assertEquals } from "@std/assert";
import { keyEvent, PromptHistory, readLine, span, Terminal } from "../../mod.ts";
import { LEFT, paste, RIGHT, start, typed, UP } from "../support/prompt.ts";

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

Deno.test("each editing command has all of its keys", async () => {
  const commands = [
    // With the cursor in "one tw|o three": the keys, and what typing | then gives.
    ["left ctrl+b", "one t|wo three"],
    ["right ctrl+f", "one two| three"],
    ["ctrl+left alt+left alt+b", "one |two three"],
    ["ctrl+right alt+right alt+f", "one two| three"],
    ["home ctrl+a ctrl+home", "|one two three"],
    ["end ctrl+e ctrl+end", "one two three|"],
    ["backspace shift+backspace ctrl+h", "one t|o three"],
    ["delete ctrl+d", "one tw| three"],
    ["alt+backspace ctrl+backspace ctrl+w", "one |o three"],
    ["alt+d ctrl+delete", "one tw| three"],
    ["ctrl+_ ctrl+/ ctrl+- ctrl+z", "|"],
    ["alt+enter shift+enter", "one tw\n|o three"],
  ];
  for (const [names, expected] of commands) {
    for (const name of names.split(" ")) {
      const terminal = Terminal.headless({ width: 20, height: 5 });
      terminal.post({ type: "paste", text: "one two three" });
      for (const key of [...Array(7).fill("left"), name, "|", "enter"]) {
        terminal.post(keyEvent(key));
      }
      assertEquals([name, await readLine("", { terminal })], [name, expected]);
    }
  }
});

Deno.test("Up and Down keep their column across a shorter line", async () => {
  assertEquals(await typed(`${paste("abcdef\nx\nabcde")}${UP}${UP}|\r`), "abcde|f\nx\nabcde");
});

Deno.test("Home, End and Ctrl+U stay within a line, and Ctrl+K at its end joins the next", async () => {
  const text = paste("ab\ncd\nef") + UP;
  assertEquals(await typed(`${text}\x01<\x05>\r`), "ab\n<cd>\nef");
  assertEquals(await typed(`${text}\x15\r`), "ab\n\nef");
  assertEquals(await typed(`${text}\x0b\r`), "ab\ncdef");
});

Deno.test("cuts in a row are put back as one, in the text's order", async () => {
  assertEquals(await typed("a b c\x01\x1bd\x1bd\x05\x19\r"), " ca b");
});

Deno.test("Alt+Y does nothing unless it follows Ctrl+Y", async () => {
  assertEquals(await typed("a\x15b\x15c\x1by\r"), "c");
});

Deno.test("undo goes back step by step, and stops at the start", async () => {
  assertEquals(await typed("one two three\x1f\x1f\r"), "one ");
  assertEquals(await typed("one\x1f\x1f\x1fx\r"), "x");
});

Deno.test("Escape leaves a line as it is", async () => {
  assertEquals(await typed("a\x1b[27ub\r"), "ab");
});

Deno.test("a key's release types nothing, and submits nothing", async () => {
  const terminal = Terminal.headless({ width: 20, height: 5 });
  for (const name of ["x", "enter", "ctrl+c"]) {
    terminal.post({ ...keyEvent(name), action: "release" });
  }
  for (const name of ["a", "enter"]) terminal.post(keyEvent(name));
  assertEquals(await readLine("> ", { terminal }), "a");
});

Deno.test("a binding that returns nothing leaves the line, and sees its cursor", async () => {
  const seen = [];
  function note({ text, cursor }) {
    seen.push(text, cursor);
  }
  assertEquals(await typed(`ab${LEFT}!c\r`, { keys: { "!": note } }), "acb");
  assertEquals(seen, ["ab", 1]);
});

Deno.test("a binding can stand for Enter", async () => {
  assertEquals(await typed("a;", { keys: { ";": "enter" } }), "a");
});

Deno.test("the default answers only an empty line, and is validated", async () => {
  assertEquals(await typed("a\r", { default: "d" }), "a");
  assertEquals(await typed("\ra\r", { default: "d", validate: (text) => text !== "d" }), "a");
});

Deno.test("a cut of nothing leaves the last cut to be put back", async () => {
  assertEquals(await typed("a\x15b\x0b\x19\r"), "ba");
});

Deno.test("keys that come in one read do what they do one by one", async () => {
  const history = () => new PromptHistory(["make all", "ls"]);
  for (
    const [keys, options, expected] of [
      ["one two  three\x1f\x1f", {}, "one two "],
      ["ab\x02cd ef", {}, "acd efb"],
      ["a😀e\u0301\x7f", {}, "a😀"],
      ["abxcd", { keys: { x: "home" } }, "cdab"],
      ["abxcd", { keymap: { x: "deleteLeft" } }, "acd"],
      ["abcde", { maxLength: 3 }, "abc"],
      ["\x12makz\x05", { history: history() }, "make all"],
    ]
  ) {
    await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
    await prompt.keys(`${keys}\r`);
    assertEquals([keys, await prompt.answer], [keys, expected]);
  }
});

Deno.test("keys that come in one read undo and redo as they do one at a time", async () => {
  const [UNDO, REDO] = ["\x1f", "\x1e"];
  for (const keys of ["one two  thrée ", " a b", "ab\x02c d e\x7ff g", "old\x1banew words 世界"]) {
    await using burst = await start((base) => readLine("> ", base));
    await using single = await start((base) => readLine("> ", base));
    await burst.keys(keys);
    for (const key of keys.match(/\x1b?./gs)) await single.keys(key);
    for (const key of ["z", ...UNDO.repeat(6), ...REDO.repeat(6)]) {
      await Promise.all([burst.keys(key), single.keys(key)]);
      assertEquals(burst.screen.rows, single.screen.rows);
      assertEquals(burst.screen.cursor, single.screen.cursor);
    }
  }
});

Deno.test("a hint follows an entry that is added while the prompt shows", async () => {
  const history = new PromptHistory(["make one"], { maxEntries: 1 });
  await using prompt = await start((base) => readLine("> ", { ...base, history, hints: true }));
  await prompt.keys("ma");
  await prompt.screen.see("> make one");
  await history.add("make two");
  await prompt.keys(`${RIGHT}\r`);
  assertEquals(await prompt.answer, "make two");
});

Deno.test("a line that comes with its Enter is sent to the terminal once", async () => {
  await using prompt = await start((base) => readLine("> ", base));
  prompt.type(`${paste("pasted")}\r`);
  await prompt.answer;
  assertEquals(prompt.screen.rows, ["> pasted"]);
  assertEquals(prompt.screen.output.match(/pasted/g).length, 1);
});

Deno.test("a line that comes with its Enter shows while it is validated", async () => {
  const verdict = Promise.withResolvers();
  const validate = () => verdict.promise;
  await using prompt = await start((base) => readLine("> ", { ...base, validate }));
  prompt.type("typed\r");
  await prompt.screen.see("> typed");
  verdict.resolve();
  assertEquals(await prompt.answer, "typed");
});
