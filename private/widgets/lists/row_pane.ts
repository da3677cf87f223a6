// What a list, a table and a tree have in common: the keys and the mouse on a `ListModel`, the
// typed filter, the scroll bar, and drawing only the rows that changed.

import { penOf, type Style } from "../../ansi/style.ts";
import { cells, clamp, invalid } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import { SPACE } from "../../grid/cell.ts";
import { surfaceOf, visibleArea, type Window } from "../../grid/window.ts";
import type { KeyEvent, MouseEvent, TerminalEvent } from "../../input/events.ts";
import { truncate } from "../../text/measure.ts";
import type { StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Fingerprint } from "../../tree/fingerprint.ts";
import {
  isContained,
  isStill,
  mayMoveCells,
  restCursor,
  rowChanged,
  rowPrint,
  standsAlone,
} from "../../tree/services.ts";
import { nodeOf, type Widget, type WidgetOptions } from "../../tree/widget.ts";
import { checkScrollBar, drawScrollBar, type ScrollBar, ScrollBarDrag } from "../scroll_bar.ts";
import { gutter, type Motion, MOTIONS, WHEEL_STEP } from "../viewport.ts";
import { drawFilterLine, editFilter } from "./filter_line.ts";
import { ListModel } from "./list_model.ts";

/** The options that a `List`, a `Table` and a `Tree` share. */
export interface RowListOptions<T> extends WidgetOptions<T> {
  /** Shows only the rows that contain this text, in any letter case, and marks it in them. */
  filter?: string;
  /** Lets the user type the `filter`: after `/`, or with `"always"` at once. */
  filterable?: boolean | "always";
  /** The style of the current row. Default the theme's. */
  highlight?: Style;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
  /** Called when an event or the program has changed the value. */
  onChange?(value: T): unknown;
}

type PaneOptions = RowListOptions<unknown> & { multiple?: boolean };

/** What a widget tells its pane. */
export interface RowPainter {
  /** The rows that the widget keeps for itself, above its rows and below them. */
  readonly headerRows: number;
  footerRows(): number;
  /** Adds all that a row shows. Its `slot` is below the number of rows in sight, and is kept as it scrolls. */
  describe(index: number, print: Fingerprint, slot: number): void;
  /** Called for each row that changed, before {@linkcode arrange}. */
  measure?(index: number, slot: number): void;
  /** Adds what all rows depend on, given the columns that they have. */
  arrange(room: number, print: Fingerprint): void;
  /** Draws a row on blank cells. */
  paint(rows: Window, y: number, index: number, slot: number): void;
  /** Draws the header on blank cells, in line with the rows. */
  paintHeader?(header: Window): void;
  /** The most columns that the rows can be shifted by. */
  maxLeft(): number;
}

/** What an event was to a pane: nothing, something, or a click on the row that is now current. */
export type Response = boolean | "clicked";

/** The parts of the picture that have a fingerprint. The rows' follow. */
const LAYOUT = 0;
const BAR = 1;
const FILTER_LINE = 2;
export const FOOTER = 3;
const FIRST_ROW = 4;

const SHIFTS: Partial<Record<Motion, number>> = {
  left: -1,
  right: 1,
  leftmost: -Infinity,
  rightmost: Infinity,
};

/** Throws if one of the shared options is invalid. */
export function checkRowsOptions(options: Partial<RowListOptions<never>>): void {
  const { filter, filterable, highlight, onChange } = options;
  checkScrollBar(options.scrollBar);
  if (highlight !== undefined) penOf(highlight);
  if (filter !== undefined && typeof filter !== "string") invalid("filter", filter, "a string");
  if (![undefined, true, false, "always"].includes(filterable)) {
    invalid("filterable", filterable, 'true, false or "always"');
  }
  if (onChange !== undefined && typeof onChange !== "function") {
    invalid("onChange", onChange, "a function");
  }
}

