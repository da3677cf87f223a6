// What the library sends of its own accord, against a list of what may be sent to any terminal.

import { assertEquals } from "@std/assert";
import { Progress, readLine, Screen, select, span } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { denoRun, Pty, ptyTest } from "../support/pty.ts";
import { impersonate, TERMINALS } from "./terminals.ts";

const ATTRIBUTE = "[0-9]|2[2-57-9]|[34][0-79]|[34]8;5;\\d+|5[35]|(9|10)[0-7]";

/**
 * Each sequence, less its ESC, and where it is defined. mosh's terminalfunctions.cc and JetBrains'
 * JediEmulator.java, the smallest emulators in wide use, have or skip every one.
 */
const UNIVERSAL = [
  [/^[\b\r\n\v]$/, "BS, CR, LF, VT: VT100"],
  [/^[78]$/, "DECSC, DECRC: VT100"],
  [/^\[\d*[ABCD]$/, "CUU, CUD, CUF, CUB: VT100"],
  [/^\[(\d+(;\d+)?)?[Hr]$/, "CUP, DECSTBM: VT100"],
  [/^\[(2?J|K)$/, "ED, EL: VT100"],
  [/^\[\d*[LM]$/, "IL, DL: VT102"],
  [/^\[\d*X$/, "ECH: VT220"],
  [/^\[\d*G$/, "CHA: ECMA-48, and hpa in the terminfo of xterm, screen and linux"],
  [new RegExp(`^\\[((${ATTRIBUTE})(;(${ATTRIBUTE}))*)?m$`), "SGR: ECMA-48, and xterm's colours"],
  [/^\[\?(7|25)[hl]$/, "DECAWM: VT100; DECTCEM: VT220"],
  [/^\[\?(1002|1003|1004|1006|1049|2004)[hl]$/, "xterm's modes, skipped where unknown"],
  [/^\[>4(;2)?m$/, "xterm's modifyOtherKeys, only if an enhanced keyboard is asked for"],
  [/^\]8;;[!-~]*$/, "Hyperlinks in terminal emulators: an OSC, skipped where unknown"],
];

/** The first round of the probe. What any terminal prints of it is erased in the same write. */
const QUESTIONS = [
  [/^\[>?c$/, "DA1: VT100; DA2: VT220"],
  [/^\[6n$/, "DSR: VT100"],
  [/^\[\?\d+\$p$/, "DECRQM: VT320"],
  [/^\[\?u$/, "kitty's keyboard protocol"],
  [/^\]11;\?$/, "xterm's dynamic colours"],
];

const SEQUENCE =
  /\x1b([\]P_^X][^\x07\x1b]*)(?:\x07|\x1b\\)|\x1b(\[[0-?]*[ -/]*[@-~]|[^])|([\x00-\x1f\x7f-\x9f])/g;

function unlisted(output) {
  const sent = Array.from(output.matchAll(SEQUENCE), (match) => match[1] ?? match[2] ?? match[3]);
  const isListed = (body) => [...UNIVERSAL, ...QUESTIONS].some(([pattern]) => pattern.test(body));
  return [...new Set(sent)].filter((body) => !isListed(body));
}

const EVERY_STYLE = {
  fg: "#123456",
  bg: "brightBlue",
  bold: true,
  dim: true,
  italic: true,
  blink: true,
  reverse: true,
  conceal: true,
  strike: true,
  overline: true,
  underline: "curly",
  underlineColor: "#ff0000",
  link: "https://example.com/",
};

function drawEverything(terminal, inline) {
  const screen = new Screen(terminal, { inline });
  for (const first of [0, 1, 3, 2]) {
    screen.clear();
    for (let y = 1; y < screen.height - 1; y++) screen.print(0, y, `${first + y} `.repeat(20));
    screen.print(first, 0, ["a", span("b👍🏽", EVERY_STYLE), " ".repeat(first * 9), "c"]);
    screen.cursorVisible = first > 1;
    if (inline) screen.log(span("logged", EVERY_STYLE));
    screen.refresh();
  }
}

const MODES = { fullscreen: true, mouse: "motion", focus: true, keyboard: "enhanced" };

Deno.test("the list refuses what some terminals lack or misread", () => {
  const bodies = ["[E", "[2F", "[4:3m", "[58;5;1m", "[38;2;1;2;3m", "[>0q", "[3S", "[2b", "[5d"];
  const output = bodies.map((body) => `\x1b${body}`).join("") + "\x1bP$qm\x1b\\";
  assertEquals(unlisted(output), [...bodies, "P$qm"]);
});

for (const name of ["none", "GNU screen", "PuTTY", "JetBrains", "Apple", "Linux"]) {
  Deno.test(`screens send only what is on the list, to a terminal that replies as: ${name}`, async () => {
    const { terminal, sent } = await impersonate(TERMINALS[name] ?? {}, MODES);
    drawEverything(terminal, undefined);
    drawEverything(terminal, 8);
    await terminal.close();
    assertEquals(unlisted(sent.join("")), []);
  });
}

Deno.test("prompts and progress send only what is on the list", async () => {
  await using link = await connect({ width: 20 });
  const { terminal } = link;
  const line = readLine("name? ", { terminal });
  await link.emulator.see("name?");
  link.type("a line that is longer than a row\x01x");
  await link.emulator.see("xa line");
  link.type("\r");
  await line;
  const choice = select("pick", ["one", "two", "three"], { terminal });
  await link.emulator.see("three");
  link.type("\x1b[B\r");
  await choice;
  new Progress("working", { terminal }).done();
  await terminal.close();
  assertEquals(unlisted(link.emulator.output), []);
});

for (const [example, ready, keys] of [["demo", "ts-terminal", "q"], ["kilo", "~", "\x11"]]) {
  ptyTest(`${example} sends only what is on the list`, async () => {
    await using pty = new Pty(denoRun(`examples/${example}.ts`), { answers: false });
    await pty.see(ready);
    pty.type(keys);
    await pty.exit();
    assertEquals(unlisted(pty.output), []);
  });
}
