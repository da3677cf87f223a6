// The events that are not a prompt's to answer: Ctrl+C, the program's own, and keys typed ahead.

import { waitFor } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import { Loop } from "../screen/loop.ts";
import type { Connection } from "../terminal/connection.ts";
import { InterruptError } from "./definition.ts";

/** Work that ends sooner than this, or starts a prompt of its own, finds the keys untouched. */
const QUICK_MS = 20;

/** Sorts the events of a terminal that prompts have borrowed. */
export class Intake {
  readonly #connection: Connection;
  readonly #foreign: TerminalEvent[] = [];

  constructor(connection: Connection) {
    this.#connection = connection;
  }

  /** Whether it is a key or a paste. The program's events are kept for it, and Ctrl+C throws. */
  admits(event: TerminalEvent): boolean {
    if (event.type === "user" || event.type === "resize" || event.type === "colorscheme") {
      this.#foreign.push(event);
    }
    if (event.type !== "key") return event.type === "paste";
    if (event.action === "release") return false;
    if (event.name === "ctrl+c") throw new InterruptError("The prompt was interrupted");
    return true;
  }

  /** Waits for work such as a slow validator's. Ctrl+C still works, and other keys are kept. */
  async during<T>(work: Promise<T>): Promise<T> {
    const done = new AbortController();
    const kept: TerminalEvent[] = [];
    const handle = (event: TerminalEvent): void => {
      if (this.admits(event)) kept.push(event);
    };
    const watch = async (): Promise<T> => {
      await waitFor(() => {}, { timeout: QUICK_MS, signal: done.signal });
      await new Loop(this.#connection, () => {}).run({ handle }, done.signal);
      return await work; // the input has ended
    };
    try {
      return await Promise.race([work, watch()]);
    } finally {
      done.abort();
      this.#connection.putBack(kept);
    }
  }

  /** Returns the program's events to the terminal. */
  giveBack(): void {
    this.#connection.putBack(this.#foreign.splice(0));
  }
}
