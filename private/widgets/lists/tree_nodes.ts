// The nodes of a tree as the program gives them: checking, loading, matching and searching them.
// Nothing here recurses, so a tree may be of any depth.

import { invalid } from "../../common/arguments.ts";
import { plainText, type StyledText } from "../../text/styled.ts";
import { type Filter, foldCase } from "./filter.ts";
import { KeyFinder } from "./key_finder.ts";

/** A node of a {@linkcode Tree}. */
export interface TreeNode<T> {
  /** What it shows. */
  readonly label: StyledText;
  /** What choosing it gives. It also tells the node from its siblings when `nodes` are set again. */
  readonly value: T;
  /** Whether it starts open. */
  readonly open?: boolean;
  /** What is in it, or a function that is called for that when it is first opened. */
  readonly children?: readonly TreeNode<T>[] | (() => Promise<readonly TreeNode<T>[]>);
}

export type Nodes<T> = readonly TreeNode<T>[];

/** A node and its place among its siblings. A list of them leads down from the top. */
export interface Step<T> {
  readonly node: TreeNode<T>;
  readonly slot: number;
}

/** Throws unless these are nodes. Their children are checked when they are listed. */
export function checkNodes<T>(name: string, nodes: Nodes<T>): void {
  if (!Array.isArray(nodes)) invalid(name, nodes, "an array of nodes");
  for (const node of nodes as Nodes<T>) {
    if (node?.label === undefined) invalid("node", node, "an object with a label");
    plainText(node.label);
    const { children } = node;
    if (children && typeof children !== "function" && !Array.isArray(children)) {
      invalid("children", children, "an array of nodes, or a function");
    }
  }
}

/** One call of a node's `children` function. It is under way while it has no nodes and no failure. */
export interface Load<T> {
  readonly loader: unknown;
  nodes?: Nodes<T>;
  failure?: string;
}

/** What a thrown value says, on one line. */
export function failureText(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  const text = typeof error === "string" ? error : message;
  return typeof text === "string" && text !== "" ? text.replace(/\s+/g, " ") : "Cannot load";
}

/** The children that have been asked for. */
export class Loads<T> {
  readonly #loads = new WeakMap<TreeNode<T>, Load<T>>();

  of(node: TreeNode<T>): Load<T> | undefined {
    const load = this.#loads.get(node);
    return load?.loader === node.children ? load : undefined;
  }

  /** A node's children, if they are at hand. */
  childrenOf(node: TreeNode<T>): Nodes<T> | undefined {
    return typeof node.children === "function" ? this.of(node)?.nodes : node.children;
  }

  /** Whether it has children to load, which have not been asked for or have failed. */
  canStart(node: TreeNode<T>): boolean {
    if (typeof node.children !== "function") return false;
    const load = this.of(node);
    return load === undefined || load.failure !== undefined;
  }

  /** Calls a node's function. It never rejects: a failure is kept, to be shown. */
  async start(node: TreeNode<T>): Promise<void> {
    if (typeof node.children !== "function") return;
    const load: Load<T> = { loader: node.children };
    this.#loads.set(node, load);
    try {
      const nodes = await node.children();
      checkNodes("children", nodes);
      load.nodes = nodes;
    } catch (error) {
      load.failure = failureText(error);
    }
  }
}

/** Finds which of some siblings stands for an earlier node: by its value, or else by its label. */
export class SlotFinder<T> {
  readonly #nodes: Nodes<T>;
  readonly #byValue: KeyFinder<TreeNode<T>>;
  readonly #byLabel: KeyFinder<TreeNode<T>>;

  constructor(nodes: Nodes<T>) {
    this.#nodes = nodes;
    this.#byValue = new KeyFinder(nodes, valueOf);
    this.#byLabel = new KeyFinder(nodes, labelOf);
  }

  /** -1 if none does. */
  find({ node, slot }: Step<T>): number {
    const { value } = node;
    const guess = this.#nodes[slot];
    if (guess && guess.value === value && labelOf(guess) === labelOf(node)) return slot;
    const found = value === undefined ? -1 : this.#byValue.find(value);
    // An object is likely to be made anew with its node; a string or a number is an identity.
    const hasIdentity = value !== undefined && typeof value !== "object";
    return found >= 0 || hasIdentity ? found : this.#byLabel.find(labelOf(node));
  }
}

