// What part of some lines shows in a widget: the top row, the shift sideways, and the scroll bar.

import { clamp } from "../../common/arguments.ts";
import type { Size } from "../../common/geometry.ts";
import { textWidth } from "../../text/measure.ts";
import type { ScrollBar, Scrolled } from "../scroll_bar.ts";
import { columnAt, type Lines, type Place } from "./layout.ts";
import { countRows, Scroller } from "./scroller.ts";

/** How a view is framed. */
export interface ViewSettings {
  /** Whether the view stays at the end as lines are added, when it is there. */
  readonly follow: boolean;
  readonly scrollBar: ScrollBar;
  /** Whether the scroll bar shows although all fits. */
  readonly keepsBar?: boolean;
  /** Whether lines may be wider than the view, which then shifts sideways. */
  readonly shifts?: boolean;
}

/** A view onto lines. `measure` it before anything else is asked of it. */
export class Viewpoint {
  readonly scroller: Scroller;
  /** Where the text stands in the widget's content. */
  area = { x: 0, width: 0, height: 0 };
  /** The columns that are shifted out to the left. */
  left = 0;
  /** The scroll bar's column, if it shows. */
  barColumn: number | undefined;
  /** Whether all the rows show. */
  fits = true;
  /** Whether it was left at the end. Undefined until it has been scrolled, or added to. */
  isAtTail: boolean | undefined = true;
  /** The place to have at the top, for as long as the size is only a guess. */
  wanted: Place | undefined;
  readonly #lines: Lines;
  #contentWidth = 0;
  #shifts = false;

  constructor(lines: Lines) {
    this.#lines = lines;
    this.scroller = new Scroller(lines);
  }

  /** Takes on a size, and what has changed in the lines. */
  measure({ width, height }: Size, settings: ViewSettings): void {
    const { scrollBar, keepsBar = false, shifts = false } = settings;
    const lines = this.#lines;
    this.fits = lines.end - lines.start <= height && countRows(lines, width, height) <= height;
    const hasBar = scrollBar !== "none" && width > 1 && (keepsBar || !this.fits);
    const barColumn = scrollBar === "left" ? 0 : width - 1;
    this.barColumn = hasBar ? barColumn : undefined;
    this.area = { x: this.barColumn === 0 ? 1 : 0, width: hasBar ? width - 1 : width, height };
    this.#contentWidth = width;
    this.#shifts = shifts;
    if (!shifts) this.left = 0;
    this.scroller.following = settings.follow && this.isAtTail === true;
    this.scroller.measure(this.area.width, height);
    if (this.wanted) this.#putOnTop(this.wanted);
  }

  #putOnTop(place: Place): void {
    const { line, index } = place;
    const lines = this.#lines;
    if (index === 0 || line < lines.start || line >= lines.end) return this.scroller.jump(line);
    this.scroller.putOnTop(place);
    if (!this.#shifts) return;
    const layout = lines.layout(line, this.area.width);
    const column = columnAt(layout, layout.rows[0], index);
    const width = this.#contentWidth;
    this.left = column < width * 0.75 ? 0 : column - (width >> 2);
  }

  /** Takes the view as it is now for where the user wants it. */
  settle(): void {
    this.wanted = undefined;
    this.isAtTail = this.scroller.atEnd;
  }

  /** Back to the first line and column, as for new content. */
  rewind(): void {
    this.scroller.rewind();
    this.left = 0;
    this.wanted = undefined;
    this.isAtTail = undefined;
  }

  /** Shifts sideways, no further than shows the end of the widest row in sight. */
  shift(columns: number): void {
    if (!this.#shifts) return;
    const widths = this.scroller.shown().map(({ row }) => textWidth(row.spans));
    const furthest = Math.max(0, ...widths) - this.#contentWidth + 1;
    this.left = clamp(this.left + columns, 0, Math.max(columns < 0 ? this.left : 0, furthest));
  }

  /** What the scroll bar shows. It counts lines, of which wrapping leaves fewer in sight. */
  get scrolled(): Scrolled {
    const { scroller } = this;
    const { start } = this.#lines;
    const height = Math.max(1, this.area.height);
    const positions = scroller.lastLine - start + (scroller.endsWithinLine ? 1 : 0);
    const top = scroller.atEnd ? positions : scroller.line - start;
    return { top, height, count: positions + height };
  }

  /** Goes to a `top` of the scroll bar. */
  dragTo(top: number): void {
    const { count, height } = this.scrolled;
    this.scroller.jump(top >= count - height ? Infinity : this.#lines.start + top);
  }
}
