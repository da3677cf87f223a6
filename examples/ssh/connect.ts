// deno-lint-ignore-file no-import-prefix
// A Terminal on a session of ssh2.

import type { PseudoTtyInfo, Session } from "npm:@types/ssh2@1.15.6";
import { Terminal } from "../../mod.ts";

/** A client may claim any size, and claims 0 when it does not know. */
function sizeOf({ cols, rows }: PseudoTtyInfo) {
  return { width: Math.min(cols || 80, 500), height: Math.min(rows || 24, 250) };
}

export function connect(
  session: Session,
  pty: PseudoTtyInfo,
  app: (terminal: Terminal) => Promise<void>,
): void {
  let terminal: Terminal | undefined;
  session.on("window-change", (_accept, _reject, size) => {
    Object.assign(pty, size);
    terminal?.resize(sizeOf(pty));
  });
  session.once("shell", async (accept) => {
    const channel = accept();
    const client = { input: channel, output: channel, term: pty.term, size: sizeOf(pty) };
    terminal = await Terminal.open({ ...client, fullscreen: true, mouse: true });
    terminal.resize(sizeOf(pty)); // It may have changed while the terminal was opening.
    const status = await app(terminal).then(() => 0, () => 1);
    await terminal.close();
    channel.exit(status);
    channel.end();
  });
}
