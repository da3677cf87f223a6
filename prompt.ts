/**
 * The line editor, questions, wizards and progress. Each works with no set-up, and reads lines when
 * stdin is a pipe. `null` means cancelled, or the end of input.
 *
 * ```ts no-run
 * import { readLine, readYesNo, select } from "./prompt.ts";
 *
 * const name = await readLine("Name: ", { default: "demo" });
 * const licence = await select("Licence", ["MIT", "Apache-2.0"]);
 * if (await readYesNo(`Create ${name} under ${licence}?`)) console.log("Done");
 * ```
 *
 * @module
 */

import "./private/prompt/preload.ts";

export type { EditCommand, EditMotion } from "./private/editor/commands.ts";
export type { EditKeymap } from "./private/editor/keymap.ts";
export { type HistoryOptions, PromptHistory } from "./private/history/history.ts";
export {
  Progress,
  type ProgressOptions,
  type RunCommandOptions,
} from "./private/progress/progress.ts";
export type { Choice, ChoiceGroup, Choices } from "./private/prompt/choices.ts";
export {
  type EditBinding,
  InterruptError,
  InvalidAnswerError,
  type Line,
  type PromptOptions,
  type TypingOptions,
} from "./private/prompt/definition.ts";
export type { DisplayOptions } from "./private/prompt/display.ts";
export {
  type Completer,
  type Completions,
  type LineOptions,
  readLine,
} from "./private/prompt/line.ts";
export { type InEditorOptions, readInEditor } from "./private/prompt/long_text.ts";
export { type PathOptions, readPath } from "./private/prompt/path.ts";
export {
  type NumberOptions,
  type PasswordOptions,
  pressAnyKey,
  readNumber,
  readPassword,
  readYesNo,
  type YesNoOptions,
} from "./private/prompt/questions.ts";
export {
  type ChoiceSource,
  searchSelect,
  type SearchSelectOptions,
} from "./private/prompt/search.ts";
export { multiSelect, select, type SelectOptions } from "./private/prompt/select.ts";
export { Wizard, type WizardOptions } from "./private/prompt/wizard.ts";
export type { StepOptions, WizardQuestions } from "./private/prompt/wizard_questions.ts";
