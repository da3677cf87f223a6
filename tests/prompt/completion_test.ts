import { assertEquals } from "@std/assert";
import { readLine } from "../../mod.ts";
import { sleep } from "../support/emulator.ts";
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

Deno.test("a completer gets the text and the cursor, and may have no candidates", async () => {
  const seen = [];
  function complete(text, cursor) {
    seen.push(text, cursor);
    return [];
  }
  assertEquals([await typed(`ab${LEFT}\t\r`, { complete }), seen], ["ab", ["ab", 1]]);
});

Deno.test("Tab types nothing, and does not submit, where there is no completer", async () => {
  assertEquals(await typed("a\tb\r"), "ab");
});

Deno.test("another key closes the menu", async () => {
  const complete = () => ["log", "login"];
  await using prompt = await start((base) => readLine("> ", { ...base, complete }));
  await prompt.keys("l\t!");
  assertEquals(prompt.screen.rows, ["> log!"]);
});

Deno.test("a long menu shows the page of its current candidate", async () => {
  const complete = () => Array.from({ length: 50 }, (_, index) => `item${index + 10}`);
  await using prompt = await start((base) => readLine("> ", { ...base, complete }), {
    width: 15,
    height: 4,
  });
  await prompt.keys("\t\x1b[Z");
  assertEquals(prompt.screen.rows, ["> item59", "item58  item59", "50/50"]);
});

Deno.test("a completion that comes after the prompt has ended draws nothing", async () => {
  const late = Promise.withResolvers();
  await using prompt = await start((base) =>
    readLine("> ", { ...base, complete: () => late.promise })
  );
  prompt.type("a\t\r");
  await prompt.answer;
  late.resolve(["ant", "ape"]);
  await prompt.keys("");
  assertEquals(prompt.screen.rows, ["> a"]);
});

Deno.test("a completion that comes after another key is dropped", async () => {
  const late = Promise.withResolvers();
  await using prompt = await start((base) =>
    readLine("> ", { ...base, complete: () => late.promise })
  );
  await prompt.keys("a\tb");
  late.resolve(["ant"]);
  await sleep(0);
  prompt.type("\r");
  assertEquals(await prompt.answer, "ab");
});
