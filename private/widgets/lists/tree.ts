// The tree, whose nodes open and close.

import { cells, invalid } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import type { Window } from "../../grid/window.ts";
import type { MouseEvent, TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import { cacheRows } from "../../tree/caching.ts";
import { Widget } from "../../tree/widget.ts";
import { ChangeNotifier, setAndLoad } from "./changes.ts";
import { NodePainter } from "./node_painter.ts";
import { checkRowsOptions, type RowListOptions, type RowPane } from "./row_pane.ts";
import { checkNodes, type TreeNode } from "./tree_nodes.ts";
import type { TreeRows } from "./tree_rows.ts";

/** Options of a {@linkcode Tree}. */
export interface TreeOptions<T> extends RowListOptions<T | undefined> {
  /** The nodes at the top. Setting them again keeps what is open, and the current node. */
  nodes: readonly TreeNode<T>[];
  /** Called when it is submitted, which takes a current node. */
  onSubmit?(value: T): unknown;
}

/**
 * Nodes that Right and Left open and close. It submits the current node's value, and has a border
 * by default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Tree } from "./mod.ts";
 *
 * const main = { label: "main.ts", value: "src/main.ts" };
 * const tree = new Tree({ nodes: [{ label: "src", value: "src", children: [main] }] });
 * tree.handle(["right", "down"]);
 * assertEquals(tree.value, "src/main.ts");
 * ```
 */
export class Tree<T> extends Widget<T | undefined, TreeOptions<T>> {
  readonly #painter: NodePainter<T>;
  readonly #pane: RowPane;
  readonly #rows: TreeRows<T>;
  readonly #changes: ChangeNotifier;

  /** Makes a tree. */
  constructor(options: TreeOptions<T>) {
    super({ border: true, ...options });
    checkRowsOptions(options);
    checkNodes("nodes", options.nodes);
    this.#painter = new NodePainter(this, () => this.redraw());
    this.#pane = this.#painter.pane;
    this.#rows = this.#painter.rows;
    this.#rows.update(options.nodes, options.filter ?? "");
    this.#changes = new ChangeNotifier(this, (print) => print.add(this.#rows.currentNode?.value));
  }

  /** Changes options, such as `nodes` or `filter`. */
  override set(changes: Partial<TreeOptions<T>>): void {
    checkRowsOptions(changes);
    setAndLoad(this.options, changes, (options) => super.set(options), () => {
      this.#rows.update(changes.nodes, this.options.filter ?? "");
    });
    this.#changes.check();
  }

  /** The current node's value, if there is one. Setting it opens the way to the node that has it. */
  get value(): T | undefined {
    return this.#rows.currentNode?.value;
  }
  set value(value: T) {
    this.#pane.measured(this.contentSize);
    this.#rows.sync();
    if (!this.#rows.select(value)) {
      invalid("value", value, "that of a node that is loaded, and passes the filter");
    }
    this.redraw();
    this.#changes.check();
  }

  /** How many rows are scrolled out above. */
  get top(): number {
    return this.#pane.measured(this.contentSize).top;
  }
  set top(position: number) {
    this.#pane.measured(this.contentSize).scrollTo(cells("top", position));
    this.redraw();
  }

  /** Fits the rows that are listed. */
  protected override fit(): Size {
    this.#rows.sync();
    const height = this.#pane.neededHeight(this.#rows.unfiltered);
    return { width: this.#painter.neededWidth(), height };
  }

  /** There must be a current node. */
  protected override accept(): boolean {
    return this.#rows.currentNode !== undefined;
  }

  /** Filters, moves, opens and closes. */
  protected override respond(event: TerminalEvent): boolean {
    const pane = this.#pane;
    const size = this.contentSize;
    pane.measured(size);
    this.#rows.sync();
    const result = pane.typeFilter(event) || this.#useKey(keyName(event)) ||
      pane.respond(event, size);
    const submits = result === "clicked" && event.type === "mouse" && this.#useClick(event);
    this.#changes.check();
    if (submits) this.submit();
    return result !== false;
  }

  #useKey(key: string): boolean {
    const rows = this.#rows;
    const { model } = this.#pane;
    const row = rows.currentRow;
    if (!row) return false;
    if (key === "space") {
      rows.setOpen(!rows.isOpen(row));
    } else if (key === "right" && rows.canOpen) {
      rows.setOpen(true);
    } else if (key === "right") {
      const hasChildren = rows.isOpen(row) && row.branch.branchAt(row.slot).nodes.length > 0;
      if (hasChildren) model.moveTo(model.position + 1);
    } else if (key === "left" && rows.isOpen(row)) {
      rows.setOpen(false);
    } else if (key === "left") {
      const { parent, slot } = row.branch;
      if (parent) model.moveTo(rows.outline.positionOf({ branch: parent, slot }));
    } else {
      return false;
    }
    return true;
  }

  /** Takes a click on the current node, and says whether it submits. */
  #useClick({ x, clicks }: MouseEvent): boolean {
    const rows = this.#rows;
    const row = rows.currentRow!;
    if (!rows.currentNode!.children) return clicks > 1;
    if (clicks > 1 || this.#painter.isOnMark(row, x)) rows.setOpen(!rows.isOpen(row));
    return false;
  }

  /** Draws the rows that show. */
  protected draw(content: Window): Point | void {
    this.#rows.sync();
    return this.#pane.draw(content);
  }
}

cacheRows(Tree);
