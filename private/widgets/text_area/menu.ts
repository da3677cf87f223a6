// The completion menu as rows: a list with descriptions, or a grid of short candidates.

import { clamp } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import type { Candidate, Menu } from "../../editor/completion.ts";
import { align, truncate, widest } from "../../text/measure.ts";
import { span, styled, type StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";

const GRID_ROWS = 6;
const LIST_ROWS = 8;
const COLUMN_GAP = 2;
/** How many candidates are measured to lay the menu out. */
const MEASURED = 1000;

/** The page of a menu that holds the current candidate. */
export interface MenuPage {
  readonly rows: readonly StyledText[];
  /** The candidate in its first row, and how many it has. */
  readonly first: number;
  readonly count: number;
}

function labelOf(candidate: Candidate): StyledText {
  return candidate.label ?? candidate.text;
}

function cell(text: StyledText, width: number, theme: Theme): StyledText {
  return align(truncate(text, width, theme), width);
}

export function hasDescriptions(menu: Menu): boolean {
  return menu.items.slice(0, MEASURED).some((item) => item.description !== undefined);
}

function firstOfPage(menu: Menu, pageSize: number): number {
  return Math.floor(Math.max(0, menu.index) / pageSize) * pageSize;
}

function position({ index, items }: Menu): string {
  return `${index + 1}/${items.length}`;
}

/** As many to a row as fit, as in a shell. */
export function gridPage(menu: Menu, { width, height }: Size, theme: Theme): MenuPage {
  const { items } = menu;
  const cellWidth = Math.min(widest(items.slice(0, MEASURED).map(labelOf)), width);
  const columns = Math.max(1, Math.floor((width + COLUMN_GAP) / (cellWidth + COLUMN_GAP)));
  const fitsWhole = items.length <= columns * Math.min(height - 1, GRID_ROWS);
  const pageSize = fitsWhole ? items.length : columns * clamp(height - 2, 1, GRID_ROWS);
  const first = firstOfPage(menu, pageSize);
  const count = Math.min(pageSize, items.length - first);
  const rows: StyledText[] = [];
  for (let start = first; start < first + count; start += columns) {
    const row = items.slice(start, start + columns).flatMap((item, offset) => {
      const style = start + offset === menu.index ? theme.selected : undefined;
      return [...styled(cell(labelOf(item), cellWidth, theme), style), " ".repeat(COLUMN_GAP)];
    });
    rows.push(row);
  }
  if (items.length > pageSize) rows.push(span(position(menu), theme.muted));
  return { rows, first, count };
}

/** One to a row, all of one width, with a pointer at the current one. */
export function listPage(menu: Menu, { width, height }: Size, theme: Theme): MenuPage {
  const { items } = menu;
  const sample = items.slice(0, MEASURED);
  const margin = widest([theme.pointer]) + 1;
  const room = Math.max(0, width - margin - 1);
  const labelWidth = Math.min(widest(sample.map(labelOf)), room);
  const wanted = widest(sample.map((item) => item.description ?? ""));
  const noteWidth = clamp(wanted, 0, room - labelWidth - COLUMN_GAP);
  const gap = noteWidth > 0 ? " ".repeat(COLUMN_GAP) : "";
  const fitsWhole = items.length <= Math.min(height, LIST_ROWS);
  const pageSize = fitsWhole ? items.length : clamp(height - 1, 1, LIST_ROWS);
  const first = firstOfPage(menu, pageSize);
  const count = Math.min(pageSize, items.length - first);
  const rows = items.slice(first, first + count).map((item, offset): StyledText => {
    const isCurrent = first + offset === menu.index;
    const note = cell(item.description ?? "", noteWidth, theme);
    const parts = [
      align(isCurrent ? theme.pointer : "", margin),
      ...styled(cell(labelOf(item), labelWidth, theme), undefined),
      gap,
      ...styled(note, isCurrent ? undefined : theme.muted),
      " ",
    ];
    return isCurrent ? styled(parts, theme.selected) : parts;
  });
  if (!fitsWhole && height > 1) rows.push(span(" ".repeat(margin) + position(menu), theme.muted));
  return { rows, first, count };
}
