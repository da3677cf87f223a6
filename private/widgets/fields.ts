// The fields of a form: what each kind holds, shows and does with an event.

import { invalid } from "../common/arguments.ts";
import type { Point, Size } from "../common/geometry.ts";
import { complaint, type NumberLimits, parseNumber, type Verdict } from "../editor/answers.ts";
import type { Window } from "../grid/window.ts";
import type { TerminalEvent } from "../input/events.ts";
import type { StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { EditorView, type InputOptions } from "./editor_view.ts";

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
  readonly height: number;
  value(): string | number | boolean | null;
  /** What is wrong with the value, before the user's own check. */
  fault(): string | undefined;
  respond(event: TerminalEvent, size: Size): boolean;
  draw(window: Window, theme: Theme): Point;
}

/** The rows of a multi-line field. */
const MULTILINE_HEIGHT = 3;

/** What is wrong with a control's value, if anything. */
export function faultOf(control: Control, entry: Entry): string | undefined {
  return control.fault() ?? complaint(entry.validate?.(control.value() as never));
}

/** The control for an entry. */
export function controlFor(entry: Entry): Control {
  if (entry.type === "checkbox") {
    return cycler(
      [false, true],
      entry.value ? 1 : 0,
      (checked, theme) => checked ? theme.checked : theme.unchecked,
    );
  }
  if (entry.type === "choice") {
    const { choices, value = choices[0] } = entry;
    if (!choices.includes(value)) invalid("choice", value, `one of [${choices.join(", ")}]`);
    return cycler(choices, choices.indexOf(value), (choice) => `< ${choice} >`);
  }
  const { type = "text" } = entry;
  if (!["text", "password", "number"].includes(type)) {
    invalid("field type", type, "text, password, number, checkbox or choice");
  }
  const input = new EditorView(String(entry.value ?? ""), {
    ...entry,
    password: type === "password",
  });
  const isEmpty = (): boolean => input.editor.text.trim() === "";
  const parsed = (): number | string | null =>
    isEmpty() ? null : parseNumber(input.editor.text, entry as NumberEntry);
  return {
    height: "multiline" in entry && entry.multiline ? MULTILINE_HEIGHT : 1,
    value(): string | number | null {
      if (type !== "number") return input.editor.text;
      const number = parsed();
      return typeof number === "number" ? number : null;
    },
    fault(): string | undefined {
      if (isEmpty()) return entry.required ? "This is required" : undefined;
      const number = type === "number" ? parsed() : null;
      return typeof number === "string" ? number : undefined;
    },
    respond: (event, size) => input.respond(event, size),
    draw(window, theme): Point {
      window.style = { underline: true };
      window.fill(" ", theme.muted);
      return input.draw(window, theme);
    },
  };
}

function cycler<Value extends string | boolean>(
  values: readonly Value[],
  index: number,
  text: (value: Value, theme: Theme) => StyledText,
): Control {
  return {
    height: 1,
    value: () => values[index],
    fault: () => undefined,
    respond(event): boolean {
      const name = event.type === "key" ? event.name : event.type === "mouse" ? event.action : "";
      const step = name === "left" ? -1 : ["right", "space", "press"].includes(name) ? 1 : 0;
      index = (index + step + values.length) % values.length;
      return step !== 0;
    },
    draw(window, theme): Point {
      window.print(0, 0, text(values[index], theme));
      return { x: Math.min(1, window.width - 1), y: 0 };
    },
  };
}
