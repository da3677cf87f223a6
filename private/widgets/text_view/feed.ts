// Output on its way into a text view, where its last lines may still be rewritten.

import { OutputReader } from "../../text/output_reader.ts";
import type { Span, StyledText } from "../../text/styled.ts";
import type { LineStore } from "./line_store.ts";
import { PlainReader } from "./plain_reader.ts";

/** A line that the output can still reach, and its number; -1 once the view has lost it. */
interface LiveLine {
  spans: Span[];
  line: number;
}

/** The view that a feed writes to. */
export interface FeedTarget {
  readonly store: LineStore;
  /** Replaces lines, tells every feed, and leaves trimming for `changed`. */
  splice(line: number, count: number, lines: readonly StyledText[]): void;
  /** Called before each piece of output. */
  prepare(): void;
  /** Called after it. */
  changed(): void;
}

/** The streams of one command, or one stream by itself. */
export class Feed {
  readonly #target: FeedTarget;
  readonly #stopper = new AbortController();
  readonly #streams = new Set<LiveLine[]>();
  /** For output that goes to the top: the line to insert before. */
  #next: number | undefined;

  constructor(target: FeedTarget, isAtTop: boolean) {
    this.#target = target;
    this.#next = isAtTop ? target.store.start : undefined;
  }

  /** Aborted by `stop`. */
  get stopped(): AbortSignal {
    return this.#stopper.signal;
  }

  /** It writes no more. */
  stop(): void {
    this.#stopper.abort();
  }

  /** Keeps track of its lines when `removed` from `line` on give way to `added`. */
  replaced(line: number, removed: number, added: number): void {
    for (const live of this.#streams) {
      for (const entry of live) {
        if (entry.line >= line + removed) entry.line += added - removed;
        else if (entry.line >= line + Math.min(removed, added)) entry.line = -1;
      }
    }
    if (this.#next === undefined || this.#next < line) return;
    this.#next = Math.max(line, this.#next - removed) + (this.#next > line ? added : 0);
  }

  /** Shows a stream until it ends. `signal` stops it at its next chunk. */
  async read(
    chunks: AsyncIterable<Uint8Array>,
    signal: AbortSignal,
    format?: (line: string) => StyledText,
  ): Promise<void> {
    const reader = format ? new PlainReader(format) : new OutputReader();
    const live: LiveLine[] = [];
    this.#streams.add(live);
    try {
      for await (const chunk of chunks) {
        signal.throwIfAborted();
        this.#show(live, reader.write(chunk), reader.live);
      }
      signal.throwIfAborted();
      this.#show(live, reader.end(), []);
    } finally {
      this.#streams.delete(live);
    }
  }

  #show(live: LiveLine[], finished: Span[][], unfinished: Span[][]): void {
    const lines = finished.concat(unfinished);
    if (lines.length === 0 && live.length === 0) return;
    const target = this.#target;
    target.prepare();
    for (const erased of live.splice(lines.length).reverse()) {
      if (this.#holds(erased)) target.splice(erased.line, 1, []);
    }
    live.forEach((entry, index) => this.#rewrite(entry, lines[index]));
    const known = live.length;
    const first = this.#insert(lines.slice(known)) - known;
    live.splice(0, finished.length);
    for (let index = Math.max(known, finished.length); index < lines.length; index++) {
      live.push({ spans: lines[index], line: first + index });
    }
    target.changed();
  }

  /** Whether a line is still in the view as the output left it. */
  #holds({ line, spans }: LiveLine): boolean {
    const { store } = this.#target;
    return line >= store.start && line < store.end && store.at(line) === spans;
  }

  /** A line that was dropped or replaced in the meantime comes back as a new one. */
  #rewrite(entry: LiveLine, spans: Span[]): void {
    if (entry.spans === spans) return;
    if (this.#holds(entry)) this.#target.splice(entry.line, 1, [spans]);
    else entry.line = this.#insert([spans]);
    entry.spans = spans;
  }

  /** Returns the number of the first. */
  #insert(lines: Span[][]): number {
    const { start, end } = this.#target.store;
    const line = Math.max(start, Math.min(this.#next ?? end, end));
    if (lines.length > 0) this.#target.splice(line, 0, lines);
    if (this.#next !== undefined) this.#next = line + lines.length;
    return line;
  }
}
