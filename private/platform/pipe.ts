// Standard input that is a pipe or a file. A byte once read cannot be put back, so it is read a byte
// at a time, as the shell's `read` does, and the rest stays for whoever reads next.

import { builtin, bun, deno, nodeProcess, type NodeStream } from "./runtime.ts";
import { type Deliver, nodeSource, type Source } from "./source.ts";

/** A program that has read this much is taken to want it all, and gets it in blocks. */
const EXACT_BYTES = 32 << 10;
const BLOCK_BYTES = 64 << 10;
const LINE_FEED = 0x0a;

/** One runtime's way to read stdin. */
interface ByteReader {
  /** The next bytes, in an array of their own; `null` at the end. */
  read(): Promise<Uint8Array | null>;
  /** Whether a pending read keeps the process alive. */
  hold(alive: boolean): void;
}

interface NodeFs {
  fstatSync(fd: number): { isFIFO(): boolean; isSocket(): boolean };
  readSync(fd: number, buffer: Uint8Array): number;
}

/** Those who want input. The last gets it. */
const receivers: Deliver[] = [];
let reader: ByteReader | undefined;
/** Read and not yet delivered; `null` at the end. */
let unread: Uint8Array | null = new Uint8Array(0);
let bytesRead = 0;
let pumping = false;

/**
 * A source of stdin's bytes. No chunk goes on past a line feed, so one who stops there has taken
 * exactly a line. Any number of these share the input, and each byte goes to one of them.
 */
export function pipeSource(): Source {
  let receiver: Deliver | undefined;
  return {
    start(deliver): void {
      receiver = deliver;
      receivers.push(deliver);
      reader ??= openReader();
      reader.hold(true);
      if (!pumping) pump(reader);
    },
    stop(): void {
      if (!receiver) return;
      receivers.splice(receivers.indexOf(receiver), 1);
      receiver = undefined;
      reader?.hold(receivers.length > 0);
    },
  };
}

async function pump(reader: ByteReader): Promise<void> {
  pumping = true;
  await Promise.resolve();
  while (receivers.length > 0) {
    if (unread === null) {
      for (const deliver of receivers.toReversed()) deliver(null);
      break;
    }
    if (unread.length === 0) {
      unread = await reader.read().catch(() => null);
      continue;
    }
    const lineEnd = unread.indexOf(LINE_FEED);
    const chunk = lineEnd < 0 ? unread : unread.subarray(0, lineEnd + 1);
    unread = unread.subarray(chunk.length);
    receivers.at(-1)!(chunk);
  }
  pumping = false;
}

function nextBuffer(): Uint8Array {
  return new Uint8Array(bytesRead < EXACT_BYTES ? 1 : BLOCK_BYTES);
}

function filled(buffer: Uint8Array, count: number | null): Uint8Array | null {
  if (!count) return null;
  bytesRead += count;
  return buffer.subarray(0, count);
}

function openReader(): ByteReader {
  if (deno()) return denoReader();
  try {
    const fs = builtin<NodeFs>("fs");
    const stdin = fs.fstatSync(0);
    if (!stdin.isFIFO() && !stdin.isSocket()) return fileReader(fs);
    // Bun has no read of a pipe that is both exact and possible to give up.
    return bun() ? streamReader() : socketReader();
  } catch {
    return streamReader(); // Node refuses a descriptor that `process.stdin` is reading
  }
}

function denoReader(): ByteReader {
  // These are the methods by which Deno's own `process.stdin` lets the process end.
  const stdin = Deno.stdin as unknown as Record<symbol, () => void>;
  const symbols = Object.getOwnPropertySymbols(Object.getPrototypeOf(stdin));
  const call = (name: string): void => {
    const method = symbols.find((symbol) => symbol.description === name);
    if (method) stdin[method]();
  };
  let pending = false;
  return {
    async read(): Promise<Uint8Array | null> {
      const buffer = nextBuffer();
      pending = true;
      try {
        return filled(buffer, await Deno.stdin.read(buffer));
      } finally {
        pending = false;
        call("REF"); // the setting would also hold for the program's own reads
      }
    },
    hold(alive): void {
      if (pending) call(alive ? "REF" : "UNREF");
    },
  };
}

/** A file never keeps a reader waiting. */
function fileReader(fs: NodeFs): ByteReader {
  return {
    read: () =>
      new Promise((resolve) => {
        const buffer = nextBuffer();
        resolve(filled(buffer, fs.readSync(0, buffer)));
      }),
    hold(): void {},
  };
}

/** Node's `fs.read` of a pipe cannot be given up, and would hold back even `process.exit`. */
function socketReader(): ByteReader {
  const { Socket } = builtin<{ Socket: new (options: object) => NodeStream }>("net");
  let settle: ((bytes: Uint8Array | null) => void) | undefined;
  const finish = (bytes: Uint8Array | null): void => {
    settle?.(bytes);
    settle = undefined;
  };
  const callback = (count: number, buffer: Uint8Array): false => {
    finish(filled(buffer, count));
    return false; // pauses the socket
  };
  const onread = { buffer: nextBuffer, callback };
  const socket = new Socket({ fd: 0, readable: true, writable: false, manualStart: true, onread });
  socket.on("end", () => finish(null));
  socket.on("error", () => finish(null));
  return {
    read: () =>
      new Promise((resolve) => {
        settle = resolve;
        socket.resume();
      }),
    hold(alive): void {
      if (!alive) socket.pause();
      else if (settle) socket.resume();
      socket._handle?.setBlocking?.(!alive); // others share the descriptor's flags
    },
  };
}

/** The last resort, which reads ahead. */
function streamReader(): ByteReader {
  const source = nodeSource(() => nodeProcess().stdin);
  let deliver: Deliver | undefined;
  return {
    read: () =>
      new Promise((resolve) => {
        deliver = (chunk) => {
          deliver = undefined;
          source.stop();
          resolve(typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk);
        };
        source.start(deliver);
      }),
    hold(alive): void {
      source.stop();
      if (alive && deliver) source.start(deliver);
    },
  };
}
