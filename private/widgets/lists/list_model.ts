// The one model of rows to choose from: which pass the filter, which is current, which are ticked
// and which show. It draws nothing. An index counts the source's rows; a position counts those
// that pass the filter, in the order that they are listed.

import { clamp } from "../../common/arguments.ts";
import { DEFAULT_SIZE } from "../../common/geometry.ts";
import type { Motion } from "../viewport.ts";
import { Filter, foldCase, NO_FILTER } from "./filter.ts";

/** The rows of a model. */
export interface RowSource {
  readonly count: number;
  /** The indices in the order that they are listed, if that is not their own. */
  readonly order?: readonly number[];
  /** What the filter looks in. */
  text(index: number): string;
  /** Whether a row can be current, and be ticked. By default all can. */
  isEnabled?(index: number): boolean;
  /** A heading passes the filter when a row between it and the next heading does. */
  isHeading?(index: number): boolean;
}

/** Gives the new index of a row that had `index`, or -1 if the row is gone. */
export type Moved = (index: number) => number;

/** How many of the rows that show are followed to keep the view in its place among new rows. */
const LANDMARKS = 7;

/** The indices that pass a filter. `folded` remembers the texts from one pass to the next. */
function passing(
  source: RowSource,
  filter: Filter,
  pool: readonly number[] | undefined,
  folded: string[],
): readonly number[] | undefined {
  if (filter.text === "") return source.order;
  const passed: number[] = [];
  const count = pool?.length ?? source.count;
  let heading = -1;
  for (let at = 0; at < count; at++) {
    const index = pool ? pool[at] : at;
    if (source.isHeading?.(index)) {
      heading = index;
      continue;
    }
    folded[index] ??= foldCase(source.text(index));
    if (!filter.matches(folded[index])) continue;
    if (heading >= 0) passed.push(heading);
    heading = -1;
    passed.push(index);
  }
  return passed;
}

function noTexts(source: RowSource, filter: Filter): string[] {
  return new Array<string>(filter.text === "" ? 0 : source.count);
}

/** Filtered rows with a current one, ticks and a scrolling view. */
export class ListModel {
  /** How many rows show. Setting it loses nothing, so it may be a guess. */
  height: number = DEFAULT_SIZE.height;
  /** Goes up whenever the ticked indices change. */
  tickRevision = 0;

  #source: RowSource;
  #filter = NO_FILTER;
  #folded: string[] = [];
  /** The index at each position; undefined if they are the same. */
  #listed: readonly number[] | undefined;
  #position = -1;
  /** The row to come back to after a filter that let nothing through. */
  #lastCurrent = -1;
  #isCleared = false;
  #ticks = new Set<number>();
  /** Where the view was put, which may be further than it can go at this height. */
  #top = 0;
  /** Whether the view keeps the current row in sight. */
  #follows = true;

  constructor(source: RowSource = { count: 0, text: () => "" }) {
    this.#source = source;
    this.#listed = source.order;
    this.#position = this.#nearestEnabled(0, 1);
  }

  /** How many rows pass the filter. */
  get length(): number {
    return this.#listed?.length ?? this.#source.count;
  }

  indexAt(position: number): number {
    return this.#listed ? this.#listed[position] : position;
  }

