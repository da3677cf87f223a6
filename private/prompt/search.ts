// Choosing from what a search finds, as the query is typed.

import { invalid, show, within } from "../common/arguments.ts";
import { abortable } from "../common/wait.ts";
import { plainText, span, type StyledText } from "../text/styled.ts";
import { ask } from "./ask.ts";
import { ChoiceList, type ListSetup } from "./choice_list.ts";
import { type Choice, ChoiceRows, type Choices } from "./choices.ts";
import {
  type Draft,
  InvalidAnswerError,
  type Prompt,
  type PromptOptions,
  spaced,
} from "./definition.ts";
import { labelsOf, pageSizeOf } from "./select.ts";

/** Finds the choices for a query. `signal` is aborted once nobody waits for them. */
export type ChoiceSource<T> = (
  query: string,
  signal: AbortSignal,
) => Choices<T> | Promise<Choices<T>>;

/** Options of {@linkcode searchSelect}. */
export interface SearchSelectOptions<T> extends Omit<PromptOptions<T>, "default"> {
  /** The query to start with, which can be edited. Default `""`. */
  value?: string;
  /** Shown faintly while nothing is typed. */
  placeholder?: StyledText;
  /** The milliseconds for which typing must pause before the source is asked. Default 150. */
  delay?: number;
  /** The most choices that show at once. Default 10. */
  pageSize?: number;
}

const DEFAULT_DELAY_MS = 150;
const MAX_DELAY_MS = 60_000;

function failureOf(error: unknown): string {
  return `Cannot search: ${(error as Error | undefined)?.message ?? error}`;
}

/** A search that is due or has begun. */
interface Request {
  readonly aborter: AbortController;
  timer?: ReturnType<typeof setTimeout>;
  /** Settles once its choices, or its failure, are in place. */
  done?: Promise<void>;
}

/** Only the latest query's choices are ever shown as current, or chosen. */
class SearchList<T> extends ChoiceList<T> {
  readonly #source: ChoiceSource<T>;
  readonly #draft: Draft;
  readonly #signal: AbortSignal | undefined;
  #request: Request | undefined;
  #failure: string | undefined;

