// Where events go: to a widget's hooks and bindings, to the widget, then to the application.

import { assertEquals, assertRejects } from "@std/assert";
import {
  Dialog,
  Form,
  keyEvent,
  List,
  Panel,
  Screen,
  Table,
  TextField,
  TextView,
} from "../../mod.ts";
import { app, FULL, keys, mouse, numbered } from "../support/app.ts";
import { connect, until } from "../support/emulator.ts";

const release = (name) => ({ ...keyEvent(name), action: "release" });
const nameOf = (event) => event.name ?? event.type;

Deno.test("a key's release does nothing in a widget", () => {
  const pressed = [];
  const bindings = { q: () => pressed.push("q") };
  for (
    const widget of [
      new List({ items: ["a", "b"], keys: bindings }),
      new Table({ columns: [{ title: "n", cell: String }], rows: [1, 2] }),
      new TextView({ lines: numbered(99) }),
      new TextField(),
      new Form({ fields: [{ name: "a", label: "A" }] }),
      new Dialog({ text: "?", buttons: ["x", "y"] }),
    ]
  ) {
    const before = widget.value;
    for (const name of keys("down right x q tab enter escape")) {
      assertEquals(widget.handle(release(name)), { status: "open", handled: false });
    }
    assertEquals(widget.value, before);
  }
  assertEquals(pressed, []);
});

Deno.test("a key's repeat acts as a press", () => {
  const list = new List({ items: ["a", "b"] });
  list.handle({ ...keyEvent("down"), action: "repeat" });
  assertEquals(list.current, 1);
});

Deno.test("in the loop, a release runs no binding and moves no focus, and reaches onEvent", async () => {
  const seen = [];
  const first = new TextField();
  using test = app(9, 3, first, new TextField());
  test.screen.loop({
    keys: { f1: () => seen.push("bound") },
    onEvent: (event) => seen.push(event.name),
  });
  await test.send(keys("f1 tab ctrl+c").map(release));
  assertEquals([seen, first.focused], [["f1", "tab", "ctrl+c"], true]);
});

Deno.test("a release neither moves a widget nor ends its move", async () => {
  const panel = new Panel({ text: "a", x: 1, y: 1 });
  using test = app(9, 3, panel);
  const kept = test.screen.move(panel);
  await test.send(release("right"), release("escape"), "down", "enter");
  assertEquals([await kept, panel.bounds.x, panel.bounds.y], [true, 1, 2]);
});

Deno.test("a mouse button's release, or a drag, is no click", () => {
  const look = { border: false, ...FULL };
  const list = new List({ items: ["a", "b"], multiple: true, ...look });
  const table = new Table({ columns: [{ title: "n", cell: String }], rows: [2, 1], ...look });
  const field = new TextField({ value: "abc", ...look });
  const dialog = new Dialog({ text: "", x: 0, y: 0, height: 1, border: false, padding: 0 });
  const events = [mouse(2, 0, "release"), mouse(2, 1, "release"), mouse(2, 1, "drag")];
  for (const widget of [list, table, field, dialog]) {
    assertEquals(widget.handle(events).status, "open");
  }
  field.handle("d");
  assertEquals([list.value, table.options.sort, field.value], [[], undefined, "abcd"]);
});

Deno.test("the application gets only the keys that the focused widget leaves", async () => {
  const seen = [];
  const note = (event) => seen.push(`bound ${event.name}`);
  using test = app(9, 3, new TextField());
  test.screen.loop({ keys: { q: note, f1: note }, onEvent: (event) => seen.push(nameOf(event)) });
  await test.send("q", "f1", "f2", { type: "paste", text: "x" });
  assertEquals([seen, test.screen.focus.value], [["bound f1", "f2"], "qx"]);
});

Deno.test("Enter and Escape reach the application unless the widget listens for them", async () => {
  const seen = [];
  const list = new List({ items: ["a"] });
  using test = app(9, 3, list);
  test.screen.loop({ onEvent: (event) => seen.push(event.name) });
  await test.send("enter", "escape");
  list.set({ onSubmit: (index) => seen.push(index) });
  await test.send("enter", "escape");
  list.set({ onCancel: () => seen.push("cancelled") });
  await test.send("escape");
  assertEquals(seen, ["enter", "escape", 0, "escape", "cancelled"]);
});

Deno.test("the application's bindings come before Tab and Ctrl+C", async () => {
  const seen = [];
  const note = (event) => seen.push(event.name);
  const first = new List({ items: ["a"] });
  using test = app(9, 3, first, new List({ items: ["b"] }));
  test.screen.loop({ keys: { tab: note, "ctrl+c": note } });
  await test.send(keys("ctrl+c tab"));
  assertEquals([seen, first.focused], [["ctrl+c", "tab"], true]);
});

