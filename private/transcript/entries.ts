// What a transcript holds: text, and widgets.

import { plainText, splitLines, type StyledText } from "../text/styled.ts";
import { DETACHED } from "../tree/node.ts";
import { nodeOf, type Widget } from "../tree/widget.ts";
import { isLive } from "../widgets/live.ts";
import { type Layout, layOut, type Paragraph } from "../widgets/reading/layout.ts";
import { outputs } from "../widgets/text_view/output.ts";
import { OutputCutter } from "./output.ts";
import { type EntryHost, pictureOf } from "./picture.ts";
import { type Source, sourceOf } from "./source.ts";

/** Some lines of a transcript, numbered from 0. */
export interface Entry {
  readonly widget?: Widget<unknown>;
  readonly length: number;
  /** Whether it may still change. */
  readonly isLive: boolean;
  /** How many lines have been taken. */
  readonly taken: number;
  layout(line: number, width: number): Layout;
  height(line: number, width: number): number;
  /** Hands over the lines that have become final: all the rest, if it is not live or `isLast`. */
  take(width: number, isLast: boolean): Iterable<Paragraph>;
  /** Called when it leaves the transcript. */
  release(): void;
}

/** How many layouts a cache holds: those of several screens. */
const KEPT_LAYOUTS = 2048;

/** The layouts that were last asked for, so that memory follows what shows. */
export class LayoutCache {
  #byWidth = new Map<number, Map<object, Layout>>();
  #size = 0;

  get(key: object, width: number, make: () => Layout): Layout {
    const known = this.#byWidth.get(width)?.get(key);
    if (known) return known;
    const layout = make();
    if (this.#size >= KEPT_LAYOUTS) this.clear();
    const layouts = this.#byWidth.get(width) ?? new Map();
    this.#byWidth.set(width, layouts.set(key, layout));
    this.#size++;
    return layout;
  }

  clear(): void {
    if (this.#size > 0) this.#byWidth = new Map();
    this.#size = 0;
  }
}

/** Text, which is final as soon as it is added. */
export class TextEntry implements Entry {
  readonly #lines: readonly Paragraph[];
  readonly #cache: LayoutCache;

  constructor(text: StyledText, cache: LayoutCache) {
    const lines = splitLines(text);
    if (lines.length > 1 && plainText(lines.at(-1)!) === "") lines.pop();
    this.#lines = lines.map((line) => ({ text: line }));
    this.#cache = cache;
  }

  get length(): number {
    return this.#lines.length;
  }

  get isLive(): boolean {
    return false;
  }

  get taken(): number {
    return 0;
  }

  layout(line: number, width: number): Layout {
    const paragraph = this.#lines[line];
    return this.#cache.get(paragraph, width, () => layOut(paragraph, width));
  }

  height(line: number, width: number): number {
    return this.layout(line, width).rows.length;
  }

  take(): readonly Paragraph[] {
    return this.#lines;
  }

  release(): void {}
}

/** Options that make a widget more than its lines of text. */
const FRAMING = ["border", "title", "padding", "background", "width", "height", "shadow"] as const;

/** A widget: line by line if it offers that and has no frame, and otherwise as one picture. */
export class WidgetEntry implements Entry {
  readonly widget: Widget<unknown>;
  readonly #source: Source | undefined;
  readonly #cutter: OutputCutter | undefined;
  readonly #host: EntryHost;
  readonly #pictures: LayoutCache;

  /** `pictures` must be cleared before each frame: a widget may show anything at any time. */
  constructor(widget: Widget<unknown>, host: EntryHost, pictures: LayoutCache) {
    const isFramed = FRAMING.some((name) => widget.options[name]);
    const output = outputs.get(widget);
    this.widget = widget;
    this.#cutter = output && new OutputCutter(widget, output, host);
    this.#source = isFramed ? undefined : sourceOf(widget);
    this.#host = host;
    this.#pictures = pictures;
    nodeOf(widget).attach(host);
  }

  get length(): number {
    if (this.widget.options.hidden) return 0;
    return this.#source?.end ?? 1;
  }

  get isLive(): boolean {
    return isLive(this.widget) || outputs.get(this.widget)?.isRunning === true;
  }

  get taken(): number {
    return this.#source?.taken ?? 0;
  }

  layout(line: number, width: number): Layout {
    if (this.#source) return this.#source.layout(line, width);
    return this.#pictures.get(this, width, () => {
      return this.#cutter?.rest(width) ?? pictureOf(this.widget, this.#host, width);
    });
  }

  height(line: number, width: number): number {
    return this.#source?.height(line, width) ?? this.layout(line, width).rows.length;
  }

  take(width: number, isLast: boolean): Iterable<Paragraph> {
    if (this.widget.options.hidden) return [];
    if (this.#source) return this.#source.take(width, isLast);
    if (this.isLive && !isLast) return this.#cutter?.take(width) ?? [];
    return this.layout(0, width).rows.map(({ spans }) => ({ text: spans }));
  }

  release(): void {
    nodeOf(this.widget).attach(DETACHED);
  }
}
