import { assert, assertEquals } from "@std/assert";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { DOWN } from "../support/prompt.ts";
import { piped, program, Pty, ptyTest, quote, shell } from "../support/pty.ts";

Deno.test("from a pipe, each prompt takes one line, and no sequence is written", async () => {
  const source = `const bar = new Progress("work", { total: 2 }); bar.advance(2); bar.done();
    console.log(JSON.stringify([await readLine("\\x1b[32ma: "), await readNumber("b: ", { default: 5 }), await readPassword("c: "),
      await select("d", ["x", "y"]), await multiSelect("e", ["x", "y", "z"]), await readLine("f: ", { isComplete: (text) => text.endsWith(")") }), await readYesNo("g")]));`;
  const { stdout, stderr } = await piped(program(source), {
    input: "\ufeffé\r\n\nsecret\nY\nz, x\n(\n)",
  });
  assertEquals(stdout, '["é",5,"secret","y",["x","z"],"(\\n)",null]\n');
  assertEquals(
    stderr,
    "work   0%  0/2\n+ work  2/2\na: é\nb: \nc: \nd Y\ne z, x\nf: (\ng [y/n] \n",
  );
});

Deno.test("an invalid piped answer throws with the reason", async () => {
  for (
    const [call, reason] of [
      ['readNumber("")', "is not a number"],
      ['select("", ["x"])', '"bad" is not a choice'],
      ['readYesNo("")', "Answer yes or no"],
      ['readLine("", { validate: () => "Wrong" })', "Wrong"],
      ['readLine("", { maxLength: 2 })', "At most 2"],
    ]
  ) {
    const { stdout } = await piped(
      program(`await ${call}.catch((error) => console.log(error.name, error.message))`),
      { input: "bad\n" },
    );
    assert(stdout.startsWith("InvalidAnswerError") && stdout.includes(reason), stdout);
  }
});

ptyTest("piped prompts end without waiting for the pipe", async () => {
  using files = folder();
  const command = quote(program('console.log(await readYesNo("a") + "," + await readYesNo("b"))'));
  await using pty = new Pty(
    shell(`yes | ${command}; mkfifo fifo; exec 3<>fifo; printf 'y\\nn\\n' >&3; ${command} <fifo`),
    { cwd: files.root },
  );
  await pty.restored();
  assertEquals(pty.rows.filter((row) => row.includes(",")), ["true,true", "true,false"]);
});

ptyTest("with stdout captured, prompts draw on stderr", async () => {
  await using pty = new Pty(
    shell(`x=$(${quote(program('console.log(await select("Pick", ["a", "b"]))'))}); echo "[$x]"`),
  );
  await until(() => pty.rows.length === 3);
  pty.type(DOWN + "\r");
  await pty.restored();
  assertEquals(pty.rows, ["Pick b", "[b]"]);
});

Deno.test("piped choices: defaults, labels with commas, letter case, and disabled ones", async () => {
  const source = `
    const off = { label: "off", value: "off", disabled: true };
    console.log(JSON.stringify([
      await select("", ["x", "y"], { default: "y" }),
      await multiSelect("", ["x", "y"], { default: ["y"] }),
      await multiSelect("", ["a", "a, b"]),
      await select("", ["x", "X"]),
      await multiSelect("", [{ ...off, checked: true }, "x"]),
      await select("", [off, "x"]).catch((error) => error.message.includes("disabled")),
    ]));`;
  const { stdout } = await piped(program(source), { input: "\n\na, b\nX\nx\noff\n" });
  assertEquals(JSON.parse(stdout), ["y", ["y"], ["a, b"], "X", ["off", "x"], true]);
});
