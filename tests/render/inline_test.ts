import { assert, assertEquals } from "@std/assert";
import { Screen, span, Terminal } from "../../mod.ts";
import { PLAIN } from "../../private/ansi/style.ts";
import { Row } from "../../private/grid/row.ts";
import { Display } from "../../private/render/display.ts";
import { connectionOf } from "../../private/terminal/terminal.ts";
import { connect, Emulator, until } from "../support/emulator.ts";
import { connectGhostty, GhosttyEmulator } from "../support/ghostty.ts";
import { fc } from "../support/packages.ts";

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

const row = fc.string({
  unit: fc.constantFrom("a", "bcd", "x y", "世", "0123456789"),
  maxLength: 7,
});
const line = fc.string({
  unit: fc.constantFrom("l", "log", "界", "é", "0123456789".repeat(2)),
  maxLength: 8,
});

/** Steps of a program with an inline view. `keep` leaves some of the view's last rows as they were. */
function steps(maxHeight, ...more) {
  const view = fc.record({
    rows: fc.array(row, { maxLength: maxHeight, size: "max" }),
    keep: fc.nat(maxHeight),
    caret: fc.record({ x: fc.nat(39), y: fc.nat(maxHeight) }),
    lines: fc.array(line, { maxLength: 3 }),
  });
  const log = fc.record({ lines: fc.array(line, { minLength: 1, maxLength: 4 }) });
  return fc.array(fc.oneof(view, log, ...more), { minLength: 5, maxLength: 25 });
}

/** Takes each step, then calls `check` with all lines logged and the view's rows. */
function run(link, steps, maxHeight, cursorVisible, check) {
  const screen = new Screen(link.terminal, { inline: 0 });
  screen.cursorVisible = cursorVisible;
  const logged = [];
  let rows = [];
  for (const step of steps) {
    if (step.size) link.resize(step.size.width, step.size.height);
    if (step.rows) {
      rows = [...step.rows, ...rows.slice(rows.length - step.keep)].slice(-maxHeight);
      screen.resize({ height: rows.length });
      screen.clear();
      rows.forEach((text, y) => screen.print(0, y, text));
      screen.moveTo(step.caret.x, step.caret.y);
    }
    if (step.lines?.length > 0) screen.log(step.lines.join("\n"));
    else screen.refresh();
    logged.push(...step.lines ?? []);
    check(logged, String(screen.snapshot()).split("\n"));
  }
}

for (
  const [name, open, Kind] of [["xterm.js", connect, Emulator], [
    "Ghostty",
    connectGhostty,
    GhosttyEmulator,
  ]]
) {
  Deno.test(`logged lines stand above a view of any height as if simply printed: ${name}`, async () => {
    const size = { width: 30, height: 8 };
    const holds = async (steps, cursorVisible, terminalName) => {
      await using link = await open({ ...size, capabilities: { name: terminalName } });
      run(link, steps, size.height, cursorVisible, (logged, rows) => {
        const printed = new Kind(size);
        printed.write([...logged, ...rows].join("\r\n"));
        assertEquals(link.emulator.history, printed.history);
      });
    };
    const names = fc.constantFrom("", "tmux 3.3");
    await fc.assert(fc.asyncProperty(steps(8), fc.boolean(), names, holds), {
      seed: 2,
      numRuns: 60,
    });
  });
}

// The view stays low enough that narrowing never pushes it into the scrollback.
const resize = fc.record({
  size: fc.record({
    width: fc.integer({ min: 14, max: 40 }),
    height: fc.integer({ min: 14, max: 20 }),
  }),
});
const RESIZED = [
  ["xterm.js", () => connect({ width: 40, answers: true }), false],
  ["xterm.js, unasked", () => connect({ width: 40 }), false],
  [
    "Ghostty, with a caret",
    () => connectGhostty({ width: 40, capabilities: { name: "ghostty" } }),
    true,
  ],
  ["Ghostty", () => connectGhostty({ width: 40, capabilities: { name: "ghostty" } }), false],
  ["Ghostty, unasked", () => connectGhostty({ width: 40 }), false],
];

for (const [name, open, cursorVisible] of RESIZED) {
  Deno.test(`under any resizes, each line and the view are there once: ${name}`, async () => {
    const squeeze = (lines) => lines.join("").replaceAll(" ", "");
    const holds = async (steps) => {
      await using link = await open();
      link.terminal.write("earlier\r\n");
      run(link, steps, 4, cursorVisible, (logged, rows) => {
        assertEquals(squeeze(link.emulator.history), squeeze(["earlier", ...logged, ...rows]));
      });
    };
    await fc.assert(fc.asyncProperty(steps(4, resize, resize), holds), { seed: 3, numRuns: 60 });
  });
}

