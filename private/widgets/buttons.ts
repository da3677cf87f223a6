// A row of buttons.

import type { TerminalEvent } from "../input/events.ts";
import { textWidth } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import type { Theme } from "../window/theme.ts";
import type { Window } from "../window/window.ts";

/** The columns that a button's brackets and the gap after it take. */
const BRACKETS = 4, GAP = 2;

/** The width of a row of buttons. */
export function buttonsWidth(labels: readonly StyledText[]): number {
  return labels.reduce((sum: number, label) => sum + textWidth(label) + BRACKETS + GAP, -GAP);
}

/** Where each button starts in a centred row. */
function starts(labels: readonly StyledText[], width: number): number[] {
  const left = Math.max(0, width - buttonsWidth(labels) >> 1);
  return labels.map((_, index) => left + buttonsWidth(labels.slice(0, index)) + GAP);
}

/** Draws the buttons on row `y`, with the one at `current` marked. */
export function drawButtons(
  window: Window,
  y: number,
  labels: readonly StyledText[],
  current: number,
  theme: Theme,
): void {
  starts(labels, window.width).forEach((x, index) => {
    window.print(
      x,
      y,
      ["[ ", ...spansOf(labels[index]), " ]"],
      index === current ? theme.selected : undefined,
    );
  });
}

/** The button on row `y` that the event clicks; -1 if none. */
export function clickedButton(
  event: TerminalEvent,
  y: number,
  labels: readonly StyledText[],
  width: number,
): number {
  if (
    event.type !== "mouse" || event.action !== "press" || event.button !== "left" || event.y !== y
  ) return -1;
  return starts(labels, width).findIndex((x, index) =>
    event.x >= x && event.x < x + textWidth(labels[index]) + BRACKETS
  );
}
