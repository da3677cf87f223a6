// What a row of an edited text shows, and drawing that.

import { defineStyle, type Style } from "../../ansi/style.ts";
import type { TextRange } from "../../editor/buffer.ts";
import type { Highlight, Highlighter } from "../../editor/highlighter.ts";
import { endOf, type Layout, type Segment, startOf } from "../../editor/layout.ts";
import type { EditorModel } from "../../editor/model.ts";
import type { Window } from "../../grid/window.ts";
import { expandTabs } from "../../text/columns.ts";
import { graphemes } from "../../text/graphemes.ts";
import { type Span, span, type StyledText } from "../../text/styled.ts";
import type { Theme } from "../../theme/theme.ts";

/** What the rows of one frame are made from. */
export interface Scene {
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

/** All that a row shows, so that one which is as it was need not be drawn. */
export interface RowPicture {
  /** Stands at the pane's left edge. The columns of the rest count from after the line numbers. */
  margin: StyledText | undefined;
  readonly texts: { readonly x: number; readonly text: StyledText }[];
  readonly marks: { readonly x: number; readonly width: number; readonly style: Style }[];
}

const SELECTION = defineStyle({ reverse: true, fg: "default", dim: false });
const MATCH = defineStyle({ underline: true, bold: true });
/** A match that starts or ends further than this from a row is not marked in it. */
const MATCH_REACH = 256;

export function blankPicture(margin?: StyledText): RowPicture {
  return { margin, texts: [], marks: [] };
}

/** Draws on a blank row. `body` is the part of the window that is right of the line numbers. */
export function drawPicture(picture: RowPicture, window: Window, body: Window, y: number): void {
  if (picture.margin) window.print(0, y, picture.margin);
  for (const { x, text } of picture.texts) body.print(x, y, text);
  for (const { x, width, style } of picture.marks) {
    body.view({ x, y, width, height: 1 }).restyle(style);
  }
}

export function pictureOf(scene: Scene, row: Segment): RowPicture {
  const { layout, left } = scene;
  const picture = blankPicture();
  let segment = layout.segmentIn(row, left);
  addSegment(scene, segment, picture);
  if (layout.shape.wrap !== "none") return picture;
  while (!segment.isLast && segment.endColumn < left + layout.shape.width) {
    segment = layout.segment(row.paragraph, segment.rank + 1);
    addSegment(scene, segment, picture);
  }
  return picture;
}

function addSegment(scene: Scene, segment: Segment, picture: RowPicture): void {
  const { model, pattern } = scene;
  if (segment.prefix) picture.texts.push({ x: 0, text: segment.prefix });
  picture.texts.push({ x: segment.column - scene.left, text: shownText(scene, segment) });
  if (pattern) markMatches(scene, segment, picture, pattern);
  if (model.hasSelection) mark(scene, segment, picture, model.range, SELECTION);
}

/** A segment with its styles, its folds as labels and its tabs as spaces; or all of it masked. */
function shownText(scene: Scene, segment: Segment): StyledText {
  const { plain } = segment;
  let start = startOf(segment);
  if (plain !== undefined) return scene.highlight ? styledText(scene, plain, start) : plain;
  const { buffer } = scene.model;
  const { ruler, shape } = scene.layout;
  const end = endOf(segment);
  if (shape.mask !== undefined) {
    return shape.mask.repeat(graphemes(buffer.slice(start, end)).length);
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

function styledText(scene: Scene, text: string, start: number): Span[] {
  const { highlight, highlighter, viewEnd } = scene;
  if (!highlight || text === "") return [span(text)];
  return highlighter.style(highlight, text, start, viewEnd);
}

function markMatches(scene: Scene, segment: Segment, picture: RowPicture, pattern: RegExp): void {
  // A fold may hide a text of any length.
  if (scene.layout.ruler.firstFold(startOf(segment), endOf(segment))) return;
  const offset = Math.max(0, startOf(segment) - MATCH_REACH);
  const text = scene.model.buffer.slice(offset, endOf(segment) + MATCH_REACH);
  for (const match of text.matchAll(pattern)) {
    const start = offset + match.index;
    mark(scene, segment, picture, { start, end: start + match[0].length }, MATCH);
  }
}

/** Marks the part of a range that lies in a segment. A line feed counts as one cell. */
function mark(
  { layout, left }: Scene,
  segment: Segment,
  picture: RowPicture,
  { start, end }: TextRange,
  style: Style,
): void {
  if (end <= startOf(segment) || start > endOf(segment)) return;
  const x = start <= startOf(segment) ? segment.column : layout.columnIn(segment, start);
  const lineFeed = segment.isLast && end > endOf(segment) ? 1 : 0;
  picture.marks.push({ x: x - left, width: layout.columnIn(segment, end) + lineFeed - x, style });
}
