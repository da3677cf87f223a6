// Which keys an editing widget keeps, and which are the program's.

import { assertEquals } from "@std/assert";
import { rows, TextArea, TextField } from "../../mod.ts";

Deno.test("Ctrl+D deletes while there is text, and then passes to the ancestors", () => {
  let passed = 0;
  const area = new TextArea({ value: "a" });
  const box = rows([area], { keys: { "ctrl+d": () => passed++ } });
  box.handle(["end", "ctrl+d", "home", "ctrl+d"]);
  assertEquals(area.value, "");
  assertEquals(passed, 0);
  box.handle("ctrl+d");
  assertEquals(passed, 1);
});

Deno.test("a letter that is bound to a motion is typed, and one bound to Enter submits", () => {
  const keys = { j: "down", g: "home", ",": "enter" };
  for (const widget of [new TextField({ keys }), new TextArea({ keys, enter: "submit" })]) {
    assertEquals(widget.handle([..."jog,"]), { status: "submitted", value: "jog" });
  }
});

Deno.test("in a text area that is only read, a letter that is bound to a motion moves", () => {
  const area = new TextArea({ value: "ab", readOnly: true, keys: { g: "home" } });
  area.handle(["end", "g"]);
  assertEquals(area.cursor, 0);
});
