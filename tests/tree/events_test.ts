// The focus, keys, the cursor and the mouse, through a tree.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { columns, Form, List, rows, Screen, Terminal, TextField } from "../../mod.ts";
import { app, keys, mouse } from "../support/app.ts";
import { connect, until } from "../support/emulator.ts";
import { Probe, text } from "./support.ts";

const fields = (count) => Array.from({ length: count }, () => new TextField());

Deno.test("Tab goes through a tree in order, past what is hidden or takes no focus", async () => {
  const [a, b, c, d] = fields(4);
  const tree = rows([columns([a, text("-"), b]), rows([c], { hidden: true }), d]);
  using test = app(20, 4, tree);
  test.screen.loop();
  await test.send(keys("1 tab 2 tab 3 tab 4 shift+tab 5"));
  assertEquals([a, b, c, d].map(({ value }) => value), ["14", "2", "", "35"]);
});

Deno.test("a box takes no focus, and passes it to the child that last had it", () => {
  const [a, b, c] = fields(3);
  const inner = columns([b, c]);
  using test = app(20, 4, rows([a, inner]));
  test.screen.focus = c;
  test.screen.focus = a;
  test.screen.focus = inner;
  assertEquals([a, b, c, inner].map(({ focused }) => focused), [false, false, true, false]);
});

Deno.test("a key that a widget leaves goes to its ancestors, then to the application", async () => {
  const log = [];
  const bind = (who, ...names) => {
    return Object.fromEntries(names.map((name) => [name, () => log.push(`${who} ${name}`)]));
  };
  const list = new List({ items: ["a", "b"], keys: bind("list", "w") });
  const inner = rows([list], { keys: bind("inner", "w", "x", "down") });
  using test = app(20, 4, rows([inner], { keys: bind("outer", "x", "y", "escape") }));
  test.screen.loop({ keys: bind("app", "y", "z", "enter") });
  await test.send(keys("w x y z down escape enter"));
  assertEquals(log, ["list w", "inner x", "outer y", "app z", "outer escape", "app enter"]);
});

Deno.test("a box's binding to another key reaches the focused child", async () => {
  const list = new List({ items: ["a", "b", "c"] });
  using test = app(20, 6, rows([list], { keys: { j: "down" } }));
  test.screen.loop({ keys: { n: "down" } });
  await test.send("j", "n");
  assertEquals(list.current, 2);
});

Deno.test("a box with nothing to focus still has its bindings", async () => {
  const label = text("before");
  using test = app(9, 1, rows([label], { keys: { x: () => label.set({ text: "after" }) } }));
  test.screen.loop();
  await test.send("x");
  assertEquals(test.rows(), ["after"]);
});

Deno.test("a binding whose condition is false lets the key pass", async () => {
  let isOn = false;
  const log = [];
  const x = { run: () => log.push("widget"), help: "do", when: () => isOn };
  using test = app(9, 3, new List({ items: [], keys: { x } }));
  test.screen.loop({ keys: { x: { run: () => log.push("app"), help: "do" } } });
  await test.send("x");
  isOn = true;
  await test.send("x");
  assertEquals(log, ["app", "widget"]);
});

Deno.test("a misspelt or misshapen binding is refused at once, and the old ones stay", () => {
  const list = new List({ items: ["a", "b"], keys: { j: "down" } });
  assertThrows(() => list.set({ keys: { j: "donw" }, title: "new" }), RangeError, "donw");
  assertThrows(() => list.set({ keys: { j: { help: "no run" } } }), TypeError, "binding of j");
  list.handle("j");
  assertEquals([list.current, list.options.title], [1, undefined]);
});

Deno.test("a click focuses a child, which gets it in its own cells, and the drag after", async () => {
  const [a, b] = [new Probe(), new Probe(undefined, { border: true })];
  using test = app(20, 6, rows([[text("head"), 1], columns([a, b])], { border: true }));
  test.screen.loop();
  await test.send(mouse(12, 3), mouse(2, 3, "drag"), mouse(2, 3, "release"), mouse(2, 1));
  assertEquals([a.events, b.events], [[], ["press 1,0", "drag -9,0", "release -9,0"]]);
  assert(b.focused);
});

