// Runs the tests, with the real standard library where it can be had, and ends with their count.
// With --quick, only the files that start no process. Other arguments go to `deno test`.

import { quickTests } from "./quick_tests.ts";
import { deno, ROOT } from "./tools.ts";

const folder = await Deno.makeTempDir();
const args = ["test", "-A", "--no-check", "--parallel"];
const env: Record<string, string> = {};

const probe = 'import "@std/assert"; import "@std/fmt/colors"; import "@std/io";';
const { success: hasJsr } = await deno(["eval", probe]).output();
if (!hasJsr) {
  console.log(
    "JSR is out of reach: @std/assert is mapped to node:assert, and tests of @std are skipped.",
  );
  const imports = { "@std/assert": new URL("tests/support/assert.ts", ROOT).href };
  env.STAND_IN_IMPORTS = `${folder}/imports.json`;
  await Deno.writeTextFile(env.STAND_IN_IMPORTS, JSON.stringify({ imports }));
  args.push(`--import-map=${env.STAND_IN_IMPORTS}`);
}

for (const arg of Deno.args) {
  if (arg === "--quick") args.push(...quickTests());
  else args.push(arg);
}

const child = deno(args, { env, stdout: "piped" }).spawn();
const [shown, kept] = child.stdout.tee();
const [output, { code }] = await Promise.all([
  new Response(kept).text(),
  child.status,
  shown.pipeTo(Deno.stdout.writable, { preventClose: true }),
]);
await Deno.remove(folder, { recursive: true });

const summary = output.split("\n").findLast((line) => /\d+ passed.* \d+ failed/.test(line)) ?? "";
const count = (outcome: string): string =>
  new RegExp(`(\\d+) ${outcome}`).exec(summary)?.[1] ?? "0";
if (summary) {
  console.log(`${count("passed")} passed, ${count("failed")} failed, ${count("ignored")} skipped`);
}
Deno.exit(code);