  constructor(setup: ListSetup<T>, source: ChoiceSource<T>, delay: number, signal?: AbortSignal) {
    super(setup);
    this.#source = source;
    this.#draft = setup.draft;
    this.#signal = signal;
    this.line.set({ onChange: () => this.#plan(delay) });
    const { choices = [] } = setup.draft;
    this.#begin(this.#plan(delay), choices);
  }

  #drop(): void {
    clearTimeout(this.#request?.timer);
    this.#request?.aborter.abort();
    this.#request = undefined;
  }

  #plan(delay: number): Request {
    const request: Request = { aborter: new AbortController() };
    this.#drop();
    request.timer = setTimeout(() => this.#begin(request), delay);
    this.#request = request;
    this.#failure = undefined;
    return request;
  }

  #begin(request: Request, earlier: Draft["choices"] = []): Promise<void> {
    clearTimeout(request.timer);
    request.done ??= this.#search(request, earlier);
    return request.done;
  }

  async #search(request: Request, earlier: NonNullable<Draft["choices"]>): Promise<void> {
    let rows = new ChoiceRows<T>([]);
    let failure: string | undefined;
    try {
      rows = new ChoiceRows(await this.#source(this.line.value, request.aborter.signal));
    } catch (error) {
      failure = failureOf(error);
    }
    if (request !== this.#request) return;
    this.#request = undefined;
    this.#failure = failure;
    this.load(rows);
    this.returnTo(earlier);
    this.redraw();
  }

  protected override get isFiltering(): boolean {
    return false;
  }

  protected override get isStale(): boolean {
    return this.#request !== undefined;
  }

  protected override status(shown: number): StyledText {
    const { failed, error, muted, ellipsis } = this.theme;
    if (this.#failure) return span(`${failed} ${this.#failure}`, error);
    if (this.isStale) return span(`searching${ellipsis}`, muted);
    const hasNothingYet = this.line.value === "" && this.chosen.length === 0;
    return hasNothingYet ? span("type to search", muted) : super.status(shown);
  }

  /** After a failure, Enter searches again. */
  protected override accept(): boolean {
    if (!this.#failure) return this.isStale || super.accept();
    this.#begin(this.#plan(0));
    return false;
  }

  /** An Enter that was typed ahead of the search takes its first choice. */
  override async answer(): Promise<Choice<T>[]> {
    if (this.#request) await abortable(this.#begin(this.#request), this.#signal);
    if (this.chosen.length === 0) throw new InvalidAnswerError(""); // the last row says why
    return this.chosen;
  }

  override leave(): void {
    super.leave();
    this.#draft.text = this.line.value;
    this.#drop();
  }
}

/** The question of {@linkcode searchSelect}. Its answer holds one choice. */
export function searchPrompt<T>(
  text: StyledText,
  source: ChoiceSource<T>,
  options: SearchSelectOptions<T>,
  draft: Draft = {},
): Prompt<Choice<T>[]> {
  const { signal, placeholder } = options;
  if (typeof source !== "function") invalid("source", source, "a function");
  const message = spaced(text);
  const pageSize = pageSizeOf(options);
  const delay = within("delay", options.delay ?? DEFAULT_DELAY_MS, 0, MAX_DELAY_MS);
  const query = draft.text ?? options.value;
  /** What a person was last shown, and can give a number of. */
  let listed = new ChoiceRows<T>([]);

  async function search(query: string, isPerson: boolean): Promise<ChoiceRows<T>> {
    try {
      const found = source(query, signal ?? new AbortController().signal);
      return new ChoiceRows(await abortable(Promise.resolve(found), signal));
    } catch (error) {
      if (!isPerson || signal?.aborted) throw error;
      throw new InvalidAnswerError(failureOf(error));
    }
  }

  function choose(rows: ChoiceRows<T>, line: string, isPerson: boolean): Choice<T>[] {
    const index = rows.find(line, isPerson);
    if (index < 0 || rows.at(index).disabled) throw rows.refusal(line, isPerson);
    draft.choices = [rows.at(index)];
    return [rows.at(index)];
  }

  /** Before anything is listed, an empty line stands for the earlier answer or the first query. */
  async function read(line: string, isPerson: boolean): Promise<Choice<T>[]> {
    if (listed.find(line, isPerson) >= 0) return choose(listed, line, isPerson);
    const wanted = line.trim() || plainText(draft.choices?.[0]?.label ?? options.value ?? "");
    const rows = await search(wanted, isPerson);
    if (!isPerson || rows.find(wanted, false) >= 0) return choose(rows, wanted, false);
    listed = rows;
    if (rows.indices.length === 0) throw new InvalidAnswerError(`Nothing matches ${show(wanted)}`);
    throw new InvalidAnswerError(rows.listing([]));
  }

  return {
    message,
    options: { ...options, validate: ([{ value }]) => options.validate?.(value) },
    draft,
    typing: {},
    chooser(isInWizard): SearchList<T> {
      const rows = new ChoiceRows<T>([]);
      const setup = { message, rows, pageSize, draft, isInWizard, query, placeholder };
      return new SearchList(setup, source, delay, signal);
    },
    read: (line, { isPerson }) => read(line, isPerson),
    summary: labelsOf,
    spoken: () => ({
      preface: plainText(message).trimEnd(),
      message: "Search, or give a listed number or label: ",
    }),
  };
}

/**
 * Chooses one of what `source` finds for the query that is being typed. An answer to an earlier
 * query is dropped, and a failure shows under the query. `null` if it is cancelled.
 *
 * ```ts no-run
 * import { searchSelect } from "./prompt.ts";
 *
 * const city = await searchSelect("City:", async (query, signal): Promise<string[]> => {
 *   const url = `https://example.com/cities?${new URLSearchParams({ query })}`;
 *   return await (await fetch(url, { signal })).json();
 * });
 * console.log(city);
 * ```
 */
export async function searchSelect<T = string>(
  message: StyledText,
  source: ChoiceSource<T>,
  options: SearchSelectOptions<NoInfer<T>> = {},
): Promise<T | null> {
  const chosen = await ask(searchPrompt<T>(message, source, options));
  return chosen && chosen[0].value;
}
