// The text being edited, with its cursor, selection, folds and undo.

import { clamp } from "../common/arguments.ts";
import { graphemes } from "../text/graphemes.ts";
import { boundaryAfter, boundaryAt } from "./boundaries.ts";
import { TextBuffer, type TextRange } from "./buffer.ts";
import { DRAFT, type Fold, type Marks, UndoStack } from "./undo.ts";

/** Told that the text from `start` up to `end` has become `length` code units. */
export type ChangeListener = (start: number, end: number, length: number) => void;

/** How a replacement is made. */
export interface ReplaceOptions {
  /** It continues the last step of undo. */
  joins?: boolean;
  /** What is inserted shows as this. */
  foldLabel?: string;
}

/** Every change of the text goes through here. */
export class EditorModel {
  readonly buffer: TextBuffer;
  readonly listeners: ChangeListener[] = [];
  /** The most grapheme clusters that a replacement may leave. */
  maxLength = Infinity;
  /** Set when `maxLength` cuts a replacement short. */
  overflowed = false;
  /** Grows with each change of the text. */
  version = 0;
  /** Replaced, and never changed: its identity tells whether anything has happened. */
  #marks: Marks;
  readonly #undo = new UndoStack();

  constructor(text: string) {
    this.buffer = new TextBuffer(text);
    this.#marks = marksAt(text.length);
  }

  get marks(): Marks {
    return this.#marks;
  }

  get text(): string {
    return this.buffer.text;
  }

  get cursor(): number {
    return this.#marks.cursor;
  }

  /** The selection or, with none, the empty range at the cursor. */
  get range(): TextRange {
    const { cursor, anchor } = this.#marks;
    return { start: Math.min(cursor, anchor), end: Math.max(cursor, anchor) };
  }

  get hasSelection(): boolean {
    return this.#marks.cursor !== this.#marks.anchor;
  }

  /** The fold that `index` is inside of, and not at an end of. */
  foldAround(index: number): Fold | undefined {
    return this.#marks.folds.find((fold) => fold.start < index && index < fold.end);
  }

  /** `index`, or the end of the fold that it is in which is further from the cursor. */
  outsideFolds(index: number): number {
    const fold = this.foldAround(index);
    if (!fold) return index;
    return index < this.cursor ? fold.start : fold.end;
  }

  /** The nearest cluster boundary at or after any number. */
  snap(index: number): number {
    const whole = clamp(Math.floor(index), 0, this.buffer.length);
    return boundaryAt(this.buffer, whole) === whole ? whole : boundaryAfter(this.buffer, whole);
  }

  /** Sets both ends of the selection, which must be boundaries. A fold that one is in opens. */
  select(anchor: number, cursor: number): void {
    this.#marks = { ...this.#marks, anchor, cursor };
    this.unfold(this.foldAround(anchor));
    this.unfold(this.foldAround(cursor));
  }

  moveTo(index: number): void {
    this.select(index, index);
  }

  unfold(fold: Fold | undefined): void {
    if (!fold) return;
    this.#setMarks({ ...this.#marks, folds: this.#marks.folds.filter((other) => other !== fold) });
  }

