// Drawing only what changed must look exactly like drawing everything anew.

import { assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { nodeOf } from "../../private/tree/widget.ts";
import { app, mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { fc } from "../support/packages.ts";
import { Probe, text } from "./support.ts";

const { columns, Container, Panel, rows, Screen, ScrollView, span, Window } = lib;

/** Counts the calls of a method of a class, which stays the library's own. */
function countingCalls(Class, method) {
  const original = Class.prototype[method];
  const calls = [];
  Class.prototype[method] = function (...args) {
    calls.push(this.options.text);
    return original.apply(this, args);
  };
  return { calls, [Symbol.dispose]: () => Class.prototype[method] = original };
}

Deno.test("one changed label is the only one measured and drawn", () => {
  using draws = countingCalls(Panel, "draw");
  using fits = countingCalls(Panel, "fit");
  const labels = numbered(12).map((label) => text(label, { border: true }));
  const line = (start) => columns(labels.slice(start, start + 4).map((label) => [label, "fit"]));
  using test = app(60, 12, rows([0, 4, 8].map((start) => [line(start), "fit"]), { gap: 1 }));
  test.screen.refresh();
  draws.calls.length = fits.calls.length = 0;
  labels[5].set({ text: "line X" });
  test.screen.refresh();
  assertEquals([draws.calls, [...new Set(fits.calls)]], [["line X"], ["line X"]]);
});

Deno.test("a program's widget in a tree is drawn and measured on every frame", () => {
  const probe = new Probe();
  using test = app(9, 4, rows([[probe, "fit"], text("end")]));
  test.screen.refresh();
  probe.wanted = { width: 3, height: 2 };
  test.screen.refresh();
  assertEquals([probe.draws, probe.bounds.height], [2, 2]);
});

Deno.test("reading bounds draws nothing, and changes nothing that shows", () => {
  const probe = new Probe();
  const list = new lib.List({ items: numbered(100) });
  list.top = 85;
  const tree = rows([list, [probe, 0]]);
  assertEquals(list.bounds.height, 24);
  using _test = app(20, 8, tree);
  assertEquals([probe.draws, list.top], [0, 85]);
});

/** A program's container, whose children overlap. */
class Cascade extends Container {
  constructor(children, options) {
    super(options);
    this.count = children.length;
    this.setChildren(children);
  }
  arrange({ width, height }) {
    return Array.from(
      { length: this.count },
      (_, at) => ({ x: at * 2, y: at, width: width - 3, height }),
    );
  }
}

const LEAVES = {
  panel: (data, options) => new Panel({ text: data.spans, ...options }),
  status: (data, options) => new lib.StatusLine({ text: data.spans, ...options }),
  bar: (data, options) => new lib.ProgressBar({ label: data.spans, ...options }),
  list: (data, options) => new lib.List({ items: [data.spans, ...numbered(9, "世 ")], ...options }),
  table: (data, options) => {
    const column = { title: "n", width: 12, cell: (row) => `${row}${data.spans[0].text}` };
    return new lib.Table({ columns: [column], rows: numbered(9), ...options });
  },
  log: (_, options) => new lib.TextView({ lines: numbered(9), files: false, ...options }),
  field: (_, options) => new lib.TextField(options),
  area: (_, options) => new lib.TextArea({ value: "one\ntwo", ...options }),
  form: (data, options) => new lib.Form({ fields: [{ name: "a", label: data.spans }], ...options }),
  dialog: (data, options) => new lib.Dialog({ text: data.spans, ...options }),
  tree: (data, options) => {
    const children = [{ label: data.spans, value: 2 }];
    return new lib.Tree({ nodes: [{ label: "a", value: 1, open: true, children }], ...options });
  },
  help: (_, options) => new lib.KeyHelp(options),
};

const look = fc.record({
  border: fc.boolean(),
  title: fc.constantFrom(undefined, "T", "世界\nb"),
  padding: fc.nat(1),
  hidden: fc.constantFrom(false, false, false, true),
  shadow: fc.constantFrom(false, false, true),
  background: fc.constantFrom(undefined, { bg: "red" }, { bg: "blue" }),
  theme: fc.constantFrom(undefined, { border: "double" }),
  width: fc.constantFrom(undefined, undefined, 9, "50%"),
  height: fc.constantFrom(undefined, undefined, 3),
  gap: fc.nat(1),
  dividers: fc.boolean(),
  shareBorders: fc.boolean(),
}, { requiredKeys: [] });
const part = fc.constantFrom("*", "*", "fit", 4, "30%");
const { tree } = fc.letrec((tie) => ({
  tree: fc.oneof({ maxDepth: 3 }, tie("leaf"), tie("branch"), tie("branch")),
  leaf: fc.record({ kind: fc.constantFrom(...Object.keys(LEAVES)), look, part }),
  branch: fc.record({
    kind: fc.constantFrom("rows", "columns", "rows", "columns", "scroll", "cascade", "tabs"),
    children: fc.array(tie("tree"), { minLength: 1, maxLength: 3 }),
    look,
    part,
  }),
}));
const step = fc.oneof(
  fc.record({ set: look, at: fc.nat(30) }),
  fc.record({ word: fc.constantFrom("", "a", "世界 世界", "one two three\nfour"), at: fc.nat(30) }),
  fc.record({ key: fc.constantFrom("tab", "down", "pagedown", "x", "right", "alt+shift+left") }),
  fc.record({ action: fc.constantFrom("press", "drag", "wheel"), x: fc.nat(29), y: fc.nat(11) }),
  fc.record({ width: fc.integer({ min: 8, max: 30 }), height: fc.integer({ min: 3, max: 12 }) }),
  fc.record({ print: fc.nat(29) }),
);

function build(shape, made) {
  const data = { spans: [span("text", { fg: "green" })] };
  const children = shape.children?.map((child) => build(child, made));
  const keys = { f1: { run: () => {}, help: shape.kind } };
  const options = { ...shape.look, keys };
  const parts = () => children.map((child, at) => [child, shape.children[at].part]);
  const makers = {
    rows: () => rows(parts(), options),
    columns: () => columns(parts(), options),
    scroll: () => new ScrollView({ content: rows(parts()), ...options }),
    cascade: () => new Cascade(children, options),
    tabs: () =>
      new lib.Tabs({ pages: children.map((content) => ({ label: "p", content })), ...options }),
  };
  const widget = children ? makers[shape.kind]() : LEAVES[shape.kind](data, options);
  made.push({ widget, data });
  return widget;
}

async function start(shapes, inline) {
  const link = await connect({ width: 30, height: 12 });
  const screen = new Screen(link.terminal, { inline });
  const made = [];
  for (const shape of shapes) screen.add(build(shape, made));
  screen.loop();
  return { link, screen, made };
}

function apply({ link, screen, made }, step) {
  const { widget, data } = made[(step.at ?? 0) % made.length];
  if (step.set) widget.set(step.set);
  else if (step.word !== undefined) data.spans[0] = span(step.word, { bold: step.at % 2 === 0 });
  else if (step.key) link.terminal.post(lib.keyEvent(step.key));
  else if (step.width) link.resize(step.width, step.height);
  else if (step.print !== undefined) screen.print(step.print, 1, "own");
  else {
    const button = step.action === "wheel" ? "wheeldown" : "left";
    link.terminal.post(mouse(step.x, step.y, step.action, button));
  }
}

function picture({ link: { emulator } }) {
  const cells = [];
  for (let y = 0; y < emulator.xterm.rows; y++) {
    let row = "";
    for (let x = 0; x < emulator.xterm.cols; x++) {
      const cell = emulator.cell(x, y);
      const chars = cell.getChars().trim();
      row += `${chars}${cell.getBgColor()}${cell.isInverse() ? "r" : ""}`;
      if (chars) row += `${cell.getFgColor()}${cell.isBold() ? "b" : ""}`;
    }
    cells.push(row);
  }
  return { rows: emulator.rows, cells };
}

for (const inline of [undefined, "fit"]) {
  Deno.test(`random changes to random trees look as if drawn anew (inline: ${inline})`, async () => {
    const shapes = fc.array(tree, { minLength: 1, maxLength: 2 });
    const steps = fc.array(step, { minLength: 4, maxLength: 12 });
    const property = fc.asyncProperty(shapes, steps, async (shapes, steps) => {
      const cached = await start(shapes, inline);
      const anew = await start(shapes, inline);
      try {
        for (const step of steps) {
          if (inline && (step.action || step.width)) continue;
          for (const side of [cached, anew]) apply(side, step);
          await Promise.all([cached.screen.idle(), anew.screen.idle()]);
          for (const { widget } of anew.made) nodeOf(widget).forget();
          anew.screen.snapshot();
          for (const { screen } of [cached, anew]) screen.refresh();
          const [ours, theirs] = [picture(cached), picture(anew)];
          assertEquals(ours.rows, theirs.rows);
          assertEquals(ours.cells, theirs.cells);
        }
      } finally {
        await Promise.all([cached, anew].map(({ link }) => link.terminal.close()));
      }
    });
    await fc.assert(property, { seed: 10, numRuns: Number(Deno.env.get("RUNS") ?? 120) });
  });
}

Deno.test("a subclass that overrides draw is drawn in every frame that is sent", async () => {
  class Clock extends Panel {
    time = "noon";
    draw(content) {
      content.print(0, 0, this.time);
    }
  }
  await using link = await connect({ width: 9, height: 1 });
  const screen = new Screen(link.terminal);
  const clock = new Clock();
  screen.add(rows([clock]));
  screen.refresh();
  clock.time = "one";
  screen.refresh();
  assertEquals(link.emulator.rows, ["one"]);
});

Deno.test("text that grows, even in place, moves what follows it", () => {
  const words = ["a"];
  const after = text("end");
  using test = app(9, 9, rows([[rows([text(words)]), "fit"], after]));
  test.screen.refresh();
  words.push("\nb");
  test.screen.refresh();
  assertEquals(after.bounds.y, 2);
});

const ink = fc.constantFrom(
  "a",
  "one two",
  "one two three four five six",
  "世界世界",
  "  x   世   and the rest of it",
  "世界 e\u0301\tis not the end of it",
);
const windowStep = fc.record({
  at: fc.nat(4),
  change: fc.oneof(
    fc.record({ x: fc.integer({ min: -3, max: 20 }) }),
    fc.record({ y: fc.integer({ min: -2, max: 9 }) }),
    fc.record({ hidden: fc.boolean() }),
    fc.record({ transparent: fc.boolean() }),
    fc.record({ shadow: fc.boolean() }),
    fc.record({ background: fc.constantFrom({}, { style: { bg: "red" } }) }),
  ),
});
const drawStep = fc.record({
  at: fc.nat(5),
  call: fc.oneof(
    { weight: 4, arbitrary: fc.tuple(fc.constant("print"), fc.nat(9), fc.nat(5), ink) },
    fc.constantFrom(["clear"], ["scroll", 1], ["border"], ["restyle", { bg: "red" }]),
    fc.constantFrom(["fill", "世"], ["fill", " ", { bg: "red" }]),
  ),
});
const stackStep = fc.oneof(
  windowStep,
  drawStep,
  fc.record({ at: fc.nat(6), order: fc.constantFrom("raise", "lower", "remove", "add") }),
  fc.record({ at: fc.nat(2), size: fc.record({ width: fc.nat(14), height: fc.nat(7) }) }),
  fc.record({ at: fc.nat(1), label: ink }),
);

/** Windows, two of them views that share another's cells, among widgets. */
async function startStack() {
  const link = await connect({ width: 30, height: 12 });
  const screen = new Screen(link.terminal);
  const windows = [0, 1, 2].map((n) => new Window({ x: n * 5, y: n * 2, width: 12, height: 6 }));
  windows.push(windows[0].view({ x: 1, y: 1, width: 7 }), windows[0].view({ y: 3 }));
  Object.assign(windows[3], { x: 19, y: 0 });
  Object.assign(windows[4], { x: 17, y: 8 });
  const panels = [3, 8].map((x) => new Panel({ x, y: x - 2, width: 14, height: 5, border: true }));
  const layers = [...windows, ...panels];
  for (const index of [0, 5, 1, 3, 6, 2, 4]) screen.add(layers[index]);
  for (const window of [screen, ...windows]) window.fill("世界.");
  screen.refresh();
  return { link, screen, layers, panels, surfaces: [...windows, screen] };
}

function applyToStack({ screen, layers, panels, surfaces }, { at, ...step }) {
  if (step.change) Object.assign(layers[at], step.change);
  else if (step.call) surfaces[at][step.call[0]](...step.call.slice(1));
  else if (step.order) screen[step.order](layers[at]);
  else if (step.size) layers[at].resize(step.size);
  else panels[at].set({ text: step.label });
}

Deno.test("random changes to stacked windows and widgets look as if composed anew", async () => {
  const steps = fc.array(stackStep, { minLength: 15, maxLength: 30 });
  const property = fc.asyncProperty(steps, async (steps) => {
    const sides = [await startStack(), await startStack()];
    try {
      for (const step of steps) {
        for (const side of sides) applyToStack(side, step);
        sides[1].screen.snapshot(); // after which the next frame is composed whole
        for (const { screen } of sides) screen.refresh();
        assertEquals(picture(sides[0]), picture(sides[1]));
      }
    } finally {
      await Promise.all(sides.map(({ link }) => link.terminal.close()));
    }
  });
  await fc.assert(property, { seed: 17, numRuns: Number(Deno.env.get("RUNS") ?? 100) });
});

Deno.test("a window on two screens shows a change on both", async () => {
  const links = [await connect({ width: 9, height: 2 }), await connect({ width: 9, height: 2 })];
  const screens = links.map(({ terminal }) => new Screen(terminal));
  const window = new Window({ width: 9, height: 1 });
  for (const screen of screens) screen.add(window);
  for (const word of ["old", "new"]) {
    window.print(0, 0, word);
    for (const screen of screens) screen.refresh();
  }
  assertEquals(links.map(({ emulator }) => emulator.rows[0]), ["new", "new"]);
  await Promise.all(links.map(({ terminal }) => terminal.close()));
});

Deno.test("printing what a row was given before leaves what a first print would", () => {
  const style = fc.constantFrom(undefined, { fg: "red" }, { bg: "red" }, { link: "https://a.b" });
  const place = fc.constantFrom(-1, 0, 1, 7, 27);
  const view = fc.constantFrom({}, {}, {}, { width: 20 }, { x: 1 });
  const call = fc.oneof(
    { weight: 9, arbitrary: fc.tuple(fc.constant("print"), place, fc.constant(0), ink, style) },
    fc.tuple(fc.constant("print"), place, fc.constant(0), fc.tuple(fc.constant("a"), ink)),
    fc.constantFrom(["clear"], ["fill", "-"], ["restyle", { bold: true }], ["insertCells", 1]),
  );
  const calls = fc.array(fc.tuple(view, call), { minLength: 4, maxLength: 4 });
  const order = fc.array(fc.nat(3), { minLength: 20 });
  const cellsOf = (window) => Array.from({ length: 60 }, (_, x) => window.cell(x, 0));
  const property = fc.property(calls, order, (calls, order) => {
    const used = new Window({ width: 60, height: 1 });
    for (const [area, [name, ...args]] of order.map((index) => calls[index])) {
      const fresh = new Window({ width: 60, height: 1 });
      fresh.copy(0, 0, used);
      const [got, wanted] = [used, fresh].map((window) => window.view(area)[name](...args));
      assertEquals([got, cellsOf(used)], [wanted, cellsOf(fresh)]);
    }
  });
  fc.assert(property, { seed: 17, numRuns: 300 });
});

Deno.test("a line printed one row higher keeps its cells, and only those", () => {
  const line = "世界 e\u0301 👩‍💻\tand enough words to be worth copying";
  const [used, fresh] = [0, 1].map(() => new Window({ width: 60, height: 2 }));
  used.print(1, 1, line, { fg: "red" });
  for (const window of [used, fresh]) {
    window.view({ height: 1 }).fill("界");
    assertEquals(window.print(1, 0, line, { fg: "red" }), 53);
  }
  const [got, wanted] = [used, fresh].map((window) => window.view({ height: 1 }).render());
  assertEquals(got, wanted);
});

Deno.test("a long line blanks the wide characters that its two ends cut", () => {
  const window = new Window({ width: 30, height: 1 });
  window.fill("界");
  window.print(1, 0, "x".repeat(26));
  assertEquals(window.toString(), ` ${"x".repeat(26)} 界`);
});

Deno.test("a label wraps again when its panel gets too narrow, and back", () => {
  const label = new Panel({ text: "one two", x: 0, y: 0, height: 2 });
  using test = app(12, 2, label);
  const pictures = [10, 7, 6, 9].map((width) => {
    label.set({ width });
    return test.screen.snapshot().toString().trimEnd();
  });
  assertEquals(pictures, ["one two", "one two", "one\ntwo", "one two"]);
});

Deno.test("an editor that has not changed is neither measured nor drawn", () => {
  const area = new lib.TextArea({ value: "draft", highlight: (text) => text });
  const label = text("one");
  using test = app(9, 4, rows([label, [area, "fit"]]));
  test.screen.refresh();
  using draws = countingCalls(lib.TextArea, "draw");
  using fits = countingCalls(lib.TextArea, "fit");
  label.set({ text: "two" });
  test.screen.refresh();
  assertEquals([draws.calls, fits.calls], [[], []]);
});

Deno.test("an editor shows a placeholder that was changed in place", async () => {
  await using link = await connect({ width: 9, height: 1 });
  const screen = new Screen(link.terminal);
  const placeholder = ["ask"];
  screen.add(rows([new lib.TextArea({ placeholder })]));
  screen.refresh();
  placeholder[0] = "reply";
  screen.refresh();
  assertEquals(link.emulator.rows, ["reply"]);
});
