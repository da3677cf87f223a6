// From an event to what it does in an editor.

import type { KeyEvent, PasteEvent } from "../input/events.ts";
import { clusterStart } from "../text/graphemes.ts";
import { type EditCommand, runCommand } from "./commands.ts";
import type { Search } from "./history_recall.ts";
import type { KeyTable } from "./keymap.ts";
import type { EditorState } from "./state.ts";

/** Does `work` as one event: it ends the runs, and closes the menu, that it does not continue. */
export function asEvent<Result>(editor: EditorState, work: () => Result): Result {
  const { model } = editor;
  const { version } = model;
  editor.lastRun = editor.run;
  editor.run = undefined;
  model.overflowed = false;
  model.maxLength = editor.settings.maxLength ?? Infinity;
  const result = work();
  if (editor.run !== "completing") editor.completion.dismiss();
  const wasKeyed = editor.run === "typing" || editor.run === "erasing";
  if (wasKeyed && model.version !== version) editor.openMenuIfTriggered();
  return result;
}

/** Runs a command on the program's behalf, and says whether it applied. */
export function execute(editor: EditorState, command: EditCommand): boolean {
  editor.search = undefined;
  return runCommand(editor, command);
}

/** Whether the event meant anything. Of the tables that have its key, the first decides. */
export function dispatch(
  editor: EditorState,
  event: KeyEvent | PasteEvent,
  tables: readonly KeyTable[],
): boolean {
  const name = event.type === "key" ? event.name : "";
  const commands = tables.find((table) => table.has(name))?.get(name) ?? [];
  if (editor.search && continueSearch(editor, editor.search, event, commands)) return true;
  if (commands.some((command) => runCommand(editor, command))) return true;
  if (editor.settings.readOnly) return false;
  if (event.type === "paste") editor.paste(event.text);
  else if (event.text !== "") editor.type(event.text);
  else return false;
  return true;
}

/** Whether the event was the search's own. Any other ends it, and leaves the match to be edited. */
function continueSearch(
  editor: EditorState,
  search: Search,
  event: KeyEvent | PasteEvent,
  commands: readonly EditCommand[],
): boolean {
  const key = event.type === "key" ? event.name : "";
  const { query } = search;
  const direction = searchDirection(search, key, commands);
  if (event.text !== "") search.setQuery(query + event.text);
  else if (commands.includes("deleteLeft")) {
    search.setQuery(query.slice(0, clusterStart(query, query.length)));
  } else if (direction !== undefined) {
    if (search.kind === "text" && query === "") search.setQuery(editor.lastQuery);
    else search.step(direction);
  } else {
    const closes = key === "escape" || key === "ctrl+g";
    // Escape leaves a match in the text selected, as in other editors.
    if (key === "ctrl+g" || (closes && search.kind === "history")) search.abandon();
    editor.search = undefined;
    return closes;
  }
  if (search.kind === "text" && search.query !== "") editor.lastQuery = search.query;
  return true;
}

function searchDirection(
  search: Search,
  key: string,
  commands: readonly EditCommand[],
): 1 | -1 | undefined {
  if (search.kind === "history") return commands.includes("historySearch") ? -1 : undefined;
  if (key === "up" || key === "shift+enter" || commands.includes("findPrevious")) return -1;
  const findsNext = commands.includes("find") || commands.includes("findNext");
  return key === "down" || key === "enter" || findsNext ? 1 : undefined;
}
