// Everything that commands work on: the model, and what goes on around it.

import { type CandidateSource, Completion, type CompletionHost } from "./completion.ts";
import { HistoryRecall, type Search } from "./history_recall.ts";
import { KillRing } from "./kill_ring.ts";
import type { Layout } from "./layout.ts";
import { EditorModel } from "./model.ts";

/** How an editor behaves. */
export interface EditorSettings {
  /** Whether it keeps line ends. If not, pasted ones become spaces. */
  readonly multiline: boolean;
  /** What is cut from it stays in it. */
  readonly secret?: boolean;
  readonly readOnly?: boolean;
  readonly maxLength?: number;
  readonly history?: { readonly entries: readonly string[] };
  readonly hints?: boolean;
  readonly complete?: CandidateSource;
  readonly completeOn?: readonly string[];
  readonly isComplete?: (text: string) => boolean;
  /** A paste of more lines than this is folded. */
  readonly foldLines?: number;
}

/** What an editor needs of the view that shows it. */
export interface EditorHost extends CompletionHost {
  /** The rows as they now show. */
  layout(): Layout;
  /** Scrolls by a page, and gives its number of rows. */
  turnPage(direction: 1 | -1): number;
  kills(): KillRing;
  /** Puts text on the system's clipboard. */
  copy(text: string): void;
  submit(): void;
}

/** What an event did, where the next one may continue it. */
export type Run = "typing" | "erasing" | "killing" | "yanking" | "vertical" | "completing";

/** For folding, this many code units count as a line. */
const LINE_LENGTH = 100;

/** An editor's parts, and the ways to put text in. */
export class EditorState {
  readonly model: EditorModel;
  readonly host: EditorHost;
  readonly recall: HistoryRecall;
  readonly completion: Completion;
  settings: EditorSettings = { multiline: true };
  search: Search | undefined;
  /** What was last looked for in the text. */
  lastQuery = "";
  run: Run | undefined;
  lastRun: Run | undefined;
  goalColumn = 0;
  readonly #secretKills = new KillRing();

  constructor(text: string, host: EditorHost) {
    this.model = new EditorModel(text);
    this.host = host;
    this.recall = new HistoryRecall(this.model, () => this.settings.history?.entries ?? []);
    this.completion = new Completion(this.model, host);
  }

  get kills(): KillRing {
    return this.settings.secret ? this.#secretKills : this.host.kills();
  }

  /** The rest of a history entry, which Right takes. */
  hint(): string {
    const wanted = this.settings.hints && !this.search && !this.settings.readOnly;
    return wanted ? this.recall.hint() : "";
  }

  /** Replaces the selection, as a step of undo of its own. */
  insert(text: string): void {
    const { start, end } = this.model.range;
    this.model.replace(start, end, text);
  }

  /** Replaces the selection. Undo takes back a word at a time. */
  type(text: string): void {
    const { start, end } = this.model.range;
    this.model.replace(start, end, text, { joins: this.lastRun === "typing" });
    this.run = text.endsWith(" ") ? undefined : "typing";
  }

  /** Like `type` for each word, where nothing is selected and there is no `maxLength`. */
  typeWords(words: readonly string[]): void {
    this.model.insertEach(words, this.lastRun === "typing");
    this.run = words.at(-1)!.endsWith(" ") ? undefined : "typing";
  }

  paste(pasted: string): void {
    const { multiline, foldLines } = this.settings;
    const text = multiline ? pasted : pasted.replace(/\n$/, "").replaceAll("\n", " ");
    const { start, end } = this.model.range;
    const foldLabel = foldLines === undefined ? undefined : labelFor(text, foldLines);
    this.model.replace(start, end, text, { foldLabel });
  }

  /** Folds the text from `start` up to the cursor if a paste of it would be, and says whether. */
  foldSince(start: number): boolean {
    const { model, settings: { foldLines } } = this;
    if (foldLines === undefined) return false;
    const label = labelFor(model.buffer.slice(start, model.cursor), foldLines);
    if (label === undefined) return false;
    model.gather(start, label);
    this.run = undefined;
    return true;
  }

  /** Takes a candidate of the open menu, and says whether the text has changed. */
  acceptCandidate(index: number): boolean {
    const isFolder = this.completion.menu!.items[index].text.endsWith("/");
    const changed = this.completion.accept(index);
    this.run = "completing";
    if (changed && isFolder) this.openMenuIfTriggered();
    return changed;
  }

  openMenuIfTriggered(): void {
    const { complete, completeOn } = this.settings;
    if (!complete || !completeOn || !this.completion.isTriggered(completeOn)) return;
    this.completion.request(complete, true);
  }
}

/** What a paste is folded to, if it is large enough. */
function labelFor(text: string, foldLines: number): string | undefined {
  let lines = 1;
  let index = text.indexOf("\n");
  while (index >= 0 && index < text.length - 1) {
    lines++;
    index = text.indexOf("\n", index + 1);
  }
  if (lines > foldLines) return `[Pasted ${lines} lines]`;
  return text.length > foldLines * LINE_LENGTH ? `[Pasted ${text.length} characters]` : undefined;
}
