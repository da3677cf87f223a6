// From the Markdown inside a block to styled text: emphasis, code, links and images.

import { defineStyle, MAX_LINK, type Style } from "../ansi/style.ts";
import { plainText, type Span, span } from "../text/styled.ts";
import { parseInline, type Resolve, type Token } from "./parser.ts";
import { CODE_SPAN, type Look } from "./styles.ts";

/** The only targets that are made clickable. */
const SAFE_TARGET = /^(https?:\/\/|mailto:)/i;
/** A label that could be taken for the link's target. */
const LIKE_TARGET = /^\s*(\w+:\/\/|www\.)/i;

/** Text with none of these is shown as it is, without the cost of the parser. */
const MAY_HAVE_SYNTAX = /[\n\\`*_~[<&!@]|:\/\/|www\./i;

const EMPHASES: Readonly<Record<string, Style>> = {
  em_open: defineStyle({ italic: true }),
  strong_open: defineStyle({ bold: true }),
  s_open: defineStyle({ strike: true }),
};

/** What styles a text. */
export interface InlineContext {
  readonly look: Look;
  readonly resolve: Resolve;
}

/** Styles the Markdown inside a block. A hard break becomes `\n`. */
export function inlineSpans(
  text: string,
  { look, resolve }: InlineContext,
  base?: Style,
  arriving: boolean = false,
): Span[] {
  if (!MAY_HAVE_SYNTAX.test(text)) return text === "" ? [] : [span(text, base)];
  const writer = new SpanWriter(look, base);
  writer.writeAll(parseInline(text, resolve, arriving));
  return writer.spans;
}

/** How much of an arriving paragraph is parsed for each chunk, before its start is set aside. */
const TAIL_LENGTH = 60;

/** Styles a paragraph that is arriving, without parsing its start again for each chunk. */
export class ArrivingParagraph {
  readonly #context: InlineContext;
  /** A start in which no syntax is left open, and its spans. */
  #head = "";
  #headSpans: Span[] = [];
  /** The length that the text must reach before the head is tried for more. */
  #nextTry = TAIL_LENGTH;

  constructor(context: InlineContext) {
    this.#context = context;
  }

  spans(text: string): Span[] {
    if (!text.startsWith(this.#head) || text.length < TAIL_LENGTH) {
      this.#head = "";
      this.#headSpans = [];
      this.#nextTry = TAIL_LENGTH;
    }
    if (text.length >= this.#nextTry) this.#extendHead(text);
    const tail = inlineSpans(text.slice(this.#head.length), this.#context, undefined, true);
    return this.#headSpans.concat(tail);
  }

  #extendHead(text: string): void {
    this.#nextTry = text.length + TAIL_LENGTH;
    const piece = text.slice(this.#head.length, text.lastIndexOf(" ") + 1);
    const spans = inlineSpans(piece, this.#context);
    const shown = plainText(spans);
    // A mark that shows may be one that is still open. It is if completing the piece hides it.
    const isOpen = /[*_~`[<]/.test(shown) &&
      shown !== plainText(inlineSpans(piece, this.#context, undefined, true));
    if (isOpen || /\s $/.test(piece)) return;
    this.#head += piece;
    this.#headSpans = this.#headSpans.concat(spans);
  }
}

class SpanWriter {
  readonly spans: Span[] = [];
  readonly #look: Look;
  /** The styles in force, each laid over those before it. */
  readonly #styles: (Style | undefined)[];
  /** The open links, each with the index of its label's first span. */
  readonly #links: { readonly token: Token; readonly start: number }[] = [];

  constructor(look: Look, base: Style | undefined) {
    this.#look = look;
    this.#styles = [base && defineStyle(base)];
  }

  writeAll(tokens: readonly Token[]): void {
    for (const token of tokens) this.#write(token);
  }

  #write(token: Token): void {
    // With no styles, struck text would read as if it still held.
    if (token.tag === "s" && !this.#look.hasStyles) this.#add("~~");
    if (token.type in EMPHASES) return this.#open(EMPHASES[token.type]);
    switch (token.type) {
      case "em_close":
      case "strong_close":
      case "s_close":
        this.#styles.pop();
        return;
      case "softbreak":
        return this.#add(" ");
      case "hardbreak":
        return this.#add("\n");
      case "code_inline":
        return this.#add(token.content, CODE_SPAN);
      case "html_inline":
        if (/^<br\s*\/?>$/i.test(token.content)) return this.#add("\n");
        return this.#add(token.content.replaceAll("\n", " "), this.#look.muted);
      case "link_open":
        return this.#openLink(token);
      case "link_close":
        return this.#closeLink();
      case "image":
        this.#openLink(token);
        this.#add(token.content === "" ? "Image" : "Image: ");
        this.writeAll(token.children ?? []);
        return this.#closeLink();
      default:
        return this.#add(token.content);
    }
  }

  #over(style: Style): Style {
    const base = this.#styles.at(-1);
    return base ? defineStyle({ ...base, ...style }) : style;
  }

  #open(style: Style): void {
    this.#styles.push(this.#over(style));
  }

  #add(text: string, style?: Style): void {
    if (text !== "") this.spans.push(span(text, style ? this.#over(style) : this.#styles.at(-1)));
  }

  /** An image inside a link leads where the link does. */
  #isClickable(target: string): boolean {
    const isSafe = SAFE_TARGET.test(target) && target.length <= MAX_LINK;
    return isSafe && this.#look.hasHyperlinks && this.#links.length === 0;
  }

  #openLink(token: Token): void {
    const target = targetOf(token);
    const style = { ...this.#look.accent, underline: true };
    this.#open(this.#isClickable(target) ? { ...style, link: target } : style);
    this.#links.push({ token, start: this.spans.length });
  }

  #closeLink(): void {
    const { token, start } = this.#links.pop()!;
    const target = targetOf(token);
    const label = plainText(this.spans.slice(start));
    if (label === "") this.#add(target);
    this.#styles.pop();
    const showsTarget = token.info === "auto" || label === target || label === "";
    if (showsTarget || target === "" || this.#links.length > 0) return;
    const leadsThere = this.#isClickable(target) && this.#look.hidesTargets;
    if (leadsThere && !LIKE_TARGET.test(label)) return;
    this.#add(` (${target})`, this.#look.muted);
  }
}

function targetOf(token: Token): string {
  return String(token.attrGet(token.type === "image" ? "src" : "href") ?? "");
}
