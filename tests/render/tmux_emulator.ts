// Real tmux with the interface of `Emulator`, so that a test decides what it has read by each resize.

import { connect, encode } from "../support/emulator.ts";
import { Tmux } from "../support/tmux.ts";
import { TERMINALS } from "./terminals.ts";

class TmuxEmulator {
  #tmux;
  #tty;
  #listener;
  #unsent = "";
  #flushes = 0;
  #decoder = new TextDecoder();

  constructor({ width, height }) {
    this.#tmux = new Tmux(["cat"], { width, height });
    const path = this.#tmux.run("display-message", "-p", "#{pane_tty}").trim();
    this.#tty = Deno.openSync(path, { write: true });
  }

  /** Questions get tmux's recorded replies, and are not passed on. */
  write(bytes) {
    const text = this.#decoder.decode(bytes, { stream: true });
    const replies = Object.entries(TERMINALS.tmux).filter(([question]) => text.includes(question));
    for (const [, reply] of replies) this.#listener(reply);
    if (replies.length === 0) this.#unsent += text;
  }

  onReply(listener) {
    this.#listener = listener;
  }

  /** Returns once tmux has read all that was written, which ends in a new title. */
  #flush() {
    const title = `flush ${this.#flushes++}`;
    let bytes = encode(`${this.#unsent}\x1b]2;${title}\x07`);
    this.#unsent = "";
    while (bytes.length > 0) bytes = bytes.subarray(this.#tty.writeSync(bytes));
    let shown = "";
    while (shown !== title) shown = this.#tmux.run("display-message", "-p", "#T").trim();
  }

  resize(width, height) {
    this.#flush();
    this.#tmux.resize(width, height);
  }

  get history() {
    this.#flush();
    return this.#tmux.history;
  }

  dispose() {
    this.#tty.close();
    this.#tmux[Symbol.dispose]();
  }
}

/** Like `connect`, with tmux at the other end. */
export async function connectTmux(options) {
  const link = await connect({ ...options, answers: true, Kind: TmuxEmulator });
  return {
    ...link,
    async [Symbol.asyncDispose]() {
      await link.terminal.close();
      link.emulator.dispose();
    },
  };
}
