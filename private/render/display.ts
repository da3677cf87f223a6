// Turns rows into frames for one terminal: when to send, what to clear first, where the cursor ends.

import { cursorOff, cursorOn, moveCursor } from "../ansi/sequences.ts";
import type { Point } from "../common/geometry.ts";
import { CellEncoder, UNKNOWN } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";
import type { Connection, Painter } from "../terminal/connection.ts";
import { changeHeight, claimRow, eraseView, leaveView, restingPlace, rowsAbove } from "./inline.ts";
import { Renderer } from "./renderer.ts";

/** The name under which the way out of the drawn area is recorded among the modes. */
const AREA = "area";
/** Past this many changed cells, a visible cursor is hidden while they are drawn. */
const FLICKER_CELLS = 200;
const TOP_LEFT: Point = { x: 0, y: 0 };

/** Frames are made and sent in one go, so one buffer serves every terminal. */
const encoder = new CellEncoder();

/** A screen's connection to its terminal. */
export class Display implements Painter {
  readonly #connection: Connection;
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

  constructor(connection: Connection, inline: boolean, onRepaint: () => void) {
    this.#connection = connection;
    this.#inline = inline;
    this.#onRepaint = onRepaint;
    connection.claim(this);
  }

  repaint(): void {
    this.#stale = true;
    this.#onRepaint();
  }

  stepAside(): void {
    this.#stale = true;
    if (!this.#inline || !this.#connection.modes.get(AREA) || !this.#connection.isActive) return;
    encoder.start(1, this.#cursor.y);
    eraseView(encoder, this.#cursor.y);
    this.#connection.modes.delete(AREA);
    this.#connection.output.write(encoder.bytes());
  }

  finish(): void {
    const held = this.#held;
    this.#held = undefined;
    this.#connection.output.onDrain.delete(this.#onDrain);
    if (held && this.#connection.painter === this && this.#connection.front === this.#connection) {
      this.#send(...held);
    }
    if (!this.#connection.closed && this.#connection.front === this.#connection) {
      this.#connection.send(this.#log);
    }
    this.#log = "";
  }

  /** Prints lines above this view, or above the one that covers it, such as a prompt's. */
  log(lines: string): boolean {
    const connection = this.#connection, { front } = connection;
    if (!this.#inline) return false;
    if (!front) connection.write(lines);
    else if (front === connection || !front.painter!.log(lines)) {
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
    const connection = this.#connection;
    if (connection.painter !== this) connection.claim(this);
    if (connection.front !== connection) return;
    if (!connection.output.drained || this.#log) {
      this.#held = undefined;
      return this.#send(rows, caret);
    }
    this.#held = [rows, caret];
    connection.output.onDrain.add(this.#onDrain);
  }

  #send(rows: readonly Row[], caret: Point | undefined): void {
    const { capabilities, modes, output } = this.#connection, renderer = this.#renderer;
    if (!capabilities.sequences) return this.#sendPlain(rows);
    encoder.start(capabilities.colorDepth, this.#inline ? this.#cursor.y : UNKNOWN);
    if (capabilities.synchronizedOutput) encoder.text("\x1b[?2026h");
    const empty = encoder.length;
    if (modes.get("style")) encoder.text("\x1b[m"), modes.delete("style");
    if (this.#inline) this.#prepareInline(rows);
    else if (this.#stale) this.#prepareFull(rows);
    this.#stale = false;

    const changes = renderer.compare(rows);
    if (!caret || changes > FLICKER_CELLS && !capabilities.synchronizedOutput) {
      this.#setCursor(false);
    }
    renderer.colorErase = capabilities.colorErase;
    if (changes > 0) renderer.paint(rows, encoder);
    encoder.finish();
    const cursor = caret ??
      (this.#inline ? restingPlace(rows.length, this.#connection.settings.raw) : undefined);
    if (
      cursor &&
      (encoder.length > empty || cursor.x !== this.#cursor.x || cursor.y !== this.#cursor.y ||
        caret && modes.get("?25")?.on !== cursorOn())
    ) {
      encoder.moveTo(cursor.x, cursor.y);
      this.#cursor = cursor;
    }
    if (caret) this.#setCursor(true);
    if (this.#inline) modes.set(AREA, { on: "", off: leaveView(this.#cursor.y, rows.length) });
    if (encoder.length === empty) return;
    if (capabilities.synchronizedOutput) encoder.text("\x1b[?2026l");
    output.write(encoder.bytes());
  }

  #setCursor(visible: boolean): void {
    const on = visible ? cursorOn() : cursorOff();
    if (this.#connection.modes.get("?25")?.on === on) return;
    this.#connection.modes.set("?25", { on, off: cursorOn() });
    encoder.text(on);
  }

  #prepareFull(rows: readonly Row[]): void {
    encoder.text("\x1b[m\x1b[H\x1b[2J");
    encoder.x = encoder.y = 0;
    this.#renderer.resize(rows[0]?.width ?? 0, rows.length, true);
    this.#connection.modes.set(AREA, { on: "", off: moveCursor(0, rows.length - 1) });
  }

  #prepareInline(rows: readonly Row[]): void {
    const { modes, size, capabilities, settings } = this.#connection, renderer = this.#renderer;
    const anew = !modes.get(AREA), cleared = anew || this.#stale || this.#log !== "";
    if (anew) claimRow(encoder, size.width);
    else if (cleared) {
      // A terminal that cannot be asked may be of any kind, so only the rows that are surely ours go.
      const { shown } = renderer, cursor = this.#cursor;
      eraseView(
        encoder,
        settings.raw ? rowsAbove(cursor, shown, size.width, capabilities.name) : cursor.y,
      );
    }
    encoder.text(this.#log);
    this.#log = "";
    const height = cleared ? 0 : renderer.shown.length;
    if (!cleared && height === rows.length) return;
    changeHeight(encoder, height, rows.length);
    renderer.resize(size.width, rows.length, cleared);
  }

  #sendPlain(rows: readonly Row[]): void {
    const text = rows.join("\n").trimEnd();
    this.#connection.send(this.#log + (text === this.#plain || !text ? "" : text + "\n"));
    this.#log = "";
    this.#plain = text;
  }
}
