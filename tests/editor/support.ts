// What the editor's tests share.

import { Screen, Terminal, TextArea } from "../../mod.ts";

export const paste = (text) => ({ type: "paste", text });
export const typed = (text) => [...text].map((letter) => letter === " " ? "space" : letter);

export function mouse(x, y, changes = {}) {
  const plain = { action: "press", button: "left", clicks: 1, ctrl: false, alt: false };
  return { type: "mouse", x, y, shift: false, ...plain, ...changes };
}

/** A widget at the top left of a screen of its own, with the focus. */
export function shown(widget, width = 20, height = 6) {
  const terminal = Terminal.headless({ width, height });
  const screen = new Screen(terminal);
  widget.set({ x: 0, y: 0 });
  screen.add(widget);
  screen.focus = widget;
  return {
    widget,
    screen,
    terminal,
    /** Feeds each event, with a frame after it. */
    press(...events) {
      for (const event of events.flat()) {
        widget.handle(event);
        screen.refresh();
      }
    },
    get rows() {
      return screen.snapshot().toString().trimEnd().split("\n");
    },
    get cursor() {
      return screen.snapshot().cursor;
    },
    /** The text of the cells that have an attribute, a row to a string. */
    marked(attribute) {
      const picture = screen.snapshot();
      const rows = Array.from({ length: height }, (_, y) => {
        const cells = Array.from({ length: width }, (_, x) => picture.cell(x, y));
        return cells.filter((cell) => cell.style[attribute]).map((cell) => cell.text).join("");
      });
      return rows.filter((row) => row !== "");
    },
    [Symbol.dispose]: () => terminal.close(),
  };
}

export function area(options, width, height) {
  return shown(new TextArea(options), width, height);
}
