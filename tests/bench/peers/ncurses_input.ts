/** Writes a scene in the form that `ncurses.c` reads: whole numbers separated by white space. */

import { TIMED_MS, WARM_UP_MS } from "../protocol.ts";
import {
  HEIGHT,
  hexValue,
  type Print,
  type Scene,
  type SceneColor,
  type Step,
  WIDTH,
} from "../scenes.ts";

/** A list is its length followed by its items. */
function list<T>(items: readonly T[], encode: (item: T) => (number | string)[]): string {
  return [items.length, ...items.flatMap(encode)].join(" ");
}

/** `xterm-direct` takes 0 to 7 as the named colours, and larger numbers as RGB. */
function color(value: SceneColor | undefined): number {
  return typeof value === "string" ? hexValue(value) : value ?? -1;
}

function encodePrint({ x, y, style, text }: Print) {
  return [x, y, style, list([...text], (character) => [character.codePointAt(0)!])];
}

function encodeStep({ layer, moveTo, clear, prints }: Step) {
  return [layer, moveTo?.x ?? -1, moveTo?.y ?? -1, clear ? 1 : 0, list(prints, encodePrint)];
}

export function ncursesInput(scene: Scene): string {
  const direct = scene.styles.some(({ fg, bg }) =>
    typeof fg === "string" || typeof bg === "string"
  );
  return [
    [WIDTH, HEIGHT, direct ? 1 : 0, WARM_UP_MS, TIMED_MS].join(" "),
    list(scene.styles, ({ fg, bg, bold }) => [color(fg), color(bg), bold ? 1 : 0]),
    list(scene.windows ?? [], ({ x, y, width, height }) => [x, y, width, height]),
    list([scene.setup ?? [], ...scene.frames], (frame) => [list(frame, encodeStep)]),
  ].join("\n");
}
