// Ctrl+D in a text area.

import { assertEquals } from "@std/assert";
import { rows, TextArea } from "../../mod.ts";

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
