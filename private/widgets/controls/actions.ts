// The bindings that have help, as the user is told of them.

import type { Host } from "../../tree/node.ts";

/** Something that the user can do now. */
export interface Action {
  /** The keys that do it, as in `q/escape`. */
  readonly keys: string;
  readonly help: string;
  /** Does what the first of the keys does. */
  run(): void;
}

/** The actions in force, innermost first. Keys with the same help are one action. */
export function actionsOn(host: Host): Action[] {
  const actions = new Map<string, Action>();
  for (const { key, help, run } of host.commands()) {
    if (!help) continue;
    const known = actions.get(help);
    if (known) actions.set(help, { ...known, keys: `${known.keys}/${key.name}` });
    else actions.set(help, { keys: key.name, help, run });
  }
  return [...actions.values()];
}
