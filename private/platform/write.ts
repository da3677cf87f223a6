// Writing to stdout and stderr: at once, and each byte once, even where another process has made the
// descriptor non-blocking.

import { block, builtin, deno, isDenoAtLeast, isWindows, nodeProcess } from "./runtime.ts";
import { isTerminal, STREAMS } from "./stdio.ts";
import { asOwnWrite, seesWriters } from "./writers.ts";

/** Writes some of the bytes before it returns, and returns how many. */
export type Write = (bytes: Uint8Array) => number;

interface NodeFs {
  writeSync(fd: number, bytes: Uint8Array): number;
  fstatSync(fd: number): { dev: number; ino: number; isFile(): boolean };
}

const LINE_FEED = 0x0a;
/** The size of the line buffer that Deno's stdout has from Rust. */
const LINE_BUFFER = 1024;
/** Every terminal and pipe has room for this much, which spares a short program loading `node:fs`. */
const FIRST_BYTES = 1024;
const NOTHING = new Uint8Array(0);

/** The way to write to a standard stream. On Windows, this enables escape sequences. */
export function standardWriter(stream: "stdout" | "stderr"): Write {
  const write = runtimeWriter(stream);
  return isTerminal(stream) ? (bytes) => asOwnWrite(() => write(bytes)) : write;
}

function runtimeWriter(stream: "stdout" | "stderr"): Write {
  const isConsole = isWindows() && isTerminal(stream);
  if (!deno()) return isConsole ? nodeConsoleWriter(stream) : nodeWriter(stream);
  // Deno enables them as it starts, but in a compiled program only since this version.
  if (isConsole && !isDenoAtLeast("2.8.2")) enableSequences(stream);
  if (stream === "stdout" && !isWindows()) return denoStdoutWriter();
  return (bytes) => retry(() => Deno[stream].writeSync(bytes));
}

/** Each runtime sets the console's ENABLE_VIRTUAL_TERMINAL_PROCESSING as it creates this stream. */
function enableSequences(stream: "stdout" | "stderr"): void {
  nodeProcess()[stream].write("");
}

/** `fs.writeSync` would go through the console's code page, which garbles all but ASCII. */
function nodeConsoleWriter(stream: "stdout" | "stderr"): Write {
  const output = nodeProcess()[stream];
  return (bytes) => {
    output.write(new Uint8Array(bytes));
    return bytes.length;
  };
}

function nodeWriter(stream: "stdout" | "stderr"): Write {
  const fs = builtin<NodeFs>("fs");
  const fd = STREAMS.indexOf(stream);
  return (bytes) => retry(() => fs.writeSync(fd, bytes));
}

/**
 * Deno's stdout fills a line buffer and then flushes it. If that would block, the error does not say
 * how much was taken, which can be known only of a lone line feed and of bytes with none.
 */
function denoStdoutWriter(): Write {
  let room = FIRST_BYTES;
  let writeLines: Write | undefined;
  return (bytes) => {
    room -= bytes.length;
    if (!bytes.includes(LINE_FEED)) return writeToLineEnd(bytes);
    try {
      // The buffer makes two writes of it, and among other writers a frame should be one.
      if (room >= 0 && !seesWriters()) return Deno.stdout.writeSync(bytes);
    } catch (error) {
      if (!wouldBlock(error)) throw error;
      room = 0; // another process has filled it
    }
    writeLines ??= linesWriter();
    return writeLines(bytes);
  };
}

/** The quickest safe way to get many lines to where stdout leads. */
function linesWriter(): Write {
  try {
    const fs = builtin<NodeFs>("fs");
    const stdout = fs.fstatSync(1);
    if (stdout.isFile()) return (bytes) => Deno.stdout.writeSync(bytes); // which never would block
    const stderr = fs.fstatSync(2);
    const isShared = isTerminal("stderr") && stdout.dev === stderr.dev && stdout.ino === stderr.ino;
    if (isShared) return (bytes) => retry(() => Deno.stderr.writeSync(bytes)); // which has no buffer
  } catch { /* a descriptor is closed, or may not be looked at */ }
  return writeToLineEnd;
}

/** Writes a line feed, or else what comes before the first. */
function writeToLineEnd(bytes: Uint8Array): number {
  const lineEnd = bytes.indexOf(LINE_FEED);
  const piece = lineEnd < 0 ? bytes : bytes.subarray(0, Math.max(1, lineEnd));
  const skipsBuffer = lineEnd === 0 || piece.length >= LINE_BUFFER;
  if (skipsBuffer) return retry(() => Deno.stdout.writeSync(piece));
  try {
    return Deno.stdout.writeSync(piece);
  } catch (error) {
    if (!wouldBlock(error)) throw error;
    retry(() => Deno.stdout.writeSync(NOTHING)); // the piece is in the buffer, and this flushes it
    return piece.length;
  }
}

function retry(write: () => number): number {
  for (;;) {
    try {
      return write();
    } catch (error) {
      if (!wouldBlock(error)) throw error;
      block(1);
    }
  }
}

function wouldBlock(error: unknown): boolean {
  const { code, name } = error as { code?: string; name: string };
  return code === "EAGAIN" || name === "WouldBlock";
}
