// The window that is the terminal.

import { cells, clamp } from "../common/arguments.ts";
import { contains, type Point, type Rect, sameSize, type Size } from "../common/geometry.ts";
import type { WaitOptions } from "../common/wait.ts";
import { resizeWindow, surfaceOf, Window } from "../grid/window.ts";
import { Display } from "../render/display.ts";
import { accessibleByEnvironment } from "../terminal/accessible.ts";
import type { Connection } from "../terminal/connection.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import { ansiString } from "../text/ansi_text.ts";
import type { StyledText } from "../text/styled.ts";
import { checkTheme, type Theme, themeFor } from "../theme/theme.ts";
import { collectStops, focusTarget } from "../tree/focus.ts";
import { type Host, nameOf, Node } from "../tree/node.ts";
import { nodeOf, type Widget } from "../tree/widget.ts";
import { commandsInForce } from "./commands.ts";
import { Compositor } from "./compositor.ts";
import { Loop, type Scope } from "./loop.ts";
import { moveScope } from "./moving.ts";
import {
  applicationScope,
  type LoopOptions,
  modalScope,
  type RunOptions,
  type ScopeContext,
} from "./scopes.ts";
import { type Layer, Stack, stackedOf } from "./stack.ts";

/** Options of a {@linkcode Screen}. */
export interface ScreenOptions {
  /**
   * Take only this many rows, at the cursor, and leave the rest of the terminal alone. With
   * `"fit"`, as many as its layers need in each frame, up to the terminal's height; and on a
   * pipe, with `raw: false`, plain lines and no escape sequences.
   */
  inline?: number | "fit";
  /** Erase an inline screen when its terminal closes. Default false: its last frame stays. */
  erase?: boolean;
  /** Changes to the theme of its widgets. */
  theme?: Partial<Theme>;
  /**
   * Keep the real cursor on the current row or control, where screen readers look. By default, as
   * the variable `ACCESSIBLE` says.
   */
  accessible?: boolean;
}

function printersIn(node: Node): Node[] {
  if (node.isHidden) return [];
  return node.beforeFrame ? [node] : node.children.flatMap(printersIn);
}

/** What a screen's widgets see of it. */
export let hostOfScreen: (screen: Screen) => Host;

/**
 * A window of the terminal's size, which follows resizes, with a stack of layers above its own
 * cells. Draw on it and call `refresh`, or add widgets and run `loop`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Panel, rows, Screen, Terminal } from "./mod.ts";
 *
 * const screen = new Screen(Terminal.headless({ width: 20, height: 9 }), { inline: "fit" });
 * screen.add(rows([new Panel({ text: "one" }), new Panel({ text: "two" })]));
 * assertEquals(screen.snapshot().toString(), "one\ntwo");
 * ```
 */
export class Screen extends Window {
  readonly #connection: Connection;
  readonly #display: Display;
  readonly #loop: Loop;
  readonly #stack: Stack;
  readonly #compositor: Compositor;
  readonly #context: ScopeContext;
  #inline: number | "fit" | undefined;
  /** The rows that the layers last needed. */
  #fittedRows = 0;
  #isShown = false;
  #cursorVisible = false;
  #cursorWindow: Window | undefined;
  #layout: ((area: Rect) => void) | undefined;

  static {
    hostOfScreen = (screen) => screen.#context.host;
  }

  /** Makes a blank screen. Nothing is sent until {@linkcode refresh}. */
  constructor(terminal: Terminal, options: ScreenOptions = {}) {
    super({ width: 0, height: 0 });
    checkTheme(options.theme);
    const { inline } = options;
    const isInline = inline !== undefined;
    this.#inline = inline === undefined || inline === "fit" ? inline : cells("inline", inline);
    this.#connection = connectionOf(terminal);
    if (this.#fitsPipe) this.#connection.makePlain();
    const findTop = isInline ? () => this.#findTop(terminal) : undefined;
    this.#loop = new Loop(this.#connection, () => this.refresh(), findTop);
    const host = this.#makeHost(terminal, options);
    this.#stack = new Stack(host);
    this.#compositor = new Compositor(this, this.#stack, host);
    this.#context = { host, stack: this.#stack, loop: this.#loop, repaint: () => this.repaint() };
    this.#follow();
    this.#display = new Display(this.#connection, isInline, () => {
      this.#follow();
      if (this.#isShown) this.refresh();
    });
    this.#display.transient = options.erase ?? false;
    if (isInline) this.#display.onEnd = () => this.#printRest();
  }

