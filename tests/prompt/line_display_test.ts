import { assertEquals } from "@std/assert";
import { readLine } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { DOWN, LEFT, paste, start, UP } from "../support/prompt.ts";

const balanced = (text) => text.split("(").length <= text.split(")").length;

Deno.test("the real cursor is at the insertion point", async () => {
  await using korean = await start((base) => readLine("123456789:", base));
  await korean.keys("한글");
  await using colored = await start((base) => readLine("\x1b[32m>\x1b[0m ", base));
  await colored.keys("ab\x7f");
  assertEquals([
    korean.screen.cursor.x,
    colored.screen.cursor.x,
    colored.screen.cell(0, 0).getFgColor(),
    korean.screen.modes,
  ], [14, 3, 2, ["paste"]]);
});

Deno.test("a long line wraps, and follows a resize", async () => {
  await using prompt = await start((base) => readLine("> ", base), { width: 10 });
  await prompt.keys("abcdefg世界12345" + "6");
  assertEquals([prompt.screen.rows, prompt.screen.cursor], [["> abcdefg", "世界123456"], {
    x: 0,
    y: 2,
  }]);
  prompt.resize(30, 24);
  assertEquals([prompt.screen.history, prompt.screen.cursor], [["> abcdefg世界123456"], {
    x: 19,
    y: 0,
  }]);
  await prompt.keys("\x0c");
  assertEquals(prompt.screen.rows, ["> abcdefg世界123456"]);
});

Deno.test("input taller than the screen scrolls, and all of it comes back", async () => {
  await using prompt = await start((base) => readLine("> ", { ...base, isComplete: balanced }), {
    width: 40,
    height: 5,
  });
  await prompt.keys("(1\r2\r3\r4\r5\r6\r7\r8");
  assertEquals(prompt.screen.history, ["  4", "  5", "  6", "  7", "  8"]);
  await prompt.keys(UP.repeat(7));
  assertEquals([prompt.screen.rows[0], prompt.screen.cursor], ["> (1", { x: 3, y: 0 }]);
  prompt.type(DOWN.repeat(7) + ")\r");
  assertEquals(await prompt.answer, "(1\n2\n3\n4\n5\n6\n7\n8)");
  assertEquals(prompt.screen.history, ["> (1", "  2", "  3", "  4", "  5", "  6", "  7", "  8)"]);
});

Deno.test("the default shows as a placeholder, and stays as the answer", async () => {
  await using prompt = await start((base) => readLine("> ", { ...base, default: "main" }));
  assertEquals([prompt.screen.rows, prompt.screen.cursor.x], [["> main"], 2]);
  prompt.type("\r");
  await prompt.answer;
  assertEquals([prompt.screen.rows, prompt.screen.cursor], [["> main"], { x: 0, y: 1 }]);
});

Deno.test("later lines start with the continuation, which the cursor counts", async () => {
  await using prompt = await start((base) =>
    readLine("> ", { ...base, isComplete: balanced, continuation: "... " })
  );
  await prompt.keys("(\ra");
  assertEquals([prompt.screen.rows, prompt.screen.cursor], [["> (", "... a"], { x: 5, y: 1 }]);
});

Deno.test("a highlighter may give escape sequences, but may not change the text", async () => {
  const highlight = (text) => text === "a" ? "\x1b[31ma" : "other";
  await using prompt = await start((base) => readLine("> ", { ...base, highlight }));
  await prompt.keys("a");
  assertEquals(prompt.screen.cell(2, 0).getFgColor(), 1);
  await prompt.keys("b");
  assertEquals(prompt.screen.rows, ["> ab"]);
});

Deno.test("going past maxLength is explained, until the next key", async () => {
  await using prompt = await start((base) => readLine("> ", { ...base, maxLength: 2 }));
  await prompt.keys("abc");
  assertEquals(prompt.screen.rows, ["> ab", "✗ At most 2 characters"]);
  await prompt.keys(LEFT);
  assertEquals(prompt.screen.rows, ["> ab"]);
});

Deno.test("a prompt stays under earlier output, and Ctrl+L takes it to the top", async () => {
  await using link = await connect();
  link.terminal.write("earlier\r\n");
  readLine("> ", { terminal: link.terminal });
  link.type("a");
  await link.emulator.see(/^earlier\n> a$/);
  link.type("\x0c");
  await link.emulator.see(/^> a$/);
});

Deno.test("a message may have several lines", async () => {
  await using prompt = await start((base) => readLine("Title\n> ", base));
  await prompt.keys("a");
  assertEquals([prompt.screen.rows, prompt.screen.cursor], [["Title", "> a"], { x: 3, y: 1 }]);
});

Deno.test("a prompt takes a theme", async () => {
  const options = { theme: { failed: "!!" }, validate: () => "No" };
  await using prompt = await start((base) => readLine("> ", { ...base, ...options }));
  prompt.type("\r");
  await prompt.screen.see("!! No");
});

Deno.test("a terminal of one row shows the cursor's line", async () => {
  await using prompt = await start((base) => readLine("> ", base), { height: 1 });
  await prompt.keys(paste("a\nb"));
  assertEquals(prompt.screen.rows, ["  b"]);
});
