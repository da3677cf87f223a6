// Key bindings: the one mechanism of widgets, applications and prompts.

import { invalid } from "../common/arguments.ts";
import type { KeyEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";

/** What a key does: call a function, or act as the key of another name. */
export type Binding = string | ((event: KeyEvent) => unknown);

/** A binding that can be listed, and switched off. */
export interface DescribedBinding {
  /** What the key does. */
  readonly run: Binding;
  /** A word or two, for `KeyHelp` and the command palette. */
  readonly help?: string;
  /** While this gives false the key passes, as if it were not bound. */
  readonly when?: () => boolean;
}

/** Bindings by key name, as in `{ j: "down", q: { run: quit, help: "quit" } }`. */
export type KeyBindings = Readonly<Record<string, Binding | DescribedBinding>>;

/** A binding that has been checked. */
export interface BoundKey {
  readonly key: KeyEvent;
  /** A function to call, or the key to act as. */
  readonly action: KeyEvent | ((event: KeyEvent) => unknown);
  readonly help: string | undefined;
  readonly when: (() => boolean) | undefined;
}

function checkBinding(name: string, binding: Binding | DescribedBinding): BoundKey {
  const isDescribed = typeof binding === "object" && binding !== null;
  const { run, help, when }: DescribedBinding = isDescribed ? binding : { run: binding };
  if (typeof run !== "string" && typeof run !== "function") {
    invalid(`binding of ${name}`, run, "a function, a key's name, or { run, help, when }");
  }
  if (help !== undefined && typeof help !== "string") invalid(`help of ${name}`, help, "a string");
  if (when !== undefined && typeof when !== "function") {
    invalid(`condition of ${name}`, when, "a function");
  }
  const action = typeof run === "string" ? keyEvent(run) : (key: KeyEvent) => call(bound, run, key);
  const bound: BoundKey = { key: keyEvent(name), action, help, when };
  return bound;
}

let running: BoundKey | undefined;

function call(bound: BoundKey, run: (event: KeyEvent) => unknown, event: KeyEvent): unknown {
  const outer = running;
  running = bound;
  try {
    return run(event);
  } finally {
    running = outer;
  }
}

/** The binding whose function is being called, until that returns or first awaits. */
export function runningBinding(): BoundKey | undefined {
  return running;
}

function isInForce(bound: BoundKey): boolean {
  return bound.when === undefined || bound.when();
}

/** Bindings under their canonical names. */
export class KeyMap {
  readonly #bound = new Map<string, BoundKey>();

  /** A misspelt name, on either side, throws here and not when the key is pressed. */
  constructor(bindings: KeyBindings = {}) {
    for (const [name, binding] of Object.entries(bindings)) {
      // As `cond ? action : undefined` and `""` do, these leave the key unbound.
      if (!binding) continue;
      const bound = checkBinding(name, binding);
      this.#bound.set(bound.key.name, bound);
    }
  }

  /** The binding that is in force for a key. */
  find(event: KeyEvent): BoundKey | undefined {
    const bound = this.#bound.get(event.name);
    return bound && isInForce(bound) ? bound : undefined;
  }

  /** All that are in force, in the order given. */
  inForce(): BoundKey[] {
    return [...this.#bound.values()].filter(isInForce);
  }
}
