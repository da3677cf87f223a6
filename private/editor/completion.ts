// Completion: asking for candidates, and putting one in without harm to the text around it.

import { clamp, invalid } from "../common/arguments.ts";
import { clusterEnd } from "../text/graphemes.ts";
import type { StyledText } from "../text/styled.ts";
import { boundaryAt, isNotSpace, isWord, skipBack, skipForward } from "./boundaries.ts";
import type { EditorModel } from "./model.ts";
import type { Marks } from "./undo.ts";

/** A candidate for completion, with more to show than its text. */
export interface Candidate {
  /** What is put in. */
  readonly text: string;
  /** What the menu shows. Default the text. */
  readonly label?: StyledText;
  /** Shown faintly beside it. */
  readonly description?: StyledText;
}

/**
 * Candidates for the text before the cursor. In a bare list, each replaces as much of that text as
 * it starts with, or else the last word. With `start`, they replace from that index to the cursor.
 */
export type Candidates = readonly (string | Candidate)[] | {
  readonly start: number;
  readonly items: readonly (string | Candidate)[];
};

/** Gives the candidates for a text and a cursor. An answer that comes after another key is dropped. */
export type CandidateSource = (text: string, cursor: number) => Candidates | Promise<Candidates>;

/** The candidates on offer. */
export interface Menu {
  readonly items: readonly Candidate[];
  /** Where the text that they replace starts. */
  readonly start: number;
  /** It opened by itself, so going through it changes no text. */
  readonly automatic: boolean;
  /** The current candidate; -1 before any is chosen. */
  index: number;
}

/** What completion needs of its editor, for an answer that comes later. */
export interface CompletionHost {
  /** Runs `work` as an event would be, and shows the result. */
  later(work: () => void): void;
  complain(message: string): void;
}

/** The text around the cursor when candidates were asked for. */
interface Site {
  /** The index at which `before` starts. */
  readonly offset: number;
  readonly before: string;
  /** Where in `before` the last word starts. */
  readonly word: number;
  /** The rest of the word that the cursor is in. */
  readonly rest: string;
  /** Where in `before` every candidate starts, if the source said. */
  readonly start: number | undefined;
}

/** How far back a candidate may reach. */
const REACH = 4096;
/** The most clusters in a word that opens the menu. */
const MAX_TRIGGERED = 256;

/** The first Tab completes as far as is certain and shows the menu; later ones go through it. */
export class Completion {
  readonly #model: EditorModel;
  readonly #host: CompletionHost;
  #open: { menu: Menu; site: Site; marks: Marks; changedFrom: number; end: number } | undefined;
  /** Counts requests and dismissals, to tell a stale answer. */
  #turn = 0;

  constructor(model: EditorModel, host: CompletionHost) {
    this.#model = model;
    this.#host = host;
  }

  /** The menu lasts only while nothing else touches the text or the cursor. */
  get menu(): Menu | undefined {
    return this.#open?.marks === this.#model.marks ? this.#open.menu : undefined;
  }

  dismiss(): void {
    this.#turn++;
    this.#open = undefined;
  }

  /** Whether the text between the last space and the cursor starts with one of these. */
  isTriggered(triggers: readonly string[]): boolean {
    const { buffer, cursor } = this.#model;
    let room = MAX_TRIGGERED;
    const start = skipBack(buffer, cursor, (cluster) => isNotSpace(cluster) && room-- > 0);
    const word = buffer.slice(start, cursor);
    return room >= 0 && word !== "" && triggers.some((trigger) => word.startsWith(trigger));
  }

  /** Asks for candidates, and says whether there are any, or may be. */
  request(source: CandidateSource, automatic: boolean): boolean {
    this.dismiss();
    const turn = this.#turn;
    const { marks } = this.#model;
    const answer = source(this.#model.text, this.#model.cursor);
    if (!answer || !("then" in answer)) return this.#offer(answer, automatic);
    const isFresh = (): boolean => turn === this.#turn && marks === this.#model.marks;
    const offer = (candidates: Candidates): void => {
      if (isFresh()) this.#host.later(() => this.#offer(candidates, automatic));
    };
    const report = (error: Error | undefined): void => {
      const message = `Cannot complete: ${error?.message ?? error}`;
      this.#host.later(() => this.#host.complain(message));
    };
    const reportIfFresh = (error: Error | undefined): void => {
      if (isFresh()) report(error);
    };
    answer.then(offer, reportIfFresh).then(undefined, report);
    return true;
  }

  #offer(candidates: Candidates, automatic: boolean): boolean {
    const items = itemsOf(candidates);
    if (items.length === 0) return false;
    const site = this.#site("start" in candidates ? candidates.start : undefined);
    const { cursor, marks } = this.#model;
    const start = site.offset + startIn(site, items[0].text);
    const menu = { items, start, automatic, index: automatic ? 0 : -1 };
    this.#open = { menu, site, marks, changedFrom: cursor, end: cursor + site.rest.length };
    if (automatic) return true;
    if (items.length === 1) {
      this.#put(items[0].text);
      this.dismiss();
      return true;
    }
    const prefix = commonPrefix(items);
    const from = startIn(site, prefix);
    const agreed = items.every((item) => startIn(site, item.text) === from);
    if (agreed && site.rest === "" && prefix.startsWith(site.before.slice(from))) this.#put(prefix);
    return true;
  }

