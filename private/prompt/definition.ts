// What a prompt is made of, apart from where it is asked: its options, and how its answer is read.

import { abortable, type WaitOptions } from "../common/wait.ts";
import { complaint, type Verdict } from "../editor/answers.ts";
import type { EditKeymap } from "../editor/keymap.ts";
import type { KeyEvent } from "../input/events.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { plainText, type Span, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import type { Widget } from "../tree/widget.ts";
import type { PromptAreaOptions } from "../widgets/text_area/prompt_area.ts";
import { type DisplayOptions, messageOf } from "./display.ts";

/** The user pressed Ctrl+C at a prompt that was not to interrupt the program. */
export class InterruptError extends Error {
  /** The class's name. */
  override name = "InterruptError";
}

/** An answer that came from a pipe or a file was refused. The message says why. */
export class InvalidAnswerError extends Error {
  /** The class's name. */
  override name = "InvalidAnswerError";
}

/** Options of every prompt. */
export interface PromptOptions<T> extends DisplayOptions, WaitOptions {
  /** The answer if the user just presses Enter. */
  default?: T;
  /** Checks the answer. A refusal is shown, and what was typed is kept. */
  validate?(value: T): Verdict | Promise<Verdict>;
  /**
   * Default `"interrupt"`: Ctrl+C ends the program as usual. With `"throw"`, and always on custom
   * streams, the prompt rejects with {@linkcode InterruptError}.
   */
  ctrlC?: "interrupt" | "throw";
}

/** Text, and the insertion point as an index into it. */
export interface Line {
  /** The whole text. */
  readonly text: string;
  /** The insertion point, in UTF-16 code units. */
  readonly cursor: number;
}

/** What a key does: act as the key of another name, or call a function, which may return a new line. */
export type EditBinding = string | ((line: Line) => Line | void);

/** Options of the prompts that are typed into. */
export interface TypingOptions {
  /** Shown faintly while nothing is typed. Default the `default`. */
  placeholder?: StyledText;
  /** The most grapheme clusters that can be entered. */
  maxLength?: number;
  /** Bindings by key name. They come before the built-in ones. */
  keys?: Readonly<Record<string, EditBinding>>;
  /** The editor's commands by key name. They come after `keys`, and before the built-in ones. */
  keymap?: EditKeymap;
}

/** The options that say where a prompt is asked, and when it is given up. */
export type Setting = Omit<PromptOptions<never>, "default" | "validate">;

/** How a prompt's line is typed. */
export interface Typing extends Omit<PromptAreaOptions, "message" | "keys"> {
  readonly keys?: TypingOptions["keys"];
  /** Never echoed, and shown as `mask`: by default, the theme's. */
  readonly secret?: boolean;
  /** Escape loses no line, as in shells. */
  readonly ignoresEscape?: boolean;
  /** Whether this text needs no Enter. */
  isDecided?(text: string): boolean;
  /** Sees each key before the editor does, and says whether it ends the line. */
  submitsOn?(key: KeyEvent): boolean;
}

/** What the user has entered, answer or not. A wizard asks again with it after going back. */
export interface Draft {
  text?: string;
  choices?: readonly { readonly label: StyledText; readonly value: unknown }[];
  isYes?: boolean;
}

/** Where a line comes from. */
export interface Origin {
  /** Whether someone typed it, who may give numbers for choices and can be asked again. */
  readonly isPerson: boolean;
  /** The raw terminal that it was typed on. */
  readonly terminal?: Terminal;
  /** Replaces the text that is being edited. */
  retype?(text: string): void;
}

/** The widget in which a prompt is answered. */
export interface Control<T> extends Widget<unknown> {
  /** Whether Shift+Tab means something to it just now. */
  readonly hasMenu?: boolean;
  /** Once it is submitted: the answer, or an {@linkcode InvalidAnswerError}. */
  answer(): T | Promise<T>;
  /** Stops its work, and saves the draft. */
  leave(): void;
}

/** A question. It can be drawn, typed on a line that is never redrawn, or read from a pipe. */
export interface Prompt<T> {
  readonly message: Span[];
  readonly options: Setting & Pick<PromptOptions<T>, "validate">;
  readonly typing: Typing;
  readonly draft: Draft;
  /** Its summary takes its place as soon as it is submitted: nothing is checked or waited for. */
  readonly endsAtOnce?: boolean;
  /** The answer that a line stands for, or an {@linkcode InvalidAnswerError}. */
  read(text: string, origin: Origin): T | Promise<T>;
  /** What stays after the message when it is over. */
  summary(value: T | null, theme: Theme, room: number): StyledText;
  /** What is drawn in place of a typed line. In a wizard, that lists its keys. */
  chooser?(isInWizard: boolean): Control<T>;
  /** How to answer. It stands under a drawn prompt, and before one that is not. */
  advice?(text: string, origin: Origin): string | undefined;
  /** Where nothing is drawn, what a person is told before the line, and on it for the message. */
  spoken?(): { readonly preface?: StyledText; readonly message: StyledText };
  /** Called with an accepted answer. A rejection is reported, and the answer stands. */
  accepted?(value: T): Promise<void>;
}

/** A message that more will follow, so it ends in a space. */
export function spaced(message: StyledText): Span[] {
  const spans = messageOf(message);
  return /\S$/.test(plainText(spans)) ? [...spans, { text: " " }] : spans;
}

/** Throws {@linkcode InvalidAnswerError} if the prompt's validator refuses the value. */
export async function check<T>(value: T, { options }: Prompt<T>): Promise<T> {
  const { validate, signal } = options;
  const message = complaint(await abortable(Promise.resolve(validate?.(value)), signal));
  if (message) throw new InvalidAnswerError(message);
  return value;
}
