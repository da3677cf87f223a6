// The form: labelled fields, and buttons under them.

import { checkCallback, invalid } from "../common/arguments.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import { complaint, type Verdict } from "../editor/answers.ts";
import { visibleArea, type Window } from "../grid/window.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { wrap } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import { composeOf, drawParts, passToParts } from "../tree/composite.ts";
import { innerTarget, moveFocus } from "../tree/focus.ts";
import { track } from "../tree/services.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";
import { ButtonBar, ButtonRow } from "./buttons.ts";
import { FieldList } from "./field_list.ts";
import { type Control, controlFor, type Entry, type EntryValue, faultOf } from "./fields.ts";
import { ScrollView } from "./scroll_view.ts";

/** A field of a {@linkcode Form}. */
export type Field = Entry & {
  /** Its key among the values. */
  name: string;
  /** Shown before it. */
  label: StyledText;
};

/** A form's values by name. */
export type FormValues<Fields extends readonly Field[]> = {
  -readonly [Each in Fields[number] as Each["name"]]: EntryValue<Each>;
};

/** A button of a {@linkcode Form}. */
export interface FormButton {
  /** What it shows. */
  readonly label: StyledText;
  /** What it does. Default `"submit"`. */
  readonly action?: "submit" | "cancel" | (() => unknown);
}

/** Options of a {@linkcode Form}. */
export interface FormOptions<Fields extends readonly Field[]>
  extends WidgetOptions<FormValues<Fields>> {
  /** The fields. Setting them again resets their values. */
  fields: Fields;
  /** Buttons under the fields. Default none: Enter submits from any field. */
  buttons?: readonly FormButton[];
  /** Checks the values together, after each has passed its own check. */
  validate?(values: FormValues<Fields>): Verdict;
  /** Called at once, when an event or the program changes a value. */
  onChange?(values: FormValues<Fields>): unknown;
}

const STEPS: Readonly<Record<string, number>> = { tab: 1, down: 1, "shift+tab": -1, up: -1 };
/** The keys that are the form's, whatever field is current. */
const FORM_KEYS = ["escape", "tab", "shift+tab", "alt+enter"];

function controlsFor(fields: readonly Field[]): Control[] {
  if (!Array.isArray(fields)) invalid("fields", fields, "an array");
  const names = new Set<string>();
  for (const { name, label } of fields) {
    if (names.has(name)) invalid("field name", name, "one that no other field has");
    names.add(name);
    spansOf(label);
  }
  return fields.map(controlFor);
}

function checkOptions(
  { buttons = [], validate, onChange }: Pick<
    FormOptions<never>,
    "buttons" | "validate" | "onChange"
  >,
): void {
  checkCallback("validate", validate);
  checkCallback("onChange", onChange);
  if (!Array.isArray(buttons)) invalid("buttons", buttons, "an array");
  for (const { label, action = "submit" } of buttons) {
    spansOf(label);
    if (typeof action !== "function" && action !== "submit" && action !== "cancel") {
      invalid("button action", action, "submit, cancel or a function");
    }
  }
}

/**
 * Edits named values and submits them. It has a border by default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Form } from "./mod.ts";
 *
 * const form = new Form({
 *   fields: [
 *     { name: "port", label: "Port", type: "number", min: 1 },
 *     { name: "tls", label: "TLS", type: "checkbox" },
 *   ],
 * });
 * form.handle(["8", "0", "tab", "space"]);
 * assertEquals(form.value, { port: 80, tls: true });
 * ```
 */
