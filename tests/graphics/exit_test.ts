// Images leave a real terminal with the program, however that ends.

import { assertEquals } from "@std/assert";
import { until } from "../support/emulator.ts";
import { canRaise, program, Pty, ptyTest } from "../support/pty.ts";

const GRAPHICS = new URL("../../graphics.ts", import.meta.url).href;

const ENDINGS = [
  ["the end of the program", "", 0, true],
  ["an exit", "Deno.exit(3);", 3, true],
  ["an uncaught error", "throw new Error('failed');", 1, true],
  ["SIGTERM", "await terminal.readKey();", 143, canRaise],
];

for (const [name, ending, status, isPossible] of ENDINGS) {
  ptyTest(`kitty is told to free an image after ${name}`, async () => {
    await using pty = new Pty(program(`
      import { Image } from "${GRAPHICS}";
      const terminal = await Terminal.open();
      const screen = new Screen(terminal, { inline: 2 });
      const pixels = { width: 1, height: 1, data: new Uint8Array([9, 9, 9, 255]) };
      screen.add(new Image({ pixels, protocol: "kitty" }));
      screen.refresh();
      ${ending}
    `));
    await until(() => pty.output.includes("a=p,"), () => pty.output);
    if (name === "SIGTERM") pty.child.kill(name);
    await pty.restored(status);
    const ids = (pattern) => [...pty.output.matchAll(pattern)].map(([, id]) => id);
    assertEquals(ids(/a=d,d=I,i=(\d+)/g), ids(/a=t,f=32,i=(\d+)/g));
  }, isPossible);
}
