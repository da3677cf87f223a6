import { assert, assertEquals, assertThrows } from "@std/assert";
import { Form, List, Panel, ProgressBar, Screen, Table, Widget } from "../../mod.ts";
import { app, FULL, keys, numbered } from "../support/app.ts";

Deno.test("the frame: titles, chosen characters, a shadow, and sizes less a margin", () => {
  const border = { line: "double", topLeft: "*" };
  using test = app(
    16,
    8,
    new Panel({
      text: "one two three",
      title: "A\nB",
      titleAlign: "center",
      border,
      shadow: true,
      width: "100%-5",
      x: "left",
      y: 0,
    }),
    new Panel({ text: "x", title: "Bar", align: "right", width: 6, x: "right", y: "bottom" }),
  );
  assertEquals(test.rows(), [
    "*═══ A ═══╗",
    "║    B    ║░",
    "║one two  ║░",
    "║three    ║░",
    "╚═════════╝░",
    " ░░░░░░░░░░░",
    "           Bar",
    "               x",
  ]);
  assert(test.screen.snapshot().cell(15, 6).style.reverse);
});

Deno.test("bindings, and hooks before and after a key", () => {
  const seen = [];
  const list = new List({
    items: numbered(9),
    keys: { j: "down", "shift+q": () => list.cancel() },
    beforeEvent: (event) => event.name !== "end",
    afterEvent: (event, { status }) => seen.push(`${event.name} ${status}`),
  });
  list.handle(keys("j end Q j"));
  assertEquals([list.current, seen], [1, ["j open", "Q cancelled"]]);
  assertThrows(() => new List({ items: [], keys: { "control+a": "up" } }), RangeError, "control+a");
});

Deno.test("users can write a widget", async () => {
  class Counter extends Widget {
    value = 0;
    fit = () => ({ width: 3, height: 1 });
    respond = (event) => event.name === "+" && ++this.value > 0;
    draw(content) {
      content.print(0, 0, `${this.value}`);
    }
  }
  using test = app(5, 3);
  const count = test.screen.run(new Counter({ border: true }));
  await test.send("+", "+");
  assertEquals(test.rows(), ["┌───┐", "│2  │", "└───┘"]);
  await test.send("enter");
  assertEquals(await count, 2);
});

Deno.test("a widget with no screen is placed as on 80 by 24 cells", () => {
  assertEquals(new Panel({ width: "50%", height: 4 }).bounds, {
    x: 20,
    y: 10,
    width: 40,
    height: 4,
  });
});

Deno.test("bounds follow a change at once, with no frame between", () => {
  const panel = new Panel({ text: "ab", x: "right", y: 0 });
  using test = app(20, 5, panel);
  test.rows();
  panel.set({ text: "abcd" });
  assertEquals(panel.bounds, { x: 16, y: 0, width: 4, height: 1 });
  test.terminal.resize({ width: 10, height: 5 });
  assertEquals(panel.bounds.x, 6);
  panel.moveBy(-2, 1);
  assertEquals(panel.bounds, { x: 4, y: 1, width: 4, height: 1 });
});

Deno.test("a fitted widget is wide enough for its title", () => {
  using test = app(13, 3, new Panel({ text: "a", title: "A title", border: true }));
  assertEquals(test.rows()[0], "┌─ A title ─┐");
});

Deno.test("options hold what was given, and the caller's object is not changed", () => {
  const given = { text: "a", x: 1 };
  const panel = new Panel(given);
  panel.set({ text: "b" });
  assertEquals([panel.options.text, panel.options.x, given], ["b", 1, { text: "a", x: 1 }]);
});

Deno.test("a widget's theme changes the screen's, for it alone", () => {
  using terminal = app(9, 2);
  const screen = new Screen(terminal.terminal, { theme: { pointer: "*" } });
  screen.add(new List({ items: ["a"], border: false, x: 0, y: 0, theme: { pointer: "@" } }));
  screen.add(new List({ items: ["b"], border: false, x: 0, y: 1 }));
  assertEquals(screen.snapshot().toString(), "@ a\n* b");
});

Deno.test("a form's theme and background reach its fields", () => {
  const form = new Form({
    fields: [{ name: "a", label: "A", type: "password", value: "ab" }],
    theme: { mask: "#" },
    background: { bg: "blue" },
    border: false,
    ...FULL,
  });
  using test = app(12, 2, form);
  assertEquals(test.rows()[0], "› A ##");
  const seen = test.screen.snapshot();
  assertEquals([seen.cell(2, 0), seen.cell(4, 0), seen.cell(9, 1)].map(({ style }) => style.bg), [
    "blue",
    "blue",
    "blue",
  ]);
});

Deno.test("a widget hides what is under it, until it is hidden itself", () => {
  const panel = new Panel({ text: "a", width: 3, x: 1 });
  using test = app(5, 1, panel);
  test.screen.fill("·");
  assertEquals(test.rows(), ["·a  ·"]);
  panel.set({ hidden: true });
  assertEquals(test.rows(), ["·····"]);
});

Deno.test("highlight styles the current row of a list or a table that has the focus", () => {
  const look = { highlight: { bg: "red" }, border: false, x: 0 };
  const list = new List({ items: ["a"], y: 0, ...look });
  const table = new Table({ columns: [{ title: "n", cell: String }], rows: [1], y: 1, ...look });
  using test = app(9, 3, list, table);
  const backgrounds = () => [0, 2].map((y) => test.screen.snapshot().cell(2, y).style.bg);
  assertEquals(backgrounds(), ["red", undefined]);
  test.screen.focus = table;
  assertEquals(backgrounds(), [undefined, "red"]);
});

Deno.test("a progress bar shows its label, and stays between none and all", () => {
  const bar = new ProgressBar({ label: "Go", width: 12 });
  using test = app(12, 1, bar);
  const rows = [{ value: 0.5 }, { value: -1 }, { value: 7 }, { value: 0, total: 0 }].map(
    (changes) => {
      bar.set(changes);
      return test.rows()[0];
    },
  );
  assertEquals(rows, ["Go ██░░  50%", "Go ░░░░   0%", "Go ████ 100%", "Go ████ 100%"]);
});

Deno.test("a bad theme or callback is refused when it is given, and changes nothing", () => {
  const form = new Form({ fields: [] });
  const before = { ...form.options };
  assertThrows(() => form.set({ theme: { accent: { fg: "blurple" } } }), RangeError, "blurple");
  assertThrows(() => form.set({ theme: { border: "wavy" } }), RangeError, "wavy");
  assertThrows(() => form.set({ theme: { pointer: {} } }), TypeError, "pointer");
  for (
    const name of ["onSubmit", "onCancel", "beforeEvent", "afterEvent", "onChange", "validate"]
  ) {
    assertThrows(() => form.set({ [name]: {} }), TypeError, name);
    assertThrows(() => new Form({ fields: [], [name]: {} }), TypeError, name);
  }
  assertEquals(form.options, before);
});

Deno.test("the current row is reversed but not bold, which PuTTY would show as dark grey", () => {
  using test = app(10, 1, new List({ items: ["a"], border: false, ...FULL }));
  const { reverse, bold } = test.screen.snapshot().cell(2, 0).style;
  assertEquals({ reverse, bold }, { reverse: true, bold: undefined });
});
