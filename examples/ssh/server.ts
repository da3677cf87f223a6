// deno-lint-ignore-file no-import-prefix
// An SSH server that gives each client a terminal, and nothing else. ssh2 refuses every request
// that has no listener here: commands, sftp, forwarding, variables and signals.

import { createServer, type Server, type Socket } from "node:net";
import type { AuthContext, Connection, ParsedKey, Session } from "npm:@types/ssh2@1.15.6";
// @ts-types="npm:@types/ssh2@1.15.6"
import ssh2 from "npm:ssh2@1.17.0";
import type { Terminal } from "../../mod.ts";
import { connect } from "./connect.ts";

export interface ServerOptions {
  /** The server's private key. */
  hostKey: string;
  /** The public keys that are let in. */
  allowed: readonly ParsedKey[];
  /** Runs for each client. */
  app(terminal: Terminal): Promise<void>;
  /** Milliseconds that a client has to ask for a terminal, and that it may then be silent for. */
  patience?: number;
}

const MAX_CLIENTS = 256;
const MAX_LOGIN_ATTEMPTS = 20;
/** The most bytes that may wait in a socket. OpenSSH's client lets 2 MiB be under way. */
const MAX_BACKLOG = 4 << 20;
/** A silent client is asked this many times whether it is there. */
const PINGS = 3;

/** Makes the server. It has yet to listen. */
export function sshServer(options: ServerOptions): Server {
  const server = createServer({ noDelay: true }, (socket) => serve(socket, options));
  server.maxConnections = MAX_CLIENTS;
  return server;
}

function serve(socket: Socket, options: ServerOptions): void {
  const { hostKey, allowed, app, patience = 60_000 } = options;
  // ssh2 would only end the socket, and then wait for ever for a stalled client to do the same.
  const drop = () => socket.destroy();
  let deadline = setTimeout(drop, patience);
  socket.once("close", () => clearTimeout(deadline));

  async function run(terminal: Terminal): Promise<void> {
    clearTimeout(deadline);
    try {
      await app(terminal);
    } catch (error) {
      console.error(error);
      throw error;
    } finally {
      if (!socket.destroyed) deadline = setTimeout(drop, patience);
    }
  }

  function welcome(client: Connection): void {
    let attempts = 0;
    client.on("error", drop).on("end", drop);
    client.on("authentication", (context) => {
      attempts++;
      if (attempts > MAX_LOGIN_ATTEMPTS) drop();
      else if (isAllowed(context, allowed)) context.accept();
      else context.reject(["publickey"]);
    });
    client.once("session", (accept) => offerTerminal(accept(), run));
    socket.on("data", () => socket.writableLength > MAX_BACKLOG && drop());
  }

  const keepalive = { keepaliveInterval: patience / (PINGS + 1), keepaliveCountMax: PINGS };
  new ssh2.Server({ hostKeys: [hostKey], ...keepalive }, welcome).injectSocket(socket);
}

function isAllowed(context: AuthContext, allowed: readonly ParsedKey[]): boolean {
  if (context.method !== "publickey") return false;
  const key = allowed.find((key) => key.getPublicSSH().equals(context.key.data));
  if (!key) return false;
  // With no signature the client only asks whether this key would do, and is not let in yet.
  if (!context.signature) return true;
  // A failure may be returned as an Error, which is truthy.
  return key.verify(context.blob!, context.signature, context.hashAlgo) === true;
}

function offerTerminal(session: Session, app: ServerOptions["app"]): void {
  function explain(accept: () => ssh2.ServerChannel): void {
    const channel = accept();
    channel.stderr.write("This server needs a terminal: use ssh -t\n");
    channel.exit(1);
    channel.end();
  }

  session.once("shell", explain);
  session.once("pty", (accept, _reject, pty) => {
    accept?.();
    session.off("shell", explain);
    connect(session, pty, app);
  });
}
