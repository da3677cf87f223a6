// The process's keyboard: stdin where that is a terminal, or else the controlling terminal.

import { pipeSource } from "./pipe.ts";
import {
  builtin,
  type Bun,
  bun,
  deno,
  granted,
  isDenoAtLeast,
  isWindows,
  nodeProcess,
  type NodeStream,
} from "./runtime.ts";
import { nodeSource, type Source } from "./source.ts";
import { isTerminal, STREAMS } from "./stdio.ts";

/** `cbreak` is raw, but for the keys that send signals. */
export type InputMode = "cooked" | "cbreak" | "raw";

/** A source that may have a line discipline. */
export interface Keyboard extends Source {
  /** Idempotent. `cooked` is the state that the terminal was found in. */
  setMode?(mode: InputMode): void;
  /** Set where a cooked read cannot be stopped, and would take the next reader's line. */
  readonly readsRawOnly?: boolean;
}

type Device = Pick<Deno.FsFile, "setRaw">;

interface NodeFs {
  readonly constants: { O_NONBLOCK: number };
  openSync(path: string, flags: number): number;
}

/** Before this version, reading the console can freeze Deno. */
const OLDEST_ON_WINDOWS = "2.7.9";

let stdin: Keyboard | undefined;
let controlling: Keyboard | undefined;

/** Standard input, whatever it is connected to. */
export function standardInput(): Keyboard {
  stdin ??= isTerminal("stdin")
    ? keyboardOf(() => nodeProcess().stdin, deno()?.stdin)
    : pipeSource();
  return stdin;
}

/** The keyboard: stdin, or else the controlling terminal where that is permitted. */
export function terminalInput(): Keyboard | undefined {
  if (isTerminal("stdin")) return standardInput();
  if (isWindows() || !granted({ name: "read", path: "/dev/tty" })) return undefined;
  try {
    controlling ??= openControlling();
    return controlling;
  } catch {
    return undefined;
  }
}

function openControlling(): Keyboard | undefined {
  if (deno()) {
    // Deno cannot stop a read of an opened file, and wraps only descriptors 0 to 2 in a stream. So
    // modes are set on /dev/tty, and keys are read from the output that is the same terminal.
    const output = STREAMS.findLastIndex(isTerminal);
    return output < 0 ? undefined : keyboardOf(() => ttyStream(output), Deno.openSync("/dev/tty"));
  }
  const { openSync, constants } = builtin<NodeFs>("fs");
  const fd = openSync("/dev/tty", constants.O_NONBLOCK);
  const keyboard = keyboardOf(() => ttyStream(fd));
  const runtime = bun();
  return runtime ? { ...keyboard, ...bunSource(runtime, fd) } : keyboard;
}

/** Deno's own `setRaw` has cbreak. Elsewhere the session turns Ctrl+C into a signal itself. */
function keyboardOf(open: () => NodeStream, device?: Device): Keyboard {
  let stream: NodeStream | undefined;
  let isRaw = false;
  const opened = (): NodeStream => {
    stream ??= deno() ? blockWhenIdle(open()) : open();
    return stream;
  };
  const source = nodeSource(opened);
  return {
    ...source,
    readsRawOnly: device !== undefined && isWindows(),
    stop(): void {
      source.stop();
      if (stream && deno()) stopReading(stream); // now, since the process may be about to end
    },
    setMode(mode): void {
      const raw = mode === "cbreak" || mode === "raw";
      if (raw || isRaw) {
        if (!device) opened().setRawMode(raw);
        else if (isWindows()) setWindowsMode(opened, device, raw);
        else device.setRaw(raw, { cbreak: mode === "cbreak" });
      }
      isRaw = raw;
    },
  };
}

/**
 * Deno's stream makes its descriptor non-blocking for good. Where it may not open the terminal
 * anew, as after `su`, that is the descriptor of the shell and of every child.
 */
function blockWhenIdle(stream: NodeStream): NodeStream {
  const handle = stream._handle;
  if (!handle?.setBlocking || !handle.readStart || !handle.readStop) return stream;
  const { readStart, readStop, setBlocking } = handle;
  handle.readStart = () => {
    setBlocking.call(handle, false);
    return readStart.call(handle);
  };
  handle.readStop = () => {
    const status = readStop.call(handle);
    setBlocking.call(handle, true);
    return status;
  };
  if (!handle.reading) setBlocking.call(handle, true);
  return stream;
}

function setWindowsMode(stream: () => NodeStream, device: Device, raw: boolean): void {
  if (!isDenoAtLeast(OLDEST_ON_WINDOWS)) {
    throw new Error(`on Windows this needs Deno ${OLDEST_ON_WINDOWS} or later; run "deno upgrade"`);
  }
  const handle = stream()._handle; // first, since it records the mode to go back to
  try {
    device.setRaw(raw); // fails exactly when the console has no VT input
  } catch (cause) {
    const advice = 'use Windows Terminal, or turn off "Use legacy console" in its properties';
    throw new Error(`this console has no virtual terminal support; ${advice}`, { cause });
  }
  // The stream reads whole lines unless its own handle is told of the mode, which Deno's
  // `process.stdin.setRawMode` does not do.
  handle?.setRawMode?.(raw);
}

/** A stream whose `pause` stops reading, which the runtimes arrange only for `process.stdin`. */
function ttyStream(fd: number): NodeStream {
  const { ReadStream } = builtin<{ ReadStream: new (fd: number) => NodeStream }>("tty");
  const stream = new ReadStream(fd);
  stream.on("pause", () => nodeProcess().nextTick(() => stopReading(stream)));
  return stream;
}

/** Stops the reads behind a paused stream. */
function stopReading({ _handle: handle, _readableState: state }: NodeStream): void {
  if (!handle?.reading || !state || state.flowing) return;
  handle.reading = false;
  state.reading = false;
  handle.readStop?.();
}

/** Bun's Node streams cannot stop reading a descriptor, but its own can be cancelled. */
function bunSource(runtime: Bun, fd: number): Source {
  let reading: AbortController | undefined;
  return {
    start(deliver): void {
      reading = new AbortController();
      const { signal } = reading;
      const end = (): void => {
        if (!signal.aborted) deliver(null);
      };
      const sink = new WritableStream({ write: deliver });
      runtime.file(fd).stream().pipeTo(sink, { signal }).then(end, end);
    },
    stop: () => reading?.abort(),
  };
}
