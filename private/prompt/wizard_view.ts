// How a wizard looks: a title, what has been answered, the open question, and its keys, on a rail.

import type { Style } from "../ansi/style.ts";
import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { align, textWidth, truncate, widest, wrap } from "../text/measure.ts";
import { type Span, span, spansOf, styled, type StyledText } from "../text/styled.ts";
import { composeOf, drawParts } from "../tree/composite.ts";
import { hostOf } from "../tree/services.ts";
import { nodeOf, Widget } from "../tree/widget.ts";
import { actionsOn } from "../widgets/controls/actions.ts";
import { type PromptView, rowsFor } from "./prompt_view.ts";

/** A question that is over, or a note. */
export interface Entry {
  readonly state: "answered" | "cancelled" | "note";
  readonly heading: StyledText;
  readonly text: StyledText;
}

/** Each state has a shape of its own, so that none rests on colour. */
const UNICODE = {
  start: "┌",
  rail: "│",
  end: "└",
  open: "◆",
  refused: "▲",
  answered: "◇",
  cancelled: "■",
  note: "●",
  rule: "─",
  noteTop: "╮",
  noteBottom: "╯",
  noteJoin: "├",
};

const ASCII: typeof UNICODE = {
  start: "+",
  rail: "|",
  end: "+",
  open: "?",
  refused: "!",
  answered: "o",
  cancelled: "x",
  note: "i",
  rule: "-",
  noteTop: "+",
  noteBottom: "+",
  noteJoin: "+",
};

const ARROWS: Readonly<Record<string, string>> = { "up/down": "↑/↓", "left/right": "←/→" };

/** The columns of the rail, with the space after it. */
export const MARGIN = 3;
/** The columns at the right of a note's text. */
const NOTE_MARGIN = 3;
/** With less room than this, a note has no box. */
const LEAST_NOTE_WIDTH = 12;
/** The keys are listed only if that leaves the question this many rows. */
const LEAST_QUESTION_ROWS = 3;

function railed(mark: string, style: Style, text: StyledText = ""): Span[] {
  if (textWidth(text) === 0) return [span(mark, style)];
  return [span(align(mark, MARGIN), style), ...spansOf(text)];
}

/** Where the terminal is too short, the oldest rows give way. */
export class WizardView extends Widget<undefined> {
  readonly value = undefined;
  readonly #title: StyledText;
  #entries: readonly Entry[] = [];
  #record: { readonly width: number; readonly rows: Span[][] } | undefined;
  #question: PromptView | undefined;

  constructor(title: StyledText) {
    super({ x: 0, y: 0 });
    this.#title = title;
    composeOf(this, [], (size) => [this.#questionArea(size)]);
  }

  setEntries(entries: readonly Entry[]): void {
    this.#entries = [...entries];
    this.#record = undefined;
  }

  setQuestion(question: PromptView | undefined): void {
    this.#question = question;
    nodeOf(this).setChildren(question ? [nodeOf(question)] : []);
  }

  get #marks(): typeof UNICODE {
    return hostOf(this).capabilities.unicode ? UNICODE : ASCII;
  }

  /** Wrapped text, with `mark` before its first row and `below` before the others. */
  #block(mark: string, style: Style, text: StyledText, width: number, below?: string): Span[][] {
    return wrap(text, Math.max(1, width - MARGIN)).map((row, index) => {
      if (index === 0) return railed(mark, style, row);
      return railed(below ?? this.#marks.rail, this.theme.muted, row);
    });
  }

  #entryRows({ state, heading, text }: Entry, width: number): Span[][] {
    const { muted, success, error, accent } = this.theme;
    const marks = this.#marks;
    const room = width - MARGIN - NOTE_MARGIN;
    if (state === "note" && room >= LEAST_NOTE_WIDTH) return this.#noteRows(heading, text, room);
    const style = { answered: success, cancelled: error, note: accent }[state];
    const rows = this.#block(marks[state], style, heading, width);
    if (textWidth(text) === 0) return rows;
    const shown = styled(text, state === "cancelled" ? muted : accent);
    return [...rows, ...this.#block(marks.rail, muted, shown, width)];
  }

  #noteRows(heading: StyledText, text: StyledText, room: number): Span[][] {
    const { theme } = this;
    const { note, rail, rule, noteTop, noteBottom, noteJoin } = this.#marks;
    const title = truncate(heading, room, theme);
    const lines = wrap(text, room);
    const inner = Math.max(textWidth(title), widest(lines));
    const topRule = span(` ${rule.repeat(inner - textWidth(title) + 1)}${noteTop}`, theme.muted);
    const edge = span(align(rail, NOTE_MARGIN, "right"), theme.muted);
    const bottomRule = rule.repeat(MARGIN + inner + NOTE_MARGIN - 2);
    return [
      railed(note, theme.accent, [...title, topRule]),
      ...lines.map((line) => railed(rail, theme.muted, [...align(line, inner), edge])),
      [span(noteJoin + bottomRule + noteBottom, theme.muted)],
    ];
  }

