import { assertEquals } from "@std/assert";
import { Screen, TextField } from "../../mod.ts";
import { app, keys, mouse, typing } from "../support/app.ts";
import { connect } from "../support/emulator.ts";

Deno.test("a text field keeps the real cursor at the insertion point", async () => {
  await using link = await connect({ fullscreen: true });
  const text = new Screen(link.terminal).run(new TextField({ x: 10, y: 1, width: 6 }));
  link.type("한글");
  await link.emulator.see("한글");
  assertEquals([link.emulator.cursor, link.emulator.modes.includes("hidden")], [
    { x: 14, y: 1 },
    false,
  ]);
  link.type("abc\x1b[200~d\re\x1b[201~");
  await link.emulator.see(/ {10}bcd e$/);
  link.type("\r");
  assertEquals(await text, "한글abcd e");
});

Deno.test("a required text field complains on a row of its own, until a key", () => {
  const field = new TextField({ required: true, x: 0, y: 0 });
  using test = app(30, 2, field);
  assertEquals([field.handle("enter").status, test.rows()], ["open", ["", "✗ This is required"]]);
  field.handle("a");
  assertEquals(test.rows(), ["a", ""]);
  assertEquals(field.handle("enter"), { status: "submitted", value: "a" });
});

Deno.test("a text field's validate refuses, and the text is kept", () => {
  const field = new TextField({ validate: (text) => text === "ab" || "No" });
  assertEquals(field.handle(keys("a enter b enter")), { status: "submitted", value: "ab" });
});

Deno.test("a text field's value can be set, and outlasts other options", () => {
  const field = new TextField({ value: "first" });
  field.value = "a";
  field.handle("b");
  field.set({ title: "New" });
  field.set({ maxLength: 3 });
  field.handle(keys("end c d"));
  assertEquals(field.value, "abc");
});

Deno.test("a placeholder shows only while the field is empty", () => {
  const field = new TextField({ placeholder: "name" });
  using test = app(9, 1, field);
  assertEquals([test.rows(), field.value], [["name"], ""]);
  field.handle("a");
  assertEquals(test.rows(), ["a"]);
});

Deno.test("a field that becomes a password is masked", () => {
  const field = new TextField({ value: "a😀" });
  using test = app(9, 1, field);
  field.set({ type: "password" });
  assertEquals([test.rows(), field.value], [["••"], "a😀"]);
});

Deno.test("a click puts the cursor at a character, be it wide or masked", () => {
  const clickedAt = (x, options) => {
    const field = new TextField({ value: "世😀b", x: 0, y: 0, ...options });
    field.handle([mouse(x, 0), "|"]);
    return field.value;
  };
  assertEquals([clickedAt(2), clickedAt(2, { type: "password" })], ["世|😀b", "世😀|b"]);
});

Deno.test("Up and Down keep their column across a shorter line", () => {
  const field = new TextField({ multiline: true, value: "世界cdef\nx\nabcde" });
  field.handle(keys("up up |"));
  assertEquals(field.value, "世界c|def\nx\nabcde");
});

Deno.test("a sideways move sets a new column for Up and Down", () => {
  const field = new TextField({ multiline: true, value: "abcdef\nxy\nabcde" });
  field.handle(keys("up left up |"));
  assertEquals(field.value, "a|bcdef\nxy\nabcde");
});

Deno.test("a multi-line field wraps, scrolls with the cursor, and submits on Alt+Enter", () => {
  const field = new TextField({ multiline: true, value: "1\n2\nabcdef" });
  using test = app(4, 3, field);
  assertEquals(test.rows(), ["2", "abcd", "ef"]);
  assertEquals(field.handle(keys("enter alt+enter")), {
    status: "submitted",
    value: "1\n2\nabcdef\n",
  });
});

Deno.test("a line pasted into a one-line field loses its line end", () => {
  assertEquals(new TextField().handle(typing("a\nb\n")).value, "a b");
});

Deno.test("a full field keeps its place when the cursor steps back from its end", () => {
  const field = new TextField({ value: "abcdefgh" });
  using test = app(4, 1, field);
  assertEquals(test.rows(), ["fgh"]);
  field.handle("left");
  assertEquals(test.rows(), ["fgh"]);
});

Deno.test("a click below a field's text goes to its last line", () => {
  const field = new TextField({ value: "ab", multiline: true, x: 0, y: 0 });
  field.handle([mouse(1, 2), "|"]);
  assertEquals(field.value, "a|b");
});

Deno.test("a paste clears a text field's complaint", () => {
  const field = new TextField({ required: true, y: 0 });
  using test = app(30, 2, field);
  field.handle(["enter", { type: "paste", text: "a" }]);
  assertEquals(test.rows(), ["a", ""]);
});
