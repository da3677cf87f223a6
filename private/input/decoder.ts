// The public face of the parser.

import type { TerminalEvent } from "./events.ts";
import { Parser } from "./parser.ts";

/**
 * Turns a terminal's bytes into events, with no I/O and no timers. The events do not depend on how
 * the bytes are cut into reads. Unknown sequences are dropped whole; invalid UTF-8 becomes U+FFFD.
 */
export class InputDecoder {
  readonly #parser = new Parser();

  /** The events that these bytes complete. An unfinished sequence is kept for the next call. */
  decode(bytes: Uint8Array): TerminalEvent[] {
    return this.#parser.decode(bytes);
  }

  /** Call this when no byte has come for the escape delay: a lone ESC then becomes Escape. */
  flush(): TerminalEvent[] {
    return this.#parser.flush();
  }
}
