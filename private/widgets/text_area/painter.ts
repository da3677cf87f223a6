// Drawing one row of an edited text.

import { defineStyle, type Style } from "../../ansi/style.ts";
import type { Highlight, Highlighter } from "../../editor/highlighter.ts";
import { endOf, type Layout, type Segment, startOf } from "../../editor/layout.ts";
import type { EditorModel } from "../../editor/model.ts";
import type { Window } from "../../grid/window.ts";
import { graphemes } from "../../text/graphemes.ts";
import { walkColumns } from "../../text/measure.ts";
import { type Span, span } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";

/** What the rows of one frame are drawn with. */
export interface Scene {
  readonly window: Window;
  readonly model: EditorModel;
  readonly layout: Layout;
  readonly theme: Theme;
  /** The columns shifted out to the left. */
  readonly left: number;
  readonly highlighter: Highlighter;
  readonly highlight: Highlight | undefined;
  /** Where in the text the rows that show end. */
  readonly viewEnd: number;
  /** What is being looked for. */
  readonly pattern: RegExp | undefined;
}

const SELECTION = defineStyle({ reverse: true });
const MATCH = defineStyle({ underline: true, bold: true });
/** A match that starts or ends further than this from a row is not marked in it. */
const MATCH_REACH = 256;

export function drawRow(scene: Scene, row: Segment, y: number): void {
  const { layout, left, window } = scene;
  if (layout.shape.wrap !== "none") return drawSegment(scene, row, y);
  let segment = layout.segmentIn(row, left);
  drawSegment(scene, segment, y);
  while (!segment.isLast && segment.endColumn < left + window.width) {
    segment = layout.segment(row.paragraph, segment.rank + 1);
    drawSegment(scene, segment, y);
  }
}

function drawSegment(scene: Scene, segment: Segment, y: number): void {
  const { window, model, pattern } = scene;
  const x = segment.column - scene.left;
  if (segment.prefix) window.print(0, y, segment.prefix);
  if (segment.plain === undefined) window.print(x, y, shownSpans(scene, segment));
  else if (scene.highlight) window.print(x, y, styledText(scene, segment.plain, startOf(segment)));
  else window.print(x, y, segment.plain);
  if (pattern) markMatches(scene, segment, y, pattern);
  if (model.hasSelection) mark(scene, segment, y, model.range.start, model.range.end, SELECTION);
}

function styledText(scene: Scene, text: string, start: number): Span[] {
  const { highlight, highlighter, viewEnd } = scene;
  if (!highlight || text === "") return [span(text)];
  return highlighter.style(highlight, text, start, viewEnd);
}

/** A segment with its folds as labels, its tabs as spaces, or all of it masked. */
function shownSpans(scene: Scene, segment: Segment): Span[] {
  const { buffer } = scene.model;
  const { ruler, shape } = scene.layout;
  const end = endOf(segment);
  let start = startOf(segment);
  if (shape.mask !== undefined) {
    return [span(shape.mask.repeat(graphemes(buffer.slice(start, end)).length))];
  }
  const spans: Span[] = [];
  for (let fold = ruler.firstFold(start, end); fold; fold = ruler.firstFold(start, end)) {
    spans.push(...styledText(scene, buffer.slice(start, fold.start), start));
    spans.push(span(fold.label, scene.theme.accent));
    start = fold.end;
  }
  spans.push(...styledText(scene, buffer.slice(start, end), start));
  return expandTabs(spans, segment.column);
}

/** Tab stops count from the row's start, which need not be where printing starts. */
function expandTabs(spans: readonly Span[], column: number): Span[] {
  return spans.map(({ text, style }) => {
    const expanded = text.replace(/\t|[^\t]+/g, (piece) => {
      const start = column;
      column = walkColumns(piece, Infinity, 0, column).column;
      return piece === "\t" ? " ".repeat(column - start) : piece;
    });
    return span(expanded, style);
  });
}

function markMatches(scene: Scene, segment: Segment, y: number, pattern: RegExp): void {
  if (
    segment.plain === undefined && scene.layout.ruler.firstFold(startOf(segment), endOf(segment))
  ) {
    return;
  }
  const offset = Math.max(0, startOf(segment) - MATCH_REACH);
  const text = scene.model.buffer.slice(offset, endOf(segment) + MATCH_REACH);
  for (const match of text.matchAll(pattern)) {
    const start = offset + match.index;
    mark(scene, segment, y, start, start + match[0].length, MATCH);
  }
}

/** Restyles the part of a range that lies in a segment. A line feed counts as one cell. */
function mark(
  { layout, window, left }: Scene,
  segment: Segment,
  y: number,
  start: number,
  end: number,
  style: Style,
): void {
  if (end <= startOf(segment) || start > endOf(segment)) return;
  const x = start <= startOf(segment) ? segment.column : layout.columnIn(segment, start);
  const lineFeed = segment.isLast && end > endOf(segment) ? 1 : 0;
  const width = layout.columnIn(segment, end) + lineFeed - x;
  window.view({ x: x - left, y, width, height: 1 }).restyle(style);
}
