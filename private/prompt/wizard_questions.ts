// The questions that a wizard's step can ask.

import type { StyledText } from "../text/styled.ts";
import type { Choices } from "./choices.ts";
import type { Draft, Prompt, Setting } from "./definition.ts";
import { type LineOptions, linePrompt } from "./line.ts";
import { type InEditorOptions, longTextPrompt } from "./long_text.ts";
import { type PathOptions, pathPrompt } from "./path.ts";
import {
  type NumberOptions,
  numberPrompt,
  type PasswordOptions,
  passwordPrompt,
  type YesNoOptions,
  yesNoPrompt,
} from "./questions.ts";
import { type ChoiceSource, searchPrompt, type SearchSelectOptions } from "./search.ts";
import { multiSelectPrompt, type SelectOptions, selectPrompt, valuesOf } from "./select.ts";
import { YesNoSwitch } from "./yes_no_switch.ts";

/** A prompt's options, less those that the wizard gives to all of its questions. */
export type StepOptions<Options> = Omit<
  Options,
  "terminal" | "theme" | "captureConsole" | "accessible" | "signal" | "ctrlC"
>;

/**
 * The prompts, as a step of a {@linkcode Wizard} asks them. None gives `null`: when the user goes
 * back or cancels, the promise rejects, and the wizard takes over.
 */
export interface WizardQuestions {
  /** As the function of this name, but Escape cancels. */
  readLine(message: StyledText, options?: StepOptions<LineOptions>): Promise<string>;
  /** As the function of this name. */
  readPassword(message: StyledText, options?: StepOptions<PasswordOptions>): Promise<string>;
  /** As the function of this name. */
  readNumber(message: StyledText, options?: StepOptions<NumberOptions>): Promise<number>;
  /** As the function of this name. Drawn, it is a switch, which starts on yes without a `default`. */
  readYesNo(message: StyledText, options?: StepOptions<YesNoOptions>): Promise<boolean>;
  /** As the function of this name. */
  readPath(message: StyledText, options?: StepOptions<PathOptions>): Promise<string>;
  /** As the function of this name. */
  readInEditor(message: StyledText, options?: StepOptions<InEditorOptions>): Promise<string>;
  /** As the function of this name. */
  select<T = string>(
    message: StyledText,
    choices: Choices<T>,
    options?: StepOptions<SelectOptions<NoInfer<T>>>,
  ): Promise<T>;
  /** As the function of this name. */
  multiSelect<T = string>(
    message: StyledText,
    choices: Choices<T>,
    options?: StepOptions<SelectOptions<NoInfer<T>[]>>,
  ): Promise<T[]>;
  /** As the function of this name. */
  searchSelect<T = string>(
    message: StyledText,
    source: ChoiceSource<T>,
    options?: StepOptions<SearchSelectOptions<NoInfer<T>>>,
  ): Promise<T>;
}

/** Asks the prompt that `make` gives, with what was entered when it was last asked. */
export type Put = <T>(
  kind: keyof WizardQuestions,
  heading: StyledText,
  make: (message: StyledText, draft: Draft) => Prompt<T>,
) => Promise<T>;

/** The kinds that are not typed into. */
export const CHOOSERS: readonly string[] = ["readYesNo", "select", "multiSelect", "searchSelect"];

/** The questions, each of which is asked through `put`. */
export function questionsOf(put: Put, setting: Setting): WizardQuestions {
  return {
    readLine: (heading, options) =>
      put("readLine", heading, (message, draft) => {
        return linePrompt(message, { escape: "cancel", ...options, ...setting }, draft);
      }),
    readPassword: (heading, options) =>
      put("readPassword", heading, (message, draft) => {
        return passwordPrompt(message, { ...options, ...setting }, draft);
      }),
    readNumber: (heading, options) =>
      put("readNumber", heading, (message, draft) => {
        return numberPrompt(message, { ...options, ...setting }, draft);
      }),
    readYesNo: (heading, options = {}) =>
      put("readYesNo", heading, (message, draft) => ({
        ...yesNoPrompt(message, { ...options, ...setting }, draft),
        chooser: () => new YesNoSwitch(message, options, draft),
      })),
    readPath: (heading, options) =>
      put("readPath", heading, (message, draft) => {
        return pathPrompt(message, { ...options, ...setting }, draft);
      }),
    readInEditor: (heading, options) =>
      put("readInEditor", heading, (message, draft) => {
        return longTextPrompt(message, { ...options, ...setting }, draft);
      }),
    select: (heading, choices, options) =>
      put("select", heading, (message, draft) => {
        return selectPrompt(message, choices, { ...options, ...setting }, draft);
      }).then(([choice]) => choice.value),
    multiSelect: (heading, choices, options) =>
      put("multiSelect", heading, (message, draft) => {
        return multiSelectPrompt(message, choices, { ...options, ...setting }, draft);
      }).then(valuesOf),
    searchSelect: (heading, source, options) =>
      put("searchSelect", heading, (message, draft) => {
        return searchPrompt(message, source, { ...options, ...setting }, draft);
      }).then(([choice]) => choice.value),
  };
}
