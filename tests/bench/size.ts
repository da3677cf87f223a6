/** What a key costs with little data, and with much. */

import { Document } from "../../examples/kilo/document.ts";
import { Editor } from "../../examples/kilo/editor.ts";
import {
  keyEvent,
  List,
  Progress,
  PromptHistory,
  readLine,
  Screen,
  select,
  Table,
  Terminal,
  TextView,
  type Widget,
} from "../../mod.ts";
import { UTF8 } from "../../private/files/encoding.ts";
import { type Comparison, microseconds, printComparisons } from "./measure.ts";

const SIZE = { width: 100, height: 30 };
const lines = (count: number): string[] =>
  Array.from({ length: count }, (_, index) => `int row_${1e6 + index} = 0; // of many`);

/** Measures both sizes twice, and keeps the second turn: by then the code is as warm for each. */
async function compare(
  what: string,
  unit: string,
  sizes: [number, number],
  limit: number,
  measure: (size: number) => Promise<number>,
): Promise<Comparison> {
  await measure(sizes[0]);
  return [what, unit, await measure(sizes[0]), await measure(sizes[1]), limit];
}

function widgetKey(
  widget: Widget<unknown>,
  act: (call: number) => unknown = (call) => widget.handle(call % 200 < 100 ? "up" : "down"),
): Promise<number> {
  const screen = new Screen(Terminal.headless(SIZE));
  screen.add(widget).handle("G");
  return microseconds((call) => (act(call), screen.refresh()), 200);
}

/** Starts something that reads keys, and times each key until its frame has been written. */
async function keyToFrame(
  start: (terminal: Terminal) => Promise<unknown>,
  first: string[],
  keys: string[],
  calls = 200,
): Promise<number> {
  let written = (): void => {};
  const output = { writeSync: (bytes: Uint8Array): number => (written(), bytes.length) };
  const terminal = await Terminal.open({
    input: new ReadableStream(),
    output,
    size: SIZE,
    probe: false,
  });
  const running = start(terminal);
  for (const name of first) terminal.post(keyEvent(name));
  await new Promise((resolve) => setTimeout(resolve, 10));
  const time = await microseconds((call) =>
    new Promise<void>((resolve) => {
      written = resolve;
      terminal.post(keyEvent(keys[call % keys.length]));
    }), calls);
  await terminal.close();
  await running;
  return time;
}

function kiloKey(text: string[], first: string[]): Promise<number> {
  const document = new Document("a.c", { lines: text, ends: text.map(() => "\n"), format: UTF8 });
  const keys = text.length > 1
    ? ["x", "enter", "backspace", "backspace"]
    : ["x", "left", "right", "backspace"];
  return keyToFrame((terminal) => new Editor(terminal, document).run(), first, keys);
}

async function pasteTime(length: number, before: string, after: string): Promise<number> {
  const bytes = new TextEncoder().encode(`${before}${"word ".repeat(length / 5)}${after}\r`);
  const reads = Array.from(
    { length: Math.ceil(bytes.length / 4096) },
    (_, index) => bytes.subarray(index * 4096, (index + 1) * 4096),
  );
  return await microseconds(
    async () => {
      await using terminal = await Terminal.open({
        input: ReadableStream.from(reads),
        output: new WritableStream(),
        probe: false,
      });
      if ((await readLine("> ", { terminal }))?.length !== length) {
        throw new Error("The paste was not read whole");
      }
    },
    1,
    3,
  ) / 1000;
}

export async function benchSize(): Promise<Comparison[]> {
  const rows: [number, number] = [1000, 1_000_000], pasted: [number, number] = [100_000, 1_000_000];
  const columns = [{ title: "Row", cell: (row: string) => row }];
  const bar = new Progress("", { terminal: Terminal.headless(SIZE), total: 1e9 });
  const updates = await microseconds(() => bar.advance(), 1_000_000, 3) * 1000;
  bar.stop();
  return [
    await compare(
      "A key in a List: 1,000 rows, 1,000,000",
      "µs",
      rows,
      2,
      (count) => widgetKey(new List({ items: lines(count) })),
    ),
    await compare(
      "A key in a Table: the same",
      "µs",
      rows,
      2,
      (count) => widgetKey(new Table({ columns, rows: lines(count) })),
    ),
    await compare(
      "A key in a TextView: the same",
      "µs",
      rows,
      2,
      (count) => widgetKey(new TextView({ lines: lines(count), wrap: true })),
    ),
    await compare("Appending to a full TextView: the same", "µs", rows, 2, (count) => {
      const view = new TextView({ lines: lines(count), maxLines: count });
      return widgetKey(view, (call) => view.append(`added ${call}`));
    }),
    await compare(
      "A key in kilo: 100 lines, 100,000",
      "µs",
      [100, 100_000],
      2,
      (count) => kiloKey(lines(count), ["pagedown"]),
    ),
    await compare(
      "A key in kilo: a line of 1 KB, of 1 MB",
      "µs",
      rows,
      2,
      (length) => kiloKey(["int x; ".repeat(length / 7)], ["end"]),
    ),
    await compare(
      "A key in readLine: 1,000 entries, 1,000,000",
      "µs",
      rows,
      2,
      (count) =>
        keyToFrame(
          (terminal) =>
            readLine("> ", { terminal, history: new PromptHistory(lines(count)), hints: true }),
          [],
          ["x", "backspace"],
        ),
    ),
    await compare(
      "A bracketed paste: 100 KB, 1 MB",
      "ms",
      pasted,
      12,
      (length) => pasteTime(length, "\x1b[200~", "\x1b[201~"),
    ),
    await compare(
      "A paste as keys: 100 KB, 1 MB",
      "ms",
      pasted,
      15,
      (length) => pasteTime(length, "", ""),
    ),
    [
      "Filtering 100,000 choices: 60 Hz, a key",
      "ms",
      1000 / 60,
      await keyToFrame((terminal) => select("?", lines(100_000), { terminal }), [], [
        "7",
        "backspace",
      ], 10) / 1000,
      1,
    ],
    ["A million progress updates: allowed, taken", "ms", 100, updates, 1],
  ];
}

if (import.meta.main) printComparisons(await benchSize());
