// Finds the session and the output that a terminal's options name.

import {
  isTerminal,
  type Keyboard,
  standardInput,
  standardStream,
  terminalInput,
} from "../platform.ts";
import { Connection } from "./connection.ts";
import { NotATerminalError } from "./errors.ts";
import { settingsOf, type TerminalOptions } from "./options.ts";
import { type Destination, Output } from "./output.ts";
import { Session } from "./session.ts";
import { streamSource, type TerminalInput } from "./streams.ts";

const sessions = new WeakMap<Keyboard | TerminalInput, Session<Connection>>();

function sessionFor(input: TerminalInput | undefined, raw: boolean): Session<Connection> {
  if (input && standardStream(input) !== "stdin") {
    if (!sessions.has(input)) {
      const session: Session<Connection> = new Session(
        streamSource(input, (error) => session.fail(error)),
      );
      sessions.set(input, session);
    }
    return sessions.get(input)!;
  }
  const keyboard = raw ? terminalInput() : standardInput();
  if (!keyboard) {
    throw new NotATerminalError(
      "Cannot open the terminal: stdin is not a terminal, and /dev/tty is missing or may not be " +
        "read (--allow-read=/dev/tty)",
    );
  }
  if (!sessions.has(keyboard)) sessions.set(keyboard, new Session(keyboard));
  return sessions.get(keyboard)!;
}

/** A connection that has joined its session, and has yet to be started. */
export function attachConnection(
  options: TerminalOptions,
  output: Destination | undefined = options.output,
): Connection {
  const settings = settingsOf(options), session = sessionFor(options.input, settings.raw);
  if (settings.raw && !output && session.isOwn && !isTerminal("stdout")) {
    throw new NotATerminalError(
      "Cannot open the terminal: stdout is not a terminal (pass `output: Deno.stderr` to draw there)",
    );
  }
  return new Connection(session, Output.of(output ?? "stdout"), settings).attach();
}

/** A connection over another on the same streams, which differs from it by `options`. It may take over what is posted there. */
export function nestConnection(
  outer: Connection,
  options: TerminalOptions,
  takesPosts: boolean = false,
): Connection {
  const { handleSignals, escapeDelay, probe, capabilities } = outer.settings;
  const settings = settingsOf({ handleSignals, escapeDelay, probe, capabilities, ...options });
  const connection = new Connection(outer.session, outer.output, {
    ...settings,
    size: outer.settings.size,
  });
  connection.parent = outer;
  connection.size = outer.size;
  if (takesPosts) connection.posted = outer.posted;
  return connection.attach();
}

/** A connection with no streams. */
export function headlessConnection(options: TerminalOptions): Connection {
  const output = Output.of({ writeSync: (bytes) => bytes.length });
  const connection = new Connection(
    new Session<Connection>(),
    output,
    settingsOf({ ...options, probe: false }),
  )
    .attach();
  connection.isNew = false;
  return connection;
}
