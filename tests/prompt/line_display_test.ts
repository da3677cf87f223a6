import { assertEquals } from "@std/assert";
import { readLine } from "../../mod.ts";
import { DOWN, start, UP } from "../support/prompt.ts";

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
