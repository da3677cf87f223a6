import { assertEquals, assertRejects } from "@std/assert";
import { searchSelect } from "../../mod.ts";
import { sleep, until } from "../support/emulator.ts";
import { DOWN, start } from "../support/prompt.ts";
import { piped, program } from "../support/pty.ts";

/** A prompt whose searches the test settles, by their queries. */
async function searching(options = {}) {
  const requests = new Map();
  function source(query, signal) {
    requests.set(query, { ...Promise.withResolvers(), signal });
    return requests.get(query).promise;
  }
  const prompt = await start((base) =>
    searchSelect("City:", source, { ...base, delay: 0, ...options })
  );
  async function request(query) {
    await until(() => requests.has(query));
    return requests.get(query);
  }
  return { ...prompt, requests, request };
}

Deno.test("a search shows that it is waiting, and then what it found", async () => {
  await using prompt = await searching({ value: "o" });
  assertEquals(prompt.screen.rows, ["City: o", "  searching…"]);
  (await prompt.request("o")).resolve(["Oslo", { label: "Bergen", value: 2 }]);
  await prompt.screen.see(/^City: o\n› Oslo\n {2}Bergen$/);
  prompt.type(`${DOWN}\r`);
  assertEquals([await prompt.answer, prompt.screen.rows], [2, ["City: Bergen"]]);
});

Deno.test("a stale search is aborted, and neither its answer nor its failure shows", async () => {
  await using prompt = await searching();
  prompt.type("a");
  const stale = await prompt.request("a");
  prompt.type("b");
  (await prompt.request("ab")).resolve(["Aberdeen"]);
  await prompt.screen.see("› Aberdeen");
  stale.resolve(["Athens"]);
  (await prompt.request("")).reject(new Error("late"));
  await sleep(0);
  await prompt.keys(DOWN);
  assertEquals([prompt.screen.rows, stale.signal.aborted], [["City: ab", "› Aberdeen"], true]);
});

Deno.test("an Enter ahead of the search never takes a stale choice", async () => {
  await using prompt = await searching({ delay: 60_000 });
  (await prompt.request("")).resolve(["Athens"]);
  await prompt.screen.see("› Athens");
  await prompt.keys("os");
  assertEquals(prompt.screen.rows, ["City: os", "  Athens", "  searching…"]);
  prompt.type("\r");
  (await prompt.request("os")).resolve(["Oslo"]);
  assertEquals([await prompt.answer, [...prompt.requests.keys()]], ["Oslo", ["", "os"]]);
});

Deno.test("a failed search is shown, and Enter tries again", async () => {
  await using prompt = await searching();
  (await prompt.request("")).reject(new Error("offline"));
  await prompt.screen.see("✗ Cannot search: offline");
  prompt.requests.clear();
  prompt.type("\r");
  (await prompt.request("")).resolve(["Oslo"]);
  await prompt.screen.see(/^City:\n› Oslo$/);
});

Deno.test("a source that gives no list is shown as a failure", async () => {
  await using prompt = await start((base) => searchSelect("?", () => undefined, base));
  await prompt.screen.see("Cannot search: Invalid choices undefined");
});

Deno.test("Enter on a search that finds nothing leaves it open", async () => {
  await using prompt = await searching();
  prompt.type("zz\r");
  (await prompt.request("zz")).resolve([]);
  await prompt.screen.see(/^City: zz\n {2}no match$/);
  prompt.type("\x1b[27u");
  assertEquals(await prompt.answer, null);
});

Deno.test("aborting the prompt aborts the search that Enter waits for", async () => {
  const aborter = new AbortController();
  await using prompt = await searching({ signal: aborter.signal });
  await prompt.keys("\r");
  aborter.abort(new Error("enough"));
  await assertRejects(() => prompt.answer, Error, "enough");
  assertEquals((await prompt.request("")).signal.aborted, true);
});

Deno.test("accessible: a search lists what it finds, to be answered by number", async () => {
  const source = (query) => ["Oslo", "Osaka", "Rome"].filter((city) => city.includes(query));
  await using prompt = await start((base) =>
    searchSelect("City:", source, { ...base, accessible: true })
  );
  prompt.type("x\rOs\r2\r");
  assertEquals(await prompt.answer, "Osaka");
  assertEquals(prompt.screen.rows.filter((row) => !row.startsWith("Search")), [
    "City:",
    'Nothing matches "x"',
    "  1. Oslo",
    "  2. Osaka",
    "Chosen: Osaka",
  ]);
});

Deno.test("a piped line is searched for, and must be a label", async () => {
  const source = `const ask = () => lib.searchSelect("", (query) => [query + "lo", "Oslo"]);
    console.log(await ask(), await ask().catch((error) => error.name));`;
  const { stdout } = await piped(program(source), { input: "oslo\nOs\n" });
  assertEquals(stdout, "Oslo InvalidAnswerError\n");
});
