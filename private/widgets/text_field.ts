// A field by itself.

import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { type Control, controlFor, faultOf, type TextEntry } from "./fields.ts";

/** Options of a {@linkcode TextField}. */
export interface TextFieldOptions extends WidgetOptions<string>, TextEntry {}

const DEFAULT_WIDTH = 30;
/** The options that the editor is made from. */
const EDITOR_OPTIONS = ["value", "type", "multiline", "maxLength", "placeholder", "required"];

/** A line of text, or several, with the editing keys of `readLine`. */
export class TextField extends Widget<string, TextFieldOptions> {
  #control: Control;
  #fault: string | undefined;

  /** Makes a field. */
  constructor(options: TextFieldOptions = {}) {
    super(options);
    this.#control = controlFor(options);
  }

  /** Changes options, such as `value`. */
  override set(changes: Partial<TextFieldOptions>): void {
    const { value = this.value } = changes;
    super.set(changes);
    if (EDITOR_OPTIONS.some((name) => name in changes)) {
      this.#control = controlFor({ ...this.options, value });
    }
  }

  /** The text. */
  get value(): string {
    return this.#control.value() as string;
  }
  set value(value: string) {
    this.set({ value });
  }

  /** Thirty columns, and a row more while there is a complaint. */
  protected override fit(): Size {
    return { width: DEFAULT_WIDTH, height: this.#control.height + (this.#fault ? 1 : 0) };
  }

  /** Validates. */
  protected override accept(): boolean {
    this.#fault = faultOf(this.#control, this.options);
    return this.#fault === undefined;
  }

  /** Edits. */
  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "key" || event.type === "paste") this.#fault = undefined;
    if (event.type === "key" && event.name === "alt+enter") return this.submit(), true;
    return this.#control.respond(event, this.contentSize);
  }

  /** Draws the text and, on the last row, what is wrong with it. */
  protected draw(content: Window): Point {
    const last = content.height - 1, faulty = this.#fault !== undefined;
    const caret = this.#control.draw(
      content.view({ height: faulty && last > 0 ? last : content.height }),
      this.theme,
    );
    if (faulty) content.view({ y: last }).clear();
    if (faulty) content.print(0, last, `${this.theme.failed} ${this.#fault}`, this.theme.error);
    return caret;
  }
}
