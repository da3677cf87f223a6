// deno-lint-ignore-file no-import-prefix
// A Terminal on xterm.js.

import type { Terminal as XTerm } from "npm:@xterm/xterm@6.0.0";
import { Terminal, type TerminalOptions } from "../../mod.ts";

export async function connect(xterm: XTerm, options: TerminalOptions): Promise<Terminal> {
  const input = new ReadableStream<Uint8Array>({
    start: (keys) => xterm.onData((text) => keys.enqueue(new TextEncoder().encode(text))),
  });
  const output = new WritableStream<Uint8Array>({
    write: (bytes) => new Promise((done) => xterm.write(bytes, done)),
  });
  const size = () => ({ width: xterm.cols, height: xterm.rows });
  const terminal = await Terminal.open({ input, output, size: size(), ...options });
  xterm.onResize(() => terminal.resize(size()));
  terminal.resize(size()); // It may have changed while the terminal was opening.
  return terminal;
}
