// Giving the terminal back, on a real pty.

import { assert, assertEquals, assertStringIncludes } from "@std/assert";
import { sleep, until } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import { canRaise, program, Pty, ptyTest, quote, shell } from "./support/pty.ts";

/** A full-screen program with every mode on, which then does `rest`. */
function fullScreen(rest, options = "", before = "", ...flags) {
  return program(
    `${before}
    const terminal = await Terminal.open({ fullscreen: true, mouse: true, focus: true, ${options} });
    const screen = new Screen(terminal), say = (text) => (screen.write(text + "\\n"), screen.refresh());
    say("ready");
    terminal.write(lib.fg("red") + lib.scrollRegion(0, 22));
    ${rest}`,
    ...flags,
  );
}
const ECHO = `for await (const event of terminal.events()) {
  if (event.name === "q") break;
  say("got " + (event.name ?? event.width + "x" + event.height));
}`;

for (
  const [name, ending, status, shown = ""] of [
    ["close()", "await terminal.close()", 0],
    ["return from main", "", 0],
    ["Deno.exit", "Deno.exit(3)", 3],
    ["a throw", 'throw new Error("bo" + "om")', 1, "Error: boom"],
    [
      "a throw from a timer",
      'setTimeout(() => { throw new Error("bo" + "om") }); await terminal.readKey()',
      1,
      "Error: boom",
    ],
    [
      "a rejection",
      'Promise.reject(new Error("bo" + "om")); await terminal.readKey()',
      1,
      "Error: boom",
    ],
    [
      "closing while events() waits",
      "setTimeout(() => terminal.close()); for await (const _ of terminal.events());",
      0,
    ],
  ]
) {
  ptyTest(`restored after ${name}`, async () => {
    await using pty = new Pty(fullScreen(ending), { height: 60 });
    await pty.restored(status);
    assertStringIncludes(pty.history.join(""), shown);
    assertStringIncludes(pty.output, "\x1b[?1049h");
  });
}

for (
  const [signal, status] of [["SIGINT", 130], ["SIGTERM", 143], ["SIGHUP", 129], ["SIGQUIT", 131]]
) {
  ptyTest(`restored after ${signal}, which still ends the process`, async () => {
    await using pty = new Pty(fullScreen(ECHO));
    await pty.see("ready");
    assertEquals([pty.isRaw, pty.modes.slice(0, 5)], [true, [
      "alternate",
      "hidden",
      "paste",
      "mouse",
      "focus",
    ]]);
    pty.child.kill(signal);
    await pty.restored(status);
    if (canRaise) assertEquals((await pty.child.status).signal, signal);
  });
}

ptyTest("Ctrl+C interrupts, also as an enhanced key, unless signalKeys is off", async () => {
  for (const key of ["\x03", "\x1b[99;5u"]) {
    await using pty = new Pty(fullScreen(ECHO, 'keyboard: "enhanced"'));
    await pty.see("ready");
    pty.type(key);
    await pty.restored(130);
  }
  await using pty = new Pty(fullScreen(ECHO, "signalKeys: false"));
  await pty.see("ready");
  pty.type("\x03\x1a");
  await pty.see("got ctrl+c\ngot ctrl+z");
});

ptyTest("a program's own SIGTERM listener finishes its work, once", async () => {
  const listener = (path, first = "") =>
    `const listener = async () => {
    ${first}
    await new Promise((done) => setTimeout(done, 100));
    Deno.writeTextFileSync("${path}", "saved", { append: true });
    Deno.exit(7);
  };
  Deno.addSignalListener("SIGTERM", listener);`;
  using files = folder();
  for (
    const command of [
      fullScreen(ECHO, "", listener(files.path("before")), "--allow-write"),
      fullScreen(listener(files.path("after")) + ECHO, "", "", "--allow-write"),
      fullScreen(
        ECHO,
        "",
        listener(files.path("once"), 'Deno.removeSignalListener("SIGTERM", listener);'),
        "--allow-write",
      ),
    ]
  ) {
    await using pty = new Pty(command);
    await pty.see("ready");
    pty.type("x");
    await pty.see("got x");
    pty.child.kill("SIGTERM");
    await pty.restored(7);
  }
  assertEquals(files.names().map(files.read), ["saved", "saved", "saved"]);
});

