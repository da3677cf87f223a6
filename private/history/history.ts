// What has been entered before.

import { invalid, within } from "../common/arguments.ts";
import { attempt } from "../files/failures.ts";
import { paths } from "../platform.ts";

/** Options of a {@linkcode PromptHistory}. */
export interface HistoryOptions {
  /** The most entries to keep; the oldest go. By default there is no limit. */
  maxEntries?: number;
}

/** The file is rewritten only when it has grown this much past the limit. */
const SLACK = 1.1;

/**
 * The entries that `readLine` recalls and adds to, in memory or, from {@linkcode open}, in a file.
 *
 * ```ts
 * import { PromptHistory } from "./mod.ts";
 *
 * const history = new PromptHistory(["ls"], { maxEntries: 100 });
 * await history.add("make");
 * console.log(history.entries); // ["ls", "make"]
 * ```
 */
export class PromptHistory {
  readonly #entries: string[];
  readonly #max: number;
  #path: string | undefined;
  /** How many entries the file is known to hold. */
  #stored = 0;
  #writing: Promise<unknown> = Promise.resolve();

  /** A history in memory, from entries given oldest first. */
  constructor(entries: readonly string[] = [], options: HistoryOptions = {}) {
    this.#max = Math.floor(within("maxEntries", options.maxEntries ?? Infinity, 1));
    this.#entries = entries.slice(-this.#max);
  }

  /**
   * Opens a history file, which need not exist yet. A plain file of one entry a line opens too.
   * Opening changes nothing in it. Several programs may share one file.
   */
  static async open(path: string, options?: HistoryOptions): Promise<PromptHistory> {
    const { readHistory } = await import("./history_file.ts");
    const entries = await attempt("open", path, () => readHistory(path));
    const history = new PromptHistory(entries, options);
    history.#path = paths().resolve(path); // the program may change directory
    history.#stored = entries.length;
    return history;
  }

  /** The entries, oldest first. */
  get entries(): readonly string[] {
    return this.#entries;
  }

  /**
   * Adds an entry, unless it is blank or repeats the last, and appends it to the file. If that
   * fails this rejects with the reason, and the entry is kept in memory.
   */
  async add(entry: string): Promise<void> {
    if (typeof entry !== "string") invalid("entry", entry, "a string");
    if (entry.trim() === "" || entry === this.#entries.at(-1)) return;
    this.#entries.push(entry);
    if (this.#entries.length > this.#max) this.#entries.shift();
    const path = this.#path;
    if (path === undefined) return;
    const write = this.#writing.then(async () => {
      const { appendHistory, trimHistory } = await import("./history_file.ts");
      await attempt("save the history to", path, () => appendHistory(path, entry));
      this.#stored++;
      if (this.#stored <= this.#max * SLACK) return;
      this.#stored = this.#max;
      await attempt("trim the history", path, () => trimHistory(path, this.#max));
    });
    this.#writing = write.catch(() => {});
    await write;
  }
}
