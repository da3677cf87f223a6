// Images as text, their sizes, and what is refused.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { Chart, Image, Sparkline } from "../../graphics.ts";
import { renderText, rgb, Screen, Terminal } from "../../mod.ts";
import { pixelsOf, rowsOf, shot } from "./support.ts";

const RED = [255, 0, 0];
const BLUE = [0, 0, 255];
const CLEAR = [0, 255, 0, 0];
const plain = (width, height) => pixelsOf(width, height, () => RED);

function fitted(image, capabilities = {}) {
  const screen = new Screen(Terminal.headless({ width: 80, height: 24 }, { capabilities }));
  const { width, height } = screen.add(image).bounds;
  return { width, height };
}

Deno.test("a cell shows two pixels, one over the other", () => {
  const image = new Image({ pixels: pixelsOf(1, 2, (_, y) => y === 0 ? RED : BLUE) });
  const { text, style } = shot(image, 1, 1).cell(0, 0);
  assertEquals([text, style], ["▀", { fg: rgb(255, 0, 0), bg: rgb(0, 0, 255) }]);
});

Deno.test("the background shows through transparent pixels", () => {
  const pixels = pixelsOf(3, 2, (x, y) => x === y ? RED : CLEAR);
  const window = shot(new Image({ pixels, background: { bg: "green" } }), 3, 1);
  assertEquals(window.toString(), "▀▄");
  assertEquals([0, 1, 2].map((x) => window.cell(x, 0).style.bg), ["green", "green", "green"]);
});

Deno.test("shrinking takes the mean of the pixels", () => {
  const pixels = pixelsOf(10, 20, (x, y) => (x + y) % 2 ? [200, 0, 0] : [0, 0, 100]);
  assertEquals(shot(new Image({ pixels }), 1, 1).cell(0, 0).style.fg, rgb(100, 0, 50));
});

Deno.test("shrinking shares a pixel between the cells that it straddles", () => {
  const pixels = pixelsOf(3, 3, (x) => [x === 1 ? 240 : 0, 0, 0]);
  const window = shot(new Image({ pixels }), 2, 1);
  assertEquals([0, 1].map((x) => window.cell(x, 0).style.fg), [rgb(80, 0, 0), rgb(80, 0, 0)]);
});

Deno.test("the colour of a transparent pixel tints nothing", () => {
  const pixels = pixelsOf(4, 8, (x) => x === 0 ? CLEAR : RED);
  assertEquals(shot(new Image({ pixels }), 1, 1).cell(0, 0).style.fg, rgb(255, 0, 0));
});

Deno.test("an image keeps its aspect, in the middle of its place", () => {
  assertEquals(rowsOf(new Image({ pixels: plain(1, 1) }), 8, 2), ["  ▀▀▀▀", "  ▀▀▀▀"]);
  assertEquals(rowsOf(new Image({ pixels: plain(2, 1) }), 4, 3), ["", "▀▀▀▀", ""]);
});

Deno.test("it needs a column for each pixel, or fewer to fit", () => {
  assertEquals(fitted(new Image({ pixels: plain(6, 4) })), { width: 6, height: 2 });
  assertEquals(fitted(new Image({ pixels: plain(800, 600) })), { width: 64, height: 24 });
});

Deno.test("given one side, it takes the other from its aspect", () => {
  assertEquals(fitted(new Image({ pixels: plain(2, 2), width: 20 })), { width: 20, height: 10 });
  assertEquals(fitted(new Image({ pixels: plain(2, 2), height: 3 })), { width: 6, height: 3 });
});

Deno.test("the aspect follows the terminal's cell size", () => {
  const image = new Image({ pixels: plain(30, 30) });
  assertEquals(fitted(image, { cellSize: { width: 6, height: 18 } }), { width: 30, height: 10 });
});