/** The rows of one widget. */
export class RowPane {
  readonly model: ListModel = new ListModel();
  /** Whether the user is at something else in the widget, such as its button. */
  isAside = false;
  readonly #widget: Widget<unknown, PaneOptions>;
  readonly #painter: RowPainter;
  readonly #drag = new ScrollBarDrag();
  #left = 0;
  #isTyping = false;
  #wasPointed = false;
  /** How many rows were last in sight, which in a scroll view is fewer than its height. */
  #inSight = Infinity;
  /** The cursor's column on the filter line. */
  #caret = 0;
  /** The position of the first row in the last frame. */
  #drawnTop = 0;
  /** For each slot of the frame being drawn, whether it changed. */
  readonly #dirty: boolean[] = [];

  constructor(widget: Widget<unknown, PaneOptions>, painter: RowPainter) {
    this.#widget = widget;
    this.#painter = painter;
    nodeOf(widget).keepsTypedKey = ({ action }) =>
      this.#isTyping || (this.#takesText && typeof action !== "function");
  }

  get #options(): PaneOptions {
    return nodeOf(this.#widget).options as PaneOptions;
  }

  get #theme(): Theme {
    return nodeOf(this.#widget).theme;
  }

  get #takesText(): boolean {
    const { filterable } = this.#options;
    return filterable === "always" || (filterable === true && this.#isTyping);
  }

  get #filterRows(): number {
    const { filter, filterable } = this.#options;
    const isShown = this.#takesText || Boolean(filterable && filter);
    return isShown && !isStill(this.#widget) ? 1 : 0;
  }

  /** The row of the content on which the rows start. */
  get firstRow(): number {
    return this.#filterRows + this.#painter.headerRows;
  }

