// The events that have arrived and are not yet read.

import { Queue } from "../common/queue.ts";
import type { MouseEvent, TerminalEvent } from "../input/events.ts";
import { Parser, type ReplyListener } from "../input/parser.ts";
import { Utf8Encoder } from "./streams.ts";

/** Past this many waiting events, a run of mouse moves is merged into its last. */
const MERGE_MOVES_AT = 256;
/** Past this many, the source is not read until some have been taken. */
const FULL_AT = 4096;
const DOUBLE_CLICK_MS = 400;

/** What an inbox tells its session. */
export interface InboxListener {
  readonly onReply: ReplyListener;
  /** Returns the event to queue, or nothing if it has been dealt with. */
  filter(event: TerminalEvent): TerminalEvent | undefined;
  onChange(): void;
  escapeDelay(): number;
}

/** Decodes one input, adding what needs a clock: the escape delay and click counts. */
export class Inbox {
  readonly events: Queue<TerminalEvent> = new Queue();
  /** Whether the input has ended. Events may still be waiting. */
  ended = false;
  readonly #listener: InboxListener;
  readonly #parser: Parser;
  readonly #encoder = new Utf8Encoder();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #click: MouseEvent | undefined;
  #clickTime = 0;

  constructor(listener: InboxListener) {
    this.#listener = listener;
    this.#parser = new Parser(listener.onReply);
  }

  get full(): boolean {
    return this.events.length > FULL_AT;
  }

  receive(chunk: Uint8Array | string | null): void {
    this.timeEscape(false);
    if (chunk === null) this.ended = true;
    const bytes = typeof chunk === "string" ? this.#encoder.encode(chunk) : chunk;
    this.#add(bytes ? this.#parser.decode(bytes) : this.#parser.end());
  }

  /** The escape delay runs only while the source is read: otherwise silence means nothing. */
  timeEscape(reading: boolean): void {
    if (!reading) this.#timer = void clearTimeout(this.#timer);
    else if (this.#parser.waiting) {
      // The second timer lets in bytes that came while the program was too busy to read them.
      this.#timer ??= setTimeout(() => {
        this.#timer = setTimeout(() => {
          this.#timer = undefined;
          this.#add(this.#parser.flush());
        });
      }, this.#listener.escapeDelay());
    }
  }

  #add(events: TerminalEvent[]): void {
    for (const decoded of events) {
      const event = this.#listener.filter(decoded);
      if (event?.type === "mouse") this.#addMouse(event);
      else if (event) this.events.push(event);
    }
    this.#listener.onChange();
  }

  #addMouse(event: MouseEvent): void {
    if (event.action === "press") {
      const last = this.#click, now = performance.now();
      const again = last?.button === event.button && last.x === event.x && last.y === event.y &&
        now - this.#clickTime < DOUBLE_CLICK_MS;
      this.#click = event = again ? { ...event, clicks: last.clicks + 1 } : event;
      this.#clickTime = now;
    }
    const { action } = event;
    const mergeable = (action === "move" || action === "drag") &&
      this.events.length > MERGE_MOVES_AT;
    this.events.merge(
      event,
      (last) => mergeable && last.type === "mouse" && last.action === action,
    );
  }
}
