import { assert, assertEquals, assertThrows } from "@std/assert";
import { Screen, span, splitColumns, splitRows, Terminal, Window } from "../mod.ts";
import { Emulator } from "./support/emulator.ts";
import { fc } from "./support/packages.ts";

const rows = (window) => window.toString().split("\n");

function filled(...lines) {
  const window = new Window({
    width: Math.max(...lines.map((line) => line.length)),
    height: lines.length,
  });
  lines.forEach((line, y) => window.print(0, y, line));
  return window;
}

Deno.test("print clips, and returns the next column", () => {
  const window = new Window({ width: 5, height: 2 });
  assertEquals([
    window.print(-1, 0, "世界世界"),
    window.print(4, 1, "世"),
    window.print(0, 9, "abc"),
    window.print(1.9, 1, "a"),
  ], [7, 6, 3, 2]);
  window.print(Infinity, -Infinity, "x");
  assertEquals(rows(window), [" 界世", " a"]);
  assertThrows(() => window.print(NaN, 0, "x"), RangeError, "x NaN");
  assertThrows(() => window.print(0, 0, 42), TypeError, "42");
  assertThrows(() => new Window({ width: 1e5, height: 1e5 }), RangeError, "100000x100000");
  assertThrows(() => window.view({ width: 1e9, height: 1e9 }).toString(), RangeError, "limit");
  assertEquals(new Window({ width: -3, height: 0 }).toString(), "");
});

Deno.test("overwriting half of a wide cell blanks the other half", () => {
  const window = filled("      ", "", "");
  for (const y of [0, 1, 2]) window.print(0, y, "世界世");
  window.print(1, 0, "a");
  window.print(2, 1, "a");
  window.print(1, 2, "人");
  assertEquals(rows(window), [" a界世", "世a 世", " 人 世"]);
});

Deno.test("controls show as stand-ins, and a tab as spaces", () => {
  const window = new Window({ width: 14, height: 4 });
  window.border();
  const inside = window.view({ x: 1, y: 1, width: 12, height: 2 });
  inside.print(0, 0, "a\tb\tc");
  inside.print(0, 0, "xy");
  inside.print(0, 1, "\x1b[2J\n\x7f\x85");
  assertEquals(rows(window), [
    "┌────────────┐",
    "│xy      b   │",
    "│␛[2J␊␡\ufffd     │",
    "└────────────┘",
  ]);
});

Deno.test("cell tells the text, the width and the style", () => {
  const window = new Window({ width: 4, height: 1 }),
    style = { fg: "red", underline: "curly", link: "http://a/" };
  window.print(0, 0, span("👍🏽", style), { bold: true });
  assertEquals(window.cell(0, 0), { text: "👍🏽", width: 2, style: { ...style, bold: true } });
  assertEquals([window.cell(1, 0).width, window.cell(2, 0), window.cell(4, 0)], [0, {
    text: " ",
    width: 1,
    style: {},
  }, undefined]);
});

Deno.test("write wraps and scrolls, but not for the last cell", () => {
  const window = new Window({ width: 4, height: 2 });
  window.write("abc世def");
  assertEquals(rows(window), ["世de", "f"]);
  window.write("ghi");
  assertEquals([rows(window), window.cursor], [["世de", "fghi"], { x: 3, y: 1 }]);
  window.write("\nj");
  assertEquals(rows(window), ["fghi", "j"]);
  window.scrolls = false;
  window.write("klmnop\nq");
  assertEquals(rows(window), ["fghi", "jklm"]);
});

Deno.test("newline clears the rest of the row, return goes to column 0, tabs stop every 8", () => {
  const window = filled("0123456789ab", "0123456789ab", "");
  window.write("ab\nxyz\rX\tT\r\n");
  assertEquals([rows(window), window.cursor], [["ab", "X       T", ""], { x: 0, y: 2 }]);
});

Deno.test("the cursor is clamped, and editing happens there", () => {
  const edited = (edit) => {
    const window = filled("abcd", "efgh", "ijkl");
    window.moveTo(99, -5);
    window.moveBy(-2, 1);
    edit(window);
    return rows(window).join("/");
  };
  assertEquals(edited((window) => window.clearToEol()), "abcd/e/ijkl");
  assertEquals(edited((window) => window.clearToBottom()), "abcd/e/");
  assertEquals(edited((window) => window.insertCells(1)), "abcd/e fg/ijkl");
  assertEquals(edited((window) => window.insertCells(-2)), "abcd/eh/ijkl");
  assertEquals(edited((window) => window.insertLines(1)), "abcd//efgh");
  assertEquals(edited((window) => window.insertLines(-1)), "abcd/ijkl/");
  assertEquals(edited((window) => window.scroll(-99)), "//");
  assertEquals(edited((window) => window.view({ x: 1, width: 2 }).scroll(1)), "afgd/ejkh/i  l");
  assertEquals(edited((window) => window.view({ x: 2 }).scroll(-1)), "ab/efcd/ijgh");
});

