import { assertEquals, assertRejects } from "@std/assert";
import {
  InterruptError,
  keyEvent,
  multiSelect,
  pressAnyKey,
  readLine,
  readNumber,
  readPassword,
  readYesNo,
  select,
  Terminal,
} from "../../mod.ts";
import { connect, sleep } from "../support/emulator.ts";
import { paste, start, typed } from "../support/prompt.ts";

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

Deno.test("closing the terminal ends a prompt that is running on it", async () => {
  const prompt = await start((base) => readLine("> ", base));
  await prompt.terminal.close();
  assertEquals([await prompt.answer, prompt.screen.modes, prompt.screen.cursor], [null, [], {
    x: 0,
    y: 1,
  }]);
});

const PROMPTS = {
  readLine: (options) => readLine("? ", options),
  readPassword: (options) => readPassword("? ", options),
  readNumber: (options) => readNumber("? ", options),
  readYesNo: (options) => readYesNo("?", options),
  select: (options) => select("?", ["a"], options),
  multiSelect: (options) => multiSelect("?", ["a"], options),
  pressAnyKey: (options) => pressAnyKey("? ", options),
};

for (const [name, ask] of Object.entries(PROMPTS)) {
  Deno.test(`${name} rejects on Ctrl+C, and leaves one line`, async () => {
    await using prompt = await start(ask);
    prompt.type("\x03");
    await assertRejects(() => prompt.answer, InterruptError);
    assertEquals([prompt.screen.rows.length, prompt.screen.cursor], [1, { x: 0, y: 1 }]);
  });

  Deno.test(`${name} draws nothing if it is already aborted`, async () => {
    await using link = await connect();
    const signal = AbortSignal.abort(new Error("enough"));
    await assertRejects(() => ask({ terminal: link.terminal, signal }), Error, "enough");
    assertEquals(link.emulator.rows, []);
  });

  Deno.test(`${name} gives null on a terminal that is closed`, async () => {
    const { terminal } = await connect();
    await terminal.close();
    assertEquals(await ask({ terminal }), null);
  });

  if (name === "readLine" || name === "pressAnyKey") continue;
  Deno.test(`${name} is cancelled by Escape, and by Ctrl+D`, async () => {
    for (const key of ["\x1b[27u", "\x04"]) {
      await using prompt = await start(ask);
      prompt.type(key);
      assertEquals(await prompt.answer, null);
    }
  });
}

Deno.test("an error in a prompt's callback rejects it", async () => {
  function fail() {
    throw new Error("callback");
  }
  for (
    const [keys, options] of [
      ["\r", { validate: fail }],
      ["\r", { validate: () => Promise.reject(new Error("callback")) }],
      ["\r", { isComplete: fail }],
      ["x", { keys: { x: fail } }],
    ]
  ) await assertRejects(() => typed(keys, options), Error, "callback");
});

Deno.test("a prompt can be aborted while its validator runs", async () => {
  const aborter = new AbortController();
  function validate() {
    aborter.abort(new Error("enough"));
    return new Promise(() => {});
  }
  await using prompt = await start((base) =>
    readLine("> ", { ...base, validate, signal: aborter.signal })
  );
  prompt.type("\r");
  await assertRejects(() => prompt.answer, Error, "enough");
});

Deno.test("a validator runs once for an answer", async () => {
  const seen = [];
  await typed("ab\r", { validate: (text) => seen.push(text) > 0 });
  assertEquals(seen, ["ab"]);
});

Deno.test("a resize and the program's events outlast a prompt, in their order", async () => {
  const terminal = Terminal.headless({ width: 20, height: 5 });
  const answer = readLine("> ", { terminal });
  await sleep(0);
  terminal.post({ type: "user", data: 1 });
  terminal.resize({ width: 30, height: 5 });
  terminal.post(keyEvent("enter"));
  await answer;
  terminal.post(keyEvent("x"));
  const events = [await terminal.readEvent(), await terminal.readEvent()];
  assertEquals(events.map(({ type }) => type), ["user", "resize"]);
});

Deno.test("a prompt with isComplete asks for the enhanced keyboard, and no other does", async () => {
  for (const isComplete of [undefined, () => true]) {
    await using prompt = await start((base) => readLine("> ", { ...base, isComplete }), {
      capabilities: { kittyKeyboard: true },
    });
    assertEquals(/\x1b\[>\d+u/.test(prompt.screen.output), isComplete !== undefined);
  }
});

Deno.test("a prompt that is aborted leaves the keys that are waiting", async () => {
  const aborter = new AbortController();
  const keys = { "!": () => aborter.abort(new Error("enough")) };
  await using prompt = await start((base) =>
    readLine("> ", { ...base, keys, signal: aborter.signal })
  );
  prompt.type("!a\r");
  await assertRejects(() => prompt.answer, Error, "enough");
  assertEquals((await prompt.terminal.readKey({ timeout: 0 }))?.name, "a");
});

Deno.test("the mouse of the terminal around a prompt costs it no question", async () => {
  await using prompt = await start((base) => readLine("> ", base), { mouse: true });
  prompt.type("a\x1b[<0;3;1M\x1b[<0;3;1mb\r");
  assertEquals([await prompt.answer, prompt.screen.output.includes("\x1b[6n")], ["ab", false]);
});
