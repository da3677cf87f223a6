// The inside of a widget that shows wrapped text: scrolling, searching, and dragging to copy.

import type { Style } from "../../ansi/style.ts";
import { clamp, invalid } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import { visibleArea, type Window } from "../../grid/window.ts";
import type { MouseEvent, TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import type { Theme } from "../../theme/theme.ts";
import { copyText, rowChanged, rowPrint } from "../../tree/services.ts";
import type { Widget } from "../../tree/widget.ts";
import { EditorView } from "../editor_view.ts";
import type { ScrollBar } from "../scroll_bar.ts";
import { type Motion, MOTIONS, Viewport } from "../viewport.ts";
import { columnAt, indexAt, type Lines } from "./layout.ts";
import { countRows, Scroller, type ShownRow } from "./scroller.ts";
import { Search } from "./search.ts";
import { type Extent, extentAt, Selection, shifted } from "./selection.ts";

const KEYS: Readonly<Record<string, Motion>> = {
  ...MOTIONS,
  k: "up",
  j: "down",
  b: "pageup",
  space: "pagedown",
};

const MARKED: Style = { reverse: true };
const CURRENT_MATCH: Style = { reverse: true, bold: true, underline: true };

/** How a reader's widget wants it to behave. */
export interface ReaderSettings {
  /** Whether the view stays at the end as lines are added, when it is there. */
  readonly follow: boolean;
  readonly scrollBar: ScrollBar;
}

/** Shows lines in a widget, whose class must be given to `cacheRows`. */
export class Reader {
  readonly #widget: Widget<unknown>;
  readonly #lines: Lines;
  readonly #settings: () => ReaderSettings;
  readonly #scroller: Scroller;
  readonly #viewport = new Viewport();
  /** Whether the user has left the end. */
  #hasLeftEnd = false;
  /** Where the text stands in the widget's content, as last measured. */
  #area = { x: 0, width: 0, height: 0 };
  #hasBar = false;
  #search: Search | undefined;
  #question: EditorView | undefined;
  #notFound = false;
  #selection: Selection | undefined;
  /** The clicks of the press that is being dragged, or 0. */
  #clicks = 0;

  constructor(widget: Widget<unknown>, lines: Lines, settings: () => ReaderSettings) {
    this.#widget = widget;
    this.#lines = lines;
    this.#settings = settings;
    this.#scroller = new Scroller(lines);
  }

  /** Keeps to the same text when `count` lines are inserted before a line; or removed, if negative. */
  shift(line: number, count: number): void {
    const search = this.#search;
    this.#scroller.shift(line, count);
    this.#selection?.shift(line, count);
    if (search?.current) search.current = shifted(search.current, line, count);
  }

  /** Marks all the matches of a text, and goes to the next. Returns whether there is one. */
  search(text: string, size: Size): boolean {
    if (typeof text !== "string") invalid("search text", text, "a string");
    this.#search = text === "" ? undefined : new Search(text);
    this.#notFound = false;
    this.#measure(size);
    return this.#find(1);
  }

  #find(step: 1 | -1): boolean {
    if (!this.#search) return false;
    const scroller = this.#scroller;
    const match = this.#search.find(this.#lines, this.#area.width, scroller.line, step);
    this.#notFound = match === undefined;
    if (!match) return false;
    scroller.reveal(match);
    this.#hasLeftEnd = !scroller.atEnd;
    return true;
  }

  #measure(size: Size): void {
    const scroller = this.#scroller;
    const { follow, scrollBar } = this.#settings();
    const lines = this.#lines;
    const hasFooter = this.#question !== undefined || this.#notFound;
    const height = size.height - (hasFooter ? 1 : 0);
    this.#hasBar = scrollBar !== "none" && size.width > 1 &&
      (lines.end - lines.start > height || countRows(lines, size.width, height) > height);
    const width = size.width - (this.#hasBar ? 1 : 0);
    this.#area = { x: this.#hasBar && scrollBar === "left" ? 1 : 0, width, height };
    scroller.following = follow && !this.#hasLeftEnd && this.#clicks === 0;
    scroller.measure(width, height);
    // The scroll bar counts lines, of which wrapping leaves fewer in sight.
    const positions = scroller.lastLine - lines.start + 1;
    this.#viewport.measure(positions + height, height);
    this.#viewport.scrollTo(scroller.atEnd ? positions : scroller.line - lines.start);
  }

  /** Scrolls, searches and selects. Says whether the event meant anything. */
  respond(event: TerminalEvent, size: Size): boolean {
    if (event.type === "key") this.#notFound = false;
    this.#measure(size);
    if (event.type === "mouse") return this.#point(event);
    if (this.#question) return this.#answer(this.#question, event, size);
    const key = keyName(event);
    if (Object.hasOwn(KEYS, key)) return this.#scroll(this.#viewport.step(KEYS[key]));
    if (key === "/") {
      this.#question = new EditorView("", {});
      return true;
    }
    if (this.#search && (key === "n" || key === "N")) {
      this.#find(key === "n" ? 1 : -1);
      return true;
    }
    if (key !== "escape" || !(this.#search || this.#selection)) return false;
    this.#search = undefined;
    this.#selection = undefined;
    return true;
  }

  #answer(question: EditorView, event: TerminalEvent, size: Size): boolean {
    if (event.type !== "key" && event.type !== "paste") return false;
    const key = keyName(event);
    if (["enter", "escape", "ctrl+c"].includes(key)) this.#question = undefined;
    else question.respond(event, size);
    if (key === "enter") this.search(question.editor.text, size);
    return true;
  }

  #scroll(rows: number): boolean {
    if (rows === 0) return false;
    this.#scroller.scroll(rows);
    this.#scrolled();
    return true;
  }

  #scrolled(): void {
    this.#hasLeftEnd = !this.#scroller.atEnd;
    if (this.#search) this.#search.current = undefined; // the next search starts from here
  }

  #point(event: MouseEvent): boolean {
    const viewport = this.#viewport;
    const moved = viewport.mouse(event);
    if (moved === undefined) return this.#select(event);
    if (event.action === "wheel") {
      const fits = this.#scroller.atEnd &&
        countRows(this.#lines, this.#area.width, viewport.height) <= viewport.height;
      return !fits && this.#scroll(moved);
    }
    const position = viewport.top + moved;
    const isLast = position >= viewport.count - viewport.height;
    this.#scroller.jump(isLast ? Infinity : this.#lines.start + position);
    this.#scrolled();
    return true;
  }

  #select({ action, button, clicks, x, y }: MouseEvent): boolean {
    const { height } = this.#area;
    if (action === "press" && button === "left" && y >= 0 && y < height) {
      const pressed = this.#extentAt(x, y, clicks);
      this.#selection = pressed && new Selection(pressed);
      this.#clicks = pressed ? Math.max(1, clicks) : 0;
      return true;
    }
    if (this.#clicks === 0 || !this.#selection) return false;
    if (action === "drag") {
      if (y <= 0 || y >= height) this.#scrollWhileDragging(y);
      const reached = this.#extentAt(x, y, this.#clicks);
      if (reached) this.#selection.extendTo(reached);
    } else if (action === "release") {
      this.#clicks = 0;
      const text = this.#selection.text(this.#lines, this.#area.width);
      if (text === "") this.#selection = undefined;
      else copyText(this.#widget, text);
    }
    return true;
  }

  /** A pointer cannot leave the terminal, so the top row scrolls too, once the drag has left it. */
  #scrollWhileDragging(y: number): void {
    const staysOnTopLine = this.#selection!.to.line <= this.#scroller.line;
    if (y !== 0) this.#scroll(Math.sign(y));
    else if (!staysOnTopLine) this.#scroll(-1);
  }

  #extentAt(x: number, y: number, clicks: number): Extent | undefined {
    const [onRow] = this.#scroller.shown(clamp(y, 0, this.#area.height - 1), 1);
    const shown = onRow ?? this.#scroller.shown().at(-1);
    if (!shown) return undefined;
    const index = onRow ? indexAt(shown.layout, shown.row, x - this.#area.x) : shown.row.end;
    return extentAt({ line: shown.line, index }, shown.layout.text, clicks);
  }

  /** Draws the rows that have changed, and returns where the cursor belongs. */
  draw(content: Window, theme: Theme): Point | undefined {
    this.#measure(content);
    const { x, width, height } = this.#area;
    const visible = visibleArea(content);
    const count = Math.min(visible.height, height - visible.y);
    const shown = this.#scroller.shown(visible.y, count);
    for (let offset = 0; offset < count; offset++) {
      const row: ShownRow | undefined = shown[offset];
      const selected = row && this.#selection?.within(row.line);
      const print = rowPrint(this.#widget, offset + 1).add(row?.row).add(x).add(width);
      print.add(selected?.[0]).add(selected?.[1]).add(this.#search).add(this.#search?.current);
      if (!rowChanged(this.#widget, print.add(height))) continue;
      const window = content.view({ x, y: visible.y + offset, width, height: 1 });
      window.clear();
      if (row) this.#drawRow(window, row);
    }
    this.#drawBar(content.view({ height }), theme);
    return height < content.height ? this.#drawFooter(content, theme) : undefined;
  }

  #drawRow(window: Window, { line, layout, row }: ShownRow): void {
    const mark = ([start, end]: readonly number[], style: Style): void => {
      if (end <= row.start || start >= row.end) return;
      const x = columnAt(layout, row, start);
      window.view({ x, width: columnAt(layout, row, end) - x }).restyle(style);
    };
    if (row.x > 0) window.print(0, 0, row.margin);
    window.print(row.x, 0, row.spans);
    const current = this.#search?.current;
    for (const match of this.#search?.matches(layout) ?? []) {
      mark(match, current?.line === line && current.index === match[0] ? CURRENT_MATCH : MARKED);
    }
    const selected = this.#selection?.within(line);
    if (selected) mark(selected, MARKED);
  }

  #drawBar(window: Window, theme: Theme): void {
    const viewport = this.#viewport;
    const print = rowPrint(this.#widget, 0).add(this.#hasBar).add(window.height).add(this.#area.x);
    if (!rowChanged(this.#widget, print.add(viewport.top).add(viewport.count))) return;
    const { scrollBar } = this.#settings();
    viewport.drawBar(window, scrollBar, theme, this.#widget.focused, this.#hasBar);
  }

  #drawFooter(content: Window, theme: Theme): Point | undefined {
    const y = content.height - 1;
    // It has no fingerprint to compare: a new object makes it count as changed on every frame.
    rowChanged(this.#widget, rowPrint(this.#widget, visibleArea(content).height).add({}));
    content.view({ y }).clear();
    if (!this.#question) {
      content.print(0, y, "Not found", theme.error);
      return undefined;
    }
    const x = content.print(0, y, "/", theme.accent);
    return { x: x + this.#question.draw(content.view({ x, y }), theme).x, y };
  }
}

/** Draws lines from their start, as a still picture does: with no scroll bar and no marks. */
export function drawStill(content: Window, lines: Lines): void {
  const visible = visibleArea(content);
  const scroller = new Scroller(lines);
  scroller.following = false;
  scroller.measure(content.width, 1);
  scroller.shown(visible.y, visible.height).forEach(({ row }, offset) => {
    content.print(0, visible.y + offset, row.margin);
    content.print(row.x, visible.y + offset, row.spans);
  });
}
