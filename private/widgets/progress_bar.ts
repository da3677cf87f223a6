// The progress bar.

import { within } from "../common/arguments.ts";
import type { Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { textWidth, truncate } from "../text/measure.ts";
import { spansOf, type StyledText } from "../text/styled.ts";
import { cacheDrawing } from "../tree/caching.ts";
import { type Node, revision } from "../tree/node.ts";
import { track } from "../tree/services.ts";
import { nodeOf, Widget, type WidgetOptions } from "../tree/widget.ts";
import { barText, fractionOf, PERCENT_WIDTH } from "./bar_text.ts";

/** Options of a {@linkcode ProgressBar}. */
export interface ProgressBarOptions extends WidgetOptions<number> {
  /** How much is done. Default 0. */
  value?: number;
  /** How much there is. Default 1. */
  total?: number;
  /** Shown before the bar. */
  label?: StyledText;
  /** The columns for the label. By default, the widest among the bars in the same `rows`. */
  labelWidth?: number;
  /** Called at once when the value changes. */
  onChange?(value: number): unknown;
}

const DEFAULT_WIDTH = 40;

function checkOptions({ value, total, label, labelWidth }: ProgressBarOptions): void {
  fractionOf(value ?? 0, total ?? 1);
  if (label) spansOf(label);
  within("labelWidth", labelWidth ?? 0, 0);
}

/** A bar and a percentage. Change it with `set({ value })`. It takes no focus. */
export class ProgressBar extends Widget<number, ProgressBarOptions> {
  /** Makes a progress bar. Those in one `rows` line up, whatever their labels. */
  constructor(options: ProgressBarOptions = {}) {
    super({ focusable: false, ...options });
    checkOptions(options);
  }

  /** Changes options, such as `value`. */
  override set(changes: Partial<ProgressBarOptions>): void {
    checkOptions(changes);
    const before = this.value;
    super.set(changes);
    if (this.value !== before) track(this, this.options.onChange?.(this.value));
  }

  /** How much is done. */
  get value(): number {
    return this.options.value ?? 0;
  }

  /** One row, of forty columns and the label. */
  protected override fit(): Size {
    return { width: ownLabelWidth(this) + DEFAULT_WIDTH, height: 1 };
  }

  /** Draws the label and the bar. */
  protected draw(content: Window): void {
    const { label, total = 1 } = this.options;
    const width = Math.min(labelColumn(this), Math.floor(content.width / 2));
    if (label) content.print(0, 0, truncate(label, width, this.theme));
    const x = width > 0 || label ? width + 1 : 0;
    const fraction = fractionOf(this.value, total);
    content.print(x, 0, barText(fraction, content.width - x - PERCENT_WIDTH, this.theme));
  }
}

function ownLabelWidth({ options }: ProgressBar): number {
  return options.labelWidth ?? textWidth(options.label || "");
}

/** For each container, the widest label among its bars that start in each column. */
const labelColumns = new WeakMap<Node, { revision: number; widths: Map<number, number> }>();

/** The columns for a bar's label: as many as the bars above and below it need. */
function labelColumn(bar: ProgressBar): number {
  const { parent, area } = nodeOf(bar);
  if (!parent || bar.options.labelWidth !== undefined) return ownLabelWidth(bar);
  let known = labelColumns.get(parent);
  if (known?.revision !== revision) {
    known = { revision, widths: new Map() };
    for (const { widget, area: { x }, isHidden } of parent.children) {
      if (!(widget instanceof ProgressBar) || isHidden) continue;
      known.widths.set(x, Math.max(known.widths.get(x) ?? 0, ownLabelWidth(widget)));
    }
    labelColumns.set(parent, known);
  }
  return known.widths.get(area.x) ?? ownLabelWidth(bar);
}

cacheDrawing(ProgressBar, (bar, print) => print.text(bar.options.label).add(labelColumn(bar)));
