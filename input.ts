/**
 * Events, key names, and the decoder that makes them from bytes.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { InputDecoder, keyEvent } from "./input.ts";
 *
 * const events = new InputDecoder().decode(new TextEncoder().encode("é\x1b[1;5A"));
 * assertEquals(events, [keyEvent("é"), keyEvent("ctrl+up")]);
 * ```
 *
 * @module
 */

export { InputDecoder } from "./private/input/parser.ts";
export type {
  ColorSchemeEvent,
  FocusEvent,
  KeyEvent,
  MouseButton,
  MouseEvent,
  PasteEvent,
  ResizeEvent,
  TerminalEvent,
  UserEvent,
} from "./private/input/events.ts";
export { keyEvent } from "./private/input/keys.ts";
