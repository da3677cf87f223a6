// Running tasks as they are drawn: a list on a fitting inline screen, and the terminal's tab.

import { Screen } from "../screen/screen.ts";
import type { BorrowOptions } from "../terminal/borrow.ts";
import { PassiveTerminal } from "../terminal/passive.ts";
import type { Terminal } from "../terminal/terminal.ts";
import type { StyledText } from "../text/styled.ts";
import { TabProgress } from "./tab.ts";
import type { Task } from "./task.ts";
import { TaskList } from "./task_list.ts";

/** Holds a terminal from when it is made until it is closed. */
export class TaskView {
  readonly #passive: PassiveTerminal;
  readonly #screen: Screen;
  readonly #list: TaskList;
  readonly #tab = new TabProgress();
  #tabShows: TabProgress["value"] = null;
  /** How many calls of `stepAside` have the terminal. */
  #loans = 0;

  constructor(options: BorrowOptions) {
    const passive = new PassiveTerminal(options);
    const list = new TaskList(passive);
    const screen = new Screen(passive.terminal, { inline: "fit" });
    screen.focus = screen.add(list);
    screen.layout = () => list.update();
    this.#passive = passive;
    this.#list = list;
    this.#screen = screen;
  }

  get terminal(): Terminal {
    return this.#passive.terminal;
  }

  /** Whether frames are being dropped, because the terminal is or may be another's. */
  get isPaused(): boolean {
    return this.#passive.inBackground || this.#passive.makesWay;
  }

  close(): void {
    this.#passive.close();
  }

  add(task: Task): void {
    this.#list.add(task);
    if (task.look.tab) this.#tab.add(task);
    // Past the last row, only a count changes, which can wait for the next frame.
    if (this.#list.overflows) return;
    this.#passive.check();
    this.#draw();
  }

  /** Notes that a task has advanced, or started a command. */
  begin(task: Task): void {
    this.#list.begin(task);
  }

  /** Takes a task off, and prints `text` above the others in the same frame. */
  remove(task: Task, text: StyledText | undefined): void {
    this.#list.remove(task);
    this.#tab.remove(task);
    this.#passive.check();
    if (text === undefined) this.#screen.refresh();
    else this.#screen.log(text);
    if (this.#tab.isEmpty) this.#updateTab();
  }

  log(text: StyledText): void {
    this.#passive.check();
    this.#screen.log(text);
  }

  /** Draws the frame that the timer asks for. */
  tick(): void {
    if (this.#loans > 0) return;
    this.#passive.checkOnTimer();
    this.#draw();
  }

  /** Draws a frame for a program that gives the timer no turn. */
  drawEarly(): void {
    if (this.#loans === 0 && this.#passive.mayDrawEarly()) this.#draw();
  }

  #draw(): void {
    if (this.isPaused) return;
    this.#screen.refresh();
    this.#updateTab();
    this.#passive.afterFrame();
  }

  #updateTab(): void {
    const { value } = this.#tab;
    if (value === this.#tabShows) return;
    if (this.terminal.setProgress(value)) this.#tabShows = value;
  }

  /** Erases the tasks and gives the terminal back while `work` runs. */
  async stepAside<T>(work: () => T | Promise<T>): Promise<T> {
    this.#passive.check();
    this.#countLoan(1);
    try {
      return await this.#passive.lend(work);
    } finally {
      this.#countLoan(-1);
    }
  }

  #countLoan(step: number): void {
    this.#loans += step;
    this.#list.set({ hidden: this.#loans > 0 });
    if (this.#loans === 0) this.#screen.focus = this.#list;
    this.#screen.refresh();
  }
}
