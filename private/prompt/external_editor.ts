// Editing a text in the user's own editor, through a private file.

import { show } from "../common/arguments.ts";
import { attempt } from "../files/failures.ts";
import {
  demand,
  environment,
  fileSystem,
  isTerminal,
  isWindows,
  paths,
  runAttached,
} from "../platform.ts";
import { drawingStream } from "../terminal/borrow.ts";
import { memberOf, type Terminal } from "../terminal/terminal.ts";

/** What came back from the editor. */
export interface Edited {
  /** What was last saved; the text as it was, if nothing could be. */
  readonly text: string;
  /** Why it is not yet an answer. */
  readonly failure?: string;
}

const OWNER_ONLY = 0o600;
/** A word: plain characters and quoted parts. */
const WORD = /(?:[^\s"'\\]|\\.?|"[^"]*"|'[^']*')+/g;
const QUOTING = /"([^"]*)"|'([^']*)'|\\([ "'])/g;

/** The words of `$VISUAL` or `$EDITOR`. Quotes group, and nothing is expanded. */
export function editorCommand(): string[] {
  const line = environment("VISUAL")?.trim() || environment("EDITOR")?.trim() || "";
  const words = line.match(WORD)?.map((word) => word.replace(QUOTING, "$1$2$3"));
  return words ?? [isWindows() ? "notepad" : "vi"];
}

/** Whether a program that is started here would appear to whoever types on this terminal. */
export function canStartEditor(terminal: Terminal | undefined): terminal is Terminal {
  if (!terminal) return false;
  const { session, output } = memberOf(terminal);
  return session.isOwn && output.isTty && isTerminal("stdin");
}

/** Makes a directory that only this user can enter. */
function makePrivateFolder(): Promise<string> {
  const parent = environment(isWindows() ? "TEMP" : "TMPDIR") || "/tmp";
  return attempt("write in", parent, () => {
    demand("write", parent);
    demand("read", parent);
    return fileSystem().mkdtemp(paths().join(parent, "answer-"));
  });
}

/** Lends the terminal to the editor, and gives what went wrong, if anything. */
async function runEditor(
  terminal: Terminal,
  command: readonly string[],
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const [program] = command;
  try {
    const status = await attempt("run", program, () => {
      memberOf(terminal).painter?.stepAside();
      return terminal.suspend(() => runAttached(command, drawingStream(), signal));
    });
    return status === 0 ? undefined : `${show(program)} ended with status ${status}`;
  } catch (error) {
    return (error as Error).message;
  }
}

/** Has the user edit `text`. Its file is removed, unless it holds what cannot be read back. */
export async function editExternally(
  terminal: Terminal,
  command: readonly string[],
  { text, extension, signal }: { text: string; extension: string; signal?: AbortSignal },
): Promise<Edited> {
  let folder: string | undefined;
  try {
    const { readTextFile } = await import("../files/text_file.ts");
    folder = await makePrivateFolder();
    const path = paths().join(folder, `answer${extension}`);
    const content = text === "" ? "" : `${text}\n`;
    await attempt("save", path, () => fileSystem().writeFile(path, content, { mode: OWNER_ONLY }));
    const failure = await runEditor(terminal, [...command, path], signal);
    const { lines } = await readTextFile(path).catch((error) => {
      if (error.code !== "ENOENT") folder = undefined; // the message says where it is
      throw error;
    });
    return { text: lines.join("\n"), failure };
  } catch (error) {
    return { text, failure: (error as Error).message };
  } finally {
    // With the backup and swap files of the editor.
    if (folder) await fileSystem().rm(folder, { recursive: true, force: true }).catch(() => {});
  }
}
