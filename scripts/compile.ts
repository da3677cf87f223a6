// Makes dist/kilo, a single binary. Arguments, such as --target, go to `deno compile`.

import { outputIsNamed, runDeno } from "./tools.ts";

const output = outputIsNamed() ? [] : ["--output", "dist/kilo"];
await runDeno(
  "compile",
  "--allow-read",
  "--allow-write",
  ...output,
  ...Deno.args,
  "examples/kilo.ts",
);
