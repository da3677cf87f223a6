// The events that have arrived and are not yet read.

import { endsCrLf, LF_OF_CRLF } from "../input/arrival.ts";
import type { MouseEvent, TerminalEvent } from "../input/events.ts";
import { Parser, type ReplyListener } from "../input/parser.ts";
import { EventQueue } from "./event_queue.ts";
import { Utf8Encoder } from "./streams.ts";

/** Past this many waiting events, a run of mouse moves is merged into its last. */
const MERGE_MOVES_AT = 256;
/** Past this many, the source is not read until some have been taken. */
const FULL_AT = 4096;
const DOUBLE_CLICK_MS = 400;
/** A line feed that comes later than this after Enter was typed as Ctrl+J. */
const CRLF_MS = 1000;
/** A paste that is silent for this long has lost its end marker. */
const PASTE_SILENCE_MS = 3000;
/** Reads of keys that are closer than this come from a machine, such as a password manager. */
const STREAM_GAP_MS = 50;
/** How long such a stream must be silent to be over. */
const STREAM_END_MS = 100;
const CTRL_C = 0x03;

/** What an inbox tells its session. */
export interface InboxListener {
  readonly onReply: ReplyListener;
  /** Returns the events to queue, less those that have been dealt with. */
  filter(events: TerminalEvent[]): TerminalEvent[];
  onChange(): void;
  escapeDelay(): number;
}

/** Decodes one input, adding what needs a clock: pauses, click counts and what came together. */
export class Inbox {
  readonly events: EventQueue = new EventQueue();
  /** Whether the input has ended. Events may still be waiting. */
  ended = false;
  readonly #listener: InboxListener;
  readonly #parser: Parser;
  readonly #encoder = new Utf8Encoder();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #click: MouseEvent | undefined;
  #clickTime = 0;
  #lastKeyWasEnter = false;
  /** When keys last came, and how long after those before. */
  #keyTime = -Infinity;
  #keyGap = Infinity;

  constructor(listener: InboxListener) {
    this.#listener = listener;
    this.#parser = new Parser(listener.onReply);
  }

  get full(): boolean {
    return this.events.length > FULL_AT;
  }

  /** Milliseconds until keys that are streaming in can be taken to have stopped; else 0 or less. */
  get streamingFor(): number {
    const isStream = this.#keyGap < STREAM_GAP_MS || this.events.length > 0;
    return isStream && !this.ended ? this.#keyTime + STREAM_END_MS - performance.now() : 0;
  }

  receive(chunk: Uint8Array | string | null): void {
    const bytes = typeof chunk === "string" ? this.#encoder.encode(chunk) : chunk;
    // Someone who keeps pressing Ctrl+C to get out of a broken paste must not prolong it.
    const isImpatience = this.#parser.pasting && bytes?.length === 1 && bytes[0] === CTRL_C;
    if (!isImpatience) this.timeSilence(false);
    if (bytes === null) this.ended = true;
    this.#add(bytes ? this.#parser.decode(bytes) : this.#parser.end());
  }

  /** Silence ends a lone ESC and a broken paste, but means nothing unless the source is read. */
  timeSilence(reading: boolean): void {
    const parser = this.#parser;
    if (!reading) {
      if (this.#timer !== undefined) clearTimeout(this.#timer); // see `Session.delayReading`
      this.#timer = undefined;
    } else if (parser.pasting) {
      this.#afterSilence(PASTE_SILENCE_MS, () => parser.end());
    } else if (parser.waiting) {
      this.#afterSilence(this.#listener.escapeDelay(), () => parser.flush());
    }
  }

  #afterSilence(milliseconds: number, settle: () => TerminalEvent[]): void {
    // The second timer lets in bytes that came while the program was too busy to read them.
    this.#timer ??= setTimeout(() => {
      this.#timer = setTimeout(() => {
        this.#timer = undefined;
        this.#add(settle());
      });
    }, milliseconds);
  }

  #add(decoded: TerminalEvent[]): void {
    this.#noteKeys(decoded);
    const group = { size: 0, taken: 0 };
    for (const event of this.#listener.filter(decoded)) {
      if (event.type === "mouse") this.#addMouse(event);
      else if (event.type === "key" && !endsCrLf(event)) this.events.push(event, group);
      else this.events.push(event);
    }
    this.#listener.onChange();
  }

  /** Times the keys of one read, and marks in place each line feed that completes a CRLF. */
  #noteKeys(events: TerminalEvent[]): void {
    const now = performance.now();
    const gap = now - this.#keyTime;
    let followsEnter = this.#lastKeyWasEnter && gap < CRLF_MS;
    let hasKeys = false;
    for (let index = 0; index < events.length; index++) {
      const event = events[index];
      if (event.type === "paste") followsEnter = false;
      if (event.type !== "key") continue;
      if (followsEnter && event.name === "ctrl+j") events[index] = LF_OF_CRLF;
      followsEnter = event.name === "enter";
      hasKeys = true;
    }
    this.#lastKeyWasEnter = followsEnter;
    if (!hasKeys) return;
    this.#keyTime = now;
    this.#keyGap = gap;
  }

  #addMouse(event: MouseEvent): void {
    if (event.action === "press") event = this.#counted(event);
    const { action } = event;
    const isMotion = action === "move" || action === "drag";
    const mergeable = isMotion && this.events.length > MERGE_MOVES_AT;
    this.events.merge(
      event,
      (last) => mergeable && last.type === "mouse" && last.action === action,
    );
  }

  #counted(press: MouseEvent): MouseEvent {
    const last = this.#click;
    const now = performance.now();
    const isSame = last?.button === press.button && last.x === press.x && last.y === press.y;
    const isAgain = isSame && now - this.#clickTime < DOUBLE_CLICK_MS;
    this.#click = isAgain ? { ...press, clicks: last.clicks + 1 } : press;
    this.#clickTime = now;
    return this.#click;
  }
}
