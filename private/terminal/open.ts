// Finds the session and the output that a terminal's options name.

import {
  isTerminal,
  type Keyboard,
  standardInput,
  standardStream,
  terminalInput,
} from "../platform.ts";
import { Link } from "./connection.ts";
import { NotATerminalError } from "./errors.ts";
import { settingsOf, type TerminalOptions } from "./options.ts";
import { type Destination, Output } from "./output.ts";
import { Session } from "./session.ts";
import { streamSource, type TerminalInput } from "./streams.ts";

const sessions = new WeakMap<Keyboard | TerminalInput, Session<Link>>();

function sessionFor(input: TerminalInput | undefined, raw: boolean): Session<Link> {
  if (input && standardStream(input) !== "stdin") {
    if (!sessions.has(input)) {
      const session: Session<Link> = new Session(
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

/** A link that has joined its session, and has yet to be started. */
export function attachLink(
  options: TerminalOptions,
  output: Destination | undefined = options.output,
): Link {
  const settings = settingsOf(options), session = sessionFor(options.input, settings.raw);
  if (settings.raw && !output && session.isOwn && !isTerminal("stdout")) {
    throw new NotATerminalError(
      "Cannot open the terminal: stdout is not a terminal (pass `output: Deno.stderr` to draw there)",
    );
  }
  return new Link(session, Output.of(output ?? "stdout"), settings).attach();
}

/** A link over another on the same streams, which differs from it by `options`. It may take over what is posted there. */
export function nestLink(outer: Link, options: TerminalOptions, takesPosts: boolean = false): Link {
  const { handleSignals, escapeDelay, probe, capabilities } = outer.settings;
  const settings = settingsOf({ handleSignals, escapeDelay, probe, capabilities, ...options });
  const link = new Link(outer.session, outer.output, { ...settings, size: outer.settings.size });
  link.parent = outer;
  link.size = outer.size;
  if (takesPosts) link.posted = outer.posted;
  return link.attach();
}

/** A link with no streams. */
export function headlessLink(options: TerminalOptions): Link {
  const output = Output.of({ writeSync: (bytes) => bytes.length });
  const link = new Link(new Session<Link>(), output, settingsOf({ ...options, probe: false }))
    .attach();
  link.isNew = false;
  return link;
}
