// Runs a question: on an inline screen, or line by line where there is no terminal.

import { clearScreen, moveCursor } from "../ansi/sequences.ts";
import { clamp } from "../common/arguments.ts";
import { waitFor } from "../common/wait.ts";
import type { TerminalEvent } from "../input/events.ts";
import { isEnter, keyEvent, keyName } from "../input/keys.ts";
import { isTerminal } from "../platform.ts";
import { Screen } from "../screen/screen.ts";
import { canDraw, withPromptTerminal } from "../terminal/borrow.ts";
import type { Connection } from "../terminal/connection.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import { wrap } from "../text/measure.ts";
import { span, type StyledText } from "../text/styled.ts";
import { themeFor } from "../theme/theme.ts";
import { askPlainly } from "./piped.ts";
import {
  check,
  type Context,
  InterruptError,
  InvalidAnswerError,
  type PromptOptions,
  type Question,
} from "./question.ts";

/** What a prompt needs of its terminal. */
export interface PromptSetup {
  /** Shown where nothing can be drawn, before the answer is read. */
  readonly message: StyledText;
  /** The answer must never be echoed. */
  readonly secret?: boolean;
  /** Shift+Enter should be told from Enter. */
  readonly enhanced?: boolean;
}

/** After this many events with no frame, input must pause for `PAUSE_MS` before one is drawn. */
const BURST = 1000;
const PAUSE_MS = 20;

const INTERRUPTED = "The prompt was interrupted";

/** Asks a question and gives its answer; `null` if it is cancelled or the input ends. */
export async function ask<T>(
  setup: PromptSetup,
  options: PromptOptions<T>,
  make: (context: Context) => Question<T>,
): Promise<T | null> {
  options.signal?.throwIfAborted();
  const { terminal, captureConsole } = options;
  const hasKeyboard = isTerminal("stdin") && (canDraw() || setup.secret);
  if (!terminal && !hasKeyboard) {
    return await askPlainly(setup.message, setup.secret ?? false, options, make);
  }
  if (terminal?.closed) return null;
  const signalKeys = options.ctrlC !== "throw";
  const keyboard = setup.enhanced ? "enhanced" : "basic";
  return await withPromptTerminal(
    { terminal, captureConsole, signalKeys, keyboard },
    (borrowed) => new Prompt(borrowed, options, make).run(),
  );
}

/** A question on a terminal. */
class Prompt<T> {
  readonly #connection: Connection;
  readonly #options: PromptOptions<T>;
  readonly #screen: Screen;
  readonly #context: Context;
  readonly #question: Question<T>;
  /** Events that are the program's, to be given back. */
  readonly #foreign: TerminalEvent[] = [];
  #complaint = "";
  #top = 0;
  #over = false;

  constructor(
    terminal: Terminal,
    options: PromptOptions<T>,
    make: (context: Context) => Question<T>,
  ) {
    const connection = connectionOf(terminal);
    this.#connection = connection;
    this.#options = options;
    this.#context = {
      theme: themeFor(connection.capabilities, options.theme),
      canErase: connection.capabilities.sequences,
      redraw: () => this.#over || this.#screen.refresh(),
      complain: (message) => {
        this.#complaint = message;
      },
    };
    this.#question = make(this.#context);
    this.#screen = new Screen(terminal, { inline: 1 });
    this.#screen.layout = () => this.#over || this.#draw();
  }

  async run(): Promise<T | null> {
    let value: T | null = null;
    try {
      value = await this.#answer();
    } finally {
      this.#over = true;
      this.#screen.cursorVisible = false;
      this.#screen.resize({ height: 0 });
      this.#screen.log(this.#question.summary(value, this.#screen.width));
      this.#connection.putBack(this.#foreign);
    }
    if (value !== null) {
      await this.#question.accepted?.(value).catch((error) =>
        this.#screen.log(span(error.message, this.#context.theme.error))
      );
    }
    return value;
  }

  /** Handles all that is waiting before each frame, so that a burst of keys costs one. */
  async #answer(): Promise<T | null> {
    const connection = this.#connection;
    const { signal } = this.#options;
    for (let burst = 0; !connection.ended; burst++) {
      signal?.throwIfAborted();
      const event = connection.takeEvent();
      if (!event) {
        // A long paste that comes as keys is drawn when it pauses, and not after each read.
        if (burst > BURST && await connection.ready({ timeout: PAUSE_MS, signal })) continue;
        burst = 0;
        this.#screen.refresh();
        await connection.ready({ signal });
        continue;
      }
      try {
        const answer = this.#handle(event);
        if (!answer) continue;
        if (answer.value !== null) await this.#check(answer.value);
        return answer.value;
      } catch (error) {
        if (!(error instanceof InvalidAnswerError)) throw error;
        this.#complaint = error.message;
      }
    }
    return null;
  }

  /** Validates. While a slow validator runs, Ctrl+C still works, and other keys are kept. */
  async #check(value: T): Promise<void> {
    if (!this.#options.validate) return;
    const connection = this.#connection;
    const checked = new AbortController();
    const kept: TerminalEvent[] = [];
    const watch = async (): Promise<void> => {
      await waitFor(() => {}, { timeout: PAUSE_MS, signal: checked.signal });
      this.#screen.refresh();
      while (!connection.ended && await connection.ready(checked)) {
        const event = connection.takeEvent();
        if (keyName(event) === "ctrl+c") throw new InterruptError(INTERRUPTED);
        if (event) kept.push(event);
      }
    };
    const verdict = check(value, this.#options);
    try {
      await Promise.race([verdict, watch().then(() => verdict)]);
    } finally {
      checked.abort();
      connection.putBack(kept);
    }
  }

  #handle(event: TerminalEvent): { value: T | null } | undefined {
    if (event.type === "user" || event.type === "resize" || event.type === "colorscheme") {
      this.#foreign.push(event);
      return undefined;
    }
    if (event.type === "paste") {
      this.#complaint = event.truncated ? "The paste was too long, and has been cut" : "";
      return this.#question.handle(event);
    }
    if (event.type !== "key" || event.action === "release") return undefined;
    this.#complaint = "";
    if (event.name === "ctrl+c") throw new InterruptError(INTERRUPTED);
    if (event.name === "ctrl+l" && this.#connection.capabilities.sequences) {
      this.#connection.send(moveCursor(0, 0) + clearScreen());
      this.#screen.repaint();
    }
    return this.#question.handle(isEnter(event) ? keyEvent("enter") : event);
  }

  #draw(): void {
    const screen = this.#screen;
    const { theme } = this.#context;
    const { width, height } = this.#connection.size;
    const complaint = this.#complaint
      ? wrap(span(`${theme.failed} ${this.#complaint}`, theme.error), width).slice(0, height >> 1)
      : [];
    const room = height - complaint.length;
    const { rows, caret } = this.#question.view({ width, height: room });
    // Keeps the cursor's row in sight, and as much as possible of what follows it.
    const below = Math.min(rows.length - caret.y, room >> 1 || 1);
    this.#top = clamp(
      Math.max(this.#top, caret.y + below - room),
      0,
      Math.min(caret.y, rows.length - room),
    );
    const shown = [...rows.slice(this.#top, this.#top + room), ...complaint];
    screen.resize({ height: shown.length });
    screen.clear();
    shown.forEach((row, y) => screen.print(0, y, row));
    screen.moveTo(caret.x, caret.y - this.#top);
    screen.cursorVisible = true;
  }
}
