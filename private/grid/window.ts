// A grid of cells to draw on.

import { Pen, penOf, PLAIN, type Style, styleOf } from "../ansi/style.ts";
import { cells, clamp, invalid } from "../common/arguments.ts";
import { checkSize, MAX_SIDE, type Point, type Rect, type Size } from "../common/geometry.ts";
import { checkOverrides } from "../terminal/capabilities.ts";
import type { ColorOptions } from "../terminal/console_text.ts";
import { clusterEnd, TAB_SIZE } from "../text/graphemes.ts";
import { textWidth, walkColumns } from "../text/measure.ts";
import { plainText, spansOf, type StyledText } from "../text/styled.ts";
import { type Border, borderParts } from "./border.ts";
import { SPACE, TAIL, WIDE, WORDS } from "./cell.ts";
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
  /** One grapheme cluster; `""` in the right half of a wide cell. */
  readonly text: string;
  /** 1 or 2; 0 in the right half of a wide cell. */
  readonly width: number;
  /** The fields that are on. */
  readonly style: Style;
}

/** What a window draws on. */
export let surfaceOf: (window: Window) => Surface;

// Drawing never calls back into the program, so these two can serve every window.
const resolved = new Pen(), merged = new Pen();
/** Hands a view's surface to the constructor, whose public signature has no place for it. */
let viewSurface: Surface | undefined;

