// What ties a pane to the widget that it is in, and to that widget's screen.

import { clamp } from "../../common/arguments.ts";
import type { Point, Size } from "../../common/geometry.ts";
import { killRingOf } from "../../editor/kill_ring.ts";
import { innerView, visibleArea, type Window } from "../../grid/window.ts";
import type { Connection } from "../../terminal/connection.ts";
import { connectionOf } from "../../terminal/terminal.ts";
import { reveal } from "../../tree/focus.ts";
import { contentOrigin, settle } from "../../tree/layout.ts";
import { DETACHED, type Node } from "../../tree/node.ts";
import {
  copyText,
  hostOf,
  isFresh,
  isStill,
  rowChanged,
  rowPrint,
  track,
} from "../../tree/services.ts";
import { nodeOf, type Widget, type WidgetOptions } from "../../tree/widget.ts";
import type { RowPicture } from "./painter.ts";
import type { EditorPane, PaneOwner } from "./pane.ts";

type TextWidget = Widget<string, WidgetOptions<string> & { onChange?(value: string): unknown }>;

/** The terminal that a widget is shown on, if any. */
export function connectionFor(widget: Widget<unknown>): Connection | undefined {
  const { terminal } = hostOf(widget);
  return terminal && connectionOf(terminal);
}

/** The most rows of a widget's content that the containers around it can show at once. */
function pageRows(node: Node): number {
  return Math.min(node.contentSize.height, node.parent ? pageRows(node.parent) : Infinity);
}

/** Brings in sight the page of a widget's content that is `rows` away from the one that shows. */
function scrollViews(node: Node, rows: number): void {
  const origin = contentOrigin(node).y;
  let top = 0;
  for (let view = node.parent; view; view = view.parent) {
    top = Math.max(top, contentOrigin(view).y - origin);
  }
  const { width, height } = node.contentSize;
  const page = pageRows(node);
  reveal(node, { x: 0, y: clamp(top + rows, 0, height - page), width, height: page });
}

/** The owner of a pane that fills a widget's content. */
export function ownerOf(widget: TextWidget): PaneOwner {
  const node = nodeOf(widget);
  return {
    size(): Size {
      settle(node);
      return node.contentSize;
    },
    theme: () => node.theme,
    kills: () => killRingOf(connectionFor(widget)?.session ?? DETACHED),
    copy: (text) => copyText(widget, text),
    submit: () => widget.submit(),
    pageRows: () => pageRows(node),
    scrollViews: (rows) => scrollViews(node, rows),
    updated(textChanged): void {
      node.invalidate();
      node.popup?.node.invalidate();
      if (textChanged) track(widget, widget.options.onChange?.(widget.value));
    },
  };
}

/** The pane to measure and draw: in a still picture, one that shows all of the text from its start. */
export function shownPane(widget: Widget<unknown>, pane: EditorPane): EditorPane {
  return isStill(widget) ? pane.stillCopy() : pane;
}

/** The `draw` of a class given to `cacheRows`: it draws the rows that differ from the last frame's. */
export function drawChangedRows(
  widget: Widget<unknown>,
  pane: EditorPane,
  content: Window,
): Point | undefined {
  const isBlank = isFresh(widget);
  const top = visibleArea(content).y;
  const gutterChanged = rowChanged(widget, rowPrint(widget, 0).add(pane.gutter(content)));
  const rowSize = { width: content.width, height: 1 };

  function prepare({ margin, texts, marks }: RowPicture, y: number): boolean {
    const print = rowPrint(widget, 1 + y - top).text(margin);
    for (const { x, text } of texts) print.add(x).text(text);
    for (const { x, width, style } of marks) print.add(style).add(x).add(width);
    const changed = rowChanged(widget, print) || gutterChanged;
    if (changed && !isBlank) innerView(content, 0, y, rowSize).clear();
    return changed || isBlank;
  }

  return shownPane(widget, pane).draw(content, prepare);
}
