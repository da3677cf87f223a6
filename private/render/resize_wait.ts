// Holds an inline view's frames back while its window is being resized. A terminal rewraps first
// and tells the program later, and a frame drawn in between would miscount the rows above the cursor.

import type { Point } from "../common/geometry.ts";
import type { Connection } from "../terminal/connection.ts";
import type { InlineView } from "./inline.ts";

/** How long a size must last before it is trusted. */
const QUIET_MS = 80;
/** After passing a size on, tmux keeps further ones to itself for 250 ms. */
const TMUX_QUIET_MS = 320;
/** How long the terminal's word on where the cursor went is waited for. */
const REPORT_MS = 500;

/** Where the view stands, and whether the next frame prints lines above it. */
interface NextFrame {
  readonly cursor: Point;
  readonly logs: boolean;
}

/** Knows whether a view can be found again yet, and calls back when it can. */
export class ResizeWait {
  readonly #connection: Connection;
  readonly #view: InlineView;
  readonly #onReady: () => void;
  /** Times by `performance.now()`. A loop that never yields sees them pass, though no timer runs. */
  #quietAt = 0;
  #reportDueAt = 0;
  #hasAsked = true;
  #resizes = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(connection: Connection, view: InlineView, onReady: () => void) {
    this.#connection = connection;
    this.#view = view;
    this.#onReady = onReady;
  }

  /** The size has just changed. */
  noteResize(): void {
    // On custom streams the program tells of each size, and expects the frame at once.
    const quiet = this.#view.family === "tmux" ? TMUX_QUIET_MS : QUIET_MS;
    if (this.#connection.output.isTty) this.#quietAt = performance.now() + quiet;
    this.#resizes++;
    this.#hasAsked = false;
    this.#reportDueAt = 0;
    this.#view.reported = undefined;
  }

  /** Whether the next frame must wait. If so, the callback follows. */
  holds(next: NextFrame): boolean {
    this.cancel();
    const now = performance.now();
    if (now < this.#quietAt && this.#needsWidth(next)) {
      return this.#wait(this.#quietAt - now);
    }
    if (!this.#hasAsked) this.#askAboutCursor(next.cursor);
    return now < this.#reportDueAt && this.#wait(this.#reportDueAt - now);
  }

  /** No callback is wanted any more. */
  cancel(): void {
    if (this.#timer === undefined) return; // the first use of a timer is slow in Deno
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  #wait(milliseconds: number): true {
    this.#timer = setTimeout(this.#onReady, Math.ceil(milliseconds));
    return true;
  }

  /** Whether the frame is better off waiting for a width that can be trusted. */
  #needsWidth({ cursor, logs }: NextFrame): boolean {
    const { rewrap } = this.#view;
    if (logs) return true;
    if (rewrap === "none") return false;
    return cursor.x > 0 || cursor.y > 0 || this.#view.needsReport(cursor);
  }

  #askAboutCursor(cursor: Point): void {
    const { settings } = this.#connection;
    this.#hasAsked = true;
    const canAsk = settings.raw && settings.probe;
    if (!canAsk || !this.#view.needsReport(cursor)) return;
    const resizes = this.#resizes;
    this.#reportDueAt = performance.now() + REPORT_MS;
    this.#connection.askCursor().then((position) => {
      if (resizes !== this.#resizes || this.#timer === undefined) return;
      this.#view.reported = position ?? undefined;
      this.#reportDueAt = 0;
      this.cancel();
      this.#onReady();
    });
  }
}
