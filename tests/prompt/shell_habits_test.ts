// What one expects of a prompt from shells, and from one prompt to the next.

import { assertEquals, assertRejects } from "@std/assert";
import {
  multiSelect,
  PromptHistory,
  readLine,
  readNumber,
  readPassword,
  select,
} from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { DOWN, LEFT, start, typed, UP } from "../support/prompt.ts";
import { piped, program, Pty, ptyTest } from "../support/pty.ts";

Deno.test("Up goes by visual row, and only then into the history", async () => {
  const history = new PromptHistory(["old"]);
  await using prompt = await start((base) => readLine("> ", { ...base, history }), { width: 20 });
  await prompt.keys("a".repeat(30) + UP);
  assertEquals([prompt.screen.rows.length, prompt.screen.cursor], [2, { x: 12, y: 0 }]);
  await prompt.keys(UP);
  assertEquals(prompt.screen.rows, ["> old"]);
});

Deno.test("undoing a recall does not overwrite the entry", async () => {
  const history = new PromptHistory(["old"]);
  assertEquals(await typed(`draft${UP}\x1f${DOWN}${UP}\r`, { history }), "old");
});

for (const accessible of [false, true]) {
  const mode = accessible ? "accessible" : "drawn";

  Deno.test(`Ctrl+Y at the next prompt puts back a cut, but not a password's (${mode})`, async () => {
    await using link = await connect();
    const options = { terminal: link.terminal, accessible };
    link.type("cut\x15one\rQZX\x15pw\r\x19\x1by\x1by\r");
    await readLine("", options);
    await readPassword("", options);
    assertEquals(await readLine("", options), "cut");
  });

  Deno.test(`a cut never reaches another terminal (${mode})`, async () => {
    await typed("mine\x15\r", { accessible });
    assertEquals(await typed("\x19\r", { accessible }), "");
  });

  Deno.test(`a CRLF that is split between two prompts is one Enter (${mode})`, async () => {
    await using link = await connect();
    const options = { terminal: link.terminal, accessible };
    link.type("a\r");
    assertEquals(await select("", ["a"], options), "a");
    link.type("\ntwo\r");
    assertEquals(await readLine("", options), "two");
  });

  Deno.test(`lines that come in one read are answers, and no paste (${mode})`, async () => {
    await using link = await connect();
    const options = { terminal: link.terminal, accessible, isComplete: () => true };
    link.type("first line\rsecond line\r");
    assertEquals(await readLine("", options), "first line");
    assertEquals(await readLine("", options), "second line");
  });
}

Deno.test("a binding between two Tabs leaves the text whole", async () => {
  const complete = () => ["log", "login"];
  for (const move of ["home", ({ text }) => ({ text, cursor: 0 })]) {
    const answer = await typed("git l\t!\t\r", { complete, keys: { "!": move } });
    assertEquals(answer, "git log");
  }
});

Deno.test("no letter of an Indic word is lost, typed, chosen or left", async () => {
  await using line = await start((base) => readLine("> ", base));
  await line.keys("हिन्दी|");
  assertEquals(line.screen.rows, ["> हिन्दी|"]);
  line.type("\r");
  assertEquals([await line.answer, line.screen.rows], ["हिन्दी|", ["> हिन्दी|"]]);
  await using list = await start((base) => select("?", ["हिन्दी|"], base));
  assertEquals(list.screen.rows, ["?", "› हिन्दी|"]);
});

ptyTest("console.log during select stands above an intact list", async () => {
  const source = `const validate = () => console.log("server started") ?? false;
    await select("Pick", ["a", "b", "c"], { validate });`;
  await using pty = new Pty(program(source));
  await pty.see("› a");
  pty.type("\r");
  await pty.see("server started");
  pty.type(DOWN);
  await pty.see(/^server started\nPick\n {2}a\n› b\n {2}c$/);
});

Deno.test("a first value can be edited, and is no default", async () => {
  assertEquals(await typed(`${LEFT}!\r`, { value: "ab" }), "a!b");
  assertEquals(await typed("\x15\r", { value: "ab" }), "");
  await using prompt = await start((base) => readNumber("n: ", { ...base, value: 80 }));
  prompt.type("80\r");
  assertEquals(await prompt.answer, 8080);
});

Deno.test("from a pipe, an empty line leaves the first value", async () => {
  const source = 'for (const _ of "ab") console.log(await readLine("", { value: "v" }))';
  assertEquals((await piped(program(source), { input: "\nx\n" })).stdout, "v\nx\n");
});

Deno.test("Escape cancels readLine by option, but first ends a search", async () => {
  const options = { escape: "cancel", history: new PromptHistory(["old"]) };
  assertEquals(await typed("a\x1b[27u\r", options), null);
  assertEquals(await typed("a\x12o\x1b[27u\r", options), "a");
});

Deno.test("a keymap rebinds the editor's commands", async () => {
  assertEquals(await typed("a b\x0f\r", { keymap: { "ctrl+o": "cutToSpace" } }), "a ");
});

Deno.test("a bad option is refused with its name", async () => {
  for (
    const [options, name] of [
      [{ escape: true }, "escape"],
      [{ value: 1 }, "value"],
      [{ keys: { j: "donw" } }, "donw"],
    ]
  ) {
    await using link = await connect();
    await assertRejects(() => readLine("", { terminal: link.terminal, ...options }), Error, name);
  }
});

const GROUPS = [
  { group: "Fruit", choices: ["apple", "pear"] },
  { group: "Empty", choices: [] },
  { group: "Trees", choices: ["oak", { label: "pear", value: "pear tree" }] },
  "other",
];

Deno.test("groups have headings, which the pointer and the count pass over", async () => {
  await using prompt = await start((base) => select("?", GROUPS, { ...base, pageSize: 7 }));
  await prompt.keys(DOWN + DOWN);
  assertEquals(prompt.screen.rows, [
    "?",
    "  Fruit",
    "    apple",
    "    pear",
    "  Trees",
    "  › oak",
    "    pear",
    "",
    "  3/5  type to filter",
  ]);
});

Deno.test("a filter keeps the headings of what matches, and Ctrl+A ticks no heading", async () => {
  await using prompt = await start((base) => multiSelect("?", GROUPS, base));
  await prompt.keys("oa");
  assertEquals(prompt.screen.rows.slice(0, 3), ["? oa", "  Trees", "  › [ ] oak"]);
  prompt.type("\x15\x01\r");
  assertEquals(await prompt.answer, ["apple", "pear", "oak", "pear tree", "other"]);
});

Deno.test("a piped label can name its group, and a heading is no answer", async () => {
  const source = `const ask = () => select("", ${JSON.stringify(GROUPS)}).catch((e) => e.name);
    console.log([await ask(), await ask(), await ask()].join());`;
  const { stdout } = await piped(program(source), { input: "pear\nTrees/pear\nTrees\n" });
  assertEquals(stdout, "pear,pear tree,InvalidAnswerError\n");
});
