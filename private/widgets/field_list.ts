// The inside of a form: each field's widget after its label.

import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { sum } from "../layout/distribute.ts";
import { truncate, widest } from "../text/measure.ts";
import type { StyledText } from "../text/styled.ts";
import { Container } from "../tree/container.ts";
import { leadFocus } from "../tree/focus.ts";
import { contentOrigin } from "../tree/layout.ts";
import { nodeOf, type Widget } from "../tree/widget.ts";
import { gutter } from "./viewport.ts";

const FIELD_WIDTH = 24;

/** Labelled widgets, one under another. */
export class FieldList extends Container {
  readonly value = undefined;
  readonly #labels: () => readonly StyledText[];
  readonly #form: Widget<unknown>;
  #fields: readonly Widget<unknown>[] = [];

  constructor(labels: () => readonly StyledText[], form: Widget<unknown>) {
    super({});
    this.#labels = labels;
    this.#form = form;
    nodeOf(this).keepsChildrenApart = true;
  }

  load(fields: readonly Widget<unknown>[]): void {
    this.setChildren(fields);
    this.#fields = fields;
  }

  #labelWidth(): number {
    return gutter(this.theme) + widest(this.#labels()) + 1;
  }

  #heights(): number[] {
    const limit = { width: FIELD_WIDTH, height: FIELD_WIDTH };
    return this.#fields.map((field) => nodeOf(field).behaviour.fit(limit).height);
  }

  /** With a column for the scroll bar. */
  naturalSize(): Size {
    return { width: this.#labelWidth() + FIELD_WIDTH + 1, height: sum(this.#heights()) };
  }

  protected override neededHeight(): number {
    return sum(this.#heights());
  }

  /** It goes by the form's width, so that the fields stay put when a scroll bar comes. */
  protected arrange(): Rect[] {
    const { width } = nodeOf(this.#form).contentSize;
    const x = Math.min(this.#labelWidth(), Math.max(Math.floor(width / 2), width - FIELD_WIDTH));
    let bottom = 0;
    return this.#heights().map((height) => {
      const y = bottom;
      bottom += height;
      return { x, y, width: Math.max(1, width - x - 1), height };
    });
  }

  /** A click on a label is one on its field. */
  protected override respond(event: TerminalEvent): boolean {
    if (event.type !== "mouse" || event.action !== "press") return false;
    const node = nodeOf(this);
    const field = node.children.findLast(({ area }) => area.y <= event.y);
    if (!field) return false;
    leadFocus(field);
    const origin = contentOrigin(node);
    field.behaviour.handle({ ...event, x: origin.x + event.x, y: origin.y + event.y });
    return true;
  }

  protected override draw(content: Window): Point | void {
    const { theme } = this;
    const left = gutter(theme);
    const labels = this.#labels();
    this.#fields.forEach((field, index) => {
      const { x, y } = nodeOf(field).area;
      const style = field.focused ? { ...theme.accent, bold: true } : undefined;
      if (field.focused) content.print(0, y, theme.pointer, theme.accent);
      content.print(left, y, truncate(labels[index], x - left - 1, theme), style);
    });
    return super.draw(content);
  }
}
