// Wording the failures of the file system, and passing over those that are expected.

import { escapeNameIn, show } from "../common/arguments.ts";

/** What each error code means. */
export const REASONS: Record<string, string> = {
  EACCES: "permission denied",
  EPERM: "permission denied",
  ENOENT: "no such file or directory",
  ENOTDIR: "a part of the path is not a directory",
  EISDIR: "is a directory",
  ENOSPC: "no space left on the device",
  EROFS: "the file system is read-only",
  EFBIG: "the file is too large",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
};

/** An error's `code`, such as `"ENOENT"`. */
export function codeOf(error: unknown): string | undefined {
  return (error as { code?: string } | undefined)?.code;
}

/** Runs `work`, and words its failure as `Cannot open "a.txt": is a directory`. */
export async function attempt<T>(action: string, path: string, work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (failure) {
    const cause = escapeNameIn(failure, path);
    const code = codeOf(cause);
    const reason = REASONS[code ?? ""] ?? (cause as Error).message;
    const error = new Error(`Cannot ${action} ${show(path)}: ${reason}`, { cause });
    throw Object.assign(error, { code });
  }
}

/** Gives undefined in place of a failure with one of these codes. */
export async function ignoring<T>(
  codes: readonly string[],
  work: Promise<T>,
): Promise<T | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codes.includes(codeOf(error) ?? "")) return undefined;
    throw error;
  }
}

/** Gives undefined in place of "no such file". */
export function unlessMissing<T>(work: Promise<T>): Promise<T | undefined> {
  return ignoring(["ENOENT"], work);
}
