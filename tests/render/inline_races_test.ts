// A terminal takes on a new size first and tells of it later, so it reads frames made for the old one.

import { assertEquals } from "@std/assert";
import { Screen } from "../../mod.ts";
import { seeded } from "../markdown/support.ts";
import { connect, until } from "../support/emulator.ts";
import { connectGhostty } from "../support/ghostty.ts";
import { tmuxTest } from "../support/tmux.ts";
import { connectionOf } from "../../private/terminal/terminal.ts";
import { connectTmux } from "./tmux_emulator.ts";

const SIZE = { width: 40, height: 16 };
/** A longer search is had by multiplying the seeds: `SEEDS=100`. */
const SEEDS = Number(Deno.env.get("SEEDS") ?? 1);

/** Opens a terminal, and waits until it is known which it is. */
async function identified(open) {
  const link = await open({ ...SIZE, answers: true });
  await until(() => connectionOf(link.terminal).identity);
  return link;
}

const TERMINALS = [
  { name: "xterm.js", test: Deno.test, seeds: 60, open: () => identified(connect) },
  {
    name: "Ghostty",
    test: Deno.test,
    seeds: 30,
    open: () => connectGhostty({ ...SIZE, capabilities: { name: "ghostty" } }),
  },
  { name: "tmux", test: tmuxTest, seeds: 3, open: () => identified(connectTmux) },
];

/** A view that changes at random, as under streaming and typing, and logs numbered lines. */
class Program {
  logged = [];
  #rows = [];
  #screen;
  #random;

  constructor(terminal, random, cursorVisible) {
    this.#random = random;
    this.#screen = new Screen(terminal, { inline: 0 });
    this.#screen.cursorVisible = cursorVisible;
    this.#draw(Array.from({ length: 20 }, () => this.#newLine()));
  }

  #newLine() {
    this.logged.push(`<${this.logged.length}${"=".repeat(this.#random(70))}>`);
    return this.logged.at(-1);
  }

  #newRow() {
    const random = this.#random;
    const length = [0, random(60), 60][random(3)];
    return Array.from({ length }, () => "abcdefgh"[random(8)]).join("");
  }

  frame() {
    const random = this.#random;
    const rows = this.#rows;
    rows.splice(0, random(3) === 0 ? random(3) : 0);
    const added = Array.from({ length: random(3) }, () => this.#newRow());
    rows.splice(random(rows.length + 1), random(2), ...added);
    rows.splice(0, rows.length - 8);
    const count = random(2) === 0 ? 0 : 1 + random(2);
    this.#draw(Array.from({ length: count }, () => this.#newLine()));
  }

  #draw(lines) {
    const screen = this.#screen;
    screen.resize({ height: this.#rows.length });
    screen.clear();
    this.#rows.forEach((text, y) => screen.print(0, y, text));
    if (this.#random(2) === 0) screen.moveTo(this.#random(60), this.#random(8));
    if (lines.length > 0) screen.log(lines.join("\n"));
    else screen.refresh();
  }
}

/** The whole logged lines among a terminal's rows, which may have been wrapped anywhere. */
function loggedIn(rows) {
  return rows.join("").match(/<\d+=*>/g);
}

for (const { name, test, seeds, open } of TERMINALS) {
  for (const caret of [true, false]) {
    test(`no order of frames, resizes and notices loses a line: ${name}, caret ${caret}`, async () => {
      for (let seed = 1; seed <= seeds * SEEDS; seed++) {
        const random = seeded(seed);
        await using link = await open();
        const program = new Program(link.terminal, random, caret);
        let size = SIZE;
        for (let step = 0; step < 60; step++) {
          const action = random(6);
          if (action === 0) {
            size = { width: 12 + random(49), height: 4 + random(20) };
            link.emulator.resize(size.width, size.height);
          } else if (action === 1) link.terminal.resize(size);
          else program.frame();
        }
        link.terminal.resize(size);
        assertEquals(loggedIn(link.emulator.history), program.logged, `seed ${seed}`);
      }
    });
  }
}
