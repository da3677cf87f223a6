// Markdown that means harm.

import { assert, assertEquals } from "@std/assert";
import { Markdown } from "../../markdown.ts";
import { renderText } from "../../mod.ts";
import { MOD } from "../support/pty.ts";
import { cases } from "../support/quick.ts";
import { ended, picture, screenWith, seeded } from "./support.ts";

/** Colours, and hyperlinks with safe targets. */
const OWN_SEQUENCES = /\x1b\[[\d;:]*m|\x1b\]8;;((https?:\/\/|mailto:)[!-~]*)?\x1b\\/gi;

const CONTROLS = [
  "\x1b]2;x\x07",
  "\x1b[2J",
  "\x9b2J",
  "\x08",
  "\0",
  "&#27;[2J",
  "&#x9b;",
  "%1b%07",
];
const PLACES = ["_", "# _", "`_`", "```_\n_\n```", "<a _>", "<div>_", "_|_\n-|-\n_|_", "![_](_)"]
  .concat([
    "[_](<https://a.example/_>)",
    "<https://a.example/_>",
    "www.a.example/_",
    "[a]\n\n[a]: _",
  ]);

Deno.test("no control character, entity or target becomes a sequence", () => {
  for (const place of PLACES) {
    for (const control of CONTROLS) {
      const text = place.replaceAll("_", control);
      const output = renderText(ended(text), { width: 60, colorDepth: 8 });
      const rest = output.replace(OWN_SEQUENCES, "");
      assert(!/[\0-\x09\x0b-\x1f\x7f-\x9f]/.test(rest), JSON.stringify([text, output]));
    }
  }
});

Deno.test("a link with another scheme shows its target, and cannot be clicked", () => {
  for (const target of ["javascript:a", "file:///etc/a", "data:a", "ssh://a", "//a", "a/b"]) {
    const window = screenWith(ended(`[x](${target})`)).snapshot();
    assertEquals(window.toString().trim(), `x (${target})`);
    assertEquals(window.cell(0, 0).style.link, undefined);
  }
});

Deno.test("a target too long for a hyperlink is not one", () => {
  const window = screenWith(ended(`[x](https://a.example/${"b".repeat(3000)})`)).snapshot();
  assertEquals(window.cell(0, 0).style.link, undefined);
});

Deno.test("blocks nested past the limit show as they were written", () => {
  const rows = picture(`${"> ".repeat(43)}*deep*`, { width: 200 });
  assertEquals(rows, [`${"│ ".repeat(41)}> > *deep*`]);
});

Deno.test("a table with more columns than the limit shows as it was written", () => {
  const [header, rule] = ["|a".repeat(33), "|-".repeat(33)];
  assertEquals(picture(`${header}\n${rule}`, { width: 200 }), [`${header} ${rule}`]);
});

Deno.test("text past the limit of lines shows as it was written", () => {
  const markdown = ended(`${"\n".repeat(99_999)}*a*\n*b*`);
  assertEquals(screenWith(markdown).snapshot().toString().trim(), "a\n*b*");
});

Deno.test("labels that name more targets than the limit show as they were written", () => {
  const text = `[a] [a]\n\n[a]: https://a.example/${"b".repeat(1500)}`;
  assertEquals(picture(text), ["a [a]"]);
});

Deno.test("random marks fit any width, and throw nothing", () => {
  const random = seeded(1);
  const marks = [
    ..."\n\n\n  \t*_~`[]()<>!#-|\\&:世a",
    "```",
    "1. ",
    "- ",
    "> ",
    "-|-\n",
    "http://a.b",
  ];
  for (let run = 0; run < cases(300); run++) {
    const markdown = new Markdown();
    const screen = screenWith(markdown, { width: 1 + random(20), height: 1 + random(8) });
    for (let chunk = 0; chunk < 40; chunk++) {
      markdown.append(marks[random(marks.length)]);
      screen.refresh();
    }
    markdown.end();
    const wanted = renderText(ended(markdown.value), { width: 20, colorDepth: 8 });
    assertEquals(renderText(markdown, { width: 20, colorDepth: 8 }), wanted);
  }
});

const ATTACKS = `
import { highlight, Markdown } from "${new URL("markdown.ts", MOD)}";
import { Screen, Terminal } from "${MOD}";
const units = ["[", "![", "[a](", "*a ", "*_", "**a*", "> ", "- ", "- > ", "\`a\`\`", "<", "<a ", "<!--",
  "&", "a@", "www.a", "http://", "|", "\\n", "a\\n", "-\\n", "> a\\n", "[a]: b\\n", "[a] ", "\\u0301", " "];
const openings = ["", "[a]: <" + "b".repeat(4000) + ">\\n\\n", "~~~js\\n", "|a".repeat(32) + "\\n" + "|-".repeat(32) + "\\n"];
let count = 0;
for (const opening of openings) {
  for (const unit of units) {
    const markdown = new Markdown({ text: opening + unit.repeat(20_000 / unit.length) });
    const screen = new Screen(Terminal.headless({ width: 80, height: 24 }));
    screen.add(markdown);
    screen.refresh();
    markdown.end();
    screen.refresh();
    count++;
  }
}
highlight("((((((((((((((((((\\n".repeat(5000).trim(), "js");
console.log(count);
`;

Deno.test("text made to be slow or large is shown within a cap on memory and time", async () => {
  const command = [Deno.execPath(), "eval", "--v8-flags=--max-old-space-size=192", ATTACKS];
  const child = new Deno.Command(command[0], {
    args: command.slice(1),
    env: { NO_COLOR: "1" },
    signal: AbortSignal.timeout(120_000),
  });
  const { stdout, stderr } = await child.output();
  assertEquals(new TextDecoder().decode(stdout), "104\n", new TextDecoder().decode(stderr));
});
