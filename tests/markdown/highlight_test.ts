// Colours for code.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { defineLanguage, highlight, Markdown } from "../../markdown.ts";
import { renderText } from "../../mod.ts";
import { highlighterFor } from "../../private/markdown/highlight.ts";
import { plainText, spansOf, splitLines } from "../../private/text/styled.ts";
import { cases } from "../support/quick.ts";
import { cut, ended, screenWith, seeded } from "./support.ts";

const styledParts = (text) => spansOf(text).filter(({ style }) => style).map(({ text }) => text);

/** Names of a language, some code in it, and a part of that which must have a colour of its own. */
const SAMPLES = [
  ["c h", "int a; /* b */", "/* b */"],
  ["c++ cpp hpp", "namespace a {}", "namespace"],
  ["c# csharp cs", "foreach (a in b) {}", "foreach"],
  ["css scss less", "a { color: #fff }", "#fff"],
  ["dockerfile Dockerfile", "FROM a", "FROM"],
  ["go golang", "defer a()", "defer"],
  ["haskell hs", "a = 1 -- b", "-- b"],
  ["html xml svg", '<a b="c">', '"c"'],
  ["java", "a instanceof B", "instanceof"],
  ["javascript js mjs jsx typescript ts tsx main.TS", "await `a`", "await"],
  ["json", '{"a": true}', "true"],
  ["kotlin kt", "fun a() {}", "fun"],
  ["lua", "local a", "local"],
  ["perl pl", "1 # a", "# a"],
  ["php", "echo $a;", "echo"],
  ["powershell ps1", "a <# b #>", "<# b #>"],
  ["python py", "lambda a: a", "lambda"],
  ["r", "a <- NULL", "NULL"],
  ["ruby rb", "unless a", "unless"],
  ["rust rs", "impl A {}", "impl"],
  ["shell sh bash zsh", "a 'b'", "'b'"],
  ["sql", "SELECT a", "SELECT"],
  ["swift", "guard a", "guard"],
  ["toml ini yaml yml", "# a", "# a"],
  ["diff patch", " a\n+b", "+b"],
];

for (const [names, code, part] of SAMPLES) {
  Deno.test(`highlight knows ${names}`, () => {
    for (const name of names.split(" ")) {
      const parts = styledParts(highlight(code, name)).map((text) => text.trim());
      assert(parts.includes(part), `${name}: ${parts}`);
    }
  });
}

Deno.test("a diff's added and removed lines differ", () => {
  const [removed, , added] = spansOf(highlight("-a\n+b", "diff"));
  assert(removed.style.fg !== added.style.fg);
});

Deno.test("an unknown language stays plain", () => {
  for (const name of ["", "klingon", "constructor"]) assertEquals(highlight("if a", name), "if a");
});

Deno.test("the result has exactly the text that was given", () => {
  const code = "\n/* a\r\n\r\n\tb */ '😀\x1b\r'\n";
  for (const [names] of SAMPLES) {
    assertEquals(plainText(highlight(code, names.split(" ")[0])), code);
  }
});

Deno.test("after any edit, the colours are those of reading the code afresh", () => {
  const random = seeded(1);
  const pieces = ["/*", "*/", "`", '"""', "\n", "\n", "{", "}", "(", "let a", "def f():", " ", "#"];
  for (const language of ["ts", "python", "rust", "css"]) {
    let code = "";
    for (let edit = 0; edit < cases(300); edit++) {
      const at = random(code.length + 1);
      code = code.slice(0, at) + pieces[random(pieces.length)] + code.slice(at + random(3));
      const fresh = highlighterFor(language);
      const wanted = code.split("\n").map((line) => styledParts(fresh.next(line)));
      assertEquals(splitLines(highlight(code, language)).map(styledParts), wanted, code);
    }
  }
});

Deno.test("fenced code has the same colours however it is cut", () => {
  const random = seeded(2);
  const code =
    'def f(a):\n  """b\n  c"""\n/* d /* e */\n*/ x = `${f(\n1)}` <a\nb="$(c\n)">\nif y\n';
  for (const [names] of SAMPLES) {
    const text = `~~~${names.split(" ")[0]}\n${code}`;
    const markdown = new Markdown();
    const screen = screenWith(markdown);
    for (const chunk of cut(text, () => 1 + random(3))) {
      markdown.append(chunk);
      screen.refresh();
    }
    markdown.end();
    const options = { width: 40, colorDepth: 8 };
    assertEquals(renderText(markdown, options), renderText(ended(text), options));
  }
});

const shouting = {
  token(stream) {
    if (stream.match(/^[A-Z]+/)) return "keyword";
    stream.next();
    return null;
  },
};

Deno.test("a grammar that is added serves fenced code too", () => {
  defineLanguage(["Shout"], shouting);
  const picture = screenWith(ended("```shout\na B\n```")).snapshot();
  assertEquals(picture.cell(2, 0).style, {});
  assertEquals(picture.cell(4, 0).style.fg, spansOf(highlight("if", "js"))[0].style.fg);
});

Deno.test("a grammar replaces the one of its name", () => {
  defineLanguage(["edn"], shouting);
  assertEquals(styledParts(highlight("(def A 1)", "edn")), ["A"]);
});

Deno.test("a grammar that reads nothing leaves the code plain", () => {
  defineLanguage(["stuck"], { token: () => "keyword" });
  assertEquals(highlight("a", "stuck"), [{ text: "a" }]);
});

Deno.test("what is not code, or not a grammar, is refused", () => {
  assertThrows(() => highlight(undefined, "ts"), TypeError, "code");
  assertThrows(() => defineLanguage(["a"], {}), TypeError, "grammar");
});
