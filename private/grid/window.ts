// A grid of cells to draw on.

import { Pen, penOf, PLAIN, type Style, styleOf } from "../ansi/style.ts";
import { cells, clamp, invalid } from "../common/arguments.ts";
import { checkSize, MAX_SIDE, type Point, type Rect, type Size } from "../common/geometry.ts";
import { checkOverrides } from "../terminal/capabilities.ts";
import type { ColorOptions } from "../terminal/console_text.ts";
import { clusterEnd, TAB_SIZE } from "../text/graphemes.ts";
import { textWidth, walkColumns } from "../text/measure.ts";
import { plainText, spansOf, type StyledText } from "../text/styled.ts";
import { type Border, borderParts, isOnlyLine, lineOf } from "./border.ts";
import { SPACE, WORDS } from "./cell.ts";
import { CellEncoder } from "./cell_encoder.ts";
import { Surface } from "./surface.ts";

/** What erasing and scrolling fill cells with. Its style also lies under all that is drawn. */
export interface Background {
  /** One narrow character. Default a space. */
  readonly text?: string;
  /** The style. */
  readonly style?: Style;
}

/** Options of a {@linkcode Window}: its size, and first values for its properties of these names. */
export interface WindowOptions extends Size, Partial<Point> {
  /** See {@linkcode Window.background}. The new window is filled with it. */
  background?: Background;
  /** See {@linkcode Window.scrolls}. */
  scrolls?: boolean;
  /** See {@linkcode Window.hidden}. */
  hidden?: boolean;
  /** See {@linkcode Window.transparent}. */
  transparent?: boolean;
  /** See {@linkcode Window.shadow}. */
  shadow?: boolean;
}

/** What a cell holds. */
export interface Cell {
  /** One grapheme cluster; `""` in the further cells of a wide one. */
  readonly text: string;
  /** Its columns: 1, 2, or more for some Indic syllables; 0 in its further cells. */
  readonly width: number;
  /** The fields that are on. */
  readonly style: Style;
}

/** What a window draws on. */
export let surfaceOf: (window: Window) => Surface;
/** A view whose area is known to be in whole cells. No subclass can override it. */
export let innerView: (window: Window, x: number, y: number, size: Size) => Window;
/** Changes a window's size. No subclass can override it. */
export let resizeWindow: (window: Window, size: Size) => void;

/** The part of a window that is not clipped. A tall widget need draw no other rows. */
export function visibleArea(window: Window): Rect {
  return surfaceOf(window).visible;
}

// Drawing never calls back into the program, so these two can serve every window.
const resolved = new Pen();
const merged = new Pen();

const NO_STYLE: Style = Object.freeze({});
const NO_BACKGROUND: Background = Object.freeze({});

/**
 * A grid of cells, each holding one grapheme cluster and its style. Drawing clips, so any position
 * is safe. To fill, restyle, border, scroll or clear a part of it, do that to a {@linkcode view}.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Window } from "./mod.ts";
 *
 * const window = new Window({ width: 6, height: 3 });
 * window.border();
 * window.view({ x: 1, y: 1, width: 4 }).print(0, 0, "世界!", { bold: true });
 * assertEquals(window.toString(), "┌────┐\n│世界│\n└────┘");
 * ```
 */
export class Window {
  /** Whether {@linkcode write} scrolls at the bottom. Default true; if false, it stops there. */
  scrolls: boolean;
  readonly #surface: Surface;
  #x: number;
  #y: number;
  #hidden: boolean;
  #transparent: boolean;
  #shadow: boolean;
  /** May stand one past the last column, or the last row, until more is written. */
  #cursorX = 0;
  #cursorY = 0;
  /** The column that a CR left, while an LF may yet follow it. */
  #beforeReturn: number | undefined = undefined;
  #style = NO_STYLE;
  #background = NO_BACKGROUND;
  #blankPen = PLAIN;
  /** The current style laid over the background's. */
  #pen = PLAIN;

