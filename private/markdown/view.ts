// A document as it shows in a widget, where any line can still be drawn anew.

import { type Layout, layOut } from "../widgets/reading/layout.ts";
import type { Document } from "./document.ts";
import type { Line } from "./lines.ts";
import type { Look } from "./styles.ts";
import { Typesetter } from "./typesetter.ts";

/** How many layouts are kept: those of several screens. */
const KEPT_LAYOUTS = 1024;

/** What is known of a line, and the widths of its table's columns when that was found. */
interface Known {
  readonly line: Line;
  readonly columns: readonly number[] | undefined;
  readonly height: number;
  layout: Layout | undefined;
}

/** The layouts of a document's lines, for one width and one look. */
export class View {
  readonly width: number;
  readonly look: Look;
  readonly #document: Document;
  readonly #typesetter: Typesetter;
  /** By index, so that each draft takes the place of the last and dies young. */
  readonly #known = new Map<number, Known>();
  /** The settled lines that still have their layouts, oldest first. */
  readonly #recent = new Set<Known>();
  /** The labels that were looked for and not found. */
  readonly #missed = new Set<string>();
  /** The rows before each settled line, as far as they have been asked for. */
  readonly #offsets = [0];
  /** The last table that was counted. More rows may widen its columns, and change its height. */
  #lastTable: { start: number; columns: Known["columns"] } | undefined;
  #definitions: number;
  readonly #ended: boolean;

  constructor(document: Document, width: number, look: Look) {
    this.width = width;
    this.look = look;
    this.#document = document;
    this.#definitions = document.definitions.size;
    this.#ended = document.ended;
    const resolve = (label: string): string | undefined => {
      const target = document.definitions.get(label)?.target;
      if (target === undefined) this.#missed.add(label);
      return target;
    };
    this.#typesetter = new Typesetter(width, { look, resolve });
  }

  /** Whether its layouts hold. At the end, tables shed any width that half a row gave them. */
  get isCurrent(): boolean {
    const { definitions, ended } = this.#document;
    if (definitions.size !== this.#definitions) {
      for (const label of this.#missed) if (definitions.has(label)) return false;
      this.#definitions = definitions.size;
    }
    return ended === this.#ended;
  }

  layout(index: number): Layout {
    return this.#recall(index)?.layout ?? this.#layOut(index);
  }

  height(index: number): number {
    return this.#recall(index)?.height ?? this.#layOut(index).rows.length;
  }

  /** The rows of all the lines before one. Settled lines are counted once. */
  rowsBefore(index: number): number {
    const offsets = this.#offsets;
    const table = this.#lastTable;
    if (table && table.columns !== this.#columnsOf(this.#lineAt(table.start))) {
      offsets.length = table.start + 1;
      this.#lastTable = undefined;
    }
    const settled = Math.min(index, this.#document.settled.length);
    for (let next = offsets.length - 1; next < settled; next++) {
      const line = this.#lineAt(next);
      const startsTable = line.kind === "row" && line.index === 0;
      if (startsTable) this.#lastTable = { start: next, columns: this.#columnsOf(line) };
      offsets.push(offsets[next] + this.height(next));
    }
    let rows = offsets[settled];
    for (let next = settled; next < index; next++) rows += this.height(next);
    return rows;
  }

  #lineAt(index: number): Line {
    const { settled } = this.#document;
    return index < settled.length ? settled[index] : this.#document.draft[index - settled.length];
  }

  #recall(index: number): Known | undefined {
    const known = this.#known.get(index);
    if (known?.line !== this.#lineAt(index)) return undefined;
    const hasOldColumns = known.columns && known.columns !== this.#columnsOf(known.line);
    return hasOldColumns ? undefined : known;
  }

  #layOut(index: number): Layout {
    const line = this.#lineAt(index);
    const columns = this.#columnsOf(line);
    const layout = layOut(this.#typesetter.set(line), this.width);
    const known = { line, columns, layout, height: layout.rows.length };
    this.#known.set(index, known);
    if (index >= this.#document.settled.length) return layout;
    this.#recent.add(known);
    if (this.#recent.size > KEPT_LAYOUTS) {
      const [oldest] = this.#recent;
      oldest.layout = undefined;
      this.#recent.delete(oldest);
    }
    return layout;
  }

  #columnsOf(line: Line): readonly number[] | undefined {
    if (line.kind !== "row") return undefined;
    const setter = this.#typesetter.table(line.table);
    setter.measure(Infinity);
    const last = this.#document.draft.at(-1);
    if (last?.kind === "row" && last.table === line.table) setter.measureArriving(last);
    return setter.widths;
  }
}
