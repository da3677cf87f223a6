// deno-lint-ignore-file no-import-prefix
// The independent decoder that judges our sixel output.

import sixel from "npm:sixel@0.16.0";

export const { decode: decodeSixel } = sixel;
