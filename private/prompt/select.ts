// Choosing from a list.

import { clamp, invalid, show, within } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import { Editor } from "../editor/editor.ts";
import { layOut } from "../editor/rows.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import { align, textWidth, truncate } from "../text/measure.ts";
import { plainText, type Span, span, spansOf, styled, type StyledText } from "../text/styled.ts";
import { type Item, itemText, TICK_KEYS, ticked, tickMany } from "../widgets/lists/items.ts";
import { gutter, type Motion, RowCursor } from "../widgets/viewport.ts";
import { ask } from "./ask.ts";
import {
  type Context,
  InvalidAnswerError,
  type PromptOptions,
  type Question,
  spaced,
  type View,
} from "./question.ts";

/** A choice whose value is not its label. */
export interface Choice<T> extends Item {
  /** What choosing it gives. */
  readonly value: T;
}

/** Options of {@linkcode select} and {@linkcode multiSelect}. */
export interface SelectOptions<T> extends PromptOptions<T> {
  /** The most choices that show at once. Default 10. */
  pageSize?: number;
}

const KEYS: Readonly<Record<string, Motion>> = {
  up: "up",
  "ctrl+p": "up",
  "shift+tab": "up",
  down: "down",
  "ctrl+n": "down",
  tab: "down",
  pageup: "pageup",
  pagedown: "pagedown",
  home: "first",
  end: "last",
};

/** Answers with the indices chosen: exactly one, unless it is `multiple`. */
class SelectQuestion implements Question<number[]> {
  readonly #message: Span[];
  readonly #items: readonly Item[];
  readonly #context: Context;
  readonly #pageSize: number;
  readonly #start: readonly number[];
  /** Undefined for a single choice. */
  readonly #checked: boolean[] | undefined;
  readonly #filter = new Editor();
  readonly #cursor = new RowCursor((row) => !this.#items[this.#matches[row]].disabled);
  #matches: number[];
  #query = "";
  #lowerLabels: string[] | undefined;

  constructor(
    message: Span[],
    items: readonly Item[],
    start: readonly number[],
    multiple: boolean,
    pageSize: number,
    context: Context,
  ) {
    [this.#message, this.#items, this.#start, this.#pageSize, this.#context] = [
      message,
      items,
      start,
      pageSize,
      context,
    ];
    this.#matches = [...items.keys()];
    this.#cursor.measure(items.length, pageSize);
    if (!multiple) this.#cursor.select(start[0] ?? 0);
    else {
      const checked = this.#checked = items.map(() => false);
      for (const index of start) checked[index] = true;
    }
  }

