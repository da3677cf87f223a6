// Makes a single binary in dist/: of the demo or, given `kilo` first, of kilo. Other arguments,
// such as --target, go to `deno compile`.

import { outputIsNamed, runDeno } from "./tools.ts";

const PERMISSIONS = { demo: [], kilo: ["--allow-read", "--allow-write"] };

const [first, ...rest] = Deno.args;
const isNamed = first === "demo" || first === "kilo";
const name = isNamed ? first : "demo";
const output = outputIsNamed() ? [] : ["--output", `dist/${name}`];
const flags = isNamed ? rest : Deno.args;
await runDeno("compile", ...PERMISSIONS[name], ...output, ...flags, `examples/${name}.ts`);
