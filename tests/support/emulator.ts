// An independent terminal emulator, and a Terminal connected to one.

import { Terminal } from "../../mod.ts";
import { Unicode11Addon, UnicodeGraphemesAddon, XTerm } from "./packages.ts";

export const encode = (text) => new TextEncoder().encode(text);
export const sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

/** Waits for a condition. If it never holds, fails with `describe()`. */
export async function until(condition, describe = () => "") {
  for (const start = Date.now(); !await condition(); await sleep(2)) {
    if (Date.now() - start > (Number(Deno.env.get("PATIENCE_MS")) || 30_000)) {
      throw new Error(`Never came true: ${condition}\n${describe()}`);
    }
  }
}

export class Emulator {
  /** Everything that it was sent. */
  output = "";
  #decoder = new TextDecoder();

  /** `widths` is how it measures: by "clusters", or code point by code point as of Unicode "11" or "6". */
  constructor({ width = 80, height = 24, widths = "11", convertEol = false } = {}) {
    this.xterm = new XTerm({
      cols: width,
      rows: height,
      allowProposedApi: true,
      logLevel: "off",
      convertEol,
    });
    this.xterm.loadAddon(
      widths === "clusters" ? new UnicodeGraphemesAddon() : new Unicode11Addon(),
    );
    if (widths !== "clusters") this.xterm.unicode.activeVersion = widths;
  }

  write(data) {
    this.output += typeof data === "string" ? data : this.#decoder.decode(data, { stream: true });
    this.xterm._core.writeSync(typeof data === "string" ? data : data.slice());
  }

  resize(width, height) {
    this.xterm.resize(width, height);
  }

  /** Calls `listener` with each answer to a query. */
  onReply(listener) {
    this.xterm.onData(listener);
  }

  get buffer() {
    return this.xterm.buffer.active;
  }

  #lines(start) {
    const lines = [];
    for (let y = start; y < this.buffer.length; y++) {
      lines.push(
        this.buffer.getLine(y).translateToString(true, 0, this.xterm.cols).replace(/ +$/, ""),
      );
    }
    while (lines.at(-1) === "") lines.pop();
    return lines;
  }

  /** The screen's rows, without the blank ones at the end. */
  get rows() {
    return this.#lines(this.buffer.baseY);
  }

  /** The scrollback and the screen. */
  get history() {
    return this.#lines(0);
  }

  get text() {
    return this.rows.join("\n");
  }

  get cursor() {
    return { x: this.buffer.cursorX, y: this.buffer.cursorY };
  }

  cell(x, y) {
    return this.buffer.getLine(this.buffer.baseY + y).getCell(x);
  }

  /** What is not as a shell would want it. */
  get modes() {
    const { modes, _core: core, rows } = this.xterm, pen = core._inputHandler._curAttrData;
    return Object.entries({
      alternate: this.buffer.type === "alternate",
      hidden: core.coreService.isCursorHidden,
      paste: modes.bracketedPasteMode,
      mouse: modes.mouseTrackingMode !== "none",
      focus: modes.sendFocusMode,
      nowrap: !modes.wraparoundMode,
      region: core.buffer.scrollTop !== 0 || core.buffer.scrollBottom !== rows - 1,
      style: pen.fg !== 0 || pen.bg !== 0,
    }).flatMap(([name, on]) => on ? [name] : []);
  }

  /** Waits until the screen holds the text or matches the pattern. */
  see(wanted) {
    const shown = () =>
      typeof wanted === "string" ? this.text.includes(wanted) : wanted.test(this.text);
    return until(shown, () => `Wanted ${wanted} in:\n${this.text}`);
  }
}

/** A terminal on custom streams, with an emulator at the other end. Disposing of it closes it. */
export async function connect(
  { width = 80, height = 24, widths, answers = false, Kind = Emulator, ...options } = {},
) {
  const emulator = new Kind({ width, height, widths });
  const writes = [];
  let keyboard;
  const input = new ReadableStream({
    start(controller) {
      keyboard = controller;
    },
  });
  const type = (text) => keyboard.enqueue(typeof text === "string" ? encode(text) : text);
  if (answers) emulator.onReply(type);
  const output = {
    writeSync(bytes) {
      writes.push(new TextDecoder().decode(bytes));
      emulator.write(bytes);
      return bytes.length;
    },
  };
  const terminal = await Terminal.open({
    input,
    output,
    size: { width, height },
    probe: answers,
    ...options,
  });
  return {
    terminal,
    emulator,
    writes,
    type,
    keyboard,
    streams: { input, output, probe: false },
    resize(width, height) {
      emulator.resize(width, height);
      terminal.resize({ width, height });
    },
    [Symbol.asyncDispose]: () => terminal.close(),
  };
}
