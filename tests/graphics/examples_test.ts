// The process monitor and the picture viewer, as their users run them.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { denoRun, piped, Pty, ptyTest } from "../support/pty.ts";
import { jpeg, PNG } from "./packages.ts";
import { pixelsOf } from "./support.ts";

const viewer = (...args) => denoRun("--allow-read", "examples/image.ts", ...args);
const halves = pixelsOf(16, 16, (x) => x < 8 ? [0, 0, 0] : [255, 255, 255]);
const FILES = {
  PNG: () => PNG.sync.write(halves),
  JPEG: () => jpeg.encode(halves, 100).data,
};

for (const [format, bytes] of Object.entries(FILES)) {
  Deno.test(`image prints a ${format} file to a pipe`, async () => {
    using files = folder();
    const { stdout } = await piped(viewer(files.write("picture", bytes())));
    assertEquals(stdout, "        @@@@@@@@\n".repeat(8));
  });

  Deno.test(`image says that a ${format} file that is cut short cannot be decoded`, async () => {
    using files = folder();
    const { code, stderr } = await piped(viewer(files.write("picture", bytes().subarray(0, 50))));
    assertEquals(code, 1);
    assertMatch(stderr, new RegExp(`^Cannot show .*: it cannot be decoded as ${format}`));
  });
}

Deno.test("image refuses a PNG file that claims a huge size", async () => {
  using files = folder();
  const bytes = FILES.PNG().fill(0x7f, 16, 24);
  assertMatch((await piped(viewer(files.write("huge.png", bytes)))).stderr, /over 64 megapixels/);
});

Deno.test("image sends the terminal no control character of a file's name", async () => {
  const { stderr } = await piped(viewer("missing\x1b[2J.png"));
  assert(stderr.startsWith("Cannot show missing") && !stderr.includes("\x1b"), stderr);
});

ptyTest("image shows a picture, and its size in a dialog over it", async () => {
  using files = folder();
  await using pty = new Pty(viewer(files.write("picture.png", FILES.PNG())));
  await pty.see(/(▀{46}\n *){23}i information/);
  pty.type("i");
  await pty.see("16x16 pixels");
  pty.type("\r");
  await pty.see(/(▀{46}\n *){23}/);
  pty.type("q");
  await pty.restored();
});

ptyTest("top says why it cannot read the figures", async () => {
  const { code, stderr } = await piped(denoRun("--allow-read", "examples/top.ts"));
  assertEquals(code, 1);
  assertMatch(stderr, /^Cannot read the system's figures .*--allow-all/);
});

ptyTest(
  "top charts the load, and keeps the current process through updates and sorts",
  async () => {
    await using pty = new Pty(denoRun("--allow-all", "examples/top.ts"));
    const current = () => /› +(\d+)/.exec(pty.text)?.[1];
    // The first process lives as long as the test does.
    await pty.see("CPU % ▼");
    pty.type("sss\x1b[H");
    await pty.see(/PID ▲.*\n.› +\d+/);
    const first = current();
    pty.type("r");
    await pty.see("PID ▼");
    const cpuChart = () => pty.rows.slice(0, 9).map((row) => row.slice(0, 40)).join("");
    const before = cpuChart();
    await until(() => cpuChart() !== before && /[⠁-⣿]/.test(cpuChart()), () => pty.text);
    assertEquals(current(), first);
    pty.type("q");
    await pty.restored();
  },
);
