// The process as a job of the shell: whether it has the terminal, and hiding the echo while it does.
//
// No runtime has `tcgetpgrp`, and trying a mode to find out stops a job that is in the background.
// Nor has any a mode that only hides the echo: Node's raw mode takes Ctrl+C from a busy loop, and
// Deno's outlasts a process that Ctrl+C ends. So both are left to `/proc`, `ps` and `stty`.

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
  spawn(program: string, args: string[], options: object): NodeHelper;
}

interface NodeHelper {
  readonly stdin: { unref?(): void } | null;
  on(event: string, listener: () => void): void;
  unref(): void;
  kill(signal: string): void;
}

const SHELL = "/bin/sh";
const STATUS_FILE = "/proc/self/stat";
const RESTORE = 'stty "$1" </dev/tty';
/** Restores when its input ends, which is when this process has gone, however it went. */
const RESTORE_AFTER_US = `trap : INT QUIT TERM; read _; ${RESTORE}`;
/**
 * From the background, `stty` would stop the whole job. So the script lets go of it if Ctrl+Z comes
 * first, and it is a job of its own so that the trap can run meanwhile.
 */
const HIDE = "trap 'kill -9 $!; exit' CONT; stty -echo </dev/tty & wait";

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

function canRunShell(): boolean {
  return hasProcess() && !isWindows() && granted({ name: "run", command: SHELL });
}

/** Whether {@linkcode hideEcho} would work now. */
export function canHideEcho(): boolean {
  return canRunShell() && jobPlace() === "foreground";
}

/** Turns off the echo and nothing else, until the result is called or the process has gone. */
export function hideEcho(): (() => void) | undefined {
  const settings = canHideEcho() ? runScript("stty -g </dev/tty") : "";
  if (settings === "") return undefined;
  const dismiss = startScript(RESTORE_AFTER_US, settings);
  if (!dismiss) return undefined;
  // Starting those two took long enough for a Ctrl+Z and a `bg`.
  if (jobPlace() === "foreground") runScript(HIDE);
  return () => {
    // In the background, the shell has put its own settings in force.
    if (jobPlace() === "foreground") runScript(RESTORE, settings);
    dismiss();
  };
}

/** Runs a script to its end, and gives what it printed: nothing, if it cannot be run. */
function runScript(script: string, argument: string = ""): string {
  if (!canRunShell()) return "";
  const args = ["-c", script, "sh", argument];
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

/** Starts a script that does not keep the process alive, and gives the way to kill it. */
function startScript(script: string, argument: string): (() => void) | undefined {
  const args = ["-c", script, "sh", argument];
  try {
    if (deno()) return startDenoScript(args);
    const stdio = ["pipe", "ignore", "ignore"];
    const child = builtin<NodeChildren>("child_process").spawn(SHELL, args, { stdio });
    child.on("error", () => {});
    child.unref();
    child.stdin?.unref?.();
    return () => child.kill("SIGKILL");
  } catch {
    return undefined;
  }
}

function startDenoScript(args: string[]): () => void {
  const child = new Deno.Command(SHELL, { args, stdin: "piped", stdout: "null", stderr: "null" })
    .spawn();
  child.unref();
  return () => {
    try {
      child.kill("SIGKILL");
    } catch { /* it has ended already */ }
    child.stdin.close().catch(() => {});
  };
}
