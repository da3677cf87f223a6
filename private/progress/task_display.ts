// Where running tasks show: in a view that is redrawn or, where that will not do, in appended lines.

import { type DisplayOptions, PLAIN, say } from "../prompt/display.ts";
import { accessibleByEnvironment } from "../terminal/accessible.ts";
import { canDraw, isBuildLog } from "../terminal/borrow.ts";
import { everyFrame } from "../terminal/passive.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import { ansiString } from "../text/ansi_text.ts";
import { plainText, spansOf, type StyledText } from "../text/styled.ts";
import { type Theme, themeFor } from "../theme/theme.ts";
import type { Task } from "./task.ts";
import { FRAME_MS } from "./task_list.ts";
import { TaskView } from "./task_view.ts";

/** Milliseconds between plain lines. */
const LINE_MS = 5000;
/** A screen reader may skip a sign, or call it "plus". */
const SPOKEN = { done: "Done:", failed: "Failed:" };

const displays = new Map<Terminal | undefined, TaskDisplay>();

/** Whether the program or the user has asked for appended lines. */
export function isAccessible({ accessible, terminal }: DisplayOptions): boolean {
  const isOwn = !terminal || connectionOf(terminal).output.isTty;
  return accessible ?? (isOwn && accessibleByEnvironment());
}

function isDrawable(terminal: Terminal | undefined): boolean {
  if (terminal) return terminal.capabilities.sequences && !terminal.closed;
  return canDraw() && !isBuildLog();
}

/** What must change for a task to be worth another line. */
function gistOf(task: Task): string {
  return `${task.amounts} ${plainText(task.message)}`;
}

/** The tasks of one terminal. It holds the terminal only while there are any. */
export class TaskDisplay {
  /** When the next frame is due, by `Date.now()`. */
  due = 0;
  #linesDue = Date.now() + LINE_MS;
  readonly #terminal: Terminal | undefined;
  /** Each task, with its gist as it was last told in a line. */
  readonly #tasks = new Map<Task, string>();
  readonly #view: TaskView | undefined;
  readonly #stopTimer: () => void;
  /** How many calls of `stepAside` have the terminal. */
  #loans = 0;

  /** The display of the options' terminal. The first task's options decide how it is made. */
  static of(options: DisplayOptions): TaskDisplay {
    const display = displays.get(options.terminal) ?? new TaskDisplay(options);
    displays.set(options.terminal, display);
    return display;
  }

  private constructor(options: DisplayOptions) {
    this.#terminal = options.terminal;
    if (isDrawable(options.terminal) && !isAccessible(options)) this.#view = new TaskView(options);
    this.#stopTimer = everyFrame(this.#period, () => this.#tick());
  }

  get #period(): number {
    return this.#view ? FRAME_MS : LINE_MS;
  }

  /** The theme of a task with these options. */
  theme(options: DisplayOptions): Theme {
    if (isAccessible(options)) return themeFor(PLAIN, { ...SPOKEN, ...options.theme });
    return themeFor(this.#view?.terminal.capabilities ?? PLAIN, options.theme);
  }

  add(task: Task): void {
    this.#tasks.set(task, gistOf(task));
    if (this.#tasks.size === 1) this.due = Date.now() + this.#period;
    const view = task.look.accessible ? undefined : this.#view;
    view?.add(task);
    if (!view) this.log(task.line());
  }

  /** Notes that a task has advanced, or started a command. */
  begin(task: Task): void {
    this.#view?.begin(task);
  }

  #tick(): void {
    this.due = Date.now() + this.#period;
    if (this.#terminal?.closed) return this.#stopTimer();
    this.#view?.tick();
    if (!this.#view || Date.now() >= this.#linesDue) this.#printLines();
  }

  /** Shows what is due, for a program that gives the timer no turn. */
  catchUp(): void {
    this.due = Date.now() + this.#period;
    if (this.#terminal?.closed) return;
    this.#view?.drawEarly();
    if (Date.now() >= this.#linesDue) this.#printLines();
  }

  /** Prints a line for each task that is not being drawn. */
  #printLines(): void {
    this.#linesDue = Date.now() + LINE_MS;
    if (this.#loans > 0) return;
    const view = this.#view;
    for (const [task, told] of this.#tasks) {
      const { accessible } = task.look;
      if (view && !view.isPaused && !accessible) continue;
      // A log shows that the job is alive. A person wants only news.
      const isLog = !view && !accessible;
      const gist = gistOf(task);
      if (isLog || gist !== told) this.log(task.line());
      this.#tasks.set(task, gist);
    }
  }

  log(text: StyledText): void {
    if (this.#view && !this.#view.terminal.closed) return this.#view.log(text);
    const terminal = this.#terminal;
    if (!terminal) return say([...spansOf(text), "\n"]);
    const lines = `${ansiString(text)}\n`;
    const { raw } = connectionOf(terminal).settings;
    terminal.write(raw ? lines.replace(/\r?\n/g, "\r\n") : lines);
  }

  /** Shows nothing while `work` runs, and leaves the terminal as a child expects it. */
  async stepAside<T>(work: () => T | Promise<T>): Promise<T> {
    const view = this.#view;
    this.#loans++;
    try {
      if (view && !view.terminal.closed) return await view.stepAside(work);
      return await (this.#terminal ? this.#terminal.suspend(work) : work());
    } finally {
      this.#loans--;
    }
  }

  /** Takes a task off, leaving `text` in its place if there is any. */
  remove(task: Task, text: StyledText | undefined): void {
    this.#tasks.delete(task);
    const view = this.#view;
    if (view && !view.terminal.closed) view.remove(task, text);
    else if (text !== undefined) this.log(text);
    if (this.#tasks.size > 0) return;
    this.#stopTimer();
    displays.delete(this.#terminal);
    view?.close();
  }
}
