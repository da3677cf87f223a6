// Chooses how a question is asked, and borrows the terminal for it.

import { environment, isTerminal } from "../platform.ts";
import { accessibleByEnvironment } from "../terminal/accessible.ts";
import { canDraw, drawingStream, withPromptTerminal } from "../terminal/borrow.ts";
import { connectionOf } from "../terminal/terminal.ts";
import { AppendedLines } from "./appended.ts";
import { askByLines, type LineSource } from "./by_lines.ts";
import type { Prompt, Setting } from "./definition.ts";
import { PromptScreen } from "./drawn.ts";
import { StandardLines } from "./piped.ts";

/** Whether prompts are widgets here. If not, they are lines. */
export function isDrawn({ terminal, accessible }: Setting): boolean {
  if (!terminal) {
    return canDraw() && isTerminal("stdin") && !(accessible ?? accessibleByEnvironment());
  }
  const { capabilities, output } = connectionOf(terminal);
  // The environment speaks for the process's own user, and not for those on custom streams.
  return capabilities.sequences && !(accessible ?? (output.isTty && accessibleByEnvironment()));
}

/** Runs `work` on a screen at the cursor. With `enhanced`, Shift+Enter is told from Enter. */
export function withPromptScreen<T>(
  setting: Setting,
  enhanced: boolean,
  work: (screen: PromptScreen) => Promise<T>,
): Promise<T> {
  const { terminal, captureConsole, ctrlC } = setting;
  const keyboard = enhanced ? "enhanced" : "basic";
  return withPromptTerminal(
    { terminal, captureConsole, signalKeys: ctrlC !== "throw", keyboard },
    (borrowed) => work(new PromptScreen(borrowed, setting)),
  );
}

/** Whether the echo is left to the terminal: ours would not reach it, or Emacs adds its own. */
function echoesItself(): boolean {
  return !isTerminal(drawingStream()) || (!canDraw() && environment("INSIDE_EMACS") !== undefined);
}

/** Runs `work` where nothing is drawn. For a `secret`, a terminal is always raw. */
export function withLines<T>(
  { terminal, captureConsole, ctrlC }: Setting,
  secret: boolean,
  work: (source: LineSource) => Promise<T>,
): Promise<T> {
  const takesKeys = terminal !== undefined || (isTerminal("stdin") && (secret || !echoesItself()));
  if (!takesKeys) return work(new StandardLines());
  const options = { terminal, captureConsole, signalKeys: ctrlC !== "throw", isPlain: true };
  return withPromptTerminal(options, async (borrowed) => {
    const lines = new AppendedLines(borrowed);
    try {
      return await work(lines);
    } finally {
      lines.intake.giveBack();
    }
  });
}

/** Asks a question and gives its answer; `null` if it is cancelled or the input ends. */
export async function ask<T>(prompt: Prompt<T>, goBack?: () => never): Promise<T | null> {
  const { options, typing } = prompt;
  options.signal?.throwIfAborted();
  if (options.terminal?.closed) return null;
  if (isDrawn(options)) {
    const enhanced = typing.isComplete !== undefined;
    return await withPromptScreen(options, enhanced, (screen) => screen.ask(prompt));
  }
  const secret = typing.secret ?? false;
  return await withLines(options, secret, (source) => askByLines(source, prompt, goBack));
}
