// Custom streams, in the shapes of the web and of `@std/io`.

import { sleep } from "../common/wait.ts";
import type { Source } from "../platform.ts";
import { isNodeStream, type NodeReadable, nodeStreamSource } from "./node_streams.ts";

/** The `Reader` of `@std/io`. */
export interface Reader {
  /** Fills some of the buffer, and returns how much; `null` at the end. */
  read(buffer: Uint8Array): Promise<number | null>;
}

/** The `Writer` of `@std/io`. */
export interface Writer {
  /** Takes some of the bytes, and returns how many. */
  write(bytes: Uint8Array): Promise<number>;
}

/** The `WriterSync` of `@std/io`. */
export interface WriterSync {
  /** Takes some of the bytes, and returns how many. They are valid only during the call. */
  writeSync(bytes: Uint8Array): number;
}

/** Where a terminal's input can come from. */
export type TerminalInput = ReadableStream<Uint8Array> | Reader;

/** Where a terminal's output can go. */
export type TerminalOutput = WritableStream<Uint8Array> | Writer | WriterSync;

/** How long to wait before trying again a stream that moved no bytes. */
export const RETRY_MS = 10;

/** A custom input as a source. It is neither cancelled nor closed: it stays its owner's. */
export function streamSource(
  stream: TerminalInput | NodeReadable,
  onError: (error: unknown) => void,
): Source {
  if (isNodeStream(stream)) return nodeStreamSource(stream as NodeReadable, onError);
  return pulledSource(stream, onError);
}

function pulledSource(input: TerminalInput, onError: (error: unknown) => void): Source {
  if (!("getReader" in input) && typeof input.read !== "function") {
    throw new TypeError("Invalid input: expected a ReadableStream or a Reader");
  }
  let reader: ReadableStreamDefaultReader<Uint8Array> | undefined;
  let buffer: Uint8Array | undefined;
  let wanted = false;
  let pumping = false;

  async function next(): Promise<Uint8Array | null> {
    if ("getReader" in input) {
      reader ??= input.getReader();
      const { value } = await reader.read();
      return value ?? null;
    }
    buffer ??= new Uint8Array(4096);
    const count = await input.read(buffer);
    if (count === 0) await sleep(RETRY_MS);
    return count === null ? null : buffer.subarray(0, count);
  }

  async function pump(deliver: (chunk: Uint8Array | null) => void): Promise<void> {
    pumping = true;
    while (wanted) {
      const read = next();
      const used = reader;
      try {
        const chunk = await read;
        if (chunk === null) wanted = false;
        deliver(chunk);
      } catch (error) {
        if (used !== reader) continue; // releasing the lock rejected the read; no byte is lost
        wanted = false;
        onError(error);
      }
    }
    pumping = false;
  }

  return {
    start(deliver): void {
      wanted = true;
      if (!pumping) pump(deliver);
    },
    stop(): void {
      wanted = false;
      reader?.releaseLock();
      reader = undefined;
    },
  };
}

/** Encodes strings that may be cut between the halves of a surrogate pair. */
export class Utf8Encoder {
  #half = "";

  encode(text: string): Uint8Array {
    text = this.#half + text;
    const last = text.charCodeAt(text.length - 1);
    this.#half = last >= 0xd800 && last < 0xdc00 ? text.slice(-1) : "";
    return new TextEncoder().encode(this.#half ? text.slice(0, -1) : text);
  }
}
