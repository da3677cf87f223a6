import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { span, TextView } from "../../mod.ts";
import { app } from "../support/app.ts";
import { until } from "../support/emulator.ts";

Deno.test("a text view runs a command with no shell, in colour, until it is aborted", async () => {
  const view = new TextView(), aborter = new AbortController();
  const run = (source, options) =>
    view.run([Deno.execPath(), "eval", "--no-config", source, "$HOME; x"], options);
  assertEquals(await run('console.log("\\x1b[31mred\\n10%%\\r" + Deno.args[0]); Deno.exit(3)'), 3);
  assertEquals(view.lines, [[span("red", { fg: "red" })], [span("$HOME; x", { fg: "red" })]]);
  const endless = run('console.error("started"); setInterval(() => {}, 1000)', {
    signal: aborter.signal,
  });
  await until(() => view.lines.length === 3);
  aborter.abort(new Error("enough"));
  await assertRejects(() => endless, Error, "enough");
  await assertRejects(() => view.run(["no-such-program"]), Error, 'Cannot run "no-such-program"');
  await assertRejects(() => view.run("ls -l"), TypeError, "array");
});

Deno.test("a text view says that its command failed", async () => {
  const view = new TextView({ border: false });
  using test = app(300, 2, view);
  await view.run([Deno.execPath(), "eval", "--no-config", "Deno.exit(3)"]);
  assertStringIncludes(test.rows()[1], "ended with status 3");
});
