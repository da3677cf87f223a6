// Choosing from a list.

import { invalid, within } from "../common/arguments.ts";
import { truncate } from "../text/measure.ts";
import { plainText, spansOf, styled, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { ask } from "./ask.ts";
import { ChoiceList } from "./choice_list.ts";
import { type Choice, type ChoiceGroup, ChoiceRows, type Choices } from "./choices.ts";
import { type Draft, type Prompt, type PromptOptions, spaced } from "./definition.ts";
import { withDefault } from "./line.ts";

/** Options of {@linkcode select} and {@linkcode multiSelect}. */
export interface SelectOptions<T> extends PromptOptions<T> {
  /** The most choices that show at once. Default 10. */
  pageSize?: number;
}

const DEFAULT_PAGE_SIZE = 10;
/** What a person answers to tick nothing, where an empty line keeps the ticks. */
const NONE = "0";

/** The checked `pageSize`. */
export function pageSizeOf({ pageSize }: { pageSize?: number }): number {
  return Math.floor(within("pageSize", pageSize ?? DEFAULT_PAGE_SIZE, 1));
}

/** The labels of the choices made, cut to fit. */
export function labelsOf(
  chosen: readonly Choice<unknown>[] | null,
  theme: Theme,
  room: number,
): StyledText {
  const labels = (chosen ?? []).slice(0, room).flatMap(({ label }, rank) => {
    return rank === 0 ? spansOf(label) : [{ text: ", " }, ...spansOf(label)];
  });
  return styled(truncate(labels, room, theme), theme.accent);
}

/** The question of {@linkcode select}. Its answer holds one choice. */
export function selectPrompt<T>(
  text: StyledText,
  choices: Choices<T>,
  options: SelectOptions<T>,
  draft: Draft = {},
): Prompt<Choice<T>[]> {
  const rows = new ChoiceRows(choices);
  if (rows.where((choice) => !choice.disabled).length === 0) {
    invalid("choices", rows.indices.length, "at least one that is not disabled");
  }
  const message = spaced(text);
  const pageSize = pageSizeOf(options);
  const hasDefault = options.default !== undefined;
  const defaults = rows.where(({ value }) => hasDefault && [value].includes(options.default!));
  const earlier = draft.choices ? rows.findAgain(draft.choices) : [];
  const start = [...earlier, ...defaults].filter((index) => !rows.at(index).disabled).slice(0, 1);
  return {
    message,
    options: { ...options, validate: ([{ value }]) => options.validate?.(value) },
    draft,
    typing: {},
    chooser: (isInWizard) => new ChoiceList({ message, rows, pageSize, start, draft, isInWizard }),
    read(line, { isPerson }): Choice<T>[] {
      const takesDefault = line.trim() === "" && start.length > 0;
      const index = takesDefault ? start[0] : rows.find(line, isPerson);
      if (index < 0 || rows.at(index).disabled) throw rows.refusal(line, isPerson);
      draft.choices = [rows.at(index)];
      return [rows.at(index)];
    },
    summary: labelsOf,
    spoken(): { preface: StyledText; message: StyledText } {
      const preset = start.length > 0 ? plainText(rows.at(start[0]).label) : undefined;
      return {
        preface: `${plainText(message).trimEnd()}\n${rows.listing([])}`,
        ...withDefault([{ text: "Number or label: " }], preset),
      };
    },
  };
}

/** The parts of a line that each name a choice. A label may itself hold commas. */
function namesIn<T>(line: string, rows: ChoiceRows<T>, isPerson: boolean): string[] {
  if (rows.find(line, false) >= 0) return [line];
  if (!isPerson) return line.split(",");
  if (line.trim() === NONE) return [];
  const names = line.split(/^[\d\s,]+$/.test(line) ? /[\s,]+/ : /[,，、]/);
  return names.filter((name) => name.trim() !== "");
}

/** The question of {@linkcode multiSelect}. Disabled choices stay ticked or not, as they start. */
export function multiSelectPrompt<T>(
  text: StyledText,
  choices: Choices<T>,
  options: SelectOptions<T[]>,
  draft: Draft = {},
): Prompt<Choice<T>[]> {
  const rows = new ChoiceRows(choices);
  const message = spaced(text);
  const pageSize = pageSizeOf(options);
  const defaults = new Set(options.default);
  const preset = rows.where(({ value, checked }) => defaults.has(value) || checked === true);
  const fixed = new Set(preset.filter((index) => rows.at(index).disabled));

  function withFixed(indices: readonly number[]): number[] {
    const free = indices.filter((index) => !rows.at(index).disabled);
    return [...new Set([...fixed, ...free])].sort((a, b) => a - b);
  }

  function indexOf(name: string, isPerson: boolean): number {
    const index = rows.find(name, isPerson);
    const isAllowed = index >= 0 && (!rows.at(index).disabled || fixed.has(index));
    if (!isAllowed) throw rows.refusal(name, isPerson);
    return index;
  }

  const start = draft.choices ? withFixed(rows.findAgain(draft.choices)) : preset;
  const setup = { message, rows, pageSize, start, draft, multiple: true };
  const keeps = start.length > fixed.size ? ` (Enter keeps the ticks, ${NONE} clears them)` : "";
  return {
    message,
    options: { ...options, validate: (chosen) => options.validate?.(valuesOf(chosen)) },
    draft,
    typing: {},
    chooser: (isInWizard) => new ChoiceList({ ...setup, isInWizard }),
    read(line, { isPerson }): Choice<T>[] {
      const named = (): number[] =>
        withFixed(namesIn(line, rows, isPerson).map((name) => indexOf(name, isPerson)));
      const chosen = (line.trim() === "" ? start : named()).map((index) => rows.at(index));
      draft.choices = chosen;
      return chosen;
    },
    summary: labelsOf,
    spoken: () => ({
      preface: `${plainText(message).trimEnd()}\n${rows.listing(start)}`.trimEnd(),
      message: `Numbers or labels, with commas between${keeps}: `,
    }),
  };
}

/** What choosing these gives. */
export function valuesOf<T>(chosen: readonly Choice<T>[]): T[] {
  return chosen.map(({ value }) => value);
}

/**
 * Chooses one of a list, with arrows or by typing to filter it. `null` if it is cancelled.
 *
 * ```ts no-run
 * import { select } from "./prompt.ts";
 *
 * const licence = await select("Licence:", [
 *   { group: "Permissive", choices: ["MIT", "Apache-2.0"] },
 *   { group: "Copyleft", choices: [{ label: "GPL", value: "GPL-3.0", hint: "version 3" }] },
 * ]);
 * console.log(licence);
 * ```
 */
export async function select<T = string>(
  message: StyledText,
  choices: readonly ((T & string) | Choice<T> | ChoiceGroup<T>)[],
  options: SelectOptions<NoInfer<T>> = {},
): Promise<T | null> {
  const chosen = await ask(selectPrompt<T>(message, choices, options));
  return chosen && chosen[0].value;
}

/** Ticks any number of a list, and gives them in its order. `null` if it is cancelled. */
export async function multiSelect<T = string>(
  message: StyledText,
  choices: readonly ((T & string) | Choice<T> | ChoiceGroup<T>)[],
  options: SelectOptions<NoInfer<T>[]> = {},
): Promise<T[] | null> {
  const chosen = await ask(multiSelectPrompt<T>(message, choices, options));
  return chosen && valuesOf(chosen);
}
