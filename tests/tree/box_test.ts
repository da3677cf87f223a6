// Rows and columns: sizes, alignment, dividers and shared borders.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { columns, List, ProgressBar, rows, ScrollView, TextField, Widget } from "../../mod.ts";
import { app, mouse, numbered } from "../support/app.ts";
import { place, Probe, text } from "./support.ts";

const probes = (count, size) => Array.from({ length: count }, () => new Probe(size));

Deno.test("a box fills the screen, and gives cells, percentages, shares and what fits", () => {
  const [a, b, c, d, e] = probes(5, { width: 3, height: 2 });
  using _test = app(9, 20, rows([[a, 1], [b, "25%"], c, [d, { share: 2 }], [e, "fit"]]));
  assertEquals([a, b, c, d, e].map(place), [
    "0,0 9x1",
    "0,1 9x5",
    "0,6 9x4",
    "0,10 9x8",
    "0,18 9x2",
  ]);
});

Deno.test("a fitted height is the one needed at the child's width", () => {
  const note = text("one two three four");
  using test = app(9, 6, rows([[note, "fit"], text("rest")]));
  assertEquals(test.rows().slice(0, 4), ["one two", "three", "four", "rest"]);
  test.terminal.resize({ width: 20, height: 6 });
  assertEquals(place(note), "0,0 20x1");
});

Deno.test("a fitted width is the one needed at the box's height", () => {
  class Square extends Widget {
    fit = ({ height }) => ({ width: 2 * height, height });
    draw() {}
  }
  const square = new Square({});
  using _test = app(40, 12, rows([[columns([[square, "fit"], text("")]), 4], text("")]));
  assertEquals(place(square), "0,0 8x4");
});

Deno.test("a fitted box shows all of each child, whatever their shares", () => {
  const tall = rows([text("a"), text("b\nc\nd")]);
  const wide = columns([text("a"), text("bbbb")]);
  using test = app(12, 6, rows([[tall, "fit"], columns([[wide, "fit"], text("|")])]));
  assertEquals(test.rows().slice(0, 5), ["a", "b", "c", "d", "a   bbbb|"]);
});

Deno.test("a hidden child takes no room, and no gap", () => {
  const [a, b, c] = probes(3);
  using _test = app(11, 1, columns([a, b, c], { gap: 1 }));
  b.set({ hidden: true });
  assertEquals([a, c].map(place), ["0,0 5x1", "6,0 5x1"]);
  b.set({ hidden: false });
  assertEquals(place(b), "4,0 3x1");
});

Deno.test("a child is stretched across, unless it has a size of its own that way", () => {
  const [own, half] = [{ width: 4 }, { width: "50%", x: "right" }].map((o) => text("", o));
  using _test = app(10, 2, rows([own, half]));
  assertEquals([own, half].map(place), ["0,0 4x1", "5,1 5x1"]);
});

Deno.test("children are aligned across and along", () => {
  const child = new Probe({ width: 4, height: 2 });
  const box = rows([[child, "fit"]], { align: "center", justify: "end" });
  using _test = app(10, 6, box);
  assertEquals(place(child), "3,4 4x2");
  box.set({ align: "end", justify: "center" });
  assertEquals(place(child), "6,2 4x2");
});

Deno.test("a fitted child that is too long leaves the fixed ones their room", () => {
  const status = text("status");
  using test = app(9, 4, rows([[new List({ items: numbered(50) }), "fit"], [status, 1]]));
  assertEquals(test.rows()[3], "status");
});

Deno.test("a box's border, padding, background and theme reach its children", () => {
  const list = new List({ items: ["a"], border: false });
  const look = { border: true, padding: 1, background: { bg: "red" }, theme: { pointer: "*" } };
  using test = app(8, 3, rows([list], look));
  assertEquals(test.rows(), ["┌──────┐", "│ * a  │", "└──────┘"]);
  assertEquals(test.screen.snapshot().cell(5, 1).style.bg, "red");
});

Deno.test("a child that stays among new children keeps the focus", () => {
  const [a, b, c] = [0, 1, 2].map(() => new TextField());
  const box = rows([a, b]);
  using test = app(9, 3, box);
  test.screen.focus = b;
  box.set({ children: [c, a, b] });
  assert(test.screen.focus === b);
  box.set({ children: [c] });
  assert(test.screen.focus === c);
  rows([a, b]); // they are free again
});

Deno.test("a widget in two places, or inside itself, is refused and nothing changes", () => {
  const child = text("a");
  const inner = rows([child]);
  const outer = rows([inner]);
  const layer = text("b", { x: 0, y: 1 });
  const free = text("c");
  using test = app(3, 2, outer, layer);
  assertThrows(() => columns([child]), TypeError, "already in a Box");
  assertThrows(() => rows([free, free]), TypeError, "twice");
  assertThrows(() => rows([free, layer]), TypeError, "already on a screen");
  assertThrows(() => test.screen.add(child), TypeError, "already in a Box");
  assertThrows(() => inner.set({ children: [outer] }), TypeError, "inside itself");
  assertThrows(() => inner.set({ children: [inner] }), TypeError, "inside itself");
  assertThrows(() => inner.set({ children: [free], width: "wide" }), RangeError, "wide");
  assertThrows(() => new ScrollView({ content: child }), TypeError, "already");
  assertEquals(test.rows(), ["a", "b"]);
  rows([free]);
});

Deno.test("a bad child, part or option is refused at once", () => {
  assertThrows(() => rows(["text"]), TypeError, '"text"');
  assertThrows(() => rows([[text(""), "fitt"]]), RangeError, "fitt");
  assertThrows(() => rows([[text(""), { share: -1 }]]), RangeError, "share");
  assertThrows(() => rows([], { gap: NaN }), RangeError, "gap");
  assertThrows(() => rows([], { align: "left" }), RangeError, "left");
  assertThrows(() => text("", { x: "middle" }), RangeError, "middle");
  assertThrows(() => text("", { border: { line: "thin" } }), RangeError, "thin");
});

