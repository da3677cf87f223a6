// What a grammar is. The shapes are those of CodeMirror's stream parsers, so any of those is one.

/** A line of code that a {@linkcode Grammar} reads. It is CodeMirror's `StringStream`. */
export interface CodeStream {
  /** The whole line. */
  readonly string: string;
  /** Whether nothing of the line has been read. */
  sol(): boolean;
  /** Whether all of the line has been read. */
  eol(): boolean;
  /** The next code unit, which stays unread. */
  peek(): string | undefined;
  /** Reads one code unit. */
  next(): string | void;
  /** Reads the text, or a match of a pattern that starts with `^`, if that comes next. */
  match(pattern: string | RegExp): boolean | RegExpMatchArray | null;
  /** Reads the rest of the line. */
  skipToEnd(): void;
  /** The text of the token so far. */
  current(): string;
}

/** Divides code into tokens, a line at a time. `State` is carried from each line to the next. */
export interface Grammar<State = unknown> {
  /** Reads one token, and names its kind, such as `"keyword"`, `"string"` or `"comment"`. */
  token(stream: CodeStream, state: State): string | null;
  /** Makes the state for the first line. */
  startState?(indentUnit: number): State;
  /** Copies a state. By default its fields are copied, and the arrays among them. */
  copyState?(state: State): State;
  /** Called for an empty line, in place of `token`. */
  blankLine?(state: State, indentUnit: number): void;
}
