// A menu at the pointer, or where the user is.

import { cells } from "../../common/arguments.ts";
import type { Point } from "../../common/geometry.ts";
import type { WaitOptions } from "../../common/wait.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { hostOfScreen, type Screen } from "../../screen/screen.ts";
import type { StyledText } from "../../text/styled.ts";
import { innermostFocus } from "../../tree/focus.ts";
import { contentOrigin } from "../../tree/layout.ts";
import { type Item, itemOf } from "../lists/items.ts";
import { List } from "../lists/list.ts";
import { isLeftPress } from "./pointer.ts";
import { runPopup } from "./popup.ts";

/** Options of {@linkcode showMenu}. */
export interface MenuOptions extends WaitOptions {
  /** The cell that it hangs from, such as a mouse event. Default the focused widget's current one. */
  at?: Point;
  /** Shown in its border. */
  title?: StyledText;
}

/** A list in which one click chooses, and the current row follows the pointer. */
export class Menu extends List {
  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "mouse" && event.action === "move") return this.#hover(event);
    return super.respond(isLeftPress(event) ? { ...event, clicks: 2 } : event);
  }

  #hover({ y }: Point): boolean {
    const index = this.top + y;
    const isOnRow = y >= 0 && y < this.contentSize.height && index < this.items.length;
    if (!isOnRow || this.options.filterable) return false;
    const { disabled, heading } = itemOf(this.items[index]);
    if (!disabled && !heading) this.current = index;
    return true;
  }
}

/** The cell of the focused widget's cursor or current row. */
function focusedCell(screen: Screen): Point | undefined {
  screen.snapshot(); // only drawing tells where that is
  const node = innermostFocus(hostOfScreen(screen));
  if (!node) return undefined;
  const origin = contentOrigin(node);
  const { x, y } = node.caret ?? node.restingPoint ?? { x: 0, y: 0 };
  return { x: origin.x + x, y: origin.y + y };
}

/**
 * Shows a menu, and gives the index of the item that is chosen by a click, Enter or its `hotKey`.
 * `null` after Escape or a click elsewhere.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { keyEvent, Screen, showMenu, Terminal } from "./mod.ts";
 *
 * const terminal = Terminal.headless({ width: 20, height: 8 });
 * const choice = showMenu(new Screen(terminal), ["Copy", "Paste"], { at: { x: 3, y: 1 } });
 * terminal.post(keyEvent("down"));
 * terminal.post(keyEvent("enter"));
 * assertEquals(await choice, 1);
 * ```
 */
export async function showMenu(
  screen: Screen,
  items: readonly (StyledText | Item)[],
  options: MenuOptions = {},
): Promise<number | null> {
  const { at, title } = options;
  const menu = new Menu({ items, title, movable: false });
  const anchor = at ? { x: cells("x", at.x), y: cells("y", at.y) } : focusedCell(screen);
  return await runPopup(screen, menu, anchor, options);
}
