// Several tasks at once, accessible mode, and the terminal's tab.

import { assert, assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { Progress } from "../../mod.ts";
import { connect, until } from "../support/emulator.ts";

/** Runs `work` with the clock this many milliseconds ahead. */
function later(milliseconds, work) {
  const { now } = Date;
  Date.now = () => now() + milliseconds;
  try {
    work();
  } finally {
    Date.now = now;
  }
}

/** Tasks named by their numbers. Disposing of the list stops them. */
function tasksOn(terminal, count) {
  const tasks = Array.from(
    { length: count },
    (_, index) => new Progress(`t${index}`, { terminal }),
  );
  return Object.assign(tasks, { [Symbol.dispose]: () => tasks.forEach((task) => task.stop()) });
}

Deno.test("bars with different labels line up", async () => {
  await using link = await connect({ width: 60 });
  const { terminal, emulator } = link;
  using _short = new Progress("a", { terminal, total: 2 });
  using _spinner = new Progress("a spinner sets no column", { terminal });
  using _wide = new Progress("日本語", { terminal, total: 2 });
  assertEquals(emulator.rows.map((row) => row.slice(2)), [
    "a      ░░░░░░░░   0%  0/2",
    "a spinner sets no column",
    "日本語 ░░░░░░░░   0%  0/2",
  ]);
});

Deno.test("tasks that have no row are counted", async () => {
  await using link = await connect({ height: 5 });
  using _tasks = tasksOn(link.terminal, 50);
  await link.emulator.see(/^. t0\n. t1\n. t2\n {2}and 47 more$/);
  assertEquals(link.emulator.history.length, 4);
});

Deno.test("a task that has advanced gets a row before those that are queued", async () => {
  await using link = await connect({ height: 5 });
  using tasks = tasksOn(link.terminal, 50);
  tasks[40].advance();
  await link.emulator.see(/^. t0\n. t1\n. t40 .*\n {2}and 47 more$/);
});

Deno.test("every task leaves its line, whether it had a row or not", async () => {
  await using link = await connect({ height: 5 });
  using tasks = tasksOn(link.terminal, 20);
  for (const task of tasks.toReversed()) task.done();
  assertEquals(link.emulator.history, tasks.map((_, index) => `✓ t${19 - index}`));
});

for (const height of [1, 2, 3]) {
  Deno.test(`a terminal of ${height} rows shows the first task`, async () => {
    await using link = await connect({ height });
    using _tasks = tasksOn(link.terminal, 4);
    await link.emulator.see(height < 3 ? /^. t0$/ : /^. t0\n {2}and 3 more$/);
  });
}

Deno.test("a refused set changes nothing", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal, total: 4 });
  assertThrows(() => task.set({ value: NaN, total: 9, message: "other" }), RangeError, "value");
  task.advance();
  task.done();
  assertEquals(link.emulator.rows, ["✓ work  1/4"]);
});

Deno.test("stepping aside erases the tasks, and brings them back below what was written", async () => {
  await using link = await connect();
  const { terminal, emulator } = link;
  using task = new Progress("work", { terminal });
  const result = await task.stepAside(() => {
    later(1000, () => task.advance(0));
    assertEquals([emulator.rows, emulator.modes], [[], []]);
    emulator.write("child\r\n");
    return 7;
  });
  assertEquals(result, 7);
  assertMatch(emulator.text, /^child\n. work$/);
  assertEquals(emulator.cursor, { x: 0, y: 2 });
});

Deno.test("tasks come back when the work that they stepped aside for throws", async () => {
  await using link = await connect();
  using task = new Progress("work", { terminal: link.terminal });
  await assertRejects(() => task.stepAside(() => Promise.reject(new Error("no"))), Error, "no");
  assertMatch(link.emulator.text, /^. work$/);
});

Deno.test("a task may end while it has stepped aside", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal });
  await task.stepAside(() => task.done());
  assertEquals([link.emulator.rows, link.emulator.modes], [["✓ work"], ["paste"]]);
});

Deno.test("an accessible task only appends lines, and says in words how it ended", async () => {
  await using link = await connect();
  const options = { terminal: link.terminal, accessible: true };
  const { length } = link.emulator.output;
  const first = new Progress("copy", { ...options, total: 2 });
  new Progress("link", options).fail();
  first.advance(2);
  first.done();
  assertEquals(
    link.emulator.output.slice(length),
    "copy   0%  0/2\r\nlink\r\nFailed: link\r\nDone: copy  2/2\r\n",
  );
});

Deno.test("an accessible task is told again only when it has news", async () => {
  await using link = await connect();
  const options = { terminal: link.terminal, accessible: true };
  using moving = new Progress("moving", { ...options, total: 2 });
  using _still = new Progress("still", options);
  later(6000, () => moving.advance());
  later(12_000, () => moving.advance(0));
  assertMatch(link.emulator.text, /^moving +0%.*\nstill\nmoving +50%.*$/);
});

Deno.test("a log gets a line for each task every five seconds", async () => {
  await using link = await connect({ capabilities: { sequences: false } });
  using task = new Progress("work", { terminal: link.terminal });
  for (const time of [1000, 6000, 7000, 12_000]) later(time, () => task.advance(0));
  assertEquals(link.emulator.rows, ["work", "work", "work"]);
});

const tabStates = ({ output }) =>
  Array.from(output.matchAll(/\]9;4;([\d;]+)/g), (match) => match[1]);

Deno.test("the tab shows the mean of its bars, never goes back, and is cleared", async () => {
  await using link = await connect({ capabilities: { tabProgress: true } });
  const { terminal, emulator } = link;
  using _unrelated = new Progress("not in the tab", { terminal, total: 1 });
  const first = new Progress("first", { terminal, tab: true });
  first.set({ total: 2, value: 1 });
  const second = new Progress("second", { terminal, tab: true, total: 10 });
  first.done();
  await until(() => tabStates(emulator).length === 3);
  second.done();
  assertEquals(tabStates(emulator), ["3", "1;25", "1;50", "0"]);
});

Deno.test("nothing is sent to the tab of a terminal that is not known to have one", async () => {
  await using link = await connect();
  new Progress("work", { terminal: link.terminal, tab: true }).done();
  assert(!link.emulator.output.includes("]9;"));
});
