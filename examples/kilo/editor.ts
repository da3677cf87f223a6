// What each key does.

import {
  Screen,
  type Terminal,
  type TerminalEvent,
  TextField,
  textWidth,
  yesNoDialog,
} from "../../mod.ts";
import { columnOf, find, left, placeAt, right } from "./cursor.ts";
import type { Document, Place } from "./document.ts";
import { View } from "./view.ts";

const HELP = "Ctrl+S save | Ctrl+Q quit | Ctrl+F find | Ctrl+Z undo";

/** The editor. */
export class Editor {
  readonly #terminal: Terminal;
  readonly #screen: Screen;
  readonly #document: Document;
  readonly #view: View;
  #cursor: Place = { line: 0, index: 0 };
  #message = HELP;
  /** The length of the search's match at the cursor. */
  #found = 0;
  /** What the last key began, which the next may continue. */
  #run: { typing?: true; column?: number; warned?: true } = {};

  constructor(terminal: Terminal, document: Document) {
    this.#terminal = terminal;
    this.#document = document;
    this.#screen = new Screen(terminal);
    this.#view = new View(this.#screen, document);
    this.#screen.layout = () => this.#view.draw(this.#cursor, this.#message, this.#found);
  }

  /** Edits until the user quits. */
  async run(): Promise<void> {
    this.#screen.refresh();
    for await (const event of this.#terminal.events()) {
      try {
        if (await this.#handle(event) === "quit") return;
      } catch (error) {
        this.#message = (error as Error).message;
      }
      this.#screen.refresh();
    }
  }

  async #handle(event: TerminalEvent): Promise<"quit" | void> {
    if (event.type !== "key" && event.type !== "paste") return;
    const document = this.#document;
    const cursor = this.#cursor;
    const last = this.#run;
    const page = this.#view.height;
    this.#run = {};
    this.#message = HELP;
    if (event.type === "paste") {
      if (event.truncated) this.#message = "The paste was too long, and has been cut";
      return this.#insert(event.text.replaceAll("\0", ""), true);
    }
    if (event.text) {
      this.#insert(event.text, !last.typing);
      if (event.text !== " ") this.#run.typing = true; // undo takes back a word at a time
      return;
    }
    switch (event.name) {
      case "left":
        this.#cursor = left(document, cursor);
        break;
      case "right":
        this.#cursor = right(document, cursor);
        break;
      case "up":
        return this.#moveLines(cursor.line > 0 ? -1 : 0, last.column);
      case "down":
        return this.#moveLines(cursor.line < document.length - 1 ? 1 : 0, last.column);
      case "pageup":
        return this.#moveLines(-page, last.column);
      case "pagedown":
        return this.#moveLines(page, last.column);
      case "home":
        this.#cursor = placeAt(document, cursor.line, 0);
        break;
      case "end":
        this.#cursor = placeAt(document, cursor.line, Infinity);
        break;
      case "ctrl+home":
        this.#cursor = placeAt(document, -1, 0);
        break;
      case "ctrl+end":
        this.#cursor = placeAt(document, Infinity, 0);
        break;
      case "enter":
      case "shift+enter":
      case "ctrl+j":
        return this.#insert("\n", true);
      case "tab":
        return this.#insert("\t", true);
      case "backspace":
      case "shift+backspace":
      case "ctrl+h":
        return this.#delete(left(document, cursor), cursor);
      case "delete":
        return this.#delete(cursor, right(document, cursor));
      case "ctrl+z":
        this.#cursor = document.undo() ?? cursor;
        break;
      case "ctrl+l":
        return this.#screen.repaint();
      case "ctrl+f":
        return await this.#search();
      case "ctrl+s":
        return await this.#save();
      case "ctrl+q":
        if (!document.modified || last.warned) return "quit";
        this.#run.warned = true;
        this.#message = "There are unsaved changes. Press Ctrl+Q again to quit and lose them.";
    }
  }

  #moveLines(count: number, column: number = columnOf(this.#document, this.#cursor)): void {
    const line = this.#cursor.line + count;
    if (Math.abs(count) > 1 && line < this.#document.length) this.#view.top += count;
    this.#cursor = placeAt(this.#document, line, column);
    this.#run.column = column;
  }

  #insert(text: string, newStep: boolean): void {
    if (text === "") return;
    this.#document.check(text);
    if (newStep) this.#document.beginStep(this.#cursor);
    this.#cursor = this.#document.insert(this.#cursor, text);
  }

  #delete(from: Place, to: Place): void {
    if (from.line === to.line && from.index === to.index) return;
    this.#document.beginStep(this.#cursor);
    this.#document.delete(from, to);
    this.#cursor = from;
  }

  /** Asks on the last row. */
  async #ask(label: string, field: TextField = new TextField()): Promise<string | null> {
    this.#message = label;
    const x = textWidth(label);
    field.set({ x, y: "bottom", width: `100%-${x}` });
    try {
      return await this.#screen.run(field);
    } finally {
      this.#message = HELP;
    }
  }

  async #save(): Promise<void> {
    const path = this.#document.path ?? await this.#ask("Save as: ");
    if (!path || !await this.#maySaveTo(path)) {
      this.#message = "Not saved";
      return;
    }
    await this.#document.save(path);
    this.#message = `Saved ${path}`;
  }

  /** Asks first, if saving would destroy something. */
  async #maySaveTo(path: string): Promise<boolean> {
    if (!await this.#document.wouldReplace(path)) return true;
    const question = this.#document.path
      ? "The file has changed on disk. Replace it?"
      : `Replace ${path}?`;
    return await yesNoDialog(this.#screen, question, { default: false }) === true;
  }

  async #search(): Promise<void> {
    const origin = this.#cursor;
    const top = this.#view.top;
    let query = "";
    const jump = (from: Place, step: 1 | -1): void => {
      const match = query ? find(this.#document, query, from, step) : undefined;
      this.#cursor = match ?? origin;
      this.#found = match ? query.length : 0;
      field.set({ background: query && !match ? { fg: "red" } : {} });
    };
    const next = (): void => jump(right(this.#document, this.#cursor), 1);
    const field: TextField = new TextField({
      placeholder: "Up and Down go to other matches; Escape goes back",
      keys: { down: next, "ctrl+f": next, up: () => jump(this.#cursor, -1) },
      afterEvent(): void {
        if (field.value === query) return;
        query = field.value;
        jump(origin, 1);
      },
    });
    const answer = await this.#ask("Search: ", field);
    if (answer === null) {
      this.#cursor = origin;
      this.#view.top = top;
    } else if (query && !this.#found) {
      this.#message = `Not found: ${query}`;
    }
    this.#found = 0;
  }
}
