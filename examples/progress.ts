// A spinner, then several bars at once. Try typing under it, narrowing the window, ACCESSIBLE=1, and
// its output redirected. Given a command, it then runs that:
//
//   deno run --allow-run examples/progress.ts ls -R /usr/share

import { Progress } from "../prompt.ts";

function sleep(milliseconds: number): Promise<void> {
  return new Promise((done) => setTimeout(done, milliseconds));
}

/** Stands in for a response's body. */
async function* download(size: number): AsyncIterable<Uint8Array> {
  for (let sent = 0; sent < size; sent += 50_000) {
    await sleep(20);
    yield new Uint8Array(50_000);
  }
}

const spinner = new Progress("Resolving");
await sleep(600);
spinner.done("Resolved 3 packages");

const packages = { "core.tgz": 5_000_000, "docs.tgz": 2_000_000, "icon.tgz": 3_500_000 };
await Promise.all(
  Object.entries(packages).map(async ([name, total]) => {
    const bar = new Progress(name, { total, bytes: true, tab: true });
    for await (const _chunk of bar.track(download(total))) { /* write it somewhere */ }
  }),
);

const linking = new Progress("Linking");
for (const name of linking.track(Object.keys(packages))) {
  await sleep(150);
  linking.log(`  linked ${name}`);
}

if (Deno.args.length > 0) {
  Deno.exitCode = await new Progress(Deno.args.join(" ")).runCommand(Deno.args);
}
