// Spinners and progress bars.

import { invalid, show, within } from "../common/arguments.ts";
import type { WaitOptions } from "../common/wait.ts";
import { runCommand } from "../platform.ts";
import { type DisplayOptions, messageOf } from "../prompt/display.ts";
import { type Span, span, type StyledText } from "../text/styled.ts";
import { checkTheme } from "../theme/theme.ts";
import type { OutputTail } from "./output_tail.ts";
import { Task } from "./task.ts";
import { isAccessible, TaskDisplay } from "./task_display.ts";

/** Options of a {@linkcode Progress}. */
export interface ProgressOptions extends DisplayOptions {
  /** How much there is to do. With none, it shows as a spinner. */
  total?: number | null;
  /** Show amounts as bytes, such as `1.5 MB`. */
  bytes?: boolean;
  /** Show it in the terminal's tab or on the task bar too, where the terminal is known to have that. */
  tab?: boolean;
}

/** Options of {@linkcode Progress.runCommand}. */
export interface RunCommandOptions extends WaitOptions {
  /** How many of its last lines show while it runs. Default 5. */
  lines?: number;
  /** How many of its last lines stay if it fails. Default 20. */
  keep?: number;
}

/** The most lines of a command that can be shown or kept. */
const MAX_LINES = 10_000;

/**
 * A running task, shown as a bar with its rate and time left or, with no total, as a spinner.
 * Several show under one another. Updates are throttled, so make them as often as you like. Where
 * there is no terminal, it prints a plain line to stderr every five seconds.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Progress } from "./mod.ts";
 *
 * const bar = new Progress("Copying", { total: 3 });
 * bar.advance(2);
 * assertEquals(bar.value, 2);
 * bar.done("Copied");
 * ```
 */
export class Progress {
  readonly #display: TaskDisplay;
  readonly #task: Task;
  #isRunning = true;
  #hasBegun = false;

