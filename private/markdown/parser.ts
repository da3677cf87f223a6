// deno-lint-ignore-file no-import-prefix
// The Markdown parser, markdown-it, with the limits and the few rules that streaming needs.

import MarkdownIt from "npm:markdown-it@15.0.3";
import type {
  Env,
  MarkdownIt as Parser,
  StateBlock,
  StateInline,
  Token,
} from "npm:markdown-it@15.0.3";

export type { Token };

/** The deepest nesting of blocks. A quote counts once, and a list twice. */
const MAX_DEPTH = 40;
/** The most columns that a table may have. */
const MAX_COLUMNS = 32;

/** A short label can name a long target over and over, so a block may name only this much. */
const TARGETS_FOR_BLOCK = 2048;
const TARGETS_FOR_UNIT = 16;

/** Blocks as tokens, with what the tokens leave out. */
export interface ParsedBlocks {
  readonly tokens: readonly Token[];
  /** For each list item, the column of its content, counted from the nearest quote. */
  readonly itemColumns: Map<Token, number>;
  /** For each line that starts a block, how far it is indented in its innermost container. */
  readonly indents: number[];
  /** The link definitions, by normalized label. */
  readonly references: NonNullable<Env["references"]>;
}

/** Gives the target of a normalized link label, if it has been defined. */
export type Resolve = (label: string) => string | undefined;

let shared: Parser | undefined;

function parser(): Parser {
  shared ??= makeParser();
  return shared;
}

function makeParser(): Parser {
  const parser = new MarkdownIt({ html: true, maxNesting: MAX_DEPTH + 10 });
  // Every link is parsed, so that its text shows. Whether it may be clicked is decided later.
  parser.validateLink = () => true;
  parser.normalizeLinkText = (text) => text;
  parser.linkify.add("www.", {
    validate: (text, at) => AFTER_WWW.exec(text.slice(at))?.[0].length ?? 0,
    normalize(match): void {
      match.url = `http://${match.url}`;
    },
  });
  const { block, inline } = parser;
  const [table] = block.ruler.getRules("");
  block.ruler.at(
    "table",
    (state, line, end, silent) => !isTooWide(state, line + 1) && table(state, line, end, silent),
    { alt: ["paragraph", "reference"] },
  );
  block.ruler.before("table", "record_start", recordStart);
  block.ruler.after("reference", "underline", isUnderline, { alt: ["reference"] });
  inline.ruler.before("backticks", "arriving_code", arrivingCode);
  inline.ruler.push("arriving_link", arrivingLink);
  inline.ruler2.after("emphasis", "arriving_emphasis", arrivingEmphasis);
  return parser;
}

