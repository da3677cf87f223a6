// The options of a text area, and the settings that they come to.

import { invalid, within } from "../../common/arguments.ts";
import type { CandidateSource } from "../../editor/completion.ts";
import {
  AREA_KEYS,
  builtInTable,
  EDITING_KEYS,
  type EditKeymap,
  ENTER_KEYS,
  keyTable,
} from "../../editor/keymap.ts";
import type { PromptHistory } from "../../history/history.ts";
import { spansOf, type StyledText } from "../../text/styled.ts";
import type { WidgetOptions } from "../../tree/widget.ts";
import type { PaneSettings } from "./pane.ts";

/** Options of a {@linkcode TextArea}. */
export interface TextAreaOptions extends WidgetOptions<string> {
  /** The first text. The cursor starts at its end. */
  value?: string;
  /**
   * What Enter does. With `"newline"`, the default, Alt+Enter submits. With `"submit"`, Alt+Enter,
   * Shift+Enter and Ctrl+J start a line.
   */
  enter?: "newline" | "submit";
  /** With `enter: "submit"`, whether Enter submits this text. If not, it starts a line. */
  isComplete?(text: string): boolean;
  /** The most rows of text that it asks for. It grows to that from one, and then scrolls. */
  maxRows?: number;
  /** Where long lines break. Default `"word"`; with `"none"` they scroll sideways. */
  wrap?: "word" | "character" | "none";
  /** Whether each line has its number before it. */
  lineNumbers?: boolean;
  /** Shown faintly while it is empty. */
  placeholder?: StyledText;
  /** The user can move, select, copy and find, but change nothing. The program still can. */
  readOnly?: boolean;
  /** The most grapheme clusters that can be entered. */
  maxLength?: number;
  /** Up, Down and Ctrl+R recall it, and what is submitted is added to it. */
  history?: PromptHistory;
  /** Suggest the rest of an earlier entry; Right takes it. Default false. */
  hints?: boolean;
  /** What Tab completes with. */
  complete?: CandidateSource;
  /** The menu opens by itself while a word that starts with one of these is typed, as `["/", "@"]`. */
  completeOn?: readonly string[];
  /**
   * The text with styles. Of a text over 32,768 code units it is given the part that shows, and a
   * little before. A result whose text differs is ignored.
   */
  highlight?(text: string): StyledText;
  /** Shows a paste of more than this many lines as one marker; `true` is 10. `value` has it all. */
  foldPastes?: boolean | number;
  /** Commands by key name. They come after `keys`, and before the built-in ones. */
  keymap?: EditKeymap;
  /** Called at once, when an event or the program changes the text. */
  onChange?(value: string): unknown;
}

const DEFAULT_FOLD_LINES = 10;
const CALLBACKS = ["isComplete", "complete", "highlight", "onChange"] as const;

/** Throws unless it is a string. */
export function checkText(name: string, text: string): string {
  return typeof text === "string" ? text : invalid(name, text, "a string");
}

function checkOptions(options: TextAreaOptions): void {
  const { enter = "newline", wrap = "word", history, completeOn = [] } = options;
  checkText("value", options.value ?? "");
  if (enter !== "newline" && enter !== "submit") invalid("enter", enter, "newline or submit");
  if (!["word", "character", "none"].includes(wrap)) {
    invalid("wrap", wrap, "word, character or none");
  }
  within("maxRows", options.maxRows ?? 1, 1);
  within("maxLength", options.maxLength ?? 0, 0);
  spansOf(options.placeholder ?? "");
  if (history !== undefined && !Array.isArray(history?.entries)) {
    invalid("history", history, "a PromptHistory");
  }
  if (!Array.isArray(completeOn) || completeOn.some((text) => typeof text !== "string")) {
    invalid("completeOn", completeOn, "a list of strings");
  }
  for (const name of CALLBACKS) {
    const callback = options[name];
    if (callback !== undefined && typeof callback !== "function") {
      invalid(name, callback, "a function");
    }
  }
}

function foldLinesOf({ foldPastes }: TextAreaOptions): number | undefined {
  if (foldPastes === undefined || foldPastes === false) return undefined;
  return foldPastes === true ? DEFAULT_FOLD_LINES : within("foldPastes", foldPastes, 1);
}

/** Checks options, and gives the settings of the pane. */
export function settingsOf(options: TextAreaOptions): PaneSettings {
  checkOptions(options);
  const builtIn = [ENTER_KEYS[options.enter ?? "newline"], AREA_KEYS, EDITING_KEYS];
  return {
    keyTables: [keyTable(options.keymap ?? {}), ...builtIn.map(builtInTable)],
    multiline: true,
    wrap: options.wrap ?? "word",
    maxRows: Math.floor(options.maxRows ?? Infinity),
    lineNumbers: options.lineNumbers,
    placeholder: options.placeholder,
    readOnly: options.readOnly,
    maxLength: options.maxLength,
    history: options.history,
    hints: options.hints,
    complete: options.complete,
    completeOn: options.completeOn,
    isComplete: options.isComplete,
    highlight: options.highlight,
    foldLines: foldLinesOf(options),
  };
}
