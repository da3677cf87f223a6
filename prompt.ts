/**
 * The line editor, questions, and progress. Each works with no set-up, and reads lines when stdin
 * is a pipe. `null` means cancelled, or the end of input.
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

export type { Line } from "./private/editor/editor.ts";
export type { Completer, Completions } from "./private/prompt/completion.ts";
export { type HistoryOptions, PromptHistory } from "./private/history/history.ts";
export { type LineOptions, readLine } from "./private/prompt/line.ts";
export { Progress, type ProgressOptions } from "./private/progress/progress.ts";
export {
  type DisplayOptions,
  InterruptError,
  InvalidAnswerError,
  type PromptOptions,
} from "./private/prompt/question.ts";
export {
  type NumberOptions,
  type PasswordOptions,
  pressAnyKey,
  readNumber,
  readPassword,
  readYesNo,
  type YesNoOptions,
} from "./private/prompt/questions.ts";
export { type Choice, multiSelect, select, type SelectOptions } from "./private/prompt/select.ts";
export type { EditBinding, TypingOptions } from "./private/prompt/text_question.ts";
