// Makes docs/demo.svg: runs the demo on a pty, and draws what the emulator then shows. Linux only.

import { colorCode, palette, rgbOf } from "../private/ansi/color.ts";
import { denoRun, Pty } from "../tests/support/pty.ts";
import { ROOT } from "./tools.ts";

const COLUMNS = 80;
const ROWS = 24;
const CELL_WIDTH = 9;
const CELL_HEIGHT = 18;
const MARGIN = 12;
const INK = "#d8dee9";
const PAPER = "#14171c";
const SHADE = "#2b303a";

/** Fonts leave gaps between these, so they are drawn as lines from the middle of the cell. */
const LINES: Record<string, string> = {
  "─": "m-4.5 0h9",
  "│": "m0-9v18",
  "╭": "m4.5 0q-4.5 0-4.5 4.5v4.5",
  "╮": "m-4.5 0q4.5 0 4.5 4.5v4.5",
  "╰": "m4.5 0q-4.5 0-4.5-4.5v-4.5",
  "╯": "m-4.5 0q4.5 0 4.5-4.5v-4.5",
};

await using pty = new Pty(denoRun("examples/demo.ts"), { width: COLUMNS, height: ROWS });
await pty.see("Espresso");
pty.type("\t\x1b[B\x1b[B");
await pty.see("› Café");

function hex(index: number, otherwise: string): string {
  if (index < 0) return otherwise;
  return `#${rgbOf(colorCode(palette(index))).toString(16).padStart(6, "0")}`;
}

/** The shapes of each kind and colour, each of which becomes one element. */
const fills = new Map<string, string>();
const strokes = new Map<string, string>();
const texts: string[] = [];

function add(paths: Map<string, string>, color: string, path: string): void {
  paths.set(color, (paths.get(color) ?? "") + path);
}

/** Blocks and shades are drawn as the cell's background. */
function fillOf(text: string, fg: string, bg: string): string {
  if (text === "█") return fg;
  return text === "░" ? SHADE : bg;
}

for (let y = 0; y < ROWS; y++) {
  for (let x = 0; x < COLUMNS; x++) {
    const cell = pty.cell(x, y);
    const text = cell.getChars().trim();
    const left = MARGIN + x * CELL_WIDTH;
    const top = MARGIN + y * CELL_HEIGHT;
    const colors = [hex(cell.getFgColor(), INK), hex(cell.getBgColor(), PAPER)];
    const [fg, bg] = cell.isInverse() ? colors.reverse() : colors;
    const fill = fillOf(text, fg, bg);
    if (fill !== PAPER) {
      add(fills, fill, `M${left} ${top}h${CELL_WIDTH}v${CELL_HEIGHT}h-${CELL_WIDTH}z`);
    }
    if (cell.isUnderline()) add(strokes, fg, `M${left} ${top + CELL_HEIGHT - 1.5}h${CELL_WIDTH}`);
    if (text in LINES) {
      add(strokes, fg, `M${left + CELL_WIDTH / 2} ${top + CELL_HEIGHT / 2}${LINES[text]}`);
    } else if (text && !"█░".includes(text)) {
      const escaped = text.replace("&", "&amp;").replace("<", "&lt;");
      const weight = cell.isBold() ? ' font-weight="bold"' : "";
      const color = fg === INK ? "" : ` fill="${fg}"`;
      texts.push(`<text x="${left}" y="${top + 14}"${color}${weight}>${escaped}</text>`);
    }
  }
}

const width = COLUMNS * CELL_WIDTH + 2 * MARGIN;
const height = ROWS * CELL_HEIGHT + 2 * MARGIN;
await Deno.writeTextFile(
  new URL("docs/demo.svg", ROOT),
  [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">`,
    `<rect width="${width}" height="${height}" rx="8" fill="${PAPER}"/>`,
    ...[...fills].map(([color, path]) => `<path fill="${color}" d="${path}"/>`),
    ...[...strokes].map(([color, path]) => `<path fill="none" stroke="${color}" d="${path}"/>`),
    `<g font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="15" fill="${INK}">${
      texts.join("")
    }</g>`,
    "</svg>\n",
  ].join("\n"),
);
