import { assertEquals } from "@std/assert";
import { readLine } from "../../mod.ts";
import { LEFT, start, typed } from "../support/prompt.ts";

Deno.test("Tab completes, with a menu when there are several", async () => {
  const complete = () => ["log", "login"];
  await using prompt = await start((base) => readLine("> ", { ...base, complete }));
  await prompt.keys("l\t");
  assertEquals(prompt.screen.rows, ["> log", "log    login"]);
  prompt.type("\t\r");
  assertEquals([await prompt.answer, prompt.screen.rows], ["log", ["> log"]]);
  assertEquals(
    [await typed("1+l\t\t\t\r", { complete }), await typed("l\t\x1b[Z\r", { complete })],
    ["1+login", "login"],
  );
  assertEquals(await typed("git ch\t\r", { complete: () => ["git checkout"] }), "git checkout");
  assertEquals(
    await typed(`cd s/f!${LEFT}\t\r`, { complete: () => ({ start: 3, items: ["src/foo"] }) }),
    "cd src/foo!",
  );
});

Deno.test("a stale completion is dropped, and a failed one is shown", async () => {
  const requests = [];
  await using prompt = await start((base) =>
    readLine("> ", {
      ...base,
      complete: () => requests[requests.push(Promise.withResolvers()) - 1].promise,
    })
  );
  await prompt.keys("a\tb\t");
  requests[0].resolve(["ant"]);
  requests[1].resolve(["abbey"]);
  await prompt.screen.see("> abbey");
  await prompt.keys("\t");
  requests[2].reject(new Error("offline"));
  await prompt.screen.see("Cannot complete: offline");
});
