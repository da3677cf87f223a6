// Highlighting for C and TypeScript.

import { palette, type Span, span, type Style } from "../../base.ts";
import type { Document } from "./document.ts";
import { NEARBY } from "./line.ts";

interface Language {
  readonly name: string;
  readonly files: RegExp;
  readonly keywords: RegExp;
  readonly types: RegExp;
}

const anyOf = (words: string): RegExp => new RegExp(`^(${words.replaceAll(" ", "|")})$`);
const SHARED =
  "break case const continue default do else enum false for if return static switch true while";
const LANGUAGES: Language[] = [{
  name: "C",
  files: /\.(c|h|cc|cpp|hpp)$/i,
  keywords: anyOf(
    `${SHARED} extern goto inline register sizeof struct typedef union volatile NULL #\\w+`,
  ),
  types: anyOf("bool char double float int long short signed unsigned void \\w+_t"),
}, {
  name: "TypeScript",
  files: /\.[cm]?[jt]sx?$/i,
  keywords: anyOf(
    `${SHARED} as async await catch class export extends finally from function implements import in ` +
      "instanceof interface let new null of readonly this throw try type typeof undefined using var yield",
  ),
  types: anyOf("any bigint boolean never number object string unknown void [A-Z]\\w*"),
}];

const COMMENT: Style = { fg: palette(244) };
const STRING: Style = { fg: palette(35) };
const NUMBER: Style = { fg: palette(166) };
const KEYWORD: Style = { fg: palette(134), bold: true };
const TYPE: Style = { fg: palette(32) };

const TOKEN = new RegExp(
  [
    /\/\*.*?(?:(\*\/)|$)/, // a block comment, which goes on unless group 1 is there
    /`(?:\\.?|[^`\\])*(`)?/, // a template, which goes on unless group 2 is there
    /\/\/.*/,
    /(?<=^\s{0,16}|[=(,:&|!?] ?)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[])+\//, // a regular expression
    /"(?:\\.?|[^"\\])*"?|'(?:\\.?|[^'\\])*'?/,
    /#?[\p{L}\p{M}\p{N}_$]+/u,
  ].map((part) => part.source).join("|"),
  "gsu",
);

/** What is open at a line's start: a block comment, a template, or nothing. */
type Open = "/*" | "`" | "";

/** Styles a document's lines. It reads each line above the screen once, to learn what is open. */
export class Syntax {
  readonly #document: Document;
  readonly #open: Open[] = [""];

  constructor(document: Document) {
    this.#document = document;
  }

  get language(): Language | undefined {
    return LANGUAGES.find(({ files }) => files.test(this.#document.path ?? ""));
  }

  /** Styles the part of a line that shows. What is open is known only at its start. */
  spans(line: number, text: string, fromStart: boolean): Span[] {
    const { language } = this;
    if (!language) return [span(text)];
    const open = fromStart ? this.#openAt(line, language) : "";
    return scan(text, open, language).spans;
  }

  #openAt(line: number, language: Language): Open {
    const document = this.#document;
    const open = this.#open;
    open.length = Math.min(open.length, document.changedFrom + 1);
    document.changedFrom = Infinity;
    while (open.length <= line) {
      const before = open.at(-1)!;
      const above = document.at(open.length - 1);
      const text = above.length > NEARBY ? "" : above.slice();
      open.push(/[*`]/.test(text) ? scan(text, before, language).open : before);
    }
    return open[line];
  }
}

function styleOf(token: string, { keywords, types }: Language): Style | undefined {
  if (/^\/[/*]/.test(token)) return COMMENT;
  if ("\"'`/".includes(token[0])) return STRING;
  if (/^\d/.test(token)) return NUMBER;
  if (keywords.test(token)) return KEYWORD;
  if (types.test(token)) return TYPE;
  return undefined;
}

/** What a match of `TOKEN` leaves open. */
function openAfter([token, commentEnd, templateEnd]: RegExpExecArray): Open {
  if (token.startsWith("/*") && !commentEnd) return "/*";
  if (token.startsWith("`") && !templateEnd) return "`";
  return "";
}

function scan(text: string, opener: Open, language: Language): { spans: Span[]; open: Open } {
  const spans: Span[] = [];
  const source = opener + text;
  let start = opener.length;
  let open: Open = "";
  for (const match of source.matchAll(TOKEN)) {
    const { 0: token, index } = match;
    const style = styleOf(token, language);
    if (!style) continue;
    spans.push(
      span(source.slice(start, index)),
      span(source.slice(Math.max(start, index), index + token.length), style),
    );
    start = index + token.length;
    open = openAfter(match);
  }
  return { spans: [...spans, span(source.slice(start))], open };
}
