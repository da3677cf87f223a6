// Rows and columns of widgets.

import { cells, clamp, invalid } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import { borderParts } from "../grid/border.ts";
import type { Window } from "../grid/window.ts";
import type { KeyEvent, MouseEvent, TerminalEvent } from "../input/events.ts";
import { type Part, type PartSpec, shareOut, shrink, specOf, sum } from "../layout/distribute.ts";
import { lengthIn } from "../layout/length.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { Container } from "../tree/container.ts";
import { focusedChild } from "../tree/focus.ts";
import { neededHeight, neededWidth } from "../tree/measure.ts";
import type { Area, Node } from "../tree/node.ts";
import { EDGES } from "../tree/paint.ts";
import { nodeOf, type Widget, type WidgetOptions } from "../tree/widget.ts";
import { drawSharedBorders, isBordered } from "./shared_borders.ts";

/**
 * A widget in a box, and its part of the box's length: cells, a percentage, a share of what is
 * left, or with `"fit"` what it needs. A bare widget takes one share.
 */
export type Child = Widget<unknown> | readonly [Widget<unknown>, Part | "fit"];

/** Where children stand in room that they do not fill. */
export type BoxAlignment = "start" | "center" | "end";

/** Options of {@linkcode rows} and {@linkcode columns}. */
export interface BoxOptions extends WidgetOptions<undefined> {
  /** The children, which {@linkcode Box.set} can replace. */
  children?: readonly Child[];
  /** Cells between the children. Default 0. */
  gap?: number;
  /** Across the box. Default `"stretch"`; with any other, each child has the size that it needs. */
  align?: BoxAlignment | "stretch";
  /** Along the box, when no child takes a share. Default `"start"`. */
  justify?: BoxAlignment;
  /** Lines between the children, which the mouse and Alt+Shift+arrows move. */
  dividers?: boolean;
  /** Neighbours that both have a border share one line. By default they do with `dividers`. */
  shareBorders?: boolean;
}

/** A child and its part. */
interface Slot extends PartSpec {
  readonly node: Node;
  readonly fits: boolean;
  /** The part as it was given, once a divider has changed it. */
  readonly given?: Slot;
}

function isSamePart(a: Slot, b: Slot): boolean {
  return a.fits === b.fits && a.size === b.size && a.weight === b.weight && a.min === b.min;
}

const ALIGNMENTS = ["start", "center", "end"];

function slotOf(child: Child): Slot {
  const [widget, part] = Array.isArray(child) ? child : [child, "*"];
  const node = nodeOf(widget);
  if (part === "fit") return { node, fits: true, size: undefined, weight: 0, min: 0 };
  const { size, weight, min } = specOf(part);
  return { node, fits: false, size, weight, min };
}

function checkOptions({ children, gap, align, justify }: BoxOptions): void {
  if (children !== undefined && !Array.isArray(children)) {
    invalid("children", children, "an array of widgets");
  }
  if (gap !== undefined && cells("gap", gap) < 0) invalid("gap", gap, "0 or more");
  if (align !== undefined && align !== "stretch" && !ALIGNMENTS.includes(align)) {
    invalid("align", align, "stretch, start, center or end");
  }
  if (justify !== undefined && !ALIGNMENTS.includes(justify)) {
    invalid("justify", justify, "start, center or end");
  }
}

/** A divider between two borders would be a third line. */
function sharesBorders({ shareBorders, dividers }: BoxOptions): boolean {
  return shareBorders ?? dividers ?? false;
}

/** How much of the spare room goes before what is aligned. */
function offsetIn(room: number, alignment: string | undefined): number {
  if (alignment === "center") return Math.floor(room / 2);
  return alignment === "end" || alignment === "right" || alignment === "bottom" ? room : 0;
}

/** Widgets side by side or one under another. {@linkcode rows} and {@linkcode columns} make one. */
export class Box extends Container<undefined, BoxOptions> {
  readonly #isColumns: boolean;
  #slots: Slot[] = [];
  /** The divider that is being dragged, by the child before it. */
  #dragged: Node | undefined;

