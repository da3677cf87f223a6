// A widget as a still picture.

import type { ColorDepth } from "../ansi/color.ts";
import { within } from "../common/arguments.ts";
import { MAX_SIDE } from "../common/geometry.ts";
import { styledRow } from "../grid/styled_row.ts";
import { innerView, Window } from "../grid/window.ts";
import { ASSUMED, checkOverrides, fromEnvironment } from "../terminal/capabilities.ts";
import { stdoutDepth } from "../terminal/console_text.ts";
import { terminalSize } from "../terminal/size.ts";
import { ansiString } from "../text/ansi_text.ts";
import type { Span } from "../text/styled.ts";
import { themeFor } from "../theme/theme.ts";
import { layOutTree } from "./layout.ts";
import { DETACHED, type Host, type Node, revise } from "./node.ts";
import { coveredArea, paint } from "./paint.ts";
import { nodeOf, type Widget } from "./widget.ts";

/** Options of {@linkcode renderText}. */
export interface RenderTextOptions {
  /** The most columns. Default the terminal's, or 80 where there is none. */
  width?: number;
  /** Use this depth, whatever stdout is. */
  colorDepth?: ColorDepth;
}

/** A tall picture is drawn in bands of about this many cells. */
const BAND_CELLS = 1 << 18;

/**
 * A widget as text for `console.log`: all of its content, with no pointer, focus, scroll bar or
 * cursor movement. It is coloured exactly when `toAnsi` would be. The widget stays as it was, and
 * may be on a screen.
 *
 * ```ts
 * import { assertEquals } from "@std/assert";
 * import { columns, Panel, renderText } from "./mod.ts";
 *
 * const pair = columns([new Panel({ text: "left" }), new Panel({ text: "right" })]);
 * assertEquals(renderText(pair, { width: 12 }), "left  right");
 * ```
 */
export function renderText(widget: Widget<unknown>, options: RenderTextOptions = {}): string {
  const node = nodeOf(widget);
  const terminal = terminalSize();
  const width = Math.floor(within("width", options.width ?? terminal.width, 0, MAX_SIDE));
  const depth = checkOverrides({ colorDepth: options.colorDepth }).colorDepth ?? stdoutDepth();
  const { unicode } = fromEnvironment();
  const sequences = depth !== undefined;
  const capabilities = { ...ASSUMED, unicode, sequences, colorDepth: depth ?? 1 };
  const size = { width, height: terminal.height };
  const theme = themeFor(capabilities);
  const host: Host = { ...DETACHED, kind: "still", size, terminalSize: size, theme, capabilities };
  const rows = withHost(node, host, () => stillRows(node, width));
  return rows.map((row) => encodeRow(row, depth)).join("\n");
}

/** Takes a widget out of its tree while `work` runs. */
function withHost(node: Node, host: Host, work: () => Span[][]): Span[][] {
  const { parent } = node;
  const ownHost = parent ? DETACHED : node.host;
  node.parent = undefined;
  node.attach(host);
  try {
    return work();
  } finally {
    node.attach(ownHost);
    node.parent = parent;
    revise();
    node.forget();
    if (parent) parent.needsLayout = true;
    node.root.treeNeedsLayout = true;
  }
}

/** The rows of a root that is on a still host. */
export function stillRows(node: Node, width: number): Span[][] {
  if (node.options.hidden) return [];
  layOutTree(node);
  const { height } = coveredArea(node);
  const bandHeight = Math.min(MAX_SIDE, Math.ceil(BAND_CELLS / Math.max(1, width)));
  const rows: Span[][] = [];
  for (let top = 0; top < height; top += bandHeight) {
    const band = new Window({ width, height: Math.min(bandHeight, height - top) });
    paint(node, innerView(band, 0, -top, { width, height }), true);
    for (let y = 0; y < band.height; y++) rows.push(styledRow(band, y));
  }
  return rows;
}

function encodeRow(row: Span[], depth: ColorDepth | undefined): string {
  const line = ansiString(row, undefined, depth);
  return depth === undefined ? line.replace(/(?<! ) +$/, "") : line;
}
