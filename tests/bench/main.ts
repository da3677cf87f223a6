/** Runs the benchmarks: all of them, or `render [--ours] [SCENE...]`, `start`, `scale` or `size`. */

import { printComparisons } from "./measure.ts";
import { benchRender } from "./render.ts";
import { benchScale } from "./scale.ts";
import { benchSize } from "./size.ts";
import { benchStart } from "./start.ts";

const [name, ...args] = Deno.args;
const others = Object.entries({ start: benchStart, scale: benchScale, size: benchSize })
  .filter(([key]) => !name || key === name);
if (name && name !== "render" && others.length === 0) {
  throw new Error(`No benchmark is named ${name}`);
}

if ((!name || name === "render") && !await benchRender(args)) Deno.exitCode = 1;
for (const [, bench] of others) {
  console.log();
  printComparisons(await bench());
}
