/**
 * The routine that every application's runner follows. `MARK` cuts its output into parts:
 *
 * 1. The first frame, and then each update of one pass. These are checked in an emulator.
 * 2. For each further pass, what prepares it and then its updates. The last passes are timed.
 *
 * It ends by writing a `Report` to stderr, as one line of JSON.
 */

import { PASS } from "./scenes.ts";

/** A byte that terminals ignore and no library sends. */
export const MARK = 0;
/** In CPU time, so that a busy machine does as much work as an idle one. */
const TIMED_MICROS = 500_000;

/** A scene as a library runs it. */
export interface App {
  /** Called before each pass, and not timed. */
  prepare?(): void;
  /** Makes a change. They count from 1. */
  update(update: number): void;
}

/** A library with a scene on its screen. */
export interface Runner {
  app: App;
  /** Has sent the frame by the time that it returns, or resolves. */
  frame(): void | Promise<void>;
  /** Writes to the terminal, after all frames so far. */
  write(bytes: Uint8Array): void;
  /** Waits for what the library has begun by itself between two passes. */
  settle?(): Promise<void>;
}

export interface Report {
  /** How many passes were timed. */
  passes: number;
  /** The mean CPU time of an update with its frame in those. */
  micros: number;
}

/** User and system time of all threads. The global is used late, since its first use takes time. */
export function cpuMicros(): number {
  // deno-lint-ignore no-process-global
  const { user, system } = process.cpuUsage();
  return user + system;
}

/** A runner's second argument is the seconds of CPU time to warm up for. */
function warmUpMicros(): number {
  // deno-lint-ignore no-process-global
  return Number(process.argv[3] ?? 1) * 1_000_000;
}

export async function runApp({ app, frame, write, settle }: Runner): Promise<void> {
  const mark = (): void => write(Uint8Array.of(MARK));
  let update = 0;

  async function runPass(afterFrame?: () => void): Promise<void> {
    for (let count = 0; count < PASS; count++) {
      update++;
      app.update(update);
      const sending = frame();
      if (sending) await sending;
      afterFrame?.();
    }
    // Work that a library has put off belongs to the pass too.
    await new Promise((resolve) => setTimeout(resolve, 0));
    await settle?.();
  }

  async function timePasses(duration: number): Promise<Report> {
    let spent = 0;
    let passes = 0;
    while (spent < duration) {
      app.prepare?.();
      await frame();
      mark();
      const start = cpuMicros();
      await runPass();
      spent += cpuMicros() - start;
      passes++;
      mark();
    }
    return { passes, micros: spent / passes / PASS };
  }

  app.prepare?.();
  await frame();
  mark();
  await runPass(mark);
  await timePasses(warmUpMicros());
  const report = await timePasses(TIMED_MICROS);
  const { writeSync } = await import("node:fs");
  writeSync(2, `${JSON.stringify(report)}\n`);
}
