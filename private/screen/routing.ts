// Where events go in each kind of interaction.

import { clamp } from "../common/arguments.ts";
import { contains, type Point, type Size } from "../common/geometry.ts";
import type { WaitOptions } from "../common/wait.ts";
import type { KeyEvent, MouseEvent, TerminalEvent } from "../input/events.ts";
import { bindings, isEnter } from "../input/keys.ts";
import type { FrameOptions } from "../tree/decoration.ts";
import { type Outcome, type Widget, widgetAccess } from "../tree/widget.ts";
import type { Scope } from "./loop.ts";
import type { Stack } from "./stack.ts";

/** Options of {@linkcode Screen.loop}. */
export interface LoopOptions extends WaitOptions {
  /** The application's bindings by key name. They get the keys that the focused widget leaves. */
  keys?: Readonly<Record<string, (event: KeyEvent) => unknown>>;
  /** Gets every event that no widget and no binding took. */
  onEvent?(event: TerminalEvent): unknown;
}

/** What scopes need of their screen. */
export interface ScopeHost {
  readonly size: Size;
  readonly stack: Stack;
  repaint(): void;
  track(result: unknown): void;
  /** Ends the innermost scope of a widget, or with none the application's. */
  end(widget: object | undefined, result: unknown): void;
}

type AnyWidget = Widget<unknown>;

/** Whether the widget made use of the event. Enter and Escape mean nothing if nobody listens. */
function used(widget: AnyWidget, outcome: Outcome<unknown>): boolean {
  if (outcome.status === "open") return outcome.handled;
  return widget.options[outcome.status === "submitted" ? "onSubmit" : "onCancel"] !== undefined;
}

/** Keeps a widget's top left cell such that all of it, or as much as can be, is on the screen. */
function moveWithin(widget: AnyWidget, { x, y }: Point, screen: Size): void {
  const { width, height } = widget.bounds;
  widget.set({ x: clamp(x, 0, screen.width - width), y: clamp(y, 0, screen.height - height) });
}

/** Gives mouse events to the widget under the pointer, and a drag to the one where it began. */
function mouseRouter(
  host: ScopeHost,
  find: (event: MouseEvent) => AnyWidget | undefined,
): (event: MouseEvent) => boolean {
  let held: AnyWidget | undefined, grip: Point | undefined;
  return (event) => {
    const follows = event.action === "drag" || event.action === "release";
    const widget = follows ? held : find(event);
    if (event.action === "press") {
      [held, grip] = [widget, undefined];
      // The second click on a dialog's button is no double click on what was behind it.
      if (widget !== host.stack.pressed) event = { ...event, clicks: 1 };
      host.stack.pressed = widget;
    }
    if (!widget) return false;
    if (event.action === "press" && event.button === "left" && widget.options.movable !== false) {
      const { outer, inner } = widgetAccess.placement(widget);
      if (event.y < outer.y + inner.y) grip = { x: event.x - outer.x, y: event.y - outer.y };
    }
    if (!grip || event.action === "wheel" || event.action === "move") {
      return used(widget, widget.handle(event));
    }
    if (event.action === "drag") {
      host.stack.put(widget, true);
      moveWithin(widget, { x: event.x - grip.x, y: event.y - grip.y }, host.size);
    }
    return true;
  };
}

/** One widget has every event. */
export function modalScope(host: ScopeHost, widget: AnyWidget): Scope {
  const mouse = mouseRouter(host, (event) => contains(widget.bounds, event) ? widget : undefined);
  return {
    widget,
    handle(event): void {
      if (event.type === "mouse") return void mouse(event);
      const { x, y } = widget.options, moved = typeof x === "number" && typeof y === "number";
      if (event.type === "resize" && moved && !contains({ x: 0, y: 0, ...event }, widget.bounds)) {
        moveWithin(widget, widget.bounds, event); // it has the keys, so it must not be out of sight
      }
      const outcome = widget.handle(event);
      if (outcome.status !== "open" || outcome.handled || event.type !== "key") return;
      if (event.name === "ctrl+l") host.repaint();
      else if (event.name === "ctrl+c") widget.cancel();
    },
  };
}

/** The focus moves among the widgets, and what they leave goes to the application. */
export function applicationScope(host: ScopeHost, options: LoopOptions): Scope {
  const { stack } = host, keys = bindings(options.keys);
  const mouse = mouseRouter(host, (event) => {
    const widget = stack.widgetAt(event);
    if (event.action === "press" && widget && stack.focusable.includes(widget)) {
      stack.focus = widget;
    }
    return widget;
  });
  function key(event: KeyEvent): boolean {
    const widgets = stack.focusable,
      step = event.name === "tab" ? 1 : event.name === "shift+tab" ? -1 : 0;
    if (keys.has(event.name)) host.track(keys.get(event.name)!(event));
    else if (step && widgets.length > 1) {
      stack.focus = widgets.at((widgets.indexOf(stack.focus!) + step) % widgets.length);
    } else if (event.name === "ctrl+l") host.repaint();
    else if (event.name === "ctrl+c") host.end(undefined, null);
    else return false;
    return true;
  }
  return {
    handle(event): void {
      const focus = event.type === "key" || event.type === "paste" ? stack.focus : undefined;
      if (focus && used(focus, focus.handle(event))) return;
      if (event.type === "mouse" && mouse(event)) return;
      if (event.type === "key" && event.action !== "release" && key(event)) return;
      host.track(options.onEvent?.(event));
    },
  };
}

/** The keypad's digits, and the keys that it sends without Num Lock, as steps. */
const STEPS: Readonly<Record<string, readonly [number, number]>> = {
  7: [-1, -1],
  home: [-1, -1],
  8: [0, -1],
  up: [0, -1],
  9: [1, -1],
  pageup: [1, -1],
  4: [-1, 0],
  left: [-1, 0],
  6: [1, 0],
  right: [1, 0],
  1: [-1, 1],
  end: [-1, 1],
  2: [0, 1],
  down: [0, 1],
  3: [1, 1],
  pagedown: [1, 1],
};
const ANCHORS: Readonly<Record<string, FrameOptions>> = {
  t: { y: "top" },
  b: { y: "bottom" },
  l: { x: "left" },
  r: { x: "right" },
  c: { x: "center" },
  C: { y: "center" },
  5: { x: "center", y: "center" },
  center: { x: "center", y: "center" },
};

/** Keys move a widget, until Enter keeps it there or Escape puts it back. */
export function moveScope(host: ScopeHost, widget: AnyWidget): Scope {
  const { x, y } = widget.options;
  return {
    widget,
    handle(event): void {
      if (event.type !== "key" || event.action === "release") return;
      const step = STEPS[event.name], at = widget.bounds;
      if (step) moveWithin(widget, { x: at.x + step[0], y: at.y + step[1] }, host.size);
      else if (event.name in ANCHORS) widget.set(ANCHORS[event.name]);
      else if (event.name === "ctrl+l") host.repaint();
      else if (isEnter(event)) host.end(widget, true);
      else if (event.name === "escape" || event.name === "ctrl+c") {
        widget.set({ x, y });
        host.end(widget, false);
      }
    },
  };
}
