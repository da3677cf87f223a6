// The labels above a set of pages.

import type { Size } from "../../common/geometry.ts";
import type { Window } from "../../grid/window.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import { textWidth, truncate } from "../../text/measure.ts";
import { spansOf, type StyledText } from "../../text/styled.ts";
import { cacheDrawing } from "../../tree/caching.ts";
import { hostOf, restCursor } from "../../tree/services.ts";
import { Widget } from "../../tree/widget.ts";
import { isLeftPress } from "./pointer.ts";

/** What a bar shows and works. */
export interface TabBarOwner {
  labels(): readonly StyledText[];
  current(): number;
  /** Shows a page, and leaves the focus on the bar or takes it into the page. */
  choose(index: number, focus: "bar" | "page"): void;
}

/** The labels, and the rule that marks the current one. */
const BAR_HEIGHT = 2;

/** A label where it is drawn, with a space on each side. */
interface Tab {
  readonly index: number;
  readonly x: number;
  readonly width: number;
  readonly text: StyledText;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** A row of labels. Those that do not fit give way to an ellipsis; the current one never does. */
export class TabBar extends Widget<undefined> {
  readonly value = undefined;
  readonly #owner: TabBarOwner;

  static {
    cacheDrawing(TabBar, (bar, print) => {
      print.add(bar.#owner.current());
      for (const label of bar.#owner.labels()) print.text(label);
    });
  }

  constructor(owner: TabBarOwner) {
    super({});
    this.#owner = owner;
  }

  #widths(): number[] {
    return this.#owner.labels().map((label) => textWidth(label) + 2);
  }

  /** The first and the last label that show in `room` columns. */
  #range(widths: readonly number[], room: number): [number, number] {
    const current = this.#owner.current();
    let used = widths[current];
    let first = current;
    let last = current;
    while (first > 0 && used + widths[first - 1] <= room) {
      first--;
      used += widths[first];
    }
    while (last + 1 < widths.length && used + widths[last + 1] <= room) {
      last++;
      used += widths[last];
    }
    return [first, last];
  }

  /** An ellipsis is a tab too: that of the nearest page which it stands for. */
  #tabs(width: number): Tab[] {
    const labels = this.#owner.labels();
    if (labels.length === 0) return [];
    const { ellipsis } = this.theme;
    const widths = this.#widths();
    const markWidth = textWidth(ellipsis);
    const hasMarks = sum(widths) > width && width >= widths[this.#owner.current()] + 2 * markWidth;
    const room = hasMarks ? width - 2 * markWidth : width;
    const [first, last] = this.#range(widths, room);
    const tabs: Tab[] = [];

    function add(index: number, text: StyledText): void {
      const before = tabs.at(-1);
      tabs.push({ index, x: before ? before.x + before.width : 0, width: textWidth(text), text });
    }

    if (hasMarks && first > 0) add(first - 1, ellipsis);
    for (let index = first; index <= last; index++) {
      add(index, [" ", ...spansOf(truncate(labels[index], room - 2, this.theme)), " "]);
    }
    if (hasMarks && last + 1 < labels.length) add(last + 1, ellipsis);
    return tabs;
  }

  protected override fit(): Size {
    return { width: sum(this.#widths()), height: BAR_HEIGHT };
  }

  protected override respond(event: TerminalEvent): boolean {
    const owner = this.#owner;
    const count = owner.labels().length;
    if (count === 0) return false;
    if (isLeftPress(event)) {
      const tabs = this.#tabs(this.contentSize.width);
      const tab = tabs.find(({ x, width }) => event.x >= x && event.x < x + width);
      owner.choose(tab?.index ?? owner.current(), "page");
      return true;
    }
    const key = keyName(event);
    if (key === "left") owner.choose((owner.current() + count - 1) % count, "bar");
    else if (key === "right") owner.choose((owner.current() + 1) % count, "bar");
    else if (key === "home") owner.choose(0, "bar");
    else if (key === "end") owner.choose(count - 1, "bar");
    else if (key === "down") owner.choose(owner.current(), "page");
    else return false;
    return true;
  }

  protected draw(content: Window): void {
    const { accent, muted, selected } = this.theme;
    const [thin, thick] = hostOf(this).capabilities.unicode ? "─━" : "-=";
    const hasRule = content.height >= BAR_HEIGHT;
    const marked = { ...accent, bold: true, underline: !hasRule };
    content.view({ y: 1, height: 1 }).fill(thin, muted);
    for (const { index, x, width, text } of this.#tabs(content.width)) {
      if (index !== this.#owner.current()) {
        content.print(x, 0, text, muted);
        continue;
      }
      content.print(x, 0, text, this.focused ? selected : marked);
      content.view({ x, y: 1, width, height: 1 }).fill(thick, accent);
      restCursor(this, { x: x + 1, y: 0 });
    }
  }
}
