/**
 * Records the timers that are set from now on. `pending` gives the delays of those that have yet
 * to fire. It uses nothing outside itself, so that its source can be given to a child process.
 */
export function watchTimers() {
  const { setTimeout, setInterval, clearTimeout, clearInterval } = globalThis;
  const { timeout } = AbortSignal;
  const delays = new Map();

  globalThis.setTimeout = (callback, delay, ...args) => {
    const timer = setTimeout(() => {
      delays.delete(Number(timer));
      callback(...args);
    }, delay);
    delays.set(Number(timer), delay);
    return timer;
  };
  globalThis.setInterval = (callback, delay, ...args) => {
    const timer = setInterval(callback, delay, ...args);
    delays.set(Number(timer), delay);
    return timer;
  };
  globalThis.clearTimeout = globalThis.clearInterval = (timer) => {
    delays.delete(Number(timer));
    clearTimeout(timer);
  };
  AbortSignal.timeout = (delay) => {
    const signal = timeout.call(AbortSignal, delay);
    delays.set(signal, delay);
    signal.addEventListener("abort", () => delays.delete(signal));
    return signal;
  };

  return {
    pending: () => [...delays.values()],
    [Symbol.dispose]() {
      Object.assign(globalThis, { setTimeout, setInterval, clearTimeout, clearInterval });
      AbortSignal.timeout = timeout;
    },
  };
}
