// Parsing from the middle of a document. The containers that are open there are written out as a
// few lines of Markdown, and the parser reads those in place of all that came before.

import type { Alignment } from "../text/measure.ts";
import { paragraphText, parseBlocks, type ParsedBlocks, type Token } from "./parser.ts";

/** A block quote. */
export interface Quote {
  readonly kind: "quote";
}

/** An item of a list. */
export interface Item {
  readonly kind: "item";
  /** The same object for all the items of one list. */
  readonly list: object;
  /** The number that it shows, in an ordered list. */
  readonly number: number | undefined;
  /** Whether its box is ticked, if it has one. */
  readonly checked: boolean | undefined;
  /** Its marker as written, with the spaces on both sides. Undefined if it has no content. */
  readonly opener: string | undefined;
}

/** A block that holds others. */
export type Container = Quote | Item;

/** What a block that holds no others has, by its kind. */
export type LeafContent =
  | { readonly kind: "paragraph"; readonly text: string }
  | { readonly kind: "heading"; readonly text: string; readonly level: number }
  | { readonly kind: "html" | "indented"; readonly lines: readonly string[] }
  | {
    readonly kind: "fence";
    readonly lines: readonly string[];
    readonly language: string;
    readonly opener: string;
    readonly closed: boolean;
  }
  | { readonly kind: "table"; readonly alignments: Alignment[]; readonly rows: string[][] }
  | { readonly kind: "definition"; readonly label: string; readonly target: string }
  | { readonly kind: "rule" | "empty" };

/** A block that holds no others, or a container with nothing in it. */
export type Leaf = LeafContent & {
  /** From the outermost in. */
  readonly containers: readonly Container[];
  /** Its lines, among those parsed. It starts below 0 if it goes on from earlier lines. */
  readonly start: number;
  readonly end: number;
};

/** A place between two lines of a document. */
export interface Context {
  /** Those of the last leaf. */
  readonly containers: readonly Container[];
  /** The lines that open the last leaf, if it is a fence or a table that may go on. */
  readonly opening: readonly string[];
}

/** The start of a document. */
export const START: Context = { containers: [], opening: [] };

/** What a line must start with to be inside the containers. */
export function continuation(containers: readonly Container[]): string {
  const prefixes = containers.map((container) =>
    container.kind === "quote" ? "> " : " ".repeat(container.opener?.length ?? 0)
  );
  return prefixes.join("");
}

/** The context after a leaf. If it is `open`, later lines may add to it. */
export function contextAfter(leaf: Leaf, open: boolean): Context {
  const containers = leaf.kind === "empty" ? leaf.containers.slice(0, -1) : leaf.containers;
  if (open && leaf.kind === "fence") return { containers, opening: [leaf.opener] };
  if (open && leaf.kind === "table") {
    const row = "|-".repeat(leaf.alignments.length);
    return { containers, opening: [row, row] };
  }
  return { containers, opening: [] };
}

/** Lines that bring the parser to a context. Each container gets an empty heading to hold it open. */
function linesTo({ containers, opening }: Context): string[] {
  const lines = containers.map((container, depth) => {
    const opener = container.kind === "quote" ? "> " : container.opener;
    return `${continuation(containers.slice(0, depth))}${opener}#`;
  });
  return lines.concat(opening.map((line) => continuation(containers) + line));
}

