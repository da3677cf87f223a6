// Starting the two tasks, and finding the programs that visit them.

import { delimiter, join } from "node:path";
import { existsSync } from "node:fs";
import { Pty } from "../support/pty.ts";

/** The first of these programs that is on PATH. */
export function findProgram(...names) {
  const folders = (Deno.env.get("PATH") ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** `deno task` on a pty. It keeps the environment, since it may have packages to download. */
export function task(args, extra = {}) {
  const env = { ...Deno.env.toObject(), NO_COLOR: "1", ...extra };
  return new Pty([Deno.execPath(), "task", "--quiet", ...args], { width: 400, env });
}
