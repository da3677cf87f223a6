/** What the libraries draw: seeded scenes, as plain data that is built before timing starts. */

import { type Random, seededRandom } from "./measure.ts";

export const WIDTH = 200;
export const HEIGHT = 50;

/** A palette index or an RGB colour. */
export type SceneColor = number | `#${string}`;

/** A colour that is left out is the terminal's default. */
export interface SceneStyle {
  fg?: SceneColor;
  bg?: SceneColor;
  bold?: boolean;
}

export interface Print {
  x: number;
  y: number;
  text: string;
  /** An index into the scene's styles. */
  style: number;
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Work on one layer, done in the order of the fields. */
export interface Step {
  /** 0 is the screen itself; the scene's windows count from 1. */
  layer: number;
  moveTo?: { x: number; y: number };
  clear?: boolean;
  prints: Print[];
}

/** The steps that come before one refresh. */
export type Frame = Step[];

export interface Scene {
  styles: SceneStyle[];
  /**
   * How ts-terminal is given a style: from `defineStyle` (the default), as a fresh literal with
   * named and hex colours, or as a fresh `{ bg: rgb(r, g, b) }`. The peers always prepare theirs.
   */
  styling?: "literal" | "rgb";
  /** Opaque windows above the screen, lowest first. */
  windows?: Rect[];
  /** Drawn once, and never timed. */
  setup?: Frame;
  /** A cycle: going from the last frame to the first is the same kind of work as any other. */
  frames: Frame[];
}

const CYCLE = 100;
/** Where the six prints of a row start, and where the last one ends. */
const COLUMNS = [0, 34, 67, 100, 134, 167, WIDTH];
const LETTERS = ["abcdefghijklmnopqrstuvwxyz", "ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
const WORDS = ("request worker cache socket queue timeout retry session index commit buffer " +
  "stream client server token parse flush ready closed accepted GET POST 200 404 ok").split(" ");
const WIDE_WORDS = "世界 日本語 端末 한국어 かな 🚀 🎉 😀".split(" ");
/** The last two have combining accents. */
const ACCENTED_WORDS = "café naïve über señor Ångström re\u0301sume\u0301 pin\u0303ata".split(" ");

const PAIRS: SceneStyle[] = times(256, (i) => ({ fg: i, bg: (i * 7 + 100) % 256 }));
const THEME: SceneStyle[] = [
  { fg: 252, bg: 235 },
  { fg: 114, bg: 235 },
  { fg: 75, bg: 236 },
  { fg: 221, bg: 236 },
  { fg: 203, bg: 234, bold: true },
  { fg: 231, bg: 24 },
];
const NAMED_AND_HEX_THEME: SceneStyle[] = [
  { fg: 7, bg: "#262626" },
  { fg: 2, bg: 0 },
  { fg: "#5fafff", bg: "#303030" },
  { fg: 3 },
  { fg: "#ff5f5f", bg: 0, bold: true },
  { fg: 7, bg: 4 },
];

function times<T>(count: number, make: (index: number) => T): T[] {
  return Array.from({ length: count }, (_, index) => make(index));
}

function onScreen(prints: Print[]): Frame {
  return [{ layer: 0, prints }];
}

function everyCell(make: (x: number, y: number) => Print): Print[] {
  return times(WIDTH * HEIGHT, (i) => make(i % WIDTH, Math.floor(i / WIDTH)));
}

/** Prints from the two alphabets never match, so alternating them changes a cell for certain. */
function letter(random: Random, x: number, y: number, alphabet: number): Print {
  return { x, y, text: LETTERS[alphabet][random(26)], style: random(PAIRS.length) };
}

/** Exactly `width` characters of words. */
function words(random: Random, width: number): string {
  let text = "";
  while (text.length < width) text += `${WORDS[random(WORDS.length)]} `;
  return text.slice(0, width);
}

/** As many words as fit in `width` cells, padded with spaces. */
function unicodeWords(random: Random, width: number): string {
  let text = "";
  for (let left = width;;) {
    const kind = [WIDE_WORDS, ACCENTED_WORDS, ACCENTED_WORDS, WORDS][random(4)];
    const word = kind[random(kind.length)];
    const cells = [...word.normalize()].length * (kind === WIDE_WORDS ? 2 : 1);
    if (cells >= left) return text + " ".repeat(left);
    text += `${word} `;
    left -= cells + 1;
  }
}

/** Six prints that cover row `y`. */
function row(y: number, text: (width: number) => string, style: (i: number) => number): Print[] {
  return times(6, (i) => ({
    x: COLUMNS[i],
    y,
    text: text(COLUMNS[i + 1] - COLUMNS[i]),
    style: style(i),
  }));
}

/** 300 prints of text that cover the screen. */
function dashboard(random: Random): Print[] {
  const text = (width: number) => words(random, width - 1 - random(10)).padEnd(width);
  return times(HEIGHT, (y) => row(y, text, (i) => (y + i) % THEME.length)).flat();
}

/** 10,000 one-cell prints, all changed, in 256 colour pairs. */
function flood(random: Random): Scene {
  const frames = times(4, (n) => onScreen(everyCell((x, y) => letter(random, x, y, n % 2))));
  return { styles: PAIRS, frames };
}

/** 10,000 spaces, each on a new RGB background. */
function gradient(): Scene {
  const styles: SceneStyle[] = [];
  // Six frames use 60,000 colours, which is about as many pairs as ncurses can hold.
  const frames = times(6, (n) =>
    onScreen(everyCell((x, y) => {
      const color = (40 + x) << 16 | (y * 5 + n) << 8 | (60 + n * 35);
      return { x, y, text: " ", style: styles.push({ bg: `#${color.toString(16)}` }) - 1 };
    })));
  return { styles, styling: "rgb", frames };
}

/** 100 random cells change. Each set of cells comes up twice in a cycle, so none goes stale. */
function sparse(random: Random): Scene {
  const spots = times(CYCLE / 2, () => times(100, () => [random(WIDTH), random(HEIGHT)]));
  const pass = (alphabet: number) =>
    spots.map((cells) => onScreen(cells.map(([x, y]) => letter(random, x, y, alphabet))));
  const setup = onScreen(everyCell((x, y) => letter(random, x, y, 1)));
  return { styles: PAIRS, setup, frames: [...pass(0), ...pass(1)] };
}

/** 300 prints cover the screen; only a counter and a clock change. */
function redraw(random: Random): Scene {
  const prints = dashboard(random);
  const retext = (print: Print, text: string) => ({
    ...print,
    text: text.padEnd(print.text.length),
  });
  const frames = times(CYCLE, (n) => {
    const clock = new Date(45_000_000 + n * 1000).toISOString().slice(11, 19);
    return onScreen(
      prints.with(0, retext(prints[0], `frame ${1000 + n}`)).with(298, retext(prints[298], clock)),
    );
  });
  return { styles: THEME, frames };
}

/** 48 full-width log lines are reprinted one row higher, between a header and a footer. */
function scroll(random: Random): Scene {
  const id = () => times(20, () => LETTERS[random(2)][random(26)]).join("");
  const field = () => `${WORDS[random(WORDS.length)]}=${id()}`;
  const log = times(
    CYCLE,
    (n) => [10_000 + n, ...times(4 + random(3), field)].join(" ").padEnd(WIDTH),
  );
  const bar = (y: number, text: string) => ({ x: 0, y, text: text.padEnd(WIDTH), style: 1 });
  const frames = times(CYCLE, (n) =>
    onScreen([
      bar(0, " server.log"),
      ...times(HEIGHT - 2, (i) => ({ x: 0, y: i + 1, text: log[(n + i) % CYCLE], style: 0 })),
      bar(HEIGHT - 1, " q quits"),
    ]));
  return { styles: [{}, { fg: 231, bg: 24 }], frames };
}

/** 300 prints of CJK, accents and emoji cover the screen; 10 lines change. */
function unicode(random: Random): Scene {
  const text = (width: number) => unicodeWords(random, width);
  const line = (y: number) => row(y, text, (i) => (y + (i >> 1)) % THEME.length);
  const versions = times(10, () => times(HEIGHT, line));
  // Every fifth row moves on to its next version in each frame.
  const frames = times(
    5 * versions.length,
    (n) => onScreen(times(HEIGHT, (y) => versions[Math.floor((n + y) / 5) % 10][y]).flat()),
  );
  return { styles: THEME, frames };
}

/** The redraw scene, with the screen cleared at the start of each frame. */
function clear(random: Random): Scene {
  const { styles, frames } = redraw(random);
  return { styles, frames: frames.map(([step]) => [{ ...step, clear: true }]) };
}

/** The redraw scene, with styles given as plain literals. */
function literals(random: Random): Scene {
  return { ...redraw(random), styles: NAMED_AND_HEX_THEME, styling: "literal" };
}

/** Six overlapping windows over a full screen; one moves, and one changes its text. */
function stack(random: Random): Scene {
  const [width, height, changing, moving] = [60, 16, 3, 5];
  const windows = times(6, (i) => ({ x: 8 + i * 24, y: 2 + i * 6, width, height }));
  const fill = (layer: number): Step => ({
    layer,
    prints: times(height, (y) => ({ x: 0, y, text: words(random, width), style: layer - 1 })),
  });
  const setup = [...onScreen(dashboard(random)), ...times(windows.length, (i) => fill(i + 1))];
  const frames = times(CYCLE, (n) => {
    const distance = Math.abs(n - CYCLE / 2);
    const moveTo = { x: 70 + distance, y: 16 + Math.floor(distance / 4) };
    return [fill(changing), { layer: moving, moveTo, prints: [] }];
  });
  return { styles: THEME, windows, setup, frames };
}

const SCENES = { flood, gradient, sparse, redraw, scroll, unicode, clear, literals, stack };

export const SCENE_NAMES: readonly string[] = Object.keys(SCENES);

/** Builds a scene; the result is the same every time. */
export function buildScene(name: string): Scene {
  if (!SCENE_NAMES.includes(name)) {
    throw new RangeError(`Cannot build scene "${name}": choose from ${SCENE_NAMES.join(", ")}`);
  }
  return SCENES[name as keyof typeof SCENES](seededRandom(1));
}

/** The 24 bits of a `#rrggbb` colour. */
export function hexValue(color: string): number {
  return parseInt(color.slice(1), 16);
}
