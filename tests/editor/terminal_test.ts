// A text area on a terminal: bytes in, and what an emulator shows.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import {
  Panel,
  renderText,
  rows,
  Screen,
  ScrollView,
  span,
  TextArea,
  TextField,
} from "../../mod.ts";
import { seededRandom } from "../bench/measure.ts";
import { numbered } from "../support/app.ts";
import { connect, until } from "../support/emulator.ts";
import { cases } from "../support/quick.ts";
import { paste, shown } from "./support.ts";

const COMMANDS = { completeOn: ["/"], complete: () => ["/help", "/quit"] };

/** Runs a widget under a panel. `keys` sends its text as one read, and waits for the frame. */
async function running(widget, { inline, ...options } = {}) {
  const link = await connect({ width: 20, height: 8, fullscreen: !inline, ...options });
  const screen = new Screen(link.terminal, { inline });
  screen.add(rows([new Panel({ text: "above" }), [widget, "fit"]]));
  screen.focus = widget;
  screen.loop();
  async function keys(...reads) {
    for (const text of reads) {
      link.type(text);
      await screen.idle();
    }
  }
  await screen.idle();
  return { ...link, screen, keys };
}

/** What is submitted, and what is left, after these reads. */
async function afterReads(reads, options) {
  const submitted = [];
  const input = new TextArea({ enter: "submit", onSubmit: (text) => submitted.push(text) });
  await using test = await running(input, options);
  await test.keys(...reads);
  return { submitted, value: input.value };
}

Deno.test("the real cursor is at the insertion point", async () => {
  await using test = await running(new TextArea({ border: true }));
  await test.keys("한글", "\r", "a世", "\x1b[D");
  assertEquals(test.emulator.cursor, { x: 2, y: 6 });
  assert(!test.emulator.modes.includes("hidden"));
});

Deno.test("a bracketed paste never submits", async () => {
  const outcome = await afterReads(["\x1b[200~a\rb\r\x1b[201~"]);
  assertEquals(outcome, { submitted: [], value: "a\nb\n" });
});

Deno.test("nor does one that is not bracketed, with any line ends", async () => {
  for (const end of ["\r", "\r\n", "\n"]) {
    const outcome = await afterReads([`a${end}${end}\tb${end}`]);
    assertEquals(outcome, { submitted: [], value: "a\n\n\tb\n" });
  }
  assertEquals((await afterReads(["a whole line\r"])).submitted, []);
});

Deno.test("an Enter of its own submits, also after a paste", async () => {
  assertEquals((await afterReads(["a\rb", "\r"])).submitted, ["a\nb"]);
  assertEquals((await afterReads(["a", "\r\n"])).submitted, ["a"]);
});

Deno.test("an Enter that a slow link joins to a few keys submits", async () => {
  assertEquals((await afterReads(["ok\r"])).submitted, ["ok"]);
  assertEquals((await afterReads(["a longer line\x7f\r"])).submitted, ["a longer lin"]);
});

Deno.test("on a terminal that has identified itself, one line with its Enter submits", async () => {
  const outcome = await afterReads(["a whole line\r"], { answers: true });
  assertEquals(outcome.submitted, ["a whole line"]);
});

Deno.test("Ctrl+J starts a line", async () => {
  assertEquals((await afterReads(["a", "\n", "b", "\r"])).submitted, ["a\nb"]);
});

Deno.test("cut and copy reach the clipboard, but not from a password", async () => {
  for (const key of ["\x18", "\x1bw"]) {
    await using test = await running(new TextArea({ value: "one two" }));
    await test.keys("\x1b[1;6D", key);
    assertStringIncludes(test.emulator.output, `\x1b]52;c;${btoa("two")}`);
  }
  await using test = await running(new TextField({ value: "secret", type: "password" }));
  await test.keys("\x1b[1;2H", "\x1bw", "\x18");
  assert(!test.emulator.output.includes("\x1b]52"));
});

Deno.test("what is cut on one terminal cannot be put back on another", async () => {
  const [mine, theirs] = [new TextArea({ value: "private" }), new TextArea()];
  await using first = await running(mine);
  await using second = await running(theirs);
  await first.keys("\x15", "\x19");
  await second.keys("\x19");
  assertEquals([mine.value, theirs.value], ["private", ""]);
});

Deno.test("at the bottom the menu opens above, and a click takes a candidate", async () => {
  const input = new TextArea(COMMANDS);
  await using test = await running(input);
  await test.keys("say /");
  assertEquals(test.emulator.rows.slice(3), [
    " ┌────────┐",
    " │› /help │",
    " │  /quit │",
    " └────────┘",
    "say /",
  ]);
  await test.keys("\x1b[<0;6;6M\x1b[<0;6;6m");
  assertEquals(test.emulator.rows, ["above", "", "", "", "", "", "", "say /quit"]);
});

