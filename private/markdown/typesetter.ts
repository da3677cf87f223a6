// From logical lines to styled text with margins, for one width and one look.

import { textWidth, widest } from "../text/measure.ts";
import { type Span, span, splitLines } from "../text/styled.ts";
import type { Paragraph } from "../widgets/reading/layout.ts";
import type { Container, Item } from "./blocks.ts";
import { ArrivingParagraph, type InlineContext, inlineSpans } from "./inline.ts";
import type { Line, Table } from "./lines.ts";
import { headingStyle, type Look } from "./styles.ts";
import { TableSetter } from "./table.ts";

const CODE_MARGIN = span("  ");
/** A rule is short, so that it stays on one row when a terminal is narrowed. */
const RULE_WIDTH = 32;

/** Styles lines. */
export class Typesetter {
  readonly width: number;
  readonly look: Look;
  readonly #context: InlineContext;
  readonly #arriving: ArrivingParagraph;
  readonly #tables = new WeakMap<Table, TableSetter>();

  constructor(width: number, context: InlineContext) {
    this.width = width;
    this.look = context.look;
    this.#context = context;
    this.#arriving = new ArrivingParagraph(context);
  }

  /** What lays out a table. Its rows must be measured before they are set. */
  table(table: Table): TableSetter {
    const setter = this.#tables.get(table) ?? new TableSetter(table, this.#context);
    this.#tables.set(table, setter);
    return setter;
  }

  /** A line's text, and what stands before its rows. */
  set(line: Line): Paragraph {
    const { containers, continued } = line;
    const indent: Span[] = [];
    const hang: Span[] = [];
    let lists = 0;
    containers.forEach((container, depth) => {
      const marker = this.#marker(container, lists);
      const under = container.kind === "quote" ? marker : span(" ".repeat(textWidth(marker)));
      indent.push(depth < continued ? under : marker);
      hang.push(under);
      if (container.kind === "item") lists++;
    });
    if (line.kind === "code") {
      indent.push(CODE_MARGIN);
      hang.push(CODE_MARGIN);
    }
    // Deep nesting gives up its outer margins, to leave the text half of the width.
    while (hang.length > 1 && textWidth(hang) > this.width / 2) {
      indent.shift();
      hang.shift();
    }
    const text = this.#text(line, Math.max(1, this.width - textWidth(hang)));
    return { text, indent, hang, isCode: line.kind === "code" };
  }

  #marker(container: Container, depth: number): Span {
    const { marks, muted } = this.look;
    if (container.kind === "quote") return span(`${marks.bar} `, muted);
    return itemMarker(container, marks.bullets[depth % marks.bullets.length], this.look);
  }

  #text(line: Line, room: number): readonly Span[] {
    const { marks, muted } = this.look;
    switch (line.kind) {
      case "prose":
        if (line.level > 0) return this.#heading(line, room);
        return line.arriving
          ? this.#arriving.spans(line.text)
          : inlineSpans(line.text, this.#context);
      case "code":
        return line.spans;
      case "html":
        return [span(line.text, muted)];
      case "plain":
        return [span(line.text)];
      case "row":
        return this.table(line.table).text(line, room);
      case "rule":
        return [span(marks.line.repeat(Math.min(room, RULE_WIDTH)), muted)];
      case "gap":
        return [];
    }
  }

  #heading({ text, level, arriving }: Extract<Line, { kind: "prose" }>, room: number): Span[] {
    const { marks, muted, hasColor } = this.look;
    const style = headingStyle(level, this.look);
    const spans = inlineSpans(text, this.#context, style, arriving);
    if (spans.length === 0 || level > 2) return spans;
    if (level === 1 && hasColor) return [span(" ", style), ...spans, span(" ", style)];
    const width = Math.min(room, widest(splitLines(spans)));
    const underline = (level === 1 ? marks.heavyLine : marks.line).repeat(width);
    return [...spans, span("\n"), span(underline, muted)];
  }
}

function itemMarker({ number, checked }: Item, bullet: string, look: Look): Span {
  const numbering = number === undefined ? "" : `${number}. `;
  if (checked === undefined) return span(numbering || `${bullet} `, look.accent);
  if (checked) return span(`${numbering}${look.checked} `, look.success);
  return span(`${numbering}${look.unchecked} `, look.muted);
}
