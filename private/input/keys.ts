// Key names, and the one function that every protocol's keys go through to get theirs.

import { invalid } from "../common/arguments.ts";
import type { KeyEvent, TerminalEvent } from "./events.ts";

/** Modifier bits, as xterm and kitty number them. */
export const SHIFT = 1;
export const ALT = 2;
export const CTRL = 4;
export const META = 8;

const MODIFIERS: Record<string, number> = { ctrl: CTRL, alt: ALT, shift: SHIFT, meta: META };
const NAMED =
  /^(space|enter|tab|backspace|escape|up|down|left|right|home|end|pageup|pagedown|insert|delete|center|f([1-9]|1\d|2[0-4]))$/;

/** The keys that have a code of their own. */
export const CODE_NAMES: Readonly<Record<number, string>> = {
  9: "tab",
  13: "enter",
  27: "escape",
  32: "space",
  127: "backspace",
};

/** Whether a key is one code point, and not a name. */
export function isCharacter(key: string): boolean {
  return key.length === 1 || (key.length === 2 && key.codePointAt(0)! > 0xffff);
}

/** Makes the event for a named key or a character, spelling its name the one canonical way. */
export function makeKey(
  key: string,
  modifiers: number,
  action: KeyEvent["action"] = "press",
): KeyEvent {
  const typing = (modifiers & ~SHIFT) === 0;
  let text = typing && key === "space" ? " " : "";
  if (isCharacter(key) && typing) {
    // Shift is part of the character.
    if (modifiers && isCharacter(key.toUpperCase())) key = key.toUpperCase();
    text = key;
    modifiers = 0;
  } else if (isCharacter(key)) {
    // Beside other modifiers, Shift is spelled out.
    const lower = key.toLowerCase();
    if (lower !== key && isCharacter(lower)) {
      key = lower;
      modifiers |= SHIFT;
    }
  }
  const ctrl = (modifiers & CTRL) > 0;
  const alt = (modifiers & ALT) > 0;
  const shift = (modifiers & SHIFT) > 0;
  const meta = (modifiers & META) > 0;
  let name = key;
  if (meta) name = `meta+${name}`;
  if (shift) name = `shift+${name}`;
  if (alt) name = `alt+${name}`;
  if (ctrl) name = `ctrl+${name}`;
  if (action === "release") text = "";
  return { type: "key", name, key, text, ctrl, alt, shift, meta, action };
}

/** The key that sends this code point with no escape sequence. */
export function codeKey(code: number, modifiers: number = 0): KeyEvent {
  if (code >= 0xa0) return makeKey(String.fromCodePoint(code), modifiers);
  if (code >= 0x80) return makeKey("\ufffd", modifiers); // a C1 control is no text
  if (code in CODE_NAMES) return makeKey(CODE_NAMES[code], modifiers);
  if (code >= 0x20) return makeKey(String.fromCharCode(code), modifiers);
  const key = code === 0 ? "space" : String.fromCharCode(code + 0x40).toLowerCase();
  return makeKey(key, modifiers | CTRL);
}

/** The same key with Alt held. */
export function withAlt(event: KeyEvent): KeyEvent {
  const held = (event.ctrl ? CTRL : 0) | (event.shift ? SHIFT : 0) | (event.meta ? META : 0);
  return makeKey(event.key, held | ALT, event.action);
}

/**
 * The event for a key's name, to post or to feed to a widget. Modifiers may come in any order.
 *
 * @throws {RangeError} If no key has that name.
 */
export function keyEvent(name: string): KeyEvent {
  const [, prefix, key] = /^((?:(?:ctrl|alt|shift|meta)\+)*)(.+)$/s.exec(name) ?? ["", "", ""];
  if (!NAMED.test(key) && (!isCharacter(key) || /[\x00-\x1f\x7f-\x9f]/.test(key))) {
    invalid("key name", name, 'one such as "a", "enter" or "ctrl+shift+up"');
  }
  const modifiers = prefix.split("+").reduce((bits, part) => bits | MODIFIERS[part], 0);
  return makeKey(key === " " ? "space" : key, modifiers);
}

/** Whether a key means Enter. Typed ahead of raw mode, Enter arrives as Ctrl+J. */
export function isEnter(event: KeyEvent): boolean {
  return event.name === "enter" || event.name === "ctrl+j";
}

/** The name of a key event; `""` for any other event, or none. */
export function keyName(event: TerminalEvent | undefined): string {
  return event?.type === "key" ? event.name : "";
}
