import { assert, assertEquals, assertRejects } from "@std/assert";
import {
  InterruptError,
  multiSelect,
  pressAnyKey,
  PromptHistory,
  readLine,
  readNumber,
  readPassword,
  readYesNo,
  select,
} from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { LEFT, paste, start, UP } from "../support/prompt.ts";
import { piped, program, Pty, ptyTest, quote, shell } from "../support/pty.ts";

const accessible = (ask, size) => start((base) => ask({ ...base, accessible: true }), size);

/** The answer to these bytes, and the rows that are left. */
async function answered(ask, keys) {
  await using prompt = await accessible(ask);
  prompt.type(keys);
  prompt.keyboard.close();
  return { answer: await prompt.answer, rows: prompt.screen.history };
}

const FRUIT = [
  "apple",
  { label: "banana", value: "banana", disabled: true },
  { label: "cherry", value: "cherry", hint: "red" },
];

Deno.test("accessible: choices are listed, and a number is said back as its label", async () => {
  const ask = (base) => select("Fruit:", FRUIT, { ...base, default: "apple" });
  assertEquals(await answered(ask, "3\r"), {
    answer: "cherry",
    rows: [
      "Fruit:",
      "  1. apple",
      "  2. banana (disabled)",
      "  3. cherry - red",
      "Number or label: [default: apple] 3",
      "Chosen: cherry",
    ],
  });
});

Deno.test("accessible: a label wins over a number", async () => {
  const ask = (base) => select("Node:", ["22", "3", "1"], base);
  for (const [keys, expected] of [["1\r", "1"], ["3\r", "3"], ["2\r", "3"], [" 22 \r", "22"]]) {
    assertEquals([keys, (await answered(ask, keys)).answer], [keys, expected]);
  }
});

Deno.test("accessible: several are given by numbers, labels or both", async () => {
  const ask = (base) => multiSelect("Pick", ["a", "b", "c, d", "2"], { ...base, default: ["b"] });
  for (
    const [line, expected] of [
      ["1,3", ["a", "c, d"]],
      ["3 1", ["a", "c, d"]],
      ["B, 1,", ["a", "b"]],
      ["c, d", ["c, d"]],
      ["1, 2", ["a", "2"]],
      ["", ["b"]],
      ["0", []],
    ]
  ) assertEquals([line, (await answered(ask, `${line}\r`)).answer], [line, expected]);
});

Deno.test("accessible: what names no choice is explained, and asked for again", async () => {
  const { answer, rows } = await answered((base) => select("?", FRUIT, base), "\r0\r2\rerr\r1\r");
  assertEquals(answer, "apple");
  assertEquals(rows.slice(4).filter((row) => !row.startsWith("Number or label")), [
    "Give a label, or a number from 1 to 3",
    '"0" is not a choice. Give a label, or a number from 1 to 3',
    '"2" is disabled. Give a label, or a number from 1 to 3',
    '"err" is not a choice. These match:',
    "  3. cherry - red",
    "Chosen: apple",
  ]);
});

Deno.test("accessible: groups are named, and numbers run through them", async () => {
  const groups = [{ group: "A", choices: ["x"] }, { group: "B", choices: ["y"] }, "z"];
  const ask = (base) => multiSelect("?", groups, { ...base, default: ["y"] });
  const { answer, rows } = await answered(ask, "2,3\r");
  assertEquals(rows.slice(1, 6), ["  A:", "    1. x", "  B:", "    2. y (ticked)", "  3. z"]);
  assertEquals(answer, ["y", "z"]);
});

Deno.test("accessible: a long list is cut, and any of it can be chosen", async () => {
  const many = Array.from({ length: 5000 }, (_, index) => `item${index}`);
  const { answer, rows } = await answered((base) => select("?", many, base), "5000\r");
  assertEquals([answer, rows.length], ["item4999", 104]);
});

Deno.test("accessible: a prompt sends text and line ends, and nothing else", async () => {
  await using link = await connect();
  const options = { terminal: link.terminal, accessible: true };
  const before = link.emulator.output.length;
  link.type(`${paste("a\x1b[2Jb")}\rx\r7\r1\r2\ry\rq`);
  await readLine("\x1b[31mName: ", options);
  await readNumber("Age: ", options);
  await select("One", ["a\x1b[1A", "b"], options);
  await multiSelect("Many", ["a", "b"], options);
  await readYesNo("Sure?", options);
  assertEquals((await pressAnyKey("Key ", options)).name, "q");
  const sent = link.emulator.output.slice(before);
  assertEquals(sent.replaceAll("\r\n", "").match(/\p{Cc}/gu), null);
  assert(sent.includes('Age: x\r\n"x" is not a number'), sent);
});

