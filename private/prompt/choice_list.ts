// The control of the prompts that choose: a line that filters, and under it a page of choices.

import { clamp } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import { align, textWidth, truncate, widest } from "../text/measure.ts";
import { type Span, span, styled, type StyledText } from "../text/styled.ts";
import { composeOf, drawParts } from "../tree/composite.ts";
import type { KeyBindings } from "../tree/key_map.ts";
import { Widget } from "../tree/widget.ts";
import { itemSource, itemText } from "../widgets/lists/items.ts";
import { ListModel } from "../widgets/lists/list_model.ts";
import { PromptArea } from "../widgets/text_area/prompt_area.ts";
import type { Choice, ChoiceRows } from "./choices.ts";
import type { Control, Draft } from "./definition.ts";
import { rowsFor } from "./prompt_view.ts";

/** How a list of choices starts. */
export interface ListSetup<T> {
  readonly message: Span[];
  readonly rows: ChoiceRows<T>;
  readonly pageSize: number;
  readonly draft: Draft;
  /** A wizard has Shift+Tab, and lists the keys, so that the last row need not. */
  readonly isInWizard: boolean;
  readonly multiple?: boolean;
  /** The indices that are ticked, or the one that is current. */
  readonly start?: readonly number[];
  readonly query?: string;
  readonly placeholder?: StyledText;
}

/** Hints line up after the labels of this many choices, if those leave them half of the width. */
const MEASURED = 1000;
const GROUP_INDENT = "  ";

/** Answers with the choices made: exactly one, unless it is `multiple`. */
export class ChoiceList<T> extends Widget<undefined> implements Control<Choice<T>[]> {
  readonly value = undefined;
  protected readonly line: PromptArea;
  readonly #setup: ListSetup<T>;
  #rows!: ChoiceRows<T>;
  #model!: ListModel;
  #labelWidth = 0;

