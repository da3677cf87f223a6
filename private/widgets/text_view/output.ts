// What a text view offers a transcript, so that output can be printed as it arrives.

import type { Lines } from "../reading/layout.ts";
import type { LineStore } from "./line_store.ts";

/** A text view's lines, and whether more are coming. */
export class Output {
  /** The lines that a still picture shows, if that is not all. It then takes the whole width. */
  excerpt: Lines | undefined;
  readonly lines: LineStore;
  readonly #isRunning: () => boolean;

  constructor(lines: LineStore, isRunning: () => boolean) {
    this.lines = lines;
    this.#isRunning = isRunning;
  }

  /** Whether a `run` or a `read` is going. */
  get isRunning(): boolean {
    return this.#isRunning();
  }

  /** The first line that has been touched since the last call, or `Infinity`. */
  takeFirstChange(): number {
    const line = this.lines.firstChange;
    this.lines.firstChange = Infinity;
    return line;
  }

  /** Runs `draw` with only the lines from `start` up to `end` in the picture. */
  withExcerpt<Picture>(start: number, end: number, draw: () => Picture): Picture {
    const { lines } = this;
    this.excerpt = {
      start: Math.max(start, lines.start),
      end: Math.min(end, lines.end),
      layout: (line, width) => lines.layout(line, width),
      height: (line, width) => lines.height(line, width),
    };
    try {
      return draw();
    } finally {
      this.excerpt = undefined;
    }
  }
}

/** The output of each text view. */
export const outputs: WeakMap<object, Output> = new WeakMap();
