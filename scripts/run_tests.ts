// Runs the tests, with the real standard library where it can be had, and ends with their count.

import { deno, ROOT } from "./tools.ts";

const folder = await Deno.makeTempDir();
const args = ["test", "-A", "--no-check", "--parallel"], env: Record<string, string> = {};

const probe = 'import "@std/assert"; import "@std/fmt/colors"; import "@std/io";';
if (!(await deno(["eval", probe]).output()).success) {
  console.log(
    "JSR is out of reach: @std/assert is mapped to node:assert, and tests of @std are skipped.",
  );
  const imports = { "@std/assert": new URL("tests/support/assert.ts", ROOT).href };
  await Deno.writeTextFile(
    env.STAND_IN_IMPORTS = `${folder}/imports.json`,
    JSON.stringify({ imports }),
  );
  args.push(`--import-map=${env.STAND_IN_IMPORTS}`);
}

const child = deno([...args, ...Deno.args], { env, stdout: "piped" }).spawn();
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
