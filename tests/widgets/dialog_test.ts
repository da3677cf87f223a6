import { assertEquals, assertMatch, assertRejects, assertThrows } from "@std/assert";
import { Dialog, inputDialog, List, messageDialog, Panel, yesNoDialog } from "../../mod.ts";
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

const BUTTONS = ["Save", "Discard", "Cancel"];

Deno.test("a dialog's keys", () => {
  const pressed = {
    enter: 0,
    "right space": 1,
    "left enter": 2,
    "tab tab tab enter": 0,
    "shift+tab enter": 2,
    d: 1,
    C: 2,
    "x enter": 0,
  };
  for (const [names, value] of Object.entries(pressed)) {
    const outcome = new Dialog({ text: "?", buttons: BUTTONS }).handle(keys(names));
    assertEquals([names, outcome], [names, { status: "submitted", value }]);
  }
});

Deno.test("a dialog starts on its default button, which must exist", () => {
  assertEquals(new Dialog({ text: "?", buttons: BUTTONS, default: 2 }).handle("enter").value, 2);
  assertThrows(() => new Dialog({ text: "?", default: 1 }), RangeError, "default");
});

Deno.test("any key submits a dialog with no buttons, but for Ctrl+C", () => {
  const after = (key) => new Dialog({ text: "?", buttons: [] }).handle(key).status;
  assertEquals(keys("x f5 ctrl+c").map(after), ["submitted", "submitted", "open"]);
});

Deno.test("a click presses the dialog's button that is under it", () => {
  const dialog = new Dialog({ text: "?", buttons: BUTTONS });
  using test = app(50, 9, dialog);
  const y = test.rows().findIndex((row) => row.includes("Discard"));
  const x = test.rows()[y].indexOf("[ Discard");
  const misses = [mouse(x - 1, y), mouse(x, y - 1), mouse(x, y, "press", "right")];
  assertEquals(dialog.handle(misses).status, "open");
  assertEquals(dialog.handle(mouse(x, y)), { status: "submitted", value: 1 });
});

Deno.test("a dialog wraps at sixty columns, unless it is given a width", () => {
  const text = "abcd ".repeat(20) + "end";
  const dialog = new Dialog({ text });
  using test = app(120, 9, dialog);
  assertEquals([dialog.bounds.width, dialog.bounds.height], [65, 6]);
  dialog.set({ width: 115 });
  assertEquals([dialog.bounds.height, test.rows().join().includes(text)], [5, true]);
});

Deno.test("a dialog's text and buttons can be changed while it runs", async () => {
  using test = app(30, 7);
  const dialog = new Dialog({ text: "Working" });
  const answer = test.screen.run(dialog);
  dialog.set({ text: "Failed", buttons: ["Retry", "Quit"] });
  assertMatch(test.rows().join("\n"), /Failed[^]*\[ Retry \] {2}\[ Quit \]/);
  await test.send("q");
  assertEquals(await answer, 1);
});

Deno.test("the screen's focus is the dialog itself, and its bindings come first", async () => {
  using test = app(50, 7);
  const dialog = new Dialog({ text: "?", buttons: BUTTONS, keys: { s: "right" } });
  const answer = test.screen.run(dialog);
  await test.send("s");
  assertEquals([test.screen.focus === dialog, dialog.value], [true, 1]);
  await test.send("enter");
  assertEquals(await answer, 1);
});

Deno.test("yesNoDialog gives true, false or null", async () => {
  for (
    const [key, options, expected] of [
      ["enter", {}, true],
      ["enter", { default: false }, false],
      ["y", { default: false }, true],
      ["escape", {}, null],
    ]
  ) {
    using test = app(30, 7);
    const answer = yesNoDialog(test.screen, "Sure?", options);
    await test.send(key);
    assertEquals(await answer, expected);
  }
});

Deno.test("inputDialog takes a field's options and a frame's", async () => {
  using test = app(40, 8);
  const answer = inputDialog(test.screen, "PIN", {
    title: "Bank",
    type: "password",
    value: "1",
    validate: (text) => text.length > 1 || "Too short",
  });
  await test.send("enter");
  assertMatch(test.rows().join("\n"), /Bank[^]*PIN •[^]*Too short/);
  await test.send("2", "enter");
  assertEquals(await answer, "12");
});

Deno.test("inputDialog tells an empty answer from Cancel", async () => {
  for (const [names, expected] of [["enter", ""], ["a tab tab enter", null]]) {
    using test = app(40, 8);
    const answer = inputDialog(test.screen, "Name");
    await test.send(keys(names));
    assertEquals(await answer, expected);
  }
});

Deno.test("each ready-made dialog can be aborted, and leaves nothing", async () => {
  for (const ask of [messageDialog, yesNoDialog, inputDialog]) {
    using test = app(40, 8);
    const aborter = new AbortController();
    const answer = ask(test.screen, "?", { signal: aborter.signal });
    aborter.abort(new Error("enough"));
    await assertRejects(() => answer, Error, "enough");
    assertEquals(test.rows().join(""), "");
  }
});

Deno.test("a dialog's scroll bar covers none of its text", () => {
  const dialog = new Dialog({ text: "abcdefghijklmnopqrstuvwx", border: false, padding: 0 });
  using test = app(6, 3, dialog);
  assertEquals(test.rows().slice(0, 2), ["abcde┃", "fghij│"]);
});

Deno.test("a dialog that has given up its border casts no shadow", () => {
  using test = app(30, 3, new Dialog({ text: "Sure?" }));
  assertEquals(test.rows().map((row) => row.trim()), ["Sure?", "", "[ OK ]"]);
});
