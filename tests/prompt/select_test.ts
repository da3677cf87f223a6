import { assert, assertEquals, assertRejects } from "@std/assert";
import { multiSelect, select } from "../../mod.ts";
import { DOWN, LEFT, paste, start, UP } from "../support/prompt.ts";

Deno.test("select pages, filters and skips what is disabled", async () => {
  const choices = ["apple", { label: "banana", value: 1, disabled: true }, {
    label: "cherry",
    value: 2,
    hint: "red",
  }, "date"];
  await using prompt = await start((base) => select("Fruit:", choices, { ...base, pageSize: 3 }));
  await prompt.keys(DOWN);
  assertEquals(prompt.screen.rows, [
    "Fruit:",
    "  apple",
    "  banana",
    "› cherry  red",
    "  3/4  type to filter",
  ]);
  await prompt.keys("zz\r");
  assertEquals(prompt.screen.rows, ["Fruit: zz", "  no match"]);
  prompt.type("\x15AT\r");
  assertEquals([await prompt.answer, prompt.screen.rows], ["date", ["Fruit: date"]]);
  await assertRejects(() => select("?", []), RangeError, "at least one");
});

Deno.test("multiSelect ticks, ticks all and inverts, but never what is disabled", async () => {
  const choices = [
    { label: "A", value: "A", checked: true, disabled: true },
    { label: "B", value: "B", disabled: true },
    "C",
    "D",
  ];
  for (
    const [keys, expected] of [[" ", "A, C"], [" \x12", "A, D"], ["\x01", "A, C, D"], [
      "\x01\x01",
      "A",
    ], ["d\x01", "A, D"]]
  ) {
    await using prompt = await start((base) => multiSelect("Pick", choices, base), {
      capabilities: { unicode: false, colorDepth: 1 },
    });
    assertEquals(prompt.screen.rows.slice(1, 4), ["  [x] A", "  [ ] B", "> [ ] C"]);
    prompt.type(keys + "\r");
    assertEquals([(await prompt.answer).join(", "), prompt.screen.rows], [expected, [
      `Pick ${expected}`,
    ]]);
  }
});

const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];

async function chosen(ask, choices, keys, options = {}) {
  await using prompt = await start((base) => ask("?", choices, { ...base, ...options }));
  prompt.type(keys);
  prompt.keyboard.close();
  return await prompt.answer;
}

Deno.test("select's keys", async () => {
  for (
    const [keys, expected] of [
      [DOWN + DOWN + UP, "b"],
      ["\x0e\x0e\x10", "b"],
      ["\t\t\x1b[Z", "b"],
      ["\x1b[6~", "k"],
      ["\x1b[F\x1b[5~", "p"],
      ["\x1b[F\x1b[H", "a"],
      [UP, "a"],
      ["G", "g"],
      ["g\x7f", "a"],
      [paste("q"), "q"],
    ]
  ) assertEquals([keys, await chosen(select, LETTERS, keys + "\r")], [keys, expected]);
});

Deno.test("select filters by any part of a label, with spaces and digits", async () => {
  assertEquals(await chosen(select, ["Room1", "Room 2", "ROOM 1"], "m 1\r"), "ROOM 1");
});

Deno.test("Ctrl+D in a filter deletes, and does not cancel", async () => {
  assertEquals(await chosen(select, ["a", "b"], `bx${LEFT}\x04\r`), "b");
});

Deno.test("select starts on its default, and shows it", async () => {
  await using prompt = await start((base) => select("?", LETTERS, { ...base, default: "x" }));
  assert(prompt.screen.rows.includes("› x"));
  assertEquals(prompt.screen.rows.length, 12);
});

Deno.test("select gives a choice's value, whatever it is", async () => {
  for (const value of [0, false, "", { id: 1 }]) {
    const choices = ["first", { label: "second", value }];
    assert(await chosen(select, choices, "\r", { default: value }) === value);
  }
});

Deno.test("select's validator gets the value, and may refuse it", async () => {
  const choices = [{ label: "a", value: 1 }, { label: "b", value: 2 }];
  assertEquals(await chosen(select, choices, `\r${DOWN}\r`, { validate: (n) => n === 2 }), 2);
});

Deno.test("select fits a short terminal, and keeps its message", async () => {
  await using prompt = await start((base) => select("?", LETTERS, base), { height: 4 });
  await prompt.keys(DOWN.repeat(5));
  assertEquals(prompt.screen.history, ["?", "  e", "› f", "  6/26  type to filter"]);
});

Deno.test("a choice that is too long is cut, and takes one row", async () => {
  await using prompt = await start((base) => select("?", ["abcdefghijkl", "b"], base), {
    width: 8,
  });
  assertEquals(prompt.screen.rows, ["?", "› abcde…", "  b"]);
});

Deno.test("select refuses a page of no rows", async () => {
  await assertRejects(() => select("?", ["a"], { pageSize: 0 }), RangeError, "pageSize");
});

Deno.test("multiSelect starts from its default, and answers in the list's order", async () => {
  assertEquals(await chosen(multiSelect, LETTERS, " \r", { default: ["z", "c"] }), ["a", "c", "z"]);
});

Deno.test("multiSelect's ticks outlast a filter", async () => {
  assertEquals(await chosen(multiSelect, LETTERS, "q \x7fc \r"), ["c", "q"]);
});

Deno.test("multiSelect may be answered with nothing, unless its validator refuses", async () => {
  assertEquals(await chosen(multiSelect, LETTERS, "\r"), []);
  const validate = (values) => values.length > 0;
  assertEquals(await chosen(multiSelect, LETTERS, "\r \r", { validate }), ["a"]);
});
