// A panel of wrapped text.

import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { type Alignment, indent } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { Widget, type WidgetOptions } from "../tree/widget.ts";
import { WrappedText } from "./wrapped_text.ts";

/** Options of a {@linkcode Panel}. */
export interface PanelOptions extends WidgetOptions<undefined> {
  /** Wraps inside the border. */
  text?: StyledText;
  /** Default `"left"`. */
  align?: Alignment;
}

function checkOptions({ text, align }: PanelOptions): void {
  if (text !== undefined && typeof text !== "string") spansOf(text);
  if (align !== undefined) indent(0, align);
}

/**
 * Wrapped text: plain, boxed with `border`, or under a `title`. It takes no focus by default.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Panel, renderText } from "./mod.ts";
 *
 * const panel = new Panel({ text: "one two", border: true });
 * assertEquals(renderText(panel, { width: 6 }), "┌───┐\n│one│\n│two│\n└───┘");
 * ```
 */
export class Panel extends Widget<undefined, PanelOptions> {
  readonly #wrapped = new WrappedText();

  /** Makes a panel, which fits its text unless it is given a size. */
  constructor(options: PanelOptions = {}) {
    super({ focusable: false, ...options });
    checkOptions(options);
  }

  /** Changes options, such as `text`. */
  override set(changes: Partial<PanelOptions>): void {
    checkOptions(changes);
    super.set(changes);
  }

  /** Nothing. */
  get value(): undefined {
    return undefined;
  }

  /** Fits the text. */
  protected override fit(limit: Size): Size {
    return this.#wrapped.sizeOf(this.options.text ?? "", limit.width);
  }

  /** Draws the text. */
  protected draw(content: Window): void {
    const { text = "", align = "left" } = this.options;
    this.#wrapped.draw(content, text, align);
  }
}

cacheDrawing(Panel, ({ options }, print) => print.text(options.text).add(options.align));
