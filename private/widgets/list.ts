// The scrolling list, for choosing one row or several.

import type { Style } from "../ansi/style.ts";
import { cells } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import { textWidth, widest } from "../text/measure.ts";
import { type Span, span, type StyledText } from "../text/styled.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { ButtonRow } from "./buttons.ts";
import { type Item, itemOf, itemText, TICK_KEYS, ticked, tickMany } from "./items.ts";
import type { ScrollBar } from "./scroll_bar.ts";
import { drawRow, gutter, RowCursor, SAMPLE } from "./viewport.ts";

/** What a list submits: an index, or with `multiple` the ticked ones. */
export type ListValue<Multiple extends boolean> = Multiple extends true ? number[] : number;

/** Options of a {@linkcode List}. */
export interface ListOptions<Multiple extends boolean = false>
  extends WidgetOptions<ListValue<Multiple>> {
  /** The rows. Setting them again resets the ticks. */
  items: readonly (StyledText | Item)[];
  /** Rows have boxes, which Space and clicks tick. */
  multiple?: Multiple;
  /** Numbers the rows from 1. */
  numbered?: boolean;
  /** The label of a button under the rows, such as `"OK"`, that submits. */
  button?: StyledText;
  /** The style of the current row. Default the theme's. */
  highlight?: Style;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
}

/** A scrolling list. Only the rows that show cost anything. It has a border by default. */
export class List<Multiple extends boolean = false>
  extends Widget<ListValue<Multiple>, ListOptions<Multiple>> {
  #items: (StyledText | Item)[] = [];
  #checked: boolean[] = [];
  #width: number | undefined;
  #onButton = false;
  readonly #enabled = (index: number): boolean => !itemOf(this.#items[index]).disabled;
  readonly #cursor = new RowCursor(this.#enabled);

  /** Makes a list. */
  constructor(options: ListOptions<Multiple>) {
    super({ border: true, ...options });
    this.#cursor.maxLeft = () =>
      widest(this.#cursor.each((index) => this.#text(index))) + gutter(this.theme) + 1 -
      this.contentSize.width;
    this.#load();
  }

  /** Changes options, such as `items`. The current row keeps its position if it can. */
  override set(changes: Partial<ListOptions<Multiple>>): void {
    super.set(changes);
    this.#width = "items" in changes || "numbered" in changes || "multiple" in changes
      ? undefined
      : this.#width;
    if (changes.items) this.#load();
  }

  #load(): void {
    this.#items = [...this.options.items];
    this.#checked = this.#items.map((item) => itemOf(item).checked ?? false);
    this.#cursor.refill(this.#items.length);
  }

  /** The rows as they are now. */
  get items(): readonly (StyledText | Item)[] {
    return this.#items;
  }

  /** Removes and inserts rows as `Array.splice` does. The current row and the ticks stay with theirs. */
  splice(start: number, deleteCount: number = Infinity, ...items: (StyledText | Item)[]): void {
    const cursor = this.#cursor, length = this.#items.length;
    start = start < 0 ? Math.max(0, length + start) : Math.min(cells("start", start), length);
    const removed = this.#items.splice(start, deleteCount, ...items).length;
    this.#checked.splice(start, deleteCount, ...items.map((item) => itemOf(item).checked ?? false));
    const moved = (index: number): number =>
      index >= start + removed
        ? index + items.length - removed
        : Math.min(index, start + items.length);
    cursor.refill(this.#items.length, moved(cursor.current), cursor.top && moved(cursor.top));
    if (start < SAMPLE) this.#width = undefined;
    this.redraw();
  }

  /** The current row's index; -1 if there is none. */
  get current(): number {
    return this.#cursor.current;
  }
  set current(index: number) {
    this.#measured().select(cells("index", index));
    this.redraw();
  }

  /** The index of the first row that shows. */
  get top(): number {
    return this.#measured().top;
  }
  set top(index: number) {
    this.#measured().scrollTo(cells("index", index));
    this.redraw();
  }

  /** The current row's index, or with `multiple` the ticked ones. */
  get value(): ListValue<Multiple> {
    return (this.options.multiple ? ticked(this.#checked) : this.current) as ListValue<Multiple>;
  }

  get #buttons(): StyledText[] {
    return this.options.button === undefined ? [] : [this.options.button];
  }

  #measured(size: Size = this.contentSize): RowCursor {
    this.#cursor.measure(this.#items.length, size.height - this.#buttons.length);
    return this.#cursor;
  }

  #text(index: number): Span[] {
    const { numbered, multiple } = this.options, digits = String(this.#items.length).length;
    const text = itemText(
      itemOf(this.#items[index]),
      multiple ? this.#checked[index] : undefined,
      this.theme,
    );
    return numbered
      ? [span(`${String(index + 1).padStart(digits)}. `, this.theme.muted), ...text]
      : text;
  }

  /** Fits the rows. */
  protected override fit(): Size {
    this.#width ??= this.#items.slice(0, SAMPLE).reduce(
      (most: number, _, index) => Math.max(most, textWidth(this.#text(index))),
      0,
    );
    const width = Math.max(
      this.#width + gutter(this.theme) + 2,
      new ButtonRow(this.#buttons).width,
    );
    return { width, height: Math.max(1, this.#items.length) + this.#buttons.length };
  }

  /** A single choice needs a current row. */
  protected override accept(): boolean {
    return this.options.multiple || this.current >= 0;
  }

  /** Moves, ticks and clicks. */
  protected override respond(event: TerminalEvent): boolean {
    const size = this.contentSize, cursor = this.#measured(size), { multiple } = this.options;
    const key = keyName(event),
      before = cursor.current,
      onButton = this.#onButton;
    if (
      new ButtonRow(this.#buttons).clicked(event, size) >= 0 ||
      onButton && key === "space"
    ) {
      return this.submit(), true;
    }
    if (onButton && key === "up") return this.#onButton = false, true;
    const result = cursor.respond(event);
    if (result) {
      this.#onButton = key === "down" && cursor.current === before && this.#buttons.length > 0;
    }
    if (!multiple) {
      if (result === "clicked" && event.type === "mouse" && event.clicks > 1) this.submit();
      return result !== false;
    }
    if (key in TICK_KEYS) {
      tickMany(TICK_KEYS[key], this.#items.keys(), this.#checked, this.#enabled);
    } else if (key === "space" || result === "clicked") {
      if (cursor.current >= 0) this.#checked[cursor.current] = !this.#checked[cursor.current];
    } else return result;
    return true;
  }

  /** Draws the rows that show. */
  protected draw(content: Window): void {
    const cursor = this.#measured(content), { theme, focused } = this;
    const { scrollBar = "right", highlight = theme.selected } = this.options;
    const rows = cursor.drawBar(content.view({ height: cursor.height }), scrollBar, theme, focused);
    cursor.each((index, y) => {
      const current = index === cursor.current, active = focused && !this.#onButton;
      drawRow(
        rows.view({ y, height: 1 }),
        this.#text(index),
        cursor.left,
        theme,
        current && (active ? highlight : {}),
      );
    });
    new ButtonRow(this.#buttons).draw(content, theme, focused && this.#onButton);
  }
}
