// The widget for editing text of any length.

import { invalid } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import type { TextRange } from "../../editor/buffer.ts";
import { type EditCommand, isCommand } from "../../editor/commands.ts";
import { execute } from "../../editor/dispatch.ts";
import { findAgain } from "../../editor/find.ts";
import type { Window } from "../../grid/window.ts";
import type { PromptHistory } from "../../history/history.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { cacheRows } from "../../tree/caching.ts";
import { attachPopup } from "../../tree/services.ts";
import { nodeOf, Widget } from "../../tree/widget.ts";
import { standsForMotion } from "../viewport.ts";
import { MenuPopup } from "./menu_popup.ts";
import { checkText, settingsOf, type TextAreaOptions } from "./options.ts";
import { connectionFor, drawChangedRows, ownerOf, shownPane } from "./owner.ts";
import { EditorPane } from "./pane.ts";
import { PasteGatherer, PasteGuess } from "./paste_guess.ts";

/** Histories whose failure to save has been reported. Once is enough. */
const reported = new WeakSet<PromptHistory>();

function checkIndex(name: string, index: number): number {
  return typeof index === "number" && !Number.isNaN(index)
    ? index
    : invalid(name, index, "a number");
}

/**
 * An editor with readline's keys, selection, undo, history, completion and highlighting. A key costs
 * the same however long the text is. Submitting leaves the text in place. Besides `value`, its
 * `cursor` and `selection` can be read and set.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { TextArea } from "./mod.ts";
 *
 * const area = new TextArea({ value: "one two", maxRows: 8 });
 * area.handle(["ctrl+shift+left", "2"]);
 * assertEquals(area.value, "one 2");
 * area.execute("undo");
 * assertEquals(area.selection, { start: 4, end: 7 });
 * ```
 */
export class TextArea extends Widget<string, TextAreaOptions> {
  readonly #pane: EditorPane;
  readonly #guess = new PasteGuess();
  readonly #gatherer = new PasteGatherer();

  static {
    // A hint comes from the history, which other editors may add to.
    cacheRows(TextArea, (area, print) => {
      print.text(area.options.placeholder).add(area.#pane.editor.hint());
    });
  }

  /** Makes a text area. An invalid option throws here. */
  constructor(options: TextAreaOptions = {}) {
    super(options);
    const owner = ownerOf(this);
    this.#pane = new EditorPane(options.value ?? "", settingsOf(options), {
      ...owner,
      updated(textChanged): void {
        popup.follow();
        owner.updated(textChanged);
      },
    });
    const popup = new MenuPopup(this.#pane);
    attachPopup(this, popup, () => popup.anchor());
    const node = nodeOf(this);
    node.takesLineFeed = true;
    node.keepsTypedKey = (bound) => {
      if (this.#pane.editor.search !== undefined) return true;
      return !this.options.readOnly && standsForMotion(bound);
    };
  }

  /** Changes options. The text, the cursor and undo stay, unless `value` is among them. */
  override set(changes: Partial<TextAreaOptions>): void {
    const settings = settingsOf({ ...this.options, ...changes });
    super.set(changes);
    this.#pane.settings = settings;
    if (changes.value !== undefined) this.#pane.reset(changes.value);
  }

  /** The text. Setting another puts the cursor at its end, and leaves nothing to undo. */
  get value(): string {
    return this.#pane.model.text;
  }
  set value(value: string) {
    this.set({ value: checkText("value", value) });
  }

  /** The insertion point, in UTF-16 code units. Set inside a grapheme cluster, it goes to its end. */
  get cursor(): number {
    return this.#pane.model.cursor;
  }
  set cursor(index: number) {
    checkIndex("cursor", index);
    this.#pane.act(({ model }) => model.moveTo(model.snap(index)));
  }

  /** What is selected, if anything. Setting it puts the cursor at `end`. */
  get selection(): TextRange | undefined {
    const { model } = this.#pane;
    return model.hasSelection ? model.range : undefined;
  }
  set selection(range: TextRange | undefined) {
    const start = range === undefined ? this.cursor : checkIndex("selection start", range?.start);
    const end = range === undefined ? this.cursor : checkIndex("selection end", range.end);
    this.#pane.act(({ model }) => model.select(model.snap(start), model.snap(end)));
  }

  /**
   * Puts text at the cursor, in place of any selection, as one step of undo. `maxLength` applies,
   * but `readOnly` does not: that refuses keys and commands.
   */
  insert(text: string): void {
    checkText("text", text);
    this.#pane.act((editor) => editor.insert(text));
  }

  /** Runs a named command, as its key would, and says whether it applied. */
  execute(command: EditCommand): boolean {
    if (!isCommand(command)) invalid("command", command, 'one such as "undo" or "selectAll"');
    return this.#pane.act((editor) => execute(editor, command));
  }

  /**
   * Selects the next match of a plain text, going round at the end, and says whether there is one.
   * Letter case matters only if the query has a capital.
   */
  find(query: string): boolean {
    checkText("query", query);
    return this.#pane.act((editor) => {
      editor.lastQuery = query;
      return findAgain(editor.model, query, 1);
    });
  }

  /** All the width there is, and the rows of its text, up to `maxRows`. */
  protected override fit(limit: Size): Size {
    return { width: limit.width, height: shownPane(this, this.#pane).height(limit) };
  }

  /** Adds the text to the history. */
  protected override accept(): boolean {
    const { history } = this.options;
    this.#pane.act((editor) => editor.recall.reset());
    history?.add(this.value).catch((error) => {
      if (reported.has(history)) return;
      reported.add(history);
      this.#pane.complaint = error.message;
      this.redraw();
    });
    return true;
  }

  /** Edits. Where Tab neither completes nor has another widget to go to, it types a tab. */
  protected override respond(event: TerminalEvent): boolean {
    if (event.type !== "key") return this.#edit(event);
    const brackets = connectionFor(this)?.identity !== undefined;
    const pasted = this.#guess.pastedText(event, brackets);
    return this.#gatherer.feed(this.#pane.editor, event, pasted ?? event.text, () => {
      if (pasted === undefined) return this.#edit(event);
      this.#edit({ type: "paste", text: pasted });
      return true;
    });
  }

  #edit(event: TerminalEvent): boolean {
    const pane = this.#pane;
    const name = event.type === "key" ? event.name : "";
    const wasIdle = this.#isIdle;
    let handled = pane.respond(event);
    // As in a shell, Ctrl+D with no text to delete is the application's, which may quit on it.
    if (name === "ctrl+d" && wasIdle && this.#isIdle) return false;
    if (!handled && name === "tab" && !this.canLeave) {
      handled = true; // left alone, it would submit
      if (!this.options.complete) this.execute("insertTab");
    }
    pane.complainOfLoss(event);
    return handled;
  }

  /** Whether it has no text, and no search is being typed. */
  get #isIdle(): boolean {
    const { model, editor } = this.#pane;
    return model.buffer.length === 0 && editor.search === undefined;
  }

  /** Draws the rows that show, and gives the insertion point. */
  protected draw(content: Window): Point | void {
    return drawChangedRows(this, this.#pane, content);
  }
}
