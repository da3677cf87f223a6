// deno-lint-ignore-file no-import-prefix
// A second independent emulator: Ghostty's core, with the interface of `Emulator`.

import { CellFlags, Ghostty } from "npm:ghostty-web@0.4.0";
import { connect, until } from "./emulator.ts";

const wasm = await WebAssembly.compile(
  await Deno.readFile(new URL(import.meta.resolve("npm:ghostty-web@0.4.0/ghostty-vt.wasm"))),
);

/** In bytes. */
const SCROLLBACK = 200_000_000;

// Ghostty reports only RGB values. These stand for the default and the 16 named colours.
const DEFAULT_FG = 0x010201;
const DEFAULT_BG = 0x010202;
const NAMED = Array.from({ length: 16 }, (_, index) => 0x010300 + index);

/** The palette's index for each of its values. */
const INDEXES = new Map(NAMED.map((value, index) => [value, index]));
for (let index = 16; index < 232; index++) {
  const level = (weight) => [0, 95, 135, 175, 215, 255][Math.floor((index - 16) / weight) % 6];
  INDEXES.set(level(36) << 16 | level(6) << 8 | level(1), index);
}
for (let index = 232; index < 256; index++) INDEXES.set((8 + (index - 232) * 10) * 0x010101, index);

/** As xterm.js gives it: -1 for the default, an index for a value of the palette, or RGB. */
function colorOf(red, green, blue) {
  const value = red << 16 | green << 8 | blue;
  if (value === DEFAULT_FG || value === DEFAULT_BG) return -1;
  return INDEXES.get(value) ?? value;
}

/** It does not report overlines, scroll regions or the style in force. */
export class GhosttyEmulator {
  /** Everything that it was sent. */
  output = "";
  #listener;
  #decoder = new TextDecoder();
  #core;
  #viewport;

  /** `widths` is how it measures: by "clusters", or else code point by code point. */
  constructor({ width = 80, height = 24, widths } = {}) {
    // An instance each, so that the garbage collector frees its memory.
    const ghostty = new Ghostty(new WebAssembly.Instance(wasm, { env: { log() {} } }));
    this.#core = ghostty.createTerminal(width, height, {
      scrollbackLimit: SCROLLBACK,
      fgColor: DEFAULT_FG,
      bgColor: DEFAULT_BG,
      palette: NAMED,
    });
    this.#core.write(`\x1b[20l\x1b[?2027${widths === "clusters" ? "h" : "l"}`);
  }

  write(data) {
    if (data.length === 0) return;
    this.output += typeof data === "string" ? data : this.#decoder.decode(data, { stream: true });
    this.#viewport = undefined;
    this.#core.write(data);
    while (this.#core.hasResponse()) {
      const reply = this.#core.readResponse();
      this.#listener?.(reply);
    }
  }

  resize(width, height) {
    this.#viewport = undefined;
    this.#core.resize(width, height);
  }

  /** Calls `listener` with each answer to a query. */
  onReply(listener) {
    this.#listener = listener;
  }

  #row(y) {
    if (!this.#viewport) {
      this.#core.update();
      this.#viewport = this.#core.getViewport();
    }
    const { cols } = this.#core;
    return this.#viewport.slice(y * cols, (y + 1) * cols);
  }

  #screenLines() {
    return Array.from(
      { length: this.#core.rows },
      (_, y) => lineOf(this.#row(y), (x) => this.#core.getGraphemeString(y, x)),
    );
  }

  /** The screen's rows, without the blank ones at the end. */
  get rows() {
    return withoutBlankEnd(this.#screenLines());
  }

  /** The scrollback and the screen. */
  get history() {
    const core = this.#core;
    core.update();
    const scrollback = Array.from(
      { length: core.getScrollbackLength() },
      (_, y) => lineOf(core.getScrollbackLine(y), (x) => core.getScrollbackGraphemeString(y, x)),
    );
    return withoutBlankEnd([...scrollback, ...this.#screenLines()]);
  }

  get text() {
    return this.rows.join("\n");
  }

  get cursor() {
    const { x, y } = this.#core.getCursor();
    return { x, y };
  }

  /** A cell, with the methods of xterm.js's. */
  cell(x, y) {
    const cell = { ...this.#row(y)[x] };
    const text = textOf(cell, () => this.#core.getGraphemeString(y, x));
    const flag = (bit) => () => (cell.flags & bit) !== 0;
    return {
      getChars: () => text,
      getWidth: () => cell.width,
      getFgColor: () => colorOf(cell.fg_r, cell.fg_g, cell.fg_b),
      getBgColor: () => colorOf(cell.bg_r, cell.bg_g, cell.bg_b),
      isBold: flag(CellFlags.BOLD),
      isDim: flag(CellFlags.FAINT),
      isItalic: flag(CellFlags.ITALIC),
      isBlink: flag(CellFlags.BLINK),
      isInvisible: flag(CellFlags.INVISIBLE),
      isInverse: flag(CellFlags.INVERSE),
      isStrikethrough: flag(CellFlags.STRIKETHROUGH),
      // xterm.js counts a link as underlined.
      isUnderline: () => (cell.flags & CellFlags.UNDERLINE) !== 0 || cell.hyperlink_id !== 0,
    };
  }

  /** What is not as a shell would want it. */
  get modes() {
    const core = this.#core;
    const modes = {
      alternate: core.isAlternateScreen(),
      hidden: !core.getMode(25),
      paste: core.hasBracketedPaste(),
      mouse: core.hasMouseTracking(),
      focus: core.hasFocusEvents(),
      nowrap: !core.getMode(7),
    };
    return Object.keys(modes).filter((name) => modes[name]);
  }

  /** Waits until the screen holds the text or matches the pattern. */
  see(wanted) {
    const shown = () =>
      typeof wanted === "string" ? this.text.includes(wanted) : wanted.test(this.text);
    return until(shown, () => `Wanted ${wanted} in:\n${this.text}`);
  }
}

function textOf(cell, cluster) {
  if (cell.codepoint === 0) return "";
  return cell.grapheme_len > 0 ? cluster() : String.fromCodePoint(cell.codepoint);
}

function lineOf(cells, clusterAt) {
  const texts = cells.map((cell, x) => {
    if (cell.width === 0) return "";
    return textOf(cell, () => clusterAt(x)) || " ";
  });
  return texts.join("").replace(/ +$/, "");
}

function withoutBlankEnd(lines) {
  return lines.slice(0, lines.findLastIndex((line) => line !== "") + 1);
}

/** Like `connect`, with Ghostty at the other end. */
export function connectGhostty(options) {
  return connect({ ...options, Kind: GhosttyEmulator });
}
