// Sharing the input: with the next prompt, a child, a pipeline and the shell.

import { assert, assertEquals } from "@std/assert";
import { Buffer } from "node:buffer";
import { sleep, until } from "../support/emulator.ts";
import { piped, program, Pty, ptyTest, quote, shell } from "../support/pty.ts";
import { runtimeTest } from "./support.ts";

const ONE_PROMPT = 'console.log("got " + await readLine(""))';

runtimeTest("a prompt leaves the rest of a pipe to the next command", async (command) => {
  const script = `printf 'é\\ntwo\\n' | { ${quote(command(ONE_PROMPT))}; cat; }`;
  assertEquals((await piped(shell(script))).stdout, "got é\ntwo\n");
}, ["Deno", "Node"]);

runtimeTest("a prompt leaves the rest of a file to the next command", async (command, files) => {
  const script = `{ ${quote(command(ONE_PROMPT))}; cat; } < ${files.write("in", "one\r\ntwo\n")}`;
  assertEquals((await piped(shell(script))).stdout, "got one\ntwo\n");
});

runtimeTest("prompts asked at once take piped lines in turn", async (command) => {
  const source = `const both = await Promise.all([readLine("a: "), readLine("b: ")]);
    console.log(JSON.stringify([...both, await readLine("c: ")]));`;
  const { stdout, stderr } = await piped(command(source), { input: "one\ntwo\n" });
  assertEquals(stdout, '["one","two",null]\n');
  assertEquals(stderr, "a: one\nb: two\nc: \n");
});

runtimeTest("many piped lines all arrive, each once", async (command) => {
  const input = Array.from({ length: 700 }, (_, n) => `${n} ${"é".repeat(50)}\n`).join("");
  const source = 'for (let line; (line = await readLine("")) !== null;) console.log(line);';
  assertEquals((await piped(command(source), { input })).stdout, input);
});

runtimeTest("an aborted piped prompt lets the program end", async (command, files) => {
  const source = `await readLine("", { signal: AbortSignal.timeout(20) })
    .catch((error) => console.log(error.name));`;
  // Opened for writing too, the pipe never ends.
  const fifo = files.path("fifo");
  await using pty = new Pty(shell(`mkfifo ${fifo}; ${quote(command(source))} <>${fifo}`));
  await pty.restored();
  assertEquals(pty.text, "TimeoutError");
});

ptyTest("an aborted piped prompt leaves its part of a line to the next", async () => {
  const source = `await readLine("", { signal: AbortSignal.timeout(50) }).catch(() => {});
    console.error("aborted"); ${ONE_PROMPT}`;
  await using pty = new Pty(shell(`{ printf ab; head -n 1; } | ${quote(program(source))}`));
  await pty.see("aborted");
  pty.type("cd\r");
  await pty.see("got abcd");
});

Deno.test("piped UTF-16 is refused, and not taken for an answer", async () => {
  const input = Buffer.from("\ufeffyes\r\n", "utf16le");
  const source = 'await readLine("").catch((error) => console.log(error.name, error.message))';
  const { stdout } = await piped(program(source), { input });
  assertEquals(stdout, "InvalidAnswerError The input is UTF-16: save it as UTF-8\n");
});

Deno.test("a validator may ask a piped question of its own", async () => {
  const source = `console.log(await readLine("", {
    validate: async (first) => first === await readLine("") || "They differ",
  }));`;
  assertEquals((await piped(program(source), { input: "same\nsame\n" })).stdout, "same\n");
});

Deno.test("a cooked terminal, a prompt and the program read a pipe one after another", async () => {
  const source = `const terminal = await Terminal.open({ raw: false });
    console.log((await terminal.readKey()).name, (await terminal.readKey()).name);
    ${ONE_PROMPT};
    console.log(await new Response(Deno.stdin.readable).text());`;
  const { stdout } = await piped(program(source), { input: "a\ntwo\nrest" });
  assertEquals(stdout, "a enter\ngot two\nrest\n");
});

runtimeTest("a password typed by a machine right after a name never shows", async (command) => {
  const secret = "QZJXKVW".repeat(6);
  await using pty = new Pty(command(`const name = await readLine("user: ");
    console.log(name + " " + (await readPassword("pass: ")).length);`));
  await pty.see("user:");
  for (const key of `ada\r${secret}\r`) {
    pty.type(key);
    await sleep(2);
  }
  await pty.restored();
  assertEquals(pty.rows.at(-1), `ada ${secret.length}`);
  assertEquals(pty.output.match(/[QZXVW]/g), null);
});

runtimeTest("a child started right after a prompt finds the terminal cooked", async (command) => {
  await using pty = new Pty(command(`await readLine("> ");
    const script = "echo child; read line; echo read $line";
    process.getBuiltinModule("child_process").spawnSync("sh", ["-c", script], { stdio: "inherit" });`));
  await pty.see(">");
  pty.type("one\r");
  await pty.see("child");
  assert(!pty.isRaw);
  pty.type("two\r");
  await pty.see("child\ntwo\nread two");
});

