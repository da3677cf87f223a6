// What a widget of the library offers a transcript, to be shown line by line and not as a picture.

import type { Lines, Paragraph } from "../widgets/reading/layout.ts";

/** A widget's text, as lines that start at 0. */
export interface Source extends Lines {
  /** How many lines have been taken. */
  readonly taken: number;
  /** Hands over the lines that have become final since the last call; with `isLast`, all. */
  take(width: number, isLast: boolean): Iterable<Paragraph>;
}

/** Not a `WeakMap`, whose values outlive the quick collections that would free a short answer. */
const SOURCE = Symbol("source");

/** Lets a transcript show a widget line by line. */
export function offerSource(widget: object, source: Source): void {
  Object.defineProperty(widget, SOURCE, { value: source });
}

/** What a widget has offered, if anything. */
export function sourceOf(widget: object): Source | undefined {
  return (widget as { [SOURCE]?: Source })[SOURCE];
}
