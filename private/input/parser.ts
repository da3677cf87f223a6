// Finds where each key, report and reply ends in a stream of bytes. No I/O, and no timers.

import type { KeyEvent, MouseButton, MouseEvent, TerminalEvent } from "./events.ts";
import { ALT, codeKey, makeKey, withAlt } from "./keys.ts";
import { Paste } from "./paste.ts";
import { csiEvent, mouseEvent, type Parameters, ss3Event } from "./reports.ts";

/** The longest sequence that is kept. Of a longer one, only the end is looked for. */
const MAX_SEQUENCE = 4096;

const BEL = 0x07;
const ESC = 0x1b;
// These follow an ESC.
const CSI = 0x5b;
const SS3 = 0x4f;
const OSC = 0x5d;
const ST = 0x5c;
/** After ESC, these start a control string: DCS, SOS, OSC, PM and APC. */
const STRINGS = [0x50, 0x58, OSC, 0x5e, 0x5f];
/** How terminals' strings begin. Anything else is Alt and a key, unless it is properly ended. */
const REPLY_START = /^(\]\d|P[\d>!$+=]|_G)/;
const REPLACEMENT = 0xfffd;
/** What each step returns, in place of the next position, when its bytes have not all come. */
const INCOMPLETE = -1;
const NOTHING = new Uint8Array(0);

/** Events are immutable, so one for each ASCII key serves every press. */
const ASCII_KEYS: KeyEvent[] = [];

/** Offered each reply and unknown sequence, less its ESC and terminator. True takes it. */
export type ReplyListener = (sequence: string) => boolean;

/** The decoder, with the two things that only a session needs: replies, and whether to flush. */
export class Parser {
  readonly #onReply: ReplyListener | undefined;
  #events: TerminalEvent[] = [];
  #pending: Uint8Array = NOTHING;
  #paste: Paste | undefined;
  /** The pending sequence passed the limit, and its middle has been dropped. */
  #overlong = false;
  /** How much of the pending sequence was there at the last flush; 0 if it has seen none. */
  #stale = 0;
  #heldButton: MouseButton = "none";

  constructor(onReply?: ReplyListener) {
    this.#onReply = onReply;
  }

  /** Whether {@linkcode flush} could yield anything. */
  get waiting(): boolean {
    return !this.#paste && (this.#overlong || this.#pending.length > this.#stale);
  }

  /** Whether a paste has begun and not ended. */
  get pasting(): boolean {
    return this.#paste !== undefined;
  }

