// A document as it goes to the scrollback or a pipe, where a line cannot be taken back.

import { span } from "../text/styled.ts";
import type { Paragraph } from "../widgets/reading/layout.ts";
import type { Definition, Document } from "./document.ts";
import type { Line } from "./lines.ts";
import type { Look } from "./styles.ts";
import { Typesetter } from "./typesetter.ts";

/** How many of a table's rows wait for each other, to agree on the widths of the columns. */
const HELD_ROWS = 100;
/** How many lines a link's label waits for its definition. */
const HELD_LINES = 20;

/** Hands over each line once. What it hands over does not depend on when it is asked. */
export class Printer {
  readonly #document: Document;
  #typesetter: Typesetter | undefined;
  #printed = 0;
  /** The labels that the line being set has looked for and not found. */
  #missing: string[] = [];
  /** The labels that were printed with no target. */
  readonly #unlinked = new Set<string>();
  /** The state of the document in which the next line was last found to be waiting. */
  #waitingAt = "";

  constructor(document: Document) {
    this.#document = document;
  }

  /** How many lines have been handed over. */
  get printed(): number {
    return this.#printed;
  }

  /** The lines that have become final since the last call. */
  *take(width: number, look: Look): Generator<Paragraph> {
    const { settled, definitions, ended } = this.#document;
    const state = `${settled.length} ${definitions.size} ${ended}`;
    if (state === this.#waitingAt) return;
    const typesetter = this.#typesetterFor(width, look);
    for (; this.#printed < settled.length; this.#printed++) {
      const paragraph = this.#set(settled[this.#printed], typesetter);
      if (!paragraph) break;
      yield paragraph;
    }
    if (this.#missing.length > 0) this.#waitingAt = state;
    if (ended) yield* this.#lateDefinitions(look);
  }

  #typesetterFor(width: number, look: Look): Typesetter {
    if (this.#typesetter?.width !== width || this.#typesetter.look !== look) {
      this.#typesetter = new Typesetter(width, { look, resolve: (label) => this.#resolve(label) });
    }
    return this.#typesetter;
  }

  #resolve(label: string): string | undefined {
    const definition = this.#document.definitions.get(label);
    if (definition && definition.line <= this.#printed + HELD_LINES) return definition.target;
    this.#missing.push(label);
    return undefined;
  }

  /** Sets a line, unless it must wait. */
  #set(line: Line, typesetter: Typesetter): Paragraph | undefined {
    const document = this.#document;
    this.#missing = [];
    if (line.kind === "row") {
      if (line.table.rows.length < HELD_ROWS && document.mayGrow(line)) return undefined;
      typesetter.table(line.table).measure(Math.max(HELD_ROWS, line.index + 1));
    }
    const paragraph = typesetter.set(line);
    const mayBeDefined = !document.ended && document.settled.length <= this.#printed + HELD_LINES;
    if (this.#missing.length > 0 && mayBeDefined) return undefined;
    for (const label of this.#missing.splice(0)) this.#unlinked.add(label);
    return paragraph;
  }

  /** The definitions that came too late for their links, so that their targets are not lost. */
  #lateDefinitions(look: Look): Paragraph[] {
    const late = [...this.#document.definitions.values()]
      .filter(({ label }) => this.#unlinked.has(label));
    this.#unlinked.clear();
    const note = ({ label, target }: Definition): Paragraph => ({
      text: span(`[${label.toLowerCase()}]: ${target}`, look.muted),
    });
    return late.length === 0 ? [] : [{ text: "" }, ...late.map(note)];
  }
}
