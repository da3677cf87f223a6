import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { Screen, Terminal } from "../../mod.ts";
import { connect, until } from "../support/emulator.ts";
import { program, Pty, ptyTest } from "../support/pty.ts";
import { impersonate, TERMINALS } from "./terminals.ts";

/** The capabilities that are found, once every question has been answered. */
async function found(replies) {
  const { terminal, sent } = await impersonate(replies);
  await terminal.close();
  return { ...terminal.capabilities, sent: sent.join("") };
}

for (const name of ["GNU screen", "PuTTY", "JetBrains", "older JetBrains", "Apple", "Linux"]) {
  Deno.test(`${name} is sent no control string but the background's, no colon and no XTVERSION`, async () => {
    const { sent } = await found(TERMINALS[name]);
    assertEquals(sent.match(/\x1b[P_]|:|\x1b\[>0?q|\x1b\](?!11;)/g), null);
  });
}

Deno.test("tmux is not sent the question about images, which it takes for a title", async () => {
  const { sent, name } = await found(TERMINALS.tmux);
  assertEquals(name, "tmux 3.3a");
  assert(!sent.includes("\x1b_"));
});

Deno.test("kitty's graphics and cell size are found", async () => {
  const { kittyGraphics, cellSize } = await found(TERMINALS.kitty);
  assert(kittyGraphics);
  assertEquals(cellSize, { width: 9, height: 20 });
});

Deno.test("the cell size is worked out where only the text area is told", async () => {
  assertEquals((await found(TERMINALS.VTE)).cellSize, { width: 10, height: 23 });
});

Deno.test("a cell size of nothing, or an absurd one, is not believed", async () => {
  for (const size of ["0;0", "20;99999"]) {
    const { cellSize } = await found({ "\x1b[16t": `\x1b[6;${size}t`, "\x1b[c": "\x1b[?62c" });
    assertEquals(cellSize, undefined);
  }
});

Deno.test("a cell size that is given is checked", async () => {
  const streams = { input: new ReadableStream(), output: new WritableStream() };
  const capabilities = { cellSize: { width: 0, height: 9 } };
  await assertRejects(() => Terminal.open({ ...streams, capabilities }), RangeError, "cellSize 0");
});

Deno.test("sixel is found among the primary attributes, and then its colours are asked for", async () => {
  const registers = { "\x1b[?1;1;0S": "\x1b[?1;0;16S" };
  assertEquals((await found({ ...registers, "\x1b[c": "\x1b[?63;1;4;6c" })).sixelColors, 16);
  const without = await found({ ...registers, "\x1b[c": "\x1b[?4;6c" });
  assertEquals(without.sixel ?? without.sixelColors, undefined);
});

Deno.test("dark and light reports are found by their mode", async () => {
  for (const [state, expected] of [[2, true], [0, undefined], [4, undefined]]) {
    const replies = { "\x1b[?2031$p": `\x1b[?2031;${state}$y`, "\x1b[c": "\x1b[?62c" };
    assertEquals((await found(replies)).colorSchemeReports, expected);
  }
});

Deno.test("underlines are styled on the terminals that have that", async () => {
  const styled = [];
  for (const [name, replies] of Object.entries(TERMINALS)) {
    if ((await found(replies)).styledUnderlines) styled.push(name);
  }
  assertEquals(styled, ["Alacritty", "kitty", "tmux", "VTE"]);
});

Deno.test("a terminal of no known kind that keeps a curly underline has styled ones", async () => {
  const replies = { "\x1bP$qm": "\x1bP1$r0;4:3m\x1b\\", "\x1b[c": "\x1b[?62c" };
  assert((await found(replies)).styledUnderlines);
});

Deno.test("progress in the tab goes by the terminal's version", async () => {
  const named = (name) => found({ "\x1b[>0q": `\x1bP>|${name}\x1b\\`, "\x1b[c": "\x1b[?62c" });
  assert((await named("iTerm2 3.6.10")).tabProgress);
  assert(!(await named("iTerm2 3.5.14")).tabProgress);
});

Deno.test("questions that follow the first frame leave it, the cursor and the style alone", async () => {
  await using link = await connect({ probe: true });
  link.terminal.write("abc\r\x1b[31m");
  link.type("\x1b[?62c");
  await until(() => link.emulator.output.includes("\x1b[>0q"));
  link.type("\x1b[?62c");
  link.terminal.write("x");
  assertEquals(link.emulator.rows, ["xbc"]);
  assertEquals(link.emulator.cell(0, 0).getFgColor(), 1);
});

Deno.test("cells that were drawn before RGB was known of are drawn again in it", async () => {
  await using link = await connect({ probe: true, fullscreen: true });
  const screen = new Screen(link.terminal);
  screen.print(0, 0, "x", { fg: "#123456" });
  screen.refresh();
  link.type("\x1b[>84;0;0c\x1b[?1;2c");
  await until(() => link.emulator.output.includes("\x1b[>0q"));
  link.type("\x1b[?1;2c");
  screen.refresh();
  assertEquals(link.emulator.cell(0, 0).getFgColor(), 0x123456);
});

const LOCALES = {
  "en_IN": true,
  "sr_RS@latin": true,
  "de_DE.utf8": true,
  "en_US": false,
  "de_DE@euro": false,
  "hy_AM.ARMSCII-8": false,
  "POSIX": false,
};

ptyTest("a locale means UTF-8 unless it stands for an older character set", async () => {
  const source = `for (const name of ${JSON.stringify(Object.keys(LOCALES))}) {
    Deno.env.set("LANG", name);
    const terminal = await Terminal.open({ probe: false });
    await terminal.close();
    console.log(name, String(terminal.capabilities.unicode));
  }`;
  await using pty = new Pty(program(source, "--allow-env"));
  await pty.exit();
  assertEquals(pty.rows, Object.entries(LOCALES).map((entry) => entry.join(" ")));
});

Deno.test("GNU screen is sent no link, since it prints the end of a long one", async () => {
  const { terminal, sent } = await impersonate(TERMINALS["GNU screen"]);
  const screen = new Screen(terminal, { inline: 1 });
  const link = { text: "here", style: { link: "https://example.com/" } };
  screen.print(0, 0, link);
  screen.log(link);
  await terminal.close();
  assertMatch(sent.join(""), /here.*here/s);
  assert(!sent.join("").includes("example"));
});
