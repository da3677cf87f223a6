import { assert, assertEquals, assertThrows } from "@std/assert";
import * as lib from "../mod.ts";
import { Emulator } from "./support/emulator.ts";
import { piped, program, Pty, ptyTest } from "./support/pty.ts";

const { bg, defineStyle, fg, palette, rgb, span, toAnsi } = lib;

Deno.test("colours are downgraded to the depth", () => {
  const at = (colorDepth, color) => toAnsi("x", { fg: color, bold: true }, { colorDepth });
  assertEquals(at(24, rgb(255, 135, 0)), "\x1b[1;38;2;255;135;0mx\x1b[m");
  assertEquals(at(8, rgb(255, 135, 0)), "\x1b[1;38;5;208mx\x1b[m");
  assertEquals(at(8, "#808080"), "\x1b[1;38;5;244mx\x1b[m");
  assertEquals(at(4, "#f00"), "\x1b[1;91mx\x1b[m");
  assertEquals(at(4, palette(28)), "\x1b[1;32mx\x1b[m");
  assertEquals(at(1, "red"), "\x1b[1mx\x1b[m");
});

Deno.test("bad colours and styles are refused by name", () => {
  assertThrows(() => fg("reddish"), RangeError, '"reddish"');
  assertThrows(() => fg("#12345g"), RangeError, "#12345g");
  assertThrows(() => fg(196), RangeError, "196");
  assertThrows(() => rgb(0, 256, 0), RangeError, "green 256");
  assertThrows(() => palette(1.5), RangeError, "1.5");
  assertThrows(() => defineStyle({ underline: "wavy" }), RangeError, "wavy");
  assertThrows(() => defineStyle({ link: "x".repeat(3000) }), RangeError, "2048");
});

Deno.test("a defined style is frozen, and a copy of it can differ", () => {
  const style = defineStyle({ fg: "red" });
  assert(Object.isFrozen(style));
  assertEquals(toAnsi("x", { ...style, fg: "blue" }, { colorDepth: 8 }), "\x1b[34mx\x1b[m");
});

Deno.test("a span's style lies over the call's", () => {
  const text = toAnsi(["a", span("b", { bold: false, fg: "default" })], {
    bold: true,
    fg: "red",
    bg: "blue",
  }, { colorDepth: 8 });
  assertEquals(text, "\x1b[1;31;44ma\x1b[0;44mb\x1b[m");
});

Deno.test("text, titles and links never become sequences", () => {
  assertEquals(toAnsi("a\x1b[2J\x9b\r\n\tb\r", {}, { colorDepth: 8 }), "a␛[2J\ufffd\r\n\tb␍");
  assertEquals(lib.setTitle("a\x07\x1b]"), "\x1b]2;a␇␛]\x1b\\");
  assertEquals(
    toAnsi("x", { link: "http://é/\x1b\\ " }, { colorDepth: 8 }),
    "\x1b]8;;http://%C3%A9/%1B\\%20\x1b\\x\x1b]8;;\x1b\\",
  );
  assertEquals(lib.copyToClipboard("é\x1b"), "\x1b]52;c;w6kb\x1b\\");
});

Deno.test("the sequence helpers do what they say", () => {
  const emulator = new Emulator({ width: 10, height: 4 });
  emulator.write(
    "junk" + lib.clearScreen() + lib.moveCursor(2, 1) + fg("red") + bg(palette(17)) + "abcd",
  );
  emulator.write(
    lib.moveCursorBy(-2, 0) + lib.resetStyle() + lib.eraseToEol() + lib.moveCursorBy(1, 1),
  );
  emulator.write(
    lib.setStyle({ bold: true, italic: true }) + lib.setStyle({ bold: false }) + "e" +
      lib.cursorOff(),
  );
  assertEquals(emulator.rows, ["", "  ab", "     e"]);
  assertEquals([emulator.cell(2, 1).getFgColor(), emulator.cell(2, 1).getBgColor()], [1, 17]);
  assertEquals([!!emulator.cell(5, 2).isBold(), !!emulator.cell(5, 2).isItalic()], [false, true]);
  emulator.write(lib.resetStyle() + lib.saveScreen());
  assertEquals([emulator.rows, emulator.modes], [[], ["alternate", "hidden"]]);
  emulator.write(lib.restoreScreen() + lib.cursorOn() + lib.moveCursor(3, 1) + lib.eraseToBottom());
  assertEquals([emulator.rows, emulator.modes], [["", "  a"], []]);
  assertEquals([lib.cursorShape("bar"), lib.cursorShape("block", { blink: true })], [
    "\x1b[6 q",
    "\x1b[1 q",
  ]);
  assertEquals(lib.setPalette(1, "#f80"), "\x1b]4;1;rgb:ff/88/00\x1b\\");
});

const PRINT = program(`console.log(lib.toAnsi("x", { fg: "#ff8700", bold: true }), lib.fg("red"))`);

Deno.test("into a pipe, toAnsi is plain unless colour is forced", async () => {
  assertEquals((await piped(PRINT)).stdout, "x \x1b[31m\n");
  assertEquals(
    (await piped(PRINT, { env: { FORCE_COLOR: "2" } })).stdout,
    "\x1b[1;38;5;208mx\x1b[m \x1b[31m\n",
  );
});

ptyTest("on a terminal, toAnsi assumes 256 colours and honours NO_COLOR", async () => {
  for (const [env, expected] of [[{}, "\x1b[1;38;5;208mx"], [{ NO_COLOR: "1" }, "\x1b[1mx"]]) {
    await using pty = new Pty(PRINT, { env });
    await pty.exit();
    assertEquals(pty.output, `${expected}\x1b[m \x1b[31m\r\n`);
  }
});

Deno.test("a long text is encoded as a short one is", () => {
  for (const unit of ["a", "世😀é", "a\ud800"]) {
    const plain = (text) => toAnsi(text, {}, { colorDepth: 1 });
    assertEquals(plain(unit.repeat(50_000)), plain(unit).repeat(50_000));
  }
});
