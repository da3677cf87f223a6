// Markdown that arrives in chunks: the spec's examples, any cutting, and half-arrived syntax.

import { assert, assertEquals } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import { renderText } from "../../mod.ts";
import { readLeaves, START } from "../../private/markdown/blocks.ts";
import { Document } from "../../private/markdown/document.ts";
import { LineWriter } from "../../private/markdown/lines.ts";
import { cases } from "../support/quick.ts";
import { cut, ended, EXAMPLES, rowsOf, screenWith, seeded } from "./support.ts";

const colored = (markdown, width = 40) => renderText(markdown, { width, colorDepth: 8 });

/** Streams chunks with a frame after each, and gives the last frame's cells. */
function lastFrame(chunks) {
  const markdown = new Markdown();
  const screen = screenWith(markdown, { width: 30, height: 24 });
  for (const chunk of chunks) {
    markdown.append(chunk);
    screen.refresh();
  }
  markdown.end();
  return screen.snapshot().render();
}

const ENTITIES = { "&lt;": "<", "&gt;": ">", "&amp;": "&", "&quot;": '"' };

/** Whether all the characters of `part` are in `whole`, in order. */
function isSubsequence(part, whole) {
  let at = 0;
  return [...part].every((character) => {
    at = whole.indexOf(character, at) + 1;
    return at > 0;
  });
}

Deno.test("the spec's 652 examples lose no text", () => {
  assertEquals(EXAMPLES.length, 652);
  const losing = EXAMPLES.filter(({ markdown, html }) => {
    const text = html.replace(/<img [^>]*alt="([^"]*)"[^>]*>|<[^>]*>/g, "$1")
      .replace(/&(lt|gt|amp|quot);/g, (entity) => ENTITIES[entity]);
    const shown = rowsOf(screenWith(ended(markdown), { width: 30 })).join("");
    // Raw HTML shows as it was written, so its entities do too.
    const decoded = shown.replace(/&(lt|gt|amp|quot);/g, (entity) => ENTITIES[entity]);
    const wanted = text.replace(/\s/g, "");
    return !isSubsequence(wanted, shown) && !isSubsequence(wanted, decoded);
  });
  assertEquals(losing.map(({ number }) => number), []);
});

Deno.test("the spec's examples end in the same picture however they are cut", () => {
  const random = seeded(1);
  const stride = Math.round(EXAMPLES.length / cases(EXAMPLES.length));
  for (const { markdown, number } of EXAMPLES.filter((_, index) => index % stride === 0)) {
    const whole = lastFrame([markdown]);
    assertEquals(lastFrame(cut(markdown, () => 1)), whole, `example ${number}`);
    assertEquals(lastFrame(cut(markdown, () => 1 + random(9))), whole, `example ${number}`);
  }
});

Deno.test("the spec's examples as one text give the same picture however it is cut", () => {
  const random = seeded(2);
  const text = EXAMPLES.map(({ markdown }) => markdown).join("\n").replaceAll("\n", "\r\n");
  assertEquals(colored(ended(cut(text, () => 1 + random(30)))), colored(ended(text)));
});

const PREFIXES = [
  "",
  "",
  " ",
  "  ",
  "   ",
  "    ",
  "\t",
  "> ",
  ">",
  "- ",
  "-",
  "-   ",
  "1. ",
  "2) ",
];
const BODIES = ["", "", "a", "```", "~~~js", "a|b", "-|-", "# a|b", "===", "---", "[a]: /u", "[b]:"]
  .concat(['"t', 't"', "<div>", "<!--", "-->", "[ ] x", "a \t", "é\u00a0", "\u3000"]);

Deno.test("parsing a line at a time finds the blocks that parsing all at once does", () => {
  const random = seeded(3);
  const pick = (list) => list[random(list.length)];
  const describe = (lines) =>
    lines.map(({ containers, table: _, ...line }) => ({
      ...line,
      containers: containers.map(({ kind, number, checked }) => [kind, number, checked]),
    }));
  for (let run = 0; run < cases(3000); run++) {
    const source = Array.from({ length: 7 }, () => pick(PREFIXES) + pick(PREFIXES) + pick(BODIES));
    const writer = new LineWriter();
    const leaves = readLeaves(START, source);
    leaves.forEach((leaf, at) => writer.write(leaf, leaf.start - (leaves[at - 1]?.end ?? 0)));
    const document = new Document();
    for (const line of source) document.append(`${line}\n`);
    document.end();
    assertEquals(describe(document.settled), describe(writer.lines), JSON.stringify(source));
  }
});

