// An editor for a widget that lays it out by itself: a form, or a text view's question line.

import { DEFAULT_SIZE, type Point, type Size } from "../common/geometry.ts";
import { KillRing } from "../editor/kill_ring.ts";
import type { EditorModel } from "../editor/model.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { ASSUMED } from "../terminal/capabilities.ts";
import { type Theme, themeFor } from "../theme/theme.ts";
import { fieldSettings, type InputOptions, respondAsField } from "./text_area/field_pane.ts";
import { EditorPane } from "./text_area/pane.ts";

export type { InputOptions };

/** One line that shifts sideways, or several that wrap and scroll. */
export class EditorView {
  readonly editor: EditorModel;
  readonly #pane: EditorPane;
  #size: Size = DEFAULT_SIZE;
  #theme: Theme = themeFor(ASSUMED);

  constructor(text: string, options: InputOptions & { password?: boolean }) {
    const kills = new KillRing();
    this.#pane = new EditorPane(text, fieldSettings(options, options.password ?? false), {
      size: () => this.#size,
      theme: () => this.#theme,
      kills: () => kills,
      copy(): void {},
      submit(): void {},
      updated(): void {},
    });
    this.editor = this.#pane.model;
  }

  /** Edits. Mouse positions are within an area of `size`. */
  respond(event: TerminalEvent, size: Size): boolean {
    this.#size = size;
    return respondAsField(this.#pane, event);
  }

  /** Draws the text, and returns the cursor's cell. */
  draw(window: Window, theme: Theme): Point {
    this.#theme = theme;
    return this.#pane.draw(window) ?? { x: 0, y: 0 };
  }
}
