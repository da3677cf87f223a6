// Where the usual facts do not hold: a non-blocking terminal, a Worker, and no runtime at all.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { MOD, piped, program, Pty, ptyTest, quote, shell } from "../support/pty.ts";

const NEVER_SET = new Int32Array(new SharedArrayBuffer(4));
const COUNT = 20_000;
const F_SETFL = 4;
const O_NONBLOCK = 0o4000;

/** Writes numbered pieces of several shapes to a stdout that another process made non-blocking. */
const FLOOD = `const fcntl = { parameters: ["i32", "i32", "i32"], result: "i32" };
  Deno.dlopen("libc.so.6", { fcntl }).symbols.fcntl(1, ${F_SETFL}, ${O_NONBLOCK});
  const terminal = await Terminal.open({ raw: false });
  for (let n = 0; n < ${COUNT}; n++) {
    const padding = " ".repeat(n % 500 === 0 ? 1000 + n / 500 : 0);
    terminal.write("<" + n + padding + ["> ", ">\\n", ">\\n\\n "][n % 3]);
  }`;

for (
  const [name, redirection] of [
    ["terminal", ""],
    ["terminal, with stderr elsewhere,", "2>/dev/null"],
    ["pipe", "| { dd bs=1 count=1 2>/dev/null; sleep 0.3; cat; }"],
  ]
) {
  ptyTest(`a slow non-blocking ${name} gets each byte once`, async () => {
    await using pty = new Pty(shell(`${quote(program(FLOOD, "--allow-ffi"))} ${redirection}`));
    const stalling = setInterval(() => Atomics.wait(NEVER_SET, 0, 0, 20), 1);
    await pty.restored().finally(() => clearInterval(stalling));
    const expected = Array.from({ length: COUNT }, (_, n) => `<${n}>`).join("");
    assert(pty.output.replace(/\s/g, "") === expected);
  });
}

ptyTest("a Worker draws through streams, and the main thread gives the terminal back", async () => {
  const worker = `import { Terminal } from "${MOD}";
    const output = { writeSync(bytes) { postMessage(bytes.slice()); return bytes.length; } };
    const input = new ReadableStream();
    const terminal = await Terminal.open({ input, output, probe: false, fullscreen: true, mouse: true });
    terminal.write("from the worker");`;
  await using pty = new Pty(program(`const terminal = await Terminal.open();
    const source = ${JSON.stringify(worker)};
    const worker = new Worker("data:text/javascript," + encodeURIComponent(source), { type: "module" });
    worker.onmessage = ({ data }) => terminal.write(data);
    await terminal.readKey();
    worker.terminate();`));
  await pty.see("from the worker");
  pty.type("x");
  await pty.restored();
});

/** Runs source code with neither `Deno` nor `process`, as in a browser, and gives what it logs. */
async function withoutRuntime(source) {
  // A browser's timers cannot be let go either, so one that is left behind shows.
  const hide = `const { setInterval } = globalThis;
  globalThis.setInterval = (...args) => Number(setInterval(...args));
  for (const name of ["Deno", "process"]) {
    Object.defineProperty(globalThis, name, { value: undefined });
  }`;
  const code = `${hide} const lib = await import("${MOD}"); ${source}`;
  const { stdout, stderr } = await piped([Deno.execPath(), "eval", "--no-config", code]);
  return stdout + stderr;
}

Deno.test("with no runtime, prompts and progress work on custom streams", async () => {
  const source = `const input = ReadableStream.from([new TextEncoder().encode("Ada\\r")]);
    const terminal = await lib.Terminal.open({ input, output: new WritableStream() });
    new lib.Progress("work", { terminal }).done();
    console.log(await lib.readLine("> ", { terminal }), lib.toAnsi("plain", { bold: true }));`;
  assertEquals(await withoutRuntime(source), "Ada plain\n");
});

Deno.test("with no runtime, its terminal, files and commands are refused clearly", async () => {
  const source = `for (const attempt of [
      () => lib.Terminal.open(), () => lib.readLine("> "), () => new lib.Progress("work"),
      () => new lib.TextView({}).load("a"), () => new lib.TextView({}).run(["ls"]),
      () => lib.PromptHistory.open("a"),
    ]) await Promise.resolve().then(attempt).catch((error) => console.log(error.message));`;
  assertMatch(await withoutRuntime(source), /^(.*Deno, Node 20\.16 or later.*\n){6}$/);
});

for (const flags of [[], ["-A"]]) {
  Deno.test(`errors never repeat a name's control characters (${flags[0] ?? "no permissions"})`, async () => {
    const source = `const name = "/no/a\\x1b]2;x\\x07\\x9b", view = new lib.TextView({});
      for (const attempt of [
        () => view.load(name), () => view.save(name), () => view.run([name]), () => view.load(name + "\\0"),
      ]) await attempt().catch((error) => console.log(error.message));`;
    const { stdout } = await piped(program(source, ...flags));
    assertMatch(stdout, /^(Cannot [^\x00-\x1f\x7f-\x9f]+\n){4}$/);
  });

  Deno.test(`nor do their causes and stacks (${flags[0] ?? "no permissions"})`, async () => {
    const source = `const name = "/no/a\\x1b]2;x\\x07\\x9b", view = new lib.TextView({});
      for (const attempt of [
        () => view.load(name), () => view.run([name]), () => new Progress("").runCommand([name]),
      ]) await attempt().catch((error) => console.log("failed:", error));`;
    const { stdout } = await piped(program(source, ...flags), { env: { NO_COLOR: "1" } });
    assertEquals(stdout.match(/^failed:/gm).length, 3);
    assertEquals(stdout.match(/[\x1b\x07\x9b]/g), null);
  });
}
