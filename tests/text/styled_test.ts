import { assertEquals, assertThrows } from "@std/assert";
import { span, textWidth, toAnsi, truncate, Window, wrap } from "../../mod.ts";

const RED = { fg: "red" };
const BOLD = { bold: true };

function stylesOf(text) {
  const window = new Window({ width: textWidth(text), height: 1 });
  window.print(0, 0, text);
  return Array.from({ length: window.width }, (_, x) => window.cell(x, 0).style);
}

Deno.test("inner styles lie over outer ones, at any depth", () => {
  const inner = span(["c", span("d", { fg: "blue", bold: false })], BOLD);
  assertEquals(stylesOf(["a", span(["b", inner], RED)]), [
    {},
    RED,
    { ...RED, ...BOLD },
    { fg: "blue" },
  ]);
});

Deno.test("an inner field that is undefined is inherited", () => {
  assertEquals(stylesOf(span(span("a", { fg: undefined }), RED)), [RED]);
});

Deno.test("a nested span reads as a plain one", () => {
  const outer = span(["a", span("b", BOLD)], RED);
  assertEquals(JSON.stringify(outer), JSON.stringify({ text: "ab", style: RED }));
});

Deno.test("a copy of a nested span with other text shows that text", () => {
  const copy = { ...span(["a", span("b", BOLD)], RED), text: "xyz" };
  assertEquals(truncate(copy, 9), [span("xyz", RED)]);
});

Deno.test("a copy of a nested span with another style keeps the inner styles", () => {
  const copy = { ...span(["a", span("b", BOLD)]), style: RED };
  assertEquals(stylesOf(copy), [RED, { ...RED, ...BOLD }]);
});

Deno.test("nesting 20,000 deep is no deeper for the stack", () => {
  let text = span("a", BOLD);
  for (let depth = 0; depth < 20_000; depth++) text = span(text, RED);
  assertEquals(stylesOf(text), [{ ...RED, ...BOLD }]);
});

Deno.test("toAnsi writes nested text as it does flat text", () => {
  const flat = [span("a", RED), span("b", { ...RED, ...BOLD })];
  const nested = span(["a", span("b", BOLD)], RED);
  assertEquals(toAnsi(nested, {}, { colorDepth: 4 }), toAnsi(flat, {}, { colorDepth: 4 }));
});

Deno.test("wrap keeps nested styles", () => {
  assertEquals(wrap(span(["a ", span("b", BOLD)], RED), 1), [
    [span("a", RED)],
    [span("b", { ...RED, ...BOLD })],
  ]);
});

Deno.test("span refuses what is not text", () => {
  assertThrows(() => span(["a", 5]), TypeError, "Invalid text 5");
});
