// The choices of a prompt as rows, and as text: listed, and named by label or by number.

import { invalid, show } from "../common/arguments.ts";
import { plainText, type StyledText } from "../text/styled.ts";
import { foldCase } from "../widgets/lists/filter.ts";
import type { Item } from "../widgets/lists/items.ts";
import { type Draft, InvalidAnswerError } from "./definition.ts";

/** A choice whose value is not its label. */
export interface Choice<T> extends Item {
  /** What choosing it gives. */
  readonly value: T;
}

/** Choices under a heading. */
export interface ChoiceGroup<T> {
  /** The heading, which cannot be chosen. */
  readonly group: StyledText;
  /** Each is a string that is its own value, or a {@linkcode Choice}. */
  // The first half lets `T` be inferred from strings, and the second admits no other bare value.
  readonly choices: readonly (T | Choice<T>)[] & readonly (string | Choice<unknown>)[];
}

/** What can be chosen from: strings that are their own values, choices, and groups of either. */
export type Choices<T> = readonly ((T & string) | Choice<T> | ChoiceGroup<T>)[];

/** The index for each way to name a choice. */
interface Names {
  readonly exact: Map<string, number>;
  /** In one letter case. */
  readonly loose: Map<string, number>;
}

const AMBIGUOUS = -1;
/** The most choices that are listed at once where nothing is drawn. */
const MAX_LISTED = 100;
/** The most that an error names. */
const MAX_NAMED = 10;

function choiceOf<T>(given: string | Choice<T>): Choice<T> {
  if (typeof given === "string") return { label: given, value: given as T };
  if (given?.label === undefined) invalid("choice", given, "a string, or { label, value }");
  return given;
}

/** A label as it is compared with an answer. */
function spelling(text: StyledText): string {
  return plainText(text).trim().normalize();
}

/** Choices and their headings in one list. An index counts both; a number only choices, from 1. */
export class ChoiceRows<T> {
  readonly items: Item[] = [];
  /** The index of each choice. */
  readonly indices: number[] = [];
  /** The heading of each choice that is in a group, by index. */
  readonly groups: Map<number, StyledText> = new Map();
  #names: Names | undefined;

  constructor(choices: Choices<T>) {
    if (!Array.isArray(choices)) invalid("choices", choices, "a list");
    for (const given of choices as Choices<T>) {
      if (typeof given === "object" && given !== null && !("label" in given) && "group" in given) {
        this.#addGroup(given);
        continue;
      }
      // A blank heading keeps it from being taken for a part of the group above.
      if (this.groups.has(this.items.length - 1)) this.items.push({ label: "", heading: true });
      this.#add(choiceOf<T>(given));
    }
  }

  #addGroup({ group, choices }: ChoiceGroup<T>): void {
    if (!Array.isArray(choices)) invalid(`choices of ${show(plainText(group))}`, choices, "a list");
    if (choices.length > 0) this.items.push({ label: group, heading: true });
    for (const given of choices as readonly (string | Choice<T>)[]) {
      this.groups.set(this.items.length, group);
      this.#add(choiceOf<T>(given));
    }
  }

  #add(choice: Choice<T>): void {
    if (!choice.heading) this.indices.push(this.items.length);
    this.items.push(choice);
  }

  at(index: number): Choice<T> {
    return this.items[index] as Choice<T>;
  }

  /** The indices of the choices that pass a test. */
  where(test: (choice: Choice<T>) => boolean): number[] {
    return this.indices.filter((index) => test(this.at(index)));
  }

  /** Where earlier choices are now. A value that is an object may have been made anew. */
  findAgain(earlier: NonNullable<Draft["choices"]>): number[] {
    const values = new Set(earlier.map(({ value }) => value));
    const present = new Set<unknown>(this.indices.map((index) => this.at(index).value));
    const lost = earlier.filter(({ value }) => !present.has(value));
    const labels = new Set(lost.map(({ label }) => plainText(label)));
    return this.where(({ label, value }) => values.has(value) || labels.has(plainText(label)));
  }

  #indexNames(): Names {
    const names: Names = { exact: new Map(), loose: new Map() };
    const addLoose = (name: string, index: number): unknown =>
      names.loose.set(foldCase(name), names.loose.has(foldCase(name)) ? AMBIGUOUS : index);
    for (const index of this.indices) {
      const label = spelling(this.at(index).label);
      const group = this.groups.get(index);
      const earlier = names.exact.get(label);
      if (earlier === undefined || this.at(earlier).disabled) names.exact.set(label, index);
      addLoose(label, index);
      if (group !== undefined) addLoose(`${spelling(group)}/${label}`, index);
    }
    return names;
  }

  /** The exact label, the only one that differs in letter case, or `group/label`; else -1. */
  #byLabel(text: string): number {
    this.#names ??= this.#indexNames();
    const wanted = spelling(text);
    return this.#names.exact.get(wanted) ?? this.#names.loose.get(foldCase(wanted)) ?? -1;
  }

  /** The index that a text names, or -1. A label wins over a number. */
  find(text: string, byNumber: boolean): number {
    const index = this.#byLabel(text);
    if (index >= 0 || !byNumber || !/^\s*\d+\s*$/.test(text)) return index;
    return this.indices[Number(text) - 1] ?? -1;
  }

  /** The error for a text that names no choice that can be made. */
  refusal(text: string, isPerson: boolean): InvalidAnswerError {
    const problem = this.find(text, isPerson) < 0 ? "is not a choice" : "is disabled";
    const start = `${show(text.trim())} ${problem}`;
    const enabled = this.where((choice) => !choice.disabled);
    if (!isPerson) {
      const some = enabled.slice(0, MAX_NAMED).map((index) => show(spelling(this.at(index).label)));
      return new InvalidAnswerError(
        some.length ? `${start}; choices include ${some.join(", ")}` : start,
      );
    }
    const advice = `Give a label, or a number from 1 to ${this.indices.length}`;
    if (text.trim() === "") return new InvalidAnswerError(advice);
    const part = foldCase(spelling(text));
    const alike = enabled.filter((index) =>
      foldCase(spelling(this.at(index).label)).includes(part)
    );
    if (alike.length === 0) return new InvalidAnswerError(`${start}. ${advice}`);
    return new InvalidAnswerError(`${start}. These match:\n${this.listing([], alike)}`);
  }

  /** Choices with their numbers, a line each, and every state in words. */
  listing(ticked: readonly number[], indices: readonly number[] = this.indices): string {
    const lines: string[] = [];
    let lastGroup: StyledText | undefined;
    for (const index of indices.slice(0, MAX_LISTED)) {
      const { label, hint, disabled } = this.at(index);
      const group = this.groups.get(index);
      if (group !== undefined && group !== lastGroup) lines.push(`  ${plainText(group)}:`);
      lastGroup = group;
      const margin = group === undefined ? "  " : "    ";
      let line = `${margin}${this.indices.indexOf(index) + 1}. ${plainText(label)}`;
      if (hint) line += ` - ${plainText(hint)}`;
      if (ticked.includes(index)) line += " (ticked)";
      if (disabled) line += " (disabled)";
      lines.push(line);
    }
    const rest = indices.length - MAX_LISTED;
    if (rest > 0) lines.push(`  and ${rest} more: give a part of a label to list those that match`);
    return lines.join("\n");
  }
}