  decode(chunk: Uint8Array): TerminalEvent[] {
    let bytes = chunk;
    if (this.#pending.length > 0) {
      bytes = new Uint8Array(this.#pending.length + chunk.length);
      bytes.set(this.#pending);
      bytes.set(chunk, this.#pending.length);
    }
    this.#parse(bytes, 0);
    return this.#take();
  }

  /** The escape delay has passed: settles what could be either a key or the start of a sequence. */
  flush(): TerminalEvent[] {
    while (this.waiting) {
      const bytes = this.#pending;
      if (bytes[0] !== ESC || bytes[1] >= 0x80) break; // the rest of a character will come
      const isFalseStart = STRINGS.includes(bytes[1]) && !startsReply(bytes, 0);
      if (this.#overlong) {
        this.#restart(bytes, bytes.length);
      } else if (this.#stale > 0) {
        this.#restart(bytes, this.#stale); // what came since was typed
      } else if (bytes.length === 1 || bytes[1] === ESC) {
        this.#events.push(codeKey(ESC));
        this.#restart(bytes, 1);
      } else if (bytes.length === 2 || isFalseStart) {
        this.#events.push(codeKey(bytes[1], ALT));
        this.#restart(bytes, 2);
      } else {
        this.#stale = bytes.length; // a slow line may still bring the rest
      }
    }
    return this.#take();
  }

  /** The input has ended, or a paste never will: yields all that is left. */
  end(): TerminalEvent[] {
    const events = this.flush();
    if (this.#paste) events.push(this.#paste.event());
    else if (this.#pending.at(-1)! >= 0x80) events.push(codeKey(REPLACEMENT));
    this.#paste = undefined;
    this.#restart(NOTHING, 0);
    return events;
  }

  #take(): TerminalEvent[] {
    const events = this.#events;
    this.#events = [];
    return events;
  }

  #emit(event: TerminalEvent | undefined, next: number): number {
    if (event) this.#events.push(event);
    return next;
  }

  #restart(bytes: Uint8Array, at: number): void {
    this.#overlong = false;
    this.#stale = 0;
    this.#parse(bytes, at);
  }

  #parse(bytes: Uint8Array, at: number): void {
    while (at < bytes.length) {
      if (this.#paste) {
        at = this.#paste.take(bytes, at);
        if (!this.#paste.done) break;
        this.#events.push(this.#paste.event());
        this.#paste = undefined;
        continue;
      }
      const byte = bytes[at];
      if (byte < 0x80 && byte !== ESC) {
        ASCII_KEYS[byte] ??= Object.freeze(codeKey(byte));
        this.#events.push(ASCII_KEYS[byte]);
        at++;
        continue;
      }
      const next = byte === ESC ? this.#escape(bytes, at) : this.#character(bytes, at, 0);
      if (next === INCOMPLETE) break;
      this.#overlong = false;
      this.#stale = 0;
      at = next;
    }
    if (at === bytes.length) {
      this.#pending = NOTHING;
    } else if (bytes.length - at > MAX_SEQUENCE) {
      // Its start tells its kind, and its last byte may be the start of its end.
      this.#overlong = true;
      this.#pending = Uint8Array.of(...bytes.subarray(at, at + 3), bytes.at(-1)!);
    } else {
      this.#pending = new Uint8Array(bytes.subarray(at));
    }
  }

  /** One UTF-8 character. As in the Encoding Standard, each broken prefix is one U+FFFD. */
  #character(bytes: Uint8Array, at: number, modifiers: number): number {
    const lead = bytes[at];
    at++;
    if (lead < 0x80) return this.#emit(codeKey(lead, modifiers), at);
    if (lead < 0xc2 || lead > 0xf4) return this.#emit(codeKey(REPLACEMENT, modifiers), at);
    const following = bytesAfter(lead);
    let code = lead & (0x3f >> following);
    for (let index = 0; index < following; index++) {
      if (at === bytes.length) return INCOMPLETE;
      const byte = bytes[at];
      const fits = index === 0 ? canFollow(lead, byte) : isContinuation(byte);
      if (!fits) return this.#emit(codeKey(REPLACEMENT, modifiers), at);
      code = (code << 6) | (byte & 0x3f);
      at++;
    }
    return this.#emit(codeKey(code, modifiers), at);
  }

  #escape(bytes: Uint8Array, start: number): number {
    if (start + 1 === bytes.length) return INCOMPLETE;
    const kind = bytes[start + 1];
    if (kind === CSI || kind === SS3) return this.#sequence(bytes, start);
    if (STRINGS.includes(kind)) return this.#string(bytes, start);
    if (kind !== ESC) return this.#character(bytes, start + 1, ALT);
    // Some terminals send Alt as an ESC before the key's own sequence.
    if (start + 2 === bytes.length) return INCOMPLETE;
    if (bytes[start + 2] !== CSI && bytes[start + 2] !== SS3) {
      return this.#emit(codeKey(ESC), start + 1);
    }
    const index = this.#events.length;
    const next = this.#sequence(bytes, start + 1);
    if (next === INCOMPLETE) return next;
    const event = this.#events[index];
    if (event?.type === "key" && !event.alt) this.#events[index] = withAlt(event);
    else this.#events.splice(index, 0, codeKey(ESC));
    return next;
  }

  /** CSI and SS3: parameters, then a final byte. */
  #sequence(bytes: Uint8Array, start: number): number {
    const kind = bytes[start + 1];
    const body = start + 2;
    let end = body;
    while (bytes[end] >= 0x20 && bytes[end] < 0x40 && !isRxvtShift(bytes, body, end)) end++;
    if (end === bytes.length) return INCOMPLETE;
    const final = bytes[end];
    if (final < 0x20 || final > 0x7e) {
      // Cut short by another key. With nothing between, it was Alt+[ or Alt+Shift+O.
      return this.#emit(end === body ? codeKey(kind, ALT) : undefined, end);
    }
    if (this.#overlong || end - start >= MAX_SEQUENCE) return end + 1;
    if (kind === CSI && end === body && (final === 0x4d || final === CSI)) {
      return this.#legacy(bytes, end);
    }
    const letter = String.fromCharCode(final);
    const sgrMouse = bytes[body] === 0x3c;
    const parameters = parametersOf(bytes, sgrMouse ? body + 1 : body, end);
    if (kind === SS3) return this.#emit(parameters && ss3Event(parameters, letter), end + 1);
    if (sgrMouse && parameters?.length === 3 && (letter === "M" || letter === "m")) {
      const [[code], [x], [y]] = parameters;
      return this.#mouse(mouseEvent(code, x, y, letter === "m"), end + 1);
    }
    if (letter === "~" && parameters?.[0][0] === 200) {
      this.#paste = new Paste();
      return end + 1;
    }
    const event = parameters && !sgrMouse ? csiEvent(parameters, letter) : undefined;
    // A position report can look like F3 with modifiers; only the session knows if it asked.
    if ((!event || letter === "R") && this.#onReply?.(textOf(bytes, start + 1, end + 1))) {
      return end + 1;
    }
    // After a pause, a final byte that ends neither a key nor a reply was typed.
    const typed = !event && this.#stale > 0 && !"cnRtuy".includes(letter);
    return typed ? this.#stale : this.#emit(event, end + 1);
  }

