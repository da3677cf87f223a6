// The image widget: which way its pixels go, how large they are, and the cells that stand for them.

import { COLOR } from "../ansi/color.ts";
import { type Extra, Pen, penOf } from "../ansi/style.ts";
import { invalid } from "../common/arguments.ts";
import { sameSize, type Size } from "../common/geometry.ts";
import { surfaceOf, visibleArea, type Window } from "../grid/window.ts";
import type { Capabilities } from "../terminal/capabilities.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { isBottomless } from "../tree/measure.ts";
import { hostOf, isStill } from "../tree/services.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";
import { Blocks } from "./blocks.ts";
import { openLayer } from "./layer.ts";
import { extentIn, type ImageProtocol, Picture, wholeCells } from "./picture.ts";
import { checkPixels, type Pixels } from "./pixels.ts";
import type { PictureTile } from "./tiles.ts";

/** Options of an {@linkcode Image}. */
export interface ImageOptions extends WidgetOptions<undefined> {
  /** The picture, which is neither copied nor changed. Set it again after changing its data. */
  pixels: Pixels;
  /** Forces one way. By default it is the best that the terminal has said it can do. */
  protocol?: ImageProtocol | "auto";
}

const PROTOCOLS: readonly unknown[] = ["auto", "kitty", "sixel", "blocks"];
/** The cell of a terminal that does not tell its own. */
const USUAL_CELL: Size = { width: 10, height: 20 };
/** The most rows of a picture. Only a scroll view has so many. */
const MAX_ROWS = 10_000;
/** A picture that takes more of the screen's pixels than this is not sent as sixel. */
const MAX_SIXEL_PIXELS = 1 << 24;

function checked(options: ImageOptions): ImageOptions {
  checkPixels(options?.pixels);
  const { protocol = "auto" } = options;
  if (!PROTOCOLS.includes(protocol)) invalid("protocol", protocol, PROTOCOLS.join(", "));
  return options;
}

function bestProtocol(capabilities: Capabilities): ImageProtocol {
  // A multiplexer answers for itself, whatever the terminal that is attached to it can show.
  const isMultiplexer = /^(tmux|screen)/i.test(capabilities.name);
  if (isMultiplexer || capabilities.colorDepth === 1) return "blocks";
  if (capabilities.kittyGraphics) return "kitty";
  // Sixel is not scaled to cells, so it would spill out of cells of a size that was guessed.
  return capabilities.sixel && capabilities.cellSize ? "sixel" : "blocks";
}

/** A picture, as it was last drawn. */
interface Drawing {
  readonly picture: Picture;
  readonly blocks: Blocks;
  readonly capabilities: Capabilities;
  readonly background: number;
  /** The extra of each cell that has been drawn, by row. The diff tells tiles apart by identity. */
  readonly extras: Extra[][];
}

/**
 * A picture, as large as its place allows with its aspect kept. It is sent as pixels where the
 * terminal can show them, and drawn in half blocks elsewhere. It takes no focus.
 *
 * ```ts
 * import { Image } from "./graphics.ts";
 * import { renderText } from "./mod.ts";
 *
 * const data = new Uint8Array(32 * 8 * 4);
 * for (let pixel = 0; pixel < 32 * 8; pixel++) data.set([pixel % 32 * 8, 90, 160, 255], pixel * 4);
 * console.log(renderText(new Image({ pixels: { width: 32, height: 8, data } })));
 * ```
 */
export class Image extends Widget<undefined, ImageOptions> {
  #drawing: Drawing | undefined;

  static {
    cacheDrawing(this, (image, print) => print.add(hostOf(image).capabilities));
  }

  /** Makes an image, of at most 65,535 pixels a side and 67,108,864 in all. */
  constructor(options: ImageOptions) {
    super({ focusable: false, ...checked(options) });
  }

  /** An image has nothing to submit. */
  get value(): undefined {
    return undefined;
  }

  /** Changes options. Setting `pixels` sends the picture again, even if they are the same ones. */
  override set(changes: Partial<ImageOptions>): void {
    checked({ ...this.options, ...changes });
    super.set(changes);
    if ("pixels" in changes) this.#replace(undefined);
  }

