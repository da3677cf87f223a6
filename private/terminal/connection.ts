// One open terminal's place in its session: the state behind the public `Terminal`, which screens
// and prompts use directly.

import { DEFAULT_SIZE, type Point, sameSize, type Size } from "../common/geometry.ts";
import { Queue } from "../common/queue.ts";
import { type TimeoutOptions, waitFor } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import { signalsDelivered } from "../platform.ts";
import { ASSUMED, type Capabilities, demandedDepth, fromEnvironment } from "./capabilities.ts";
import { EndOfInputError, NotATerminalError } from "./errors.ts";
import type { Identity } from "./identity.ts";
import { ModeRecord } from "./modes.ts";
import { modesFor, type Settings } from "./options.ts";
import type { Output } from "./output.ts";
import type { Session } from "./session.ts";
import { terminalSize } from "./size.ts";
import { Utf8Encoder } from "./streams.ts";

/** How long closing waits for an output that takes nothing. */
const STALL_MS = 2000;

/** The screen that draws on a connection. */
export interface Painter {
  /** The terminal no longer shows what was drawn, or has changed size. */
  repaint(): void;
  /** Sends a frame that was held back for a slow output. */
  finish(): void;
  /** Another screen is about to draw. */
  stepAside(): void;
  /** Prints lines above what it draws. False if it has no place for them. */
  log(lines: string): boolean;
}

/** A terminal's modes, size and posted events. */
export class Connection {
  readonly session: Session<Connection>;
  readonly output: Output;
  readonly settings: Settings;
  readonly modes: ModeRecord = new ModeRecord();
  /** Posted events and resizes. They are read before the input, which lets a key be put back. */
  posted: Queue<TerminalEvent> = new Queue();
  readonly waiters: Set<() => void> = new Set();
  capabilities: Capabilities = ASSUMED;
  size: Size;
  painter: Painter | undefined;
  /** Whether this connection wants input: it is raw, or has been read from. */
  reads: boolean;
  /** How many calls of `suspend` have the terminal. */
  suspensions = 0;
  /** The connection that this one was opened for, as a prompt's is, and closes with. */
  parent: Connection | undefined;
  /** True until it has been opened. */
  isNew = true;
  closed = false;
  /** What closed it, if a stream broke. */
  error: unknown;
  readonly #turnedOn = new Set<string>();
  readonly #encoder = new Utf8Encoder();
  readonly #onBreak = (error: unknown): void => void this.close(error);
  #closing: Promise<void> | undefined;

  constructor(session: Session<Connection>, output: Output, settings: Settings) {
    this.session = session;
    this.output = output;
    this.settings = settings;
    this.reads = settings.raw;
    this.size = settings.size ?? session.connections.at(-1)?.size ??
      (output.isStandard ? terminalSize() : DEFAULT_SIZE);
    this.updateCapabilities();
  }

