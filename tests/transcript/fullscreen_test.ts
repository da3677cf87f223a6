// A transcript on a full screen.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import { copyToClipboard, Panel, renderText, Screen, Transcript, Widget } from "../../mod.ts";
import { ended } from "../markdown/support.ts";
import { connect } from "../support/emulator.ts";
import { slowTest } from "../support/quick.ts";
import { Tool } from "./support.ts";

async function open(entries, { width = 20, height = 3, ...options } = {}) {
  const connection = await connect({ width, height, fullscreen: true, mouse: true });
  const screen = new Screen(connection.terminal);
  const transcript = screen.add(new Transcript({ scrollBar: "none", ...options }));
  for (const entry of entries) transcript.append(entry);
  const shown = () => {
    screen.refresh();
    return connection.emulator.rows;
  };
  const point = (action, x, y, more = {}) => {
    const clicks = action === "press" ? 1 : 0;
    transcript.handle({ type: "mouse", action, button: "left", x, y, clicks, ...more });
    screen.refresh();
  };
  const copied = (text) => connection.emulator.output.includes(copyToClipboard(text));
  shown();
  return { ...connection, screen, transcript, shown, point, copied };
}

const numbers = (count) => Array.from({ length: count }, (_, n) => `line ${n}`);

Deno.test("it follows its tail until the user scrolls, and again from the end", async () => {
  await using app = await open(numbers(5));
  assertEquals(app.shown(), ["line 2", "line 3", "line 4"]);
  app.point("wheel", 0, 0, { button: "wheelup" });
  app.transcript.append("five");
  assertEquals(app.shown(), ["line 0", "line 1", "line 2"]);
  app.transcript.handle("pagedown");
  app.transcript.append("six");
  assertEquals(app.shown(), ["line 4", "five", "six"]);
});

Deno.test("a resize wraps text, widgets and Markdown anew", async () => {
  const entries = ["one two", new Panel({ text: "six ten" }), ended("- red tan")];
  await using app = await open(entries, { height: 6 });
  app.resize(5, 6);
  assertEquals(app.shown(), ["one", "two", "six", "ten", "• red", "  tan"]);
});

Deno.test("the view stays on its text while an entry above it grows", async () => {
  const answer = new Markdown({ text: "- a\n" });
  await using app = await open([answer, ...numbers(6)]);
  app.transcript.handle("up");
  answer.append("- b\n- c\n");
  assertEquals(app.shown(), ["line 2", "line 3", "line 4"]);
});

Deno.test("a widget that changes, hides or is removed shows so", async () => {
  const tool = new Tool({ text: "running" });
  await using app = await open(["a", tool, "b"]);
  tool.finish("done");
  assertEquals(app.shown(), ["a", "done", "b"]);
  tool.set({ hidden: true });
  assertEquals(app.shown(), ["a", "b"]);
  tool.set({ hidden: false });
  app.transcript.remove(tool);
  assertEquals(app.shown(), ["a", "b"]);
});

slowTest("of many widgets, only those that show are drawn", async () => {
  const drawn = new Set();
  class Counted extends Widget {
    fit = () => ({ width: 1, height: 1 });
    draw = () => void drawn.add(this);
  }
  await using _app = await open(Array.from({ length: 100_000 }, () => new Counted({})));
  assert(drawn.size >= 3 && drawn.size <= 5, `${drawn.size} were drawn`);
});

Deno.test("maxLines drops the oldest lines, and lets go of their widgets", async () => {
  const panel = new Panel({ text: "old" });
  await using app = await open([panel, numbers(10).join("\n")], { maxLines: 4 });
  app.transcript.handle("home");
  assertEquals(app.shown(), ["line 6", "line 7", "line 8"]);
  app.transcript.append(panel);
  app.transcript.handle("end");
  assertEquals(app.shown(), ["line 8", "line 9", "old"]);
});

Deno.test("a search goes from match to match, in text, Markdown and widgets", async () => {
  const entries = ["a Pin", "-", ended("**p**in b"), "-", new Panel({ text: "c PIN" }), "-"];
  await using app = await open(entries, { height: 1 });
  app.transcript.handle(["/", "p", "i", "n", "enter"]);
  assertEquals(app.shown(), ["a Pin"]);
  assertEquals([1, 2].map((x) => Boolean(app.emulator.cell(x, 0).isInverse())), [false, true]);
  app.transcript.handle("n");
  assertEquals(app.shown(), ["pin b"]);
  app.transcript.handle(["N", "N"]);
  assertEquals(app.shown(), ["c PIN"]);
});

Deno.test("a search that finds nothing says so, until the next key", async () => {
  await using app = await open(numbers(3));
  assertEquals(app.transcript.search("(absent"), false);
  assertEquals(app.shown(), ["line 1", "line 2", "Not found"]);
  app.transcript.handle("x");
  assertEquals(app.shown(), numbers(3));
});

Deno.test("a drag copies text with no breaks where it was wrapped", async () => {
  await using app = await open(["世界 one two", ended("- six ten red")], { width: 9, height: 4 });
  app.point("press", 2, 0);
  app.point("drag", 8, 3);
  assertEquals([0, 2].map((x) => Boolean(app.emulator.cell(x, 0).isInverse())), [false, true]);
  app.point("release", 8, 3);
  assert(app.copied("界 one two\n• six ten red"));
});

Deno.test("code is copied without its margin", async () => {
  await using app = await open([ended("```\nif a:\n\tb\n```")]);
  app.point("press", 19, 1);
  app.point("drag", 0, 0);
  app.point("release", 0, 0);
  assert(app.copied("if a:\n\tb"));
});

Deno.test("a double click copies a word", async () => {
  await using app = await open(["see (a/b.ts) now"]);
  app.point("press", 6, 0, { clicks: 2 });
  app.point("release", 6, 0);
  assert(app.copied("a/b.ts"));
});

Deno.test("a drag past the top scrolls", async () => {
  await using app = await open(numbers(6));
  app.point("press", 6, 1);
  app.point("drag", 0, -1);
  app.point("release", 0, -1);
  assert(app.copied("line 2\nline 3\nline 4"));
});

Deno.test("the scroll bar can be dragged", async () => {
  await using app = await open(numbers(50), { width: 9, scrollBar: "right" });
  app.point("press", 8, 2);
  app.point("drag", 8, 0);
  assertEquals(app.shown(), ["line 0  ┃", "line 1  │", "line 2  │"]);
});

Deno.test("renderText gives every entry", () => {
  const transcript = new Transcript();
  for (const entry of ["a", new Panel({ text: "b" }), ended("c")]) transcript.append(entry);
  assertEquals(renderText(transcript, { width: 5, colorDepth: 1 }), "a\nb\nc");
});

Deno.test("what cannot be an entry is refused", () => {
  const transcript = new Transcript();
  const panel = new Panel();
  transcript.append(panel);
  assertThrows(() => transcript.append(panel), TypeError, "already");
  assertThrows(() => transcript.append(transcript), TypeError, "itself");
  assertThrows(() => transcript.append(7), TypeError, "7");
  assertThrows(() => transcript.set({ maxLines: 0 }), RangeError, "maxLines");
});
