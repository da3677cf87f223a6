/**
 * The terminal, colours and styles, escape sequences, and measuring text.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { span, textWidth, toAnsi, truncate } from "./base.ts";
 *
 * console.log(toAnsi(["All ", span("12", { bold: true }), " passed"], { fg: "green" }));
 * assertEquals(textWidth("世界 👍🏽"), 7);
 * assertEquals(truncate("Hello, 世界", 10), "Hello, 世…");
 * ```
 *
 * @module
 */

export {
  type Color,
  type ColorDepth,
  type ColorName,
  type ColorValue,
  palette,
  rgb,
} from "./private/ansi/color.ts";
export {
  beep,
  bg,
  clearScreen,
  clearScrollback,
  copyToClipboard,
  cursorOff,
  cursorOn,
  type CursorShape,
  cursorShape,
  eraseToBottom,
  eraseToEol,
  fg,
  moveCursor,
  moveCursorBy,
  resetStyle,
  restoreScreen,
  saveScreen,
  scrollRegion,
  setPalette,
  setStyle,
} from "./private/ansi/sequences.ts";
export { defineStyle, type Style } from "./private/ansi/style.ts";
export { isTerminal, type StandardStream } from "./private/platform.ts";
export type { Capabilities } from "./private/terminal/capabilities.ts";
export { type ColorOptions, toAnsi } from "./private/terminal/console_text.ts";
export { type TimeoutOptions, type WaitOptions } from "./private/common/wait.ts";
export { EndOfInputError, NotATerminalError } from "./private/terminal/errors.ts";
export { type Point, type Rect, type Size } from "./private/common/geometry.ts";
export { terminalSize } from "./private/terminal/size.ts";
export type { NotifyOptions, TabProgressOptions } from "./private/terminal/desktop.ts";
export type { NodeReadable, NodeWritable } from "./private/terminal/node_streams.ts";
export type { ConfigureOptions, TerminalOptions } from "./private/terminal/options.ts";
export type {
  Reader,
  TerminalInput,
  TerminalOutput,
  Writer,
  WriterSync,
} from "./private/terminal/streams.ts";
export { Terminal } from "./private/terminal/terminal.ts";
export { fromAnsi, setTitle } from "./private/text/ansi_text.ts";
export { graphemes } from "./private/text/graphemes.ts";
export {
  align,
  type Alignment,
  textWidth,
  truncate,
  type TruncateOptions,
  wrap,
  type WrapOptions,
} from "./private/text/measure.ts";
export { type Span, span, type StyledText } from "./private/text/styled.ts";