export class Form<const Fields extends readonly Field[]>
  extends Widget<FormValues<Fields>, FormOptions<Fields>> {
  #controls: Control[] = [];
  #fault: string | undefined;
  readonly #list = new FieldList(() => this.options.fields.map(({ label }) => label), this);
  readonly #view = new ScrollView({ content: this.#list, focusable: false });
  readonly #bar = new ButtonBar(() => this.#buttons, (index) => this.#press(index));

  /** Makes a form. Its first field is the current one. */
  constructor(options: FormOptions<Fields>) {
    super({ border: true, ...options });
    checkOptions(options);
    composeOf(this, [this.#view, this.#bar], (size) => this.#arrange(size));
    this.#load(controlsFor(options.fields));
    this.#offerButtons(options.buttons);
    nodeOf(this).keepsTypedKey = ({ action }) => {
      const standsForCommand = typeof action !== "function" && action.text === "";
      return standsForCommand && this.#controls[this.#current]?.isTyped === true;
    };
  }

  /** Changes options, such as `fields`. */
  override set(changes: Partial<FormOptions<Fields>>): void {
    checkOptions(changes);
    const controls = changes.fields && controlsFor(changes.fields);
    super.set(changes);
    if ("buttons" in changes) this.#offerButtons(changes.buttons);
    if (controls) this.#reportingChange(() => this.#load(controls));
    if (changes.fields || changes.buttons) this.#goTo(0);
  }

  #load(controls: Control[]): void {
    this.#controls = controls;
    this.#list.load(controls.map(({ widget }) => widget));
    this.#fault = undefined;
  }

  #offerButtons(buttons: readonly FormButton[] = []): void {
    this.#bar.set({ focusable: buttons.length > 0 });
    nodeOf(this).leastRows = buttons.length > 0 ? 2 : 0;
  }

  /** The values by name. */
  get value(): FormValues<Fields> {
    const { fields } = this.options;
    const entries = this.#controls.map((control, index) => [fields[index].name, control.value()]);
    return Object.fromEntries(entries) as FormValues<Fields>;
  }

  /** Changes the values of some fields, and leaves the others as they are. */
  fill(values: Partial<FormValues<Fields>>): void {
    const { fields } = this.options;
    const controls = [...this.#controls];
    for (const [name, value] of Object.entries(values)) {
      const index = fields.findIndex((field) => field.name === name);
      if (index < 0) invalid("field name", name, "one of the form's");
      controls[index] = controlFor({ ...fields[index], value } as Entry);
    }
    const current = this.#current;
    this.#reportingChange(() => {
      const fault = this.#fault;
      const isReplaced = controls[current] !== this.#controls[current];
      this.#load(controls);
      this.#fault = fault;
      if (isReplaced) this.#goTo(current);
    });
    this.redraw();
  }

  #reportingChange<Result>(work: () => Result): Result {
    if (!this.options.onChange) return work();
    const values = (): unknown[] => this.#controls.map((control) => control.value());
    const before = values();
    const result = work();
    const after = values();
    const isSame = before.length === after.length && before.every((old, at) => old === after[at]);
    if (!isSame) track(this, this.options.onChange?.(this.value));
    return result;
  }

  get #buttons(): StyledText[] {
    return this.options.buttons?.map(({ label }) => label) ?? [];
  }

  /** A field's index; the buttons' follow. */
  get #current(): number {
    const target = innerTarget(nodeOf(this))?.widget;
    if (target === this.#bar) return this.#controls.length + this.#bar.current;
    return Math.max(0, this.#controls.findIndex(({ widget }) => widget === target));
  }

  #goTo(index: number): void {
    this.#bar.current = Math.max(0, index - this.#controls.length);
    moveFocus(nodeOf(this.#controls[index]?.widget ?? this.#bar), nodeOf(this));
  }

  #faultLines(width: number): string[] {
    return this.#fault ? wrap(`${this.theme.failed} ${this.#fault}`, width) : [];
  }

  /** The rows under the fields: a complaint or a gap, then the buttons. */
  #footerHeight(width: number): number {
    const buttons = Math.min(1, this.#buttons.length);
    return Math.max(buttons, this.#faultLines(width).length) + buttons;
  }

  /** Fits the labels, the fields and the buttons. */
  protected override fit(limit: Size): Size {
    const fields = this.#list.naturalSize();
    const wanted = Math.max(fields.width, new ButtonRow(this.#buttons).width);
    const width = this.options.width === undefined ? Math.min(wanted, limit.width) : limit.width;
    const isStretched = nodeOf(this).parent !== undefined;
    return { width, height: fields.height + this.#footerHeight(isStretched ? limit.width : width) };
  }

  #arrange({ width, height }: Size): (Rect | undefined)[] {
    const fields = { x: 0, y: 0, width, height: Math.max(1, height - this.#footerHeight(width)) };
    const isOnButtons = this.#current >= this.#controls.length;
    const showsButtons = this.#buttons.length > 0 && (height > 1 || isOnButtons);
    return [fields, showsButtons ? { x: 0, y: height - 1, width, height: 1 } : undefined];
  }

  /** Validates, and goes to the first field at fault. */
  protected override accept(): boolean {
    const { fields } = this.options;
    const faults = this.#controls.map((control, index) => faultOf(control, fields[index]));
    const first = faults.findIndex((fault) => fault !== undefined);
    this.#fault = faults[first] ?? complaint(this.options.validate?.(this.value));
    if (first >= 0) this.#goTo(first);
    return this.#fault === undefined;
  }

  /** Edits, moves among the fields, and presses buttons. */
  protected override respond(event: TerminalEvent): boolean {
    if (event.type === "mouse" && event.action === "wheel") {
      return this.#step(event.button === "wheelup" ? -1 : 1, false);
    }
    if (event.type === "mouse") return this.#reportingChange(() => passToParts(this, event));
    if (this.#edit(event)) return true;
    return event.type === "key" && this.#navigate(event);
  }

  /** Gives an event to the current field, unless it would submit or leave that. */
  #edit(event: TerminalEvent): boolean {
    const control = this.#controls[this.#current];
    if (!control) return false;
    if (event.type === "key") {
      const submits = event.name === "enter" && !control.isMultiline;
      if (submits || FORM_KEYS.includes(event.name)) return false;
    }
    const outcome = this.#reportingChange(() => control.widget.handle(event));
    if (outcome.status !== "open" || !outcome.handled) return false;
    this.#fault = undefined;
    nodeOf(this).root.revealsFocus = true;
    return true;
  }

  #navigate({ name, key }: KeyEvent): boolean {
    const isOnButton = this.#current >= this.#controls.length && this.#buttons.length > 0;
    if (isOnButton && (name === "enter" || name === "space")) this.#press(this.#bar.current);
    else if (isOnButton && name === "left") this.#step(-1, false);
    else if (isOnButton && name === "right") this.#step(1, false);
    else if (name === "alt+enter") this.submit();
    else return name in STEPS && this.#step(STEPS[name], key === "tab");
    return true;
  }

  /** Past either end, Tab wraps around, and leaves the form if there is somewhere else to go. */
  #step(step: number, byTab: boolean): boolean {
    const stops = this.#controls.length + this.#buttons.length;
    const next = this.#current + step;
    const isInside = next >= 0 && next < stops;
    if (isInside) this.#goTo(next);
    if (isInside || !byTab) return true;
    const leaves = this.canLeave;
    this.#goTo(step > 0 || leaves ? 0 : Math.max(0, stops - 1));
    return stops > 1 && !leaves;
  }

  #press(index: number): void {
    this.#bar.current = index;
    const { action = "submit" } = this.options.buttons![index];
    if (typeof action === "function") track(this, action());
    else this[action]();
  }

  /** Draws the fields that show, a complaint, and the buttons. */
  protected draw(content: Window): Point | void {
    const caret = drawParts(this, content);
    const lines = this.#faultLines(content.width);
    const top = this.#faultRow(visibleArea(content), lines.length, caret);
    // It stops short of the buttons.
    const rows = content.view({ height: content.height - Math.min(1, this.#buttons.length) });
    lines.forEach((line, index) => {
      rows.view({ y: top + index, height: 1 }).clear();
      rows.print(0, top + index, line, this.theme.error);
    });
    return caret;
  }

  /** A complaint is under the fields or, if a scroll view hides that place, by the current one. */
  #faultRow(visible: Rect, count: number, caret: Point | undefined): number {
    const usual = nodeOf(this.#view).area.height;
    const end = visible.y + visible.height;
    if (usual < end || !caret || visible.height <= count) return usual;
    return caret.y + count < end ? caret.y + 1 : caret.y - count;
  }
}
