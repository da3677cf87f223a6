// The editor as typed prompts have it: after a message, wrapped at the edge, with a shell's keys.

import type { Point, Size } from "../../common/geometry.ts";
import type { CandidateSource } from "../../editor/completion.ts";
import type { Highlight } from "../../editor/highlighter.ts";
import {
  builtInTable,
  EDITING_KEYS,
  type EditKeymap,
  keyTable,
  PROMPT_KEYS,
} from "../../editor/keymap.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import type { Span, StyledText } from "../../text/styled.ts";
import { cacheRows } from "../../tree/caching.ts";
import { Widget, type WidgetOptions } from "../../tree/widget.ts";
import { drawChangedRows, ownerOf } from "./owner.ts";
import { EditorPane, type PaneSettings } from "./pane.ts";

/** Options of a {@linkcode PromptArea}. */
export interface PromptAreaOptions extends WidgetOptions<string> {
  /** Stands before the first line. It may have several lines of its own. */
  message: readonly Span[];
  /** Stands before each other line. */
  continuation?: readonly Span[];
  value?: string;
  /** Whether it keeps line ends. If not, pasted ones become spaces. */
  multiline?: boolean;
  /** Makes it a secret, and is shown for each cluster; `""` shows nothing. */
  mask?: string;
  placeholder?: StyledText;
  maxLength?: number;
  /** Only read: adding the answer is the prompt's job, once that is accepted. */
  history?: { readonly entries: readonly string[] };
  hints?: boolean;
  complete?: CandidateSource;
  isComplete?(text: string): boolean;
  highlight?: Highlight;
  keymap?: EditKeymap;
  onChange?(value: string): unknown;
}

function settingsOf(options: PromptAreaOptions): PaneSettings {
  const builtIn = [PROMPT_KEYS, EDITING_KEYS].map(builtInTable);
  return {
    ...options,
    keyTables: [keyTable(options.keymap ?? {}), ...builtIn],
    multiline: options.multiline ?? false,
    secret: options.mask !== undefined,
    wrap: "character",
    menuBelow: true,
  };
}

/**
 * Enter submits, unless `isComplete` says no, and Escape cancels, unless it ends a search. Ctrl+D on
 * an empty text is left to the prompt. `pane.complaint` shows under the text until the next key.
 */
export class PromptArea extends Widget<string, PromptAreaOptions> {
  readonly pane: EditorPane;

  constructor(options: PromptAreaOptions) {
    super(options);
    this.pane = new EditorPane(options.value ?? "", settingsOf(options), ownerOf(this));
  }

  override set(changes: Partial<PromptAreaOptions>): void {
    const settings = settingsOf({ ...this.options, ...changes });
    super.set(changes);
    this.pane.settings = settings;
    if (changes.value !== undefined) this.pane.reset(changes.value);
  }

  get value(): string {
    return this.pane.model.text;
  }

  get cursor(): number {
    return this.pane.model.cursor;
  }

  /** Takes the line that a binding returned, as one step of undo. */
  load(text: string, cursor: number): void {
    this.pane.act(({ model }) => {
      model.load(text);
      model.moveTo(model.snap(cursor || 0));
    });
    this.pane.complainOfLoss();
  }

  protected override fit(limit: Size): Size {
    return { width: limit.width, height: this.pane.height(limit) };
  }

  protected override respond(event: TerminalEvent): boolean {
    const { pane } = this;
    const name = event.type === "key" ? event.name : "";
    if (name === "ctrl+d" && pane.model.buffer.length === 0) return false;
    // A copied line brings its line end along, which is no part of a one-line answer.
    const dropsLineEnd = event.type === "paste" && this.options.multiline &&
      !this.options.isComplete;
    const handled = pane.respond(
      dropsLineEnd ? { ...event, text: event.text.replace(/\n$/, "") } : event,
    );
    pane.complainOfLoss(event);
    return handled || name === "tab"; // left alone, Tab would submit
  }

  protected draw(content: Window): Point | void {
    return drawChangedRows(this, this.pane, content);
  }
}

cacheRows(PromptArea);
