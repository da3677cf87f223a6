// A drawn prompt: its control, and under that its advice or why the answer was refused.

import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { ignoreMouse } from "../screen/loop.ts";
import { wrap } from "../text/measure.ts";
import { span, type StyledText } from "../text/styled.ts";
import { composeOf, drawParts } from "../tree/composite.ts";
import { fitWithin } from "../tree/measure.ts";
import { hostOf } from "../tree/services.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";

/** The rows that a part needs, within a limit. */
export function rowsFor(part: Widget<unknown>, { width, height }: Size): number {
  return Math.min(height, fitWithin(nodeOf(part), width, height).height);
}

/** It is submitted and cancelled when its control is. */
export class PromptView extends Widget<true> {
  readonly value = true;
  /** Why the last answer was refused. It shows until the next key. */
  refusal = "";
  readonly #control: Widget<unknown>;
  readonly #advice: () => string | undefined;

  constructor(
    control: Widget<unknown>,
    advice: () => string | undefined,
    options: WidgetOptions<true>,
  ) {
    super({ x: 0, y: 0, ...options });
    this.#control = control;
    this.#advice = advice;
    ignoreMouse(nodeOf(this));
    composeOf(this, [control], ({ width, height }) => {
      return [{ x: 0, y: 0, width, height: height - this.#footer(width, height).length }];
    });
  }

  /** It leaves the control a row, and takes half of the terminal at most. */
  #footer(width: number, height: number): StyledText[] {
    const advice = this.#advice();
    if (!advice && !this.refusal) return [];
    const { failed, error, muted } = this.theme;
    const refusal = this.refusal ? wrap(span(`${failed} ${this.refusal}`, error), width) : [];
    const rows = advice ? [...refusal, ...wrap(span(advice, muted), width)] : refusal;
    const most = Math.min(height - 1, hostOf(this).terminalSize.height >> 1);
    return rows.slice(0, Math.max(0, most));
  }

  protected override fit({ width, height }: Size): Size {
    const footer = this.#footer(width, height).length;
    return { width, height: footer + rowsFor(this.#control, { width, height: height - footer }) };
  }

  protected override respond(event: TerminalEvent): boolean {
    this.refusal = "";
    const { status } = this.#control.handle(event);
    if (status === "submitted") this.submit();
    if (status === "cancelled") this.cancel();
    return true;
  }

  protected draw(content: Window): Point | undefined {
    const footer = this.#footer(content.width, content.height);
    footer.forEach((row, y) => content.print(0, content.height - footer.length + y, row));
    return drawParts(this, content);
  }
}
