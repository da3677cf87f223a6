/** Replays a runner's output in a terminal emulator, and compares each frame with the scene. */

import { type IBuffer, type IBufferCell, Unicode11Addon, XTerm } from "../support/packages.ts";
import { type Cell, ExpectedScreen } from "./expected_screen.ts";
import { checkedFrames, FRAME_END } from "./protocol.ts";
import { HEIGHT, type Scene, type SceneColor, WIDTH } from "./scenes.ts";

export interface Replay {
  /** The length of the checked part of the output, with its `FRAME_END` bytes. */
  length: number;
  /** The first difference from the scene, if there is one. */
  mistake?: string;
}

function toColor(isDefault: boolean, isRgb: boolean, value: number): SceneColor | undefined {
  if (isDefault) return undefined;
  return isRgb ? `#${value.toString(16).padStart(6, "0")}` : value;
}

function toCell(cell: IBufferCell): Cell {
  return {
    text: cell.getWidth() === 0 ? "" : cell.getChars() || " ",
    style: {
      fg: toColor(cell.isFgDefault(), cell.isFgRGB(), cell.getFgColor()),
      bg: toColor(cell.isBgDefault(), cell.isBgRGB(), cell.getBgColor()),
      bold: cell.isBold() !== 0,
    },
  };
}

function looksAlike(a: Cell, b: Cell): boolean {
  if (a.text !== b.text || a.style.bg !== b.style.bg) return false;
  // A space shows only its background, so a library may erase it or leave any ink on it.
  return a.text === " " || a.style.fg === b.style.fg && !a.style.bold === !b.style.bold;
}

function findDifference(buffer: IBuffer, expected: ExpectedScreen): string | undefined {
  const scratch = buffer.getNullCell();
  for (let y = 0; y < HEIGHT; y++) {
    const line = buffer.getLine(buffer.baseY + y)!;
    for (let x = 0; x < WIDTH; x++) {
      const [found, wanted] = [toCell(line.getCell(x, scratch)!), expected.cell(x, y)];
      if (looksAlike(found, wanted)) continue;
      return `cell ${x},${y} is ${JSON.stringify(found)}, not ${JSON.stringify(wanted)}`;
    }
  }
}

export async function replay(scene: Scene, output: Uint8Array): Promise<Replay> {
  const emulator = new XTerm({ cols: WIDTH, rows: HEIGHT, allowProposedApi: true });
  emulator.loadAddon(new Unicode11Addon());
  emulator.unicode.activeVersion = "11";
  const expected = new ExpectedScreen(scene);
  let length = 0;
  try {
    for (const [index, frame] of checkedFrames(scene).entries()) {
      const end = output.indexOf(FRAME_END, length);
      if (end < 0) return { length, mistake: `the output ends before frame ${index}` };
      await new Promise<void>((resolve) => emulator.write(output.subarray(length, end), resolve));
      length = end + 1;
      expected.draw(frame);
      const difference = findDifference(emulator.buffer.active, expected);
      if (difference) return { length, mistake: `in frame ${index}, ${difference}` };
    }
    return { length };
  } finally {
    emulator.dispose();
  }
}
