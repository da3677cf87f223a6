import { assertEquals, assertThrows } from "@std/assert";
import { Screen, span, TextView } from "../../mod.ts";
import { app, keys, numbered, typing } from "../support/app.ts";
import { connect, until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { fc } from "../support/packages.ts";
import { bare } from "./support.ts";

Deno.test("any splices give what an array gives, less the far end", () => {
  const edit = fc.tuple(fc.integer({ min: -9, max: 30 }), fc.nat(4), fc.nat(6));
  const property = fc.property(fc.array(edit, { maxLength: 60 }), fc.nat(25), (edits, maxLines) => {
    const view = bare({ maxLines, height: 3 });
    let model = [];
    edits.forEach(([start, count, added], step) => {
      const lines = numbered(added, `${step}.`);
      const before = model.slice(0, start).length;
      model.splice(start, count, ...lines);
      const keepsTop = before < model.length - before - added;
      model = keepsTop
        ? model.slice(0, maxLines)
        : model.slice(Math.max(0, model.length - maxLines));
      view.splice(start, count, ...lines);
      assertEquals(view.lines, model);
    });
  });
  fc.assert(property, { seed: 1 });
});

Deno.test("a long run of additions at either end keeps the newest", () => {
  const [down, up] = [bare({ maxLines: 3 }), bare({ maxLines: 3 })];
  for (const line of numbered(5000, "")) {
    down.append(line);
    up.splice(0, 0, line);
  }
  assertEquals([down.lines, up.lines], [keys("4997 4998 4999"), keys("4999 4998 4997")]);
});

Deno.test("the view stays on its lines when others are inserted above", () => {
  const view = bare({ lines: numbered(9) });
  using test = app(9, 2, view);
  test.rows();
  view.top = 4;
  view.splice(1, 1, "a", "b", "c");
  assertEquals([test.rows(), view.top], [["line 4", "line 5"], 6]);
});

Deno.test("a top that is set before the view has its size is kept", () => {
  const view = new TextView({ lines: numbered(100) });
  view.top = 85;
  assertEquals(view.top, 78);
  using test = app(20, 8, view);
  assertEquals([test.rows()[1].slice(1, 8), view.top], ["line 85", 85]);
});

Deno.test("so is the line that a search found", () => {
  const view = bare({ lines: numbered(100) });
  view.search("line 85");
  using test = app(20, 8, view);
  assertEquals(test.rows()[0], "line 85");
});

Deno.test("the constructor calls no set of a subclass", () => {
  class Counting extends TextView {
    calls = [];
    set(changes) {
      this.calls.push(changes);
      super.set(changes);
    }
  }
  const view = new Counting({ lines: ["a", "b"], maxLines: 1 });
  assertEquals([view.calls, view.lines], [[], ["b"]]);
});

Deno.test("a refused set changes nothing", () => {
  const view = bare({ lines: ["kept"] });
  for (const bad of [{ lines: [1] }, { lines: "a" }, { maxLines: -1 }, { scrollBar: "up" }]) {
    assertThrows(() => view.set({ lines: ["new"], wrap: true, ...bad }));
    assertEquals([view.lines, view.options.wrap], [["kept"], undefined]);
  }
});

Deno.test("bindings leave typed search text alone, and apply again after it", () => {
  const lines = ["son", "-", "jsonq", "-", "-"];
  const view = bare({ lines, height: 1, keys: { j: "down", q: () => view.cancel() } });
  assertEquals([view.handle(keys("/ j s o n q enter")).status, view.top], ["open", 2]);
  view.handle("j");
  assertEquals(view.top, 3);
});

Deno.test("Escape cancels a text view, also after a search", () => {
  assertEquals(bare({ lines: ["a"] }).handle(keys("/ a enter escape")).status, "cancelled");
});

Deno.test("onChange tells of each new top, by keys, the program or the tail", () => {
  const tops = [];
  const view = bare({ lines: numbered(9), height: 2, onChange: (top) => tops.push(top) });
  view.handle(keys("up down x"));
  view.top = 5;
  view.search("line 7");
  view.append("more");
  view.set({ lines: ["new"] });
  assertEquals(tops, [1, 5, 7, 8, 0]);
});

Deno.test("a style that is changed in place shows in the next frame", async () => {
  const style = { bold: false };
  const { terminal, emulator } = await connect({ width: 5, height: 1, fullscreen: true });
  const screen = new Screen(terminal);
  screen.add(bare({ lines: [span("a", style)] }));
  screen.refresh();
  screen.refresh();
  style.bold = true;
  screen.refresh();
  assertEquals(Boolean(emulator.cell(0, 0).isBold()), true);
  terminal.close();
});

Deno.test("a very long line shows the part that is shifted into sight", () => {
  const view = bare({
    lines: [["世".repeat(2000), span("needle", { bold: true }), "界".repeat(99)]],
  });
  using test = app(12, 1, view);
  view.search("needle");
  assertEquals(test.rows(), [" 世needle界"]);
});

Deno.test("s saves its own file at once, and asks if that has changed on disk", async () => {
  using files = folder();
  const path = files.write("a", "one\n");
  const view = bare();
  using test = app(200, 4, view);
  const shows = (text) => until(() => test.rows().at(-1).includes(text));
  await view.load(path);
  view.append("two");
  view.handle(["s", ...typing(path)]);
  await shows("Saved");
  files.write("a", "someone else's work\n");
  view.handle(["s", ...typing(path)]);
  await shows("has changed on disk");
  assertEquals(files.read("a"), "someone else's work\n");
  view.handle(typing("y"));
  await shows("Saved");
  assertEquals(files.read("a"), "one\ntwo\n");
});

Deno.test("a question about a long path keeps its choices in sight", async () => {
  using files = folder();
  const view = bare({ lines: ["a"] });
  using test = app(24, 2, view);
  view.handle(["s", ...typing(files.write("a-long-name-for-a-file", "x"))]);
  await until(() => /^Replace .*… \(y\/n\)$/.test(test.rows()[1]), () => test.rows()[1]);
});
