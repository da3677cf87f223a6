// A growing record of text and widgets, in the scrollback or in a view of its own.

import { within } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { textWidth } from "../text/measure.ts";
import { span, type StyledText } from "../text/styled.ts";
import { cacheRows } from "../tree/caching.ts";
import { beforeFrame, hostOf, isStill, standsAlone } from "../tree/services.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";
import { layOut, type Paragraph, withoutEndSpaces } from "../widgets/reading/layout.ts";
import { drawStill, Reader } from "../widgets/reading/reader.ts";
import { countRows } from "../widgets/reading/scroller.ts";
import { checkScrollBar, type ScrollBar } from "../widgets/scroll_bar.ts";
import { type Entry, LayoutCache, TextEntry, WidgetEntry } from "./entries.ts";
import { EntryHost } from "./picture.ts";
import { EntryRecord } from "./record.ts";

/** Options of a {@linkcode Transcript}. */
export interface TranscriptOptions extends WidgetOptions<undefined> {
  /** Full screen, the oldest lines past this many are dropped. Default no limit. */
  maxLines?: number;
  /** Full screen. Default `"right"`. */
  scrollBar?: ScrollBar;
}

/** In a low window, live entries get this much room all the same. */
const LEAST_ROOM = 8;

/**
 * A growing record of text and widgets, such as a chat's. On an inline screen, what is finished
 * goes to the terminal's own scrollback, and only the rest is drawn. On a full screen it scrolls,
 * follows its tail, and can be searched and copied from.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Panel, Screen, Terminal, Transcript } from "./mod.ts";
 *
 * const screen = new Screen(Terminal.headless({ width: 20, height: 2 }));
 * const transcript = screen.add(new Transcript({ scrollBar: "none" }));
 * transcript.append("one\ntwo");
 * transcript.append(new Panel({ text: "three" }));
 * assertEquals(screen.snapshot().toString(), "two\nthree");
 * ```
 */