  /** The columns that the rows are shifted by. */
  get left(): number {
    return isStill(this.#widget) ? 0 : this.#left;
  }

  /** The columns before each row: the pointer's, or in a still picture a space after a border. */
  get gutter(): number {
    return isStill(this.#widget) ? this.margin : gutter(this.#theme);
  }

  /** The columns after each row, where the scroll bar goes. */
  get margin(): number {
    return isStill(this.#widget) ? nodeOf(this.#widget).fullInsets.side : 1;
  }

  /** Tells the model how many rows show in content of this size. */
  measured({ height }: Size): ListModel {
    this.model.height = Math.max(0, height - this.firstRow - this.#painter.footerRows());
    return this.model;
  }

  /** The height that shows every row, of which there are `unfiltered` with no filter. */
  neededHeight(unfiltered: number): number {
    // A layer that is centred would jump about if it shrank as the user types.
    const keepsHeight = this.#options.filterable && standsAlone(this.#widget);
    const rows = keepsHeight ? unfiltered : this.model.length;
    return this.firstRow + Math.max(1, rows) + this.#painter.footerRows();
  }

  /** Makes a row current for the program. Where the user cannot, -1 leaves none current. */
  point(index: number, size: Size): void {
    const wanted = cells("index", index);
    this.#wasPointed = true;
    if (wanted < 0 && this.#options.focusable === false) this.model.clearCurrent();
    else this.measured(size).select(wanted);
  }

  /** The column of the rows' own text that a column of the content shows. */
  columnAt(x: number, width: number): number {
    const barWidth = this.#barColumn(width, this.model.height) === 0 ? 1 : 0;
    return x - barWidth - this.gutter + this.#left;
  }

  #barColumn(width: number, height: number): number | undefined {
    const { scrollBar } = this.#options;
    if (scrollBar === "none" || this.model.length <= height) return undefined;
    if (isStill(this.#widget)) return undefined;
    return scrollBar === "left" ? 0 : width - 1;
  }

  /** Takes an event that starts, edits or ends the typed filter. */
  typeFilter(event: TerminalEvent): boolean {
    const { filter = "", filterable, multiple } = this.#options;
    if (!filterable) return false;
    const key = event.type === "key" ? event.name : "";
    if (key === "escape" && (this.#isTyping || filter !== "")) {
      this.#isTyping = false;
      this.#widget.set({ filter: "" });
      return true;
    }
    if (!this.#takesText) {
      this.#isTyping = key === "/";
      return this.#isTyping;
    }
    if (this.#isTyping && (key === "enter" || (key === "backspace" && filter === ""))) {
      this.#isTyping = false;
      return true;
    }
    if (key === "space" && multiple && !this.#isTyping) return false;
    const edited = editFilter(filter, event);
    if (edited !== undefined) this.#widget.set({ filter: edited });
    return edited !== undefined;
  }

  /** Moves, scrolls and ticks. */
  respond(event: TerminalEvent, size: Size): Response {
    this.measured(size);
    if (event.type === "mouse") return this.#useMouse(event, size.width);
    return event.type === "key" && this.#useKey(event);
  }

  #useKey({ name }: KeyEvent): boolean {
    const { model } = this;
    if (Object.hasOwn(MOTIONS, name)) {
      const columns = SHIFTS[MOTIONS[name]];
      if (columns === undefined) model.move(MOTIONS[name], Math.min(model.height, this.#inSight));
      else this.#shift(columns);
      return true;
    }
    if (!this.#options.multiple) return false;
    if (name === "space") model.toggle();
    else if (name === "ctrl+a") model.tickMany("all");
    else if (name === "ctrl+r") model.tickMany("invert");
    else return false;
    return true;
  }

  /** Returns whether anything moved. */
  #shift(columns: number): boolean {
    const old = this.#left;
    const most = Math.max(columns < 0 ? old : 0, this.#painter.maxLeft());
    this.#left = clamp(old + columns, 0, most);
    return this.#left !== old;
  }

  #useMouse(event: MouseEvent, width: number): Response {
    if (event.action === "wheel") return this.#useWheel(event) || !isContained(this.#widget);
    const { model } = this;
    const { height, length } = model;
    const y = event.y - this.firstRow;
    const top = this.#drag.topFor({ ...event, y }, this.#barColumn(width, height), height, length);
    if (top !== undefined) {
      model.scrollTo(top);
      return true;
    }
    const position = model.top + y;
    const isOnRow = y >= 0 && y < height && position < length;
    if (event.action !== "press" || !isOnRow) return false;
    if (event.button !== "left" && event.button !== "right") return false;
    if (!model.isEnabled(model.indexAt(position))) return false;
    model.settle();
    model.moveTo(position);
    // The press goes on to the program, whose context menu then acts on this row.
    if (event.button === "right") return false;
    if (this.#options.multiple) model.toggle();
    return "clicked";
  }

  #useWheel({ button, shift }: MouseEvent): boolean {
    const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
    if (shift || button === "wheelleft" || button === "wheelright") return this.#shift(step);
    const { model } = this;
    const { top } = model;
    model.scrollTo(top + step);
    model.settle();
    return model.top !== top;
  }

  /** Draws text that starts in column `x` of a row, shifted, with an ellipsis if it is cut. */
  print(rows: Window, x: number, y: number, text: StyledText): void {
    const start = x - this.left;
    rows.print(start, y, truncate(text, rows.width - start, this.#theme));
  }

  /** Draws what has changed, and returns the cursor's place while a filter is being typed. */
  draw(content: Window): Point | undefined {
    const widget = this.#widget;
    const { model, firstRow } = this;
    const height = Math.max(0, content.height - firstRow - this.#painter.footerRows());
    const visible = visibleArea(content);
    const still = isStill(widget);
    if (!still) {
      this.measured(content).settle();
      this.#inSight = visible.height;
    }
    const top = still ? 0 : model.top;
    const from = clamp(visible.y - firstRow, 0, height);
    const to = clamp(visible.y + visible.height - firstRow, from, height);
    const bar = this.#barColumn(content.width, height);
    const x = bar === 0 ? 1 : 0;
    const body = content.view({
      x,
      y: firstRow,
      width: content.width - (bar === undefined ? 0 : 1),
      height,
    });
    const isAnew = this.#drawRows(content, body, top, from, to);
    if (bar !== undefined) {
      const print = rowPrint(widget, BAR).add(top).add(model.length);
      if (rowChanged(widget, print) || isAnew) {
        const column = content.view({ x: bar, y: firstRow, width: 1, height });
        const view = { top, height, count: model.length };
        drawScrollBar(column, view, this.#theme, nodeOf(widget).paintedFocus);
      }
    }
    if (model.position >= top && model.position < top + height) {
      restCursor(widget, { x, y: firstRow + model.position - top });
    }
    return this.#filterRows === 0 ? undefined : this.#drawFilterLine(content, isAnew);
  }

  /** Draws the rows `from` to `to` of the body. Returns whether all was drawn anew. */
  #drawRows(content: Window, body: Window, top: number, from: number, to: number): boolean {
    const widget = this.#widget;
    const { model, gutter } = this;
    const painter = this.#painter;
    const dirty = this.#dirty;
    const current = isStill(widget) ? -1 : model.position;
    const highlight = this.#highlight();
    const filled = Math.min(to, model.length - top);
    for (let y = from; y < to; y++) {
      const slot = (top + y) % (to - from);
      const print = rowPrint(widget, FIRST_ROW + slot);
      const index = y < filled ? model.indexAt(top + y) : -1;
      print.add(index).add(top + y);
      if (index >= 0) painter.describe(index, print, slot);
      if (top + y === current) print.style(highlight);
      dirty[slot] = rowChanged(widget, print);
      if (dirty[slot] && index >= 0) painter.measure?.(index, slot);
    }

    const rows = body.view({ x: gutter });
    const layout = rowPrint(widget, LAYOUT).add(body.x).add(body.y).add(body.width);
    layout.add(body.height).add(from).add(to).add(this.left).add(this.#options.filter);
    painter.arrange(rows.width, layout);
    // The rows that stay in sight are moved into place, unless other cells may lie among them.
    const scrolled = top - this.#drawnTop;
    this.#drawnTop = top;
    const isAnew = rowChanged(widget, layout) || (scrolled !== 0 && !mayMoveCells(widget));
    if (isAnew) {
      content.view({ height: body.y + body.height }).clear();
      painter.paintHeader?.(content.view({ x: body.x + gutter, y: body.y - 1, height: 1 }));
    } else if (scrolled !== 0) {
      surfaceOf(body).shiftRows(0, scrolled);
    }

    const blank = penOf(content.background.style);
    for (let y = from; y < to; y++) {
      const slot = (top + y) % (to - from);
      if (!isAnew && !dirty[slot]) continue;
      if (!isAnew) surfaceOf(body).fill(0, y, body.width, 1, SPACE, blank);
      if (y < filled) painter.paint(rows, y, model.indexAt(top + y), slot);
      if (y === 0 && model.length === 0 && this.#options.filter) {
        rows.print(0, 0, "no match", this.#theme.muted);
      }
      if (top + y !== current) continue;
      body.print(0, y, this.#theme.pointer);
      body.view({ y, height: 1 }).restyle({ dim: false, ...highlight });
    }
    return isAnew;
  }

  #highlight(): Style {
    const { highlight, focusable } = this.#options;
    // With no focus to wait for, a row is highlighted as soon as the program has asked for that.
    const isActive = focusable === false
      ? highlight !== undefined || this.#wasPointed
      : nodeOf(this.#widget).paintedFocus && !this.isAside;
    return isActive ? highlight ?? this.#theme.selected : {};
  }

  #drawFilterLine(content: Window, isAnew: boolean): Point | undefined {
    const { filter = "" } = this.#options;
    const { length } = this.model;
    const unit = length === 1 ? "row" : "rows";
    const tally = filter === "" ? "" : `${length} ${unit}`;
    const print = rowPrint(this.#widget, FILTER_LINE).add(filter).add(tally);
    if (rowChanged(this.#widget, print) || isAnew) {
      this.#caret = drawFilterLine(content.view({ height: 1 }), filter, tally, this.#theme);
    }
    return this.#takesText ? { x: this.#caret, y: 0 } : undefined;
  }
}