  /** The widgets that print above an inline screen. */
  #printers(): Node[] {
    const roots = this.#stack.layers.filter((layer) => layer instanceof Node);
    return roots.flatMap(printersIn);
  }

  #printRest(): void {
    const printers = this.#printers();
    if (!this.#isShown || printers.length === 0) return;
    this.#loop.quietly(() => printers.forEach((node) => node.beforeFrame!(true)));
    this.refresh();
  }

  /** Whether a frame would land among printed lines, and asks nothing that the user must see. */
  get #printsOnly(): boolean {
    if (this.#connection.capabilities.sequences) return false;
    const modal = this.#loop.scopes.at(-1)?.node;
    return (modal ? printersIn(modal) : this.#printers()).length > 0;
  }

  /** Whether it is a fitting screen on a pipe or a file, which cannot take back what it was sent. */
  get #fitsPipe(): boolean {
    const { output, settings } = this.#connection;
    return this.#inline === "fit" && !settings.raw && output.isStandard && !output.isTty;
  }

  #makeHost(terminal: Terminal, options: ScreenOptions): Host {
    const connection = this.#connection;
    const loop = this.#loop;
    const isFitting = (): boolean => this.#inline === "fit";
    const modal = (): Node | undefined => loop.scopes.at(-1)?.node;
    const isOwn = connection.output.isTty;
    return {
      get kind(): Host["kind"] {
        return isFitting() ? "fit" : "fixed";
      },
      get terminalSize(): Size {
        return connection.size;
      },
      get capabilities(): Host["capabilities"] {
        return connection.capabilities;
      },
      get isRunning(): boolean {
        return loop.scopes.length > 0;
      },
      size: surfaceOf(this),
      terminal,
      isInline: this.#inline !== undefined,
      theme: themeFor(connection.capabilities, options.theme),
      accessible: options.accessible ?? (isOwn && accessibleByEnvironment()),
      focus: () => {
        const node = modal();
        return node ? focusTarget(node) ?? node : this.#stack.focus;
      },
      focusLayer: (node) => {
        // When a dialog closes, the focus goes back to where it was.
        if (modal()?.root !== node.root) this.#stack.noteFocus(node);
      },
      adopted: (child) => this.#stack.keepFocusIn(child),
      canLeave: () => {
        const scope = loop.scopes.at(-1);
        if (!scope?.node) return this.#stack.stops(2).length > 1;
        return scope.ignoresTab || collectStops(scope.node, [], 2).length > 1;
      },
      commands: () => commandsInForce(this.#context),
      redraw: () => loop.redraw(),
      write: (sequences) => {
        if (connection.capabilities.sequences) connection.write(sequences);
      },
      printAbove: (line) => {
        this.#display.queueLog(this.#loggedLines(line));
        loop.redraw();
      },
      track: (result) => loop.track(result),
      finished: (node, outcome) => {
        loop.end(node, outcome.status === "submitted" ? outcome.value : null);
      },
    };
  }

  /** The terminal's row that an inline screen starts on. */
  async #findTop(terminal: Terminal): Promise<number | undefined> {
    const cursor = await terminal.cursorPosition();
    return cursor ? cursor.y - this.#display.cursorRow : undefined;
  }

  /** Whether the terminal's cursor shows at this window's. A focused widget's cursor always shows. */
  get cursorVisible(): boolean {
    return this.#cursorVisible;
  }
  set cursorVisible(cursorVisible: boolean) {
    this.#cursorVisible = cursorVisible;
    this.#loop.redraw();
  }

  /** A stacked window whose cursor `cursorVisible` shows, in place of the screen's own. */
  get cursorWindow(): Window | undefined {
    return this.#cursorWindow;
  }
  set cursorWindow(window: Window | undefined) {
    if (window !== undefined && !(window instanceof Window)) {
      throw new TypeError(`Invalid cursorWindow ${window}: expected a Window`);
    }
    this.#cursorWindow = window;
    this.#loop.redraw();
  }

  /** Called before each frame with the screen's area: the place to position layers by hand. */
  get layout(): ((area: Rect) => void) | undefined {
    return this.#layout;
  }
  set layout(layout: ((area: Rect) => void) | undefined) {
    this.#layout = layout;
    this.#loop.redraw();
  }

  /** Takes the size that it should have. Returns whether that is a new one. */
  #follow(): boolean {
    const { width, height } = this.#connection.size;
    const rows = this.#inline === "fit" ? this.#fittedRows : this.#inline ?? height;
    const size = { width, height: clamp(rows, 0, height) };
    if (sameSize(surfaceOf(this), size)) return false;
    resizeWindow(this, size);
    return true;
  }

  /**
   * Fixes the number of rows of an inline screen. Its width is always the terminal's.
   *
   * @throws {TypeError} If the screen is not inline.
   */
  override resize(size: Pick<Size, "height">): void {
    if (this.#inline === undefined) {
      throw new TypeError("Cannot resize a full screen: it follows its terminal");
    }
    this.#inline = cells("height", size.height);
    this.#follow();
  }

  /** Sends what has changed, in one write. While a slow output is busy, frames are merged. */
  refresh(): void {
    this.#isShown = true;
    const hasOnlyOwnCells = this.#layout === undefined && this.#stack.layers.length === 0;
    if (hasOnlyOwnCells && this.#inline !== "fit") this.#follow();
    else this.#loop.quietly(() => this.#arrange(true));
    if (this.#inline !== undefined && this.#printsOnly) return this.#display.show([], undefined);
    if (this.#stack.layers.length === 0 && !this.#connection.output.drained) {
      this.#compositor.invalidate();
      return this.#display.show(surfaceOf(this).grid.rows, this.#ownCaret());
    }
    const frame = this.#loop.quietly(() => this.#compositor.compose());
    this.#display.show(surfaceOf(frame).grid.rows, this.#compositor.caret() ?? this.#ownCaret());
  }

  /** Clears the terminal and sends everything again, as is needed after foreign output. */
  repaint(): void {
    this.#isShown = true;
    this.#display.repaint();
  }

  /** Everything composed, as the user would see it now. */
  snapshot(): Window {
    return this.#loop.quietly(() => {
      this.#arrange();
      const snapshot = this.#compositor.snapshot();
      const { x, y } = this.#compositor.caret() ?? this.#ownCaret() ?? this.cursor;
      snapshot.moveTo(x, y);
      return snapshot;
    });
  }

  #arrange(isSent: boolean = false): void {
    this.#follow();
    const { layout, width, height } = this;
    layout?.({ x: 0, y: 0, width, height });
    this.#compositor.layOut(isSent);
    if (this.#inline !== "fit") return;
    this.#fittedRows = this.#compositor.neededRows();
    if (this.#follow()) this.#compositor.placeLayers();
  }

  #ownCaret(): Point | undefined {
    if (!this.cursorVisible || this.height === 0) return undefined;
    const window = this.#cursorWindow;
    if (!window || window.hidden || !this.#stack.has(window)) return this.cursor;
    const caret = { x: window.x + window.cursor.x, y: window.y + window.cursor.y };
    const isOnScreen = contains({ x: 0, y: 0, width: this.width, height: this.height }, caret);
    return isOnScreen ? caret : undefined;
  }

  /**
   * Prints lines above an inline screen, where they join the scrollback, and refreshes.
   *
   * @throws {TypeError} If the screen is not inline.
   */
  log(text: StyledText): void {
    if (this.#inline === undefined) {
      throw new TypeError("Cannot log above a full screen: make it inline");
    }
    this.#isShown = true;
    this.#display.log(this.#loggedLines(text));
  }

  #loggedLines(text: StyledText): string {
    const { sequences, colorDepth } = this.#connection.capabilities;
    const lines = ansiString(text, undefined, sequences ? colorDepth : undefined);
    return `${lines}\n`.replace(/\r?\n/g, this.#fitsPipe && !sequences ? "\n" : "\r\n");
  }

  /** The layers, from the bottom up. */
  get layers(): readonly Layer[] {
    return this.#stack.layers.map((layer) => layer instanceof Node ? layer.widget as Layer : layer);
  }

  /**
   * Puts a window or a widget on top, though under any that is being run, and returns it.
   *
   * @throws {TypeError} If the widget is in a container.
   */
  add<Added extends Layer>(layer: Added): Added {
    if (layer as Layer === this) throw new TypeError("Cannot add a screen to itself");
    this.#stack.put(stackedOf(layer), true);
    for (const { node } of this.#loop.scopes) {
      if (node && this.#stack.has(node)) this.#stack.put(node, true);
    }
    return layer;
  }

  /** Takes a layer off. What was under it comes back. */
  remove(layer: Layer): void {
    const stacked = this.#stack.find(layer);
    if (!stacked) return;
    const ended = this.#loop.scopes.filter(({ node }) => node?.root === stacked);
    this.#stack.remove(stacked);
    for (const scope of ended.reverse()) scope.end(null);
  }

  /** Moves a layer of this screen to the top. */
  raise(layer: Layer): void {
    const stacked = this.#stack.find(layer);
    if (stacked) this.#stack.put(stacked, true);
  }

  /** Moves a layer of this screen to the bottom. */
  lower(layer: Layer): void {
    const stacked = this.#stack.find(layer);
    if (stacked) this.#stack.put(stacked, false);
  }

  /** The widget that gets the keys. Set it to any widget in a tree; a container passes it inside. */
  get focus(): Widget<unknown> | undefined {
    return this.#context.host.focus()?.widget as Widget<unknown> | undefined;
  }
  set focus(widget: Widget<unknown> | undefined) {
    this.#stack.focus = widget ? nodeOf(widget) : undefined;
  }

  /**
   * Shows a widget on top and gives it every event, until it is submitted. `null` if it is
   * cancelled or the input ends. Calls may nest, as for a dialog. A widget that is in a container
   * on this screen is run where it is.
   */
  async run<T>(widget: Widget<T>, options: RunOptions = {}): Promise<T | null> {
    const scope = modalScope(this.#context, widget as Widget<unknown>, options);
    return await this.#interact(scope, options) as T | null;
  }

  /** Lets the user move a widget by keys. True if Enter kept it there; Escape puts it back. */
  async move(widget: Widget<unknown>, options?: WaitOptions): Promise<boolean> {
    const node = nodeOf(widget);
    if (node.parent) throw new TypeError(`Cannot move a ${nameOf(node)}: its container places it`);
    const scope = moveScope(widget, this.#loop, this.#context.repaint);
    return await this.#interact(scope, options) === true;
  }

  /**
   * Runs the application until {@linkcode quit} or the end of input. Tab and clicks move the
   * focus, and changes made from timers and promises are drawn by themselves.
   */
  async loop(options: LoopOptions = {}): Promise<void> {
    await this.#interact(applicationScope(this.#context, options), options);
  }

  /** Ends {@linkcode loop}, and whatever is running over it. */
  quit(): void {
    for (const scope of this.#loop.scopes.toReversed()) scope.end(null);
  }

  /** Resolves when the events that were waiting have been handled. For tests. */
  idle(): Promise<void> {
    return this.#loop.idle();
  }

  async #interact(scope: Scope, options?: WaitOptions): Promise<unknown> {
    const putAway = scope.node && this.#present(scope.node);
    const { grid } = surfaceOf(this);
    grid.onDraw ??= () => this.#loop.redraw();
    try {
      this.#loop.quietly(() => this.#arrange());
      return await this.#loop.run(scope, options?.signal);
    } finally {
      putAway?.();
      if (this.#loop.scopes.length === 0) {
        grid.onDraw = undefined;
        this.refresh();
      }
    }
  }

  /** Shows a widget that is to be run, and returns the way to put it back as it was. */
  #present(node: Node): () => void {
    const widget = node.widget as Widget<unknown>;
    const isGuest = !this.#stack.has(node.root);
    const { hidden } = node.options;
    if (isGuest || !node.parent) this.#stack.put(node, true);
    if (hidden) widget.set({ hidden: false });
    return () => {
      if (hidden) widget.set({ hidden });
      if (isGuest) this.#stack.remove(node);
    };
  }
}
