// Spinners and progress bars.

import { within } from "../common/arguments.ts";
import { type DisplayOptions, messageOf } from "../prompt/display.ts";
import { graphemes } from "../text/graphemes.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { type Span, span, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { barText, fractionOf, PERCENT_WIDTH } from "../widgets/progress_bar.ts";
import { type Task, TaskDisplay } from "./task_display.ts";

/** Options of a {@linkcode Progress}. */
export interface ProgressOptions extends DisplayOptions {
  /** How much there is to do. With none, it shows as a spinner. */
  total?: number | null;
  /** Show amounts as bytes, such as `1.5 MB`. */
  bytes?: boolean;
}

const SPIN_MS = 80, BAR_WIDTH = 24, MIN_BAR_WIDTH = 8;
/** The rate is measured over about this long, and shown once there is a tenth of it. */
const RATE_MS = 5000;

/**
 * A running task, shown as a bar with its rate and time left or, with no total, as a spinner.
 * Several show under one another. Updates are throttled, so make them as often as you like. Where
 * there is no terminal, it prints a plain line to stderr every five seconds.
 */
export class Progress {
  readonly #display: TaskDisplay;
  readonly #theme: Theme;
  readonly #bytes: boolean;
  readonly #task: Task = (width) => this.#row(width);
  #message: Span[];
  #value = 0;
  #total: number | undefined;
  #running = true;
  /** Times and values, oldest first. */
  readonly #samples: [number, number][] = [[Date.now(), 0]];

  /** Shows it at once. End it with {@linkcode done}, {@linkcode fail} or {@linkcode stop}. */
  constructor(message: StyledText, options: ProgressOptions = {}) {
    this.#message = messageOf(message);
    this.#total = options.total === undefined || options.total === null
      ? undefined
      : within("total", options.total, 0);
    this.#bytes = options.bytes ?? false;
    this.#display = TaskDisplay.of(options.terminal, options.captureConsole);
    this.#theme = this.#display.theme(options.theme);
    this.#display.add(this.#task);
  }

  /** How much is done. */
  get value(): number {
    return this.#value;
  }

  /** Adds to what is done. */
  advance(amount: number = 1): void {
    this.#value += within("amount", amount, -Infinity);
    // A loop that never yields gives the timer no turn.
    if (this.#running && Date.now() >= this.#display.due) this.#display.draw();
  }

  /** Changes what is done, how much there is, or the message. */
  set(
    { value = this.#value, total, message }: {
      value?: number;
      total?: number;
      message?: StyledText;
    },
  ): void {
    if (total !== undefined) this.#total = within("total", total, 0);
    if (message !== undefined) this.#message = messageOf(message);
    this.#value = within("value", value, -Infinity);
    this.advance(0);
  }

  /** Prints a line above the tasks. Use it in place of `console.log` while any is showing. */
  log(text: StyledText): void {
    this.#display.log(text);
  }

  /** Counts the items as they are used, and ends with them. An array's length becomes the total. */
  track<Item>(items: Iterable<Item>): Iterable<Item>;
  /** Counts the items of an async iterable; with `bytes`, the bytes of a stream's chunks. */
  track<Item>(items: AsyncIterable<Item>): AsyncIterable<Item>;
  track<Item>(items: Iterable<Item> | AsyncIterable<Item>): Iterable<Item> | AsyncIterable<Item> {
    const { length, size } = items as { length?: number; size?: number };
    if (!this.#bytes) this.#total ??= length ?? size;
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
    this.advance(this.#bytes && ArrayBuffer.isView(item) ? item.byteLength : 1);
  }

  /** Ends it, and leaves a line that says that it succeeded. */
  done(message: StyledText = this.#message): void {
    this.#end([span(`${this.#theme.done} `, this.#theme.success), ...messageOf(message)]);
  }

  /** Ends it, and leaves a line that says that it failed. */
  fail(message: StyledText = this.#message): void {
    this.#end([span(`${this.#theme.failed} `, this.#theme.error), ...messageOf(message)]);
  }

  /** Ends it, and leaves nothing. Like `done` and `fail`, it does nothing once it has ended. */
  stop(): void {
    this.#end(undefined);
  }

  /** Stops it at the end of a `using` block. */
  [Symbol.dispose](): void {
    this.stop();
  }

  #end(line: Span[] | undefined): void {
    if (!this.#running) return;
    this.#running = false;
    const amount = this.#value > 0 ? [span(`  ${this.#amounts()}`, this.#theme.muted)] : [];
    this.#display.remove(this.#task, line && [...line, ...amount]);
  }

  #amount(value: number): string {
    const power = this.#bytes ? Math.min(4, Math.floor(Math.log10(Math.max(1, value)) / 3)) : 0;
    const scaled = value / 1000 ** power,
      digits = power > 0 ? scaled.toFixed(1) : +scaled.toFixed(scaled < 10 ? 1 : 0);
    return `${digits}${this.#bytes ? ` ${["", "k", "M", "G", "T"][power]}B` : ""}`;
  }

  #amounts(): string {
    return this.#amount(this.#value) +
      (this.#total === undefined ? "" : `/${this.#amount(this.#total)}`);
  }

  /** The amounts, the rate and the time left, as far as they are known. */
  #figures(): string {
    const now = Date.now(), samples = this.#samples;
    samples.push([now, this.#value]);
    while (now - samples[1][0] > RATE_MS) samples.shift();
    const [then, before] = samples[0],
      rate = now - then < RATE_MS / 10 ? 0 : (this.#value - before) / (now - then) * 1000;
    const figures = this.#value > 0 || this.#total !== undefined ? [this.#amounts()] : [];
    if (rate > 0) figures.push(`${this.#amount(rate)}/s`);
    if (rate > 0 && this.#total! > this.#value) {
      figures.push(`${duration((this.#total! - this.#value) / rate)} left`);
    }
    return figures.map((figure) => `  ${figure}`).join("");
  }

  #row(width: number | undefined): StyledText {
    const theme = this.#theme,
      figures = span(this.#figures(), theme.muted),
      message = this.#message;
    const fraction = this.#total === undefined ? undefined : fractionOf(this.#value, this.#total);
    if (width === undefined) {
      return [...message, ...fraction === undefined ? [] : barText(fraction, 0, theme), figures];
    }
    const frames = graphemes(theme.spinner),
      spinner = span(
        `${frames[Math.floor(Date.now() / SPIN_MS) % frames.length] ?? ""} `,
        theme.accent,
      );
    if (fraction === undefined) return truncate([spinner, ...message, figures], width, theme);
    const label = [spinner, ...truncate(message, width >> 1, theme), span(" ")];
    const room = Math.max(MIN_BAR_WIDTH, width - textWidth(label) - PERCENT_WIDTH - FIGURES_WIDTH);
    return truncate(
      [...label, ...barText(fraction, Math.min(room, BAR_WIDTH), theme), figures],
      width,
      theme,
    );
  }
}

/** The room kept for the figures, so that the bar does not change length with them. */
const FIGURES_WIDTH = 40;

function duration(seconds: number): string {
  const whole = Math.ceil(seconds), minutes = Math.floor(whole / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
  return minutes > 0 ? `${minutes}m ${whole % 60}s` : `${whole}s`;
}
