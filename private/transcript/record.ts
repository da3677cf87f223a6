// The entries of a transcript, as one run of numbered lines.

import type { Layout, Lines } from "../widgets/reading/layout.ts";
import type { Entry } from "./entries.ts";

/** An entry, and the numbers of its lines. */
interface Slot {
  readonly entry: Entry;
  start: number;
  length: number;
}

/** Told that `count` lines were inserted before a line, or removed there if it is negative. */
type OnShift = (line: number, count: number) => void;

/** Finding a line takes logarithmic time, and adding or dropping an entry constant time. */
export class EntryRecord implements Lines {
  #slots: (Slot | undefined)[] = [];
  /** How many slots at the front are empty. */
  #dropped = 0;
  #changed = new Set<Entry>();
  readonly #onShift: OnShift;
  #start = 0;
  #end = 0;

  constructor(onShift: OnShift) {
    this.#onShift = onShift;
  }

  get start(): number {
    return Math.min(this.#start, this.#end);
  }

  get end(): number {
    return this.#end;
  }

  /** The oldest entry. */
  get first(): Entry | undefined {
    return this.#slots[this.#dropped]?.entry;
  }

  push(entry: Entry): void {
    const { length } = entry;
    this.#slots.push({ entry, start: this.#end, length });
    this.#end += length;
  }

  /** Notes that an entry may have another number of lines, for the next `update`. */
  touch(entry: Entry): void {
    this.#changed.add(entry);
  }

  /** Numbers the lines anew, from the oldest entry that has changed. */
  update(): void {
    if (this.#changed.size === 0) return;
    for (const entry of this.#changed) {
      const index = this.#slots.findLastIndex((slot) => slot?.entry === entry);
      if (index >= 0) this.#resize(index, entry.length);
    }
    // V8 chains a cleared set to its next contents, which would keep entries from dying young.
    this.#changed = new Set();
  }

  #resize(index: number, length: number): void {
    const slot = this.#slots[index]!;
    const count = length - slot.length;
    if (count === 0) return;
    const isLast = index === this.#slots.length - 1;
    if (!isLast) this.#onShift(slot.start + slot.length, count);
    slot.length = length;
    for (let later = index + 1; later < this.#slots.length; later++) {
      this.#slots[later]!.start += count;
    }
    this.#end += count;
    this.#start = Math.min(this.#start, slot.start + length);
  }

  /** Takes out the newest entry that passes a test. */
  remove(test: (entry: Entry) => boolean): void {
    const index = this.#slots.findLastIndex((slot) => slot !== undefined && test(slot.entry));
    if (index < 0) return;
    this.#resize(index, 0);
    const [slot] = this.#slots.splice(index, 1);
    this.#release(slot!.entry);
  }

  /** Hides the first `count` lines of the oldest entry. */
  skip(count: number): void {
    const slot = this.#slots[this.#dropped]!;
    this.#start = slot.start + Math.min(count, slot.length);
  }

  /** Lets go of the oldest entry. */
  dropFirst(): void {
    const { entry, start, length } = this.#slots[this.#dropped]!;
    this.#start = Math.max(this.#start, start + length);
    this.#slots[this.#dropped] = undefined;
    this.#dropped++;
    if (this.#dropped * 2 > this.#slots.length) {
      this.#slots = this.#slots.slice(this.#dropped);
      this.#dropped = 0;
    }
    this.#release(entry);
  }

  /** Keeps the last `count` lines, and lets go of the entries before them. */
  keepLast(count: number): void {
    const start = this.#end - count;
    if (start <= this.#start) return;
    while (this.#dropped < this.#slots.length) {
      const slot = this.#slots[this.#dropped]!;
      if (slot.start + slot.length > start) break;
      this.dropFirst();
    }
    this.#start = start;
  }

  #release(entry: Entry): void {
    this.#changed.delete(entry);
    entry.release();
  }

  layout(line: number, width: number): Layout {
    const { entry, start } = this.#slotOf(line);
    return entry.layout(line - start, width);
  }

  height(line: number, width: number): number {
    const { entry, start } = this.#slotOf(line);
    return entry.height(line - start, width);
  }

  /** The last slot that starts at or before a line. */
  #slotOf(line: number): Slot {
    let low = this.#dropped;
    let high = this.#slots.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.#slots[middle]!.start <= line) low = middle;
      else high = middle - 1;
    }
    return this.#slots[low]!;
  }
}
