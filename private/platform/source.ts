// Inputs that deliver bytes as they come, and can be told to stop.

import { type NodeStream, unref } from "./runtime.ts";

/** Takes some input. `null` is the end, after which nothing more comes. */
export type Deliver = (chunk: Uint8Array | string | null) => void;

/** Bytes that arrive by themselves. */
export interface Source {
  /** Starts or resumes delivery. Nothing is delivered during the call. */
  start(deliver: Deliver): void;
  /** Stops delivery, and leaves what is unread to whoever reads next. Idempotent. */
  stop(): void;
  /** Whether waiting for this source keeps the process alive. */
  hold?(alive: boolean): void;
}

/** Reads through a Node stream: unlike a pending `Deno.stdin.read`, its `pause` really stops. */
export function nodeSource(open: () => NodeStream): Source {
  let stream: NodeStream | undefined;
  let listeners: [string, Deliver][] = [];
  return {
    start(deliver): void {
      stream ??= open();
      const end = (): void => deliver(null);
      if (stream.readableEnded) return queueMicrotask(end);
      listeners = Object.entries({ data: deliver, end, error: end });
      for (const [event, listener] of listeners) stream.on(event, listener);
      stream.resume();
      unref(setTimeout(() => {}, 2)); // Deno 2.7 watches a resumed terminal only from its next turn
    },
    stop(): void {
      if (!stream || listeners.length === 0) return;
      for (const [event, listener] of listeners.splice(0)) stream.off(event, listener);
      stream.pause();
      if (stream.isTTY) stream.ref?.(); // as it was found
    },
    hold(alive): void {
      if (!stream?.isTTY) return;
      if (alive) stream.ref?.();
      else stream.unref?.();
    },
  };
}