  /** -1 if the row does not pass the filter. */
  positionOf(index: number): number {
    if (index < 0 || index >= this.#source.count) return -1;
    return this.#listed ? this.#listed.indexOf(index) : index;
  }

  /** Whether the row with this index can be current, and be ticked. */
  isEnabled(index: number): boolean {
    return this.#source.isEnabled?.(index) ?? true;
  }

  /** The current row's position; -1 if there is none. */
  get position(): number {
    return this.#position;
  }

  /** The current row's index; -1 if there is none. */
  get current(): number {
    return this.#position < 0 ? -1 : this.indexAt(this.#position);
  }

  get filter(): Filter {
    return this.#filter;
  }

  /** Filters the rows. The current row stays if it passes; otherwise the first becomes current. */
  setFilter(text: string): void {
    const old = this.#filter;
    if (text === old.text) return;
    const source = this.#source;
    const filter = new Filter(text);
    const folded = old.text === "" || text === "" ? noTexts(source, filter) : this.#folded;
    const pool = filter.narrows(old) ? this.#listed : source.order;
    const listed = passing(source, filter, pool, folded);
    if (this.#position >= 0) this.#lastCurrent = this.current;
    this.#filter = filter;
    this.#folded = folded;
    this.#listed = listed;
    this.#top = 0;
    this.#follows = true;
    this.#rest(this.positionOf(this.#lastCurrent));
  }

  /**
   * Takes on new rows, and perhaps a new filter. With `moved`, the current row, the ticks and the
   * view stay with their rows; without, they keep their numbers. If it throws, nothing has changed.
   */
  load(source: RowSource, moved?: Moved, filterText: string = this.#filter.text): void {
    const isRefiltered = filterText !== this.#filter.text;
    const filter = isRefiltered ? new Filter(filterText) : this.#filter;
    const folded = noTexts(source, filter);
    const listed = passing(source, filter, source.order, folded);
    const { current, position } = this;
    const landmarks = moved ? this.#landmarks().map(moved) : [];
    const oldTop = this.top;
    if (this.#follows) this.#top = oldTop;
    this.#source = source;
    this.#filter = filter;
    this.#folded = folded;
    this.#listed = listed;
    this.#lastCurrent = moved && this.#lastCurrent >= 0 ? moved(this.#lastCurrent) : -1;
    this.#moveTicks(moved ?? ((index) => index < source.count ? index : -1));
    const found = moved && current >= 0 ? this.positionOf(moved(current)) : -1;
    if (isRefiltered) {
      this.#top = 0;
      this.#follows = true;
      this.#rest(found);
      return;
    }
    const shift = this.#commonShift(landmarks, oldTop);
    if (shift !== 0) this.#top = Math.max(0, oldTop + shift);
    this.#rest(found >= 0 ? found : position + shift);
  }

  /** Some of the rows that show. A view at the very top has none, so that it shows new rows. */
  #landmarks(): number[] {
    const { top } = this;
    const count = top === 0 ? 0 : Math.min(this.height, this.length - top, LANDMARKS);
    return Array.from({ length: count }, (_, y) => this.indexAt(top + y));
  }

  /** How far most of the landmarks have moved. If they are scattered, the view should stay. */
  #commonShift(landmarks: readonly number[], oldTop: number): number {
    const shifts = landmarks.flatMap((index, y) => {
      const position = this.positionOf(index);
      return position < 0 ? [] : [position - oldTop - y];
    });
    const isCommon = (shift: number): boolean =>
      2 * shifts.filter((other) => other === shift).length >= shifts.length;
    return shifts.find(isCommon) ?? 0;
  }

  #rest(position: number): void {
    this.#position = this.#isCleared ? -1 : this.#nearestEnabled(position, 1);
  }

