// What has been cut, to be put back.

const MAX_KILLS = 16;

/** The latest cuts and copies. */
export class KillRing {
  readonly #entries: string[] = [];

  get latest(): string | undefined {
    return this.#entries.at(-1);
  }

  add(text: string): void {
    this.#entries.push(text);
    if (this.#entries.length > MAX_KILLS) this.#entries.shift();
  }

  /** Adds to the latest entry, at one end or the other. */
  extend(text: string, side: "start" | "end"): void {
    const latest = this.#entries.pop() ?? "";
    this.#entries.push(side === "start" ? text + latest : latest + text);
  }

  /** Makes the entry before the latest the latest. */
  rotate(): void {
    const latest = this.#entries.pop();
    if (latest !== undefined) this.#entries.unshift(latest);
  }
}

const rings = new WeakMap<object, KillRing>();

/** The ring of one keyboard's editors. Users on different terminals never see each other's cuts. */
export function killRingOf(keyboard: object): KillRing {
  const ring = rings.get(keyboard) ?? new KillRing();
  rings.set(keyboard, ring);
  return ring;
}
