// Pipes, permissions and odd terminals.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { sleep, until } from "./support/emulator.ts";
import { MOD, piped, program, Pty, ptyTest, quote, shell } from "./support/pty.ts";

const OPEN =
  "await Terminal.open().catch((error) => console.log(error.name, error instanceof lib.NotATerminalError, error.message))";
const SIZE =
  "console.log(Object.values(lib.terminalSize()).join('x'), Object.values((await Terminal.open({ raw: false })).size).join('x'))";

Deno.test("with no terminal, opening it raw throws a catchable error, and the size is 80x24", async () => {
  assertStringIncludes(
    (await piped(program(OPEN))).stdout,
    "NotATerminalError true Cannot open the terminal: stdin is not a terminal",
  );
  assertEquals((await piped(program(SIZE))).stdout, "80x24 80x24\n");
});

Deno.test("a filter that imports the library gets all of its input", async () => {
  const filter = program(
    'lib.toAnsi("x", { fg: "red" }); console.log((await new Response(Deno.stdin.readable).text()).length + "")',
  );
  assertEquals((await piped(filter, { input: "x".repeat(200_000) })).stdout, "200000\n");
});

ptyTest("a pty that reports 0x0 is taken as 80x24", async () => {
  await using pty = new Pty(program(SIZE), { width: 0, height: 0 });
  await pty.see("80x24 80x24");
});

ptyTest("with stdout piped, open says so, and a program can draw on stderr", async () => {
  await using pty = new Pty(shell(`${
    quote(program(`${OPEN};
    const terminal = await Terminal.open({ output: Deno.stderr });
    terminal.write("drawn");
    console.log((await terminal.readKey()).name);`))
  } | tr -d '\\n' | sed 's/.*stdout is not a terminal.*x$/ clean/'`));
  await pty.see("drawn");
  pty.type("x");
  await pty.restored();
  assertEquals(pty.text, "drawn clean");
});

ptyTest("with stdin piped, keys come from /dev/tty where that is permitted", async () => {
  const source = `const terminal = await Terminal.open();
    terminal.write(await new Response(Deno.stdin.readable).text());
    console.log((await terminal.readKey()).name);`;
  await using pty = new Pty(
    shell(
      `echo piped | ${quote(program(OPEN))}; echo piped | ${
        quote(program(source, "--allow-read=/dev/tty"))
      }`,
    ),
    { width: 200 },
  );
  await pty.see(/--allow-read=\/dev\/tty\)\npiped/);
  pty.type("\x1b[A");
  await pty.restored();
  assertEquals(pty.rows.at(-1), "up");
});

ptyTest("a closed stdout ends the program quietly", async () => {
  const source =
    'const terminal = await Terminal.open({ raw: false }); for (;;) terminal.write("line\\n");';
  await using pty = new Pty(shell(`${quote(program(source))} | head -n 1; echo \${PIPESTATUS[0]}`));
  await pty.restored();
  assertEquals(pty.rows, ["line", "141"]);
});

ptyTest("cooked input comes a line at a time, with echo", async () => {
  await using pty = new Pty(program(`const terminal = await Terminal.open({ raw: false });
    console.log("ready");
    console.log((await terminal.readKey()).name, (await terminal.readKey()).name);`));
  await pty.see("ready");
  pty.type("x\x7fa\r");
  await pty.restored();
  assertEquals(pty.rows, ["ready", "a", "a enter"]);
});

ptyTest("a key read times out, and then a prompt gets every byte", async () => {
  await using pty = new Pty(program(`const terminal = await Terminal.open();
    await terminal.readKey({ timeout: 20 });
    await terminal.close();
    console.log("[" + await readLine("> ") + "]");`));
  await pty.see(">");
  pty.type("hi\r");
  await pty.restored();
  assertEquals(pty.rows, ["> hi", "[hi]"]);
});

ptyTest(
  "a silent terminal opens, keeps what was typed, and an idle program wakes for nothing",
  async () => {
    await using pty = new Pty(
      program(`const terminal = await Terminal.open();
    console.log("got " + (await terminal.readKey()).name);
    await terminal.readKey();`),
      { answers: false },
    );
    await until(() => pty.isRaw);
    pty.type("k\x1b[?1;2c");
    await pty.see("got k");
    const wakes = () =>
      Deno.readTextFileSync(`/proc/${pty.child.pid}/status`).match(/^voluntary_ctxt.*/m)[0];
    await until(async () => wakes() === (await sleep(300), wakes()));
  },
);

ptyTest("where TERM is readable, dumb gets no sequences", async () => {
  await using pty = new Pty(
    program(
      `const terminal = await Terminal.open({ fullscreen: true, mouse: true });
    const screen = new Screen(terminal);
    screen.print(0, 0, lib.toAnsi("plain", { bold: true }), { fg: "red" });
    screen.refresh();
    await terminal.close();
    console.log(await readNumber("n: ") + "/" + await readPassword("secret: "));`,
      "--allow-env",
    ),
    { env: { TERM: "dumb" } },
  );
  await pty.see("n:");
  pty.type("x\r4\r");
  await pty.see("secret:");
  pty.type("pw\r");
  await pty.restored();
  assertEquals([
    pty.output.includes("\x1b"),
    pty.rows[0],
    pty.rows.at(-1),
    pty.output.match(/pw/g).length,
  ], [false, "plain", "4/pw", 1]);
});

Deno.test("importing touches nothing of the runtime", async () => {
  const source = `const touched = [], real = Deno;
    for (const name of ["Deno", "process", "Intl"]) Object.defineProperty(globalThis, name, { get: () => void touched.push(name) });
    await import("${MOD}");
    real.stdout.writeSync(new TextEncoder().encode("touched: " + touched));`;
  const { stdout, stderr } = await piped([Deno.execPath(), "eval", "--no-config", source]);
  assert(stdout === "touched: ", stdout + stderr);
});
