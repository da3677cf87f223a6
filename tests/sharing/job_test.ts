// A progress display as a job of the shell.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { sleep, until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { canRaise, program, Pty, ptyTest, quote, shell } from "../support/pty.ts";
import { watchTimers } from "../support/timers.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";
import { awaitFile, BARE_DENO, PERMITTED, runtimeTest, underBash } from "./support.ts";

const jobTest = (name, fn) => runtimeTest(name, fn, [BARE_DENO, ...PERMITTED]);

const EXISTS = 'const { existsSync } = process.getBuiltinModule("fs");';
const spinUntil = (path, after = "") =>
  `const spinner = new Progress("work"); ${awaitFile(path)} spinner.done(); ${after}`;

/** Programs that go on until a file exists. Each shows "work", and ends with a line for it. */
const PROGRAMS = {
  "a spinner": spinUntil,
  "a bar that timers advance": (path) =>
    `${EXISTS} const bar = new Progress("work");
    while (!existsSync("${path}")) {
      await new Promise((done) => setTimeout(done, 5));
      bar.advance(0);
    }
    bar.done();`,
  "a loop that never yields": (path) =>
    `${EXISTS} const bar = new Progress("work");
    while (!existsSync("${path}")) bar.advance(0);
    bar.done();`,
};

/** Waits until the spinner has turned this often. */
async function frames(screen, count) {
  const signs = () => screen.text.match(/[⠀-⣿]/g)?.join();
  for (let frame = 0; frame < count; frame++) {
    const before = signs();
    await until(() => signs() !== before, () => screen.text);
  }
}

for (const [place, filler] of [["at the top", 0], ["on the last row", 30]]) {
  jobTest(
    `Enter under a spinner ${place} leaves only its line, and the keys stay for the shell`,
    async (command, files) => {
      const spinner = quote(command(spinUntil(files.path("go"))));
      await using pty = new Pty(shell(
        `seq ${filler}; ${spinner}; read a; read b; read c; read d; echo "read $a,$b,$c,$d"`,
      ));
      await pty.see("work");
      pty.type("one\r");
      await frames(pty, 2);
      pty.type("\rtwo\r\r");
      await frames(pty, 2);
      files.write("go", "");
      await pty.restored();
      const numbers = Array.from({ length: filler }, (_, index) => `${index + 1}`);
      assertEquals(pty.history, [...numbers, "✓ work", "read one,,two,"]);
    },
  );
}

jobTest("keys typed under a spinner go to the next prompt", async (command, files) => {
  await using pty = new Pty(command(spinUntil(files.path("go"), 'await readLine("> ");')));
  await pty.see("work");
  pty.type("ahead\r");
  await frames(pty, 2);
  files.write("go", "");
  await pty.restored();
  assertEquals(pty.rows, ["✓ work", "> ahead"]);
});

jobTest("console output stands above a spinner, among typed keys too", async (command, files) => {
  await using pty = new Pty(command(`const spinner = new Progress("work"); console.log("first");
    ${awaitFile(files.path("go"))} console.error("second"); spinner.done();`));
  await pty.see(/first\n. work/);
  pty.type("x\r");
  await frames(pty, 2);
  files.write("go", "");
  await pty.restored();
  assertEquals(pty.rows, ["first", "second", "✓ work"]);
});

jobTest("what the next command of a pipeline prints is not erased", async (command) => {
  const logs = command(`new Progress("work");
    for (const line of ["xxone", "xxtwo", "xxend"]) {
      await new Promise((done) => setTimeout(done, 200));
      console.log(line);
    }`);
  await using pty = new Pty(shell(`${quote(logs)} | cat`));
  await pty.exit();
  assertMatch(pty.text, /one[^]*two/);
});

