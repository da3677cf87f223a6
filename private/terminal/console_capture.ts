// Keeps what `console` prints from spoiling the screens on the process's terminal. An inline view
// steps aside for it. Under a full screen it is held until the terminal is given back.

import { Queue } from "../common/queue.ts";
import { type ConsoleCall, type HeldCall, interceptConsole } from "../platform.ts";
import type { Connection } from "./connection.ts";
import { Output } from "./output.ts";

/** Past either limit the oldest calls go, since the last are those that explain a crash. */
const MAX_HELD_CALLS = 100_000;
const MAX_HELD_CHARACTERS = 8 << 20;
/** A view that has stepped aside comes back after this long, however many lines come meanwhile. */
const REDRAW_MS = 16;

/** The open terminals that have a screen. */
const watched = new Set<Connection>();
/** Those of them on which a full screen has been seen. */
const covered = new WeakSet<Connection>();
/** Those whose inline view has stepped aside. */
const erased = new Set<Connection>();
const held = new Queue<HeldCall>();
let heldCharacters = 0;
let droppedCalls = 0;
let redrawTimer: ReturnType<typeof setTimeout> | undefined;
let stopIntercepting: (() => void) | undefined;

/** Guards this terminal's screen until the terminal closes. */
export function captureConsole(connection: Connection): void {
  watched.add(connection);
  stopIntercepting ??= interceptConsole(onCall);
}

/** Terminals have closed, or their modes have changed hands: prints what need wait no longer. */
export function updateConsole(): void {
  if (!stopIntercepting) return;
  for (const connection of watched) if (connection.closed) watched.delete(connection);
  if (!isCovered()) printHeld();
  if (watched.size > 0) return;
  clearTimeout(redrawTimer);
  redrawTimer = undefined;
  erased.clear();
  stopIntercepting();
  stopIntercepting = undefined;
}

/** Brings back now a view that has stepped aside. */
export function redrawAfterConsole(connection: Connection): void {
  // One that has been drawn since is left alone: a widget that logs as it draws would never rest.
  if (erased.delete(connection) && connection.isActive && !connection.painter?.isShown) {
    connection.painter?.repaint();
  }
}

function onCall(call: ConsoleCall): void {
  if (isCovered()) return hold(call.hold());
  makeRoom();
  call.print();
}

function isCovered(): boolean {
  for (const connection of watched) {
    const { painter } = connection;
    if (painter?.isShown && !painter.inline) covered.add(connection);
    if (covered.has(connection) && connection.isActive) return true;
  }
  return false;
}

function hold(call: HeldCall): void {
  held.push(call);
  heldCharacters += call.size;
  while (held.length > MAX_HELD_CALLS || heldCharacters > MAX_HELD_CHARACTERS) {
    heldCharacters -= held.shift()!.size;
    droppedCalls++;
  }
}

function printHeld(): void {
  if (held.length === 0 && droppedCalls === 0) return;
  makeRoom();
  if (droppedCalls > 0) {
    const notice = `[${droppedCalls} earlier messages were dropped]\n`;
    const stderr = Output.of("stderr");
    const output = stderr.isTty ? stderr : Output.of("stdout");
    output.write(new TextEncoder().encode(notice));
  }
  droppedCalls = 0;
  heldCharacters = 0;
  try {
    while (held.length > 0) held.shift()!.print();
  } catch { /* the terminal has hung up, which must not stop the way out */ }
}

/** Erases the inline views, and has them drawn again soon. */
function makeRoom(): void {
  for (const connection of watched) {
    const { painter } = connection;
    if (painter?.isShown) connection.lookout?.check();
    if (!painter?.inline || !connection.isActive) continue;
    if (painter.isShown) erased.add(connection);
    painter.stepAside();
  }
  if (erased.size === 0) return;
  redrawTimer ??= setTimeout(() => {
    redrawTimer = undefined;
    for (const connection of [...erased]) redrawAfterConsole(connection);
  }, REDRAW_MS);
}
