// The bindings that are in force, for what lists them or runs them by name.

import { focusPath } from "../tree/focus.ts";
import type { BoundKey } from "../tree/key_map.ts";
import type { Command, Node } from "../tree/node.ts";
import type { ScopeContext } from "./scopes.ts";

/** The widgets that a key would reach, from the focused one outwards. */
function listeners({ host, stack, loop }: ScopeContext): Node[] {
  const modal = loop.scopes.at(-1)?.node;
  const path = focusPath(host);
  if (modal) return path.slice(0, path.indexOf(modal) + 1);
  const container = stack.firstContainer();
  return path.length === 0 && container ? [container] : path;
}

/** The bindings in force, innermost first. One that another hides is left out. */
export function commandsInForce(context: ScopeContext): Command[] {
  const { loop } = context;
  const scope = loop.scopes.at(-1);
  const commands = new Map<string, Command>();

  function add(bound: BoundKey, press: () => unknown): void {
    const { action, key } = bound;
    const run = (): void => loop.track(typeof action === "function" ? action(key) : press());
    if (!commands.has(key.name)) commands.set(key.name, { ...bound, run });
  }

  for (const node of listeners(context)) {
    for (const bound of node.keys.inForce()) add(bound, () => node.behaviour.handle(bound.key));
  }
  for (const bound of scope?.keys?.inForce() ?? []) add(bound, () => scope!.handle(bound.key));
  return [...commands.values()];
}
