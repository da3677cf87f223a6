// A field by itself.

import { checkCallback, invalid } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import { complaint, type Verdict } from "../editor/answers.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { spansOf } from "../text/styled.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";
import { fieldSettings, type InputOptions, respondAsField } from "./text_area/field_pane.ts";
import { ownerOf, shownPane } from "./text_area/owner.ts";
import { EditorPane, type PaneSettings } from "./text_area/pane.ts";
import { standsForMotion } from "./viewport.ts";

/** A field of text, which may be masked. */
export interface TextEntry extends InputOptions {
  /** Default `"text"`. */
  type?: "text" | "password";
  /** The first value. */
  value?: string;
  /** It may not be left empty. */
  required?: boolean;
  /** Checks the value on submitting. */
  validate?(value: string): Verdict;
}

/** Options of a {@linkcode TextField}. */
export interface TextFieldOptions extends WidgetOptions<string>, TextEntry {
  /** Called at once, when an event or the program changes the text. */
  onChange?(value: string): unknown;
}

const DEFAULT_WIDTH = 30;
const MULTILINE_HEIGHT = 3;

function settingsOf(options: TextFieldOptions): PaneSettings {
  const { type = "text" } = options;
  if (type !== "text" && type !== "password") invalid("field type", type, "text or password");
  spansOf(options.placeholder ?? "");
  checkCallback("validate", options.validate);
  checkCallback("onChange", options.onChange);
  return fieldSettings(options, type === "password");
}

/**
 * A line of text, or several, with the editing keys of `readLine`, selection and undo.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TextField } from "./mod.ts";
 *
 * const field = new TextField({ value: "world", required: true });
 * const outcome = field.handle(["home", "a", "space", "enter"]);
 * assertEquals(outcome, { status: "submitted", value: "a world" });
 * ```
 */
export class TextField extends Widget<string, TextFieldOptions> {
  readonly #pane: EditorPane;
  #fault: string | undefined;

  /** Makes a field, with the cursor at the end of its `value`. */
  constructor(options: TextFieldOptions = {}) {
    super(options);
    this.#pane = new EditorPane(String(options.value ?? ""), settingsOf(options), {
      ...ownerOf(this),
      size: () => this.#textSize(this.contentSize),
    });
    nodeOf(this).keepsTypedKey = standsForMotion;
  }

  /** Changes options. The text, the cursor and undo stay, unless `value` is among them. */
  override set(changes: Partial<TextFieldOptions>): void {
    const settings = settingsOf({ ...this.options, ...changes });
    super.set(changes);
    this.#pane.settings = settings;
    if (changes.value !== undefined) this.#pane.reset(String(changes.value ?? ""));
  }

  /** The text. */
  get value(): string {
    return this.#pane.model.text;
  }
  set value(value: string) {
    this.set({ value });
  }

  /** Thirty columns, and a row more while there is a complaint. */
  protected override fit(): Size {
    const rows = this.options.multiline ? MULTILINE_HEIGHT : 1;
    return { width: DEFAULT_WIDTH, height: rows + (this.#fault ? 1 : 0) };
  }

  /** Checks `required`, and then `validate`. */
  protected override accept(): boolean {
    const { options } = this;
    const { text } = this.#pane.model;
    const isMissing = options.required && text.trim() === "";
    this.#fault = isMissing ? "This is required" : complaint(options.validate?.(text));
    this.redraw();
    return this.#fault === undefined;
  }

  /** Edits. Alt+Enter submits, also where Enter starts a line. */
  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "key" || event.type === "paste") this.#fault = undefined;
    if (event.type !== "key" || event.name !== "alt+enter") {
      return respondAsField(this.#pane, event);
    }
    this.submit();
    return true;
  }

  /** What the complaint leaves of the content. In a single row it covers the text. */
  #textSize({ width, height }: Size): Size {
    return { width, height: this.#fault !== undefined && height > 1 ? height - 1 : height };
  }

  /** Draws the text and, on the last row, what is wrong with it. */
  protected draw(content: Window): Point {
    const { theme } = this;
    const text = content.view(this.#textSize(content));
    text.style = { underline: true };
    text.fill(" ", theme.muted);
    const caret = shownPane(this, this.#pane).draw(text) ?? { x: 0, y: 0 };
    if (this.#fault === undefined) return caret;
    const lastRow = content.view({ y: content.height - 1 });
    lastRow.clear();
    lastRow.print(0, 0, `${theme.failed} ${this.#fault}`, theme.error);
    return caret;
  }
}

cacheDrawing(TextField, (field, print) => print.text(field.options.placeholder));