Deno.test("xterm.js moves the caret down when it wraps the rows below, and one view is left", async () => {
  await using link = await connect({ width: 40, answers: true });
  link.terminal.write("earlier\r\n");
  const screen = new Screen(link.terminal, { inline: 3 });
  screen.cursorVisible = true;
  screen.view({ y: 1 }).fill("#");
  screen.write("name?");
  screen.refresh();
  link.resize(30, 24);
  assertEquals(link.emulator.history, ["earlier", "name?", "#".repeat(30), "#".repeat(30)]);
});

Deno.test("wherever the caret is, narrowing xterm.js erases nothing above the view", async () => {
  const keeps = async (rows, y, width, scrollback) => {
    await using link = await connect({ width: 40, height: 20, answers: true });
    link.emulator.xterm.options.scrollback = scrollback;
    link.terminal.write("\r\n".repeat(40) + "earlier\r\n");
    const screen = new Screen(link.terminal, { inline: rows.length });
    screen.cursorVisible = true;
    rows.forEach((length, y) => screen.print(0, y, "#".repeat(length)));
    screen.moveTo(0, y);
    screen.refresh();
    link.resize(width, 20);
    assert(link.emulator.history.includes("earlier"));
  };
  const rows = fc.array(fc.nat(40), { minLength: 1, maxLength: 5 });
  const widths = fc.integer({ min: 10, max: 39 });
  const property = fc.asyncProperty(rows, fc.nat(4), widths, fc.constantFrom(5, 1000), keeps);
  await fc.assert(property, { seed: 4, numRuns: 100 });
});

Deno.test("a terminal that gives no name is asked whether it wrapped the caret's row", async () => {
  await using link = await connectGhostty({ width: 40, answers: true });
  link.type("\x1b[?6c");
  link.terminal.write("earlier\r\n");
  const screen = new Screen(link.terminal, { inline: 1 });
  screen.cursorVisible = true;
  screen.fill("#");
  screen.moveTo(35, 0);
  screen.refresh();
  link.writes.length = 0;
  link.resize(20, 24);
  await until(() => link.writes.join("").includes("#"));
  assertEquals(link.emulator.history, ["earlier", "#".repeat(20)]);
});

Deno.test("kitty is asked where the caret went, which stays put when rows below push the text up", async () => {
  await using link = await connectGhostty({ width: 40, height: 8, answers: true });
  link.type("\x1bP>|kitty(0.26.5)\x1b\\\x1b[?62;c");
  await until(() => link.terminal.capabilities.name !== "");
  link.type("\x1b[?62;c");
  link.terminal.write("\r\n".repeat(7) + "earlier\r\n");
  const screen = new Screen(link.terminal, { inline: 3 });
  screen.cursorVisible = true;
  screen.view({ y: 1 }).fill("#");
  screen.write("name?");
  screen.refresh();
  const { y } = link.emulator.cursor;
  link.emulator.resize(30, 8);
  link.emulator.write(`\x1b[${y + 1}H`); // as kitty 0.26 leaves it
  link.writes.length = 0;
  link.terminal.resize({ width: 30, height: 8 });
  await until(() => link.writes.join("").includes("#"));
  assertEquals(link.emulator.history.slice(7), [
    "earlier",
    "name?",
    "#".repeat(30),
    "#".repeat(30),
  ]);
});

Deno.test("wide characters that wrap early are counted, so narrowing leaves one view", async () => {
  await using link = await connectGhostty({ width: 44 });
  link.terminal.write("earlier\r\n");
  const screen = new Screen(link.terminal, { inline: 2 });
  screen.print(0, 0, "世".repeat(21));
  screen.refresh();
  link.resize(21, 24);
  assertEquals(link.emulator.history, ["earlier", "世".repeat(10)]);
});

Deno.test("a frame drawn for a width that the terminal no longer has adds no row", async () => {
  await using link = await connectGhostty({ width: 40, capabilities: { name: "ghostty" } });
  link.terminal.write("earlier\r\n");
  const screen = new Screen(link.terminal, { inline: 2 });
  screen.fill("a");
  screen.refresh();
  link.emulator.resize(30, 24);
  screen.fill("b");
  screen.refresh();
  link.terminal.resize({ width: 30, height: 24 });
  assertEquals(link.emulator.history, ["earlier", "b".repeat(30), "b".repeat(30)]);
});

Deno.test("a line whose height terminals dispute does not overwrite the view", async () => {
  for (const text of ["❤\ufe0f".repeat(15), "👨‍👩‍👧".repeat(6), "a\t".repeat(3) + "b".repeat(9)]) {
    for (const widths of ["6", "11", "clusters"]) {
      await using link = await connect({ width: 20, widths });
      const screen = new Screen(link.terminal, { inline: 2 });
      screen.fill("#");
      screen.refresh();
      screen.log(text);
      const printed = new Emulator({ width: 20, widths });
      printed.write([text, screen].join("\n").replaceAll("\n", "\r\n"));
      assertEquals(link.emulator.history, printed.history);
    }
  }
});

