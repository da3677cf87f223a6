import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { rgb, Screen, span } from "../mod.ts";
import { assertShows } from "./render/cells.ts";
import { connect } from "./support/emulator.ts";

Deno.test("a frame is one write, and no change is no bytes", async () => {
  await using link = await connect({ fullscreen: true });
  const screen = new Screen(link.terminal);
  const draw = (count) => {
    link.writes.length = 0;
    screen.clear();
    screen.print(0, 3, ["e\u0301 count: ", span(`${count}`, { fg: "red" })]);
    screen.refresh();
    return [...link.writes];
  };
  assertEquals(draw(1).length, 1);
  assertEquals(draw(1), []);
  assertEquals(draw(2), ["\x1b[4;10H\x1b[31m2\x1b[m"]);
  screen.cursorVisible = true;
  assertEquals([draw(2), draw(2)], [["\x1b[H\x1b[?25h"], []]);
});

Deno.test("rows that were reprinted higher or lower are scrolled", async () => {
  await using link = await connect({ fullscreen: true });
  const screen = new Screen(link.terminal);
  const line = (number) => `line ${number} ${String(number * 7919).repeat(9)}`;
  const draw = (first) => {
    screen.clear();
    screen.print(0, 0, "header");
    for (let y = 1; y < 23; y++) screen.print(0, y, line(first + y));
    screen.print(0, 23, "footer");
    screen.refresh();
    assertShows(link.emulator, screen);
    return link.writes.at(-1);
  };
  draw(100);
  assertEquals(draw(101), `\x1b[2;23r\x1b[2H\x1b[M\x1b[r\x1b[23H${line(123)}`);
  assertEquals(draw(99), `\x1b[2;23r\x1b[2H\x1b[2L\x1b[r\x1b[2H${line(100)}\x1b[B\r${line(101)}`);
});

Deno.test("blanks are erased, but not in colour unless the terminal does that", async () => {
  for (const colorErase of [false, true]) {
    await using link = await connect({ fullscreen: true, capabilities: { colorErase } });
    const screen = new Screen(link.terminal);
    const draw = (text, style) => {
      screen.view({ height: 1 }).fill(text, style);
      screen.refresh();
      return link.writes.at(-1);
    };
    draw("x");
    assertEquals(draw(" "), "\x1b[H\x1b[K");
    assertEquals(
      draw(" ", { bg: "red" }),
      `\x1b[H\x1b[41m${colorErase ? "\x1b[K" : " ".repeat(80)}\x1b[m`,
    );
  }
});

Deno.test("a cluster of disputed width never moves its neighbours, nor scrolls the screen", async () => {
  for (const widths of ["6", "11", "clusters"]) {
    for (const cluster of ["❤\ufe0f", "👨‍👩‍👧‍👦", "🇳🇴", "\u{1faea}"]) {
      await using link = await connect({ width: 12, height: 2, widths, fullscreen: true });
      const screen = new Screen(link.terminal);
      screen.print(0, 0, "wxyz12345678");
      screen.refresh();
      screen.print(0, 0, cluster);
      screen.print(10, 1, cluster);
      screen.refresh();
      assertEquals(
        Array.from({ length: 10 }, (_, x) => link.emulator.cell(x + 2, 0).getChars()).join(""),
        "yz12345678",
      );
      assert(link.emulator.cell(1, 0).getChars() !== "x");
    }
  }
});

Deno.test("colours are downgraded, and frames synchronized, as the terminal can", async () => {
  await using link = await connect({
    capabilities: { synchronizedOutput: true, styledUnderlines: true },
  });
  const screen = new Screen(link.terminal);
  screen.print(79, 23, "x", { fg: rgb(255, 135, 0), underline: "curly", underlineColor: "red" });
  screen.refresh();
  assertEquals(link.emulator.cell(79, 23).getFgColor(), 208);
  assertMatch(link.writes.at(-1), /^\x1b\[\?2026h.*\x1b\[4:3m\x1b\[58:5:1mx.*\x1b\[\?2026l$/);
});

Deno.test("a curly, coloured underline is plain where the terminal is not known to have one", async () => {
  await using link = await connect();
  const screen = new Screen(link.terminal, { inline: 1 });
  const marked = span("x", { underline: "curly", underlineColor: "#ff0000" });
  screen.print(0, 0, marked);
  screen.log(marked);
  assert(link.emulator.cell(0, 0).isUnderline() && link.emulator.cell(0, 1).isUnderline());
  assert(!link.emulator.output.includes(":"));
});

Deno.test("repaint mends the screen after foreign output", async () => {
  await using link = await connect({ fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.print(0, 0, "ours");
  screen.refresh();
  link.emulator.write("\r\nforeign");
  screen.repaint();
  assertEquals(link.emulator.rows, ["ours"]);
  assertThrows(() => screen.log("x"), TypeError, "inline");
});

Deno.test("a terminal with no sequences is sent plain frames", async () => {
  await using link = await connect({
    fullscreen: true,
    mouse: true,
    capabilities: { sequences: false },
  });
  const screen = new Screen(link.terminal);
  screen.print(1, 1, "plain", { fg: "red" });
  screen.refresh();
  screen.refresh();
  await link.terminal.close();
  assertStringIncludes(link.emulator.output, "plain");
  assertEquals(link.writes, ["\n plain\n"]);
});

Deno.test("every cell of a gradient is downgraded", async () => {
  await using link = await connect({ width: 9, height: 1, capabilities: { colorDepth: 8 } });
  const screen = new Screen(link.terminal);
  const colors = ["#000000", "#5f0000", "#870000", "#af0000", "#d70000"];
  colors.forEach((bg, x) => screen.print(x, 0, "x", { bg }));
  screen.refresh();
  const shown = colors.map((_, x) => link.emulator.cell(x, 0).getBgColor());
  assertEquals(shown, [16, 52, 88, 124, 160]);
});
