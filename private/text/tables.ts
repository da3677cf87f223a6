// The Unicode tables, a byte for each code point. Each is unpacked when it is first needed.

import { CONTROL, LV, WIDE } from "./properties.ts";
import { ASCII_LINE_RUNS, CLUSTER_RUNS, LINE_RUNS } from "./unicode_data.ts";

const CODE_POINTS = 0x110000;
const ASCII = 0x80;

let properties: Uint8Array | undefined;
let lineClasses: Uint8Array | undefined;
let asciiLineClasses: Uint8Array | undefined;

function unpack(runs: string, length: number): Uint8Array {
  const table = new Uint8Array(length);
  let code = 0;
  for (const run of runs.split(/\s/)) {
    const end = code + parseInt(run.slice(2), 36);
    // Pages that stay zero take no memory.
    if (!run.startsWith("00")) table.fill(parseInt(run.slice(0, 2), 16), code, end);
    code = end;
  }
  return table;
}

function unpackProperties(): Uint8Array {
  const table = unpack(CLUSTER_RUNS, CODE_POINTS);
  // Every 28th Hangul syllable has no final consonant.
  for (let syllable = 0xac00; syllable <= 0xd7a3; syllable += 28) table[syllable] = LV | WIDE;
  // Half of a surrogate pair is shown as a stand-in, like a control character.
  return table.fill(CONTROL, 0xd800, 0xe000);
}

/** Each code point's role in clusters, and its width. */
export function propertyTable(): Uint8Array {
  properties ??= unpackProperties();
  return properties;
}

/** A code point's line breaking class, with the `EAST_ASIAN` bit. */
export function lineProperties(code: number): number {
  if (code < ASCII) {
    asciiLineClasses ??= unpack(ASCII_LINE_RUNS, ASCII);
    return asciiLineClasses[code];
  }
  lineClasses ??= unpack(LINE_RUNS, CODE_POINTS);
  return lineClasses[code];
}
