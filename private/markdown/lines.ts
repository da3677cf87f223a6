// From blocks to logical lines: a paragraph, a line of code, a row of a table, or a gap.

import type { Alignment } from "../text/measure.ts";
import type { Span } from "../text/styled.ts";
import type { Container, Leaf } from "./blocks.ts";
import { type Highlighter, highlighterFor } from "./highlight.ts";

/** What the rows of a table share. */
export interface Table {
  readonly alignments: readonly Alignment[];
  /** The Markdown of each finished row's cells. The first row is the header. */
  readonly rows: (readonly string[])[];
}

/** What a line has, by its kind. */
export type LineContent =
  | {
    readonly kind: "prose";
    /** Markdown. */
    readonly text: string;
    /** Of a heading; 0 for a paragraph. */
    readonly level: number;
  }
  | { readonly kind: "code"; readonly spans: readonly Span[] }
  | { readonly kind: "html" | "plain"; readonly text: string }
  | {
    readonly kind: "row";
    readonly table: Table;
    readonly index: number;
    readonly cells: readonly string[];
  }
  | { readonly kind: "rule" | "gap" };

/** A line that does not depend on the width. */
export type Line = LineContent & {
  readonly containers: readonly Container[];
  /** How many of the containers began on earlier lines. The others show their markers here. */
  readonly continued: number;
  /** Whether its text is still arriving. */
  readonly arriving?: boolean;
};

/** Most drafts start with a gap. As it is the same line each time, it is not laid out again. */
const BARE_GAP: Line = { kind: "gap", containers: [], continued: 0 };

function sharedDepth(first: readonly Container[], second: readonly Container[]): number {
  let depth = 0;
  while (depth < first.length && first[depth] === second[depth]) depth++;
  return depth;
}

/** Whether blocks in these containers are parts of one list, with nothing between them but items. */
function inOneList(first: readonly Container[], second: readonly Container[]): boolean {
  const depth = sharedDepth(first, second);
  const before = first[depth];
  const after = second[depth];
  if (first[depth - 1]?.kind === "item") return true;
  return before?.kind === "item" && after?.kind === "item" && before.list === after.list;
}

/** Turns one leaf after another into lines. */
export class LineWriter {
  readonly lines: Line[] = [];
  /** How many cells all its tables have. */
  cells = 0;
  #last: Line | undefined;
  #lastKind: Leaf["kind"] | undefined;
  /** Whether the last block was cut at a limit, so that the next is the rest of it. */
  #cut = false;
  #highlighter: Highlighter | undefined;
  #table: Table | undefined;
  #isDraft = false;

  /** A writer that goes on from here with lines of its own, and changes nothing in this one. */
  draft(): LineWriter {
    const draft = new LineWriter();
    draft.#last = this.#last;
    draft.#lastKind = this.#lastKind;
    draft.#cut = this.#cut;
    draft.#highlighter = this.#highlighter?.copy();
    draft.#table = this.#table;
    draft.#isDraft = true;
    return draft;
  }

  /** Leaves no gap before the next leaf, unless the source has one. */
  markCut(): void {
    this.#cut = true;
  }

  /** Adds text that is not read as Markdown. */
  writePlain(text: string): void {
    this.#add({ kind: "plain", text }, []);
  }

  /** Adds a leaf that follows `blanks` blank lines. */
  write(leaf: Leaf, blanks: number): void {
    const goesOn = leaf.start < 0;
    const opensContainer = sharedDepth(leaf.containers, this.#last?.containers ?? []) <
      leaf.containers.length;
    if (leaf.kind === "definition" && !opensContainer) return;
    if (!goesOn) this.#separate(leaf, blanks);
    for (const content of this.#contentOf(leaf, goesOn)) this.#add(content, leaf.containers);
    this.#lastKind = leaf.kind;
    this.#cut = false;
    if (leaf.kind !== "fence") this.#highlighter = undefined;
  }

  /** In a list, gaps follow the source item by item, so that no later item changes an earlier. */
  #separate(leaf: Leaf, blanks: number): void {
    if (!this.#last) return;
    const before = this.#last.containers;
    const shared = before.slice(0, sharedDepth(before, leaf.containers));
    let gaps = 1;
    if (leaf.kind === "indented" && this.#lastKind === "indented") gaps = blanks;
    else if (this.#cut || inOneList(before, leaf.containers)) gaps = Math.min(1, blanks);
    for (let count = 0; count < gaps; count++) this.#add({ kind: "gap" }, shared);
  }

  #add(content: LineContent, containers: readonly Container[]): void {
    const continued = sharedDepth(containers, this.#last?.containers ?? []);
    const isBareGap = content.kind === "gap" && containers.length === 0;
    this.#last = isBareGap ? BARE_GAP : { ...content, containers, continued };
    this.lines.push(this.#last);
  }

  #contentOf(leaf: Leaf, goesOn: boolean): LineContent[] {
    switch (leaf.kind) {
      case "paragraph":
        return [{ kind: "prose", text: leaf.text, level: 0 }];
      case "heading":
        return [{ kind: "prose", text: leaf.text, level: leaf.level }];
      case "html":
        return leaf.lines.map((text) => ({ kind: "html", text }));
      case "indented":
        // A blank line is a gap, as it is when the lines around it arrive as two leaves.
        return leaf.lines.map((text) =>
          /[^ \t]/.test(text) ? { kind: "code", spans: [{ text }] } : { kind: "gap" }
        );
      case "fence":
        if (!goesOn) this.#highlighter = highlighterFor(leaf.language);
        if (!goesOn && leaf.lines.length === 0) return [{ kind: "gap" }];
        return leaf.lines.map((text) => ({ kind: "code", spans: this.#highlighter!.next(text) }));
      case "table":
        if (!goesOn) this.#table = { alignments: leaf.alignments, rows: [] };
        return this.#rowsOf(this.#table!, goesOn ? leaf.rows.slice(1) : leaf.rows);
      case "rule":
        return [{ kind: "rule" }];
      default:
        return [{ kind: "gap" }];
    }
  }

  #rowsOf(table: Table, rows: readonly string[][]): LineContent[] {
    const first = table.rows.length;
    this.cells += rows.length * table.alignments.length;
    if (!this.#isDraft) table.rows.push(...rows);
    return rows.map((cells, offset) => ({ kind: "row", table, index: first + offset, cells }));
  }
}
