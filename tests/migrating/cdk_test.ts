import { assert, assertEquals } from "@std/assert";
import { List, Panel, renderText, span, TextView } from "../../mod.ts";
import { app, FULL, keys, numbered, typing } from "../support/app.ts";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { screenOn, table } from "./table.ts";

const label = (text, options) => new Panel({ text, x: 0, y: 0, ...options });
const letters = (options) => new List({ items: ["a", "b", "c"], ...options });
const corner = ({ bounds }) => [bounds.x, bounds.y];
const textOf = (view) => view.lines.map((line) => span(line).text);

/** Checks that each of the keys, pressed on a new widget after `before`, leaves `read` at `wanted`. */
function checkKeys(make, read, cases) {
  for (const [before, names, wanted] of cases) {
    for (const name of keys(names)) {
      const widget = make();
      using ui = app(12, 5, widget);
      ui.rows();
      widget.handle([before, name]);
      assertEquals(read(widget, ui), wanted, `${before} ${name}: ${read(widget, ui)}`);
    }
  }
}

const firstRow = (_, ui) => ui.rows()[0].trim();
const BARE = { ...FULL, border: false, scrollBar: "none" };
const LONG = "abcdefghijklmnopqrstuvwxyz";

table("CDK", {
  "Register, unregister, raise, lower"() {
    const [a, b] = [label("a"), label("b")];
    using ui = app(1, 1, a, b);
    const seen = ["raise", "lower", "remove"].map((call) => {
      ui.screen[call](call === "remove" ? b : a);
      return ui.rows()[0];
    });
    assertEquals(seen, ["a", "b", "a"]);
  },
  async "Refresh the screen; erase a widget, or all"() {
    await using link = await screenOn();
    const [a] = [..."abc"].map((text, x) => link.screen.add(label(text, { x })));
    a.set({ hidden: true });
    assertEquals(link.shown(), [" bc"]);
    for (const layer of link.screen.layers) layer.set({ hidden: true });
    assertEquals(link.shown(), []);
  },
  async "Destroy"() {
    const link = await screenOn();
    link.screen.remove(link.screen.add(letters()));
    assertEquals(link.shown(), []);
    await link.terminal.close();
    assertEquals(link.emulator.modes, []);
  },
  "LEFT, CENTER, RIGHT, TOP, BOTTOM"() {
    const places = [["left", "top"], ["center", "center"], ["right", "bottom"]];
    using ui = app(3, 3, ...places.map(([x, y]) => label("*", { x, y })));
    assertEquals(ui.rows(), ["*", " *", "  *"]);
  },
  "A size of 0; a negative size"() {
    const panel = label("", { width: "100%", height: "100%-4" });
    using _ui = app(20, 10, panel);
    assertEquals(panel.bounds, { x: 0, y: 0, width: 20, height: 6 });
  },
  "Title, box, its characters and attributes, shadow, background"() {
    const border = { topLeft: "#", style: { fg: "red" } };
    const look = { title: "T\nU", border, shadow: true, background: { bg: "blue" }, width: 7 };
    using ui = app(9, 5, label("x", look));
    assertEquals(ui.rows(), ["#─ T ─┐", "│  U  │░", "│x    │░", "└─────┘░", " ░░░░░░░"]);
    assertEquals(ui.screen.snapshot().cell(0, 0).style, { fg: "red", bg: "blue" });
  },
  "Markup in strings"() {
    const title = span("T", { italic: true });
    using ui = app(9, 3, label("", { title, titleAlign: "right", border: true, width: 9 }));
    const column = ui.rows()[0].indexOf("T");
    assert(column > 4 && ui.screen.snapshot().cell(column, 0).style.italic, ui.rows()[0]);
  },
  async "Move; position by keys"() {
    const panel = label("*");
    using ui = app(9, 9, panel);
    panel.set({ x: 1, y: 1 });
    panel.moveBy(1, 2);
    const moving = ui.screen.move(panel);
    const path = [corner(panel)];
    for (const name of keys("right 3 5 t b l r c C 7 escape")) {
      await ui.send(name);
      path.push(corner(panel));
    }
    assertEquals(path.join(" "), "2,3 3,3 4,4 4,4 4,0 4,8 0,8 8,8 4,8 4,4 3,3 2,3");
    assertEquals(await moving, false);
  },
  async "Activate; inject; a list of actions"() {
    const list = letters();
    using ui = app(20, 9);
    list.handle("down");
    list.handle(["down", "up"]);
    const index = ui.screen.run(list);
    await ui.send("enter");
    assertEquals(await index, 1);
  },
  "The exit type"() {
    const statuses = keys("enter escape down").map((name) => letters().handle(name).status);
    assertEquals(statuses, ["submitted", "cancelled", "open"]);
  },
  "Bind a key; pre- and post-process"() {
    const seen = [];
    const list = letters({
      keys: { j: "down" },
      beforeEvent: (event) => event.name !== "end",
      afterEvent: () => seen.push(list.current),
    });
    list.handle(["end", "j"]);
    assertEquals(seen, [1]);
  },
  async "Enter, Tab, Escape, Ctrl+L"() {
    await using link = await screenOn({ height: 6 });
    for (const [bytes, wanted] of [["\r", 0], ["\t", 0], ["\x1b", null]]) {
      const index = link.screen.run(letters());
      const picture = link.shown().join("\n");
      link.emulator.write("\x1b[Hjunk");
      link.type("\x0c");
      await until(() => link.emulator.text === picture);
      link.type(bytes);
      assertEquals(await index, wanted);
    }
  },
  "Scrolling list: set, get"() {
    const list = letters();
    list.set({ items: ["x"] });
    assertEquals(list.items, ["x"]);
  },
  "Add, insert, delete an item"() {
    const list = letters();
    list.current = 2;
    list.splice(Infinity, 0, "end");
    list.splice(list.current, 0, "before");
    list.splice(0, 1);
    assertEquals(list.items, ["b", "before", "c", "end"]);
  },
  "Current item, top row, numbers, highlight, scroll bar"() {
    const options = { numbered: true, highlight: { bg: "red" }, scrollBar: "left" };
    const list = new List({ ...BARE, ...options, items: numbered(9, "x") });
    using ui = app(12, 2, list);
    list.current = 4;
    list.top = 4;
    assertEquals(ui.rows().map((row) => row.replace(/^[^\w ›]/, "|")), ["|› 5. x4", "|  6. x5"]);
    assertEquals(ui.screen.snapshot().cell(6, 0).style.bg, "red");
  },
  "The list's keys"() {
    checkKeys(() => new List({ ...BARE, items: numbered(50) }), (list) => list.current, [
      ["home", "down", 1],
      ["end", "up", 48],
      ["home", "pagedown ctrl+f", 5],
      ["end", "pageup ctrl+b", 44],
      ["end", "home 1 < g", 0],
      ["home", "end > G", 49],
    ]);
    const shown = (...args) => firstRow(...args).match(/[a-z]+/)[0];
    checkKeys(() => new List({ ...BARE, items: [LONG] }), (...args) => shown(...args).at(-1), [
      ["|", "$", "z"],
      ["$", "|", "i"],
      ["right", "left", "i"],
    ]);
  },
  "Scrolling window: set, get, clean"() {
    const view = new TextView();
    view.set({ lines: ["a", "b"] });
    assertEquals(view.lines, ["a", "b"]);
    view.set({ lines: [] });
    assertEquals(renderText(view).match(/\w/), null);
  },
  "Add at the bottom, at the top; trim; saved lines"() {
    const view = new TextView({ lines: ["a", "b", "c"], maxLines: 3 });
    view.append("d");
    assertEquals(view.lines, ["b", "c", "d"]);
    view.splice(0, 0, "top");
    view.splice(1, 1);
    assertEquals(view.lines, ["top", "c"]);
  },
  "Jump to a line"() {
    const view = new TextView({ ...BARE, lines: numbered(50) });
    using ui = app(12, 2, view);
    view.top = 20;
    assertEquals(ui.rows(), ["line 20", "line 21"]);
    view.top = Infinity;
    assertEquals(ui.rows(), ["line 48", "line 49"]);
  },
  async "Execute a command; dump"() {
    using files = folder();
    const view = new TextView({ lines: ["old"] });
    const print = (text) => [Deno.execPath(), "eval", `console.log(${JSON.stringify(text)})`];
    await view.run(print("last"));
    await view.run(print("one\ntwo"), { place: "top" });
    await view.save(files.path("dump"));
    assertEquals(files.read("dump"), "one\ntwo\nold\nlast\n");
  },
  async "Load and save, asking for the name"() {
    using files = folder();
    const view = new TextView();
    view.handle(["l", ...typing(files.write("in", "text\n"))]);
    await until(() => textOf(view).join() === "text");
    view.handle(["s", "ctrl+u", ...typing(files.path("out"))]);
    await until(() => files.names().join() === "in,out");
    assertEquals(files.read("out"), "text\n");
  },
  "The window's keys"() {
    checkKeys(() => new TextView({ ...BARE, lines: numbered(50) }), (view) => view.top, [
      ["g", "down", 1],
      ["G", "up", 44],
      ["g", "pagedown ctrl+f space f F", 5],
      ["G", "pageup ctrl+b b B", 40],
      ["G", "1 < g", 0],
      ["g", "> G", 45],
    ]);
    checkKeys(() => new TextView({ ...BARE, lines: [LONG] }), firstRow, [
      ["|", "end $", LONG.slice(-11)],
      ["$", "home |", LONG.slice(0, 12)],
      ["right", "left", LONG.slice(0, 12)],
    ]);
  },
});
