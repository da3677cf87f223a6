// Which commands each key tries.

import { invalid } from "../common/arguments.ts";
import { keyEvent } from "../input/keys.ts";
import { type EditCommand, type EditMotion, isCommand, selecting } from "./commands.ts";

/** Commands by key name. Of several, the first that applies is run; `null` frees the key. */
export type EditKeymap = Readonly<Record<string, EditCommand | readonly EditCommand[] | null>>;

/** A keymap under canonical names. */
export type KeyTable = ReadonlyMap<string, readonly EditCommand[]>;

const MOTIONS: Readonly<Record<string, EditMotion>> = {
  left: "left",
  "ctrl+b": "left",
  right: "right",
  "ctrl+f": "right",
  "ctrl+left": "wordLeft",
  "alt+left": "wordLeft",
  "alt+b": "wordLeft",
  "ctrl+right": "wordRight",
  "alt+right": "wordRight",
  "alt+f": "wordRight",
  home: "lineStart",
  "ctrl+a": "lineStart",
  end: "lineEnd",
  "ctrl+e": "lineEnd",
  "ctrl+home": "textStart",
  "ctrl+end": "textEnd",
  up: "up",
  "ctrl+p": "up",
  down: "down",
  "ctrl+n": "down",
};

/** Each motion, and with Shift its twin that selects. */
function withShift(motions: Readonly<Record<string, EditMotion>>): EditKeymap {
  const shifted = Object.entries(motions).map(([key, motion]) => [
    `shift+${key}`,
    selecting(motion),
  ]);
  return { ...motions, ...Object.fromEntries(shifted) };
}

/** What every editor has: readline's keys, selection, and redo. */
export const EDITING_KEYS: EditKeymap = {
  ...withShift(MOTIONS),
  right: ["acceptHint", "right"],
  "ctrl+f": ["acceptHint", "right"],
  up: ["up", "historyPrevious"],
  "ctrl+p": ["up", "historyPrevious"],
  down: ["down", "historyNext"],
  "ctrl+n": ["down", "historyNext"],
  backspace: "deleteLeft",
  "shift+backspace": "deleteLeft",
  "ctrl+h": "deleteLeft",
  delete: "deleteRight",
  "ctrl+d": "deleteRight",
  "alt+backspace": "cutWordLeft",
  "ctrl+backspace": "cutWordLeft",
  "alt+d": "cutWordRight",
  "ctrl+delete": "cutWordRight",
  "ctrl+w": "cutToSpace",
  "ctrl+u": "cutToLineStart",
  "ctrl+k": "cutToLineEnd",
  "ctrl+x": "cut",
  "shift+delete": "cut",
  "alt+w": "copy",
  "ctrl+insert": "copy",
  "ctrl+y": "paste",
  "alt+y": "pasteOlder",
  "ctrl+t": "transpose",
  "ctrl+_": "undo",
  "ctrl+/": "undo",
  "ctrl+-": "undo",
  "ctrl+z": "undo",
  "ctrl+shift+z": "redo",
  // Alt does not reach the program on every terminal, but this control character does.
  "ctrl+^": "redo",
  "ctrl+6": "redo",
  "alt+z": "redo",
  "alt+_": "redo",
  "ctrl+r": "historySearch",
};

/** What a field of several lines adds. */
export const MULTILINE_FIELD_KEYS: EditKeymap = {
  enter: "newline",
  "shift+enter": "newline",
  "ctrl+enter": "newline",
  "ctrl+shift+enter": "newline",
};

/** What a prompt adds. Enter is left to it, unless the text is incomplete. */
export const PROMPT_KEYS: EditKeymap = {
  enter: "newlineIfIncomplete",
  "alt+enter": "newline",
  "shift+enter": "newline",
  tab: "complete",
  "shift+tab": "completePrevious",
  "alt+a": "selectAll",
};

/** What a text area adds. */
export const AREA_KEYS: EditKeymap = {
  ...withShift({ pageup: "pageUp", pagedown: "pageDown" }),
  up: ["menuPrevious", "up", "historyPrevious"],
  "ctrl+p": ["menuPrevious", "up", "historyPrevious"],
  down: ["menuNext", "down", "historyNext"],
  "ctrl+n": ["menuNext", "down", "historyNext"],
  tab: "complete",
  "shift+tab": "menuPrevious",
  escape: "dismiss",
  "alt+a": "selectAll",
  "ctrl+c": "copy",
  "ctrl+v": "paste",
  "ctrl+o": "unfold",
  "alt+s": "find",
  f3: ["findNext", "find"],
  "shift+f3": "findPrevious",
  "shift+enter": "newline",
  "ctrl+j": "newline",
  "ctrl+enter": "submit",
};

/** What a text area's `enter` option adds. */
export const ENTER_KEYS: Readonly<Record<"newline" | "submit", EditKeymap>> = {
  newline: { enter: ["menuAccept", "newline"], "alt+enter": "submit" },
  submit: { enter: ["menuAccept", "newlineIfIncomplete", "submit"], "alt+enter": "newline" },
};

const tables = new WeakMap<EditKeymap, KeyTable>();

/** Checks a keymap, and spells its keys the canonical way. */
export function keyTable(keymap: EditKeymap): KeyTable {
  const table = new Map<string, readonly EditCommand[]>();
  for (const [key, value] of Object.entries(keymap)) {
    const commands = value === null ? [] : [value].flat();
    for (const command of commands) {
      if (!isCommand(command)) invalid("command", command, 'one such as "undo" or "selectAll"');
    }
    table.set(keyEvent(key).name, commands);
  }
  return table;
}

/** The table of one of the keymaps above, which is made once. */
export function builtInTable(keymap: EditKeymap): KeyTable {
  const table = tables.get(keymap) ?? keyTable(keymap);
  tables.set(keymap, table);
  return table;
}