  static {
    surfaceOf = (window) => window.#surface;
    innerView = (window, x, y, size) => window.#view(x, y, size);
    resizeWindow = (window, size) => window.#resize(size);
  }

  /** Makes a blank window of at most 65,535 cells a side and 4,194,304 in all. */
  constructor(options: WindowOptions) {
    // A view passes its surface for the options.
    this.#surface = options instanceof Surface ? options : new Surface(checkSize(options));
    this.#x = cells("x", options.x ?? 0);
    this.#y = cells("y", options.y ?? 0);
    this.#hidden = options.hidden ?? false;
    this.scrolls = options.scrolls ?? true;
    this.#transparent = options.transparent ?? false;
    this.#shadow = options.shadow ?? false;
    if (!options.background) return;
    this.#setBackground(options.background);
    this.#erase(0, this.#surface.height);
  }

  /** The number of columns. */
  get width(): number {
    return this.#surface.width;
  }

  /** The number of rows. */
  get height(): number {
    return this.#surface.height;
  }

  /** Its column on a screen. */
  get x(): number {
    return this.#x;
  }
  set x(x: number) {
    this.#x = cells("x", x);
    this.#surface.grid.onDraw?.();
  }

  /** Its row on a screen. */
  get y(): number {
    return this.#y;
  }
  set y(y: number) {
    this.#y = cells("y", y);
    this.#surface.grid.onDraw?.();
  }

  /** Whether a screen leaves it out. */
  get hidden(): boolean {
    return this.#hidden;
  }
  set hidden(hidden: boolean) {
    this.#hidden = hidden;
    this.#surface.grid.onDraw?.();
  }

  /** On a screen, whether what lies under its blank cells shows through. */
  get transparent(): boolean {
    return this.#transparent;
  }
  set transparent(transparent: boolean) {
    this.#transparent = transparent;
    this.#surface.grid.onDraw?.();
  }

  /** On a screen, whether it casts a shadow. */
  get shadow(): boolean {
    return this.#shadow;
  }
  set shadow(shadow: boolean) {
    this.#shadow = shadow;
    this.#surface.grid.onDraw?.();
  }

  /** The current attributes, which lie under the style of each drawing call. */
  get style(): Style {
    return this.#style;
  }
  set style(style: Style) {
    this.#pen = new Pen().merge(this.#blankPen, penOf(style));
    this.#style = style;
  }

  /** What erasing and scrolling fill cells with. Setting it changes no cell. */
  get background(): Background {
    return this.#background;
  }
  set background(background: Background) {
    this.#setBackground(background);
  }

