/** Runs the application named by the first argument with pi-tui. */

import process from "node:process";
import * as pi from "@earendil-works/pi-tui";
import { runApp } from "../apps/protocol.ts";
import * as scenes from "../apps/scenes.ts";

const tui = new pi.TuiAltScreen(new pi.ProcessTerminal(), false, undefined, { mouse: false });

const plain = (text) => text;
const accent = (text) => `\x1b[36m${text}\x1b[39m`;
const bold = (text) => `\x1b[1m${text}\x1b[22m`;
const LIST_THEME = {
  selectedPrefix: accent,
  selectedText: accent,
  description: plain,
  scrollInfo: plain,
  noMatch: plain,
};
const EDITOR_THEME = { borderColor: plain, selectList: LIST_THEME };

/** A border of a fixed height, which pi-tui lacks. It keeps its lines while its content's stay. */
class Bordered {
  #inner;
  #lines = [];

  constructor(content, height, title = "") {
    this.content = content;
    this.height = height;
    this.title = title;
  }

  invalidate() {}

  render(width) {
    const room = width - 2;
    const inner = this.content.render(room);
    if (inner === this.#inner && this.#lines[0].length === width) return this.#lines;
    this.#inner = inner;
    const body = scenes.times(this.height - 2, (y) => {
      const line = inner[y] ?? "";
      return `│${line}${" ".repeat(room - pi.visibleWidth(line))}│`;
    });
    this.#lines = [`┌${this.title.padEnd(room, "─")}┐`, ...body, `└${"─".repeat(room)}┘`];
    return this.#lines;
  }
}

function text(content) {
  return new pi.Text(content, 0, 0);
}

function fixed(component, basis) {
  return { component, basis, shrink: 0 };
}

function share(component) {
  return { component, basis: 0, grow: 1 };
}

/** One of its rows says where it is. */
function selectList(labels, rows) {
  return new pi.SelectList(labels.map((label) => ({ value: label, label })), rows - 1, LIST_THEME);
}

function dashboard() {
  const { BODY_ROWS, LOG_ROWS } = scenes;
  const header = text(scenes.headerAt(0));
  const list = selectList(scenes.ITEMS, BODY_ROWS);
  const table = selectList(scenes.TASKS.map(scenes.tableLine), BODY_ROWS - 1);
  const titled = new pi.Container();
  titled.addChild(text(`  ${scenes.tableLine(scenes.TITLES)}`));
  titled.addChild(table);
  let lines = [];
  tui.setLayoutRoot(
    new pi.VStack([
      fixed(header, 1),
      share(
        new pi.HStack([
          fixed(new Bordered(list, BODY_ROWS + 2, "Services"), scenes.LIST_WIDTH),
          share(new Bordered(titled, BODY_ROWS + 2, "Tasks")),
        ]),
      ),
      fixed(new Bordered({ render: () => lines }, LOG_ROWS + 2, "Log"), LOG_ROWS + 2),
      fixed(text(scenes.FOOTER), 1),
    ]),
  );
  return {
    update(update) {
      header.setText(scenes.headerAt(update));
      list.setSelectedIndex(scenes.currentItem(update));
      table.setSelectedIndex(scenes.currentTask(update));
      lines = [...lines, scenes.logLine(update)].slice(-LOG_ROWS);
    },
  };
}

function relayout() {
  const { GRID, CHANGING, labelAt, times } = scenes;
  const height = scenes.HEIGHT / GRID.rows;
  const labels = times(GRID.columns, (column) => {
    return times(GRID.rows, (row) => text(labelAt(column, row, 0)));
  });
  const [first, ...others] = labels.map((column) => {
    return new pi.VStack(column.map((label) => fixed(new Bordered(label, height), height)));
  });
  // It divides spare room unevenly, so each column starts with enough for its labels.
  const shares = others.map((component) => ({ component, basis: 8, grow: 1 }));
  const grid = new pi.HStack([fixed(first, scenes.firstColumnWidth(0)), ...shares]);
  tui.setLayoutRoot(grid);
  const { column, row } = CHANGING;
  return {
    update(update) {
      grid.entries[0].basis = scenes.firstColumnWidth(update);
      labels[column][row].setText(labelAt(column, row, update));
    },
  };
}

function typing() {
  // An editor takes three tenths of the terminal's height, so it is told of a taller one.
  const rows = Math.ceil((scenes.HEIGHT - 2) / 0.3);
  const editor = new pi.Editor({ terminal: { rows }, requestRender() {} }, EDITOR_THEME);
  editor.setText(scenes.LINES.join("\n"));
  editor.state.cursorLine = scenes.CURSOR.line;
  editor.setCursorCol(scenes.CURSOR.column);
  tui.setLayoutRoot(editor);
  tui.setFocus(editor);
  return { update: (update) => editor.handleInput(scenes.letterAt(update) ?? "\x7f") };
}

function stream(scene) {
  const { head, textAt } = scenes.streamOf(scene);
  const unstyled = "link linkUrl codeBlock codeBlockBorder quote quoteBorder hr listBullet " +
    "strikethrough underline";
  const theme = {
    ...Object.fromEntries(unstyled.split(" ").map((name) => [name, plain])),
    heading: accent,
    code: accent,
    bold,
    italic: (text) => `\x1b[3m${text}\x1b[23m`,
  };
  const answer = new pi.Markdown("", 0, 0, theme);
  const editor = new pi.Editor(tui, EDITOR_THEME);
  editor.setText(scenes.DRAFT);
  const view = new pi.ScrollView(answer, { follow: "end", primary: true });
  tui.setLayoutRoot(new pi.VStack([share(view), fixed(editor, 3)]));
  tui.setFocus(editor);
  return {
    prepare: () => answer.setText(head),
    update: (update) => answer.setText(textAt(update)),
  };
}

const scene = process.argv[2];
const build = { dashboard, relayout, typing }[scene] ?? stream;
const app = build(scene);
tui.start();
await runApp({ app, frame: () => tui.renderNow(), write: (bytes) => process.stdout.write(bytes) });
tui.stop();
process.exit(0);
