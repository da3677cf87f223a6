// Runs the tests, with the real standard library where it can be had, and ends with their count.
// With --quick, only the files that start no process, less what tests/support/quick.ts takes off.
// Other arguments go to `deno test`.

import { fromAnsi } from "../base.ts";
import { writeQuickGroups } from "./quick_tests.ts";
import { worthRetrying } from "./retries.ts";
import { deno, ROOT } from "./tools.ts";

/** The isolates that the quick tests share. */
const QUICK_GROUPS = 2;

const isQuick = Deno.args.includes("--quick");
const folder = await Deno.makeTempDir();
const args = ["test", "-A", "--no-check", "--parallel"];
const env: Record<string, string> = { QUICK_TESTS: isQuick ? "1" : "0" };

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

/** Runs `deno test` with its output showing, and gives that output too, without colours. */
async function test(more: string[]): Promise<{ output: string; success: boolean }> {
  const child = deno([...args, ...more], { env, stdout: "piped" }).spawn();
  const [shown, kept] = child.stdout.tee();
  const [output, { success }] = await Promise.all([
    new Response(kept).text(),
    child.status,
    shown.pipeTo(Deno.stdout.writable, { preventClose: true }),
  ]);
  return { output: fromAnsi(output).map((span) => span.text).join(""), success };
}

const groups = isQuick ? writeQuickGroups(folder, QUICK_GROUPS) : [];
const first = await test([...groups, ...Deno.args.filter((arg) => arg !== "--quick")]);
const summary = first.output.split("\n").findLast((line) => /\d+ passed.* \d+ failed/.test(line));
const count = (outcome: string): number =>
  Number(new RegExp(`(\\d+) ${outcome}`).exec(summary ?? "")?.[1] ?? 0);

const recovered: string[] = [];
for (const { file, name } of worthRetrying(first.output)) {
  const again = await test([file, "--filter", name]);
  if (again.success && /\b[1-9]\d* passed/.test(again.output)) recovered.push(name);
}
await Deno.remove(folder, { recursive: true });

for (const name of recovered) console.log(`Passed only on a second try, alone: ${name}`);
const failed = count("failed") - recovered.length;
if (summary) {
  const passed = count("passed") + recovered.length;
  console.log(`${passed} passed, ${failed} failed, ${count("ignored")} skipped`);
}
Deno.exit(first.success || (recovered.length > 0 && failed === 0) ? 0 : 1);
