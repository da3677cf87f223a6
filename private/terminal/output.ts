// Sends bytes to one stream: whole, in order, and without waiting for it.

import { sleep } from "../common/wait.ts";
import { hasProcess, isTerminal, quit, standardStream, standardWriter } from "../platform.ts";
import { NO_PROCESS, NotATerminalError } from "./errors.ts";
import { isNodeStream, nodeStreamWriter, type NodeWritable } from "./node_streams.ts";
import { RETRY_MS, type TerminalOutput } from "./streams.ts";

/** The most bytes that may wait for a slow stream. */
const MAX_BACKLOG = 16 << 20;
/** The status of a process that SIGPIPE ended. */
const BROKEN_PIPE = 141;

/** A stream, or the name of a standard one. */
export type Destination = TerminalOutput | NodeWritable | "stdout" | "stderr";

const outputs = new WeakMap<object, Output>();
const standard: { stdout?: Output; stderr?: Output } = {};

/** The queue in front of a stream. Terminals on one stream share it. */
export class Output {
  /** Whether this is the process's stdout or stderr. */
  readonly isStandard: boolean;
  /** Whether it is, and is a terminal. */
  readonly isTty: boolean;
  /** Called when the stream breaks. Nothing is written after that. */
  readonly onBreak: Set<(error: unknown) => void> = new Set();
  /** Called when the backlog has gone. They may write again. */
  readonly onDrain: Set<() => void> = new Set();
  /** Counts the writes that the stream has completed. */
  progress = 0;
  /** Settles when the backlog has gone. Undefined when there is none. */
  drained: Promise<void> | undefined;
  readonly #stream: TerminalOutput;
  #queue: Uint8Array[] = [];
  #backlog = 0;
  #broken = false;
  #finish: (() => void) | undefined;

  private constructor(to: TerminalOutput | "stdout" | "stderr") {
    this.isStandard = typeof to === "string";
    this.isTty = typeof to === "string" && isTerminal(to);
    this.#stream = typeof to === "string" ? { writeSync: standardWriter(to) } : to;
    if (!["getWriter", "write", "writeSync"].some((method) => method in this.#stream)) {
      throw new TypeError("Invalid output: expected a WritableStream, a Writer or a WriterSync");
    }
  }

  static of(destination: Destination): Output {
    const name = typeof destination === "string" ? destination : standardStream(destination);
    if (name === "stdin") throw new TypeError("Invalid output: stdin cannot be written");
    if (name) {
      if (!hasProcess()) throw new NotATerminalError(NO_PROCESS);
      standard[name] ??= new Output(name);
      return standard[name];
    }
    const stream = destination as TerminalOutput | NodeWritable;
    const known = outputs.get(stream);
    if (known && !known.#broken) return known;
    const output = new Output(
      isNodeStream(stream) ? nodeStreamWriter(stream as NodeWritable) : stream,
    );
    outputs.set(stream, output);
    return output;
  }

  /** Whether what is written here and there ends up on one screen. */
  sameDevice(other: Output): boolean {
    return this === other || (this.isTty && other.isTty);
  }

  /** Sends the bytes or a copy of them, so the caller may reuse its buffer. */
  write(bytes: Uint8Array): void {
    if (this.#broken || bytes.length === 0) return;
    if (this.#backlog > MAX_BACKLOG) {
      return this.#break(new Error(`More than ${MAX_BACKLOG} bytes are waiting for the output`));
    }
    if (!this.drained) bytes = this.#writeNow(bytes);
    if (bytes.length === 0) return;
    this.#queue.push(new Uint8Array(bytes));
    this.#backlog += bytes.length;
    if (this.drained) return;
    this.drained = new Promise((resolve) => {
      this.#finish = resolve;
    });
    this.#pump().catch((error) => this.#break(error));
  }

  /** Returns what a synchronous stream did not take. One that can be awaited is never blocked on. */
  #writeNow(bytes: Uint8Array): Uint8Array {
    const stream = this.#stream;
    if ("write" in stream || "getWriter" in stream) return bytes;
    try {
      while (bytes.length > 0) {
        const count = stream.writeSync(bytes);
        if (!(count > 0)) break;
        bytes = bytes.subarray(count);
      }
      return bytes;
    } catch (error) {
      this.#break(error);
      return bytes.subarray(0, 0);
    }
  }

  async #pump(): Promise<void> {
    const stream = this.#stream;
    const writer = "getWriter" in stream ? stream.getWriter() : undefined;
    const send = (bytes: Uint8Array): number | Promise<number> => {
      if ("getWriter" in stream) return writer!.write(bytes).then(() => bytes.length);
      return "write" in stream ? stream.write(bytes) : stream.writeSync(bytes);
    };
    try {
      while (this.#queue.length > 0) {
        let bytes = concat(this.#queue.splice(0));
        while (bytes.length > 0 && !this.#broken) {
          const count = await send(bytes);
          if (count === 0) await sleep(RETRY_MS);
          else this.progress++;
          this.#backlog -= count;
          bytes = bytes.subarray(count);
        }
      }
    } finally {
      writer?.releaseLock();
    }
    this.#settle();
    for (const listener of [...this.onDrain]) listener();
  }

  #settle(): void {
    this.#finish?.();
    this.drained = undefined;
  }

  #break(error: unknown): void {
    if (this.#broken) return;
    this.#broken = true;
    this.#queue = [];
    this.#settle();
    // As with `| head`: nobody is reading any more, so end as other commands do.
    if (this.isStandard && (error as { code?: string }).code === "EPIPE") quit(BROKEN_PIPE);
    for (const listener of [...this.onBreak]) listener(error);
  }
}

function concat(chunks: Uint8Array[]): Uint8Array {
  if (chunks.length === 1) return chunks[0];
  const joined = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    joined.set(chunk, at);
    at += chunk.length;
  }
  return joined;
}
