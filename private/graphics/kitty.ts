// The commands of kitty's graphics protocol. An image is stored once, and then placed by its id.

import type { Encoder } from "../ansi/encoder.ts";
import type { Rect, Size } from "../common/geometry.ts";
import type { Pixels } from "./pixels.ts";

/** `q=2` asks for no reply, which would arrive among the keys. */
const START = "\x1b_Gq=2,";
const END = "\x1b\\";

/** The protocol allows 4,096 bytes of base64 to a command. */
const CHUNK_BYTES = 3072;
const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const DIGIT_CODES = Uint8Array.from(DIGITS, (digit) => digit.charCodeAt(0));
const PADDING = 0x3d;

/** Writes the base64 of `bytes` to the start of `target`, and returns that part. */
function base64(bytes: Pixels["data"], target: Uint8Array): Uint8Array {
  let length = 0;
  for (let at = 0; at < bytes.length; at += 3) {
    const second = at + 1 < bytes.length ? bytes[at + 1] : 0;
    const third = at + 2 < bytes.length ? bytes[at + 2] : 0;
    const group = (bytes[at] << 16) | (second << 8) | third;
    target[length++] = DIGIT_CODES[group >> 18];
    target[length++] = DIGIT_CODES[(group >> 12) & 63];
    target[length++] = DIGIT_CODES[(group >> 6) & 63];
    target[length++] = DIGIT_CODES[group & 63];
  }
  const missing = length / 4 * 3 - bytes.length;
  return target.fill(PADDING, length - missing, length).subarray(0, length);
}

/** Writes the commands that store pixels in the terminal, under an id. They show nothing. */
export function writeImage(encoder: Encoder, id: number, { width, height, data }: Pixels): void {
  const scratch = new Uint8Array(CHUNK_BYTES / 3 * 4);
  for (let at = 0; at < data.length; at += CHUNK_BYTES) {
    const header = at === 0 ? `a=t,f=32,i=${id},s=${width},v=${height},` : "";
    const more = at + CHUNK_BYTES < data.length ? 1 : 0;
    encoder.text(`${START}${header}m=${more};`);
    encoder.append(base64(data.subarray(at, at + CHUNK_BYTES), scratch));
    encoder.text(END);
  }
}

/** The command that shows a `part` of an image, in pixels, over `cells` at the cursor, which stays. */
export function place(id: number, placement: number, part: Rect, cells: Size): string {
  const source = `x=${part.x},y=${part.y},w=${part.width},h=${part.height}`;
  return `${START}a=p,i=${id},p=${placement},${source},c=${cells.width},r=${cells.height},C=1${END}`;
}

/** The command that takes one placement away, and keeps its image. */
export function deletePlacement(id: number, placement: number): string {
  return `${START}a=d,d=i,i=${id},p=${placement}${END}`;
}

/** The command that takes an image away, wherever it shows, and frees its memory. */
export function deleteImage(id: number): string {
  return `${START}a=d,d=I,i=${id}${END}`;
}