  #site(start: number | undefined): Site {
    const { buffer, cursor } = this.#model;
    if (start !== undefined && (typeof start !== "number" || Number.isNaN(start))) {
      invalid("start of candidates", start, "a number");
    }
    const word = skipBack(buffer, cursor, isWord);
    const given = boundaryAt(buffer, clamp(Math.floor(start ?? cursor), 0, cursor));
    const offset = Math.max(0, Math.min(word, given, cursor - REACH));
    return {
      offset,
      before: buffer.slice(offset, cursor),
      word: word - offset,
      rest: buffer.slice(cursor, skipForward(buffer, cursor, isWord)),
      start: start === undefined ? undefined : given - offset,
    };
  }

  /** Goes to the next candidate of the open menu, or with -1 to the one before. */
  step(direction: 1 | -1): void {
    const menu = this.menu!;
    const from = menu.index < 0 && direction < 0 ? 0 : menu.index;
    menu.index = (from + direction + menu.items.length) % menu.items.length;
    if (!menu.automatic) this.#put(menu.items[menu.index].text);
  }

  /** Takes a candidate of the open menu, closes that, and says whether the text has changed. */
  accept(index: number): boolean {
    const { version } = this.#model;
    this.#put(this.menu!.items[index].text);
    this.dismiss();
    return version !== this.#model.version;
  }

  /** Makes the text what it was when the menu opened, with this candidate in it. */
  #put(text: string): void {
    const model = this.#model;
    const open = this.#open!;
    const { offset, before, rest } = open.site;
    const from = startIn(open.site, text);
    const start = Math.min(open.changedFrom, offset + from);
    // The rest of the word stays after the candidate, unless the candidate has it.
    const added = text.slice(before.length - from);
    const after = added.startsWith(rest) || added.endsWith(rest) ? "" : rest;
    const kept = before.slice(start - offset, from);
    const inserted = kept + text + after;
    if (model.fitting(start, open.end, inserted) !== inserted) {
      model.overflowed = true;
      return;
    }
    if (model.buffer.slice(start, open.end) !== inserted) model.replace(start, open.end, inserted);
    open.changedFrom = start;
    open.end = start + inserted.length;
    model.moveTo(open.end - after.length);
    open.marks = model.marks;
  }
}

function itemsOf(candidates: Candidates): Candidate[] {
  const items = Array.isArray(candidates) ? candidates : (candidates as { items?: unknown })?.items;
  if (!Array.isArray(items)) invalid("candidates", candidates, "a list, or { start, items }");
  return items.flatMap((item: string | Candidate) => {
    const candidate = typeof item === "string" ? { text: item } : item;
    if (typeof candidate?.text !== "string") invalid("candidate", item, "a string or { text }");
    return candidate.text === "" ? [] : [candidate];
  });
}

/** Where in the text before the cursor a candidate starts. */
function startIn({ before, word, start }: Site, text: string): number {
  if (start !== undefined) return start;
  const lower = text.toLowerCase();
  for (let index = Math.max(0, before.length - text.length); index < word; index++) {
    const splitsWord = index > 0 && isWord(before[index - 1]) && isWord(before[index]);
    if (!splitsWord && lower.startsWith(before.slice(index).toLowerCase())) return index;
  }
  // A loose match, as of "/clear" for "/cr", must not double the signs that lead the word.
  for (let index = Math.max(0, word - text.length); index < word; index++) {
    const lead = before.slice(index, word);
    const startsToken = index === 0 || !isNotSpace(before[index - 1]);
    if (startsToken && text.startsWith(lead)) return index;
  }
  return word;
}

/** The whole clusters that every candidate starts with. */
function commonPrefix(items: readonly Candidate[]): string {
  let prefix = items[0].text;
  for (const { text } of items) {
    let length = 0;
    while (length < prefix.length) {
      const end = clusterEnd(prefix, length);
      const cluster = prefix.slice(length, end);
      if (clusterEnd(text, length) !== end || !text.startsWith(cluster, length)) break;
      length = end;
    }
    prefix = prefix.slice(0, length);
  }
  return prefix;
}
