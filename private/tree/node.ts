// A widget's place in its tree. It is kept apart from `Widget`, whose member names belong to the
// programs that extend it.

import { DEFAULT_SIZE, type Point, type Rect, type Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { ASSUMED, type Capabilities } from "../terminal/capabilities.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { StyledText } from "../text/styled.ts";
import { checkTheme, type Theme, themeFor } from "../theme/theme.ts";
import type { FrameOptions, Insets } from "./decoration.ts";
import { Fingerprint } from "./fingerprint.ts";
import type { BoundKey, KeyMap } from "./key_map.ts";

/** What came of an event. */
export type Outcome<T> =
  | { readonly status: "open"; readonly handled: boolean }
  | { readonly status: "submitted"; readonly value: T }
  | { readonly status: "cancelled" };

/** The options that the tree itself reads. */
export interface NodeOptions extends FrameOptions {
  readonly hidden?: boolean;
  readonly focusable?: boolean;
  readonly movable?: boolean;
  readonly theme?: Partial<Theme>;
  onSubmit?(value: never): unknown;
  onCancel?(): unknown;
}

/** A binding that is in force, and the way to run it without its key. */
export interface Command extends BoundKey {
  run(): void;
}

/** What a tree is shown on: a screen, a still picture, or nothing. */
export interface Host {
  /** `"fit"` takes its height from its widgets; so does `"still"`, which has no bottom. */
  readonly kind: "fixed" | "fit" | "still";
  /** What layers are placed in. */
  readonly size: Size;
  readonly terminalSize: Size;
  readonly theme: Theme;
  readonly capabilities: Capabilities;
  /** Whether the user has asked for output that a screen reader can follow. */
  readonly accessible: boolean;
  readonly terminal: Terminal | undefined;
  /** Whether a loop runs, which draws by itself what asks to be drawn. */
  readonly isRunning: boolean;
  /** Whether it is an inline screen, which can print above itself. */
  readonly isInline: boolean;
  /** Prints a line above an inline screen, with the frame that is being made or the next. */
  printAbove(line: StyledText): void;
  /** The node that gets the keys. */
  focus(): Node | undefined;
  /** The focus has been led to this widget. */
  focusLayer(node: Node): void;
  /** A widget has been put in a container. If it had the focus in its last place, it keeps it. */
  adopted?(child: Node): void;
  /** Whether Tab has somewhere to go. Undefined if that depends on the tree alone. */
  canLeave(): boolean | undefined;
  /** The bindings in force, from the focused widget's out to the application's. */
  commands(): Command[];
  redraw(): void;
  /** Sends sequences that draw nothing, such as the clipboard's. */
  write(sequences: string): void;
  /** Takes a callback's result, so that a rejected promise ends the loop that called it. */
  track(result: unknown): void;
  finished(node: Node, outcome: Outcome<unknown>): void;
}

/** The host of a widget that is on no screen. */
export const DETACHED: Host = {
  kind: "fixed",
  size: DEFAULT_SIZE,
  terminalSize: DEFAULT_SIZE,
  theme: themeFor(ASSUMED),
  capabilities: ASSUMED,
  accessible: false,
  terminal: undefined,
  isRunning: false,
  isInline: false,
  printAbove(): void {},
  focus: () => undefined,
  focusLayer(): void {},
  canLeave: () => undefined,
  commands: () => [],
  redraw(): void {},
  write(): void {},
  track(): void {},
  finished(): void {},
};

/** A widget as the tree calls it, protected methods included. */
export interface Behaviour {
  fit(limit: Size): Size;
  draw(content: Window): Point | void;
  handle(event: TerminalEvent): Outcome<unknown>;
}

/** A child's area in its parent's content. */
export interface Area extends Rect {
  /** Whether its height came from its content, and so must its children's. Default the parent's. */
  readonly fitted?: boolean;
}

/** Measuring one axis at a time. */
export interface AxisMeasures {
  neededWidth(): number;
  neededHeight(width: number): number;
}

/** What a container adds to a widget's behaviour. */
export interface Arrangement {
  arrange(size: Size): readonly (Area | undefined)[];
  shows(child: Node): boolean;
  /** Undefined if it has a `fit` of its own. */
  byAxis(): AxisMeasures | undefined;
  /** Gives the way to scroll an area into sight, if it has one. */
  revealer?(): ((area: Rect) => void) | undefined;
}

/** What a class of the library has promised about its `draw`. See `cacheDrawing`. */
export interface Caching {
  /** Whether it draws over the cells of the last frame. */
  readonly byRow: boolean;
  /** Whether it finds out what has changed only by drawing, and so is asked on every frame. */
  readonly everyFrame: boolean;
  readonly watch: ((widget: never, print: Fingerprint) => unknown) | undefined;
}

/** A widget that floats by the focused one, as a completion menu does. */
export interface Popup {
  readonly node: Node;
  /** The cell of the owner's content that it hangs from. */
  anchor(): Point;
}

/** The most containers that may lie inside one another. */
export const MAX_DEPTH = 256;

/** The area of what has no place. */
export const NO_AREA: Area = Object.freeze({ x: 0, y: 0, width: 0, height: 0 });
const NO_INSETS: Insets = { side: 0, top: 0, bottom: 0 };

/** Counts the changes that may move the focus or alter a theme, so that both can be cached. */
export let revision = 0;

/** Makes every cached focus and theme be looked up again. */
export function revise(): void {
  revision++;
}

/** One widget's relations, and what layout and painting remember of it. */
export class Node {
  readonly widget: object;
  readonly behaviour: Behaviour;
  options: NodeOptions;
  keys: KeyMap;
  parent: Node | undefined = undefined;
  children: readonly Node[] = [];
  /** The child through which the focus passes, or last did. */
  current: Node | undefined = undefined;
  /** The child that the mouse was pressed on, which gets the drag. */
  held: Node | undefined = undefined;
  popup: Popup | undefined = undefined;

  /** Called on an inline screen at the start of each frame that is sent, before anything is measured. */
  beforeFrame: ((isLast?: boolean) => void) | undefined = undefined;

  // What kind of widget it is.
  arrangement: Arrangement | undefined = undefined;
  /** Seen from outside it is one widget, as a form is: it hands events to its children itself. */
  isComposite = false;
  /** Its children may be of any height. */
  scrolls = false;
  /** Its children never cover one another. */
  keepsChildrenApart = false;
  /** Whether it is a container with no `draw` of its own. */
  drawsOnlyChildren: () => boolean = () => false;
  /** With fewer rows of content than this, it gives up its border and then its title. */
  leastRows = 0;
  /** Whether a cell of its content is its own although a child lies there. */
  ownsCell: ((cell: Point) => boolean) | undefined = undefined;
  /** Called when the focus has been led through it, with the child that it passes to. */
  onFocusLed: ((child: Node) => void) | undefined = undefined;
  /** While it is run, a press outside it cancels it. */
  cancelsOnOutsidePress = false;
  /** It tells Ctrl+J from Enter. */
  takesLineFeed = false;
  /** Whether a key that types something goes to it although the program has bound that key. */
  keepsTypedKey: ((bound: BoundKey) => boolean) | undefined = undefined;

  // Layout.
  /** Whether it has asked to be drawn since it was last laid out. */
  needsLayout = true;
  /** On a root: whether anything in its tree has. */
  treeNeedsLayout = true;
  /** On a root: the host and the sizes that it was laid out for. */
  readonly layoutPrint: Fingerprint = new Fingerprint();
  isLayingOut = false;
  isDrawing = false;
  /** Whether its parent relies on a measure of it. */
  wasMeasured = false;
  /** Its latest measures, as pairs of a limit and a length. */
  readonly widths: number[] = [];
  readonly heights: number[] = [];
  isArranged = false;
  /** In the parent's content, or for a root on the screen. */
  area: Area = NO_AREA;
  isFitted = false;
  /** The options as they are drawn: see `leastRows`. */
  decoration: FrameOptions;
  insets: Insets = NO_INSETS;
  /** What `insets` is when nothing has been given up. */
  fullInsets: Insets = NO_INSETS;
  contentSize: Size = NO_AREA;
  /** Whether its children cover all of its content. */
  isCovered = false;

  // Painting.
  caching: Caching | undefined = undefined;
  readonly decorationPrint: Fingerprint = new Fingerprint();
  readonly dataPrint: Fingerprint = new Fingerprint();
  decorationChanged = true;
  contentChanged = true;
  /** The content's view as last painted, and what it was painted with. */
  content: Window | undefined = undefined;
  paintedTheme: Theme | undefined = undefined;
  paintedFocus = false;
  /** During `draw`: whether the content has none of the last frame's cells to rely on. */
  isFresh = true;
  /** During `draw`: whether the children must be painted whole. */
  forcesChildren = true;
  /** Whether another widget or a window may have been painted over some of its cells. */
  mayBeOverlaid = true;
  /** The count at which the focus was last found to be in it. See `holdsFocus`. */
  focusStamp = -1;
  /** The most that was painted in it in this frame. */
  painted = 0;
  rowPrints: Fingerprint[] = [];
  /** Where its cursor is, in its content. */
  caret: Point | undefined = undefined;
  /** The same, as named by a `draw` that returns nothing. */
  placedCaret: Point | undefined = undefined;
  /** Where the user's attention is, if it has no cursor: its current row, say. */
  restingPoint: Point | undefined = undefined;
  /** On a root: whether the focus is to be scrolled into sight in the next frame. */
  revealsFocus = true;

  #host: Host = DETACHED;
  #theme: Theme = DETACHED.theme;
  #themeRevision = -1;

  constructor(widget: object, behaviour: Behaviour, options: NodeOptions, keys: KeyMap) {
    this.widget = widget;
    this.behaviour = behaviour;
    this.options = options;
    this.decoration = options;
    this.keys = keys;
  }

  get root(): Node {
    return this.parent ? this.parent.root : this;
  }

  get host(): Host {
    return this.root.#host;
  }

  /** Puts a root on a host. */
  attach(host: Host): void {
    if (host === this.#host) return;
    this.#host = host;
    revise();
  }

  /** The host's theme, with the changes of each ancestor. The object stays while its fields do. */
  get theme(): Theme {
    if (this.#themeRevision === revision) return this.#theme;
    this.#themeRevision = revision;
    const inherited = this.parent ? this.parent.theme : this.#host.theme;
    const changes = this.options.theme;
    const theme = changes ? { ...inherited, ...checkTheme(changes) } : inherited;
    if (theme === inherited || !sameFields(theme, this.#theme)) this.#theme = theme;
    return this.#theme;
  }

  /** Whether it is hidden, or left out by its parent. */
  get isHidden(): boolean {
    if (this.options.hidden) return true;
    return this.parent?.arrangement?.shows(this) === false;
  }

  /** Whether it is `other`, or lies inside it. */
  isWithin(other: Node): boolean {
    return this === other || (this.parent?.isWithin(other) ?? false);
  }

  /** Has it measured and drawn again, soon. */
  invalidate(): void {
    this.needsLayout = true;
    this.contentChanged = true;
    if (this.arrangement) revise(); // it may now show other children
    const { root } = this;
    root.treeNeedsLayout = true;
    root.#host.redraw();
  }

  /** Has it and all that is in it laid out and painted as if for the first time. */
  forget(): void {
    this.needsLayout = true;
    this.decorationChanged = true;
    for (const child of this.children) child.forget();
  }

  /** Replaces its children. If that is refused, nothing has changed. */
  setChildren(children: readonly Node[]): void {
    const wanted = this.#checkChildren(children);
    for (const child of this.children) {
      if (!wanted.has(child)) child.moveTo(undefined);
    }
    const newcomers = children.filter((child) => child.parent !== this);
    for (const child of newcomers) child.moveTo(this);
    this.children = [...children];
    if (this.current?.parent !== this) this.current = undefined;
    if (this.held?.parent !== this) this.held = undefined;
    this.invalidate();
    const { host } = this;
    for (const child of newcomers) host.adopted?.(child);
  }

  /** Gives it a parent, which need not list it among its children if it places it by hand. */
  moveTo(parent: Node | undefined): void {
    this.parent = parent;
    this.area = NO_AREA;
    this.contentSize = NO_AREA;
    this.treeNeedsLayout = true;
    this.forget();
    revise();
  }

  #checkChildren(children: readonly Node[]): Set<Node> {
    const seen = new Set<Node>();
    const above = this.#depth();
    for (const child of children) {
      const refusal = `Cannot put a ${nameOf(child)} in a ${nameOf(this)}`;
      if (this.isWithin(child)) throw new TypeError(`${refusal}: it would be inside itself`);
      if (seen.has(child)) throw new TypeError(`${refusal} twice: a widget has only one place`);
      if (child.parent !== this) child.checkIsFree(refusal);
      if (above + child.#levels() > MAX_DEPTH) {
        throw new RangeError(`${refusal}: containers nest to a limit of ${MAX_DEPTH} levels`);
      }
      seen.add(child);
    }
    return seen;
  }

  /** Throws if it is in a container or on a screen. */
  checkIsFree(refusal: string): void {
    if (!this.parent && this.#host === DETACHED) return;
    const place = this.parent ? `in a ${nameOf(this.parent)}` : "on a screen";
    throw new TypeError(`${refusal}: it is already ${place}; take it out of there first`);
  }

  /** The containers from the root down to this one. */
  #depth(): number {
    return this.parent ? this.parent.#depth() + 1 : 1;
  }

  /** The most containers on a way down from here. */
  #levels(): number {
    if (!this.arrangement) return 0;
    return 1 + this.children.reduce((most, child) => Math.max(most, child.#levels()), 0);
  }
}

/** The name of a widget's class, for errors. */
export function nameOf(node: Node): string {
  return node.widget.constructor.name || "widget";
}

function sameFields(a: Theme, b: Theme): boolean {
  return (Object.keys(a) as (keyof Theme)[]).every((name) => a[name] === b[name]);
}
