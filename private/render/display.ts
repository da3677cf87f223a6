// Turns rows into frames for one terminal: when to send, what to clear first, where the cursor ends.

import { cursorOff, cursorOn, moveCursor } from "../ansi/sequences.ts";
import type { Point } from "../common/geometry.ts";
import { Frame, UNKNOWN } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";
import type { Link, Painter } from "../terminal/connection.ts";
import { changeHeight, claimRow, eraseView, leaveView, restingPlace, rowsAbove } from "./inline.ts";
import { Renderer } from "./renderer.ts";

/** The name under which the way out of the drawn area is recorded among the modes. */
const AREA = "area";
/** Past this many changed cells, a visible cursor is hidden while they are drawn. */
const FLICKER_CELLS = 200;
const TOP_LEFT: Point = { x: 0, y: 0 };

/** Frames are made and sent in one go, so one buffer serves every terminal. */
const frame = new Frame();

/** A screen's connection to its terminal. */
export class Display implements Painter {
  readonly #link: Link;
  readonly #inline: boolean;
  readonly #onRepaint: () => void;
  readonly #renderer = new Renderer();
  readonly #onDrain = (): void => this.finish();
  /** The last frame asked for while the output was busy. */
  #held: [readonly Row[], Point | undefined] | undefined;
  #stale = true;
  #cursor = TOP_LEFT;
  /** Lines to print above an inline view. */
  #log = "";
  /** What a terminal with no escape sequences was last sent. */
  #plain = "";

  constructor(link: Link, inline: boolean, onRepaint: () => void) {
    this.#link = link;
    this.#inline = inline;
    this.#onRepaint = onRepaint;
    link.claim(this);
  }

  repaint(): void {
    this.#stale = true;
    this.#onRepaint();
  }

  stepAside(): void {
    this.#stale = true;
    if (!this.#inline || !this.#link.modes.get(AREA) || !this.#link.isActive) return;
    frame.start(1, this.#cursor.y);
    eraseView(frame, this.#cursor.y);
    this.#link.modes.delete(AREA);
    this.#link.output.write(frame.bytes());
  }

  finish(): void {
    const held = this.#held;
    this.#held = undefined;
    this.#link.output.onDrain.delete(this.#onDrain);
    if (held && this.#link.painter === this && this.#link.front === this.#link) this.#send(...held);
    if (!this.#link.closed && this.#link.front === this.#link) this.#link.send(this.#log);
    this.#log = "";
  }

  /** Prints lines above this view, or above the one that covers it, such as a prompt's. */
  log(lines: string): boolean {
    const link = this.#link, { front } = link;
    if (!this.#inline) return false;
    if (!front) link.write(lines);
    else if (front === link || !front.painter!.log(lines)) {
      this.#log += lines;
      this.#onRepaint();
    }
    return true;
  }

  /** The row of an inline view that the terminal's cursor is on. */
  get cursorRow(): number {
    return this.#cursor.y;
  }

  /** Shows the rows. While the output is busy only the latest are kept, and must not be drawn on. */
  show(rows: readonly Row[], caret: Point | undefined): void {
    const link = this.#link;
    if (link.painter !== this) link.claim(this);
    if (link.front !== link) return;
    if (!link.output.drained || this.#log) {
      this.#held = undefined;
      return this.#send(rows, caret);
    }
    this.#held = [rows, caret];
    link.output.onDrain.add(this.#onDrain);
  }

  #send(rows: readonly Row[], caret: Point | undefined): void {
    const { capabilities, modes, output } = this.#link, renderer = this.#renderer;
    if (!capabilities.sequences) return this.#sendPlain(rows);
    frame.start(capabilities.colorDepth, this.#inline ? this.#cursor.y : UNKNOWN);
    if (capabilities.synchronizedOutput) frame.text("\x1b[?2026h");
    const empty = frame.length;
    if (modes.get("style")) frame.text("\x1b[m"), modes.delete("style");
    if (this.#inline) this.#prepareInline(rows);
    else if (this.#stale) this.#prepareFull(rows);
    this.#stale = false;

    const changes = renderer.compare(rows);
    if (!caret || changes > FLICKER_CELLS && !capabilities.synchronizedOutput) {
      this.#setCursor(false);
    }
    renderer.colorErase = capabilities.colorErase;
    if (changes > 0) renderer.paint(rows, frame);
    frame.finish();
    const cursor = caret ??
      (this.#inline ? restingPlace(rows.length, this.#link.settings.raw) : undefined);
    if (
      cursor &&
      (frame.length > empty || cursor.x !== this.#cursor.x || cursor.y !== this.#cursor.y ||
        caret && modes.get("?25")?.on !== cursorOn())
    ) {
      frame.moveTo(cursor.x, cursor.y);
      this.#cursor = cursor;
    }
    if (caret) this.#setCursor(true);
    if (this.#inline) modes.set(AREA, { on: "", off: leaveView(this.#cursor.y, rows.length) });
    if (frame.length === empty) return;
    if (capabilities.synchronizedOutput) frame.text("\x1b[?2026l");
    output.write(frame.bytes());
  }

  #setCursor(visible: boolean): void {
    const on = visible ? cursorOn() : cursorOff();
    if (this.#link.modes.get("?25")?.on === on) return;
    this.#link.modes.set("?25", { on, off: cursorOn() });
    frame.text(on);
  }

  #prepareFull(rows: readonly Row[]): void {
    frame.text("\x1b[m\x1b[H\x1b[2J");
    frame.x = frame.y = 0;
    this.#renderer.resize(rows[0]?.width ?? 0, rows.length, true);
    this.#link.modes.set(AREA, { on: "", off: moveCursor(0, rows.length - 1) });
  }

  #prepareInline(rows: readonly Row[]): void {
    const { modes, size, capabilities, settings } = this.#link, renderer = this.#renderer;
    const anew = !modes.get(AREA), cleared = anew || this.#stale || this.#log !== "";
    if (anew) claimRow(frame, size.width);
    else if (cleared) {
      // A terminal that cannot be asked may be of any kind, so only the rows that are surely ours go.
      const { shown } = renderer, cursor = this.#cursor;
      eraseView(
        frame,
        settings.raw ? rowsAbove(cursor, shown, size.width, capabilities.name) : cursor.y,
      );
    }
    frame.text(this.#log);
    this.#log = "";
    const height = cleared ? 0 : renderer.shown.length;
    if (!cleared && height === rows.length) return;
    changeHeight(frame, height, rows.length);
    renderer.resize(size.width, rows.length, cleared);
  }

  #sendPlain(rows: readonly Row[]): void {
    const text = rows.join("\n").trimEnd();
    this.#link.send(this.#log + (text === this.#plain || !text ? "" : text + "\n"));
    this.#log = "";
    this.#plain = text;
  }
}