function valueOf<T>(node: TreeNode<T>): T {
  return node.value;
}

function labelOf<T>(node: TreeNode<T>): string {
  return plainText(node.label);
}

/** Past this depth only one level in so many is recorded, which still finds every cycle. */
const RECORDED_LEVELS = 64;

/** The arrays of children that a walk is inside, for noticing a node that is inside itself. */
export class Ancestry {
  readonly #arrays = new Set<unknown>();

  enter(children: unknown, depth: number): void {
    if (isRecorded(depth)) this.#arrays.add(children);
  }

  leave(children: unknown, depth: number): void {
    if (isRecorded(depth)) this.#arrays.delete(children);
  }

  has(children: unknown): boolean {
    return this.#arrays.has(children);
  }
}

function isRecorded(depth: number): boolean {
  return depth < RECORDED_LEVELS || depth % RECORDED_LEVELS === 0;
}

/** A level of a walk: `slot` is the node that it is at. */
interface Level<T> {
  readonly nodes: Nodes<T>;
  slot: number;
}

/**
 * Visits the nodes that are at hand, each after its children, until `visit` returns true. A node
 * that is inside itself is not entered again.
 */
function walk<T>(
  nodes: Nodes<T>,
  loads: Loads<T>,
  visit: (node: TreeNode<T>, levels: readonly Level<T>[]) => boolean,
): void {
  const levels: Level<T>[] = [{ nodes, slot: 0 }];
  const ancestry = new Ancestry();
  ancestry.enter(nodes, 0);
  while (true) {
    let level = levels[levels.length - 1];
    if (level.slot < level.nodes.length) {
      const children = loads.childrenOf(level.nodes[level.slot]);
      if (children && children.length > 0 && !ancestry.has(children)) {
        checkNodes("children", children);
        ancestry.enter(children, levels.length);
        levels.push({ nodes: children, slot: 0 });
        continue;
      }
    } else {
      levels.pop();
      ancestry.leave(level.nodes, levels.length);
      if (levels.length === 0) return;
      level = levels[levels.length - 1];
    }
    if (visit(level.nodes[level.slot], levels)) return;
    level.slot++;
  }
}

/** The way down to a node with this value; empty if there is none. */
export function pathTo<T>(nodes: Nodes<T>, loads: Loads<T>, value: T): Step<T>[] {
  let path: Step<T>[] = [];
  walk(nodes, loads, (node, levels) => {
    if (node.value !== value) return false;
    path = levels.map((level) => ({ node: level.nodes[level.slot], slot: level.slot }));
    return true;
  });
  return path;
}

/** Whether a node's own label passes a filter. */
export function passes<T>(node: TreeNode<T>, filter: Filter): boolean {
  return filter.matches(foldCase(labelOf(node)));
}

/** A node with only some of its children. Its label stays the node's own, which may change. */
class PrunedNode<T> implements TreeNode<T> {
  readonly open = true;
  readonly value: T;
  readonly children: Nodes<T>;
  readonly #node: TreeNode<T>;

  constructor(node: TreeNode<T>, children: Nodes<T>) {
    this.#node = node;
    this.value = node.value;
    this.children = children;
  }

  get label(): StyledText {
    return this.#node.label;
  }
}

/** The nodes that pass a filter, inside open copies of their ancestors. */
export function pruned<T>(nodes: Nodes<T>, loads: Loads<T>, filter: Filter): Nodes<T> {
  /** For each depth, what has been kept of the siblings that the walk is among. */
  const kept: (TreeNode<T>[] | undefined)[] = [];
  walk(nodes, loads, (node, { length: depth }) => {
    const children = kept[depth + 1];
    if (!children && !passes(node, filter)) return false;
    while (kept.length <= depth + 1) kept.push(undefined);
    kept[depth + 1] = undefined;
    const siblings = kept[depth] ?? [];
    kept[depth] = siblings;
    siblings.push(children ? new PrunedNode(node, children) : node);
    return false;
  });
  return kept[1] ?? [];
}
