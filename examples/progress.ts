// A spinner, then several bars at once. Try it with its output redirected.

import { Progress } from "../prompt.ts";

const sleep = (milliseconds: number): Promise<void> =>
  new Promise((done) => setTimeout(done, milliseconds));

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
    const bar = new Progress(name, { total, bytes: true });
    for await (const _chunk of bar.track(download(total))) { /* write it somewhere */ }
  }),
);

const linking = new Progress("Linking");
for (const name of linking.track(Object.keys(packages))) {
  await sleep(150);
  linking.log(`  linked ${name}`);
}
