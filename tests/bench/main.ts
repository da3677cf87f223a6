/** Runs the benchmarks: all of them, or `PART [--rounds=N]`. See docs/performance.md. */

/** Each part runs in a process of its own, so that it inherits no other's garbage or compiled code. */
const PARTS = [
  "apps",
  "render",
  "start",
  "lasting",
  "scale",
  "size",
  "lists",
  "text_view",
  "editor",
  "markdown",
  "graphics",
];

const [first] = Deno.args;
const isNamed = first !== undefined && !first.startsWith("--");
if (isNamed && !PARTS.includes(first)) {
  throw new RangeError(`Cannot run "${first}": choose from ${PARTS.join(", ")}`);
}

for (const part of isNamed ? [first] : PARTS) {
  if (!isNamed) console.log(`\n## ${part}\n`);
  const program = import.meta.resolve(`./${part}.ts`);
  const options = Deno.args.slice(isNamed ? 1 : 0);
  const args = ["run", "-A", "--v8-flags=--expose-gc", program, ...options];
  const { success } = await new Deno.Command(Deno.execPath(), { args }).spawn().status;
  if (!success) Deno.exitCode = 1;
}
