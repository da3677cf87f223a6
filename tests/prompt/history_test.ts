import { assertEquals, assertMatch } from "@std/assert";
import { PromptHistory, readLine } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { DOWN, LEFT, RIGHT, start, typed, UP } from "../support/prompt.ts";

Deno.test("Up and Down walk the lines, then the history, and keep the draft", async () => {
  const recalled = (keys) =>
    typed(keys + "\r", { history: new PromptHistory(["old", "two\nlines"]) });
  assertEquals([await recalled(UP), await recalled(UP + UP + "!"), await recalled(UP.repeat(9))], [
    "two\nlines",
    "two!\nlines",
    "old",
  ]);
  assertEquals(await recalled("draft\x10\x10\x10\x0e\x0e"), "draft");
  const history = new PromptHistory();
  for (const line of ["a", "a", " ", "b"]) await typed(line + "\r", { history });
  assertEquals(history.entries, ["a", "b"]);
});

Deno.test("Ctrl+R searches, and Right takes a hint", async () => {
  const options = () => ({
    history: new PromptHistory(["git push", "ls", "git pull", "git pull", "make"]),
    hints: true,
  });
  assertEquals([
    await typed("\x12git\r", options()),
    await typed("\x12git\x12\x12\x05!\r", options()),
  ], ["git pull", "git push!"]);
  assertEquals([
    await typed("draft\x12ls\x07\r", options()),
    await typed("\x12lsx\x7f\r", options()),
  ], ["draft", "ls"]);
  await using prompt = await start((base) => readLine("> ", { ...base, ...options() }));
  await prompt.keys("gi");
  assertEquals(
    [prompt.screen.rows, prompt.screen.cell(5, 0).getFgColor(), prompt.screen.cursor.x],
    [
      ["> git pull"],
      244,
      4,
    ],
  );
  await prompt.keys(RIGHT + "\x12zz");
  assertEquals(prompt.screen.rows, ["> git pull", "no match: zz"]);
});

const withHistory = (keys, entries, options = {}) =>
  typed(keys, { history: new PromptHistory(entries), ...options });

Deno.test("an edit to an old entry lasts for the prompt, and leaves the history alone", async () => {
  const history = new PromptHistory(["a", "b"]);
  assertEquals(await typed(`${UP}!${UP}${DOWN}\r`, { history }), "b!");
  assertEquals(history.entries, ["a", "b", "b!"]);
});

Deno.test("Down at the draft does nothing", async () => {
  assertEquals(await withHistory(`x${DOWN}${DOWN}${UP}\r`, ["a"]), "a");
});

Deno.test("only an accepted answer joins the history", async () => {
  const history = new PromptHistory();
  await typed("bad\r\x15good\r", { history, validate: (text) => text === "good" });
  await typed("unfinished", { history });
  assertEquals(history.entries, ["good"]);
});

Deno.test("a hint needs the option, and the cursor at the end", async () => {
  assertEquals(await withHistory(`g${RIGHT}\r`, ["git"]), "g");
  assertEquals(await withHistory(`gi${LEFT}${RIGHT}\r`, ["git"], { hints: true }), "gi");
  assertEquals(await withHistory("g\x06\r", ["git"], { hints: true }), "git");
});

Deno.test("a hint is neither submitted nor left on the screen", async () => {
  const options = { history: new PromptHistory(["git"]), hints: true };
  await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
  await prompt.keys("g");
  prompt.type("\r");
  assertEquals([await prompt.answer, prompt.screen.rows], ["g", ["> g"]]);
});

Deno.test("a search leaves the cursor at its match, and Escape abandons it", async () => {
  assertEquals(await withHistory(`\x12pu${RIGHT}|\r`, ["git push"]), "git p|ush");
  assertEquals(await withHistory("draft\x12pu\x1b[27u\r", ["git push"]), "draft");
});

Deno.test("Backspace in a search goes back to a newer match", async () => {
  assertEquals(await withHistory("\x12ab\x7f\r", ["ab", "ac"]), "ac");
});

Deno.test("a history that cannot be saved says so once, and the answers stand", async () => {
  using files = folder();
  const history = await PromptHistory.open(files.path("history"));
  Deno.mkdirSync(files.path("history"));
  await using link = await connect({ width: 300 });
  const options = { terminal: link.terminal, history };
  link.type("a\rb\r");
  assertEquals([await readLine("> ", options), await readLine("> ", options)], ["a", "b"]);
  assertMatch(link.emulator.text, /^> a\nCannot .*\n> b$/);
});

Deno.test("Ctrl+P and Ctrl+N walk the history", async () => {
  assertEquals(await withHistory("\x10\x10\x10\x0e\r", ["a", "b", "c"]), "b");
});

Deno.test("a search with nothing to look for leaves the draft, and shows no hint", async () => {
  const options = { history: new PromptHistory(["git"]), hints: true };
  await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
  await prompt.keys("g\x12\x12");
  assertEquals(prompt.screen.rows, ["> g", "search:"]);
});
