/** What each application's screen must show, whichever library drew it and in whatever style. */

import * as scenes from "./scenes.ts";

/** What is wrong with the rows of a screen, if anything. */
type Check = (rows: string[], update: number) => string | undefined;

/** Checks that rows showing `lines` follow one another, and that there are enough of them. */
function checkRun(rows: string[], lines: readonly string[], least: number): string | undefined {
  const squeezed = rows.map((row) => row.replace(/ +/g, " "));
  const top = squeezed.findIndex((row) => lines.some((line) => row.includes(line)));
  if (top < 0) return `nothing like "${lines[0]}" shows`;
  const first = lines.findIndex((line) => squeezed[top].includes(line));
  const missing = lines.slice(first, first + least).find((line, index) => {
    return !squeezed[top + index]?.includes(line);
  });
  if (first + least > lines.length) return `too few rows show after "${lines[first]}"`;
  return missing && `"${missing}" is not in its place`;
}

function checkPointer(rows: string[], label: string): string | undefined {
  const kind = label.split("-")[0];
  const pointed = rows.join("\n").match(new RegExp(`(?<=[❯›▶→>] )${kind}-\\d+`, "g"));
  return pointed?.join() === label ? undefined : `the pointer is at ${pointed}, not at ${label}`;
}

function checkRow(row: string | undefined, text: string): string | undefined {
  return row?.includes(text) ? undefined : `"${text}" is not in its place`;
}

const TASK_LINES = scenes.TASKS.map((cells) => cells.join(" "));

function checkDashboard(rows: string[], update: number): string | undefined {
  const log = scenes.logTail(update);
  return checkRow(rows[0], scenes.headerAt(update)) ??
    checkRow(rows.at(-1), scenes.FOOTER) ??
    // A library may use a row of the list to say where it is.
    checkRun(rows, scenes.ITEMS, scenes.BODY_ROWS - 1) ??
    checkRun(rows, TASK_LINES, scenes.BODY_ROWS - 2) ??
    checkPointer(rows, scenes.ITEMS[scenes.currentItem(update)]) ??
    checkPointer(rows, scenes.TASKS[scenes.currentTask(update)][0]) ??
    checkRun(rows, log, log.length);
}

function checkRelayout(rows: string[], update: number): string | undefined {
  const { GRID, HEIGHT, WIDTH } = scenes;
  // Libraries round shares in their own ways, so the first row says how wide the others are.
  const widths = rows[0].match(/┌─*┐/g)?.map((top) => top.length - 2) ?? [];
  if (widths.length !== GRID.columns || rows[0].length !== WIDTH) return "the first row is broken";
  if (widths[0] + 2 !== scenes.firstColumnWidth(update)) return "the first column's width is wrong";
  const boxHeight = HEIGHT / GRID.rows;
  const wrong = rows.findIndex((row, y) => {
    const inBox = y % boxHeight;
    const parts = widths.map((width, column) => {
      if (inBox === 0) return `┌${"─".repeat(width)}┐`;
      if (inBox === boxHeight - 1) return `└${"─".repeat(width)}┘`;
      const text = inBox === 1 ? scenes.labelAt(column, Math.floor(y / boxHeight), update) : "";
      return `│${text.padEnd(width)}│`;
    });
    return row !== parts.join("");
  });
  return wrong < 0 ? undefined : `row ${wrong} is wrong`;
}

function checkTyping(rows: string[], update: number): string | undefined {
  const edited = scenes.editedLine(update);
  const near = scenes.LINES.with(scenes.CURSOR.line, edited).slice(950, 1050);
  return checkRun(rows, near, scenes.HEIGHT - 2) ?? checkRow(rows.join("\n"), edited);
}

/** How many of the document's last words must show, in order. */
const LAST_WORDS = 100;

function checkStream(rows: string[], text: string): string | undefined {
  const wordsOf = (text: string): string[] => text.match(/[a-z\d]{3,}/gi) ?? [];
  const shown = wordsOf(rows.slice(0, -3).join("\n"));
  let at = 0;
  for (const word of wordsOf(text).slice(-LAST_WORDS)) {
    at = shown.indexOf(word, at) + 1;
    if (at === 0) return `"${word}" is missing`;
  }
  if (at < shown.length) return `"${shown[at]}" shows after the end`;
  if (rows.slice(0, 20).some((row) => row.includes("**"))) return "the Markdown is not rendered";
  return checkRow(rows.at(-2), scenes.DRAFT);
}

/** The check of a scene's screens. */
export function checkOf(scene: scenes.SceneName): Check {
  if (scene === "dashboard") return checkDashboard;
  if (scene === "relayout") return checkRelayout;
  if (scene === "typing") return checkTyping;
  const { textAt } = scenes.streamOf(scene);
  return (rows, update) => checkStream(rows, textAt(update));
}
