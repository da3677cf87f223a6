// One input and everything opened on it. Terminals nest as a stack of members: the modes of each lie
// over those below, and the topmost that reads gets the keys.

import { eraseToEol } from "../ansi/sequences.ts";
import type { Size } from "../common/geometry.ts";
import { sleep, waitFor } from "../common/wait.ts";
import { endsCrLf } from "../input/arrival.ts";
import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { keyEvent } from "../input/keys.ts";
import {
  forgetJobPlace,
  guardExits,
  type InputMode,
  interrupt,
  type Keyboard,
  releaseSignals,
  stop,
  watchSize,
} from "../platform.ts";
import type { Connection } from "./connection.ts";
import { redrawAfterConsole, updateConsole } from "./console_capture.ts";
import { Inbox } from "./inbox.ts";
import { LineDiscipline } from "./line_discipline.ts";
import { Probe, PROBE_END } from "./probe.ts";
import { Queries } from "./queries.ts";
import { limitReportedSize } from "./size.ts";

/** Leaves room under the promised 100 ms. */
const PROBE_WAIT_MS = 85;
/** The longest that the echo stays off for keys that keep coming. */
const MAX_LINGER_MS = 2000;
const SCHEME_REPORT = /^\[\?997;([12])n$/;
const ASK_BACKGROUND = "\x1b]11;?\x1b\\";
const BACKGROUND_REPORT = /^\]11;/;

/** What a session needs of each terminal opened on it. `Member` says what the parts mean. */
export interface SessionMember<Member> extends Connection {
  readonly output: Connection["output"] & { readonly isStandard: boolean };
  readonly waiters: ReadonlySet<unknown>;
  suspensions: number;
  readonly inBackground: boolean;
  readonly reads: boolean;
  readonly isNew: boolean;
  undo(below: readonly Member[]): void;
  redo(below: readonly Member[]): void;
  goToBackground(): void;
  updateCapabilities(): void;
  resize(size: Size): void;
  post(event: TerminalEvent): void;
  wake(): void;
  close(error: unknown): unknown;
}

/** Outlives its terminals, so that keys typed ahead and the probe's findings reach the next one. */
export class Session<Member extends SessionMember<Member>> {
  readonly members: Member[] = [];
  readonly inbox: Inbox;
  readonly queries: Queries = new Queries(() => this.update());
  /** What the probe has found. */
  readonly findings: Probe = new Probe();
  /** Whether the input is the process's own terminal, whose Ctrl+C may interrupt the process. */
  readonly isOwn: boolean;
  readonly #source: Keyboard | undefined;
  readonly #discipline: LineDiscipline;
  #mode: InputMode = "cooked";
  /** Whether the input is raw only so that `#discipline` can cook it. */
  #editsLines = false;
  #reading = false;
  /** Set while reading is put off, with the member whose probe is put off too. */
  #delay: { prober?: Member } | undefined;
  /** How many prompts have closed and are waiting for the typing to pause. */
  #lingering = 0;
  #probing: Promise<unknown> | undefined;
  /** The process is on its way out, or stopped. */
  #left = false;
  #guard: { signals: boolean; release(): void } | undefined;

