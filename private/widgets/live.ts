// How a widget tells a transcript that it may still change.

/**
 * The name of a property by which a widget tells a `Transcript` that it may still change. While
 * that is true, the widget is drawn in place; once it is not, its picture is final. After changing
 * it, call `redraw()`.
 *
 * ```ts
 * import { LIVE, Panel, Transcript } from "./mod.ts";
 *
 * class Build extends Panel {
 *   [LIVE] = true;
 *
 *   finish(): void {
 *     this[LIVE] = false;
 *     this.set({ text: "Built" });
 *   }
 * }
 *
 * const build = new Build({ text: "Building" });
 * new Transcript().append(build);
 * build.finish();
 * ```
 */
export const LIVE: unique symbol = Symbol("live");

/** Whether a widget says that it may still change. */
export function isLive(widget: object): boolean {
  return Boolean((widget as { [LIVE]?: unknown })[LIVE]);
}
