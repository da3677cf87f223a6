// Asking line by line, for when there is no terminal to draw on.

import { abortable, waitFor } from "../common/wait.ts";
import { isEnter } from "../input/keys.ts";
import { isTerminal, pipeSource } from "../platform.ts";
import { withCookedTerminal } from "../terminal/borrow.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { StyledText } from "../text/styled.ts";
import { themeFor } from "../theme/theme.ts";
import { PLAIN, say } from "./display.ts";
import {
  check,
  type Context,
  InvalidAnswerError,
  type PromptOptions,
  type Question,
} from "./question.ts";

/** The longest piped line, in code units. */
const MAX_LINE = 32 << 20;
/** What a UTF-16 byte-order mark and an ASCII character after it become when read as UTF-8. */
const UTF16_START = /^\ufffd\ufffd.*\0/s;

let decoder: TextDecoder | undefined;
/** The start of a line whose prompt was aborted, or is still waiting for the rest. */
let partial = "";
/** Settles when every prompt that has been asked so far has read its answer. */
let lastTurn: Promise<unknown> = Promise.resolve();

/** The next line without its LF or CRLF, or `null` at the end. What follows it stays in the pipe. */
async function readPipedLine(signal?: AbortSignal): Promise<string | null> {
  decoder ??= new TextDecoder(); // which drops a BOM
  const utf8 = decoder;
  const source = pipeSource();
  const read = await waitFor<{ text: string }>((done) => {
    source.start((chunk) => {
      const text = typeof chunk === "string"
        ? chunk
        : utf8.decode(chunk ?? undefined, { stream: chunk !== null });
      partial += text;
      if (chunk !== null && !text.endsWith("\n") && partial.length <= MAX_LINE + 1) return;
      source.stop();
      done({ text: partial });
    });
    signal?.addEventListener("abort", source.stop);
    return () => signal?.removeEventListener("abort", source.stop);
  }, { signal });
  const line = read!.text.replace(/\r?\n$|\r$/, "");
  if (line.length > MAX_LINE) {
    throw new InvalidAnswerError(`The input's line is longer than ${MAX_LINE} characters`);
  }
  if (UTF16_START.test(line)) {
    throw new InvalidAnswerError("The input is UTF-16: save it as UTF-8");
  }
  partial = "";
  return read!.text === "" ? null : line;
}

/** The next line that is typed, or `null` at the end. */
async function readTypedLine(terminal: Terminal, signal?: AbortSignal): Promise<string | null> {
  let line = "";
  for await (const event of terminal.events({ signal })) {
    if (event.type === "paste") line += event.text.replace(/\n$/, "");
    if (event.type !== "key") continue;
    if (isEnter(event)) return line;
    line += event.name === "tab" ? "\t" : event.text;
  }
  return line === "" ? null : line;
}

/** Runs `work` when the prompts that were asked earlier have read their answers. */
function inTurn<T>(work: () => Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  const earlier = lastTurn;
  const turn = abortable(earlier, signal).then(work);
  lastTurn = Promise.allSettled([earlier, turn]).then(() => {});
  return turn;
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
  const { signal } = options;
  const typed = isTerminal("stdin");

  async function answer(next: () => Promise<string | null>): Promise<{ value: T } | null> {
    say(message);
    const line = await next();
    const echo = secret || line === null ? "" : line;
    if (!typed || line === null) say(`${echo}\n`);
    return line === null ? null : { value: await question.parse(line, next) };
  }

  function read(): Promise<{ value: T } | null> {
    if (!typed) return answer(() => readPipedLine(signal));
    return withCookedTerminal((terminal) => answer(() => readTypedLine(terminal, signal)));
  }

  for (;;) {
    try {
      // The turn ends before the validator runs, since that may ask a question of its own.
      const given = await inTurn(read, signal);
      if (!given) return null;
      await check(given.value, options);
      await question.accepted?.(given.value).catch((error) => say(`${error.message}\n`));
      return given.value;
    } catch (error) {
      if (!typed || !(error instanceof InvalidAnswerError)) throw error;
      say(`${error.message}\n`);
    }
  }
}