  /** Replaces a range as one step of undo, and leaves the cursor after it. */
  replace(start: number, end: number, text: string, options: ReplaceOptions = {}): void {
    const inserted = this.fitting(start, end, text);
    if (inserted !== text) this.overflowed = true;
    const isRefused = inserted === "" && text !== "";
    if (isRefused || (start === end && text === "")) return;
    const cursor = start + inserted.length;
    let folds = foldsAfter(this.#marks.folds, start, end, inserted.length);
    if (options.foldLabel !== undefined && inserted === text) {
      const fold = { start, end: cursor, label: options.foldLabel };
      folds = [...folds, fold].sort((a, b) => a.start - b.start);
    }
    const after = { cursor, anchor: cursor, folds, entry: this.#marks.entry };
    this.#step(start, end, inserted, after, options.joins ?? false);
  }

  /** Puts texts in at the cursor as one change, but a step of undo each. The first may join the last. */
  insertEach(texts: readonly string[], joins: boolean): void {
    let before = this.#marks;
    for (const inserted of texts) {
      const start = before.cursor;
      const cursor = start + inserted.length;
      const folds = foldsAfter(before.folds, start, start, inserted.length);
      const after = { cursor, anchor: cursor, folds, entry: before.entry };
      this.#undo.record({ start, removed: "", inserted, before, after }, joins);
      joins = false;
      before = after;
    }
    this.#apply(this.cursor, this.cursor, texts.join(""), before);
  }

  /** Makes one step of undo of what was put in from `start` up to the cursor, and may fold that. */
  gather(start: number, foldLabel?: string): void {
    if (foldLabel !== undefined) {
      const { cursor: end, folds } = this.#marks;
      const before = folds.filter((fold) => fold.end <= start);
      const after = folds.filter((fold) => fold.start >= end);
      const fold = { start, end, label: foldLabel };
      this.#setMarks({ ...this.#marks, folds: [...before, fold, ...after] });
    }
    this.#undo.gather(start, this.#marks);
  }

  /** Replaces everything as one step of undo, which keeps only the part that differs. */
  load(whole: string, entry: number = this.#marks.entry, folds: readonly Fold[] = []): void {
    const text = this.fitting(0, this.buffer.length, whole);
    if (text !== whole) this.overflowed = true;
    const old = this.text;
    if (text === old && entry === this.#marks.entry) return this.moveTo(text.length);
    const shorter = Math.min(old.length, text.length);
    let head = 0;
    while (head < shorter && old[head] === text[head]) head++;
    let tail = 0;
    while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    const after = { ...marksAt(text.length), entry, folds: text === whole ? folds : [] };
    this.#step(head, old.length - tail, text.slice(head, text.length - tail), after, false);
  }

  /** Starts afresh with a text of any length, and nothing to undo. */
  reset(text: string): void {
    this.#undo.clear();
    this.#apply(0, this.buffer.length, text, marksAt(text.length));
  }

  /** Makes the text as it stands the draft. */
  leaveHistory(): void {
    this.#marks = { ...this.#marks, entry: DRAFT };
  }

  /**
   * As much of `text` as `maxLength` lets replace the range. In a text that is too long already, a
   * part can still be replaced by as much as it holds.
   */
  fitting(start: number, end: number, text: string): string {
    const { buffer, maxLength } = this;
    if (text === "" || buffer.length - (end - start) + text.length <= maxLength) return text;
    const isWhole = end - start === buffer.length;
    const limit = isWhole ? maxLength : Math.max(maxLength, graphemes(buffer.text).length);
    const room = limit - graphemes(buffer.slice(end, buffer.length)).length;
    const clusters = graphemes(buffer.slice(0, start) + text);
    return clusters.slice(0, Math.max(0, room)).join("").slice(start);
  }

  undo(): boolean {
    const step = this.#undo.undo();
    if (step) this.#apply(step.start, step.start + step.inserted.length, step.removed, step.before);
    return step !== undefined;
  }

  redo(): boolean {
    const step = this.#undo.redo();
    if (step) this.#apply(step.start, step.start + step.removed.length, step.inserted, step.after);
    return step !== undefined;
  }

  #step(start: number, end: number, inserted: string, after: Marks, joins: boolean): void {
    const removed = this.buffer.slice(start, end);
    this.#undo.record({ start, removed, inserted, before: this.#marks, after }, joins);
    this.#apply(start, end, inserted, after);
  }

  #apply(start: number, end: number, inserted: string, marks: Marks): void {
    const same = end - start === inserted.length && this.buffer.slice(start, end) === inserted;
    if (!same) {
      // Folds that go must do so while they still lie where the listeners know them.
      for (const fold of this.#marks.folds) {
        if (fold.start < end && fold.end > start) this.unfold(fold);
      }
      this.buffer.replace(start, end, inserted);
      this.version++;
      const folds = foldsAfter(this.#marks.folds, start, end, inserted.length);
      this.#marks = { cursor: marks.cursor, anchor: marks.anchor, folds, entry: marks.entry };
      this.#tell(start, end, inserted.length);
    }
    this.#setMarks(marks);
  }

  /** A fold that comes or goes changes how its range shows, which listeners hear as a change. */
  #setMarks(marks: Marks): void {
    const old = this.#marks.folds;
    this.#marks = marks;
    if (old.length === 0 && marks.folds.length === 0) return;
    for (const fold of [...missing(old, marks.folds), ...missing(marks.folds, old)]) {
      this.#tell(fold.start, fold.end, fold.end - fold.start);
    }
  }

  #tell(start: number, end: number, length: number): void {
    for (const listener of this.listeners) listener(start, end, length);
  }
}

function marksAt(cursor: number): Marks {
  return { cursor, anchor: cursor, folds: [], entry: DRAFT };
}

/** The folds that a replacement leaves whole, in their new places. */
function foldsAfter(
  folds: readonly Fold[],
  start: number,
  end: number,
  length: number,
): readonly Fold[] {
  if (folds.length === 0) return folds;
  const shift = length - (end - start);
  return folds.flatMap((fold) => {
    if (fold.end <= start) return [fold];
    if (fold.start < end) return [];
    return [{ ...fold, start: fold.start + shift, end: fold.end + shift }];
  });
}

/** The folds of one list that the other lacks. */
function missing(folds: readonly Fold[], others: readonly Fold[]): Fold[] {
  return folds.filter(({ start, end }) => {
    return !others.some((other) => other.start === start && other.end === end);
  });
}
