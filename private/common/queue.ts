// A queue.

/** A first-in, first-out queue whose every operation takes constant time. */
export class Queue<Item> {
  /** The newer items, newest last. */
  #in: Item[] = [];
  /** The older items, oldest last. */
  #out: Item[] = [];

  get length(): number {
    return this.#in.length + this.#out.length;
  }

  push(item: Item): void {
    this.#in.push(item);
  }

  /** Replaces the newest item if `test` accepts it, and otherwise adds one. */
  merge(item: Item, test: (last: Item) => boolean): void {
    if (this.#in.length > 0 && test(this.#in.at(-1)!)) this.#in.pop();
    this.#in.push(item);
  }

  unshift(item: Item): void {
    this.#out.push(item);
  }

  /** The oldest item, which stays. */
  peek(): Item | undefined {
    return this.#out.length > 0 ? this.#out[this.#out.length - 1] : this.#in[0];
  }

  shift(): Item | undefined {
    if (this.#out.length === 0 && this.#in.length > 0) {
      const emptied = this.#out;
      this.#out = this.#in.reverse();
      this.#in = emptied;
    }
    return this.#out.pop();
  }
}
