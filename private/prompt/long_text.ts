// A long answer: written in the user's editor, or typed in place where that cannot be had.

import { invalid } from "../common/arguments.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { span, styled, type StyledText } from "../text/styled.ts";
import type { Theme } from "../theme/theme.ts";
import { ask } from "./ask.ts";
import {
  type Draft,
  InvalidAnswerError,
  type Origin,
  type Prompt,
  type PromptOptions,
} from "./definition.ts";
import { canStartEditor, editExternally, editorCommand } from "./external_editor.ts";
import { linePrompt } from "./line.ts";

/** Options of {@linkcode readInEditor}. */
export interface InEditorOptions extends PromptOptions<string> {
  /** The text that the editor starts with. */
  value?: string;
  /** The end of the file's name, by which editors highlight. Default `".txt"`. */
  extension?: string;
  /** The program and its arguments, to which the file is added. Default `$VISUAL` or `$EDITOR`. */
  editor?: readonly string[];
}

/** The first line that is not blank, and how many others there are. */
function firstLine(text: string, theme: Theme, room: number): StyledText {
  const lines = text.trim().split("\n");
  const others = lines.length - 1;
  const more = others > 0 ? ` (+${others} ${others === 1 ? "line" : "lines"})` : "";
  const first = truncate(lines[0], Math.max(1, room - textWidth(more)), theme);
  return [...styled(first, theme.accent), span(more, theme.muted)];
}

/** The question of {@linkcode readInEditor}. */
export function longTextPrompt(
  message: StyledText,
  options: InEditorOptions,
  draft: Draft = {},
): Prompt<string> {
  const { extension = ".txt", editor = editorCommand(), signal } = options;
  if (!/^(\.[\w+-]+)*$/.test(extension)) invalid("extension", extension, 'one such as ".md"');
  if (!Array.isArray(editor) || !editor[0] || editor.some((word) => typeof word !== "string")) {
    invalid("editor", editor, "a list of a program and its arguments");
  }
  const prompt = linePrompt(message, { ...options, escape: "cancel" }, draft);
  const name = editor[0].replace(/.*[/\\]/, "");
  /** The text that the editor was last given, or gave back. */
  let text = prompt.typing.value ?? "";
  let hasFailed = false;
  let isAsked = false;

  /** Enter opens it until the user types in place, or it fails. Ctrl+O always does. */
  function opensEditor(line: string): boolean {
    return isAsked || (line === text && !hasFailed);
  }

  async function read(line: string, origin: Origin): Promise<string> {
    const { terminal } = origin;
    if (!canStartEditor(terminal) || !opensEditor(line)) return await prompt.read(line, origin);
    isAsked = false;
    const edited = await editExternally(terminal, editor, { text: line, extension, signal });
    text = edited.text;
    draft.text = text;
    origin.retype?.(text);
    hasFailed = edited.failure !== undefined;
    signal?.throwIfAborted();
    if (hasFailed) throw new InvalidAnswerError(edited.failure);
    return await prompt.read(text, origin);
  }

  return {
    ...prompt,
    typing: {
      ...prompt.typing,
      get value(): string {
        return text;
      },
      isComplete: () => true, // so that Shift+Enter is told from Enter
      submitsOn(key): boolean {
        isAsked = key.name === "ctrl+o";
        return isAsked;
      },
    },
    read,
    advice(line, { terminal }): string | undefined {
      const typing = "Enter submits, Alt+Enter starts a line";
      if (!canStartEditor(terminal)) return terminal && typing;
      return opensEditor(line) ? `Enter opens ${name}` : `${typing}, Ctrl+O opens ${name}`;
    },
    summary: (value, theme, room) =>
      value === null ? draft.text ?? "" : firstLine(value, theme, room),
  };
}

/**
 * Reads a long text in the user's editor, which Enter opens. If that fails, or the terminal is on
 * custom streams, the text is typed in place. `null` if it is cancelled.
 *
 * ```ts no-run
 * import { readInEditor } from "./prompt.ts";
 *
 * console.log(await readInEditor("Release notes: ", { extension: ".md" }));
 * ```
 */
export async function readInEditor(
  message: StyledText,
  options: InEditorOptions = {},
): Promise<string | null> {
  return await ask(longTextPrompt(message, options));
}
