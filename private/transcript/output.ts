// A widget that shows a command's output, which goes to the scrollback while the command runs.

import { nodeOf, type Widget } from "../tree/widget.ts";
import type { Layout, Paragraph } from "../widgets/reading/layout.ts";
import type { Output } from "../widgets/text_view/output.ts";
import { type EntryHost, pictureOf } from "./picture.ts";

/** The last lines are kept for as long as they fit in so many rows, since progress bars go back. */
const KEPT_ROWS = 4;

/** Cuts a widget's picture between its lines: the frame's top goes with the first, its bottom last. */
export class OutputCutter {
  readonly #widget: Widget<unknown>;
  readonly #output: Output;
  readonly #host: EntryHost;
  /** The first line that has not been handed over. Undefined until any has. */
  #next: number | undefined;
  /** Whether a line has changed after it was handed over. The rest then waits for the end. */
  #wentBack = false;

  constructor(widget: Widget<unknown>, output: Output, host: EntryHost) {
    this.#widget = widget;
    this.#output = output;
    this.#host = host;
  }

  /** The picture of what has not been handed over. */
  rest(width: number): Layout {
    this.#noteChanges();
    if (this.#next === undefined) return pictureOf(this.#widget, this.#host, width);
    return this.#picture(this.#next, Infinity, width);
  }

  /** Hands over the rows of the finished lines, while output is arriving. */
  take(width: number): Paragraph[] {
    const { lines, isRunning } = this.#output;
    const { height, shadow, maxLines } = this.#widget.options as Record<string, unknown>;
    this.#noteChanges();
    const showsAll = height === undefined && maxLines === undefined;
    if (!isRunning || !showsAll || shadow || this.#wentBack) return [];
    const start = this.#next ?? lines.start;
    const end = this.#firstKept(start, width);
    if (end <= start) return [];
    const { rows } = this.#picture(start, end, width);
    const { bottom } = nodeOf(this.#widget).insets;
    this.#next = end;
    return rows.slice(0, rows.length - bottom).map(({ spans }) => ({ text: spans }));
  }

  /** Lines that have changed are shown again: a stale copy is better than a loss. */
  #noteChanges(): void {
    const changed = this.#output.takeFirstChange();
    if (this.#next === undefined || changed >= this.#next) return;
    this.#next = changed;
    this.#wentBack = true;
  }

  #firstKept(start: number, width: number): number {
    const { lines } = this.#output;
    const room = Math.max(1, width - 2 * nodeOf(this.#widget).insets.side);
    let rows = 0;
    for (let line = lines.end - 1; line >= start; line--) {
      rows += lines.height(line, room);
      if (rows > KEPT_ROWS) return Math.min(line + 1, lines.end - 1);
    }
    return start;
  }

  #picture(start: number, end: number, width: number): Layout {
    const node = nodeOf(this.#widget);
    node.forget();
    const draw = (): Layout => pictureOf(this.#widget, this.#host, width);
    const picture = this.#output.withExcerpt(start, end, draw);
    node.forget();
    if (this.#next === undefined) return picture;
    return { ...picture, rows: picture.rows.slice(node.insets.top) };
  }
}
