import { assert, assertEquals, assertThrows } from "@std/assert";
import { List, Panel, Widget } from "../../mod.ts";
import { app, keys, numbered } from "../support/app.ts";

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