ptyTest("Ctrl+C ends a loop that never yields, right after a prompt", async () => {
  await using pty = new Pty(program('await readLine("> "); console.log("busy"); for (;;);'));
  await pty.see(">");
  pty.type("\r");
  await pty.see("busy");
  pty.type("\x03");
  await pty.restored(130);
});

ptyTest("a line feed that reaches the next prompt is part of the Enter before", async () => {
  const source = 'console.log(JSON.stringify([await readLine("a: "), await readLine("b: ")]))';
  await using pty = new Pty(program(source));
  await pty.see("a:");
  pty.type("one\r");
  await pty.see("b:");
  pty.type("\ntwo\r");
  await pty.see('["one","two"]');
});

ptyTest("on a dumb terminal, a line typed ahead during a password is not lost", async () => {
  const source = 'await readPassword("pass: "); console.log("got " + await readLine("name: "))';
  await using pty = new Pty(program(source, "--allow-env"), { env: { TERM: "dumb" } });
  await pty.see("pass:");
  pty.type("secret\rada\r");
  await pty.see("got ada");
});

/** As after `su`, the terminal may not be opened again. Root must give up its right to anyway. */
function afterSu(command) {
  const unprivileged = Deno.uid() === 0 ? "setpriv --bounding-set=-dac_override " : "";
  return `chmod 0 "$(tty)"; ${unprivileged}${quote(command)}`;
}
const SHOW_FLAGS = "grep ^flags /proc/self/fdinfo/0";

runtimeTest("after su, a child and the shell find stdin's flags as they were", async (command) => {
  const source = `const terminal = await Terminal.open();
    const { spawnSync } = process.getBuiltinModule("child_process");
    await terminal.suspend(() => spawnSync("sh", ["-c", "${SHOW_FLAGS}"], { stdio: "inherit" }));
    console.log("ready");
    await terminal.readKey();
    await terminal.readKey({ timeout: 20 });
    process.exit();`;
  await using pty = new Pty(shell(`${SHOW_FLAGS}; ${afterSu(command(source))}; ${SHOW_FLAGS}`));
  await pty.see("ready");
  pty.type("x");
  await pty.restored();
  const [found] = pty.rows;
  assertEquals(pty.rows, [found, found, "ready", found]);
});

ptyTest("the program's own process.stdin still works after a terminal has closed", async () => {
  await using pty = new Pty(program(`await (await Terminal.open()).close();
    process.stdin.on("data", (line) => setTimeout(() => console.log("got " + line))).resume();
    console.log("ready");`));
  await pty.see("ready");
  pty.type("own\r");
  await pty.see("got own");
});

ptyTest("raw: false inside a raw terminal is cooked until it closes", async () => {
  await using pty = new Pty(program(`const outer = await Terminal.open({ mouse: true });
    const inner = await Terminal.open({ raw: false });
    console.log("cooked");
    console.log((await inner.readKey()).name, (await inner.readKey()).name);
    await inner.close();
    console.log("raw");
    await outer.readKey();`));
  await pty.see("cooked");
  assertEquals([pty.isRaw, pty.modes], [false, []]);
  pty.type("x\x7fa\r");
  await pty.see("cooked\na\na enter\nraw");
  assertEquals([pty.isRaw, pty.modes], [true, ["paste", "mouse"]]);
});

ptyTest("raw: false is cooked once open, although the probe has gone unanswered", async () => {
  const source = `await Terminal.open();
    const inner = await Terminal.open({ raw: false });
    console.log("cooked");
    await inner.readKey();`;
  await using pty = new Pty(program(source), { answers: false });
  await pty.see("cooked");
  assert(!pty.isRaw);
});

const READ_LINE = `let line = "";
  for (let key; (key = await terminal.readKey()).name !== "enter";) line += key.text;
  console.log("[" + line + "]");`;

ptyTest("cooked input with no echo is edited, and shows nothing", async () => {
  await using pty = new Pty(
    program(`const terminal = await Terminal.open({ raw: false, echo: false });
    console.log("ready"); ${READ_LINE}
    await terminal.readKey().catch((error) => console.log(error.name));`),
  );
  await pty.see("ready");
  pty.type("junk\x15one two \x17thx\x7fe\r\x04");
  await pty.restored();
  assertEquals(pty.rows, ["ready", "[one the]", "EndOfInputError"]);
});

ptyTest("configure changes between raw and cooked", async () => {
  await using pty = new Pty(program(`const terminal = await Terminal.open({ mouse: true });
    terminal.configure({ raw: false });
    console.log("cooked"); ${READ_LINE}
    terminal.configure({ raw: true, signalKeys: false });
    console.log((await terminal.readKey()).name);`));
  await pty.see("cooked");
  await until(() => !pty.isRaw); // it stays raw while an answer to the probe is due
  assertEquals(pty.modes, []);
  pty.type("ab\r");
  await until(() => pty.modes.includes("mouse"));
  pty.type("\x03");
  await pty.restored();
  assertEquals(pty.rows, ["cooked", "ab", "[ab]", "ctrl+c"]);
});