export class Transcript extends Widget<undefined, TranscriptOptions> {
  readonly #record = new EntryRecord((line, count) => this.#reader.shift(line, count));
  readonly #texts = new LayoutCache();
  readonly #pictures = new LayoutCache();
  readonly #reader: Reader = new Reader(this, this.#record, () => ({
    follow: true,
    scrollBar: hostOf(this).isInline ? "none" : this.options.scrollBar ?? "right",
  }));

  static {
    cacheRows(Transcript);
  }

  /** Makes an empty transcript. On an inline screen it takes no focus. */
  constructor(options: TranscriptOptions = {}) {
    within("maxLines", options.maxLines ?? 1, 1);
    checkScrollBar(options.scrollBar);
    super(options);
    beforeFrame(this, (isLast = false) => this.#handOver(isLast));
  }

  /** It has no value. */
  get value(): undefined {
    return undefined;
  }

  /** Changes options. */
  override set(changes: Partial<TranscriptOptions>): void {
    within("maxLines", changes.maxLines ?? 1, 1);
    checkScrollBar(changes.scrollBar);
    super.set(changes);
  }

  /**
   * Adds lines of text, or a widget at the height that it needs. A widget gets no events here. It
   * is finished at once, unless its {@linkcode LIVE} property is true, or it is a `TextView` whose
   * `run` or `read` is going.
   *
   * @throws {TypeError} If the widget is already somewhere else.
   */
  append(content: StyledText | Widget<unknown>): void {
    const isWidget = content instanceof Widget;
    this.#record.push(isWidget ? this.#entryFor(content) : new TextEntry(content, this.#texts));
    this.#trim();
    this.redraw();
  }

  #entryFor(widget: Widget<unknown>): Entry {
    const node = nodeOf(widget);
    if (nodeOf(this).isWithin(node)) throw new TypeError("Cannot put a Transcript inside itself");
    node.checkIsFree("Cannot append a widget to a Transcript");
    const host = new EntryHost(this, () => {
      this.#record.touch(entry);
      this.redraw();
    });
    const entry = new WidgetEntry(widget, host, this.#pictures);
    return entry;
  }

  /** Takes a widget out, such as a spinner. What has gone to the scrollback stays there. */
  remove(widget: Widget<unknown>): void {
    nodeOf(widget);
    this.#record.remove((entry) => entry.widget === widget);
    this.redraw();
  }

  /** Marks text, in any letter case, and scrolls to its next match. Returns whether there is one. */
  search(text: string): boolean {
    this.#update();
    this.redraw();
    return this.#reader.search(text, this.contentSize);
  }

  #update(): void {
    this.#record.update();
    this.#trim();
  }

  #trim(): void {
    const { maxLines } = this.options;
    if (maxLines !== undefined && !hostOf(this).isInline) {
      this.#record.keepLast(Math.floor(maxLines));
    }
  }

  /** Whether lines can only be printed, and never drawn again. */
  get #isPlain(): boolean {
    const { isInline, accessible, capabilities } = hostOf(this);
    return isInline && (accessible || !capabilities.sequences);
  }

  /** On an inline screen, prints what is final, up to the first line that is not; at last, all. */
  #handOver(isLast: boolean): void {
    const host = hostOf(this);
    if (this.options.focusable === undefined) this.set({ focusable: false });
    const record = this.#record;
    const { width } = host.terminalSize;
    this.#pictures.clear();
    record.update();
    for (let entry = record.first; entry; entry = record.first) {
      for (const paragraph of entry.take(width, isLast)) {
        host.printAbove(printed(paragraph, this.#isPlain ? Infinity : width));
      }
      if (entry.isLive && !isLast) {
        record.skip(entry.taken);
        break;
      }
      record.dropFirst();
    }
  }

  /** Alone on a full screen, all of it; elsewhere, the rows that it has to draw. */
  protected override fit(limit: Size): Size {
    const { width, height } = limit;
    if (this.#isPlain) return { width, height: 0 };
    if (standsAlone(this)) return limit;
    this.#pictures.clear();
    this.#update();
    const rows = hostOf(this).isInline
      ? this.#liveRows(width)
      : countRows(this.#record, width, height);
    return { width, height: Math.min(height, rows) };
  }

  /**
   * A terminal that is narrowed or lowered pushes what no longer fits into its scrollback, where it
   * cannot be erased. So only as many rows show as would take half its height at half its width.
   */
  #liveRows(width: number): number {
    const { terminalSize } = hostOf(this);
    const record = this.#record;
    let room = Math.max(LEAST_ROOM, Math.floor(terminalSize.height / 2));
    let count = 0;
    for (let line = record.end - 1; line >= record.start; line--) {
      const { rows } = record.layout(line, width);
      for (let index = rows.length - 1; index >= 0; index--) {
        const { x, spans } = rows[index];
        room -= x + textWidth(spans) > terminalSize.width / 2 ? 2 : 1;
        if (room < 0) return count;
        count++;
      }
    }
    return count;
  }

  /** On a full screen: scrolls, searches, and copies what is dragged over. */
  protected override respond(event: TerminalEvent): boolean {
    if (hostOf(this).isInline) return false;
    this.#update();
    return this.#reader.respond(event, this.contentSize);
  }

  /** Draws the rows that show. */
  protected draw(content: Window): Point | void {
    if (this.#isPlain) return;
    this.#pictures.clear();
    this.#update();
    if (isStill(this)) return drawStill(content, this.#record);
    return this.#reader.draw(content, this.theme);
  }
}

/**
 * A paragraph as it is printed. The terminal is left to wrap it, so that it copies and reflows as
 * one line, unless its further rows need a margin.
 */
function printed(paragraph: Paragraph, width: number): StyledText {
  if (!paragraph.indent?.length) return paragraph.text;
  const { rows } = layOut(paragraph, paragraph.isCode ? Infinity : width);
  return rows.flatMap(({ margin, spans }, index) => [
    span(index === 0 ? "" : "\n"),
    ...(spans.length > 0 ? margin : withoutEndSpaces(margin)),
    ...spans,
  ]);
}
