/** Leaves the dashboard running with nothing to do, and writes its CPU microseconds to stderr. */

import { Screen, Terminal } from "../../../mod.ts";
import { dashboard } from "./dashboard.ts";
import { cpuMicros } from "./protocol.ts";

const SETTLING_MS = 2000;
const IDLE_MS = 5000;

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

await using terminal = await Terminal.open({ fullscreen: true, captureConsole: false });
const screen = new Screen(terminal);
dashboard(screen).update(1);
screen.loop();
cpuMicros(); // its first use loads code
await sleep(SETTLING_MS);
const start = cpuMicros();
await sleep(IDLE_MS);
console.error(String(cpuMicros() - start));
screen.quit();
