import { assert, assertEquals, assertThrows } from "@std/assert";
import { graphemes, span, textWidth, wrap } from "../../mod.ts";
import { canBreak } from "../../private/text/line_break.ts";
import { wrapRanges } from "../../private/text/measure.ts";
import { fc } from "../support/packages.ts";

/** Each has its rows divided by "|", at the width beside it. */
const WRAPPED = {
  "no row starts with a full stop": ["今天天气很|好。我们去公|园，好吗？", 12],
  "a word that must be cut leaves a letter before its full stop": ["abcde|fghi|j。", 5],
  "no row ends with an opening bracket": ["他说|「好」", 6],
  "no row starts with small kana": ["あ|きょ|う", 4],
  "a word after ideographs stays whole": ["世界世界|hello", 10],
  "ideographs break after a word": ["hello世|界。", 7],
  "a long path breaks after slashes": ["see /usr/|local/share/|doc/index.html", 14],
  "a long Windows path breaks after backslashes": ["C:\\Users\\me\\|Documents\\|a.txt", 12],
  "a long URL breaks after slashes": ["https://|example.com/|a/b?x=1&y=2", 12],
  "a long word breaks after its hyphen": ["a well-|known", 8],
  "an em dash is a place to break": ["so long—|then", 9],
  "a zero width space is a place to break": ["ก ภาษา\u200b|ไทย", 7],
};
for (const [title, [marked, width]] of Object.entries(WRAPPED)) {
  Deno.test(title, () => assertEquals(wrap(marked.replaceAll("|", ""), width), marked.split("|")));
}

/** The same, where each "|" was a space. */
const WRAPPED_AT_SPACES = {
  "a hyphenated word that fits stays whole": ["a|well-known|fact", 10],
  "a path that fits stays whole": ["see|/usr/bin", 10],
  "a dot file can start a row": ["a b edit|.env", 10],
  "a long option keeps its dashes": ["use|--verbose", 9],
  "a spaced exclamation mark stays with its word": ["ah|oui !", 6],
  "a no-break space holds": ["a|10\u00a0kg", 6],
  "a space is better than a cut, even where Unicode forbids it": ["(|abcd", 4],
};
for (const [title, [marked, width]] of Object.entries(WRAPPED_AT_SPACES)) {
  Deno.test(title, () => assertEquals(wrap(marked.replaceAll("|", " "), width), marked.split("|")));
}

Deno.test("the first slash of a long path is not left behind", () => {
  assertEquals(wrap("see /usr/local", 6), ["see", "/usr/", "local"]);
});

Deno.test("a tab at a break is dropped like a space", () => {
  assertEquals(wrap("abc\tdef", 5), ["abc", "def"]);
});

Deno.test("each rule of line breaking holds", () => {
  const marked = [
    "a |b",
    "( a |b )",
    "a\u2060世|界",
    "a\u200b |)",
    "« a » |b",
    "世|“界”|世",
    'a"世"b',
    "a |.5",
    "世) 々",
    "a|— —|b",
    "a|\ufffc|b",
    "-a |b-|c",
    "א-a",
    "a/|b/א",
    "世…|世|´世",
    "$(1.5)% |-1/2 |$世%",
    "a.b |f(x)y|（z",
    "\u1b13\u1b44\u1b13|\u1b13",
    "🇳🇴|🇸🇪|👍🏽|👩‍👧",
    "a\u0301b |世\u0301。",
  ];
  for (const expected of marked) {
    const text = expected.replaceAll("|", "");
    const units = text.split("").map((unit, index) => {
      return index > 0 && canBreak(text, index) ? `|${unit}` : unit;
    });
    assertEquals(units.join(""), expected);
  }
});

Deno.test("indent goes before every row", () => {
  assertEquals(wrap("aa bb\n\ncc", 5, { indent: 2 }), ["  aa", "  bb", "", "  cc"]);
});

Deno.test("further rows hang under a marker", () => {
  assertEquals(wrap("aa bb cc", 7, { indent: "• " }), ["• aa bb", "  cc"]);
});

Deno.test("hang alone leaves the first row its whole width", () => {
  assertEquals(wrap("aa bb cc dd", 5, { hang: 1 }), ["aa bb", " cc", " dd"]);
});

Deno.test("a styled prefix keeps its style", () => {
  const bar = span("│ ", { dim: true });
  assertEquals(wrap("a b", 3, { indent: bar, hang: bar }), [[bar, span("a")], [bar, span("b")]]);
});

Deno.test("a prefix gives way to the text", () => {
  assertEquals(wrap("a世", 3, { indent: 9 }), ["  a", " 世"]);
});

Deno.test("a negative indent is refused", () => {
  assertThrows(() => wrap("a", 5, { indent: -1 }), RangeError, "indent -1");
});

const LINE = fc.string({
  unit: fc.constantFrom(..."aab  \t-/\\.(1世。「\u0301\u200b\u0600", "👍🏽", "🇳🇴", "न्दी"),
  maxLength: 50,
});
const WIDTH = fc.integer({ min: 1, max: 14 });

Deno.test("rows fit, and hold every cluster but blanks", async () => {
  const ink = (clusters) => clusters.filter((cluster) => cluster !== " " && cluster !== "\t");
  const property = fc.property(LINE, WIDTH, (line, width) => {
    const rows = wrap(line, width);
    for (const row of rows) assert(textWidth(row) <= width || graphemes(row).length === 1, row);
    assertEquals(ink(rows.flatMap(graphemes)), ink(graphemes(line)));
  });
  await fc.assert(property, { seed: 4, numRuns: 3000 });
});

Deno.test("wrapping can resume at any row, and stop early", async () => {
  const property = fc.property(LINE, WIDTH, (line, width) => {
    const all = wrapRanges(line, width);
    all.forEach(([start], row) => {
      assertEquals(wrapRanges(line, width, { start, maxRows: 2 }), all.slice(row, row + 2));
    });
  });
  await fc.assert(property, { seed: 5, numRuns: 1000 });
});
