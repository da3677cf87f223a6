// Events that wait to be read.

import { Queue } from "../common/queue.ts";
import { ALONE, endsCrLf, type KeysAround, withKeysAround } from "../input/arrival.ts";
import type { TerminalEvent } from "../input/events.ts";

/** A queue that remembers which keys came together, and tells only those who ask. */
export class EventQueue {
  readonly #entries = new Queue<{ event: TerminalEvent; around: KeysAround }>();

  get length(): number {
    return this.#entries.length;
  }

  push(event: TerminalEvent, around: KeysAround = ALONE): void {
    this.#entries.push({ event, around });
  }

  /** Replaces the newest event if `test` accepts it, and otherwise adds one. */
  merge(event: TerminalEvent, test: (last: TerminalEvent) => boolean): void {
    this.#entries.merge({ event, around: ALONE }, (last) => test(last.event));
  }

  unshift(event: TerminalEvent): void {
    this.#entries.unshift({ event, around: ALONE });
  }

  shift(): TerminalEvent | undefined {
    return this.#entries.shift()?.event;
  }

  /** Drops the next event if it is the LF of a CRLF. */
  skipLineFeed(): void {
    const entry = this.#entries.shift();
    if (entry && !endsCrLf(entry.event)) this.#entries.unshift(entry);
  }

  /** Like {@linkcode shift}, with the event marked for `keysAround`. */
  shiftMarked(): TerminalEvent | undefined {
    const entry = this.#entries.shift();
    return entry && withKeysAround(entry.event, entry.around);
  }
}
