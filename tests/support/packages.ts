// deno-lint-ignore-file no-import-prefix
// The development-only packages. They are not in the import map, since `deno task` downloads all
// that is there, and running an example should need no network.

import headless from "npm:@xterm/headless@6.0.0";
import unicode11 from "npm:@xterm/addon-unicode11@0.9.0";
import * as fastCheck from "npm:fast-check@5.0.1";
import { cases } from "./quick.ts";

// Given a Buffer, this add-on reads its table from the wrong part of Buffer's pool, and may hang.
const buffer = Object.getOwnPropertyDescriptor(globalThis, "Buffer");
Object.defineProperty(globalThis, "Buffer", { value: undefined, configurable: true });
const { default: graphemes } = await import("npm:@xterm/addon-unicode-graphemes@0.4.0");
if (buffer) Object.defineProperty(globalThis, "Buffer", buffer);

/** What fast-check tries when it is not told. */
const USUAL_RUNS = 100;

/** fast-check, with fewer runs of each property in the quick run. */
export const fc = {
  ...fastCheck,
  assert(property, { numRuns = USUAL_RUNS, ...options } = {}) {
    return fastCheck.assert(property, { ...options, numRuns: cases(numRuns) });
  },
};
export const { Terminal: XTerm } = headless;
export const { Unicode11Addon } = unicode11;
export const { UnicodeGraphemesAddon } = graphemes;
export type { IBuffer, IBufferCell } from "npm:@xterm/headless@6.0.0";
