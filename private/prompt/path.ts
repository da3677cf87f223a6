// Asking for a path, with completion from the file system.

import { invalid, show } from "../common/arguments.ts";
import type { Candidate, Candidates } from "../editor/completion.ts";
import { attempt, codeOf, ignoring } from "../files/failures.ts";
import { demand, type DirectoryEntry, environment, fileSystem, isWindows } from "../platform.ts";
import type { StyledText } from "../text/styled.ts";
import { foldCase } from "../widgets/lists/filter.ts";
import { ask } from "./ask.ts";
import { type Draft, InvalidAnswerError, type Prompt } from "./definition.ts";
import { type LineOptions, linePrompt } from "./line.ts";

/** Options of {@linkcode readPath}. */
export interface PathOptions
  extends Omit<LineOptions, "complete" | "isComplete" | "continuation" | "escape"> {
  /** With `"directory"`, Tab offers no files. With `exists`, the other kind is refused. */
  kind?: "file" | "directory";
  /** Refuse a path at which there is nothing. Default false. */
  exists?: boolean;
}

const NOT_THERE = ["ENOENT", "ENOTDIR"];

/** The path with the home directory for a leading `~`, where the environment may be read. */
function expanded(path: string): string {
  if (!/^~($|[/\\])/.test(path)) return path;
  const home = environment(isWindows() ? "USERPROFILE" : "HOME");
  return home ? home + path.slice(1) : path;
}

/** Without the quotes and the space that a terminal adds to a file that is dropped on it. */
function unquoted(text: string): string {
  return /^\s*(['"])(.*)\1\s*$/.exec(text)?.[2] ?? text;
}

async function isDirectory(folder: string, entry: DirectoryEntry): Promise<boolean> {
  if (!entry.isSymbolicLink()) return entry.isDirectory();
  const target = await fileSystem().stat(folder + entry.name).catch(() => undefined);
  return target?.isDirectory() ?? false;
}

/** The entries that start with `typed`; if there are none, those that do in another letter case. */
function startingWith(typed: string, entries: readonly DirectoryEntry[]): DirectoryEntry[] {
  const shown = entries.filter(({ name }) => typed.startsWith(".") || !name.startsWith("."));
  const exact = shown.filter(({ name }) => name.startsWith(typed));
  if (exact.length > 0) return exact;
  const folded = foldCase(typed.normalize());
  return shown.filter(({ name }) => foldCase(name.normalize()).startsWith(folded));
}

/** The names that the last part of a path could be. A directory's ends in a separator. */
async function candidatesFor(path: string, kind: PathOptions["kind"]): Promise<Candidates> {
  if (path === "~" || path === "..") return { start: 0, items: [`${path}/`] };
  const backslash = isWindows() ? path.lastIndexOf("\\") : -1;
  const start = Math.max(path.lastIndexOf("/"), backslash) + 1;
  const folder = expanded(path.slice(0, start)) || "./";
  const entries = await attempt("list", folder, () => {
    demand("read", folder);
    return ignoring(NOT_THERE, fileSystem().readdir(folder, { withFileTypes: true }));
  });
  const separator = backslash >= 0 ? "\\" : "/";
  const items: Candidate[] = [];
  for (const entry of startingWith(path.slice(start), entries ?? [])) {
    if (await isDirectory(folder, entry)) items.push({ text: entry.name + separator });
    else if (kind !== "directory") items.push({ text: entry.name });
  }
  return { start, items: items.sort((a, b) => a.text < b.text ? -1 : 1) };
}

async function checkExists(path: string, kind: PathOptions["kind"]): Promise<void> {
  demand("read", path);
  const info = await attempt("find", path, () => fileSystem().stat(path)).catch((error) => {
    throw codeOf(error) ? new InvalidAnswerError(error.message) : error;
  });
  if (kind === undefined || info.isDirectory() === (kind === "directory")) return;
  throw new InvalidAnswerError(`${show(path)} is ${kind === "file" ? "a" : "not a"} directory`);
}

/** The question of {@linkcode readPath}. */
export function pathPrompt(
  message: StyledText,
  options: PathOptions,
  draft: Draft = {},
): Prompt<string> {
  const { kind, exists } = options;
  if (![undefined, "file", "directory"].includes(kind)) invalid("kind", kind, "file or directory");
  const prompt = linePrompt(message, { ...options, escape: "cancel" }, draft);
  const complete = (text: string, cursor: number): Promise<Candidates> =>
    candidatesFor(text.slice(0, cursor), kind);
  return {
    ...prompt,
    typing: { ...prompt.typing, multiline: false, complete },
    async read(line, origin): Promise<string> {
      const path = expanded(unquoted(await prompt.read(line, origin)));
      if (path === "" && exists) throw new InvalidAnswerError("Enter a path");
      if (exists) await checkExists(path, kind);
      return path;
    },
  };
}

/**
 * Reads a path, which Tab completes. A leading `~` becomes the home directory. Completing and
 * `exists` need `--allow-read`. `null` if it is cancelled.
 *
 * ```ts no-run
 * import { readPath } from "./prompt.ts";
 *
 * console.log(await readPath("Settings: ", { kind: "file", exists: true }));
 * ```
 */
export async function readPath(
  message: StyledText,
  options: PathOptions = {},
): Promise<string | null> {
  return await ask(pathPrompt(message, options));
}
