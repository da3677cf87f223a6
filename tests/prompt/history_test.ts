import { assertEquals } from "@std/assert";
import { PromptHistory, readLine } from "../../mod.ts";
import { RIGHT, start, typed, UP } from "../support/prompt.ts";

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
