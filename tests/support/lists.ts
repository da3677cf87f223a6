// What the tests of lists, tables and trees share.

import { app, FULL } from "./app.ts";

/** Options for a widget that fills the screen with nothing but its rows. */
export const BARE = { border: false, scrollBar: "none", ...FULL };

/** The rows that a widget shows on a screen of its own. */
export function shown(widget, width, height) {
  using test = app(width, height, widget);
  const rows = test.rows();
  test.screen.remove(widget);
  return rows;
}

/** The text of a row's cells whose style has a field on. */
export function textWith(test, y, field) {
  const picture = test.screen.snapshot();
  const cells = Array.from({ length: picture.width }, (_, x) => picture.cell(x, y));
  return cells.filter(({ style }) => style[field]).map(({ text }) => text).join("");
}
