import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import {
  InterruptError,
  keyEvent,
  multiSelect,
  pressAnyKey,
  Progress,
  PromptHistory,
  readLine,
  readNumber,
  readPassword,
  readYesNo,
  select,
  span,
  Terminal,
} from "../mod.ts";
import { connect, sleep, until } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import { piped, program, Pty, ptyTest, quote, shell } from "./support/pty.ts";

const [UP, DOWN, RIGHT, LEFT] = ["\x1b[A", "\x1b[B", "\x1b[C", "\x1b[D"];
const paste = (text) => `\x1b[200~${text}\x1b[201~`;
const balanced = (text) => text.split("(").length <= text.split(")").length;

/** Starts a prompt on an emulator. `keys` types, and waits until that has been handled. */
async function start(prompt, size = {}) {
  const link = await connect(size), answer = prompt({ terminal: link.terminal });
  const keys = (text) => (link.type(text), sleep(0));
  await sleep(0);
  return { ...link, answer, keys, screen: link.emulator };
}

async function typed(keys, options = {}) {
  await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
  prompt.type(keys);
  prompt.keyboard.close();
  return await prompt.answer;
}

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

Deno.test("the real cursor is at the insertion point", async () => {
  await using korean = await start((base) => readLine("123456789:", base));
  await korean.keys("한글");
  await using colored = await start((base) => readLine("\x1b[32m>\x1b[0m ", base));
  await colored.keys("ab\x7f");
  assertEquals([
    korean.screen.cursor.x,
    colored.screen.cursor.x,
    colored.screen.cell(0, 0).getFgColor(),
    korean.screen.modes,
  ], [14, 3, 2, ["paste"]]);
});

Deno.test("a long line wraps, and follows a resize", async () => {
  await using prompt = await start((base) => readLine("> ", base), { width: 10 });
  await prompt.keys("abcdefg世界12345" + "6");
  assertEquals([prompt.screen.rows, prompt.screen.cursor], [["> abcdefg", "世界123456"], {
    x: 0,
    y: 2,
  }]);
  prompt.resize(30, 24);
  assertEquals([prompt.screen.history, prompt.screen.cursor], [["> abcdefg世界123456"], {
    x: 19,
    y: 0,
  }]);
  await prompt.keys("\x0c");
  assertEquals(prompt.screen.rows, ["> abcdefg世界123456"]);
});