  #nearestEnabled(position: number, direction: number): number {
    const start = clamp(position, 0, this.length - 1);
    const found = this.#seek(start, direction);
    return found >= 0 ? found : this.#seek(start, -direction);
  }

  #seek(start: number, step: number): number {
    const { length } = this;
    for (let position = start; position >= 0 && position < length; position += step) {
      if (this.isEnabled(this.indexAt(position))) return position;
    }
    return -1;
  }

  /** The position of the first row that shows. */
  get top(): number {
    const height = Math.max(1, this.height);
    const position = this.#position;
    const isFollowing = this.#follows && position >= 0;
    const top = isFollowing ? clamp(this.#top, position - height + 1, position) : this.#top;
    return clamp(top, 0, this.length - height);
  }

  /** Moves the view and leaves the current row, perhaps out of sight. */
  scrollTo(top: number): void {
    this.#top = Math.max(0, top);
    this.#follows = false;
  }

  /** Says that the view has been seen as it is now, so that later changes start from there. */
  settle(): void {
    this.#top = this.top;
    this.#follows = this.#position < 0 ? this.#follows : this.#shows(this.#position);
  }

  #shows(position: number): boolean {
    const { top } = this;
    return position >= top && position < top + Math.max(1, this.height);
  }

  /** Goes to the enabled row nearest to a position, looking first in `direction`, and shows it. */
  moveTo(position: number, direction: number = 1): void {
    if (this.#follows) this.#top = this.top;
    this.#isCleared = false;
    this.#follows = true;
    // The view goes there first, so that disabled rows and headings at either end can be seen.
    const wanted = clamp(position, 0, this.length - 1);
    this.#position = this.#nearestEnabled(wanted, direction);
    if (this.#position === wanted) return;
    this.#top = clamp(this.#top, wanted - Math.max(1, this.height) + 1, wanted);
  }

  /** Goes to a row by its index. One that does not pass the filter is not gone to. */
  select(index: number): void {
    const position = this.positionOf(clamp(index, 0, this.#source.count - 1));
    if (position >= 0) this.moveTo(position);
  }

  /** Makes the row with this index current, or the next that is listed, and leaves the view. */
  restOn(index: number): void {
    const position = this.#listed ? this.#listed.findIndex((other) => other >= index) : index;
    this.#rest(position < 0 ? Infinity : position);
  }

  /** Leaves no row current, until one is gone to. */
  clearCurrent(): void {
    this.#top = this.top;
    this.#isCleared = true;
    this.#position = -1;
  }

  /** Moves up or down. If the current row is out of sight, it goes on from the rows that show. */
  move(motion: Motion, page: number = this.height): void {
    if (motion === "first") return this.moveTo(0);
    if (motion === "last") return this.moveTo(Infinity, -1);
    const isPage = motion === "pageup" || motion === "pagedown";
    if (!isPage && motion !== "up" && motion !== "down") return;
    const direction = motion === "up" || motion === "pageup" ? -1 : 1;
    this.settle();
    const from = clamp(this.#position, this.#top, this.#top + Math.max(1, this.height) - 1);
    if (isPage) {
      const rows = direction * Math.max(1, page);
      this.scrollTo(this.#top + rows);
      this.moveTo(from + rows, direction);
    } else if (from === this.#position) {
      this.moveTo(from + direction, direction);
    } else {
      this.moveTo(from, from > this.#position ? 1 : -1);
    }
  }

  isTicked(index: number): boolean {
    return this.#ticks.has(index);
  }

  /** The ticked indices in rising order, whether they pass the filter or not. */
  get ticked(): number[] {
    return Array.from(Uint32Array.from(this.#ticks).sort());
  }

  /** Ticks or unticks a row, even a disabled one. */
  setTicked(index: number, isTicked: boolean): void {
    if (isTicked === this.#ticks.has(index)) return;
    if (isTicked) this.#ticks.add(index);
    else this.#ticks.delete(index);
    this.tickRevision++;
  }

  /** Ticks these rows and no others. */
  setTicks(indices: Iterable<number>): void {
    const old = this.#ticks;
    this.#ticks = new Set(indices);
    const isSame = old.size === this.#ticks.size && [...old].every((index) => this.isTicked(index));
    if (!isSame) this.tickRevision++;
  }

  #moveTicks(moved: Moved): void {
    if (this.#ticks.size === 0) return;
    this.setTicks(Array.from(this.#ticks, (index) => moved(index)).filter((index) => index >= 0));
  }

  /** Ticks or unticks the current row. */
  toggle(): void {
    if (this.current >= 0) this.setTicked(this.current, !this.isTicked(this.current));
  }

  /** Ticks the enabled rows that pass the filter, or none if all are ticked; or inverts them. */
  tickMany(how: "all" | "invert"): void {
    const free = Array.from({ length: this.length }, (_, position) => this.indexAt(position))
      .filter((index) => this.isEnabled(index));
    const areAllTicked = free.every((index) => this.isTicked(index));
    for (const index of free) {
      this.setTicked(index, how === "all" ? !areAllTicked : !this.isTicked(index));
    }
  }
}
