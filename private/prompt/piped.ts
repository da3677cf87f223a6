// Asking line by line, for when there is no terminal to draw on.

import { waitFor } from "../common/wait.ts";
import { isTerminal, standardInput } from "../platform.ts";
import { Output } from "../terminal/output.ts";
import { ansiString } from "../text/ansi_text.ts";
import type { StyledText } from "../text/styled.ts";
import { themeFor } from "../theme/theme.ts";
import {
  check,
  type Context,
  InvalidAnswerError,
  type PromptOptions,
  type Question,
} from "./question.ts";

/** The longest piped line, in code units. */
const MAX_LINE = 32 << 20;

let decoder: TextDecoder | undefined;
/** Read, and not yet given out: text with no line end in it, then the rest. */
let head = "", rest = "";
let ended = false;

/** The next line without its LF or CRLF, or `null` at the end. What follows it is kept. */
async function readPipedLine(signal?: AbortSignal): Promise<string | null> {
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

/** What plain lines are written for. */
export const PLAIN = { unicode: false, colorDepth: 1 } as const;

/** Writes text to stderr, with no sequences. */
export function say(text: StyledText): void {
  Output.of("stderr").write(new TextEncoder().encode(ansiString(text)));
}

/** Reads lines, with the message on stderr. Only a person at a terminal is asked again. */
export async function askPlainly<T>(
  message: StyledText,
  secret: boolean,
  options: PromptOptions<T>,
  make: (context: Context) => Question<T>,
): Promise<T | null> {
  const question = make({
    theme: themeFor(PLAIN, options.theme),
    canErase: false,
    redraw(): void {},
    complain(): void {},
  });
  const typed = isTerminal("stdin"),
    next = (): Promise<string | null> => readPipedLine(options.signal);
  for (;;) {
    say(message);
    const line = await next();
    if (!typed || line === null) say(`${secret ? "" : line ?? ""}\n`);
    if (line === null) return null;
    try {
      const value = await question.parse(line, next);
      await check(value, options);
      await question.accepted?.(value).catch((error) => say(`${error.message}\n`));
      return value;
    } catch (error) {
      if (!typed || !(error instanceof InvalidAnswerError)) throw error;
      say(`${error.message}\n`);
    }
  }
}
