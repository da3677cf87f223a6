// The rows of an inline screen, which start wherever the cursor was and move as the terminal
// scrolls. Nothing but the cursor tells where they are, so every move is relative to it.
//
// The terminal may read a frame at any size, since it resizes first and tells the program later. No
// printed line is lost all the same, because of one rule: between the last of them and a cursor on
// row y there are at least y hard line ends, which no rewrapping adds to or takes away. So going up
// by y rows, or by y lines, never leaves the view. Going down must keep the rule: it takes line
// feeds, which do not stop at the bottom, and ends any row on the way that may have been wrapped.

import { clamp } from "../common/arguments.ts";
import type { Point } from "../common/geometry.ts";
import type { CellEncoder } from "../grid/cell_encoder.ts";
import { blankRows, type Row } from "../grid/row.ts";
import type { Connection } from "../terminal/connection.ts";
import { isAtLeast } from "../terminal/identity.ts";
import type { Scroll } from "./moved_rows.ts";
import type { Renderer } from "./renderer.ts";
import { inkedHeight, printedHeight, type Rewrap, rewrapOf, rowsAbove } from "./rewrap.ts";

/**
 * Erases from the cursor's row down. It starts in the second column, since tmux would copy to its
 * scrollback what is erased from the top left cell. It avoids `CSI 2 K`, for which VTE fills the row
 * with blanks that it later wraps.
 */
const ERASE_DOWN = "\r\x1b[C\x1b[J\r\x1b[K";

const WRAP_ON = "\x1b[?7h";
const WRAP_OFF = "\x1b[?7l";
const REVERSE_WRAP_ON = "\x1b[?45h";
const REVERSE_WRAP_OFF = "\x1b[?45l";
/** A row may have this many times the parts that its width accounts for. Spare steps do nothing. */
const WALK_MARGIN = 4;
/** A line feed that leaves a wrapped row wrapped. */
const INDEX = "\x1bD";

/** The terminals in which a backspace in the first column goes up only into a row that has wrapped. */
type Walker = "tmux" | "xterm.js" | "ghostty";

/** Writes what keeps an inline view's place: taking rows, giving them up, printing above them. */
export class InlineView {
  /** Where the terminal has said that the cursor is, since the last resize. */
  reported: Point | undefined;
  readonly #connection: Connection;
  readonly #renderer: Renderer;
  readonly #out: CellEncoder;
  /** At least this many of the terminal's rows are above the view. */
  #margin = 0;
  /** The last row for which the rule holds, in the frame being written. -1 if not even the first. */
  #endedRow = 0;

  constructor(connection: Connection, renderer: Renderer, out: CellEncoder) {
    this.#connection = connection;
    this.#renderer = renderer;
    this.#out = out;
  }

  /** What this terminal does when it is narrowed. */
  get rewrap(): Rewrap {
    const { identity, lookout, capabilities } = this.#connection;
    return rewrapOf(identity?.family ?? lookout?.family, capabilities.name);
  }

  /** The terminal's family by its replies, or else the first word of `TERM`. */
  get family(): string {
    const { identity, capabilities } = this.#connection;
    return identity?.family ?? capabilities.name.replace(/^xterm-/, "").split("-")[0];
  }

