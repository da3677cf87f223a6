// Every example but kilo, which has its own tests, on a real pty.

import { assert, assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { Emulator, encode, until } from "./support/emulator.ts";
import { folder } from "./support/folder.ts";
import { denoRun, piped, Pty, ptyTest, quote, shell } from "./support/pty.ts";

const example = (name, flags = [], ...args) => denoRun(...flags, `examples/${name}.ts`, ...args);
const DOWN = "\x1b[B";

/** Goes through pairs of what to wait for and what to type, and gives the rows that are left. */
async function play(command, script, status = 0) {
  await using pty = new Pty(command);
  for (const [shown, keys] of script) {
    await pty.see(shown);
    pty.type(keys);
  }
  await pty.restored(status);
  return pty.rows;
}

ptyTest(
  "colors",
  async () =>
    assertStringIncludes(
      (await play(example("colors"), [])).join("\n"),
      "你好，世界    10 columns",
    ),
);

ptyTest("keys", async () => {
  const rows = await play(example("keys"), [[
    "Ctrl+C quits",
    "é\x1b[1;5A\x1b[<16;3;4M\x1b[200~a\rb\x1b[201~\x1b[O\x03",
  ]]);
  assertEquals(rows.slice(1), [
    "key    é",
    "key    ctrl+up",
    "mouse  ctrl+left press at 2,3",
    'paste  3 characters: "a\\nb"',
    "focus  lost",
    "key    ctrl+c",
  ]);
});

for (const name of ["menu", "menu_window"]) {
  ptyTest(
    name,
    async () =>
      assertEquals(await play(example(name), [["Matcha 抹茶", `${DOWN}${DOWN}\r`]]), [
        "You chose Matcha 抹茶.",
      ]),
  );
}

ptyTest(
  "paint",
  () =>
    play(example("paint"), [["q quits", "\x1b[<0;2;1M\x1b[<32;6;1M\x1b[<0;6;1m\x1b[<2;4;1M"], [
      /^ ██ ██\n/,
      "q",
    ]]),
);

ptyTest("prompt", async () => {
  const rows = await play(example("prompt"), [["name", "Bad\r"], [
    "lower-case",
    `\x15app\r${DOWN}\r \r80\r`,
  ], ["token", "s\r\r"]]);
  assertEquals(rows.slice(0, 6), [
    "Project name: app",
    "Template: Command",
    "Tools: test",
    "Port: 80",
    "Deploy token (optional): •",
    "Print the settings? [Y/n] yes",
  ]);
  assertEquals(JSON.parse(rows.slice(6).join("")), {
    name: "app",
    template: "cli",
    tools: ["test"],
    port: 80,
    hasToken: true,
  });
});

ptyTest("repl", async () => {
  using files = folder();
  const command = example("repl", ["--allow-read", "--allow-write"], files.path("history"));
  assertEquals(
    (await play(command, [[">", "sq\t(9 +\r7) * 2^3\r"], ["32\n>", "oops\x03"], [
      "oops\n>",
      "\x04",
    ]])).slice(1, 4),
    ["> sqrt(9 +", ". 7) * 2^3", "32"],
  );
  await play(command, [[">", "\x1b[A\r"], ["32\n>", "\x04"]]);
});

ptyTest("progress", async () => {
  const rows = await play(example("progress"), [[/core.tgz █+░+ +\d+%.*\n. docs.tgz/, ""]]);
  assertEquals([rows.length, rows[0], rows.at(-1)], [8, "✓ Resolved 3 packages", "✓ Linking  3/3"]);
});

ptyTest("demo shows every page with no permissions, and leaves nothing behind", async () => {
  const pages = [["Espresso", "2"], ["drinks.ts", "3"], ["search with", "4"], ["Requests", "5"]];
  assertEquals(await play(example("demo"), [...pages, ["Painted", "q"]]), []);
});

Deno.test("demo prints one plain frame into a pipe", async () => {
  const { code, stdout } = await piped(example("demo"));
  assert(code === 0 && !stdout.includes("\x1b"));
  assertMatch(stdout, /^ *ts-terminal.*\n(.*\n){22} q quit.*\n$/);
});

Deno.test("demo needs no packages but those of markdown.ts", async () => {
  async function packagesOf(path) {
    const { stdout } = await piped([Deno.execPath(), "info", "--json", path]);
    return Object.keys(JSON.parse(stdout).npmPackages).sort();
  }
  assertEquals(await packagesOf("examples/demo.ts"), await packagesOf("markdown.ts"));
});

ptyTest("pager: a file, a pipe and a command", async () => {
  await play(example("pager", ["--allow-read"], "LICENSE"), [["MIT License", "/liable\r"], [
    "LIABLE",
    "q",
  ]]);
  await play(shell(`seq 100 | ${quote(example("pager", ["--allow-read=/dev/tty"]))}`), [[
    /^1 .*\n2 /,
    "G",
  ], ["100", "q"]]);
  await play(example("pager", ["--allow-run"], "--", "sh", "-c", "echo started; exec sleep 60"), [[
    /^started/,
    "q",
  ]]);
});

ptyTest("pick", async () => {
  const command = shell(
    `x=$(printf 'one\\n\\033[1mtwo\\033[m\\r\\n' | ${
      quote(example("pick", ["--allow-read=/dev/tty"]))
    }); echo "[$x]"`,
  );
  assertEquals(await play(command, [["two", "w\r"]]), ["Pick: two", "[two]"]);
});

ptyTest("serve gives each client its own screen", async () => {
  await using server = new Pty(example("serve", ["--allow-net=127.0.0.1"], "0"));
  await server.see(/:\d+/);
  const [a, b] = await Promise.all([0, 1].map(async () => {
    const connection = await Deno.connect({
      hostname: "127.0.0.1",
      port: Number(/:(\d+)/.exec(server.text)[1]),
    });
    const screen = new Emulator(), type = (text) => connection.write(encode(text));
    screen.xterm.onData(type);
    const ended = connection.readable.pipeTo(
      new WritableStream({ write: (bytes) => screen.write(bytes) }),
    ).catch(() => {});
    return { screen, type, ended, connection };
  }));
  await a.screen.see("2 connected");
  await a.type(`${DOWN}\r`);
  await b.screen.see(/› Espresso.*\n.*Flat white {2}1 votes/);
  await a.type("\x03");
  await a.ended;
  await b.screen.see("1 connected");
  b.connection.close();
  await until(() => a.screen.modes.length === 0);
  assertEquals([server.running, server.rows.length], [true, 1]);
});
