// How the rows of a tree look.

import type { Window } from "../../grid/window.ts";
import { textWidth } from "../../text/measure.ts";
import { span, spansOf, type StyledText } from "../../text/styled.ts";
import type { Fingerprint } from "../../tree/fingerprint.ts";
import type { Node } from "../../tree/node.ts";
import { nodeOf, type Widget } from "../../tree/widget.ts";
import { SAMPLE } from "../viewport.ts";
import { type Row, STATUS } from "./outline.ts";
import { type RowPainter, RowPane } from "./row_pane.ts";
import { TreeRows } from "./tree_rows.ts";

const UNICODE = { closed: "▸ ", open: "▾ ", fork: "├─ ", last: "└─ ", line: "│  " };
const ASCII = { closed: "+ ", open: "- ", fork: "|- ", last: "`- ", line: "|  " };
const NO_LINE = "   ";
const LEVEL_WIDTH = NO_LINE.length;
const MARK_WIDTH = 2;

/** Measures and draws a tree's rows. */
export class NodePainter<T> implements RowPainter {
  readonly headerRows = 0;
  readonly pane: RowPane;
  readonly rows: TreeRows<T>;
  readonly #node: Node;
  /** The widest label of the frame being drawn. */
  #widestLabel = 0;
  /** The most levels of guides that there is room for. */
  #levels = SAMPLE;

  constructor(tree: Widget<unknown>, onLoad: () => void) {
    this.#node = nodeOf(tree);
    this.pane = new RowPane(tree, this);
    this.rows = new TreeRows(this.pane.model, onLoad);
  }

  get #symbols(): typeof UNICODE {
    return this.#node.host.capabilities.unicode ? UNICODE : ASCII;
  }

  /** The lines before a row. Where it is too deep for them all, its depth stands for the first. */
  #guides({ branch, slot }: Row<T>): string {
    if (branch.depth === 0) return "";
    const { fork, last, line } = this.#symbols;
    const isCut = branch.depth > this.#levels;
    const depth = isCut ? `${branch.depth}${this.#node.theme.ellipsis}` : "";
    const width = Math.min(branch.depth, this.#levels) * LEVEL_WIDTH - textWidth(depth);
    let guides = slot === STATUS || slot === branch.nodes.length - 1 ? last : fork;
    for (let above = branch; guides.length + LEVEL_WIDTH <= width; above = above.parent!) {
      const isLast = above.slot === above.parent!.nodes.length - 1;
      guides = (isLast ? NO_LINE : line) + guides;
    }
    return depth + guides.padStart(width);
  }

  /** What says that a node is open or closed. At the top, leaves keep its room so as to line up. */
  #mark(row: Row<T>): string {
    if (row.slot === STATUS) return "";
    if (!row.branch.nodes[row.slot].children) return row.branch.depth === 0 ? "  " : "";
    return this.rows.isOpen(row) ? this.#symbols.open : this.#symbols.closed;
  }

  #label({ branch, slot }: Row<T>): StyledText {
    if (slot !== STATUS) return branch.nodes[slot].label;
    const { theme } = this.#node;
    const failure = this.rows.failureOf(branch);
    if (failure === undefined) return span(`loading${theme.ellipsis}`, theme.muted);
    return span(`${theme.failed} ${failure}`, theme.error);
  }

  /** Stands after a node's label, and not after its failure, which is often too long to end in sight. */
  #advice(row: Row<T>): string {
    return this.rows.canRetry(row) ? "  Right retries" : "";
  }

  /** Whether a column of the content is on a row's mark. */
  isOnMark(row: Row<T>, x: number): boolean {
    const column = this.pane.columnAt(x, this.#node.contentSize.width);
    const start = textWidth(this.#guides(row));
    return column >= start && column < start + MARK_WIDTH;
  }

  /** The widest of some rows, with at most `levels` of guides. */
  #widest(from: number, count: number, levels: number): number {
    const { outline } = this.rows;
    let widest = 0;
    for (let position = from; position < Math.min(outline.length, from + count); position++) {
      const row = outline.rowAt(position);
      const guides = Math.min(row.branch.depth, levels) * LEVEL_WIDTH;
      const text = textWidth(this.#label(row)) + this.#advice(row).length;
      widest = Math.max(widest, guides + this.#mark(row).length + text);
    }
    return widest;
  }

  neededWidth(): number {
    const { gutter, margin } = this.pane;
    const count = this.#node.host.kind === "still" ? Infinity : SAMPLE;
    return gutter + this.#widest(0, count, Infinity) + margin;
  }

  footerRows(): number {
    return 0;
  }

  describe(index: number, print: Fingerprint): void {
    const row = this.rows.outline.rowAt(index);
    const label = this.#label(row);
    print.add(row.branch).add(row.slot).add(this.#mark(row)).text(label).add(this.#advice(row));
    this.#widestLabel = Math.max(this.#widestLabel, textWidth(label));
    if (row.slot === STATUS && this.#node.host.kind !== "still") this.rows.loadSoon(row.branch);
  }

  arrange(room: number, print: Fingerprint): void {
    const forGuides = Math.max(room >> 1, room - MARK_WIDTH - this.#widestLabel);
    this.#widestLabel = 0; // for the next frame
    this.#levels = Math.max(2, Math.floor(forGuides / LEVEL_WIDTH));
    print.add(this.#levels).add(this.#symbols);
  }

  paint(rows: Window, y: number, index: number): void {
    const { theme } = this.#node;
    const { left } = this.pane;
    const row = this.rows.outline.rowAt(index);
    const markStart = rows.print(-left, y, this.#guides(row), theme.muted);
    const labelStart = rows.print(markStart, y, this.#mark(row));
    const label = this.#label(row);
    const marked = row.slot === STATUS ? label : this.rows.filter.mark(label, theme);
    const advice = this.#advice(row);
    const text = advice === "" ? marked : [...spansOf(marked), span(advice, theme.muted)];
    this.pane.print(rows, labelStart + left, y, text);
  }

  maxLeft(): number {
    const { model, gutter, margin } = this.pane;
    const widest = Math.max(
      this.#widest(model.top, Math.min(model.height, SAMPLE), this.#levels),
      this.#widest(Math.max(0, model.position), 1, this.#levels),
    );
    return gutter + widest + margin - this.#node.contentSize.width;
  }
}
