// An image: real pixels where the terminal has them, and half blocks elsewhere.

import { Image, type Pixels } from "../../graphics.ts";
import { paintLandscape } from "./landscape.ts";
import type { Page } from "./page.ts";

const BLANK = { width: 1, height: 1, data: new Uint8Array(4) };

/** Painted when it is first seen, and shared by every terminal. */
let landscape: Pixels | undefined;

export function imagePage(): Page {
  const image = new Image({ pixels: BLANK, title: "Painted by code", border: true });

  function switchBlocks(): void {
    image.set({ protocol: image.options.protocol ? undefined : "blocks" });
  }

  return {
    label: "Image",
    content: image,
    keys: { b: { run: switchBlocks, help: "blocks or pixels" } },
    start() {
      landscape ??= paintLandscape(800, 400);
      if (image.options.pixels === BLANK) image.set({ pixels: landscape });
    },
  };
}
