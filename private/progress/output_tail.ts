// The last lines of a command's output and errors, in the order in which they were begun.

import { OutputReader } from "../text/output_reader.ts";
import type { Span } from "../text/styled.ts";

/** A line, which its stream may still rewrite. Undefined once it has been erased. */
interface Entry {
  text: Span[] | undefined;
}

/** Reads any number of streams as a terminal would, and holds only their last lines. */
export class OutputTail {
  /** How many lines there have been. */
  count = 0;
  readonly #limit: number;
  #entries: Entry[] = [];

  constructor(limit: number) {
    this.#limit = limit;
  }

  /** Up to `count` lines from the end. */
  last(count: number): Span[][] {
    const lines = this.#entries.flatMap(({ text }) => text ? [text] : []);
    return lines.slice(Math.max(0, lines.length - count));
  }

  /** Reads one stream to its end. */
  async read(chunks: AsyncIterable<Uint8Array>): Promise<void> {
    const reader = new OutputReader();
    let live: Entry[] = [];
    for await (const chunk of chunks) {
      const finished = reader.write(chunk);
      live = this.#replace(live, finished.concat(reader.live)).slice(finished.length);
    }
    this.#replace(live, reader.end());
  }

  /** Puts lines in the place of a stream's live ones, and returns their entries. */
  #replace(live: readonly Entry[], lines: readonly Span[][]): Entry[] {
    for (const erased of live.slice(lines.length)) erased.text = undefined;
    this.count += lines.length - live.length;
    const entries = lines.map((text, index) => {
      const entry = live[index] ?? { text };
      entry.text = text;
      if (index >= live.length) this.#entries.push(entry);
      return entry;
    });
    this.#entries = this.#entries.filter(({ text }) => text).slice(-this.#limit);
    return entries;
  }
}