  /** The two sequences that go on past their final byte: X10 mouse, and Linux's F1 to F5. */
  #legacy(bytes: Uint8Array, at: number): number {
    if (bytes[at] === CSI) {
      if (at + 1 === bytes.length) return INCOMPLETE;
      const number = bytes[at + 1] - 0x40;
      return number >= 1 && number <= 5 ? this.#emit(makeKey(`f${number}`, 0), at + 2) : at + 1;
    }
    if (at + 3 >= bytes.length) return INCOMPLETE;
    const [code, x, y] = bytes.subarray(at + 1, at + 4).map((byte) => byte - 32);
    return this.#mouse(mouseEvent(code, x, y, false), at + 4);
  }

  #mouse(event: MouseEvent | undefined, next: number): number {
    if (event?.action === "press") this.#heldButton = event.button;
    // X10 does not say which button came up.
    const unnamed = event?.action === "release" && event.button === "none";
    return this.#emit(unnamed ? { ...event, button: this.#heldButton } : event, next);
  }

  /** A control string, up to BEL or ST. Any other control character cuts it short. */
  #string(bytes: Uint8Array, start: number): number {
    let end = start + 2;
    while (bytes[end] >= 0x20) end++;
    if (end === bytes.length) return INCOMPLETE;
    const long = this.#overlong || end - start >= MAX_SEQUENCE;
    if (bytes[end] === ESC && end + 1 === bytes.length) return INCOMPLETE;
    if (bytes[end] === BEL || (bytes[end] === ESC && bytes[end + 1] === ST)) {
      if (!long) this.#onReply?.(textOf(bytes, start + 1, end));
      return end + (bytes[end] === BEL ? 1 : 2);
    }
    if (long) return end;
    if (!startsReply(bytes, start)) return this.#emit(codeKey(bytes[start + 1], ALT), start + 2);
    return this.#stale > 0 ? this.#stale : end;
  }
}

/** How many bytes follow this first byte of a UTF-8 character. */
function bytesAfter(lead: number): number {
  if (lead < 0xe0) return 1;
  return lead < 0xf0 ? 2 : 3;
}

function isContinuation(byte: number): boolean {
  return byte >= 0x80 && byte <= 0xbf;
}

/** Whether a second byte is valid: it makes no overlong form, surrogate or code past U+10FFFF. */
function canFollow(lead: number, byte: number): boolean {
  if (!isContinuation(byte)) return false;
  if (lead === 0xe0) return byte >= 0xa0;
  if (lead === 0xed) return byte <= 0x9f;
  if (lead === 0xf0) return byte >= 0x90;
  return lead !== 0xf4 || byte <= 0x8f;
}

function textOf(bytes: Uint8Array, start: number, end: number): string {
  return String.fromCharCode(...bytes.subarray(start, end));
}

function startsReply(bytes: Uint8Array, start: number): boolean {
  return REPLY_START.test(textOf(bytes, start + 1, start + 3));
}

/** rxvt ends a shifted key with `$`, which everywhere else is followed by a final byte. */
function isRxvtShift(bytes: Uint8Array, body: number, at: number): boolean {
  return bytes[at] === 0x24 && at > body && at <= body + 2 &&
    bytes.subarray(body, at).every((byte) => byte >= 0x30 && byte <= 0x39);
}

/** Undefined if there is anything but numbers, which no key has. */
function parametersOf(bytes: Uint8Array, start: number, end: number): Parameters | undefined {
  let parts = [0];
  const parameters = [parts];
  for (let at = start; at < end; at++) {
    const byte = bytes[at];
    const last = parts.length - 1;
    if (byte === 0x3b) {
      parts = [0];
      parameters.push(parts);
    } else if (byte === 0x3a) {
      parts.push(0);
    } else if (byte < 0x30 || byte > 0x39 || parts[last] > 1e7) {
      return undefined;
    } else {
      parts[last] = parts[last] * 10 + byte - 0x30;
    }
  }
  return parameters;
}

/**
 * Turns a terminal's bytes into events, with no I/O and no timers. The events do not depend on how
 * the bytes are cut into reads. Unknown sequences are dropped whole; invalid UTF-8 becomes U+FFFD.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { InputDecoder, keyEvent } from "./input.ts";
 *
 * const decoder = new InputDecoder();
 * assertEquals(decoder.decode(Uint8Array.of(0x1b)), []); // it may be the start of a sequence
 * assertEquals(decoder.flush(), [keyEvent("escape")]);
 * ```
 */
export class InputDecoder {
  readonly #parser = new Parser();

  /** The events that these bytes complete. An unfinished sequence is kept for the next call. */
  decode(bytes: Uint8Array): TerminalEvent[] {
    return this.#parser.decode(bytes);
  }

  /** Call this when no byte has come for the escape delay: a lone ESC then becomes Escape. */
  flush(): TerminalEvent[] {
    return this.#parser.flush();
  }
}
