// Finding text in lines, in any letter case.

import type { Layout, Lines, Place } from "./layout.ts";

/** A search, and the match that it has reached. */
export class Search {
  /** Undefined until a match is found. */
  current: Place | undefined;
  readonly #pattern: RegExp;
  readonly #known = new WeakMap<Layout, [number, number][]>();
  readonly #goesByLine: boolean;

  /** If it `goesByLine`, it stops only at the first match of each line. */
  constructor(text: string, goesByLine: boolean = false) {
    this.#goesByLine = goesByLine;
    this.#pattern = new RegExp(text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "giu");
  }

  /** Where each match in a line starts and ends. */
  matches(layout: Layout): readonly [number, number][] {
    let matches = this.#known.get(layout);
    if (!matches) {
      const found = [...layout.text.matchAll(this.#pattern)];
      matches = found.map(({ index, 0: text }) => [index, index + text.length]);
      this.#known.set(layout, matches);
    }
    return matches;
  }

  /**
   * Goes to the next match, or with a `step` of -1 the one before, going round at the ends. With no
   * current match it starts at the line `from`.
   */
  find(lines: Lines, width: number, from: number, step: 1 | -1): Place | undefined {
    const count = lines.end - lines.start;
    const { current } = this;
    const isThere = current && current.line >= lines.start && current.line < lines.end;
    const after = isThere ? current : undefined;
    const first = (after?.line ?? from) - lines.start;
    // The first line is tried twice: beyond the current match, and at last as a whole.
    for (let tried = 0; tried <= count && count > 0; tried++) {
      const line = lines.start + (first + tried * step + count) % count;
      if (lines.text?.(line).search(this.#pattern) === -1) continue;
      const starts = this.matches(lines.layout(line, width))
        .slice(0, this.#goesByLine ? 1 : undefined)
        .map(([start]) => start)
        .filter((start) => tried > 0 || !after || (start - after.index) * step > 0);
      if (starts.length === 0) continue;
      this.current = { line, index: starts.at(step === 1 ? 0 : -1)! };
      return this.current;
    }
    return undefined;
  }
}
