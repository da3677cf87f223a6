// One input and everything opened on it. Terminals nest as a stack of connections: the modes of each lie
// over those below, and the topmost that reads gets the keys.

import type { Size } from "../common/geometry.ts";
import { waitFor } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";
import {
  guardExits,
  type InputMode,
  interrupt,
  type Keyboard,
  stop,
  watchSize,
} from "../platform.ts";
import { Inbox } from "./inbox.ts";
import type { Settings } from "./options.ts";
import { Probe, PROBE_END } from "./probe.ts";
import { Queries } from "./queries.ts";
import { limitReportedSize } from "./size.ts";

/** Leaves room under the promised 100 ms. */
const PROBE_WAIT_MS = 85;

/** What a session needs of each terminal opened on it. `Connection` says what the parts mean. */
export interface Member<Connection> {
  readonly settings: Settings;
  readonly output: { readonly isStandard: boolean };
  readonly painter: { repaint(): void; stepAside(): void } | undefined;
  readonly waiters: ReadonlySet<unknown>;
  readonly suspensions: number;
  readonly reads: boolean;
  readonly isNew: boolean;
  undo(below: readonly Connection[]): void;
  redo(below: readonly Connection[]): void;
  send(text: string): void;
  updateCapabilities(): void;
  measure(): void;
  resize(size: Size): void;
  wake(): void;
  close(error: unknown): unknown;
}

/** Outlives its terminals, so that keys typed ahead and the probe's findings reach the next one. */
export class Session<Connection extends Member<Connection>> {
  readonly connections: Connection[] = [];
  readonly inbox: Inbox;
  readonly queries: Queries = new Queries(() => this.update());
  /** What the probe has found. */
  readonly findings: Probe = new Probe();
  /** Whether the input is the process's own terminal, whose Ctrl+C may interrupt the process. */
  readonly isOwn: boolean;
  readonly #source: Keyboard | undefined;
  #mode: InputMode = "cooked";
  #reading = false;
  #probing: Promise<unknown> | undefined;
  /** The process is on its way out, or stopped. */
  #left = false;
  #guard: { signals: boolean; release(): void } | undefined;

  constructor(source?: Keyboard) {
    this.#source = source;
    this.isOwn = source?.setMode !== undefined;
    this.inbox = new Inbox({
      onReply: (reply) => this.#onReply(reply),
      filter: (event) => this.#filter(event),
      onChange: () => this.#onInput(),
      escapeDelay: () => this.owner?.settings.escapeDelay ?? 0,
    });
  }

  /** False for a headless terminal. */
  get hasInput(): boolean {
    return this.#source !== undefined;
  }

  /** The connections whose modes are in force, lowest first. */
  get active(): Connection[] {
    return this.#left ? [] : this.connections.filter((connection) => connection.suspensions === 0);
  }

  /** The connection that gets the input. */
  get owner(): Connection | undefined {
    return this.#left
      ? undefined
      : this.connections.findLast((connection) => connection.reads && connection.suspensions === 0);
  }

  /** Changes which connections are active, and brings the terminal from the old modes to the new. */
  change(mutate: () => void): void {
    const before = this.active;
    mutate();
    const after = this.active;
    let kept = 0;
    while (kept < before.length && before[kept] === after[kept]) kept++;
    for (let index = before.length - 1; index >= kept; index--) {
      if (after.includes(before[index])) before[index].painter?.stepAside(); // it will draw again
      before[index].undo(before.slice(0, index));
    }
    this.update();
    for (let index = kept; index < after.length; index++) after[index].redo(after.slice(0, index));
    const uncovered = before.slice(kept).some((connection) =>
      connection.painter || connection.settings.raw
    );
    if (uncovered) after[kept - 1]?.painter?.repaint();
    this.#onInput();
  }

