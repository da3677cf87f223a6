// Node's streams as a terminal's input and output.

import { assert, assertEquals, assertRejects } from "@std/assert";
import { PassThrough, Readable, Writable } from "node:stream";
import { EndOfInputError, Panel, Screen, Terminal } from "../../mod.ts";
import { Emulator, until } from "../support/emulator.ts";

const open = (input, output = new PassThrough().resume()) =>
  Terminal.open({ input, output, probe: false });

Deno.test("keys come from a Node stream, and drawing goes to one", async () => {
  const [input, output, emulator] = [new PassThrough(), new PassThrough(), new Emulator()];
  output.on("data", (bytes) => emulator.write(bytes));
  await using terminal = await open(input, output);
  input.write("é");
  terminal.write(`got ${(await terminal.readKey()).name}`);
  await emulator.see("got é");
});

Deno.test("a Node stream that gives strings is read too", async () => {
  await using terminal = await open(Readable.from(["世"]));
  assertEquals((await terminal.readKey()).name, "世");
});

Deno.test("closing leaves a Node stream open, with what comes later unread", async () => {
  const input = new PassThrough();
  await (await open(input)).close();
  await new Promise((resolve) => input.write("later", resolve));
  assert(input.isPaused());
  assertEquals(String(input.read()), "later");
});

for (const how of ["end", "destroy"]) {
  Deno.test(`a Node stream's ${how} ends the input`, async () => {
    const input = new PassThrough();
    await using terminal = await open(input);
    input[how]();
    await assertRejects(() => terminal.readKey(), EndOfInputError);
  });
}

Deno.test("a Node stream that was destroyed before has ended", async () => {
  const input = new PassThrough().destroy();
  await until(() => input.closed);
  await using terminal = await open(input);
  await assertRejects(() => terminal.readKey(), EndOfInputError);
});

for (const side of ["input", "output"]) {
  Deno.test(`a Node ${side}'s error closes the terminal, and says why`, async () => {
    const streams = { input: new PassThrough(), output: new Writable({ write() {} }) };
    await using terminal = await open(streams.input, streams.output);
    streams[side].destroy(new Error("reset"));
    await until(() => terminal.closed);
    streams.output.destroy();
    assertEquals(terminal.error.message, "reset");
  });
}

Deno.test("a write that a Node stream's closing cuts short closes the terminal", async () => {
  const output = new Writable({ write() {} });
  await using terminal = await open(new PassThrough(), output);
  output.emit("close");
  await until(() => terminal.closed);
  assertEquals(terminal.error.message, "Cannot write: the stream is closed");
});

Deno.test("frames for a stalled Node stream are merged, however large its buffer", async () => {
  const output = new Writable({ highWaterMark: 1 << 20, write() {} });
  await using terminal = await open(new PassThrough(), output);
  const screen = new Screen(terminal);
  const panel = screen.add(new Panel({ text: "" }));
  for (let frame = 0; frame < 200; frame++) {
    panel.set({ text: `frame ${frame}` });
    screen.refresh();
    await Promise.resolve();
  }
  assert(output.writableLength < 100, `${output.writableLength} bytes`);
  output.destroy();
});

Deno.test("a Node stream that goes the wrong way is refused", async () => {
  await assertRejects(() => open(new Writable()), TypeError, "cannot be read");
  await assertRejects(() => open(new PassThrough(), new Readable()), TypeError, "be written");
});
