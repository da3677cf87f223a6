// `deno task ssh`, visited by OpenSSH's client.

import { assert, assertEquals, assertMatch } from "@std/assert";
import { until } from "../support/emulator.ts";
import { folder } from "../support/folder.ts";
import { piped, Pty, ptyTest, quote, shell } from "../support/pty.ts";
import { findProgram, task } from "./support.ts";

const hasOpenSsh = Boolean(findProgram("ssh") && findProgram("ssh-keygen"));

/** The server, with its temporary files in `files`, and the command that it printed. */
async function serve(files, ...args) {
  const server = task(["ssh", ...args], { TMPDIR: files.root });
  await server.see(/^ssh .*@127\.0\.0\.1$/m);
  return Object.assign(server, { command: /^ssh .*/m.exec(server.text)[0] });
}

const visit = (command, options) => new Pty(shell(`exec ${command}`), options);
const withKey = (command, key) => command.replace(/-i \S+/, `-i ${quote([key])}`);

async function makeKey(files, type) {
  await piped(["ssh-keygen", "-q", "-t", type, "-N", "", "-f", files.path(type)]);
  return files.path(type);
}

ptyTest("through OpenSSH", async (test) => {
  using files = folder();
  await using server = await serve(files);
  const { command } = server;

  await test.step("the command asks nothing, and q gives the terminal back", async () => {
    await using client = visit(command);
    await client.see(/ts-terminal[^]*抹茶/);
    client.type("q");
    await client.restored();
    assertEquals(client.rows, ["Connection to 127.0.0.1 closed."]);
  });

  await test.step("each client has its own page, size and resizes", async () => {
    await using first = visit(command, { width: 100, height: 30 });
    await using second = visit(command);
    await Promise.all([first.see("100x30"), second.see("80x24")]);
    first.type("2\r\x1b[200~pasted\x1b[201~");
    first.resize(120, 40);
    await first.see(/120x40[^]*17 pasted/);
    second.type("\x1b[<0;13;2M\x1b[<0;13;2m");
    await second.see(/80x24[^]*drinks\.ts/);
    assert(!second.text.includes("pasted"));
  });

  await test.step("Ctrl+Z, Ctrl+\\ and Ctrl+C end only that client's tour", async () => {
    await using client = visit(command);
    await client.see("Espresso");
    client.type("\x1a\x1c\x03");
    await client.restored();
    assert(server.running);
  });

  await test.step("a client with no size gets 80x24", async () => {
    await using client = visit(command, { width: 0, height: 0 });
    await client.see("80x24");
  });

  const plain = command.replace("-tt", "-T");
  const [, port] = /-p (\d+)/.exec(command);
  for (
    const [what, refused, message] of [
      ["a shell with no terminal", plain, /needs a terminal/],
      ["a command", `${plain} echo hello`, /exec request failed/],
      ["sftp", `${plain} -s sftp`, /subsystem request failed/],
      ["a forward from the server", `${plain} -W 127.0.0.1:${port}`, /prohibited/],
      [
        "a port on the server",
        `${plain} -N -o ExitOnForwardFailure=yes -R 127.0.0.1:0:127.0.0.1:${port}`,
        /remote port forwarding failed/,
      ],
      ["another key", withKey(plain, await makeKey(files, "ed25519")), /denied \(publickey\)/],
    ]
  ) {
    await test.step(`${what} is refused`, async () => {
      const { code, stdout, stderr } = await piped(shell(refused));
      assertMatch(stderr, message);
      assert(code !== 0 && stdout === "");
    });
  }

  await test.step("the server has printed nothing more", () => {
    assertEquals(server.rows.at(-1), command);
  });
}, hasOpenSsh);

ptyTest("the keys that the user names are let in, of each type", async () => {
  using files = folder();
  const keys = await Promise.all(["ed25519", "ecdsa", "rsa"].map((type) => makeKey(files, type)));
  const list = files.write("list", `# two\r\n${files.read("ecdsa.pub")}\n${files.read("rsa.pub")}`);
  const named = ["--authorized-keys", `${keys[0]}.pub`, "--authorized-keys", list];
  await using server = await serve(files, ...named);
  for (const key of keys) {
    await using client = visit(withKey(server.command, key));
    await client.see("Espresso");
  }
}, hasOpenSsh);

ptyTest("a key with options, or a private key, is refused before serving", async () => {
  using files = folder();
  const secret = await makeKey(files, "ed25519");
  const limited = files.write("limited", `\nno-pty ${files.read("ed25519.pub")}`);
  for (const [path, line] of [[secret, 1], [limited, 2]]) {
    await using server = task(["ssh", "--authorized-keys", path]);
    assertEquals(await server.exit(), 1);
    assertMatch(server.text, new RegExp(`^Cannot read keys from ${path}: line ${line} is not.*$`));
  }
}, hasOpenSsh);

ptyTest("a key file in UTF-16 is refused as that", async () => {
  using files = folder();
  await using server = task(["ssh", "--authorized-keys", files.write("wide", "s\0s\0h\0")]);
  assertEquals(await server.exit(), 1);
  assertMatch(server.text, /it is UTF-16/);
});

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
  ptyTest(`${signal} gives clients their terminals back, and removes the keys`, async () => {
    using files = folder();
    await using server = await serve(files);
    await using client = visit(server.command);
    await client.see("Espresso");
    assertEquals(Deno.statSync(files.path(files.names()[0])).mode & 0o777, 0o700);
    Deno.kill(-server.child.pid, signal);
    await client.restored();
    await until(() => files.names().length === 0);
  }, hasOpenSsh);
}
