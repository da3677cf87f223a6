/** A key in a text area and its frame, at 120x40, in texts of very different sizes. */

import process from "node:process";
import {
  defineStyle,
  keyEvent,
  palette,
  Screen,
  ScrollView,
  span,
  Terminal,
  TextArea,
  type TextAreaOptions,
} from "../../mod.ts";
import { type Comparison, memoryInUse, printComparisons, roundsOr } from "./measure.ts";

/** Half of what OpenTUI's editor takes. */
const ALLOWED_MICROSECONDS = 90;
const KEYS_PER_ROUND = 4000;
const ROUNDS = roundsOr(5);

/** They leave the text as it was, so that every round measures the same. */
const KEYS = ["a", "b", "left", "right", "down", "up", "backspace", "backspace"].map(keyEvent);
const NUMBER = defineStyle({ fg: palette(32) });

function lines(count: number): string {
  const line = (_: unknown, index: number): string =>
    `line ${index}: the quick brown fox jumps over the lazy dog`;
  return Array.from({ length: count }, line).join("\n");
}

function highlight(text: string): ReturnType<typeof span>[] {
  return text.split(/(\d+)/).map((part, index) => span(part, index % 2 ? NUMBER : undefined));
}

/** The microseconds of CPU for a key and its frame in the best round, with the cursor in mid-text. */
function keyCost(options: TextAreaOptions, inScrollView: boolean = false): number {
  const screen = new Screen(Terminal.headless({ width: 120, height: 40 }));
  const whole = { width: "100%", height: "100%" } as const;
  const area = new TextArea(inScrollView ? options : { ...options, ...whole });
  const root = screen.add(inScrollView ? new ScrollView({ content: area, ...whole }) : area);
  area.cursor = area.value.length >> 1;
  root.handle("pagedown");
  screen.refresh();
  root.handle(Array(20).fill("up"));
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const before = process.cpuUsage();
    for (let key = 0; key < KEYS_PER_ROUND; key++) {
      root.handle(KEYS[key % KEYS.length]);
      screen.refresh();
    }
    const { user, system } = process.cpuUsage(before);
    times.push((user + system) / KEYS_PER_ROUND);
  }
  return Math.min(...times);
}

/** Megabytes in use with a text of 2 MB, before and after 200 Backspaces. */
async function undoMemory(): Promise<[number, number]> {
  const area = new TextArea({ value: "word ".repeat(400_000) });
  const before = await memoryInUse();
  area.handle(Array(200).fill("backspace"));
  const after = await memoryInUse();
  area.handle("ctrl+_");
  return [before / 1e6, after / 1e6];
}

export async function benchEditor(): Promise<Comparison[]> {
  const few = lines(100);
  const many = lines(100_000);
  const long = "the quick brown fox jumps over the lazy dog ".repeat(24_000);
  const base = keyCost({ value: few });
  const highlighted = keyCost({ value: few, highlight });
  const against = (what: string, options: TextAreaOptions): Comparison => {
    const first = options.highlight ? highlighted : base;
    return [`A key: 100 lines, ${what}`, "µs", first, keyCost(options), 1.5];
  };
  return [
    [
      "A key in 2,000 lines: allowed, used",
      "µs",
      ALLOWED_MICROSECONDS,
      keyCost({ value: lines(2000) }),
      1,
    ],
    against("100,000 lines", { value: many }),
    against("100,000 lines with onChange", { value: many, onChange: () => {} }),
    against("a line of 1 MB", { value: long }),
    against("a word of 1 MB", { value: "x".repeat(1 << 20) }),
    against("a line of 1 MB, not wrapped", { value: long, wrap: "none" }),
    against("100,000 lines, both highlighted", { value: many, highlight }),
    against("a line of 1 MB, both highlighted", { value: long, highlight }),
    [
      "A key in a scroll view: 100 lines, 100,000 lines",
      "µs",
      keyCost({ value: few }, true),
      keyCost({ value: many }, true),
      1.5,
    ],
    ["Memory with 2 MB of text: before, after 200 Backspaces", "MB", ...await undoMemory(), 1.1],
  ];
}

if (import.meta.main) printComparisons(await benchEditor());
