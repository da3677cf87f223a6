// The process as a job of the shell: whether it has the terminal.
//
// No runtime has `tcgetpgrp`, and trying a mode to find out stops a job that is in the background.
// So that is left to `/proc` and `ps`.

import {
  builtin,
  deno,
  granted,
  hasProcess,
  isWindows,
  type NodeProcess,
  nodeProcess,
} from "./runtime.ts";

/** Whether the process is in its terminal's foreground group. */
export type JobPlace = "foreground" | "background" | "unknown";

interface NodeChildren {
  spawnSync(program: string, args: string[], options: object): { stdout?: string };
}

const SHELL = "/bin/sh";
const STATUS_FILE = "/proc/self/stat";

/** What `ps` said, which is too slow to ask at every frame. */
let listed: JobPlace | undefined;
let continues = 0;

/** Where the process is. Deno tells only a program that may run `/bin/sh`. */
export function jobPlace(): JobPlace {
  if (!hasProcess()) return "unknown";
  if (isWindows()) return "foreground";
  const status = readStatus();
  if (status !== undefined) {
    // After the name in brackets: state, parent, group, session, terminal, the terminal's group.
    const fields = status.slice(status.lastIndexOf(")") + 2).split(" ");
    return placeOf(fields[2], fields[5]);
  }
  if (listed === undefined) {
    const [group, foreground] = runScript("ps -o pgid= -o tpgid= -p $PPID").split(/\s+/);
    listed = placeOf(group, foreground);
  }
  return listed;
}

/** The process has been stopped and continued, so it may have moved. */
export function forgetJobPlace(): void {
  listed = undefined;
  continues++;
}

/** How often the process has heard that it was continued. It hears only when the program yields. */
export function timesContinued(): number {
  return continues;
}

/** The milliseconds for which the process has run. They stand still while it is stopped. */
export function cpuTime(): number {
  // Deno's own is not in its manual, but spares the slow first use of `process`.
  const runtime = deno() as Partial<Pick<NodeProcess, "cpuUsage">> | undefined;
  const { user, system } = runtime?.cpuUsage?.() ?? nodeProcess().cpuUsage();
  return (user + system) / 1000;
}

/**
 * When the terminal was last read by anyone, or 0 if that is not told. Linux moves this on only
 * every eight seconds, so as not to give away the timing of keys.
 */
export function lastReadTime(): number {
  try {
    return builtin<{ fstatSync(fd: number): { atimeMs: number } }>("fs").fstatSync(0).atimeMs || 0;
  } catch {
    return 0;
  }
}

function placeOf(group: string, foreground: string | undefined): JobPlace {
  if (!(Number(foreground) > 0)) return "unknown"; // it has no controlling terminal
  return group === foreground ? "foreground" : "background";
}

function readStatus(): string | undefined {
  if (!granted({ name: "read", path: STATUS_FILE })) return undefined;
  try {
    if (deno()) return Deno.readTextFileSync(STATUS_FILE); // which needs every permission
    type Read = (path: string, encoding: string) => string;
    return builtin<{ readFileSync: Read }>("fs").readFileSync(STATUS_FILE, "utf8");
  } catch {
    return undefined;
  }
}

/** Runs a script to its end, and gives what it printed: nothing, if it cannot be run. */
function runScript(script: string): string {
  if (!granted({ name: "run", command: SHELL })) return "";
  const args = ["-c", script];
  try {
    if (deno()) {
      const { stdout } = new Deno.Command(SHELL, { args, stdin: "null" }).outputSync();
      return new TextDecoder().decode(stdout).trim();
    }
    const children = builtin<NodeChildren>("child_process");
    return children.spawnSync(SHELL, args, { encoding: "utf8" }).stdout?.trim() ?? "";
  } catch {
    return "";
  }
}
