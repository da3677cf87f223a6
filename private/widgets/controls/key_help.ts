// The line that says which keys do what.

import type { Size } from "../../common/geometry.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { textWidth, truncate } from "../../text/measure.ts";
import { span, type StyledText } from "../../text/styled.ts";
import { cacheDrawing } from "../../tree/caching.ts";
import { hostOf } from "../../tree/services.ts";
import { Widget, type WidgetOptions } from "../../tree/widget.ts";
import { type Action, actionsOn } from "./actions.ts";
import { isLeftPress } from "./pointer.ts";

/** Options of a {@linkcode KeyHelp}. */
export type KeyHelpOptions = WidgetOptions<undefined>;

/** The columns between two entries. */
const GAP = 2;

/** An entry where it is drawn. The ellipsis has no action. */
interface Placed {
  readonly x: number;
  readonly y: number;
  readonly text: StyledText;
  readonly action?: Action;
}

function widthOf({ keys, help }: Action): number {
  return textWidth(`${keys} ${help}`);
}

function lineWidth(actions: readonly Action[]): number {
  return Math.max(0, actions.reduce((sum, action) => sum + widthOf(action) + GAP, -GAP));
}

/**
 * The bindings in force that have `help`, from the focused widget's out to the application's. Keys
 * with the same help share an entry, and a click runs one. What does not fit goes on in the next
 * row, if it was given several, or gives way to an ellipsis. Alone, it lies on the last row.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { KeyHelp, Screen, Terminal } from "./mod.ts";
 *
 * const screen = new Screen(Terminal.headless({ width: 20, height: 1 }));
 * screen.add(new KeyHelp());
 * const running = screen.loop({ keys: { q: { run: () => screen.quit(), help: "quit" } } });
 * assertEquals(screen.snapshot().toString(), "q quit");
 * screen.quit();
 * await running;
 * ```
 */
export class KeyHelp extends Widget<undefined, KeyHelpOptions> {
  /** Makes the line. In `rows`, give it the part `1` or `"fit"`. It takes no focus. */
  constructor(options: KeyHelpOptions = {}) {
    super({ focusable: false, x: 0, y: "bottom", ...options });
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  #place({ width, height }: Size): Placed[] {
    const { accent, muted, ellipsis } = this.theme;
    const actions = actionsOn(hostOf(this));
    const placed: Placed[] = [];
    let x = 0;
    let y = 0;
    for (const [index, action] of actions.entries()) {
      if (x > 0 && x + widthOf(action) > width && y + 1 < height) {
        x = 0;
        y++;
      }
      const mayBeCut = y + 1 >= height && x + lineWidth(actions.slice(index)) > width;
      const reserved = mayBeCut ? 1 + textWidth(ellipsis) : 0;
      if (x > 0 && x + widthOf(action) + reserved > width) {
        placed.push({ x: x - GAP + 1, y, text: span(ellipsis, muted) });
        break;
      }
      const text = [span(action.keys, accent), span(` ${action.help}`, muted)];
      placed.push({ x, y, text: truncate(text, width - x, this.theme), action });
      x += widthOf(action) + GAP;
    }
    return placed;
  }

  /** One row, even with nothing to list, so that the layout stays still. */
  protected override fit(): Size {
    return { width: lineWidth(actionsOn(hostOf(this))), height: 1 };
  }

  /** Runs the entry that is clicked. */
  protected override respond(event: TerminalEvent): boolean {
    if (!isLeftPress(event)) return false;
    const clicked = this.#place(this.contentSize).find(({ x, y, text }) => {
      return y === event.y && event.x >= x && event.x < x + textWidth(text);
    });
    clicked?.action?.run();
    return clicked?.action !== undefined;
  }

  /** Draws the entries that fit. */
  protected draw(content: Window): void {
    for (const { x, y, text } of this.#place(content)) content.print(x, y, text);
  }
}

cacheDrawing(KeyHelp, (widget, print) => {
  for (const { key, help } of hostOf(widget).commands()) print.add(key.name).add(help);
});
