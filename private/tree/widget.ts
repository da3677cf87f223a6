// What every widget is: a frame, a key map and an outcome around a `draw` and a `respond`.

import { DEFAULT_SIZE, type Point, type Rect, type Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { bindings, isEnter, keyEvent } from "../input/keys.ts";
import { ASSUMED } from "../terminal/capabilities.ts";
import { type Theme, themeFor } from "../theme/theme.ts";
import {
  drawDecoration,
  drawShadow,
  type FrameOptions,
  place,
  type Placement,
} from "./decoration.ts";

/** What came of an event. */
export type Outcome<T> =
  | { readonly status: "open"; readonly handled: boolean }
  | { readonly status: "submitted"; readonly value: T }
  | { readonly status: "cancelled" };

/** What a key does: call a function, or act as the key of another name. */
export type Binding = string | ((event: KeyEvent) => unknown);

/** Options of every widget. {@linkcode Widget.set} changes them later. */
export interface WidgetOptions<T> extends FrameOptions {
  /** Whether the screen leaves it out. */
  hidden?: boolean;
  /** Whether it can have the focus. */
  focusable?: boolean;
  /** Whether its title can be dragged. Default true. */
  movable?: boolean;
  /** Changes to the screen's theme. */
  theme?: Partial<Theme>;
  /** Bindings by key name. They come before the widget's own. */
  keys?: Readonly<Record<string, Binding>>;
  /** Called before each event. Returning `false` vetoes it. */
  beforeEvent?(event: TerminalEvent): unknown;
  /** Called after each event that was not vetoed. */
  afterEvent?(event: TerminalEvent, outcome: Outcome<T>): unknown;
  /** Called when it is submitted. */
  onSubmit?(value: T): unknown;
  /** Called when it is cancelled. */
  onCancel?(): unknown;
}

/** What a widget needs of its screen. */
export interface Host {
  readonly size: Size;
  readonly theme: Theme;
  hasFocus(widget: object): boolean;
  /** Whether Tab has another widget to go to. */
  canLeave(widget: object): boolean;
  redraw(): void;
  /** Takes a callback's result, so that a rejected promise ends the loop that called it. */
  track(result: unknown): void;
  finished(widget: object, outcome: Outcome<unknown>): void;
}

/** What only the library does to a widget. */
export let widgetAccess: {
  attach(widget: Widget<unknown>, host: Host | undefined): void;
  /** Draws it, and returns where the cursor belongs. */
  render(widget: Widget<unknown>, target: Window): Point | undefined;
  placement(widget: Widget<unknown>): Placement;
  /** Hands a callback's result to the screen. */
  track(widget: Widget<unknown>, result: unknown): void;
};

const UNATTACHED = themeFor(ASSUMED);
const HANDLED = { status: "open", handled: true } as const;
const IGNORED = { status: "open", handled: false } as const;

/**
 * Something on a screen that draws itself and takes events. To write one, extend this with
 * `value` and `draw`, and as needed `respond` and `fit`. Keys that `respond` leaves alone have
 * their usual meaning: Enter submits, as does Tab with nowhere to go, and Escape cancels.
 */
export abstract class Widget<T, Options extends WidgetOptions<T> = WidgetOptions<T>> {
  #options: Options;
  #keys: Map<string, Binding>;
  #host: Host | undefined;
  #outcome: Outcome<T> | undefined;

  static {
    widgetAccess = {
      attach: (widget, host) => void (widget.#host = host),
      render: (widget, target) => widget.#render(target),
      placement: (widget) => widget.#place(),
      track: (widget, result) => widget.#track(result),
    };
  }

  /** Makes a widget. It shows once it is added to a screen, or run. */
  constructor(options: Options) {
    this.#keys = bindings(options.keys);
    this.#options = { ...options };
  }

  /** What it would submit now. */
  abstract get value(): T;

  /** Draws the content on a blank window, and returns where the cursor belongs, if anywhere. */
  protected abstract draw(content: Window): Point | void;

  /** Reacts to an event, and says whether it meant anything. Mouse positions are in the content. */
  protected respond(_event: TerminalEvent): boolean {
    return false;
  }

  /** The size that the content would like, given the most that it can have. By default, all of it. */
  protected fit(limit: Size): Size {
    return limit;
  }

  /** Whether it may be submitted now. This is the place to validate. */
  protected accept(): boolean {
    return true;
  }

  /** Asks the screen to draw again soon. It does so by itself after each event. */
  protected redraw(): void {
    this.#host?.redraw();
  }

  /** The theme to draw with. */
  protected get theme(): Theme {
    const theme = this.#host?.theme ?? UNATTACHED;
    return this.#options.theme ? { ...theme, ...this.#options.theme } : theme;
  }

  /** The size of the window that `draw` gets. */
  protected get contentSize(): Size {
    return this.#place().inner;
  }

  /** Whether Tab has another widget to go to. */
  protected get canLeave(): boolean {
    return this.#host?.canLeave(this) ?? false;
  }

  /** Whether it has the focus. */
  get focused(): boolean {
    return this.#host?.hasFocus(this) ?? false;
  }

  /** Its area on the screen, with the frame. */
  get bounds(): Rect {
    return this.#place().outer;
  }

  /** The options as last given. */
  get options(): Readonly<Options> {
    return this.#options;
  }

  /** Changes options: its place, size, title, data, or whether it is hidden. */
  set(changes: Partial<Options>): void {
    if ("keys" in changes) this.#keys = bindings(changes.keys);
    this.#options = { ...this.#options, ...changes };
    this.redraw();
  }

  /** Moves it from where it is. */
  moveBy(dx: number, dy: number): void {
    const { x, y } = this.bounds;
    this.set({ x: x + dx, y: y + dy } as Partial<Options>);
  }

  /** Ends the interaction with its value, unless the widget finds that unacceptable. */
  submit(): void {
    this.redraw();
    if (!this.accept()) return;
    const value = this.value;
    this.#finish({ status: "submitted", value }, () => this.#options.onSubmit?.(value));
  }

  /** Ends the interaction with no value. */
  cancel(): void {
    this.#finish({ status: "cancelled" }, () => this.#options.onCancel?.());
  }

  #finish(outcome: Outcome<T>, callback: () => unknown): void {
    const host = this.#host;
    this.#outcome = outcome;
    this.#track(callback(), host);
    host?.finished(this, outcome);
  }

  #track(result: unknown, host: Host | undefined = this.#host): void {
    host?.track(result);
  }

  /**
   * Feeds it an event, a key's name, or a list of them, with or without a screen. A list stops at
   * the event that submits or cancels.
   */
  handle(input: TerminalEvent | string | readonly (TerminalEvent | string)[]): Outcome<T> {
    let outcome: Outcome<T> = IGNORED;
    for (const item of [input].flat()) {
      const event = typeof item === "string" ? keyEvent(item) : item;
      this.#outcome = undefined;
      if (this.#options.beforeEvent?.(event) === false) outcome = this.#outcome ?? HANDLED;
      else {
        const handled = this.#dispatch(event);
        outcome = this.#outcome ?? (handled ? HANDLED : IGNORED);
        this.#track(this.#options.afterEvent?.(event, outcome));
      }
      this.redraw();
      if (outcome.status !== "open") break;
    }
    return outcome;
  }

  #dispatch(event: TerminalEvent): boolean {
    if (event.type === "mouse") {
      const { outer, inner } = this.#place();
      return this.respond({
        ...event,
        x: event.x - outer.x - inner.x,
        y: event.y - outer.y - inner.y,
      });
    }
    if (event.type !== "key") return this.respond(event);
    if (event.action === "release") return false;
    const binding = this.#keys.get(event.name);
    if (typeof binding === "function") return this.#track(binding(event)), true;
    const key = binding ? keyEvent(binding) : isEnter(event) ? keyEvent("enter") : event;
    if (this.respond(key)) return true;
    if (key.name === "escape") this.cancel();
    else if (key.name === "enter" || key.name === "tab" && !this.canLeave) this.submit();
    else return false;
    return true;
  }

  #place(screen: Size = this.#host?.size ?? DEFAULT_SIZE): Placement {
    return place(this.#options, screen, (limit) => this.fit(limit));
  }

  #render(target: Window): Point | undefined {
    const { outer, inner } = this.#place(target), area = target.view(outer), theme = this.theme;
    if (this.#options.shadow) drawShadow(target, outer, theme);
    drawDecoration(area, this.#options, theme, this.focused);
    if (inner.width === 0 || inner.height === 0) return undefined;
    const content = area.view(inner), caret = this.draw(content);
    if (!caret || !content.cell(caret.x, caret.y)) return undefined;
    return { x: outer.x + inner.x + caret.x, y: outer.y + inner.y + caret.y };
  }
}