Deno.test("attributes and the background lie under what is drawn", () => {
  const window = new Window({
    width: 3,
    height: 2,
    background: { text: ".", style: { bg: "blue" } },
  });
  window.style = { bold: true };
  window.withStyle({ reverse: true }, () => window.write("a"));
  window.write("b\n\n", { bold: false });
  window.print(0, 1, "c");
  window.resize({ width: 4, height: 3 });
  assertEquals(rows(window), ["....", "c...", "...."]);
  assertEquals([window.cell(0, 1).style, window.cell(3, 2).style], [{ bg: "blue", bold: true }, {
    bg: "blue",
  }]);
  window.withStyle({ reverse: true }, () => window.print(0, 0, "r"));
  assertEquals([window.cell(0, 0).style.reverse, window.style], [true, { bold: true }]);
});

Deno.test("a view fills, restyles and frames its part alone", () => {
  const window = filled("abcdef", "ghijkl", "mnopqr");
  window.view({ x: 4, y: -1, width: 9, height: 2 }).fill("#");
  window.view({ x: 0, y: 1, width: 3 }).border({
    line: "ascii",
    topLeft: span("*", { fg: "red" }),
  });
  window.view({ x: 3, y: 1, width: 1, height: 1 }).restyle({ fg: "green" });
  window.view({ x: 4, y: 2, width: 1 }).view({ x: -2, width: 9 }).print(0, 0, "12345");
  assertEquals(rows(window), ["abcd##", "*-+jkl", "+-+p3r"]);
  assertEquals([0, 3, 4].map((x) => window.cell(x, 1).style.fg), ["red", "green", undefined]);
});

Deno.test("copy overwrites, or overlays a transparent window", () => {
  const target = filled("......", "......"), source = filled("a 世 ");
  target.copy(1, 0, source);
  source.transparent = true;
  target.copy(3, 1, source);
  assertEquals(rows(target), [".a 世.", "...a."]);
  target.copy(1, 0, target.view({ height: 1 }));
  assertEquals(rows(target)[0], "..a 世");
});

Deno.test("render draws at an offset", () => {
  const window = filled("ab ", "c  "), emulator = new Emulator({ width: 8, height: 4 });
  window.print(1, 1, "世", { fg: "red" });
  emulator.write(window.render({ x: 4, y: 1 }) + window.render({ x: -1, y: -1 }));
  assertEquals([emulator.rows, emulator.cell(5, 2).getFgColor(), emulator.modes], [
    ["世", "    ab", "    c世"],
    1,
    [],
  ]);
});

Deno.test("the stack: what was under a window comes back by itself", () => {
  const screen = new Screen(Terminal.headless({ width: 6, height: 3 })),
    seen = () => rows(screen.snapshot());
  screen.fill(".");
  const a = screen.add(filled("aaa")), b = screen.add(filled("b b"));
  b.x = 1;
  assertEquals(seen()[0], "ab b..");
  b.transparent = true;
  assertEquals(seen()[0], "abab..");
  screen.raise(a);
  assertEquals(seen()[0], "aaab..");
  screen.lower(a);
  a.hidden = true;
  assertEquals(seen()[0], ".b.b..");
  screen.remove(b);
  Object.assign(a, { hidden: false, shadow: true, y: 1 });
  assertEquals(seen(), ["......", "aaa...", ".░░░.."]);
});

Deno.test("splitting by size, percentage, share and minimum", () => {
  const widths = (width, parts, options) =>
    splitColumns({ width, height: 9 }, parts, options).map((part) => part.width);
  assertEquals(widths(100, [10, "25%", "*", { share: 2 }]), [10, 25, 22, 43]);
  assertEquals(widths(20, [{ min: 15 }, "*", "*"]), [15, 3, 2]);
  assertEquals(widths(10, [8, { size: 8, min: 5 }]), [5, 5]);
  assertEquals(splitRows({ x: 1, y: 1, width: 10, height: 10 }, [2, "*"], { gap: 1, padding: 1 }), [
    { x: 2, y: 2, width: 8, height: 2 },
    { x: 2, y: 5, width: 8, height: 5 },
  ]);
  assertThrows(() => widths(10, ["half"]), RangeError, "half");
});

Deno.test("the parts of a split always add up", async () => {
  const part = fc.oneof(
    fc.integer({ min: -2, max: 30 }),
    fc.constant("*"),
    fc.nat(120).map((n) => `${n}%`),
    fc.record({ share: fc.nat(3), min: fc.nat(20) }),
  );
  await fc.assert(
    fc.property(
      fc.nat(80),
      fc.array(part, { minLength: 1, maxLength: 6 }),
      fc.nat(3),
      (width, parts, gap) => {
        const rects = splitColumns({ width, height: 1 }, parts, { gap });
        assert(
          rects.every((rect, index) =>
            Number.isInteger(rect.width) && rect.width >= 0 &&
            rect.x >= (index && rects[index - 1].x + rects[index - 1].width)
          ),
        );
        assertEquals(rects.at(-1).x + rects.at(-1).width, width);
      },
    ),
    { seed: 5, numRuns: 2000 },
  );
});
