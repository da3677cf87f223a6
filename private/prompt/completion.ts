// Tab completion, and its menu.

import { clamp } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import { type Editor, isWord } from "../editor/editor.ts";
import { clusterEnd, clusterStart } from "../text/graphemes.ts";
import { align, truncate, widest } from "../text/measure.ts";
import { span, type StyledText } from "../text/styled.ts";
import type { Context } from "./question.ts";

/**
 * Candidates for the text before the cursor. A bare list replaces the part of it that they all
 * start with, or else its last word. With `start`, they replace from that index to the cursor.
 */
export type Completions = readonly string[] | {
  readonly start: number;
  readonly items: readonly string[];
};

/** Gives the candidates for a text and a cursor. An answer that comes after another key is dropped. */
export type Completer = (text: string, cursor: number) => Completions | Promise<Completions>;

const MENU_ROWS = 6, COLUMN_GAP = 2;
/** How many candidates are measured to lay the menu out. */
const MEASURED = 1000;

function commonPrefix(items: readonly string[]): string {
  return items.reduce((prefix, item) => {
    let length = 0;
    for (let end = 0; length < prefix.length; length = end) {
      end = clusterEnd(prefix, length);
      if (clusterEnd(item, length) !== end || !item.startsWith(prefix.slice(length, end), length)) {
        break;
      }
    }
    return prefix.slice(0, length);
  });
}

function startOf(before: string, prefix: string): number {
  let word = before.length;
  while (word > 0 && isWord(before.slice(clusterStart(before, word)))) {
    word = clusterStart(before, word);
  }
  for (let start = Math.max(0, before.length - prefix.length); start < word; start++) {
    if (prefix.startsWith(before.slice(start))) return start;
  }
  return word;
}

/** The first Tab completes as far as is certain and shows the menu; later ones go through it. */
export class Completion {
  readonly #editor: Editor;
  readonly #complete: Completer;
  readonly #context: Context;
  #menu: { start: number; items: readonly string[]; index: number; width: number } | undefined;
  /** Counts the keys, to tell a stale answer. */
  #turn = 0;

  constructor(editor: Editor, complete: Completer, context: Context) {
    this.#editor = editor;
    this.#complete = complete;
    this.#context = context;
  }

  /** Some other key was pressed. */
  dismiss(): void {
    this.#turn++;
    this.#menu = undefined;
  }

  /** Tab, or with -1 Shift+Tab. */
  step(step: number): void {
    const editor = this.#editor, menu = this.#menu, turn = ++this.#turn;
    if (menu) {
      const from = menu.index < 0 && step < 0 ? 0 : menu.index;
      menu.index = (from + step + menu.items.length) % menu.items.length;
      return editor.replace(menu.start, editor.cursor, menu.items[menu.index]);
    }
    const answer = this.#complete(editor.text, editor.cursor);
    if (!("then" in answer)) return this.#offer(answer);
    const ifFresh = (act: () => void): void =>
      void (turn === this.#turn && (act(), this.#context.redraw()));
    answer.then(
      (completions) => ifFresh(() => this.#offer(completions)),
      (error) =>
        ifFresh(() => this.#context.complain(`Cannot complete: ${error?.message ?? error}`)),
    );
  }

  #offer(completions: Completions): void {
    const { text, cursor } = this.#editor,
      items = "items" in completions ? completions.items : completions;
    if (items.length === 0) return;
    const prefix = commonPrefix(items);
    const start = "items" in completions
      ? clamp(completions.start, 0, cursor)
      : startOf(text.slice(0, cursor), prefix);
    if (items.length === 1 || prefix.startsWith(text.slice(start, cursor))) {
      this.#editor.replace(start, cursor, prefix);
    }
    if (items.length > 1) {
      this.#menu = { start, items, index: -1, width: widest(items.slice(0, MEASURED)) };
    }
  }

  /** The page of the menu that holds the current candidate. */
  rows({ width, height }: Size): StyledText[] {
    if (!this.#menu) return [];
    const { items, index } = this.#menu,
      { theme } = this.#context,
      cell = Math.min(this.#menu.width, width);
    const columns = Math.max(1, Math.floor((width + COLUMN_GAP) / (cell + COLUMN_GAP)));
    const page = columns * clamp(height - 2, 1, MENU_ROWS),
      first = Math.floor(Math.max(0, index) / page) * page;
    const rows: StyledText[] = [];
    for (let start = first; start < Math.min(items.length, first + page); start += columns) {
      rows.push(
        items.slice(start, start + columns).flatMap((item, offset) => [
          span(
            align(truncate(item, cell, theme), cell),
            start + offset === index ? theme.selected : undefined,
          ),
          " ".repeat(COLUMN_GAP),
        ]),
      );
    }
    return items.length > page
      ? [...rows, span(`${index + 1}/${items.length}`, theme.muted)]
      : rows;
  }
}
