// Serves the tour over SSH, on loopback only, and prints the command that reaches it.
//
//   deno task ssh [--port PORT] [--authorized-keys FILE]...

import { rmSync } from "node:fs";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { type Terminal, toAnsi } from "../../mod.ts";
import { tour } from "../demo/tour.ts";
import { makeKey, readKeys } from "./keys.ts";
import { sshServer } from "./server.ts";

const HOST = "127.0.0.1";
const USAGE = "Usage: deno task ssh [--port PORT] [--authorized-keys FILE]...";
const EXIT_STATUS = { SIGHUP: 129, SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };
/** How long clients have to leave once the server is told to stop. */
const GOODBYE_MS = 2000;

function fail(message: string): never {
  console.error(toAnsi(message)); // This keeps a file's name from acting on the terminal.
  Deno.exit(1);
}

function readOptions() {
  try {
    const { values } = parseArgs({
      args: Deno.args,
      options: { port: { type: "string" }, "authorized-keys": { type: "string", multiple: true } },
    });
    const { port = "0", "authorized-keys": files = [] } = values;
    if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`Invalid port ${port}`);
    return { port: Number(port), files };
  } catch (error) {
    fail(`${(error as Error).message}\n${USAGE}`);
  }
}

function keysIn(path: string) {
  try {
    return readKeys(path);
  } catch (error) {
    fail(`Cannot read keys from ${path}: ${(error as Error).message}`);
  }
}

async function serveTour(terminal: Terminal): Promise<void> {
  terminals.add(terminal);
  await tour(terminal).finally(() => terminals.delete(terminal));
}

/** Closing a terminal ends its tour, and takes its client out of the full screen and mouse modes. */
async function shutDown(status: number): Promise<void> {
  server.close(() => Deno.exit(status));
  setTimeout(() => Deno.exit(status), GOODBYE_MS);
  await Promise.all([...terminals].map((terminal) => terminal.close()));
}

/** A folder that only this user can enter, and that goes when the process does. */
function temporaryFolder(): string {
  const folder = Deno.makeTempDirSync({ prefix: "ts-terminal-" });
  for (const ending of ["unload", "error", "unhandledrejection"]) {
    addEventListener(ending, () => rmSync(folder, { recursive: true, force: true }));
  }
  return folder;
}

function shellWord(word: string): string {
  return /^[\w@=:./-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Writes what the client needs, and gives a command that uses none of the user's own settings. */
function prepareCommand(port: number): string {
  const folder = temporaryFolder();
  const keyFile = join(folder, "key");
  const hostsFile = join(folder, "known_hosts");
  Deno.writeTextFileSync(keyFile, clientKey.private, { mode: 0o600 });
  Deno.writeTextFileSync(hostsFile, `[${HOST}]:${port} ${hostKey.public}\n`);
  const hosts = /\s/.test(hostsFile) ? `"${hostsFile}"` : hostsFile;
  return [
    ...["ssh", "-tt", "-F", "none", "-i", keyFile, "-o", "IdentitiesOnly=yes"],
    ...["-o", `UserKnownHostsFile=${hosts}`, "-p", `${port}`, `tour@${HOST}`],
  ].map(shellWord).join(" ");
}

const { port, files } = readOptions();
const terminals = new Set<Terminal>();
const hostKey = makeKey();
const clientKey = makeKey();
const allowed = [clientKey.parsed, ...files.flatMap(keysIn)];
const server = sshServer({ hostKey: hostKey.private, allowed, app: serveTour });
server.on("error", (error) => {
  if (!server.listening) fail(`Cannot listen on ${HOST}:${port}: ${error.message}`);
  console.error(error.message);
});
for (const [signal, status] of Object.entries(EXIT_STATUS)) {
  if (Deno.build.os === "windows" && signal !== "SIGINT") continue;
  Deno.addSignalListener(signal as Deno.Signal, () => shutDown(status));
}
server.listen(port, HOST, () => {
  const command = prepareCommand((server.address() as AddressInfo).port);
  console.log(`Serving the tour until Ctrl+C. In another terminal, run:\n\n${command}\n`);
});
