// A row of buttons.

import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { textWidth } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";

/** The columns that a button's brackets and the gap after it take. */
const BRACKETS = 4, GAP = 2;

/** Buttons on the last row of a widget: centred, or shifted so that the current one shows. */
export class ButtonRow {
  readonly width: number;
  readonly #labels: readonly StyledText[];
  readonly #current: number;
  /** Where each button starts and ends within the row. */
  readonly #edges: [number, number][];

  constructor(labels: readonly StyledText[], current: number = 0) {
    let end = -GAP;
    this.#edges = labels.map((label) => [end + GAP, end += GAP + textWidth(label) + BRACKETS]);
    this.width = end;
    this.#labels = labels;
    this.#current = current;
  }

  #left(room: number): number {
    const [start, end] = this.#edges[this.#current] ?? [0, 0];
    return this.width <= room ? room - this.width >> 1 : Math.max(-start, Math.min(0, room - end));
  }

  /** Draws them, with the current one marked if it is `active`. */
  draw(window: Window, theme: Theme, active: boolean): void {
    this.#labels.forEach((label, index) => {
      const style = active && index === this.#current ? theme.selected : undefined;
      window.print(this.#left(window.width) + this.#edges[index][0], window.height - 1, [
        "[ ",
        ...spansOf(label),
        " ]",
      ], style);
    });
  }

  /** The button that the event clicks; -1 if none. */
  clicked(event: TerminalEvent, { width, height }: Size): number {
    const pressed = event.type === "mouse" && event.action === "press" && event.button === "left";
    if (!pressed || event.y !== height - 1) return -1;
    const x = event.x - this.#left(width);
    return this.#edges.findIndex(([start, end]) => x >= start && x < end);
  }
}
