// Accessible mode: the same editor under the same loop, shown by text that is only ever appended.

import type { Menu } from "../editor/completion.ts";
import type { EditKeymap } from "../editor/keymap.ts";
import type { TerminalEvent } from "../input/events.ts";
import { isEnter, keyEvent, keyName } from "../input/keys.ts";
import { Loop } from "../screen/loop.ts";
import type { Connection, Painter } from "../terminal/connection.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import { ansiString } from "../text/ansi_text.ts";
import { textWidth } from "../text/measure.ts";
import { plainText, type StyledText } from "../text/styled.ts";
import { DETACHED } from "../tree/node.ts";
import { nodeOf } from "../tree/widget.ts";
import { AnswerArea } from "./answer_area.ts";
import type { LineSource } from "./by_lines.ts";
import type { Prompt } from "./definition.ts";
import { Intake } from "./intake.ts";

/** The cursor stays at the end, and there is no row for a search. */
const KEYMAP: EditKeymap = {
  up: "historyPrevious",
  "ctrl+p": "historyPrevious",
  down: "historyNext",
  "ctrl+n": "historyNext",
  "ctrl+r": null,
};

/** The most candidates for completion that are listed. */
const MAX_CANDIDATES = 100;

/** Keeps the line that is being typed up to date, as a terminal's own echo would. */
class Echo implements Painter {
  readonly inline = true;
  readonly #connection: Connection;
  #wanted: string | undefined;
  /** What has been sent of a line that has not ended. */
  #shown: string | undefined;

  constructor(connection: Connection) {
    this.#connection = connection;
    connection.claim(this);
  }

  get isShown(): boolean {
    return this.#shown !== undefined;
  }

  show(line: string): void {
    this.#wanted = line;
    this.repaint();
  }

  /** Ends the line for good. */
  end(): void {
    this.#wanted = undefined;
    this.stepAside();
  }

  /** Appends what is new, or rubs out the end. Any other change is said again, on a new line. */
  repaint(): void {
    const wanted = this.#wanted;
    const shown = this.#shown;
    if (wanted === undefined || this.#connection.front !== this.#connection) return;
    this.#shown = wanted;
    if (shown === undefined) this.#send(wanted);
    else if (wanted.startsWith(shown)) this.#send(wanted.slice(shown.length));
    else if (this.#canRubOut(shown, wanted)) {
      this.#connection.send("\b \b".repeat(textWidth(shown.slice(wanted.length))));
    } else this.#send(`\n${wanted}`);
  }

  /** A backspace gets back neither to the row above nor across a tab. */
  #canRubOut(shown: string, wanted: string): boolean {
    const lineStart = shown.lastIndexOf("\n") + 1;
    const line = shown.slice(lineStart);
    const isOnOneRow = !line.includes("\t") && textWidth(line) < this.#connection.size.width;
    return isOnOneRow && wanted.length >= lineStart && shown.startsWith(wanted);
  }

  #send(text: string): void {
    this.#connection.send(ansiString(text).replace(/\r?\n/g, "\r\n"));
  }

  stepAside(): void {
    if (this.isShown && this.#connection.isActive) this.#send("\n");
    this.#shown = undefined;
  }

  finish(): void {
    this.stepAside();
  }

  log(lines: string): boolean {
    this.stepAside();
    this.#connection.send(lines);
    this.repaint();
    return true;
  }

  /** Appends a line, and then the one that is being typed again. */
  print(text: StyledText): void {
    if (this.#connection.closed) return;
    this.stepAside();
    this.#send(`${plainText(text)}\n`);
    this.repaint();
  }
}

function candidatesOf({ items }: Menu): string {
  const listed = items.slice(0, MAX_CANDIDATES).map((item) => plainText(item.label ?? item.text));
  if (items.length > listed.length) listed.push(`and ${items.length - listed.length} more`);
  return listed.join(", ");
}

/** Reads lines on a raw terminal, and sends it no escape sequence. A secret shows as nothing. */
export class AppendedLines implements LineSource {
  readonly isPerson = true;
  readonly terminal: Terminal;
  readonly intake: Intake;
  readonly #connection: Connection;
  readonly #echo: Echo;

  constructor(terminal: Terminal) {
    this.terminal = terminal;
    this.#connection = connectionOf(terminal);
    this.#echo = new Echo(this.#connection);
    this.intake = new Intake(this.#connection);
  }

  print(text: StyledText): void {
    this.#echo.print(text);
  }

  during<T>(work: Promise<T>): Promise<T> {
    return this.intake.during(work);
  }

  async read(
    message: StyledText,
    prompt: Prompt<unknown>,
    goBack?: () => never,
  ): Promise<string | null> {
    const { terminal } = this;
    const area = new AnswerArea(prompt, terminal, "");
    area.set({ hints: false, keymap: { ...KEYMAP, ...prompt.typing.keymap } });
    const { pane } = area;
    let listed: Menu | undefined;

    const draw = (): void => {
      this.#echo.show(plainText(message) + (prompt.typing.secret ? "" : area.value));
      const { menu } = pane.editor.completion;
      if (menu && menu !== listed) this.print(candidatesOf(menu));
      listed = menu;
      if (pane.complaint) this.print(pane.complaint);
      pane.complaint = undefined;
    };

    const handle = (event: TerminalEvent): void => {
      if (!this.intake.admits(event)) return;
      if (keyName(event) === "shift+tab" && !area.hasMenu) goBack?.();
      const isLineEnd = event.type === "key" && isEnter(event);
      const { status } = area.handle(isLineEnd ? keyEvent("enter") : event);
      const { length } = pane.model.buffer;
      if (area.cursor < length) pane.model.moveTo(length);
      if (status !== "open") loop.end(undefined, status === "submitted" ? area.value : null);
    };

    const loop = new Loop(this.#connection, draw);
    nodeOf(area).attach({ ...DETACHED, terminal, redraw: () => loop.redraw() });
    try {
      return await loop.run({ handle }, prompt.options.signal) as string | null;
    } finally {
      area.leave();
      draw();
      this.#echo.end();
    }
  }
}
