// A widget that holds others.

import type { Point, Rect, Size } from "../common/geometry.ts";
import type { Window } from "../grid/window.ts";
import { neededHeight, neededWidth } from "./measure.ts";
import { paintChildren } from "./paint.ts";
import { nodeOf, Widget, type WidgetOptions } from "./widget.ts";

/**
 * A widget that holds others, as `rows` and `ScrollView` do. To write one, give it its children
 * with `setChildren`, and say in `arrange` where they go. The focus, keys and the mouse reach them
 * by themselves, and what they leave comes to `respond`. On a screen it fills it.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { Container, Panel, type Rect, renderText, type Size, type Widget } from "./mod.ts";
 *
 * class Indented extends Container {
 *   readonly value = undefined;
 *
 *   constructor(readonly child: Widget<unknown>) {
 *     super({});
 *     this.setChildren([child]);
 *   }
 *
 *   protected override neededHeight(width: number): number {
 *     return this.heightOf(this.child, width - 4);
 *   }
 *
 *   protected arrange({ width, height }: Size): Rect[] {
 *     return [{ x: 4, y: 0, width: width - 4, height }];
 *   }
 * }
 *
 * const picture = renderText(new Indented(new Panel({ text: "one two" })), { width: 8 });
 * assertEquals(picture, "    one\n    two");
 * ```
 */
export abstract class Container<T = undefined, Options extends WidgetOptions<T> = WidgetOptions<T>>
  extends Widget<T, Options> {
  /** Makes a container with no children. It takes the focus only if `focusable` and they cannot. */
  constructor(options: Options) {
    super(options);
    const node = nodeOf(this as Widget<unknown>);
    const base = Container.prototype;
    node.drawsOnlyChildren = () => this.draw === base.draw;
    const measures = {
      neededWidth: (): number => this.neededWidth(),
      neededHeight: (width: number): number => this.neededHeight(width),
    };
    node.arrangement = {
      arrange: (size) => this.arrange(size),
      shows: (child) => this.shows(child.widget as Widget<unknown>),
      byAxis: () => this.fit === base.fit ? measures : undefined,
      revealer: () => this.reveal === base.reveal ? undefined : (area) => this.reveal(area),
    };
  }

  /**
   * The area of each child, in their order, within a content of this size. An area may reach
   * outside, where it is clipped; later children lie over earlier ones. It must change nothing.
   */
  protected abstract arrange(size: Size): readonly (Rect | undefined)[];

  /**
   * Replaces the children. Their order is Tab's.
   *
   * @throws {TypeError} If one is already somewhere else, or holds this container.
   * @throws {RangeError} If containers would nest more than 256 deep.
   */
  protected setChildren(children: readonly Widget<unknown>[]): void {
    nodeOf(this as Widget<unknown>).setChildren(children.map(nodeOf));
  }

  /** Whether a child that is not `hidden` shows, and can have the focus. By default all do. */
  protected shows(_child: Widget<unknown>): boolean {
    return true;
  }

  /** Asked to bring an area of the content into sight, since the focus is there. */
  protected reveal(_area: Rect): void {}

  /** The columns that the content needs. By default, the widest child's. */
  protected neededWidth(): number {
    return this.#most((child) => this.widthOf(child));
  }

  /** The rows that the content needs at a width. By default, the tallest child's. */
  protected neededHeight(width: number): number {
    return this.#most((child) => this.heightOf(child, width));
  }

  #most(measure: (child: Widget<unknown>) => number): number {
    const { children } = nodeOf(this as Widget<unknown>);
    return children.reduce((most, { widget }) => {
      return Math.max(most, measure(widget as Widget<unknown>));
    }, 0);
  }

  /** The columns that a child needs, with its border; 0 if it does not show. */
  protected widthOf(child: Widget<unknown>, height?: number): number {
    const node = nodeOf(child);
    return node.isHidden ? 0 : neededWidth(node, height);
  }

  /** The rows that a child needs at a width, with its border; 0 if it does not show. */
  protected heightOf(child: Widget<unknown>, width: number): number {
    const node = nodeOf(child);
    return node.isHidden ? 0 : neededHeight(node, Math.max(0, width));
  }

  /** What `neededWidth` and `neededHeight` say. */
  protected override fit(limit: Size): Size {
    const hasOwnWidth = nodeOf(this as Widget<unknown>).options.width !== undefined;
    const width = hasOwnWidth ? limit.width : Math.min(limit.width, this.neededWidth());
    return { width, height: this.neededHeight(width) };
  }

  /** Draws the children. To draw under or over them, override it and call `super.draw`. */
  protected draw(content: Window): Point | void {
    return paintChildren(nodeOf(this as Widget<unknown>), content);
  }
}
