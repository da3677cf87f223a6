// Makes an npm tarball with types, in dist/. Arguments, such as --output, go to `deno pack`.

import { VERSION } from "../version.ts";
import { ROOT, runDeno } from "./tools.ts";

const named = Deno.args.some((arg) => /^(-o|--output)(=|$)/.test(arg));
if (!named) await Deno.mkdir(new URL("dist", ROOT), { recursive: true });
await runDeno(
  "pack",
  "--allow-dirty",
  ...named ? [] : ["--output", `dist/ts-terminal-${VERSION}.tgz`],
  ...Deno.args,
);