const HIDE_INTERNALS = 'Object.defineProperty(Deno, "internal", { value: Symbol() });';

for (
  const [name, setUp, before = "", needs = true] of [
    ["a signal", 'Deno.addSignalListener("SIGINT", () => say("handled"));'],
    [
      "a signal, where Deno does not tell who listens",
      'Deno.addSignalListener("SIGINT", () => say("handled"));',
      HIDE_INTERNALS,
      canRaise,
    ],
    [
      "an error",
      'addEventListener("error", (event) => (event.preventDefault(), say("handled"))); setTimeout(() => { throw 1; });',
    ],
    [
      "a rejection",
      'addEventListener("unhandledrejection", (event) => (event.preventDefault(), say("handled"))); Promise.reject(1);',
    ],
  ]
) {
  ptyTest(`the terminal goes on working when the program survives ${name}`, async () => {
    await using pty = new Pty(fullScreen(`${setUp} say("set"); ${ECHO}`, "", before));
    await pty.see("set");
    if (name.startsWith("a signal")) pty.type("\x03");
    await pty.see("handled");
    await until(() => pty.isRaw && pty.modes.includes("alternate") && pty.text.includes("handled"));
    pty.type("x");
    await pty.see("got x");
    pty.type("q");
    await pty.restored();
  }, needs);
}

ptyTest("with handleSignals off, a signal is the program's affair", async () => {
  await using pty = new Pty(fullScreen(ECHO, "handleSignals: false"));
  await pty.see("ready");
  pty.child.kill("SIGTERM");
  assertEquals([await pty.exit(), pty.modes[0]], [143, "alternate"]);
});

ptyTest("Ctrl+Z gives the shell its terminal, and fg repaints at the new size", async () => {
  using files = folder();
  const script = files.write("run.sh", `exec ${quote(fullScreen(ECHO))}`);
  await using pty = new Pty(["bash", "--norc", "--noediting", "-i"], {
    env: { PS1: "$ ", HISTFILE: "" },
  });
  pty.type(`sh ${script}\r`);
  await pty.see("ready");
  pty.type("\x1a");
  await pty.see("Stopped");
  assertEquals([pty.isRaw, pty.modes], [false, []]);
  pty.resize(60, 20);
  pty.type("echo $((6 * 7))\r");
  await pty.see(/^42$/m);
  pty.type("fg\r");
  await pty.see("ready\ngot 60x20");
  assertEquals([pty.isRaw, pty.modes.slice(0, 4)], [true, [
    "alternate",
    "hidden",
    "paste",
    "mouse",
  ]]);
  pty.type("\x1a");
  await pty.see(/^42$[^]*Stopped/m);
  pty.type("kill %1; while kill -0 %1; do sleep 0.01; done; echo $((7 * 7))\r");
  await pty.see(/^49$/m);
  assertEquals([pty.isRaw, pty.modes], [false, []]);
}, canRaise);

ptyTest("suspend gives a child every byte", async () => {
  const child =
    `new Deno.Command("sh", { args: ["-c", 'echo child; read line; [ "$line" = abc ]'] }).spawn().status`;
  await using pty = new Pty(fullScreen(
    `const pending = terminal.readKey();
    say("status " + (await terminal.suspend(() => ${child})).code);
    say("got " + (await pending).name); ${ECHO}`,
    "",
    "",
    "--allow-run",
  ));
  await pty.see("child");
  assertEquals([pty.isRaw, pty.modes], [false, []]);
  pty.type("abc\r");
  await pty.see("ready\nstatus 0");
  pty.type("xy");
  await pty.see("status 0\ngot x\ngot y");
});

ptyTest("Ctrl+C while suspended is the child's", async () => {
  const child =
    `new Deno.Command("sh", { args: ["-c", "echo child; exec sleep 60"], stdout: "inherit" }).outputSync()`;
  await using pty = new Pty(
    fullScreen(
      `say((await terminal.suspend(() => ${child})).signal); ${ECHO}`,
      "",
      "",
      "--allow-run",
    ),
  );
  await pty.see("child");
  pty.type("\x03");
  await pty.see("ready\nSIGINT");
  pty.type("q");
  await pty.restored();
});

