// The changes that can be taken back, and made again.

import type { TextRange } from "./buffer.ts";

/** A range that shows as a label, and that the cursor steps over. */
export interface Fold extends TextRange {
  readonly label: string;
}

/** Stands for the text that is no history entry. It comes after them all. */
export const DRAFT = 2 ** 30 - 1;

/** All of an editor's state but its text. */
export interface Marks {
  readonly cursor: number;
  /** The other end of the selection; with none, the cursor. */
  readonly anchor: number;
  /** In order. */
  readonly folds: readonly Fold[];
  /** Which history entry is being edited, or `DRAFT`. */
  readonly entry: number;
}

/** One replacement, with the marks on each side of it. */
export interface Step {
  readonly start: number;
  readonly removed: string;
  readonly inserted: string;
  readonly before: Marks;
  readonly after: Marks;
}

/** A step on the stack, which the next key may add to. */
type OpenStep = { -readonly [Field in keyof Step]: Step[Field] };

const MAX_STEPS = 1000;
/** V8 copies a shorter part of a string anyway. */
const SHORTEST_SLICE = 13;

/** A copy that shares no memory: a slice would keep alive the whole text that it was cut from. */
function detached(text: string): string {
  return text.length < SHORTEST_SLICE ? text : (" " + text).slice(1);
}

/** Keeps what changed, and never a copy of the text. */
export class UndoStack {
  #done: OpenStep[] = [];
  #undone: Step[] = [];

  /** With `joins`, a step that goes on from the end of the last one becomes a part of it. */
  record(step: Step, joins: boolean): void {
    if (this.#undone.length > 0) this.#undone = [];
    const { start, before, after } = step;
    const last = this.#done.at(-1);
    const inserted = detached(step.inserted);
    const continues = last !== undefined && start === last.start + last.inserted.length;
    if (joins && continues && step.removed === "") {
      last.inserted += inserted;
      last.after = after;
      return;
    }
    this.#done.push({ start, removed: detached(step.removed), inserted, before, after });
    if (this.#done.length > MAX_STEPS) this.#done.shift();
  }

  /** Joins the last steps, as far as each went on from the one before and none is before `start`. */
  gather(start: number, after: Marks): void {
    let last = this.#done.pop();
    if (!last) return;
    while (last.start > start && last.removed === "") {
      const previous = this.#done.at(-1);
      if (!previous || previous.start < start) break;
      if (previous.start + previous.inserted.length !== last.start) break;
      this.#done.pop();
      last = { ...previous, inserted: previous.inserted + last.inserted };
    }
    this.#done.push({ ...last, after });
  }

  /** The step to take back, if there is one. */
  undo(): Step | undefined {
    const step = this.#done.pop();
    if (step) this.#undone.push(step);
    return step;
  }

  /** The step to make again, if there is one. */
  redo(): Step | undefined {
    const step = this.#undone.pop();
    if (step) this.#done.push(step);
    return step;
  }

  clear(): void {
    this.#done = [];
    this.#undone = [];
  }
}
