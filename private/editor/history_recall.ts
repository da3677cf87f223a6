// Bringing history into an editor: walking it, searching it, and hints from it.

import type { EditorModel } from "./model.ts";
import { DRAFT, type Fold } from "./undo.ts";

/** Hints come from this many of the newest entries, so that a key costs the same with any history. */
const HINT_DEPTH = 500;

/** A search that takes the keys while its query is typed. */
export interface Search {
  readonly kind: "history" | "text";
  readonly query: string;
  readonly failed: boolean;
  /** Looks for a new query. */
  setQuery(query: string): void;
  /** Goes to the next match, or with -1 to the one before. */
  step(direction: 1 | -1): void;
  /** Goes back to how things were before it. */
  abandon(): void;
}

/** A hint, and what it was found for. Each frame asks for it several times. */
interface Hint {
  readonly rest: string;
  readonly version: number;
  readonly entries: readonly string[];
  readonly count: number;
  readonly newest: string | undefined;
}

/** What follows `text` in the newest entry that starts with it and goes on. */
function restOfNewest(entries: readonly string[], text: string): string {
  const oldest = Math.max(0, entries.length - HINT_DEPTH);
  for (let position = entries.length - 1; position >= oldest; position--) {
    const entry = entries[position];
    if (entry.length > text.length && entry.startsWith(text)) return entry.slice(text.length);
  }
  return "";
}

/** Walks the history. The draft, and edits to old entries, are kept until `reset`. */
export class HistoryRecall {
  readonly #model: EditorModel;
  readonly #entries: () => readonly string[];
  readonly #edits = new Map<number, { text: string; folds: readonly Fold[] }>();
  #lastHint: Hint | undefined;

  constructor(model: EditorModel, entries: () => readonly string[]) {
    this.#model = model;
    this.#entries = entries;
  }

  /** The model holds the position, so that undoing a recall also goes back in the history. */
  get #position(): number {
    return Math.min(this.#model.marks.entry, this.#entries().length);
  }

  reset(): void {
    this.#edits.clear();
    this.#model.leaveHistory();
  }

  /** Goes to an older entry, or with 1 to a newer one and at last to the draft. */
  step(direction: 1 | -1): boolean {
    const position = this.#position + direction;
    const count = this.#entries().length;
    if (position < 0 || position > count) return false;
    this.#keepEdit();
    this.#restore(position === count ? DRAFT : position);
    return true;
  }

  #keepEdit(): void {
    const { marks, text } = this.#model;
    this.#edits.set(marks.entry, { text, folds: marks.folds });
  }

  #restore(entry: number): void {
    const edit = this.#edits.get(entry);
    this.#model.load(edit?.text ?? this.#entries()[entry] ?? "", entry, edit?.folds);
  }

  /** The rest of the newest entry that starts with the text, if the cursor is at its end. */
  hint(): string {
    const { buffer, cursor, hasSelection, version } = this.#model;
    if (cursor === 0 || cursor < buffer.length || hasSelection) return "";
    const entries = this.#entries();
    const count = entries.length;
    const newest = entries.at(-1);
    const last = this.#lastHint;
    const isSameHistory = last?.entries === entries && last.count === count &&
      last.newest === newest;
    if (isSameHistory && last.version === version) return last.rest;
    const rest = restOfNewest(entries, buffer.text);
    this.#lastHint = { rest, version, entries, count, newest };
    return rest;
  }

  /** Starts a search backwards, as with Ctrl+R. */
  search(): Search {
    const model = this.#model;
    const origin = model.marks.entry;
    const originPosition = this.#position;
    this.#keepEdit();
    const search = {
      kind: "history" as const,
      query: "",
      failed: false,
      setQuery: (query: string): void => {
        const grew = query.length > search.query.length;
        search.query = query;
        if (grew && search.failed) return; // what failed cannot match with more
        search.failed = !this.#find(query, grew ? this.#position : originPosition);
      },
      step: (): void => {
        search.failed ||= !this.#find(search.query, this.#position - 1, model.text);
      },
      abandon: (): void => this.#restore(origin),
    };
    return search;
  }

  #find(query: string, from: number, skipped?: string): boolean {
    if (query === "") return true;
    const entries = this.#entries();
    for (let position = Math.min(from, entries.length - 1); position >= 0; position--) {
      const index = entries[position].lastIndexOf(query);
      if (index < 0 || entries[position] === skipped) continue;
      this.#model.load(entries[position], position);
      this.#model.moveTo(this.#model.snap(index));
      return true;
    }
    return false;
  }
}
