// What the terminal's tab shows of several tasks.

import type { Task } from "./task.ts";

/** The tasks that show in the tab. Those that have ended count as whole, so it never goes back. */
export class TabProgress {
  readonly #running = new Set<Task>();
  #endedBars = 0;

  add(task: Task): void {
    this.#running.add(task);
  }

  remove(task: Task): void {
    if (this.#running.delete(task) && task.total !== undefined) this.#endedBars++;
    if (this.#running.size === 0) this.#endedBars = 0;
  }

  /** Whether no task shows there. */
  get isEmpty(): boolean {
    return this.#running.size === 0;
  }

  /** The mean of the bars, in whole hundredths; `"busy"` with only spinners; `null` with nothing. */
  get value(): number | "busy" | null {
    if (this.isEmpty) return null;
    const fractions = [...this.#running].flatMap((task) => task.fraction ?? []);
    if (fractions.length === 0) return "busy";
    const sum = fractions.reduce((total, fraction) => total + fraction, this.#endedBars);
    return Math.round(100 * sum / (fractions.length + this.#endedBars)) / 100;
  }
}
