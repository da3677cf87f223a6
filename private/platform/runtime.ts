// Which runtime this is, and what it permits. Nothing here ever causes a permission prompt.

import type { FileSystem, Paths } from "./files.ts";

/** The part of a Node readable stream that is used. */
export interface NodeStream {
  readonly isTTY?: boolean;
  readonly readableEnded?: boolean;
  readonly _handle?: { reading?: boolean; readStop?(): void; setRawMode?(raw: boolean): void };
  readonly _readableState?: { reading: boolean; flowing: boolean | null };
  on(event: string, listener: (value: never) => void): void;
  off(event: string, listener: (value: never) => void): void;
  pause(): void;
  resume(): void;
  ref?(): void;
  unref?(): void;
  setRawMode(raw: boolean): void;
}

/** The part of Node's `process` that is used. All three runtimes have one. */
export interface NodeProcess {
  readonly pid: number;
  readonly platform: string;
  readonly env: Record<string, string | undefined>;
  readonly stdin: NodeStream;
  readonly stdout: { columns?: number; rows?: number };
  readonly stderr: { columns?: number; rows?: number };
  nextTick(callback: () => void): void;
  getBuiltinModule(name: string): unknown;
  prependListener(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
  emit(event: string, ...values: unknown[]): boolean;
  listenerCount(event: string): number;
  kill(pid: number, signal: string): void;
  exit(status: number): never;
}

/** Deno, or undefined under Node and Bun. */
export function deno(): typeof Deno | undefined {
  return (globalThis as { Deno?: typeof Deno }).Deno;
}

/** The first call costs Deno about 20 ms, so it is made only when needed. */
export function nodeProcess(): NodeProcess {
  return (globalThis as unknown as { process: NodeProcess }).process;
}

/** One of Node's own modules, loaded on first use. */
export function builtin<Module>(name: string): Module {
  return nodeProcess().getBuiltinModule(`node:${name}`) as Module;
}

/** Whether this is Windows. */
export function isWindows(): boolean {
  return deno() ? Deno.build.os === "windows" : nodeProcess().platform === "win32";
}

/** Whether a permission has already been granted. */
export function granted(permission: Deno.PermissionDescriptor): boolean {
  return !deno() || Deno.permissions.querySync(permission).state === "granted";
}

/** Throws, naming the flag, if Deno would have to ask: its question would wreck a drawn screen. */
export function demand(name: "read" | "write" | "run", target: string): void {
  if (granted(name === "run" ? { name, command: target } : { name, path: target })) return;
  throw Object.assign(new Error(`this needs --allow-${name} for ${target}`), {
    name: "NotCapable",
  });
}

/** An environment variable, or undefined if it is unset or may not be read. */
export function environment(variable: string): string | undefined {
  if (!deno()) return nodeProcess().env[variable];
  // Deno lets every program read these two, although a query says that it does not.
  const free = variable === "NO_COLOR" || variable === "FORCE_COLOR";
  try {
    return free || granted({ name: "env", variable }) ? Deno.env.get(variable) : undefined;
  } catch {
    return undefined;
  }
}

/** Listens for a signal, and returns the way to stop. Undefined if this system lacks the signal. */
export function listen(signal: string, listener: () => void): (() => void) | undefined {
  try {
    if (!deno()) {
      nodeProcess().prependListener(signal, listener);
      return () => nodeProcess().off(signal, listener);
    }
    Deno.addSignalListener(signal as Deno.Signal, listener);
    return () => Deno.removeSignalListener(signal as Deno.Signal, listener);
  } catch {
    return undefined;
  }
}

/** Lets the process end although this timer is pending. */
export function unref<Timer>(timer: Timer): Timer {
  if (typeof timer === "number") deno()?.unrefTimer(timer);
  else (timer as { unref(): void }).unref();
  return timer;
}

/** Blocks the whole thread. */
export function block(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

/** The file system. Its errors have a `code`, such as `"ENOENT"`. */
export function fileSystem(): FileSystem {
  return builtin("fs/promises");
}

/** Path arithmetic for this system. */
export function paths(): Paths {
  return builtin("path");
}