  constructor(source?: Keyboard) {
    this.#source = source;
    this.isOwn = source?.setMode !== undefined;
    this.inbox = new Inbox({
      onReply: (reply) => this.#onReply(reply),
      filter: (events) => this.#filter(events),
      onChange: () => this.#onInput(),
      escapeDelay: () => this.owner?.settings.escapeDelay ?? 0,
    });
    const echo = (text: string): void => {
      if (this.#leader?.settings.echo) this.#leader.send(text);
    };
    this.#discipline = new LineDiscipline(echo, () => {
      this.inbox.ended = true;
    });
  }

  /** False for a headless terminal. */
  get hasInput(): boolean {
    return this.#source !== undefined;
  }

  /** The members whose modes are in force, lowest first. */
  get active(): Member[] {
    return this.members.filter((member) => this.#isActive(member));
  }

  /** The member that gets the input. */
  get owner(): Member | undefined {
    return this.members.findLast((member) => member.reads && this.#isActive(member));
  }

  /** The member that says whether the input is raw. */
  get #leader(): Member | undefined {
    return this.members.findLast((member) => !member.settings.passive && this.#isActive(member));
  }

  /** Whether keys are read as they are pressed. */
  get isRaw(): boolean {
    return this.#mode !== "cooked";
  }

  #isActive(member: Member): boolean {
    return !this.#left && member.suspensions === 0 && !member.inBackground;
  }

  /** Changes which members are active, and brings the terminal from the old modes to the new. */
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
    const uncovered = before.slice(kept).some((member) => member.painter || member.settings.raw);
    if (uncovered) after[kept - 1]?.painter?.repaint();
    updateConsole();
    this.#onInput();
  }

  /** Takes the modes of these members out of force, until the result is called. */
  suspend(members: readonly Member[]): () => void {
    const count = (step: number): void =>
      this.change(() => {
        for (const member of members) member.suspensions += step;
      });
    this.finishFrames(members);
    count(1);
    return () => count(-1);
  }

  /** Runs `work` with the modes of the members above this one out of the way. */
  beneath(member: Member, work: () => void): void {
    const resume = this.suspend(this.members.slice(this.members.indexOf(member) + 1));
    try {
      work();
    } finally {
      resume();
    }
  }

  /** Sends what their screens still owe the terminal, before these members stop drawing. */
  finishFrames(members: readonly Member[], isFinal: boolean = false): void {
    for (const member of members) {
      try {
        redrawAfterConsole(member);
        member.painter?.finish(isFinal);
      } catch { /* a widget that cannot draw must not keep the terminal from being given back */ }
    }
  }

  /**
   * Runs `close`, and keeps the input raw until it has settled and the typing has paused. What is
   * streaming in may be the answer to the next prompt, and that may be a password.
   */
  async linger(close: () => Promise<void>): Promise<void> {
    if (!this.isOwn) return await close();
    const deadline = performance.now() + MAX_LINGER_MS;
    this.#lingering++;
    try {
      await close();
      while (this.inbox.streamingFor > 0 && performance.now() < deadline) {
        if (this.#leader?.settings.raw) break;
        await sleep(this.inbox.streamingFor);
        await sleep(0); // lets in keys that came while the process was not running
      }
    } finally {
      this.#lingering--;
      this.update();
      releaseSignals();
    }
  }

  /**
   * Has the first member read and probe only once it waits for a key, and so after its first frame:
   * Deno takes longer to start a stream and a timer than all the rest takes. Keys wait unseen.
   */
  delayReading(): void {
    if (!this.#probing && this.members.length === 0) this.#delay = {};
  }

  #endDelay(): void {
    const prober = this.#delay?.prober;
    this.#delay = undefined;
    if (!prober) return;
    // What it finds is applied as on a slow line.
    queueMicrotask(() => {
      if (this.active.includes(prober)) this.probe(prober);
    });
  }

  /** Brings the input mode, the reading and the guard in line with who wants what. */
  update(): void {
    const { inbox } = this;
    const settings = this.#leader?.settings;
    const staysRaw = !this.#left && (this.queries.due || (this.#lingering > 0 && this.isRaw));
    const isWaitedFor = (this.owner?.waiters.size ?? 0) > 0;
    const wantsMore = isWaitedFor && inbox.events.length === 0;
    const isCooked = this.isOwn && settings?.raw === false && !staysRaw;
    const mustBeRaw = wantsMore && this.#source?.readsRawOnly === true;
    this.#editsLines = isCooked && (!settings.echo || mustBeRaw);
    const mode = this.#wantedMode(staysRaw);

    // Raw input is read all the time, so that a poll finds it; cooked input only when asked for.
    const isWanted = settings?.raw === true || staysRaw || wantsMore;
    if (isWaitedFor || this.queries.due || this.members.length === 0) this.#endDelay();
    const reading = isWanted && !inbox.ended && !inbox.full && !this.#delay;
    if (!reading && this.#reading) this.#source?.stop();
    const starts = reading && !this.#reading;
    this.#reading = reading;
    if (mode !== "cooked") this.#updateGuard(true);
    this.#setMode(mode);
    this.#updateGuard(mode !== "cooked");
    if (starts) this.#source?.start((chunk) => inbox.receive(chunk));
    if (reading) this.#source?.hold?.(isWaitedFor || this.queries.due);
    inbox.timeSilence(reading);
  }

  #wantedMode(staysRaw: boolean): InputMode {
    const settings = this.#leader?.settings;
    if (settings?.raw) return settings.signalKeys ? "cbreak" : "raw";
    if (staysRaw) return this.#mode;
    return this.#editsLines ? "cbreak" : "cooked";
  }

  #setMode(mode: InputMode): void {
    if (mode === this.#mode) return;
    try {
      this.#source?.setMode?.(mode);
    } catch (error) {
      if (!this.isRaw && this.members.at(-1)?.isNew) throw error;
      // Otherwise the terminal has hung up, and there is nothing left to restore.
    }
    this.#mode = mode;
  }

  /** Guards the process's own terminal while it is open, or not as it was found. */
  #updateGuard(isChanged: boolean): void {
    const own = this.members.filter((member) => this.isOwn || member.output.isStandard);
    const needed = own.length > 0 || (isChanged && this.isOwn);
    const old = this.#guard;
    if (!needed) {
      this.#guard = undefined;
      this.#left = false;
      old?.release();
      return;
    }
    // With no member left to say, input that is still raw stays guarded as it was.
    const isOrphaned = isChanged && this.isRaw && own.every((member) => member.settings.passive);
    const signals = own.some((member) => member.settings.handleSignals) ||
      (isOrphaned && old?.signals === true);
    if (old?.signals === signals) return;
    this.#guard = { signals, release: this.#startGuard(signals) };
    old?.release();
  }

  #startGuard(signals: boolean): () => void {
    const setLeft = (left: boolean): void =>
      this.change(() => {
        this.#left = left;
      });
    const unguard = guardExits({
      leave: (isFinal) => {
        this.finishFrames(this.active, isFinal);
        setLeft(true);
      },
      enter: () => setLeft(false),
      continued: () => {
        forgetJobPlace();
        for (const member of this.members) if (member.settings.passive) member.goToBackground();
      },
      answered: () => this.queries.due && !this.#left ? this.queries.settled() : undefined,
      isLent: () =>
        this.members.length > 0 && this.members.every((member) => member.suspensions > 0),
    }, signals);
    const unwatch = watchSize(() => this.members.forEach((member) => member.measure()));
    return () => {
      unguard();
      unwatch();
    };
  }

  /** Asks the terminal what it can do, once, and waits a moment for the answers. */
  async probe(member: Member): Promise<void> {
    if (this.inbox.ended) return;
    if (this.#delay && member === this.members[0]) {
      this.#delay.prober = member;
      return;
    }
    if (!this.#probing) {
      const finished = this.findings.run(
        (questions) => this.#ask(member, questions, PROBE_END),
        member.size,
      );
      this.#probing = waitFor((done) => finished.then(done), { timeout: PROBE_WAIT_MS });
    }
    await this.#probing;
  }

  /** Sends questions, unless the terminal has been closed or lent meanwhile. */
  #ask(member: Member, questions: string, last: RegExp): Promise<string | undefined> | undefined {
    if (this.inbox.ended || !this.active.includes(member)) return undefined;
    const answer = this.queries.expect(last);
    member.send(questions);
    // A first prompt is drawn before the probe, which erases the rest of the cursor's row.
    if (questions.includes(eraseToEol()) && member.painter?.isShown) member.painter.repaint();
    return answer;
  }

  #onReply(reply: string): boolean {
    const scheme = SCHEME_REPORT.exec(reply);
    if (scheme) {
      this.#followScheme(scheme[1] === "1" ? "dark" : "light");
      return true;
    }
    const expected = this.queries.accept(reply);
    if (this.#probing || expected) this.findings.take(reply);
    if (expected && (PROBE_END.test(reply) || BACKGROUND_REPORT.test(reply))) {
      for (const member of this.members) member.updateCapabilities();
    }
    return expected;
  }

  /** The report does not give the new background, so that is asked for before anyone is told. */
  async #followScheme(scheme: "dark" | "light"): Promise<void> {
    const followers = this.active.filter((member) => member.settings.colorScheme);
    if (followers.length === 0) return;
    await this.#ask(followers[0], ASK_BACKGROUND, BACKGROUND_REPORT);
    for (const member of followers) member.post({ type: "colorscheme", scheme });
  }

  #filter(events: TerminalEvent[]): TerminalEvent[] {
    const kept: TerminalEvent[] = [];
    for (const event of events) {
      if (event.type === "resize") {
        this.resize(limitReportedSize(event));
        continue;
      }
      const meant = event.type === "key" ? this.#interpret(event) : event;
      if (meant && this.#editsLines) kept.push(...this.#discipline.feed(meant));
      else if (meant) kept.push(meant);
    }
    return kept;
  }

  /** What a key means in this mode and on this terminal; nothing, if it has been dealt with. */
  #interpret(key: KeyEvent): KeyEvent | undefined {
    if (key.name === "alt+tab" && this.#isLinuxConsole) return keyEvent("shift+tab");
    if (key.name === "ctrl+j" && (!this.isRaw || this.#editsLines)) {
      return endsCrLf(key) ? undefined : keyEvent("enter");
    }
    if (this.#mode !== "cbreak" || !this.isOwn || key.action !== "press") return key;
    // These come as keys under the enhanced keyboards, and wherever there is no cbreak mode.
    if (key.name === "ctrl+c" && interrupt()) return undefined;
    if (key.name === "ctrl+z" && stop()) return undefined;
    return key;
  }

  get #isLinuxConsole(): boolean {
    const capabilities = this.owner?.capabilities;
    if (capabilities?.name) return /^linux\b/.test(capabilities.name);
    // Where TERM may not be read: it calls itself a VT102 and, unlike st, tells no background.
    return this.findings.identity?.family === "vt102" && !capabilities?.background;
  }

  #onInput(): void {
    if (this.inbox.ended) this.queries.abandon();
    this.update();
    for (const member of this.members) member.wake();
  }

  resize(size: Size): void {
    for (const member of [...this.members]) member.resize(size);
  }

  /** The input has broken. */
  fail(error: unknown): void {
    for (const member of this.members.toReversed()) member.close(error);
    this.inbox.receive(null);
  }
}
