// What the tour's pages have in common.

import { type KeyBindings, palette, type Screen, type Size, type Widget } from "../../mod.ts";

/** One tab of the tour. */
export interface Page {
  readonly label: string;
  readonly content: Widget<unknown>;
  /** Bindings that are in force while it shows. */
  readonly keys?: KeyBindings;
  /** Whether letters go into a text now. */
  isTyping?(): boolean;
  /** Hides what a terminal of this size has no room for. */
  resize?(size: Size): void;
  /** Called when it comes into sight, and when it goes. Only in between may it have a timer. */
  start?(): void;
  stop?(): void;
}

/** What a page is given. */
export interface Stage {
  readonly screen: Screen;
  /** Whether symbols may go beyond ASCII. */
  readonly unicode: boolean;
  /** Takes the focus back to the row of tabs. */
  leave(): void;
}

// Mid-tones, which can be read on black and on white.
export const BLUE = palette(32);
export const GREEN = palette(35);
export const AMBER = palette(172);
export const PINK = palette(168);
export const VIOLET = palette(98);
export const GREY = palette(244);
