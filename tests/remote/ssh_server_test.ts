// The SSH example's server in this process, under clients that are many, slow or gone.

import { assert, assertEquals, assertMatch, assertRejects } from "@std/assert";
import { once } from "node:events";
import { connect } from "node:net";
import { promisify } from "node:util";
import { tour } from "../../examples/demo/tour.ts";
import { Emulator, until } from "../support/emulator.ts";
import { slowTest } from "../support/quick.ts";
import { watchTimers } from "../support/timers.ts";
import { loadSsh2 } from "./packages.ts";

// The emulator hides Buffer while it loads, and ssh2 needs that, so ssh2 is loaded afterwards.
const ssh2 = await loadSsh2();
const { makeKey } = await import("../../examples/ssh/keys.ts");
const { sshServer } = await import("../../examples/ssh/server.ts");

const [hostKey, clientKey] = [makeKey(), makeKey()];

async function serve({ app = tour, patience } = {}) {
  const terminals = new Set();
  const sockets = new Set();
  const clients = [];
  async function counted(terminal) {
    terminals.add(terminal);
    await app(terminal).finally(() => terminals.delete(terminal));
  }
  const options = { hostKey: hostKey.private, allowed: [clientKey.parsed], app: counted, patience };
  const server = sshServer(options).listen(0, "127.0.0.1");
  server.on(
    "connection",
    (socket) => sockets.add(socket.once("close", () => sockets.delete(socket))),
  );
  await once(server, "listening");

  function dial() {
    const socket = connect(server.address().port, "127.0.0.1").setNoDelay().on("error", () => {});
    clients.push(socket);
    return socket;
  }

  async function logIn(how = { privateKey: clientKey.private }) {
    const socket = dial();
    const client = new ssh2.Client().on("error", () => {});
    client.connect({ sock: socket, username: "tour", readyTimeout: 0, ...how });
    await once(client, "ready");
    return { client, socket };
  }

  async function visit({ cols = 80, rows = 24 } = {}) {
    const { client, socket } = await logIn();
    const channel = await promisify(client.shell).call(client, {
      cols,
      rows,
      term: "xterm-256color",
    });
    const screen = new Emulator({ width: Math.min(cols, 500), height: Math.min(rows, 250) });
    channel.on("data", (bytes) => screen.write(bytes));
    return { client, socket, channel, screen };
  }

  return {
    terminals,
    sockets,
    dial,
    logIn,
    visit,
    isEmpty: () => terminals.size === 0 && sockets.size === 0,
    async [Symbol.asyncDispose]() {
      for (const socket of [...clients, ...sockets]) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
      await until(() => terminals.size === 0);
    },
  };
}

/**
 * Where Deno's timers are numbers, watching them would give ssh2 those in place of Node's. There
 * the test runner itself fails a test that leaves one.
 */
function watchNodeTimers() {
  const timer = setTimeout(() => {});
  clearTimeout(timer);
  return typeof timer === "number" ? undefined : watchTimers();
}

/** Writes without end to a client that is 81 columns wide, and gives any other the tour. */
function flooding() {
  let sent = 0;
  async function flood(terminal) {
    while (!terminal.closed) {
      terminal.write("x".repeat(1 << 16));
      sent += 1 << 16;
      await terminal.flush();
    }
  }
  return { app: (it) => it.size.width === 81 ? flood(it) : tour(it), sent: () => sent };
}

/** Waits for the end of input. */
async function idle(terminal) {
  for await (const _ of terminal.events()) continue;
}

slowTest("100 clients at once each get their own tour, and leave nothing", async () => {
  using timers = watchNodeTimers();
  await using server = await serve();
  const clients = await Promise.all(Array.from({ length: 100 }, async (_, index) => {
    const client = await server.visit({ cols: 80 + index });
    client.channel.write(`2\rclient ${index}.`);
    return client;
  }));
  for (const [index, { screen }] of clients.entries()) {
    await screen.see(new RegExp(`${80 + index}x24[^]*client ${index}\\.`));
  }
  assertEquals(server.terminals.size, 100);
  for (const [index, { channel, socket }] of clients.entries()) {
    if (index % 2) channel.write("\x03");
    else socket.destroy();
  }
  await until(() => server.terminals.size === 0);
  for (const { socket } of clients) socket.end();
  await until(() => server.isEmpty() && !timers?.pending().length, () => timers?.pending());
});