  /** Brings the input mode, the reading and the guard in line with who wants what. */
  update(): void {
    const active = this.active, raw = active.findLast((connection) => connection.settings.raw);
    const answerDue = this.queries.due && !this.#left;
    const mode = raw
      ? (raw.settings.signalKeys ? "cbreak" : "raw")
      : answerDue
      ? this.#mode
      : "cooked";
    const awaited = answerDue || (this.owner?.waiters.size ?? 0) > 0;
    // Raw input is read all the time, so that a poll finds it; cooked input only when asked for.
    const reading = (awaited || raw !== undefined) && !this.inbox.ended && !this.inbox.full;
    if (!reading && this.#reading) this.#source?.stop();
    const started = reading && !this.#reading;
    this.#reading = reading;
    if (mode !== "cooked") this.#updateGuard(true);
    this.#setMode(mode);
    this.#updateGuard(mode !== "cooked");
    if (started) this.#source?.start((chunk) => this.inbox.receive(chunk));
    if (reading) this.#source?.hold?.(awaited);
    this.inbox.timeEscape(reading);
  }

  #setMode(mode: InputMode): void {
    if (mode === this.#mode) return;
    try {
      this.#source?.setMode?.(mode);
    } catch (error) {
      if (this.#mode === "cooked" && this.connections.at(-1)?.isNew) throw error;
      // Otherwise the terminal has hung up, and there is nothing left to restore.
    }
    this.#mode = mode;
  }

  #updateGuard(isRaw: boolean): void {
    const own = this.connections.filter((connection) => this.isOwn || connection.output.isStandard);
    const needed = own.length > 0 || isRaw && this.isOwn;
    const signals = own.length > 0
      ? own.some((connection) => connection.settings.handleSignals)
      : this.#guard?.signals;
    if (needed ? this.#guard?.signals === signals : !this.#guard) return;
    const old = this.#guard;
    this.#guard = undefined;
    if (needed) {
      const unguard = guardExits({
        leave: () => this.change(() => this.#left = true),
        enter: () => this.change(() => this.#left = false),
        isLent: () =>
          this.connections.length > 0 &&
          this.connections.every((connection) => connection.suspensions > 0),
      }, signals === true);
      const unwatch = watchSize(() =>
        this.connections.forEach((connection) => connection.measure())
      );
      this.#guard = { signals: signals === true, release: () => (unguard(), unwatch()) };
    } else this.#left = false;
    old?.release();
  }

  /** Asks the terminal what it can do, once, and waits a moment for the answers. */
  async probe(connection: Connection): Promise<void> {
    if (this.inbox.ended) return;
    if (!this.#probing) {
      const finished = this.findings.run((questions) => this.#ask(connection, questions));
      this.#probing = waitFor((done) => finished.then(done), { timeout: PROBE_WAIT_MS });
    }
    await this.#probing;
  }

  /** Sends one round of the probe, unless the terminal has been closed or lent meanwhile. */
  #ask(connection: Connection, questions: string): Promise<string | undefined> | undefined {
    if (this.inbox.ended || !this.active.includes(connection)) return undefined;
    const answer = this.queries.expect(PROBE_END);
    connection.send(questions);
    return answer;
  }

  #onReply(reply: string): boolean {
    if (this.#probing) this.findings.take(reply);
    const expected = this.queries.accept(reply);
    if (expected && PROBE_END.test(reply)) {
      this.connections.forEach((connection) => connection.updateCapabilities());
    }
    return expected;
  }

  #filter(event: TerminalEvent): TerminalEvent | undefined {
    if (event.type === "resize") return void this.resize(limitReportedSize(event));
    if (event.type !== "key") return event;
    if (this.#mode === "cooked") return event.name === "ctrl+j" ? keyEvent("enter") : event;
    if (this.#mode !== "cbreak" || !this.isOwn || event.action !== "press") return event;
    // These come as keys under the enhanced keyboards, and wherever there is no cbreak mode.
    const sent = event.name === "ctrl+c" ? interrupt() : event.name === "ctrl+z" && stop();
    return sent ? undefined : event;
  }

  #onInput(): void {
    if (this.inbox.ended) this.queries.abandon();
    this.update();
    for (const connection of this.connections) connection.wake();
  }

  resize(size: Size): void {
    for (const connection of [...this.connections]) connection.resize(size);
  }

  /** The input has broken. */
  fail(error: unknown): void {
    for (const connection of [...this.connections].reverse()) connection.close(error);
    this.inbox.receive(null);
  }
}