ptyTest("a signal that comes while the program is busy is not lost on closing", async () => {
  using files = folder();
  const busy = `for (;;) try { Deno.statSync("${files.path("go")}"); break; } catch {}`;
  await using pty = new Pty(
    fullScreen(
      `${busy} await terminal.close(); console.log("went on");`,
      "",
      "",
      `--allow-read=${files.root}`,
    ),
  );
  await pty.see("ready");
  pty.child.kill("SIGTERM");
  files.write("go", "");
  await pty.restored(143);
  assertEquals(pty.text, "");
});

ptyTest("Ctrl+C ends a progress bar's loop that never yields", async () => {
  await using pty = new Pty(program('const bar = new Progress("busy"); for (;;) bar.advance();'));
  await pty.see(/busy +\d+/);
  pty.type("\x03");
  await pty.restored(130);
  assertEquals(pty.cursor.y, 1);
});

ptyTest("what was on the screen is intact after a full-screen menu", async () => {
  const lines = Array.from({ length: 10 }, (_, index) => `line ${index}`);
  await using pty = new Pty(program(`console.log(${JSON.stringify(lines.join("\n"))});
    const terminal = await Terminal.open({ fullscreen: true });
    await new Screen(terminal).run(new List({ items: ["one"] }));
    await terminal.close();
    console.log("done");`));
  await pty.see("one");
  pty.type("\r");
  await pty.restored();
  assertEquals(pty.rows, [...lines, "done"]);
});

ptyTest("a prompt inside a full-screen program nests", async () => {
  await using pty = new Pty(fullScreen(`say("answer " + await readLine("Name: ")); ${ECHO}`));
  await pty.see("Name:");
  pty.type("Ada\rx");
  await pty.see(/^ready\nanswer Ada\ngot x$/);
  assertEquals([pty.isRaw, pty.modes], [true, [
    "alternate",
    "hidden",
    "paste",
    "mouse",
    "focus",
    "region",
  ]]);
});

ptyTest("a late reply does not land in the shell", async () => {
  const command = quote(program('await (await Terminal.open()).close(); console.log("closed")'));
  await using pty = new Pty(shell(`${command}; read line; echo "shell read [$line]"`), {
    answers: false,
  });
  await until(() => pty.output.includes("\x1b[?2004l"));
  pty.type("\x1b[?62;22c");
  await pty.see("closed");
  pty.type("ok\r");
  await pty.see("shell read [ok]");
});

ptyTest("Ctrl+C at a prompt stops the calling script too", async () => {
  await using pty = new Pty(shell(`${quote(program('await readYesNo("Sure?")'))}; echo next`));
  await pty.see("Sure?");
  pty.type("\x03");
  await pty.restored(130);
  assertEquals([pty.rows, pty.cursor], [["Sure? [y/n]"], { x: 0, y: 1 }]);
}, canRaise);

ptyTest("after a spinner has stopped, Ctrl+C interrupts a child", async () => {
  await using pty = new Pty(program(
    `new Progress("spin").stop();
    new Deno.Command("sh", { args: ["-c", "echo child; exec sleep 60"], stdout: "inherit" }).outputSync();
    // Deno raises the signal again from another thread, which the end of the program could outrun.
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`,
    "--allow-run",
  ));
  await pty.see("child");
  pty.type("\x03");
  await pty.restored(130);
  assert(pty.output.includes("spin"));
});

ptyTest("an answer that is on its way when a signal comes is not left for the shell", async () => {
  await using pty = new Pty(program('await readYesNo("Sure?")'), { answers: false });
  await until(() => pty.output.includes("\x1b[c"));
  pty.child.kill("SIGTERM");
  await sleep(30); // the terminal is slow
  pty.type("\x1b[?6c");
  await pty.restored(143);
  pty.type("end");
  await pty.see("end");
  assertEquals(pty.rows, ["Sure? [y/n]", "end"]);
}, canRaise);

ptyTest("the probe leaves what a first prompt shows after its cursor", async () => {
  await using pty = new Pty(program('await readLine("Name: ", { default: "demo" })'), {
    answers: false,
  });
  await until(() => pty.output.includes("\x1b[c"));
  await pty.see("Name: demo");
});
