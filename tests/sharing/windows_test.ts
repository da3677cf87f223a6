// Windows, simulated on Linux: each runtime is made to behave as its source says that it does there.
// A pty stands in for the console.

import { assertEquals, assertStringIncludes } from "@std/assert";
import { until } from "../support/emulator.ts";
import { program, Pty, ptyTest } from "../support/pty.ts";
import { runtimeTest } from "./support.ts";

const OPEN = "await Terminal.open().catch((error) => console.log(error.name, error.message))";

/** After Deno's `ext/signals/dict.rs`, `runtime/ops/tty.rs` and `libs/core/uv_compat/tty.rs`. */
function windows(version = "2.9.6") {
  return `const { stdin } = process;
  Object.defineProperty(Deno, "build", { value: { ...Deno.build, os: "windows" } });
  Object.defineProperty(Deno, "version", { value: { ...Deno.version, deno: "${version}" } });
  const { addSignalListener, removeSignalListener } = Deno;
  Deno.removeSignalListener = (signal, listener) =>
    removeSignalListener(signal === "SIGBREAK" ? "SIGUSR2" : signal, listener);
  Deno.addSignalListener = (signal, listener) => {
    if (signal === "SIGBREAK") return addSignalListener("SIGUSR2", listener);
    if (!["SIGHUP", "SIGINT", "SIGQUIT", "SIGTERM", "SIGWINCH"].includes(signal)) {
      throw new TypeError("Invalid signal: " + signal);
    }
    addSignalListener(signal, listener);
  };
  Deno.kill = () => Deno.exit(99);
  // Only the stream's own handle changes the pty, since on Windows the stream must be told.
  Deno.stdin.setRaw = (raw, options) => {
    if (options?.cbreak) throw new Error("The operation is not supported");
    if (globalThis.legacyConsole) throw new Error("The parameter is incorrect. (os error 87)");
    globalThis.isRaw = raw;
  };
  // A read that starts in cooked mode can never be stopped.
  const { resume } = stdin;
  stdin.resume = () => globalThis.isRaw ? resume.call(stdin) : Deno.exit(98);`;
}

const ECHO_EVENTS = `const terminal = await Terminal.open({ fullscreen: true });
  terminal.write("depth " + terminal.capabilities.colorDepth + "\\r\\n");
  process.stdin.emit("data", "\\ud83d");
  process.stdin.emit("data", "\\ude00");
  for await (const event of terminal.events()) terminal.write((event.name ?? event.width) + "\\r\\n");`;

ptyTest("simulated Windows: keys, split surrogates, resizes and Ctrl+C", async () => {
  await using pty = new Pty(program(windows() + ECHO_EVENTS));
  await pty.see("depth 24\n😀");
  pty.resize(60, 20);
  await pty.see("60");
  pty.type("\x1a\x1b[A");
  await pty.see("ctrl+z\nup");
  pty.type("\x03");
  await pty.restored(130);
});

// SIGUSR2 stands in for SIGBREAK.
for (const [signal, status] of [["SIGHUP", 129], ["SIGTERM", 143], ["SIGUSR2", 149]]) {
  ptyTest(`simulated Windows: restored after ${signal}`, async () => {
    await using pty = new Pty(program(windows() + ECHO_EVENTS));
    await pty.see("depth");
    pty.child.kill(signal);
    await pty.restored(status);
  });
}

ptyTest("simulated Windows: a console with no VT is refused with advice", async () => {
  const source = `${windows()} globalThis.legacyConsole = true; ${OPEN}`;
  await using pty = new Pty(program(source), { width: 200 });
  await pty.restored();
  assertStringIncludes(pty.text, "NotATerminalError Cannot open the terminal: this console has no");
});

ptyTest("simulated Windows: a Deno that could freeze is refused with advice", async () => {
  await using pty = new Pty(program(windows("2.7.8") + OPEN), { width: 200 });
  await pty.restored();
  assertStringIncludes(pty.text, 'needs Deno 2.7.9 or later; run "deno upgrade"');
});

ptyTest("simulated Windows: where Deno may not have enabled VT output, it is enabled", async () => {
  // Creating process.stdout is what enables it.
  await using pty = new Pty(program(`${windows("2.8.1")}
    const { stdout } = process;
    Object.defineProperty(process, "stdout", { get() {
      console.log("enabled");
      return stdout;
    } });
    (await Terminal.open({ raw: false })).write("written");`));
  await pty.restored();
  assertEquals(pty.rows, ["enabled", "written"]);
});

ptyTest(
  "simulated Windows: cooked input is edited and echoed, and a read can be given up",
  async () => {
    await using pty = new Pty(program(`${windows()}
    const terminal = await Terminal.open({ raw: false });
    console.log((await terminal.readKey()).name, (await terminal.readKey()).name);
    await terminal.readKey({ timeout: 20 });
    await terminal.close();
    console.log("[" + await readLine("> ") + "]");`));
    await until(() => pty.isRaw);
    pty.type("世\x7fa\r");
    await pty.see(">");
    pty.type("next\r");
    await pty.restored();
    assertEquals(pty.rows, ["a", "a enter", "> next", "[next]"]);
  },
);

runtimeTest("simulated Windows: text avoids the code page of fs.writeSync", async (command) => {
  await using pty = new Pty(command(`process.stdout;
    Object.defineProperty(process, "platform", { value: "win32" });
    const fs = process.getBuiltinModule("fs");
    const { writeSync } = fs;
    fs.writeSync = (fd, bytes) => writeSync(fd, bytes.map((byte) => byte < 0x80 ? byte : 0x3f));
    (await Terminal.open({ raw: false })).write("é世界");`));
  await pty.restored();
  assertEquals(pty.text, "é世界");
}, ["Node"]);
