// What the tests of charts and images share.

import { Screen, Terminal } from "../../mod.ts";

/** A widget that fills a headless screen, as a window. */
export function shot(widget, width, height, capabilities = {}) {
  const screen = new Screen(Terminal.headless({ width, height }, { capabilities }));
  screen.add(widget).set({ width: "100%", height: "100%" });
  const snapshot = screen.snapshot();
  screen.remove(widget);
  return snapshot;
}

/** The same, as rows of text. */
export function rowsOf(widget, width, height, capabilities = {}) {
  return shot(widget, width, height, capabilities).toString().split("\n");
}

/** An image whose pixels are `colorAt(x, y)`: red, green, blue, and perhaps alpha. */
export function pixelsOf(width, height, colorAt) {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  }
  return { width, height, data };
}
