// The demo as a function of a terminal.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { tour } from "../../examples/demo/tour.ts";
import { connect, until } from "../support/emulator.ts";
import { isQuick, slowTest } from "../support/quick.ts";
import { watchTimers } from "../support/timers.ts";

const ESCAPE = "\x1b[27u";
const RIGHT = "\x1b[C";
const DOWN = "\x1b[B";
/** The Markdown page takes three seconds to reach its last line. */
const MARKDOWN = isQuick() ? "Markdown, as" : "drag to select";
/** What each page shows once it has settled, at any size. */
const PAGES = ["Espresso", "drinks.ts", MARKDOWN, "Requests", "Painted"];

async function start(options) {
  const link = await connect({ fullscreen: true, mouse: true, ...options });
  const running = tour(link.terminal);
  await link.emulator.see("ts-terminal");
  return {
    ...link,
    running,
    see: (wanted) => link.emulator.see(wanted),
    async [Symbol.asyncDispose]() {
      await link.terminal.close();
      await running;
    },
  };
}

for (const [width, height] of [[80, 24], [40, 12], [160, 50]]) {
  Deno.test(`Right goes through every page at ${width}x${height}, and q quits`, async () => {
    await using demo = await start({ width, height });
    for (const text of PAGES) {
      await demo.see(text);
      assertMatch(demo.emulator.rows.at(-1), /q quit/);
      demo.type(RIGHT);
    }
    demo.type("q");
    await demo.running;
  });
}

Deno.test("with no Unicode, every page is ASCII", async () => {
  await using demo = await start({ capabilities: { unicode: false, colorDepth: 1 } });
  for (const text of PAGES) {
    await demo.see(text);
    demo.type(RIGHT);
  }
  assertEquals(demo.emulator.output.match(/[^\0-\x7f]/g), null);
});

Deno.test("every page outlives a terminal of one cell", async () => {
  await using demo = await start();
  for (const [index, text] of PAGES.entries()) {
    demo.resize(1, 1);
    demo.type(`${index + 1}`);
    await until(() => demo.emulator.text.length <= 1);
    demo.resize(80, 24);
    await demo.see(text);
  }
});

Deno.test("the tree narrows the table, and the form orders its current drink", async () => {
  await using demo = await start();
  demo.type(`\t${DOWN}${DOWN}${DOWN}\r${DOWN}\rAda\r`);
  await demo.see("Order 1 small Oolong for Ada?");
  demo.type("y");
  await demo.see("Ordered 1 small Oolong for Ada");
  await demo.see(/Beans.* 70%/);
});

Deno.test("in the editor q is a letter, and the help offers Ctrl+C, which quits", async () => {
  await using demo = await start();
  demo.type("2\rqq");
  await demo.see(/17 qq[^]*line 17, column 3\n.*ctrl\+c quit/);
  demo.type("\x03");
  await demo.running;
});

Deno.test("on the Markdown page, / searches", async () => {
  await using demo = await start();
  demo.type("3/quotes");
  await demo.see("/quotes");
});

Deno.test("the editor completes a name", async () => {
  await using demo = await start();
  demo.type("2\rnew Tra\t");
  await demo.see("new Transcript");
});

for (const [place, keys] of [["editor", "2\r"], ["form", "\t\t\t"], ["table", "\t\t"]]) {
  Deno.test(`Escape leads from the ${place} back to the tabs`, async () => {
    await using demo = await start();
    demo.type(keys);
    await demo.see("escape pages");
    demo.type(ESCAPE);
    await demo.see("left/right page");
  });

  Deno.test(`the palette opens from the ${place}, and turns to a page`, async () => {
    await using demo = await start();
    demo.type(`${keys}\x10`);
    await demo.see("Commands");
    demo.type("chart\r");
    await demo.see("Requests");
  });
}

Deno.test("an order's notice leaves no timer when the terminal closes", async () => {
  using timers = watchTimers();
  await using demo = await start();
  demo.type("\t\t\tAda\ry");
  await demo.see("Ordered");
  await demo.terminal.close();
  await demo.running;
  assertEquals(timers.pending(), []);
});

slowTest("only the page that shows has a timer, and none outlives the terminal", async () => {
  using timers = watchTimers();
  // What is left when the short ones, for frames and for these tests' waits, are passed over.
  const lasting = () => timers.pending().filter((delay) => delay > 16);
  await using demo = await start();
  assertEquals(lasting(), []);
  demo.type("34");
  await demo.see("Requests");
  assertEquals(lasting().length, 1);
  demo.type("3");
  await demo.see("search with");
  await until(() => lasting().length === 0);
  demo.type("r4");
  await demo.see("Requests");
  assert(lasting().length === 1);
  await demo.terminal.close();
  await demo.running;
  assertEquals(timers.pending(), []);
});