Deno.test("input taller than the screen scrolls, and all of it comes back", async () => {
  await using prompt = await start((base) => readLine("> ", { ...base, isComplete: balanced }), {
    width: 40,
    height: 5,
  });
  await prompt.keys("(1\r2\r3\r4\r5\r6\r7\r8");
  assertEquals(prompt.screen.history, ["  4", "  5", "  6", "  7", "  8"]);
  await prompt.keys(UP.repeat(7));
  assertEquals([prompt.screen.rows[0], prompt.screen.cursor], ["> (1", { x: 3, y: 0 }]);
  prompt.type(DOWN.repeat(7) + ")\r");
  assertEquals(await prompt.answer, "(1\n2\n3\n4\n5\n6\n7\n8)");
  assertEquals(prompt.screen.history, ["> (1", "  2", "  3", "  4", "  5", "  6", "  7", "  8)"]);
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

Deno.test("Up and Down walk the lines, then the history, and keep the draft", async () => {
  const recalled = (keys) =>
    typed(keys + "\r", { history: new PromptHistory(["old", "two\nlines"]) });
  assertEquals([await recalled(UP), await recalled(UP + UP + "!"), await recalled(UP.repeat(9))], [
    "two\nlines",
    "two!\nlines",
    "old",
  ]);
  assertEquals(await recalled("draft\x10\x10\x10\x0e\x0e"), "draft");
  const history = new PromptHistory();
  for (const line of ["a", "a", " ", "b"]) await typed(line + "\r", { history });
  assertEquals(history.entries, ["a", "b"]);
});

Deno.test("Ctrl+R searches, and Right takes a hint", async () => {
  const options = () => ({
    history: new PromptHistory(["git push", "ls", "git pull", "git pull", "make"]),
    hints: true,
  });
  assertEquals([
    await typed("\x12git\r", options()),
    await typed("\x12git\x12\x12\x05!\r", options()),
  ], ["git pull", "git push!"]);
  assertEquals([
    await typed("draft\x12ls\x07\r", options()),
    await typed("\x12lsx\x7f\r", options()),
  ], ["draft", "ls"]);
  await using prompt = await start((base) => readLine("> ", { ...base, ...options() }));
  await prompt.keys("gi");
  assertEquals(
    [prompt.screen.rows, prompt.screen.cell(5, 0).getFgColor(), prompt.screen.cursor.x],
    [
      ["> git pull"],
      244,
      4,
    ],
  );
  await prompt.keys(RIGHT + "\x12zz");
  assertEquals(prompt.screen.rows, ["> git pull", "no match: zz"]);
});

Deno.test("Tab completes, with a menu when there are several", async () => {
  const complete = () => ["log", "login"];
  await using prompt = await start((base) => readLine("> ", { ...base, complete }));
  await prompt.keys("l\t");
  assertEquals(prompt.screen.rows, ["> log", "log    login"]);
  prompt.type("\t\r");
  assertEquals([await prompt.answer, prompt.screen.rows], ["log", ["> log"]]);
  assertEquals(
    [await typed("1+l\t\t\t\r", { complete }), await typed("l\t\x1b[Z\r", { complete })],
    ["1+login", "login"],
  );
  assertEquals(await typed("git ch\t\r", { complete: () => ["git checkout"] }), "git checkout");
  assertEquals(
    await typed(`cd s/f!${LEFT}\t\r`, { complete: () => ({ start: 3, items: ["src/foo"] }) }),
    "cd src/foo!",
  );
});

Deno.test("a stale completion is dropped, and a failed one is shown", async () => {
  const requests = [];
  await using prompt = await start((base) =>
    readLine("> ", {
      ...base,
      complete: () => requests[requests.push(Promise.withResolvers()) - 1].promise,
    })
  );
  await prompt.keys("a\tb\t");
  requests[0].resolve(["ant"]);
  requests[1].resolve(["abbey"]);
  await prompt.screen.see("> abbey");
  await prompt.keys("\t");
  requests[2].reject(new Error("offline"));
  await prompt.screen.see("Cannot complete: offline");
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

Deno.test("keys typed ahead reach the next prompt, and the program's events are kept", async () => {
  const terminal = Terminal.headless({ width: 20, height: 5 });
  for (const name of ["a", "enter", "user", "y", "enter", "f1"]) {
    terminal.post(name === "user" ? { type: "user", data: 1 } : keyEvent(name));
  }
  assertEquals([
    await readLine("> ", { terminal }),
    await readYesNo("?", { terminal }),
    (await pressAnyKey("", { terminal })).name,
  ], ["a", true, "f1"]);
  assertEquals(await terminal.readEvent(), { type: "user", data: 1 });
});

Deno.test("Ctrl+C and aborting reject, and leave the cursor under the prompt", async () => {
  await assertRejects(() => typed("a\x03", { ctrlC: "throw" }), InterruptError);
  const aborter = new AbortController();
  await using prompt = await start((base) => readLine("> ", { ...base, signal: aborter.signal }));
  aborter.abort(new Error("enough"));
  await assertRejects(() => prompt.answer, Error, "enough");
  assertEquals([prompt.screen.cursor, prompt.screen.modes], [{ x: 0, y: 1 }, ["paste"]]);
});

Deno.test("CRLF is one Enter, and a pasted line brings no line end", async () => {
  await using link = await connect();
  link.type(`one\r\n${paste("two\r")}\r\n`);
  assertEquals([await readLine("", link), await readLine("", link)], ["one", "two"]);
});

Deno.test("while a validator runs, keys are kept and Ctrl+C works", async () => {
  const verdict = Promise.withResolvers();
  await using prompt = await start((base) =>
    readLine("> ", { ...base, validate: () => verdict.promise })
  );
  prompt.type("a\rb");
  await prompt.screen.see("> a");
  prompt.type("\x03");
  await assertRejects(() => prompt.answer, InterruptError);
  assertEquals(await prompt.terminal.readKey(), keyEvent("b"));
});

Deno.test("progress prints above a prompt that is open", async () => {
  await using link = await connect();
  const { terminal } = link,
    spinner = new Progress("work", { terminal }),
    answer = readLine("> ", { terminal });
  link.type("abc");
  await link.emulator.see("> abc");
  spinner.log("during");
  spinner.done();
  assertEquals(link.emulator.history, ["during", "✓ work", "> abc"]);
  link.type("\r");
  assertEquals(await answer, "abc");
});

Deno.test("closing the terminal ends a prompt that is running on it", async () => {
  const prompt = await start((base) => readLine("> ", base));
  await prompt.terminal.close();
  assertEquals([await prompt.answer, prompt.screen.modes, prompt.screen.cursor], [null, [], {
    x: 0,
    y: 1,
  }]);
});

Deno.test("a password is masked or silent", async () => {
  for (const [mask, shown] of [[undefined, "Key: •••"], ["", "Key:"]]) {
    await using prompt = await start((base) =>
      readPassword("Key: ", { ...base, mask, default: "zq" })
    );
    await prompt.keys("z😀q");
    assertEquals(prompt.screen.rows, [shown]);
    prompt.type("\r");
    assertEquals([await prompt.answer, /z|😀/.test(prompt.screen.output), prompt.screen.rows], [
      "z😀q",
      false,
      [shown],
    ]);
  }
});

Deno.test("yes or no: on Enter or at once, with any labels, in any case", async () => {
  for (
    const [keys, options, expected, shown] of [
      ["YES\r", {}, true, "Go? [y/n] yes"],
      ["\r", { default: false }, false, "Go? [y/N] no"],
      ["\rmaybe\r\x15n\r", {}, false, "Go? [y/n] no"],
      ["xJ", { immediate: true, yes: "ja", no: "nein" }, true, "Go? [ja/nein] ja"],
      ["\x1b[27u", {}, null, "Go? [y/n]"],
    ]
  ) {
    await using prompt = await start((base) => readYesNo("Go?", { ...base, ...options }));
    prompt.type(keys);
    assertEquals([await prompt.answer, prompt.screen.rows], [expected, [shown]]);
  }
});

Deno.test("numbers are read as people write them, or refused with the cause", async () => {
  for (
    const [text, expected, options] of [
      [" 42 ", 42],
      ["+7", 7],
      ["1e3", 1000],
      ["1 000", 1000],
      ["1,234.5", 1234.5],
      ["3,5", 3.5],
      ["1.234,5", 1234.5],
      ["1,234,567", 1234567],
      ["0,125", 0.125],
      ["-.5", -0.5],
      ["−３", -3],
      ["3.141", 3.141],
      ["-0", 0],
      ["1.5e1", 15, { integer: true }],
      ["1,234", "ambiguous: write 1234 or 1.234"],
      ["12abc", 'unexpected "a"'],
      ["1 2", "not a number"],
      ["0x10", "not a number"],
      ["1,2,3", "not a number"],
      ["1.2.3", "not a number"],
      ["", "Enter a number"],
      ["1e999", "too large"],
      ["1e-999", "too small"],
      ["9007199254740993", "too large"],
      ["2.5", "whole number", { integer: true }],
      ["1.0000000000000000001", "whole number", { integer: true }],
      ["0", "at least 1", { min: 1 }],
      ["9", "at most 5", { max: 5 }],
    ]
  ) {
    await using prompt = await start((base) => readNumber("n: ", { ...base, ...options }));
    await prompt.keys(text + "\r");
    if (typeof expected === "number") assertEquals(await prompt.answer, expected);
    else assertStringIncludes(prompt.screen.rows[1], expected);
  }
});

Deno.test("select pages, filters and skips what is disabled", async () => {
  const choices = ["apple", { label: "banana", value: 1, disabled: true }, {
    label: "cherry",
    value: 2,
    hint: "red",
  }, "date"];
  await using prompt = await start((base) => select("Fruit:", choices, { ...base, pageSize: 3 }));
  await prompt.keys(DOWN);
  assertEquals(prompt.screen.rows, [
    "Fruit:",
    "  apple",
    "  banana",
    "› cherry  red",
    "  3/4  type to filter",
  ]);
  await prompt.keys("zz\r");
  assertEquals(prompt.screen.rows, ["Fruit: zz", "  no match"]);
  prompt.type("\x15AT\r");
  assertEquals([await prompt.answer, prompt.screen.rows], ["date", ["Fruit: date"]]);
  await assertRejects(() => select("?", []), RangeError, "at least one");
});

Deno.test("multiSelect ticks, ticks all and inverts, but never what is disabled", async () => {
  const choices = [
    { label: "A", value: "A", checked: true, disabled: true },
    { label: "B", value: "B", disabled: true },
    "C",
    "D",
  ];
  for (
    const [keys, expected] of [[" ", "A, C"], [" \x12", "A, D"], ["\x01", "A, C, D"], [
      "\x01\x01",
      "A",
    ], ["d\x01", "A, D"]]
  ) {
    await using prompt = await start((base) => multiSelect("Pick", choices, base), {
      capabilities: { unicode: false, colorDepth: 1 },
    });
    assertEquals(prompt.screen.rows.slice(1, 4), ["  [x] A", "  [ ] B", "> [ ] C"]);
    prompt.type(keys + "\r");
    assertEquals([(await prompt.answer).join(", "), prompt.screen.rows], [expected, [
      `Pick ${expected}`,
    ]]);
  }
});

Deno.test("progress: several at once, lines above them, and few frames for many updates", async () => {
  await using link = await connect({ width: 70 });
  const { terminal, emulator } = link,
    bar = new Progress("copy", { terminal, total: 2e6, bytes: true }),
    spinner = new Progress("wait", { terminal });
  for (let count = 0; count < 1e6; count++) bar.advance();
  spinner.log("note");
  assert(link.writes.length < 1000);
  await emulator.see(
    /^note\n. copy █+░+ {2}50% {2}1.0 MB\/2.0 MB {2}[\d.]+ .B\/s {2}\d+s left\n. wait$/,
  );
  spinner.fail();
  for await (const _ of bar.track(ReadableStream.from([new Uint8Array(1e6)])));
  assertEquals([...new Progress("items", { terminal }).track([1, 2])], [1, 2]);
  assertEquals([emulator.rows, emulator.modes], [[
    "note",
    "✗ wait",
    "✓ copy  2.0 MB/2.0 MB",
    "✓ items  2/2",
  ], ["paste"]]);
});

Deno.test("from a pipe, each prompt takes one line, and no sequence is written", async () => {
  const source = `const bar = new Progress("work", { total: 2 }); bar.advance(2); bar.done();
    console.log(JSON.stringify([await readLine("\\x1b[32ma: "), await readNumber("b: ", { default: 5 }), await readPassword("c: "),
      await select("d", ["x", "y"]), await multiSelect("e", ["x", "y", "z"]), await readLine("f: ", { isComplete: (text) => text.endsWith(")") }), await readYesNo("g")]));`;
  const { stdout, stderr } = await piped(program(source), {
    input: "\ufeffé\r\n\nsecret\nY\nz, x\n(\n)",
  });
  assertEquals(stdout, '["é",5,"secret","y",["x","z"],"(\\n)",null]\n');
  assertEquals(
    stderr,
    "work   0%  0/2\n+ work  2/2\na: é\nb: \nc: \nd Y\ne z, x\nf: (\ng [y/n] \n",
  );
});

Deno.test("an invalid piped answer throws with the reason", async () => {
  for (
    const [call, reason] of [
      ['readNumber("")', "is not a number"],
      ['select("", ["x"])', '"bad" is not a choice'],
      ['readYesNo("")', "Answer yes or no"],
      ['readLine("", { validate: () => "Wrong" })', "Wrong"],
      ['readLine("", { maxLength: 2 })', "At most 2"],
    ]
  ) {
    const { stdout } = await piped(
      program(`await ${call}.catch((error) => console.log(error.name, error.message))`),
      { input: "bad\n" },
    );
    assert(stdout.startsWith("InvalidAnswerError") && stdout.includes(reason), stdout);
  }
});

ptyTest("piped prompts end without waiting for the pipe", async () => {
  using files = folder();
  const command = quote(program('console.log(await readYesNo("a") + "," + await readYesNo("b"))'));
  await using pty = new Pty(
    shell(`yes | ${command}; mkfifo fifo; exec 3<>fifo; printf 'y\\nn\\n' >&3; ${command} <fifo`),
    { cwd: files.root },
  );
  await pty.restored();
  assertEquals(pty.rows.filter((row) => row.includes(",")), ["true,true", "true,false"]);
});

ptyTest("with stdout captured, prompts draw on stderr", async () => {
  await using pty = new Pty(
    shell(`x=$(${quote(program('console.log(await select("Pick", ["a", "b"]))'))}); echo "[$x]"`),
  );
  await until(() => pty.rows.length === 3);
  pty.type(DOWN + "\r");
  await pty.restored();
  assertEquals(pty.rows, ["Pick b", "[b]"]);
});
