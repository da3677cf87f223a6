import { assertEquals } from "@std/assert";
import { Screen, Window } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { connectGhostty } from "../support/ghostty.ts";
import { fc } from "../support/packages.ts";
import { cases } from "../support/quick.ts";
import { assertShows, COLORS, FLAGS } from "./cells.ts";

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
const xs = fc.integer({ min: -2, max: 40 });
const ys = fc.integer({ min: -1, max: 9 });
const counts = fc.integer({ min: -4, max: 4 });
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
      { weight: 2, arbitrary: fc.tuple(fc.constant("numbered"), fc.nat(6), fc.nat(2), fc.nat(2)) },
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

/** Fills rows with their numbers, so that a later call with another first number scrolls them. */
function printNumbered(screen, first, top, bottomMargin) {
  const view = screen.view({ y: top, height: screen.height - top - bottomMargin });
  view.clear();
  for (let y = 0; y < view.height; y++) view.print(0, y, `${y + first} `.repeat(12), { fg: "red" });
}

async function replay(link, inline, operations, cursorVisible) {
  const screen = new Screen(link.terminal, { inline });
  screen.cursorVisible = cursorVisible;
  const layer = new Window({ width: 9, height: 3 });
  for (const [name, ...args] of [...operations, ["refresh"]]) {
    if (name === "resize" && inline) screen.resize({ height: args[1] });
    else if (name === "resize") link.resize(...args);
    else if (name === "layer") screen[args[0] ? "add" : "remove"](Object.assign(layer, args[1]));
    else if (name === "numbered") printNumbered(screen, ...args);
    else if (name !== "refresh") {
      const [target, area, ...rest] = args;
      const window = target === "screen" ? screen : layer;
      (area ? window.view(area) : window)[name](...rest);
      continue;
    }
    screen.refresh();
    assertShows(link.emulator, screen.snapshot());
    if (cursorVisible) assertEquals(link.emulator.cursor, screen.cursor);
    const left = link.emulator.modes.filter((mode) => ["nowrap", "region", "style"].includes(mode));
    assertEquals(left, []);
  }
  await link.terminal.close();
}

const EMULATORS = { "xterm.js": connect, Ghostty: connectGhostty };
const SCREENS = [
  ["full screen", "11", ["世", "é", "e\u0301", "😀"]],
  ["full screen, by clusters", "clusters", ["世", "❤\ufe0f", "👨‍👩‍👧", "🇳🇴", "👍🏽"]],
  ["inline", "11", ["世", "e\u0301"], 6],
];

for (const [emulator, open] of Object.entries(EMULATORS)) {
  for (const [name, widths, units, inline] of SCREENS) {
    Deno.test(`after any drawing, ${emulator} shows what the screen holds: ${name}`, async () => {
      const shows = async (operations, colorErase, cursorVisible) => {
        const capabilities = {
          colorDepth: 24,
          colorErase,
          graphemeClusters: emulator === "Ghostty",
        };
        const link = await open({
          width: 36,
          height: 8,
          widths,
          fullscreen: !inline,
          capabilities,
        });
        await replay(link, inline, operations, cursorVisible);
      };
      const property = fc.asyncProperty(operations(units), fc.boolean(), fc.boolean(), shows);
      await fc.assert(property, { seed: 6, numRuns: 150 });
    });
  }
}

Deno.test("a picture whose cells each have colours of their own is shown as it is held", async () => {
  const plainish = fc.oneof(
    { weight: 9, arbitrary: fc.record({ fg: color, bg: color }) },
    { weight: 1, arbitrary: style },
  );
  const cell = fc.tuple(fc.constantFrom(" ", " ", "a", "▀", "é", "世"), plainish);
  const frames = fc.array(fc.array(cell, { minLength: 24, maxLength: 24 }), { minLength: 3 });
  const shows = async (frames, colorErase) => {
    const capabilities = { colorDepth: 24, colorErase };
    await using link = await connect({ width: 12, height: 2, fullscreen: true, capabilities });
    const screen = new Screen(link.terminal);
    for (const cells of frames) {
      cells.forEach(([text, style], at) => screen.print(at % 12, Math.floor(at / 12), text, style));
      screen.refresh();
      assertShows(link.emulator, screen.snapshot());
    }
  };
  await fc.assert(fc.asyncProperty(frames, fc.boolean(), shows), { seed: 7, numRuns: cases(60) });
});
