// The wheel and the scroll bar, which lists, tables and text views share.

import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Dialog, List, Table, TextView } from "../../mod.ts";
import { app, FULL, keys, mouse, numbered } from "../support/app.ts";

const LOOK = { border: false, ...FULL };
const MAKERS = {
  list: (rows, options) => new List({ items: rows, ...LOOK, ...options }),
  table: (rows, options) =>
    new Table({ columns: [{ title: "n", cell: String, width: 40 }], rows, ...LOOK, ...options }),
  "text view": (rows, options) => new TextView({ lines: rows, ...LOOK, ...options }),
};

/** Runs a widget of a hundred rows, ten of which show, from the screen's row `first` on. */
function scrolling(name, options) {
  const first = name === "table" ? 1 : 0;
  const rows = numbered(100).map((row) => `${row} abcdefghijklmnopqrstuvwxyz`);
  const test = app(20, first + 10, MAKERS[name](rows, options));
  test.screen.loop();
  test.rows();
  const top = () => Number(/line (\d+)/.exec(test.rows()[first])[1]);
  return { ...test, first, top };
}

for (const name of Object.keys(MAKERS)) {
  Deno.test(`a ${name}'s scroll bar can be dragged, also beside the bar`, async () => {
    using test = scrolling(name);
    await test.send(mouse(19, test.first), mouse(19, test.first + 5, "drag"));
    assertEquals(test.top(), 50);
    await test.send(mouse(4, 30, "drag"));
    assertEquals([test.top(), test.rows().at(-1).at(-1)], [90, "┃"]);
  });

  Deno.test(`a ${name}'s scroll bar is let go by a release`, async () => {
    using test = scrolling(name);
    await test.send(mouse(19, test.first + 9), mouse(19, test.first + 9, "release"));
    await test.send(mouse(19, test.first, "drag"));
    assertEquals(test.top(), 90);
  });

  Deno.test(`a drag that starts on a ${name}'s rows does not take the scroll bar`, async () => {
    using test = scrolling(name);
    await test.send(mouse(5, test.first), mouse(19, test.first + 9, "drag"));
    assertEquals(test.top(), 0);
  });

  Deno.test(`a ${name}'s scroll bar works on the left`, async () => {
    using test = scrolling(name, { scrollBar: "left" });
    await test.send(mouse(0, test.first + 9));
    assertEquals([test.top(), test.rows().at(-1)[0]], [90, "┃"]);
  });

  Deno.test(`the wheel scrolls a ${name} by three rows`, async () => {
    using test = scrolling(name);
    await test.send(keys("wheeldown wheeldown wheelup").map((way) => mouse(5, 5, "wheel", way)));
    assertEquals(test.top(), 3);
  });

  Deno.test(`the wheel with Shift scrolls a ${name} sideways`, async () => {
    using test = scrolling(name);
    await test.send({ ...mouse(5, 5, "wheel", "wheeldown"), shift: true });
    assertMatch(test.rows()[test.first], /^(› )?e 0 abc/);
  });
}

Deno.test("the wheel scrolls a dialog's text", () => {
  const dialog = new Dialog({ text: numbered(20).join("\n"), ...LOOK });
  using test = app(20, 6, dialog);
  test.rows();
  dialog.handle(mouse(5, 1, "wheel", "wheeldown"));
  assertStringIncludes(test.rows()[0], "line 3");
});
