import { assert, assertEquals } from "@std/assert";
import { List, span } from "../../mod.ts";
import { app, FULL, keys, mouse, numbered } from "../support/app.ts";

Deno.test("a list fits its rows, is centred, submits an index, and leaves nothing behind", async () => {
  using test = app(16, 6);
  const choice = test.screen.run(
    new List({
      title: "Tea",
      items: ["Green", { label: "Red", disabled: true }, span("烏龍", { bold: true })],
    }),
  );
  await test.send("down");
  assertEquals(test.rows(), [
    "  ┌─ Tea ───┐",
    "  │  Green  │",
    "  │  Red    │",
    "  │› 烏龍   │",
    "  └─────────┘",
    "",
  ]);
  await test.send("enter");
  assertEquals([await choice, test.rows().join("")], [2, ""]);
});

Deno.test("a list's keys", () => {
  for (
    const [names, current] of Object.entries({
      "down down up": 1,
      "pagedown ctrl+f": 10,
      "end pageup": 94,
      "G ctrl+b": 94,
      ">": 99,
      "end home": 0,
      "end 1": 0,
      "end <": 0,
      "end g up": 0,
    })
  ) {
    assertEquals(new List({ items: numbered(100), height: 7 }).handle([...keys(names), "enter"]), {
      status: "submitted",
      value: current,
    });
  }
  const list = new List({ items: ["a"] });
  assertEquals(["x", "up", "escape", "tab"].map((key) => list.handle(key)), [
    { status: "open", handled: false },
    { status: "open", handled: true },
    { status: "cancelled" },
    { status: "submitted", value: 0 },
  ]);
  assertEquals(new List({ items: [] }).handle(keys("down end enter")).status, "open");
});

Deno.test("a list shifts sideways, numbers its rows, and has a scroll bar", () => {
  const list = new List({
    items: numbered(4, "abcdefgh"),
    numbered: true,
    scrollBar: "left",
    border: false,
    ...FULL,
  });
  using test = app(10, 2, list);
  assertEquals(test.rows(), ["┃› 1. abc…", "│  2. abc…"]);
  list.handle(keys("end $"));
  assertEquals([test.rows(), list.top], [["│  cdefgh2", "┃› cdefgh3"], 2]);
  list.handle("left");
  assertEquals(test.rows(), ["│  bcdefg…", "┃› bcdefg…"]);
  list.handle("|");
  list.top = 1;
  assertEquals(test.rows()[0].slice(1), "  2. abc…");
});

Deno.test("a list's current row and ticks stay with their items", () => {
  const list = new List({ items: ["a", "b", "c"], multiple: true });
  list.handle(keys("down space"));
  list.splice(list.current, 0, "before");
  list.splice(0, 1);
  list.splice(Infinity, 0, "last");
  assertEquals([list.items, list.current, list.value], [["before", "b", "c", "last"], 1, [1]]);
});

Deno.test("inverting leaves disabled rows, and the OK button submits", async () => {
  using test = app(13, 4);
  const items = [
    { label: "A", checked: true, disabled: true },
    { label: "B", disabled: true },
    "C",
  ];
  const chosen = test.screen.run(
    new List({ items, multiple: true, button: "OK", border: false, ...FULL }),
  );
  await test.send("ctrl+r");
  assertEquals(test.rows(), ["  [x] A", "  [ ] B", "› [x] C", "   [ OK ]"]);
  await test.send(mouse(3, 1), mouse(5, 3));
  assertEquals(await chosen, [0, 2]);
});

Deno.test("a list's new items reset the ticks, and keep the current position", () => {
  const list = new List({ items: ["a", "b", "c"], multiple: true });
  list.handle(keys("down space"));
  list.set({ items: ["x", "y", { label: "z", checked: true }] });
  assertEquals([list.current, list.value], [1, [2]]);
});

Deno.test("a list's other options leave its ticks and its spliced rows", () => {
  const list = new List({ items: ["a"], multiple: true });
  list.splice(1, 0, { label: "b", checked: true });
  list.set({ title: "New" });
  assertEquals([list.items.length, list.value], [2, [1]]);
});

Deno.test("splicing a list does not change the array that it was given", () => {
  const items = ["a", "b", "c"];
  const list = new List({ items });
  list.splice(-2);
  assertEquals([items, list.items], [["a", "b", "c"], ["a"]]);
});

