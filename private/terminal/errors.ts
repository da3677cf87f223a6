// The errors of opening and reading a terminal.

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
