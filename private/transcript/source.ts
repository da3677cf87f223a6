// What a widget of the library offers a transcript, to be shown line by line and not as a picture.

import type { Lines, Paragraph } from "../widgets/reading/layout.ts";

/** A widget's text, as lines that start at 0. */
export interface Source extends Lines {
  /** How many lines have been taken. */
  readonly taken: number;
  /** Hands over the lines that have become final since the last call; with `isLast`, all. */
  take(width: number, isLast: boolean): Iterable<Paragraph>;
}

/** The source of each widget that has one. */
export const sources: WeakMap<object, Source> = new WeakMap();
