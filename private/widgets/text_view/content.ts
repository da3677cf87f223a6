// What a text view holds, and every way in which that changes.

import { invalid, show } from "../../common/arguments.ts";
import { abortable, sleep, type WaitOptions } from "../../common/wait.ts";
import { attempt } from "../../files/failures.ts";
import { runCommand } from "../../platform.ts";
import type { StyledText } from "../../text/styled.ts";
import type { Reader } from "../reading/reader.ts";
import { Feed } from "./feed.ts";
import type { LineStore } from "./line_store.ts";

/** Options of `TextView.run` and `TextView.read`. */
export interface TextViewOutputOptions extends WaitOptions {
  /**
   * Where the output goes. With `"replace"` it takes the place of all the content and is shown from
   * its first line, and the runs and reads that are still going are stopped. Default `"bottom"`.
   */
  place?: "bottom" | "top" | "replace";
  /**
   * Styles each line. The output is then taken as plain text, in which escape sequences and carriage
   * returns show and have no effect: use it for text that others wrote.
   */
  format?: (line: string) => StyledText;
}

/** The status of a run that another has replaced. */
export const REPLACED = -1;

/** How long the old content stays if its replacement is silent. Clearing it at once would flicker. */
const STALE_MS = 100;

/** What content needs of its view. */
export interface ContentOwner {
  maxLines(): number;
  changed(): void;
  /** Called when a run or a read is over. */
  ended(): void;
}

/** Changes a store, and keeps the view and the running output on their lines. */
export class Content {
  readonly #store: LineStore;
  readonly #reader: Reader;
  readonly #owner: ContentOwner;
  readonly #feeds = new Set<Feed>();

  constructor(store: LineStore, reader: Reader, owner: ContentOwner) {
    this.#store = store;
    this.#reader = reader;
    this.#owner = owner;
  }

  /** Whether output is arriving. */
  get isRunning(): boolean {
    return this.#feeds.size > 0;
  }

  /** Replaces all the lines, and shows the first. */
  reset(lines: StyledText[]): void {
    this.#store.reset(lines);
    this.#reader.rewind();
  }

  /** Replaces `count` lines from `line` on. Past the limit, the end that is further away goes. */
  edit(line: number, count: number, lines: readonly StyledText[]): void {
    const { start, end } = this.#store;
    this.#splice(line, count, lines);
    this.trim(line - start < end - line - count);
  }

  #splice(line: number, count: number, lines: readonly StyledText[]): void {
    const isAppended = line === this.#store.end;
    this.#store.splice(line, count, lines);
    if (isAppended) return;
    this.#reader.replaced(line, count, lines.length);
    for (const feed of this.#feeds) feed.replaced(line, count, lines.length);
  }

  /** Drops what is past the limit, and tells the view. */
  trim(keepsTop: boolean = false): void {
    const store = this.#store;
    const excess = store.length - this.#owner.maxLines();
    if (excess > 0 && keepsTop) this.#splice(store.end - excess, excess, []);
    else if (excess > 0) store.drop(excess);
    this.#owner.changed();
  }

  /** Shows a command's output, and gives its status. */
  async run(command: readonly string[], options: TextViewOutputOptions): Promise<number> {
    const isCommand = Array.isArray(command) && command.length > 0;
    if (!isCommand) {
      const expected = "expected an array of a program and its arguments";
      throw new TypeError(`Invalid command ${JSON.stringify(command)}: ${expected}`);
    }
    const status = await this.#feed(options, async (feed, signal) => {
      // Of the runs that a burst of keys asks for, only the last need start.
      if (options.place === "replace") await sleep(0);
      const reads: Promise<void>[] = [];
      const consume = (chunks: AsyncIterable<Uint8Array>): Promise<void> => {
        reads.push(feed.read(chunks, signal, options.format));
        return reads.at(-1)!;
      };
      const status = await attempt("run", command[0], () => runCommand(command, consume, signal));
      await Promise.all(reads); // a callback of the program's may have thrown
      return status;
    });
    if (status === undefined) return REPLACED;
    const failure = `${show(command[0])} ended with status ${status}`;
    if (status !== 0) this.#reader.footer.tell(failure, true);
    return status;
  }

  /** Shows a stream until it ends. */
  async read(stream: AsyncIterable<Uint8Array>, options: TextViewOutputOptions): Promise<void> {
    await this.#feed(options, (feed, signal) => {
      return abortable(feed.read(stream, signal, options.format), signal);
    });
  }

  /** Gives what `work` does; or undefined, if it was replaced. */
  async #feed<Result>(
    { place = "bottom", format, signal }: TextViewOutputOptions,
    work: (feed: Feed, signal: AbortSignal) => Promise<Result>,
  ): Promise<Result | undefined> {
    if (!["bottom", "top", "replace"].includes(place)) {
      invalid("place", place, "bottom, top or replace");
    }
    if (format !== undefined && typeof format !== "function") {
      invalid("format", format, "a function");
    }
    signal?.throwIfAborted();
    let isStale = place === "replace";
    if (isStale) this.#stopFeeds();
    const clearIfStale = (): void => {
      if (!isStale || ended.aborted) return;
      isStale = false;
      this.reset([]);
      this.#owner.changed();
    };
    const feed = new Feed({
      store: this.#store,
      splice: (line, count, lines) => this.#splice(line, count, lines),
      prepare: place === "bottom" ? () => this.#reader.expectMore() : clearIfStale,
      changed: () => this.trim(place !== "bottom"),
    }, place === "top");
    const ended = AbortSignal.any(signal ? [signal, feed.stopped] : [feed.stopped]);
    const timer = isStale ? setTimeout(clearIfStale, STALE_MS) : undefined;
    this.#feeds.add(feed);
    this.#reader.footer.dismissNotice();
    try {
      const result = await work(feed, ended);
      ended.throwIfAborted();
      clearIfStale();
      return result;
    } catch (error) {
      signal?.throwIfAborted();
      if (feed.stopped.aborted) return undefined;
      throw error;
    } finally {
      clearTimeout(timer);
      this.#feeds.delete(feed);
      this.#owner.ended();
    }
  }

  #stopFeeds(): void {
    for (const feed of this.#feeds) feed.stop();
  }
}