Deno.test("a fitting inline screen grows for the menu, and shrinks again", async () => {
  await using test = await running(new TextArea(COMMANDS), { inline: "fit" });
  await test.keys("/");
  assertEquals(test.emulator.rows.length, 6);
  await test.keys("\t");
  assertEquals(test.emulator.rows, ["above", "/help"]);
});

Deno.test("after a resize the text wraps anew, with the cursor in sight", async () => {
  const input = new TextArea({ value: "aaa bbb ccc ddd", maxRows: 2 });
  await using test = await running(input);
  test.resize(5, 3);
  await until(() => test.emulator.text === "above\nccc\nddd", () => test.emulator.text);
  assertEquals(test.emulator.cursor, { x: 3, y: 2 });
});

Deno.test("the rows that a frame leaves alone are those that it would have drawn", async () => {
  const reads = ["a", "1", " ", "\r", "世", "\x7f", "\x17", "\x1f", "\x1bs", "\x07", "\t"];
  reads.push(..."ABCD".split("").flatMap((arrow) => [`\x1b[${arrow}`, `\x1b[1;2${arrow}`]));
  const highlight = (text) => span(text, { bold: text.length % 2 === 0 });
  for (const wrap of ["word", "none"]) {
    const random = seededRandom(3);
    const value = numbered(9, "a rather long line ").join("\n");
    const options = { value, wrap, highlight, lineNumbers: true, maxRows: 5 };
    class Uncached extends TextArea {}
    await using cached = await running(new TextArea(options));
    await using plain = await running(new Uncached(options));
    for (let step = 0; step < cases(120); step++) {
      const read = reads[random(reads.length)];
      await Promise.all([cached.keys(read), plain.keys(read)]);
      assertEquals(picture(cached.emulator), picture(plain.emulator), `${wrap}, step ${step}`);
    }
  }
});

function picture(emulator) {
  return Array.from({ length: 20 * 8 }, (_, index) => {
    const cell = emulator.cell(index % 20, Math.floor(index / 20));
    const text = cell.getChars().trim();
    return [text, cell.isInverse(), text && cell.isBold(), text && cell.getFgColor()].join();
  });
}

Deno.test("renderText gives all of the text, and changes nothing", () => {
  using test = shown(new TextArea({ value: "a\nb\nc", maxRows: 1 }));
  test.press("shift+left");
  assertEquals(renderText(test.widget, { width: 9, colorDepth: 8 }), "a\nb\nc");
  assertEquals([test.rows, test.widget.selection], [["c"], { start: 4, end: 5 }]);
});

Deno.test("in a scroll view it has its full height, and the view follows the cursor", () => {
  const content = new TextArea({ value: numbered(500).join("\n") });
  using test = shown(new ScrollView({ content, width: 12, height: 2, scrollBar: "none" }), 12, 2);
  test.press(paste("!"));
  assertEquals(test.rows, ["line 498", "line 499!"]);
  test.press("ctrl+home");
  assertEquals(test.rows, ["line 0", "line 1"]);
});

Deno.test("a selection that grows within a row is drawn again", async () => {
  await using test = await running(new TextArea({ value: "abc" }));
  await test.keys("\x1b[1;2D", "\x1b[1;2D");
  const inverse = [0, 1, 2].map((x) => test.emulator.cell(x, 7).isInverse() !== 0);
  assertEquals(inverse, [false, true, true]);
});

Deno.test("a paste that is not bracketed is one step of undo", async () => {
  const outcome = await afterReads(["x", "one two\rthree four\rfive", "\x1f"]);
  assertEquals(outcome, { submitted: [], value: "x" });
});

Deno.test("words that come in one read are still undone one by one", async () => {
  assertEquals((await afterReads(["one two three", "\x1f"])).value, "one two ");
});

Deno.test("a large paste that is not bracketed is folded, also if it takes several reads", async () => {
  const input = new TextArea({ enter: "submit", foldPastes: 3 });
  await using test = await running(input);
  await test.keys(">", "one\rtwo\rthree\rfo", "ur\rfive\rsix\rse", "ven", "!");
  assertEquals(test.emulator.rows.at(-1), ">[Pasted 7 lines]!");
  assertEquals(input.value, ">one\ntwo\nthree\nfour\nfive\nsix\nseven!");
  await test.keys("\x1f", "\x1f");
  assertEquals(input.value, ">");
  await test.keys("\x1e");
  assertEquals(test.emulator.rows.at(-1), ">[Pasted 7 lines]");
});
