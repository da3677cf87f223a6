/** What a scene should look like, worked out without any of the libraries. */

import {
  type Frame,
  HEIGHT,
  type Print,
  type Rect,
  type Scene,
  type SceneStyle,
  WIDTH,
} from "./scenes.ts";

export interface Cell {
  /** Empty in the right half of a wide character. */
  text: string;
  style: SceneStyle;
}

interface Layer extends Rect {
  cells: Cell[];
}

const BLANK: Cell = { text: " ", style: {} };
// These two are right for the text in the scenes, not for all of Unicode.
const CLUSTER = /.\p{Mark}*/gu;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Hangul}\p{Emoji_Presentation}]/u;

export class ExpectedScreen {
  readonly #styles: SceneStyle[];
  /** Topmost last. */
  readonly #layers: Layer[];

  constructor(scene: Scene) {
    this.#styles = scene.styles;
    this.#layers = [{ x: 0, y: 0, width: WIDTH, height: HEIGHT }, ...scene.windows ?? []]
      .map((rect) => ({ ...rect, cells: new Array<Cell>(rect.width * rect.height).fill(BLANK) }));
  }

  draw(frame: Frame): void {
    for (const { layer: index, moveTo, clear, prints } of frame) {
      const layer = Object.assign(this.#layers[index], moveTo);
      if (clear) layer.cells.fill(BLANK);
      for (const print of prints) this.#print(layer, print);
    }
  }

  cell(x: number, y: number): Cell {
    const layer = this.#layers.findLast((rect) =>
      x >= rect.x && x < rect.x + rect.width && y >= rect.y && y < rect.y + rect.height
    );
    return layer?.cells[(y - layer.y) * layer.width + x - layer.x] ?? BLANK;
  }

  #print(layer: Layer, print: Print): void {
    const style = this.#styles[print.style];
    let index = print.y * layer.width + print.x;
    for (const text of print.text.match(CLUSTER) ?? []) {
      layer.cells[index++] = { text, style };
      if (WIDE.test(text)) layer.cells[index++] = { text: "", style };
    }
  }
}
