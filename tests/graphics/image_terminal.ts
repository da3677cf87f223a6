// A terminal that shows images. Text goes to the emulator and sixel to an independent decoder;
// kitty's commands are followed as its specification describes them.

import { assert } from "@std/assert";
import { Buffer } from "node:buffer";
import { connect } from "../support/emulator.ts";
import { decodeSixel } from "./packages.ts";

export const CELL = { width: 4, height: 8 };

/** A cell under a sixel image holds a character from here on, so that it is erased as text is. */
const FIRST_MARK = 0xf0000;
const ERASURE = /(\x1b\[J|\x1b\[\d*[KX])/;
const PIECES = /(\x1b_G[^\x1b]*\x1b\\|\x1bP[\d;]*q[^\x1b]*\x1b\\|\x1b\[2J)/;

/** The pixels of a whole sixel sequence. Those that it does not set are transparent. */
export function fromSixel(sequence) {
  const body = sequence.slice(sequence.indexOf("q") + 1, -2);
  const { width, height, data8 } = decodeSixel(body, { fillColor: 0 });
  return { width, height, data: data8.slice() };
}

/** Red, green, blue and alpha. */
export function pixelAt({ width, data }, x, y) {
  const at = (Math.floor(y) * width + Math.floor(x)) * 4;
  return [...data.subarray(at, at + 4)];
}

export class ImageTerminal {
  /** The pixels of each image that was sent, by either protocol. */
  received = [];
  /** kitty's images by id. */
  stored = new Map();
  #placements = new Map();
  #upload;
  #marks = [];
  #emulator;
  #writeText;

  constructor(emulator) {
    const decoder = new TextDecoder();
    this.#emulator = emulator;
    this.#writeText = emulator.write.bind(emulator);
    emulator.write = (bytes) => {
      for (const piece of decoder.decode(bytes).split(PIECES)) this.#take(piece);
    };
  }

  #take(piece) {
    if (piece.startsWith("\x1b_G")) return this.#kitty(piece.slice(3, -2));
    if (/^\x1bP[\d;]*q/.test(piece)) return this.#sixel(fromSixel(piece));
    if (piece === "\x1b[2J") {
      this.stored.clear();
      this.#placements.clear();
    }
    for (const part of piece.split(ERASURE)) {
      if (ERASURE.test(part)) this.#erase(part);
      else this.#writeText(part);
    }
  }

  /** xterm would show those pixels again, so only text and clearing may take a sixel's place. */
  #erase(sequence) {
    const before = this.#countMarks();
    this.#writeText(sequence);
    assert(this.#countMarks() === before, `${JSON.stringify(sequence)} erased part of a sixel`);
  }

  #countMarks() {
    return this.#emulator.text.match(/[\u{f0000}-\u{fffff}]/gu)?.length;
  }

  #kitty(command) {
    const [controls, payload = ""] = command.split(";");
    const keys = Object.fromEntries(controls.split(",").map((pair) => pair.split("=")));
    if (keys.a === "q") return;
    assert(keys.q === "2" && payload.length <= 4096, controls);
    if (keys.a === "p") {
      assert(this.stored.has(keys.i) && keys.C === "1", controls);
      const { cursor, buffer } = this.#emulator;
      const placement = { ...keys, left: cursor.x, top: buffer.baseY + cursor.y };
      this.#placements.set(`${keys.i} ${keys.p}`, placement);
    } else if (keys.a === "d") {
      for (const [name, { i, p }] of this.#placements) {
        if (i === keys.i && p === (keys.p ?? p)) this.#placements.delete(name);
      }
      if (keys.d === "I") this.stored.delete(keys.i);
    } else {
      this.#upload ??= { ...keys, base64: "" };
      this.#upload.base64 += payload;
      if (keys.m === "0") this.#store();
    }
  }

  #store() {
    const { i, s, v, base64 } = this.#upload;
    const pixels = { width: Number(s), height: Number(v), data: Buffer.from(base64, "base64") };
    assert(pixels.data.length === s * v * 4 && pixels.data.toString("base64") === base64);
    this.stored.set(i, pixels);
    this.received.push(pixels);
    this.#upload = undefined;
  }

  /** It leaves the cursor below the image, as the terminals do that scroll soonest. */
  #sixel(pixels) {
    const left = this.#emulator.cursor.x;
    this.received.push(pixels);
    for (let y = CELL.height / 2; y < pixels.height; y += CELL.height) {
      for (let x = CELL.width / 2; x < pixels.width; x += CELL.width) {
        const count = this.#marks.push(pixelAt(pixels, x, y));
        this.#writeText(String.fromCodePoint(FIRST_MARK + count - 1));
      }
      this.#writeText(`\r\n\x1b[${left + 1}G`);
    }
  }

  /** The pixel in the middle of a cell, if an image shows there. */
  pixel(x, y) {
    const line = this.#emulator.buffer.baseY + y;
    for (const { i, left, top, c, r, w, h, ...from } of this.#placements.values()) {
      const across = (x - left + 0.5) / c;
      const down = (line - top + 0.5) / r;
      if (across < 0 || across > 1 || down < 0 || down > 1) continue;
      return pixelAt(this.stored.get(i), Number(from.x) + across * w, Number(from.y) + down * h);
    }
    return this.#marks[this.#emulator.cell(x, y).getCode() - FIRST_MARK];
  }

  /** The screen's rows, with `nameOf(pixel)` in each cell that shows an image. */
  rows(nameOf) {
    const { cols, rows: height } = this.#emulator.xterm;
    const rows = Array.from({ length: height }, (_, y) => {
      const cells = Array.from({ length: cols }, (_, x) => {
        const pixel = this.pixel(x, y);
        return pixel ? nameOf(pixel) : this.#emulator.cell(x, y).getChars() || " ";
      });
      return cells.join("").trimEnd();
    });
    while (rows.at(-1) === "") rows.pop();
    return rows;
  }
}

/** Like `connect`, to a terminal that has said that it can do `protocol`. */
export async function connectImages(protocol, options = {}) {
  const capabilities = {
    colorDepth: 24,
    cellSize: CELL,
    kittyGraphics: protocol === "kitty",
    sixel: protocol === "sixel",
    ...options.capabilities,
  };
  const session = await connect({ width: 12, height: 7, ...options, capabilities });
  return { ...session, images: new ImageTerminal(session.emulator) };
}
