// The public terminal.

import { invalid } from "../common/arguments.ts";
import { checkSize, type Point, type Size } from "../common/geometry.ts";
import type { Queue } from "../common/queue.ts";
import { abortable, sleep, type TimeoutOptions, type WaitOptions } from "../common/wait.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { codeKey } from "../input/keys.ts";
import { signalsDelivered } from "../platform.ts";
import type { Capabilities } from "./capabilities.ts";
import type { Link } from "./connection.ts";
import { attachLink, headlessLink, nestLink } from "./open.ts";
import type { TerminalOptions } from "./options.ts";

const FLASH_MS = 100;
const POSITION = /^\[(\d+);(\d+)R$/;

/** The state behind a terminal. */
export let linkOf: (terminal: Terminal) => Link;
/** The public face of a link. */
export let terminalOf: (link: Link) => Terminal;

/**
 * An open terminal. Whatever it turns on, and whatever modes are written through it, is undone when
 * it is closed or the process ends. Opening the same streams again nests: the inner terminal gets
 * the keys until it is closed.
 */
export class Terminal {
  readonly #link: Link;

  static {
    linkOf = (terminal) => terminal.#link;
    terminalOf = (link) => new Terminal(link);
  }

  private constructor(link: unknown) {
    this.#link = link as Link;
  }

  /**
   * Opens the process's terminal, or the streams given.
   *
   * @throws {NotATerminalError} If it is to be raw, and there is no terminal.
   */
  static async open(options: TerminalOptions = {}): Promise<Terminal> {
    return new Terminal(await attachLink(options).start());
  }

  /** A terminal with no I/O, for tests: {@linkcode post} is its keyboard. */
  static headless(size: Size, options?: Pick<TerminalOptions, "capabilities">): Terminal {
    return new Terminal(headlessLink({ ...options, size }));
  }

  /** The current size. */
  get size(): Size {
    return this.#link.size;
  }

  /** What the terminal can do. */
  get capabilities(): Capabilities {
    return this.#link.capabilities;
  }

  /** Whether it has been closed, by the program or by a broken stream. */
  get closed(): boolean {
    return this.#link.closed;
  }

  /** Why it closed by itself: a stream's error, or too long a backlog. Otherwise undefined. */
  get error(): unknown {
    return this.#link.error;
  }

  /** Sends text or bytes as they are. Does nothing once the terminal is closed. */
  write(data: string | Uint8Array): void {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) {
      invalid("data", data, "a string or a Uint8Array");
    }
    this.#link.write(data);
  }

  /** Resolves when the output has taken everything written, or has broken. */
  flush(options?: WaitOptions): Promise<void> {
    return abortable(this.#link.flush(), options?.signal);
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
    const link = this.#link;
    while (!link.ended) {
      options?.signal?.throwIfAborted();
      const event = link.nextQueue()?.shift();
      if (event) yield event;
      else await link.ready({ signal: options?.signal });
    }
  }

  async #read<Event>(
    take: (queue: Queue<TerminalEvent>) => Event | undefined,
    { timeout = Infinity, signal }: Partial<TimeoutOptions> = {},
  ): Promise<Event | null> {
    if (typeof timeout !== "number" || Number.isNaN(timeout)) {
      invalid("timeout", timeout, "milliseconds");
    }
    const link = this.#link, deadline = performance.now() + timeout;
    for (let expired = false;;) {
      signal?.throwIfAborted();
      for (let queue = link.nextQueue(); queue; queue = link.nextQueue()) {
        const event = take(queue);
        if (event) return event;
      }
      if (link.ended) throw link.endError();
      if (expired) return null;
      const left = Math.max(0, deadline - performance.now());
      expired = !await link.ready({ timeout: left, signal }) || left === 0;
    }
  }

  /** Queues an event. Posted events are read in order, and before any input that is waiting. */
  post(event: TerminalEvent): void {
    if (typeof event?.type !== "string") {
      invalid("event", event, "an event, such as keyEvent() makes");
    }
    if (event.type === "resize" && this.#link.settings.size) this.resize(event);
    this.#link.post(event);
  }

  /** Tells a terminal on custom streams its new size. */
  resize(size: Size): void {
    this.#link.session.resize(checkSize(size));
  }

  /** Asks where the cursor is. `null` if the terminal does not answer within a second. */
  async cursorPosition(options?: WaitOptions): Promise<Point | null> {
    const outer = this.#link;
    if (
      !outer.isActive || !outer.session.hasInput || outer.session.inbox.ended ||
      !outer.capabilities.sequences
    ) return null;
    const raw = outer.settings.raw ? undefined : nestLink(outer, {});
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
    const { session } = this.#link;
    await session.queries.settled();
    const links = [...session.links];
    session.change(() => links.forEach((link) => link.suspensions++));
    try {
      await this.flush();
      await sleep(0); // the runtime stops reading only on its next turn
      return await work();
    } finally {
      if (session.isOwn) await signalsDelivered(); // a Ctrl+C that ended the child is not ours
      session.change(() => links.forEach((link) => link.suspensions--));
    }
  }

  /** Gives the terminal back. Idempotent. Custom streams are left open. */
  close(): Promise<void> {
    return this.#link.close();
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
