// The control of the prompts that are typed into.

import { keysAround } from "../input/arrival.ts";
import type { TerminalEvent } from "../input/events.ts";
import { keyName } from "../input/keys.ts";
import type { Binding } from "../tree/key_map.ts";
import { PromptArea } from "../widgets/text_area/prompt_area.ts";
import { connectionOf, type Terminal } from "../terminal/terminal.ts";
import type { Control, EditBinding, Prompt } from "./definition.ts";

/** The editor after a prompt's message. Ctrl+D cancels it while it is empty. */
export class AnswerArea<T> extends PromptArea implements Control<T> {
  readonly #prompt: Prompt<T>;
  readonly #terminal: Terminal;

  /** `mask` stands for each character of a secret. */
  constructor(prompt: Prompt<T>, terminal: Terminal, mask: string) {
    const { typing, message } = prompt;
    super({ ...typing, message, keys: undefined, mask: typing.secret ? mask : undefined });
    this.#prompt = prompt;
    this.#terminal = terminal;
    const keys = Object.entries(typing.keys ?? {});
    this.set({ keys: Object.fromEntries(keys.map(([key, edit]) => [key, this.#binding(edit)])) });
  }

  #binding(edit: EditBinding): Binding {
    if (typeof edit !== "function") return edit;
    return () => {
      const line = edit({ text: this.value, cursor: this.cursor });
      if (line) this.load(line.text, line.cursor);
    };
  }

  get hasMenu(): boolean {
    return this.pane.editor.completion.menu !== undefined;
  }

  /** Whether typing keys one by one may end otherwise than typing them at once. */
  get #heedsEachKey(): boolean {
    const { keys, keymap, submitsOn, isDecided, maxLength } = this.#prompt.typing;
    const rule = keys ?? keymap ?? submitsOn ?? isDecided ?? maxLength;
    return rule !== undefined || this.pane.editor.search !== undefined;
  }

  /** Types the text that waits behind a typed key: a burst costs one edit, not one for each key. */
  #typeWaitingWords(): void {
    const connection = connectionOf(this.#terminal);
    const words: string[] = [];
    for (let word = connection.takeWord(); word !== ""; word = connection.takeWord()) {
      words.push(word);
    }
    if (words.length > 0) this.pane.act((editor) => editor.typeWords(words));
  }

  protected override respond(event: TerminalEvent): boolean {
    const { typing } = this.#prompt;
    if (event.type === "key" && typing.submitsOn?.(event)) {
      this.submit();
      return true;
    }
    const key = keyName(event);
    const keepsEscape = typing.ignoresEscape || this.hasMenu;
    const startsBurst = event.type === "key" && event.text !== "" && keysAround(event).after > 0;
    if (super.respond(event)) {
      if (startsBurst && !this.#heedsEachKey) this.#typeWaitingWords();
      if (event.type === "key" && typing.isDecided?.(this.value)) this.submit();
      return true;
    }
    if (key === "ctrl+d" && this.value === "") this.cancel();
    return key === "escape" && keepsEscape;
  }

  answer(): T | Promise<T> {
    const prompt = this.#prompt;
    const text = this.value;
    const retype = (text: string): void => this.load(text, text.length);
    // If it is refused, the next key must be able to decide again.
    if (prompt.typing.isDecided?.(text)) retype("");
    return prompt.read(text, { isPerson: true, terminal: this.#terminal, retype });
  }

  leave(): void {
    this.pane.editor.completion.dismiss();
    this.#prompt.draft.text = this.value;
  }
}
