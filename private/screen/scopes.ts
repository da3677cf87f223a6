// Where events go while a widget is run, and while the application is.

import { within } from "../common/arguments.ts";
import { contains, type Point } from "../common/geometry.ts";
import type { WaitOptions } from "../common/wait.ts";
import type { KeyEvent, MouseEvent, TerminalEvent } from "../input/events.ts";
import { collectStops, focusTarget, stepFocus } from "../tree/focus.ts";
import { type KeyBindings, KeyMap } from "../tree/key_map.ts";
import { screenArea } from "../tree/layout.ts";
import type { Host, Node } from "../tree/node.ts";
import { focusOnPress, followsPress, offer } from "../tree/routing.ts";
import { nodeOf, tabStep, type Widget } from "../tree/widget.ts";
import type { Loop, Scope } from "./loop.ts";
import { moveWithin } from "./moving.ts";
import { openPopup } from "./popup.ts";
import type { Stack } from "./stack.ts";

/** Options of {@linkcode Screen.loop}. */
export interface LoopOptions extends WaitOptions {
  /** The application's bindings by key name. They get the keys that the widgets leave. */
  keys?: KeyBindings;
  /** Gets every event that no widget and no binding took. */
  onEvent?(event: TerminalEvent): unknown;
}

/** Options of {@linkcode Screen.run}. */
export interface RunOptions extends WaitOptions {
  /** Whether Tab submits when the focus has nowhere to go. Default true. */
  tabSubmits?: boolean;
  /** Milliseconds for which keys are dropped, but for Ctrl+C: they were meant for what came before. */
  ignoreKeysFor?: number;
}

/** What scopes need of their screen. */
export interface ScopeContext {
  readonly host: Host;
  readonly stack: Stack;
  readonly loop: Loop;
  repaint(): void;
}

/** Gives mouse events to the widget under the pointer, and a drag to the one where it began. */
class MouseRouter {
  readonly #context: ScopeContext;
  readonly #find: (cell: Point) => Node | undefined;
  #held: Node | undefined;
  /** The cell of the held widget's title by which it is being dragged. */
  #grip: Point | undefined;

  constructor(context: ScopeContext, find: (cell: Point) => Node | undefined) {
    this.#context = context;
    this.#find = find;
  }

  /** Whether the event was used. */
  route(event: MouseEvent): boolean {
    const { stack } = this.#context;
    const node = followsPress(event) ? this.#held : this.#at(event);
    if (event.action === "press") {
      // The second click on a dialog's button is no double click on what was behind it.
      if (node !== stack.pressed) event = { ...event, clicks: 1 };
      stack.pressed = node;
      this.#held = node;
      this.#grip = node && gripOn(node, event);
    }
    if (!node || !stack.has(node.root) || node.isHidden) return false;
    if (!node.parent) focusOnPress(node, event);
    const grip = this.#grip;
    if (!grip || event.action === "wheel" || event.action === "move") return offer(node, event);
    if (event.action === "drag") {
      stack.put(node, true);
      const corner = { x: event.x - grip.x, y: event.y - grip.y };
      moveWithin(node.widget as Widget<unknown>, corner, node.host.size);
    }
    return true;
  }

  #at(cell: Point): Node | undefined {
    const popup = openPopup(this.#context.host)?.node;
    return popup && contains(screenArea(popup), cell) ? popup : this.#find(cell);
  }
}

function gripOn(node: Node, { x, y, button }: MouseEvent): Point | undefined {
  const { area } = node;
  const canMove = !node.parent && node.options.movable !== false;
  const isOnTitle = y < area.y + node.insets.top;
  return button === "left" && canMove && isOnTitle ? { x: x - area.x, y: y - area.y } : undefined;
}

/** One widget has every event. */
export function modalScope(
  context: ScopeContext,
  widget: Widget<unknown>,
  { tabSubmits = true, ignoreKeysFor = 0 }: RunOptions,
): Scope {
  const node = nodeOf(widget);
  const listensFrom = performance.now() + within("ignoreKeysFor", ignoreKeysFor, 0, 60_000);
  const mouse = new MouseRouter(
    context,
    (cell) => contains(widget.bounds, cell) ? node : undefined,
  );

  function isTooEarly(event: TerminalEvent): boolean {
    const isTyped = event.type === "paste" || (event.type === "key" && event.name !== "ctrl+c");
    return isTyped && ignoreKeysFor > 0 && performance.now() < listensFrom;
  }

  /** It has the keys, so it must not be out of sight. */
  function keepOnScreen(): void {
    const { x, y } = widget.options;
    const { width, height } = context.host.size;
    const wasMoved = typeof x === "number" && typeof y === "number" && !node.parent;
    if (wasMoved && !contains({ x: 0, y: 0, width, height }, widget.bounds)) {
      moveWithin(widget, widget.bounds, { width, height });
    }
  }

  function useSpareKey(key: KeyEvent): void {
    if (key.action === "release") return;
    if (tabStep(key) !== 0) stepFocus(collectStops(node, []), focusTarget(node), tabStep(key));
    else if (key.name === "ctrl+l") context.repaint();
    else if (key.name === "ctrl+c") widget.cancel();
  }

  return {
    node,
    ignoresTab: !tabSubmits,
    handle(event): void {
      if (isTooEarly(event)) return;
      if (event.type === "resize") keepOnScreen();
      if (event.type === "mouse") {
        const isOutside = event.action === "press" && !contains(widget.bounds, event);
        if (isOutside && node.cancelsOnOutsidePress) widget.cancel();
        else mouse.route(event);
        return;
      }
      const outcome = widget.handle(event);
      if (outcome.status === "open" && !outcome.handled && event.type === "key") useSpareKey(event);
    },
  };
}

/** The focus moves among the widgets, and what they leave goes to the application. */
export function applicationScope(context: ScopeContext, options: LoopOptions): Scope {
  const { stack, loop } = context;
  const keys = new KeyMap(options.keys);
  const mouse = new MouseRouter(context, (cell) => stack.rootAt(cell));

  function offerToFocus(event: TerminalEvent): boolean {
    const root = stack.focus?.root ?? stack.firstContainer();
    return root !== undefined && offer(root, event);
  }

  function useKey(key: KeyEvent, mayStandForAnother: boolean): boolean {
    const action = keys.find(key)?.action;
    if (typeof action === "function") loop.track(action(key));
    else if (action && mayStandForAnother) return offerToFocus(action) || useKey(action, false);
    else if (tabStep(key) !== 0) return stepFocus(stack.stops(), stack.focus, tabStep(key));
    else if (key.name === "ctrl+l") context.repaint();
    else if (key.name === "ctrl+c") loop.end(undefined, null);
    else return false;
    return true;
  }

  function use(event: TerminalEvent): boolean {
    if (event.type === "mouse") return mouse.route(event);
    if (event.type === "paste") return offerToFocus(event);
    if (event.type !== "key") return false;
    return offerToFocus(event) || (event.action !== "release" && useKey(event, true));
  }

  return {
    keys,
    handle(event): void {
      if (!use(event)) loop.track(options.onEvent?.(event));
    },
  };
}
