// The lines of a text view, and the files and commands that they come from.

import { UTF8 } from "../files/encoding.ts";
import { attempt, type TextFile, writeTextFile } from "../files/text_file.ts";
import { runCommand } from "../platform.ts";
import { AnsiReader } from "../text/ansi_text.ts";
import { plainText, type StyledText } from "../text/styled.ts";

/** Output that goes this many code units with no line end is shown as a line all the same. */
const MAX_LINE = 1 << 20;

/** A list of lines whose oldest can be dropped in constant time. */
export class LineStore {
  /** The file last loaded or saved. */
  path: string | undefined;
  #lines: StyledText[] = [];
  #dropped = 0;
  #format = UTF8;
  #lineEnd = "\n";
  /** The text as loaded, until it is changed: saving that keeps every byte. */
  #original: string | undefined;

  get length(): number {
    return this.#lines.length - this.#dropped;
  }

  at(index: number): StyledText {
    return this.#lines[this.#dropped + index];
  }

  all(): StyledText[] {
    return this.#lines.slice(this.#dropped);
  }

  /** Replaces `count` lines from `start`. */
  splice(start: number, count: number, lines: readonly StyledText[]): void {
    this.#original = undefined;
    if (start === this.length) {
      for (const line of lines) this.#lines.push(line);
    } else if (start === 0 && lines.length === 0) {
      this.#lines.fill("", this.#dropped, this.#dropped += count);
      if (this.#dropped > this.length) this.#reset(this.all());
    } else {
      const all = this.all();
      this.#reset(all.slice(0, start).concat(lines, all.slice(start + count)));
    }
  }

  #reset(lines: StyledText[]): void {
    this.#lines = lines;
    this.#dropped = 0;
  }

  /** Replaces the lines with a file's. With `colors`, its escape sequences become styles. */
  load(path: string, { lines, ends, format }: TextFile, colors: boolean): void {
    const text = lines.map((line, index) => line + ends[index]).join("");
    const reader = new AnsiReader();
    this.#reset(colors && text.includes("\x1b") ? lines.map((line) => reader.read(line)) : lines);
    [this.path, this.#original, this.#format, this.#lineEnd] = [
      path,
      text,
      format,
      ends[0] || "\n",
    ];
  }

  /** Saves the text, with no styles, in the encoding and line ends of the file last loaded. */
  async save(path: string): Promise<void> {
    const text = this.#original ??
      this.all().map((line) => plainText(line) + this.#lineEnd).join("");
    await writeTextFile(path, text, this.#format);
    this.path = path;
  }
}

/** Reads coloured output, and hands over its lines as they are completed. */
export async function readLines(
  chunks: AsyncIterable<Uint8Array>,
  add: (lines: StyledText[]) => void,
): Promise<void> {
  const decoder = new TextDecoder(), reader = new AnsiReader();
  // A progress display rewrites its line after each CR; only the last version is kept.
  const styled = (line: string): StyledText =>
    reader.read(line.replace(/\r+$/, "").split("\r").at(-1)!);
  let rest = "";
  for await (const chunk of chunks) {
    const lines = decoder.decode(chunk, { stream: true }).split("\n");
    lines[0] = rest + lines[0];
    rest = lines.at(-1)!.length > MAX_LINE ? "" : lines.pop()!;
    add(lines.map(styled));
  }
  rest += decoder.decode();
  if (rest) add([styled(rest)]);
}

/** Runs a command, reading its output and its errors, and returns its exit status. */
export async function readCommand(
  command: readonly string[],
  add: (lines: StyledText[]) => void,
  signal?: AbortSignal,
): Promise<number> {
  if (!Array.isArray(command) || command.length === 0) {
    throw new TypeError(
      `Invalid command ${
        JSON.stringify(command)
      }: expected an array of a program and its arguments`,
    );
  }
  try {
    return await attempt(
      "run",
      command[0],
      () => runCommand(command, (chunks) => readLines(chunks, add), signal),
    );
  } catch (error) {
    throw signal?.aborted ? signal.reason : error;
  }
}
