// A progress display as a job of the shell.

import { assert, assertEquals } from "@std/assert";
import { sleep, until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { program, Pty, ptyTest, quote, shell } from "../support/pty.ts";
import { awaitFile, runtimeTest, underBash } from "./support.ts";

const spinUntil = (path) =>
  `const spinner = new Progress("work"); ${awaitFile(path)} spinner.done();`;

runtimeTest(
  "keys typed under a spinner do not show, and stay for the shell",
  async (command, files) => {
    const script = `${quote(command(spinUntil(files.path("go"))))}; read line; echo "read $line"`;
    await using pty = new Pty(shell(script));
    await until(() => !pty.echoes);
    pty.type("typed\r");
    const { length } = pty.output;
    await until(() => pty.output.length > length);
    files.write("go", "");
    await pty.restored();
    assertEquals(pty.rows, ["✓ work", "read typed"]);
  },
);

runtimeTest("Ctrl+C ends a loop that never yields, and the echo comes back", async (command) => {
  const busy = command('const bar = new Progress("busy"); for (;;) bar.advance();');
  await using pty = new Pty(["sh", "-c", `trap : INT; ${quote(busy)}; echo status $?; read line`]);
  await until(() => !pty.echoes);
  pty.type("\x03");
  await pty.see("status 130");
  await until(() => !pty.isRaw);
});

ptyTest("a prompt over a spinner that hides the echo gives it back all the same", async () => {
  using files = folder();
  const source = `const spinner = new Progress("work"); ${awaitFile(files.path("go"))}
    await readLine("> "); spinner.done();`;
  await using pty = new Pty(program(source, "-A"));
  await until(() => !pty.echoes);
  files.write("go", "");
  await pty.see(">");
  pty.type("a\r");
  await pty.restored();
});

for (
  const [name, flags] of [["no permissions", []], ["every permission", ["-A"]], ["only /bin/sh", [
    "--allow-run=/bin/sh",
  ]]]
) {
  ptyTest(`a spinner in a background group finishes, with ${name}`, async () => {
    const source = `const spinner = new Progress("work");
      await new Promise((done) => setTimeout(done, 300)); spinner.done();`;
    await using pty = new Pty(shell(`timeout 60 ${quote(program(source, ...flags))}; echo $?`));
    await pty.restored();
    assertEquals(pty.rows, ["✓ work", "0"]);
  });

  ptyTest(`after Ctrl+Z and bg, the shell's output stays, with ${name}`, async () => {
    using files = folder();
    const needed = flags[0] === "-A" ? flags : [...flags, `--allow-read=${files.root}`];
    const command = program(spinUntil(files.path("go")), ...needed);
    await using pty = underBash(command, files);
    await pty.see("work");
    await until(() => flags.length === 0 || !pty.echoes);
    pty.type("\x1a");
    await pty.see("Stopped");
    await sleep(200); // a frame is overdue when it continues
    const { length } = pty.output;
    pty.type("bg; sleep 0.4; echo $((6 * 7))\r");
    await pty.see(/^42$/m);
    assert(!pty.output.slice(length).includes("\x1b"), JSON.stringify(pty.output.slice(length)));
    files.write("go", "");
    pty.type("wait; echo $((7 * 7))\r");
    await pty.see(/^42$[^]*✓ work[^]*^49$/m);
  });
}

ptyTest("after Ctrl+Z and fg, a spinner draws again below the shell's output", async () => {
  using files = folder();
  await using pty = underBash(program(spinUntil(files.path("go")), "-A"), files);
  await until(() => !pty.echoes && pty.text.includes("work"));
  pty.type("\x1a");
  await pty.see("Stopped");
  pty.type("fg\r");
  await pty.see(/Stopped[^]*fg\n.*run\.sh\n\S work/);
});

ptyTest("with CI=true, progress on a terminal is plain lines", async () => {
  const command = program('new Progress("work").done()', "--allow-env=CI");
  await using pty = new Pty(command, { env: { CI: "true" } });
  await pty.restored();
  assertEquals(pty.output, "work\r\n+ work\r\n");
});
