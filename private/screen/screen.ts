// The window that is the terminal.

import { cells, clamp } from "../common/arguments.ts";
import { type Point, type Rect, sameSize, type Size } from "../common/geometry.ts";
import type { WaitOptions } from "../common/wait.ts";
import { surfaceOf, Window } from "../grid/window.ts";
import { Display } from "../render/display.ts";
import type { Connection } from "../terminal/connection.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import { ansiString } from "../text/ansi_text.ts";
import type { StyledText } from "../text/styled.ts";
import { type Theme, themeFor } from "../theme/theme.ts";
import type { Widget } from "../tree/widget.ts";
import { Loop, type Scope } from "./loop.ts";
import {
  applicationScope,
  type LoopOptions,
  modalScope,
  moveScope,
  type ScopeHost,
} from "./routing.ts";
import { type Layer, Stack } from "./stack.ts";

/** Options of a {@linkcode Screen}. */
export interface ScreenOptions {
  /** Take only this many rows, at the cursor, and leave the rest of the terminal alone. */
  inline?: number;
  /** Changes to the theme of its widgets. */
  theme?: Partial<Theme>;
}

/** A window of the terminal's size, which follows resizes, with a stack of layers above its own cells. */
export class Screen extends Window {
  readonly #connection: Connection;
  readonly #display: Display;
  readonly #loop: Loop;
  readonly #stack: Stack;
  readonly #host: ScopeHost;
  readonly #theme: Theme;
  #inline: number | undefined;
  #composed: Window | undefined;
  #shown = false;
  #cursorVisible = false;
  #layout: ((area: Rect) => void) | undefined;

