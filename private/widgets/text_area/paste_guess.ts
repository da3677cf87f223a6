// Telling a paste that the terminal did not bracket from typing, by what came in one read.

import type { EditorState } from "../../editor/state.ts";
import type { Marks } from "../../editor/undo.ts";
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

/** Makes one edit of the keys of a paste, as if it had been bracketed. */
export class PasteGatherer {
  /** Where the text starts that has come in without a break, and the editor's state after it. */
  #run: { start: number; marks: Marks; hasLines: boolean } | undefined;

  /** Calls `put`, which gives the editor a key that stands for `text`, and returns its result. */
  feed(editor: EditorState, key: KeyEvent, text: string, put: () => boolean): boolean {
    const { model } = editor;
    const { before, after } = keysAround(key);
    const isAlone = before + after === 0;
    // A long paste takes several reads, of which the last may be short.
    let run = !isAlone && this.#run?.marks === model.marks ? this.#run : undefined;
    if (!run && after > 0 && text !== "" && !editor.search) {
      run = { start: model.range.start, marks: model.marks, hasLines: false };
      if (after >= MIN_PASTE - 1) editor.run = undefined; // it is no part of a word typed before
    }
    const { start, end } = model.range;
    const rest = model.buffer.length - end;
    const handled = put();
    this.#run = undefined;
    // A binding, `maxLength` or `onChange` may have made something else of the key.
    const wasPutIn = model.cursor === start + text.length &&
      model.buffer.length === model.cursor + rest;
    if (!run || text === "" || !wasPutIn) return handled;
    run.hasLines ||= text === "\n";
    const isFolded = after === 0 && editor.foldSince(run.start);
    if (run.hasLines && !isFolded) model.gather(run.start);
    run.marks = model.marks;
    const mayGoOn = after > 0 || before >= MIN_PASTE;
    if (mayGoOn) this.#run = run;
    return handled;
  }
}