  constructor(setup: ListSetup<T>) {
    super({});
    const { message, rows, query, placeholder, multiple, start = [] } = setup;
    this.#setup = setup;
    this.line = new PromptArea({ message, value: query, placeholder });
    this.load(rows);
    if (multiple) this.#model.setTicks(start);
    else if (start.length > 0) this.#model.select(start[0]);
    composeOf(this, [this.line], (size) => {
      return [{ x: 0, y: 0, width: size.width, height: this.#divide(size).line }];
    });
    this.set({ keys: { ...this.#motionKeys(), ...(multiple && this.#tickKeys()) } });
  }

  #motionKeys(): KeyBindings {
    const up = (): void => this.#current().move("up");
    const down = (): void => this.#current().move("down");
    return {
      up: { run: up, help: "move" },
      down: { run: down, help: "move" },
      "ctrl+p": up,
      "ctrl+n": down,
      ...(!this.#setup.isInWizard && { "shift+tab": up }),
      tab: down,
      pageup: () => this.#current().move("pageup"),
      pagedown: () => this.#current().move("pagedown"),
      home: () => this.#current().move("first"),
      end: () => this.#current().move("last"),
    };
  }

  #tickKeys(): KeyBindings {
    return {
      space: { run: () => this.#current().toggle(), help: "tick" },
      "ctrl+a": { run: () => this.#current().tickMany("all"), help: "all" },
      "ctrl+r": () => this.#current().tickMany("invert"),
    };
  }

  /** Shows other choices, from the first. */
  protected load(rows: ChoiceRows<T>): void {
    const hinted = rows.items.slice(0, MEASURED).filter((item) => item.hint);
    this.#rows = rows;
    this.#labelWidth = widest(hinted.map((item) => item.label));
    this.#model = new ListModel(itemSource(rows.items));
    this.#model.height = this.#setup.pageSize;
  }

  /** What the choices are filtered by. */
  get #filter(): string {
    return this.isFiltering ? this.line.value : "";
  }

  /** Whether the choices that show are about to be replaced. */
  protected get isStale(): boolean {
    return false;
  }

  /** The model, which is filtered only when it is needed, so that a burst of keys costs one pass. */
  #current(): ListModel {
    const model = this.#model;
    if (model.filter.text === this.#filter) return model;
    model.setFilter(this.#filter);
    model.move("first");
    return model;
  }

  /** The row under the choices, when `shown` of them show. */
  protected status(shown: number): StyledText {
    const { multiple, isInWizard } = this.#setup;
    const { length } = this.#current();
    const parts: string[] = [];
    if (length === 0) parts.push("no match");
    else if (length > shown) parts.push(this.#place());
    if (multiple && !isInWizard) parts.push("space: tick, ctrl+a: all, ctrl+r: invert");
    else if (parts.length > 0 && this.isFiltering && this.#filter === "") {
      parts.push("type to filter");
    }
    return span(parts.join("  "), this.theme.muted);
  }

  /** Whether typing narrows the choices that it has. */
  protected get isFiltering(): boolean {
    return true;
  }

  /** As in `3/40`. Headings do not count. */
  #place(): string {
    const model = this.#model;
    const { items, indices } = this.#rows;
    let rank = model.position + 1;
    let count = model.length;
    const hasHeadings = items.length > indices.length;
    for (let position = 0; hasHeadings && position < model.length; position++) {
      if (!items[model.indexAt(position)].heading) continue;
      count--;
      if (position < model.position) rank--;
    }
    return `${rank}/${count}`;
  }

  /** The rows of each part. The status gives way first, and then the line, but for one row. */
  #divide({ width, height }: Size): { line: number; choices: number; status: number } {
    const wanted = Math.min(this.#current().length, this.#setup.pageSize);
    const line = rowsFor(this.line, { width, height: Math.max(1, height - 1) });
    const room = Math.max(0, height - line);
    const fitsWhole = wanted <= room && textWidth(this.status(wanted)) === 0;
    const choices = fitsWhole ? wanted : Math.min(wanted, room, Math.max(1, room - 1));
    return { line, choices, status: fitsWhole ? 0 : clamp(room - choices, 0, 1) };
  }

  protected override fit(limit: Size): Size {
    const { line, choices, status } = this.#divide(limit);
    return { width: limit.width, height: line + choices + status };
  }

  protected override respond(event: TerminalEvent): boolean {
    const key = keyName(event);
    if (key === "enter" || key === "escape") return false;
    if (key === "ctrl+d" && this.line.value === "") this.cancel();
    else this.line.handle(event);
    return true;
  }

  protected override accept(): boolean {
    return this.#setup.multiple === true || this.#current().current >= 0;
  }

  protected draw(content: Window): Point | undefined {
    const { theme } = this;
    const model = this.#current();
    const { line, choices, status } = this.#divide(content);
    const margin = " ".repeat(textWidth(theme.pointer) + 1);
    model.height = Math.max(1, choices);
    model.settle();
    for (let y = 0; y < choices; y++) {
      const row = this.#row(model.indexAt(model.top + y), margin, content.width);
      content.print(0, line + y, this.isStale ? styled(row, theme.muted) : row);
    }
    if (status > 0) content.print(margin.length, line + choices, this.status(choices));
    return drawParts(this, content);
  }

  #row(index: number, margin: string, width: number): StyledText {
    const { theme } = this;
    const model = this.#model;
    const isCurrent = index === model.current && !this.isStale;
    const isTicked = this.#setup.multiple ? model.isTicked(index) : undefined;
    const labelWidth = this.#labelWidth <= width >> 1 ? this.#labelWidth : 0;
    const indent = this.#rows.groups.has(index) ? GROUP_INDENT : "";
    const lead = indent + (isCurrent ? align(theme.pointer, margin.length) : margin);
    const text = itemText(this.#rows.items[index], isTicked, theme, labelWidth);
    const row = [lead, ...truncate(text, width - textWidth(lead), theme)];
    return isCurrent ? styled(row, { ...theme.accent, bold: true }) : row;
  }

  protected get chosen(): Choice<T>[] {
    const model = this.#current();
    const indices = this.#setup.multiple ? model.ticked : [model.current];
    return indices.filter((index) => index >= 0).map((index) => this.#rows.at(index));
  }

  /** Goes to a choice that was made before, if it is here. */
  protected returnTo(choices: NonNullable<Draft["choices"]>): void {
    const [index] = this.#rows.findAgain(choices);
    if (index !== undefined) this.#model.select(index);
  }

  answer(): Choice<T>[] | Promise<Choice<T>[]> {
    return this.chosen;
  }

  leave(): void {
    this.#setup.draft.choices = this.chosen;
  }
}
