// Selecting with the mouse.

import { wordAt } from "../../editor/boundaries.ts";
import type { TextRange } from "../../editor/buffer.ts";
import type { EditorModel } from "../../editor/model.ts";

/** A press, and the drag that follows it: by clusters, or after more clicks by words or lines. */
export class Drag {
  readonly #model: EditorModel;
  readonly #clicks: number;
  readonly #origin: TextRange;
  readonly #version: number;

  /** With `extending`, as for Shift and a click, the selection keeps its anchor. */
  constructor(model: EditorModel, index: number, clicks: number, extending: boolean) {
    this.#model = model;
    this.#clicks = extending ? 1 : clicks;
    this.#origin = this.#unitAt(extending ? model.marks.anchor : index);
    this.#version = model.version;
    this.moveTo(index);
  }

  moveTo(index: number): void {
    if (this.#model.version !== this.#version) return;
    const { start, end } = this.#unitAt(index);
    if (start < this.#origin.start) this.#model.select(this.#origin.end, start);
    else this.#model.select(this.#origin.start, Math.max(end, this.#origin.end));
  }

  #unitAt(index: number): TextRange {
    const { buffer } = this.#model;
    if (this.#clicks < 2) return { start: index, end: index };
    if (this.#clicks === 2) return wordAt(buffer, index);
    return { start: buffer.lineStart(index), end: buffer.lineEnd(index) };
  }
}