Deno.test("the cursor is the focused child's, in the screen's cells", async () => {
  await using link = await connect({ width: 20, height: 5, fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.add(rows([text("head"), columns(fields(2))], { border: true, gap: 1 }));
  screen.loop();
  link.type("\tab");
  await link.emulator.see("ab");
  assertEquals(link.emulator.cursor, { x: 12, y: 3 });
});

Deno.test("a tree is driven by handle, with no screen", () => {
  const [a, b] = fields(2);
  assertEquals(rows([a, b]).handle(keys("1 tab 2 escape")), { status: "cancelled" });
  assertEquals([a.value, b.value], ["1", "2"]);
});

Deno.test("a tree that is run keeps Tab to itself, and gives the focus back", async () => {
  const [a, b, c, d] = fields(4);
  using test = app(20, 4, a, b);
  test.screen.loop();
  test.screen.focus = b;
  const result = test.screen.run(rows([c, d]));
  await test.send(keys("1 tab 2 tab 3 escape 4"));
  await test.send();
  assertEquals([await result, ...[a, b, c, d].map(({ value }) => value)], [
    null,
    "",
    "4",
    "13",
    "2",
  ]);
});

Deno.test("a child is run where it is", async () => {
  const [a, b] = fields(2);
  using test = app(5, 2, rows([a, b]));
  const result = test.screen.run(b);
  await test.send(mouse(0, 0), "x", "enter");
  assertEquals([await result, test.rows()], ["x", ["", "x"]]);
});

Deno.test("a form in a tree is one stop, which Tab goes through and leaves", async () => {
  const form = new Form({ fields: [{ name: "a", label: "A" }, { name: "b", label: "B" }] });
  const after = new TextField();
  using test = app(40, 6, rows([[form, "fit"], after]));
  test.screen.loop();
  await test.send(keys("1 tab 2"));
  assert(test.screen.focus === form);
  await test.send(keys("tab 3"));
  assertEquals([form.value, after.value], [{ a: "1", b: "2" }, "3"]);
});

Deno.test("a question can refuse Tab, and ignore keys for a moment", async () => {
  using test = app(20, 6);
  const ask = (options) => test.screen.run(new List({ items: ["Yes", "No"] }), options);
  const patient = ask({ tabSubmits: false });
  await test.send(keys("tab down enter"));
  assertEquals(await patient, 1);
  const deaf = ask({ ignoreKeysFor: 60_000 });
  await test.send(keys("enter ctrl+c"));
  assertEquals(await deaf, null);
  let answer;
  ask({ ignoreKeysFor: 20 }).then((index) => answer = index);
  await until(async () => {
    await test.send("enter");
    return answer === 0;
  });
});

Deno.test("CRLF submits a list once", async () => {
  await using link = await connect();
  const screen = new Screen(link.terminal);
  const log = [];
  screen.add(new List({ items: ["a"], onSubmit: () => log.push("submit") }));
  const loop = screen.loop({ keys: { q: () => screen.quit() } });
  link.type("\r");
  link.type("\nq");
  await loop;
  assertEquals(log, ["submit"]);
});

Deno.test("in accessible mode the cursor rests on the current control", () => {
  const form = new Form({ fields: [], buttons: [{ label: "A" }, { label: "B" }], border: false });
  const screen = new Screen(Terminal.headless({ width: 12, height: 3 }), { accessible: true });
  screen.add(rows([form]));
  form.handle("tab");
  assertEquals(screen.snapshot().cursor, { x: 9, y: 2 });
});

Deno.test("Tab passes over a widget that was left no room", async () => {
  const [a, b, c] = fields(3);
  using test = app(9, 2, rows([[a, 1], b, [c, 1]]));
  test.screen.loop();
  await test.send("tab");
  assert(c.focused);
});

Deno.test("a widget that moves to another box keeps the focus", () => {
  const [a, b, c] = fields(3);
  const [left, right] = [rows([a, b]), rows([c])];
  using test = app(9, 2, columns([left, right]));
  test.screen.focus = b;
  left.set({ children: [a] });
  right.set({ children: [c, rows([b])] });
  assert(b.focused);
});
