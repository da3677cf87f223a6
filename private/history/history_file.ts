// The history file. docs/limits.md specifies the format: plain lines, if the file began as another
// program's, and then a JSON text sequence (RFC 7464) with a version in each record.

import { sleep } from "../common/wait.ts";
import { decodeText, splitFileLines } from "../files/encoding.ts";
import { codeOf, readBytes, replaceFile, targetOf, unlessMissing } from "../files/text_file.ts";
import { demand, fileSystem } from "../platform.ts";

/** Starts each record, and cannot occur in one: a torn record thus ends where the next begins. */
const SEPARATOR = "\x1e";
/** How every record starts, in this version and in all later ones. */
const MARKER = `${SEPARATOR}{"v":`;
/** A lock this old was left by a program that died. */
const STALE_LOCK_MS = 5000;
const LOCK_POLL_MS = 10;

/** An entry, and how it is stored. A later version's record may have no text that we can read. */
interface Stored {
  readonly text: string | undefined;
  readonly record: string;
}

function recordOf(text: string, time?: number): string {
  return `${SEPARATOR}${JSON.stringify({ v: 1, text, time })}\n`;
}

function plainEntries(text: string): Stored[] {
  return splitFileLines(text).lines.filter((line) => line !== "").map((text) => ({
    text,
    record: recordOf(text),
  }));
}

/** Where the first record starts, though it be torn inside the marker; else the length. */
function recordsStart(bytes: Uint8Array): number {
  const wide = bytes[0] >= 0xfe && bytes[1] >= 0xfe; // in UTF-16, 0x1E may be half a character
  let at = bytes.indexOf(0x1e);
  for (; at >= 0; at = bytes.indexOf(0x1e, at + 1)) {
    let matched = 1;
    while (bytes[at + matched] === MARKER.charCodeAt(matched)) matched++;
    const torn = at + matched === bytes.length || bytes[at + matched] === 0x1e;
    if (matched === MARKER.length || torn && (!wide || matched > 1)) break;
  }
  const start = at < 0 ? bytes.length : at;
  return wide && bytes[start - 1] === 0x1e ? start & ~1 : start;
}

/** A record, and any plain lines that another program has added after it. */
function recordEntries(piece: string): Stored[] {
  const [record] = piece.split(/\r?\n/, 1), added = plainEntries(piece.slice(record.length));
  try {
    const { text } = JSON.parse(record.slice(SEPARATOR.length));
    return [{ text: typeof text === "string" ? text : undefined, record: `${record}\n` }, ...added];
  } catch {
    return added;
  }
}

function parse(bytes: Uint8Array): Stored[] {
  const start = recordsStart(bytes),
    pieces = decodeText(bytes.subarray(0, start)).text.split(/(?=\x1e\{"v":)/);
  // Piece by piece, since an editor may have saved the file in another encoding before more came.
  for (let at = start, end; at < bytes.length; at = end) {
    end = bytes.indexOf(0x1e, at + 1);
    if (end < 0) end = bytes.length;
    const piece = bytes.subarray(at, end);
    pieces.push(decodeText(piece.includes(0) ? piece.filter(Boolean) : piece).text); // a crash leaves NULs
  }
  return pieces.flatMap((piece) =>
    piece.startsWith(SEPARATOR) ? recordEntries(piece) : plainEntries(piece)
  );
}

async function load(path: string): Promise<Stored[]> {
  demand("read", path);
  const info = await fileSystem().stat(path).catch((error) =>
    codeOf(error) === "ENOENT" || codeOf(error) === "ENOTDIR" ? undefined : Promise.reject(error)
  );
  // A device, such as /dev/null, holds no history.
  return info?.isFile() || info?.isDirectory() ? parse(await readBytes(path)) : [];
}

/** The entries, oldest first. */
export async function readHistory(path: string): Promise<string[]> {
  return (await load(path)).flatMap(({ text }) => text ?? []);
}

/** Adds an entry in one write at the end, so that programs sharing the file need no lock. */
export async function appendHistory(path: string, text: string): Promise<void> {
  const record = recordOf(text, Date.now()), files = fileSystem();
  demand("write", path);
  for (let stored = false; !stored;) {
    const file = await files.open(path, "a", 0o600);
    try {
      await file.writeFile(new TextEncoder().encode(record));
      // A trim that read the file before this write has replaced it without the entry.
      await unlocked(await lockOf(path));
      stored = (await file.stat()).ino === (await files.stat(path)).ino ||
        (await load(path)).some((entry) => entry.record === record);
    } finally {
      await file.close();
    }
  }
}

/** Keeps the newest entries, atomically. Does nothing while another program is trimming. */
export async function trimHistory(path: string, count: number): Promise<void> {
  const lock = await lockOf(path), files = fileSystem();
  demand("write", lock);
  await unlocked(lock);
  const held = await files.open(lock, "wx").catch((error) =>
    codeOf(error) === "EEXIST" ? undefined : Promise.reject(error)
  );
  if (!held) return;
  try {
    await held.close();
    const entries = await load(path), kept = entries.slice(Math.max(0, entries.length - count));
    if (kept.length < entries.length) {
      await replaceFile(
        path,
        new TextEncoder().encode(kept.map(({ record }) => record).join("")),
      );
    }
  } finally {
    await unlessMissing(files.unlink(lock));
  }
}

async function lockOf(path: string): Promise<string> {
  return `${await targetOf(path)}.lock`;
}

/** Waits for the lock to go, and removes it if its holder has died. */
async function unlocked(lock: string): Promise<void> {
  try {
    demand("read", lock);
    for (
      const start = Date.now();
      Date.now() - Math.min(start, (await fileSystem().stat(lock)).mtimeMs) < STALE_LOCK_MS;
    ) {
      await sleep(LOCK_POLL_MS);
    }
    demand("write", lock);
    await fileSystem().unlink(lock);
  } catch { /* there is none, or it is out of our reach */ }
}
