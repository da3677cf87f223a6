// The scroll view.

import { assert, assertEquals } from "@std/assert";
import { columns, Form, rows, ScrollView, TextField, Widget } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { place, Probe, text } from "./support.ts";

const lines = (count) => text(numbered(count, "").join("\n"));
const wheel = (x, y, button = "wheeldown") => mouse(x, y, "wheel", button);

Deno.test("with nothing in it to focus, a scroll view takes the focus and the keys", async () => {
  const view = new ScrollView({ content: lines(20) });
  using test = app(4, 3, view);
  test.screen.loop();
  assert(test.screen.focus === view);
  for (const [key, top] of [["down", 1], ["pagedown", 4], ["end", 17], ["up", 16], ["g", 0]]) {
    await test.send(key);
    assertEquals([key, view.top], [key, top]);
  }
});

Deno.test("the wheel and the bar scroll it", async () => {
  using test = app(4, 3, new ScrollView({ content: lines(20) }));
  test.screen.loop();
  await test.send(wheel(0, 0));
  assertEquals(test.rows(), ["3  ┃", "4  │", "5  │"]);
  await test.send(mouse(3, 0), mouse(0, 2, "drag"));
  assertEquals(test.rows(), ["17 │", "18 │", "19 ┃"]);
});

Deno.test("it keeps the focused widget in sight, until the user scrolls away", async () => {
  const fields = numbered(9, "").map((value) => new TextField({ value }));
  const view = new ScrollView({ content: rows(fields) });
  using test = app(4, 3, view);
  test.screen.loop();
  await test.send(keys("tab tab tab tab"));
  assertEquals([view.top, test.screen.snapshot().cursor], [2, { x: 1, y: 2 }]);
  await test.send(keys("pagedown"));
  assertEquals(view.top, 5);
  await test.send("x");
  assertEquals(test.rows()[0].slice(0, 2), "4x");
  test.screen.focus = fields[0];
  assertEquals(place(fields[0]), "0,0 3x1");
});

Deno.test("in a widget that is taller than the view, it follows the cursor", async () => {
  const tall = new Probe({ width: 3, height: 50 });
  let y = 0;
  tall.uses = () => Boolean(y += 10);
  tall.draw = () => ({ x: 0, y });
  const view = new ScrollView({ content: tall });
  using test = app(4, 3, view);
  test.screen.loop();
  await test.send("x", "x");
  assertEquals([view.top, test.screen.snapshot().cursor], [18, { x: 0, y: 2 }]);
});

Deno.test("a widget with no fit gets the terminal's height, and one that clamps all it needs", () => {
  class Plain extends Widget {
    draw() {}
  }
  class Clamping extends Plain {
    fit = (limit) => ({ width: 1, height: Math.min(limit.height, 70_000) });
  }
  const [plain, clamping] = [new Plain({}), new Clamping({})];
  using _test = app(4, 7, new ScrollView({ content: rows([plain, clamping]) }));
  assertEquals([plain.bounds.height, clamping.bounds.height], [7, 70_000]);
});

Deno.test("an inner view that is at its end passes the wheel on", async () => {
  const inner = new ScrollView({ content: lines(5) });
  const outer = new ScrollView({ content: rows([[inner, 2], lines(9)]) });
  using test = app(6, 4, outer);
  test.screen.loop();
  await test.send(wheel(0, 0), wheel(0, 0));
  assertEquals([inner.top, outer.top], [3, 3]);
});

Deno.test("what is scrolled out of a view is not drawn, and takes no click", async () => {
  const [first, second] = [0, 1].map(() => new Probe({ width: 3, height: 4 }));
  const view = new ScrollView({ content: rows([first, second]) });
  using test = app(4, 4, rows([[text("head"), 2], view]));
  test.screen.loop();
  await test.send();
  view.top = 5;
  first.draws = 0;
  await test.send(mouse(0, 1), mouse(0, 2));
  assertEquals([first.draws, first.events, second.events], [0, [], ["press 0,1"]]);
});

Deno.test("content with a width of its own scrolls sideways", () => {
  const view = new ScrollView({ content: columns([text("abcdefgh")], { width: 8 }) });
  using test = app(4, 1, view);
  view.handle(keys("right right"));
  assertEquals(test.rows(), ["cdef"]);
});

Deno.test("a position that is set before it shows is kept", () => {
  const view = new ScrollView({ content: lines(100) });
  view.top = 85;
  using _test = app(4, 8, view);
  assertEquals(view.top, 85);
});

Deno.test("a tall form's complaint shows by the field at fault", async () => {
  const fields = numbered(20, "f").map((name) => ({ name, label: name, required: name === "f1" }));
  using test = app(30, 4, new ScrollView({ content: new Form({ fields, border: false }) }));
  test.screen.loop();
  await test.send("enter");
  assertEquals(test.rows().slice(1, 3).map((row) => row.slice(0, 20).trim()), [
    "› f1",
    "✗ This is required",
  ]);
});
