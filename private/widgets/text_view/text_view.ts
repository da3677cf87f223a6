// The scrolling window of text.

import { cells, clamp, invalid, show, within } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import { abortable, type WaitOptions } from "../../common/wait.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import { widest } from "../../text/measure.ts";
import { plainText, splitLines, type StyledText } from "../../text/styled.ts";
import { cacheDrawing } from "../../tree/caching.ts";
import { isContained, isStill, standsAlone, track } from "../../tree/services.ts";
import { Widget, type WidgetOptions } from "../../tree/widget.ts";
import { drawStill, Reader } from "../reading/reader.ts";
import { countRows } from "../reading/scroller.ts";
import { checkScrollBar, type ScrollBar } from "../scroll_bar.ts";
import { Content, type TextViewOutputOptions } from "./content.ts";
import { askToLoad, askToSave, BackingFile, loadFile } from "./file.ts";
import { LineStore } from "./line_store.ts";
import { SAMPLE } from "../viewport.ts";
import { Output, outputs } from "./output.ts";

/** Options of a {@linkcode TextView}. */
export interface TextViewOptions extends WidgetOptions<number> {
  /** The content. */
  lines?: readonly StyledText[];
  /**
   * Past this many lines, those at the end further from the change are dropped, and a longer file
   * is refused. Default no limit.
   */
  maxLines?: number;
  /** Wrap long lines. Default false: they shift sideways. */
  wrap?: boolean;
  /** Stay at the tail as lines are added, unless the user has scrolled up. Default true. */
  follow?: boolean;
  /** Whether the `l` and `s` keys load and save. Default true; turn it off for remote users. */
  files?: boolean;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
  /** Called at once, when an event or the program changes the first line that shows. */
  onChange?(top: number): unknown;
}

/** Checks options, and gives their `lines` split at line ends. */
function checkedLines({ lines, maxLines, scrollBar }: TextViewOptions): StyledText[] | undefined {
  within("maxLines", maxLines ?? 1, 0);
  checkScrollBar(scrollBar ?? undefined);
  if (lines && !Array.isArray(lines)) invalid("lines", lines, "an array");
  return lines?.flatMap(splitLines);
}

/**
 * Scrolling text: a log, a file or a command's output, which can be searched and copied from. By
 * default it has a border and, alone, fills the screen.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TextView } from "./mod.ts";
 *
 * const log = new TextView({ maxLines: 2 });
 * log.append("one\ntwo\nthree");
 * assertEquals(log.lines, ["two", "three"]);
 * assertEquals(log.search("THREE"), 1);
 * ```
 */
