// A sign that something is going on.

import { invalid } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import { visibleArea, type Window } from "../../grid/window.ts";
import { unref } from "../../platform.ts";
import { textWidth, truncate } from "../../text/measure.ts";
import { type Span, span, spansOf, type StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";
import { cacheDrawing } from "../../tree/caching.ts";
import { hostOf } from "../../tree/services.ts";
import { Widget, type WidgetOptions } from "../../tree/widget.ts";
import { LIVE } from "../live.ts";

/** What a {@linkcode Spinner} shows: that it turns, a tick, a cross, or its label alone. */
export type SpinnerState = "running" | "done" | "failed" | "stopped";

/** Options of a {@linkcode Spinner}. */
export interface SpinnerOptions extends WidgetOptions<undefined> {
  /** What is going on. It is cut to one row. */
  label?: StyledText;
  /** Default `"running"`. */
  state?: SpinnerState;
}

const STATES: readonly SpinnerState[] = ["running", "done", "failed", "stopped"];

/** How long each of a spinner's frames shows. */
export const SPINNER_MS = 80;

function checkOptions({ label, state }: SpinnerOptions): void {
  if (label !== undefined) spansOf(label);
  if (state !== undefined && !STATES.includes(state)) {
    invalid("state", state, "running, done, failed or stopped");
  }
}

/** The sign of a state. Frames go by the clock, so that all spinners turn together. */
export function spinnerMark(theme: Theme, state: SpinnerState, moves: boolean): Span {
  if (state === "done") return span(theme.done, theme.success);
  if (state === "failed") return span(theme.failed, theme.error);
  if (state === "stopped") return span("");
  const frames = [...theme.spinner];
  const step = moves ? Math.floor(performance.now() / SPINNER_MS) : 0;
  return span(frames[step % frames.length] ?? "", theme.accent);
}

function turns(spinner: Spinner): boolean {
  const { terminal, accessible, capabilities } = hostOf(spinner);
  return spinner[LIVE] && terminal !== undefined && capabilities.sequences && !accessible;
}

/**
 * A turning sign and a label. It turns only while it shows on a running screen, stands still in
 * accessible mode, and never keeps the process alive. It takes no focus.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { renderText, Spinner } from "./mod.ts";
 *
 * const spinner = new Spinner({ label: "Fetching" });
 * spinner.set({ state: "stopped", label: "Fetched" });
 * assertEquals(renderText(spinner), "Fetched");
 * ```
 */
export class Spinner extends Widget<undefined, SpinnerOptions> {
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Makes a spinner, which is running unless `state` says otherwise. */
  constructor(options: SpinnerOptions = {}) {
    super({ focusable: false, ...options });
    checkOptions(options);
  }

  /** Changes options, such as `label` and `state`. */
  override set(changes: Partial<SpinnerOptions>): void {
    checkOptions(changes);
    super.set(changes);
    if (this.options.hidden || !turns(this)) this.#clearTimer();
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** Whether it is running, so that a `Transcript` keeps it in place. */
  get [LIVE](): boolean {
    return (this.options.state ?? "running") === "running";
  }

  #clearTimer(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Only drawing sets the timer, so it lapses by itself once the spinner is out of sight. */
  #askForNextFrame(): void {
    const delay = Math.ceil(SPINNER_MS - performance.now() % SPINNER_MS);
    this.#timer ??= unref(setTimeout(() => {
      this.#timer = undefined;
      this.redraw();
    }, delay));
  }

  #text(): Span[] {
    const { label = "", state = "running" } = this.options;
    const mark = spinnerMark(this.theme, state, turns(this));
    const gap = mark.text !== "" && label !== "" ? " " : "";
    return [mark, span(gap), ...spansOf(label)];
  }

  /** One row. */
  protected override fit(): Size {
    return { width: textWidth(this.#text()), height: 1 };
  }

  /** Draws the sign and the label. */
  protected draw(content: Window): void {
    content.print(0, 0, truncate(this.#text(), content.width, this.theme));
    const { width, height } = visibleArea(content);
    const isInSight = width > 0 && height > 0 && hostOf(this).isRunning;
    if (isInSight && turns(this)) this.#askForNextFrame();
  }
}

cacheDrawing(Spinner, (spinner, print) => {
  print.text(spinner.options.label).add(hostOf(spinner).isRunning);
  if (turns(spinner)) print.add(Math.floor(performance.now() / SPINNER_MS));
});