  /** Makes a blank screen. Nothing is sent until {@linkcode refresh}. */
  constructor(terminal: Terminal, options: ScreenOptions = {}) {
    super({ width: 0, height: 0 });
    const connection = this.#connection = connectionOf(terminal),
      loop = this.#loop = new Loop(
        connection,
        () => this.refresh(),
        options.inline === undefined ? undefined : async () => {
          const cursor = await terminal.cursorPosition();
          return cursor ? cursor.y - this.#display.cursorRow : undefined;
        },
      );
    const theme = this.#theme = themeFor(connection.capabilities, options.theme);
    const track = (result: unknown): void => loop.track(result);
    const end: ScopeHost["end"] = (widget, result) =>
      loop.scopes.findLast((scope) => scope.widget === widget)?.end(result);
    const stack = this.#stack = new Stack({
      size: this,
      theme,
      track,
      redraw: () => loop.redraw(),
      hasFocus: (widget) => this.focus === widget,
      canLeave: () => !loop.scopes.at(-1)?.widget && this.#stack.focusable.length > 1,
      finished: (widget, outcome) =>
        end(widget, outcome.status === "submitted" ? outcome.value : null),
    });
    this.#host = { size: this, stack, track, end, repaint: () => this.repaint() };
    this.#inline = options.inline === undefined ? undefined : cells("inline", options.inline);
    this.#follow();
    this.#display = new Display(connection, this.#inline !== undefined, () => {
      this.#follow();
      if (this.#shown) this.refresh();
    });
  }

  /** Whether the terminal's cursor shows at this window's. A focused widget's cursor always shows. */
  get cursorVisible(): boolean {
    return this.#cursorVisible;
  }
  set cursorVisible(cursorVisible: boolean) {
    this.#cursorVisible = cursorVisible;
    this.#loop.redraw();
  }

  /** Called before each frame with the screen's area: the place to lay widgets out. */
  get layout(): ((area: Rect) => void) | undefined {
    return this.#layout;
  }
  set layout(layout: ((area: Rect) => void) | undefined) {
    this.#layout = layout;
    this.#loop.redraw();
  }

  #follow(): void {
    const { width, height } = this.#connection.size;
    const size = { width, height: clamp(this.#inline ?? height, 0, height) };
    if (!sameSize(this, size)) super.resize(size);
  }

  /**
   * Changes the number of rows of an inline screen. Its width is always the terminal's.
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
    this.#shown = true;
    this.#arrange();
    if (this.#stack.layers.length === 0 && !this.#connection.output.drained) {
      return this.#display.show(surfaceOf(this).grid.rows, this.#ownCaret());
    }
    if (!this.#composed || !sameSize(this.#composed, this)) {
      this.#composed = new Window({ width: this.width, height: this.height });
    }
    const caret = this.#compose(this.#composed);
    this.#display.show(surfaceOf(this.#composed).grid.rows, caret);
  }

  /** Clears the terminal and sends everything again, as is needed after foreign output. */
  repaint(): void {
    this.#shown = true;
    this.#display.repaint();
  }

  /** Everything composed, as the user would see it now. */
  snapshot(): Window {
    this.#arrange();
    const snapshot = new Window({ width: this.width, height: this.height });
    const { x, y } = this.#compose(snapshot) ?? this.cursor;
    snapshot.moveTo(x, y);
    return snapshot;
  }

  #arrange(): void {
    this.#follow();
    const { layout, width, height } = this;
    if (layout) this.#loop.quietly(() => layout({ x: 0, y: 0, width, height }));
  }

  #compose(target: Window): Point | undefined {
    surfaceOf(target).copy(surfaceOf(this), 0, 0);
    return this.#loop.quietly(() => this.#stack.draw(target, this.#theme)) ?? this.#ownCaret();
  }

  #ownCaret(): Point | undefined {
    return this.cursorVisible && this.height > 0 ? this.cursor : undefined;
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
    const { sequences, colorDepth } = this.#connection.capabilities;
    const lines = ansiString(text, undefined, sequences ? colorDepth : undefined);
    this.#shown = true;
    this.#display.log(`${lines}\n`.replace(/\r?\n/g, "\r\n"));
  }

  /** The layers, from the bottom up. */
  get layers(): readonly Layer[] {
    return [...this.#stack.layers];
  }

  /** Puts a window or a widget on top, though under any that is being run, and returns it. */
  add<Added extends Layer>(layer: Added): Added {
    if (layer as Layer === this) throw new TypeError("Cannot add a screen to itself");
    this.#stack.put(layer, true);
    for (const { widget } of this.#loop.scopes) if (widget) this.raise(widget as Layer);
    return layer;
  }

  /** Takes a layer off. What was under it comes back. */
  remove(layer: Layer): void {
    this.#stack.remove(layer);
    this.#host.end(layer, null);
  }

  /** Moves a layer of this screen to the top. */
  raise(layer: Layer): void {
    if (this.#stack.layers.includes(layer)) this.#stack.put(layer, true);
  }

  /** Moves a layer of this screen to the bottom. */
  lower(layer: Layer): void {
    if (this.#stack.layers.includes(layer)) this.#stack.put(layer, false);
  }

  /** The widget that gets the keys. */
  get focus(): Widget<unknown> | undefined {
    return this.#loop.scopes.at(-1)?.widget as Widget<unknown> | undefined ?? this.#stack.focus;
  }
  set focus(widget: Widget<unknown> | undefined) {
    this.#stack.focus = widget;
  }

  /**
   * Shows a widget on top and gives it every event, until it is submitted. `null` if it is
   * cancelled or the input ends. Calls may nest, as for a dialog.
   */
  run<T>(widget: Widget<T>, options?: WaitOptions): Promise<T | null> {
    return this.#interact(modalScope(this.#host, widget), widget, options) as Promise<T | null>;
  }

  /** Lets the user move a widget by keys. True if Enter kept it there; Escape puts it back. */
  async move(widget: Widget<unknown>, options?: WaitOptions): Promise<boolean> {
    return await this.#interact(moveScope(this.#host, widget), widget, options) === true;
  }

  /**
   * Runs the application until {@linkcode quit} or the end of input. Tab and clicks move the
   * focus, and changes made from timers and promises are drawn by themselves.
   */
  async loop(options: LoopOptions = {}): Promise<void> {
    await this.#interact(applicationScope(this.#host, options), undefined, options);
  }

  /** Ends {@linkcode loop}, and whatever is running over it. */
  quit(): void {
    for (const scope of [...this.#loop.scopes].reverse()) scope.end(null);
  }

  /** Resolves when the events that were waiting have been handled. For tests. */
  idle(): Promise<void> {
    return this.#loop.idle();
  }

  async #interact(
    scope: Scope,
    widget: Widget<unknown> | undefined,
    options?: WaitOptions,
  ): Promise<unknown> {
    const guest = widget && !this.#stack.layers.includes(widget), { grid } = surfaceOf(this);
    const hidden = widget?.options.hidden;
    if (widget) this.#stack.put(widget, true);
    if (hidden) widget.set({ hidden: false });
    grid.onDraw ??= () => this.#loop.redraw();
    try {
      this.#arrange();
      return await this.#loop.run(scope, options?.signal);
    } finally {
      if (hidden) widget.set({ hidden });
      if (guest) this.#stack.remove(widget);
      if (this.#loop.scopes.length === 0) {
        grid.onDraw = undefined;
        this.refresh();
      }
    }
  }
}
