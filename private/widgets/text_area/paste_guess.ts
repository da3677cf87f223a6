// Telling a paste that the terminal did not bracket from typing, by what came in one read.

import { keysAround } from "../../input/arrival.ts";
import type { KeyEvent } from "../../input/events.ts";

/** Fewer keys than this may have been typed, and have come together over a slow link. */
const MIN_PASTE = 8;

/** Is shown every key, and picks out the Enters and Tabs that were pasted. */
export class PasteGuess {
  /** Whether this read has had a key that no paste holds, such as an arrow. */
  #sawCommand = false;
  #sawLineEnd = false;

  /**
   * The character that a pasted Enter or Tab stands for. `brackets` says that the terminal is likely
   * to bracket its pastes, so that a single line with its Enter is more likely to have been typed.
   */
  pastedText(key: KeyEvent, brackets: boolean): string | undefined {
    const { before, after } = keysAround(key);
    if (before === 0) {
      this.#sawCommand = false;
      this.#sawLineEnd = false;
    }
    const isLineEnd = key.name === "enter" || key.name === "ctrl+j";
    if (!isLineEnd && key.name !== "tab") {
      this.#sawCommand ||= key.text === "";
      return undefined;
    }
    if (this.#sawCommand) return undefined;
    if (!isLineEnd) {
      const isAmidText = after > 0 && before + after >= MIN_PASTE;
      return this.#sawLineEnd || isAmidText ? "\t" : undefined;
    }
    const endsLongLine = before >= MIN_PASTE && !brackets;
    this.#sawLineEnd ||= after > 0 || endsLongLine;
    return this.#sawLineEnd ? "\n" : undefined;
  }
}
