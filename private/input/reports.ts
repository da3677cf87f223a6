// What complete CSI and SS3 sequences mean, in every terminal's dialect.

import type { KeyEvent, MouseButton, MouseEvent, TerminalEvent } from "./events.ts";
import { ALT, CODE_NAMES, CTRL, isCharacter, makeKey, META, SHIFT } from "./keys.ts";

/** Keys by final byte. `G` is the Linux console's centre key. */
const LETTERS: Readonly<Record<string, string>> = {
  A: "up",
  B: "down",
  C: "right",
  D: "left",
  E: "center",
  F: "end",
  G: "center",
  H: "home",
  P: "f1",
  Q: "f2",
  R: "f3",
  S: "f4",
};

/** Keys by the number before `~`. */
const NUMBERS: Readonly<Record<number, string>> = {
  1: "home",
  2: "insert",
  3: "delete",
  4: "end",
  5: "pageup",
  6: "pagedown",
  7: "home",
  8: "end",
  ...Object.fromEntries(
    [11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34]
      .map((number, index) => [number, `f${index + 1}`]),
  ),
  57427: "center",
};

/** rxvt ends a numbered key with its modifiers. */
const SUFFIXES: Readonly<Record<string, number>> = {
  "~": 0,
  $: SHIFT,
  "^": CTRL,
  "@": CTRL | SHIFT,
};

/** kitty's private code points: F13 to F24, then the keypad. */
const KITTY_F13 = 57376;
const KITTY_KEYPAD = 57399;
const PRIVATE_USE = 0xe000;
const PRIVATE_END = 0xf900;
const KEYPAD =
  "0 1 2 3 4 5 6 7 8 9 . / * - + enter = , left right up down pageup pagedown home end insert delete center"
    .split(" ");
/** kitty's further modifier bits. */
const KITTY_META = 32;
const CAPS_LOCK = 64;
const ACTIONS = ["press", "press", "repeat", "release"] as const;

/** The bits of a mouse report's first number. The two pairs together index `BUTTONS`. */
const MOUSE = {
  lowButton: 0b11,
  shift: 4,
  alt: 8,
  ctrl: 16,
  moving: 32,
  wheel: 64,
  highButton: 0b1100_0000,
};

const BUTTONS: readonly MouseButton[] = [
  "left",
  "middle",
  "right",
  "none",
  "wheelup",
  "wheeldown",
  "wheelleft",
  "wheelright",
  "back",
  "forward",
];

/** A sequence's parameters: `[1, 2]` and `[3]` for `1:2;3`. An empty one is 0. */
export type Parameters = readonly (readonly number[])[];

function modifiersOf(parameter: number = 1): number {
  const bits = Math.max(0, parameter - 1);
  const common = bits & (SHIFT | ALT | CTRL | META);
  return bits & KITTY_META ? common | META : common;
}

function key(
  name: string | undefined,
  held: readonly number[] = [],
  more: number = 0,
): KeyEvent | undefined {
  return name ? makeKey(name, modifiersOf(held[0]) | more, ACTIONS[held[1] ?? 1]) : undefined;
}

/** The event of `CSI parameters final`, if it has one. */
export function csiEvent(parameters: Parameters, final: string): TerminalEvent | undefined {
  const [[first], second, third] = parameters;
  if (final in LETTERS) {
    const plausible = first <= 1 && !third && (final !== "R" || second?.[0] > 1);
    return plausible ? key(LETTERS[final], second) : undefined;
  }
  if (final === "~" && first === 27 && third) return otherKey(third[0], second);
  if (final in SUFFIXES) return key(NUMBERS[first], second, SUFFIXES[final]);
  if (final === "u") return kittyKey(parameters);
  if (final === "Z" && first <= 1) return key("tab", second, SHIFT);
  if (final === "t" && first === 48 && third?.[0] > 0 && second[0] > 0) {
    return { type: "resize", width: third[0], height: second[0] };
  }
  if (first !== 0 || second) return undefined;
  if (final === "I" || final === "O") return { type: "focus", focused: final === "I" };
  return final >= "a" && final <= "d" ? key(LETTERS[final.toUpperCase()], [], SHIFT) : undefined;
}

/** The key of `SS3 parameters final`, if it has one. Konsole puts the modifiers first. */
export function ss3Event(parameters: Parameters, final: string): KeyEvent | undefined {
  const held = parameters.at(-1);
  if (final >= "a" && final <= "d") return key(LETTERS[final.toUpperCase()], held, CTRL);
  if (final >= "j" && final <= "y") return key(String.fromCharCode(final.charCodeAt(0) - 64), held);
  if (final === "M") return key("enter", held);
  return key(final === "X" ? "=" : LETTERS[final], held);
}

