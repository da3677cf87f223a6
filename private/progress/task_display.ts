// Where running tasks show: rows of an inline screen, or occasional lines where nothing can be drawn.

import { PLAIN, say } from "../prompt/display.ts";
import { Screen } from "../screen/screen.ts";
import { canDraw, everyFrame, isBuildLog, PassiveTerminal } from "../terminal/borrow.ts";
import type { Terminal } from "../terminal/terminal.ts";
import { ansiString } from "../text/ansi_text.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import { type Theme, themeFor } from "../theme/theme.ts";

/** Milliseconds between frames, and between plain lines. */
const FRAME_MS = 80, LINE_MS = 5000;

/** A task's row: for a terminal of that width, or with none as a plain line. */
export type Task = (width: number | undefined) => StyledText;

const displays = new Map<Terminal | undefined, TaskDisplay>();

/** The tasks of one terminal. It holds the terminal only while there are any. */
export class TaskDisplay {
  /** When the next frame is due, by `Date.now()`. */
  due = 0;
  readonly #terminal: Terminal | undefined;
  readonly #tasks = new Set<Task>();
  readonly #passive: PassiveTerminal | undefined;
  readonly #screen: Screen | undefined;
  readonly #period: number;
  readonly #stopTimer: () => void;

  static of(terminal: Terminal | undefined, captureConsole?: boolean): TaskDisplay {
    if (!displays.has(terminal)) displays.set(terminal, new TaskDisplay(terminal, captureConsole));
    return displays.get(terminal)!;
  }

  private constructor(terminal: Terminal | undefined, captureConsole: boolean | undefined) {
    this.#terminal = terminal;
    const isDrawable = terminal
      ? terminal.capabilities.sequences && !terminal.closed
      : canDraw() && !isBuildLog();
    if (isDrawable) {
      this.#passive = new PassiveTerminal({ terminal, captureConsole });
      const screen = new Screen(this.#passive.terminal, { inline: 0 });
      this.#screen = screen;
      screen.cursorVisible = true;
      screen.layout = ({ width }) => {
        const { size } = this.#tasks;
        screen.resize({ height: size && size + 1 }); // the cursor rests below them
        screen.clear();
        [...this.#tasks].forEach((task, y) => screen.print(0, y, task(width)));
        screen.moveTo(0, size);
      };
    }

    this.#period = this.#screen ? FRAME_MS : LINE_MS;
    this.#stopTimer = everyFrame(this.#period, () => this.draw());
  }

  theme(changes: Partial<Theme> | undefined): Theme {
    return themeFor(this.#passive?.terminal.capabilities ?? PLAIN, changes);
  }

  add(task: Task): void {
    this.#tasks.add(task);
    this.due = Date.now() + this.#period;
    if (this.#screen) this.#screen.refresh();
    else this.log(task(undefined));
  }

  draw(): void {
    this.due = Date.now() + this.#period;
    if (this.#terminal?.closed) this.#stopTimer();
    else if (!this.#passive) { for (const task of this.#tasks) this.log(task(undefined)); }
    else if (this.#passive.mayDraw()) this.#screen!.refresh();
  }

  log(text: StyledText): void {
    if (this.#screen && !this.#passive!.terminal.closed) return this.#screen.log(text);
    if (this.#terminal) this.#terminal.write(`${ansiString(text)}\n`);
    else say([...spansOf(text), "\n"]);
  }

  /** Takes a task off, leaving a line in its place if one is given. */
  remove(task: Task, line: StyledText | undefined): void {
    this.#tasks.delete(task);
    if (line === undefined) this.#screen?.refresh();
    else this.log(line);
    if (this.#tasks.size > 0) return;
    this.#stopTimer();
    displays.delete(this.#terminal);
    this.#passive?.terminal.close();
  }
}
