// Which nodes of a tree are listed, and at what position. Siblings that follow one another are one
// run, so a node that is not open takes no record of its own. Nothing here recurses.

import {
  Ancestry,
  checkNodes,
  failureText,
  type Loads,
  type Nodes,
  SlotFinder,
  type Step,
  type TreeNode,
} from "./tree_nodes.ts";

/** The inside of a node that has been open, or the top of the tree. */
export class Branch<T> {
  readonly parent: Branch<T> | undefined;
  /** Its node's place in the parent. */
  readonly slot: number;
  /** That of its children: 0 at the top. */
  readonly depth: number;
  /** What its node's `open` was. A program that changes that overrules the user. */
  readonly startedOpen: boolean;
  isOpen: boolean;
  /** The program's array, and a copy that stays in step with the positions. Undefined until listed. */
  given: Nodes<T> | undefined = undefined;
  nodes: Nodes<T> = [];
  /** Why its children cannot be listed, if they are invalid. */
  failure: string | undefined = undefined;
  /** The branches of its children, by slot. */
  inner: (Branch<T> | undefined)[] | undefined = undefined;
  /** Its like among the nodes that these replaced, until it is listed. */
  previous: Branch<T> | undefined = undefined;

  constructor(parent?: Branch<T>, slot: number = 0) {
    this.parent = parent;
    this.slot = slot;
    this.depth = parent ? parent.depth + 1 : 0;
    this.startedOpen = parent ? Boolean(parent.nodes[slot].open) : true;
    this.isOpen = this.startedOpen;
  }

  /** Undefined at the top. */
  get node(): TreeNode<T> | undefined {
    return this.parent?.nodes[this.slot];
  }

  /** The branch of a child, which is made if there is none. */
  branchAt(slot: number): Branch<T> {
    this.inner ??= new Array(this.nodes.length);
    this.inner[slot] ??= new Branch(this, slot);
    return this.inner[slot];
  }

  /** Takes its children, and opens those that were open among the previous ones. */
  fill(given: Nodes<T>): void {
    checkNodes(this.parent ? "children" : "nodes", given);
    this.given = given;
    this.nodes = given.slice();
    this.failure = undefined;
    const { previous } = this;
    this.previous = undefined;
    if (!previous?.inner) return;
    const finder = new SlotFinder(this.nodes);
    for (const old of previous.inner) {
      const slot = old ? finder.find({ node: old.node!, slot: old.slot }) : -1;
      if (!old || slot < 0 || !this.nodes[slot].children) continue;
      const branch = this.branchAt(slot);
      if (branch.startedOpen === old.startedOpen) branch.isOpen = old.isOpen;
      branch.previous = old.given ? old : old.previous;
    }
  }
}

/** A listed row: a child of a branch or, with the slot `STATUS`, word of why it has none. */
export interface Row<T> {
  readonly branch: Branch<T>;
  readonly slot: number;
}

/** The slot of the row that says that children are loading, or have failed. */
export const STATUS = -1;

/** Rows of one branch, from `slot` on. */
interface Run<T> extends Row<T> {
  count: number;
  position: number;
}

/** Rows from `start` on have been replaced. */
export interface Splice {
  readonly start: number;
  readonly removed: number;
  readonly added: number;
}

/** The rows of a tree. */
export class Outline<T> {
  readonly root: Branch<T> = new Branch();
  length = 0;
  readonly #loads: Loads<T>;
  #runs: Run<T>[];

  /** Throws if a node that would be listed is invalid. What is open in `previous` stays so. */
  constructor(nodes: Nodes<T>, loads: Loads<T>, previous?: Outline<T>) {
    this.#loads = loads;
    this.root.previous = previous?.root;
    this.root.fill(nodes);
    this.#runs = this.#list(this.root, true);
    this.#number(0);
  }