  #setBackground(background: Background): void {
    const { text = " ", style } = background;
    if (textWidth(text) !== 1) invalid("background text", text, "one narrow character");
    this.#blankPen = penOf(style);
    this.#background = background;
    this.#pen = new Pen().merge(this.#blankPen, penOf(this.#style));
  }

  /**
   * Sets {@linkcode background}, and changes the cells to match, as curses' `bkgd` does: blanks
   * take its text, and what a cell had from the old background's style it gets from the new one's.
   */
  replaceBackground(background: Background): void {
    const { text: oldText = " " } = this.#background;
    const { text: newText = " " } = background;
    const old = styleOf(this.#blankPen.fg, this.#blankPen.bg, this.#blankPen.extra);
    this.#setBackground(background);
    const { x: left, y: top, width, height } = this.#surface.visible;
    for (let y = top; y < top + height; y++) {
      for (let x = left; x < left + width; x++) {
        const cell = this.cell(x, y)!;
        const own = Object.entries(cell.style)
          .filter(([name, value]) => value !== old[name as keyof Style]);
        const pen = merged.merge(this.#blankPen, penOf(Object.fromEntries(own), resolved));
        this.#surface.print(x, y, cell.text === oldText ? newText : cell.text, pen, x);
      }
    }
  }

  /** Runs `draw` with `style` laid over the current attributes. */
  withStyle<T>(style: Style, draw: () => T): T {
    const old = this.#style;
    this.style = { ...old, ...style };
    try {
      return draw();
    } finally {
      this.style = old;
    }
  }

  #penFor(style: Style | undefined, inner?: Style): Pen {
    const pen = penOf(style, resolved);
    if (this.#pen === PLAIN && inner === undefined) return pen;
    merged.merge(this.#pen, pen);
    return inner === undefined ? merged : merged.merge(merged, penOf(inner, resolved));
  }

  /** Draws text on one row, clipped, and returns the column after it. The cursor stays. */
  print(x: number, y: number, text: StyledText, style?: Style): number {
    x = cells("x", x);
    y = cells("y", y);
    if (typeof text === "string") return this.#surface.print(x, y, text, this.#penFor(style), x);
    const start = x;
    for (const part of spansOf(text)) {
      x = this.#surface.print(x, y, part.text, this.#penFor(style, part.style), start);
    }
    return x;
  }

  /** Where {@linkcode write} draws next. */
  get cursor(): Point {
    return {
      x: clamp(this.#cursorX, 0, this.width - 1),
      y: clamp(this.#cursorY, 0, this.height - 1),
    };
  }

  /** Moves the cursor, no further than the edges. */
  moveTo(x: number, y: number): void {
    this.#cursorX = clamp(cells("x", x), 0, this.width - 1);
    this.#cursorY = clamp(cells("y", y), 0, this.height - 1);
    this.#beforeReturn = undefined;
    this.#surface.grid.onDraw?.();
  }

  /** Moves the cursor from where it is, no further than the edges. */
  moveBy(dx: number, dy: number): void {
    this.moveTo(this.cursor.x + cells("dx", dx), this.cursor.y + cells("dy", dy));
  }

  /**
   * Draws text at the cursor, wrapping at the right edge. `\n` clears the rest of the row and
   * starts the next, `\r` goes to column 0, and `\t` to the next stop. Filling the last cell does
   * not scroll until more is written.
   */
  write(text: StyledText, style?: Style): void {
    for (const part of spansOf(text)) {
      const pen = new Pen().merge(PLAIN, this.#penFor(style, part.style));
      for (const [piece] of part.text.matchAll(/[\r\n\t]|[^\r\n\t]+/g)) {
        this.#writePiece(piece, pen);
      }
    }
  }

  #writePiece(piece: string, pen: Pen): void {
    const column = this.#beforeReturn ?? this.#cursorX;
    this.#beforeReturn = undefined;
    if (piece === "\r") {
      this.#beforeReturn = column;
      this.#cursorX = 0;
    } else if (piece === "\n") {
      this.#cursorX = column; // CRLF is one line end, and erases no text
      this.clearToEol();
      this.#nextRow();
    } else if (piece === "\t") {
      const start = this.#cursorX < this.width ? this.#cursorX : 0;
      const spaces = Math.min(this.width - start, TAB_SIZE - start % TAB_SIZE);
      this.#writeRun(" ".repeat(spaces), pen);
    } else {
      this.#writeRun(piece, pen);
    }
  }

  #writeRun(text: string, pen: Pen): void {
    let index = 0;
    while (index < text.length && this.#cursorY < this.height && this.width > 0) {
      let end = walkColumns(text, this.width, index, this.#cursorX).index;
      if (end === index && this.#cursorX > 0) {
        this.clearToEol();
        this.#nextRow();
        continue;
      }
      if (end === index) end = clusterEnd(text, index); // wider than the window
      const run = text.slice(index, end);
      const next = this.#surface.print(this.#cursorX, this.#cursorY, run, pen, 0);
      this.#cursorX = Math.min(next, this.width);
      index = end;
    }
  }

  #nextRow(): void {
    this.#cursorX = 0;
    if (this.scrolls && this.#cursorY >= this.height - 1) this.scroll(1);
    else this.#cursorY = Math.min(this.#cursorY + 1, this.height);
  }

  /** Fills every cell with text, repeated along each row. */
  fill(text: StyledText, style?: Style): void {
    const code = narrowCode(text);
    if (code !== undefined) {
      return this.#surface.fill(0, 0, this.width, this.height, code, this.#penFor(style));
    }
    if (textWidth(text) === 0) {
      invalid("fill text", plainText(text), "something that takes a column");
    }
    this.#surface.each(0, this.height, (_row, _left, _right, y) => {
      for (let x = 0; x < this.width;) x = this.print(x, y, text, style);
    });
  }

  /** Lays a style over that of every cell, and keeps the text. */
  restyle(style: Style): void {
    const pen = penOf(style, resolved);
    this.#surface.each(0, this.height, (row, left, right) => row.restyle(left, right, pen, merged));
  }

  /** Draws a border on the outermost cells. */
  border(border: Border = {}): void {
    const { style } = border;
    if (isOnlyLine(border)) return this.#surface.outline(lineOf(border), this.#penFor(style));
    const parts = borderParts(border);
    const right = this.width - 1;
    const bottom = this.height - 1;
    this.#fillPart(0, 0, 1, 1, parts[0], style);
    this.#fillPart(1, 0, right - 1, 1, parts[1], style);
    this.#fillPart(right, 0, 1, 1, parts[2], style);
    this.#fillPart(0, 1, 1, bottom - 1, parts[3], style);
    this.#fillPart(right, 1, 1, bottom - 1, parts[4], style);
    this.#fillPart(0, bottom, 1, 1, parts[5], style);
    this.#fillPart(1, bottom, right - 1, 1, parts[6], style);
    this.#fillPart(right, bottom, 1, 1, parts[7], style);
  }

  #fillPart(
    x: number,
    y: number,
    width: number,
    height: number,
    text: StyledText,
    style: Style | undefined,
  ): void {
    const code = narrowCode(text);
    if (code === undefined) this.view({ x, y, width, height }).fill(text, style);
    else this.#surface.fill(x, y, width, height, code, this.#penFor(style));
  }

  /** Erases every cell, and moves the cursor to the top left. */
  clear(): void {
    this.#erase(0, this.height);
    this.#cursorX = 0;
    this.#cursorY = 0;
    this.#beforeReturn = undefined;
  }

  /** Erases from the cursor to the end of its row. */
  clearToEol(): void {
    if (this.#cursorX < this.width) {
      this.view({ x: this.#cursorX, y: this.#cursorY, height: 1 }).clear();
    }
  }

  /** Erases from the cursor to the end of the window. */
  clearToBottom(): void {
    this.clearToEol();
    this.#erase(this.#cursorY + 1, this.height);
  }

  #erase(top: number, bottom: number): void {
    const { text = " " } = this.#background;
    const pen = this.#blankPen;
    const surface = this.#surface;
    const isAll = !surface.isView && top === 0 && bottom === surface.height;
    if (text === " " && isAll) return surface.grid.erase(pen);
    if (text === " ") return surface.fill(0, top, surface.width, bottom - top, SPACE, pen);
    surface.each(top, bottom, (row, left, right) => {
      for (let x = left; x < right; x++) row.print(x, text, pen, left, right, 0);
    });
  }

  /** Moves the content up by `count` rows, or down if it is negative. */
  scroll(count: number): void {
    this.#shiftRows(0, cells("count", count));
  }

  /** Inserts blank rows at the cursor's; with a negative count, deletes rows there. */
  insertLines(count: number): void {
    this.#shiftRows(this.cursor.y, -cells("count", count));
  }

  #shiftRows(top: number, count: number): void {
    this.#surface.shiftRows(top, count);
    if (count > 0) this.#erase(Math.max(top, this.height - count), this.height);
    else this.#erase(top, top - count);
  }

  /** Inserts blank cells at the cursor, pushing the row right; with a negative count, deletes. */
  insertCells(count: number): void {
    const rest = this.view({ ...this.cursor, height: 1 });
    const old = rest.#surface.clone();
    count = cells("count", count);
    rest.clear();
    rest.#surface.copy(old, count, 0);
  }

  /** Copies another window's cells to `x`, `y`. If that is `transparent`, its blanks are left out. */
  copy(x: number, y: number, source: Window): void {
    const sharesCells = source.#surface.grid === this.#surface.grid;
    const from = sharesCells ? source.#surface.clone() : source.#surface;
    const clear = source.transparent ? source.#blankPen.bg : undefined;
    this.#surface.copy(from, cells("x", x), cells("y", y), clear);
  }

  /**
   * A part of this window, as a window with its own coordinates and cursor: it shares the cells,
   * and clips. It starts with this one's style, background and `scrolls`. A size left out reaches
   * the edge.
   */
  view(area: Partial<Rect> = {}): Window {
    const x = cells("x", area.x ?? 0);
    const y = cells("y", area.y ?? 0);
    const width = clamp(cells("width", area.width ?? this.width - x), 0, MAX_SIDE);
    const height = Math.max(0, cells("height", area.height ?? this.height - y));
    return this.#view(x, y, { width, height });
  }

  #view(x: number, y: number, size: Size): Window {
    const view = new Window(new Surface(size, this.#surface, x, y));
    view.#x = x;
    view.#y = y;
    view.scrolls = this.scrolls;
    view.#style = this.#style;
    view.#background = this.#background;
    view.#blankPen = this.#blankPen;
    view.#pen = this.#pen;
    return view;
  }

  /** Changes the size, keeping the cells that still fit. */
  resize(size: Size): void {
    this.#resize(size);
  }

  #resize(size: Size): void {
    const surface = this.#surface;
    const { width, height } = surface;
    surface.resize(checkSize(size));
    this.#cursorX = Math.min(this.#cursorX, surface.width);
    this.#cursorY = clamp(this.#cursorY, 0, surface.height - 1);
    if (surface.isView) return;
    this.#view(width, 0, surface).#erase(0, height);
    this.#erase(height, surface.height);
  }

  /** What a cell holds; undefined outside the window. */
  cell(x: number, y: number): Cell | undefined {
    const place = this.#surface.locate(cells("x", x), cells("y", y));
    if (!place) return undefined;
    const [row, column] = place;
    const fg = row.cells[column * WORDS + 1];
    const bg = row.cells[column * WORDS + 2];
    return {
      text: row.textAt(column),
      width: row.widthAt(column),
      style: styleOf(fg, bg, row.extraAt(row.startOf(column))),
    };
  }

  /** The text: rows joined by `\n`, each without its trailing blanks. */
  toString(): string {
    return this.#surface.clone().grid.rows.join("\n");
  }

  /** The escape sequences that draw every cell: at `x`, `y`, or else at the window's own position. */
  render(options: Partial<Point> & ColorOptions = {}): string {
    const x = cells("x", options.x ?? this.x);
    const y = cells("y", options.y ?? this.y);
    const encoder = new CellEncoder();
    encoder.start(checkOverrides(options).colorDepth ?? 24);
    encoder.left = clamp(x, 0, MAX_SIDE);
    const onScreen = this.view({ x: Math.max(0, -x), y: Math.max(0, -y) });
    onScreen.#surface.clone().grid.rows.forEach((row, index) => {
      for (let column = 0; column < row.width;) {
        encoder.moveTo(column, Math.min(Math.max(0, y) + index, MAX_SIDE));
        column += encoder.cell(row, column);
      }
    });
    encoder.finish();
    return encoder.toString();
  }
}

/** The code of text that is one ASCII, box-drawing or block character, which needs no measuring. */
function narrowCode(text: StyledText): number | undefined {
  if (typeof text !== "string" || text.length !== 1) return undefined;
  const code = text.charCodeAt(0);
  const isAscii = code >= SPACE && code <= 0x7e;
  return isAscii || (code >= 0x2500 && code <= 0x259f) ? code : undefined;
}
