import { assert, assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { palette, rgb, Screen, span, Window } from "../mod.ts";
import { connect } from "./support/emulator.ts";
import { fc } from "./support/packages.ts";

/** Colours, and how the emulator reports each. */
const COLORS = new Map([[undefined, -1], ["red", 1], ["brightBlue", 12], [palette(244), 244], [
  rgb(1, 200, 3),
  0x01c803,
]]);
const FLAGS = {
  bold: "isBold",
  dim: "isDim",
  italic: "isItalic",
  blink: "isBlink",
  conceal: "isInvisible",
  reverse: "isInverse",
  strike: "isStrikethrough",
  overline: "isOverline",
  underline: "isUnderline",
};

/** Every cell of the emulator is as the window holds it. On a plain blank, only the background shows. */
function assertShows(emulator, window, top = 0) {
  for (let y = 0; y < window.height; y++) {
    for (let x = 0; x < window.width; x++) {
      const { text, width, style } = window.cell(x, y), cell = emulator.cell(x, top + y);
      if (width === 0) continue;
      const bare = text === " " && !style.reverse && !style.underline && !style.strike &&
        !style.overline && !style.link;
      const flags = Object.keys(FLAGS).slice(bare ? 5 : 0);
      const expected = [
        text,
        COLORS.get(style.bg),
        bare || COLORS.get(style.fg),
        ...flags.filter((flag) => style[flag] || flag === "underline" && style.link),
      ];
      const actual = [
        cell.getChars() || " ",
        cell.getBgColor(),
        bare || cell.getFgColor(),
        ...flags.filter((flag) => cell[FLAGS[flag]]()),
      ];
      if (actual.join() !== expected.join()) {
        assertEquals({ x, y, cell: actual }, { x, y, cell: expected });
      }
    }
  }
}

const color = fc.constantFrom(...COLORS.keys());
const style = fc.oneof(
  fc.constant({}),
  fc.record({ fg: color, bg: color }),
  fc.record({
    fg: color,
    bg: color,
    link: fc.constantFrom("http://a/", "http://b/"),
    ...Object.fromEntries(Object.keys(FLAGS).map((flag) => [flag, fc.boolean()])),
  }, { requiredKeys: [] }),
);
const [xs, ys, counts] = [
  fc.integer({ min: -2, max: 40 }),
  fc.integer({ min: -1, max: 9 }),
  fc.integer({ min: -4, max: 4 }),
];
const area = fc.record({ x: xs, y: ys, width: xs, height: ys }, { requiredKeys: [] });

function operations(units) {
  const text = fc.string({
    unit: fc.constantFrom("a", "b", "word ", " ", " ".repeat(12), "\t", "\n", "\x1b", ...units),
    maxLength: 12,
  });
  const call = (name, ...args) =>
    fc.tuple(
      fc.constant(name),
      fc.constantFrom("screen", "screen", "layer"),
      fc.option(area, { freq: 2 }),
      ...args,
    );
  return fc.array(
    fc.oneof(
      { weight: 4, arbitrary: call("print", xs, ys, text, style) },
      { weight: 4, arbitrary: fc.constant(["refresh"]) },
      { weight: 2, arbitrary: fc.tuple(fc.constant("log"), fc.nat(6), fc.nat(2), fc.nat(2)) },
      call("write", text, style),
      call("fill", fc.constantFrom(" ", "#", ...units), style),
      call("restyle", style),
      call("clear"),
      call("scroll", counts),
      call("insertLines", counts),
      call("insertCells", counts),
      call("moveTo", xs, ys),
      call("border"),
      fc.tuple(
        fc.constant("resize"),
        fc.integer({ min: 2, max: 40 }),
        fc.integer({ min: 1, max: 9 }),
      ),
      fc.tuple(
        fc.constant("layer"),
        fc.boolean(),
        fc.record({ x: xs, y: ys, transparent: fc.boolean(), shadow: fc.boolean() }),
      ),
    ),
    { minLength: 10, maxLength: 40 },
  );
}

for (
  const [name, widths, units, inline] of [
    ["full screen", "11", ["世", "é", "e\u0301", "😀"]],
    ["full screen, by clusters", "clusters", ["世", "❤\ufe0f", "👨‍👩‍👧", "🇳🇴", "👍🏽"]],
    ["inline", "11", ["世", "e\u0301"], 6],
  ]
) {
  Deno.test(`after any drawing, the emulator shows what the screen holds: ${name}`, async () => {
    await fc.assert(
      fc.asyncProperty(
        operations(units),
        fc.boolean(),
        fc.boolean(),
        async (operations, colorErase, cursorVisible) => {
          await using link = await connect({
            width: 36,
            height: 8,
            widths,
            fullscreen: !inline,
            capabilities: { colorDepth: 24, colorErase },
          });
          const screen = Object.assign(new Screen(link.terminal, { inline }), { cursorVisible }),
            layer = new Window({ width: 9, height: 3 });
          for (const [name, ...args] of [...operations, ["refresh"]]) {
            if (name === "resize") {
              inline ? screen.resize({ height: args[1] }) : link.resize(...args);
            } else if (name === "layer") {
              screen[args[0] ? "add" : "remove"](Object.assign(layer, args[1]));
            } else if (name === "log") {
              const view = screen.view({ y: args[1], height: screen.height - args[1] - args[2] });
              view.clear();
              for (let y = 0; y < view.height; y++) {
                view.print(0, y, `${y + args[0]} `.repeat(12), { fg: "red" });
              }
            } else if (name !== "refresh") {
              const window = args[0] === "screen" ? screen : layer;
              (args[1] ? window.view(args[1]) : window)[name](...args.slice(2));
              continue;
            }
            screen.refresh();
            assertShows(link.emulator, screen.snapshot());
            if (cursorVisible) {
              assertEquals(link.emulator.cursor, screen.cursor);
            }
            assertEquals(
              link.emulator.modes.filter((mode) => ["nowrap", "region", "style"].includes(mode)),
              [],
            );
          }
        },
      ),
      { seed: 6, numRuns: 200 },
    );
  });
}

Deno.test("a frame is one write, and no change is no bytes", async () => {
  await using link = await connect({ fullscreen: true });
  const screen = new Screen(link.terminal),
    draw = (count) => {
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
  const screen = new Screen(link.terminal),
    line = (number) => `line ${number} ${String(number * 7919).repeat(9)}`;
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
  assertEquals(draw(99), `\x1b[2;23r\x1b[2H\x1b[2L\x1b[r\x1b[2H${line(100)}\x1b[E${line(101)}`);
});

Deno.test("blanks are erased, but not in colour unless the terminal does that", async () => {
  for (const colorErase of [false, true]) {
    await using link = await connect({ fullscreen: true, capabilities: { colorErase } });
    const screen = new Screen(link.terminal),
      draw = (text, style) => {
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
  await using link = await connect({ capabilities: { synchronizedOutput: true } });
  const screen = new Screen(link.terminal);
  screen.print(79, 23, "x", { fg: rgb(255, 135, 0), underline: "curly", underlineColor: "red" });
  screen.refresh();
  assertEquals(link.emulator.cell(79, 23).getFgColor(), 208);
  assertMatch(link.writes.at(-1), /^\x1b\[\?2026h.*\x1b\[4:3m\x1b\[58:5:1mx.*\x1b\[\?2026l$/);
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

Deno.test("an inline screen keeps what is above it, at any height", async () => {
  await using link = await connect({ width: 20, height: 5 });
  link.terminal.write("1\r\n2\r\n3\r\nunfinished");
  const screen = new Screen(link.terminal, { inline: 99 });
  screen.fill("#");
  screen.refresh();
  screen.resize({ height: 2 });
  screen.log(span("logged\n\x1b[2J", { bold: true }));
  await link.terminal.close();
  link.emulator.write("$");
  assertEquals(link.emulator.history, [
    "1",
    "2",
    "3",
    "unfinished",
    "logged",
    "␛[2J",
    "#".repeat(20),
    "#".repeat(20),
    "$",
  ]);
});

Deno.test("narrowing the terminal leaves one inline view", async () => {
  for (const cursorVisible of [false, true]) {
    await using link = await connect();
    link.terminal.write("earlier\r\n");
    const screen = Object.assign(new Screen(link.terminal, { inline: 3 }), { cursorVisible });
    screen.fill("#");
    screen.moveTo(5, 2);
    screen.refresh();
    link.resize(40, 24);
    assertEquals(link.emulator.history, ["earlier", ...Array(3).fill("#".repeat(40))]);
  }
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
