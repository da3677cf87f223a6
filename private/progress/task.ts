// What is known of one running task, and its figures as text.

import { type Span, span } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { barText, fractionOf } from "../widgets/bar_text.ts";

/** The rate is measured over about this long, and shown once there is a tenth of it. */
const RATE_MS = 5000;
/** However often a task is drawn, its value is recorded no more often than this. */
const SAMPLE_MS = 40;
const BYTE_UNITS = ["B", "kB", "MB", "GB", "TB"];

interface Sample {
  readonly time: number;
  readonly value: number;
}

/** How a task shows. None of it changes. */
export interface TaskLook {
  readonly theme: Theme;
  /** Whether amounts are bytes. */
  readonly bytes: boolean;
  /** Whether it counts towards the progress in the terminal's tab. */
  readonly tab: boolean;
  /** Whether it is told in appended lines, even on a terminal that could draw it. */
  readonly accessible: boolean;
}

let tasksMade = 0;

/** The state behind a `Progress`. */
export class Task {
  /** Tasks show in this order. */
  readonly order: number = tasksMade++;
  readonly look: TaskLook;
  message: Span[];
  value = 0;
  total: number | undefined;
  /** Gives the last lines of its command, while it runs one. */
  output: (() => Span[][]) | undefined;
  /** Oldest first. */
  readonly #samples: Sample[] = [{ time: Date.now(), value: 0 }];

  constructor(message: Span[], total: number | undefined, look: TaskLook) {
    this.message = message;
    this.total = total;
    this.look = look;
  }

  /** How much is done, from 0 to 1. Undefined for a spinner. */
  get fraction(): number | undefined {
    return this.total === undefined ? undefined : fractionOf(this.value, this.total);
  }

  /** What is done, and of how much. */
  get amounts(): string {
    const done = this.#amount(this.value);
    return this.total === undefined ? done : `${done}/${this.#amount(this.total)}`;
  }

  /** The amounts, the rate and the time left, as far as they are known. Each follows two spaces. */
  figures(): Span {
    const { value, total } = this;
    const rate = this.#measureRate();
    let text = value > 0 || total !== undefined ? `  ${this.amounts}` : "";
    if (rate > 0) text += `  ${this.#amount(rate)}/s`;
    if (rate > 0 && total !== undefined && total > value) {
      text += `  ${duration((total - value) / rate)} left`;
    }
    return span(text, this.look.theme.muted);
  }

  /** The task as a line with no spinner and no bar. */
  line(): Span[] {
    const { fraction } = this;
    const percentage = fraction === undefined ? [] : barText(fraction, 0, this.look.theme);
    return [...this.message, ...percentage, this.figures()];
  }

  /** The amount a second, of late. 0 until it can be told. */
  #measureRate(): number {
    const samples = this.#samples;
    const now = Date.now();
    if (now - samples.at(-1)!.time >= SAMPLE_MS) samples.push({ time: now, value: this.value });
    while (samples.length > 1 && now - samples[1].time > RATE_MS) samples.shift();
    const elapsed = now - samples[0].time;
    if (elapsed < RATE_MS / 10) return 0;
    return (this.value - samples[0].value) / elapsed * 1000;
  }

  #amount(value: number): string {
    if (!this.look.bytes) return rounded(value);
    const thousands = Math.floor(Math.log10(Math.max(1, value)) / 3);
    const power = Math.min(thousands, BYTE_UNITS.length - 1);
    const digits = power === 0 ? rounded(value) : (value / 1000 ** power).toFixed(1);
    return `${digits} ${BYTE_UNITS[power]}`;
  }
}

function rounded(value: number): string {
  const decimals = value < 10 ? 1 : 0;
  return String(Number(value.toFixed(decimals)));
}

function duration(seconds: number): string {
  const whole = Math.ceil(seconds);
  const minutes = Math.floor(whole / 60);
  if (minutes >= 60) return `${Math.floor(minutes / 60)}h ${minutes % 60}m`;
  return minutes > 0 ? `${minutes}m ${whole % 60}s` : `${whole}s`;
}