  /** Joins the session, which sets the input mode. Sends nothing. */
  attach(): this {
    this.output.onBreak.add(this.#onBreak);
    try {
      this.session.change(() => this.session.connections.push(this));
    } catch (cause) {
      this.close();
      throw new NotATerminalError(`Cannot open the terminal: ${(cause as Error).message}`, {
        cause,
      });
    }
    return this;
  }

  /** Probes, and turns the modes on. */
  async start(): Promise<this> {
    const { raw, probe, fullscreen } = this.settings, { output, session } = this;
    const answers = output.isStandard ? output.isTty : true;
    if (raw && probe && answers && this.capabilities.sequences) await session.probe(this);
    this.isNew = false;
    this.updateCapabilities();
    this.#turnOn();
    if (fullscreen && this.capabilities.sequences && this.isActive) this.send("\x1b[H");
    return this;
  }

  /** Takes in what the probe has found, which may have come late. */
  updateCapabilities(): void {
    const { isStandard } = this.output, depth = isStandard ? demandedDepth() : undefined;
    this.capabilities = Object.freeze({
      ...isStandard ? fromEnvironment() : ASSUMED,
      ...this.session.findings.found,
      ...depth && { colorDepth: depth },
      ...this.settings.capabilities,
    });
    // Under another connection, a keyboard push could land on the wrong screen.
    if (!this.isNew && this.session.active.at(-1) === this) this.#turnOn();
  }

  /** Turns on the modes that are wanted and have not been yet. */
  #turnOn(): void {
    const wanted = modesFor(this.settings, this.capabilities, this.session.findings.setByUser)
      .filter((mode) => !this.#turnedOn.has(mode));
    const below = this.#recordsBelow(), added = new ModeRecord();
    for (const mode of wanted) this.#turnedOn.add(mode);
    for (const record of [this.modes, added]) record.scan(wanted.join(""), below);
    if (this.isActive) this.send(added.redo(below));
  }

  get identity(): Identity | undefined {
    return this.session.findings.identity;
  }

  async askCursor(): Promise<Point | null> {
    if (!this.settings.raw || !this.settings.probe || !this.isActive) return null;
    const position = /^\[(\d+);(\d+)R$/;
    const answer = this.session.queries.expect(position);
    this.send("\x1b[6n");
    const parts = position.exec(await answer ?? "");
    return parts && { x: Number(parts[2]) - 1, y: Number(parts[1]) - 1 };
  }

  /** Whether its modes are in force. */
  get isActive(): boolean {
    return !this.closed && this.session.active.includes(this);
  }

  /** The connection whose screen may draw: this one, unless it is inactive or one has been opened over it. */
  get front(): Connection | undefined {
    if (!this.isActive) return undefined;
    return this.session.active.findLast((connection) =>
      connection === this || connection.painter && connection.output.sameDevice(this.output)
    );
  }

  /** Makes `painter` the one that draws here. */
  claim(painter: Painter): void {
    for (const connection of this.session.active) {
      if (connection.output.sameDevice(this.output)) connection.painter?.stepAside();
      if (connection === this) break;
    }
    this.painter = painter;
  }

  /** Sends text that is known to leave no mode changed. */
  send(text: string): void {
    if (text) this.output.write(this.#encoder.encode(text));
  }

  /** Sends anything, recording the modes that it sets. */
  write(data: string | Uint8Array): void {
    if (this.closed) return;
    const text = typeof data === "string"
      ? data
      : data.includes(0x1b)
      ? new TextDecoder().decode(data)
      : "";
    if (text.includes("\x1b") && this.isActive) {
      this.send(this.modes.scan(text, this.#recordsBelow()));
    }
    if (typeof data === "string") this.send(data);
    else this.output.write(data);
  }

  #recordsBelow(): ModeRecord[] {
    const { active } = this.session;
    return this.#recordsOf(active.slice(0, active.indexOf(this)));
  }

  #recordsOf(connections: readonly Connection[]): ModeRecord[] {
    return connections.filter((connection) => connection.output.sameDevice(this.output)).map((
      connection,
    ) => connection.modes);
  }

  undo(below: readonly Connection[]): void {
    this.send(this.modes.undo(this.#recordsOf(below)));
  }

  redo(below: readonly Connection[]): void {
    if (this.isNew) return;
    this.send(this.modes.redo(this.#recordsOf(below)));
    const size = this.size;
    this.measure();
    if (size !== this.size) return;
    if (this.painter) this.painter.repaint();
    else if (this.settings.fullscreen) this.post({ type: "resize", ...size });
  }

  /** Follows the process's terminal. */
  measure(): void {
    if (this.output.isStandard && !this.settings.size) this.resize(terminalSize());
  }

  resize({ width, height }: Size): void {
    if (this.closed || sameSize(this.size, { width, height })) return;
    this.size = { width, height };
    this.painter?.repaint();
    this.post({ type: "resize", width, height });
  }

  post(event: TerminalEvent): void {
    if (this.closed) return;
    this.posted.merge(event, (last) => last.type === "resize" && event.type === "resize");
    for (const connection of this.session.connections) connection.wake();
  }

  /** The queue that the next event comes from, if there is one. */
  nextQueue(): Queue<TerminalEvent> | undefined {
    if (this.closed) return undefined;
    // A prompt's connection shares this queue, and takes what is posted while it is open.
    const reader = this.session.connections.findLast((connection) =>
      connection.posted === this.posted
    );
    if (this.posted.length > 0 && reader === this) return this.posted;
    const { events } = this.session.inbox;
    this.reads = true;
    return events.length > 0 && this.session.owner === this ? events : undefined;
  }

  /** Whether no event is waiting and none can come. */
  get ended(): boolean {
    return this.closed || this.session.inbox.ended && !this.nextQueue();
  }

  /** The error for a read that has {@linkcode ended}. */
  endError(): EndOfInputError {
    const reason = this.closed ? "the terminal is closed" : "the input has ended";
    return new EndOfInputError(`Cannot read: ${reason}`, { cause: this.error });
  }

  /** Waits until there is an event, or none can come. Takes nothing, so nothing can be lost. */
  ready(options?: Partial<TimeoutOptions>): Promise<true | null> {
    return waitFor<true>((done) => {
      const waiter = (): void => done(true);
      this.reads = true;
      this.waiters.add(waiter);
      this.session.update();
      this.wake();
      return () => {
        this.waiters.delete(waiter);
        this.session.update();
      };
    }, options);
  }

  wake(): void {
    if (this.waiters.size === 0 || !this.nextQueue() && !this.ended) return;
    for (const waiter of this.waiters) waiter();
  }

  /** Waits for the output to take everything, frames that were held back included. */
  async flush(): Promise<void> {
    while (this.output.drained) await this.output.drained;
  }

  /** Undoes the modes at once; then waits for replies that are due, and for the output. */
  close(error?: unknown): Promise<void> {
    if (this.closed) return this.#closing ?? Promise.resolve();
    for (const connection of this.session.connections.toReversed()) {
      if (connection.parent === this) connection.close(error);
    }
    if (error === undefined) this.painter?.finish();
    this.closed = true;
    this.error = error;
    this.output.onBreak.delete(this.#onBreak);
    const { connections } = this.session;
    this.session.change(() => connections.splice(connections.indexOf(this), 1));
    this.wake();
    return this.#closing = this.#settle();
  }

  async #settle(): Promise<void> {
    if (this.error !== undefined) this.session.queries.abandon();
    if (this.session.connections.length === 0) await this.session.queries.settled();
    if (this.session.isOwn || this.output.isStandard) await signalsDelivered();
    for (let seen = -1; this.output.drained && seen !== this.output.progress;) {
      seen = this.output.progress;
      await waitFor((done) => this.flush().then(done), { timeout: STALL_MS });
    }
  }
}
