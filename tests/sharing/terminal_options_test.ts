// Changing an open terminal, and what it can ask of the desktop.

import { assert, assertEquals, assertThrows } from "@std/assert";
import { Terminal } from "../../mod.ts";
import { connect, until } from "../support/emulator.ts";

/** What `work` sends. */
async function sent(link, work) {
  const { length } = link.emulator.output;
  await work();
  return link.emulator.output.slice(length);
}

Deno.test("configure turns modes off and on, and leaves the others", async () => {
  await using link = await connect({ fullscreen: true, mouse: true });
  link.terminal.configure({ mouse: false, focus: true });
  assertEquals(link.emulator.modes, ["alternate", "paste", "focus"]);
  link.terminal.configure({ mouse: "motion", focus: undefined });
  assertEquals(link.emulator.xterm.modes.mouseTrackingMode, "any");
  assertEquals(link.emulator.modes, ["alternate", "paste", "mouse", "focus"]);
  await link.terminal.close();
  assertEquals(link.emulator.modes, []);
});

Deno.test("configure pops one keyboard before it pushes the next", async () => {
  await using link = await connect({ keyboard: "enhanced", capabilities: { kittyKeyboard: true } });
  const { terminal } = link;
  assertEquals(
    await sent(link, () => terminal.configure({ keyboard: "releases" })),
    "\x1b[<u\x1b[>31u",
  );
  assertEquals(await sent(link, () => terminal.close()), "\x1b[<u\x1b[?2004l");
});

Deno.test("configure under another terminal leaves that one's modes in force", async () => {
  await using link = await connect({ mouse: true });
  const inner = await Terminal.open({ ...link.streams, mouse: true });
  link.terminal.configure({ mouse: false });
  assertEquals(link.emulator.modes, ["paste", "mouse"]);
  await inner.close();
  assertEquals(link.emulator.modes, ["paste"]);
});

Deno.test("a refused configure changes nothing", async () => {
  await using link = await connect();
  const { terminal } = link;
  assertThrows(() => terminal.configure({ mouse: true, keyboard: "fancy" }), RangeError, "fancy");
  assertThrows(() => terminal.configure({ fullscreen: true }), RangeError, "fullscreen");
  terminal.configure({});
  assertEquals(link.emulator.modes, ["paste"]);
});

Deno.test("suspended is true only during suspend", async () => {
  await using link = await connect();
  const { terminal } = link;
  assertEquals(await terminal.suspend(() => terminal.suspended), true);
  assertEquals(terminal.suspended, false);
});

Deno.test("term gives custom streams a type", async () => {
  await using link = await connect({ term: "dumb", fullscreen: true });
  assertEquals(link.terminal.capabilities.name, "dumb");
  assertEquals(link.emulator.output, "");
});

for (
  const [notifications, expected] of [
    ["osc9", "\x1b]9; 4;1: a ]0;b\x1b\\"],
    ["osc777", "\x1b]777;notify;4,1;a ]0;b\x1b\\"],
    ["osc99", "\x1b]99;i=ID:d=0;4;1\x1b\\\x1b]99;i=ID:d=1:p=body;a ]0;b\x1b\\"],
  ]
) {
  Deno.test(`a notification by ${notifications} stays text`, async () => {
    await using link = await connect({ capabilities: { notifications } });
    const notify = () => assert(link.terminal.notify("a\x07\x1b]0;b\n", { title: "4;1" }));
    assertEquals((await sent(link, notify)).replace(/i=[\d-]+/g, "i=ID"), expected);
  });
}

Deno.test("a terminal that lacks them is sent no notification, progress or scheme mode", async () => {
  await using link = await connect({ colorScheme: true });
  assertEquals(link.terminal.notify("done"), false);
  assertEquals(link.terminal.setProgress(0.5), false);
  assertEquals(link.emulator.output, "\x1b[?2004h");
});

Deno.test("progress in the tab is taken away for a suspend, and on closing", async () => {
  await using link = await connect({ raw: false, capabilities: { tabProgress: true } });
  link.terminal.setProgress("busy");
  link.terminal.setProgress(0.424, { state: "error" });
  await link.terminal.suspend(() => link.terminal.setProgress(1));
  await link.terminal.close();
  assertEquals(link.emulator.output.match(/(?<=\]9;4;)[\d;]+/g), ["3", "2;42", "0", "1;100", "0"]);
});

Deno.test("bad progress is refused, whatever the terminal", () => {
  const terminal = Terminal.headless({ width: 1, height: 1 });
  assertThrows(() => terminal.setProgress(42), RangeError, "progress 42");
  assertThrows(() => terminal.setProgress(0, { state: "red" }), RangeError, '"red"');
});

Deno.test("a change of scheme is reported once the new background is known", async () => {
  await using link = await connect({
    colorScheme: true,
    capabilities: { colorSchemeReports: true },
  });
  link.type("\x1b[?997;2n");
  await until(() => link.emulator.output.includes("\x1b]11;?"));
  link.type("\x1b]11;rgb:ffff/ffff/eeee\x1b\\");
  assertEquals(await link.terminal.readEvent(), { type: "colorscheme", scheme: "light" });
  assertEquals(link.terminal.capabilities.background, "#ffffee");
  await link.terminal.close();
  assertEquals(link.emulator.output.match(/2031[hl]/g), ["2031h", "2031l"]);
});
