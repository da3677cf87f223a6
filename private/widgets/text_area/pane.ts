// An editor in a window: the inside of text areas, fields and typed prompts.

import { clamp } from "../../common/arguments.ts";
import type { Point, Rect, Size } from "../../common/geometry.ts";
import { asEvent, dispatch } from "../../editor/dispatch.ts";
import { patternFor } from "../../editor/find.ts";
import { flow } from "../../editor/flow.ts";
import { type Highlight, Highlighter } from "../../editor/highlighter.ts";
import type { KeyTable } from "../../editor/keymap.ts";
import type { KillRing } from "../../editor/kill_ring.ts";
import { endOf, Layout, sameShape, type Segment, type Wrap } from "../../editor/layout.ts";
import type { EditorModel } from "../../editor/model.ts";
import { type EditorSettings, EditorState } from "../../editor/state.ts";
import { visibleArea, type Window } from "../../grid/window.ts";
import type { MouseEvent, TerminalEvent } from "../../input/events.ts";
import { textWidth, wrap } from "../../text/measure.ts";
import { type Span, span, styled, type StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";
import { gridPage, hasDescriptions, listPage } from "./menu.ts";
import { blankPicture, drawPicture, pictureOf, type RowPicture, type Scene } from "./painter.ts";
import { Drag } from "./pointer.ts";
import { rowAway, rowsFrom, Scroller } from "./scroller.ts";
import { allRows, listedRows, type ShownRows } from "./shown_rows.ts";

/** How a pane behaves and looks. */
export interface PaneSettings extends EditorSettings {
  /** Of those that have a key, the first decides. */
  readonly keyTables: readonly KeyTable[];
  readonly wrap: Wrap;
  readonly maxRows?: number;
  readonly lineNumbers?: boolean;
  readonly placeholder?: StyledText;
  readonly highlight?: Highlight;
  /** Shown for each cluster of a secret. Default the theme's. */
  readonly mask?: string;
  /** Stands before the first line. With one, a hint that wraps makes the pane taller. */
  readonly message?: readonly Span[];
  /** Stands before each other line. */
  readonly continuation?: readonly Span[];
  /** The completion menu shows under the text. Otherwise the owner shows it. */
  readonly menuBelow?: boolean;
}

/** What a pane needs of the widget that it is in. */
export interface PaneOwner {
  /** The size that it would be drawn at now. */
  size(): Size;
  theme(): Theme;
  kills(): KillRing;
  copy(text: string): void;
  submit(): void;
  /** The most rows that can show at once: fewer than its own, in a scroll view. */
  pageRows?(): number;
  /** Scrolls the views around it by up to this many rows, as far as it has more to show. */
  scrollViews?(rows: number): void;
  /** Called after each event or call, with whether the text has changed. */
  updated(textChanged: boolean): void;
}

/** Rows or columns for one notch of the wheel. */
const WHEEL_STEP = 3;
const TRIPLE_CLICK = 3;
/** A pane that may be taller than this keeps count of its rows, and does not go through them. */
const MAX_WALKED_ROWS = 1000;

/** Shows an editor, and feeds it events. */
export class EditorPane {
  readonly editor: EditorState;
  /** What is wrong. It shows under the text until the next key. */
  complaint: string | undefined;
  readonly #owner: PaneOwner;
  readonly #scroller = new Scroller();
  #highlighter: Highlighter;
  #settings: PaneSettings;
  #layout: Layout | undefined;
  /** For widths that are only asked about, so that asking never costs the rows that show. */
  #trialLayout: Layout | undefined;
  #drag: Drag | undefined;
  #toldVersion = 0;

  constructor(text: string, settings: PaneSettings, owner: PaneOwner) {
    this.#owner = owner;
    this.#settings = settings;
    this.editor = new EditorState(text, {
      layout: () => this.#layoutFor(owner.size()),
      turnPage: (direction) => this.#turnPage(direction),
      kills: () => owner.kills(),
      copy: (text) => owner.copy(text),
      submit: () => owner.submit(),
      later: (work) => {
        work();
        this.#finish();
      },
      complain: (message) => {
        this.complaint = message;
      },
    });
    this.editor.settings = settings;
    this.#highlighter = new Highlighter(this.model);
    this.model.listeners.push((start, end, length) => {
      this.#layout?.changed(start, end, length);
      this.#trialLayout?.changed(start, end, length);
      this.#scroller.changed(start, end, length);
    });
  }

  get model(): EditorModel {
    return this.editor.model;
  }

  get settings(): PaneSettings {
    return this.#settings;
  }
  set settings(settings: PaneSettings) {
    this.#settings = settings;
    this.editor.settings = settings;
    this.#highlighter = new Highlighter(this.model);
  }

  /** A pane with the same text, which shows all of it and has no selection. */
  stillCopy(): EditorPane {
    const copy = new EditorPane(
      this.model.text,
      { ...this.#settings, maxRows: undefined },
      this.#owner,
    );
    copy.model.moveTo(0);
    return copy;
  }

  /** Does `work` on the editor as an event would, and then tells the owner. */
  act<Result>(work: (editor: EditorState) => Result): Result {
    this.#scroller.follows = true;
    try {
      return asEvent(this.editor, () => work(this.editor));
    } finally {
      this.#finish();
    }
  }

  #finish(): void {
    const changed = this.#toldVersion !== this.model.version;
    this.#toldVersion = this.model.version;
    this.#owner.updated(changed);
  }

  /** Starts afresh with another text. The same text changes nothing. */
  reset(text: string): void {
    if (text.length === this.model.buffer.length && text === this.model.text) return;
    this.act((editor) => {
      editor.search = undefined;
      editor.recall.reset();
      editor.model.reset(text);
    });
  }

  /** Whether the event meant anything. Mouse positions are within the pane. */
  respond(event: TerminalEvent): boolean {
    if (event.type === "mouse") return this.#point(event);
    if (event.type !== "key" && event.type !== "paste") return false;
    this.complaint = undefined;
    const { follows } = this.#scroller;
    const handled = this.act((editor) => dispatch(editor, event, this.#settings.keyTables));
    if (!handled) this.#scroller.follows = follows;
    return handled;
  }

  /** After an event, says so if some of the text that it brought was dropped. */
  complainOfLoss(event?: TerminalEvent): void {
    if (this.model.overflowed) this.complaint = `At most ${this.#settings.maxLength} characters`;
    else if (event?.type === "paste" && event.truncated) {
      this.complaint = "The paste was too long, and has been cut";
    }
  }

  #point(event: MouseEvent): boolean {
    if (event.action === "wheel") return this.#turnWheel(event);
    if (event.action === "press" && event.button === "left") {
      const index = this.#indexAt(event);
      this.act((editor) => {
        editor.search = undefined;
        // Selecting a word would show where the words of a secret end.
        const clicks = this.#settings.secret && event.clicks > 1 ? TRIPLE_CLICK : event.clicks;
        this.#drag = new Drag(editor.model, index, clicks, event.shift);
      });
      return true;
    }
    const drag = this.#drag;
    if (!drag || event.action === "move") return false;
    if (event.action === "drag") this.act(() => drag.moveTo(this.#indexAt(event)));
    else this.#drag = undefined;
    return true;
  }

  /** Whether anything moved. */
  #turnWheel({ button }: MouseEvent): boolean {
    const size = this.#owner.size();
    const layout = this.#layoutFor(size);
    const scroller = this.#scroller;
    const rows = this.#visibleRows(layout, size);
    const top = rows.at(0);
    const { left } = scroller;
    const step = button === "wheelup" || button === "wheelleft" ? -WHEEL_STEP : WHEEL_STEP;
    scroller.follows = false;
    if (button === "wheelup" || button === "wheeldown") scroller.scrollBy(layout, step);
    else if (layout.shape.wrap === "none") {
      const edge = left + step + layout.shape.width;
      let end = 0;
      for (const row of rows.slice(0, size.height)) {
        end = Math.max(end, layout.segmentIn(row, edge).endColumn + 1);
      }
      scroller.left = clamp(left + step, 0, end - layout.shape.width);
    }
    return this.#visibleRows(layout, size).at(0) !== top || scroller.left !== left;
  }

  /** The place in the text at a point. One beyond an edge leads on to the rows that are hidden. */
  #indexAt({ x, y }: Point): number {
    const size = this.#owner.size();
    const layout = this.#layoutFor(size);
    const rows = this.#visibleRows(layout, size);
    const nearest = rows.at(y);
    const row = rowAway(layout, nearest, y - rows.yOf(nearest)!);
    return layout.indexAt(row, x - this.gutter(size) + this.#scroller.left);
  }

  #turnPage(direction: 1 | -1): number {
    const size = this.#owner.size();
    const layout = this.#layoutFor(size);
    const count = Math.max(1, this.#owner.pageRows?.() ?? size.height);
    this.#visibleRows(layout, size);
    this.#scroller.scrollBy(layout, direction * count);
    if (count < size.height) this.#owner.scrollViews?.(direction * count);
    return count;
  }

  /** The columns that line numbers take: none where they would leave too few for the text. */
  gutter({ width }: Size): number {
    if (!this.#settings.lineNumbers) return 0;
    const gutter = String(this.model.buffer.lineCount).length + 1;
    return width - gutter >= 2 ? gutter : 0;
  }

  /** The layout for a size. With `trial`, one that is only asked about. */
  #layoutFor(size: Size, trial: boolean = false): Layout {
    const { wrap, multiline, secret, mask, message, continuation } = this.#settings;
    const shape = {
      width: Math.max(1, size.width - this.gutter(size)),
      wrap,
      singleLine: !multiline,
      mask: secret ? mask ?? this.#owner.theme().mask : undefined,
      message,
      continuation,
    };
    if (this.#layout && sameShape(this.#layout.shape, shape)) return this.#layout;
    const kept = this.#trialLayout;
    const layout = kept && sameShape(kept.shape, shape) ? kept : new Layout(this.model, shape);
    if (trial) this.#trialLayout = layout;
    else {
      this.#layout = layout;
      this.#trialLayout = undefined;
    }
    return layout;
  }

  #visibleRows(layout: Layout, size: Size, footerRows?: number): ShownRows {
    const height = Math.max(1, size.height - (footerRows ?? this.#footer(size).length));
    const { cursor } = this.model;
    const spare = Math.min(height - 1, this.#extraHintRows(layout));
    this.#scroller.followSideways(layout, cursor, layout.shape.width);
    const holdsAll = layout.isCounted && layout.rowCount() + spare <= height;
    if (!holdsAll) return listedRows(this.#scroller.rows(layout, height, cursor, spare));
    this.#scroller.toTop();
    return allRows(layout);
  }

  /** What follows the text, faintly, as rows of which the first goes on from the text's last. */
  #hintRows(layout: Layout): readonly StyledText[] {
    const { length } = this.model.buffer;
    const hint = length === 0 ? this.#settings.placeholder : this.editor.hint().split("\n", 1)[0];
    if (!hint) return [];
    const text = styled(hint, this.#owner.theme().muted);
    if (layout.shape.wrap === "none") return [text];
    return flow(text, layout.columnAt(length), layout.shape.width).rows;
  }

  #extraHintRows(layout: Layout): number {
    return this.#settings.message ? Math.max(0, this.#hintRows(layout).length - 1) : 0;
  }

  /** The rows under the text: a search or the menu, and then the complaint. */
  #footer(size: Size): StyledText[] {
    const { search, completion } = this.editor;
    const menu = this.#settings.menuBelow ? completion.menu : undefined;
    if (!search && !menu && this.complaint === undefined) return [];
    const theme = this.#owner.theme();
    const complaint = this.#complaintRows(size, theme);
    if (search) {
      const label = search.kind === "text" ? "find: " : "search: ";
      const head = search.failed ? span("no match: ", theme.error) : span(label, theme.accent);
      return [[head, search.query], ...complaint];
    }
    if (!menu) return complaint;
    const height = size.height - complaint.length;
    const page = hasDescriptions(menu)
      ? listPage(menu, { width: size.width, height: height - 1 }, theme)
      : gridPage(menu, { width: size.width, height }, theme);
    return [...page.rows.slice(0, Math.max(0, height - 1)), ...complaint];
  }

  #complaintRows({ width, height }: Size, theme: Theme): StyledText[] {
    if (this.complaint === undefined) return [];
    const text = span(`${theme.failed} ${this.complaint}`, theme.error);
    if (!this.#settings.message) return [text];
    return wrap(text, width).slice(0, Math.max(1, height - 1));
  }

  /** The rows that it needs, given the most that it can have. */
  height(limit: Size): number {
    const most = Math.min(limit.height, this.#settings.maxRows ?? Infinity);
    return Math.min(limit.height, this.#textRows(limit, most) + this.#footer(limit).length);
  }

  #textRows(limit: Size, most: number): number {
    const { buffer, marks } = this.model;
    const hasEnoughLines = buffer.lineCount >= most && marks.folds.length === 0;
    if (hasEnoughLines && this.#settings.multiline) return most;
    const layout = this.#layoutFor(limit, true);
    const count = most > MAX_WALKED_ROWS
      ? layout.rowCount()
      : rowsFrom(layout, layout.firstRow, most).length;
    return Math.min(most, count + this.#extraHintRows(layout));
  }

  /**
   * Draws it, and returns the cursor's cell, unless that has been scrolled out of sight. Over the
   * last frame's cells, `prepare` says whether a row is to be drawn, and if so blanks it.
   */
  draw(window: Window, prepare?: (picture: RowPicture, y: number) => boolean): Point | undefined {
    const footer = this.#footer(window);
    const layout = this.#layoutFor(window);
    const rows = this.#visibleRows(layout, window, footer.length);
    const gutter = this.gutter(window);
    // In a scroll view the window is as tall as the text, and most of it is clipped.
    const visible = visibleArea(window);
    const top = visible.y;
    const inSight = rows.slice(top, visible.height);
    const last = inSight.at(-1) ?? rows.at(top);
    const scene = this.#scene(layout, last);
    const pictures = inSight.map((row) => pictureOf(scene, row));
    while (pictures.length < visible.height) pictures.push(blankPicture());
    layout.forgetAllBut(inSight[0] ?? last, last);
    this.#addHint(layout, rows, pictures, top);
    if (gutter > 0) this.#addNumbers(inSight, pictures, gutter);
    const footerTop = this.#footerTop(window, visible, footer.length);
    const body = gutter > 0 ? window.view({ x: gutter }) : window;
    for (let y = top; y < top + visible.height; y++) {
      const isFooter = y >= footerTop && y < footerTop + footer.length;
      const picture = isFooter ? blankPicture(footer[y - footerTop]) : pictures[y - top];
      if (!prepare || prepare(picture, y)) drawPicture(picture, window, body, y);
    }
    const point = this.#pointIn(layout, rows, this.model.cursor);
    const cursor = point && point.x >= 0 ? { x: gutter + point.x, y: point.y } : undefined;
    // A scroll view shows the cell that is returned, and then has it drawn again. So while the
    // cursor's row is hidden, that cell is the one which brings both the row and the footer in sight.
    if (cursor && visible.height > footer.length && !this.#settings.message) {
      if (cursor.y < top) return cursor;
      if (cursor.y >= footerTop) return { x: cursor.x, y: cursor.y + footer.length };
    }
    if (this.editor.search?.kind !== "text") return cursor;
    return { x: Math.min(window.width - 1, textWidth(footer[0])), y: footerTop };
  }

  /** Where the pane's end is scrolled out of sight, the footer lies over the last rows that show. */
  #footerTop(size: Size, visible: Rect, footerRows: number): number {
    const floats = visible.height > footerRows && !this.#settings.message;
    return Math.max(0, (floats ? visible.y + visible.height : size.height) - footerRows);
  }

  #scene(layout: Layout, last: Segment): Scene {
    const { search } = this.editor;
    return {
      model: this.model,
      layout,
      theme: this.#owner.theme(),
      left: this.#scroller.left,
      highlighter: this.#highlighter,
      highlight: this.#settings.highlight,
      viewEnd: layout.shape.wrap === "none" ? last.paragraph.end : endOf(last),
      pattern: search?.kind === "text" && search.query ? patternFor(search.query) : undefined,
    };
  }

  /** The cell in which a place in the text shows, if its row does. */
  pointOf(index: number): Point | undefined {
    const size = this.#owner.size();
    const layout = this.#layoutFor(size);
    const point = this.#pointIn(layout, this.#visibleRows(layout, size), index);
    return point && { x: this.gutter(size) + point.x, y: point.y };
  }

  #pointIn(layout: Layout, rows: ShownRows, index: number): Point | undefined {
    const y = rows.yOf(layout.rowAt(index));
    return y === undefined ? undefined : { x: layout.columnAt(index) - this.#scroller.left, y };
  }

  /** `pictures` are of the rows from `top` on. */
  #addHint(layout: Layout, rows: ShownRows, pictures: RowPicture[], top: number): void {
    const hint = this.#hintRows(layout);
    const end = hint.length > 0 && this.#pointIn(layout, rows, this.model.buffer.length);
    if (!end) return;
    hint.forEach((text, index) => {
      pictures[end.y - top + index]?.texts.push({ x: index === 0 ? end.x : 0, text });
    });
  }

  #addNumbers(rows: readonly Segment[], pictures: RowPicture[], gutter: number): void {
    const { buffer, cursor } = this.model;
    const { accent, muted } = this.#owner.theme();
    rows.forEach(({ paragraph, rank }, y) => {
      if (rank > 0) return;
      const number = String(buffer.lineAt(paragraph.start) + 1);
      const isCurrent = paragraph.start <= cursor && cursor <= paragraph.end;
      pictures[y].margin = span(number.padStart(gutter - 1), isCurrent ? accent : muted);
    });
  }
}
