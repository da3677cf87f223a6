// Drawing only what changed must look exactly like drawing everything anew.

import { assertEquals } from "@std/assert";
import * as lib from "../../mod.ts";
import { nodeOf } from "../../private/tree/widget.ts";
import { app, mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { fc } from "../support/packages.ts";
import { Probe, text } from "./support.ts";

const { columns, Container, Panel, rows, Screen, ScrollView, span } = lib;

/** Counts the calls of a method of Panel, which stays the library's own class. */
function countingPanels(method) {
  const original = Panel.prototype[method];
  const calls = [];
  Panel.prototype[method] = function (...args) {
    calls.push(this.options.text);
    return original.apply(this, args);
  };
  return { calls, [Symbol.dispose]: () => Panel.prototype[method] = original };
}

Deno.test("one changed label is the only one measured and drawn", () => {
  using draws = countingPanels("draw");
  using fits = countingPanels("fit");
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
