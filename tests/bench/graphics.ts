/** Times a full-screen chart's update, a million points, and an 800x600 image in each form. */

import { Chart, Image, type ImageProtocol, type Pixels } from "../../graphics.ts";
import { Screen, Terminal } from "../../mod.ts";
import { formatCount, microseconds, printTable, seededRandom } from "./measure.ts";

const SIZE = { width: 200, height: 50 };
/** At this size of a cell, the image is sent pixel for pixel. */
const CELL = { width: 10, height: 20 };
const IMAGE = { width: 800, height: 600 };
const CHART_AIM_MS = 1;
const IMAGE_AIM_MS = 50;

/** Prepares a screen, and returns the change that is made before each frame. */
type Scene = (screen: Screen) => () => void;

/** The time and the bytes of a change and its frame, to an output that takes everything at once. */
async function measure(what: string, scene: Scene, calls: number, aim?: number): Promise<string[]> {
  let bytes = 0;
  const output = {
    writeSync(chunk: Uint8Array): number {
      bytes = chunk.length;
      return chunk.length;
    },
  };
  await using terminal = await Terminal.open({
    input: new ReadableStream(),
    output,
    size: SIZE,
    probe: false,
    capabilities: { colorDepth: 24, cellSize: CELL },
  });
  const screen = new Screen(terminal);
  const change = scene(screen);
  const frame = (): void => {
    change();
    screen.refresh();
  };
  const milliseconds = await microseconds(frame, calls) / 1000;
  const verdict = aim !== undefined && milliseconds > aim ? " (missed)" : "";
  const aimText = aim === undefined ? "" : `${aim} ms${verdict}`;
  return [what, `${milliseconds.toFixed(2)} ms`, formatCount(bytes), aimText];
}

/** Two wandering lines that fill the screen, and roll on by one value for each frame. */
function rollingChart(capacity: number): Scene {
  return (screen) => {
    const random = seededRandom(1);
    const series = [{ label: "in", values: [] }, { label: "out", values: [] }];
    const chart = screen.add(new Chart({ series, capacity, height: "100%" }));
    let time = 0;
    const push = (): void => {
      const angle = 12 * time++ / capacity;
      chart.push(50 + 40 * Math.sin(angle) + random(5), 30 + 20 * Math.cos(angle) + random(5));
    };
    while (time < capacity) push();
    return push;
  };
}

/** Gradients and grain, which like a photograph have many colours and few runs. */
function photograph(): Pixels {
  const { width, height } = IMAGE;
  const random = seededRandom(2);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      const wave = 128 + 110 * Math.sin(x / 50 + y / 70);
      const color = [x * 255 / width, y * 255 / height, wave].map((level) => level + random(16));
      data.set([...color, 255], (y * width + x) * 4);
    }
  }
  return { width, height, data };
}

/** A new picture for each frame, so that each is scaled, encoded and sent whole. */
function newImage(protocol: ImageProtocol): Scene {
  return (screen) => {
    const first = photograph();
    const second = {
      ...first,
      data: first.data.map((level, at) => at % 4 < 3 ? 255 - level : 255),
    };
    const width = protocol === "blocks" ? SIZE.width : IMAGE.width / CELL.width;
    const image = screen.add(new Image({ pixels: first, protocol, width }));
    return () => image.set({ pixels: image.options.pixels === first ? second : first });
  };
}

/** Prints the table. */
export async function benchGraphics(): Promise<void> {
  const rows = [
    await measure("Chart, 200x50, two lines of 400 values", rollingChart(400), 200, CHART_AIM_MS),
    await measure("The same, with 100,000 values each", rollingChart(100_000), 10),
    await measure("The same, with 1,000,000 values each", rollingChart(1_000_000), 2),
  ];
  for (const protocol of ["blocks", "sixel", "kitty"] as const) {
    rows.push(await measure(`Image, 800x600, ${protocol}`, newImage(protocol), 2, IMAGE_AIM_MS));
  }
  printTable(["Update", "Time", "Bytes", "Aim"], rows);
}

if (import.meta.main) await benchGraphics();