  /** Shows it at once. End it with {@linkcode done}, {@linkcode fail} or {@linkcode stop}. */
  constructor(message: StyledText, options: ProgressOptions = {}) {
    const spans = messageOf(message);
    const total = options.total ?? undefined;
    if (total !== undefined) within("total", total, 0);
    checkTheme(options.theme);
    this.#display = TaskDisplay.of(options);
    this.#task = new Task(spans, total, {
      theme: this.#display.theme(options),
      bytes: options.bytes ?? false,
      tab: options.tab ?? false,
      accessible: isAccessible(options),
    });
    this.#display.add(this.#task);
  }

  /** How much is done. */
  get value(): number {
    return this.#task.value;
  }

  /** Adds to what is done. */
  advance(amount: number = 1): void {
    this.#task.value += within("amount", amount, -Infinity);
    if (!this.#isRunning) return;
    if (!this.#hasBegun && this.#task.value !== 0) this.#begin();
    // A loop that never yields gives the timer no turn.
    if (Date.now() >= this.#display.due) this.#display.catchUp();
  }

  #begin(): void {
    this.#hasBegun = true;
    this.#display.begin(this.#task);
  }

  /** Changes what is done, how much there is, or the message. If one is refused, none changes. */
  set(
    { value = this.#task.value, total, message }: {
      value?: number;
      total?: number;
      message?: StyledText;
    },
  ): void {
    const task = this.#task;
    within("value", value, -Infinity);
    if (total !== undefined) within("total", total, 0);
    if (message !== undefined) task.message = messageOf(message);
    task.total = total ?? task.total;
    task.value = value;
    this.advance(0);
  }

  /** Prints a line above the tasks, on their terminal. */
  log(text: StyledText): void {
    this.#display.log(text);
  }

  /** Counts the items as they are used, and ends with them. An array's length becomes the total. */
  track<Item>(items: Iterable<Item>): Iterable<Item>;
  /** Counts the items of an async iterable; with `bytes`, the bytes of a stream's chunks. */
  track<Item>(items: AsyncIterable<Item>): AsyncIterable<Item>;
  track<Item>(items: Iterable<Item> | AsyncIterable<Item>): Iterable<Item> | AsyncIterable<Item> {
    const { length, size } = items as { length?: number; size?: number };
    if (!this.#task.look.bytes) this.#task.total ??= length ?? size;
    return Symbol.asyncIterator in items ? this.#trackAsync(items) : this.#trackSync(items);
  }

  *#trackSync<Item>(items: Iterable<Item>): Iterable<Item> {
    try {
      for (const item of items) {
        yield item;
        this.#count(item);
      }
      this.done();
    } finally {
      this.stop();
    }
  }

  async *#trackAsync<Item>(items: AsyncIterable<Item>): AsyncIterable<Item> {
    try {
      for await (const item of items) {
        yield item;
        this.#count(item);
      }
      this.done();
    } finally {
      this.stop();
    }
  }

  #count(item: unknown): void {
    const isChunk = this.#task.look.bytes && ArrayBuffer.isView(item);
    this.advance(isChunk ? item.byteLength : 1);
  }

  /**
   * Takes all tasks off the terminal while `work` runs, so that a child can print, or ask a
   * question. They come back below what it wrote.
   */
  stepAside<T>(work: () => T | Promise<T>): Promise<T> {
    return this.#display.stepAside(work);
  }

  /**
   * Runs a program with its arguments, never through a shell and with no input, and shows its last
   * lines under the task. The task ends with it: as done if the status is 0, and otherwise as failed,
   * with those lines kept. Gives the status. Deno needs `--allow-run`.
   *
   * It rejects if the program cannot be started. An abort kills the program and stops the task.
   */
  async runCommand(command: readonly string[], options: RunCommandOptions = {}): Promise<number> {
    checkCommand(command);
    const lines = Math.floor(within("lines", options.lines ?? 5, 0, MAX_LINES));
    const keep = Math.floor(within("keep", options.keep ?? 20, 0, MAX_LINES));
    if (!this.#isRunning || this.#task.output) {
      const reason = this.#isRunning ? "is running a command already" : "has ended";
      throw new Error(`Cannot run ${show(command[0])}: the task ${reason}`);
    }
    this.#task.output = () => [];
    this.#begin();
    try {
      const { OutputTail } = await import("./output_tail.ts");
      const tail = new OutputTail(Math.max(1, lines, keep));
      this.#task.output = () => tail.last(lines);
      const status = await runCommand(command, (chunks) => tail.read(chunks), options.signal);
      const verdict = `${show(command[0])} ended with status ${status}`;
      if (status === 0) this.done();
      else this.#failWith(this.#report(tail, keep, verdict));
      return status;
    } catch (error) {
      if (options.signal?.aborted) this.stop();
      else this.fail();
      throw error;
    }
  }

  /** The lines that stay under a task whose command has failed. */
  #report(tail: OutputTail, keep: number, verdict: string): Span[][] {
    const { muted } = this.#task.look.theme;
    const kept = tail.last(keep);
    const dropped = tail.count - kept.length;
    const notice = dropped > 0 && keep > 0 ? [[span(`[${dropped} earlier]`, muted)]] : [];
    return [...notice, ...kept, [span(verdict, muted)]];
  }

  /** Ends it, and leaves a line that says that it succeeded. */
  done(message: StyledText = this.#task.message): void {
    const { done, success } = this.#task.look.theme;
    this.#end(this.#lastLine(span(`${done} `, success), message));
  }

  /** Ends it, and leaves a line that says that it failed. */
  fail(message: StyledText = this.#task.message): void {
    this.#failWith([], message);
  }

  #failWith(details: readonly Span[][], message: StyledText = this.#task.message): void {
    const { failed, error } = this.#task.look.theme;
    const indented = details.flatMap((line) => [span("\n  "), ...line]);
    this.#end([...this.#lastLine(span(`${failed} `, error), message), ...indented]);
  }

  /** Ends it, and leaves nothing. Like `done` and `fail`, it does nothing once it has ended. */
  stop(): void {
    this.#end(undefined);
  }

  /** Stops it at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.stop();
  }

  #lastLine(mark: Span, message: StyledText): Span[] {
    const { value, amounts, look } = this.#task;
    const line = [mark, ...messageOf(message)];
    if (value > 0) line.push(span(`  ${amounts}`, look.theme.muted));
    return line;
  }

  #end(text: Span[] | undefined): void {
    if (!this.#isRunning) return;
    this.#isRunning = false;
    this.#display.remove(this.#task, text);
  }
}

function checkCommand(command: readonly string[]): void {
  const isList = Array.isArray(command) && command.every((word) => typeof word === "string");
  if (!isList || !command[0]) invalid("command", command, "a program and its arguments, as a list");
}
