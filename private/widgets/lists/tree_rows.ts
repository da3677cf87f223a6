// Keeps a `ListModel` in step with a tree, as its nodes are opened, loaded, filtered and replaced.

import { clamp } from "../../common/arguments.ts";
import { SAMPLE } from "../viewport.ts";
import { Filter, NO_FILTER } from "./filter.ts";
import type { ListModel, Moved } from "./list_model.ts";
import { type Branch, Outline, type Row, STATUS } from "./outline.ts";
import {
  Loads,
  type Nodes,
  passes,
  pathTo,
  pruned,
  type Step,
  type TreeNode,
} from "./tree_nodes.ts";

/** The rows that are taken to show before a tree has been drawn. */
const FIRST_ROWS = 24;

/** The listed rows of a tree. A row's index in the model is its position in the outline. */
export class TreeRows<T> {
  filter: Filter = NO_FILTER;
  /** What is listed: the whole tree or, under a filter, a pruned one. */
  outline: Outline<T>;
  #whole: Outline<T>;
  /** The way to the node to come back to after a filter that let nothing through. */
  #lastPath: Step<T>[] = [];
  readonly #loads = new Loads<T>();
  readonly #model: ListModel;
  readonly #onLoad: () => void;

  /** `onLoad` is called when children have arrived, or failed to. */
  constructor(model: ListModel, onLoad: () => void) {
    this.#model = model;
    this.#onLoad = onLoad;
    this.#whole = new Outline([], this.#loads);
    this.outline = this.#whole;
  }

  get currentRow(): Row<T> | undefined {
    const { position } = this.#model;
    return position < 0 ? undefined : this.outline.rowAt(position);
  }

  get currentNode(): TreeNode<T> | undefined {
    const row = this.currentRow;
    return row?.branch.nodes[row.slot];
  }

  /** How many rows there are with no filter. */
  get unfiltered(): number {
    return this.#whole.length;
  }

  isOpen({ branch, slot }: Row<T>): boolean {
    return branch.inner?.[slot]?.isOpen ?? false;
  }

  /** Whether a row is an open node whose children failed to load. */
  canRetry(row: Row<T>): boolean {
    return this.isOpen(row) && this.#loads.of(row.branch.nodes[row.slot])?.failure !== undefined;
  }

  failureOf(branch: Branch<T>): string | undefined {
    return branch.failure ?? this.#loads.of(branch.node!)?.failure;
  }

  #tellModel(moved?: Moved): void {
    const { outline } = this;
    const isEnabled = (index: number): boolean => outline.rowAt(index).slot !== STATUS;
    this.#model.load({ count: outline.length, text: () => "", isEnabled }, moved);
  }

  /** Takes new nodes, a new filter or both. If it throws, nothing has changed. */
  update(nodes: Nodes<T> | undefined, filterText: string): void {
    const isRefiltered = filterText !== this.filter.text;
    if (!nodes && !isRefiltered) return;
    const loads = this.#loads;
    const old = this.outline;
    const filter = new Filter(filterText);
    const whole = nodes ? new Outline(nodes, loads, this.#whole) : this.#whole;
    const listed = filterText === "" ? undefined : pruned(whole.root.given!, loads, filter);
    const outline = listed ? new Outline(listed, loads, isRefiltered ? undefined : old) : whole;
    if (old.length > 0) this.#lastPath = old.pathAt(this.#model.position);
    this.#whole = whole;
    this.outline = outline;
    this.filter = filter;
    if (isRefiltered) this.#startOver();
    else this.#tellModel((index) => outline.follow(old.pathAt(index), false));
    this.#loadShown();
  }

  /** Goes to the node that was current if it passes the new filter, or else to the first that does. */
  #startOver(): void {
    const { outline, filter } = this;
    const isMatch = (position: number): boolean => {
      const { branch, slot } = outline.rowAt(position);
      return slot !== STATUS && passes(branch.nodes[slot], filter);
    };
    let position = outline.follow(this.#lastPath, filter.text === "");
    if (position < 0 || !isMatch(position)) position = 0;
    while (position < outline.length && !isMatch(position)) position++;
    this.#tellModel();
    this.#model.scrollTo(0);
    this.#model.moveTo(position);
  }

  /** Lists the tree anew if the program has changed, in place, the nodes that show. */
  sync(): void {
    const { outline } = this;
    const isStale = this.#whole.hasChanged(this.#whole.root) ||
      this.#shown().some((position) => outline.isStale(position));
    if (isStale) this.update(this.#whole.root.given, this.filter.text);
  }

  #shown(): number[] {
    const { top, height, length } = this.#model;
    const count = Math.min(length - top, clamp(height, FIRST_ROWS, SAMPLE));
    return Array.from({ length: count }, (_, y) => top + y);
  }

  /** Goes to the node with this value, opening the way. Says whether there is one. */
  select(value: T): boolean {
    const { outline } = this;
    const path = pathTo(outline.root.given!, this.#loads, value);
    if (path.length === 0) return false;
    const position = outline.follow(path, true);
    this.#tellModel();
    this.#model.moveTo(position);
    this.#loadShown();
    return true;
  }

  /** Whether opening the current node would list more, or try a failed load again. */
  get canOpen(): boolean {
    const node = this.currentNode;
    if (!node?.children) return false;
    return !this.isOpen(this.currentRow!) || this.#loads.canStart(node);
  }

  /** Opens or closes the current node. */
  setOpen(isOpen: boolean): void {
    const model = this.#model;
    const node = this.currentNode;
    if (!node?.children) return;
    const { position } = model;
    if (isOpen && this.#loads.canStart(node)) this.#load(node);
    const added = this.#relist(position, isOpen);
    // As much of the inside comes into sight as leaves the node itself there.
    model.scrollTo(Math.max(model.top, position + added - model.height + 1));
    model.moveTo(position);
    this.#loadShown();
  }

  /** Returns how many rows are now inside the node. */
  #relist(position: number, isOpen: boolean): number {
    const { start, removed, added } = this.outline.setOpen(position, isOpen);
    this.#tellModel((index) => {
      if (index < start) return index;
      return index < start + removed ? -1 : index + added - removed;
    });
    return added;
  }

  /** Nodes that start open load their children only when they show. */
  #loadShown(): void {
    for (const position of this.#shown()) {
      const { branch, slot } = this.outline.rowAt(position);
      if (slot === STATUS) this.loadSoon(branch);
    }
  }

  /** Loads a branch if it never was, but not in the middle of a frame or a constructor. */
  loadSoon({ node }: Branch<T>): void {
    const isUnasked = (): boolean => this.#loads.of(node!) === undefined;
    if (typeof node!.children !== "function" || !isUnasked()) return;
    queueMicrotask(() => {
      if (isUnasked()) this.#load(node!);
    });
  }

  async #load(node: TreeNode<T>): Promise<void> {
    await this.#loads.start(node);
    const whole = this.#whole;
    if (whole !== this.outline) {
      for (const position of whole.waitingFor(node)) whole.setOpen(position, true);
    }
    for (const position of this.outline.waitingFor(node)) this.#relist(position, true);
    this.#loadShown();
    this.#onLoad();
  }
}
