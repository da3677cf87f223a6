/** Large screens, long runs and many terminals. */

import { defineStyle, palette, rgb, Screen, type Size, Terminal } from "../../mod.ts";
import {
  type Comparison,
  memoryInUse,
  microseconds,
  printComparisons,
  seededRandom,
} from "./measure.ts";

const STYLES = Array.from({ length: 256 }, (_, index) => defineStyle({ fg: palette(index) }));
const SIZES: Size[] = [{ width: 200, height: 50 }, { width: 1000, height: 100 }];

function fullFrame(size: Size): Promise<number> {
  const screen = new Screen(Terminal.headless(size));
  return microseconds((frame) => {
    for (let y = 0; y < size.height; y++) {
      for (let x = 0; x < size.width; x++) {
        screen.print(x, y, frame % 2 ? "a" : "b", STYLES[x + y + frame & 255]);
      }
    }
    screen.refresh();
  }, 30);
}

function hundredCells(size: Size): Promise<number> {
  const screen = new Screen(Terminal.headless(size));
  const random = seededRandom(1);
  return microseconds(() => {
    for (let count = 0; count < 100; count++) {
      screen.print(random(size.width), random(size.height), "x", STYLES[random(256)]);
    }
    screen.refresh();
  }, 3000);
}

/** Megabytes in use after 10,000 frames of new colours, clusters and links, and after 100,000. */
async function longRun(): Promise<[number, number]> {
  const screen = new Screen(Terminal.headless(SIZES[0], { capabilities: { colorDepth: 24 } }));
  const used: number[] = [];
  const emoji = (number: number): string => String.fromCodePoint(0x1f400 + (number & 63));
  for (let frame = 1; frame <= 100_000; frame++) {
    const style = {
      fg: rgb(frame >> 16, frame >> 8 & 255, frame & 255),
      link: `https://example.com/${frame}`,
    };
    screen.print(
      frame % 97 * 2,
      frame % 50,
      [frame, frame >> 6, frame >> 12].map(emoji).join("\u200d"),
      style,
    );
    screen.refresh();
    if (frame === 10_000 || frame === 100_000) used.push(await memoryInUse() / 1e6);
  }
  await Promise.resolve(screen);
  return [used[0], used[1]];
}

/** For each of `count` terminals on web streams: the microseconds of a frame, and its kilobytes. */
async function manyTerminals(count: number): Promise<[number, number]> {
  const before = await memoryInUse();
  const terminals = await Promise.all(
    Array.from({ length: count }, () =>
      Terminal.open({
        input: new ReadableStream(),
        output: new WritableStream(),
        probe: false,
        fullscreen: true,
      })),
  );
  const screens = terminals.map((terminal) => new Screen(terminal));
  const time = await microseconds((frame) => {
    for (const screen of screens) {
      for (let y = 0; y < 24; y++) {
        screen.print(0, y, `row ${y} of frame ${y % 4 ? 0 : frame}`.padEnd(80, "."), STYLES[y]);
      }
      screen.refresh();
    }
    return Promise.all(terminals.map((terminal) => terminal.flush()));
  }, 3000 / count);
  const memory = await memoryInUse() - before;
  await Promise.all(terminals.map((terminal) => terminal.close()));
  return [time / count, memory / count / 1024];
}

export async function benchScale(): Promise<Comparison[]> {
  const [few, many] = [await manyTerminals(100), await manyTerminals(1000)];
  return [
    [
      "A full frame: 200x50, 1000x100",
      "µs",
      await fullFrame(SIZES[0]),
      await fullFrame(SIZES[1]),
      12,
    ],
    [
      "100 changed cells: 200x50, 1000x100",
      "µs",
      await hundredCells(SIZES[0]),
      await hundredCells(SIZES[1]),
      2,
    ],
    ["Memory: after 10,000 frames, after 100,000", "MB", ...await longRun(), 1.1],
    ["A frame of each terminal: 100, 1,000 of them", "µs", few[0], many[0], 1.5],
    ["Memory of each of 1,000 terminals: allowed, used", "KB", 256, many[1], 1],
  ];
}

if (import.meta.main) printComparisons(await benchScale());
