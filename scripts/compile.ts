// Makes dist/kilo, a single binary. Arguments, such as --target, go to `deno compile`.

import { runDeno } from "./tools.ts";

const output = Deno.args.some((arg) => /^(-o|--output)(=|$)/.test(arg))
  ? []
  : ["--output", "dist/kilo"];
await runDeno(
  "compile",
  "--allow-read",
  "--allow-write",
  ...output,
  ...Deno.args,
  "examples/kilo.ts",
);
