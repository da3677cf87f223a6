// Widgets and windows that stand on a screen by themselves.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { Dialog, Form, inputDialog, Screen, Terminal, Window, yesNoDialog } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { text } from "./support.ts";

Deno.test("a panel that is removed while its title is held stays removed", async () => {
  const panel = text("hi", { border: true, x: 1, y: 1 });
  using test = app(12, 6, panel);
  test.screen.loop();
  await test.send(mouse(2, 1));
  test.screen.remove(panel);
  await test.send(mouse(5, 2, "drag"));
  assertEquals(test.screen.layers, []);
});

Deno.test("dragging a form's scroll bar scrolls it, and ticks nothing", async () => {
  const fields = numbered(9, "").map((name) => ({ name, label: name, type: "checkbox" }));
  const form = new Form({ fields, border: false, width: 12, height: 3 });
  using test = app(12, 3, form);
  test.screen.loop();
  await test.send(mouse(11, 1), mouse(11, 2, "drag"), mouse(11, 2, "release"));
  assertEquals(test.rows().map((row) => row[2]), ["6", "7", "8"]);
  assert(Object.values(form.value).every((ticked) => !ticked));
});

Deno.test("a form reports each change of a value, and nothing else", () => {
  const seen = [];
  const form = new Form({
    fields: [{ name: "a", label: "A" }, { name: "b", label: "B", type: "checkbox" }],
    onChange: ({ a, b }) => seen.push(`${a} ${b}`),
  });
  form.handle(keys("x left tab space"));
  form.fill({ a: "x" });
  form.fill({ a: "y" });
  assertEquals(seen, ["x false", "x true", "y true"]);
});

Deno.test("a form's binding to another key leaves typed text alone", () => {
  const fields = [{ name: "a", label: "A", type: "checkbox" }, { name: "b", label: "B" }];
  const form = new Form({ fields, keys: { j: "down" } });
  form.handle(keys("j j s"));
  assertEquals(form.value.b, "js");
});

for (const inline of [1, 2, 3, 4]) {
  Deno.test(`a question can be read on an inline screen of ${inline} rows`, async () => {
    const terminal = Terminal.headless({ width: 50, height: 9 });
    const screen = new Screen(terminal, { inline });
    yesNoDialog(screen, "Delete it?", { title: "Confirm" });
    assertStringIncludes(screen.snapshot().toString(), "Delete it?");
    assertStringIncludes(screen.snapshot().toString(), "[ Yes ]  [ No ]");
    inputDialog(screen, "Name");
    assertStringIncludes(screen.snapshot().toString(), "Name");
    await terminal.close();
  });
}

Deno.test("a fitted widget stops at the screen's edge", () => {
  const form = new Form({ fields: [{ name: "a", label: "A long label" }], x: 50 });
  const panel = text("word ".repeat(40), { x: "75%", y: 20, border: true });
  using _test = app(80, 24, form, panel);
  assertEquals([form.bounds.x, form.bounds.width], [50, 30]);
  assert(panel.bounds.x + panel.bounds.width <= 80);
  assertEquals(panel.bounds.y + panel.bounds.height, 24);
});

Deno.test("a dialog's current button is one of those that it has now", () => {
  const dialog = new Dialog({ text: "", buttons: ["A", "B", "C"], default: 2 });
  dialog.set({ buttons: ["OK"] });
  assertEquals(dialog.handle("enter"), { status: "submitted", value: 0 });
});

Deno.test("the terminal's cursor can follow a stacked window's", async () => {
  await using link = await connect({ fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.cursorVisible = true;
  screen.cursorWindow = screen.add(new Window({ x: 5, y: 3, width: 9, height: 2 }));
  screen.cursorWindow.write("ab");
  screen.refresh();
  assertEquals(link.emulator.cursor, { x: 7, y: 3 });
});

Deno.test("the constructors of Window and Screen call nothing that can be overridden", () => {
  const refuse = () => assert(false, "an override was called");
  const overriding = (Base) => {
    class Subclass extends Base {}
    for (const name of keys("clear view resize refresh style background width height")) {
      Object.defineProperty(Subclass.prototype, name, { get: refuse, set: refuse });
    }
    return Subclass;
  };
  new (overriding(Window))({ width: 2, height: 2, background: { text: "." } });
  new (overriding(Screen))(Terminal.headless({ width: 2, height: 2 }));
});

Deno.test("a line end means the same however it is cut among writes", () => {
  for (const pieces of [["abc\r\ndef"], ["abc\r", "\ndef"], ["abc\r", "\r", "\n", "def"]]) {
    const window = new Window({ width: 5, height: 2 });
    for (const piece of pieces) window.write(piece);
    assertEquals(window.toString(), "abc\ndef");
  }
});

Deno.test("one widget can show on two screens", () => {
  const label = text("a", { x: "right" });
  using narrow = app(2, 1, label);
  using wide = app(4, 1, label);
  assertEquals([narrow.rows(), wide.rows()], [[" a"], ["   a"]]);
});

Deno.test("a dialog reports each change of its current button", () => {
  const seen = [];
  const dialog = new Dialog({
    text: "",
    buttons: ["A", "B", "C"],
    onChange: (at) => seen.push(at),
  });
  dialog.handle(keys("right up c"));
  dialog.set({ buttons: ["OK"] });
  assertEquals(seen, [1, 2, 0]);
});
