// One open terminal's place in its session: the state behind the public `Terminal`.

import { DEFAULT_SIZE, type Point, sameSize, type Size } from "../common/geometry.ts";
import { type TimeoutOptions, waitFor } from "../common/wait.ts";
import { endsCrLf } from "../input/arrival.ts";
import type { TerminalEvent } from "../input/events.ts";
import { signalsDelivered, unref } from "../platform.ts";
import {
  ASSUMED,
  type Capabilities,
  demandedDepth,
  fromEnvironment,
  fromTermName,
} from "./capabilities.ts";
import type { Connection, Lookout, Painter } from "./connection.ts";
import { captureConsole } from "./console_capture.ts";
import { EndOfInputError, NotATerminalError } from "./errors.ts";
import { EventQueue } from "./event_queue.ts";
import type { Identity } from "./identity.ts";
import { ModeRecord } from "./modes.ts";
import { modesFor, type Settings } from "./options.ts";
import type { Output } from "./output.ts";
import type { Session } from "./session.ts";
import { terminalSize } from "./size.ts";
import { Utf8Encoder } from "./streams.ts";

/** How long closing waits for an output that takes nothing. */
const STALL_MS = 2000;
const INPUT_TYPES = ["key", "paste", "mouse", "focus"];
const POSITION = /^\[(\d+);(\d+)R$/;

/** A terminal's modes, size and posted events. {@linkcode Connection} documents its public half. */
export class Member implements Connection {
  readonly session: Session<Member>;
  readonly output: Output;
  settings: Settings;
  readonly modes: ModeRecord = new ModeRecord();
  /** Posted events and resizes. They are read before the input, which lets a key be put back. */
  posted: EventQueue = new EventQueue();
  readonly waiters: Set<() => void> = new Set();
  capabilities: Capabilities = ASSUMED;
  size: Size;
  painter: Painter | undefined;
  lookout: Lookout | undefined;
  /** Whether it wants input: it is raw, or has been read from. */
  reads: boolean;
  /** How many calls of `suspend` have the terminal. */
  suspensions = 0;
  /** Set on a passive member while the terminal is, or may be, another job's. */
  inBackground = false;
  /** The member that this one was opened for, as a prompt's is, and closes with. */
  parent: Member | undefined;
  /** True until it has been opened. */
  isNew = true;
  closed = false;
  /** What closed it, if a stream broke. */
  error: unknown;
  #isPlain = false;
  /** The sequences that have been sent for its settings. */
  #turnedOn: string[] = [];
  readonly #encoder = new Utf8Encoder();
  readonly #onBreak = (error: unknown): unknown => this.close(error);
  #closing: Promise<void> | undefined;
  /** What cancels each timer of `after`. */
  readonly #timers = new Set<() => void>();

  constructor(session: Session<Member>, output: Output, settings: Settings) {
    this.session = session;
    this.output = output;
    this.settings = settings;
    this.reads = settings.raw;
    this.size = settings.size ?? session.members.at(-1)?.size ??
      (output.isStandard ? terminalSize() : DEFAULT_SIZE);
    this.updateCapabilities();
  }

  /** Joins the session, which sets the input mode. Sends nothing. */
  attach(): this {
    this.output.onBreak.add(this.#onBreak);
    try {
      this.session.change(() => this.session.members.push(this));
    } catch (cause) {
      this.close();
      const reason = (cause as Error).message;
      throw new NotATerminalError(`Cannot open the terminal: ${reason}`, { cause });
    }
    return this;
  }

  /** Probes, and turns the modes on. If it is passive, it has started on return. */
  async start(): Promise<this> {
    const { raw, probe, fullscreen } = this.settings;
    const canAnswer = this.capabilities.sequences && (this.output.isTty || !this.output.isStandard);
    if (raw && probe && canAnswer) await this.session.probe(this);
    // The input stays raw for as long as an answer is due.
    if (this.#isCooked && this.session.queries.due) await this.session.queries.settled();
    this.isNew = false;
    this.updateCapabilities();
    this.#setModes();
    if (fullscreen && this.capabilities.sequences && this.isActive) this.send("\x1b[H");
    return this;
  }

  /** Changes the settings of an open terminal. */
  configure(settings: Settings): void {
    if (this.closed) return;
    this.session.beneath(this, () => {
      this.settings = settings;
      this.reads ||= settings.raw;
      if (!settings.raw) this.#setModes(); // reports stop before the echo starts
      this.session.update();
      this.#setModes();
    });
  }

  /** Takes in what the probe has found, which may have come late. */
  updateCapabilities(): void {
    const before = this.capabilities;
    const colorDepth = this.output.isStandard ? demandedDepth() : undefined;
    this.capabilities = Object.freeze({
      ...this.#assumed(),
      ...this.session.findings.found,
      ...(colorDepth && { colorDepth }),
      ...(this.#isPlain && { sequences: false }),
      ...this.settings.capabilities,
    });
    // Under another member, a keyboard push could land on the wrong screen.
    if (!this.isNew && this.session.active.at(-1) === this) this.#setModes();
    if (this.painter?.isShown && !drawsAlike(before, this.capabilities)) this.painter.repaint();
  }

  makePlain(): void {
    this.#isPlain = true;
    this.updateCapabilities();
  }

  /** Whether it wants the process's terminal to edit and echo lines. */
  get #isCooked(): boolean {
    return !this.settings.raw && !this.settings.passive && this.session.isOwn;
  }

  #assumed(): Capabilities {
    if (this.settings.term !== undefined) return fromTermName(this.settings.term);
    return this.output.isStandard ? fromEnvironment() : ASSUMED;
  }

  /** Turns off the modes that are no longer wanted, and on those that have not been yet. */
  #setModes(): void {
    const { settings, session } = this;
    const below = this.#recordsBelow();
    const wanted = modesFor(settings, this.capabilities, session.findings.setByUser);
    if (this.#isCooked) wanted.push(...ModeRecord.silence(below));
    let sequences = "";
    for (const mode of this.#turnedOn.toReversed()) {
      if (!wanted.includes(mode)) sequences += this.modes.drop(mode, below);
    }
    const missing = wanted.filter((mode) => !this.#turnedOn.includes(mode)).join("");
    const added = new ModeRecord();
    added.scan(missing, below);
    this.modes.scan(missing, below);
    this.#turnedOn = wanted;
    if (this.isActive) this.send(sequences + added.redo(below));
  }

  get identity(): Identity | undefined {
    return this.session.findings.identity;
  }

  get isActive(): boolean {
    return !this.closed && this.session.active.includes(this);
  }

  get front(): Member | undefined {
    if (!this.isActive) return undefined;
    const drawsHere = (member: Member): boolean =>
      member.painter !== undefined && member.output.sameDevice(this.output);
    return this.session.active.findLast((member) => member === this || drawsHere(member));
  }

  claim(painter: Painter): void {
    for (const member of this.session.active) {
      if (member.output.sameDevice(this.output)) member.painter?.stepAside();
      if (member === this) break;
    }
    this.painter = painter;
    if (this.output.isTty && this.settings.captureConsole && !this.closed) captureConsole(this);
  }

  send(text: string): void {
    if (text) this.output.write(this.#encoder.encode(text));
  }

  write(data: string | Uint8Array): void {
    if (this.closed) return;
    if (typeof data === "string") {
      if (data.includes("\x1b")) this.#record(data);
      this.send(data);
    } else {
      if (data.includes(0x1b)) this.#record(new TextDecoder().decode(data));
      this.output.write(data);
    }
  }

  /** Sets a mode: now, or when this member is next active. */
  setMode(sequence: string): void {
    this.modes.scan(sequence, this.#recordsBelow());
    if (this.isActive) this.send(sequence);
  }

  #record(text: string): void {
    if (this.isActive) this.send(this.modes.scan(text, this.#recordsBelow()));
  }

  #recordsBelow(): ModeRecord[] {
    const { members, active } = this.session;
    const below = members.slice(0, members.indexOf(this));
    return this.#recordsOf(below.filter((member) => active.includes(member)));
  }

  #recordsOf(members: readonly Member[]): ModeRecord[] {
    return members.filter(({ output }) => output.sameDevice(this.output)).map(({ modes }) => modes);
  }

  undo(below: readonly Member[]): void {
    this.send(this.modes.undo(this.#recordsOf(below)));
  }

  redo(below: readonly Member[]): void {
    if (this.isNew) return;
    this.send(this.modes.redo(this.#recordsOf(below)));
    const size = this.size;
    this.measure();
    if (size !== this.size) return;
    if (this.painter) this.painter.repaint();
    else if (this.settings.fullscreen) this.post({ type: "resize", ...size });
  }

  /** Stops a passive member from drawing, and sends nothing: the cursor is another job's by now. */
  goToBackground(): void {
    this.modes.forgetOneWay();
    this.session.change(() => {
      this.inBackground = true;
    });
  }

  askCursor(): Promise<Point | null> {
    const mayAsk = this.settings.raw && this.settings.probe;
    return mayAsk && this.canBeAsked ? this.reportCursor() : Promise.resolve(null);
  }

  /** Whether a question could be sent, and its answer read. */
  get canBeAsked(): boolean {
    const { hasInput, inbox } = this.session;
    return this.isActive && hasInput && !inbox.ended && this.capabilities.sequences;
  }

  /** Asks for a cursor report. The input must be raw. */
  async reportCursor(): Promise<Point | null> {
    const answer = this.session.queries.expect(POSITION);
    this.send("\x1b[6n");
    const parts = POSITION.exec(await answer ?? "");
    return parts && { x: Number(parts[2]) - 1, y: Number(parts[1]) - 1 };
  }

  after(milliseconds: number, callback: () => void): () => void {
    if (this.closed) return () => {};
    const cancel = (): void => {
      clearTimeout(timer);
      this.#timers.delete(cancel);
    };
    const timer = unref(setTimeout(() => {
      this.#timers.delete(cancel);
      callback();
    }, milliseconds));
    this.#timers.add(cancel);
    return cancel;
  }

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
    for (const member of this.session.members) member.wake();
  }

  /** The queue that the next event comes from, if there is one. */
  nextQueue(): EventQueue | undefined {
    if (this.closed) return undefined;
    if (this.posted.length > 0) {
      // A prompt's member shares this queue, and takes what is posted while it is open.
      const reader = this.session.members.findLast((member) => member.posted === this.posted);
      if (reader === this) return this.posted;
    }
    const { events } = this.session.inbox;
    this.reads = true;
    return events.length > 0 && this.session.owner === this ? events : undefined;
  }

  takeEvent(): TerminalEvent | undefined {
    for (;;) {
      const queue = this.nextQueue();
      const event = queue?.shiftMarked();
      queue?.skipLineFeed(); // the next reader may be `readKey`, which would take it for a key
      if (!event || !endsCrLf(event)) return event;
    }
  }

  takeWord(): string {
    return this.nextQueue()?.shiftWord() ?? "";
  }

  putBack(events: readonly TerminalEvent[]): void {
    for (const event of events.toReversed()) {
      // Input is for whoever reads next, and outlives this member.
      const isInput = this.session.hasInput && INPUT_TYPES.includes(event.type);
      const queue = isInput ? this.session.inbox.events : this.posted;
      queue.unshift(event);
    }
  }

  get ended(): boolean {
    return this.closed || (this.session.inbox.ended && !this.nextQueue());
  }

  /** The error for a read that has {@linkcode ended}. */
  endError(): EndOfInputError {
    const reason = this.closed ? "the terminal is closed" : "the input has ended";
    return new EndOfInputError(`Cannot read: ${reason}`, { cause: this.error });
  }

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
    if (this.waiters.size === 0) return;
    if (!this.nextQueue() && !this.ended) return;
    for (const waiter of this.waiters) waiter();
  }

  /** Waits for the output to take everything, frames that were held back included. */
  async flush(): Promise<void> {
    while (this.output.drained) await this.output.drained;
  }

  /** Undoes the modes at once; then waits for replies that are due, and for the output. */
  close(error?: unknown): Promise<void> {
    if (this.closed) return this.#closing ?? Promise.resolve();
    const { members } = this.session;
    for (const member of members.toReversed()) {
      if (member.parent === this) member.close(error);
    }
    if (error === undefined) this.session.finishFrames([this], true);
    if (this.closed) return this.#closing ?? Promise.resolve(); // the last frame broke the output
    this.closed = true;
    this.error = error;
    for (const cancel of this.#timers) cancel();
    this.output.onBreak.delete(this.#onBreak);
    this.session.change(() => members.splice(members.indexOf(this), 1));
    this.wake();
    this.#closing = this.#settle();
    return this.#closing;
  }

  async #settle(): Promise<void> {
    const { session, output } = this;
    if (this.error !== undefined) session.queries.abandon();
    if (session.members.length === 0) await session.queries.settled();
    // Nobody waits for a passive member, which catches no signal, so it must leave no timer.
    const isOwn = session.isOwn || output.isStandard;
    if (isOwn && !this.settings.passive) await signalsDelivered();
    let seen = -1;
    while (output.drained && seen !== output.progress) {
      seen = output.progress;
      await waitFor((done) => this.flush().then(done), { timeout: STALL_MS });
    }
  }
}

/** Whether colours and images are drawn the same way with both. */
function drawsAlike(a: Capabilities, b: Capabilities): boolean {
  const hasSameWays = a.kittyGraphics === b.kittyGraphics && a.sixel === b.sixel;
  const hasSameCells = a.cellSize?.width === b.cellSize?.width &&
    a.cellSize?.height === b.cellSize?.height;
  return a.colorDepth === b.colorDepth && hasSameWays && hasSameCells;
}
