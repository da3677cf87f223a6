// Makes an npm tarball with types, in dist/. Arguments, such as --output, go to `deno pack`.

import { VERSION } from "../version.ts";
import { outputIsNamed, ROOT, runDeno } from "./tools.ts";

const named = outputIsNamed();
if (!named) await Deno.mkdir(new URL("dist", ROOT), { recursive: true });
await runDeno(
  "pack",
  "--allow-dirty",
  ...named ? [] : ["--output", `dist/ts-terminal-${VERSION}.tgz`],
  ...Deno.args,
);
