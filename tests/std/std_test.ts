// The edges where this library meets the real standard library. Skipped where JSR is out of reach.

import { assertEquals } from "@std/assert";
import { fromAnsi, rgb, span, Terminal, Window } from "../../mod.ts";

const ignore = Deno.env.has("STAND_IN_IMPORTS");
const load = (name) => import(`@std/${name}`);

Deno.test("@std/fmt/colors goes through fromAnsi", { ignore }, async () => {
  const { bold, red, rgb24, setColorEnabled } = await load("fmt/colors");
  setColorEnabled(true);
  const expected = [
    span("a", { fg: "red" }),
    span("b", { fg: "red", bold: true }),
    span("c", { fg: rgb(1, 2, 3) }),
  ];
  assertEquals(
    fromAnsi(red(`a${bold("b")}`) + rgb24("c", 0x010203)),
    Deno.noColor ? [span("abc")] : expected,
  );
});

Deno.test("sprintf is printw", { ignore }, async () => {
  const { sprintf } = await load("fmt/printf"), window = new Window({ width: 12, height: 2 });
  window.write(sprintf("%-5s%6.2f\n%03d", "tea", 2.5, 7));
  assertEquals(window.toString(), "tea    2.50\n007");
});

Deno.test(
  "@std/io's Buffer, readers and writers are a terminal's streams",
  { ignore },
  async () => {
    const { Buffer, readerFromStreamReader, toWritableStream } = await load("io");
    const keys = new TextEncoder().encode("\x1b[A");
    for (
      const [input, adapt] of [
        [new Buffer(keys), (buffer) => buffer],
        [readerFromStreamReader(ReadableStream.from([keys]).getReader()), toWritableStream],
      ]
    ) {
      const buffer = new Buffer();
      await using terminal = await Terminal.open({ input, output: adapt(buffer), raw: false });
      terminal.write(`got ${(await terminal.readKey()).name}`);
      await terminal.flush();
      assertEquals(new TextDecoder().decode(buffer.bytes()), "got up");
    }
  },
);
