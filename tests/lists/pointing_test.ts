// The right button, in lists, tables and trees.

import { assertEquals } from "@std/assert";
import { List, rows, Table, Tree } from "../../mod.ts";
import { app, mouse } from "../support/app.ts";

const NAMES = ["a", "b", "c"];
const MAKERS = {
  List: (options) => new List({ items: NAMES, ...options }),
  Table: (options) => {
    return new Table({ rows: NAMES, columns: [{ title: "N", cell: (row) => row }], ...options });
  },
  Tree: (options) => {
    return new Tree({ nodes: NAMES.map((name) => ({ label: name, value: name })), ...options });
  },
};

for (const [name, make] of Object.entries(MAKERS)) {
  Deno.test(`${name}: a right click makes a row current, and then reaches the program`, async () => {
    const calls = [];
    const widget = make({ onChange: () => calls.push("change"), onSubmit: () => calls.push("!") });
    using test = app(12, 8, rows([widget]));
    const looping = test.screen.loop({ onEvent: (event) => calls.push(event.button) });
    const y = test.rows().findIndex((row) => row.includes("c"));
    await test.send(mouse(4, y, "press", "right", 2));
    assertEquals(test.rows().findIndex((row) => row.includes("›")), y);
    assertEquals(calls, ["change", "right"]);
    test.screen.quit();
    await looping;
  });
}

Deno.test("a right click ticks nothing", () => {
  const list = MAKERS.List({ multiple: true, x: 0, y: 0, border: false });
  list.handle([mouse(2, 1, "press", "right"), "space"]);
  assertEquals(list.value, [1]);
});
