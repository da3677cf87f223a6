// Whether the user wants output that a screen reader can follow.

import { environment } from "../platform.ts";

/** Whether `ACCESSIBLE` is set, to anything but nothing, `0` or `false`. */
export function accessibleByEnvironment(): boolean {
  return !["", "0", "false"].includes(environment("ACCESSIBLE") ?? "");
}
