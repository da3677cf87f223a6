// How wide the parts of an edited text show: as themselves, as a mask, or as the label of a fold.

import { clusterEnd } from "../text/graphemes.ts";
import { type LinePosition, textWidth, walkColumns } from "../text/measure.ts";
import { boundaryAfter } from "./boundaries.ts";
import type { EditorModel } from "./model.ts";
import type { Fold } from "./undo.ts";

/** Code units to look at beyond one for each column. */
const SPARE = 16;

/** Measures a model's text. */
export class Ruler {
  readonly #model: EditorModel;
  readonly #maskWidth: number | undefined;

  constructor(model: EditorModel, mask: string | undefined) {
    this.#model = model;
    this.#maskWidth = mask === undefined ? undefined : textWidth(mask);
  }

  /** The first fold that starts in a range. */
  firstFold(start: number, end: number): Fold | undefined {
    for (const fold of this.#model.marks.folds) {
      if (fold.start >= start) return fold.start < end ? fold : undefined;
    }
    return undefined;
  }

  /** Walks from `start`, which is in `column`, towards `end`, as far as fits in `limit` columns. */
  walk(start: number, end: number, column: number, limit: number): LinePosition {
    for (let fold = this.firstFold(start, end); fold; fold = this.firstFold(start, end)) {
      const before = this.#walkText(start, fold.start, column, limit);
      column = before.column + textWidth(fold.label);
      if (before.index < fold.start || column > limit) return before;
      start = fold.end;
    }
    return this.#walkText(start, end, column, limit);
  }

  /** The end of the fold or the cluster that starts at `index`. */
  step(index: number): number {
    return this.firstFold(index, index + 1)?.end ?? boundaryAfter(this.#model.buffer, index);
  }

  #walkText(start: number, end: number, column: number, limit: number): LinePosition {
    for (let look = Math.max(0, limit - column) + SPARE;; look *= 2) {
      const text = this.#model.buffer.slice(start, Math.min(end, start + look));
      const reached = this.#maskWidth === undefined
        ? walkColumns(text, limit, 0, column)
        : walkMasked(text, limit, column, this.#maskWidth);
      // A walk that ends near the cut may have been misled by half a character.
      if (start + look >= end || reached.index < text.length - 2) {
        reached.index += start;
        return reached;
      }
    }
  }
}

function walkMasked(text: string, limit: number, column: number, width: number): LinePosition {
  let index = 0;
  while (index < text.length && column + width <= limit) {
    index = clusterEnd(text, index);
    column += width;
  }
  return { index, column };
}
