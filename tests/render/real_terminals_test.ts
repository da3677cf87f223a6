// Programs in real tmux, GNU screen and mosh. The last two run inside tmux, which reads their screen.

import { assertEquals } from "@std/assert";
import { sleep, until } from "../support/emulator.ts";
import { denoRun, program, Pty, ptyTest, quote, ROOT } from "../support/pty.ts";
import { Tmux, tmuxTest } from "../support/tmux.ts";

/** Each host: the commands that it needs, and how it runs one. */
const HOSTS = {
  tmux: [[], (command) => command],
  "GNU screen": [["screen"], (command) => ["screen", "-c", "/dev/null", "-U", "-q", ...command]],
  mosh: [
    ["mosh", "mosh-server"],
    // It starts its server on the loopback address, and in the home folder.
    (command) => [
      ...["mosh", "--local", "--predict=never", "127.0.0.1", "--"],
      ...["sh", "-c", `cd ${quote([ROOT])} && exec ${quote(command)}`],
    ],
  ],
};

/** Their servers outlive a test that fails, unless they are told not to. */
function open(host, command, options) {
  const env = { MOSH_SERVER_NETWORK_TMOUT: "10" };
  const bounded = ["timeout", "--foreground", "120", ...command];
  return new Tmux(HOSTS[host][1](bounded), { env, ...options });
}

/**
 * Waits until each row has been seen alike in both. A program that changes by itself, with a clock
 * or a spinner, does so at other times in each, so digits and pictures are not compared.
 */
function agree(tmux, emulator) {
  const still = (row = "") => row.replace(/[\d\u2580-\u259f\u2800-\u28ff]/g, "#");
  const differing = new Set(Array(24).keys());
  return until(() => {
    const [real, emulated] = [tmux.rows, emulator.rows];
    for (const y of differing) if (still(real[y]) === still(emulated[y])) differing.delete(y);
    return differing.size === 0;
  }, () => `Rows ${[...differing]} of:\n${tmux.text}\ndiffer from:\n${emulator.text}`);
}

for (const [host, [needs]] of Object.entries(HOSTS)) {
  tmuxTest(`the demo looks the same in ${host} as in the emulator`, async () => {
    const demo = denoRun("examples/demo.ts");
    using tmux = open(host, demo);
    await using pty = new Pty(demo);
    await Promise.all([tmux.see("ts-terminal"), pty.see("ts-terminal")]);
    await agree(tmux, pty);
    tmux.type("q");
    assertEquals(await tmux.exit(), 0);
  }, needs);

  tmuxTest(`kilo scrolls and edits in ${host} as in the emulator`, async () => {
    const kilo = denoRun("--allow-read", "examples/kilo.ts", "examples/kilo/editor.ts");
    using tmux = open(host, kilo);
    await using pty = new Pty(kilo);
    for (const terminal of [tmux, pty]) {
      await terminal.see("import");
      terminal.type("\x1b[B".repeat(25) + "first");
      await terminal.see("first");
      terminal.type("\r\x1b[B\x1b[Bsecond 世界");
      await terminal.see("second 世界");
    }
    await agree(tmux, pty);
    tmux.type("\x11".repeat(4));
    await tmux.exit();
  }, needs);

  tmuxTest(`a prompt in ${host} leaves its answer and nothing else`, async () => {
    const source = `console.log("earlier");
      console.log("got " + await select("Pick", ["one", "two", "three"]));
      await readLine("end? ");`;
    using tmux = open(host, program(source));
    await tmux.see("three");
    tmux.type("\x1b[B");
    await tmux.see(/^\n?earlier\n.*Pick.*\n +one\n› two\n +three/);
    tmux.type("\r");
    await tmux.see(/^\n?earlier\n.*Pick.* two\ngot two\nend\?$/);
    tmux.type("\r");
    await tmux.exit();
  }, needs);
}

const EARLIER = Array.from({ length: 30 }, (_, index) => `earlier ${index}`);

/**
 * A view of full rows that is drawn every 15 ms. With `logs`, each frame from the first narrowing on
 * logs a line: one that the first narrowing overtook would be put in the wrong place.
 */
function busyView({ caret, logs }) {
  return program(`
    console.log(${JSON.stringify(EARLIER.join("\n"))});
    const terminal = await Terminal.open();
    const screen = new Screen(terminal, { inline: 3 });
    screen.cursorVisible = ${caret};
    let frame = 0;
    let logged = 0;
    const draw = () => {
      screen.fill(frame % 2 ? "-" : "=");
      for (const y of [0, 1, 2]) screen.print(0, y, "view " + y + " at " + screen.width + " ");
      screen.moveTo(2, 1);
      if (${logs} && screen.width < 80) screen.log("line " + logged++ + " " + "x".repeat(50));
      else screen.refresh();
      frame++;
    };
    const timer = setInterval(draw, 15);
    await terminal.readKey();
    clearInterval(timer);
    await terminal.close();
    console.log("logged " + logged);`);
}

