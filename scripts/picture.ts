// Makes docs/demo.svg: runs the demo on a pty, and draws what the emulator then shows. Linux only.

import { denoRun, Pty } from "../tests/support/pty.ts";
import { svgOf } from "./svg.ts";
import { ROOT } from "./tools.ts";

await using pty = new Pty(denoRun("examples/demo.ts"));
await pty.see("Espresso");
pty.type("\t\t\x1b[B");
await pty.see(/› Matcha[^]*escape pages/);
await Deno.writeTextFile(new URL("docs/demo.svg", ROOT), svgOf(pty));
