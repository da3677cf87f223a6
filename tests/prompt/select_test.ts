import { assertEquals, assertRejects } from "@std/assert";
import { multiSelect, select } from "../../mod.ts";
import { DOWN, start } from "../support/prompt.ts";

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
