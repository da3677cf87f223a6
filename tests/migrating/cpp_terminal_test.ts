import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import * as lib from "../../mod.ts";
import { connect, Emulator } from "../support/emulator.ts";
import { piped, program, Pty } from "../support/pty.ts";
import { answerOf, keyNames, onPty, table, windowOf } from "./table.ts";

function after(...texts) {
  const emulator = new Emulator({ width: 8, height: 3 });
  emulator.write(texts.join(""));
  return emulator;
}

table("cpp-terminal", {
  "Foreground, background and style codes"() {
    const codes = [lib.fg("red"), lib.bg(lib.palette(208)), lib.setStyle({ bold: true })];
    const screen = after(...codes, "a", lib.resetStyle());
    const cell = screen.cell(0, 0);
    assertEquals([cell.getFgColor(), cell.getBgColor(), !!cell.isBold()], [1, 208, true]);
    assertEquals(screen.modes, []);
    const downgraded = after(lib.toAnsi("a", { fg: "#ff0000" }, { colorDepth: 8 }));
    assertEquals(downgraded.cell(0, 0).getFgColor(), 196);
  },
  "Reset one attribute or colour"() {
    const on = lib.setStyle({ bold: true, italic: true, fg: "red" });
    const cell = after(on, lib.setStyle({ bold: false }), lib.fg("default"), "a").cell(0, 0);
    assertEquals([!!cell.isBold(), !!cell.isItalic(), cell.isFgDefault()], [false, true, true]);
  },
  async "Cursor on, off, move, position report"() {
    assertEquals(after(lib.cursorOff()).modes, ["hidden"]);
    assertEquals(after(lib.cursorOff(), lib.cursorOn()).modes, []);
    await using link = await connect({ answers: true });
    link.terminal.write(lib.moveCursor(5, 2) + lib.moveCursorBy(-1, 3));
    assertEquals(await link.terminal.cursorPosition(), { x: 4, y: 5 });
  },
  "Clear the screen, the buffer, to the line's end"() {
    const lines = "a\r\nb\r\nc\r\ndef";
    assertEquals(after(lines, lib.clearScreen()).rows, []);
    assertEquals(after(lines, lib.clearScrollback()).history, ["b", "c", "def"]);
    assertEquals(after("abc", lib.moveCursor(1, 0), lib.eraseToEol()).rows, ["a"]);
  },
  "Save and load the screen; title"() {
    const screen = after("old", lib.saveScreen(), "new", lib.restoreScreen());
    assertEquals(screen.rows, ["old"]);
    const titles = [];
    screen.xterm.onTitleChange((title) => titles.push(title));
    screen.write(lib.setTitle("Tea"));
    assertEquals(titles, ["Tea"]);
  },
  "Is a stream a tty; screen size": onPty(async () => {
    const command = program(
      `console.log([lib.isTerminal("stdin"), lib.terminalSize().width] + "")`,
    );
    await using pty = new Pty(command, { width: 33 });
    await pty.see("true,33");
    assertStringIncludes((await piped(command)).stdout, "false,");
  }),
  "The terminal object and its options": onPty(async () => {
    await using pty = new Pty(program(`
      const options = { raw: true, fullscreen: true, signalKeys: false, mouse: true, focus: true };
      const terminal = await Terminal.open(options);
      terminal.write("ready");
      Deno.exit((await terminal.readKey()).name === "ctrl+c" ? 7 : 1);`));
    await pty.see("ready");
    assertEquals(pty.modes, ["alternate", "paste", "mouse", "focus"]);
    pty.type("\x03");
    await pty.restored(7);
  }),
  async "Read a key or an event, blocking or not"() {
    await using link = await connect();
    assertEquals(await link.terminal.readKey({ timeout: 0 }), null);
    assertEquals(await link.terminal.readEvent({ timeout: 0 }), null);
    link.type("é世");
    assertEquals((await link.terminal.readKey()).name, "é");
    assertEquals((await link.terminal.readEvent()).text, "世");
  },
  async "Mouse, focus, paste and resize events"() {
    await using link = await connect({ mouse: true, focus: true });
    const next = async () => (await link.terminal.readEvent()).type;
    link.type("\x1b[<0;1;1M\x1b[I\x1b[200~a\x1b[201~");
    assertEquals([await next(), await next(), await next()], ["mouse", "focus", "paste"]);
    link.resize(9, 9);
    assertEquals(await next(), "resize");
  },
  async "Key constants"() {
    await using link = await connect();
    link.type("\x11\x1b[1;3A\x1b[E\x1b[24~");
    assertEquals(await keyNames(link.terminal, 4), ["ctrl+q", "alt+up", "center", "f12"]);
  },
  async "F13 to F24"() {
    await using link = await connect();
    link.type("\x1b[25~\x1b[1;2P\x1b[24;2~");
    assertEquals(await keyNames(link.terminal, 3), ["f13", "shift+f1", "shift+f12"]);
  },
  "Window: set and get a cell"() {
    const window = windowOf("");
    window.print(1, 2, "é", { bold: true });
    assertEquals(window.cell(1, 2), { text: "é", width: 1, style: { bold: true } });
  },
  "Print with an indent"() {
    const window = windowOf("");
    window.scrolls = false;
    window.view({ x: 2 }).write("abc\nd\ne");
    assertEquals(window.toString(), "  ab\n  c\n  d");
  },
  "Fill a foreground, background or style"() {
    const window = windowOf(lib.span("ab", { fg: "red" }));
    window.view({ x: 1, width: 1, height: 1 }).restyle({ bg: "blue" });
    assertEquals(window.cell(0, 0).style, { fg: "red" });
    assertEquals(window.cell(1, 0), { text: "b", width: 1, style: { fg: "red", bg: "blue" } });
  },
  "Border, rectangle; ASCII"() {
    const window = windowOf("", 5, 4);
    window.border();
    window.view({ x: 1, y: 1, width: 3, height: 2 }).border({ line: "ascii" });
    assertEquals(window.toString(), "┌───┐\n│+-+│\n│+-+│\n└───┘");
  },
  "Cursor, resize, clear, render"() {
    const window = windowOf("old");
    window.clear();
    window.moveTo(1, 0);
    window.write("abc");
    window.resize({ width: 3, height: 1 });
    assertEquals(after(window.render({ x: 2, y: 1 })).rows, ["", "   ab"]);
  },
  async "Yes/no prompt"() {
    const ask = (immediate) => (base) =>
      lib.readYesNo("Weiter?", { ...base, yes: "ja", no: "nein", immediate });
    assertEquals(await answerOf(ask(true), "j"), true);
    assertEquals(await answerOf(ask(false), "j\x7fnein\r"), false);
  },
  async "Multi-line prompt"() {
    const options = { history: new lib.PromptHistory(), isComplete: (text) => text.endsWith(";") };
    const ask = (base) => lib.readLine("> ", { ...base, ...options });
    assertEquals(await answerOf(ask, "a\rb;\r"), "a\nb;");
    assertEquals(await answerOf(ask, "\x1b[A\r"), "a\nb;");
  },
  "Version"() {
    assertEquals(lib.VERSION, `${lib.VERSION_MAJOR}.${lib.VERSION_MINOR}.${lib.VERSION_PATCH}`);
  },
  "The examples"() {
    for (const name of ["colors", "keys", "menu", "menu_window", "prompt", "kilo"]) {
      assert(Deno.statSync(new URL(`../../examples/${name}.ts`, import.meta.url)).isFile);
    }
  },
});
