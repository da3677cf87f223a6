// Child processes.

import { escapeNameIn } from "../common/arguments.ts";
import { builtin, demand, deno, isDenoAtLeast } from "./runtime.ts";

type Chunks = AsyncIterable<Uint8Array>;

/** The stream on which a child that has the terminal prints. */
type Attachment = "stdout" | "stderr";

interface Child {
  readonly outputs: Chunks[];
  readonly status: Promise<number>;
  kill(signal: "SIGTERM" | "SIGKILL"): void;
  /** Stops reading, since a grandchild may keep the pipes open. */
  abandon(): void;
}

interface NodeChild {
  readonly stdout: Chunks & { destroy(): void };
  readonly stderr: Chunks & { destroy(): void };
  on(event: string, listener: (value: never) => void): void;
  kill(signal: string): void;
}

/** How long an aborted command has to end before it is killed. */
const KILL_DELAY_MS = 1000;
const STDERR = 2;

/**
 * Runs a program, never through a shell and with no input, and returns its exit status. `consume`
 * is called twice: with its output, and with its errors.
 */
export async function runCommand(
  [program, ...args]: readonly string[],
  consume: (chunks: Chunks) => Promise<void>,
  signal?: AbortSignal,
): Promise<number> {
  signal?.throwIfAborted();
  return await supervise(spawn(program, args), consume, signal);
}

/**
 * Runs a program on this process's terminal, never through a shell, and returns its exit status.
 * All that it prints goes to `output`.
 */
export async function runAttached(
  [program, ...args]: readonly string[],
  output: Attachment,
  signal?: AbortSignal,
): Promise<number> {
  signal?.throwIfAborted();
  return await supervise(spawn(program, args, output), () => Promise.resolve(), signal);
}

function spawn(program: string, args: string[], attachment?: Attachment): Child {
  demand("run", program);
  try {
    return deno() ? spawnDeno(program, args, attachment) : spawnNode(program, args, attachment);
  } catch (error) {
    throw escapeNameIn(error, program);
  }
}

async function supervise(
  child: Child,
  consume: (chunks: Chunks) => Promise<void>,
  signal: AbortSignal | undefined,
): Promise<number> {
  let killer: ReturnType<typeof setTimeout> | undefined;
  const abort = (): void => {
    child.abandon();
    child.kill("SIGTERM");
    killer = setTimeout(() => child.kill("SIGKILL"), KILL_DELAY_MS);
  };
  signal?.addEventListener("abort", abort);
  const reads = Promise.allSettled(child.outputs.map(consume));
  try {
    const [status] = await Promise.all([child.status, reads]);
    signal?.throwIfAborted();
    return status;
  } finally {
    signal?.removeEventListener("abort", abort);
    clearTimeout(killer);
  }
}

function denoStreams(attachment: Attachment | undefined): Deno.CommandOptions {
  if (!attachment) return { stdin: "null", stdout: "piped", stderr: "piped" };
  // Deno takes a descriptor, although its types do not say so. Older ones take it for "inherit".
  if (attachment === "stderr" && !isDenoAtLeast("2.9.0")) {
    throw new Error("with stdout redirected, this needs Deno 2.9 or later");
  }
  const stdout = attachment === "stdout" ? "inherit" : STDERR as unknown as "inherit";
  return { stdin: "inherit", stdout, stderr: "inherit" };
}

function spawnDeno(program: string, args: string[], attachment?: Attachment): Child {
  const child = new Deno.Command(program, { args, ...denoStreams(attachment) }).spawn();
  const pipes = attachment ? [] : [child.stdout, child.stderr];
  const reading = new AbortController();
  return {
    outputs: pipes.map((stream) =>
      stream.pipeThrough(new TransformStream<Uint8Array, Uint8Array>(), { signal: reading.signal })
    ),
    status: child.status.then(({ code }) => code),
    kill(signal): void {
      try {
        child.kill(signal);
      } catch { /* it has ended already */ }
    },
    abandon: () => reading.abort(),
  };
}

function spawnNode(program: string, args: string[], attachment?: Attachment): Child {
  type Spawn = (program: string, args: string[], options: object) => NodeChild;
  const attached = ["inherit", attachment === "stderr" ? STDERR : "inherit", "inherit"];
  const stdio = attachment ? attached : ["ignore", "pipe", "pipe"];
  const child = builtin<{ spawn: Spawn }>("child_process").spawn(program, args, { stdio });
  const pipes = attachment ? [] : [child.stdout, child.stderr];
  return {
    outputs: pipes,
    status: new Promise((resolve, reject) => {
      child.on("exit", (code: number | null) => resolve(code ?? 128));
      child.on("error", (error) => reject(escapeNameIn(error, program)));
    }),
    kill: (signal) => child.kill(signal),
    abandon(): void {
      for (const pipe of pipes) pipe.destroy();
    },
  };
}
