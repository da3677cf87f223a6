// The inside of a widget that shows text: scrolling, searching, and dragging to copy.

import type { Style } from "../../ansi/style.ts";
import { clamp, invalid } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import { visibleArea, type Window } from "../../grid/window.ts";
import type { MouseEvent, TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import type { Span } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";
import type { Fingerprint } from "../../tree/fingerprint.ts";
import {
  copyText,
  isContained,
  isDetached,
  isFresh,
  mayMoveCells,
  notePainted,
  restCursor,
  rowChanged,
  rowPrint,
} from "../../tree/services.ts";
import { nodeOf, type Widget } from "../../tree/widget.ts";
import { drawScrollBar, ScrollBarDrag } from "../scroll_bar.ts";
import { WHEEL_STEP } from "../viewport.ts";
import { DrawnRows } from "./drawn_rows.ts";
import { Footer } from "./footer.ts";
import { type Move, PAGER_KEYS, PROSE_KEYS } from "./keys.ts";
import { indexAt, type Layout, type Lines, type Place, type Row } from "./layout.ts";
import { markRow, printRow } from "./marks.ts";
import { Scroller } from "./scroller.ts";
import { Search } from "./search.ts";
import { type Extent, extentAt, Selection, shifted } from "./selection.ts";
import { Viewpoint, type ViewSettings } from "./viewpoint.ts";

/** The parts of the picture that have a fingerprint. */
const BAR = 0;
const SHARED = 1;

const MARKED: Style = { reverse: true };
const CURRENT_MATCH: Style = { reverse: true, bold: true, underline: true };

/** How a reader's widget wants it to behave. */
export interface ReaderSettings extends ViewSettings {
  /**
   * Whether it behaves as a pager: it has keys to shift sideways, a search goes from line to line
   * and puts each on top, and Escape leaves the search alone.
   */
  readonly isPager?: boolean;
}

/** Shows lines in a widget. If its class was given to `cacheRows`, only changed rows are drawn. */
export class Reader {
  readonly footer: Footer;
  readonly #widget: Widget<unknown>;
  readonly #lines: Lines;
  readonly #settings: () => ReaderSettings;
  readonly #view: Viewpoint;
  readonly #barDrag = new ScrollBarDrag();
  readonly #drawn = new DrawnRows();
  #wasDrawn = false;
  /** The rows last drawn that have a style, which the program could change in place. */
  readonly #styledRows: (readonly Span[])[] = [];
  #search: Search | undefined;
  #selection: Selection | undefined;
  /** The clicks of the press that is being dragged, or 0. */
  #clicks = 0;

  constructor(widget: Widget<unknown>, lines: Lines, settings: () => ReaderSettings) {
    this.#widget = widget;
    this.#lines = lines;
    this.#settings = settings;
    this.#view = new Viewpoint(lines);
    this.footer = new Footer(widget);
  }

  /** Keeps to the same text when `count` lines are inserted before a line; or removed, if negative. */
  shift(line: number, count: number): void {
    this.#view.scroller.shift(line, count);
    this.#shiftMarks(line, count);
  }

  /** The same, when `removed` lines from `line` on give way to `added`. New lines at the top show. */
  replaced(line: number, removed: number, added: number): void {
    const view = this.#view;
    const moved = (top: number): number => line < top ? Math.max(line, top + added - removed) : top;
    const top = view.scroller.line;
    view.scroller.shift(top, moved(top) - top);
    if (view.wanted) view.wanted = { ...view.wanted, line: moved(view.wanted.line) };
    if (added < removed && this.#selection?.touches(line, line + removed)) this.#deselect();
    this.#shiftMarks(line + removed, added - removed);
  }

  #shiftMarks(line: number, count: number): void {
    const search = this.#search;
    this.#selection?.shift(line, count);
    if (search?.current) search.current = shifted(search.current, line, count);
  }

  #deselect(): void {
    this.#selection = undefined;
    this.#clicks = 0;
  }

  /** Starts again at the top, for new content. Matches of the search stay marked. */
  rewind(): void {
    this.#view.rewind();
    this.#deselect();
    this.footer.dismissNotice();
    if (this.#search) this.#search.current = undefined;
  }

  /** Has it follow the tail, unless it has been scrolled since it was rewound. */
  expectMore(): void {
    this.#view.isAtTail ??= true;
  }

  /** The first line that shows. */
  top(size: Size): number {
    this.#measure(size);
    return this.#view.scroller.line;
  }

  /** Puts a line at the top. */
  jump(line: number, size: Size): void {
    this.#goTo({ line: line < this.#lines.end ? line : Infinity, index: 0 }, size);
    if (this.#search) this.#search.current = undefined;
  }

  /** Until the widget has its real size, the place is kept as it was asked for. */
  #goTo(place: Place, size: Size): void {
    const widget = this.#widget;
    const isShown = this.#wasDrawn && !isDetached(widget);
    const isSized = typeof widget.options.height === "number" && !isContained(widget);
    this.#view.wanted = place;
    this.#view.isAtTail = false;
    this.#measure(size);
    if ((isShown || isSized) && size.height > 0) this.#view.settle();
  }

  /** The line of the current match. */
  get matchLine(): number | undefined {
    return this.#search?.current?.line;
  }

  /** Marks all the matches of a text, and goes to the next. Returns whether there is one. */
  search(text: string, size: Size): boolean {
    if (typeof text !== "string") invalid("search text", text, "a string");
    this.#search = text === "" ? undefined : new Search(text, this.#settings().isPager);
    this.footer.dismissNotice();
    this.#measure(size);
    return this.#find(1, size);
  }

  #find(step: 1 | -1, size: Size): boolean {
    if (!this.#search) return false;
    const view = this.#view;
    const match = this.#search.find(this.#lines, view.area.width, view.scroller.line, step);
    if (!match) {
      this.footer.tell("Not found", true);
    } else if (this.#settings().isPager) {
      view.left = 0;
      this.#goTo(match, size);
    } else {
      view.scroller.reveal(match);
      view.settle();
    }
    return match !== undefined;
  }

  #measure({ width, height }: Size): void {
    const settings = this.#settings();
    const size = { width, height: Math.max(0, height - this.footer.height) };
    // Text that is being selected must not move from under the pointer.
    this.#view.measure(size, this.#clicks > 0 ? { ...settings, follow: false } : settings);
  }

  /** Scrolls, searches and selects. Says whether the event meant anything. */
  respond(event: TerminalEvent, size: Size): boolean {
    if (event.type === "key") this.#clicks = 0;
    if (this.footer.respond(event)) return true;
    this.#measure(size);
    if (event.type === "mouse") return this.#point(event);
    const key = keyName(event);
    const { isPager = false } = this.#settings();
    const move = (isPager ? PAGER_KEYS : PROSE_KEYS).get(key);
    if (move) return this.#move(move);
    if (key === "/") {
      this.footer.ask("/", (text) => this.search(text, nodeOf(this.#widget).contentSize));
      return true;
    }
    if (key === "n" || key === "N") {
      this.#find(key === "n" ? 1 : -1, size);
      return isPager || this.#search !== undefined;
    }
    return key === "escape" && this.#unmark(isPager);
  }

  #unmark(keepsSearch: boolean): boolean {
    const endsSearch = this.#search !== undefined && !keepsSearch;
    const isUsed = endsSearch || this.#selection !== undefined;
    if (endsSearch) this.#search = undefined;
    this.#deselect();
    return isUsed;
  }

  /** Where all the rows show, moving through them is left to a scroll view around the widget. */
  #move({ rows = 0, pages = 0, columns }: Move): boolean {
    const view = this.#view;
    if (columns !== undefined) {
      view.shift(columns);
      return true;
    }
    this.#scroll(rows + pages * Math.max(1, view.area.height));
    return !view.fits || !isContained(this.#widget);
  }

  /** Returns whether the view has moved. */
  #scroll(rows: number): boolean {
    const hasMoved = this.#view.scroller.scroll(rows);
    this.#scrolled();
    return hasMoved;
  }

  #scrolled(): void {
    this.#view.settle();
    if (this.#search) this.#search.current = undefined; // the next search starts from here
  }

  #point(event: MouseEvent): boolean {
    if (event.action === "wheel") return this.#turnWheel(event);
    const view = this.#view;
    const top = this.#barDrag.topFor(event, view.barColumn, view.area.height, view.scrolled.count);
    if (top === undefined) return this.#select(event);
    view.dragTo(top);
    this.#scrolled();
    return true;
  }

  #turnWheel({ button, shift }: MouseEvent): boolean {
    const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
    const isVertical = !shift && (button === "wheelup" || button === "wheeldown");
    if (isVertical) return this.#scroll(step) || !isContained(this.#widget);
    this.#view.shift(step);
    return this.#settings().isPager ?? false;
  }

  /** A click that selects nothing is left to the application. */
  #select({ action, button, clicks, x, y }: MouseEvent): boolean {
    const { width, height } = this.#view.area;
    if (action === "press" && button === "left" && y >= 0 && y < height) {
      const pressed = this.#extentAt(x, y, clicks);
      this.#selection = pressed && new Selection(pressed);
      this.#clicks = pressed ? Math.max(1, clicks) : 0;
      return this.#clicks > 1;
    }
    if (this.#clicks === 0 || !this.#selection) return false;
    if (action === "drag") {
      this.#scrollWhileDragging(x, y);
      const reached = this.#extentAt(x, y, this.#clicks);
      if (reached) this.#selection.extendTo(reached);
      return true;
    }
    if (action !== "release") return false;
    this.#clicks = 0;
    const text = this.#selection.text(this.#lines, width);
    if (text === "") this.#selection = undefined;
    else copyText(this.#widget, text);
    return text !== "";
  }

  /** A pointer cannot leave the terminal, so the top row scrolls too, once the drag has left it. */
  #scrollWhileDragging(x: number, y: number): void {
    const view = this.#view;
    const hasLeftTopLine = this.#selection!.to.line > view.scroller.line;
    if (y >= view.area.height) this.#scroll(1);
    else if (y < 0 || (y === 0 && hasLeftTopLine)) this.#scroll(-1);
    if (x < 0 || x >= nodeOf(this.#widget).contentSize.width) view.shift(Math.sign(x) * WHEEL_STEP);
  }

  #extentAt(x: number, y: number, clicks: number): Extent | undefined {
    const { scroller, area, left } = this.#view;
    const [onRow] = scroller.shown(clamp(y, 0, area.height - 1), 1);
    const shown = onRow ?? scroller.shown().at(-1);
    if (!shown) return undefined;
    const index = onRow ? indexAt(shown.layout, shown.row, x - area.x + left) : shown.row.end;
    return extentAt({ line: shown.line, index }, shown.layout.text, clicks);
  }

  /** For `cacheDrawing`: adds what the program could change in place of the rows that show. */
  watch(print: Fingerprint): void {
    for (const spans of this.#styledRows) print.text(spans);
  }

  /** Draws, and returns where the cursor belongs. */
  draw(content: Window, theme: Theme): Point | undefined {
    const view = this.#view;
    this.#measure(content);
    if (view.wanted) view.settle();
    this.#wasDrawn = true;
    const text = content.view(view.area);
    if (nodeOf(this.#widget).caching?.byRow) this.#drawChangedRows(text);
    else this.#drawRows(text);
    this.#drawBar(content, theme);
    const current = this.#search?.current;
    const y = current && view.scroller.rowOf(current);
    if (y !== undefined) restCursor(this.#widget, { x: view.area.x, y });
    return this.footer.height > 0 ? this.#drawFooter(content) : undefined;
  }

  #drawRows(text: Window): void {
    const visible = visibleArea(text);
    this.#styledRows.length = 0;
    this.#view.scroller.each(visible.y, visible.height, (line, layout, row, y) => {
      const { spans } = row;
      if (spans.length > 1 || spans[0]?.style) this.#styledRows.push(spans);
      this.#drawRow(text, y, line, layout, row);
    });
  }

  #drawChangedRows(text: Window): void {
    const widget = this.#widget;
    const drawn = this.#drawn;
    const { y: top, height } = visibleArea(text);
    const window = text.view({ y: top, height });
    const shown = this.#view.scroller.shown(top, height);
    if (this.#sharedChanged(top, height)) {
      if (!isFresh(widget)) window.clear();
      drawn.reset(height);
    }
    if (mayMoveCells(widget) && drawn.scroll(window, shown)) notePainted(widget);
    for (let y = 0; y < height; y++) {
      const at = y < shown.length ? shown[y] : undefined;
      if (drawn.has(y, at?.row)) continue;
      drawn.erase(window, y);
      if (at) drawn.note(y, at.row, this.#drawRow(window, y, at.line, at.layout, at.row));
      notePainted(widget);
    }
  }

  /** Whether anything has changed that the look of every row depends on. */
  #sharedChanged(top: number, height: number): boolean {
    const { area, left } = this.#view;
    const print = rowPrint(this.#widget, SHARED).add(area.x).add(area.width).add(left);
    print.add(top).add(height).add(this.#search).add(this.#search?.current);
    print.add(this.#selection?.from).add(this.#selection?.to);
    return rowChanged(this.#widget, print);
  }

  /** Draws a row on blank cells, and returns the column after it. */
  #drawRow(text: Window, y: number, line: number, layout: Layout, row: Row): number {
    const { left } = this.#view;
    const search = this.#search;
    const selected = this.#selection?.within(line);
    const end = printRow(text, y, row, left);
    if (!search && !selected) return end;
    const window = text.view({ y, height: 1 });
    const current = search?.current?.line === line ? search.current.index : undefined;
    const styleOf = (start: number): Style => start === current ? CURRENT_MATCH : MARKED;
    if (search) markRow(window, layout, row, left, search.matches(layout), styleOf);
    if (selected) markRow(window, layout, row, left, [selected], () => MARKED);
    return end;
  }

  #drawBar(content: Window, theme: Theme): void {
    const { barColumn, scrolled, area } = this.#view;
    const print = rowPrint(this.#widget, BAR).add(barColumn).add(area.height);
    const hasChanged = rowChanged(this.#widget, print.add(scrolled.top).add(scrolled.count));
    if (!hasChanged || barColumn === undefined) return;
    const bar = content.view({ x: barColumn, width: 1, height: area.height });
    drawScrollBar(bar, scrolled, theme, this.#widget.focused);
  }

  #drawFooter(content: Window): Point | undefined {
    const y = content.height - 1;
    const row = content.view({ y });
    notePainted(this.#widget);
    row.clear();
    const caret = this.footer.draw(row);
    return caret && { x: caret.x, y };
  }
}

/** Draws lines from their start, as a still picture does: with no scroll bar and no marks. */
export function drawStill(content: Window, lines: Lines): void {
  const visible = visibleArea(content);
  const scroller = new Scroller(lines);
  scroller.following = false;
  scroller.measure(content.width, 1);
  scroller.each(
    visible.y,
    visible.height,
    (_line, _layout, row, y) => printRow(content, y, row, 0),
  );
}
