// The lines of stdin: from a pipe or a file, or typed on a terminal that edits them itself.

import { abortable, waitFor } from "../common/wait.ts";
import { isEnter } from "../input/keys.ts";
import { isTerminal, pipeSource } from "../platform.ts";
import { withCookedTerminal } from "../terminal/borrow.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { graphemes } from "../text/graphemes.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import type { LineSource } from "./by_lines.ts";
import { InvalidAnswerError, type Prompt } from "./definition.ts";
import { say } from "./display.ts";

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

/** Reads stdin, with the messages on stderr. */
export class StandardLines implements LineSource {
  readonly isPerson: boolean = isTerminal("stdin");

  print(text: StyledText): void {
    say([...spansOf(text), "\n"]);
  }

  async read(message: StyledText, prompt: Prompt<unknown>): Promise<string | null> {
    const { signal } = prompt.options;
    const { maxLength = Infinity } = prompt.typing;
    const readAnswer = (): Promise<string | null> => {
      if (!this.isPerson) return this.#answer(message, prompt, () => readPipedLine(signal));
      return withCookedTerminal((terminal) => {
        return this.#answer(message, prompt, () => readTypedLine(terminal, signal));
      });
    };
    for (;;) {
      // The turn ends before the validator runs, since that may ask a question of its own.
      const text = await inTurn(readAnswer, signal);
      if (text === null || text.length <= maxLength) return text;
      if (graphemes(text).length <= maxLength) return text;
      const refusal = `At most ${maxLength} characters`;
      if (!this.isPerson) throw new InvalidAnswerError(refusal);
      this.print(refusal);
    }
  }

  /** A line, with those that complete it. An empty one leaves the first value as it is. */
  async #answer(
    message: StyledText,
    { typing }: Prompt<unknown>,
    next: () => Promise<string | null>,
  ): Promise<string | null> {
    say(message);
    if (this.isPerson && typing.value && !typing.secret) say(`[${typing.value}] `);
    let text = await next();
    if (text === null || !this.isPerson) this.print(typing.secret ? "" : text ?? "");
    if (text === null) return null;
    text ||= typing.value ?? "";
    while (typing.isComplete?.(text) === false) {
      const line = await next();
      if (line === null) break;
      text += `\n${line}`;
    }
    return text;
  }

  during<T>(work: Promise<T>): Promise<T> {
    return work;
  }
}
