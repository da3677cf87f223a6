import { assertEquals, assertRejects } from "@std/assert";
import { InterruptError, keyEvent, pressAnyKey, readLine, readYesNo, Terminal } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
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
