import { assert, assertEquals, assertThrows } from "@std/assert";
import {
  align,
  fromAnsi,
  graphemes,
  palette,
  rgb,
  span,
  textWidth,
  truncate,
  Window,
  wrap,
} from "../mod.ts";
import { fc } from "./support/packages.ts";

const WIDTHS = [
  ["abc", 3],
  ["世界", 4],
  ["한글", 4],
  ["\u1112\u1161\u11ab", 2],
  ["e\u0301", 1],
  ["ｶﾞ", 2],
  ["🇳🇴", 2],
  ["🇳🇴🇸🇪", 4],
  ["👍🏽", 2],
  ["☝🏽", 2],
  ["👨‍👩‍👧‍👦", 2],
  ["❤", 1],
  ["👩\u200d\u200d👩", 4],
  ["❤\ufe0f", 2],
  ["1\ufe0f\u20e3", 2],
  ["a\ufe0f", 1],
  ["🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}", 2],
  ["\u{1faea}", 2],
  ["☰", 2],
  ["a\u200bb", 2],
  ["\u202eab", 2],
  ["\u0301", 1],
  ["\x1b[0m", 4],
  ["a\r\n", 3],
  ["\ud800", 1],
  ["a\tb", 9],
  ["", 0],
];

Deno.test("widths are those that a window draws", () => {
  for (const [text, width] of WIDTHS) {
    assertEquals([text, textWidth(text)], [text, width]);
    assertEquals(new Window({ width: 20, height: 1 }).print(3, 0, text), 3 + width);
  }
  assertEquals(textWidth(["ab", span("\t世", { bold: true })]), 10);
});

Deno.test("clusters agree with the runtime's own segmenter", async () => {
  // One character of each kind that the rules name, from those that every recent Unicode agrees on.
  const alphabet = [
    ..."a 世\u0301\u200d\u200c\ufe0f\u0600\u0903\u094d\u0915\u093c\u1100\u1160\u11a8가각\x01\u200b❤👩🏽🇳🇴",
  ];
  const segmenter = new Intl.Segmenter();
  await fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom(...alphabet), maxLength: 8 }), (text) => {
      assertEquals(graphemes(text), [...segmenter.segment(text)].map(({ segment }) => segment));
    }),
    { seed: 1, numRuns: 20_000 },
  );
});

Deno.test("truncate cuts between clusters", () => {
  assertEquals(truncate("hello", 5), "hello");
  assertEquals(truncate("世界世界", 6), "世界…");
  assertEquals(truncate("ab👨‍👩‍👧cd", 5), "ab👨‍👩‍👧…");
  assertEquals(truncate("hello", 2, { ellipsis: "..." }), "he");
  assertEquals(truncate("hello", -1), "");
  assertEquals(truncate(["ab", span("cdef", { bold: true })], 4), [
    span("ab"),
    span("c", { bold: true }),
    span("…", { bold: true }),
  ]);
  assertThrows(() => truncate("a", NaN), RangeError, "NaN");
});

Deno.test("align pads by columns", () => {
  assertEquals([align("世", 5), align("世", 5, "center"), align("世", 5, "right")], [
    "世   ",
    " 世  ",
    "   世",
  ]);
  assertEquals(align("long", 2), "long");
  assertEquals(textWidth(align("a\tb", 12, "right")), 12);
});

Deno.test("wrap breaks at spaces, line ends and wide characters", () => {
  assertEquals(wrap("the quick brown fox", 10), ["the quick", "brown fox"]);
  assertEquals(wrap("  indented words\r\n\nend", 12), ["  indented", "words", "", "end"]);
  assertEquals(wrap("abcdefgh ij", 3), ["abc", "def", "gh", "ij"]);
  assertEquals(wrap("a 世界世界", 7), ["a 世界", "世界"]);
  assertEquals(wrap("世界", 1), ["世", "界"]);
  assertEquals(wrap(["a ", span("b c", { bold: true })], 3), [[
    span("a "),
    span("b", { bold: true }),
  ], [span("c", { bold: true })]]);
});

Deno.test("wrapping fits the width and loses nothing but spaces", async () => {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", " ", "\n", "世", "e\u0301", "👍🏽"),
    maxLength: 60,
  });
  await fc.assert(
    fc.property(text, fc.integer({ min: 2, max: 12 }), (text, width) => {
      const lines = wrap(text, width);
      assert(lines.every((line) => textWidth(line) <= width));
      assertEquals(lines.join("").replace(/\s/g, ""), text.replace(/\s/g, ""));
    }),
    { seed: 2, numRuns: 1000 },
  );
});

Deno.test("fromAnsi keeps colours, attributes and links", () => {
  assertEquals(fromAnsi("a\x1b[1;31mb\x1b[22mc\x1b[39md"), [
    span("a"),
    span("b", { fg: "red", bold: true }),
    span("c", { fg: "red" }),
    span("d"),
  ]);
  assertEquals(fromAnsi("\x1b[01;34mdir\x1b[m"), [span("dir", { fg: "blue", bold: true })]);
  assertEquals(fromAnsi("\x1b[38;5;208;48;2;1;2;3;4mx"), [
    span("x", { fg: palette(208), bg: rgb(1, 2, 3), underline: true }),
  ]);
  assertEquals(fromAnsi("\x1b[4:3;58:2::9:8:7;92;104mx"), [
    span("x", {
      fg: "brightGreen",
      bg: "brightBlue",
      underline: "curly",
      underlineColor: rgb(9, 8, 7),
    }),
  ]);
  assertEquals(fromAnsi("\x1b]8;id=1;http://a/;b\x1b\\x\x1b]8;;\x07y"), [
    span("x", { link: "http://a/;b" }),
    span("y"),
  ]);
});

Deno.test("fromAnsi drops every other sequence", () => {
  assertEquals(
    fromAnsi("a\x1b[2J\x1b]0;title\x07b\x1bPq#0\x1b\\c\x1b(B\x1b[>4;2m\x1b[38;5;999md\x1b["),
    [span("abcd")],
  );
  assertEquals(fromAnsi("a\x1b]52;c;" + "A".repeat(1 << 22)), [span("a")]);
});

Deno.test("fromAnsi takes any text, and lets no escape through", async () => {
  const unit = fc.oneof(
    fc.constantFrom(..."\x1b[];:m0123458\x07\\P\x9b"),
    fc.constant("\x1b["),
    fc.string({ unit: "binary", maxLength: 1 }),
  );
  await fc.assert(
    fc.property(fc.string({ unit, maxLength: 80 }), (text) => {
      const spans = fromAnsi(text);
      const plain = spans.map((part) => part.text).join("");
      assert(!plain.includes("\x1b") && plain.length <= text.length);
      new Window({ width: 10, height: 1 }).print(0, 0, spans); // every style is valid
    }),
    { seed: 3, numRuns: 5000 },
  );
});