Deno.test("a vetoed key reaches neither afterEvent nor the application", async () => {
  const seen = [];
  const note = (event) => seen.push(event.name);
  using test = app(9, 3, new List({ items: [], beforeEvent: () => false, afterEvent: note }));
  test.screen.loop({ onEvent: note });
  await test.send("x");
  assertEquals(seen, []);
});

Deno.test("beforeEvent may submit the widget whose event it vetoes", () => {
  const field = new TextField({
    value: "a",
    beforeEvent() {
      field.submit();
      return false;
    },
  });
  assertEquals(field.handle("b"), { status: "submitted", value: "a" });
});

Deno.test("hooks see the mouse in the screen's cells", async () => {
  const seen = [];
  const note = ({ x, y }) => seen.push([x, y]);
  using test = app(
    20,
    9,
    new List({ items: ["a"], x: 4, y: 2, beforeEvent: note, afterEvent: note }),
  );
  test.screen.loop();
  await test.send(mouse(6, 3));
  assertEquals(seen, [[6, 3], [6, 3]]);
});

Deno.test("a click that no widget uses reaches onEvent, in the screen's cells", async () => {
  const seen = [];
  using test = app(20, 9, new Panel({ text: "abc", x: 4, y: 2 }));
  test.screen.loop({ onEvent: ({ x, y }) => seen.push([x, y]) });
  await test.send(mouse(5, 2), mouse(0, 8));
  assertEquals(seen, [[5, 2], [0, 8]]);
});

Deno.test("new bindings replace a widget's old ones", () => {
  const list = new List({ items: numbered(9), keys: { j: "down" } });
  list.set({ keys: { n: "end" } });
  list.handle("j");
  assertEquals(list.current, 0);
  list.handle("n");
  assertEquals(list.current, 8);
});

Deno.test("a binding comes before the widget's own key, and can stand for Enter", () => {
  const list = new List({ items: numbered(9), keys: { down: "end", o: "enter" } });
  assertEquals(list.handle(keys("down o")), { status: "submitted", value: 8 });
});

Deno.test("a line feed submits as Enter does", () => {
  assertEquals(new TextField().handle(keys("a ctrl+j")), { status: "submitted", value: "a" });
});

Deno.test("a widget can be used again after it is submitted", () => {
  const field = new TextField();
  field.handle(keys("a enter"));
  assertEquals([field.handle("b"), field.value], [{ status: "open", handled: true }, "ab"]);
});

Deno.test("a rejection from any callback ends the loop", async () => {
  const fail = () => Promise.reject(new Error("late"));
  for (
    const [key, options, loopOptions] of [
      ["x", { keys: { x: fail } }],
      ["x", { afterEvent: fail }],
      ["enter", { onSubmit: fail }],
      ["escape", { onCancel: fail }],
      ["x", {}, { onEvent: fail }],
    ]
  ) {
    using test = app(9, 3, new List({ items: ["a"], ...options }));
    const failed = assertRejects(() => test.screen.loop(loopOptions), Error, "late");
    await test.send(key);
    await failed;
  }
});

Deno.test("keys typed ahead reach the widget that is run next", async () => {
  using test = app(9, 3);
  for (const name of keys("a enter b enter")) test.terminal.post(keyEvent(name));
  const first = await test.screen.run(new TextField());
  const second = await test.screen.run(new TextField());
  assertEquals([first, second], ["a", "b"]);
});

Deno.test("a widget that is run keeps keys and pastes from the application", async () => {
  const seen = [];
  using test = app(9, 3);
  test.screen.loop({ onEvent: (event) => seen.push(nameOf(event)) });
  test.screen.run(new List({ items: ["a"] }));
  await test.send("x", { type: "paste", text: "x" }, mouse(0, 0), { type: "user", data: 1 });
  assertEquals(seen, ["user"]);
});

Deno.test("Ctrl+L repaints over foreign output, in the loop and in a widget that is run", async () => {
  for (const interact of [(screen) => screen.loop(), (screen, list) => screen.run(list)]) {
    await using link = await connect({ width: 12, height: 4, fullscreen: true });
    const screen = new Screen(link.terminal);
    interact(screen, screen.add(new List({ items: ["tea"] })));
    await link.emulator.see("tea");
    const before = link.emulator.text;
    link.emulator.write("\x1b[4;1Hjunk");
    link.type("\x0c");
    await until(() => link.emulator.text === before);
  }
});

Deno.test("a widget that is run, and binds Ctrl+C, is not cancelled by it", async () => {
  using test = app(9, 3);
  const answer = test.screen.run(new List({ items: ["a", "b"], keys: { "ctrl+c": "down" } }));
  await test.send("ctrl+c", "enter");
  assertEquals(await answer, 1);
});
