// Node's streams, such as a socket or an SSH channel, as a terminal's input and output.

import type { Source } from "../platform.ts";

/**
 * What a terminal uses of a Node `Readable`, such as `process.stdin` or a socket.
 *
 * ```ts no-run
 * import process from "node:process";
 * import { Terminal } from "./base.ts";
 *
 * await using terminal = await Terminal.open({ input: process.stdin, output: process.stderr });
 * console.log((await terminal.readKey()).name);
 * ```
 */
export interface NodeReadable {
  /** Whether all of it has been read. */
  readonly readableEnded?: boolean;
  /** Whether it has been torn down. */
  readonly destroyed?: boolean;
  /** Adds a listener. */
  on(event: string, listener: (value: unknown) => void): unknown;
  /** Removes a listener. */
  off(event: string, listener: (value: unknown) => void): unknown;
  /** Stops its `data` events. */
  pause(): unknown;
  /** Starts its `data` events. */
  resume(): unknown;
}

/** What a terminal uses of a Node `Writable`, such as `process.stdout` or a socket. */
export interface NodeWritable {
  /** Adds a listener. */
  on(event: string, listener: (value: unknown) => void): unknown;
  /** Takes all of the bytes, and calls back when they have gone. */
  write(bytes: Uint8Array, done: (error?: Error | null) => void): unknown;
}

/** Whether this is one of Node's streams, whose `read` and `write` only look like `@std/io`'s. */
export function isNodeStream(stream: object): stream is NodeReadable | NodeWritable {
  return "pipe" in stream && "on" in stream;
}

/** A Node stream as a source. It is paused while nothing reads, so no byte is lost. */
export function nodeStreamSource(stream: NodeReadable, onError: (error: unknown) => void): Source {
  if (typeof stream.resume !== "function") {
    throw new TypeError("Invalid input: this Node stream cannot be read");
  }
  let listeners: [string, (value: unknown) => void][] = [];
  // This one stays: with no listener, a client's broken socket would end the whole process.
  stream.on("error", onError);
  return {
    start(deliver): void {
      const end = (): void => deliver(null);
      if (stream.readableEnded || stream.destroyed) return queueMicrotask(end);
      const data = (chunk: unknown): void => deliver(chunk as Uint8Array | string);
      listeners = Object.entries({ data, end, close: end });
      for (const [event, listener] of listeners) stream.on(event, listener);
      stream.resume();
    },
    stop(): void {
      for (const [event, listener] of listeners.splice(0)) stream.off(event, listener);
      stream.pause();
    },
  };
}

/** A Node stream as a `Writer`, with one write under way at a time, so that slow frames merge. */
export function nodeStreamWriter(
  stream: NodeWritable,
): { write(bytes: Uint8Array): Promise<number> } {
  if (typeof stream.write !== "function") {
    throw new TypeError("Invalid output: this Node stream cannot be written");
  }
  let failure: unknown;
  let failWrite: ((error: unknown) => void) | undefined;
  const fail = (error: unknown): void => {
    failure ??= error;
    failWrite?.(failure);
  };
  stream.on("error", fail);
  // Some streams never call back for a write that their closing cut short.
  stream.on("close", () => fail(new Error("Cannot write: the stream is closed")));
  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (failure !== undefined) return reject(failure);
        failWrite = reject;
        stream.write(bytes, (error) => error ? reject(error) : resolve(bytes.length));
      }),
  };
}
