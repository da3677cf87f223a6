// What every widget is: a decoration, a key map and an outcome around a `draw` and a `respond`.

import { checkCallback, show } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { endsCrLf } from "../input/arrival.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";
import { checkTheme, type Theme } from "../theme/theme.ts";
import { checkFrameOptions, type FrameOptions } from "./decoration.ts";
import { canLeave, collectStops, focusTarget, isFocused, isOneStop, stepFocus } from "./focus.ts";
import { type KeyBindings, KeyMap } from "./key_map.ts";
import { contentOrigin, screenArea, settle } from "./layout.ts";
import { type Behaviour, DETACHED, Node, type Outcome, revise } from "./node.ts";
import { offerToChildren } from "./routing.ts";

/** Options of every widget. {@linkcode Widget.set} changes them later. */
export interface WidgetOptions<T> extends FrameOptions {
  /** Whether it is left out. In a box it then takes no room. */
  hidden?: boolean;
  /** Whether it can have the focus. */
  focusable?: boolean;
  /** Whether its title can be dragged, where it is not in a container. Default true. */
  movable?: boolean;
  /** Changes to the screen's theme, for it and all that is in it. */
  theme?: Partial<Theme>;
  /** Bindings by key name. They come before the widget's own. */
  keys?: KeyBindings;
  /** Called before each event. Returning `false` vetoes it. */
  beforeEvent?(event: TerminalEvent): unknown;
  /** Called after each event that was not vetoed. */
  afterEvent?(event: TerminalEvent, outcome: Outcome<T>): unknown;
  /** Called when it is submitted. */
  onSubmit?(value: T): unknown;
  /** Called when it is cancelled. */
  onCancel?(): unknown;
}

/** A widget's place in its tree. Throws a `TypeError` for anything but a widget. */
export let nodeOf: (widget: Widget<unknown>) => Node;

const HANDLED = { status: "open", handled: true } as const;
const IGNORED = { status: "open", handled: false } as const;

/** The options that a widget's parent goes by. */
const PLACING = ["hidden", "x", "y", "width", "height", "border", "shadow"] as const;

function checkOptions<T>(options: WidgetOptions<T>): void {
  checkFrameOptions(options);
  checkTheme(options.theme);
  checkCallback("beforeEvent", options.beforeEvent);
  checkCallback("afterEvent", options.afterEvent);
  checkCallback("onSubmit", options.onSubmit);
  checkCallback("onCancel", options.onCancel);
}

/**
 * Something on a screen that draws itself and takes events. To write one, extend this with
 * `value` and `draw`, and as needed `respond` and `fit`. Keys that `respond` leaves alone have
 * their usual meaning: Enter submits, as does Tab with nowhere to go, and Escape cancels.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { renderText, type TerminalEvent, Widget, type Window } from "./mod.ts";
 *
 * class Counter extends Widget<number> {
 *   value = 0;
 *
 *   protected override fit() {
 *     return { width: 3, height: 1 };
 *   }
 *
 *   protected override respond(event: TerminalEvent): boolean {
 *     if (event.type !== "key" || event.name !== "+") return false;
 *     this.value++;
 *     return true;
 *   }
 *
 *   protected draw(content: Window): void {
 *     content.print(0, 0, `${this.value}`);
 *   }
 * }
 *
 * const counter = new Counter({});
 * counter.handle(["+", "+"]);
 * assertEquals(renderText(counter), "2");
 * ```
 */
export abstract class Widget<T, Options extends WidgetOptions<T> = WidgetOptions<T>> {
  readonly #node: Node;
  #outcome: Outcome<T> | undefined;