/** The rest of a bare `www.` link, which does not end in punctuation. */
const AFTER_WWW = /^[\w-]+\.[^\s<]*[\w/=#]/;

/** Whether a line, taken as a table's delimiter row, has too many columns. */
function isTooWide(state: StateBlock, line: number): boolean {
  const start = state.bMarks[line];
  const end = state.eMarks[line];
  if (!(end - start > 2 * MAX_COLUMNS)) return false;
  return (state.src.slice(start, end).match(/-+/g)?.length ?? 0) > MAX_COLUMNS;
}

/** Notes where each block starts. Too deep, it takes the line as text, which the parser would drop. */
function recordStart(state: StateBlock, line: number): boolean {
  const { itemColumns, indents } = state.env as unknown as ParsedBlocks;
  const last = state.tokens.at(-1);
  if (last?.type === "list_item_open") itemColumns.set(last, state.blkIndent);
  indents[line] = state.sCount[line] - state.blkIndent;
  if (state.level <= MAX_DEPTH) return false;
  state.line = line + 1;
  const token = state.push("html_block", "", 0);
  token.map = [line, state.line];
  token.content = state.getLines(line, state.line, state.blkIndent, true);
  return true;
}

/** Ends a link definition at a heading's underline, so that a finished heading stays one. */
function isUnderline(state: StateBlock, line: number, _end: number, silent: boolean): boolean {
  if (!silent) return false;
  const text = state.src.slice(state.bMarks[line] + state.tShift[line], state.eMarks[line]);
  return /^(=+|-+)[ \t]*$/.test(text);
}

/** Takes a code span that has not been closed yet to the end of the text. */
function arrivingCode(state: StateInline, silent: boolean): boolean {
  if (!state.env.arriving || silent || state.src[state.pos] !== "`") return false;
  const rest = state.src.slice(state.pos, state.posMax);
  const [opener, ...later] = rest.match(/`+/g)!;
  if (later.includes(opener)) return false;
  const code = rest.slice(opener.length).replace(/(?<!`)`+$/, "");
  state.push("code_inline", "code", 0).content = code.replaceAll("\n", " ");
  state.pos = state.posMax;
  return true;
}

/** A link or an image, cut short in its label, after it, or in its target. */
const ARRIVING_LINK = /^(!?\[)(?:!\[)?([^[\]]*)(?:\]|\]\([^)]*|\]\[[^\]]*)?$/;

/** Shows only the label of a link that is still arriving. */
function arrivingLink(state: StateInline, silent: boolean): boolean {
  const { src, pos, posMax } = state;
  if (!state.env.arriving || silent || posMax < src.length) return false;
  if (src[pos] !== "[" && src[pos] !== "!") return false;
  const [, opener, label] = ARRIVING_LINK.exec(src.slice(pos)) ?? [];
  if (!opener) return false;
  state.pos = src.indexOf(label, pos + opener.length);
  state.posMax = state.pos + label.length;
  state.md.inline.tokenize(state);
  state.posMax = posMax;
  state.pos = posMax;
  return true;
}

/** Opens the emphasis whose closing marks have not arrived. */
function arrivingEmphasis(state: StateInline): void {
  if (!state.env.arriving) return;
  const inner = state.tokens_meta.flatMap((meta) => meta?.delimiters ?? []);
  for (const { token: index, open, close, length } of [...state.delimiters, ...inner]) {
    const token = state.tokens[index];
    const insideWord = close && length === 1;
    if (!open || insideWord || token.type !== "text" || token.content === "") continue;
    if (token.content === "~~") token.type = "s_open";
    else token.type = length === 1 ? "em_open" : "strong_open";
    token.content = "";
  }
}

/** Parses the blocks of a text, and none of what is inside them. */
export function parseBlocks(text: string): ParsedBlocks {
  const tokens: Token[] = [];
  const parsed = { tokens, itemColumns: new Map(), indents: [], references: {} };
  parser().block.parse(text, parser(), parsed, tokens);
  return parsed;
}

/** The text that the parser would give a paragraph of one line. */
export function paragraphText(line: string): string {
  return parser().utils.asciiTrim(line);
}

/** The end of a text that may be the start of an escape, an entity, a tag or emphasis. */
const UNDECIDED_END = /(?:(?<![*_~\\])[*_~]+|(?<!\\)\\|&#?\w{0,31}|<(?:[a-z/!][^<>\s]*)?| !)$/i;

/** Parses what is inside a block. If more of it is `arriving`, half-finished syntax is completed. */
export function parseInline(text: string, resolve: Resolve, arriving: boolean): Token[] {
  let allowance = TARGETS_FOR_BLOCK + TARGETS_FOR_UNIT * text.length;
  const references = new Proxy({}, {
    get(_, label: string): object | undefined {
      const href = resolve(label);
      if (href === undefined || href.length > allowance) return undefined;
      allowance -= href.length;
      return { href, title: "" };
    },
  });
  // The search for bare links costs more than all the rest, so it is made only where one may be.
  parser().options.linkify = /:\/\/|www\.|@/i.test(text);
  const decided = arriving ? text.replace(UNDECIDED_END, "") : text;
  return parser().parseInline(decided, { references, arriving })[0].children ?? [];
}
