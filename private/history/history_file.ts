// The history file. docs/limits.md specifies the format: plain lines, if the file began as another
// program's, and then a JSON text sequence (RFC 7464) with a version in each record.

import { sleep } from "../common/wait.ts";
import { decodeText, splitFileLines } from "../files/encoding.ts";
import { ignoring, unlessMissing } from "../files/failures.ts";
import { readBytes, replaceFile, targetOf } from "../files/text_file.ts";
import { demand, fileSystem } from "../platform.ts";

/** Starts each record, and cannot occur in one: a torn record thus ends where the next begins. */
const SEPARATOR = "\x1e";
const SEPARATOR_BYTE = 0x1e;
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
  const isUtf16 = bytes[0] >= 0xfe && bytes[1] >= 0xfe;
  let start = nextSeparator(bytes, 0);
  while (start < bytes.length && !startsRecord(bytes, start, isUtf16)) {
    start = nextSeparator(bytes, start + 1);
  }
  // A record that was torn after its first byte must not leave UTF-16 with half a code unit.
  if (isUtf16 && bytes[start - 1] === SEPARATOR_BYTE) return start - start % 2;
  return start;
}

/** The index of the first separator at or after `from`; else the length. */
function nextSeparator(bytes: Uint8Array, from: number): number {
  const at = bytes.indexOf(SEPARATOR_BYTE, from);
  return at < 0 ? bytes.length : at;
}

/** Whether the separator at `at` begins a marker, whole or torn. */
function startsRecord(bytes: Uint8Array, at: number, isUtf16: boolean): boolean {
  let matched = 1;
  while (bytes[at + matched] === MARKER.charCodeAt(matched)) matched++;
  if (matched === MARKER.length) return true;
  if (isUtf16 && matched === 1) return false; // there, the byte alone may be half a character
  return at + matched === bytes.length || bytes[at + matched] === SEPARATOR_BYTE;
}

/** A record, and any plain lines that another program has added after it. */
function recordEntries(piece: string): Stored[] {
  const [record] = piece.split(/\r?\n/, 1);
  const added = plainEntries(piece.slice(record.length));
  try {
    const { text } = JSON.parse(record.slice(SEPARATOR.length));
    return [{ text: typeof text === "string" ? text : undefined, record: `${record}\n` }, ...added];
  } catch {
    return added;
  }
}

/** A crash can leave NULs where a write had been promised. */
function withoutNuls(bytes: Uint8Array): Uint8Array {
  return bytes.includes(0) ? bytes.filter((byte) => byte !== 0) : bytes;
}

function parse(bytes: Uint8Array): Stored[] {
  const start = recordsStart(bytes);
  const pieces = decodeText(bytes.subarray(0, start)).text.split(/(?=\x1e\{"v":)/);
  // Piece by piece, since an editor may have saved the file in another encoding before more came.
  let at = start;
  while (at < bytes.length) {
    const end = nextSeparator(bytes, at + 1);
    pieces.push(decodeText(withoutNuls(bytes.subarray(at, end))).text);
    at = end;
  }
  return pieces.flatMap((piece) =>
    piece.startsWith(SEPARATOR) ? recordEntries(piece) : plainEntries(piece)
  );
}

async function load(path: string): Promise<Stored[]> {
  demand("read", path);
  const info = await ignoring(["ENOENT", "ENOTDIR"], fileSystem().stat(path));
  // A device, such as /dev/null, holds no history.
  return info?.isFile() || info?.isDirectory() ? parse(await readBytes(path)) : [];
}

/** The entries, oldest first. */
export async function readHistory(path: string): Promise<string[]> {
  return (await load(path)).flatMap(({ text }) => text ?? []);
}

/** Adds an entry in one write at the end, so that programs sharing the file need no lock. */
export async function appendHistory(path: string, text: string): Promise<void> {
  const record = recordOf(text, Date.now());
  const files = fileSystem();
  demand("write", path);
  while (true) {
    const file = await files.open(path, "a", 0o600);
    try {
      await file.writeFile(new TextEncoder().encode(record));
      // A trim that read the file before this write has replaced it without the entry.
      await unlocked(await lockOf(path));
      const written = await file.stat();
      const current = await files.stat(path);
      if (written.ino === current.ino) return;
      const entries = await load(path);
      if (entries.some((entry) => entry.record === record)) return;
    } finally {
      await file.close();
    }
  }
}

/** Keeps the newest entries, atomically. Does nothing while another program is trimming. */
export async function trimHistory(path: string, count: number): Promise<void> {
  const lock = await lockOf(path);
  const files = fileSystem();
  demand("write", lock);
  await unlocked(lock);
  const held = await ignoring(["EEXIST"], files.open(lock, "wx"));
  if (!held) return;
  try {
    await held.close();
    const entries = await load(path);
    if (entries.length <= count) return;
    const kept = entries.slice(entries.length - count).map(({ record }) => record);
    await replaceFile(path, new TextEncoder().encode(kept.join("")));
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
    const waitingSince = Date.now();
    while (true) {
      const { mtimeMs } = await fileSystem().stat(lock);
      // A lock that is dated in the future ages from when this wait began.
      const age = Date.now() - Math.min(waitingSince, mtimeMs);
      if (age >= STALE_LOCK_MS) break;
      await sleep(LOCK_POLL_MS);
    }
    demand("write", lock);
    await fileSystem().unlink(lock);
  } catch { /* there is none, or it is out of our reach */ }
}