  get #labels(): string[] {
    return this.#lowerLabels ??= this.#items.map(({ label }) => plainText(label).toLowerCase());
  }

  /** Filters only when the result is needed, and a longer query only what the shorter one left. */
  #refilter(): RowCursor {
    const query = this.#filter.text.toLowerCase(), cursor = this.#cursor;
    if (query === this.#query) return cursor;
    const labels = this.#labels,
      pool = query.includes(this.#query) ? this.#matches : [...labels.keys()];
    this.#matches = pool.filter((index) => labels[index].includes(query));
    this.#query = query;
    cursor.count = this.#matches.length;
    cursor.select(0);
    return cursor;
  }

  handle(event: TerminalEvent): { value: number[] | null } | undefined {
    const key = keyName(event), checked = this.#checked;
    if (key === "escape" || key === "ctrl+d" && this.#filter.text === "") return { value: null };
    const ticks = checked && (key === "space" || key in TICK_KEYS);
    if (!ticks && key !== "enter" && !(key in KEYS)) return void this.#filter.handle(event);
    const cursor = this.#refilter(), current: number | undefined = this.#matches[cursor.current];
    if (key in KEYS) cursor.move(KEYS[key]);
    else if (!checked) return current === undefined ? undefined : { value: [current] };
    else if (key === "enter") return { value: ticked(checked) };
    else if (key in TICK_KEYS) {
      tickMany(TICK_KEYS[key], this.#matches, checked, (index) => !this.#items[index].disabled);
    } else if (current !== undefined) checked[current] = !checked[current];
    return undefined;
  }

  view({ width, height }: Size): View {
    const { theme } = this.#context, { text, cursor: at } = this.#filter, cursor = this.#refilter();
    const { rows, caret } = layOut(
      [...this.#message, text],
      plainText(this.#message).length + at,
      width,
    );
    cursor.measure(cursor.count, clamp(height - rows.length - 1, 1, this.#pageSize));
    const choices = cursor.each((row) => {
      const index = this.#matches[row], current = row === cursor.current;
      const label = truncate(
        itemText(this.#items[index], this.#checked?.[index], theme),
        width - gutter(theme),
        theme,
      );
      return styled(
        [align(current ? theme.pointer : "", gutter(theme)), ...label],
        current ? { ...theme.accent, bold: true } : undefined,
      );
    });
    const place = cursor.count === 0
      ? "no match"
      : cursor.count > cursor.height
      ? `${cursor.current + 1}/${cursor.count}`
      : "";
    const help = this.#checked
      ? "space: tick, ctrl+a: all, ctrl+r: invert"
      : place && !text
      ? "type to filter"
      : "";
    const footer = [place, help].filter((part) => textWidth(part) > 0).join("  ");
    return {
      rows: [
        ...rows,
        ...choices,
        ...footer ? [span(" ".repeat(gutter(theme)) + footer, theme.muted)] : [],
      ],
      caret,
    };
  }

  summary(indices: number[] | null, width: number): StyledText {
    const { theme } = this.#context;
    const labels = indices?.slice(0, width).flatMap((
      index,
      order,
    ) => [...order ? [", "] : [], ...spansOf(this.#items[index].label)]);
    const room = Math.max(width >> 1, width - textWidth(this.#message));
    return [...this.#message, ...styled(truncate(labels ?? [], room, theme), theme.accent)];
  }

  /** A label; or, for several, labels with commas between. Disabled choices stay as they are. */
  parse(line: string): number[] {
    if (line.trim() === "" && (this.#checked || this.#start.length > 0)) return [...this.#start];
    const whole = !this.#checked || this.#indexOf(line) >= 0;
    const chosen = new Set((whole ? [line] : line.split(",")).map((label) => {
      const index = this.#indexOf(label);
      if (index >= 0 && (!this.#items[index].disabled || this.#checked?.[index])) return index;
      const some = this.#items.filter((item) => !item.disabled).slice(0, 10).map((item) =>
        show(plainText(item.label))
      );
      throw new InvalidAnswerError(
        `${show(label.trim())} ${index < 0 ? "is not a choice" : "is disabled"}; choices include ${
          some.join(", ")
        }`,
      );
    }));
    return ticked(
      this.#items.map((item, index) =>
        chosen.has(index) || item.disabled === true && this.#checked?.[index] === true
      ),
    );
  }

  /** The exact label, or else the only one that differs in letter case. */
  #indexOf(label: string): number {
    const exact = this.#items.findIndex((item) => plainText(item.label).trim() === label.trim());
    const lower = label.trim().toLowerCase(), loose = this.#labels.indexOf(lower);
    return exact >= 0 ? exact : loose === this.#labels.lastIndexOf(lower) ? loose : -1;
  }
}

async function choose<T>(
  message: StyledText,
  choices: readonly (string | Choice<T>)[],
  multiple: boolean,
  options: SelectOptions<T[]>,
): Promise<T[] | null> {
  const items = choices.map((choice): Choice<T> =>
    typeof choice === "string" ? { label: choice, value: choice as T } : choice
  );
  if (!multiple && items.every((item) => item.disabled)) {
    invalid("choices", items.length, "at least one that is not disabled");
  }
  const defaults = new Set(options.default),
    valuesOf = (indices: number[]): T[] => indices.map((index) => items[index].value);
  const start = ticked(
    items.map((item) =>
      multiple
        ? defaults.has(item.value) || item.checked === true
        : defaults.has(item.value) && !item.disabled
    ),
  );
  const spans = spaced(message),
    pageSize = Math.floor(within("pageSize", options.pageSize ?? 10, 1));
  const indices = await ask<number[]>(
    { message: spans },
    {
      ...options,
      default: undefined,
      validate: (indices) => options.validate?.(valuesOf(indices)),
    },
    (context) => new SelectQuestion(spans, items, start, multiple, pageSize, context),
  );
  return indices && valuesOf(indices);
}

/** Chooses one of a list, with arrows or by typing to filter it. `null` if it is cancelled. */
export async function select<T = string>(
  message: StyledText,
  choices: readonly ((T & string) | Choice<T>)[],
  options: SelectOptions<NoInfer<T>> = {},
): Promise<T | null> {
  const values = await choose<T>(message, choices, false, {
    ...options,
    default: options.default === undefined ? [] : [options.default],
    validate: ([value]) => options.validate?.(value),
  });
  return values && values[0];
}

/** Ticks any number of a list, and gives them in its order. `null` if it is cancelled. */
export function multiSelect<T = string>(
  message: StyledText,
  choices: readonly ((T & string) | Choice<T>)[],
  options: SelectOptions<NoInfer<T>[]> = {},
): Promise<T[] | null> {
  return choose<T>(message, choices, true, options);
}
