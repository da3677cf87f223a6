import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { PassThrough } from "node:stream";
import * as lib from "../../mod.ts";
import { columns, List, Panel, renderText, rows, span } from "../../mod.ts";
import { app, FULL } from "../support/app.ts";
import { until } from "../support/emulator.ts";
import { program, Pty } from "../support/pty.ts";
import { watchTimers } from "../support/timers.ts";
import { onPty, screenOn, table } from "./table.ts";

const text = (text, options) => new Panel({ text, ...options });
const fit = (content) => [text(content), "fit"];
const picture = (widget, width = 8) => span(lib.fromAnsi(renderText(widget, { width }))).text;

/** An inline screen under a shell's prompt, whose loop runs until it is disposed of. */
async function running(widget, { loop, screen, ...options } = {}) {
  const link = await screenOn({ height: 6, ...options }, { inline: "fit", ...screen });
  link.emulator.write("$ app\r\n");
  link.screen.add(widget);
  const ended = link.screen.loop(loop);
  await link.screen.idle();
  async function end() {
    link.screen.quit();
    await ended;
    await link.terminal.close();
  }
  return { ...link, ended, end, [Symbol.asyncDispose]: end };
}

table("Ink", {
  async "render(<App />), waitUntilExit(); exit()"() {
    const ui = await running(rows([text("a"), text("b")]));
    await ui.end();
    assertEquals([ui.emulator.rows, ui.emulator.cursor], [["$ app", "a", "b"], { x: 0, y: 3 }]);
  },
  async "alternateScreen"() {
    await using link = await screenOn({ fullscreen: true });
    link.screen.add(rows([text("a"), [text("b"), 1]]));
    assertEquals(link.shown(), ["a", "", "", "b"]);
    assertEquals(link.emulator.buffer.type, "alternate");
  },
  async "useState, rerender"() {
    const count = text("0 done");
    await using ui = await running(rows([count]));
    count.set({ text: "1 done" });
    await ui.emulator.see("$ app\n1 done");
  },
  async "clear() before the end"() {
    const ui = await running(rows([text("gone")]), { screen: { erase: true } });
    await ui.emulator.see("gone");
    await ui.end();
    assertEquals(ui.emulator.rows, ["$ app"]);
  },
  "<Text color bold inverse>, <Newline>"() {
    const style = { fg: "green", bold: true, reverse: true };
    using ui = app(1, 2, text(span("a\nb", style)));
    assertEquals(ui.screen.snapshot().cell(0, 1), { text: "b", width: 1, style });
  },
  'wrap="truncate"'() {
    assertEquals(picture(text("Hello World")), "Hello\nWorld");
    assertEquals(picture(text(lib.truncate("Hello World", 8))), "Hello W…");
  },
  "<Transform>; chalk's strings"() {
    using ui = app(1, 1, text(lib.fromAnsi("\x1b[31ma\x1b[39m")));
    assertEquals(ui.screen.snapshot().cell(0, 0), { text: "a", width: 1, style: { fg: "red" } });
  },
  '<Box>, flexDirection="column"'() {
    assertEquals(picture(rows([columns([text("a"), text("b")]), text("c")])), "a   b\nc");
  },
  "A child at its own size; flexGrow, width, minWidth"() {
    const parts = ["fit", { share: 2, min: 1 }, 20, "50%", "*"];
    const children = parts.map((part) => [text("ab"), part]);
    using _ui = app(80, 1, columns(children));
    assertEquals(children.map(([child]) => child.bounds.width), [2, 12, 20, 40, 6]);
  },
  "<Spacer>"() {
    assertEquals(picture(columns([fit("a"), new Panel({}), fit("b")])), "a      b");
  },
  "gap, padding, margin"() {
    const inner = columns([fit("a"), fit("b")], { gap: 1, border: true });
    using ui = app(7, 4, rows([[new Panel({}), 1], inner], { padding: 1 }));
    assertEquals(ui.rows(), ["", " ┌───┐", " │a b│", " └───┘"]);
  },
  "alignItems, justifyContent"() {
    using ui = app(5, 2, columns([fit("a")], { align: "end", justify: "center" }));
    assertEquals(ui.rows(), ["", "  a"]);
  },
  "flexWrap"() {
    class Wrapping extends lib.Container {
      value = undefined;
      constructor(cards) {
        super({});
        this.setChildren(cards);
      }
      arrange({ width }) {
        return [0, 1, 2].map((at) => (
          { x: at % width, y: Math.floor(at / width), width: 1, height: 1 }
        ));
      }
    }
    const box = new Wrapping([..."abc"].map((letter) => text(letter)));
    using ui = app(2, 2, rows([box]));
    assertEquals(ui.rows(), ["ab", "c"]);
  },
  'borderStyle="round", borderColor, backgroundColor'() {
    const border = { line: "rounded", style: { fg: "red" } };
    using ui = app(3, 3, rows([text("a")], { border, background: { bg: "blue" } }));
    assertEquals(ui.rows(), ["╭─╮", "│a│", "╰─╯"]);
    assertEquals(ui.screen.snapshot().cell(0, 0).style, { fg: "red", bg: "blue" });
  },
  'display="none"'() {
    assertEquals(picture(rows([text("a", { hidden: true }), text("b")])), "b");
  },
  'position="absolute"'() {
    using ui = app(4, 1, rows([text("abcd")]), text("*", { x: 2, y: 0 }));
    assertEquals(ui.rows(), ["ab*d"]);
  },
  "overflow, contentOffsetY"() {
    const view = new lib.ScrollView({ content: text("a\nb\nc\nd"), scrollBar: "none" });
    using ui = app(4, 3, rows([[view, 2]]));
    view.top = 1;
    assertEquals(ui.rows(), ["b", "c", ""]);
  },
  async "<Static>, useStdout().write"() {
    await using ui = await running(rows([text("live")]));
    ui.screen.log("done");
    await ui.emulator.see("$ app\ndone\nlive");
  },
  "patchConsole": onPty(async () => {
    await using pty = new Pty(program(`
      const screen = new Screen(await Terminal.open(), { inline: "fit" });
      screen.add(lib.rows([new lib.Panel({ text: "live" })]));
      await screen.loop({ keys: { l: () => console.log("logged") } });`));
    await pty.see("live");
    pty.type("l");
    await pty.see(/^logged\nlive$/);
  }),
  async "useInput, isActive"() {
    const seen = [];
    const keys = {
      a: { run: () => seen.push("a"), when: () => seen.length > 0 },
      left: () => seen.push("left"),
    };
    await using ui = await running(text(""), { loop: { keys } });
    ui.type("a\x1b[Da");
    await until(() => seen.length === 2);
    assertEquals(seen, ["left", "a"]);
  },
  async "usePaste, useWindowSize"() {
    const seen = [];
    await using ui = await running(text(""), { loop: { onEvent: (event) => seen.push(event) } });
    ui.resize(20, 5);
    ui.type("\x1b[200~a\rb\x1b[201~");
    await until(() => seen.length === 2);
    assertEquals([seen[0].width, ui.terminal.size.width, seen[1].text], [20, 20, "a\nb"]);
  },
  async "useFocus, useFocusManager"() {
    const buttons = [true, false, true].map((focusable) =>
      new lib.Button({ label: "b", focusable })
    );
    await using ui = await running(rows(buttons));
    ui.type("\t");
    await until(() => buttons[2].focused);
    ui.screen.focus = buttons[0];
    assertEquals(buttons.map((button) => button.focused), [true, false, false]);
  },
  async "useCursor"() {
    class Caret extends lib.Widget {
      value = undefined;
      draw() {
        return { x: 3, y: 0 };
      }
    }
    await using ui = await running(rows([[new Caret({}), 1]]));
    assertEquals(ui.emulator.cursor, { x: 3, y: 1 });
    assert(!ui.emulator.modes.includes("hidden"));
  },
  "measureElement, useBoxMetrics"() {
    const right = text("");
    using _ui = app(10, 3, columns([fit("abc"), right]));
    assertEquals(right.bounds, { x: 3, y: 0, width: 7, height: 3 });
  },
  async "useAnimation"() {
    using timers = watchTimers();
    const ui = await running(rows([new lib.Spinner({ label: "Busy" })]));
    await ui.emulator.see("Busy");
    const first = ui.emulator.text;
    await until(() => ui.emulator.text !== first);
    await ui.end();
    await until(() => timers.pending().length === 0);
  },
  "suspendTerminal, setRawMode": onPty(async () => {
    await using pty = new Pty(program(
      `
      const terminal = await Terminal.open();
      const echoes = async () => {
        const child = new Deno.Command("stty", { args: ["-a"], stdin: "inherit" });
        return / echo /.test(new TextDecoder().decode((await child.output()).stdout));
      };
      const seen = [await echoes(), await terminal.suspend(echoes), await echoes()];
      terminal.configure({ raw: false });
      console.log([...seen, await echoes()].join());`,
      "-A",
    ));
    await pty.see("false,true,false,true");
  }),
  "exitOnCtrlC: false": onPty(async () => {
    await using pty = new Pty(program(`
      const screen = new Screen(await Terminal.open({ signalKeys: false }), { inline: "fit" });
      const label = screen.add(new lib.Panel({ text: "ready" }));
      await screen.loop({ keys: { "ctrl+c": () => label.set({ text: "still here" }) } });`));
    await pty.see("ready");
    pty.type("\x03");
    await pty.see("still here");
  }),
  async "stdin, stdout"() {
    const [input, output] = [new PassThrough(), new PassThrough()];
    let sent = "";
    output.on("data", (bytes) => sent += bytes);
    await using terminal = await lib.Terminal.open({ input, output, probe: false });
    input.write("k");
    terminal.write(`got ${(await terminal.readKey()).name}`);
    await until(() => sent.includes("got k"));
  },
  async "isScreenReaderEnabled"() {
    const list = new List({ items: ["a", "b"], border: false });
    await using ui = await running(rows([list]), { screen: { accessible: true } });
    ui.type("\x1b[B");
    await until(() => ui.emulator.cursor.y === 2);
    assert(!ui.emulator.modes.includes("hidden"));
  },
  "renderToString(tree, { columns })"() {
    assertEquals(picture(rows([text("a")], { border: true }), 5), "┌───┐\n│a  │\n└───┘");
  },
  async "ink-testing-library's lastFrame()"() {
    const terminal = lib.Terminal.headless({ width: 9, height: 4 });
    const screen = new lib.Screen(terminal);
    const index = screen.run(new List({ ...FULL, items: ["a", "b"] }));
    terminal.post(lib.keyEvent("down"));
    await screen.idle();
    assertStringIncludes(screen.snapshot().toString(), "› b");
    terminal.post(lib.keyEvent("enter"));
    await index;
  },
});
