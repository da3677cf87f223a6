// Terminals on custom streams.

import { assert, assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import * as lib from "../mod.ts";
import { connect, Emulator, encode, sleep, until } from "./support/emulator.ts";
import { slowTest } from "./support/quick.ts";

const { EndOfInputError, keyEvent, Screen, Terminal } = lib;
const silent = () => new ReadableStream();

Deno.test("reads poll, time out and abort, and lose nothing", async () => {
  await using link = await connect();
  const { terminal } = link, aborter = new AbortController();
  assertEquals([await terminal.readKey({ timeout: 0 }), await terminal.readEvent({ timeout: 5 })], [
    null,
    null,
  ]);
  const aborted = terminal.readKey({ signal: aborter.signal });
  aborter.abort(new Error("enough"));
  link.type("hi");
  await assertRejects(() => aborted, Error, "enough");
  assertEquals([(await terminal.readKey()).name, (await terminal.readKey({ timeout: 0 })).name], [
    "h",
    "i",
  ]);
  await assertRejects(() => terminal.readKey({ timeout: NaN }), RangeError, "NaN");
});

Deno.test("readKey gives a paste as its keys, and drops other events", async () => {
  await using link = await connect();
  link.type("\x1b[I\x1b[<0;1;1M\x1b[200~a\x03😀\r\x1b[201~b");
  const names = [];
  while (names.at(-1) !== "b") names.push((await link.terminal.readKey()).name);
  assertEquals(names, ["a", "😀", "enter", "b"]);
});

Deno.test("a key that is put back comes before the input", async () => {
  await using link = await connect();
  link.type("ab");
  link.terminal.post(await link.terminal.readKey());
  link.terminal.post({ type: "user", data: 7 });
  assertEquals([
    await link.terminal.readEvent(),
    await link.terminal.readEvent(),
    await link.terminal.readEvent(),
  ], [keyEvent("a"), { type: "user", data: 7 }, keyEvent("b")]);
});

Deno.test("a mouse report cut in two is one event, and a lone ESC is Escape", async () => {
  await using link = await connect({ escapeDelay: 10_000 });
  const report = "\x1b[<0;12;7M";
  for (let cut = 1; cut < report.length; cut++) {
    link.type(report.slice(0, cut));
    await sleep(10);
    link.type(report.slice(cut));
    const { type, x, y } = await link.terminal.readEvent();
    assertEquals([type, x, y], ["mouse", 11, 6]);
  }
  await using quick = await connect();
  quick.type("\x1b");
  assertEquals(await quick.terminal.readKey(), keyEvent("escape"));
});

Deno.test("clicks in a row are counted, and a flood of moves is merged", async () => {
  await using link = await connect();
  link.type(
    "\x1b[<0;1;1M".repeat(3) + "\x1b[<0;2;1M" + "\x1b[<35;5;5M".repeat(100_000) + "\x1b[<35;9;9M",
  );
  link.keyboard.close();
  const events = await Array.fromAsync(link.terminal.events());
  assertEquals([events.slice(0, 4).map(({ clicks }) => clicks), events.at(-1).x], [
    [1, 2, 3, 1],
    8,
  ]);
  assert(events.length < 300);
});

Deno.test("input that nobody reads is left in the stream", async () => {
  let reads = 0;
  const input = { read: (buffer) => (reads++, Promise.resolve(buffer.fill(0x61).length)) };
  await using terminal = await Terminal.open({ input, output: new WritableStream(), probe: false });
  await sleep(0);
  assert(reads < 5);
  for (let count = 0; count < 30_000; count++) await terminal.readKey();
  assert(reads < 12);
});

Deno.test("at the end of input, and on closing, events() ends and reads reject", async () => {
  for (const end of [(link) => link.keyboard.close(), (link) => link.terminal.close()]) {
    await using link = await connect();
    const events = Array.fromAsync(link.terminal.events()),
      read = assertRejects(() => link.terminal.readKey(), EndOfInputError);
    end(link);
    assertEquals([await events, void await read], [[], undefined]);
  }
});

Deno.test("resizes are merged, from resize() or in band, and a screen follows", async () => {
  await using link = await connect();
  const screen = new Screen(link.terminal);
  link.resize(50, 10);
  link.resize(40, 12);
  assertEquals(await link.terminal.readEvent(), { type: "resize", width: 40, height: 12 });
  link.type("\x1b[48;30;99999t");
  assertEquals([await link.terminal.readEvent(), screen.width], [{
    type: "resize",
    width: 2048,
    height: 30,
  }, 2048]);
});

Deno.test("modes written by hand are undone too, last first", async () => {
  await using link = await connect({ raw: false });
  link.terminal.write(
    "\x1b[>1u" + lib.saveScreen() + "\x1b[>3u" + lib.cursorOff() + lib.cursorShape("bar"),
  );
  link.terminal.write(
    encode(
      lib.scrollRegion(2, 5) + lib.fg("red") + lib.setTitle("t") + lib.setPalette(3, "#fff") +
        "\x1b[?1000;1006h\x1b[?1006l",
    ),
  );
  await link.terminal.close();
  assertEquals(link.writes[1], "\x1b[22;0t");
  assertEquals(
    link.writes.at(-1),
    "\x1b[?1000l\x1b]104;3\x1b\\\x1b[23;0t\x1b[0m\x1b7\x1b[r\x1b8\x1b[0 q\x1b[?25h\x1b[<u\x1b[?1049l\x1b[<u",
  );
  assertEquals(link.emulator.modes, []);
  link.terminal.write("late");
  assertEquals([link.terminal.closed, link.emulator.text], [true, ""]);
});

Deno.test("each keyboard push is popped on the screen where it was made", async () => {
  const kitty = { signalKeys: false, capabilities: { kittyKeyboard: true } };
  for (const outerFirst of [false, true]) {
    await using link = await connect(kitty);
    const inner = await Terminal.open({ ...link.streams, ...kitty, fullscreen: true });
    for (const terminal of outerFirst ? [link.terminal, inner] : [inner, link.terminal]) {
      await terminal.close();
    }
    const depths = [0, 0];
    let screen = 0;
    for (const [sequence] of link.emulator.output.matchAll(/\?1049[hl]|>\d+u|<u/g)) {
      if (sequence[0] === "?") screen = sequence.endsWith("h") ? 1 : 0;
      else assert((depths[screen] += sequence[0] === ">" ? 1 : -1) >= 0);
    }
    assertEquals([screen, depths, link.emulator.output.includes("\x1b[>5u")], [0, [0, 0], true]);
  }
});

Deno.test("with no kitty keyboard, modifyOtherKeys is used, and only when wanted", async () => {
  await using plain = await connect(), enhanced = await connect({ keyboard: "enhanced" });
  await enhanced.terminal.close();
  assertEquals([plain.emulator.output, enhanced.emulator.output], [
    "\x1b[?2004h",
    "\x1b[?2004h\x1b[>4;2m\x1b[>4m\x1b[?2004l",
  ]);
});

Deno.test("a terminal opened again nests: it gets the keys, and the outer one comes back", async () => {
  await using link = await connect({ fullscreen: true, mouse: true });
  const screen = new Screen(link.terminal);
  screen.print(0, 0, "outer");
  screen.refresh();
  const outerKey = link.terminal.readKey();
  const inner = await Terminal.open({ ...link.streams, fullscreen: true, focus: true });
  new Screen(inner).refresh();
  screen.print(0, 1, "meanwhile");
  screen.refresh();
  link.type("ab");
  assertEquals([(await inner.readKey()).name, link.emulator.text], ["a", ""]);
  await inner.close();
  assertEquals([(await outerKey).name, link.emulator.rows, link.emulator.modes], ["b", [
    "outer",
    "meanwhile",
  ], ["alternate", "hidden", "paste", "mouse"]]);
});

slowTest("a terminal gets its modes although another was opened during its probe", async () => {
  await using link = await connect({ raw: false });
  const opening = Terminal.open({ ...link.streams, probe: true, fullscreen: true });
  await using _over = await Terminal.open({ ...link.streams, raw: false });
  link.type("\x1b[?62c");
  await using _first = await opening;
  assertEquals(link.emulator.modes, ["alternate", "paste"]);
});

const REPLIES =
  "\x1b[?2026;2$y\x1b[?2027;2$y\x1b[?2048;0$y\x1b[?0u\x1bP>|foo 1.2\x1b\\\x1b]11;rgb:ffff/8080/0000\x07\x1bP1$r0;48:2::1:2:3m\x1b\\\x1b[?62;22c";

Deno.test("the probe finds capabilities, and keeps the keys typed meanwhile", async () => {
  const input = ReadableStream.from([encode(`a${REPLIES}b`)]);
  await using terminal = await Terminal.open({ input, output: new WritableStream() });
  assertEquals(terminal.capabilities, {
    name: "foo 1.2",
    colorDepth: 24,
    background: "#ff8000",
    sequences: true,
    unicode: true,
    synchronizedOutput: true,
    graphemeClusters: true,
    inBandResize: false,
    kittyKeyboard: true,
    colorErase: true,
  });
  assertEquals(await Array.fromAsync(terminal.events()), [keyEvent("a"), keyEvent("b")]);
});

slowTest(
  "a late reply is used and never typed, and closing waits for one that is due",
  async () => {
    await using late = await connect({ probe: true });
    assertEquals(late.terminal.capabilities.colorDepth, 8);
    late.type(REPLIES + "x");
    assertEquals([(await late.terminal.readKey()).name, late.terminal.capabilities.colorDepth], [
      "x",
      24,
    ]);
    assertStringIncludes(late.emulator.output, "\x1b[?2027h");

    await using due = await connect({ probe: true });
    const closing = due.terminal.close();
    assert(due.streams.input.locked);
    due.type(REPLIES);
    await closing;
    assert(!due.streams.input.locked);
  },
);

Deno.test("the cursor's position is asked for, and not taken for F3", async () => {
  await using link = await connect({ answers: true });
  link.terminal.write("abcd");
  assertEquals(
    [await link.terminal.cursorPosition(), await link.terminal.readKey({ timeout: 0 })],
    [{ x: 4, y: 0 }, null],
  );
  await link.terminal.flash();
  assertEquals(link.writes.slice(-2), ["\x1b[?5h", "\x1b[?5l"]);
});

function noisy(screen, seed) {
  for (let y = 0; y < screen.height; y++) {
    for (let x = 0; x < screen.width; x++) {
      screen.print(x, y, "abcdefg"[(x + y * seed) % 7], { fg: lib.palette((x * seed + y) % 256) });
    }
  }
  screen.refresh();
}

Deno.test("a 100 KB frame reaches writers that take 1,000 bytes a call", async () => {
  const outputs = await Promise.all(["whole", "write", "writeSync"].map(async (method) => {
    const chunks = [], take = (bytes) => chunks[chunks.push(bytes.slice(0, 1000)) - 1].length;
    const output = method === "whole"
      ? new WritableStream({ write: (bytes) => void chunks.push(bytes) })
      : { [method]: method === "write" ? (bytes) => Promise.resolve(take(bytes)) : take };
    const terminal = await Terminal.open({
      input: silent(),
      output,
      probe: false,
      size: { width: 200, height: 50 },
    });
    await terminal.flush();
    noisy(new Screen(terminal), 1);
    await terminal.close();
    return await new Blob(chunks).text();
  }));
  assert(outputs[0].length > 100_000 && outputs[1] === outputs[0] && outputs[2] === outputs[0]);
});

Deno.test("a slow reader's frames are merged, and it ends on the right screen", async () => {
  const emulator = new Emulator(), gate = Promise.withResolvers();
  let writes = 0;
  const output = new WritableStream({
    write: (bytes) => gate.promise.then(() => (writes++, emulator.write(bytes))),
  });
  await using terminal = await Terminal.open({ input: silent(), output, probe: false });
  const screen = new Screen(terminal);
  for (let seed = 1; seed <= 50; seed++) noisy(screen, seed);
  const expected = screen.toString();
  screen.print(0, 0, "not refreshed");
  gate.resolve();
  await terminal.flush();
  assertEquals([emulator.text, writes], [expected, 2]);
});

Deno.test("a broken stream, or too long a backlog, closes its own terminal only", async () => {
  await using healthy = await connect();
  const open = (streams) =>
    Terminal.open({ input: silent(), output: new WritableStream(), probe: false, ...streams });
  const stalled = await open({ output: { write: () => new Promise(() => {}) } });
  for (let count = 0; count < 20; count++) stalled.write(new Uint8Array(1 << 20));
  for (
    const [terminal, reason] of [
      [stalled, "bytes are waiting"],
      [await open({ output: { write: () => Promise.reject(new Error("reset")) } }), "reset"],
      [await open({ output: { writeSync: () => JSON.parse("!") } }), "JSON"],
      [await open({ input: { read: () => Promise.reject(new Error("gone")) } }), "gone"],
    ]
  ) {
    await assertRejects(() => terminal.readKey(), EndOfInputError);
    await until(() => terminal.closed);
    await terminal.flush();
    await terminal.close();
    assertStringIncludes(terminal.error.message, reason);
  }
  healthy.type("\x03");
  assertEquals(await healthy.terminal.readKey(), keyEvent("ctrl+c"));
});

Deno.test("a surrogate pair cut across writes stays whole", async () => {
  await using link = await connect();
  link.terminal.write("a\ud83d");
  link.terminal.write("\ude00");
  assertEquals(link.emulator.text, "a😀");
});

Deno.test("bad options are refused by name", async () => {
  const open = (options) => () =>
    Terminal.open({ input: silent(), output: new WritableStream(), ...options });
  await assertRejects(open({ escapeDelay: -1 }), RangeError, "escapeDelay -1");
  await assertRejects(open({ capabilities: { colorDepth: 16 } }), RangeError, "colorDepth 16");
  await assertRejects(open({ output: {} }), TypeError, "Invalid output");
  await assertRejects(open({ input: {} }), TypeError, "Invalid input");
});
