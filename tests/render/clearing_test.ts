// Clearing is put off for rows that remember their prints, which must never show.

import { assertEquals } from "@std/assert";
import { type Style, Window } from "../../mod.ts";
import { seededRandom } from "../bench/measure.ts";
import { cases } from "../support/quick.ts";

const SIZE = { width: 90, height: 3 };
const TEXTS = [
  "the quick brown fox jumps",
  "over the lazy dog, and back again",
  "世界の端末 with wide ends 日本語かな日本語かな",
  "a\ttab and an e\u0301 in a line of text",
  "short",
];
const STYLES: Style[] = [{}, { fg: "red", bg: "blue" }, { link: "https://example.com" }];
const COLUMNS = [-3, 0, 25, 26, 33, 60, 70];

Deno.test("a window that is cleared and drawn on holds what a new one would", () => {
  const random = seededRandom(7);
  const randomPrint = () => ({
    x: COLUMNS[random(COLUMNS.length)],
    y: random(SIZE.height),
    text: TEXTS[random(TEXTS.length)],
    style: STYLES[random(STYLES.length)],
  });
  const window = new Window(SIZE);
  const prints = Array.from({ length: 6 }, randomPrint);
  for (let frame = 0; frame < cases(1500); frame++) {
    prints[random(prints.length)] = randomPrint();
    if (random(2) === 0) prints.sort((a, b) => a.x - b.x);
    if (random(5) === 0) prints.forEach((print) => print.y = (print.y + 2) % SIZE.height);
    const background = { style: STYLES[random(2)] };
    const scrolls = random(10) === 0;
    const fresh = new Window({ ...SIZE, background });
    window.background = background;
    window.clear();
    for (const target of [window, fresh]) {
      for (const { x, y, text, style } of prints) target.print(x, y, text, style);
      if (scrolls) target.scroll(1);
    }
    assertEquals(window.cell(50, 1), fresh.cell(50, 1), `frame ${frame}`);
    assertEquals(window.render(), fresh.render(), `frame ${frame}`);
  }
});

Deno.test("a print that a clipped one covered after a clear is drawn again", () => {
  const window = new Window(SIZE);
  window.print(0, 0, TEXTS[0]);
  window.clear();
  window.view({ width: 30 }).print(0, 0, TEXTS[1]);
  window.print(0, 0, TEXTS[0]);
  assertEquals(window.toString().trimEnd(), TEXTS[0] + TEXTS[1].slice(TEXTS[0].length, 30));
});