Deno.test("with no colour it is drawn in shades, which follow the terminal's background", () => {
  const image = new Image({ pixels: pixelsOf(4, 2, (x) => [x * 85, x * 85, x * 85]) });
  assertEquals(rowsOf(image, 4, 1, { colorDepth: 1 }), [" -*@"]);
  assertEquals(rowsOf(image, 4, 1, { colorDepth: 1, background: "#ffffff" }), ["@*-"]);
});

Deno.test("in ASCII a cell is one colour", () => {
  const { text, style } = shot(new Image({ pixels: plain(1, 2) }), 1, 1, { unicode: false })
    .cell(0, 0);
  assertEquals([text, style], ["#", { fg: rgb(255, 0, 0), bg: rgb(255, 0, 0) }]);
});

Deno.test("an image of any shape draws at any size", () => {
  for (const [across, down] of [[0, 0], [0, 5], [1, 1], [1, 3000], [3000, 1], [7, 13]]) {
    for (const [width, height] of [[0, 0], [1, 1], [1, 9], [9, 1], [31, 7]]) {
      const text = rowsOf(new Image({ pixels: plain(across, down) }), width, height).join("");
      assertEquals(text.includes("▀"), across * down * width * height > 0);
    }
  }
});

Deno.test("setting the same pixels again shows what has changed in them", () => {
  const screen = new Screen(Terminal.headless({ width: 1, height: 1 }));
  const pixels = plain(1, 2);
  const image = screen.add(new Image({ pixels }));
  screen.refresh();
  pixels.data.set(BLUE);
  image.set({ pixels });
  assertEquals(screen.snapshot().cell(0, 0).style.fg, rgb(0, 0, 255));
});

Deno.test("renderText gives half blocks, even if a protocol is forced", () => {
  const image = new Image({ pixels: plain(2, 2), protocol: "kitty" });
  const text = renderText(image, { colorDepth: 24, width: 2 });
  assertEquals(text.replace(/\x1b\[[\d;]*m/g, ""), "▀▀");
  assert(text.includes("38;2;255;0;0"));
});

Deno.test("renderText gives all of a tall image", () => {
  const text = renderText(new Image({ pixels: plain(4, 200) }), { colorDepth: 1, width: 4 });
  assertEquals(text.split("\n").length, 100);
});

Deno.test("renderText prints charts", () => {
  const options = { colorDepth: 1, width: 30 };
  assertEquals(renderText(new Sparkline({ values: [1, 2, 3] }), options).length, 3);
  const lines = renderText(new Chart({ series: [{ label: "a", values: [1, 2] }] }), options);
  assertEquals(lines.split("\n").length, 15);
});

Deno.test("sizes that do not match the data are refused, with both numbers", () => {
  const pixels = { width: 2, height: 2, data: new Uint8Array(12) };
  assertThrows(() => new Image({ pixels }), RangeError, "12 bytes: expected 16 for 2x2");
});

Deno.test("a size past the limit is refused, with the limit", () => {
  const sized = (width, height) => () =>
    new Image({ pixels: { width, height, data: new Uint8Array(0) } });
  assertThrows(sized(65_536, 1), RangeError, "65535 pixels a side");
  assertThrows(sized(9000, 9000), RangeError, "67108864 in all");
});

Deno.test("other bad options are refused by name", () => {
  const changed = (changes) => () => new Image({ pixels: { ...plain(1, 1), ...changes } });
  assertThrows(() => new Image({}), TypeError, "pixels undefined");
  assertThrows(changed({ width: 0.5 }), RangeError, "width 0.5");
  assertThrows(changed({ height: -1 }), RangeError, "height -1");
  assertThrows(changed({ data: new Uint16Array(4) }), TypeError, "Uint16Array");
  assertThrows(() => new Image({ pixels: plain(1, 1), protocol: "png" }), RangeError, '"png"');
});

Deno.test("refused pixels leave the old ones", () => {
  const image = new Image({ pixels: plain(1, 2) });
  assertThrows(() => image.set({ pixels: { ...plain(1, 2), width: 2 } }), RangeError);
  assertEquals(rowsOf(image, 1, 1), ["▀"]);
});
