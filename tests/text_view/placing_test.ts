// A text view in containers and pictures, and under the mouse.

import { assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { Panel, renderText, rows, Screen, ScrollView, Terminal, TextView } from "../../mod.ts";
import { app, keys, mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { bare } from "./support.ts";

Deno.test("alone, a text view fills the screen", () => {
  const view = new TextView({ lines: ["a"] });
  using _ = app(20, 8, view);
  assertEquals(view.bounds, { x: 0, y: 0, width: 20, height: 8 });
});

Deno.test("in a box it needs the rows of its content", () => {
  const view = bare({ lines: ["one two"], wrap: true });
  using test = app(5, 5, rows([[view, "fit"], new Panel({ text: "end" })]));
  view.append("three");
  assertEquals(test.rows(), ["one", "two", "three", "end", ""]);
});

Deno.test("on a fitting screen it grows, and then follows its tail", () => {
  const terminal = Terminal.headless({ width: 9, height: 3 });
  const screen = new Screen(terminal, { inline: "fit" });
  const view = screen.add(bare());
  view.append("a");
  assertEquals(screen.snapshot().toString(), "a");
  view.append("b\nc\nd");
  assertEquals(screen.snapshot().toString(), "b\nc\nd");
});

Deno.test("renderText shows all of it, and leaves the view where it was", () => {
  const view = new TextView({ lines: ["a", "b", "c", "one two"] });
  using test = app(7, 3, view);
  view.handle("down");
  const before = test.rows();
  const picture = ["┌───┐", "│a  │", "│b  │", "│c  │", "│one│", "│two│", "└───┘"];
  assertEquals(renderText(view, { width: 5 }).split("\n"), picture);
  assertEquals(test.rows(), before);
});

Deno.test("in a scroll view, keys, the wheel and a search scroll that", async () => {
  const content = bare({ lines: numbered(50) });
  using test = app(12, 3, new ScrollView({ content, scrollBar: "none" }));
  test.screen.loop();
  await test.send("down");
  await test.send(mouse(1, 1, "wheel", "wheeldown"));
  assertEquals(test.rows()[0], "line 4");
  await test.send(keys("/ 3 0 enter"));
  assertEquals(test.rows().includes("line 30"), true);
});

/** Gives a view events, and returns what it put on the clipboard. */
async function copied(options, events) {
  const { terminal, emulator } = await connect({ width: 10, height: 3, fullscreen: true });
  const screen = new Screen(terminal);
  const view = screen.add(bare(options));
  screen.refresh();
  view.handle(events);
  terminal.close();
  const encoded = /\x1b\]52;c;([\w+/=]*)/.exec(emulator.output)?.[1];
  return encoded && Buffer.from(encoded, "base64").toString();
}

const drag = ([x0, y0], [x1, y1]) => [
  mouse(x0, y0),
  mouse(x1, y1, "drag"),
  mouse(x1, y1, "release"),
];

Deno.test("a drag copies, without the breaks that wrapping added", async () => {
  const options = { lines: ["世界 one two three", "four"], wrap: true };
  assertEquals(await copied(options, drag([2, 0], [2, 2])), "界 one two three\nfo");
});

Deno.test("a drag in a shifted view copies what is under it, and whole lines between", async () => {
  const options = { lines: ["0123456789abcdef", "ghijklmnopqrstuv"] };
  const events = [...keys("right right right"), ...drag([1, 0], [2, 1])];
  assertEquals(await copied(options, events), "456789abcdef\nghijk");
});

Deno.test("a click copies nothing, and is left to the application", async () => {
  assertEquals(await copied({ lines: ["abc"] }, drag([1, 0], [1, 0])), undefined);
  assertEquals(bare({ lines: ["abc"] }).handle(mouse(1, 0)).handled, false);
});

Deno.test("a selection stays on its text while lines come and go", () => {
  const view = bare({ lines: keys("a b c"), maxLines: 3 });
  using test = app(5, 3, view);
  view.handle(drag([0, 1], [1, 1]));
  view.append("d");
  const marked = [0, 1, 2].map((y) => Boolean(test.screen.snapshot().cell(0, y).style.reverse));
  assertEquals([test.rows(), marked], [keys("b c d"), [true, false, false]]);
});
