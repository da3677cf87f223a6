// The line on which the user types a filter.

import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { clusterStart } from "../../text/graphemes.ts";
import { textWidth } from "../../text/measure.ts";
import type { Theme } from "../../theme/theme.ts";

/** The most code units that can be typed or pasted into a filter. */
const LONGEST = 1000;
const PREFIX = "/ ";

/** The filter after an event; undefined if the event does not edit it. */
export function editFilter(text: string, event: TerminalEvent): string | undefined {
  if (event.type === "paste") return extend(text, event.text.trim().replace(/\s+/g, " "));
  if (event.type !== "key") return undefined;
  switch (event.name) {
    case "backspace":
      return text === "" ? "" : text.slice(0, clusterStart(text, text.length));
    case "ctrl+u":
      return "";
    case "ctrl+w":
    case "alt+backspace":
      return text.slice(0, text.trimEnd().lastIndexOf(" ") + 1);
    default:
      return event.text === "" ? undefined : extend(text, event.text);
  }
}

function extend(text: string, more: string): string {
  return text.length + more.length > LONGEST ? text : text + more;
}

/** Draws the filter and, where it fits, a tally. Returns the cursor's column. */
export function drawFilterLine(line: Window, text: string, tally: string, theme: Theme): number {
  line.clear();
  line.print(0, 0, PREFIX, theme.accent);
  const field = line.view({ x: PREFIX.length });
  const end = field.print(Math.min(0, field.width - 1 - textWidth(text)), 0, text);
  const tallyStart = field.width - tally.length - 1;
  if (tallyStart > end + 1) field.print(tallyStart, 0, tally, theme.muted);
  return Math.min(PREFIX.length + end, line.width - 1);
}