const PAUSE = "const pause = (time) => new Promise((done) => setTimeout(done, time));";
const BYTES = "new TextEncoder().encode(text)";
/** Ways to write `text` that pass `console` by. */
const WRITERS = {
  "Deno.stdout.write": `await Deno.stdout.write(${BYTES})`,
  "Deno.stderr.writeSync": `Deno.stderr.writeSync(${BYTES})`,
  "process.stdout.write": "process.stdout.write(text)",
  "a console method taken beforehand": "log(text.trimEnd())",
  "a child": 'await new Deno.Command("printf", { args: [text] }).spawn().status',
};
const withoutTasks = (rows) => rows.filter((row) => !/^[⠀-⣿] (work|more)$/.test(row));

/** Waits until a frame has just been drawn: a write in the very instant of one can be missed. */
const BETWEEN_FRAMES = `${PAUSE} let onTick;
  const ticks = setInterval(() => onTick?.(), 80);
  const betweenFrames = () => new Promise((done) => onTick = done).then(() => pause(5));`;

for (const [name, write] of Object.entries(WRITERS)) {
  ptyTest(`what ${name} prints under tasks stays, whole`, async () => {
    const source = `const { log } = console;
      const tasks = [new Progress("work"), new Progress("more")]; ${BETWEEN_FRAMES}
      for (const [text, time] of [["a\\n", 400], ["b\\nc\\n", 100], ["d\\n", 0]]) {
        await betweenFrames(); ${write}; await pause(time);
      }
      clearInterval(ticks); tasks[1].stop(); tasks[0].done();`;
    await using pty = new Pty(program(source, "--allow-run=printf"));
    await pty.restored();
    assertEquals(withoutTasks(pty.history), ["a", "b", "c", "d", "✓ work"]);
  });
}

jobTest("a direct write just before the end stays, though its line is open", async (command) => {
  await using pty = new Pty(command(`const spinner = new Progress("work");
    process.stdout.write("one\\ntwo"); spinner.done();`));
  await pty.restored();
  assertEquals(withoutTasks(pty.history), ["one", "two", "✓ work"]);
});

jobTest("a prompt that follows a direct write leaves it", async (command) => {
  await using pty = new Pty(command(`const spinner = new Progress("work");
    process.stdout.write("one\\n"); await readLine("> "); spinner.done();`));
  await pty.see(">");
  pty.type("a\r");
  await pty.restored();
  assertEquals(withoutTasks(pty.history), ["one", "> a", "✓ work"]);
});

jobTest("a spinner comes back below a direct write, and survives Enter", async (command, files) => {
  await using pty = new Pty(command(`const spinner = new Progress("work");
    process.stdout.write("one\\n"); ${awaitFile(files.path("go"))} spinner.done();`));
  await pty.see(/^. work\none\n. work$/);
  await frames(pty, 2);
  pty.type("x\r");
  await frames(pty, 2);
  files.write("go", "");
  await pty.restored();
  assertEquals(pty.rows.slice(1), ["one", "✓ work"]);
});

ptyTest("a steady writer leaves one stale row, and not one for each line", async () => {
  await using pty = new Pty(program(`const spinner = new Progress("work");
    for (let line = 0; line < 8; line++) {
      Deno.stdout.writeSync(new TextEncoder().encode(line + "\\n"));
      for (const end = Date.now() + 50; Date.now() < end;);
      spinner.advance(0);
    }
    spinner.done();`));
  await pty.restored();
  assertEquals(pty.rows.slice(1), [..."01234567", "✓ work"]);
});

for (
  const [system, futimes] of [
    ["refuses to set the terminal's time", '() => { throw new Error("EPERM"); }'],
    ["keeps no time for the terminal", "() => {}"],
    ["never moves the terminal's time", "(_, atime, mtime) => fs.fstatSync = stat(atime, mtime)"],
  ]
) {
  ptyTest(`where the system ${system}, direct writes stay too`, async () => {
    await using pty = new Pty(program(`${PAUSE}
      const fs = process.getBuiltinModule("fs");
      const stat = (atime, mtime) => () => ({ atimeMs: atime * 1000, mtimeMs: mtime * 1000 });
      fs.futimesSync = ${futimes};
      const tasks = [new Progress("work"), new Progress("more")];
      for (const text of ["first line\\n", "second line\\nthird line\\n", "open line"]) {
        await pause(200);
        process.stdout.write(text);
      }
      console.log("logged");
      await pause(100);
      tasks[1].stop(); tasks[0].done();`));
    await pty.restored();
    const lines = ["first line", "second line", "third line", "open line", "logged", "✓ work"];
    assertEquals(pty.rows, lines);
  });
}

