// What an editor's widget gets from the screen that it is on.

import { type KillRing, killRingOf } from "../../editor/kill_ring.ts";

const SHARED = {};

/** The kill ring that a widget shares with the other editors. */
export function killsFor(_widget: object): KillRing {
  return killRingOf(SHARED);
}
