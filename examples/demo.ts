// The tour, on this terminal. It needs no permissions. Into a pipe it prints its first frame.

import { isTerminal, Terminal } from "../mod.ts";
import { firstFrame, tour } from "./demo/tour.ts";

if (isTerminal("stdin") && isTerminal("stdout")) {
  await using terminal = await Terminal.open({ fullscreen: true, mouse: true, signalKeys: false });
  await tour(terminal);
} else {
  console.log(await firstFrame({ width: 80, height: 24 }));
}
