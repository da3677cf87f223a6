// Sorted places in a text, which follow its edits.

/**
 * Places before the last edit are kept as distances from the start, and places after it as
 * distances from the end. So an edit renumbers only those between it and the one before.
 */
export class Offsets {
  readonly #before: number[] = [];
  /** The last place comes first. */
  readonly #after: number[] = [];
  #textLength = 0;

  get count(): number {
    return this.#before.length + this.#after.length;
  }

  /** The place of this rank, from 0. */
  at(rank: number): number {
    if (rank < this.#before.length) return this.#before[rank];
    return this.#textLength - this.#after[this.count - 1 - rank];
  }

  /** How many places are at or before `index`. */
  countUpTo(index: number): number {
    let low = 0;
    let high = this.count;
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.at(middle) <= index) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Replaces `removed` places from `rank` on with `added`, as the text takes a new length. */
  splice(rank: number, removed: number, added: readonly number[], textLength: number): void {
    const before = this.#before;
    const after = this.#after;
    while (before.length > rank) after.push(this.#textLength - before.pop()!);
    while (before.length < rank) before.push(this.#textLength - after.pop()!);
    after.length -= removed;
    for (const place of added) before.push(place);
    this.#textLength = textLength;
  }
}
