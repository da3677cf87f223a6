// deno-lint-ignore-file no-import-prefix
// The independent decoder that judges our sixel output, and encoders for the files of tests.

import sixel from "npm:sixel@0.16.0";

export const { decode: decodeSixel } = sixel;
export { PNG } from "npm:pngjs@7.0.0";
export { default as jpeg } from "npm:jpeg-js@0.4.4";
