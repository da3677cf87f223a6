// As idle_test.ts, on the process's own terminal, where sizes and signals could be polled for too.

import { until } from "./support/emulator.ts";
import { program, Pty, ptyTest } from "./support/pty.ts";
import { watchTimers } from "./support/timers.ts";

ptyTest("an application on the process's terminal sets no timer while it waits", async () => {
  await using pty = new Pty(program(`
    const realTimeout = setTimeout;
    const timers = (${watchTimers})();
    const terminal = await Terminal.open({ fullscreen: true, mouse: true });
    const screen = new Screen(terminal);
    const loop = screen.loop();
    for (let quietTurns = 0; quietTurns < 5;) {
      await new Promise((resolve) => realTimeout(resolve, 5));
      quietTurns = timers.pending().length === 0 ? quietTurns + 1 : 0;
    }
    screen.quit();
    await loop;
    await terminal.close();`));
  await until(() => !pty.running, () => "A timer is always set");
  await pty.restored();
});
