import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { Progress, readLine } from "../../mod.ts";
import { connect, until } from "../support/emulator.ts";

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

Deno.test("a task shows at once, and stop leaves nothing", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal });
  assertMatch(link.emulator.text, /^. work$/);
  task.stop();
  assertEquals([link.emulator.rows, link.emulator.cursor], [[], { x: 0, y: 0 }]);
});

Deno.test("a task ends once, with the message that it is given", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal, theme: { done: "OK" } });
  task.done("finished");
  task.fail();
  assertEquals([link.emulator.rows, link.emulator.cursor], [["OK finished"], { x: 0, y: 1 }]);
});

Deno.test("a using block stops its task", async () => {
  await using link = await connect();
  {
    using _task = new Progress("work", { terminal: link.terminal });
  }
  assertEquals(link.emulator.rows, []);
});

Deno.test("set changes a task's message, and makes a spinner a bar", async () => {
  await using link = await connect();
  using task = new Progress("work", { terminal: link.terminal });
  task.set({ total: 4, value: 1 });
  task.set({ message: "next" });
  await link.emulator.see(/^. next █+░+ +25% +1\/4/);
  assertEquals(task.value, 1);
});

Deno.test("a spinner turns by itself", async () => {
  await using link = await connect();
  using _task = new Progress("work", { terminal: link.terminal });
  const first = link.emulator.text;
  await until(() => link.emulator.text !== first);
  assertMatch(link.emulator.text, /^. work$/);
});

Deno.test("a bar is drawn from a loop that never yields", async () => {
  await using link = await connect();
  using task = new Progress("work", { terminal: link.terminal, total: 2 });
  task.advance();
  const deadline = Date.now() + 10_000;
  while (!link.emulator.text.includes("50%") && Date.now() < deadline) task.advance(0);
  assertStringIncludes(link.emulator.text, "50%");
});

Deno.test("a task's last line, and its log, are written before the call returns", async () => {
  await using link = await connect();
  const first = new Progress("first", { terminal: link.terminal });
  using second = new Progress("second", { terminal: link.terminal });
  second.log("note");
  first.done();
  assertMatch(link.emulator.text, /^note\n✓ first\n. second$/);
});

Deno.test("leaving a tracked loop early stops its task", async () => {
  await using link = await connect();
  const task = () => new Progress("work", { terminal: link.terminal });
  for (const _ of task().track([1, 2])) break;
  for await (const _ of task().track(ReadableStream.from([1, 2]))) break;
  assertEquals(link.emulator.rows, []);
});

Deno.test("a tracked set's size becomes the total", async () => {
  await using link = await connect();
  Array.from(new Progress("work", { terminal: link.terminal }).track(new Set("abc")));
  assertEquals(link.emulator.rows, ["✓ work  3/3"]);
});

Deno.test("a task takes one row of a narrow terminal", async () => {
  await using link = await connect({ width: 20 });
  using _spinner = new Progress("a".repeat(50), { terminal: link.terminal });
  using _bar = new Progress("b".repeat(50), { terminal: link.terminal, total: 2 });
  assertMatch(link.emulator.text, /^. a+…\n. b+… ░+.*$/);
});

Deno.test("a task refuses amounts that are no numbers", async () => {
  await using link = await connect();
  const { terminal } = link;
  assertThrows(() => new Progress("work", { terminal, total: -1 }), RangeError, "total");
  using task = new Progress("work", { terminal });
  assertThrows(() => task.advance(NaN), RangeError, "amount");
  assertEquals(task.value, 0);
});

Deno.test("keys typed under a task are kept for the program", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal });
  link.type("a");
  const first = link.emulator.text;
  await until(() => link.emulator.text !== first);
  task.done();
  assertEquals((await link.terminal.readKey({ timeout: 10_000 }))?.name, "a");
});

Deno.test("on a terminal with no sequences, a task is plain lines", async () => {
  await using link = await connect({ capabilities: { sequences: false } });
  new Progress("work", { terminal: link.terminal }).done();
  assertMatch(link.emulator.output, /^work\r?\n\+ work\r?\n$/);
});

Deno.test("set, too, draws from a loop that never yields", async () => {
  await using link = await connect();
  using task = new Progress("work", { terminal: link.terminal, total: 2 });
  const deadline = Date.now() + 10_000;
  while (!link.emulator.text.includes("50%") && Date.now() < deadline) task.set({ value: 1 });
  assertStringIncludes(link.emulator.text, "50%");
});

Deno.test("the cursor rests below the tasks", async () => {
  await using link = await connect();
  using _task = new Progress("work", { terminal: link.terminal });
  assertEquals(link.emulator.cursor, { x: 0, y: 1 });
});
