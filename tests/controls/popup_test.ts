// Menus and notices, and the button.

import { assertEquals, assertRejects, assertThrows } from "@std/assert";
import { Button, List, Screen, showMenu, showNotice, Terminal, TextField } from "../../mod.ts";
import { app, FULL, keys, mouse } from "../support/app.ts";
import { until } from "../support/emulator.ts";
import { piped, program } from "../support/pty.ts";

const ITEMS = ["Cut", { label: "Copy", disabled: true }, { label: "Paste", hotKey: "p" }];
const at = (x, y) => ({ at: { x, y } });

Deno.test("a menu hangs under the pointer, and one click chooses", async () => {
  using test = app(20, 10);
  const choice = showMenu(test.screen, ITEMS, at(2, 1));
  assertEquals(test.rows().slice(2, 4), ["  ┌─────────┐", "  │› Cut    │"]);
  await test.send(mouse(5, 4), mouse(5, 5));
  assertEquals([await choice, test.rows().join("")], [2, ""]);
});

Deno.test("a menu stays on the screen, wherever the pointer is", () => {
  for (const [width, height] of [[20, 10], [11, 5], [20, 3]]) {
    for (const [x, y] of [[0, 0], [19, 9], [5, 2], [-4, -4], [500, 500]]) {
      using test = app(width, height);
      showMenu(test.screen, ITEMS, at(x, y));
      const shown = test.rows().join("\n");
      assertEquals([shown, /┌─+┐\n.*Cut[^]*└─+┘/.test(shown)], [shown, true]);
    }
  }
});

Deno.test("a menu answers to keys, and is cancelled by Escape or a click elsewhere", async () => {
  const answers = [];
  const hover = mouse(5, 5, "move", "none");
  for (
    const events of [keys("tab down enter"), ["p"], [hover, "enter"], ["escape"], [mouse(19, 9)]]
  ) {
    using test = app(20, 10);
    const choice = showMenu(test.screen, ITEMS, at(2, 1));
    await test.send(events);
    answers.push(await choice);
  }
  assertEquals(answers, [2, 2, 2, null, null]);
});

Deno.test("with no place given, a menu hangs from the current row", () => {
  const list = new List({ items: keys("a b c"), border: false, ...FULL });
  using test = app(20, 10, list);
  list.current = 1;
  showMenu(test.screen, ITEMS);
  assertEquals(test.rows().slice(1, 3), ["› b", "┌─────────┐"]);
});

Deno.test("an aborted menu rejects, and leaves the screen", async () => {
  using test = app(20, 10);
  const signal = AbortSignal.abort(new Error("enough"));
  await assertRejects(() => showMenu(test.screen, ITEMS, { ...at(0, 0), signal }), Error, "enough");
  assertEquals(test.screen.layers, []);
});

Deno.test("a fitting screen grows to hold a menu", () => {
  const terminal = Terminal.headless({ width: 20, height: 10 });
  const screen = new Screen(terminal, { inline: "fit" });
  screen.add(new TextField());
  showMenu(screen, ITEMS);
  assertEquals(screen.snapshot().height, 6);
});

Deno.test("a notice takes no keys, and goes by itself", async () => {
  const field = new TextField({ y: "bottom" });
  using test = app(14, 4, field);
  test.screen.loop();
  showNotice(test.screen, "Saved", { kind: "success", duration: 30 });
  assertEquals(test.rows().slice(0, 2), ["   ┌─────────┐", "   │ ✓ Saved │"]);
  await test.send("a");
  await until(() => test.rows().join("") === "a");
});

Deno.test("notices stack, and close up when one is clicked away", async () => {
  using test = app(8, 7);
  test.screen.loop();
  showNotice(test.screen, "one", { duration: Infinity });
  showNotice(test.screen, "two", { duration: Infinity });
  assertEquals([test.rows()[1], test.rows()[4]], [" │ one │", " │ two │"]);
  await test.send(mouse(3, 1));
  assertEquals([test.rows()[1], test.rows()[4]], [" │ two │", ""]);
});

Deno.test("past five notices, the oldest go", () => {
  using test = app(8, 30);
  for (const text of keys("a b c d e f g")) showNotice(test.screen, text, { duration: Infinity });
  assertEquals(test.rows().join("").replace(/[^a-z]/g, ""), "cdefg");
});

Deno.test("a bad notice is refused, and shows nothing", () => {
  using test = app(8, 3);
  assertThrows(() => showNotice(test.screen, "a", { kind: "loud" }), RangeError, "loud");
  assertThrows(() => showNotice(test.screen, "a", { duration: NaN }), RangeError, "NaN");
  assertThrows(() => showNotice(test.screen, 5), TypeError, "5");
  assertEquals(test.screen.layers, []);
});

Deno.test("neither a notice nor a spinner keeps the process alive", async () => {
  const result = await piped(program(`
    const screen = new Screen(Terminal.headless({ width: 20, height: 5 }));
    screen.add(new lib.Spinner({ y: "bottom" }));
    lib.showNotice(screen, "Bye", { duration: 3_600_000 });
    screen.loop();
  `));
  assertEquals(result.code, 0);
});

Deno.test("Enter, Space and a click press a button; Tab and a click beside it do not", () => {
  const events = ["enter", "space", mouse(1, 0), "tab", mouse(9, 0), mouse(1, 0, "press", "right")];
  const statuses = events.map((event) => {
    return new Button({ label: "OK", x: 0, y: 0, width: 12 }).handle(event).status;
  });
  assertEquals(statuses, keys("submitted submitted submitted open open open"));
});

Deno.test("a disabled button cannot be pressed", () => {
  const button = new Button({ label: "OK", disabled: true });
  assertEquals(button.handle(keys("enter space")).status, "open");
});

Deno.test("a narrow button keeps its brackets", () => {
  using test = app(8, 1, new Button({ label: "Continue" }));
  assertEquals(test.rows(), ["[ Con… ]"]);
});
