// Finding text in the editor's own.

import { boundaryAt } from "./boundaries.ts";
import type { Search } from "./history_recall.ts";
import type { EditorModel } from "./model.ts";

/** Matches a query as plain text: in any letter case, unless it has a capital. */
export function patternFor(query: string): RegExp {
  const source = query.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");
  return new RegExp(source, query === query.toLowerCase() ? "giu" : "gu");
}

/** Selects the first match from `index` on, or the last before it, going round at the end. */
export function selectMatch(
  model: EditorModel,
  query: string,
  index: number,
  direction: 1 | -1,
): boolean {
  if (query === "") return false;
  const find = direction > 0 ? matchFrom : matchBefore;
  const pattern = patternFor(query);
  const { text } = model;
  const match = find(text, pattern, index) ?? find(text, pattern, direction > 0 ? 0 : text.length);
  if (!match) return false;
  model.select(boundaryAt(model.buffer, match.index), model.snap(match.index + match[0].length));
  return true;
}

function matchFrom(text: string, pattern: RegExp, index: number): RegExpExecArray | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text) ?? undefined;
}

/** Looks ever further back, so that the cost is the distance to the match. */
function matchBefore(text: string, pattern: RegExp, index: number): RegExpExecArray | undefined {
  for (let look = 1024;; look *= 4) {
    let last: RegExpExecArray | undefined;
    let match = matchFrom(text, pattern, Math.max(0, index - look));
    while (match && match.index < index) {
      last = match;
      match = pattern.exec(text) ?? undefined;
    }
    if (last || look >= index) return last;
  }
}

/** A search from the cursor, which selects each match. */
export class TextSearch implements Search {
  readonly kind = "text";
  query = "";
  failed = false;
  readonly #model: EditorModel;
  readonly #origin: number;

  constructor(model: EditorModel) {
    this.#model = model;
    this.#origin = model.range.start;
  }

  setQuery(query: string): void {
    this.query = query;
    if (query === "") this.abandon();
    this.failed = query !== "" && !selectMatch(this.#model, query, this.#origin, 1);
  }

  step(direction: 1 | -1): void {
    findAgain(this.#model, this.query, direction);
  }

  abandon(): void {
    this.#model.moveTo(this.#origin);
  }
}

/** Selects the match after the selection, or the one before it. */
export function findAgain(model: EditorModel, query: string, direction: 1 | -1): boolean {
  const { start, end } = model.range;
  return selectMatch(model, query, direction > 0 ? end : start, direction);
}
