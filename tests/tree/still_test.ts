// Screens and pictures that take their height from their widgets.

import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  columns,
  Dialog,
  Form,
  renderText,
  rows,
  Screen,
  ScrollView,
  span,
  Terminal,
  TextField,
  Widget,
} from "../../mod.ts";
import { app, numbered } from "../support/app.ts";
import { connect, until } from "../support/emulator.ts";
import { slowTest } from "../support/quick.ts";
import { text } from "./support.ts";

Deno.test("a fitting screen grows and shrinks with its widgets, under what was there", async () => {
  await using link = await connect({ width: 10, height: 6 });
  link.terminal.write("$ run\r\n");
  const screen = new Screen(link.terminal, { inline: "fit" });
  const body = text("a");
  screen.add(rows([body, [text("end"), 1]]));
  for (const lines of [["a"], ["a", "b", "c"], ["z"]]) {
    body.set({ text: lines.join("\n") });
    screen.refresh();
    assertEquals(link.emulator.history, ["$ run", ...lines, "end"]);
  }
});

Deno.test("past the terminal's height, the tallest shares give way", () => {
  const screen = new Screen(Terminal.headless({ width: 9, height: 5 }), { inline: "fit" });
  screen.add(rows([text(numbered(9).join("\n")), text("short"), [text("end"), "fit"]]));
  assertEquals(screen.snapshot().toString().split("\n"), [...numbered(3), "short", "end"]);
});

Deno.test("on a fitting screen, a widget with no fit gets the terminal's height", () => {
  class Plain extends Widget {
    draw() {}
  }
  const screen = new Screen(Terminal.headless({ width: 9, height: 5 }), { inline: "fit" });
  screen.add(rows([new Plain({})]));
  assertEquals(screen.snapshot().height, 5);
});

Deno.test("a fitting screen grows for a dialog, and shrinks after it", async () => {
  await using link = await connect({ width: 30, height: 9 });
  const screen = new Screen(link.terminal, { inline: "fit" });
  screen.add(rows([text("line")]));
  const answer = screen.run(new Dialog({ text: "Sure?" }));
  await link.emulator.see("[ OK ]");
  assertEquals(screen.height, 6);
  link.type("\r");
  await answer;
  await until(() => link.emulator.text === "line");
});

Deno.test("an inline screen can be erased when it ends", async () => {
  const link = await connect({ width: 10, height: 4 });
  link.terminal.write("before\r\n");
  const screen = new Screen(link.terminal, { inline: "fit", erase: true });
  screen.add(rows([text("a\nb")]));
  screen.refresh();
  await link.terminal.close();
  assertEquals([link.emulator.history, link.emulator.cursor], [["before"], { x: 0, y: 1 }]);
});

slowTest("renderText gives all of the content, however tall", () => {
  const view = new ScrollView({ content: text(numbered(70_000).join("\n")) });
  view.top = 9;
  assertEquals(renderText(view, { width: 12 }).split("\n"), numbered(70_000));
});

Deno.test("renderText shows no focus, and leaves a widget on a screen as it was", () => {
  const form = new Form({ fields: [{ name: "a", label: "A", value: "x" }], border: false });
  using test = app(20, 3, rows([text("head"), form]));
  const before = test.rows();
  assertEquals(renderText(form, { width: 20 }), "  A x");
  assertEquals([test.rows(), test.screen.focus === form], [before, true]);
  assert(before.join().includes("› A x"));
});

Deno.test("renderText has colours when asked, and no sequence but those of styles", () => {
  const tree = columns([text(span("a\x1b[2J", { fg: "red" })), new TextField({ value: "b" })]);
  const coloured = renderText(tree, { width: 12, colorDepth: 4 });
  assert(coloured.startsWith("\x1b[31ma␛[2J"));
  assert(!coloured.replace(/\x1b\[[\d;]*m/g, "").includes("\x1b"));
  assertEquals(renderText(tree, { width: 12 }), "a␛[2J b");
});

Deno.test("renderText refuses what it cannot use", () => {
  assertThrows(() => renderText("text"), TypeError, "Widget");
  assertThrows(() => renderText(text(""), { width: -1 }), RangeError, "-1");
  assertThrows(() => renderText(text(""), { colorDepth: 5 }), RangeError, "5");
});
