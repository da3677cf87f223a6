// How an edited text shows, and what the mouse does in it.

import { assert, assertEquals } from "@std/assert";
import { span, TextField } from "../../mod.ts";
import { PromptArea } from "../../private/widgets/text_area/prompt_area.ts";
import { numbered } from "../support/app.ts";
import { area, mouse, paste, shown, typed } from "./support.ts";

const lines = (count) => numbered(count).join("\n");
const boldDigits = (text) =>
  text.split(/(\d+)/).map((part, index) => span(part, index % 2 ? { bold: true } : undefined));

Deno.test("lines wrap at words", () => {
  using test = area({ value: "the quick brown fox jumps" }, 12);
  assertEquals(test.rows, ["the quick", "brown fox", "jumps"]);
});

Deno.test("a word that ends at the edge moves down with its space, so the cursor has a cell", () => {
  using test = area({ value: "one three x" }, 9);
  assertEquals(test.rows, ["one", "three x"]);
});

Deno.test("a full last row has a row after it only while the cursor is there", () => {
  using test = area({ value: "abcde" }, 5);
  assertEquals([test.widget.bounds.height, test.cursor], [2, { x: 0, y: 1 }]);
  test.press("left");
  assertEquals(test.widget.bounds.height, 1);
});

Deno.test("Up and Down keep their column across a short row", () => {
  using test = area({ value: "世界世界\na\nabcdef" });
  test.press("left", "up", "up");
  assertEquals(test.cursor, { x: 4, y: 0 });
  test.press("down", "down");
  assertEquals(test.cursor, { x: 5, y: 2 });
});

Deno.test("it grows from one row to maxRows, then scrolls, and shrinks again", () => {
  using test = area({ maxRows: 2 });
  const heights = [[], ["a", "enter"], ["b", "enter", "c"]].map((keys) => {
    test.press(keys);
    return test.widget.bounds.height;
  });
  assertEquals([heights, test.rows], [[1, 2, 2], ["b", "c"]]);
  test.widget.value = "";
  assertEquals(test.widget.bounds.height, 1);
});

Deno.test("unwrapped lines scroll sideways together", () => {
  using test = area({ value: "0123456789\nabcdefghij", wrap: "none" }, 5);
  assertEquals(test.rows, ["6789", "ghij"]);
  test.press("home");
  assertEquals(test.rows, ["01234", "abcde"]);
});

Deno.test("tab stops stay true far along an unwrapped line", () => {
  using test = area({ value: `${"世".repeat(1000)}a\tb\tc`, wrap: "none" }, 18);
  assertEquals(test.rows, ["a       b       c"]);
});

Deno.test("line numbers stand before the first row of each line", () => {
  using test = area({ value: `${"\n".repeat(8)}aaa bbb\nc`, lineNumbers: true }, 8, 3);
  assertEquals(test.rows, [" 9 aaa", "   bbb", "10 c"]);
});

Deno.test("Page Down turns a page, and keeps the cursor in its row", () => {
  using test = area({ value: lines(100_000) }, 20, 3);
  test.press("ctrl+home", "down", "pagedown");
  assertEquals([test.rows, test.cursor.y], [["line 3", "line 4", "line 5"], 1]);
});

Deno.test("the wheel scrolls without the cursor, and a key brings that back", () => {
  using test = area({ value: lines(20) }, 20, 2);
  test.press(mouse(0, 0, { action: "wheel", button: "wheelup" }));
  assertEquals(test.rows, ["line 15", "line 16"]);
  test.press("!");
  assertEquals(test.rows, ["line 18", "line 19!"]);
});

Deno.test("dragging selects, and past the edge scrolls", () => {
  using test = area({ value: lines(9), height: 2 });
  test.press("ctrl+home", mouse(5, 0), mouse(2, 1, { action: "drag" }));
  assertEquals(test.marked("reverse"), ["0 ", "li"]);
  test.press(mouse(4, 2, { action: "drag" }));
  assertEquals([test.rows, test.widget.selection], [["line 1", "line 2"], { start: 5, end: 18 }]);
});

