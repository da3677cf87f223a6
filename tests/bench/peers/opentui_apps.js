/** Runs the application named by the first argument with OpenTUI. Runs under Bun. */

import { writeSync } from "node:fs";
import process from "node:process";
import * as core from "@opentui/core";
import { runApp } from "../apps/protocol.ts";
import * as scenes from "../apps/scenes.ts";

const renderer = await core.createCliRenderer({
  useMouse: false,
  consoleMode: "disabled",
  synchronizedOutput: "always",
});
renderer.pause();
renderer.requestRender = () => {}; // a paused renderer would still set a timer for each change
const { nativeScene, root } = renderer;
const { driver } = nativeScene;
await driver.idle();

// The terminal's own colours take the fewest bytes.
const fg = core.RGBA.defaultForeground();
const background = core.RGBA.defaultBackground();
const accent = core.RGBA.fromIndex(6);
const BORDERED = { border: true, borderColor: fg };
const SHARE = { flexGrow: 1, flexBasis: 0 };

function add(parent, Type, options) {
  const child = new Type(renderer, options);
  parent.add(child);
  return child;
}

function addText(parent, content, options) {
  return add(parent, core.TextRenderable, { content, fg, wrapMode: "none", ...options });
}

function addSelect(parent, names) {
  return add(parent, core.SelectRenderable, {
    ...SHARE,
    options: names.map((name) => ({ name, description: "" })),
    showDescription: false,
    showScrollIndicator: true,
    backgroundColor: background,
    textColor: fg,
    selectedBackgroundColor: background,
    selectedTextColor: accent,
  });
}

function addEditor(parent, initialValue, options) {
  const colors = { textColor: fg, focusedTextColor: fg };
  const editor = add(parent, core.TextareaRenderable, { initialValue, ...colors, ...options });
  editor.focus();
  return editor;
}

function dashboard() {
  const Box = core.BoxRenderable;
  const header = addText(root, scenes.headerAt(0), { height: 1 });
  const body = add(root, Box, { ...SHARE, flexDirection: "row" });
  const left = add(body, Box, { ...BORDERED, title: "Services", width: scenes.LIST_WIDTH });
  const list = addSelect(left, scenes.ITEMS);
  const right = add(body, Box, { ...BORDERED, ...SHARE, title: "Tasks" });
  addText(right, `   ${scenes.tableLine(scenes.TITLES)}`, { height: 1 });
  const table = addSelect(right, scenes.TASKS.map(scenes.tableLine));
  const bottom = add(root, Box, { ...BORDERED, title: "Log", height: scenes.LOG_ROWS + 2 });
  const log = addText(bottom, "", { height: scenes.LOG_ROWS });
  addText(root, scenes.FOOTER, { height: 1 });
  const lines = [];
  return {
    update(update) {
      header.content = scenes.headerAt(update);
      const item = scenes.currentItem(update);
      if (item !== list.getSelectedIndex()) list.setSelectedIndex(item);
      table.setSelectedIndex(scenes.currentTask(update));
      lines.push(scenes.logLine(update));
      if (lines.length > scenes.LOG_ROWS) lines.shift();
      log.content = lines.join("\n");
    },
  };
}

function relayout() {
  const { GRID, CHANGING, labelAt, times } = scenes;
  const Box = core.BoxRenderable;
  const grid = add(root, Box, { ...SHARE, flexDirection: "row" });
  const first = add(grid, Box, { width: scenes.firstColumnWidth(0) });
  const columns = [first, ...times(GRID.columns - 1, () => add(grid, Box, SHARE))];
  const labels = columns.map((parent, column) =>
    times(GRID.rows, (row) => {
      return addText(add(parent, Box, { ...BORDERED, ...SHARE }), labelAt(column, row, 0));
    })
  );
  const { column, row } = CHANGING;
  return {
    update(update) {
      first.width = scenes.firstColumnWidth(update);
      labels[column][row].content = labelAt(column, row, update);
    },
  };
}

function typing() {
  const box = add(root, core.BoxRenderable, { ...BORDERED, ...SHARE });
  const editor = addEditor(box, scenes.LINES.join("\n"), { height: scenes.HEIGHT - 2 });
  frame();
  editor.setCursor(scenes.CURSOR.line, scenes.CURSOR.column);
  return {
    update(update) {
      const letter = scenes.letterAt(update);
      if (letter) editor.insertChar(letter);
      else editor.deleteCharBackward();
    },
  };
}

function stream(scene) {
  const { head, textAt } = scenes.streamOf(scene);
  const syntaxStyle = core.SyntaxStyle.fromStyles({
    "default": { fg },
    "markup.heading": { fg: accent, bold: true },
    "markup.strong": { bold: true },
    "markup.italic": { italic: true },
    "markup.raw": { fg: accent },
  }, nativeScene);
  const scrolling = { ...SHARE, stickyScroll: true, stickyStart: "bottom" };
  const view = add(root, core.ScrollBoxRenderable, scrolling);
  // Its own code blocks stay blank until a worker has highlighted them, so these are plain text.
  const renderBlock = ({ kind, text }) =>
    kind === "code" ? new core.TextRenderable(renderer, { content: text, fg }) : undefined;
  const options = { syntaxStyle, fg, streaming: true, renderBlock };
  const answer = add(view, core.MarkdownRenderable, options);
  addEditor(add(root, core.BoxRenderable, { ...BORDERED, height: 3 }), scenes.DRAFT);
  return {
    prepare() {
      answer.content = head;
    },
    update(update) {
      answer.content = textAt(update);
    },
  };
}

const paintOptions = { background, useMouse: false, excludedHitNum: 0 };

/** The steps of the renderer's own loop, without its frame timer and its event-loop turns. */
function frame() {
  nativeScene.paint(0, () => paintOptions);
  nativeScene.commit();
  while (driver.renderLib.sessionDrainStdout(driver.context, driver.session) > 0);
  nativeScene.cancelFrame();
}

const scene = process.argv[2];
const build = { dashboard, relayout, typing }[scene] ?? stream;
try {
  const write = (bytes) => writeSync(1, bytes);
  await runApp({ app: build(scene), frame, write, settle: () => driver.idle() });
} catch (error) {
  writeSync(2, `${error.stack}\n`); // the renderer would catch it, and keep running
}
renderer.destroy();
process.exit(0);
