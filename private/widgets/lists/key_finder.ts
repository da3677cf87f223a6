// Finding rows again by their keys.

/** A map of all the keys costs about as much as this many searches. */
const SEARCHES = 32;

/** Finds the first of some rows that has a key. Few are usually looked for, so it starts with no map. */
export class KeyFinder<Row> {
  readonly #rows: readonly Row[];
  readonly #keyOf: (row: Row) => unknown;
  #searches = 0;
  #indices: Map<unknown, number> | undefined;

  constructor(rows: readonly Row[], keyOf: (row: Row) => unknown) {
    this.#rows = rows;
    this.#keyOf = keyOf;
  }

  /** -1 if there is none. */
  find(key: unknown): number {
    this.#searches++;
    if (this.#searches <= SEARCHES) return this.#rows.findIndex((row) => this.#keyOf(row) === key);
    this.#indices ??= this.#index();
    return this.#indices.get(key) ?? -1;
  }

  #index(): Map<unknown, number> {
    const indices = new Map<unknown, number>();
    for (let index = this.#rows.length - 1; index >= 0; index--) {
      indices.set(this.#keyOf(this.#rows[index]), index);
    }
    return indices;
  }
}
