// Decides when a screen's frames and logged lines are sent to its terminal.

import type { Point, Size } from "../common/geometry.ts";
import type { Row } from "../grid/row.ts";
import type { Connection, Painter } from "../terminal/connection.ts";
import { FrameWriter } from "./frame_writer.ts";
import { ResizeWait } from "./resize_wait.ts";

/** Past this many characters, logged lines stop waiting here, and count against the output's limit. */
const MAX_WAITING_LOG = 1 << 22;

/** A screen's connection to its terminal. */
export class Display implements Painter {
  /** Whether it draws at the cursor, and not on the whole terminal. */
  readonly inline: boolean;
  /** Called when the terminal is given back for good. A frame that it shows is sent at once. */
  onEnd: (() => void) | undefined;
  readonly #connection: Connection;
  readonly #onRepaint: () => void;
  readonly #writer: FrameWriter;
  readonly #resizeWait: ResizeWait | undefined;
  readonly #onReady = (): void => this.#catchUp();
  /** The last frame asked for while the output was busy. */
  #held: { rows: readonly Row[]; caret: Point | undefined } | undefined;
  /** Whether a frame is due whose rows must be asked for. */
  #owesFrame = false;
  /** While set, nothing is held back. */
  #finishing = false;
  /** Lines to print above an inline view. */
  #log = "";
  #size: Size;

  /** `onRepaint` is called for a new frame, and should end in a call of {@linkcode show}. */
  constructor(connection: Connection, inline: boolean, onRepaint: () => void) {
    this.inline = inline;
    this.#connection = connection;
    this.#onRepaint = onRepaint;
    this.#size = connection.size;
    this.#writer = new FrameWriter(connection, inline);
    const { view } = this.#writer;
    this.#resizeWait = view && new ResizeWait(connection, view, this.#onReady);
    connection.claim(this);
  }

  /** Whether a frame is on the terminal. */
  get isShown(): boolean {
    return this.#writer.isShown;
  }

  /** The row of an inline view that the terminal's cursor is on. */
  get cursorRow(): number {
    return this.#writer.cursor.y;
  }

  /** Whether an inline view is erased when the terminal is given back, in whatever way. */
  get transient(): boolean {
    return this.#writer.transient;
  }
  set transient(transient: boolean) {
    this.#writer.transient = transient;
    if (this.#connection.painter === this) this.#writer.recordExit();
  }

  repaint(): void {
    this.#writer.stale = true;
    const { size } = this.#connection;
    if (size !== this.#size) this.#resizeWait?.noteResize();
    this.#size = size;
    this.#onRepaint();
  }

  stepAside(): void {
    this.#writer.stale = true;
    if (!this.#connection.isActive) return;
    if (!this.inline) return this.#writer.removeImages();
    // Under another screen, logged lines wait until that one has gone.
    if (this.isShown || this.#isInFront) this.#writer.erase(this.#takeLog());
  }

  /** Takes an inline view off the terminal, after the lines logged so far. The next frame draws it. */
  erase(): void {
    if (!this.#isInFront) return;
    this.#stopWaiting();
    this.stepAside();
  }

  finish(isFinal: boolean): void {
    this.#finishing = true;
    try {
      if (isFinal && this.#isInFront) this.onEnd?.();
      this.#catchUp();
    } finally {
      this.#finishing = false;
    }
    if (this.#log !== "" && this.#isInFront) this.stepAside();
  }

  /** Prints lines above this view, or above the one that covers it, such as a prompt's. */
  log(lines: string): boolean {
    if (!this.inline) return false;
    if (this.#logElsewhere(lines)) return true;
    this.#log += lines;
    // However many lines come before the frame can be sent, the view is asked for once.
    const isWaiting = this.#owesFrame || this.#connection.output.drained !== undefined;
    if (!isWaiting || !this.#isInFront || this.#log.length > MAX_WAITING_LOG) {
      this.#onRepaint();
    } else {
      this.#owesFrame = true;
      this.#connection.output.onDrain.add(this.#onReady);
    }
    return true;
  }

  /** Like {@linkcode log}, for a caller that is about to {@linkcode show} a frame anyway. */
  queueLog(lines: string): void {
    if (this.inline && !this.#logElsewhere(lines)) this.#log += lines;
  }

  #logElsewhere(lines: string): boolean {
    const connection = this.#connection;
    const { front } = connection;
    if (front) return front !== connection && front.painter!.log(lines);
    connection.write(this.#takeLog() + lines);
    return true;
  }

  /** Shows the rows. While the output is busy only the latest are kept, and must not be drawn on. */
  show(rows: readonly Row[], caret: Point | undefined): void {
    const connection = this.#connection;
    if (connection.painter !== this) connection.claim(this);
    if (connection.front !== connection) return;
    if (this.inline && this.#hasJustResized()) return;
    this.#stopWaiting();
    const mayWait = !this.#finishing && this.#log.length <= MAX_WAITING_LOG;
    if (mayWait && this.#awaitsResize()) {
      this.#owesFrame = true;
    } else if (mayWait && connection.output.drained) {
      this.#held = { rows, caret };
      connection.output.onDrain.add(this.#onReady);
    } else {
      this.#writer.write(rows, caret, this.#takeLog());
    }
  }

  #awaitsResize(): boolean {
    if (!this.#resizeWait || !this.isShown) return false;
    const { cursor } = this.#writer;
    return this.#resizeWait.holds({ cursor, logs: this.#log !== "" });
  }

  /** Looks at the size without waiting for the signal. A new one has been repainted for on return. */
  #hasJustResized(): boolean {
    const { size } = this.#connection;
    this.#connection.measure();
    return size !== this.#connection.size;
  }

  get #isInFront(): boolean {
    const connection = this.#connection;
    return connection.painter === this && connection.front === connection;
  }

  /** Shows the frame that has been waiting, if there is one. */
  #catchUp(): void {
    const held = this.#held;
    const owesFrame = this.#owesFrame;
    this.#stopWaiting();
    if (!this.#isInFront) return;
    if (owesFrame) this.#onRepaint();
    else if (held) this.show(held.rows, held.caret);
  }

  #stopWaiting(): void {
    this.#held = undefined;
    this.#owesFrame = false;
    this.#resizeWait?.cancel();
    this.#connection.output.onDrain.delete(this.#onReady);
  }

  #takeLog(): string {
    const log = this.#log;
    this.#log = "";
    return log;
  }
}
