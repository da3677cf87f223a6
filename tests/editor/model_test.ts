// The editor against plain strings, under seeded random keys.

import { assert, assertEquals } from "@std/assert";
import { graphemes, span } from "../../mod.ts";
import { TextBuffer } from "../../private/editor/buffer.ts";
import { endOf, Layout, startOf } from "../../private/editor/layout.ts";
import { PromptArea } from "../../private/widgets/text_area/prompt_area.ts";
import { rowsFrom } from "../../private/widgets/text_area/scroller.ts";
import { seededRandom } from "../bench/measure.ts";
import { cases } from "../support/quick.ts";
import { PlainEditor } from "./plain_editor.ts";
import { area, mouse, paste, shown } from "./support.ts";

const PIECES = [
  "a",
  "word",
  " ",
  "  ",
  "\n",
  "世界",
  "e\u0301",
  "👩‍👩‍👧",
  "🇩🇪",
  "\t",
  "-",
  "x/y",
  "。",
];
const MOTIONS = "left right ctrl+left ctrl+right home end ctrl+home ctrl+end".split(" ");
const KEYS = [
  ...MOTIONS,
  ...MOTIONS.map((motion) => `shift+${motion}`),
  ..."a b 世 😀 - space space enter backspace delete ctrl+_ ctrl+_ alt+z".split(" "),
  ..."ctrl+w alt+backspace alt+d ctrl+u ctrl+k ctrl+x ctrl+y".split(" "),
];
const VIEW_KEYS = "up down shift+up shift+down pageup pagedown ctrl+t ctrl+o alt+y".split(" ");

function randomText(random, count) {
  return Array.from({ length: count }, () => PIECES[random(PIECES.length)]).join("");
}

function randomEvent(random, keys) {
  return random(8) === 0 ? paste(randomText(random, random(12))) : keys[random(keys.length)];
}

Deno.test("the text, cursor and selection are those of a plain string after every key", () => {
  for (let seed = 1; seed <= cases(40); seed++) {
    const random = seededRandom(seed);
    const value = randomText(random, seed % 10 === 0 ? 1200 : 20);
    using test = area({ value });
    const plain = new PlainEditor(value);
    const opening = [paste("start"), "ctrl+w"]; // so that both kill rings end alike
    const events = Array.from({ length: 150 }, () => randomEvent(random, KEYS));
    for (const [step, event] of [...opening, ...events].entries()) {
      test.press(event);
      plain.press(event);
      const { value, cursor, selection } = test.widget;
      assertEquals(
        { value, cursor, selection },
        { value: plain.text, cursor: plain.cursor, selection: plain.selection },
        `seed ${seed}, step ${step}: ${JSON.stringify(event)}`,
      );
    }
  }
});

Deno.test("a buffer of many pieces has the text and the lines of a plain string", () => {
  const random = seededRandom(1);
  let text = randomText(random, 4000);
  const buffer = new TextBuffer(text);
  for (let step = 0; step < cases(1500); step++) {
    const start = random(text.length + 1);
    const end = Math.min(text.length, start + random([3, 3, 3000][random(3)]));
    const inserted = randomText(random, random([2, 2, 1200][random(3)]));
    buffer.replace(start, end, inserted);
    text = text.slice(0, start) + inserted + text.slice(end);
    const index = random(text.length + 1);
    assertEquals(buffer.text, text);
    assertEquals(buffer.slice(index, index + 1500), text.slice(index, index + 1500));
    assertEquals(buffer.lineStart(index), text.slice(0, index).lastIndexOf("\n") + 1);
    assertEquals(buffer.lineEnd(index), `${text}\n`.indexOf("\n", index));
  }
});

Deno.test("rows that were kept through edits and folds are those of a fresh layout", () => {
  const ranges = (layout) =>
    rowsFrom(layout, layout.firstRow, Infinity).map((row) => [startOf(row), endOf(row)]);
  for (let seed = 1; seed <= cases(40); seed++) {
    const random = seededRandom(seed);
    const value = randomText(random, 80).replaceAll("\n", seed % 2 ? "\n" : " ");
    const prompt = new PromptArea({
      message: [span("> ")],
      value,
      multiline: true,
      history: { entries: ["a\nb", "word"] },
    });
    using test = shown(prompt, 3 + random(24));
    const wrap = ["word", "word", "character", "none"][seed % 4];
    prompt.pane.settings = { ...prompt.pane.settings, wrap, foldLines: 1 };
    for (let step = 0; step < 100; step++) {
      test.press(randomEvent(random, [...KEYS, ...VIEW_KEYS]));
      const kept = prompt.pane.editor.host.layout();
      const fresh = new Layout(prompt.pane.model, kept.shape);
      assertEquals(ranges(kept), ranges(fresh), `seed ${seed}, step ${step}`);
    }
  }
});

Deno.test("the cursor shows on the character that follows it, whatever is done", () => {
  for (let seed = 1; seed <= cases(24); seed++) {
    const random = seededRandom(seed);
    const wrap = ["word", "character", "none"][seed % 3];
    const options = { value: randomText(random, 60), wrap, lineNumbers: seed % 2 === 0 };
    using test = area(options, 8 + random(20), 1 + random(6));
    for (let step = 0; step < 80; step++) {
      const click = mouse(random(20), random(3), { clicks: 1 + random(3) });
      test.press(random(10) === 0 ? click : randomEvent(random, [...KEYS, ...VIEW_KEYS]));
      const [next = " "] = graphemes(test.widget.value.slice(test.widget.cursor));
      const picture = test.screen.snapshot();
      const { text } = picture.cell(picture.cursor.x, picture.cursor.y);
      assertEquals(text, next.trim() || " ", `seed ${seed}, step ${step}`);
    }
  }
});

Deno.test("wrapping loses no character, at any width", () => {
  const random = seededRandom(7);
  for (let width = 2; width <= 30; width++) {
    const value = randomText(random, 60);
    using test = area({ value }, width, 200);
    assertEquals(test.rows.join("").replaceAll(" ", ""), value.replace(/\s/g, ""));
    assert(test.widget.bounds.height < 200);
  }
});
