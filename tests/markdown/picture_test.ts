// What Markdown looks like.

import { assertEquals, assertThrows } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import { keyEvent, renderText, ScrollView } from "../../mod.ts";
import { ended, picture, rowsOf, screenWith } from "./support.ts";

const styleAt = (text, x, options) => screenWith(ended(text), options).snapshot().cell(x, 0).style;
const numbered = (count) => Array.from({ length: count }, (_, n) => `- item ${n}\n`).join("");

const PICTURES = {
  "soft breaks join, and hard ones do not": ["a\nb  \nc<br>d", ["a b", "c", "d"]],
  "blocks have one blank row between them": ["a\n\n\n\n## b\nc", ["a", "", "b", "─", "", "c"]],
  "lists nest, and hang their text": [
    "- one two three four five six seven eight nine\n  - inner\n- last",
    ["• one two three four five six seven", "  eight nine", "  ◦ inner", "• last"],
  ],
  "an ordered list counts on from its first number": ["9. a\n1. b", ["9. a", "10. b"]],
  "another marker starts another list": ["1. a\n1) b", ["1. a", "", "1. b"]],
  "a loose list keeps its gaps": ["- a\n\n- b\n\n  c", ["• a", "", "• b", "", "  c"]],
  "tasks have boxes": ["- [x] done\n- [ ] not", ["[x] done", "[ ] not"]],
  "a quote has a bar, through its gaps": ["> a\n>\n> > b", ["│ a", "│", "│ │ b"]],
  "code is indented, and not read as Markdown": ["```\n*a*\n\n b\n```", ["  *a*", "", "   b"]],
  "code stays in its item": ["1. a\n   ```\n   b\n   ```\n2. c", ["1. a", "     b", "2. c"]],
  "an empty item shows its marker": ["-\n- a", ["•", "• a"]],
  "HTML shows as it was written": ["Vec<T>\n\n<p>\n*a*", ["Vec<T>", "", "<p>", "*a*"]],
  "an image shows its description": ["![a *cat*](https://a.example/c.png)", ["Image: a cat"]],
  "a definition may follow its link": ["[a]\n\n[a]: ./b", ["a (./b)"]],
  "a table aligns its columns": [
    "left | mid | right\n:-- | :-: | --:\na | b | 世",
    ["left │ mid │ right", "─────┼─────┼──────", "a    │  b  │    世"],
  ],
  "a wide table wraps its wide cells": [
    "id | text\n-|-\n1 | one two three four five six seven eight nine",
    [
      "id │ text",
      `───┼${"─".repeat(36)}`,
      "1  │ one two three four five six seven",
      "   │ eight nine",
    ],
  ],
  "a byte-order mark and CRLF are no part of the text": ["\ufeff### a\r\nb\r\nc", ["a", "", "b c"]],
};

for (const [name, [text, rows]] of Object.entries(PICTURES)) {
  Deno.test(name, () => assertEquals(picture(text), rows));
}

Deno.test("a table with no room for its columns gives each cell a line", () => {
  assertEquals(
    picture("first | second\n-|-\napple | banana", { width: 12 }),
    ["first", "second", "", "first: apple", "second:", "banana"],
  );
});

Deno.test("in ASCII with no colour, the structure still shows", () => {
  const text = "# A\n## B\n> - c\n\nd|e\n-|-\n1|2";
  assertEquals(
    picture(text, { unicode: false, colorDepth: 1 }),
    ["A", "=", "", "B", "-", "", "| - c", "", "d | e", "--+--", "1 | 2"],
  );
});

Deno.test("emphasis nests", () => {
  assertEquals(styleAt("*a **b ~~c~~***", 4), { bold: true, italic: true, strike: true });
});

Deno.test("with no styles at all, struck text keeps its marks", () => {
  assertEquals(picture("~~a~~ b", { sequences: false }), ["~~a~~ b"]);
});

Deno.test("links, bare ones too, are hyperlinks", () => {
  const texts = ["[a](https://a.example/b)", "https://a.example/b.", "www.a.example", "a@b.org"];
  assertEquals(texts.map((text) => styleAt(text, 0).link), [
    "https://a.example/b",
    "https://a.example/b",
    "http://www.a.example",
    "mailto:a@b.org",
  ]);
});

Deno.test("a file's name is not a link", () => assertEquals(styleAt("main.py a@b", 0), {}));

Deno.test("a terminal with no hyperlinks shows the target", () => {
  assertEquals(picture("[a](https://a.example)", { name: "linux" }), ["a (https://a.example)"]);
});

Deno.test("tmux, which may drop a hyperlink, gets the target too", () => {
  const window = screenWith(ended("[a](https://a.io)"), { name: "tmux 3.5" }).snapshot();
  assertEquals(window.toString().trim(), "a (https://a.io)");
  assertEquals(window.cell(0, 0).style.link, "https://a.io");
});

Deno.test("a label that looks like another address has its target shown", () => {
  assertEquals(picture("[https://a.io](https://b.io)"), ["https://a.io (https://b.io)"]);
});

Deno.test("too tall for its place, it follows its tail", () => {
  const markdown = new Markdown({ text: numbered(5), scrollBar: "none" });
  const screen = screenWith(markdown, { height: 2 });
  assertEquals(rowsOf(screen), ["• item 3", "• item 4"]);
  markdown.append("- more");
  assertEquals(rowsOf(screen), ["• item 4", "• more"]);
});

Deno.test("once the user has scrolled up, it stays there until End", () => {
  const markdown = new Markdown({ text: numbered(5), scrollBar: "none" });
  const screen = screenWith(markdown, { height: 2 });
  markdown.handle(keyEvent("up"));
  markdown.append("- more");
  assertEquals(rowsOf(screen), ["• item 2", "• item 3"]);
  markdown.handle(keyEvent("end"));
  markdown.append("\n- last");
  assertEquals(rowsOf(screen), ["• more", "• last"]);
});

Deno.test("with follow off, it starts at the top", () => {
  const screen = screenWith(ended(numbered(5), { follow: false }), { width: 10, height: 2 });
  assertEquals(rowsOf(screen), ["• item 0 ┃", "• item 1 │"]);
});

Deno.test("renderText gives all of it", () => {
  const lines = renderText(ended(numbered(5000)), { width: 20, colorDepth: 1 }).split("\n");
  assertEquals(lines.map((line) => Number(/item (\d+)/.exec(line)[1])), [...Array(5000).keys()]);
});

Deno.test("a scroll view shows any part of it", () => {
  const view = new ScrollView({ content: ended(numbered(100), { focusable: false }) });
  const screen = screenWith(view, { width: 12, height: 2 });
  rowsOf(screen);
  view.handle("pagedown");
  view.handle("end");
  assertEquals(rowsOf(screen).map((row) => row.slice(0, 9)), ["• item 98", "• item 99"]);
});

Deno.test("setting the text starts anew", () => {
  const markdown = ended("old");
  const screen = screenWith(markdown);
  rowsOf(screen);
  markdown.set({ text: "new" });
  markdown.append("er");
  assertEquals(rowsOf(screen), ["newer"]);
});

Deno.test("a chunk that is not a string, or comes after the end, is refused", () => {
  const markdown = new Markdown({ text: "a" });
  assertThrows(() => markdown.append(undefined), TypeError, "undefined");
  markdown.end();
  assertThrows(() => markdown.append("b"), TypeError, "ended");
  assertEquals(markdown.value, "a");
});
