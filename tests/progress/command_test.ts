// A task that runs a command.

import { assertEquals, assertRejects } from "@std/assert";
import { Progress } from "../../mod.ts";
import { connect } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { piped, program, ptyTest } from "../support/pty.ts";

const script = (source) => ["sh", "-c", source];
const waitFor = (path) => `until [ -e ${path} ]; do sleep 0.02; done`;

ptyTest("a command's last lines show as they arrive, and go if it succeeds", async () => {
  await using link = await connect();
  using files = folder();
  const command = script(`seq 9; printf 'at 10\\rat 55'; ${waitFor(files.path("go"))}`);
  const status = new Progress("work", { terminal: link.terminal }).runCommand(command, {
    lines: 3,
  });
  await link.emulator.see(/^. work\n {2}8\n {2}9\n {2}at 55$/);
  files.write("go", "");
  assertEquals(await status, 0);
  assertEquals(link.emulator.history, ["✓ work"]);
});

ptyTest("a command that fails leaves its last lines, and says how many went before", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal });
  assertEquals(await task.runCommand(script("seq 500; exit 2"), { keep: 2 }), 2);
  assertEquals(link.emulator.history, [
    "✗ work",
    "  [498 earlier]",
    "  499",
    "  500",
    '  "sh" ended with status 2',
  ]);
});

ptyTest("output and errors keep the order in which they came", async () => {
  await using link = await connect();
  using files = folder();
  const [first, second] = [files.path("first"), files.path("second")];
  const status = new Progress("work", { terminal: link.terminal }).runCommand(
    script(`echo one; ${waitFor(first)}; echo two >&2; ${waitFor(second)}; echo three; exit 1`),
  );
  await link.emulator.see("one");
  files.write("first", "");
  await link.emulator.see("two");
  files.write("second", "");
  await status;
  assertEquals(link.emulator.rows.slice(1, 4), ["  one", "  two", "  three"]);
});

ptyTest("arguments reach no shell, and a command's sequences reach no terminal", async () => {
  await using link = await connect();
  const command = [...script('echo "$0"; exit 1'), "$(echo x); \x1b]2;title\x07\x1b[2J*"];
  await new Progress("work", { terminal: link.terminal }).runCommand(command);
  assertEquals(link.emulator.rows.slice(0, 2), ["✗ work", "  $(echo x); *"]);
  assertEquals(link.emulator.output.includes("title"), false);
});

ptyTest("commands share the rows that the terminal has", async () => {
  await using link = await connect({ height: 7 });
  using files = folder();
  const command = script(`seq 9; ${waitFor(files.path("go"))}`);
  const run = (name) => new Progress(name, { terminal: link.terminal }).runCommand(command);
  const statuses = Promise.all([run("a"), run("b")]);
  await link.emulator.see(/^. a\n {2}8\n {2}9\n. b\n {2}8\n {2}9$/);
  files.write("go", "");
  await statuses;
});

ptyTest("an abort ends the command, and leaves nothing", async () => {
  await using link = await connect();
  const abort = new AbortController();
  const task = new Progress("work", { terminal: link.terminal });
  const status = task.runCommand(script("echo started; exec sleep 60"), { signal: abort.signal });
  await link.emulator.see("started");
  abort.abort(new Error("enough"));
  await assertRejects(() => status, Error, "enough");
  assertEquals(link.emulator.rows, []);
});

ptyTest("a program that cannot be started fails the task", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal });
  await assertRejects(() => task.runCommand(["no-such-program"]), Error, "no-such-program");
  assertEquals(link.emulator.rows, ["✗ work"]);
});

Deno.test("a bad command or option is refused, and the task goes on", async () => {
  await using link = await connect();
  const task = new Progress("work", { terminal: link.terminal });
  await assertRejects(() => task.runCommand("ls -l"), RangeError, "as a list");
  await assertRejects(() => task.runCommand([]), TypeError, "as a list");
  await assertRejects(() => task.runCommand(["true"], { keep: -1 }), RangeError, "keep");
  task.done();
  await assertRejects(() => task.runCommand(["true"]), Error, "has ended");
  assertEquals(link.emulator.rows, ["✓ work"]);
});

ptyTest("without permission, a command is refused with the flag that it needs", async () => {
  const { stdout } = await piped(program(
    'await new Progress("work").runCommand(["ls"]).catch((error) => console.log(error.message))',
  ));
  assertEquals(stdout, "this needs --allow-run for ls\n");
});
