// A button by itself.

import type { Size } from "../../common/geometry.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import { textWidth, truncate } from "../../text/measure.ts";
import { type Span, spansOf, type StyledText } from "../../text/styled.ts";
import { cacheDrawing } from "../../tree/caching.ts";
import { restCursor } from "../../tree/services.ts";
import { Widget, type WidgetOptions } from "../../tree/widget.ts";
import { buttonText } from "../buttons.ts";
import { isLeftPress } from "./pointer.ts";

/** Options of a {@linkcode Button}. */
export interface ButtonOptions extends WidgetOptions<undefined> {
  /** What it says. */
  label: StyledText;
  /** It is faint, and cannot be pressed. */
  disabled?: boolean;
}

/** The columns of each bracket, with its space. */
const BRACKET = 2;

/**
 * A button. Enter, Space and a click press it, which calls `onSubmit`.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Button, renderText } from "./mod.ts";
 *
 * let saves = 0;
 * const button = new Button({ label: "Save", onSubmit: () => saves++ });
 * button.handle("space");
 * assertEquals(saves, 1);
 * assertEquals(renderText(button), "[ Save ]");
 * ```
 */
export class Button extends Widget<undefined, ButtonOptions> {
  /** Makes a button, which fits its label. */
  constructor(options: ButtonOptions) {
    super(options);
    spansOf(options.label);
  }

  /** Changes options, such as `label` or `disabled`. */
  override set(changes: Partial<ButtonOptions>): void {
    if ("label" in changes) spansOf(changes.label!);
    super.set(changes);
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  #text(width: number): Span[] {
    return buttonText(truncate(this.options.label, width - 2 * BRACKET, this.theme));
  }

  /** One row. */
  protected override fit(): Size {
    return { width: textWidth(buttonText(this.options.label)), height: 1 };
  }

  /** Not while it is disabled. */
  protected override accept(): boolean {
    return !this.options.disabled;
  }

  /** Space and a click press it. Tab never does, even with nowhere to go. */
  protected override respond(event: TerminalEvent): boolean {
    const key = keyName(event);
    if (key === "tab") return !this.canLeave;
    const isClicked = isLeftPress(event) && event.y <= 0 &&
      event.x < textWidth(this.#text(this.contentSize.width));
    if (key !== "space" && !isClicked) return false;
    this.submit();
    return true;
  }

  /** Draws the label in its brackets. */
  protected draw(content: Window): void {
    const { muted, selected } = this.theme;
    const style = { ...(this.focused ? selected : {}), ...(this.options.disabled ? muted : {}) };
    content.print(0, 0, this.#text(content.width), style);
    restCursor(this, { x: BRACKET, y: 0 });
  }
}

cacheDrawing(Button, ({ options }, print) => print.text(options.label));