  /** Gives a branch its children if they are at hand, and says whether it has them. */
  #fill(branch: Branch<T>, isStrict: boolean): boolean {
    if (branch.given) return true;
    const children = this.#loads.childrenOf(branch.node!);
    try {
      if (children) branch.fill(children);
    } catch (error) {
      if (isStrict) throw error;
      branch.failure = failureText(error);
    }
    return branch.given !== undefined;
  }

  /** The runs inside an open branch. */
  #list(top: Branch<T>, isStrict: boolean): Run<T>[] {
    const runs: Run<T>[] = [];
    const ancestry = new Ancestry();
    let branch = top;
    let from = 0;
    while (true) {
      if (from === 0 && !this.#fill(branch, isStrict)) {
        runs.push({ branch, slot: STATUS, count: 1, position: 0 });
      }
      if (from === 0 && branch.given) ancestry.enter(branch.given, branch.depth - top.depth);
      const open = nextOpen(branch, from, ancestry);
      const end = open ? open.slot + 1 : branch.nodes.length;
      if (end > from) runs.push({ branch, slot: from, count: end - from, position: 0 });
      if (open) {
        branch = open;
        from = 0;
        continue;
      }
      if (branch === top) return runs;
      ancestry.leave(branch.given, branch.depth - top.depth);
      from = branch.slot + 1;
      branch = branch.parent!;
    }
  }

  #number(from: number): void {
    const runs = this.#runs;
    let position = from === 0 ? 0 : runs[from - 1].position + runs[from - 1].count;
    for (let at = from; at < runs.length; at++) {
      runs[at].position = position;
      position += runs[at].count;
    }
    this.length = position;
  }

  #runAt(position: number): number {
    const runs = this.#runs;
    let low = 0;
    let high = runs.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (runs[middle].position <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  rowAt(position: number): Row<T> {
    const run = this.#runs[this.#runAt(position)];
    return { branch: run.branch, slot: run.slot + position - run.position };
  }

  /** -1 if the row is not listed. */
  positionOf({ branch, slot }: Row<T>): number {
    const run = this.#runs.find((run) =>
      run.branch === branch && slot >= run.slot && slot < run.slot + run.count
    );
    return run ? run.position + slot - run.slot : -1;
  }

  /** The positions of the nodes whose status rows wait for this node's children, from the last up. */
  waitingFor(node: TreeNode<T>): number[] {
    const waiting = this.#runs.filter(({ branch, slot }) =>
      slot === STATUS && branch.node === node
    );
    return waiting.map(({ position }) => position - 1).reverse();
  }

  /** Opens or closes the node at a position, and lists its inside anew. */
  setOpen(position: number, isOpen: boolean): Splice {
    const runs = this.#runs;
    const at = this.#runAt(position);
    const run = runs[at];
    const kept = position - run.position + 1;
    const branch = run.branch.branchAt(run.slot + kept - 1);
    branch.isOpen = isOpen;
    const inside = isOpen ? this.#list(branch, false) : [];
    const added = inside.reduce((sum, { count }) => sum + count, 0);
    let end = at + 1;
    if (kept < run.count) {
      inside.push({ ...run, slot: run.slot + kept, count: run.count - kept });
      run.count = kept;
    } else {
      while (end < runs.length && runs[end].branch.depth >= branch.depth) end++;
    }
    const oldLength = this.length;
    const after = runs.slice(end);
    runs.length = at + 1;
    for (const next of inside.concat(after)) runs.push(next);
    this.#number(at + 1);
    return { start: position + 1, removed: oldLength + added - this.length, added };
  }

  /** The way down to the node at a position, or to the one whose status is there. */
  pathAt(position: number): Step<T>[] {
    if (position < 0 || position >= this.length) return [];
    const { branch, slot } = this.rowAt(position);
    const path = slot === STATUS ? [] : [{ node: branch.nodes[slot], slot }];
    for (let above = branch; above.parent; above = above.parent) {
      path.push({ node: above.node!, slot: above.slot });
    }
    return path.reverse();
  }

  /**
   * The position of the node that a path from other nodes leads to, or else of the last one on the
   * way that is listed; -1 if none is. With `opens`, the nodes on the way are opened.
   */
  follow(path: readonly Step<T>[], opens: boolean): number {
    let found: Row<T> | undefined;
    let branch = this.root;
    let hasOpened = false;
    for (const step of path) {
      if (found) {
        const isClosed = !branch.inner?.[found.slot]?.isOpen;
        if (!branch.nodes[found.slot].children || (isClosed && !opens)) break;
        branch = branch.branchAt(found.slot);
        branch.isOpen = true;
        hasOpened ||= isClosed;
        if (!this.#fill(branch, false)) break;
      }
      const slot = new SlotFinder(branch.nodes).find(step);
      if (slot < 0) break;
      found = { branch, slot };
    }
    if (hasOpened) {
      this.#runs = this.#list(this.root, false);
      this.#number(0);
    }
    return found ? this.positionOf(found) : -1;
  }

  /** Whether the program has changed, in place, the children that a row is among or has. */
  isStale(position: number): boolean {
    const { branch, slot } = this.rowAt(position);
    if (slot === STATUS) return false;
    if (this.hasChanged(branch) || branch.given![slot] !== branch.nodes[slot]) return true;
    const inner = branch.inner?.[slot];
    return inner !== undefined && inner.isOpen && this.hasChanged(inner);
  }

  /** Whether a branch has other children, or another number of them, than were listed. */
  hasChanged({ node, given, nodes }: Branch<T>): boolean {
    if (!given) return false;
    return given.length !== nodes.length ||
      (node !== undefined && this.#loads.childrenOf(node) !== given);
  }
}

/** The first open child from a slot on. One that is inside itself does not open by itself. */
function nextOpen<T>(
  branch: Branch<T>,
  from: number,
  ancestry: Ancestry,
): Branch<T> | undefined {
  const { nodes } = branch;
  for (let slot = from; slot < nodes.length; slot++) {
    const known = branch.inner?.[slot];
    if (known) {
      if (known.isOpen) return known;
      continue;
    }
    const { open, children } = nodes[slot];
    if (open && children && !ancestry.has(children)) return branch.branchAt(slot);
  }
  return undefined;
}