Deno.test("accessible: keys are echoed as they come, and Backspace rubs one out", async () => {
  await using prompt = await accessible((base) => readLine("> ", { ...base, value: "a" }));
  await prompt.keys(`世${LEFT}界`);
  assertEquals(prompt.screen.rows, ["> a世界"]);
  await prompt.keys("\x7f");
  assertEquals([prompt.screen.rows, prompt.screen.cursor.x], [["> a世"], 5]);
});

Deno.test("accessible: history and candidates come as new lines", async () => {
  const options = { history: new PromptHistory(["lo"]), complete: () => ["log", "login"] };
  await using prompt = await accessible((base) => readLine("> ", { ...base, ...options }));
  for (const keys of ["x", UP, "\t"]) await prompt.keys(keys);
  assertEquals(prompt.screen.rows, ["> x", "> log", "log, login", "> log"]);
});

Deno.test("accessible: a password shows nothing, accepted or not", async () => {
  const ask = (base) =>
    readPassword("Key: ", { ...base, default: "qq", validate: (key) => key === "zq" || "No" });
  assertEquals(await answered(ask, "zz\rzq\r"), { answer: "zq", rows: ["Key:", "No", "Key:"] });
});

Deno.test("accessible: Escape cancels, and Ctrl+C rejects, each ending the line", async () => {
  const ask = (base) => readNumber("n: ", base);
  assertEquals(await answered(ask, "1\x1b[27u2\r"), { answer: null, rows: ["n: 1"] });
  await using prompt = await accessible(ask);
  prompt.type("\x03");
  await assertRejects(() => prompt.answer, InterruptError);
  assertEquals(prompt.screen.cursor, { x: 0, y: 1 });
});

Deno.test("a dumb terminal on custom streams gets a list", async () => {
  await using prompt = await start((base) => select("?", ["a", "b"], base), { term: "dumb" });
  prompt.type("2\r");
  assertEquals([await prompt.answer, prompt.screen.output.includes("\x1b")], ["b", false]);
});

const QUESTIONS = `const fruit = await select("Fruit:", ["apple", "pear"]);
  console.log(fruit + " " + (await readPassword("Key: ")).length);`;

for (const env of [{ TERM: "dumb" }, { ACCESSIBLE: "1" }]) {
  ptyTest(`${Object.keys(env)} lists choices, and hides a password typed ahead`, async () => {
    await using pty = new Pty(program(QUESTIONS, "--allow-env"), { env });
    await pty.see("Number or label:");
    pty.type("2\rQZX\r");
    await pty.restored();
    assertEquals(pty.rows, [
      "Fruit:",
      "  1. apple",
      "  2. pear",
      "Number or label: 2",
      "Chosen: pear",
      "Key:",
      "pear 3",
    ]);
    assert(!pty.output.includes("\x1b"));
  });
}

ptyTest("accessible: false overrides the environment", async () => {
  const source = 'await select("?", ["a"], { accessible: false })';
  await using pty = new Pty(program(source, "--allow-env"), { env: { ACCESSIBLE: "1" } });
  await pty.see("› a");
});

ptyTest(
  "accessible: console.log gets a line of its own, and the question is put again",
  async () => {
    const source =
      `await readLine("Name: ", { accessible: true, keys: { "!": () => console.log("news") } })`;
    await using pty = new Pty(program(source));
    await pty.see("Name:");
    pty.type("a");
    await pty.see("Name: a");
    pty.type("!");
    await pty.see(/^Name: a\nnews\nName: a$/);
  },
);

ptyTest(
  "with both outputs in a pipe, a person still gets numbers, and the terminal's echo",
  async () => {
    const command = quote(program('console.log("got " + await select("?", ["a", "b"]))'));
    await using pty = new Pty(shell(`${command} 2>&1 | cat`));
    await pty.see("Number or label:");
    pty.type("2\r");
    await pty.see("Number or label: 2\nChosen: b\ngot b");
  },
);

Deno.test("piped answers stay labels in accessible mode", async () => {
  const source = 'await select("?", ["a", "b"]).catch((error) => console.log(error.message))';
  const { stdout, stderr } = await piped(program(source, "--allow-env"), {
    input: "2\n",
    env: { ACCESSIBLE: "1" },
  });
  assertEquals([stdout, stderr], ['"2" is not a choice; choices include "a", "b"\n', "? 2\n"]);
});
