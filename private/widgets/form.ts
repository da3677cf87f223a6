// The form: labelled fields, and buttons under them.

import { invalid } from "../common/arguments.ts";
import { contains, type Point, type Rect, type Size } from "../common/geometry.ts";
import { complaint, type Verdict } from "../editor/answers.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { truncate, widest, wrap } from "../text/measure.ts";
import type { StyledText } from "../text/styled.ts";
import { Widget, widgetAccess, type WidgetOptions } from "../tree/widget.ts";
import { ButtonRow } from "./buttons.ts";
import { type Control, controlFor, type Entry, type EntryValue, faultOf } from "./fields.ts";
import { gutter, Viewport } from "./viewport.ts";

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
}

const FIELD_WIDTH = 24;
const STEPS: Readonly<Record<string, number>> = { tab: 1, down: 1, "shift+tab": -1, up: -1 };

/** Edits named values and submits them. It has a border by default. */
export class Form<const Fields extends readonly Field[]>
  extends Widget<FormValues<Fields>, FormOptions<Fields>> {
  #controls: Control[] = [];
  /** A field's index; the buttons' follow. */
  #current = 0;
  #fault: string | undefined;
  readonly #viewport = new Viewport();

  /** Makes a form. */
  constructor(options: FormOptions<Fields>) {
    super({ border: true, ...options });
    this.#load();
  }

  /** Changes options, such as `fields`. */
  override set(changes: Partial<FormOptions<Fields>>): void {
    super.set(changes);
    if (changes.fields) this.#load();
    if (changes.fields || changes.buttons) this.#current = 0;
  }

  #load(): void {
    const { fields } = this.options;
    const twice = fields.find(({ name }, index) =>
      fields.findIndex((field) => field.name === name) < index
    );
    if (twice) invalid("field name", twice.name, "one that no other field has");
    this.#controls = fields.map(controlFor);
    this.#fault = undefined;
  }

  /** The values by name. */
  get value(): FormValues<Fields> {
    const entries = this.options.fields.map((
      { name },
      index,
    ) => [name, this.#controls[index].value()]);
    return Object.fromEntries(entries) as FormValues<Fields>;
  }

  /** Changes the values of some fields, and leaves the others as they are. */
  fill(values: Partial<FormValues<Fields>>): void {
    for (const [name, value] of Object.entries(values)) {
      const { fields } = this.options, index = fields.findIndex((field) => field.name === name);
      if (index < 0) invalid("field name", name, "one of the form's");
      this.#controls[index] = controlFor({ ...fields[index], value } as Entry);
    }
    this.redraw();
  }

  get #buttons(): StyledText[] {
    return this.options.buttons?.map(({ label }) => label) ?? [];
  }

  #faultLines(width: number): string[] {
    return this.#fault ? wrap(`${this.theme.failed} ${this.#fault}`, width) : [];
  }

  /** The rows under the fields: a complaint or a gap, then the buttons. */
  #footerHeight(width: number): number {
    const buttons = Math.min(1, this.#buttons.length);
    return Math.max(buttons, this.#faultLines(width).length) + buttons;
  }

  #labelWidth(): number {
    return gutter(this.theme) + widest(this.options.fields.map(({ label }) => label)) + 1;
  }

  #fieldsHeight(count: number = this.#controls.length): number {
    return this.#controls.slice(0, count).reduce((sum, control) => sum + control.height, 0);
  }

  /** Where each control is, once scrolled so that the current one shows. */
  #areas({ width, height }: Size): Rect[] {
    const view = this.#viewport,
      x = Math.min(this.#labelWidth(), Math.max(width >> 1, width - FIELD_WIDTH));
    view.measure(this.#fieldsHeight(), Math.max(1, height - this.#footerHeight(width)));
    view.reveal(this.#fieldsHeight(this.#current + 1) - 1);
    view.reveal(this.#fieldsHeight(this.#current));
    return this.#controls.map(({ height }, index) => ({
      x,
      y: this.#fieldsHeight(index) - view.top,
      width: Math.max(1, width - x - 1),
      height,
    }));
  }

  /** Fits the labels, the fields and the buttons. */
  protected override fit(limit: Size): Size {
    const wanted = Math.max(
      this.#labelWidth() + FIELD_WIDTH + 1,
      new ButtonRow(this.#buttons).width,
    );
    const width = this.options.width === undefined ? Math.min(wanted, limit.width) : limit.width;
    return { width, height: this.#fieldsHeight() + this.#footerHeight(width) };
  }

  /** Validates, and goes to the first field at fault. */
  protected override accept(): boolean {
    const faults = this.#controls.map((control, index) =>
      faultOf(control, this.options.fields[index])
    );
    const first = faults.findIndex((fault) => fault !== undefined);
    if (first >= 0) this.#current = first;
    this.#fault = faults[first] ?? complaint(this.options.validate?.(this.value));
    return this.#fault === undefined;
  }

  /** Edits, moves among the fields, and presses buttons. */
  protected override respond(event: TerminalEvent): boolean {
    const size = this.contentSize, areas = this.#areas(size), count = this.#controls.length;
    const button = new ButtonRow(this.#buttons, this.#current - count).clicked(event, size);
    if (button >= 0) return this.#press(this.#current = count + button);
    if (event.type === "mouse") {
      if (event.action === "wheel") return this.#step(event.button === "wheelup" ? -1 : 1, false);
      const index = areas.findIndex((area) =>
        contains({ ...area, x: 0, width: size.width }, event)
      );
      if (event.action !== "press" || index < 0 || event.y >= this.#viewport.height) return false;
      const { x, y } = areas[this.#current = index];
      return this.#controls[index].respond(
        { ...event, x: event.x - x, y: event.y - y },
        areas[index],
      );
    }
    if (this.#controls[this.#current]?.respond(event, areas[this.#current])) {
      return this.#fault = undefined, true;
    }
    if (event.type !== "key") return false;
    const onButton = this.#current >= count && this.#buttons.length > 0;
    if (onButton && (event.name === "enter" || event.name === "space")) {
      return this.#press(this.#current);
    }
    if (onButton && (event.name === "left" || event.name === "right")) {
      return this.#step(event.name === "left" ? -1 : 1, false);
    }
    if (event.name === "alt+enter") return this.submit(), true;
    return event.name in STEPS && this.#step(STEPS[event.name], event.key === "tab");
  }

  /** Past either end, Tab wraps around, and leaves the form if there is somewhere else to go. */
  #step(step: number, byTab: boolean): boolean {
    const stops = this.#controls.length + this.#buttons.length, next = this.#current + step;
    const inside = next >= 0 && next < stops;
    if (inside) this.#current = next;
    if (inside || !byTab) return true;
    this.#current = step > 0 || this.canLeave ? 0 : Math.max(0, stops - 1);
    return stops > 1 && !this.canLeave;
  }

  #press(index: number): true {
    const { action = "submit" } = this.options.buttons![index - this.#controls.length];
    if (typeof action === "function") widgetAccess.track(this, action());
    else this[action]();
    return true;
  }

  /** Draws the fields that show, a complaint, and the buttons. */
  protected draw(content: Window): Point | void {
    const { theme, focused } = this, areas = this.#areas(content);
    const view = this.#viewport;
    const body = view.drawBar(content.view({ height: view.height }), "right", theme, focused),
      left = gutter(theme);
    const carets = areas.map((area, index) => {
      const current = focused && index === this.#current;
      if (current) body.print(0, area.y, theme.pointer, theme.accent);
      const label = truncate(this.options.fields[index].label, area.x - left - 1, theme);
      body.print(left, area.y, label, current ? { ...theme.accent, bold: true } : undefined);
      const caret = this.#controls[index].draw(body.view(area), theme);
      return { x: area.x + caret.x, y: area.y + caret.y };
    });
    this.#faultLines(content.width).forEach((line, y) =>
      content.print(0, body.height + y, line, theme.error)
    );
    new ButtonRow(this.#buttons, this.#current - areas.length).draw(content, theme, focused);
    return carets[this.#current];
  }
}
