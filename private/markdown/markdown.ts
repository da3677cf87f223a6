// The widget that shows Markdown.

import { invalid } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { offerSource, type Source } from "../transcript/source.ts";
import { cacheRows } from "../tree/caching.ts";
import { revision } from "../tree/node.ts";
import { hostOf, isStill, track } from "../tree/services.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { LIVE } from "../widgets/live.ts";
import type { Layout, Paragraph } from "../widgets/reading/layout.ts";
import { drawStill, Reader } from "../widgets/reading/reader.ts";
import { countRows } from "../widgets/reading/scroller.ts";
import { checkScrollBar, type ScrollBar } from "../widgets/scroll_bar.ts";
import { Document } from "./document.ts";
import { Printer } from "./printer.ts";
import { type Look, lookFor } from "./styles.ts";
import { View } from "./view.ts";

/** Options of a {@linkcode Markdown}. */
export interface MarkdownOptions extends WidgetOptions<string> {
  /** The first chunk. Setting it later starts the text anew. */
  text?: string;
  /** Stay at the tail as text arrives, unless the user has scrolled up. Default true. */
  follow?: boolean;
  /** Default `"right"`. */
  scrollBar?: ScrollBar;
  /** Called at once with the whole text, when that changes. */
  onChange?(text: string): unknown;
}

/** Layout may ask for a width with and without room for a scroll bar, and for a natural one. */
const KEPT_VIEWS = 3;

/** A document's lines at whatever width and look are asked for. */
class DocumentSource implements Source {
  readonly start = 0;
  document = new Document();
  #printer = new Printer(this.document);
  #views: View[] = [];
  #lastView: View | undefined;
  #lastRevision = -1;
  #text = "";
  readonly #look: () => Look;

  constructor(look: () => Look) {
    this.#look = look;
  }

  /** The Markdown so far. */
  get markdown(): string {
    return this.#text;
  }

  append(chunk: string): void {
    this.#text += chunk;
    this.document.append(chunk);
  }

  restart(text: string): void {
    this.document = new Document();
    this.#printer = new Printer(this.document);
    this.#views = [];
    this.#lastView = undefined;
    this.#text = "";
    this.append(text);
  }

  get end(): number {
    return this.document.settled.length + this.document.draft.length;
  }

  get taken(): number {
    return this.#printer.printed;
  }

  take(width: number, isLast: boolean): Iterable<Paragraph> {
    if (!isLast || this.document.ended) return this.#printer.take(width, this.#look());
    this.document.end();
    const rest = [...this.#printer.take(width, this.#look())];
    this.restart(this.#text); // the program has not ended it, and may still append
    return rest;
  }

  rowsBefore(line: number, width: number): number {
    return this.#viewAt(width).rowsBefore(line);
  }

  layout(line: number, width: number): Layout {
    return this.#viewAt(width).layout(line);
  }

  height(line: number, width: number): number {
    return this.#viewAt(width).height(line);
  }

  /** A frame asks for each line that shows, so the look is worked out only once for them all. */
  #viewAt(width: number): View {
    const last = this.#lastView;
    const isKnown = last?.width === width && this.#lastRevision === revision;
    if (isKnown && last.isCurrent) return last;
    this.#lastView = this.#viewFor(width, this.#look());
    this.#lastRevision = revision;
    return this.#lastView;
  }

  #viewFor(width: number, look: Look): View {
    const known = this.#views.find((view) => view.width === width);
    if (known?.look === look && known.isCurrent) return known;
    const view = new View(this.document, width, look);
    const others = this.#views.filter((other) => other !== known);
    this.#views = [view, ...others].slice(0, KEPT_VIEWS);
    return view;
  }
}

/**
 * Markdown, whole or as it arrives: CommonMark with tables, task lists, strikethrough and bare
 * links. The text need not be trusted. Too tall for its place, it scrolls and follows its tail.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Markdown } from "./markdown.ts";
 * import { fromAnsi, renderText } from "./mod.ts";
 *
 * const answer = new Markdown({ text: "1. Boil **wa" });
 * answer.append("ter**\n1. Pour");
 * answer.end();
 *
 * const picture = fromAnsi(renderText(answer)).map((span) => span.text).join("");
 * assertEquals(picture, "1. Boil water\n2. Pour");
 * ```
 */
export class Markdown extends Widget<string, MarkdownOptions> {
  readonly #source = new DocumentSource(() => lookFor(this.theme, hostOf(this).capabilities));
  #reader = this.#newReader();

  static {
    cacheRows(Markdown);
  }

  /** Makes it with its first chunk, if any. It stands at the top left by default. */
  constructor(options: MarkdownOptions = {}) {
    super({ x: 0, y: 0, ...options });
    checkScrollBar(options.scrollBar);
    this.#source.append(checkText(options.text ?? ""));
    offerSource(this, this.#source);
  }

  #newReader(): Reader {
    return new Reader(this, this.#source, () => ({
      follow: this.options.follow ?? true,
      scrollBar: this.options.scrollBar ?? "right",
    }));
  }

  /** The Markdown so far. */
  get value(): string {
    return this.#source.markdown;
  }

  /** True until {@linkcode end}. */
  get [LIVE](): boolean {
    return !this.#source.document.ended;
  }

  /** Changes options. A new `text` replaces all that there was, and is live until `end()`. */
  override set(changes: Partial<MarkdownOptions>): void {
    const text = changes.text === undefined ? undefined : checkText(changes.text);
    checkScrollBar(changes.scrollBar);
    super.set(changes);
    if (text === undefined) return;
    const isNew = text !== this.#source.markdown;
    this.#source.restart(text);
    this.#reader = this.#newReader();
    if (isNew) track(this, this.options.onChange?.(text));
  }

  /**
   * Adds text, which may be cut anywhere.
   *
   * @throws {TypeError} If the text has been ended.
   */
  append(chunk: string): void {
    checkText(chunk);
    if (this.#source.document.ended) {
      throw new TypeError("Cannot append to Markdown that has ended: set its text to start anew");
    }
    this.#source.append(chunk);
    this.redraw();
    if (chunk !== "") track(this, this.options.onChange?.(this.#source.markdown));
  }

  /** Says that the text is complete. Syntax that is still unfinished then shows as it was written. */
  end(): void {
    this.#source.document.end();
    this.redraw();
  }

  /** Marks text, in any letter case, and scrolls to its next match. Returns whether there is one. */
  search(text: string): boolean {
    this.redraw();
    return this.#reader.search(text, this.contentSize);
  }

  /** All of the width, and the rows that the text takes. */
  protected override fit({ width, height }: Size): Size {
    return { width, height: Math.min(height, countRows(this.#source, width, height)) };
  }

  /** Scrolls, searches, and copies what is dragged over. */
  protected override respond(event: TerminalEvent): boolean {
    return this.#reader.respond(event, this.contentSize);
  }

  /** Draws the rows that show. */
  protected draw(content: Window): Point | void {
    if (isStill(this)) return drawStill(content, this.#source);
    return this.#reader.draw(content, this.theme);
  }
}

function checkText(text: string): string {
  return typeof text === "string" ? text : invalid("Markdown text", text, "a string");
}
