// The scrolling list, for choosing one row or several.

import { cells, clamp, invalid } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyEvent, keyName } from "../../input/keys.ts";
import { type Alignment, indent } from "../../text/measure.ts";
import { plainText, type StyledText } from "../../text/styled.ts";
import { cacheRows } from "../../tree/caching.ts";
import { placeCursor, restCursor, rowChanged, rowPrint } from "../../tree/services.ts";
import { nodeOf, Widget } from "../../tree/widget.ts";
import { ButtonRow } from "../buttons.ts";
import { SAMPLE } from "../viewport.ts";
import { ChangeNotifier, setAndLoad } from "./changes.ts";
import { ItemPainter } from "./item_painter.ts";
import { isItem, type Item, itemSource } from "./items.ts";
import { checkRowsOptions, FOOTER, type RowListOptions, type RowPane } from "./row_pane.ts";

/** What a list submits: an index, or with `multiple` the ticked ones. */
export type ListValue<Multiple extends boolean> = Multiple extends true ? number[] : number;

/** Options of a {@linkcode List}. */
export interface ListOptions<Multiple extends boolean = false>
  extends RowListOptions<ListValue<Multiple>> {
  /** The rows. Setting them again resets the ticks. */
  items: readonly (StyledText | Item)[];
  /** Rows have boxes, which Space and clicks tick. */
  multiple?: Multiple;
  /** Numbers the rows from 1. */
  numbered?: boolean;
  /** Where each row stands in the list's width. Default `"left"`. */
  align?: Alignment;
  /** The label of a button under the rows, such as `"OK"`, that submits. */
  button?: StyledText;
}

function checkItems(items: readonly (StyledText | Item)[]): void {
  for (const item of items) {
    if (typeof item === "string") continue;
    plainText(isItem(item) ? item.label : item);
    if (!isItem(item)) continue;
    if (item.hint) plainText(item.hint);
    if (item.hotKey !== undefined) keyEvent(item.hotKey);
  }
}

function checkOptions(options: Partial<ListOptions<boolean>>): void {
  checkRowsOptions(options);
  indent(0, options.align ?? "left");
  if (options.button !== undefined) plainText(options.button);
}

function copyItems(items: readonly (StyledText | Item)[]): (StyledText | Item)[] {
  if (typeof items?.[Symbol.iterator] !== "function") invalid("items", items, "an array");
  const copy = [...items];
  checkItems(copy);
  return copy;
}

function checkedIndices(items: readonly (StyledText | Item)[]): number[] {
  const indices: number[] = [];
  items.forEach((item, index) => {
    if (isItem(item) && item.checked && item.heading !== true) indices.push(index);
  });
  return indices;
}

/**
 * A scrolling list. Only the rows that show cost anything. It has a border by default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { List } from "./mod.ts";
 *
 * const list = new List({ items: ["Tea", "Coffee", "Iced tea"], filter: "tea" });
 * assertEquals(list.handle(["down", "enter"]), { status: "submitted", value: 2 });
 * ```
 */