async function narrowEightTimes(terminal) {
  await terminal.see("view 2 at 80");
  for (const width of [73, 66, 59, 52, 45, 38, 31, 24]) {
    terminal.resize(width, 24);
    await sleep(10);
  }
  await terminal.see("view 2 at 24");
  terminal.type("q");
  await terminal.exit();
}

const VIEW = ["view 0 at 24", "view 1 at 24", "view 2 at 24"];
const withoutFill = (lines) => lines.map((line) => line.replace(/ [-=]+$/, ""));

for (const caret of [false, true]) {
  tmuxTest(`eight quick narrowings of tmux leave one busy view, caret ${caret}`, async () => {
    using tmux = new Tmux(busyView({ caret, logs: false }));
    await narrowEightTimes(tmux);
    assertEquals(withoutFill(tmux.lines.slice(0, -1)), [...EARLIER, ...VIEW]);
  });

  tmuxTest(
    `eight quick narrowings of tmux leave each logged line once, caret ${caret}`,
    async () => {
      using tmux = new Tmux(busyView({ caret, logs: true }));
      await narrowEightTimes(tmux);
      const { lines } = tmux;
      const length = Number(lines.pop().split(" ")[1]);
      const logged = Array.from({ length }, (_, index) => `line ${index} ${"x".repeat(50)}`);
      assertEquals(withoutFill(lines), [...EARLIER, ...logged, ...VIEW]);
    },
  );
}

ptyTest("eight quick narrowings of xterm.js leave one busy view", async () => {
  await using pty = new Pty(busyView({ caret: false, logs: false }));
  await narrowEightTimes(pty);
  assertEquals(withoutFill(pty.history.slice(0, -1)), [...EARLIER, ...VIEW]);
});

for (const [host, [needs]] of Object.entries(HOSTS)) {
  tmuxTest(
    `narrowing ${host} under a prompt keeps one copy, and the unfinished line above`,
    async () => {
      const source = `console.log(${JSON.stringify(EARLIER.join("\n"))});
      Deno.stdout.writeSync(new TextEncoder().encode("unfinished"));
      await readLine("> ");`;
      using tmux = open(host, program(source));
      await tmux.see(/^>/m);
      tmux.type("a".repeat(60));
      await tmux.see("a".repeat(60));
      tmux.resize(40, 24);
      await until(() => tmux.rows.at(-1) === "a".repeat(22), () => tmux.text);
      tmux.type("!");
      await tmux.see(/unfinished\n+> a{38}\na{22}!$/);
      tmux.type("\r");
      await tmux.exit();
    },
    needs,
  );
}

tmuxTest("a row that was once longer leaves nothing behind when tmux is narrowed", async () => {
  using tmux = new Tmux(program(`
    console.log(${JSON.stringify(EARLIER.join("\n"))});
    const terminal = await Terminal.open();
    const screen = new Screen(terminal, { inline: 2 });
    screen.cursorVisible = true;
    screen.print(0, 0, "top " + "#".repeat(70));
    screen.refresh();
    screen.layout = ({ width }) => {
      screen.clear();
      screen.write("top\\nwidth " + width);
    };
    screen.refresh();
    await terminal.readKey();`));
  await tmux.see("width 80");
  tmux.resize(30, 24);
  await tmux.see("width 30");
  assertEquals(tmux.history, [...EARLIER, "top", "width 30"]);
});

tmuxTest("a mark in the last column stays on its letter in tmux", async () => {
  const source = `const terminal = await Terminal.open();
    const screen = new Screen(terminal, { inline: 2 });
    screen.print(0, 0, "abcde\\u0301");
    screen.print(0, 1, "end");
    screen.refresh();
    await terminal.readKey();`;
  using tmux = new Tmux(program(source), { width: 5 });
  await tmux.see("end");
  assertEquals(tmux.rows[0], "abcde\u0301");
});

ptyTest("a line that waits for a resize to settle is printed if the program exits", async () => {
  await using pty = new Pty(program(`const terminal = await Terminal.open();
    const screen = new Screen(terminal, { inline: 2 });
    screen.print(0, 1, "view");
    screen.refresh();
    await terminal.readEvent();
    screen.log("last words");
    Deno.exit(0);`));
  await pty.see("view");
  pty.resize(60, 24);
  await pty.exit();
  assertEquals(pty.rows, ["last words", "", "view"]);
});
