// A text area that is as tall as its text, inside a scroll view.

import { assert, assertEquals } from "@std/assert";
import { Panel, PromptHistory, rows, ScrollView, TextArea } from "../../mod.ts";
import { seededRandom } from "../bench/measure.ts";
import { numbered } from "../support/app.ts";
import { cases } from "../support/quick.ts";
import { mouse, paste, shown, typed } from "./support.ts";

const LINES = numbered(60).join("\n");

function scrolled(content, width = 20, height = 4) {
  return shown(new ScrollView({ content, width, height, scrollBar: "none" }), width, height);
}

Deno.test("a match below the view shows with the find line", () => {
  using test = scrolled(new TextArea({ value: LINES }));
  test.press("ctrl+home", "alt+s", typed("e 20"));
  assertEquals(test.rows, ["line 18", "line 19", "line 20", "find: e 20"]);
  assertEquals(test.cursor, { x: 10, y: 3 });
});

Deno.test("a match above the view shows with the find line", () => {
  using test = scrolled(new TextArea({ value: LINES }));
  test.press("alt+s", paste("e 20"));
  assertEquals(test.rows, ["line 20", "line 21", "line 22", "find: e 20"]);
  assertEquals(test.cursor, { x: 10, y: 3 });
});

Deno.test("the find line never covers the match, and leaves no trace", () => {
  using test = scrolled(new TextArea({ value: LINES }));
  test.press("ctrl+home", "alt+s", typed("e 3"));
  assertEquals(test.rows, ["line 1", "line 2", "line 3", "find: e 3"]);
  test.press("escape");
  assertEquals(test.rows, ["line 1", "line 2", "line 3", "line 4"]);
});

Deno.test("a match in the history shows with the search line", async () => {
  const history = new PromptHistory();
  await history.add(LINES);
  using test = scrolled(new TextArea({ history }));
  test.press("ctrl+r", typed("e 20"));
  assert(test.rows.includes("line 20"), test.rows.join("\n"));
  assertEquals(test.rows.at(-1), "search: e 20");
});

Deno.test("the page keys go by the rows that show", () => {
  using test = scrolled(new TextArea({ value: LINES }));
  test.press("ctrl+home", "down", "pagedown", "pagedown");
  assertEquals([test.rows[0], test.cursor], ["line 8", { x: 0, y: 1 }]);
  test.press("pageup");
  assertEquals([test.rows[0], test.cursor], ["line 4", { x: 0, y: 1 }]);
});

for (const [key, top] of [["down", 2], ["pagedown", 8]]) {
  Deno.test(`${key} scrolls the view where it cannot move the cursor`, () => {
    const content = rows([[new TextArea({ value: "t" }), "fit"], new Panel({ text: LINES })]);
    using test = scrolled(content);
    test.screen.refresh();
    test.press(key, key);
    assertEquals(test.widget.top, top);
  });
}

for (const [key, top] of [["up", 55], ["pageup", 49]]) {
  Deno.test(`${key} scrolls the view where it cannot move the cursor`, () => {
    using test = scrolled(rows([new Panel({ text: LINES }), [new TextArea(), "fit"]]));
    test.screen.refresh();
    test.press(key, key);
    assertEquals(test.widget.top, top);
  });
}

Deno.test("Shift with Page Up selects nothing at the start of the text", () => {
  const area = new TextArea({ value: "a\nb" });
  area.handle(["ctrl+home", "shift+pageup"]);
  assertEquals(area.selection, undefined);
});

Deno.test("a click far down places the cursor", () => {
  const area = new TextArea({ value: LINES });
  using test = scrolled(area);
  test.press("end", mouse(0, 1));
  assertEquals(area.cursor, LINES.indexOf("line 57"));
});

Deno.test("its rows are those of an area that scrolls by itself, under random edits", () => {
  const events = ["a", "a", "space", "世", "enter", "backspace", "ctrl+w", "ctrl+_", "alt+z"];
  events.push("up", "down", "left", "end", "shift+up", "ctrl+home", "ctrl+end", "ctrl+o");
  events.push(paste("1\n2\n3\n4"), paste("abcdefgh"), paste("x\nsome more words"));
  for (const wrap of ["word", "character", "none"]) {
    const random = seededRandom(5);
    const options = { value: "one\ntwo", wrap, foldPastes: 3 };
    using counted = scrolled(new TextArea(options), 8, 120);
    using walked = shown(new TextArea({ ...options, height: 120 }), 8, 120);
    for (let step = 0; step < cases(200); step++) {
      const batch = Array.from({ length: 1 + random(2) }, () => events[random(events.length)]);
      for (const test of [counted, walked]) test.widget.handle(batch);
      assertEquals([counted.rows, counted.cursor], [walked.rows, walked.cursor], `${wrap} ${step}`);
    }
  }
});

Deno.test("the cursor's row after a full line moves the rows below it down", () => {
  const area = new TextArea({ value: "abcd\ne\nf\ng" });
  using test = scrolled(area, 4, 2);
  area.cursor = 4;
  test.screen.refresh();
  test.widget.top = 2;
  assertEquals(test.rows, ["e", "f"]);
  test.press(mouse(0, 1));
  assertEquals(area.cursor, 7);
});
