import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import * as lib from "../../mod.ts";
import { connect, sleep, until } from "../support/emulator.ts";
import { piped, program, Pty } from "../support/pty.ts";
import { keyNames, onPty, screenOn, table, windowOf } from "./table.ts";

/** The text of a three-row window after `edit`, which starts with the cursor on the `e`. */
function edited(edit) {
  const window = windowOf("abc\ndef\nghi");
  window.moveTo(1, 1);
  edit(window);
  return window.toString();
}

table("curses", {
  async "initscr, endwin"() {
    const { terminal, screen, emulator, shown } = await screenOn({ fullscreen: true });
    screen.write("hi");
    assertEquals(shown(), ["hi"]);
    await terminal.close();
    assertEquals([emulator.rows, emulator.modes], [[], []]);
  },
  async "endwin, then refresh to resume"() {
    await using link = await screenOn({ fullscreen: true });
    link.screen.write("hi");
    link.shown();
    assertEquals(await link.terminal.suspend(() => link.emulator.modes), []);
    await link.emulator.see("hi");
  },
  async "isendwin"() {
    const { terminal } = await connect();
    const ended = () => terminal.closed || terminal.suspended;
    const seen = [ended(), await terminal.suspend(ended), ended()];
    await terminal.close();
    assertEquals([...seen, ended()], [false, true, false, true]);
  },
  async "newterm, set_term"() {
    await using modern = await screenOn({ term: "xterm-256color" });
    await using old = await screenOn({ term: "vt100" });
    for (const { screen } of [modern, old]) screen.write("a", { fg: "red" });
    assertEquals([modern.shown(), old.shown()], [["a"], ["a"]]);
    assertEquals([modern, old].map(({ emulator }) => emulator.cell(0, 0).getFgColor()), [1, -1]);
  },
  "Failing to start": onPty(async () => {
    const source = `
      try {
        const terminal = await Terminal.open();
        console.log("sequences " + terminal.capabilities.sequences);
        await terminal.close();
      } catch (error) {
        console.log("refused " + (error instanceof lib.NotATerminalError));
      }`;
    assertEquals((await piped(program(source))).stdout, "refused true\n");
    await using pty = new Pty(program(source, "--allow-env"), { env: { TERM: "dumb" } });
    await pty.see("sequences false");
  }),
  "raw, cbreak, nocbreak": onPty(async () => {
    await using pty = new Pty(program(`
      const terminal = await Terminal.open({ signalKeys: false });
      for (const change of [{}, { raw: false }, { raw: true, signalKeys: true }]) {
        terminal.configure(change);
        terminal.write("mode " + Object.keys(change).length + "\\r\\n");
        terminal.write("got " + (await terminal.readKey()).name + "\\r\\n");
      }`));
    await pty.see("mode 0");
    pty.type("\x03");
    await pty.see("got ctrl+c\nmode 1");
    pty.type("x\x7f\r");
    await pty.see("got enter\nmode 2");
    pty.type("\x03");
    await pty.restored(130);
  }),
  "noecho when cooked": onPty(async () => {
    await using pty = new Pty(program(`
      const terminal = await Terminal.open({ raw: false, echo: false });
      terminal.write("ready\\r\\n");
      terminal.write("got " + (await terminal.readKey()).name);
      await terminal.close();`));
    await pty.see("ready");
    pty.type("x\x7fQZ\r");
    await pty.see("got Q");
    assert(!pty.text.includes("Z"), pty.text);
  }),
  async "echo when raw"() {
    await using link = await connect();
    const window = windowOf("", 10, 2);
    link.type("a\tb\r\x1b[Ac");
    for (let count = 0; count < 6; count++) {
      const key = await link.terminal.readKey();
      window.write({ enter: "\n", tab: "\t" }[key.name] ?? key.text);
    }
    assertEquals(window.toString(), "a       b\nc");
  },
  async "nl, nonl"() {
    await using link = await connect();
    link.type("\n\r");
    assertEquals(await keyNames(link.terminal, 2), ["ctrl+j", "enter"]);
  },
  async "keypad, ESCDELAY"() {
    await using link = await connect({ escapeDelay: 60_000 });
    link.type("\x1b");
    assertEquals(await link.terminal.readKey({ timeout: 80 }), null);
    link.type("OA");
    assertEquals(await keyNames(link.terminal, 1), ["up"]);
  },
  async "beep, flash"() {
    await using link = await connect();
    link.terminal.write(lib.beep());
    await link.terminal.flash();
    assertStringIncludes(link.emulator.output, "\x07\x1b[?5h\x1b[?5l");
  },
  async "curs_set"() {
    await using link = await screenOn();
    link.shown();
    assert(link.emulator.modes.includes("hidden"));
    link.screen.cursorVisible = true;
    link.terminal.write(lib.cursorShape("block"));
    link.shown();
    assert(!link.emulator.modes.includes("hidden"));
    assertMatch(link.emulator.output, /\x1b\[[12] q/);
  },
  async "The cursor of the last wrefresh"() {
    await using link = await screenOn();
    const window = link.screen.add(new lib.Window({ x: 3, y: 1, width: 5, height: 2 }));
    window.write("ab");
    link.screen.cursorWindow = window;
    link.screen.cursorVisible = true;
    link.shown();
    assertEquals(link.emulator.cursor, { x: 5, y: 1 });
  },
  "addch, addstr; mvaddstr"() {
    assertEquals(edited((window) => window.write("X\nYZ\r!")), "abc\ndX\n!Zi");
    assertEquals(edited((window) => window.print(2, 0, "XYZ")), "abXY\ndef\nghi");
  },
  "addnstr"() {
    assertEquals(windowOf(lib.truncate("a世界", 4, { ellipsis: "" }), 9, 1).toString(), "a世");
    assertEquals(lib.graphemes("e\u0301ab").slice(0, 2).join(""), "e\u0301a");
  },
  "printw"() {
    assertEquals(windowOf(`${2.5.toFixed(2)}\tx`, 9, 1).toString(), "2.50    x");
  },
  async "scrollok, scrl, setscrreg"() {
    assertEquals(windowOf("a\nb\nc\nd").toString(), "b\nc\nd");
    assertEquals(edited((window) => window.view({ y: 1 }).scroll(1)), "abc\nghi\n");
    await using link = await screenOn({ width: 2, height: 2 });
    link.screen.scrolls = false;
    link.screen.write("abcdef");
    assertEquals(link.shown(), ["ab", "cd"]);
  },
  "move, getyx, getmaxyx"() {
    const window = windowOf("");
    window.moveTo(1, 1);
    window.moveBy(99, -1);
    assertEquals([window.cursor, window.width, window.height], [{ x: 3, y: 0 }, 4, 3]);
  },
  async "erase; clear, clearok, redrawwin"() {
    await using link = await screenOn();
    link.screen.write("hi");
    link.shown();
    link.emulator.write("junk");
    link.screen.repaint();
    assertEquals(link.emulator.rows, ["hi"]);
    link.screen.clear();
    assertEquals(link.shown(), []);
  },
  "clrtoeol, clrtobot"() {
    assertEquals(edited((window) => window.clearToEol()), "abc\nd\nghi");
    assertEquals(edited((window) => window.clearToBottom()), "abc\nd\n");
  },
  "insch, delch"() {
    function insert(window) {
      window.insertCells(1);
      window.write("X");
    }
    assertEquals(edited(insert), "abc\ndXef\nghi");
    assertEquals(edited((window) => window.insertCells(-1)), "abc\ndf\nghi");
  },
  "insertln, deleteln"() {
    assertEquals(edited((window) => window.insertLines(1)), "abc\n\ndef");
    assertEquals(edited((window) => window.insertLines(-1)), "abc\nghi\n");
  },
  "box, border"() {
    const parts = { top: "=", left: "!", topLeft: "#" };
    assertEquals(edited((window) => window.border(parts)), "#==┐\n!ef│\n└──┘");
  },
  "overwrite, overlay"() {
    const source = windowOf("X Z", 3, 1);
    assertEquals(edited((window) => window.copy(0, 1, source)), "abc\nX Z\nghi");
    source.transparent = true;
    assertEquals(edited((window) => window.copy(0, 1, source)), "abc\nXeZ\nghi");
  },
  "inch"() {
    assertEquals(windowOf("ab").cell(1, 0).text, "b");
  },
  "attrset, attr_get; attron, attroff"() {
    const window = windowOf("");
    window.style = { italic: true };
    window.style = { ...window.style, bold: true };
    window.withStyle({ italic: false }, () => window.write("a"));
    window.write("b");
    assertEquals(window.cell(0, 0).style, { bold: true });
    assertEquals(window.cell(1, 0).style, { bold: true, italic: true });
  },
  "standout, chgat"() {
    const window = windowOf("ab");
    window.view({ x: 1, height: 1 }).restyle({ reverse: true });
    assertEquals([window.cell(0, 0).style, window.cell(1, 0).style], [{}, { reverse: true }]);
  },
  "bkgdset; bkgd"() {
    const window = windowOf(lib.span("a", { fg: "red" }), 3, 2);
    window.replaceBackground({ text: ".", style: { fg: "white", bg: "blue" } });
    assertEquals(window.toString(), "a..\n...");
    assertEquals(window.cell(0, 0).style, { fg: "red", bg: "blue" });
    window.background = { text: "-" };
    window.scroll(1);
    assertEquals(window.toString(), "...\n---");
  },
  async "init_pair, COLOR_PAIR; COLORS"() {
    await using link = await screenOn({ term: "xterm-256color" });
    link.screen.write("a", { fg: "red", bg: "blue" });
    link.shown();
    const cell = link.emulator.cell(0, 0);
    assertEquals([cell.getFgColor(), cell.getBgColor()], [1, 4]);
    assertEquals(2 ** link.terminal.capabilities.colorDepth, 256);
  },
  async "can_change_color, init_color"() {
    const { terminal, emulator, type } = await connect({ probe: true });
    assert(!terminal.capabilities.canChangeColors);
    type("\x1b[?62;22c");
    await sleep(0);
    type("\x1b]4;1;rgb:cdcd/0000/0000\x1b\\\x1b[?62;22c");
    await until(() => terminal.capabilities.canChangeColors);
    terminal.write(lib.setPalette(1, "#ff8800"));
    await terminal.close();
    assertMatch(emulator.output, /\x1b\]4;1;rgb:ff\/88\/00.*\x1b\]104/);
  },
  async "newwin, mvwin, delwin; derwin"() {
    await using link = await screenOn();
    link.screen.write("......");
    const window = link.screen.add(new lib.Window({ width: 2, height: 1 }));
    window.view({ x: 1 }).write("a");
    window.x = 3;
    assertEquals(link.shown(), ["... a."]);
    link.screen.remove(window);
    assertEquals(link.shown(), ["......"]);
  },
  async "refresh; wnoutrefresh and doupdate"() {
    await using link = await screenOn();
    link.shown();
    const before = link.writes.length;
    link.screen.write("a");
    link.screen.add(new lib.Window({ y: 1, width: 1, height: 1 })).write("b");
    await sleep(30);
    assertEquals(link.writes.length, before);
    assertEquals(link.shown(), ["a", "b"]);
    assertEquals(link.writes.length, before + 1);
  },
  async "idlok, touchwin"() {
    await using link = await screenOn({ width: 40, height: 6 });
    link.screen.write([..."abcdef"].map((letter) => letter.repeat(30)).join("\n"));
    link.shown();
    link.screen.write("\nnew");
    assertEquals(link.shown().slice(4), ["f".repeat(30), "new"]);
    assert(!link.writes.at(-1).includes("ff"), "a row that moved was sent again");
  },
  async "getch"() {
    await using link = await screenOn();
    link.screen.write("Key?");
    await link.terminal.readKey({ timeout: 0 });
    assertEquals(link.emulator.rows, []);
    assertEquals(link.shown(), ["Key?"]);
  },
  async "nodelay, timeout; ungetch"() {
    await using link = await connect();
    assertEquals(await link.terminal.readKey({ timeout: 5 }), null);
    link.type("ab");
    link.terminal.post(await link.terminal.readKey());
    assertEquals(await keyNames(link.terminal, 2), ["a", "b"]);
  },
  async "getnstr"() {
    await using link = await screenOn();
    const text = link.screen.run(new lib.TextField({ x: 2, y: 1, width: 6, maxLength: 3 }));
    link.type("ax\x7fbcd");
    await link.emulator.see("\n  abc");
    link.type("\r");
    assertEquals(await text, "abc");
  },
});
