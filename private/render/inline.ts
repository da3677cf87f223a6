// The rows of an inline screen, which start wherever the cursor was and move as the terminal scrolls.

import type { Point } from "../common/geometry.ts";
import type { CellEncoder } from "../grid/cell_encoder.ts";
import type { Row } from "../grid/row.ts";

/** Erases from the cursor's row down. From the top left cell, tmux would copy it all to its scrollback. */
const ERASE_DOWN = "\r\x1b[C\x1b[J\x1b[2K\r";

/** Terminals that never wrap lines anew when narrowed, and those known to wrap the cursor's too. */
const NO_REFLOW = /^(XTerm\(|linux)/;
const FULL_REFLOW = /^(tmux|screen|kitty|wezterm|foot|ghostty|iterm2|konsole|vte|alacritty)/i;

/** Takes the cursor's row, or the next if text is before the cursor: only then do the spaces wrap. */
export function claimRow(encoder: CellEncoder, width: number): void {
  encoder.text(" ".repeat(width) + ERASE_DOWN);
  encoder.x = encoder.y = 0;
}

/** Erases the view, whose top is `above` rows over the cursor, and leaves the cursor there. */
export function eraseView(encoder: CellEncoder, above: number): void {
  if (above > 0) encoder.csi("A", above);
  encoder.text(ERASE_DOWN);
  encoder.x = encoder.y = 0;
}

/** Changes the view's height. It always holds at least the cursor's row. */
export function changeHeight(encoder: CellEncoder, from: number, to: number): void {
  if (to < from) {
    encoder.moveTo(0, to);
    encoder.text(ERASE_DOWN);
  } else if (to > Math.max(1, from)) {
    encoder.moveTo(0, Math.max(0, from - 1));
    encoder.text("\r\n".repeat(to - 1 - encoder.y)); // only a line feed scrolls
    encoder.y = to - 1;
  }
}

/** How many rows of the view are above the cursor, now that the terminal is `width` wide. */
export function rowsAbove(
  cursor: Point,
  shown: readonly Row[],
  width: number,
  terminal: string,
): number {
  if (NO_REFLOW.test(terminal) || width === 0) return cursor.y;
  const own = FULL_REFLOW.test(terminal) ? Math.floor(cursor.x / width) : 0;
  const wrapped = (row: Row): number => Math.max(1, Math.ceil(row.inkEnd() / width));
  return shown.slice(0, cursor.y).reduce((sum, row) => sum + wrapped(row), own);
}

/** What takes the cursor from row `y` to the line below the view. */
export function leaveView(y: number, height: number): string {
  return height === 0 ? "" : `${y < height - 1 ? `\x1b[${height - 1 - y}B` : ""}\r\n`;
}

/**
 * Where a hidden cursor waits. On the last row, {@linkcode rowsAbove} is exact if the terminal is
 * the kind that it takes it for. One that cannot be asked may be any kind, and from the first row no
 * mistake can erase what is above the view.
 */
export function restingPlace(height: number, canAsk: boolean): Point {
  return { x: 0, y: canAsk ? Math.max(0, height - 1) : 0 };
}
