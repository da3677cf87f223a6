// The controls and the text view are drawn only when they change. No change may be missed.

import { assertEquals } from "@std/assert";
import { Button, columns, KeyHelp, rows, Screen, showMenu, showNotice } from "../../mod.ts";
import { showPalette, span, Spinner, Tabs, TextView } from "../../mod.ts";
import { keyEvent } from "../../mod.ts";
import { keys, mouse, numbered } from "../support/app.ts";
import { connect } from "../support/emulator.ts";
import { fc } from "../support/packages.ts";

const KEYS = keys(
  "tab shift+tab up down left right pagedown G g / n N w 1 enter escape alt+1 alt+2 f1 f2 f3 ctrl+p",
);

function application(screen) {
  const state = { isOn: true };
  const label = ["Two"];
  const lines = numbered(30, "a 世界\tlong line ");
  const log = new TextView({ lines, files: false, maxLines: 35, border: false });
  const side = new TextView({ lines: [span("x y z ".repeat(9), { bold: true })], files: false });
  const second = rows([[new Button({ label }), 1], new Spinner({ label, state: "done" })]);
  const tabs = new Tabs({
    pages: [{ label: "One", content: columns([log, side]) }, { label, content: second }],
  });
  screen.add(rows([tabs, [new KeyHelp(), 1]]));
  const bindings = {
    f1: { run: () => showNotice(screen, "Hi", { duration: Infinity }), help: "notice" },
    f2: { run: () => showMenu(screen, ["a", "b"]), help: "menu", when: () => state.isOn },
    "ctrl+p": () => showPalette(screen),
  };
  const changes = [
    () => log.append("more 1\nand more"),
    () => log.splice(0, 0, "top"),
    () => log.splice(2, 20),
    () => side.set({ lines: [] }),
    () => state.isOn = !state.isOn,
    () => label.push("!"),
    () => screen.focus = side,
  ];
  return { bindings, changes };
}

Deno.test("after any events and changes, the terminal shows what a full drawing does", async () => {
  const action = fc.constantFrom("press", "drag", "release", "move");
  const step = fc.oneof(
    fc.constantFrom(...KEYS).map(keyEvent),
    fc.tuple(fc.nat(30), fc.nat(10), action).map((parts) => mouse(...parts)),
    fc.nat(6),
  );
  const size = fc.record({
    width: fc.integer({ min: 2, max: 30 }),
    height: fc.integer({ min: 1, max: 10 }),
  });
  const property = fc.asyncProperty(
    size,
    fc.array(step, { maxLength: 25 }),
    async (size, steps) => {
      const { terminal, emulator } = await connect({ ...size, fullscreen: true });
      const screen = new Screen(terminal);
      const { bindings, changes } = application(screen);
      const looping = screen.loop({ keys: bindings });
      for (const step of steps) {
        if (typeof step === "number") changes[step]();
        else terminal.post(step);
        await screen.idle();
        screen.refresh();
      }
      screen.refresh();
      assertEquals(emulator.text.trimEnd(), screen.snapshot().toString().trimEnd());
      screen.quit();
      await looping;
      terminal.close();
    },
  );
  await fc.assert(property, { seed: 3, numRuns: 30 });
});
