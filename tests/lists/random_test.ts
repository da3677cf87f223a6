// Seeded random changes: drawing only what changed must give what drawing anew does.

import { assertEquals } from "@std/assert";
import {
  columns,
  List,
  Panel,
  renderText,
  Screen,
  ScrollView,
  span,
  Table,
  Tree,
} from "../../mod.ts";
import { keys, mouse } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { cases } from "../support/quick.ts";

/** Gives whole numbers below a limit. */
function generator(seed) {
  let state = seed;
  return (limit) => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return (state >>> 8) % limit;
  };
}

const WORDS = ["a", "ab", "世界", "a much longer label than the others", "", "b\tc", "10", "9"];
const KEYS = keys(
  "up down down down pagedown pageup home end left right right space ctrl+a ctrl+r / a b s r " +
    "backspace escape enter $ |",
);

const pick = (random, list) => list[random(list.length)];
const several = (random, most, make) => Array.from({ length: random(most) }, make);

function text(random) {
  const word = pick(random, WORDS);
  return random(4) === 0 ? span(word, { fg: pick(random, ["red", "blue"]) }) : word;
}

function item(random) {
  const hint = random(2) === 0 ? text(random) : undefined;
  return { label: text(random), hint, disabled: random(8) === 0, heading: random(9) === 0 };
}

function nodes(random, depth) {
  return several(random, 5, (_, value) => ({
    label: text(random),
    value,
    open: random(2) === 0,
    children: depth > 0 && random(3) > 0 ? nodes(random, depth - 1) : undefined,
  }));
}

const COLUMNS = [
  { title: "label", cell: (row) => row.label },
  { title: "hint", cell: (row) => row.hint ?? "", align: "right", width: 5 },
];

/** For each class: its data, options of its own, and a change in place. */
const KINDS = [
  [List, (random) => ({ items: several(random, 30, () => item(random)) }), [
    { numbered: true },
    { numbered: false, align: "center" },
    { button: "OK", align: "left" },
    { button: undefined },
  ], (list) => list.items],
  [Table, (random) => ({ columns: COLUMNS, rows: several(random, 30, () => item(random)) }), [
    { rowKey: (row) => row.hint },
    { rowKey: undefined, sort: undefined },
  ], (table) => table.rows],
  [Tree, (random) => ({ nodes: nodes(random, 4) }), [], (tree) => tree.options.nodes],
];

const OPTIONS = [
  { filter: "a" },
  { filter: "" },
  { filterable: true },
  { filterable: "always" },
  { filterable: false },
  { multiple: true },
  { multiple: false },
  { scrollBar: "left" },
  { scrollBar: "right" },
  { highlight: { bold: true } },
  { border: false },
  { background: { bg: "blue" } },
];

/** The emulator's text, and a number for each cell's style. A snapshot would be drawn anew. */
function pictureOf(emulator) {
  const { cols, rows } = emulator.xterm;
  const styles = Array.from({ length: cols * rows }, (_, at) => {
    const { fg, bg } = emulator.cell(at % cols, Math.floor(at / cols));
    return `${fg}/${bg}`;
  });
  return `${emulator.text}\n${styles.join(" ")}`;
}

/** Runs the seed's changes on a widget, and gives the picture after each. */
async function pictures(Class, [, data, own, rowsOf], seed) {
  const random = generator(seed);
  await using link = await connect({ width: 40, height: 9, fullscreen: true });
  const screen = new Screen(link.terminal);
  const widget = new Class(data(random));
  const other = new Panel({ focusable: true });
  const place = seed % 3 === 0 ? new ScrollView({ content: widget }) : widget;
  screen.add(columns([place, [other, 3]]));
  const point = (...rest) => mouse(random(37), random(9), ...rest);
  const changes = [
    ...Array(8).fill(() => widget.handle(pick(random, KEYS))),
    () => widget.handle(point()),
    () => place.handle(point("wheel", pick(random, ["wheelup", "wheeldown"]))),
    () => widget.set(pick(random, [...OPTIONS, ...own, ...own])),
    () => widget.set(data(random)),
    () => widget.top = random(30),
    () => Object.assign(rowsOf(widget)[random(3)] ?? {}, { label: text(random) }),
    () => screen.focus = pick(random, [widget, widget, other]),
    () => link.resize(pick(random, [4, 20, 40]), pick(random, [1, 3, 9, 9])),
    () => renderText(widget, { width: 30 }),
  ];
  return Array.from({ length: 150 }, () => {
    pick(random, changes)();
    screen.refresh();
    return pictureOf(link.emulator);
  });
}

for (const kind of KINDS) {
  const [Class] = kind;
  Deno.test(`a ${Class.name} that is drawn by rows looks like one that is drawn anew`, async () => {
    class Uncached extends Class {
      draw(content) {
        return super.draw(content);
      }
    }
    for (let seed = 1; seed <= cases(12); seed++) {
      const anew = await pictures(Uncached, kind, seed);
      const cached = await pictures(Class, kind, seed);
      cached.forEach((picture, step) => {
        assertEquals(picture, anew[step], `seed ${seed}, step ${step}`);
      });
    }
  });
}

Deno.test("a tree lists what a plain walk does, as nodes are opened and closed", () => {
  for (let seed = 1; seed <= cases(20); seed++) {
    const random = generator(seed);
    const isOpen = new Map();
    const name = (list) =>
      list.forEach((node) => {
        node.value = node;
        node.label = `n${isOpen.size}`;
        isOpen.set(node, node.open);
        name(node.children ?? []);
      });
    const walk = (list) =>
      list.flatMap((node) => [node.label, ...walk(isOpen.get(node) ? node.children ?? [] : [])]);
    const top = nodes(random, 4);
    name(top);
    const tree = new Tree({ nodes: top });
    for (let step = 0; step < 40; step++) {
      tree.handle([...several(random, 5, () => pick(random, keys("up down down"))), "space"]);
      if (tree.value) isOpen.set(tree.value, !isOpen.get(tree.value));
      assertEquals(renderText(tree).match(/n\d+/g) ?? [], walk(top), `seed ${seed}, step ${step}`);
    }
  }
});
