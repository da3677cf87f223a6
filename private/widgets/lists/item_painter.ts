// How the rows of a list look.

import type { Window } from "../../grid/window.ts";
import { type Alignment, indent, textWidth } from "../../text/measure.ts";
import { plainText, span, spansOf, type StyledText } from "../../text/styled.ts";
import type { Fingerprint } from "../../tree/fingerprint.ts";
import type { Host, Node } from "../../tree/node.ts";
import { nodeOf, type Widget } from "../../tree/widget.ts";
import { SAMPLE } from "../viewport.ts";
import { foldCase, markRanges } from "./filter.ts";
import { HINT_GAP, isItem, type Item, itemOf, itemText } from "./items.ts";
import { type RowPainter, RowPane } from "./row_pane.ts";

/** The options of a list that its rows depend on. */
interface Look {
  readonly multiple?: boolean;
  readonly numbered?: boolean;
  readonly align?: Alignment;
  readonly button?: StyledText;
}

/** The most columns that some rows need. */
class Widths {
  label = 0;
  /** Of the labels that have a hint, and of those hints. */
  hinted = 0;
  hint = 0;

  add(row: StyledText | Item): void {
    const { label, hint } = isItem(row) ? withHotKey(row) : itemOf(row);
    const width = textWidth(label);
    this.label = Math.max(this.label, width);
    if (!hint) return;
    this.hinted = Math.max(this.hinted, width);
    this.hint = Math.max(this.hint, textWidth(hint));
  }

  get whole(): number {
    return Math.max(this.label, this.hint > 0 ? this.hinted + HINT_GAP + this.hint : 0);
  }
}

/** An item with its hot key underlined in its label or, if it is not there, named in its hint. */
function withHotKey(item: Item): Item {
  const { label, hint, hotKey } = item;
  if (hotKey === undefined) return item;
  const plain = plainText(label);
  const at = hotKey.length === 1 ? foldCase(plain).indexOf(hotKey) : -1;
  if (at >= 0) return { ...item, label: markRanges(label, [[at, at + 1]], { underline: true }) };
  return { ...item, hint: hint ? [`${hotKey}  `, ...spansOf(hint)] : hotKey };
}

/** Measures and draws a list's rows. */
export class ItemPainter implements RowPainter {
  readonly headerRows = 0;
  readonly pane: RowPane;
  items: (StyledText | Item)[] = [];
  readonly #node: Node;
  /** Of the first rows; of those and the hinted ones that have been seen; and of all, for a still. */
  #sampled: Widths | undefined;
  #seen: Widths | undefined;
  #still: { host: Host; widths: Widths } | undefined;
  /** The columns after which hints line up. */
  #labelWidth = 0;

  constructor(list: Widget<unknown>) {
    this.#node = nodeOf(list);
    this.pane = new RowPane(list, this);
  }

  get #look(): Look {
    return this.#node.options as Look;
  }

  forgetWidths(): void {
    this.#sampled = undefined;
    this.#seen = undefined;
    this.#still = undefined;
  }

  #widthsOf(count: number): Widths {
    const widths = new Widths();
    for (const item of this.items.slice(0, count)) widths.add(item);
    return widths;
  }

  /** In a still picture, the widths of all the rows. */
  #stillWidths(): Widths | undefined {
    const { host } = this.#node;
    if (host.kind !== "still") return undefined;
    if (this.#still?.host !== host) this.#still = { host, widths: this.#widthsOf(Infinity) };
    return this.#still.widths;
  }

  #seenWidths(): Widths {
    this.#seen ??= this.#widthsOf(SAMPLE);
    return this.#stillWidths() ?? this.#seen;
  }

  get #digits(): number {
    return this.#look.numbered ? String(this.items.length).length : 0;
  }

  /** The columns of a row's number and box. */
  #prefixWidth(): number {
    const { numbered, multiple } = this.#look;
    const { checked, unchecked } = this.#node.theme;
    const box = multiple ? Math.max(textWidth(checked), textWidth(unchecked)) + 1 : 0;
    return box + (numbered ? this.#digits + ". ".length : 0);
  }

  neededWidth(): number {
    const { gutter, margin } = this.pane;
    this.#sampled ??= this.#widthsOf(SAMPLE);
    const still = this.#stillWidths();
    const spare = still ? 0 : 1;
    return gutter + this.#prefixWidth() + (still ?? this.#sampled).whole + spare + margin;
  }

  footerRows(): number {
    return this.#look.button === undefined ? 0 : 1;
  }

  describe(index: number, print: Fingerprint): void {
    const row = this.items[index];
    if (this.#look.multiple) print.add(this.pane.model.isTicked(index));
    if (isItem(row)) {
      print.text(row.label).text(row.hint).add(row.disabled).add(row.heading).add(row.hotKey);
    } else {
      print.text(row);
    }
  }

  measure(index: number): void {
    const row = this.items[index];
    if (isItem(row)) this.#seenWidths().add(row);
  }

  arrange(room: number, print: Fingerprint): void {
    const { hinted, hint } = this.#seenWidths();
    const shared = hint === 0 ? 0 : room - this.#prefixWidth();
    // One very long label must not push the other rows' hints out of sight.
    this.#labelWidth = Math.min(hinted, Math.max(shared - HINT_GAP - hint, shared >> 1));
    print.add(this.#labelWidth).add(this.#digits).add(this.#look.multiple).add(this.#look.align);
  }

  #text(index: number): StyledText {
    const row = this.items[index];
    const { multiple, numbered } = this.#look;
    const { model } = this.pane;
    const { theme } = this.#node;
    if (!multiple && !numbered && !isItem(row)) return model.filter.mark(row, theme);
    const item = withHotKey(itemOf(row));
    const label = item.heading === true ? item.label : model.filter.mark(item.label, theme);
    const checked = multiple ? model.isTicked(index) : undefined;
    const text = itemText({ ...item, label }, checked, theme, this.#labelWidth);
    if (!numbered) return text;
    return [span(`${String(index + 1).padStart(this.#digits)}. `, theme.muted), ...text];
  }

  paint(rows: Window, y: number, index: number): void {
    const text = this.#text(index);
    this.pane.print(rows, this.#start(text, rows.width), y, text);
  }

  #start(text: StyledText, room: number): number {
    const { align = "left" } = this.#look;
    if (align === "left") return 0;
    // The middle is the whole list's, with the pointer's columns.
    const spare = room - textWidth(text) - (align === "center" ? this.pane.gutter : 0);
    return indent(Math.max(0, spare), align);
  }

  maxLeft(): number {
    const { model, gutter, margin } = this.pane;
    const { top } = model;
    const end = Math.min(model.length, top + Math.min(model.height, SAMPLE));
    let widest = model.current < 0 ? 0 : textWidth(this.#text(model.current));
    for (let position = top; position < end; position++) {
      widest = Math.max(widest, textWidth(this.#text(model.indexAt(position))));
    }
    return gutter + widest + margin - this.#node.contentSize.width;
  }
}
