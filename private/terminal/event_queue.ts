// Events that wait to be read.

import { Queue } from "../common/queue.ts";
import { ALONE, endsCrLf, withKeysAround } from "../input/arrival.ts";
import type { TerminalEvent } from "../input/events.ts";

/** The keys of one read from the terminal. */
export interface KeyGroup {
  size: number;
  taken: number;
}

/** A queue that remembers which keys came together, and tells only those who ask. */
export class EventQueue {
  readonly #events = new Queue<TerminalEvent>();
  /** The group of each event. Side by side, a key costs no allocation. */
  readonly #groups = new Queue<KeyGroup | undefined>();

  get length(): number {
    return this.#events.length;
  }

  push(event: TerminalEvent, group?: KeyGroup): void {
    this.#events.push(event);
    this.#groups.push(group);
    if (group) group.size++;
  }

  /** Replaces the newest event if `test` accepts it, and otherwise adds one. It must accept no key. */
  merge(event: TerminalEvent, test: (last: TerminalEvent) => boolean): void {
    this.#events.merge(event, test);
    if (this.#groups.length < this.#events.length) this.#groups.push(undefined);
  }

  unshift(event: TerminalEvent): void {
    this.#events.unshift(event);
    this.#groups.unshift(undefined);
  }

  shift(): TerminalEvent | undefined {
    const group = this.#groups.shift();
    if (group) group.taken++;
    return this.#events.shift();
  }

  /** Like {@linkcode shift}, with the event marked for `keysAround`. */
  shiftMarked(): TerminalEvent | undefined {
    const group = this.#groups.shift();
    const event = this.#events.shift();
    if (!event) return undefined;
    if (!group || group.size === 1) return withKeysAround(event, ALONE);
    group.taken++;
    return withKeysAround(event, { before: group.taken - 1, after: group.size - group.taken });
  }

  /** Takes the keys at the front that type, up to and with a space, and gives their text. */
  shiftWord(): string {
    let word = "";
    for (;;) {
      const event = this.#events.peek();
      if (event?.type !== "key" || event.text === "") return word;
      this.shift();
      word += event.text;
      if (event.text === " ") return word;
    }
  }

  /** Drops the next event if it is the LF of a CRLF. */
  skipLineFeed(): void {
    const event = this.#events.peek();
    if (event && endsCrLf(event)) this.shift();
  }
}
