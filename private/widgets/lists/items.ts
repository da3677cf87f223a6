// The rows of a list or a selection prompt: what they hold, and how they look.

import { textWidth } from "../../text/measure.ts";
import { plainText, type Span, span, spansOf, styled, type StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";
import type { RowSource } from "./list_model.ts";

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
  /** It names the group of rows below it, and cannot be chosen. */
  readonly heading?: boolean;
  /** In a `List`, a key that submits it, or ticks it where several can be chosen. */
  readonly hotKey?: string;
}

/** Whether a row is an item, and not just text. */
export function isItem(row: StyledText | Item): row is Item {
  return typeof row === "object" && row !== null && "label" in row;
}

/** Rows for a `ListModel`, whose filter looks in their labels. */
export function itemSource(rows: readonly (StyledText | Item)[]): RowSource {
  const isHeading = (index: number): boolean => {
    const row = rows[index];
    return isItem(row) && row.heading === true;
  };
  return {
    count: rows.length,
    text: (index) => plainText(itemOf(rows[index]).label),
    isEnabled: (index) => !itemOf(rows[index]).disabled && !isHeading(index),
    isHeading,
  };
}

/** A row given as text or as an item. */
export function itemOf(row: StyledText | Item): Item {
  return isItem(row) ? row : { label: row };
}

/** The columns between a label and its hint. */
export const HINT_GAP = 2;

/** A ticked or an empty box, and the space after it. */
export function tickBox(isTicked: boolean, theme: Theme): Span[] {
  return [isTicked ? span(theme.checked, theme.success) : span(theme.unchecked), span(" ")];
}

/**
 * A row as it is drawn, less the pointer. `checked` is undefined where there are no boxes. Hints
 * line up after labels of up to `labelWidth` columns.
 */
export function itemText(
  { label, hint, disabled, heading }: Item,
  checked: boolean | undefined,
  theme: Theme,
  labelWidth: number = 0,
): Span[] {
  const isHeading = heading === true;
  const box = checked === undefined || isHeading ? [] : tickBox(checked, theme);
  const text = box.concat(isHeading ? styled(label, { bold: true }) : spansOf(label));
  if (hint) {
    const gap = " ".repeat(Math.max(0, labelWidth - textWidth(label)) + HINT_GAP);
    text.push(span(gap), ...styled(hint, theme.muted));
  }
  return disabled ? styled(text, theme.muted) : text;
}
