// Pages of which one shows at a time.

import { invalid } from "../../common/arguments.ts";
import type { Rect, Size } from "../../common/geometry.ts";
import type { TerminalEvent } from "../../input/events.ts";
import { keyName } from "../../input/keys.ts";
import { spansOf, type StyledText } from "../../text/styled.ts";
import { Container } from "../../tree/container.ts";
import { checkFrameOptions } from "../../tree/decoration.ts";
import { KeyMap } from "../../tree/key_map.ts";
import type { Node } from "../../tree/node.ts";
import { track } from "../../tree/services.ts";
import { nodeOf, type Widget, type WidgetOptions } from "../../tree/widget.ts";
import { TabBar } from "./tab_bar.ts";

/** One of the pages of {@linkcode Tabs}. */
export interface TabPage {
  /** What its tab says. */
  readonly label: StyledText;
  /** Any widget. It fills the room under the tabs. */
  readonly content: Widget<unknown>;
}

/** Options of {@linkcode Tabs}. */
export interface TabsOptions extends WidgetOptions<number> {
  /** When they are set again, the content that shows still does, if it is among them. */
  pages: readonly TabPage[];
  /** Called at once, when an event or the program changes `current`. */
  onChange?(current: number): unknown;
}

const STEPS: ReadonlyMap<string, number> = new Map([
  ["ctrl+pagedown", 1],
  ["ctrl+tab", 1],
  ["ctrl+pageup", -1],
  ["ctrl+shift+tab", -1],
]);

/** With fewer rows than this, the rule under the labels is left out. */
const ROOMY = 4;

function checkedPages(pages: readonly TabPage[]): TabPage[] {
  if (!Array.isArray(pages)) invalid("pages", pages, "an array of { label, content }");
  for (const page of pages) {
    if (page?.label === undefined) invalid("page", page, "{ label, content }");
    spansOf(page.label);
    nodeOf(page.content);
  }
  return [...pages];
}

/**
 * Pages of which one shows at a time, under a row of labels. Each keeps its state and its focus.
 * Click a label, or use Left and Right while the labels have the focus; from within a page, use
 * Ctrl+PageUp, Ctrl+PageDown, or Alt and a digit. Giving the focus to a widget shows its page.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Panel, renderText, Tabs } from "./mod.ts";
 *
 * const tabs = new Tabs({
 *   pages: [
 *     { label: "One", content: new Panel({ text: "first" }) },
 *     { label: "Two", content: new Panel({ text: "second" }) },
 *   ],
 * });
 * tabs.handle("ctrl+pagedown");
 * assertEquals(tabs.current, 1);
 * assertEquals(renderText(tabs, { width: 12 }), " One  Two\n─────━━━━━──\nsecond");
 * ```
 */
export class Tabs extends Container<number, TabsOptions> {
  readonly #bar = new TabBar({
    labels: () => this.#pages.map(({ label }) => label),
    current: () => this.#current,
    choose: (index, focus) => this.#show(index, focus === "bar"),
  });
  #pages: readonly TabPage[] = [];
  #current = -1;

  /** Makes tabs that show their first page. On a screen they fill it. */
  constructor(options: TabsOptions) {
    super(options);
    const node = this.#node;
    node.keepsChildrenApart = true;
    node.onFocusLed = (child) => {
      const index = this.#indexOf(child);
      if (index >= 0 && index !== this.#current) this.#show(index, false);
    };
    this.#adopt(checkedPages(options.pages));
    this.#current = Math.min(0, this.#pages.length - 1);
    node.current = node.children.at(1);
  }

  /** Changes options, such as `pages`. */
  override set(changes: Partial<TabsOptions>): void {
    if (!("pages" in changes)) return super.set(changes);
    // The children can be refused too, so all else is checked before they are changed.
    checkFrameOptions(changes);
    new KeyMap(changes.keys);
    const shown = this.#page;
    const barHasFocus = this.#barHasFocus;
    this.#adopt(checkedPages(changes.pages!));
    super.set(changes);
    const kept = shown ? this.#indexOf(nodeOf(shown)) : 0;
    this.#show(Math.min(kept < 0 ? this.#current : kept, this.#pages.length - 1), barHasFocus);
  }

  #adopt(pages: readonly TabPage[]): void {
    this.#node.setChildren([this.#bar, ...pages.map(({ content }) => content)].map(nodeOf));
    this.#pages = pages;
  }

  get #node(): Node {
    return nodeOf(this as Widget<unknown>);
  }

  get #page(): Widget<unknown> | undefined {
    return this.#pages[this.#current]?.content;
  }

  get #barHasFocus(): boolean {
    return this.#node.current === nodeOf(this.#bar);
  }

  #indexOf(child: Node): number {
    return this.#pages.findIndex(({ content }) => content === child.widget);
  }

  #show(index: number, barHasFocus: boolean): void {
    const node = this.#node;
    const hasChanged = index !== this.#current;
    this.#current = index;
    node.current = node.children[barHasFocus ? 0 : index + 1];
    node.invalidate();
    if (hasChanged) track(this, this.options.onChange?.(index));
  }

  /** The index of the page that shows; -1 if there are none. */
  get current(): number {
    return this.#current;
  }
  set current(index: number) {
    const count = this.#pages.length;
    const isPage = Number.isInteger(index) && index >= 0 && index < count;
    if (!isPage) invalid("current", index, `the index of one of the ${count} pages`);
    this.#show(index, this.#barHasFocus);
  }

  /** The index of the page that shows. */
  get value(): number {
    return this.#current;
  }

  /** The row of labels, which can be given the focus, or hidden. */
  get bar(): Widget<undefined> {
    return this.#bar;
  }

  /** The labels, and the current page. */
  protected override shows(child: Widget<unknown>): boolean {
    return child === this.#bar || child === this.#page;
  }

  /** The labels, and what the current page needs. */
  protected override neededHeight(width: number): number {
    return this.heightOf(this.#bar, width) + (this.#page ? this.heightOf(this.#page, width) : 0);
  }

  /** Puts the page under the labels. */
  protected arrange({ width, height }: Size): Rect[] {
    const isCramped = height < ROOMY && height < this.neededHeight(width);
    const barHeight = this.heightOf(this.#bar, width);
    const y = Math.min(barHeight, isCramped ? 1 : height, height);
    const page = { x: 0, y, width, height: height - y };
    return [{ x: 0, y: 0, width, height: y }, ...this.#pages.map(() => page)];
  }

  /** Changes the page, by the keys that the page has left. */
  protected override respond(event: TerminalEvent): boolean {
    const key = keyName(event);
    const count = this.#pages.length;
    const step = STEPS.get(key);
    const digit = Number(/^alt\+([1-9])$/.exec(key)?.[1]);
    const index = step === undefined ? digit - 1 : (this.#current + step + count) % count;
    const isPage = index >= 0 && index < count;
    if (isPage) this.current = index;
    return isPage;
  }
}