ptyTest("Ctrl+C leaves the cursor shown while a spinner makes way for a writer", async () => {
  const source = `const spinner = new Progress("work");
    setInterval(() => { process.stdout.write("."); spinner.log("logged"); }, 20);`;
  await using pty = new Pty(program(source));
  await pty.see(/(logged[^]*){3}/);
  pty.type("\x03");
  await pty.restored(130);
});

ptyTest("a child's line stays although it came while a frame was being sent", async () => {
  await using pty = new Pty(program(
    `${PAUSE} const spinner = new Progress("work");
    const child = new Deno.Command("sleep", { args: ["0.5"] }).spawn();
    const fs = process.getBuiltinModule("fs");
    const { futimesSync } = fs;
    fs.futimesSync = (...args) => {
      fs.futimesSync = futimesSync;
      new Deno.Command("bash", { args: ["-c", "echo line; sleep 0.02"], stdout: "inherit" })
        .outputSync();
      futimesSync(...args);
    };
    await child.status; spinner.done();`,
    "--allow-run=sleep,bash",
  ));
  await pty.restored();
  assertEquals(withoutTasks(pty.rows), ["line", "✓ work"]);
});

jobTest("progress that has ended leaves no timer", async (command) => {
  await using pty = new Pty(command(`const spinner = new Progress("work"); ${PAUSE}
    await pause(100);
    const timers = (${watchTimers})();
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 100); // makes the next frame late
    await pause(1);
    console.log("last");
    spinner.done();
    for (let turn = 0; turn < 20; turn++) await undefined;
    console.log(JSON.stringify(timers.pending()));`));
  await pty.restored();
  assertEquals(pty.rows, ["last", "✓ work", "[]"]);
});

const twoBars = (path) =>
  `console.log("mine\\n".repeat(30) + "last of mine");
  const bars = ["first bar", "second bar"].map((name) => new Progress(name, { total: 2 }));
  ${awaitFile(path)} for (const bar of bars) bar.done();`;
const ONE_COPY = /last of mine\n. first bar +░+.*\n. second bar +░+.*$/;

jobTest("a narrower window keeps one copy of the bars", async (command, files) => {
  await using pty = new Pty(command(twoBars(files.path("go"))));
  await pty.see(ONE_COPY);
  for (const width of [40, 24]) {
    await frames(pty, 1);
    pty.resize(width, 24);
    await frames(pty, 3);
    await pty.see(ONE_COPY);
  }
  files.write("go", "");
  await pty.restored();
  assertEquals(pty.history.slice(29), ["mine", "last of mine", "✓ first bar", "✓ second bar"]);
});

for (const [name, flags] of [["no permissions", []], ["every permission", ["-A"]]]) {
  tmuxTest(`in tmux, bars survive Enter and a narrower pane, with ${name}`, async () => {
    using files = folder();
    const needed = flags.length > 0 ? flags : [`--allow-read=${files.root}`];
    using tmux = new Tmux(program(twoBars(files.path("go")), ...needed));
    await tmux.see(ONE_COPY);
    tmux.type("ab\r\r");
    await frames(tmux, 2);
    for (const width of [40, 24]) {
      tmux.resize(width, 24);
      await frames(tmux, 3);
      await tmux.see(ONE_COPY);
    }
    files.write("go", "");
    // The pane ends in `cat`, which prints the keys that were left.
    await tmux.see(/^mine\nlast of mine\n✓ first bar\n✓ second bar\nab$/m);
  });
}

jobTest("Ctrl+C ends a loop that never yields, with the cursor shown below it", async (command) => {
  const busy = command('const bar = new Progress("busy"); for (;;) bar.advance();');
  await using pty = new Pty(["sh", "-c", `trap : INT; ${quote(busy)}; echo status $?; read line`]);
  await pty.see("busy");
  await frames(pty, 4);
  pty.type("\x03");
  await pty.see(/busy.*\n(\^C)?status 130/);
  await until(() => !pty.isRaw);
  assertEquals(pty.modes, []);
});

