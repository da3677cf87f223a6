// Bringing history into an editor: walking it, searching it, and hints from it.

import type { Editor } from "../editor/editor.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import { clusterStart } from "../text/graphemes.ts";

/** Hints come from this many of the newest entries, so that a key costs the same with any history. */
const HINT_DEPTH = 500;

/** A search backwards, as with Ctrl+R. */
export interface Search {
  query: string;
  failed: boolean;
  /** Where it began, to go back to. */
  readonly origin: number;
}

/** A position in the history. The draft, and edits to old entries, are kept while the prompt lasts. */
export class Recall {
  search: Search | undefined;
  readonly #entries: readonly string[];
  readonly #editor: Editor;
  readonly #edits = new Map<number, string>();
  #index: number;

  constructor(entries: readonly string[], editor: Editor) {
    this.#entries = entries;
    this.#editor = editor;
    this.#index = entries.length;
  }

  /** Goes to an older entry, or with 1 to a newer one and at last to the draft. */
  step(step: number): void {
    const index = this.#index + step;
    if (index >= 0 && index <= this.#entries.length) this.#go(index, this.#edits.get(index));
  }

  #go(index: number, text: string = this.#entries[index] ?? ""): void {
    if (!this.search) this.#edits.set(this.#index, this.#editor.text);
    this.#index = index;
    this.#editor.load(text);
  }

  /** The rest of the newest entry that starts with the text, if the cursor is at its end. */
  hint(): string {
    const { text, cursor } = this.#editor;
    if (text === "" || cursor < text.length || this.search) return "";
    const entry = this.#entries.slice(-HINT_DEPTH).findLast((entry) =>
      entry.length > cursor && entry.startsWith(text)
    );
    return entry?.slice(cursor) ?? "";
  }

  startSearch(): void {
    this.#edits.set(this.#index, this.#editor.text);
    this.search = { query: "", failed: false, origin: this.#index };
  }

  /** Whether the event was the search's own. Any other ends it, and leaves the match to be edited. */
  continueSearch(search: Search, event: TerminalEvent): boolean {
    const key = keyName(event), typed = "text" in event ? event.text : "";
    if (typed) {
      search.query += typed;
      if (!search.failed) this.#find(search, this.#index); // what failed cannot match with more
    } else if (key === "ctrl+r") {
      if (!search.failed) this.#find(search, this.#index - 1, this.#editor.text);
    } else if (key === "backspace" || key === "ctrl+h") {
      search.query = search.query.slice(0, clusterStart(search.query, search.query.length));
      this.#find(search, search.origin);
    } else {
      const abandoned = key === "escape" || key === "ctrl+g";
      if (abandoned) this.#go(search.origin, this.#edits.get(search.origin));
      this.search = undefined;
      return abandoned;
    }
    return true;
  }

  #find(search: Search, from: number, skipped?: string): void {
    search.failed = false;
    if (search.query === "") return;
    for (let index = Math.min(from, this.#entries.length - 1); index >= 0; index--) {
      const at = this.#entries[index].lastIndexOf(search.query);
      if (at < 0 || this.#entries[index] === skipped) continue;
      this.#go(index);
      return this.#editor.moveTo(at);
    }
    search.failed = true;
  }
}
