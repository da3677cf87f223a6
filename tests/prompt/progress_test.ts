import { assert, assertEquals } from "@std/assert";
import { Progress, readLine } from "../../mod.ts";
import { connect } from "../support/emulator.ts";

Deno.test("progress prints above a prompt that is open", async () => {
  await using link = await connect();
  const { terminal } = link,
    spinner = new Progress("work", { terminal }),
    answer = readLine("> ", { terminal });
  link.type("abc");
  await link.emulator.see("> abc");
  spinner.log("during");
  spinner.done();
  assertEquals(link.emulator.history, ["during", "✓ work", "> abc"]);
  link.type("\r");
  assertEquals(await answer, "abc");
});

Deno.test("progress: several at once, lines above them, and few frames for many updates", async () => {
  await using link = await connect({ width: 70 });
  const { terminal, emulator } = link,
    bar = new Progress("copy", { terminal, total: 2e6, bytes: true }),
    spinner = new Progress("wait", { terminal });
  for (let count = 0; count < 1e6; count++) bar.advance();
  spinner.log("note");
  assert(link.writes.length < 1000);
  await emulator.see(
    /^note\n. copy █+░+ {2}50% {2}1.0 MB\/2.0 MB {2}[\d.]+ .B\/s {2}\d+s left\n. wait$/,
  );
  spinner.fail();
  for await (const _ of bar.track(ReadableStream.from([new Uint8Array(1e6)])));
  assertEquals([...new Progress("items", { terminal }).track([1, 2])], [1, 2]);
  assertEquals([emulator.rows, emulator.modes], [[
    "note",
    "✗ wait",
    "✓ copy  2.0 MB/2.0 MB",
    "✓ items  2/2",
  ], ["paste"]]);
});
