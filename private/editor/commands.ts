// The named commands. Each says whether it applied, so that a key can try several in turn.

import { boundaryAfter, boundaryBefore, isNotSpace, wordEnd, wordStart } from "./boundaries.ts";
import type { EditorState } from "./state.ts";
import { findAgain, TextSearch } from "./find.ts";
import type { Layout, Segment } from "./layout.ts";

/** A command that moves the cursor. Each has a twin that selects, such as `"selectWordLeft"`. */
export type EditMotion =
  | "left"
  | "right"
  | "wordLeft"
  | "wordRight"
  | "lineStart"
  | "lineEnd"
  | "textStart"
  | "textEnd"
  | "up"
  | "down"
  | "pageUp"
  | "pageDown";

/** The name of something that the editor can do. Later versions may add more. */
export type EditCommand =
  | EditMotion
  | `select${Capitalize<EditMotion>}`
  | "selectAll"
  | "deleteLeft"
  | "deleteRight"
  | "cutWordLeft"
  | "cutWordRight"
  | "cutToSpace"
  | "cutToLineStart"
  | "cutToLineEnd"
  | "cut"
  | "copy"
  | "paste"
  | "pasteOlder"
  | "transpose"
  | "undo"
  | "redo"
  | "newline"
  | "newlineIfIncomplete"
  | "insertTab"
  | "submit"
  | "dismiss"
  | "unfold"
  | "historyPrevious"
  | "historyNext"
  | "historySearch"
  | "acceptHint"
  | "find"
  | "findNext"
  | "findPrevious"
  | "complete"
  | "completePrevious"
  | "menuNext"
  | "menuPrevious"
  | "menuAccept";

type Command = (editor: EditorState) => boolean;
/** Where a motion leads; undefined if it has nowhere to go. */
type Target = (editor: EditorState) => number | undefined;

const TARGETS: Readonly<Record<EditMotion, Target>> = {
  left: ({ model }) => boundaryBefore(model.buffer, model.cursor),
  right: ({ model }) => boundaryAfter(model.buffer, model.cursor),
  wordLeft: ({ model }) => wordStart(model.buffer, model.cursor),
  wordRight: ({ model }) => wordEnd(model.buffer, model.cursor),
  lineStart: ({ model, host }) => host.layout().paragraphAt(model.cursor).start,
  lineEnd: ({ model, host }) => host.layout().paragraphAt(model.cursor).end,
  textStart: () => 0,
  textEnd: ({ model }) => model.buffer.length,
  up: (editor) => rowsAway(editor, -1),
  down: (editor) => rowsAway(editor, 1),
  pageUp: (editor) => pageAway(editor, -1),
  pageDown: (editor) => pageAway(editor, 1),
};

/** The next row that the cursor can stand in: one that only holds a message is none. */
function adjacentRow(layout: Layout, row: Segment, direction: number): Segment | undefined {
  const next = direction < 0 ? layout.rowBefore(row) : layout.rowAfter(row);
  const holdsNoText = next !== undefined && next.from === next.to && !next.isLast;
  return holdsNoText ? adjacentRow(layout, next, direction) : next;
}

/** The place some rows away that is nearest to the column in which the vertical run began. */
function rowsAway(editor: EditorState, count: number): number | undefined {
  const layout = editor.host.layout();
  const { cursor } = editor.model;
  if (editor.lastRun !== "vertical") editor.goalColumn = layout.columnAt(cursor);
  const origin = layout.rowAt(cursor);
  let row = origin;
  for (let left = Math.abs(count); left > 0; left--) {
    const next = adjacentRow(layout, row, count);
    if (!next) break;
    row = next;
  }
  if (row === origin) return undefined;
  editor.run = "vertical";
  return layout.indexAt(row, editor.goalColumn);
}

function pageAway(editor: EditorState, direction: 1 | -1): number | undefined {
  if (editor.model.cursor === edge(editor, direction)) return undefined;
  const rows = editor.host.turnPage(direction);
  return rowsAway(editor, direction * rows) ?? edge(editor, direction);
}

function edge({ model }: EditorState, direction: 1 | -1): number {
  return direction < 0 ? 0 : model.buffer.length;
}

