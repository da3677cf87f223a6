// The errors of opening and reading a terminal.

/** Why the process's own terminal cannot be opened in a browser. */
export const NO_PROCESS = "Cannot open the terminal: only Deno, Node 20.16 or later and Bun have " +
  "one of their own; here, open a Terminal on `input` and `output` streams, and pass that";

/** There is no terminal to open. Catch it to fall back on plain lines. */
export class NotATerminalError extends Error {
  /** The class's name. */
  override name = "NotATerminalError";
}

/** A read cannot be served: the input has ended, or the terminal is closed. */
export class EndOfInputError extends Error {
  /** The class's name. */
  override name = "EndOfInputError";
}
