// A program that waits for input has no timer set. A poll always has one, however slow it is.

import { assertEquals } from "@std/assert";
import { Form, List, Progress, readLine, Screen, select, StatusLine, TextView } from "../mod.ts";
import { connect, until } from "./support/emulator.ts";
import { watchTimers } from "./support/timers.ts";

const readAll = (terminal) => Array.fromAsync(terminal.events());

const WAITS = {
  "a read": readAll,
  "an application": (terminal) => {
    const screen = new Screen(terminal);
    screen.add(new List({ items: ["a", "b"] }));
    screen.add(new TextView()).append("line");
    const status = screen.add(new StatusLine());
    screen.layout = ({ width }) => status.set({ text: `${width} columns` });
    return screen.loop();
  },
  "a form": (terminal) =>
    new Screen(terminal).run(new Form({ fields: [{ name: "a", label: "A" }] })),
  "a line prompt": (terminal) => readLine("> ", { terminal }),
  "a selection": (terminal) => select("?", ["a", "b"], { terminal }),
  "a read after a spinner": (terminal) => {
    new Progress("work", { terminal }).done();
    return readAll(terminal);
  },
};

/** Waits until no timer is set at several turns of the event loop in a row. */
function noTimers(timers) {
  let quietTurns = 0;
  return until(() => {
    quietTurns = timers.pending().length === 0 ? quietTurns + 1 : 0;
    return quietTurns === 5;
  }, () => `Timers are set for ${timers.pending()} ms`);
}

for (const [name, wait] of Object.entries(WAITS)) {
  Deno.test(`${name} sets no timer while it waits`, async () => {
    using timers = watchTimers();
    const link = await connect({ answers: true });
    const ended = wait(link.terminal);
    try {
      await noTimers(timers);
      link.type("a");
      await noTimers(timers);
    } finally {
      await link.terminal.close();
      await ended;
    }
  });
}

Deno.test("the timer of a wait with a timeout is seen", async () => {
  using timers = watchTimers();
  await using link = await connect();
  await noTimers(timers);
  link.terminal.readKey({ timeout: 60_000 }).catch(() => {}); // closing ends it
  await until(() => timers.pending().length > 0);
  assertEquals(timers.pending().map((delay) => delay > 30_000), [true]);
});

Deno.test("with no loop running, a change sets no timer", async () => {
  await using link = await connect();
  using timers = watchTimers();
  const status = new Screen(link.terminal).add(new StatusLine());
  status.set({ text: "changed" });
  assertEquals(timers.pending(), []);
});
