// What the controls ask of a mouse event.

import type { MouseEvent, TerminalEvent } from "../../input/events.ts";

/** Whether the left button has gone down. */
export function isLeftPress(event: TerminalEvent): event is MouseEvent & { action: "press" } {
  return event.type === "mouse" && event.action === "press" && event.button === "left";
}
