// How a key arrived, which is no part of the event. Both facts go by the event's identity.

import type { KeyEvent, TerminalEvent } from "./events.ts";
import { keyEvent } from "./keys.ts";

/** How many other keys came in the same read from the terminal. */
export interface KeysAround {
  readonly before: number;
  readonly after: number;
}

/** Of a key that came by itself, and of any event that did not come from the terminal. */
export const ALONE: KeysAround = { before: 0, after: 0 };

/** The Ctrl+J that is the second half of a CRLF. */
export const LF_OF_CRLF: KeyEvent = Object.freeze(keyEvent("ctrl+j"));

// An event is handled as soon as it is taken, so one mark will do. A weak map of them all would cost
// more than typing the keys does.
let marked: TerminalEvent | undefined;
let mark = ALONE;

/** Whether this key only completes the Enter before it, so that a widget should ignore it. */
export function endsCrLf(event: TerminalEvent): boolean {
  return event === LF_OF_CRLF;
}

/**
 * The keys that were read together with this one: several at once suggest a paste that the terminal
 * did not bracket. Only the latest event from `Connection.takeEvent` has any.
 */
export function keysAround(event: TerminalEvent): KeysAround {
  return event === marked ? mark : ALONE;
}

/** The event, or a copy of it, for which {@linkcode keysAround} gives `around`. */
export function withKeysAround(event: TerminalEvent, around: KeysAround): TerminalEvent {
  if (keysAround(event) === around) return event;
  marked = { ...event }; // one event may stand for every press of its key
  mark = around;
  return marked;
}