  /** Makes a box. */
  constructor(direction: "rows" | "columns", options: BoxOptions = {}) {
    super(options);
    if (direction !== "rows" && direction !== "columns") {
      invalid("direction", direction, "rows or columns");
    }
    checkOptions(options);
    this.#isColumns = direction === "columns";
    const node = nodeOf(this);
    node.keepsChildrenApart = true;
    node.ownsCell = (cell) => this.#dividerAt(cell) !== undefined;
    this.#load(options.children ?? []);
  }

  /** Changes options, such as `children`. A child that stays keeps its state and the focus. */
  override set(changes: Partial<BoxOptions>): void {
    checkOptions(changes);
    const old = this.#slots;
    if (changes.children) this.#load(changes.children);
    try {
      super.set(changes);
    } catch (error) {
      this.#fill(old);
      throw error;
    }
    if ("shareBorders" in changes || "dividers" in changes) nodeOf(this).forget();
  }

  #load(children: readonly Child[]): void {
    const old = new Map(this.#slots.map((slot) => [slot.node, slot]));
    // What the user has dragged stays so, unless the program now asks for something else.
    const keepDragged = (slot: Slot): Slot => {
      const dragged = old.get(slot.node);
      return dragged?.given && isSamePart(dragged.given, slot) ? dragged : slot;
    };
    this.#fill(children.map(slotOf).map(keepDragged));
  }