function move(editor: EditorState, motion: EditMotion): boolean {
  const { model } = editor;
  const collapses = model.hasSelection && (motion === "left" || motion === "right");
  const { start, end } = model.range;
  const side = motion === "left" ? start : end;
  const target = collapses ? side : TARGETS[motion](editor);
  if (target === undefined && !model.hasSelection) return false;
  model.moveTo(model.outsideFolds(target ?? model.cursor));
  return true;
}

function extend(editor: EditorState, motion: EditMotion): boolean {
  const { model } = editor;
  const target = TARGETS[motion](editor);
  if (target === undefined && !editor.settings.multiline) return false;
  const index = target ?? edge(editor, motion === "up" || motion === "pageUp" ? -1 : 1);
  model.select(model.marks.anchor, model.outsideFolds(index));
  return true;
}

/** The name of the command that selects as far as a motion goes. */
export function selecting(motion: EditMotion): EditCommand {
  return `select${motion[0].toUpperCase()}${motion.slice(1)}` as EditCommand;
}

/** The selection or, with none, the range from the cursor to a target. */
function reach(editor: EditorState, target: Target): [start: number, end: number] {
  const { model } = editor;
  if (model.hasSelection) return [model.range.start, model.range.end];
  const index = model.outsideFolds(target(editor)!);
  return [Math.min(index, model.cursor), Math.max(index, model.cursor)];
}

function erase(editor: EditorState, target: Target): boolean {
  editor.model.replace(...reach(editor, target), "");
  editor.run = "erasing";
  return true;
}

/** Cuts to the kill ring. Cuts in a row make one entry. */
function kill(editor: EditorState, target: Target): boolean {
  const { model } = editor;
  if (model.hasSelection) return cut(editor);
  const [start, end] = reach(editor, target);
  const text = model.buffer.slice(start, end);
  if (editor.lastRun === "killing") {
    editor.kills.extend(text, start < model.cursor ? "start" : "end");
  } else if (text !== "") editor.kills.add(text);
  else return true;
  model.replace(start, end, "");
  editor.run = "killing";
  return true;
}

function copy(editor: EditorState): boolean {
  const { model } = editor;
  if (!model.hasSelection) return false;
  const text = model.buffer.slice(model.range.start, model.range.end);
  editor.kills.add(text);
  if (!editor.settings.secret) editor.host.copy(text);
  return true;
}

function cut(editor: EditorState): boolean {
  return copy(editor) && insert(editor, "");
}

function insert(editor: EditorState, text: string): boolean {
  editor.insert(text);
  return true;
}

function yank(editor: EditorState): boolean {
  const { model, kills } = editor;
  const { version } = model;
  if (kills.latest !== undefined) editor.paste(kills.latest);
  if (model.version !== version) editor.run = "yanking";
  return true;
}

function yankOlder(editor: EditorState): boolean {
  if (editor.lastRun !== "yanking") return true;
  editor.model.undo();
  editor.kills.rotate();
  return yank(editor);
}

function transpose({ model }: EditorState): boolean {
  const { buffer, cursor } = model;
  const middle = cursor === buffer.lineEnd(cursor) ? boundaryBefore(buffer, cursor) : cursor;
  if (middle <= buffer.lineStart(cursor)) return true;
  const start = boundaryBefore(buffer, middle);
  const end = boundaryAfter(buffer, middle);
  if (model.marks.folds.some((fold) => fold.start < end && fold.end > start)) return true;
  const swapped = buffer.slice(middle, end) + buffer.slice(start, middle);
  if (model.fitting(start, end, swapped) === swapped) model.replace(start, end, swapped);
  return true;
}

function newline(editor: EditorState): boolean {
  return editor.settings.multiline && insert(editor, "\n");
}

function lineEndOrNext(editor: EditorState): number {
  return Math.max(TARGETS.lineEnd(editor)!, TARGETS.right(editor)!);
}

function acceptHint(editor: EditorState): boolean {
  const hint = editor.hint();
  return hint !== "" && insert(editor, hint);
}

