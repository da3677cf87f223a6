// What is kept from one chunk or key to the next gives what a fresh start would.

import { assert, assertEquals } from "@std/assert";
import { highlight, Markdown } from "../../markdown.ts";
import { renderText, ScrollView } from "../../mod.ts";
import { highlighterFor } from "../../private/markdown/highlight.ts";
import { app, FULL } from "../support/app.ts";
import { markedAnswer } from "../transcript/support.ts";
import { cases, slowTest } from "../support/quick.ts";
import { cut, seeded } from "./support.ts";

const PIECES = ["\n", "\r\n", "\r", "/*", "*/", "`", '"', "let a = 1;\n".repeat(30), "x", "", "{"];

function coloredAfresh(code) {
  const highlighter = highlighterFor("ts");
  const parts = code.split(/(\r?\n)/);
  return parts.flatMap((text, index) => index % 2 ? [{ text }] : highlighter.next(text));
}

Deno.test("code that is edited anywhere is coloured as it would be afresh", () => {
  const random = seeded(3);
  const pairs = (spans) => JSON.stringify(spans.map(({ text, style }) => [text, style]));
  let code = "";
  for (let edit = 0; edit < cases(500); edit++) {
    const at = [0, code.length][random(8)] ?? random(code.length + 1);
    const removed = random(12) === 0 ? random(900) : random(3);
    code = code.slice(0, at) + PIECES[random(PIECES.length)] + code.slice(at + removed);
    const spans = highlight(code, "ts");
    assertEquals(pairs(spans), pairs(coloredAfresh(code)), JSON.stringify(code));
    spans.length = 0; // the result is the caller's
  }
});

Deno.test("in a scroll view, each frame of a stream is that of a fresh start", () => {
  const random = seeded(5);
  const table = `a|b\n-|-\n${"one two three four|x\n".repeat(30)}y|${"wide ".repeat(9)}\nz|z\n\n`;
  const text = `${markedAnswer(random, 12).text}\n\n${table}end`;
  const show = (content) => {
    const view = new ScrollView({ content, ...FULL });
    return { view, ...app(30, 10, view) };
  };
  const markdown = new Markdown();
  using streamed = show(markdown);
  for (const chunk of cut(text, () => 1 + random(120))) {
    markdown.append(chunk);
    const whole = new Markdown({ text: markdown.value });
    using fresh = show(whole);
    streamed.view.top = Infinity;
    fresh.view.top = Infinity;
    assertEquals(streamed.rows(), fresh.rows());
    assertEquals(markdown.bounds.height, whole.bounds.height);
  }
  const lines = renderText(markdown, { width: 29, colorDepth: 1 }).split("\n");
  const marks = (rows) => rows.map((row) => row.match(/w\d+w/g));
  for (const top of [0, 17, 60]) {
    streamed.view.top = top;
    assertEquals(marks(streamed.rows()), marks(lines.slice(top, top + 10)));
  }
});

slowTest("past the limit of table cells, the rest is plain from the same line however cut", () => {
  const row = `${"|a".repeat(32)}|\n`;
  const text = `${row}${"|-".repeat(32)}|\n${row.repeat(3400)}`;
  const tails = [[text], cut(text, () => 5000)].map((chunks) => {
    const markdown = new Markdown();
    for (const chunk of chunks) markdown.append(chunk);
    markdown.end();
    using test = app(130, 200, markdown);
    return test.rows().map((line) => line.slice(0, 5));
  });
  assertEquals(tails[0], tails[1]);
  assert(tails[0][0].startsWith("a "));
  assertEquals(tails[0].at(-1), "|a|a|");
});
