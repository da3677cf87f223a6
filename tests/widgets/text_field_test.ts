import { assertEquals } from "@std/assert";
import { Screen, TextField } from "../../mod.ts";
import { connect } from "../support/emulator.ts";

Deno.test("a text field keeps the real cursor at the insertion point", async () => {
  await using link = await connect({ fullscreen: true });
  const text = new Screen(link.terminal).run(new TextField({ x: 10, y: 1, width: 6 }));
  link.type("한글");
  await link.emulator.see("한글");
  assertEquals([link.emulator.cursor, link.emulator.modes.includes("hidden")], [
    { x: 14, y: 1 },
    false,
  ]);
  link.type("abc\x1b[200~d\re\x1b[201~");
  await link.emulator.see(/ {10}bcd e$/);
  link.type("\r");
  assertEquals(await text, "한글abcd e");
});
