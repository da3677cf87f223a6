// What size a widget needs. Widths are found first and heights for a given width, each once for a
// widget, which keeps layout linear however deep the tree is.

import { cells, clamp } from "../common/arguments.ts";
import { MAX_SIDE, type Size } from "../common/geometry.ts";
import { titleWidth } from "./decoration.ts";
import type { Node } from "./node.ts";

/** The height on offer where there is no bottom. */
const BOTTOMLESS = 1 << 29;
/** The most rows that a widget can need. An answer beyond it was a part of `BOTTOMLESS`. */
export const MAX_ROWS = 1 << 24;
/** Two limits and their lengths: a scroll view asks with and without room for its bar. */
const REMEMBERED = 4;

function recall(measures: readonly number[], limit: number): number | undefined {
  for (let at = 0; at < measures.length; at += 2) {
    if (measures[at] === limit) return measures[at + 1];
  }
  return undefined;
}

function remember(measures: number[], limit: number, length: number): number {
  if (measures.length === REMEMBERED) measures.splice(0, 2);
  measures.push(limit, length);
  return length;
}

/** Calls a widget's `fit` for an outer size. */
export function fitWithin(node: Node, width: number, height: number): Size {
  const { side, top, bottom } = node.fullInsets;
  const wanted = node.behaviour.fit({
    width: Math.max(0, width - 2 * side),
    height: Math.max(0, height - top - bottom),
  });
  const contentWidth = Math.max(0, cells("fitted width", wanted.width));
  const contentHeight = Math.max(0, cells("fitted height", wanted.height));
  return {
    width: Math.max(titleWidth(node.options), contentWidth + 2 * side),
    height: contentHeight + top + bottom,
  };
}

/** Whether nothing limits a widget's height: it is in a scroll view, or in a still picture. */
export function isBottomless(node: Node): boolean {
  if (!node.parent) return node.host.kind === "still";
  return node.parent.scrolls || isBottomless(node.parent);
}

/** The columns that a widget needs, with its decoration, if it is to be `height` rows high. */
export function neededWidth(node: Node, height?: number): number {
  node.wasMeasured = true;
  const { width: own } = node.options;
  if (typeof own === "number") return clamp(cells("width", own), 0, MAX_SIDE);
  const byAxis = node.arrangement?.byAxis();
  // A container's width is measured once, whatever its height: that is what keeps layout linear.
  const limit = node.arrangement ? -1 : height ?? -1;
  const known = recall(node.widths, limit);
  if (known !== undefined) return known;
  const terminal = node.host.terminalSize;
  if (!byAxis) {
    const { width } = fitWithin(node, terminal.width, limit < 0 ? terminal.height : limit);
    return remember(node.widths, limit, Math.min(width, MAX_SIDE));
  }
  const content = cells("needed width", byAxis.neededWidth());
  const width = Math.max(titleWidth(node.options), content + 2 * node.fullInsets.side);
  return remember(node.widths, limit, clamp(width, 0, MAX_SIDE));
}

/** The rows that a widget needs, with its decoration, at a width. */
export function neededHeight(node: Node, width: number): number {
  node.wasMeasured = true;
  const { height: own } = node.options;
  if (typeof own === "number") return clamp(cells("height", own), 0, MAX_ROWS);
  return recall(node.heights, width) ?? remember(node.heights, width, measureHeight(node, width));
}

function measureHeight(node: Node, width: number): number {
  const byAxis = node.arrangement?.byAxis();
  if (byAxis) {
    const { side, top, bottom } = node.fullInsets;
    const content = byAxis.neededHeight(Math.max(0, width - 2 * side));
    return clamp(cells("needed height", content) + top + bottom, 0, MAX_ROWS);
  }
  if (isBottomless(node)) {
    const { height } = fitWithin(node, width, BOTTOMLESS);
    if (height <= MAX_ROWS) return height;
  }
  return Math.min(fitWithin(node, width, node.host.terminalSize.height).height, MAX_ROWS);
}