const BRIEF_SPINNER = `const spinner = new Progress("work");
  await new Promise((done) => setTimeout(done, 300)); spinner.done();`;

jobTest("a spinner in a background group finishes", async (command) => {
  await using pty = new Pty(shell(`timeout 60 ${quote(command(BRIEF_SPINNER))}; echo $?`));
  await pty.restored();
  assertEquals(pty.rows, ["✓ work", "0"]);
});

ptyTest(
  "with leave to run only /bin/sh, a spinner knows that it is in the background",
  async () => {
    const command = program(BRIEF_SPINNER, "--allow-run=/bin/sh");
    await using pty = new Pty(shell(`timeout 60 ${quote(command)}; echo $?`));
    await pty.restored();
    assertEquals(pty.output.match(/work/g), ["work"]);
  },
);

/** Presses Ctrl+Z just after a frame, and takes as long as a person does to type the next command. */
async function stopJob(pty) {
  await pty.see(/^. work/m);
  await frames(pty, 4);
  await sleep(20);
  pty.type("\x1a");
  await pty.see("Stopped");
  await sleep(1000);
}

for (const [name, source] of Object.entries(PROGRAMS)) {
  jobTest(`after Ctrl+Z and bg under ${name}, the shell's output stays`, async (command, files) => {
    await using pty = underBash(command(source(files.path("go"))), files);
    await stopJob(pty);
    const { length } = pty.output;
    pty.type("bg; sleep 0.4; echo $((6 * 7))\r");
    await pty.see(/^42$/m);
    assert(!pty.output.slice(length).includes("\x1b"), JSON.stringify(pty.output.slice(length)));
    files.write("go", "");
    pty.type("wait; echo $((7 * 7))\r");
    await pty.see(/^42$[^]*✓ work[^]*^49$/m);
  });
}

ptyTest("a stop that is little longer than a frame is heard of before the next frame", async () => {
  await using pty = new Pty(program(`const spinner = new Progress("work");
    const sleep = (milliseconds) => new Promise((done) => setTimeout(done, milliseconds));
    await sleep(350);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 90);
    Deno.stdout.writeSync(new TextEncoder().encode("the shell's line\\n"));
    Deno.kill(Deno.pid, "SIGCONT");
    await sleep(200);
    spinner.done();`));
  await pty.restored();
  assertEquals(pty.rows.slice(-2), ["the shell's line", "✓ work"]);
}, canRaise);

jobTest("a task that ends as soon as it is continued erases nothing", async (command, files) => {
  await using pty = underBash(command(spinUntil(files.path("go"), 'console.log("end")')), files);
  await stopJob(pty);
  files.write("go", "");
  pty.type("bg; wait\r");
  await pty.see(/Stopped.*\n\$ bg; wait\n.*run\.sh &\n✓ work\nend/);
});

runtimeTest(
  "after an early Ctrl+Z and fg at once, the shell's lines stay",
  async (command, files) => {
    await using pty = underBash(command(spinUntil(files.path("go"))), files);
    await pty.see(/^. work/m);
    await sleep(20);
    pty.type("\x1a");
    await pty.see("Stopped");
    pty.type("fg\r");
    await pty.see(/fg\nsh .*run\.sh\n\S work/);
    await frames(pty, 3);
    files.write("go", "");
    await pty.see(/Stopped.*\n\$ fg\nsh .*run\.sh\n(. work\n)?✓ work/);
  },
);

for (const [name, source] of Object.entries(PROGRAMS)) {
  runtimeTest(
    `after Ctrl+Z and fg, ${name} is drawn below the shell's output`,
    async (command, files) => {
      await using pty = underBash(command(source(files.path("go"))), files);
      await stopJob(pty);
      pty.type("fg\r");
      await pty.see(/Stopped[^]*fg\nsh .*run\.sh\n\S work/);
      files.write("go", "");
      await pty.see(/fg\nsh .*run\.sh\n✓ work/);
    },
  );
}

