// Writes one frame: what is cleared or printed first, the cells, and where the cursor ends.

import { withoutLinks, withoutStyledUnderlines } from "../ansi/encoder.ts";
import { cursorOff, cursorOn, moveCursor } from "../ansi/sequences.ts";
import type { Point } from "../common/geometry.ts";
import { CellEncoder, UNKNOWN } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";
import type { Connection } from "../terminal/connection.ts";
import type { ImageLayer, Tile } from "./images.ts";
import { eraseView, InlineView, leaveView } from "./inline.ts";
import { Renderer } from "./renderer.ts";

/** The name under which the way out of the drawn area is recorded among the modes. */
const AREA = "area";
const CURSOR_MODE = "?25";
const BEGIN_UPDATE = "\x1b[?2026h";
const END_UPDATE = "\x1b[?2026l";
/** Past this many changed cells, a visible cursor is hidden while they are drawn. */
const FLICKER_CELLS = 200;

/** Frames are made and sent in one go, so one buffer serves every terminal. */
const encoder = new CellEncoder();

/** What a screen has put on its terminal, and the writing of what it shows next. */
export class FrameWriter {
  /** Undefined for a full screen. */
  readonly view: InlineView | undefined;
  /** Whether the terminal may no longer show what was drawn. */
  stale = true;
  /** Where the last frame that placed the cursor left it. */
  cursor: Point = { x: 0, y: 0 };
  /** Whether an inline view is erased when the terminal is given back. */
  transient = false;
  readonly #connection: Connection;
  readonly #renderer = new Renderer();
  /** The capabilities that the cells were painted with. A late reply may change them. */
  #paintedWith: Connection["capabilities"];
  /** What a terminal with no escape sequences was last sent. */
  #plain = "";
  /** Undefined until a cell of an image has been painted. */
  #images: ImageLayer | undefined;

  constructor(connection: Connection, inline: boolean) {
    this.#connection = connection;
    this.#paintedWith = connection.capabilities;
    this.view = inline ? new InlineView(connection, this.#renderer, encoder) : undefined;
  }

  /** Whether a frame is on the terminal. */
  get isShown(): boolean {
    return this.#connection.modes.get(AREA) !== undefined;
  }

  /** The number of rows of the last frame. */
  get height(): number {
    return this.#renderer.shown.length;
  }

  /** Erases an inline view, and prints `log` where it was. */
  erase(log: string): void {
    this.#start();
    this.#connection.lookout?.checkWriters();
    if (this.view && this.isShown) {
      this.#recallCursor();
      this.#resetStyle();
      this.#images?.clear(encoder, true);
      // Rows that the lookout has given up in that recall start at the cursor.
      if (this.isShown) this.view.erase(this.cursor);
      else this.view.claim();
      this.#connection.modes.delete(AREA);
    }
    encoder.text(log && this.#restrict(log));
    this.#connection.output.write(encoder.bytes());
  }

  /** Takes away the images of a full screen, which would lie over whatever is drawn next. */
  removeImages(): void {
    if (!this.#images) return;
    this.#start();
    this.#images.clear(encoder, true);
    this.#connection.output.write(encoder.bytes());
  }

  /** Sends a frame in one write, with `log` above it. */
  write(rows: readonly Row[], caret: Point | undefined, log: string): void {
    const { capabilities, output } = this.#connection;
    if (!capabilities.sequences) return this.#writePlain(rows, log);
    if (capabilities !== this.#paintedWith) this.#followCapabilities();
    this.#start();
    if (capabilities.synchronizedOutput) encoder.text(BEGIN_UPDATE);
    const empty = encoder.length;
    const wasShown = this.isShown;
    if (wasShown) this.#recallCursor();
    this.#resetStyle();
    if (this.view) this.#paintInline(this.view, rows, caret, log);
    else this.#paintFull(rows, caret);
    this.#paintImages();
    this.stale = false;
    encoder.finish();
    this.#placeCursor(caret, encoder.length > empty);
    const { lookout } = this.#connection;
    // This comes last, so that another writer has the least time to get in before the frame.
    if (wasShown && lookout?.checkWriters()) {
      if (log !== "") this.write(rows, caret, log);
      return;
    }
    if (lookout) encoder.text(lookout.mark(this.height));
    this.recordExit();
    if (encoder.length === empty) return;
    if (capabilities.synchronizedOutput) encoder.text(END_UPDATE);
    output.write(encoder.bytes());
  }

  /** Records how an inline view that is shown is left, so that every kind of exit does it. */
  recordExit(): void {
    if (!this.view || !this.isShown) return;
    const { y } = this.cursor;
    const off = this.transient ? eraseView(y) : leaveView(y, this.height);
    this.#connection.modes.set(AREA, { on: "", off });
  }

  #recallCursor(): void {
    const { lookout } = this.#connection;
    if (lookout) encoder.text(lookout.recall());
  }

  #followCapabilities(): void {
    const now = this.#connection.capabilities;
    const before = this.#paintedWith;
    if (now.colorDepth !== before.colorDepth) this.stale = true;
    if (now.styledUnderlines !== before.styledUnderlines) this.stale = true;
    this.#paintedWith = now;
  }

  #start(): void {
    const { capabilities, identity } = this.#connection;
    encoder.start(capabilities.colorDepth, this.view ? this.cursor.y : UNKNOWN);
    encoder.lastRow = Math.max(0, this.height - 1);
    this.view?.begin(this.cursor);
    encoder.styledUnderlines = capabilities.styledUnderlines === true;
    encoder.joinsClusters = capabilities.graphemeClusters;
    encoder.links = identity?.family !== "screen"; // it has none, and prints the end of a long one
    this.#renderer.colorErase = capabilities.colorErase;
    this.#renderer.mayScroll = !this.#images?.isShowing;
  }

  /** Takes out of encoded lines what the encoder would not write for this terminal. */
  #restrict(log: string): string {
    const lines = encoder.styledUnderlines ? log : withoutStyledUnderlines(log);
    return encoder.links ? lines : withoutLinks(lines);
  }