Deno.test("a view's background does not spill into the rows that it adds", async () => {
  await using link = await connect({ width: 10, height: 4 });
  link.terminal.write("\r\n".repeat(4));
  const screen = new Screen(link.terminal, { inline: 2 });
  screen.print(0, 0, "red", { bg: "red" });
  screen.print(0, 1, "plain");
  screen.refresh();
  assertEquals(link.emulator.cell(8, 3).getBgColor(), -1);
});

for (const liveRows of [0, 1, 10, 37]) {
  Deno.test(`logging above ${liveRows} live rows and a box sends little more than the new line`, async () => {
    await using link = await connect({ width: 120, height: 40 });
    const screen = new Screen(link.terminal, { inline: liveRows + 3 });
    screen.cursorVisible = true;
    const text = (number) => `line ${number} ${String(number * 7919).repeat(20)}`.slice(0, 100);
    const frames = 50;
    for (let frame = 0; frame <= frames; frame++) {
      if (frame === 1) link.writes.length = 0;
      screen.clear();
      for (let y = 0; y < liveRows; y++) screen.print(0, y, text(frame + 1 + y));
      screen.view({ y: liveRows }).border();
      screen.moveTo(1, liveRows + 1);
      screen.log(text(frame));
    }
    const sent = link.writes.join("");
    assertEquals(link.writes.length, frames);
    assert(!/─|\x1b\[\d?J/.test(sent), "the box was erased or sent again");
    assert(sent.length / frames <= 300, `${sent.length / frames} bytes a frame`);
    const all = Array.from({ length: frames + 1 + liveRows }, (_, number) => text(number));
    assertEquals(link.emulator.history.slice(0, -3), all);
  });
}

/** An inline screen that shows "view", on a web stream that keeps what it is sent. */
async function onWebStream() {
  const chunks = [];
  const write = (bytes) => {
    chunks.push(new TextDecoder().decode(bytes));
  };
  const streams = { input: new ReadableStream(), output: new WritableStream({ write }) };
  const terminal = await Terminal.open({ ...streams, probe: false });
  const screen = new Screen(terminal, { inline: 1 });
  screen.print(0, 0, "view");
  return { terminal, screen, chunks };
}

Deno.test("20,000 lines logged at once on a web stream all arrive, under one repaint", async () => {
  const { terminal, screen, chunks } = await onWebStream();
  let frames = 0;
  screen.layout = () => frames++;
  const lines = Array.from({ length: 20_000 }, (_, index) => `line ${index}`);
  for (const line of lines) screen.log(line);
  await terminal.flush();
  assertEquals(chunks.join("").match(/line \d+|view/g), [...lines, "view"]);
  assertEquals(frames, 1);
  await terminal.close();
});

Deno.test("closing sends the lines that wait for a busy output", async () => {
  const { terminal, screen, chunks } = await onWebStream();
  screen.log("one");
  screen.log("two");
  await terminal.close();
  assertEquals(chunks.join("").match(/one|two|view/g), ["one", "two", "view"]);
});

/** A display that has shown two rows of "#" under a line. */
function shownDisplay(link) {
  const rows = [new Row(80), new Row(80)];
  for (const row of rows) row.print(0, "#", PLAIN, 0, 80, 0);
  link.terminal.write("earlier\r\n");
  const display = new Display(connectionOf(link.terminal), true, () => display.show(rows));
  display.repaint();
  return display;
}

Deno.test("a transient view is erased on closing, and the cursor is where it began", async () => {
  const link = await connect();
  shownDisplay(link).transient = true;
  await link.terminal.close();
  link.emulator.write("$");
  assertEquals(link.emulator.history, ["earlier", "$"]);
});

Deno.test("erasing a view prints the lines that were queued, and a new frame brings it back", async () => {
  await using link = await connect();
  const display = shownDisplay(link);
  display.queueLog("queued\r\n");
  display.erase();
  assertEquals(link.emulator.history, ["earlier", "queued"]);
  display.repaint();
  assertEquals(link.emulator.history, ["earlier", "queued", "#", "#"]);
});

Deno.test("no line is deleted on a row that may be the terminal's first, where xterm would keep it", async () => {
  await using link = await connect({ height: 6 });
  const deletedOn = [];
  link.emulator.xterm.parser.registerCsiHandler({ final: "M" }, () => {
    deletedOn.push(link.emulator.cursor.y);
    return false;
  });
  const screen = new Screen(link.terminal, { inline: 6 });
  for (const first of [0, 1]) {
    for (let y = 0; y < 6; y++) screen.print(0, y, `${first + y}`.repeat(70));
    screen.refresh();
  }
  assertEquals(deletedOn, [1]);
});
