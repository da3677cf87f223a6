// Waiting that can time out or be aborted.

import { within } from "./arguments.ts";

/** Options of every wait. */
export interface WaitOptions {
  /** Aborting it rejects the wait with its reason. No input is lost. */
  signal?: AbortSignal;
}

/** Options of a wait that may give up. */
export interface TimeoutOptions extends WaitOptions {
  /** Milliseconds until the wait resolves with `null`. 0 polls. */
  timeout: number;
}

/** The longest delay that timers take. */
const MAX_DELAY = 2 ** 31 - 1;

/**
 * Waits until `subscribe`'s callback is called, or gives `null` at the timeout. However it ends,
 * it leaves no timer or listener, and calls the function that `subscribe` returned.
 */
export async function waitFor<Value>(
  subscribe: (done: (value: Value) => void) => unknown,
  { timeout = Infinity, signal }: Partial<TimeoutOptions> = {},
): Promise<Value | null> {
  signal?.throwIfAborted();
  within("timeout", timeout, 0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let unsubscribe: unknown;
  let abort = (): void => {};
  try {
    return await new Promise<Value | null>((resolve, reject) => {
      abort = () => reject(signal!.reason);
      signal?.addEventListener("abort", abort);
      if (timeout <= MAX_DELAY) timer = setTimeout(resolve, timeout, null);
      unsubscribe = subscribe(resolve);
    });
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", abort);
    if (typeof unsubscribe === "function") unsubscribe();
  }
}

/** The promise, unless the signal is aborted first. */
export async function abortable<Value>(
  promise: Promise<Value>,
  signal?: AbortSignal,
): Promise<Value> {
  const settled = promise.catch(() => {}); // handled, even if it is not waited for
  await waitFor((done) => settled.then(done), { signal });
  return await promise;
}

/** Resolves after a delay. */
export function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}
