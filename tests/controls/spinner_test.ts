import { assertEquals, assertThrows } from "@std/assert";
import { LIVE, Panel, rows, Screen, ScrollView, Spinner, Tabs, Transcript } from "../../mod.ts";
import { connect, until } from "../support/emulator.ts";
import { watchTimers } from "../support/timers.ts";

/** Those to stop when a test ends, since their last timer would otherwise lapse in the next. */
const spinners = [];

function spinning(options) {
  spinners.push(new Spinner(options));
  return spinners.at(-1);
}

async function shown(widget, options) {
  const connection = await connect({ width: 20, height: 4, fullscreen: true });
  const screen = new Screen(connection.terminal, options);
  screen.add(widget);
  const looping = screen.loop();
  await screen.idle();
  return {
    screen,
    emulator: connection.emulator,
    async turns() {
      const first = connection.emulator.text;
      await until(() => connection.emulator.text !== first);
    },
    async [Symbol.asyncDispose]() {
      for (const spinner of spinners.splice(0)) spinner.set({ state: "stopped" });
      screen.quit();
      await looping;
      connection.terminal.close();
    },
  };
}

const NESTS = {
  "hidden": (spinner) => [spinner, (hidden) => spinner.set({ hidden })],
  "in a hidden box": (spinner) => {
    const box = rows([spinner]);
    return [box, (hidden) => box.set({ hidden })];
  },
  "on another page": (spinner) => {
    const pages = [{ label: "a", content: spinner }, { label: "b", content: new Panel() }];
    const tabs = new Tabs({ pages });
    return [tabs, (hidden) => tabs.current = Number(hidden)];
  },
  "scrolled away": (spinner) => {
    const view = new ScrollView({ content: rows([spinner, new Panel({ text: "\n".repeat(20) })]) });
    return [view, (hidden) => view.handle(hidden ? "end" : "home")];
  },
  "off the screen": (spinner) => [spinner, (hidden) => spinner.set({ y: hidden ? 99 : 0 })],
  "finished": (spinner) => [spinner, (done) => spinner.set({ state: done ? "done" : "running" })],
  "scrolled out of a transcript": (spinner) => {
    const transcript = new Transcript();
    transcript.append(spinner);
    return [
      transcript,
      (hidden) => hidden ? transcript.append("\n".repeat(20)) : transcript.handle("home"),
    ];
  },
};

for (const [name, nest] of Object.entries(NESTS)) {
  Deno.test(`a spinner has no timer while it is ${name}, and then turns again`, async () => {
    using timers = watchTimers();
    const [widget, hide] = nest(spinning({ label: "Work" }));
    await using app = await shown(widget);
    await app.turns();
    hide(true);
    app.screen.refresh();
    await until(() => timers.pending().length === 0, () => `${timers.pending()}`);
    hide(false);
    await app.emulator.see(/[⠀-⣿] Work/);
    await app.turns();
  });
}

Deno.test("a spinner sets no timer on a screen that is not running", async () => {
  const { terminal } = await connect();
  using timers = watchTimers();
  const screen = new Screen(terminal);
  screen.add(new Spinner());
  screen.refresh();
  assertEquals(timers.pending(), []);
  terminal.close();
});

Deno.test("in accessible mode a spinner stands still", async () => {
  using timers = watchTimers();
  await using app = await shown(new Spinner({ label: "Work", x: 0, y: 0 }), { accessible: true });
  await until(() => timers.pending().length === 0);
  assertEquals(app.emulator.rows[0], "⠋ Work");
});

Deno.test("a spinner is live until it has finished, and then shows how", async () => {
  const spinner = new Spinner({ label: "Work", x: 0, y: 0 });
  await using app = await shown(spinner);
  assertEquals(spinner[LIVE], true);
  spinner.set({ state: "failed" });
  assertEquals(spinner[LIVE], false);
  await app.emulator.see("✗ Work");
});

Deno.test("an unknown state is refused", () => {
  assertThrows(() => new Spinner({ state: "busy" }), RangeError, '"busy"');
});
