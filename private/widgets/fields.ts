// The fields of a form: what each kind holds, and the widget that edits it.

import { invalid } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import { complaint, type NumberLimits, parseNumber, type Verdict } from "../editor/answers.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import type { StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { Widget } from "../tree/widget.ts";
import type { InputOptions } from "./text_area/field_pane.ts";
import { type TextEntry, TextField } from "./text_field.ts";

/** A field for a number, read as `readNumber` does. Left empty, its value is `null`. */
export interface NumberEntry extends NumberLimits, Omit<InputOptions, "multiline"> {
  /** The kind. */
  type: "number";
  /** The first value. */
  value?: number | null;
  /** It may not be left empty. */
  required?: boolean;
  /** Checks the value on submitting. */
  validate?(value: number | null): Verdict;
}

/** A box that Space and clicks tick. */
export interface CheckboxEntry {
  /** The kind. */
  type: "checkbox";
  /** The first value. */
  value?: boolean;
  /** Checks the value on submitting. */
  validate?(value: boolean): Verdict;
}

/** One of a few strings, which Left, Right, Space and clicks go through. */
export interface ChoiceEntry {
  /** The kind. */
  type: "choice";
  /** At least one. */
  choices: readonly string[];
  /** The first value. Default the first choice. */
  value?: string;
  /** Checks the value on submitting. */
  validate?(value: string): Verdict;
}

/** What a field holds. Later versions may add kinds. */
export type Entry = TextEntry | NumberEntry | CheckboxEntry | ChoiceEntry;

/** The type of an entry's value. */
export type EntryValue<Of> = Of extends { type: "number" } ? number | null
  : Of extends { type: "checkbox" } ? boolean
  : Of extends { choices: readonly (infer Choice)[] } ? Choice
  : string;

/** An entry while it is being edited. */
export interface Control {
  readonly widget: Widget<unknown>;
  readonly isTyped: boolean;
  readonly isMultiline: boolean;
  value(): string | number | boolean | null;
  /** What is wrong with the value, before the program's own check. */
  fault(): string | undefined;
}

/** What is wrong with a control's value, if anything. */
export function faultOf(control: Control, entry: Entry): string | undefined {
  return control.fault() ?? complaint(entry.validate?.(control.value() as never));
}

/** The control for an entry. */
export function controlFor(entry: Entry): Control {
  if (entry.type === "checkbox") {
    const box = (checked: boolean, theme: Theme): string =>
      checked ? theme.checked : theme.unchecked;
    return cyclerControl(new Cycler([false, true], entry.value ? 1 : 0, box));
  }
  if (entry.type !== "choice") return typedControl(entry);
  const { choices, value = choices[0] } = entry;
  if (!choices.includes(value)) invalid("choice", value, `one of [${choices.join(", ")}]`);
  return cyclerControl(new Cycler(choices, choices.indexOf(value), (choice) => `< ${choice} >`));
}

function typedControl(entry: TextEntry | NumberEntry): Control {
  const { type = "text", maxLength, placeholder } = entry;
  if (!["text", "password", "number"].includes(type)) {
    invalid("field type", type, "text, password, number, checkbox or choice");
  }
  const isMultiline = "multiline" in entry && entry.multiline === true;
  const widget = new TextField({
    type: type === "password" ? type : "text",
    value: String(entry.value ?? ""),
    multiline: isMultiline,
    maxLength,
    placeholder,
  });
  const isEmpty = (): boolean => widget.value.trim() === "";
  const parsed = (): number | string | null => {
    return entry.type === "number" && !isEmpty() ? parseNumber(widget.value, entry) : null;
  };
  return {
    widget,
    isTyped: true,
    isMultiline,
    value(): string | number | null {
      if (type !== "number") return widget.value;
      const number = parsed();
      return typeof number === "number" ? number : null;
    },
    fault(): string | undefined {
      if (isEmpty()) return entry.required ? "This is required" : undefined;
      const number = parsed();
      return typeof number === "string" ? number : undefined;
    },
  };
}

function cyclerControl<Value extends string | boolean>(widget: Cycler<Value>): Control {
  return {
    widget,
    isTyped: false,
    isMultiline: false,
    value: () => widget.value,
    fault: () => undefined,
  };
}

const CYCLE_STEPS: Readonly<Record<string, number>> = { left: -1, right: 1, space: 1 };

/** One of a few values, which keys and clicks go through. */
class Cycler<Value> extends Widget<Value> {
  readonly #values: readonly Value[];
  readonly #text: (value: Value, theme: Theme) => StyledText;
  #index: number;

  constructor(
    values: readonly Value[],
    index: number,
    text: (value: Value, theme: Theme) => StyledText,
  ) {
    super({});
    this.#values = values;
    this.#index = index;
    this.#text = text;
  }

  get value(): Value {
    return this.#values[this.#index];
  }

  protected override fit({ width }: Size): Size {
    return { width, height: 1 };
  }

  protected override respond(event: TerminalEvent): boolean {
    const isClick = event.type === "mouse" && event.action === "press";
    const step = event.type === "key" ? CYCLE_STEPS[event.name] ?? 0 : Number(isClick);
    const { length } = this.#values;
    this.#index = (this.#index + step + length) % length;
    return step !== 0;
  }

  protected draw(content: Window): Point {
    content.print(0, 0, this.#text(this.value, this.theme));
    return { x: Math.min(1, content.width - 1), y: 0 };
  }
}