/** A line that no block can start with, nor a fence end at. */
const STARTS_WITH_LETTER = /^[a-z\u00c0-\uffff]/i;
const MAY_CLOSE_FENCE = /^\s*[`~]/;

/** The leaves of some lines that follow a context. */
export function readLeaves(context: Context, lines: readonly string[]): Leaf[] {
  const leaf = obviousLeaf(context, lines);
  return leaf ? [leaf] : parseLeaves(context, lines);
}

/** Most chunks only add to a line of prose or to a block of code, which needs no parser. */
function obviousLeaf({ containers, opening }: Context, lines: readonly string[]): Leaf | undefined {
  if (containers.length > 0 || lines.length === 0) return undefined;
  const end = lines.length;
  if (opening.length === 1) {
    const [opener] = opening;
    if (opener.startsWith(" ") || lines.some((line) => MAY_CLOSE_FENCE.test(line))) {
      return undefined;
    }
    return {
      kind: "fence",
      lines,
      language: "",
      opener,
      closed: false,
      containers,
      start: -1,
      end,
    };
  }
  const start = lines[0] === "" ? 1 : 0;
  const isOneLine = opening.length === 0 && end === start + 1;
  if (!isOneLine || !STARTS_WITH_LETTER.test(lines[start])) return undefined;
  return { kind: "paragraph", text: paragraphText(lines[start]), containers, start, end };
}

function parseLeaves(context: Context, lines: readonly string[]): Leaf[] {
  const lead = linesTo(context);
  const parsed = parseBlocks(`${lead.concat(lines).join("\n")}\n`);
  const { tokens } = parsed;
  const leaves: Leaf[] = [];
  let containers: readonly Container[] = [];
  /** The item before the next one, in the same list. */
  let sibling: Item | undefined;
  /** For each open item and quote, the column of its content. */
  const columns = [0];

  const add = (content: LeafContent, [start, end]: readonly number[]): void => {
    const holdsContainerOpen = start < context.containers.length;
    if (holdsContainerOpen) return;
    leaves.push({ ...content, containers, start: start - lead.length, end: end - lead.length });
  };
  const open = (token: Token, make: () => Container): void => {
    const known = token.map![0] < lead.length;
    containers = [...containers, known ? context.containers[containers.length] : make()];
    columns.push(parsed.itemColumns.get(token) ?? 0);
  };

  tokens.forEach((token, index) => {
    switch (token.type) {
      case "bullet_list_open":
      case "ordered_list_open":
        sibling = undefined;
        return;
      case "blockquote_open":
        return open(token, () => ({ kind: "quote" }));
      case "list_item_open":
        return open(token, () => readItem(parsed, index, sibling, columns.at(-1)!));
      case "blockquote_close":
      case "list_item_close": {
        const before = tokens[index - 1];
        if (before.nesting === 1) add({ kind: "empty" }, [before.map![0], before.map![0] + 1]);
        const closed = containers.at(-1)!;
        sibling = closed.kind === "item" ? closed : undefined;
        containers = containers.slice(0, -1);
        columns.pop();
        return;
      }
      default: {
        const content = readContent(parsed, index);
        if (content) add(content, token.map!);
      }
    }
  });
  return leaves;
}

/** The box of a task, at the start of its text. */
const TASK = /^\[([ xX])\](?:[ \t\n]+|$)/;
/** The most spaces between a list's marker and its content. */
const MAX_MARKER_GAP = 4;

/** Reads the item that opens at a token, and takes its box, if it has one, out of its text. */
function readItem(
  { tokens, itemColumns }: ParsedBlocks,
  index: number,
  sibling: Item | undefined,
  parentColumn: number,
): Item {
  const token = tokens[index];
  const text = tokens[index + 1].type === "paragraph_open" ? tokens[index + 2] : undefined;
  const box = TASK.exec(text?.content ?? "");
  if (text && box) text.content = text.content.slice(box[0].length);

  const written = token.info === "" ? undefined : Number(token.info);
  const marker = token.info + token.markup;
  const column = itemColumns.get(token);
  const width = (column ?? 0) - parentColumn;
  const padded = marker.padEnd(Math.min(width, marker.length + MAX_MARKER_GAP)).padStart(width);
  return {
    kind: "item",
    list: sibling?.list ?? {},
    number: sibling?.number === undefined ? written : sibling.number + 1,
    checked: box ? box[1] !== " " : undefined,
    opener: column === undefined ? undefined : padded,
  };
}

function linesOf({ content }: Token): string[] {
  return content.split("\n").slice(0, -1);
}

/** Reads the leaf that starts at a token, if one does. */
function readContent(parsed: ParsedBlocks, index: number): LeafContent | undefined {
  const { tokens } = parsed;
  const token = tokens[index];
  switch (token.type) {
    case "paragraph_open":
      return { kind: "paragraph", text: tokens[index + 1].content };
    case "heading_open":
      return { kind: "heading", text: tokens[index + 1].content, level: Number(token.tag[1]) };
    case "html_block":
      return { kind: "html", lines: linesOf(token) };
    case "code_block":
      return { kind: "indented", lines: linesOf(token) };
    case "hr":
      return { kind: "rule" };
    case "table_open":
      return readTable(tokens, index);
    case "reference_definition": {
      const label = token.meta!.label as string;
      return { kind: "definition", label, target: parsed.references[label].href };
    }
    case "fence": {
      const [start, end] = token.map!;
      const lines = linesOf(token);
      const [language = ""] = /[^\s,{}:]+/.exec(token.info) ?? [];
      const opener = " ".repeat(parsed.indents[start]) + token.markup;
      return { kind: "fence", lines, language, opener, closed: end - start > lines.length + 1 };
    }
    default:
      return undefined;
  }
}

function readTable(tokens: readonly Token[], start: number): LeafContent {
  const alignments: Alignment[] = [];
  const rows: string[][] = [];
  for (let index = start; tokens[index].type !== "table_close"; index++) {
    const token = tokens[index];
    if (token.type === "tr_open") rows.push([]);
    if (token.type === "inline") rows.at(-1)!.push(token.content);
    if (token.type === "th_open") {
      const [, alignment = "left"] = String(token.attrGet("style")).split(":");
      alignments.push(alignment as Alignment);
    }
  }
  return { kind: "table", alignments, rows };
}