function nested(levels, leaf) {
  let widget = leaf;
  for (let level = 0; level < levels; level++) {
    const box = level % 2 ? rows : columns;
    widget = box([[widget, "fit"], [text(level % 4 ? "" : "x".repeat(level % 7)), "fit"]]);
  }
  return widget;
}

Deno.test("containers nest 256 deep, and no deeper", () => {
  const field = new TextField();
  const deep = nested(256, field);
  assertThrows(() => rows([deep]), RangeError, "256");
  using test = app(200, 200, deep);
  deep.handle("k");
  assert(test.rows()[0].startsWith("k"));
});

Deno.test("a widget is measured a few times in a frame, however deep the fits go", () => {
  const fitsAt = (levels) => {
    const leaf = new Probe();
    using test = app(300, 300, nested(levels, leaf));
    test.screen.refresh();
    return leaf.fits;
  };
  assertEquals(fitsAt(200), fitsAt(10));
  assert(fitsAt(200) <= 4);
});

Deno.test("a frame asks each of many layers, or children, a fixed number of things", () => {
  const readsOf = (count, wrap) => {
    let reads = 0;
    const widgets = probes(count);
    for (const widget of widgets) {
      widget.draw = () => widget.focused && widget.canLeave;
      Object.defineProperty(widget.options, "hidden", { get: () => reads++ < 0 });
    }
    using test = app(20, count, ...wrap(widgets));
    reads = 0;
    test.screen.refresh();
    for (const widget of widgets) assert(widget.bounds.width > 0);
    return reads / count;
  };
  for (const wrap of [(all) => all, (all) => [rows(all)]]) {
    assert(readsOf(600, wrap) <= readsOf(100, wrap));
  }
});

Deno.test("a divider is drawn, and dragged no further than leaves each side a cell", async () => {
  using test = app(11, 2, columns([text("a"), text("b")], { dividers: true }));
  test.screen.loop();
  assertEquals(test.rows(), ["a    │b", "     │"]);
  await test.send(mouse(5, 1), mouse(2, 0, "drag"));
  assertEquals(test.rows()[0], "a │b");
  await test.send(mouse(30, 0, "drag"), mouse(30, 0, "release"), mouse(3, 0, "drag"));
  assertEquals(test.rows()[0], "a        │b");
});

Deno.test("a dragged divider keeps its ratio on a resize, and a fixed part its cells", async () => {
  const [a, b, c] = probes(3);
  using test = app(32, 1, columns([[a, 10], b, c], { dividers: true }));
  test.screen.loop();
  await test.send(mouse(10, 0), mouse(6, 0, "drag"), mouse(21, 0), mouse(13, 0, "drag"));
  assertEquals([a, b, c].map(({ bounds }) => bounds.width), [6, 6, 18]);
  test.terminal.resize({ width: 56, height: 1 });
  assertEquals([a, b, c].map(({ bounds }) => bounds.width), [6, 12, 36]);
});

Deno.test("keys move the divider beside the focus", async () => {
  const [a, b] = probes(2);
  using test = app(3, 9, rows([a, b], { dividers: true }));
  test.screen.loop();
  await test.send("alt+shift+down", "alt+shift+down", "tab", "alt+shift+up");
  assertEquals([a, b].map(place), ["0,0 3x5", "0,6 3x3"]);
});

function boxed(title) {
  return text("", { border: true, title });
}

Deno.test("neighbours share a border, with junctions where lines meet", () => {
  const right = rows([boxed("B"), columns([boxed(), boxed()], { shareBorders: true })], {
    shareBorders: true,
  });
  using test = app(17, 5, columns([boxed("A"), right], { shareBorders: true }));
  assertEquals(test.rows(), [
    "┌─ A ───┬─ B ───┐",
    "│       │       │",
    "│       ├───┬───┤",
    "│       │   │   │",
    "└───────┴───┴───┘",
  ]);
});

Deno.test("a shared border shows the focus on either side, and can be dragged", async () => {
  const [left, right] = [0, 1].map(() => new List({ items: ["a", "b"] }));
  using test = app(15, 4, columns([left, right], { shareBorders: true, dividers: true }));
  test.screen.loop();
  assert(test.screen.snapshot().cell(7, 1).style.bold);
  await test.send(mouse(7, 2), mouse(9, 2, "drag"));
  assertEquals([test.rows()[0], right.current], ["┌────────┬────┐", 0]);
});

Deno.test("bars in one box line up, whatever their labels", () => {
  const bars = ["a", "long"].map((label) => new ProgressBar({ label, value: 1 }));
  using test = app(14, 2, rows(bars));
  assertEquals(test.rows(), ["a    ████ 100%", "long ████ 100%"]);
});

Deno.test("a dragged divider stays when the children are set again with the same parts", async () => {
  const [a, b] = probes(2);
  const box = columns([[a, 5], b], { dividers: true });
  using test = app(20, 1, box);
  test.screen.loop();
  await test.send(mouse(5, 0), mouse(9, 0, "drag"));
  box.set({ children: [[a, 5], b] });
  assertEquals(a.bounds.width, 9);
  box.set({ children: [[a, 6], b] });
  assertEquals(a.bounds.width, 6);
});

Deno.test("a divider between two borders is their shared line", () => {
  using test = app(7, 3, columns([boxed(), boxed()], { dividers: true }));
  assertEquals(test.rows(), ["┌──┬──┐", "│  │  │", "└──┴──┘"]);
});
