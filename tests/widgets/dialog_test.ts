import { assertEquals } from "@std/assert";
import { Dialog, List, Panel } from "../../mod.ts";
import { app, FULL, keys, mouse, numbered } from "../support/app.ts";

Deno.test("a dialog stays on top and in sight, and its double click stops there", async () => {
  const submitted = [],
    list = new List({ items: numbered(20), ...FULL, onSubmit: (index) => submitted.push(index) });
  using test = app(40, 12, list);
  test.screen.loop();
  const dialog = new Dialog({ text: "Sure?", x: 25, y: 7 }), answer = test.screen.run(dialog);
  test.screen.add(new Panel({ ...FULL, hidden: true }));
  test.terminal.resize({ width: 20, height: 6 });
  await test.send();
  assertEquals([test.screen.layers.at(-1) === dialog, dialog.bounds], [true, {
    x: 8,
    y: 1,
    width: 12,
    height: 5,
  }]);
  await test.send(mouse(13, 4), mouse(13, 4, "press", "left", 2));
  assertEquals([await answer, submitted], [0, []]);
});

Deno.test("a dialog that does not fit scrolls, and keeps its current button in sight", () => {
  const dialog = new Dialog({
    text: "a\nb\nc\nd",
    buttons: ["Save", "Discard"],
    border: false,
    padding: 0,
  });
  using test = app(14, 3, dialog);
  assertEquals(test.rows(), ["a            ┃", "b            │", "[ Save ]  [ Di"]);
  dialog.handle(keys("pagedown right"));
  assertEquals(test.rows(), ["c            │", "d            ┃", "]  [ Discard ]"]);
});
