// The editor as fields have it: one line that shifts sideways, or several that wrap.

import { builtInTable, EDITING_KEYS, MULTILINE_FIELD_KEYS } from "../../editor/keymap.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyEvent } from "../../input/keys.ts";
import type { StyledText } from "../../text/styled.ts";
import type { EditorPane, PaneSettings } from "./pane.ts";

/** How a text field behaves. */
export interface InputOptions {
  /** Enter starts a new line, and long lines wrap. Alt+Enter then submits. */
  multiline?: boolean;
  /** The most grapheme clusters that can be entered. */
  maxLength?: number;
  /** Shown faintly while it is empty. */
  placeholder?: StyledText;
}

export function fieldSettings(options: InputOptions, secret: boolean): PaneSettings {
  const { multiline = false, maxLength, placeholder } = options;
  const keymaps = multiline ? [MULTILINE_FIELD_KEYS, EDITING_KEYS] : [EDITING_KEYS];
  return {
    keyTables: keymaps.map(builtInTable),
    wrap: multiline ? "character" : "none",
    multiline,
    maxLength,
    placeholder,
    secret,
  };
}

/** In a field, the wheel moves the cursor. */
export function respondAsField(pane: EditorPane, event: TerminalEvent): boolean {
  if (event.type !== "mouse" || event.action !== "wheel") return pane.respond(event);
  return pane.respond(keyEvent(event.button === "wheelup" ? "up" : "down"));
}
