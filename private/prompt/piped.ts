// Lines of standard input, for when there is no terminal to draw on.

import { standardInput } from "../platform.ts";
import { waitFor } from "../terminal/wait.ts";
import { InvalidAnswerError } from "./question.ts";

/** The longest piped line, in code units. */
const MAX_LINE = 32 << 20;

let decoder: TextDecoder | undefined;
/** Read, and not yet given out: text with no line end in it, then the rest. */
let head = "", rest = "";
let ended = false;

/** The next line without its LF or CRLF, or `null` at the end. What follows it is kept. */
export async function readPipedLine(signal?: AbortSignal): Promise<string | null> {
  for (;;) {
    signal?.throwIfAborted();
    const end = rest.indexOf("\n");
    head += end < 0 ? rest : rest.slice(0, end);
    rest = end < 0 ? "" : rest.slice(end + 1);
    if (head.length > MAX_LINE) {
      throw new InvalidAnswerError(`The input's line is longer than ${MAX_LINE} characters`);
    }
    if (end < 0 && !ended) {
      await readMore(signal);
      continue;
    }
    const line = head;
    head = "";
    return end < 0 && line === "" ? null : line.replace(/\r$/, "");
  }
}

function readMore(signal: AbortSignal | undefined): Promise<unknown> {
  const source = standardInput(), utf8 = decoder ??= new TextDecoder(); // which drops a BOM
  return waitFor<void>((done) => {
    source.start((chunk) => {
      ended ||= chunk === null;
      rest += typeof chunk === "string"
        ? chunk
        : utf8.decode(chunk ?? undefined, { stream: !ended });
      done();
    });
    return () => source.stop();
  }, { signal });
}
