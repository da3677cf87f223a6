// Tells whether what is about to be drawn is what was drawn last time, data changed in place included.

import { Pen, penOf, type Style } from "../ansi/style.ts";
import { innerSpans, type Span, type StyledText } from "../text/styled.ts";

const scratch = new Pen();

/** A list of plain values that is compared and overwritten in one go, with no allocation. */
export class Fingerprint {
  readonly #values: unknown[] = [];
  #next = 0;
  #differs = true;

  /** Adds a value, which is compared by identity. */
  add(value: unknown): this {
    if (this.#next === this.#values.length || this.#values[this.#next] !== value) {
      this.#values[this.#next] = value;
      this.#differs = true;
    }
    this.#next++;
    return this;
  }

  /** Adds a style, by how it looks. */
  style(style: Style | undefined): this {
    if (style === undefined) return this.add(undefined);
    const pen = penOf(style, scratch);
    this.add(pen.fg).add(pen.bg).add(pen.fgMask).add(pen.bgMask);
    return pen.extra ? this.add(pen.extra.link).add(pen.extra.underlineColor) : this;
  }

  /** Adds text, by its characters and styles. */
  text(text: StyledText | undefined): this {
    if (typeof text !== "object" || text === null) return this.add(text);
    if (!Array.isArray(text)) return this.#span(text as Span);
    this.add(text.length);
    for (const part of text) this.text(part);
    return this;
  }

  #span(span: Span): this {
    const inner = innerSpans(span);
    this.add(span.text).style(span.style);
    return inner ? this.text(inner) : this;
  }

  /** Whether the values added since the last call differ from those before it. */
  changed(): boolean {
    const differs = this.#differs || this.#next !== this.#values.length;
    if (this.#next < this.#values.length) this.#values.length = this.#next;
    this.#next = 0;
    this.#differs = false;
    return differs;
  }
}
