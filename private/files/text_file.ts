// Reading a file whole, and replacing one so that a failure leaves it as it was.

import { demand, type FileInfo, fileSystem, paths } from "../platform.ts";
import { decodeText, encodeText, type Format, splitFileLines } from "./encoding.ts";
import { attempt, REASONS, unlessMissing } from "./failures.ts";

// Copies of the kilo example that programs started from import this from here.
export { unlessMissing };

/** The largest file that is read. */
const MAX_FILE = 256 << 20;
const MAX_LINKS = 40;

function checkKind(info: FileInfo): void {
  if (!info.isFile()) {
    throw new Error(info.isDirectory() ? "is a directory" : "is not a regular file");
  }
}

/** A regular file's bytes. */
export async function readBytes(path: string): Promise<Uint8Array> {
  demand("read", path);
  const info = await fileSystem().stat(path);
  checkKind(info);
  if (info.size > MAX_FILE) throw new Error(`is larger than the limit of ${MAX_FILE >> 20} MiB`);
  return await fileSystem().readFile(path);
}

/** A text file's content. Joining each line with its end gives the whole text. */
export interface TextFile {
  readonly lines: string[];
  readonly ends: string[];
  readonly format: Format;
}

/** Reads a text file. The error for a missing one has the `code` `"ENOENT"`. */
export function readTextFile(path: string, maxLines: number = Infinity): Promise<TextFile> {
  return attempt("open", path, async () => {
    const { text, format } = decodeText(await readBytes(path));
    const file = splitFileLines(text);
    if (file.lines.length > maxLines) throw new Error(`has more than ${maxLines} lines`);
    return { ...file, format };
  });
}

/** Saves text atomically. */
export function writeTextFile(path: string, text: string, format: Format): Promise<void> {
  return attempt("save", path, () => replaceFile(path, encodeText(text, format)));
}

/** Something that changes when the file here does. `""` if there is none, or it is empty. */
export function stampOf(path: string): Promise<string> {
  return attempt("check", path, async () => {
    demand("read", path);
    const info = await unlessMissing(fileSystem().stat(path));
    return info?.isFile() && info.size > 0 ? `${info.size} ${info.mtimeMs}` : "";
  });
}

/** Where a path leads through symbolic links, even if nothing is there yet. */
export async function targetOf(path: string): Promise<string> {
  const files = fileSystem();
  const { dirname, resolve } = paths();
  for (let links = 0; links < MAX_LINKS; links++) {
    demand("read", path);
    const info = await unlessMissing(files.lstat(path));
    if (!info?.isSymbolicLink()) return path;
    demand("read", dirname(path));
    path = resolve(await files.realpath(dirname(path)), await files.readlink(path));
  }
  throw new Error(REASONS.ELOOP);
}

/** Writes a file beside the target and renames it over that, keeping the mode, owner and links to it. */
export async function replaceFile(path: string, bytes: Uint8Array): Promise<void> {
  const files = fileSystem();
  const target = await targetOf(path);
  const { dirname, join } = paths();
  const temporary = join(dirname(target), `.save-${Math.random().toString(36).slice(2)}`);
  for (const needed of [target, temporary]) demand("write", needed);
  demand("read", temporary);
  const old = await unlessMissing(files.stat(target));
  if (old) {
    checkKind(old);
    // Renaming would replace a read-only file, so first see that it can be written.
    const probe = await files.open(target, "r+");
    await probe.close();
  }
  const file = await files.open(temporary, "wx", old ? 0o600 : 0o666);
  try {
    try {
      await file.writeFile(bytes);
      if (old) {
        // Only root may give a file away, and some file systems have no owners or modes.
        await file.chown(old.uid, old.gid).catch(() => {});
        await file.chmod(old.mode & 0o7777).catch(() => {});
      }
      await file.sync();
    } finally {
      await file.close();
    }
    await files.rename(temporary, target);
  } catch (error) {
    await files.unlink(temporary).catch(() => {});
    throw error;
  }
}