const LONG = {
  "line": "word 😀 ".repeat(3000),
  "line with no spaces": "😀a".repeat(7000),
  "paragraph": "one *two*\n".repeat(700),
  "line of code in a list": `- \`\`\`js\n  ${"x = 1; ".repeat(3000)}\n  y\n`,
  "run of empty items": "-\n".repeat(700),
};

for (const [name, text] of Object.entries(LONG)) {
  Deno.test(`a ${name} past the limit loses no text, and is broken alike however it is cut`, () => {
    const random = seeded(4);
    const whole = colored(ended(text));
    assertEquals(colored(ended(cut(text, () => 1 + random(50)))), whole);
    const letters = (some) => some.replace(/\x1b\[[\d;]*m|js|[\s*`•-]/g, "");
    assertEquals(letters(whole), letters(text));
  });
}

const ANSWER = `# Title

Some **bold *and italic* text**, ~~struck~~, \`code\`, \\* and [a link](https://a.example/b) &amp; ![pic](https://a.example/c).

Heading
-------

- [x] one
- __two__
  1. three

> quoted

\`\`\`ts
let a;
\`\`\`

| Name | Size |
| ---- | ---: |
| **a** | 1 |

[note]: https://a.example/note

***
`;

Deno.test("no frame shows half-arrived syntax as raw marks", () => {
  const markdown = new Markdown();
  const screen = screenWith(markdown, { width: 100 });
  for (const character of ANSWER) {
    markdown.append(character);
    const frame = rowsOf(screen).join("\n").replace("[x]", "").replace(", *", "");
    assert(!/[#*_~`[\]()|\\-]|&\w|https/.test(frame), `${markdown.value}\nshows as\n${frame}`);
  }
});

Deno.test("text shows in its style before its closing marks arrive", () => {
  const screen = screenWith(new Markdown({ text: "a **bo" }));
  assertEquals(rowsOf(screen), ["a bo"]);
  assertEquals(screen.snapshot().cell(2, 0).style, { bold: true });
});

Deno.test("a number shows at once, unless it may be the next marker of a list", () => {
  const shown = (text) => rowsOf(screenWith(new Markdown({ text })));
  assertEquals(shown("42"), ["42"]);
  assertEquals(shown("a\n3.14"), ["a 3.14"]);
  assertEquals(shown("1. a\n2"), ["1. a"]);
});

Deno.test("marks that were never closed show at the end", () => {
  const markdown = new Markdown({ text: "a **b `c [d" });
  const screen = screenWith(markdown);
  rowsOf(screen);
  markdown.end();
  assertEquals(rowsOf(screen), ["a **b `c [d"]);
});

Deno.test("a link gets its target when the definition arrives", () => {
  const markdown = new Markdown({ text: "[a]\n\nb\n\n" });
  const screen = screenWith(markdown);
  assertEquals(rowsOf(screen)[0], "[a]");
  markdown.append("[a]: ./c\n\n");
  assertEquals(rowsOf(screen)[0], "a (./c)");
});

Deno.test("a definition's title may arrive over several lines", () => {
  const lines = ["[a]: ./b\n", '"one\n', 'two"\n', "[a]\n"];
  assertEquals(rowsOf(screenWith(ended(lines))), ["a (./b)"]);
});

Deno.test("a wider row widens the rows above it", () => {
  const markdown = new Markdown({ text: "a|b\n-|-\n1|2\n" });
  const screen = screenWith(markdown);
  rowsOf(screen);
  markdown.append("wide|3");
  assertEquals(rowsOf(screen), ["a    │ b", "─────┼──", "1    │ 2", "wide │ 3"]);
});

Deno.test("each frame of a long paragraph is the picture of its text so far", () => {
  const random = seeded(5);
  const phrases = ["a b", "**c d e**", "`f *g h`", "[i j](./k)", "*l `m n` o*", "p  \nq"];
  const text = Array.from({ length: 120 }, () => phrases[random(phrases.length)]).join(" ");
  const markdown = new Markdown();
  const screen = screenWith(markdown);
  for (const chunk of cut(text, () => 1 + random(12))) {
    markdown.append(chunk);
    const whole = screenWith(new Markdown({ text: markdown.value }));
    assertEquals(screen.snapshot().render(), whole.snapshot().render(), markdown.value);
  }
});

Deno.test("a paragraph keeps the spaces that Markdown does not trim", () => {
  const [leaf] = readLeaves(START, ["é\u00a0 \t"]);
  assertEquals(leaf.text, "é\u00a0");
});

Deno.test("a change of theme shows in what has arrived", () => {
  const markdown = new Markdown({ text: "> one\n\n" });
  const screen = screenWith(markdown);
  assertEquals(rowsOf(screen), ["│ one"]);
  markdown.set({ theme: { border: "ascii" } });
  assertEquals(rowsOf(screen), ["| one"]);
});
