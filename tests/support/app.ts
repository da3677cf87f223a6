// Widgets, driven as users test their own programs: headless, with post and snapshot.

import { keyEvent, Screen, Terminal } from "../../mod.ts";

export const FULL = { width: "100%", height: "100%" };

export function mouse(x, y, action = "press", button = "left", clicks = 1) {
  return { type: "mouse", x, y, action, button, clicks, ctrl: false, alt: false, shift: false };
}

export function numbered(count, prefix = "line ") {
  return Array.from({ length: count }, (_, index) => `${prefix}${index}`);
}

/** Key names, from one string with spaces between them. */
export const keys = (names) => names.split(" ");

/** The events that enter a text and submit it. */
export const typing = (text) => [{ type: "paste", text }, "enter"];

/** A headless screen with the widgets on it. Disposing of it closes its terminal. */
export function app(width, height, ...widgets) {
  const terminal = Terminal.headless({ width, height });
  const screen = new Screen(terminal);
  for (const widget of widgets) screen.add(widget);
  return {
    terminal,
    screen,
    rows: () => screen.snapshot().toString().split("\n"),
    /** Posts events and key names, and waits until the screen's loop has handled them. */
    send(...events) {
      for (const event of events.flat()) {
        terminal.post(typeof event === "string" ? keyEvent(event) : event);
      }
      return screen.idle();
    },
    [Symbol.dispose]() {
      terminal.close();
    },
  };
}