  #fill(slots: Slot[]): void {
    nodeOf(this).setChildren(slots.map(({ node }) => node));
    this.#slots = slots;
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  #shown(): Slot[] {
    return this.#slots.filter(({ node }) => !node.isHidden);
  }

  /** The cells before each child. Where a border is shared, that is -1. */
  #gaps(slots: readonly Slot[], room: number = Infinity): number[] {
    const { gap = 0, dividers } = this.options;
    const shareBorders = sharesBorders(this.options);
    const wanted = Math.max(Math.floor(gap), dividers ? 1 : 0);
    const width = Math.min(wanted, Math.floor(room / Math.max(1, slots.length - 1)));
    return slots.map(({ node }, index) => {
      if (index === 0) return 0;
      const shares = shareBorders && isBordered(slots[index - 1].node) && isBordered(node);
      return shares ? -1 : width;
    });
  }

  /** A child's size across the box, given the room, and in columns its width. */
  #across(node: Node, room: number, width: number): number {
    const own = this.#isColumns ? node.options.height : node.options.width;
    if (own !== undefined) return clamp(lengthIn(room, own), 0, room);
    if (this.#stretches) return room;
    return Math.min(room, this.#isColumns ? neededHeight(node, width) : neededWidth(node));
  }

  get #stretches(): boolean {
    return (this.options.align ?? "stretch") === "stretch";
  }

  /** The length that a child needs along the box, given the room across. */
  #need(node: Node, across: number | undefined): number {
    if (this.#isColumns) return neededWidth(node, across);
    return neededHeight(node, this.#across(node, across!, 0));
  }

  /** Whether a part that is no number of cells stands for what its child needs. */
  get #goesByContent(): boolean {
    return !this.#isColumns && nodeOf(this).isFitted;
  }

  /** The children's lengths along the box. With too little room, fitted ones give way first. */
  #lengths(slots: readonly Slot[], whole: number, across: number | undefined): number[] {
    const byContent = this.#goesByContent;
    const weights = slots.map(({ size, weight }) => {
      return byContent && typeof size === "string" ? 1 : weight;
    });
    const lengths = slots.map(({ node, fits, size, min }, index) => {
      const isMeasured = fits || (byContent && weights[index] > 0);
      return Math.max(min, isMeasured ? this.#need(node, across) : lengthIn(whole, size ?? 0));
    });
    const isTooTall = byContent && sum(lengths) > whole;
    shareOut(whole, lengths, weights, isTooTall ? "most" : "least");
    if (isTooTall) {
      slots.forEach(({ min }, index) => lengths[index] = Math.max(min, lengths[index]));
    }
    if (sum(lengths) <= whole) return lengths;
    shrink(whole, lengths, (index) => slots[index].fits ? 0 : lengths[index]);
    shrink(whole, lengths, (index) => slots[index].min);
    shrink(whole, lengths, () => 0);
    return lengths;
  }

  /** The widest row; or the columns side by side, with each share enough for its child. */
  protected override neededWidth(): number {
    if (!this.#isColumns) return super.neededWidth();
    const slots = this.#shown();
    let fixed = sum(this.#gaps(slots));
    let weights = 0;
    let share = 0;
    for (const { node, size, weight, min } of slots) {
      const width = Math.max(min, typeof size === "number" ? size : neededWidth(node));
      if (weight === 0) fixed += width;
      else share = Math.max(share, width / weight);
      weights += weight;
    }
    return fixed + Math.ceil(share * weights);
  }

  /** The rows one under another; or the tallest column. */
  protected override neededHeight(width: number): number {
    const slots = this.#shown();
    if (this.#isColumns) {
      const widths = this.#lengths(slots, width - sum(this.#gaps(slots, width)), undefined);
      return slots.reduce((most, { node }, index) => {
        return Math.max(most, neededHeight(node, widths[index]));
      }, 0);
    }
    const heights = slots.map(({ node, fits, size, weight, min }) => {
      const isMeasured = fits || weight > 0 || typeof size === "string";
      return Math.max(min, isMeasured ? this.#need(node, width) : lengthIn(0, size ?? 0));
    });
    return sum(heights) + sum(this.#gaps(slots));
  }

  /** Divides its length among the children. */
  protected arrange({ width, height }: Size): (Rect | undefined)[] {
    const isColumns = this.#isColumns;
    const along = isColumns ? width : height;
    const across = isColumns ? height : width;
    const slots = this.#shown();
    const gaps = this.#gaps(slots, along);
    const whole = along - sum(gaps);
    const lengths = this.#lengths(slots, whole, across);
    let next = offsetIn(whole - sum(lengths), this.options.justify);
    let index = 0;
    return this.#slots.map((slot) => {
      if (slot !== slots[index]) return undefined;
      const start = next + gaps[index];
      const length = lengths[index++];
      next = start + length;
      return this.#areaOf(slot, start, length, across);
    });
  }

  #areaOf({ node, fits, size }: Slot, start: number, length: number, room: number): Area {
    const { x, y, height } = node.options;
    const across = this.#across(node, room, length);
    const anchor = this.#isColumns ? y : x;
    const offset = offsetIn(
      room - across,
      typeof anchor === "string" ? anchor : this.options.align,
    );
    const isOwnFitted = nodeOf(this).isFitted;
    if (this.#isColumns) {
      const fitted = height === undefined && (isOwnFitted || !this.#stretches);
      return { x: start, y: offset, width: length, height: across, fitted };
    }
    const fitted = typeof height !== "number" &&
      (fits || (isOwnFitted && typeof size !== "number"));
    return { x: offset, y: start, width: across, height: length, fitted };
  }

  #start({ area }: Node): number {
    return this.#isColumns ? area.x : area.y;
  }

  #length({ area }: Node): number {
    return this.#isColumns ? area.width : area.height;
  }

  /** Each divider: the children on its two sides, and its column or row. */
  #dividers(): { before: Node; after: Node; at: number }[] {
    if (!this.options.dividers) return [];
    const nodes = this.#shown().map(({ node }) => node);
    return nodes.slice(1).map((after, index) => {
      const before = nodes[index];
      const end = this.#start(before) + this.#length(before);
      return { before, after, at: Math.floor((end + this.#start(after) - 1) / 2) };
    });
  }

  #dividerAt({ x, y }: Point): Node | undefined {
    return this.#dividers().find(({ at }) => at === (this.#isColumns ? x : y))?.before;
  }

  /** Moves cells from one neighbour to the other. Shares stay shares, so a resize keeps the ratio. */
  #moveDivider(before: Node, after: Node, wanted: number): void {
    const spare = (node: Node): number => {
      const { side, top, bottom } = node.insets;
      const decoration = this.#isColumns ? 2 * side : top + bottom;
      const { min } = this.#slots.find((slot) => slot.node === node)!;
      return Math.max(0, this.#length(node) - Math.max(min, decoration + 1));
    };
    const step = clamp(wanted, -spare(before), spare(after));
    const steps = new Map([[before, step], [after, -step]]);
    const shares = this.#shown().filter(({ weight }) => weight > 0);
    const cellsPerWeight = sum(shares.map(({ node }) => this.#length(node))) /
      sum(shares.map(({ weight }) => weight));
    this.#slots = this.#slots.map((slot) => {
      if (slot.node.isHidden) return slot;
      const length = this.#length(slot.node) + (steps.get(slot.node) ?? 0);
      const staysShare = slot.weight > 0 && length > 0 && cellsPerWeight > 0 &&
        !this.#goesByContent;
      const given = slot.given ?? slot;
      if (staysShare) return { ...slot, given, weight: length / cellsPerWeight };
      return steps.has(slot.node) ? { ...slot, given, fits: false, size: length, weight: 0 } : slot;
    });
  }

  /** Moves the dividers. */
  protected override respond(event: TerminalEvent): boolean {
    if (!this.options.dividers) return false;
    if (event.type === "mouse") return this.#drag(event);
    return event.type === "key" && this.#nudge(event);
  }

  #drag(event: MouseEvent): boolean {
    if (event.action === "press") {
      const { width, height } = this.contentSize;
      const isInside = event.x >= 0 && event.y >= 0 && event.x < width && event.y < height;
      this.#dragged = event.button === "left" && isInside ? this.#dividerAt(event) : undefined;
    }
    const divider = this.#dividers().find(({ before }) => before === this.#dragged);
    if (!divider || event.action === "wheel" || event.action === "move") return false;
    const pointer = this.#isColumns ? event.x : event.y;
    if (event.action === "drag") {
      this.#moveDivider(divider.before, divider.after, pointer - divider.at);
    }
    if (event.action === "release") this.#dragged = undefined;
    return true;
  }

  #nudge({ name }: KeyEvent): boolean {
    const keys = this.#isColumns ? ["left", "right"] : ["up", "down"];
    const direction = keys.findIndex((key) => name === `alt+shift+${key}`);
    if (direction < 0 || this.contentSize.width === 0) return false;
    const node = nodeOf(this);
    const focused = focusedChild(node) ?? node.current;
    const dividers = this.#dividers();
    const divider = dividers.find(({ before }) => before === focused) ?? dividers.at(-1);
    if (divider) this.#moveDivider(divider.before, divider.after, direction === 0 ? -1 : 1);
    return divider !== undefined;
  }

  /** Draws the children, and the lines between them. */
  protected override draw(content: Window): Point | void {
    const node = nodeOf(this);
    if (node.isFresh && this.options.dividers) this.#drawDividers(content);
    const caret = super.draw(content);
    if (node.painted === EDGES && sharesBorders(this.options)) drawSharedBorders(node, content);
    return caret;
  }

  #drawDividers(content: Window): void {
    const { border, muted, accent } = this.theme;
    const [, horizontal, , vertical] = borderParts({ line: border });
    for (const { before, after, at } of this.#dividers()) {
      if (this.#start(after) <= at) continue; // a shared border, or no room for a line
      const line = content.view(this.#isColumns ? { x: at, width: 1 } : { y: at, height: 1 });
      line.fill(this.#isColumns ? vertical : horizontal, before === this.#dragged ? accent : muted);
    }
  }
}

cacheDrawing(Box, (box, print) => {
  // A border that comes or goes deep inside changes which neighbours overlap.
  if (!sharesBorders(box.options)) return;
  for (const child of nodeOf(box).children) print.add(isBordered(child));
});

/**
 * Widgets from top to bottom, each stretched across unless it has a width of its own. A hidden one
 * takes no room. Added to a screen, the box fills it.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Panel, rows, Screen, Terminal } from "./mod.ts";
 *
 * const screen = new Screen(Terminal.headless({ width: 10, height: 4 }));
 * const [head, body, foot] = ["head", "body", "foot"].map((text) => new Panel({ text }));
 * screen.add(rows([[head, 1], body, [foot, "fit"]]));
 * assertEquals(screen.snapshot().toString(), "head\nbody\n\nfoot");
 * ```
 */
export function rows(children: readonly Child[], options: BoxOptions = {}): Box {
  return new Box("rows", { ...options, children });
}

/** Widgets from left to right, as {@linkcode rows} has them from top to bottom. */
export function columns(children: readonly Child[], options: BoxOptions = {}): Box {
  return new Box("columns", { ...options, children });
}
