// The completion menu of a text area, floating by its cursor.

import type { Point, Size } from "../../common/geometry.ts";
import { runCommand } from "../../editor/commands.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { textWidth, widest } from "../../text/measure.ts";
import { Widget } from "../../tree/widget.ts";
import { listPage, type MenuPage } from "./menu.ts";
import type { EditorPane } from "./pane.ts";

/** Shows a pane's menu. A click takes a candidate, and the wheel goes through them. */
export class MenuPopup extends Widget<undefined> {
  readonly value = undefined;
  readonly #pane: EditorPane;

  constructor(pane: EditorPane) {
    super({ hidden: true, border: true, focusable: false });
    this.#pane = pane;
  }

  /** Shows it if there is a menu, and hides it otherwise. */
  follow(): void {
    const hidden = this.#pane.editor.completion.menu === undefined;
    if (hidden !== this.options.hidden) this.set({ hidden });
  }

  /** The cell to hang from, such that the labels stand under the text that they complete. */
  anchor(): Point {
    const pane = this.#pane;
    const cursor = pane.pointOf(pane.model.cursor) ?? { x: 0, y: 0 };
    const start = pane.pointOf(pane.editor.completion.menu?.start ?? pane.model.cursor);
    const x = start?.y === cursor.y ? start.x : 0;
    const borderAndSpace = 2;
    return { x: x - borderAndSpace - textWidth(this.theme.pointer), y: cursor.y };
  }

  #page(size: Size): MenuPage {
    const { menu } = this.#pane.editor.completion;
    return menu ? listPage(menu, size, this.theme) : { rows: [], first: 0, count: 0 };
  }

  protected override fit(limit: Size): Size {
    const { rows } = this.#page(limit);
    return { width: widest(rows), height: rows.length };
  }

  protected override respond(event: TerminalEvent): boolean {
    if (event.type !== "mouse") return false;
    const { first, count } = this.#page(this.contentSize);
    const isOnCandidate = event.y >= 0 && event.y < count;
    if (event.action === "wheel") {
      const command = event.button === "wheelup" ? "menuPrevious" : "menuNext";
      this.#pane.act((editor) => runCommand(editor, command));
    } else if (event.action === "press" && event.button === "left" && isOnCandidate) {
      this.#pane.act((editor) => editor.acceptCandidate(first + event.y));
    }
    return true;
  }

  protected draw(content: Window): void {
    this.#page(content).rows.forEach((row, y) => content.print(0, y, row));
  }
}
