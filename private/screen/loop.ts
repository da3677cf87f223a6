// The event loop of a screen. Interactions nest, and the innermost gets the keys.

import { sleep, waitFor } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import type { Connection } from "../terminal/connection.ts";

/** The least time between frames that no event asked for. */
const FRAME_MS = 16;

/** One interaction: a modal widget, a move, or the application. */
export interface Scope {
  /** The widget that it holds the focus on; none for the application. */
  readonly widget?: object;
  handle(event: TerminalEvent): void;
}

interface Running extends Scope {
  /** Ends it at once, with a result. */
  end(result: unknown): void;
  fail(error: unknown): void;
}

/** Reads events while any scope is running, and draws after each batch of them. */
export class Loop {
  readonly scopes: Running[] = [];
  readonly #connection: Connection;
  readonly #draw: () => void;
  readonly #findTop: (() => Promise<number | undefined>) | undefined;
  #pumping = false;
  #stopWaiting: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastFrame = -Infinity;
  /** Changes made while this is set are part of the frame to come, and ask for no other. */
  #busy = false;
  #scopeEnded = false;
  readonly #idlers = new Set<() => void>();

  /** `findTop` asks which row an inline screen starts on, which scrolling keeps changing. */
  constructor(
    connection: Connection,
    draw: () => void,
    findTop?: () => Promise<number | undefined>,
  ) {
    this.#findTop = findTop;
    this.#connection = connection;
    this.#draw = draw;
  }

  /** Runs a scope until it is ended; at the end of input, with `null`. */
  async run(scope: Scope, signal?: AbortSignal): Promise<unknown> {
    const settle = await waitFor<() => unknown>((done) => {
      const leave = (outcome: () => unknown): void => {
        const index = this.scopes.indexOf(running);
        if (index < 0) return;
        this.scopes.splice(index, 1);
        this.#scopeEnded = true;
        if (this.scopes.length === 0) this.#timer = void clearTimeout(this.#timer);
        this.#stopWaiting?.abort();
        done(outcome);
      };
      const running: Running = {
        ...scope,
        end: (result) => leave(() => result),
        fail: (error) =>
          leave(() => {
            throw error;
          }),
      };
      this.scopes.push(running);
      this.#stopWaiting?.abort();
      if (!this.#pumping) this.#pump();
      return () => running.end(null);
    }, { signal });
    return settle!();
  }

  /** Draws soon, once for any number of calls. Does nothing while no scope is running. */
  redraw(): void {
    if (this.#busy || this.scopes.length === 0) return;
    this.#timer ??= setTimeout(
      () => this.#frame(),
      Math.max(0, this.#lastFrame + FRAME_MS - performance.now()),
    );
  }

  /** Runs `work` as a part of drawing. */
  quietly<Result>(work: () => Result): Result {
    const busy = this.#busy;
    this.#busy = true;
    try {
      return work();
    } finally {
      this.#busy = busy;
    }
  }

  /** Follows a callback's result: its rejection ends the scope that is innermost by then. */
  track(result: unknown): void {
    if (!(result instanceof Promise)) return;
    result.then(() => this.redraw(), (error) => {
      if (this.scopes.length === 0) throw error;
      this.scopes.at(-1)!.fail(error);
    });
  }

  /** Resolves when no event is waiting to be handled. */
  async idle(): Promise<void> {
    await sleep(0);
    if (this.#pumping && !this.#stopWaiting) {
      await new Promise<void>((resolve) => this.#idlers.add(resolve));
    }
  }

  #guarded(work: () => void): void {
    const scope = this.scopes.at(-1);
    try {
      this.quietly(work);
    } catch (error) {
      scope && this.scopes.includes(scope) ? scope.fail(error) : this.track(Promise.reject(error));
    }
  }

  #frame(): void {
    this.#timer = void clearTimeout(this.#timer);
    this.#lastFrame = performance.now();
    if (this.scopes.length > 0) this.#guarded(this.#draw);
  }

  async #pump(): Promise<void> {
    const connection = this.#connection;
    this.#pumping = true;
    this.#scopeEnded = false;
    while (this.scopes.length > 0) {
      if (this.#scopeEnded) {
        // What awaited that scope may open another, which must get the keys typed ahead.
        this.#scopeEnded = false;
        await sleep(0);
        continue;
      }
      const event = connection.nextQueue()?.shift();
      if (event?.type === "mouse" && this.#findTop) {
        const top = await this.#findTop() ?? 0;
        this.#dispatch({ ...event, y: event.y - top });
      } else if (event) this.#dispatch(event);
      else if (connection.ended) this.scopes.at(-1)!.end(null);
      else await this.#wait();
    }
    this.#pumping = false;
    this.#wakeIdlers();
  }

  #dispatch(event: TerminalEvent): void {
    // What is not typed or clicked concerns the scopes behind a dialog too.
    const direct = event.type === "key" || event.type === "mouse" || event.type === "paste";
    this.#guarded(() => this.scopes.slice(direct ? -1 : 0).forEach((scope) => scope.handle(event)));
  }

  async #wait(): Promise<void> {
    const { signal } = this.#stopWaiting = new AbortController();
    this.#frame();
    this.#wakeIdlers();
    await this.#connection.ready({ signal }).catch((error) => {
      if (error !== signal.reason) throw error;
    });
    this.#stopWaiting = undefined;
  }

  #wakeIdlers(): void {
    for (const wake of this.#idlers) wake();
    this.#idlers.clear();
  }
}
