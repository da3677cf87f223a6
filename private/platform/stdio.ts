// What the standard streams are connected to.

import { builtin, deno, hasProcess, listen, nodeProcess, unref } from "./runtime.ts";

/** One of the process's three streams. */
export type StandardStream = "stdin" | "stdout" | "stderr";

/** The streams, by their descriptors. */
export const STREAMS: readonly StandardStream[] = ["stdin", "stdout", "stderr"];

const SIZE_POLL_MS = 250;

/** Which standard stream this is, if it is one: `Deno.stdout`, `process.stdout` and so on. */
export function standardStream(stream: object): StandardStream | undefined {
  if (!hasProcess()) return undefined;
  const name = STREAMS[(stream as { fd?: number }).fd ?? -1];
  if (name && nodeProcess()[name] === stream) return name;
  return STREAMS.find((name) => deno()?.[name] === stream);
}

/** Whether a standard stream is a terminal, and not a pipe or a file. False in a browser. */
export function isTerminal(stream: StandardStream): boolean {
  if (deno()) return Deno[stream].isTerminal();
  if (!hasProcess()) return false;
  return builtin<{ isatty(fd: number): boolean }>("tty").isatty(STREAMS.indexOf(stream));
}

/** The terminal's size. A part is 0 where there is no terminal, or it does not know. */
export function consoleSize(): { columns: number; rows: number } {
  try {
    if (deno()) return Deno.consoleSize();
    const stream = nodeProcess()[isTerminal("stdout") ? "stdout" : "stderr"];
    // Node caches the size until its own SIGWINCH listener runs, which may be after ours.
    stream._refreshSize?.();
    return { columns: stream.columns ?? 0, rows: stream.rows ?? 0 };
  } catch {
    return { columns: 0, rows: 0 };
  }
}

/** Calls `check` whenever the size may have changed, and returns the way to stop. */
export function watchSize(check: () => void): () => void {
  const stop = listen("SIGWINCH", check);
  if (stop) return stop;
  const timer = unref(setInterval(check, SIZE_POLL_MS));
  return () => clearInterval(timer);
}
