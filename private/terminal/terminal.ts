// The public terminal.

import { invalid } from "../common/arguments.ts";
import { checkSize, type Point, type Size } from "../common/geometry.ts";
import { abortable, sleep, type TimeoutOptions, type WaitOptions } from "../common/wait.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { codeKey } from "../input/keys.ts";
import { signalsDelivered } from "../platform.ts";
import type { Capabilities } from "./capabilities.ts";
import type { Connection } from "./connection.ts";
import {
  notification,
  type NotifyOptions,
  tabProgress,
  type TabProgressOptions,
} from "./desktop.ts";
import type { EventQueue } from "./event_queue.ts";
import type { Member } from "./member.ts";
import { attachMember, headlessMember, nestedSettings, nestMember } from "./open.ts";
import {
  changeSettings,
  type ConfigureOptions,
  settingsOf,
  type TerminalOptions,
} from "./options.ts";

const FLASH_MS = 100;

/** The state behind a terminal. For this folder alone: others use {@linkcode connectionOf}. */
export let memberOf: (terminal: Terminal) => Member;
/** The terminal for a member that has just been opened. For this folder alone. */
export let wrapMember: (member: Member) => Terminal;

/** What a screen needs of its terminal. */
export function connectionOf(terminal: Terminal): Connection {
  return memberOf(terminal);
}

/**
 * An open terminal. Whatever it turns on, and whatever modes are written through it, is undone when
 * it is closed or the process ends. Opening the same streams again nests: the inner terminal gets
 * the keys until it is closed.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyEvent, Terminal } from "./mod.ts";
 *
 * // In a program: await Terminal.open()
 * await using terminal = Terminal.headless({ width: 80, height: 24 });
 * terminal.post(keyEvent("ctrl+s"));
 * assertEquals((await terminal.readKey()).name, "ctrl+s");
 * ```
 */
export class Terminal {
  readonly #member: Member;

  static {
    memberOf = (terminal) => terminal.#member;
    wrapMember = (member) => new Terminal(member);
  }

  private constructor(member: unknown) {
    this.#member = member as Member;
  }

  /**
   * Opens the process's terminal, or the streams given.
   *
   * @throws {NotATerminalError} If it is to be raw, and there is no terminal.
   */
  static async open(options: TerminalOptions = {}): Promise<Terminal> {
    const member = attachMember(settingsOf(options), options.input, options.output);
    return new Terminal(await member.start());
  }

  /** A terminal with no I/O, for tests: {@linkcode post} is its keyboard. */
  static headless(size: Size, options?: Pick<TerminalOptions, "capabilities">): Terminal {
    return new Terminal(headlessMember({ ...options, size }));
  }

  /** The current size. */
  get size(): Size {
    return this.#member.size;
  }

  /** What the terminal can do. */
  get capabilities(): Capabilities {
    return this.#member.capabilities;
  }

  /** Whether it has been closed, by the program or by a broken stream. */
  get closed(): boolean {
    return this.#member.closed;
  }

  /** Whether it has been given back for the time being, by {@linkcode suspend}. */
  get suspended(): boolean {
    return this.#member.suspensions > 0;
  }

  /** Why it closed by itself: a stream's error, or too long a backlog. Otherwise undefined. */
  get error(): unknown {
    return this.#member.error;
  }

  /**
   * Changes how input is read, as in `configure({ mouse: false })`. What is not named stays as it
   * is. Does nothing once the terminal is closed.
   */
  configure(options: ConfigureOptions): void {
    this.#member.configure(changeSettings(this.#member.settings, options));
  }

  /** Sends text or bytes as they are. Does nothing once the terminal is closed. */
  write(data: string | Uint8Array): void {
    if (typeof data !== "string" && !(data instanceof Uint8Array)) {
      invalid("data", data, "a string or a Uint8Array");
    }
    this.#member.write(data);
  }

