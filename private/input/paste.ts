// Collects a bracketed paste.

import type { PasteEvent } from "./events.ts";

/** The most bytes of one paste that are kept. */
const MAX_PASTE = 32 << 20;

const END = [0x1b, 0x5b, 0x32, 0x30, 0x31, 0x7e];

/** The terminal's answers to questions. A paste that never ends takes in those that were due. */
const REPLIES = /\x1b\[[?>]?[\d;]*(?:\$y|[cuntRS])|\x1b[\]P_][^\x07\x1b]*(?:\x07|\x1b\\)/g;

/** The text between the two markers, in time and memory linear in what is kept. */
export class Paste {
  /** Whether the end marker has been read. */
  done = false;
  #bytes = new Uint8Array(256);
  #length = 0;
  #truncated = false;

  /** Takes bytes from `start`, and returns where it stopped: after the end marker, or before what may be its start. */
  take(bytes: Uint8Array, start: number): number {
    for (let at = bytes.indexOf(END[0], start); at >= 0; at = bytes.indexOf(END[0], at + 1)) {
      let matched = 1;
      while (matched < END.length && bytes[at + matched] === END[matched]) matched++;
      this.done = matched === END.length;
      if (!this.done && at + matched < bytes.length) continue;
      this.#keep(bytes.subarray(start, at));
      return this.done ? at + matched : at;
    }
    this.#keep(bytes.subarray(start));
    return bytes.length;
  }

  #keep(bytes: Uint8Array): void {
    const length = Math.min(MAX_PASTE, this.#length + bytes.length);
    this.#truncated ||= length < this.#length + bytes.length;
    if (length > this.#bytes.length) {
      const larger = new Uint8Array(Math.min(MAX_PASTE, length * 2));
      larger.set(this.#bytes);
      this.#bytes = larger;
    }
    this.#bytes.set(bytes.subarray(0, length - this.#length), this.#length);
    this.#length = length;
  }

  /** The event for what has been taken. */
  event(): PasteEvent {
    const taken = new TextDecoder("utf-8", { ignoreBOM: true })
      .decode(this.#bytes.subarray(0, this.#length), { stream: this.#truncated })
      .replace(/\r\n?/g, "\n");
    const text = this.done ? taken : taken.replace(REPLIES, "");
    return this.#truncated ? { type: "paste", text, truncated: true } : { type: "paste", text };
  }
}