function searchHistory(editor: EditorState): boolean {
  if (!editor.settings.history) return false;
  editor.search = editor.recall.search();
  return true;
}

function stepMenu(editor: EditorState, direction: 1 | -1): boolean {
  if (!editor.completion.menu) return false;
  editor.completion.step(direction);
  editor.run = "completing";
  return true;
}

function complete(editor: EditorState, direction: 1 | -1): boolean {
  const { completion, settings } = editor;
  if (completion.menu?.automatic && direction > 0) {
    editor.acceptCandidate(completion.menu.index);
    return true;
  }
  if (stepMenu(editor, direction)) return true;
  if (!settings.complete) return false;
  editor.run = "completing";
  return completion.request(settings.complete, false);
}

/** A candidate that has been typed out in full leaves the key to the next command. */
function acceptFromMenu(editor: EditorState): boolean {
  const { menu } = editor.completion;
  if (!menu || menu.index < 0) return false;
  return editor.acceptCandidate(menu.index) || !menu.automatic;
}

/** The commands that change the text, which a read-only editor refuses. */
const EDITS = {
  deleteLeft: (editor) => erase(editor, TARGETS.left),
  deleteRight: (editor) => erase(editor, TARGETS.right),
  cutWordLeft: (editor) => kill(editor, TARGETS.wordLeft),
  cutWordRight: (editor) => kill(editor, TARGETS.wordRight),
  cutToSpace: (editor) =>
    kill(editor, ({ model }) => wordStart(model.buffer, model.cursor, isNotSpace)),
  cutToLineStart: (editor) => kill(editor, TARGETS.lineStart),
  cutToLineEnd: (editor) => kill(editor, lineEndOrNext),
  cut,
  paste: yank,
  pasteOlder: yankOlder,
  transpose,
  undo({ model }): boolean {
    model.undo();
    return true;
  },
  redo: ({ model }) => model.redo(),
  newline,
  newlineIfIncomplete: (editor) =>
    editor.settings.isComplete?.(editor.model.text) === false && newline(editor),
  insertTab: (editor) => insert(editor, "\t"),
  historyPrevious: ({ recall }) => recall.step(-1),
  historyNext: ({ recall }) => recall.step(1),
  historySearch: searchHistory,
  acceptHint,
  complete: (editor) => complete(editor, 1),
  completePrevious: (editor) => complete(editor, -1),
  menuNext: (editor) => stepMenu(editor, 1),
  menuPrevious: (editor) => stepMenu(editor, -1),
  menuAccept: acceptFromMenu,
} satisfies Partial<Record<EditCommand, Command>>;

const OTHERS = {
  selectAll({ model }): boolean {
    model.select(0, model.buffer.length);
    return true;
  },
  copy,
  submit({ host }): boolean {
    host.submit();
    return true;
  },
  dismiss({ model, completion }): boolean {
    const applies = completion.menu !== undefined || model.hasSelection;
    model.moveTo(model.cursor);
    return applies;
  },
  unfold({ model }): boolean {
    const { cursor, folds } = model.marks;
    const fold = folds.find(({ start, end }) => start === cursor || end === cursor);
    model.unfold(fold);
    return fold !== undefined;
  },
  find(editor): boolean {
    editor.search = new TextSearch(editor.model);
    return true;
  },
  findNext: ({ model, lastQuery }) => findAgain(model, lastQuery, 1),
  findPrevious: ({ model, lastQuery }) => findAgain(model, lastQuery, -1),
} satisfies Partial<Record<EditCommand, Command>>;

const COMMANDS = new Map<string, Command>(Object.entries({ ...EDITS, ...OTHERS }));
for (const motion of Object.keys(TARGETS) as EditMotion[]) {
  COMMANDS.set(motion, (editor) => move(editor, motion));
  COMMANDS.set(selecting(motion), (editor) => extend(editor, motion));
}

export function isCommand(name: string): name is EditCommand {
  return COMMANDS.has(name);
}

/** Runs a command, and says whether it applied. */
export function runCommand(editor: EditorState, name: EditCommand): boolean {
  if (editor.settings.readOnly && name in EDITS) return false;
  return COMMANDS.get(name)!(editor);
}
