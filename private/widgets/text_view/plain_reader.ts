// Reads output as plain text, whose control characters and sequences have no effect.

import { clusterStart } from "../../text/graphemes.ts";
import { MAX_LINE } from "../../text/output_reader.ts";
import { type Span, spansOf, type StyledText } from "../../text/styled.ts";

/** Splits UTF-8 into lines, as an `OutputReader` does, and has a function style each. */
export class PlainReader {
  readonly #format: (line: string) => StyledText;
  readonly #decoder = new TextDecoder();
  #rest = "";

  constructor(format: (line: string) => StyledText) {
    this.#format = format;
  }

  /** The line that has not ended yet, if there is one. */
  get live(): Span[][] {
    return this.#rest === "" ? [] : [this.#styled(this.#rest)];
  }

  /** Returns the lines that have ended. */
  write(chunk: Uint8Array): Span[][] {
    const lines = this.#decoder.decode(chunk, { stream: true }).split("\n");
    lines[0] = this.#rest + lines[0];
    this.#rest = lines.pop()!;
    while (this.#rest.length > MAX_LINE) {
      const end = clusterStart(this.#rest, MAX_LINE + 1) || MAX_LINE;
      lines.push(this.#rest.slice(0, end));
      this.#rest = this.#rest.slice(end);
    }
    return lines.map((line) => this.#styled(line));
  }

  /** Returns the last line, if it had no end. */
  end(): Span[][] {
    this.#rest += this.#decoder.decode();
    return this.live;
  }

  #styled(line: string): Span[] {
    return spansOf(this.#format(line.endsWith("\r") ? line.slice(0, -1) : line));
  }
}
