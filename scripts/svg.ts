// Draws what an emulator shows as an SVG picture, on a dark background.

import { colorCode, palette, rgbOf } from "../private/ansi/color.ts";
import type { Emulator } from "../tests/support/emulator.ts";

const CELL_WIDTH = 9;
const CELL_HEIGHT = 18;
const MARGIN = 12;
const INK = "#d8dee9";
const PAPER = "#14171c";
const SHADE = "#2b303a";
const FONT = 'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15"';

/** Fonts leave gaps between these, so they are drawn as lines from the middle of the cell. */
const LINES: Record<string, string> = {
  "─": "m-4.5 0h9",
  "│": "m0-9v18",
  "├": "h4.5m-4.5-9v18",
  "┤": "h-4.5m4.5-9v18",
  "┬": "v9m-4.5-9h9",
  "┴": "v-9m-4.5 9h9",
  "┼": "m0-9v18m-4.5-9h9",
  "┌": "m0 9v-9h4.5",
  "┐": "m0 9v-9h-4.5",
  "┘": "m0-9v9h-4.5",
  "└": "m0-9v9h4.5",
  "╭": "m4.5 0q-4.5 0-4.5 4.5v4.5",
  "╮": "m-4.5 0q4.5 0 4.5 4.5v4.5",
  "╰": "m4.5 0q-4.5 0-4.5-4.5v-4.5",
  "╯": "m-4.5 0q4.5 0 4.5-4.5v-4.5",
};

/** These are drawn as rectangles: left, top, width and height within the cell. */
const BLOCKS: Record<string, number[]> = {
  "━": [0, 7.5, CELL_WIDTH, 3],
  "┃": [3, 0, 3, CELL_HEIGHT],
  "▀": [0, 0, CELL_WIDTH, CELL_HEIGHT / 2],
};
for (const [index, block] of [..."▁▂▃▄▅▆▇█"].entries()) {
  const height = CELL_HEIGHT * (index + 1) / 8;
  BLOCKS[block] = [0, CELL_HEIGHT - height, CELL_WIDTH, height];
}

/** Shapes by their colour. Those of one colour become one element, which leaves no seams. */
class Paths {
  readonly #byColor = new Map<string, string>();

  add(color: string, path: string): void {
    this.#byColor.set(color, (this.#byColor.get(color) ?? "") + path);
  }

  addRectangle(color: string, left: number, top: number, [x, y, width, height]: number[]): void {
    this.add(color, `M${left + x} ${top + y}h${width}v${height}h-${width}z`);
  }

  elements(paint: "fill" | "stroke"): string[] {
    return [...this.#byColor].map(([color, path]) => `<path ${paint}="${color}" d="${path}"/>`);
  }
}

function hex(color: number, isRgb: boolean, otherwise: string): string {
  if (color < 0) return otherwise;
  const rgb = isRgb ? color : rgbOf(colorCode(palette(color)));
  return `#${rgb.toString(16).padStart(6, "0")}`;
}

/** The text of an SVG file that shows the emulator's screen. */
export function svgOf(emulator: Emulator): string {
  const { cols, rows } = emulator.xterm;
  const backgrounds = new Paths();
  const blocks = new Paths();
  const strokes = new Paths();
  const texts: string[] = [];

  function drawCell(x: number, y: number): void {
    const cell = emulator.cell(x, y);
    const text = cell.getChars().trim();
    const left = MARGIN + x * CELL_WIDTH;
    const top = MARGIN + y * CELL_HEIGHT;
    const ink = hex(cell.getFgColor(), cell.isFgRGB(), INK);
    const paper = hex(cell.getBgColor(), cell.isBgRGB(), PAPER);
    const [fg, bg] = cell.isInverse() ? [paper, ink] : [ink, paper];
    if (bg !== PAPER) backgrounds.addRectangle(bg, left, top, BLOCKS["█"]);
    if (cell.isUnderline()) strokes.add(fg, `M${left} ${top + CELL_HEIGHT - 1.5}h${CELL_WIDTH}`);
    if (text === "░") {
      blocks.addRectangle(SHADE, left, top, BLOCKS["█"]);
    } else if (text in BLOCKS) {
      blocks.addRectangle(fg, left, top, BLOCKS[text]);
    } else if (text in LINES) {
      strokes.add(fg, `M${left + CELL_WIDTH / 2} ${top + CELL_HEIGHT / 2}${LINES[text]}`);
    } else if (text) {
      const escaped = text.replace("&", "&amp;").replace("<", "&lt;");
      const weight = cell.isBold() ? ' font-weight="bold"' : "";
      const color = fg === INK ? "" : ` fill="${fg}"`;
      texts.push(`<text x="${left}" y="${top + 14}"${color}${weight}>${escaped}</text>`);
    }
  }

  for (let y = 0; y < rows; y++) {
    for (let x = 0; x < cols; x++) drawCell(x, y);
  }
  const size = `width="${cols * CELL_WIDTH + 2 * MARGIN}" height="${
    rows * CELL_HEIGHT + 2 * MARGIN
  }"`;
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} fill="none">`,
    `<rect ${size} rx="8" fill="${PAPER}"/>`,
    ...backgrounds.elements("fill"),
    ...blocks.elements("fill"),
    ...strokes.elements("stroke"),
    `<g ${FONT} fill="${INK}">${texts.join("")}</g>`,
    "</svg>\n",
  ].join("\n");
}
