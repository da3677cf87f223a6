// The rows of a list or a selection prompt: what they hold, how they look, and ticking them.

import { type Span, span, spansOf, styled, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";

/** A row that is more than text. */
export interface Item {
  /** What it shows. */
  readonly label: StyledText;
  /** Shown faintly after the label. */
  readonly hint?: StyledText;
  /** It cannot be chosen, ticked or unticked. */
  readonly disabled?: boolean;
  /** Whether it starts ticked, where several can be chosen. */
  readonly checked?: boolean;
}

/** A row given as text or as an item. */
export function itemOf(row: StyledText | Item): Item {
  return typeof row === "object" && row !== null && "label" in row ? row : { label: row };
}

/** A row as it is drawn, less the pointer. `checked` is undefined where there are no boxes. */
export function itemText(
  { label, hint, disabled }: Item,
  checked: boolean | undefined,
  theme: Theme,
): Span[] {
  const box = checked === undefined
    ? []
    : [checked ? span(theme.checked, theme.success) : span(theme.unchecked), span(" ")];
  const text = [
    ...box,
    ...spansOf(label),
    ...hint ? styled(["  ", ...spansOf(hint)], theme.muted) : [],
  ];
  return disabled ? styled(text, theme.muted) : text;
}

/** Ticks all of these rows or, if they are all ticked, none; or inverts them. Disabled ones stay. */
export function tickMany(
  how: "all" | "invert",
  indices: Iterable<number>,
  checked: boolean[],
  enabled: (index: number) => boolean,
): void {
  const free = [...indices].filter(enabled), all = free.every((index) => checked[index]);
  for (const index of free) checked[index] = how === "all" ? !all : !checked[index];
}

/** The keys that do that. */
export const TICK_KEYS: Readonly<Record<string, "all" | "invert">> = {
  "ctrl+a": "all",
  "ctrl+r": "invert",
};

/** The positions that are ticked. */
export function ticked(checked: readonly boolean[]): number[] {
  return checked.flatMap((isChecked, index) => isChecked ? [index] : []);
}