runtimeTest("a job started with & stops drawing once the shell reads", async (command, files) => {
  await using pty = underBash(command(spinUntil(files.path("go"))), files, " &");
  await pty.see("work");
  // The time of the last read moves on only every eight seconds.
  await until(async () => {
    pty.type("\r");
    await sleep(200);
    const { length } = pty.output;
    await sleep(400);
    return pty.output.length === length;
  });
  pty.type("echo $((6 * 7))\r");
  await pty.see(/^42$/m);
  files.write("go", "");
  await pty.see(/^42$[^]*✓ work/m);
}, [BARE_DENO]);

jobTest("a call that blocks the program leaves only the final line", async (command) => {
  await using pty = new Pty(command(`const spinner = new Progress("work");
    await new Promise((done) => setTimeout(done, 200));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 600);
    spinner.done();`));
  await pty.restored();
  assertEquals(pty.rows, ["✓ work"]);
});

const ASK = ["sh", "-c", 'printf "Username: "; read name; echo "hello $name"'];

async function answerChild(pty) {
  await pty.see(/^Username:$/);
  await sleep(300); // frames that are due would show by now
  assertEquals([pty.text, pty.echoes, pty.modes], ["Username:", true, []]);
  pty.type("ada\r");
  await pty.see(/hello ada\n. work$/);
  await frames(pty, 3);
}

const stepAsideFor = (child, path) =>
  `const spinner = new Progress("work");
  await new Promise((done) => setTimeout(done, 300));
  await spinner.stepAside(() => ${child}); ${awaitFile(path)} spinner.done();`;

runtimeTest("a spinner steps aside for a child that asks a question", async (command, files) => {
  const child = `new Promise((done) => process.getBuiltinModule("child_process")
    .spawn("sh", ${JSON.stringify(ASK.slice(1))}, { stdio: "inherit" }).on("exit", done))`;
  await using pty = new Pty(command(stepAsideFor(child, files.path("go"))));
  await answerChild(pty);
  files.write("go", "");
  await pty.restored();
  assertEquals(pty.rows, ["Username: ada", "hello ada", "✓ work"]);
});

ptyTest("a spinner that may not run a shell steps aside as well", async () => {
  using files = folder();
  const child = `new Deno.Command("bash", { args: ${
    JSON.stringify(ASK.slice(1))
  } }).spawn().status`;
  const source = stepAsideFor(child, files.path("go"));
  await using pty = new Pty(program(source, "--allow-run=bash", `--allow-read=${files.root}`));
  await answerChild(pty);
  files.write("go", "");
  await pty.restored();
  assertEquals(pty.rows, ["Username: ada", "hello ada", "✓ work"]);
});

runtimeTest("a command that fails keeps its lines on the terminal", async (command) => {
  await using pty = new Pty(command(
    'console.log(await new Progress("work").runCommand(["sh", "-c", "echo why >&2; exit 3"]) + "")',
  ));
  await pty.restored();
  assertEquals(pty.rows, ["✗ work", "  why", '  "sh" ended with status 3', "3"]);
});

for (
  const [variable, value, expected] of [
    ["CI", "true", "work\r\n+ work\r\n"],
    ["TERM", "dumb", "work\r\n+ work\r\n"],
    ["ACCESSIBLE", "1", "work\r\nDone: work\r\n"],
  ]
) {
  runtimeTest(
    `with ${variable}=${value}, progress on a terminal is plain lines`,
    async (command) => {
      await using pty = new Pty(command(BRIEF_SPINNER), { env: { [variable]: value } });
      await pty.restored();
      assertEquals(pty.output, expected);
    },
  );
}

ptyTest("a terminal that the environment names is narrowed with no backspaces", async () => {
  using files = folder();
  const command = program(twoBars(files.path("go")), "-A");
  await using pty = new Pty(command, { env: { VTE_VERSION: "7006" } });
  await pty.see(ONE_COPY);
  pty.resize(30, 24);
  await frames(pty, 3);
  await pty.see(ONE_COPY);
  assert(!pty.output.includes("\b"));
});
