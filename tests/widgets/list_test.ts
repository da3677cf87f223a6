import { assertEquals } from "@std/assert";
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
  assertEquals(test.rows(), ["┃› 1. abcd", "│  2. abcd"]);
  list.handle(keys("end $ left"));
  assertEquals([test.rows(), list.top], [["│  bcdefgh", "┃› bcdefgh"], 2]);
  list.handle("|");
  list.top = 1;
  assertEquals(test.rows()[0].slice(1), "  2. abcd");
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
