// A widget in a transcript, as a picture of all its content.

import { plainText } from "../text/styled.ts";
import { DETACHED, type Host } from "../tree/node.ts";
import { stillRows } from "../tree/render_text.ts";
import { nodeOf, type Widget } from "../tree/widget.ts";
import type { Layout, Row } from "../widgets/reading/layout.ts";

/**
 * What a widget in a transcript is shown on: the transcript's own host, with no bottom and no
 * focus. Entries are not the transcript's children, since a frame visits every child.
 */
export class EntryHost implements Host {
  readonly kind = "still";
  readonly isInline = false;
  readonly redraw: () => void;
  readonly focus = DETACHED.focus;
  readonly focusLayer = DETACHED.focusLayer;
  readonly canLeave = DETACHED.canLeave;
  readonly commands = DETACHED.commands;
  readonly finished = DETACHED.finished;
  readonly printAbove = DETACHED.printAbove;
  readonly write = DETACHED.write;
  /** The width that the widget is drawn at. */
  width = DETACHED.size.width;
  readonly #transcript: Widget<unknown>;

  constructor(transcript: Widget<unknown>, redraw: () => void) {
    this.#transcript = transcript;
    this.redraw = redraw;
  }

  get #outer(): Host {
    return nodeOf(this.#transcript).host;
  }

  get size(): Host["size"] {
    return { width: this.width, height: this.#outer.terminalSize.height };
  }

  get terminalSize(): Host["size"] {
    return this.size;
  }

  get theme(): Host["theme"] {
    return nodeOf(this.#transcript).theme;
  }

  get capabilities(): Host["capabilities"] {
    return this.#outer.capabilities;
  }

  get accessible(): boolean {
    return this.#outer.accessible;
  }

  get terminal(): Host["terminal"] {
    return this.#outer.terminal;
  }

  get isRunning(): boolean {
    return this.#outer.isRunning === true;
  }

  track(result: unknown): void {
    this.#outer.track(result);
  }
}

/** Draws a widget, and gives its rows as one line that does not wrap. */
export function pictureOf(widget: Widget<unknown>, host: EntryHost, width: number): Layout {
  host.width = width;
  const texts: string[] = [];
  const rows: Row[] = [];
  let start = 0;
  for (const spans of stillRows(nodeOf(widget), width)) {
    const text = plainText(spans);
    rows.push({ margin: [], x: 0, spans, start, end: start + text.length });
    texts.push(text);
    start += text.length + 1;
  }
  return { text: texts.join("\n"), lead: "", rows };
}