  static {
    nodeOf = (widget) => {
      if (typeof widget === "object" && widget !== null && #node in widget) return widget.#node;
      throw new TypeError(`Invalid widget ${show(widget)}: expected a Widget`);
    };
  }

  /** Makes a widget. It shows once it is in a container on a screen, added to a screen, or run. */
  constructor(options: Options) {
    checkOptions(options);
    const behaviour: Behaviour = {
      fit: (limit) => this.fit(limit),
      draw: (content) => this.draw(content) || this.#node.placedCaret,
      handle: (event) => this.handle(event),
    };
    this.#node = new Node(this, behaviour, { ...options }, new KeyMap(options.keys));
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
    this.#node.invalidate();
  }

  /** The theme to draw with. */
  protected get theme(): Theme {
    return this.#node.theme;
  }

  /** The size of the window that `draw` gets. */
  protected get contentSize(): Size {
    settle(this.#node);
    return this.#node.contentSize;
  }

  /** Whether Tab has another widget to go to. */
  protected get canLeave(): boolean {
    return canLeave(this.#node);
  }

  /** Whether it has the focus. */
  get focused(): boolean {
    return isFocused(this.#node);
  }

  /** Its area on the screen, with the border. Part of it may be clipped by a container. */
  get bounds(): Rect {
    settle(this.#node);
    return screenArea(this.#node);
  }

  /** The options as last given. */
  get options(): Readonly<Options> {
    return this.#options;
  }

  get #options(): Options {
    return this.#node.options as Options;
  }

  /** Changes options: its place, size, title, data, or whether it is hidden. */
  set(changes: Partial<Options>): void {
    const node = this.#node;
    checkOptions(changes);
    if ("keys" in changes) node.keys = new KeyMap(changes.keys);
    const old = node.options;
    node.options = { ...old, ...changes };
    if ("hidden" in changes || "focusable" in changes || "theme" in changes) revise();
    if ("theme" in changes) node.forget();
    if (PLACING.some((name) => node.options[name] !== old[name])) node.parent?.invalidate();
    node.invalidate();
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
    const { host } = this.#node; // the callback may take it off the screen
    this.#outcome = outcome;
    host.track(callback());
    host.finished(this.#node, outcome);
  }

  /**
   * Feeds it an event, a key's name, or a list of them, with or without a screen. A list stops at
   * the event that submits or cancels.
   */
  handle(input: TerminalEvent | string | readonly (TerminalEvent | string)[]): Outcome<T> {
    const items: readonly (TerminalEvent | string)[] = Array.isArray(input) ? input : [input];
    let outcome: Outcome<T> = IGNORED;
    for (const item of items) {
      outcome = this.#handleOne(typeof item === "string" ? keyEvent(item) : item);
      if (outcome.status !== "open") break;
    }
    return outcome;
  }

  #handleOne(event: TerminalEvent): Outcome<T> {
    const node = this.#node;
    const isPlainContainer = !isOneStop(node);
    this.#outcome = undefined;
    if (this.#options.beforeEvent?.(event) === false) {
      this.redraw();
      return this.#outcome ?? HANDLED;
    }
    const wentToChild = isPlainContainer && offerToChildren(node, event);
    const handled = wentToChild || this.#dispatch(event);
    const outcome = this.#outcome ?? (handled ? HANDLED : IGNORED);
    node.host.track(this.#options.afterEvent?.(event, outcome));
    // A container that an event only passed through looks as it did.
    if (!isPlainContainer || (handled && !wentToChild)) this.redraw();
    return outcome;
  }

  #dispatch(event: TerminalEvent): boolean {
    const node = this.#node;
    if (event.type === "mouse") {
      settle(node);
      const origin = contentOrigin(node);
      return this.respond({ ...event, x: event.x - origin.x, y: event.y - origin.y });
    }
    if (event.type !== "key") return this.respond(event);
    if (event.action === "release" || endsCrLf(event)) return false;
    const bound = node.keys.find(event);
    if (!bound || (event.text !== "" && node.keepsTypedKey?.(bound))) {
      return this.#press(
        event.name === "ctrl+j" && !node.takesLineFeed ? keyEvent("enter") : event,
      );
    }
    if (typeof bound.action === "function") {
      node.host.track(bound.action(event));
      return true;
    }
    return (!isOneStop(node) && offerToChildren(node, bound.action)) || this.#press(bound.action);
  }

  #press(key: KeyEvent): boolean {
    if (this.respond(key)) return true;
    if (key.name === "escape") this.cancel();
    else if (key.name === "enter") this.submit();
    else if (key.name === "tab" && !this.canLeave) this.submit();
    else return this.#tabWithoutScreen(key);
    return true;
  }

  /** On a screen, Tab first goes to the application's bindings. Here there are none. */
  #tabWithoutScreen(key: KeyEvent): boolean {
    const node = this.#node;
    if (node.parent || node.host !== DETACHED || tabStep(key) === 0) return false;
    return stepFocus(collectStops(node, []), focusTarget(node), tabStep(key));
  }
}

/** 1 for Tab, -1 for Shift+Tab, and 0 for any other key. */
export function tabStep({ name }: KeyEvent): number {
  if (name === "tab") return 1;
  return name === "shift+tab" ? -1 : 0;
}