  #replace(drawing: Drawing | undefined): void {
    if (this.#drawing) this.#drawing.picture.isReplaced = true;
    this.#drawing = drawing;
  }

  #protocol(): ImageProtocol {
    const { protocol = "auto" } = this.options;
    const { capabilities } = hostOf(this);
    if (isStill(this) || !capabilities.sequences) return "blocks";
    return protocol === "auto" ? bestProtocol(capabilities) : protocol;
  }

  #cellSize(): Size {
    return hostOf(this).capabilities.cellSize ?? USUAL_CELL;
  }

  /** The rows that stay free below it. Sixel cannot be drawn in a screen's last row, if this is that. */
  #spareRows(): number {
    return this.#protocol() === "sixel" && !this.options.border ? 1 : 0;
  }

  #extentIn({ width, height }: Size): Size {
    const rows = Math.min(MAX_ROWS, Math.max(1, height - this.#spareRows()));
    return extentIn({ width, height: rows }, this.options.pixels, this.#cellSize());
  }

  /** A column for each pixel, or fewer to fit. Given a width or a height, it grows to that too. */
  protected override fit(limit: Size): Size {
    const { pixels, width, height } = this.options;
    if (pixels.width * pixels.height === 0) return { width: 0, height: 0 };
    const isSized = width !== undefined || height !== undefined;
    const columns = isSized ? limit.width : Math.min(limit.width, pixels.width);
    // The width is asked for with the terminal's height, even where the picture may be taller.
    const rows = height === undefined && isBottomless(nodeOf(this)) ? MAX_ROWS : limit.height;
    const cells = wholeCells(this.#extentIn({ width: columns, height: rows }));
    return { width: cells.width, height: cells.height + this.#spareRows() };
  }

  /** Draws the picture in the middle of the content. */
  protected draw(content: Window): void {
    const { pixels } = this.options;
    if (pixels.width * pixels.height === 0) return;
    const under = penOf(content.background.style);
    const drawing = this.#drawingFor(content, under.bg & COLOR);
    const { cells, protocol } = drawing.picture;
    const left = (content.width - cells.width) >> 1;
    const top = (content.height - cells.height) >> 1;
    const visible = visibleArea(content);
    const end = Math.min(cells.height, visible.y + visible.height - top);
    const surface = surfaceOf(content);
    const pen = new Pen();
    for (let row = Math.max(0, visible.y - top); row < end; row++) {
      const extras = protocol === "blocks" ? undefined : extrasOf(drawing, row);
      for (let column = 0; column < cells.width; column++) {
        const text = drawing.blocks.cell(column, row, pen, under);
        pen.extra = extras?.[column];
        surface.print(left + column, top + row, text, pen, 0);
      }
    }
  }

  /** The last drawing if it still serves, so that the terminal is not sent the picture again. */
  #drawingFor(room: Size, background: number): Drawing {
    const { capabilities } = hostOf(this);
    const extent = this.#extentIn(room);
    const cellSize = this.#cellSize();
    const screenPixels = extent.width * cellSize.width * extent.height * cellSize.height;
    const wanted = this.#protocol();
    const protocol = wanted === "sixel" && screenPixels > MAX_SIXEL_PIXELS ? "blocks" : wanted;

    const last = this.#drawing;
    const isSamePicture = last !== undefined && last.picture.protocol === protocol &&
      sameSize(last.picture.extent, extent) && sameSize(last.picture.cellSize, cellSize);
    const isSameLook = last?.capabilities === capabilities && last.background === background;
    if (isSamePicture && isSameLook) return last;
    const picture = isSamePicture
      ? last.picture
      : new Picture(this.options.pixels, extent, cellSize, protocol);
    const blocks = new Blocks(picture, capabilities);
    const drawing = { picture, blocks, capabilities, background, extras: [] };
    if (isStill(this)) return drawing;
    if (isSamePicture) this.#drawing = drawing;
    else this.#replace(drawing);
    return drawing;
  }
}

function extrasOf({ picture, background, extras }: Drawing, row: number): Extra[] {
  extras[row] ??= Array.from({ length: picture.cells.width }, (_, column) => {
    const tile: PictureTile = { picture, column, row, background, openLayer };
    return { tile };
  });
  return extras[row];
}