export class List<Multiple extends boolean = false>
  extends Widget<ListValue<Multiple>, ListOptions<Multiple>> {
  readonly #painter: ItemPainter;
  readonly #pane: RowPane;
  readonly #changes: ChangeNotifier;
  /** The rows of each hot key. Found when a key is first pressed. */
  #hotKeys: Map<string, number[]> | undefined;

  /** Makes a list. */
  constructor(options: ListOptions<Multiple>) {
    super({ border: true, ...options });
    checkOptions(options);
    this.#painter = new ItemPainter(this);
    this.#pane = this.#painter.pane;
    this.#load(copyItems(options.items), options.filter);
    const { model } = this.#pane;
    this.#changes = new ChangeNotifier(this, (print) => {
      const { multiple = false } = nodeOf(this).options as ListOptions<Multiple>;
      print.add(multiple).add(multiple ? model.tickRevision : model.current);
    });
  }

  /** Changes options, such as `items`. The current row keeps its position if it can. */
  override set(changes: Partial<ListOptions<Multiple>>): void {
    checkOptions(changes);
    const items = changes.items ? copyItems(changes.items) : undefined;
    setAndLoad(this.options, changes, (options) => super.set(options), () => {
      if (items) this.#load(items, this.options.filter);
      else this.#pane.model.setFilter(this.options.filter ?? "");
    });
    if (this.options.button === undefined) this.#pane.isAside = false;
    this.#changes.check();
  }

  #load(items: (StyledText | Item)[], filter: string = ""): void {
    const { model } = this.#pane;
    model.load(itemSource(items), undefined, filter);
    model.setTicks(checkedIndices(items));
    this.#painter.items = items;
    this.#painter.forgetWidths();
    this.#hotKeys = undefined;
  }

  /** The rows as they are now, whether they pass the filter or not. */
  get items(): readonly (StyledText | Item)[] {
    return this.#painter.items;
  }

  /** Removes and inserts rows as `Array.splice` does. The current row and the ticks stay with theirs. */
  splice(start: number, deleteCount: number = Infinity, ...items: (StyledText | Item)[]): void {
    checkItems(items);
    const all = this.#painter.items;
    const { model } = this.#pane;
    const wanted = cells("start", start);
    const from = clamp(wanted < 0 ? all.length + wanted : wanted, 0, all.length);
    const end = from + all.splice(from, deleteCount, ...items).length;
    const { current } = model;
    model.load(itemSource(all), (index) => {
      if (index >= end) return index + from + items.length - end;
      return index < from ? index : -1;
    });
    if (current >= from && current < end) model.restOn(Math.min(current, from + items.length));
    for (const index of checkedIndices(items)) model.setTicked(from + index, true);
    if (from < SAMPLE) this.#painter.forgetWidths();
    this.#hotKeys = undefined;
    this.redraw();
    this.#changes.check();
  }

  /** The current row's index in `items`; -1 if there is none. */
  get current(): number {
    return this.#pane.model.current;
  }
  set current(index: number) {
    this.#pane.point(index, this.contentSize);
    this.redraw();
    this.#changes.check();
  }

  /** How many rows are scrolled out above: with no filter, the index of the first that shows. */
  get top(): number {
    return this.#pane.measured(this.contentSize).top;
  }
  set top(index: number) {
    this.#pane.measured(this.contentSize).scrollTo(cells("index", index));
    this.redraw();
  }

  /** The current row's index, or with `multiple` the ticked ones. */
  get value(): ListValue<Multiple> {
    return (this.options.multiple ? this.#pane.model.ticked : this.current) as ListValue<Multiple>;
  }

  #buttonRow(): ButtonRow | undefined {
    const { button } = this.options;
    return button === undefined ? undefined : new ButtonRow([button]);
  }

  /** Fits the rows. */
  protected override fit(): Size {
    return {
      width: Math.max(this.#painter.neededWidth(), this.#buttonRow()?.width ?? 0),
      height: this.#pane.neededHeight(this.#painter.items.length),
    };
  }

  /** A single choice needs a current row. */
  protected override accept(): boolean {
    return this.options.multiple || this.current >= 0;
  }

  /** Filters, moves, ticks and clicks. */
  protected override respond(event: TerminalEvent): boolean {
    const result = this.#use(event);
    this.#changes.check();
    if (result === "submit") this.submit();
    return result !== false;
  }

  #use(event: TerminalEvent): boolean | "submit" {
    const pane = this.#pane;
    const size = this.contentSize;
    const key = keyName(event);
    const buttons = this.#buttonRow();
    if (pane.typeFilter(event)) return true;
    if (buttons && buttons.clicked(event, size) >= 0) return "submit";
    if (pane.isAside && key === "space") return "submit";
    if (pane.isAside && key === "up") {
      pane.isAside = false;
      return true;
    }
    const hot = event.type === "key" ? this.#rowOfHotKey(key) : undefined;
    if (hot !== undefined) {
      pane.measured(size).select(hot);
      pane.isAside = false;
      if (!this.options.multiple) return "submit";
      pane.model.toggle();
      return true;
    }
    const before = pane.model.current;
    const result = pane.respond(event, size);
    if (result === false) return false;
    pane.isAside = buttons !== undefined && key === "down" && pane.model.current === before;
    const isDoubleClick = result === "clicked" && event.type === "mouse" && event.clicks > 1;
    return isDoubleClick && !this.options.multiple ? "submit" : true;
  }

  /** The first row with this hot key that can be chosen now. */
  #rowOfHotKey(key: string): number | undefined {
    const { model } = this.#pane;
    this.#hotKeys ??= hotKeysOf(this.#painter.items);
    return this.#hotKeys.get(key)?.find((index) =>
      model.isEnabled(index) && model.positionOf(index) >= 0
    );
  }

  /** Draws the rows that show. */
  protected draw(content: Window): void {
    const pane = this.#pane;
    placeCursor(this, pane.draw(content));
    const { button } = this.options;
    const y = content.height - 1;
    if (rowChanged(this, rowPrint(this, FOOTER).text(button).add(pane.isAside))) {
      if (button !== undefined) content.view({ y }).clear();
      this.#buttonRow()?.draw(content, this.theme, this.focused && pane.isAside);
    }
    if (pane.isAside) restCursor(this, { x: content.width >> 1, y });
  }
}

cacheRows(List);

function hotKeysOf(items: readonly (StyledText | Item)[]): Map<string, number[]> {
  const rows = new Map<string, number[]>();
  items.forEach((item, index) => {
    if (!isItem(item) || item.hotKey === undefined) return;
    const { name } = keyEvent(item.hotKey);
    if (!rows.has(name)) rows.set(name, []);
    rows.get(name)!.push(index);
  });
  return rows;
}