Deno.test("a double click selects a word, and a triple click a line", () => {
  using test = area({ value: "one twö three\nfour" });
  test.press(mouse(5, 0, { clicks: 2 }));
  assertEquals(test.widget.selection, { start: 4, end: 7 });
  test.press(mouse(5, 0, { clicks: 3 }));
  assertEquals(test.widget.selection, { start: 0, end: 13 });
});

Deno.test("a click in a password goes by its mask", () => {
  using test = shown(new TextField({ value: "世😀c", type: "password" }));
  test.press(mouse(2, 0), "x");
  assertEquals([test.rows, test.widget.value], [["••••"], "世😀xc"]);
});

Deno.test("find marks every match that shows, and takes the cursor to its query", () => {
  using test = area({ value: "ab x ab" });
  test.press("f3", typed("ab"));
  assertEquals([test.marked("underline"), test.cursor], [["abab"], { x: 8, y: 1 }]);
});

Deno.test("a short text is highlighted whole, once for each change", () => {
  const calls = [];
  const highlight = (text) => {
    calls.push(text);
    return boldDigits(text);
  };
  using test = area({ value: "a1\nb", highlight });
  test.press("left", "2", "left");
  assertEquals([test.marked("bold"), calls], [["1", "2"], ["a1\nb", "a1\n2b"]]);
});

Deno.test("of a long text, only about what shows is highlighted", () => {
  for (const value of [lines(100_000), lines(100_000).replaceAll("\n", " ")]) {
    let longest = 0;
    const highlight = (text) => {
      longest = Math.max(longest, text.length);
      return boldDigits(text);
    };
    using test = area({ value, highlight }, 12, 2);
    assertEquals(test.marked("bold").at(-1), "99999");
    assert(longest < 5000, `It was given ${longest} code units`);
  }
});

Deno.test("a highlighter that changes the text is ignored", () => {
  using test = area({ value: "abc", highlight: () => span("xyz", { bold: true }) });
  assertEquals([test.rows, test.marked("bold")], [["abc"], []]);
});

Deno.test("control characters show as symbols", () => {
  using test = area({ value: "a\x1b[2J\r" });
  assertEquals(test.rows, ["a␛[2J␍"]);
});

function prompt(options, width, height) {
  return shown(new PromptArea({ message: [span("> ")], ...options }), width, height);
}

Deno.test("a prompt's text goes on from its message, and later lines from the continuation", () => {
  const message = [span("Title\n> ")];
  using test = prompt({ message, continuation: [span(". ")], multiline: true }, 6);
  test.press(paste("ab cde\nf\n"));
  assertEquals(test.rows, ["Title", "> ab c", "de", ". f"]);
  test.press("up", "up", "up");
  assertEquals(test.cursor, { x: 3, y: 1 });
});

Deno.test("after a message that fills its row, the text starts the next", () => {
  using test = prompt({ message: [span("Name: ")] }, 6);
  assertEquals(test.cursor, { x: 0, y: 1 });
});

Deno.test("an empty mask shows nothing, not even by the cursor", () => {
  using test = prompt({ mask: "" });
  test.press(typed("secret"));
  assertEquals([test.rows, test.cursor], [[">"], { x: 2, y: 0 }]);
});

Deno.test("a prompt grows to hold a placeholder that wraps", () => {
  using test = prompt({ placeholder: "abcdefgh" }, 6);
  assertEquals([test.rows, test.cursor], [["> abcd", "efgh"], { x: 2, y: 0 }]);
});

Deno.test("a prompt's menu is a grid, in pages", () => {
  using test = prompt({ complete: () => numbered(10, "a") }, 10, 4);
  test.press("tab", "shift+tab");
  assertEquals(test.rows, ["> a9", "a6  a7  a8", "a9", "10/10"]);
});

Deno.test("a double click in a password does not show where its words end", () => {
  using test = shown(new TextField({ value: "ab cd", type: "password" }));
  test.press(mouse(0, 0, { clicks: 2 }));
  assertEquals(test.marked("reverse"), ["•••••"]);
});
