// The public terminal.

import { invalid } from "../common/arguments.ts";
import { checkSize, type Point, type Size } from "../common/geometry.ts";
import type { Queue } from "../common/queue.ts";
import { abortable, sleep, type TimeoutOptions, type WaitOptions } from "../common/wait.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { codeKey } from "../input/keys.ts";
import { signalsDelivered } from "../platform.ts";
import type { Capabilities } from "./capabilities.ts";
import type { Connection } from "./connection.ts";
import { attachConnection, headlessConnection, nestConnection } from "./open.ts";
import type { TerminalOptions } from "./options.ts";

const FLASH_MS = 100;
const POSITION = /^\[(\d+);(\d+)R$/;

/** The state behind a terminal. */
export let connectionOf: (terminal: Terminal) => Connection;
/** The public face of a connection. */
export let terminalOf: (connection: Connection) => Terminal;

/**
 * An open terminal. Whatever it turns on, and whatever modes are written through it, is undone when
 * it is closed or the process ends. Opening the same streams again nests: the inner terminal gets
 * the keys until it is closed.
 */
export class Terminal {
  readonly #connection: Connection;

  static {
    connectionOf = (terminal) => terminal.#connection;
    terminalOf = (connection) => new Terminal(connection);
  }

  private constructor(connection: unknown) {
    this.#connection = connection as Connection;
  }

  /**
   * Opens the process's terminal, or the streams given.
   *
   * @throws {NotATerminalError} If it is to be raw, and there is no terminal.
   */
  static async open(options: TerminalOptions = {}): Promise<Terminal> {
    return new Terminal(await attachConnection(options).start());
  }

  /** A terminal with no I/O, for tests: {@linkcode post} is its keyboard. */
  static headless(size: Size, options?: Pick<TerminalOptions, "capabilities">): Terminal {
    return new Terminal(headlessConnection({ ...options, size }));
  }

  /** The current size. */
  get size(): Size {
    return this.#connection.size;
  }

  /** What the terminal can do. */
  get capabilities(): Capabilities {
    return this.#connection.capabilities;
  }

  /** Whether it has been closed, by the program or by a broken stream. */
  get closed(): boolean {
    return this.#connection.closed;
  }

  /** Why it closed by itself: a stream's error, or too long a backlog. Otherwise undefined. */
  get error(): unknown {
    return this.#connection.error;
  }

  /** Sends text or bytes as they are. Does nothing once the terminal is closed. */
  write(data: string | Uint8Array): void {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) {
      invalid("data", data, "a string or a Uint8Array");
    }
    this.#connection.write(data);
  }

  /** Resolves when the output has taken everything written, or has broken. */
  flush(options?: WaitOptions): Promise<void> {
    return abortable(this.#connection.flush(), options?.signal);
  }

  /** Waits for a key, or gives `null` at the timeout. */
  readKey(options: TimeoutOptions): Promise<KeyEvent | null>;
  /**
   * Waits for a key. A paste is delivered as its keys, and other events are dropped.
   *
   * @throws {EndOfInputError} At the end of input, and when the terminal is closed.
   */
  readKey(options?: WaitOptions): Promise<KeyEvent>;
  readKey(options?: Partial<TimeoutOptions>): Promise<KeyEvent | null> {
    return this.#read(takeKey, options);
  }

  /** Waits for any event, or gives `null` at the timeout. */
  readEvent(options: TimeoutOptions): Promise<TerminalEvent | null>;
  /**
   * Waits for any event.
   *
   * @throws {EndOfInputError} At the end of input, and when the terminal is closed.
   */
  readEvent(options?: WaitOptions): Promise<TerminalEvent>;
  readEvent(options?: Partial<TimeoutOptions>): Promise<TerminalEvent | null> {
    return this.#read((queue) => queue.shift(), options);
  }

  /** Every event, until the input ends or the terminal is closed. */
  async *events(options?: WaitOptions): AsyncIterable<TerminalEvent> {
    const connection = this.#connection;
    while (!connection.ended) {
      options?.signal?.throwIfAborted();
      const event = connection.nextQueue()?.shift();
      if (event) yield event;
      else await connection.ready({ signal: options?.signal });
    }
  }

  async #read<Event>(
    take: (queue: Queue<TerminalEvent>) => Event | undefined,
    { timeout = Infinity, signal }: Partial<TimeoutOptions> = {},
  ): Promise<Event | null> {
    if (typeof timeout !== "number" || Number.isNaN(timeout)) {
      invalid("timeout", timeout, "milliseconds");
    }
    const connection = this.#connection, deadline = performance.now() + timeout;
    for (let expired = false;;) {
      signal?.throwIfAborted();
      for (let queue = connection.nextQueue(); queue; queue = connection.nextQueue()) {
        const event = take(queue);
        if (event) return event;
      }
      if (connection.ended) throw connection.endError();
      if (expired) return null;
      const left = Math.max(0, deadline - performance.now());
      expired = !await connection.ready({ timeout: left, signal }) || left === 0;
    }
  }

  /** Queues an event. Posted events are read in order, and before any input that is waiting. */
  post(event: TerminalEvent): void {
    if (typeof event?.type !== "string") {
      invalid("event", event, "an event, such as keyEvent() makes");
    }
    if (event.type === "resize" && this.#connection.settings.size) this.resize(event);
    this.#connection.post(event);
  }

  /** Tells a terminal on custom streams its new size. */
  resize(size: Size): void {
    this.#connection.session.resize(checkSize(size));
  }

  /** Asks where the cursor is. `null` if the terminal does not answer within a second. */
  async cursorPosition(options?: WaitOptions): Promise<Point | null> {
    const outer = this.#connection;
    if (
      !outer.isActive || !outer.session.hasInput || outer.session.inbox.ended ||
      !outer.capabilities.sequences
    ) return null;
    const raw = outer.settings.raw ? undefined : nestConnection(outer, {});
    try {
      const answer = outer.session.queries.expect(POSITION);
      outer.send("\x1b[6n");
      const reply = await abortable(answer, options?.signal);
      const [, y, x] = POSITION.exec(reply ?? "") ?? [];
      return reply ? { x: Number(x) - 1, y: Number(y) - 1 } : null;
    } finally {
      await raw?.close();
    }
  }

  /** Flashes the screen: the silent bell. */
  async flash(): Promise<void> {
    if (!this.capabilities.sequences) return;
    this.write("\x1b[?5h");
    await sleep(FLASH_MS);
    this.write("\x1b[?5l");
  }

  /**
   * Gives the terminal back while `work` runs, so that a child process gets every byte and Ctrl+C. Then the
   * modes return, and a `Screen` repaints.
   */
  async suspend<T>(work: () => T | Promise<T>): Promise<T> {
    const { session } = this.#connection;
    await session.queries.settled();
    const connections = [...session.connections];
    session.change(() => connections.forEach((connection) => connection.suspensions++));
    try {
      await this.flush();
      await sleep(0); // the runtime stops reading only on its next turn
      return await work();
    } finally {
      if (session.isOwn) await signalsDelivered(); // a Ctrl+C that ended the child is not ours
      session.change(() => connections.forEach((connection) => connection.suspensions--));
    }
  }

  /** Gives the terminal back. Idempotent. Custom streams are left open. */
  close(): Promise<void> {
    return this.#connection.close();
  }

  /** Closes the terminal at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Takes a key, or the first character of a paste. Pasted control characters are no keys. */
function takeKey(queue: Queue<TerminalEvent>): KeyEvent | undefined {
  const event = queue.shift();
  if (event?.type === "key") return event;
  if (event?.type !== "paste" || event.text === "") return undefined;
  const code = event.text.codePointAt(0)!, rest = event.text.slice(code > 0xffff ? 2 : 1);
  if (rest) queue.unshift({ ...event, text: rest });
  if (code === 0x0a) return codeKey(0x0d);
  return code === 9 || code >= 0x20 && code !== 0x7f ? codeKey(code) : undefined;
}