  get #walker(): Walker | undefined {
    const { identity, lookout } = this.#connection;
    if (lookout && !identity) return undefined;
    // Before 3.3, tmux may hold the view's first row to be wrapped from the user's last.
    if (identity && isAtLeast(identity, { tmux: [3, 3] })) return "tmux";
    const { family } = this;
    return family === "xterm.js" || family === "ghostty" ? family : undefined;
  }

  /** Starts a frame, with the cursor where the last one left it. */
  begin(cursor: Point): void {
    this.#out.sureRow = cursor.y;
    this.#endedRow = cursor.y;
  }

  /**
   * The row on which a hidden cursor waits. From the first, the view is found again whatever the
   * width has become, provided that the cursor stays with its cell. Where it may not, the last is
   * exact; but if the terminal cannot be asked, a mistake from there could erase the user's lines.
   */
  restingRow(height: number): number {
    const { rewrap } = this;
    const drifts = rewrap === "others" || this.family === "kitty";
    const mayDrift = drifts || (rewrap === "unknown" && this.#connection.settings.raw);
    return mayDrift ? Math.max(0, height - 1) : 0;
  }

  /** Takes the cursor's row, or the next if text is before the cursor: only then do spaces wrap. */
  claim(): void {
    this.#out.text(" ".repeat(this.#connection.size.width) + ERASE_DOWN);
    this.#startAtCursor();
  }

  /** Erases the view, and leaves the cursor where it began. */
  erase(cursor: Point): void {
    const walk = this.#walkToTop(cursor) ?? this.#walkUnasked(cursor);
    this.#out.text(walk === undefined ? eraseView(this.#countToTop(cursor)) : walk + ERASE_DOWN);
    this.#startAtCursor();
  }

  /** Whether the count of rows above the cursor depends on where the terminal has put it. */
  needsReport(cursor: Point): boolean {
    if (this.family === "kitty") return cursor.y < this.#renderer.shown.length - 1;
    return this.rewrap === "unknown" && cursor.x >= this.#connection.size.width;
  }

  #countToTop(cursor: Point): number {
    const { size, settings } = this.#connection;
    const { shown } = this.#renderer;
    const { reported } = this;
    let { rewrap } = this;
    // A terminal that cannot be asked may be of any kind, so only rows that are surely ours go.
    if (rewrap === "unknown" && !settings.raw) return cursor.y;
    // A cursor beyond the new width has either stopped at the edge, or been wrapped with its row.
    const isWrapped = reported?.x === cursor.x % size.width && reported.x < size.width - 1;
    if (rewrap === "unknown" && isWrapped) rewrap = "toText";
    const count = rowsAbove(cursor, shown, size.width, rewrap);
    if (this.family !== "kitty" || !reported) return count;
    // When rows below the cursor outgrow the window, kitty moves the text up and not the cursor.
    const topAtMost = size.height - inkedHeight(shown, size.width);
    return Math.max(count, reported.y - topAtMost);
  }

  /** What reaches the first row of a narrowed view line by line, with no counting of rows. */
  #walkToTop(cursor: Point): string | undefined {
    const { size } = this.#connection;
    const { shown } = this.#renderer;
    const oldWidth = shown[0]?.width ?? 0;
    if (size.width >= oldWidth) return undefined;
    const walker = this.#walker;
    if (!walker) return undefined;
    const steps = Math.ceil(WALK_MARGIN * oldWidth / Math.max(1, size.width));
    const toLineStart = "\r\b".repeat(steps);
    // In xterm.js the cursor has kept its distance from the last row, and not its cell.
    const start = walker === "xterm.js" ? shown.length - 1 : cursor.y;
    const walk = INDEX.repeat(start - cursor.y) + toLineStart +
      `\x1b[A${toLineStart}`.repeat(start);
    return walker === "tmux" ? walk : REVERSE_WRAP_ON + walk + REVERSE_WRAP_OFF;
  }

  /**
   * The same for a terminal that cannot be asked what it is, from a cursor below the text. It takes
   * one backspace for each break that narrowing may have made. With wrapping off, tmux and xterm.js
   * still follow those, while xterm and PuTTY, which have cut the rows instead, stay where they are.
   */
  #walkUnasked(cursor: Point): string | undefined {
    const { size, lookout } = this.#connection;
    if (!lookout || this.rewrap !== "unknown") return undefined;
    const above = this.#renderer.shown.slice(0, cursor.y);
    const breaks = above.map((row) => inkedHeight([row], size.width) - 1);
    if (!breaks.some((count) => count > 0)) return undefined;
    const steps = breaks.reverse().map((count) => "\x1b[A" + "\r\b".repeat(Math.max(0, count)));
    return WRAP_OFF + REVERSE_WRAP_ON + steps.join("") + REVERSE_WRAP_OFF + WRAP_ON;
  }

  #startAtCursor(): void {
    this.#out.x = 0;
    this.#out.y = 0;
    this.#out.lastRow = 0;
    this.#out.sureRow = 0;
    this.#endedRow = Infinity;
    this.#renderer.resize(0, 0, true);
    this.#margin = 0;
    this.reported = undefined;
  }

  /**
   * Prints lines above the view without erasing it, for a view that is about to be `height` high.
   * They get new rows as far as the whole grows, and the view's first rows for the rest. False,
   * with nothing written, if no row would be kept.
   */
  insertAbove(lines: string, height: number): boolean {
    const out = this.#out;
    const { size } = this.#connection;
    const oldHeight = this.#renderer.shown.length;
    const count = printedHeight(lines, Math.max(1, size.width), size.height - 1);
    if (count === undefined) return false;
    const inserted = clamp(count + height - oldHeight, 0, Math.min(count, size.height - oldHeight));
    const replaced = count - inserted;
    if (replaced >= oldHeight) return false;

    if (inserted > 0) out.moveTo(0, oldHeight - 1 + inserted);
    this.#makeRoom(replaced, inserted);
    out.text(lines);
    out.lastRow = oldHeight - replaced - 1;
    out.sureRow = 0;
    this.#renderer.dropRows(replaced);
    this.#margin += count;
    // Ghostty has ended every row that it moved, and xterm.js ends each that a line feed leaves.
    this.#endedRow = this.#walker === "ghostty" ? Infinity : -1;
    if (this.#walker === "xterm.js") out.moveTo(0, out.lastRow);
    return true;
  }

  /** Blanks the view's first rows, inserts more, and leaves the cursor on the first. */
  #makeRoom(replaced: number, inserted: number): void {
    const out = this.#out;
    // Others may keep in their scrollback a line that is deleted on their first row.
    if (this.#walker && replaced > 0) {
      out.moveTo(0, 0);
      out.csi("M", replaced);
      out.csi("L", replaced + inserted);
      return;
    }
    for (let y = 0; y < replaced; y++) {
      out.moveTo(0, y);
      out.csi("K");
    }
    out.moveTo(0, 0);
    if (inserted > 0) out.csi("L", inserted);
  }

  /** Gives the view the height of `rows`. Those that it shows already are moved into place. */
  arrange(rows: readonly Row[]): void {
    const out = this.#out;
    const renderer = this.#renderer;
    const { width, height } = this.#connection.size;
    const oldHeight = renderer.shown.length;
    this.#margin = Math.min(this.#margin, height - Math.max(oldHeight, rows.length));
    if (rows.length > oldHeight) {
      // An erased view gets its rows as they are painted, so that one which wraps moves the rest.
      if (oldHeight > 0) out.moveTo(0, rows.length - 1);
      renderer.resize(width, rows.length, false);
    } else if (rows.length < oldHeight) {
      const padded = [...rows, ...blankRows(width, oldHeight - rows.length)];
      renderer.compare(padded);
      this.scroll(padded);
      out.moveTo(0, rows.length);
      out.text(ERASE_DOWN);
      out.lastRow = Math.max(0, rows.length - 1);
      renderer.resize(width, rows.length, false);
    }
  }

  /** Moves rows that the view shows higher or lower into place, once they have been compared. */
  scroll(rows: readonly Row[]): void {
    this.#renderer.scroll(rows, this.#out, this.#margin <= 0, this.#onScroll);
  }

  /** Inserted rows are ended, and those that come up from below may not be. */
  readonly #onScroll = ({ top, bottom, count }: Scroll): void => {
    const ended = this.#endedRow;
    if (top > ended || bottom <= ended) return;
    this.#endedRow = count > 0 ? Math.max(top - 1, ended - count) : Math.min(bottom, ended - count);
  };

  /**
   * Makes the rule hold down to row `y`, where the cursor is to rest. Inserting a line and deleting
   * it ends the rows on either side. It would push the last row off the window, so one that is cheap
   * to paint is taken out meanwhile. Returns whether that happened.
   */
  endRows(rows: readonly Row[], y: number): boolean {
    if (y <= this.#endedRow || rows.length === 0 || !this.#renderer.mayScroll) return false;
    const walker = this.#walker;
    if (walker !== "tmux" && walker !== "ghostty") return false;
    const out = this.#out;
    const first = Math.max(0, this.#endedRow);
    const spare = this.#cheapestRow(rows, first);
    out.moveTo(0, spare);
    out.csi("M", 1);
    for (let row = first; row <= y; row += 2) {
      if (row === spare) continue;
      out.moveTo(0, row);
      out.csi("L", 1);
      out.csi("M", 1);
    }
    out.moveTo(0, spare);
    out.csi("L", 1);
    this.#renderer.noteBlank(rows, spare);
    return true;
  }

  /** The row from `first` on that has the least ink which is not about to be painted anyway. */
  #cheapestRow(rows: readonly Row[], first: number): number {
    const costs = rows.slice(first).map((row, index) => {
      return Math.max(0, row.inkEnd() - this.#renderer.changesIn(first + index));
    });
    return first + costs.indexOf(Math.min(...costs));
  }
}

/** What erases a view whose first row is `above` rows over the cursor, and goes there. */
export function eraseView(above: number): string {
  return (above > 0 ? `\x1b[${above}A` : "") + ERASE_DOWN;
}

/** What takes the cursor from row `y` to the line below a view. */
export function leaveView(y: number, height: number): string {
  if (height === 0) return "";
  const below = height - 1 - y;
  return (below > 0 ? `\x1b[${below}B` : "") + "\r\n";
}
