// The event loop of a screen. Interactions nest, and the innermost gets the keys.

import { sleep, waitFor } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import type { Connection } from "../terminal/connection.ts";
import type { KeyMap } from "../tree/key_map.ts";
import { type Node, revise } from "../tree/node.ts";

/** The least time between frames that no event asked for. */
const FRAME_MS = 16;

/** One interaction: a modal widget, a move, or the application. */
export interface Scope {
  /** The widget that it holds the focus in; none for the application. */
  readonly node?: Node;
  /** The application's bindings. */
  readonly keys?: KeyMap;
  /** Whether Tab, with nowhere to go, does nothing. Otherwise it submits. */
  readonly ignoresTab?: boolean;
  handle(event: TerminalEvent): void;
}

interface Running extends Scope {
  /** Ends it at once, with a result. */
  end(result: unknown): void;
  fail(error: unknown): void;
}

type Ending = { readonly result: unknown } | { readonly error: unknown };

const withoutMouse = new WeakSet<Node>();

/** While this widget is run the mouse is dropped, and the terminal is not asked where it lies. */
export function ignoreMouse(node: Node): void {
  withoutMouse.add(node);
}

/** Reads events while any scope is running, and draws after each batch of them. */
export class Loop {
  readonly scopes: Running[] = [];
  readonly #connection: Connection;
  readonly #draw: () => void;
  readonly #findTop: (() => Promise<number | undefined>) | undefined;
  #isPumping = false;
  #stopWaiting: AbortController | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  #lastFrame = -Infinity;
  /** Changes made while this is set are part of the frame to come, and ask for no other. */
  #isBusy = false;
  #scopeEnded = false;
  readonly #idlers = new Set<() => void>();

  /** `findTop` asks which row an inline screen starts on, which scrolling keeps changing. */
  constructor(
    connection: Connection,
    draw: () => void,
    findTop?: () => Promise<number | undefined>,
  ) {
    this.#connection = connection;
    this.#draw = draw;
    this.#findTop = findTop;
  }

  /** Runs a scope until it is ended; at the end of input, with `null`. */
  async run(scope: Scope, signal?: AbortSignal): Promise<unknown> {
    const ending = await waitFor<Ending>((done) => {
      const leave = (ending: Ending): void => {
        if (this.#remove(running)) done(ending);
      };
      const running: Running = {
        ...scope,
        end: (result) => leave({ result }),
        fail: (error) => leave({ error }),
      };
      // At once, so that it takes none of the keys that are waiting.
      const abort = (): void => running.fail(signal!.reason);
      signal?.addEventListener("abort", abort);
      this.scopes.push(running);
      revise();
      this.#stopWaiting?.abort();
      if (!this.#isPumping) this.#pump();
      return () => signal?.removeEventListener("abort", abort);
    }, { signal });
    if ("error" in ending!) throw ending.error;
    return ending!.result;
  }

  #remove(running: Running): boolean {
    const index = this.scopes.indexOf(running);
    if (index < 0) return false;
    this.scopes.splice(index, 1);
    revise();
    this.#scopeEnded = true;
    if (this.scopes.length === 0) this.#cancelFrame();
    this.#stopWaiting?.abort();
    return true;
  }

  /** Ends the innermost scope of a widget or, with none, the application's. */
  end(node: Node | undefined, result: unknown): void {
    this.scopes.findLast((scope) => scope.node === node)?.end(result);
  }

  /** Draws soon, once for any number of calls. Does nothing while no scope is running. */
  redraw(): void {
    if (this.#isBusy || this.scopes.length === 0 || this.#timer !== undefined) return;
    const delay = Math.max(0, this.#lastFrame + FRAME_MS - performance.now());
    this.#timer = setTimeout(() => this.#frame(), delay);
  }

  /** Calls off the frame that `redraw` asked for. */
  #cancelFrame(): void {
    if (this.#timer === undefined) return; // the first use of a timer is slow in Deno
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Runs `work` as a part of drawing. */
  quietly<Result>(work: () => Result): Result {
    const wasBusy = this.#isBusy;
    this.#isBusy = true;
    try {
      return work();
    } finally {
      this.#isBusy = wasBusy;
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
    if (this.#isPumping && !this.#stopWaiting) {
      await new Promise<void>((resolve) => this.#idlers.add(resolve));
    }
  }

  #guarded(work: () => void): void {
    const scope = this.scopes.at(-1);
    try {
      this.quietly(work);
    } catch (error) {
      if (scope && this.scopes.includes(scope)) scope.fail(error);
      else this.track(Promise.reject(error));
    }
  }

  #frame(): void {
    this.#cancelFrame();
    this.#lastFrame = performance.now();
    if (this.scopes.length > 0) this.#guarded(this.#draw);
  }

  async #pump(): Promise<void> {
    const connection = this.#connection;
    this.#isPumping = true;
    this.#scopeEnded = false;
    while (this.scopes.length > 0) {
      if (this.#scopeEnded) {
        // What awaited that scope may open another, which must get the keys typed ahead.
        this.#scopeEnded = false;
        await sleep(0);
        continue;
      }
      const event = connection.takeEvent();
      const { node } = this.scopes.at(-1)!;
      if (event?.type === "mouse" && node && withoutMouse.has(node)) continue;
      if (event?.type === "mouse" && this.#findTop) {
        const top = await this.#findTop() ?? 0;
        this.#dispatch({ ...event, y: event.y - top });
      } else if (event) this.#dispatch(event);
      else if (connection.ended) this.scopes.at(-1)!.end(null);
      else await this.#wait();
    }
    this.#isPumping = false;
    this.#wakeIdlers();
  }

  #dispatch(event: TerminalEvent): void {
    // What is not typed or clicked concerns the scopes behind a dialog too.
    const isDirect = event.type === "key" || event.type === "mouse" || event.type === "paste";
    const scopes = this.scopes.slice(isDirect ? -1 : 0);
    this.#guarded(() => {
      for (const scope of scopes) scope.handle(event);
    });
  }

  async #wait(): Promise<void> {
    this.#stopWaiting = new AbortController();
    const { signal } = this.#stopWaiting;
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