/**
 * A grid of cells, each holding one grapheme cluster and its style. Drawing clips, so any position
 * is safe. To fill, restyle, border, scroll or clear a part of it, do that to a {@linkcode view}.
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
  #style: Style = {};
  #background: Background = {};
  #blankPen = PLAIN;
  /** The current style laid over the background's. */
  #pen = PLAIN;

  static {
    surfaceOf = (window) => window.#surface;
  }

  /** Makes a blank window of at most 65,535 cells a side and 4,194,304 in all. */
  constructor(options: WindowOptions) {
    this.#surface = viewSurface ?? new Surface({ x: 0, y: 0, ...checkSize(options) });
    viewSurface = undefined;
    this.#x = cells("x", options.x ?? 0);
    this.#y = cells("y", options.y ?? 0);
    this.#hidden = options.hidden ?? false;
    this.scrolls = options.scrolls ?? true;
    this.#transparent = options.transparent ?? false;
    this.#shadow = options.shadow ?? false;
    if (!options.background) return;
    this.background = options.background;
    this.clear();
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
    const { text = " ", style } = background;
    if (textWidth(text) !== 1) invalid("background text", text, "one narrow character");
    this.#blankPen = penOf(style);
    this.#background = background;
    this.style = this.#style;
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
    const start = x = cells("x", x);
    y = cells("y", y);
    if (typeof text === "string") return this.#surface.print(x, y, text, this.#penFor(style), x);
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
      for (const [piece] of part.text.matchAll(/\r?\n|[\r\t]|[^\r\n\t]+/g)) {
        if (piece === "\r") this.#cursorX = 0;
        else if (piece.endsWith("\n")) {
          this.clearToEol();
          this.#nextRow();
        } else if (piece !== "\t") this.#writeRun(piece, pen);
        else {
          const room = this.width - this.#cursorX || this.width;
          this.#writeRun(
            " ".repeat(Math.min(room, TAB_SIZE - (this.width - room) % TAB_SIZE)),
            pen,
          );
        }
      }
    }
  }

  #writeRun(text: string, pen: Pen): void {
    for (let index = 0; index < text.length && this.#cursorY < this.height && this.width > 0;) {
      let end = walkColumns(text, this.width, index, this.#cursorX).index;
      if (end === index && this.#cursorX > 0) {
        this.clearToEol();
        this.#nextRow();
        continue;
      }
      if (end === index) end = clusterEnd(text, index); // wider than the window
      const next = this.#surface.print(
        this.#cursorX,
        this.#cursorY,
        text.slice(index, end),
        pen,
        0,
      );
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
    const width = textWidth(text);
    if (width === 0) invalid("fill text", plainText(text), "something that takes a column");
    this.#surface.each(0, this.height, (row, left, right, y) => {
      if (text === " ") return row.fill(left, right, SPACE, this.#penFor(style));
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
    const parts = borderParts(border), right = this.width - 1, bottom = this.height - 1;
    const areas = [
      [0, 0, 1, 1],
      [1, 0, right - 1, 1],
      [right, 0, 1, 1],
      [0, 1, 1, bottom - 1],
      [right, 1, 1, bottom - 1],
      [0, bottom, 1, 1],
      [1, bottom, right - 1, 1],
      [right, bottom, 1, 1],
    ];
    areas.forEach(([x, y, width, height], index) =>
      this.view({ x, y, width, height }).fill(parts[index], border.style)
    );
  }

  /** Erases every cell, and moves the cursor to the top left. */
  clear(): void {
    this.#erase(0, this.height);
    this.#cursorX = this.#cursorY = 0;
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
    const { text = " " } = this.#background, pen = this.#blankPen;
    this.#surface.each(top, bottom, (row, left, right) => {
      if (text === " ") row.fill(left, right, SPACE, pen);
      else for (let x = left; x < right; x++) row.print(x, text, pen, left, right, 0);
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
    const rest = this.view({ ...this.cursor, height: 1 }), old = rest.#surface.clone();
    count = cells("count", count);
    rest.clear();
    rest.#surface.copy(old, count, 0);
  }

  /** Copies another window's cells to `x`, `y`. If that is `transparent`, its blanks are left out. */
  copy(x: number, y: number, source: Window): void {
    const from = source.#surface.grid === this.#surface.grid
      ? source.#surface.clone()
      : source.#surface;
    this.#surface.copy(
      from,
      cells("x", x),
      cells("y", y),
      source.transparent ? source.#blankPen.bg : undefined,
    );
  }

  /**
   * A part of this window, as a window with its own coordinates and cursor: it shares the cells,
   * and clips. It starts with this one's style and background. A size left out reaches the edge.
   */
  view(area: Partial<Rect> = {}): Window {
    const x = cells("x", area.x ?? 0), y = cells("y", area.y ?? 0);
    const size = (name: string, value: number): number => clamp(cells(name, value), 0, MAX_SIDE);
    const rect = {
      x,
      y,
      width: size("width", area.width ?? this.width - x),
      height: size("height", area.height ?? this.height - y),
    };
    viewSurface = new Surface(rect, this.#surface);
    const view = new Window(rect);
    view.#style = this.#style;
    view.#background = this.#background;
    view.#blankPen = this.#blankPen;
    view.#pen = this.#pen;
    return view;
  }

  /** Changes the size, keeping the cells that still fit. */
  resize(size: Size): void {
    const { width, height } = this;
    this.#surface.resize(checkSize(size));
    this.#cursorX = Math.min(this.#cursorX, this.width);
    this.#cursorY = clamp(this.#cursorY, 0, this.height - 1);
    if (this.#surface.isView) return;
    this.view({ x: width }).clear();
    this.#erase(height, this.height);
  }

  /** What a cell holds; undefined outside the window. */
  cell(x: number, y: number): Cell | undefined {
    const [row, column = 0] = this.#surface.locate(cells("x", x), cells("y", y)) ?? [];
    if (!row) return undefined;
    const [glyph, fg, bg] = row.cells.subarray(column * WORDS, (column + 1) * WORDS);
    const width = glyph & WIDE ? 2 : glyph & TAIL ? 0 : 1;
    return {
      text: row.textAt(column),
      width,
      style: styleOf(fg, bg, row.extraAt(width ? column : column - 1)),
    };
  }

  /** The text: rows joined by `\n`, each without its trailing blanks. */
  toString(): string {
    return this.#surface.clone().grid.rows.join("\n");
  }

  /** The escape sequences that draw every cell: at `x`, `y`, or else at the window's own position. */
  render(options: Partial<Point> & ColorOptions = {}): string {
    const x = cells("x", options.x ?? this.x),
      y = cells("y", options.y ?? this.y),
      encoder = new CellEncoder();
    encoder.start(checkOverrides(options).colorDepth ?? 24);
    encoder.left = clamp(x, 0, MAX_SIDE);
    this.view({ x: Math.max(0, -x), y: Math.max(0, -y) }).#surface.clone().grid.rows.forEach(
      (row, index) => {
        for (let column = 0; column < row.width; column += encoder.cell(row, column)) {
          encoder.moveTo(column, Math.min(Math.max(0, y) + index, MAX_SIDE));
        }
      },
    );
    encoder.finish();
    return encoder.toString();
  }
}