Deno.test("a client that vanishes while a page moves leaves no timer", async () => {
  using timers = watchNodeTimers();
  await using server = await serve();
  const { channel, screen, socket } = await server.visit();
  channel.write("4");
  await screen.see("Requests");
  socket.destroy();
  await until(() => server.isEmpty() && !timers?.pending().length, () => timers?.pending());
});

Deno.test("a client that stops reading holds up only its own output", async () => {
  const { app, sent } = flooding();
  await using server = await serve({ app });
  const stalled = await server.visit({ cols: 81 });
  stalled.socket.pause();
  await until(() => sent() >= 2 << 20);
  const other = await server.visit();
  other.channel.write("2");
  await other.screen.see("drinks.ts");
  assert(sent() < 3 << 20, `${sent()} bytes`);
  stalled.socket.destroy();
  await until(() => server.terminals.size === 1);
});

// Deno 2.7's sockets do not say how much is waiting in them.
Deno.test("a client that offers a vast window and reads nothing is dropped", {
  ignore: Deno.version.deno.localeCompare("2.9", "en", { numeric: true }) < 0,
}, async () => {
  const { app, sent } = flooding();
  await using server = await serve({ app });
  const { client, socket, channel } = await server.visit({ cols: 81 });
  socket.pause();
  client._protocol.channelWindowAdjust(channel.outgoing.id, 32 << 20);
  await until(() => sent() >= 32 << 20 || server.isEmpty());
  channel.write("x");
  await until(server.isEmpty);
});

Deno.test("a second session on one connection is refused", async () => {
  await using server = await serve({ app: idle });
  const { client } = await server.visit();
  const error = await new Promise((resolve) => client.shell(resolve));
  assertMatch(error.message, /Channel open failure/);
});

slowTest("a program that throws gives its client the terminal back, and status 1", async () => {
  const logged = [];
  const { error } = console;
  console.error = (error) => logged.push(error.message);
  try {
    await using server = await serve({ app: () => Promise.reject(new Error("broken")) });
    const { channel, screen } = await server.visit();
    assertEquals((await once(channel, "close"))[0], 1);
    assertEquals(screen.modes, []);
    assertEquals(logged, ["broken"]);
  } finally {
    console.error = error;
  }
});

slowTest("a client that goes silent is dropped", async () => {
  const opened = Promise.withResolvers();
  const app = (terminal) => opened.resolve() ?? idle(terminal);
  await using server = await serve({ app, patience: 3000 });
  const { socket } = await server.visit();
  await opened.promise;
  socket.pause();
  await until(server.isEmpty);
});

Deno.test("a client that never logs in is dropped", async () => {
  await using server = await serve({ patience: 50 });
  await once(server.dial().resume(), "close");
  await until(server.isEmpty);
});

Deno.test("what is not SSH is dropped, and the next client is served", async () => {
  await using server = await serve();
  server.dial().resume().end("GET / HTTP/1.0\r\n\r\n");
  await (await server.visit()).screen.see("Espresso");
  await until(() => server.sockets.size === 1);
});

Deno.test("an allowed key with another's signature is refused", async () => {
  await using server = await serve();
  const key = ssh2.utils.parseKey(makeKey().private);
  key.getPublicSSH = () => clientKey.parsed.getPublicSSH();
  const authHandler = [{ type: "publickey", username: "tour", key }];
  await assertRejects(() => server.logIn({ authHandler }), Error, "authentication methods failed");
});

Deno.test("a password is refused", async () => {
  await using server = await serve();
  await assertRejects(() => server.logIn({ password: "tour" }), Error, "methods failed");
});

Deno.test("a signal from a client does nothing", async () => {
  await using server = await serve();
  const { channel, screen } = await server.visit();
  channel.signal("TERM");
  channel.write("2");
  await screen.see("drinks.ts");
});

Deno.test("a vast size is cut down, even one that comes while the terminal opens", async () => {
  await using server = await serve({ app: idle });
  const { channel } = await server.visit();
  channel.setWindow(100_000, 100_000, 0, 0);
  await until(() => [...server.terminals][0]?.size.width === 500);
  assertEquals([...server.terminals][0].size, { width: 500, height: 250 });
});
