import { assertEquals } from "@std/assert";
import { Markdown } from "../../markdown.ts";

Deno.test("Markdown reports each change of its text", () => {
  const seen = [];
  const markdown = new Markdown({ text: "a", onChange: (text) => seen.push(text) });
  markdown.append("b");
  markdown.append("");
  markdown.set({ text: "ab" });
  markdown.set({ text: "c" });
  assertEquals(seen, ["ab", "c"]);
});
