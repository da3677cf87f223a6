// Finds the session and the output that a terminal's options name.

import {
  hasProcess,
  isTerminal,
  type Keyboard,
  standardInput,
  standardStream,
  terminalInput,
} from "../platform.ts";
import { NO_PROCESS, NotATerminalError } from "./errors.ts";
import { Member } from "./member.ts";
import type { NodeReadable } from "./node_streams.ts";
import { type Settings, settingsOf, type TerminalOptions } from "./options.ts";
import { type Destination, Output } from "./output.ts";
import { Session } from "./session.ts";
import { streamSource, type TerminalInput } from "./streams.ts";

const sessions = new WeakMap<Keyboard | TerminalInput | NodeReadable, Session<Member>>();

function customSession(input: TerminalInput | NodeReadable): Session<Member> {
  const fail = (error: unknown): void => session.fail(error);
  const session: Session<Member> = sessions.get(input) ?? new Session(streamSource(input, fail));
  sessions.set(input, session);
  return session;
}

function ownSession(raw: boolean): Session<Member> {
  if (!hasProcess()) throw new NotATerminalError(NO_PROCESS);
  const keyboard = raw ? terminalInput() : standardInput();
  if (!keyboard) {
    throw new NotATerminalError(
      "Cannot open the terminal: stdin is not a terminal, and /dev/tty is missing or may not be " +
        "read (--allow-read=/dev/tty)",
    );
  }
  const session = sessions.get(keyboard) ?? new Session<Member>(keyboard);
  sessions.set(keyboard, session);
  return session;
}

/** Has the process's own terminal drawn on before it is read from, if it is about to be opened. */
export function drawBeforeReading(): void {
  ownSession(true).delayReading();
}

/** A member that has joined its session, and has yet to be started. */
export function attachMember(
  settings: Settings,
  input: TerminalOptions["input"],
  output: Destination | undefined,
): Member {
  const isCustom = input !== undefined && input !== null && standardStream(input) !== "stdin";
  const session = isCustom ? customSession(input) : ownSession(settings.raw);
  if (settings.raw && !output && session.isOwn && !isTerminal("stdout")) {
    throw new NotATerminalError(
      "Cannot open the terminal: stdout is not a terminal (pass `output: Deno.stderr` to draw there)",
    );
  }
  return new Member(session, Output.of(output ?? "stdout"), settings).attach();
}

/** The settings of a member over `outer`: what describes the terminal is inherited. */
export function nestedSettings(outer: Member, options: TerminalOptions): Settings {
  const { handleSignals, escapeDelay, probe, capabilities, term, size } = outer.settings;
  const captureConsole = options.captureConsole ?? outer.settings.captureConsole;
  const inherited = { handleSignals, escapeDelay, probe, capabilities, term, size };
  return settingsOf({ ...inherited, ...options, captureConsole });
}

/** A member over another on the same streams. It may take over what is posted there. */
export function nestMember(outer: Member, settings: Settings, takesPosts: boolean = false): Member {
  const member = new Member(outer.session, outer.output, settings);
  member.parent = outer;
  member.size = outer.size;
  if (takesPosts) member.posted = outer.posted;
  return member.attach();
}

/** A member with no streams. */
export function headlessMember(options: TerminalOptions): Member {
  const output = Output.of({ writeSync: (bytes) => bytes.length });
  const settings = settingsOf({ ...options, probe: false });
  const member = new Member(new Session<Member>(), output, settings).attach();
  member.isNew = false;
  return member;
}
