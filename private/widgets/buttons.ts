// A row of buttons.

import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { textWidth } from "../text/measure.ts";
import { type Span, span, spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { restCursor } from "../tree/services.ts";
import { Widget } from "../tree/widget.ts";

/** The columns between two buttons. */
const GAP = 2;

/** A button as it is drawn. */
export function buttonText(label: StyledText): Span[] {
  return [span("[ "), ...spansOf(label), span(" ]")];
}

/** Buttons on the last row of a widget: centred, or shifted so that the current one shows. */
export class ButtonRow {
  readonly width: number;
  readonly #texts: readonly Span[][];
  readonly #current: number;
  /** Where each button starts and ends within the row. */
  readonly #edges: [number, number][] = [];

  constructor(labels: readonly StyledText[], current: number = 0) {
    this.#texts = labels.map(buttonText);
    this.#current = current;
    let start = 0;
    for (const text of this.#texts) {
      const end = start + textWidth(text);
      this.#edges.push([start, end]);
      start = end + GAP;
    }
    this.width = Math.max(0, start - GAP);
  }

  #left(room: number): number {
    if (this.width <= room) return Math.floor((room - this.width) / 2);
    const [start, end] = this.#edges[this.#current] ?? [0, 0];
    return Math.max(-start, Math.min(0, room - end));
  }

  /** Draws them, with the current one marked if it is `active`. Returns where its label starts. */
  draw(window: Window, theme: Theme, active: boolean): Point {
    const left = this.#left(window.width);
    const y = window.height - 1;
    this.#texts.forEach((text, index) => {
      const style = active && index === this.#current ? theme.selected : undefined;
      window.print(left + this.#edges[index][0], y, text, style);
    });
    return { x: left + (this.#edges[this.#current]?.[0] ?? 0) + 2, y };
  }

  /** The button that the event clicks; -1 if none. */
  clicked(event: TerminalEvent, { width, height }: Size): number {
    const pressed = event.type === "mouse" && event.action === "press" && event.button === "left";
    if (!pressed || event.y !== height - 1) return -1;
    const x = event.x - this.#left(width);
    return this.#edges.findIndex(([start, end]) => x >= start && x < end);
  }
}

/** The buttons of a form or a dialog. Its owner moves `current`; clicks call `onPress`. */
export class ButtonBar extends Widget<number> {
  current = 0;
  readonly #labels: () => readonly StyledText[];
  readonly #onPress: (index: number) => void;

  constructor(labels: () => readonly StyledText[], onPress: (index: number) => void) {
    super({});
    this.#labels = labels;
    this.#onPress = onPress;
  }

  get value(): number {
    return this.current;
  }

  #row(): ButtonRow {
    return new ButtonRow(this.#labels(), this.current);
  }

  protected override fit(): Size {
    return { width: this.#row().width, height: Math.min(1, this.#labels().length) };
  }

  protected override respond(event: TerminalEvent): boolean {
    const index = this.#row().clicked(event, this.contentSize);
    if (index < 0) return false;
    this.#onPress(index);
    return true;
  }

  protected draw(content: Window): void {
    restCursor(this, this.#row().draw(content, this.theme, this.focused));
  }
}
