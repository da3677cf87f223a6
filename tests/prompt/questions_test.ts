import { assertEquals, assertRejects, assertStringIncludes } from "@std/assert";
import { pressAnyKey, readNumber, readPassword, readYesNo } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { paste, start } from "../support/prompt.ts";

Deno.test("a password is masked or silent", async () => {
  for (const [mask, shown] of [[undefined, "Key: •••"], ["", "Key:"]]) {
    await using prompt = await start((base) =>
      readPassword("Key: ", { ...base, mask, default: "zq" })
    );
    await prompt.keys("z😀q");
    assertEquals(prompt.screen.rows, [shown]);
    prompt.type("\r");
    assertEquals([await prompt.answer, /z|😀/.test(prompt.screen.output), prompt.screen.rows], [
      "z😀q",
      false,
      [shown],
    ]);
  }
});

Deno.test("yes or no: on Enter or at once, with any labels, in any case", async () => {
  for (
    const [keys, options, expected, shown] of [
      ["YES\r", {}, true, "Go? [y/n] yes"],
      ["\r", { default: false }, false, "Go? [y/N] no"],
      ["\rmaybe\r\x15n\r", {}, false, "Go? [y/n] no"],
      ["xJ", { immediate: true, yes: "ja", no: "nein" }, true, "Go? [ja/nein] ja"],
      ["\x1b[27u", {}, null, "Go? [y/n]"],
    ]
  ) {
    await using prompt = await start((base) => readYesNo("Go?", { ...base, ...options }));
    prompt.type(keys);
    assertEquals([await prompt.answer, prompt.screen.rows], [expected, [shown]]);
  }
});

Deno.test("numbers are read as people write them, or refused with the cause", async () => {
  for (
    const [text, expected, options] of [
      [" 42 ", 42],
      ["+7", 7],
      ["1e3", 1000],
      ["1 000", 1000],
      ["1,234.5", 1234.5],
      ["3,5", 3.5],
      ["1.234,5", 1234.5],
      ["1,234,567", 1234567],
      ["0,125", 0.125],
      ["-.5", -0.5],
      ["−３", -3],
      ["3.141", 3.141],
      ["-0", 0],
      ["1.5e1", 15, { integer: true }],
      ["1,234", "ambiguous: write 1234 or 1.234"],
      ["12abc", 'unexpected "a"'],
      ["1 2", "not a number"],
      ["0x10", "not a number"],
      ["1,2,3", "not a number"],
      ["1.2.3", "not a number"],
      ["", "Enter a number"],
      ["1e999", "too large"],
      ["1e-999", "too small"],
      ["9007199254740993", "too large"],
      ["2.5", "whole number", { integer: true }],
      ["1.0000000000000000001", "whole number", { integer: true }],
      ["0", "at least 1", { min: 1 }],
      ["9", "at most 5", { max: 5 }],
    ]
  ) {
    await using prompt = await start((base) => readNumber("n: ", { ...base, ...options }));
    await prompt.keys(text + "\r");
    if (typeof expected === "number") assertEquals(await prompt.answer, expected);
    else assertStringIncludes(prompt.screen.rows[1], expected);
  }
});

Deno.test("a password is not shown when it is refused or cancelled", async () => {
  await using prompt = await start((base) =>
    readPassword("Key: ", { ...base, mask: "*", validate: () => "No" })
  );
  prompt.type("zq\r");
  await prompt.screen.see("Key: **\n✗ No");
  prompt.type("\x1b[27u");
  assertEquals([await prompt.answer, prompt.screen.output.includes("zq")], [null, false]);
});

Deno.test("a number's default may be zero", async () => {
  await using prompt = await start((base) => readNumber("n: ", { ...base, default: 0 }));
  prompt.type("\r");
  assertEquals([await prompt.answer, prompt.screen.rows], [0, ["n: 0"]]);
});

Deno.test("a number's validator gets the number, and its limits are included", async () => {
  const options = { min: 2, max: 3, validate: (number) => number === 3 || "Not three" };
  await using prompt = await start((base) => readNumber("n: ", { ...base, ...options }));
  prompt.type("2\r");
  await prompt.screen.see("Not three");
  prompt.type("\x153\r");
  assertEquals(await prompt.answer, 3);
});

Deno.test("yes or no waits until the labels can be told apart", async () => {
  const options = { yes: "Save", no: "Skip", immediate: true };
  await using prompt = await start((base) => readYesNo("Go?", { ...base, ...options }));
  prompt.type("sk");
  assertEquals(await prompt.answer, false);
});

Deno.test("a label that starts the other one can still be given", async () => {
  const options = { yes: "go", no: "go back" };
  await using prompt = await start((base) => readYesNo("?", { ...base, ...options }));
  prompt.type("go\r");
  assertEquals(await prompt.answer, true);
});

Deno.test("yes and no must differ", async () => {
  await using link = await connect();
  const options = { terminal: link.terminal, yes: "ok", no: "OK" };
  await assertRejects(() => readYesNo("?", options), RangeError, "different");
});

Deno.test("pressAnyKey gives Escape and Tab as keys, and takes no paste for one", async () => {
  for (const [bytes, name] of [["\x1b[27u", "escape"], ["\t", "tab"], [`${paste("x")}y`, "y"]]) {
    await using prompt = await start((base) => pressAnyKey(undefined, base));
    prompt.type(bytes);
    assertEquals([(await prompt.answer).name, prompt.screen.rows], [name, [
      "Press any key to continue",
    ]]);
  }
});
