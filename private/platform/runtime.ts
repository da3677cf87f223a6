// Which runtime this is, and what it permits. Nothing here ever causes a permission prompt.

import { show } from "../common/arguments.ts";
import type { FileSystem, Paths } from "./files.ts";

/** The part of a Node readable stream that is used. */
export interface NodeStream {
  readonly isTTY?: boolean;
  readonly readableEnded?: boolean;
  readonly _handle?: {
    reading?: boolean;
    readStart?(): unknown;
    readStop?(): unknown;
    setRawMode?(raw: boolean): void;
    setBlocking?(blocking: boolean): void;
  };
  readonly _readableState?: { reading: boolean; flowing: boolean | null };
  on(event: string, listener: (value: never) => void): void;
  off(event: string, listener: (value: never) => void): void;
  pause(): void;
  resume(): void;
  ref?(): void;
  unref?(): void;
  setRawMode(raw: boolean): void;
}

/** The part of Node's `process.stdout` and `process.stderr` that is used. */
export interface NodeOutput {
  readonly columns?: number;
  readonly rows?: number;
  write(data: Uint8Array | string): boolean;
  getColorDepth?(): number;
  _refreshSize?(): void;
}

/** The part of Node's `process` that is used. All three runtimes have one. */
export interface NodeProcess {
  readonly pid: number;
  readonly platform: string;
  readonly env: Record<string, string | undefined>;
  readonly stdin: NodeStream;
  readonly stdout: NodeOutput;
  readonly stderr: NodeOutput;
  cpuUsage(): { user: number; system: number };
  nextTick(callback: () => void): void;
  getBuiltinModule(name: string): unknown;
  prependListener(event: string, listener: () => void): void;
  off(event: string, listener: () => void): void;
  emit(event: string, ...values: unknown[]): boolean;
  listenerCount(event: string): number;
  kill(pid: number, signal: string): void;
  exit(status: number): never;
}

/** Deno, or undefined anywhere else. */
export function deno(): typeof Deno | undefined {
  return (globalThis as { Deno?: typeof Deno }).Deno;
}

/** Bun's own API, as far as it is used. */
export interface Bun {
  file(fd: number): { stream(): ReadableStream<Uint8Array> };
}

/** Bun, or undefined anywhere else. */
export function bun(): Bun | undefined {
  return (globalThis as { Bun?: Bun }).Bun;
}

/** The first call costs Deno about 20 ms, so it is made only when needed. */
export function nodeProcess(): NodeProcess {
  return (globalThis as unknown as { process: NodeProcess }).process;
}

/** False in a browser, which has no files, commands or terminal of its own. */
export function hasProcess(): boolean {
  // A bundler may supply a `process` that is only a shell around `env`.
  return deno() !== undefined || typeof nodeProcess()?.getBuiltinModule === "function";
}

/** Whether this is the given version of Deno or a later one. */
export function isDenoAtLeast(version: string): boolean {
  const own = deno()?.version.deno;
  if (own === undefined) return false;
  const ownParts = own.split(".").map((part) => parseInt(part));
  for (const [index, wanted] of version.split(".").map(Number).entries()) {
    if (ownParts[index] !== wanted) return ownParts[index] > wanted;
  }
  return true;
}

/** One of Node's own modules, loaded on first use. */
export function builtin<Module>(name: string): Module {
  if (!hasProcess()) {
    throw new Error("files and commands need Deno, Node 20.16 or later, or Bun");
  }
  return nodeProcess().getBuiltinModule(`node:${name}`) as Module;
}

/** Whether this is Windows. */
export function isWindows(): boolean {
  if (deno()) return Deno.build.os === "windows";
  return hasProcess() && nodeProcess().platform === "win32";
}

/** Whether a permission has already been granted. */
export function granted(permission: Deno.PermissionDescriptor): boolean {
  return !deno() || Deno.permissions.querySync(permission).state === "granted";
}

/** Throws, naming the flag, if Deno would have to ask: its question would wreck a drawn screen. */
export function demand(name: "read" | "write" | "run", target: string): void {
  if (granted(name === "run" ? { name, command: target } : { name, path: target })) return;
  const hasControls = /[\x00-\x1f\x7f-\x9f]/.test(target);
  const error = new Error(`this needs --allow-${name} for ${hasControls ? show(target) : target}`);
  error.name = "NotCapable";
  throw error;
}

/** An environment variable, or undefined if it is unset or may not be read. */
export function environment(variable: string): string | undefined {
  if (!hasProcess()) return undefined;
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

/** The kinds of Deno's open resources, by their ids. Undefined if the runtime will not say. */
export function openResources(): Record<string, string> | undefined {
  type Internal = { core?: { resources?(): Record<string, string> } } | undefined;
  const runtime = deno() as unknown as { internal: symbol; [key: symbol]: Internal } | undefined;
  return runtime?.[runtime.internal]?.core?.resources?.();
}

/** Lets the process end although this timer is pending. */
export function unref<Timer>(timer: Timer): Timer {
  if (typeof timer === "number") deno()?.unrefTimer(timer);
  else (timer as { unref?(): void }).unref?.();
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
