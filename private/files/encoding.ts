// Bytes to text and back, so that what was not edited comes out as it went in.

/** How a file's text is stored. */
export interface Format {
  readonly encoding: "UTF-8" | "UTF-16LE" | "UTF-16BE" | "Windows-1252";
  readonly bom: boolean;
}

/** The format of new files. */
export const UTF8: Format = { encoding: "UTF-8", bom: false };

/** Windows-1252's bytes 0x80 to 0x9F. The five that it leaves unassigned stand for themselves. */
const WINDOWS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";

/** The most lines of a file. */
const MAX_LINES = 5_000_000;

/** Added to a stray byte of a UTF-8 file. That makes a lone surrogate, which no real text holds. */
const STRAY = 0xdc00;

/** Over bytes read as Latin-1: a valid multi-byte UTF-8 character, or else one high byte. */
const HIGH_BYTES = new RegExp(
  [
    /[\xc2-\xdf][\x80-\xbf]/,
    /(?:\xe0[\xa0-\xbf]|\xed[\x80-\x9f]|[\xe1-\xec\xee\xef][\x80-\xbf])[\x80-\xbf]/,
    /(?:\xf0[\x90-\xbf]|\xf4[\x80-\x8f]|[\xf1-\xf3][\x80-\xbf])[\x80-\xbf]{2}/,
    /[\x80-\xff]/,
  ].map((part) => part.source).join("|"),
  "g",
);

/** The code units given to one call, which can take only so many arguments. */
const UNITS_PER_CALL = 8192;

/**
 * Reads UTF-16 by its BOM, then UTF-8, then Windows-1252.
 *
 * @throws {Error} If the bytes are no text; the message is the bare reason.
 */
export function decodeText(bytes: Uint8Array): { text: string; format: Format } {
  const little = bytes[0] === 0xff && bytes[1] === 0xfe;
  const big = bytes[0] === 0xfe && bytes[1] === 0xff;
  const decoded = little || big ? decodeUtf16(bytes, little) : decodeBytes(bytes);
  if (!decoded.text.includes("\0")) return decoded;
  throw new Error("it holds NUL bytes, so it is binary, UTF-32, or UTF-16 with no byte-order mark");
}

function decodeUtf16(bytes: Uint8Array, little: boolean): { text: string; format: Format } {
  if (bytes.length % 2) throw new Error("it starts as UTF-16, but has an odd number of bytes");
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  const units = new Uint16Array(bytes.length / 2 - 1);
  for (let index = 0; index < units.length; index++) {
    units[index] = view.getUint16(index * 2 + 2, little);
  }
  return {
    text: fromUnits(units),
    format: { encoding: little ? "UTF-16LE" : "UTF-16BE", bom: true },
  };
}

function decodeBytes(bytes: Uint8Array): { text: string; format: Format } {
  const bom = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  const format: Format = { encoding: "UTF-8", bom };
  const utf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
  if (bom) bytes = bytes.subarray(3);
  try {
    return { text: utf8.decode(bytes), format };
  } catch { /* it is damaged UTF-8, or none */ }
  const latin = fromUnits(bytes);
  if (!bom && isMostlyStray(latin)) {
    const text = latin.replace(/[\x80-\x9f]/g, (byte) => WINDOWS[byte.charCodeAt(0) - 0x80]);
    return { text, format: { encoding: "Windows-1252", bom } };
  }
  const text = latin.replace(
    HIGH_BYTES,
    (high, at: number) =>
      high.length > 1
        ? utf8.decode(bytes.subarray(at, at + high.length))
        : String.fromCharCode(STRAY + bytes[at]),
  );
  return { text, format };
}

/** Whether more of the high bytes stand alone than there are valid UTF-8 characters among them. */
function isMostlyStray(latin: string): boolean {
  let valid = 0;
  let stray = 0;
  for (const [high] of latin.matchAll(HIGH_BYTES)) {
    if (high.length > 1) valid++;
    else stray++;
  }
  return stray > valid;
}

function fromUnits(units: Uint8Array | Uint16Array): string {
  let text = "";
  for (let at = 0; at < units.length; at += UNITS_PER_CALL) {
    text += Reflect.apply(String.fromCharCode, null, units.subarray(at, at + UNITS_PER_CALL));
  }
  return text;
}

/** The first character that the format cannot hold, if there is one. */
export function unencodable(text: string, { encoding }: Format): string | undefined {
  if (encoding !== "Windows-1252") return undefined;
  return new RegExp(`[^\\0-\\x7f\\xa0-\\xff${WINDOWS}]`, "u").exec(text)?.[0];
}

/**
 * The inverse of {@linkcode decodeText}.
 *
 * @throws {Error} If the format cannot hold a character; the message is the bare reason.
 */
export function encodeText(text: string, format: Format): Uint8Array {
  const misfit = unencodable(text, format);
  if (misfit) throw new Error(`${format.encoding} cannot hold "${misfit}"`);
  if (format.bom) text = "\ufeff" + text;
  if (format.encoding === "UTF-8") return encodeUtf8(text);
  if (format.encoding === "Windows-1252") return encodeWindows(text);
  return encodeUtf16(text, format.encoding === "UTF-16LE");
}

function encodeWindows(text: string): Uint8Array {
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    bytes[index] = unit <= 0xff ? unit : 0x80 + WINDOWS.indexOf(text[index]);
  }
  return bytes;
}

function encodeUtf16(text: string, little: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let index = 0; index < text.length; index++) {
    view.setUint16(index * 2, text.charCodeAt(index), little);
  }
  return new Uint8Array(view.buffer);
}

function encodeUtf8(text: string): Uint8Array {
  const encoder = new TextEncoder();
  if (text.isWellFormed()) return encoder.encode(text);
  const bytes = new Uint8Array(text.length * 3);
  let length = 0;
  text.split(/([\udc80-\udcff])/u).forEach((piece, index) => {
    const isStray = index % 2 === 1;
    if (isStray) {
      bytes[length] = piece.charCodeAt(0) - STRAY;
      length++;
    } else {
      length += encoder.encodeInto(piece, bytes.subarray(length)).written;
    }
  });
  return bytes.subarray(0, length);
}

/** Lines, and the end that each had. That of the last is `""` if the text has no final one. */
export function splitFileLines(text: string): { lines: string[]; ends: string[] } {
  // A lone CR ends lines only in a file with no LF; elsewhere it is a character.
  const separator = text.includes("\n") ? "\n" : "\r";
  const lines = text.split(separator, MAX_LINES + 2);
  if (lines.length > MAX_LINES + 1) {
    throw new Error(`has more than the limit of ${MAX_LINES} lines`);
  }
  const ends = lines.map((line, index) => {
    if (index === lines.length - 1) return "";
    if (!line.endsWith("\r")) return separator;
    lines[index] = line.slice(0, -1);
    return "\r\n";
  });
  if (lines.at(-1) === "") {
    lines.pop();
    ends.pop();
  }
  return { lines, ends };
}