export class TextView extends Widget<number, TextViewOptions> {
  readonly #store = new LineStore(() => this.#wraps);
  readonly #file = new BackingFile(this.#store);
  readonly #reader: Reader = new Reader(this, this.#store, () => ({
    follow: this.options.follow ?? true,
    scrollBar: this.options.scrollBar ?? "right",
    keepsBar: this.#barShowsFocus,
    shifts: !this.#wraps,
    isPager: true,
  }));
  readonly #content = new Content(this.#store, this.#reader, {
    maxLines: () => Math.floor(this.options.maxLines ?? Infinity),
    changed: () => this.#changed(),
    ended: () => this.redraw(),
  });
  readonly #output = new Output(this.#store, () => this.#content.isRunning);
  /** The top that `onChange` knows of. */
  #toldTop = 0;

  static {
    cacheDrawing(TextView, (view, print) => view.#reader.watch(print.add(view.#barShowsFocus)));
  }

  /** Makes a text view. */
  constructor(options: TextViewOptions = {}) {
    super({ border: true, ...options });
    const lines = checkedLines(options) ?? [];
    const excess = lines.length - Math.floor(options.maxLines ?? Infinity);
    this.#content.reset(excess > 0 ? lines.slice(excess) : lines);
    outputs.set(this, this.#output);
  }

  /** Changes options, such as `lines` or `wrap`. */
  override set(changes: Partial<TextViewOptions>): void {
    const lines = checkedLines(changes);
    if (changes.onChange && !this.options.onChange) this.#toldTop = this.#top;
    super.set(changes);
    if (lines) this.#content.reset(lines);
    this.#content.trim();
  }

  /** A picture cannot be shifted sideways, so there it always wraps. */
  get #wraps(): boolean {
    return Boolean(this.options.wrap) || isStill(this);
  }

  /** With no frame to light up, the scroll bar is what shows the focus. */
  get #barShowsFocus(): boolean {
    const { border, title } = this.options;
    return !border && !title && this.focused && this.canLeave;
  }

  #changed(): void {
    this.redraw();
    if (!this.options.onChange) return;
    const top = this.#top;
    if (top === this.#toldTop) return;
    this.#toldTop = top;
    track(this, this.options.onChange(top));
  }

  /** A copy of the lines. */
  get lines(): StyledText[] {
    return this.#store.all();
  }

  /** Adds text at the bottom, as one line or, where it holds line ends, several. */
  append(text: StyledText): void {
    const lines = splitLines(text);
    if (lines.length > 1 && plainText(lines.at(-1)!) === "") lines.pop();
    this.#reader.expectMore();
    this.#content.edit(this.#store.end, 0, lines);
  }

  /** Removes and inserts lines as `Array.splice` does. The view stays on the lines that it shows. */
  splice(start: number, deleteCount: number = Infinity, ...lines: StyledText[]): void {
    const { length } = this.#store;
    const index = clamp(cells("start", start < 0 ? length + start : start), 0, length);
    const count = clamp(cells("deleteCount", deleteCount), 0, length - index);
    this.#content.edit(this.#store.start + index, count, lines.flatMap(splitLines));
  }

  get #top(): number {
    return this.#reader.top(this.contentSize) - this.#store.start;
  }

  /** The index of the first line that shows. Set it to `Infinity` for the tail. */
  get top(): number {
    return this.#top;
  }
  set top(line: number) {
    this.#reader.jump(this.#store.start + cells("line", line), this.contentSize);
    this.#changed();
  }

  /** The index of the first line that shows. */
  get value(): number {
    return this.top;
  }

  /**
   * Marks text, in any letter case, and scrolls to the next line that holds it, going round at the
   * end. Returns that line's index, or -1.
   */
  search(text: string): number {
    const isFound = this.#reader.search(text ?? "", this.contentSize);
    const index = isFound ? this.#reader.matchLine! - this.#store.start : -1;
    this.#changed();
    return index;
  }

  /**
   * Replaces the content with a text file's. With `colors`, its escape sequences become styles.
   * A failure is shown, keeps the content, and rejects.
   */
  async load(
    path: string,
    { colors = false, signal }: WaitOptions & { colors?: boolean } = {},
  ): Promise<void> {
    signal?.throwIfAborted();
    const loading = abortable(loadFile(path, this.options.maxLines), signal);
    this.#file.adopt(await this.#report(loading, signal), colors);
    this.#reader.rewind();
    this.#changed();
  }

  /** Saves the text atomically, with no styles. A failure is shown, and rejects. */
  async save(path: string, options?: WaitOptions): Promise<void> {
    const signal = options?.signal;
    signal?.throwIfAborted();
    await this.#report(abortable(this.#file.save(path), signal), signal);
    this.#reader.footer.tell(`Saved ${show(path)}`, false);
  }

  /**
   * Runs a program with arguments, never through a shell, and shows its output and errors as a
   * terminal would, as they arrive. Gives its exit status, or -1 if a later run replaced it. Aborting
   * stops it, and rejects. A failure to start is shown, and rejects.
   */
  async run(command: readonly string[], options?: TextViewOutputOptions): Promise<number> {
    return await this.#report(this.#content.run(command, options ?? {}), options?.signal);
  }

  /** Shows a stream of UTF-8, such as a pipe, as a terminal would, until it ends. */
  async read(
    stream: AsyncIterable<Uint8Array>,
    options: TextViewOutputOptions = {},
  ): Promise<void> {
    await this.#report(this.#content.read(stream, options), options.signal);
  }

  /** Shows a failure. An abort is the program's own doing, and no news to the user. */
  async #report<Result>(work: Promise<Result>, signal: AbortSignal | undefined): Promise<Result> {
    try {
      return await work;
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      if (!signal?.aborted) this.#reader.footer.tell(message, true);
      throw error;
    }
  }

  /** Alone on a screen, all of it; elsewhere, what its lines need. */
  protected override fit(limit: Size): Size {
    if (standsAlone(this)) return limit;
    const { excerpt } = this.#output;
    if (excerpt) return { ...limit, height: countRows(excerpt, limit.width, limit.height) };
    const store = this.#store;
    const rows = countRows(store, limit.width, limit.height);
    const height = Math.min(limit.height, isStill(this) ? rows : rows + this.#reader.footer.height);
    if (isStill(this)) return { width: Math.min(limit.width, widest(store.all())), height };
    if (!isContained(this)) return { width: limit.width, height };
    const bar = this.options.scrollBar === "none" ? 0 : 1;
    return { width: Math.min(limit.width, widest(store.all(SAMPLE)) + bar), height };
  }

  /** Scrolls, searches, copies, loads and saves. */
  protected override respond(event: TerminalEvent): boolean {
    const isUsed = this.#reader.respond(event, this.contentSize) || this.#useKey(keyName(event));
    this.#changed();
    return isUsed;
  }

  #useKey(key: string): boolean {
    const { files = true, wrap } = this.options;
    if (key === "w") this.set({ wrap: !wrap });
    else if (files && /^l$/i.test(key)) askToLoad(this.#reader.footer, this);
    else if (files && /^s$/i.test(key)) askToSave(this.#reader.footer, this, this.#file);
    else return false;
    return true;
  }

  /** Draws the rows that show, and under them a question or a notice. */
  protected draw(content: Window): Point | void {
    if (isStill(this)) return drawStill(content, this.#output.excerpt ?? this.#store);
    return this.#reader.draw(content, this.theme);
  }
}