  /** The title and the entries, each with an empty row after it. */
  #recordRows(width: number): Span[][] {
    if (this.#record?.width === width) return this.#record.rows;
    const { muted } = this.theme;
    const { start, rail } = this.#marks;
    const title = this.#block(start, muted, styled(this.#title, { bold: true }), width);
    const blocks = [title, ...this.#entries.map((entry) => this.#entryRows(entry, width))];
    const rows = blocks.flatMap((block) => [...block, railed(rail, muted)]);
    this.#record = { width, rows };
    return rows;
  }

  /** All that stays when the wizard is over. */
  finalText(closing: StyledText, width: number): StyledText {
    const end = this.#block(this.#marks.end, this.theme.muted, closing, width, " ");
    const rows = [...this.#recordRows(width), ...end];
    return rows.flatMap((row, index) => index === 0 ? row : [{ text: "\n" }, ...row]);
  }

  /** The keys in force, on as many rows as they need. */
  #helpRows({ width, height }: Size): Span[][] {
    if (!this.#question) return [];
    const host = hostOf(this);
    const rows: Span[][] = [];
    for (const { keys, help } of actionsOn(host)) {
      const name = host.capabilities.unicode ? ARROWS[keys] ?? keys : keys;
      const entry = [span(name), span(` ${help}`, this.theme.muted)];
      const row = rows.at(-1);
      const fits = row && MARGIN + textWidth([...row, "  ", ...entry]) <= width;
      if (fits) row.push(span("  "), ...entry);
      else rows.push(entry);
    }
    return rows.length <= height - LEAST_QUESTION_ROWS ? rows : [];
  }

  #questionArea(size: Size): Rect {
    const width = Math.max(0, size.width - MARGIN);
    const room = size.height - this.#helpRows(size).length;
    const height = this.#question ? rowsFor(this.#question, { width, height: room }) : 0;
    return { x: MARGIN, y: room - height, width, height };
  }

  protected override fit(limit: Size): Size {
    const open = this.#questionArea(limit).height + this.#helpRows(limit).length;
    const height = Math.min(limit.height, this.#recordRows(limit.width).length + open);
    return { width: limit.width, height };
  }

  protected draw(content: Window): Point | undefined {
    const { open, refused, rail, end } = this.#marks;
    const { y: top, height } = this.#questionArea(content);
    const record = this.#recordRows(content.width);
    for (let y = 0; y < top; y++) content.print(0, y, record[record.length - top + y] ?? "");
    const isRefused = Boolean(this.#question?.refusal);
    const style = isRefused ? this.theme.error : this.theme.accent;
    for (let y = top; y < content.height; y++) content.print(0, y, rail, style);
    const help = this.#helpRows(content);
    help.forEach((row, index) => content.print(MARGIN, top + height + index, row));
    if (help.length > 0) content.print(0, content.height - 1, end, style);
    if (height > 0) content.print(0, top, isRefused ? refused : open, style);
    return drawParts(this, content);
  }
}
