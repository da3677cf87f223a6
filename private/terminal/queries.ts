// Questions that the terminal has yet to answer.

/** How long after a question its answer is waited for. */
const PATIENCE_MS = 1000;
/** How many overdue questions are remembered, so that their answers are never taken for keys. */
const MAX_OPEN = 64;

interface Query {
  readonly answer: RegExp;
  isOverdue: boolean;
  /** Ends the wait. Idempotent. */
  settle(reply: string | undefined): void;
}

/** Matches replies to questions, and knows whether any is still due. */
export class Queries {
  readonly #open: Query[] = [];
  readonly #due = new Set<Promise<unknown>>();
  readonly #onChange: () => void;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** Whether an answer is due, which must not be left for the shell to read. */
  get due(): boolean {
    return this.#due.size > 0;
  }

  /** Resolves with the next reply that matches, or with nothing when patience runs out. */
  expect(answer: RegExp): Promise<string | undefined> {
    const promise = new Promise<string | undefined>((resolve) => {
      const settle = (reply: string | undefined): void => {
        clearTimeout(timer);
        resolve(reply);
        if (this.#due.delete(promise)) this.#onChange();
      };
      const query = { answer, isOverdue: false, settle };
      const timer = setTimeout(() => {
        query.isOverdue = true;
        settle(undefined);
      }, PATIENCE_MS);
      this.#open.push(query);
      if (this.#open.length > MAX_OPEN) this.#open.shift();
    });
    this.#due.add(promise);
    this.#onChange();
    return promise;
  }

  /** Whether the reply was expected. */
  accept(reply: string): boolean {
    const matching = this.#open.filter((query) => query.answer.test(reply));
    // An overdue answer may be lost for good, and must not take the place of every later one.
    const query = matching.find(({ isOverdue }) => !isOverdue) ?? matching.at(0);
    if (!query) return false;
    this.#open.splice(this.#open.indexOf(query), 1);
    query.settle(reply);
    return true;
  }

  /** No answer can come any more. */
  abandon(): void {
    for (const query of this.#open.splice(0)) query.settle(undefined);
  }

  /** Resolves when no answer is due. */
  async settled(): Promise<void> {
    while (this.due) await Promise.all(this.#due); // an answer may lead to another question
  }
}
