// Ties a table of docs/migrating.md to its tests.

import { assertEquals } from "@std/assert";
import { Screen, Window } from "../../mod.ts";
import { connect } from "../support/emulator.ts";

const PAGE = Deno.readTextFileSync(new URL("../../docs/migrating.md", import.meta.url));

/** The first cell of each row under a heading, without its backticks. */
function rowsUnder(heading) {
  const section = PAGE.split(/^## /m).find((text) => text.startsWith(`${heading}\n`));
  const cells = [...section.matchAll(/^\| (.+?) +\|/gm)].map(([, cell]) => cell);
  return cells.slice(2).map((cell) => cell.replaceAll("`", ""));
}

/** Makes a test for each row, named by its first cell, and one that no row is left out. */
export function table(heading, rows) {
  Deno.test(`${heading}: every row has a test`, () =>
    assertEquals(Object.keys(rows), rowsUnder(heading)));
  for (const [name, test] of Object.entries(rows)) {
    Deno.test({ name: `${heading}: ${name}`, fn: test, ignore: test.ignore });
  }
}

/** Marks a row's test as one that needs a pty. */
export function onPty(test) {
  return Object.assign(test, { ignore: Deno.build.os !== "linux" });
}

/** A window with this text in it, and its cursor at the top left. */
export function windowOf(text, width = 4, height = 3) {
  const window = new Window({ width, height });
  window.write(text);
  window.moveTo(0, 0);
  return window;
}

/** A screen on an emulator. `shown()` draws a frame, and gives the emulator's rows. */
export async function screenOn(options = {}, screenOptions = {}) {
  const link = await connect({ width: 12, height: 4, ...options });
  const screen = new Screen(link.terminal, screenOptions);
  function shown() {
    screen.refresh();
    return link.emulator.rows;
  }
  return { ...link, screen, shown };
}

/** The names of the next keys. */
export async function keyNames(terminal, count) {
  const names = [];
  while (names.length < count) names.push((await terminal.readKey()).name);
  return names;
}

/** What a prompt answers to these bytes. */
export async function answerOf(prompt, bytes) {
  await using link = await connect();
  const answer = prompt({ terminal: link.terminal });
  link.type(bytes);
  return await answer;
}