  /** Ends a style that the program wrote itself. */
  #resetStyle(): void {
    const { modes } = this.#connection;
    if (!modes.get("style")) return;
    encoder.text("\x1b[m");
    modes.delete("style");
  }

  #paintFull(rows: readonly Row[], caret: Point | undefined): void {
    const renderer = this.#renderer;
    if (this.stale) {
      this.#images?.clear(encoder, true);
      encoder.text("\x1b[m\x1b[H\x1b[2J");
      encoder.x = 0;
      encoder.y = 0;
      renderer.resize(rows[0]?.width ?? 0, rows.length, true);
      this.#connection.modes.set(AREA, { on: "", off: moveCursor(0, rows.length - 1) });
    }
    this.#images?.prepare(rows, encoder);
    const changes = renderer.compare(rows);
    this.#hideCursor(caret, changes > FLICKER_CELLS);
    if (changes === 0) return;
    renderer.scroll(rows, encoder, false);
    renderer.paint(rows, encoder);
  }

  #paintInline(
    view: InlineView,
    rows: readonly Row[],
    caret: Point | undefined,
    log: string,
  ): void {
    const renderer = this.#renderer;
    const lines = log && this.#restrict(log);
    this.#hideCursor(caret, lines !== "" && this.isShown);
    const kept = this.#printAbove(view, lines, rows.length);
    this.#images?.prepare(rows, encoder);
    view.arrange(rows);
    const changes = renderer.compare(rows);
    this.#hideCursor(caret, changes > FLICKER_CELLS);
    const isTyping = caret !== undefined && changes === renderer.changesIn(caret.y);
    const restingRow = caret?.y ?? view.restingRow(rows.length);
    if (changes > 0) view.scroll(rows);
    const hasBlanked = view.endRows(rows, restingRow);
    if (changes > 0 || hasBlanked) {
      // If the terminal is narrower than we know, a row that wrapped would shift the cursor's. That
      // is harmless when all rows are painted in order and the cursor stays below them. Typing, the
      // commonest frame, is spared the bytes too.
      const inOrder = !kept && (caret !== undefined || restingRow > 0);
      if (!inOrder && (!isTyping || hasBlanked)) encoder.stopWrapping();
      renderer.paint(rows, encoder);
    }
    if (encoder.lastRow < rows.length - 1) encoder.moveTo(0, rows.length - 1);
  }

  /** Sends the pixels of the cells that the diff has painted blank, and removes those that went. */
  #paintImages(): void {
    const { shown, paintedTiles } = this.#renderer;
    if (this.#images === undefined) {
      if (paintedTiles.length === 0) return;
      const { width } = shown[0];
      const [first] = paintedTiles;
      const tile = shown[Math.floor(first / width)].extraAt(first % width)!.tile as Tile;
      this.#images = tile.openLayer(this.#connection, () => this.view ? this.cursor.y : UNKNOWN);
    }
    this.#images.paint(shown, paintedTiles.splice(0), encoder);
  }

  /** Prints lines above the view, which is erased if it must be. Returns whether it was kept. */
  #printAbove(view: InlineView, lines: string, height: number): boolean {
    if (this.isShown && !this.stale) {
      if (lines === "") return true;
      if (this.#renderer.mayScroll && view.insertAbove(lines, height)) return true;
    }
    this.#images?.clear(encoder, false);
    if (this.isShown) view.erase(this.cursor);
    else view.claim();
    this.#connection.modes.set(AREA, { on: "", off: "" });
    encoder.text(lines);
    return false;
  }

  /** Hides the cursor if there is no caret, or if it would be seen to jump about. */
  #hideCursor(caret: Point | undefined, jumps: boolean): void {
    if (this.#connection.lookout) return; // it catches no signal, so Ctrl+C would leave it hidden
    const flickers = jumps && !this.#connection.capabilities.synchronizedOutput;
    if (!caret || flickers) this.#setCursor(cursorOff());
  }

  #placeCursor(caret: Point | undefined, hasDrawn: boolean): void {
    const cursor = caret ?? (this.view && { x: 0, y: this.view.restingRow(this.height) });
    if (!cursor) return;
    const moves = cursor.x !== this.cursor.x || cursor.y !== this.cursor.y;
    const appears = caret && this.#connection.modes.get(CURSOR_MODE)?.on !== cursorOn();
    if (hasDrawn || moves || appears) encoder.moveTo(cursor.x, cursor.y);
    this.cursor = cursor;
    if (caret) this.#setCursor(cursorOn());
  }

  #setCursor(on: string): void {
    const { modes } = this.#connection;
    if (modes.get(CURSOR_MODE)?.on === on) return;
    modes.set(CURSOR_MODE, { on, off: cursorOn() });
    encoder.text(on);
  }

  #writePlain(rows: readonly Row[], log: string): void {
    const text = rows.join("\n").trimEnd();
    const isNew = text !== "" && text !== this.#plain;
    this.#connection.send(isNew ? `${log}${text}\n` : log);
    this.#plain = text;
  }
}
