// A queue.

/** A first-in, first-out queue whose every operation takes constant time. */
export class Queue<Item> {
  #in: Item[] = [];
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

  shift(): Item | undefined {
    if (this.#out.length === 0 && this.#in.length > 0) {
      [this.#out, this.#in] = [this.#in.reverse(), this.#out];
    }
    return this.#out.pop();
  }
}