  /** Resolves when the output has taken everything written, or has broken. */
  flush(options?: WaitOptions): Promise<void> {
    return abortable(this.#member.flush(), options?.signal);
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
    const member = this.#member;
    while (!member.ended) {
      options?.signal?.throwIfAborted();
      const event = member.nextQueue()?.shift();
      if (event) yield event;
      else await member.ready({ signal: options?.signal });
    }
  }

  async #read<Event>(
    take: (queue: EventQueue) => Event | undefined,
    { timeout = Infinity, signal }: Partial<TimeoutOptions> = {},
  ): Promise<Event | null> {
    if (typeof timeout !== "number" || Number.isNaN(timeout)) {
      invalid("timeout", timeout, "milliseconds");
    }
    const member = this.#member;
    const deadline = performance.now() + timeout;
    let expired = false;
    for (;;) {
      signal?.throwIfAborted();
      for (let queue = member.nextQueue(); queue; queue = member.nextQueue()) {
        const event = take(queue);
        if (event) return event;
      }
      if (member.ended) throw member.endError();
      if (expired) return null;
      const left = Math.max(0, deadline - performance.now());
      const isReady = await member.ready({ timeout: left, signal });
      expired = !isReady || left === 0;
    }
  }

  /** Queues an event. Posted events are read in order, and before any input that is waiting. */
  post(event: TerminalEvent): void {
    if (typeof event?.type !== "string") {
      invalid("event", event, "an event, such as keyEvent() makes");
    }
    if (event.type === "resize" && this.#member.settings.size) this.resize(event);
    this.#member.post(event);
  }

  /** Tells a terminal on custom streams its new size. */
  resize(size: Size): void {
    this.#member.session.resize(checkSize(size));
  }

  /** Asks where the cursor is. `null` if the terminal does not answer within a second. */
  async cursorPosition(options?: WaitOptions): Promise<Point | null> {
    const outer = this.#member;
    if (!outer.canBeAsked) return null;
    const raw = outer.session.isRaw ? undefined : nestMember(outer, nestedSettings(outer, {}));
    try {
      return await abortable(outer.reportCursor(), options?.signal);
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
   * Shows a notification on the desktop. False if the terminal has none, when a `beep()` may do.
   * Control characters become spaces, and each text is cut at 500 characters.
   */
  notify(message: string, options?: NotifyOptions): boolean {
    const sequence = notification(this.capabilities.notifications, message, options);
    if (sequence === "" || this.closed) return false;
    this.#member.send(sequence);
    return true;
  }

  /**
   * Shows progress from 0 to 1 in the terminal's tab or on the task bar, until it is set to `null`
   * or the terminal is given back. False if the terminal has no such thing.
   */
  setProgress(progress: number | "busy" | null, options?: TabProgressOptions): boolean {
    const sequence = tabProgress(progress, options);
    if (!this.capabilities.tabProgress || this.closed) return false;
    this.#member.setMode(sequence);
    return true;
  }

  /**
   * Gives the terminal back while `work` runs, so that a child process gets every byte and Ctrl+C.
   * Then the modes return, and a `Screen` repaints.
   */
  async suspend<T>(work: () => T | Promise<T>): Promise<T> {
    const { session } = this.#member;
    await session.queries.settled();
    const resume = session.suspend([...session.members]);
    try {
      await this.flush();
      await sleep(0); // the runtime stops reading only on its next turn
      return await work();
    } finally {
      if (session.isOwn) await signalsDelivered(); // a Ctrl+C that ended the child is not ours
      resume();
    }
  }

  /** Gives the terminal back. Idempotent. Custom streams are left open. */
  close(): Promise<void> {
    return this.#member.close();
  }

  /** Closes the terminal at the end of an `await using` block. */
  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }
}

/** Takes a key, or the first character of a paste. Pasted control characters are no keys. */
function takeKey(queue: EventQueue): KeyEvent | undefined {
  const event = queue.shift();
  if (event?.type === "key") return event;
  if (event?.type !== "paste" || event.text === "") return undefined;
  const code = event.text.codePointAt(0)!;
  const rest = event.text.slice(code > 0xffff ? 2 : 1);
  if (rest) queue.unshift({ ...event, text: rest });
  if (code === 0x0a) return codeKey(0x0d);
  const isControl = code < 0x20 || code === 0x7f;
  return isControl && code !== 0x09 ? undefined : codeKey(code);
}