Deno.test("a fitted list follows its rows' width and number", () => {
  const list = new List({ items: ["a"], border: false });
  using test = app(30, 5, list);
  const size = () => [list.bounds.width, list.bounds.height];
  assertEquals(size(), [5, 1]);
  list.splice(1, 0, "longer");
  assertEquals(size(), [10, 2]);
  list.set({ numbered: true });
  assertEquals(size(), [13, 2]);
  list.set({ items: ["ab"], numbered: false });
  assertEquals([size(), test.rows()[2].trim()], [[6, 1], "› ab"]);
});

Deno.test("Ctrl+A ticks all of a list's rows, or none if all are ticked", () => {
  const list = new List({ items: ["a", { label: "b", disabled: true }, "c"], multiple: true });
  list.handle(keys("space ctrl+a"));
  assertEquals(list.value, [0, 2]);
  assertEquals(list.handle(keys("ctrl+a enter")), { status: "submitted", value: [] });
});

Deno.test("a click chooses a list's row, and a double click submits it", () => {
  const list = new List({ items: ["a", "b", "c"], x: 0, y: 0 });
  assertEquals([list.handle(mouse(3, 2)).status, list.current], ["open", 1]);
  assertEquals(list.handle(mouse(3, 3, "press", "left", 2)), { status: "submitted", value: 2 });
});

Deno.test("a click on a disabled row, or below the last, chooses nothing", () => {
  const items = ["a", { label: "b", disabled: true }, "c"];
  const list = new List({ items, border: false, ...FULL });
  list.handle([mouse(3, 1), mouse(3, 7)]);
  assertEquals(list.current, 0);
});

Deno.test("clicks tick a multiple list's rows, and never submit it", () => {
  const list = new List({ items: ["a", "b"], multiple: true, border: false, ...FULL });
  const outcome = list.handle([mouse(3, 0), mouse(3, 1), mouse(3, 1, "press", "left", 2)]);
  assertEquals([outcome.status, list.value], ["open", [0]]);
});

Deno.test("Down past a list's last row goes to its button, and Up comes back", () => {
  const after = (names) =>
    new List({ items: ["a", "b"], multiple: true, button: "OK" }).handle(keys(names));
  assertEquals(after("down space down space"), { status: "submitted", value: [1] });
  assertEquals(after("down down up space enter"), { status: "submitted", value: [1] });
});

Deno.test("setting a list's current row shows it, and skips a disabled one", () => {
  const items = [...numbered(20), { label: "off", disabled: true }, "last", "end"];
  const list = new List({ items, height: 5 });
  list.current = 20;
  assertEquals([list.current, list.top], [21, 19]);
});

Deno.test("a list's current row stays in sight when the screen shrinks", () => {
  const list = new List({ items: numbered(20), border: false, scrollBar: "none", ...FULL });
  using test = app(12, 10, list);
  list.current = 9;
  test.terminal.resize({ width: 12, height: 2 });
  assertEquals(test.rows(), ["  line 8", "› line 9"]);
});

Deno.test("a list's hint follows its label", () => {
  const list = new List({ items: [{ label: "a", hint: "why" }], border: false, ...FULL });
  using test = app(12, 1, list);
  assertEquals(test.rows(), ["› a  why"]);
});

Deno.test("a list with no enabled row cannot be submitted", () => {
  const list = new List({ items: [{ label: "a", disabled: true }] });
  assertEquals([list.handle("enter").status, list.current], ["open", -1]);
});

Deno.test("the highlight moves from a list's row to its button", () => {
  const list = new List({
    items: ["a"],
    button: "OK",
    highlight: { bg: "red" },
    border: false,
    x: 0,
  });
  using test = app(9, 2, list);
  const highlighted = () => test.screen.snapshot().cell(2, 0).style.bg === "red";
  assert(highlighted());
  list.handle("down");
  assert(!highlighted());
});

Deno.test("a page moves a list's view as far as its current row", () => {
  const list = new List({ items: numbered(50), height: 7 });
  list.handle("pagedown");
  assertEquals([list.top, list.current], [5, 5]);
});

Deno.test("a click beside a list's button, or on its border, chooses no row", () => {
  const list = new List({ items: numbered(50), button: "OK", x: 0, y: 0, width: 20, height: 6 });
  using test = app(20, 6, list);
  test.rows();
  list.handle([mouse(1, 4), mouse(18, 4), mouse(18, 5), mouse(5, 5)]);
  assertEquals([list.current, list.top], [0, 0]);
});

Deno.test("Down on the last row of a list with no button changes nothing", () => {
  const list = new List({ items: ["a", "b"], multiple: true });
  assertEquals([list.handle(keys("down down space")).status, list.value], ["open", [1]]);
});
