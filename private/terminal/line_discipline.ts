// Cooked input made from raw keys, for where the system's own will not do: with no echo, and on
// Deno's Windows console, whose cooked read cannot be stopped.

import type { KeyEvent, TerminalEvent } from "../input/events.ts";
import { isEnter, keyEvent } from "../input/keys.ts";
import { textWidth } from "../text/measure.ts";

/** Keeps keys until Enter, with the editing keys of a Unix terminal. */
export class LineDiscipline {
  readonly #line: KeyEvent[] = [];
  readonly #echo: (text: string) => void;
  readonly #onEnd: () => void;

  /** `onEnd` is called for Ctrl+D or Ctrl+Z on an empty line. */
  constructor(echo: (text: string) => void, onEnd: () => void) {
    this.#echo = echo;
    this.#onEnd = onEnd;
  }

  /** Takes an event, and returns those that are now ready to be read. */
  feed(event: TerminalEvent): TerminalEvent[] {
    if (event.type !== "key") return [event];
    if (isEnter(event)) {
      this.#echo("\r\n");
      return [...this.#line.splice(0), keyEvent("enter")];
    }
    switch (event.name) {
      case "backspace":
      case "ctrl+h":
        this.#erase(this.#line.length - 1);
        break;
      case "ctrl+w":
        this.#erase(this.#wordStart());
        break;
      case "ctrl+u":
        this.#erase(0);
        break;
      case "ctrl+d":
      case "ctrl+z":
        if (this.#line.length === 0) this.#onEnd();
        return this.#line.splice(0);
      default:
        if (shown(event) === "") break;
        this.#line.push(event);
        this.#echo(shown(event));
    }
    return [];
  }

  #wordStart(): number {
    const wordEnd = this.#line.findLastIndex((key) => shown(key) !== " ");
    return this.#line.findLastIndex((key, index) => index < wordEnd && shown(key) === " ") + 1;
  }

  #erase(from: number): void {
    const erased = this.#line.splice(Math.max(0, from)).map(shown).join("");
    this.#echo("\b \b".repeat(textWidth(erased)));
  }
}

function shown(key: KeyEvent): string {
  return key.name === "tab" ? " " : key.text;
}
