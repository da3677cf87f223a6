// The record of what has been turned on. Modes are read off the output itself, so those that a
// program writes by hand are undone like ours.

/** A sequence that was sent, and the one that undoes it. */
interface Mode {
  readonly on: string;
  readonly off: string;
}

/** The DEC private modes that are recorded: those that start off, and those that start on. */
// deno-fmt-ignore
const OFF_AT_FIRST = new Set([
  1, 5, 9, 12, 47, 1000, 1002, 1003, 1004, 1005, 1006, 1015, 1016, 1047, 1049, 2004, 2026, 2027,
  2031, 2048,
]);
const ON_AT_FIRST = new Set([7, 25]);

/** Takes the progress out of the terminal's tab. */
export const NO_PROGRESS = "\x1b]9;4;0\x1b\\";

/** The other settings: a name, what changes it, and what resets it. */
const SETTINGS: readonly [string, RegExp, string][] = [
  ["style", /^\[[\d;:]*m$/, "\x1b[0m"],
  ["shape", /^\[\d* q$/, "\x1b[0 q"],
  ["region", /^\[[\d;]*r$/, "\x1b7\x1b[r\x1b8"], // resetting it moves the cursor
  ["other keys", /^\[>4(;\d*)?m$/, "\x1b[>4m"],
  ["keypad", /^[=>]$/, "\x1b>"],
  ["link", /^\]8;/, "\x1b]8;;\x1b\\"],
  ["progress", /^\]9;4;/, NO_PROGRESS],
  ["title", /^\][02];/, ""],
];
const TITLE_STACK: Mode = { on: "\x1b[22;0t", off: "\x1b[23;0t" };
/** Terminals keep no more keyboard pushes than this. */
const MAX_PUSHES = 16;

/** The modes that make the terminal send more than what is typed. */
const REPORTS = [9, 1000, 1002, 1003, 1004, 2004, 2031, 2048];

const SEQUENCE = /\x1b(\[[0-?]* ?[hlmqru]|\][02489];[^\x07\x1b]*(?:\x07|\x1b\\)|[=>])/g;

let records = 0;

/** The modes of one open terminal, in the order in which they were set. */
export class ModeRecord {
  readonly #modes = new Map<string, Mode>();
  readonly #id = records++;
  #pushes = 0;

  /** Records the modes that `text` sets. Returns what must be sent before it. */
  scan(text: string, below: readonly ModeRecord[]): string {
    let before = "";
    for (const [whole, body] of text.matchAll(SEQUENCE)) {
      if (/^\][02];/.test(body) && !ModeRecord.#find([...below, this], "title stack")) {
        this.set("title stack", TITLE_STACK);
        before = TITLE_STACK.on;
      }
      this.#note(whole, body);
    }
    return before;
  }

  #note(on: string, body: string): void {
    const setting = SETTINGS.find(([, pattern]) => pattern.test(body));
    if (setting) {
      this.set(setting[0], { on, off: setting[2] });
    } else if (/^\[\?[\d;]+[hl]$/.test(body)) {
      const action = body.slice(-1);
      for (const mode of body.slice(2, -1).split(";")) this.#notePrivate(Number(mode), action);
    } else if (/^\[>\d*u$/.test(body) && this.#pushes < MAX_PUSHES) {
      this.set(`keyboard ${this.#id} ${this.#pushes}`, { on, off: "\x1b[<u" });
      this.#pushes++;
    } else if (/^\[<\d*u$/.test(body)) {
      this.#notePops(Number(body.slice(2, -1)) || 1);
    } else if (/^\]4;\d{1,3};[^?]/.test(body)) {
      const index = body.split(";")[1];
      this.set(`palette ${index}`, { on, off: `\x1b]104;${index}\x1b\\` });
    }
  }

  #notePrivate(mode: number, action: string): void {
    if (!OFF_AT_FIRST.has(mode) && !ON_AT_FIRST.has(mode)) return;
    const off = `\x1b[?${mode}${ON_AT_FIRST.has(mode) ? "h" : "l"}`;
    this.set(`?${mode}`, { on: `\x1b[?${mode}${action}`, off });
  }

  #notePops(count: number): void {
    const left = Math.max(0, this.#pushes - count);
    while (this.#pushes > left) {
      this.#pushes--;
      this.#modes.delete(`keyboard ${this.#id} ${this.#pushes}`);
    }
  }

  /** Forgets a mode that `on` set, and returns what gives it the state of the records below. */
  drop(on: string, below: readonly ModeRecord[]): string {
    const found = [...this.#modes].findLast(([, mode]) => mode.on === on);
    if (!found) return "";
    const [name, { off }] = found;
    if (name.startsWith("keyboard")) this.#notePops(1);
    else this.#modes.delete(name);
    return ModeRecord.#find(below, name)?.on ?? off;
  }

  /** Forgets the modes that cannot be set again, such as the way out of a drawn area. */
  forgetOneWay(): void {
    for (const [name, mode] of this.#modes) {
      if (mode.on === "") this.#modes.delete(name);
    }
  }

  /** The sequences that turn off these records' reports, which cooked input would echo. */
  static silence(records: readonly ModeRecord[]): string[] {
    const isOn = (mode: number): boolean =>
      ModeRecord.#find(records, `?${mode}`)?.on.at(-1) === "h";
    const sequences = REPORTS.filter(isOn).map((mode) => `\x1b[?${mode}l`);
    if (ModeRecord.#find(records, "other keys")) sequences.push("\x1b[>4m");
    if (records.some((record) => record.#pushes > 0)) sequences.push("\x1b[>0u");
    return sequences;
  }

  /** Records a mode. One with no `on` cannot be set again, so it is forgotten once undone. */
  set(name: string, mode: Mode): void {
    if (this.#modes.get(name)?.on !== mode.on) this.#modes.delete(name); // it moves to the end
    this.#modes.set(name, mode);
  }

  get(name: string): Mode | undefined {
    return this.#modes.get(name);
  }

  delete(name: string): void {
    this.#modes.delete(name);
  }

  /** What returns the terminal to the state of the records below, last mode first. */
  undo(below: readonly ModeRecord[]): string {
    let sequences = "";
    for (const [name, mode] of [...this.#modes].reverse()) {
      const wanted = ModeRecord.#find(below, name)?.on ?? mode.off;
      if (wanted !== mode.on) sequences += wanted;
      if (mode.on === "") this.#modes.delete(name);
    }
    return sequences;
  }

  /** What sets these modes again, over the records below. */
  redo(below: readonly ModeRecord[]): string {
    return [...this.#modes]
      .map(([name, { on, off }]) => on === (ModeRecord.#find(below, name)?.on ?? off) ? "" : on)
      .join("");
  }

  static #find(records: readonly ModeRecord[], name: string): Mode | undefined {
    return records.findLast((record) => record.#modes.has(name))?.get(name);
  }
}
