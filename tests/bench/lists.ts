/** A move of the selection and its frame, at 120x40, among few rows and among very many. */

import process from "node:process";
import { columns, keyEvent, List, Screen, Table, Terminal, Tree, type Widget } from "../../mod.ts";
import { type Comparison, median, printComparisons, roundsOr } from "./measure.ts";

/** Half of what OpenTUI takes for a list beside a table. */
const ALLOWED_MICROSECONDS = 200;
const STEPS = 900;
const ROUNDS = roundsOr(5);
const UP = keyEvent("up");
const DOWN = keyEvent("down");

function numbers(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index);
}

function list(count: number): List {
  return new List({ items: numbers(count).map((index) => `item ${index % 1000}`) });
}

function table(count: number): Table<string[]> {
  const distinct = numbers(1000).map((
    n,
  ) => [`${n}`, `process-${n}`, `user${n % 7}`, `${n % 100}%`, `${n * 3} MB`]);
  return new Table({
    rows: numbers(count).map((index) => distinct[index % 1000]),
    columns: ["Id", "Name", "User", "CPU", "Memory"].map((title, at) => ({
      title,
      cell: (row) => row[at],
    })),
  });
}

function tree(count: number): Tree<number> {
  const children = numbers(count).map((value) => ({ label: `node ${value % 1000}`, value }));
  return new Tree({ nodes: [{ label: "root", value: -1, open: true, children }] });
}

/** The median microseconds of CPU for a frame in which each widget goes a row on, turning after `reach`. */
function moveCost(widgets: Widget<unknown>[], reach: number = STEPS): number {
  const terminal = Terminal.headless({ width: 120, height: 40 });
  const screen = new Screen(terminal);
  screen.add(columns(widgets));
  const times: number[] = [];
  for (let round = 0; round <= ROUNDS; round++) {
    const before = process.cpuUsage();
    for (let step = 0; step < 2 * STEPS; step++) {
      const key = Math.floor(step / reach) % 2 === 0 ? DOWN : UP;
      for (const widget of widgets) widget.handle(key);
      screen.refresh();
    }
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / (2 * STEPS));
  }
  terminal.close();
  return median(times.slice(1));
}

export function benchLists(): Comparison[] {
  const scene = (name: string, reach: number): Comparison => {
    const used = moveCost([list(1000), table(1000)], reach);
    return [`A list and a table, ${name}: allowed, used`, "µs", ALLOWED_MICROSECONDS, used, 1];
  };
  const scaling = [list, table, tree].map((make): Comparison => {
    const name = `A key in a ${make.name}: 1,000 rows, 1,000,000`;
    return [name, "µs", moveCost([make(1000)]), moveCost([make(1_000_000)]), 1.5];
  });
  return [scene("moving in sight", 30), scene("both scrolling", STEPS), ...scaling];
}

if (import.meta.main) printComparisons(benchLists());