/** The key that a code point stands for. */
function keyOf(code: number): string | undefined {
  if (code >= PRIVATE_USE && code < PRIVATE_END) {
    const isFunction = code >= KITTY_F13 && code < KITTY_F13 + 12;
    return isFunction ? `f${code - KITTY_F13 + 13}` : KEYPAD[code - KITTY_KEYPAD];
  }
  return code === 8 ? "backspace" : CODE_NAMES[code] ?? (textOf(code) || undefined);
}

function textOf(code: number): string {
  const isControl = code < 0x20 || (code >= 0x7f && code < 0xa0);
  const isSurrogate = code >= 0xd800 && code < PRIVATE_USE;
  return isControl || isSurrogate || !(code <= 0x10ffff) ? "" : String.fromCodePoint(code);
}

function isLetter(key: string): boolean {
  return key.toLowerCase() !== key.toUpperCase();
}

/** modifyOtherKeys sends the character as Shift and Caps Lock have made it. */
function otherKey(code: number, held: readonly number[]): KeyEvent | undefined {
  const name = keyOf(code);
  const modifiers = modifiersOf(held[0]);
  if (name !== textOf(code)) return key(name, held);
  if (modifiers <= SHIFT || !isLetter(name)) return makeKey(name, modifiers & ~SHIFT);
  return makeKey(name.toLowerCase(), modifiers);
}

/** `code:shifted:base ; modifiers:action ; text u` */
function kittyKey([[code, shifted, base], held = [], typed]: Parameters): KeyEvent | undefined {
  const text = typed?.map(textOf).join("") ?? "";
  const action = ACTIONS[held[1] ?? 1];
  let name = code === 0 ? text : keyOf(code);
  let modifiers = modifiersOf(held[0]);
  if (!name) return undefined;
  // What the layout made of a key outranks its code: a keypad's comma, or a dead key and Space.
  const canType = code === 0 || isCharacter(name) || (name === "space" && text !== " ");
  if (text && canType && modifiers <= SHIFT) {
    return { ...makeKey(text, 0, action), text: action === "release" ? "" : text };
  }
  const isFunctional = code !== 0 && name !== textOf(code);
  if (isFunctional) return makeKey(name, modifiers, action);
  const hasCapsLock = held[0] > 0 && ((held[0] - 1) & CAPS_LOCK) > 0;
  if (modifiers <= SHIFT && hasCapsLock && isLetter(name)) modifiers ^= SHIFT;
  const isShortcut = (modifiers & (CTRL | META)) > 0;
  if (isShortcut && code > 0x7f && textOf(base)) {
    name = textOf(base); // on a Cyrillic or Greek layout, Ctrl+C is still the key in C's place
  } else if ((modifiers & SHIFT) > 0 && !isLetter(name) && textOf(shifted)) {
    name = textOf(shifted);
    modifiers &= ~SHIFT;
  }
  const isDottedI = code === 0x130; // whose lower case is two characters
  return makeKey(modifiers > SHIFT && !isDottedI ? name.toLowerCase() : name, modifiers, action);
}

/** The event of a mouse report, whose coordinates count from 1. */
export function mouseEvent(
  code: number,
  x: number,
  y: number,
  released: boolean,
): MouseEvent | undefined {
  const button = BUTTONS[(code & MOUSE.lowButton) | ((code & MOUSE.highButton) >> 4)];
  if (button === undefined || !(code < 256 && x >= 0 && y >= 0)) return undefined;
  const action = mouseAction(code, button, released);
  if (action === "wheel" && released) return undefined;
  return {
    type: "mouse",
    x: Math.max(0, x - 1),
    y: Math.max(0, y - 1),
    button,
    action,
    clicks: action === "press" ? 1 : 0,
    ctrl: (code & MOUSE.ctrl) > 0,
    alt: (code & MOUSE.alt) > 0,
    shift: (code & MOUSE.shift) > 0,
  };
}

function mouseAction(code: number, button: MouseButton, released: boolean): MouseEvent["action"] {
  if (code & MOUSE.wheel) return "wheel";
  if (code & MOUSE.moving) return button === "none" ? "move" : "drag";
  return released || button === "none" ? "release" : "press";
}
