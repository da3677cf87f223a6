// Signs of Ctrl+Z in the clock. SIGCONT is heard only once the program yields, and by then the
// program may have drawn. A process that was stopped has let time pass without using the processor.

import { cpuTime } from "../platform.ts";

/** Nobody stops a job and continues it in less. */
const GAP_MS = 400;
/** A process that gets less of a processor than this was not computing. */
const IDLE_SHARE = 0.1;
/** The processor's clock is too coarse to judge a shorter time by. */
const MIN_SAMPLE_MS = 40;

/** What the program was doing: turning its event loop, computing, or waiting in a blocking call. */
export type Activity = "yielding" | "computing" | "blocked";

/** Measures the time between one look at the terminal and the next. */
export class Gaps {
  #time = performance.now();
  #cpuTime = cpuTime();
  #activity: Activity = "blocked";

  /**
   * If the process has been idle for long since the last call, what it was doing before. That may
   * have been a stop, or a blocking call. `hasYielded` says that a timer is calling.
   */
  measure(hasYielded: boolean): Activity | undefined {
    const now = performance.now();
    const elapsed = now - this.#time;
    if (elapsed < MIN_SAMPLE_MS && !hasYielded) return undefined;
    const used = cpuTime();
    const wasIdle = used - this.#cpuTime < IDLE_SHARE * elapsed;
    const isGap = wasIdle && elapsed > GAP_MS;
    const before = this.#activity;
    this.#time = now;
    this.#cpuTime = used;
    if (hasYielded) this.#activity = "yielding";
    else if (!wasIdle) this.#activity = "computing";
    else if (isGap || before !== "yielding") this.#activity = "blocked";
    return isGap ? before : undefined;
  }
}
